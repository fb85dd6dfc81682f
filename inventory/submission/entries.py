"""A reportable cell: a number that knows how it was made, or notation keys that know their reason."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain

import numpy as np

from inventory.analysis.results import Results
from inventory.analysis.trace import Probe
from inventory.arrays import Array


@dataclass(frozen=True)
class Entry:
    """`number` is (the probes + `supplied`) ÷ `per`. `keys` are (notation key, topic of its reason).

    `covered` is the share of its land that the number covers. `origin` is the key of a text on what `supplied` is.
    """

    number: float | None = None
    keys: frozenset[tuple[str, str]] = frozenset()
    probes: tuple[Probe, ...] = ()
    supplied: float = 0.0
    per: "Entry | None" = None
    covered: float = 1.0
    origin: str = ""

    @property
    def value(self) -> float | str:
        return ",".join(sorted({key for key, _ in self.keys})) if self.number is None else self.number + 0.0

    @property
    def is_partial(self) -> bool:
        return self.number is not None and self.covered < 1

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
        return replace(
            self, number=self.number / other.number, per=other, covered=min(self.covered, other.covered)
        )


def notation(key: str, topic: str) -> Entry:
    return Entry(keys=frozenset({(key, topic)}))


def supplied(number: float, covered: float = 1.0, origin: str = "") -> Entry:
    return Entry(number, supplied=number, covered=covered, origin=origin)


def total(parts: Iterable[Entry]) -> Entry:
    """A number if any part is one; otherwise the parts' keys, joined."""
    parts = list(parts)
    known = [part for part in parts if part.number is not None]
    if not known:
        return Entry(keys=frozenset(key for part in parts for key in part.keys))
    return Entry(
        sum(part.number or 0.0 for part in known),
        probes=tuple(chain.from_iterable(part.probes for part in known)),
        supplied=sum(part.supplied for part in known),
        covered=min(part.covered for part in known),
        origin=next(filter(None, (part.origin for part in known)), ""),
    )


class Sums:
    """The totals of results.csv for any part of the land, as entries."""

    def __init__(self, results: Results) -> None:
        self.results, self.calculation, self.years = (
            results,
            results.calculation,
            results.calculation.series.years,
        )
        keys = results.levels.keys
        self._rows = np.flatnonzero(keys["level"].isin(["total", "region"]))
        own = keys.iloc[self._rows]
        self._place = {
            key: at for at, key in enumerate(zip(own["region"], own["year"].tolist(), strict=True))
        }
        self._table = cache(self._values_and_shares)

    def _values_and_shares(self, quantity: str, view: str, where: str | None) -> tuple[Array, Array]:
        figure = Probe(quantity, view, 0, where=where).figure(self.calculation)
        return self.results.values_of(quantity, figure)[self._rows], self.results.coverage(
            quantity, view
        ).share[self._rows]

    def get(
        self,
        quantity: str,
        view: str,
        year: int,
        scale: float,
        missing: Entry,
        region: str | None = None,
        where: str | None = None,
    ) -> Entry:
        """`where` keeps only the land on which that other quantity is estimated."""
        values, shares = self._table(quantity, view, where)
        if (at := self._place.get((region or "", year))) is None or np.isnan(values[at]):
            return missing
        if not shares[at] and not values[at]:  # the zero is that of territories with no such land
            return missing
        probe = Probe(quantity, view, year, scale, region=region, where=where)
        return Entry(float(values[at]) * scale, probes=(probe,), covered=float(shares[at]))

    def covering(self, entry: Entry, quantity: str, view: str, year: int, region: str | None = None) -> Entry:
        """A sum of cells, with the coverage of the quantity that it is."""
        shares = self._table(quantity, view, None)[1]
        at = self._place.get((region or "", year))
        return entry if at is None else replace(entry, covered=float(shares[at]))
