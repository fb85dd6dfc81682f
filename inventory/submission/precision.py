"""Figures as they are printed: to the precision that their uncertainty allows, and so that they add up."""

import math
from collections.abc import Sequence

import numpy as np

from inventory.messages import Translator
from inventory.submission.model import Interval

_DIGITS_OF_HALF_WIDTH = 2
_DIGITS_OF_EXACT_FIGURE, _MOST_DIGITS_OF_STATED_FIGURE = 4, 6
_MOST_DECIMALS = 12


def decimals_for(interval: Interval) -> int:
    """Two significant digits of the half-width, and the figure to the same place. Negative for tens and above."""
    half_width = (interval.upper - interval.lower) / 2
    size, digits = (
        (half_width, _DIGITS_OF_HALF_WIDTH)
        if half_width > 1e-7 * abs(interval.value)
        else (abs(interval.value), _DIGITS_OF_EXACT_FIGURE)
    )
    return min(digits - 1 - math.floor(math.log10(size)), 6) if size > 0 else 0


def interval_texts(interval: Interval, text: Translator) -> tuple[str, str]:
    """The figure, and its range. A figure that the register states keeps its digits, however wide the range."""
    decimals = decimals_for(interval)
    value, lower, upper = (fixed(number, decimals, text) for number in interval[:3])
    if interval.is_stated:
        most = significant([interval.value], _MOST_DIGITS_OF_STATED_FIGURE)
        value = fixed(interval.value, stated_decimals([interval.value], most), text)
    return value, text("tables.range", lower=lower, upper=upper)


def fixed(value: float, decimals: int, text: Translator, sign: str = "") -> str:
    return text.number(round(value, decimals), f"{sign},.{max(decimals, 0)}f")


def significant(values: Sequence[float], digits: int) -> int:
    """The decimals at which the largest of the values has so many digits."""
    largest = max((abs(own) for own in values if own == own), default=0)
    return min(max(digits - 1 - math.floor(math.log10(largest)), 0), _MOST_DECIMALS) if largest else 0


def stated_decimals(values: Sequence[float], most: int) -> int:
    """The fewest decimals that lose nothing of the values."""
    exact = (own for own in range(most) if np.allclose(np.round(values, own), values, rtol=1e-11, atol=0))
    return next(exact, most)


def adding_up(parts: Sequence[float], total: float, decimals: int) -> list[float]:
    """The parts, rounded so that they add up to the rounded total. The roundings that were closest give way."""
    scale = 10.0**decimals
    exact = np.array(parts, float) * scale
    rounded = np.round(exact)
    short = int(round(round(total, decimals) * scale) - rounded.sum())
    movable = np.flatnonzero(exact) if exact.any() else np.arange(len(exact))
    order = movable[np.argsort((rounded - exact)[movable] * np.sign(short), kind="stable")]
    for turn in range(abs(short) if len(order) else 0):
        rounded[order[turn % len(order)]] += np.sign(short)
    return [own / scale + 0.0 for own in rounded.tolist()]


def from_to(first: float, steps: Sequence[float], last: float, decimals: int) -> list[float]:
    """The first figure, the steps and the last, rounded so that the steps lead from one to the other."""
    first, last = round(first, decimals), round(last, decimals)
    return [first, *adding_up(steps, last - first, decimals), last]


def other_factor(product: float, known: float, decimals: int) -> float:
    """The shortest figure that, times `known`, gives the product as it is printed."""
    choices = (round(product / known, own) for own in range(_MOST_DECIMALS))
    return next(
        (own for own in choices if round(own * known, decimals) == round(product, decimals)), product / known
    )


def percent_change(old: float, new: float) -> float:
    """As in the CRT, it is of the figure's size: a weaker sink is negative. NaN if the figure changes its sign."""
    return 100 * (new - old) / old + 0.0 if old and old * new >= 0 else math.nan
