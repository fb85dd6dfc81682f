"""A reportable cell: a number that knows how it was made, or notation keys that know their reason."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from inventory.analysis.trace import Probe
from inventory.arrays import Array, sum_by
from inventory.calculation import Calculation


@dataclass(frozen=True)
class Entry:
    """`number` is (the probes + `supplied`) ÷ `per`. `keys` are (notation key, topic of its reason)."""

    number: float | None = None
    keys: frozenset[tuple[str, str]] = frozenset()
    probes: tuple[Probe, ...] = ()
    supplied: float = 0.0
    per: "Entry | None" = None

    @property
    def value(self) -> float | str:
        return ",".join(sorted({key for key, _ in self.keys})) if self.number is None else self.number + 0.0

    def __mul__(self, factor: float) -> "Entry":
        if self.number is None:
            return self
        probes = tuple(replace(probe, scale=probe.scale * factor) for probe in self.probes)
        return replace(self, number=self.number * factor, probes=probes, supplied=self.supplied * factor)

    def __truediv__(self, other: "Entry") -> "Entry":
        if self.number is None:
            return self
        if not other.number:
            return other if other.number is None else notation("NA", "no_area")
        return replace(self, number=self.number / other.number, per=other)


def notation(key: str, topic: str) -> Entry:
    return Entry(keys=frozenset({(key, topic)}))


def supplied(number: float) -> Entry:
    return Entry(number, supplied=number)


def total(parts: Iterable[Entry]) -> Entry:
    """A number if any part is one; otherwise the parts' keys, joined."""
    parts = list(parts)
    numbers = [part.number for part in parts if part.number is not None]
    if not numbers:
        return Entry(keys=frozenset(key for part in parts for key in part.keys))
    probes = tuple(chain.from_iterable(part.probes for part in parts))
    return Entry(sum(numbers), probes=probes, supplied=sum(part.supplied for part in parts))


class Sums:
    """A calculation's figures by region and year, as entries."""

    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.years = calculation, calculation.series.years
        self._tables: dict[tuple[str, str], tuple[Array, Array]] = {}

    def get(
        self, quantity: str, view: str, year: int, scale: float, missing: Entry, region: str | None = None
    ) -> Entry:
        series, regions = self.calculation.series, self.calculation.index.regions
        if year not in self.years:
            return missing
        if (quantity, view) not in self._tables:
            figure, shape = self.calculation.figure(quantity, view), (len(self.years), len(regions))
            cell = np.searchsorted(self.years, series.year) * shape[1] + series.region
            values, counts = (
                sum_by(cell, own, shape[0] * shape[1]).reshape(shape)
                for own in (figure.values, figure.estimated)
            )
            self._tables[quantity, view] = values, counts
        where = self.years.index(year), regions.index(region) if region else slice(None)
        values, counts = self._tables[quantity, view]
        if not counts[where].any():
            return missing
        return Entry(
            float(values[where].sum()) * scale, probes=(Probe(quantity, view, year, scale, region=region),)
        )
