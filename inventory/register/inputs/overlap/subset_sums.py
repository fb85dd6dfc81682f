"""Which of many figures may add up to one, found in a time that stays short however many there are."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from inventory.arrays import Array

# Up to this many, every choice is tried.
_FEW = 10
_MOST_CHOICES = 50


def choices_that_add_up(whole: float, parts: Array, slack: float) -> list[list[int]]:
    """Each choice has the positions of two or more parts whose sum is within `slack` of the whole.

    Among many parts only the likely choices are tried: a run of neighbours, all but one, and any two.
    """
    if len(parts) <= _FEW:
        chosen = _every_choice(len(parts))
        fitting = chosen[np.abs(chosen @ parts - whole) <= slack]
        return [np.flatnonzero(flags).tolist() for flags in fitting[:_MOST_CHOICES]]
    choices = []
    for kind in (_runs, _all_but_one, _pairs):
        choices += [
            choice for _, choice in zip(range(_MOST_CHOICES), kind(whole, parts, slack), strict=False)
        ]
    return choices


@cache
def _every_choice(count: int) -> Array:
    """Choice × part, as flags."""
    flags = (np.arange(1 << count)[:, None] >> np.arange(count)) & 1
    return np.asarray(flags[flags.sum(axis=1) > 1])


def _runs(whole: float, parts: Array, slack: float) -> Iterator[list[int]]:
    running = np.append(0, np.cumsum(parts))
    for first, end in _within(running, running[:-1] + whole, slack):
        if end - first > 1:
            yield list(range(first, end))


def _all_but_one(whole: float, parts: Array, slack: float) -> Iterator[list[int]]:
    for left_out in np.flatnonzero(np.abs(parts.sum() - parts - whole) <= slack).tolist():
        yield [position for position in range(len(parts)) if position != left_out]


def _pairs(whole: float, parts: Array, slack: float) -> Iterator[list[int]]:
    order = np.argsort(parts)
    for first, second in _within(parts[order], whole - parts[order], slack):
        if first < second:
            yield sorted(order[[first, second]].tolist())


def _within(rising: Array, targets: Array, slack: float) -> Iterator[tuple[int, int]]:
    """Each target's position, with that of each of the `rising` figures that is near it."""
    starts = np.searchsorted(rising, targets - slack)
    ends = np.searchsorted(rising, targets + slack, "right")
    for target in np.flatnonzero(starts < ends).tolist():
        for position in range(starts[target], ends[target]):
            yield target, position
