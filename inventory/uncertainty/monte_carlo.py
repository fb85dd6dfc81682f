"""Seeded Monte Carlo on the sums of a figure.

Each error is drawn as a normal variable with its own scale on either side, so that its 2.5 and 97.5
percentiles are the printed range. Past the lower end the tail is bent to stay above zero.
"""

import os
import zlib
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from inventory.arrays import Z_95, Array, ratio
from inventory.budget.basis import Source
from inventory.uncertainty.spread import Spread

_VALUES_PER_CHUNK = 1 << 20
_LARGEST_FALL = 0.999


def bent(falls: Array, reach: Any) -> Array:
    """Falls, in units of the lower range, kept short of the point where a value with that `reach` is zero."""
    room = 1 / np.clip(reach, 1e-6, _LARGEST_FALL) - 1
    result: Array = np.where(falls > 1, 1 - room * np.expm1(np.minimum(1 - falls, 0) / room), falls)
    return result


class Sampler:
    def __init__(self, draws: int, seed: int, reach: dict[Source, float]) -> None:
        """`reach` is, for each source, the largest share of a factor that its lower range takes."""
        self.count, self.seed, self.reach = draws, seed, reach
        self._drawn: dict[Source, Array] = {}

    def _generator(self, source: Source) -> np.random.Generator:
        # A stream for each name: a source has the same draws in every figure, whatever else the run holds.
        return np.random.default_rng([self.seed, zlib.crc32("|".join(source).encode())])

    def standard(self, source: Source) -> Array:
        """Draws in units of the 95% half-width."""
        if source not in self._drawn:
            self._drawn[source] = self._generator(source).standard_normal(self.count) / Z_95
        return self._drawn[source]

    def sides(self, source: Source, reach: float) -> tuple[Array, Array]:
        draws = self.standard(source)
        return bent(np.maximum(-draws, 0), reach), np.maximum(draws, 0)

    def multiplier(self, name: str, down: float, up: float) -> Array:
        falls, rises = self.sides((name, "shared"), down)
        result: Array = 1 - down * falls + up * rises
        return result

    def _linear_form(self, spread: Spread, rows: Array) -> tuple[Array, Array]:
        """Coefficients (row × term) and draws (term × draw) whose product is the figure in each draw."""
        coefficients, draws = [], []
        for drivers, part in spread.parts.items():
            multiplier = np.ones(self.count)
            for name, power in drivers:
                multiplier = multiplier * self.multiplier(name, *spread.model.shared[name]) ** power
            coefficients.append(part.value[rows])
            draws.append(multiplier)
            for source, (down, up) in part.moves.items():
                if source in spread.draws:
                    # All modes of one fit take the same bootstrap replicate.
                    replicate = self._generator((source[0].split("/")[0], source[1])).integers(
                        len(spread.draws[source]), size=self.count
                    )
                    sides = [(down, spread.draws[source][replicate])]
                else:
                    falls, rises = self.sides(
                        source, self.reach.get(source, self.reach.get((source[0], ""), 0))
                    )
                    sides = [(down, rises - falls)] if up is down else [(down, -falls), (up, rises)]
                coefficients += [moves[rows] for moves, _ in sides]
                draws += [own * multiplier for _, own in sides]
        return np.column_stack([np.zeros(len(rows)), *coefficients]), np.vstack(
            [np.zeros(self.count), *draws]
        )

    def deviations(self, spread: Spread, rows: Array, is_signed: bool) -> "Deviations":
        return Deviations(
            *self._linear_form(spread, rows), spread, rows, is_signed, self.standard(("local", ""))
        )

    def intervals(self, spread: Spread, rows: Array, is_signed: bool) -> tuple[Array, Array]:
        deviations, step = self.deviations(spread, rows, is_signed), max(1, _VALUES_PER_CHUNK // self.count)
        with ThreadPoolExecutor(min(8, os.cpu_count() or 1)) as pool:
            ends = list(
                pool.map(
                    lambda start: percentiles(deviations[start : start + step]), range(0, len(rows), step)
                )
            )
        lower, upper = (
            spread.value[rows] + np.concatenate([np.zeros(0), *(own[side] for own in ends)])
            for side in (0, 1)
        )
        return lower, upper


class Deviations:
    """Draws less the central value, made for a slice of rows at a time to bound the memory.

    Errors that are independent between enterprises or registers are summed exactly beforehand, and drawn as
    one term: it multiplies a stock or a one-way flow, and adds to a net, whose parts may cancel.
    """

    def __init__(
        self, coefficients: Array, draws: Array, spread: Spread, rows: Array, is_signed: bool, local: Array
    ) -> None:
        self.value = spread.value[rows]
        half_width = np.sqrt(sum(spread.local.values(), np.zeros(len(spread.value)))[rows])
        self.relative = np.zeros(len(rows)) if is_signed else ratio(half_width, np.abs(self.value))
        self.local = np.where(local < 0, -bent(-local, self.relative.max(initial=0)), local).astype(
            np.float32
        )
        coefficients[:, 0], draws[0] = half_width * is_signed, local
        self.coefficients, self.draws = coefficients.astype(np.float32), draws.astype(np.float32)

    def __getitem__(self, rows: slice) -> Array:
        values: Array = self.coefficients[rows] @ self.draws
        if self.relative[rows].any():
            scale = np.multiply.outer(self.relative[rows].astype(np.float32), self.local)
            scale += 1
            values *= scale
        values -= self.value[rows, None].astype(np.float32)
        return values


def percentiles(values: Array) -> tuple[Array, Array]:
    """The 2.5 and 97.5 percentiles of each row."""
    rank, sample = round(0.025 * (values.shape[1] - 1)), values[:, : max(values.shape[1] // 10, 1)]
    # A tenth of the draws shows roughly where the outer 5% begin, so only those need to be put in order.
    cut = sample.shape[1] // 20
    ordered = np.partition(sample, (cut, -1 - cut), axis=1)
    lower = _ranked(values, values <= ordered[:, cut, None], rank, 1)
    return lower, _ranked(values, values >= ordered[:, -1 - cut, None], rank, -1)


def _ranked(values: Array, in_tail: Array, rank: int, sign: int) -> Array:
    """Each row's value that is `rank` places from its lowest (sign 1) or its highest (sign −1)."""
    places = np.flatnonzero(in_tail)
    counts = np.diff(np.searchsorted(places, np.arange(len(values) + 1) * values.shape[1]))
    if counts.min() > rank:
        tails = np.full((len(values), counts.max()), np.inf, values.dtype)
        tails[np.arange(counts.max()) < counts[:, None]] = sign * values.ravel()[places]
    else:
        tails = sign * values
    tails.partition(rank, axis=1)
    ranked: Array = sign * tails[:, rank].astype(float)
    return ranked


def convergence(values: Array) -> float:
    """The largest gap between the interval ends of the two halves of the draws, as a share of the width."""
    half = values.shape[1] // 2
    first, second = (
        np.array(percentiles(values[:, :half].copy())),
        np.array(percentiles(values[:, half:].copy())),
    )
    width = (first[1] - first[0] + second[1] - second[0]) / 2
    return float(ratio(np.abs(first - second).max(axis=0), width).max(initial=0))
