"""Says which totals are partial, what they lack, and what would make them whole."""

import math
from collections.abc import Iterator

import numpy as np

from inventory.analysis.results import Results
from inventory.arrays import Array
from inventory.budget.converted import NO_PREVIOUS_SOIL
from inventory.messages import PLACE_SEPARATOR, Note, message, year_ranges
from inventory.sources.source import Gas


def shown_share(share: float) -> float:
    """Rounded down to a tenth of a percent, so that a partial total never reads as 100%."""
    return min(math.floor(share * 1000 + 1e-6), 999) / 1000 if share < 1 else 1.0


class PartialTotals:
    """For the whole or for one region, in all years or in some."""

    def __init__(self, results: Results, region: str | None = None, years: list[int] | None = None) -> None:
        self.results, self.calculation, self.whole = (
            results,
            results.calculation,
            results.calculation.land.whole,
        )
        self.keys = results.levels.rows("region" if region else "total", region)
        self.years = results.levels.keys["year"].to_numpy()[self.keys]
        if years is not None:
            self.keys, self.years = (own[np.isin(self.years, years)] for own in (self.keys, self.years))
        regions = self.calculation.index.regions
        self.inside = np.isin(self.whole.year, self.years) & (
            self.whole.region == regions.index(region) if region else True
        )
        self.has_land = self.calculation.extent_ha(self.calculation.view_of("net_co2")) > 0

    def notes(self) -> list[Note]:
        """The first of them that is a warning says that totals are partial, and the next ones why."""
        shares = [*self._shares()]
        causes = [*self._lacking_land(), *self._lacking_parts()] if shares else []
        return [
            *[Note("coverage", message("notes.partial"), True)] * bool(shares),
            *shares,
            *causes,
            *self._absent(),
        ]

    def _shares(self) -> Iterator[Note]:
        of_sources = [emission.quantity for emission in self.calculation.totals.emissions(Gas.CH4)]
        for quantity in ("net_co2", "area", *of_sources):
            share = self.results.coverage(quantity).share[self.keys]
            is_partial = (share < 1) & ~np.isnan(
                self.results.values(self.calculation.figure(quantity))[self.keys]
            )
            if is_partial.any():
                key = "partial_share" if np.ptp(share[is_partial]) < 1e-3 else "partial_least_share"
                values = {
                    "years": year_ranges(self.years[is_partial]),
                    "share": shown_share(share[is_partial].min()),
                }
                yield Note(
                    "coverage",
                    message(f"notes.{key}", figure=f"covered_{quantity.removeprefix('fire_')}", **values),
                    True,
                )

    def _cause(self, key: str, rows: Array, **values: str) -> Iterator[Note]:
        """A region is named alone if all of it is meant."""
        whole, index, rows = self.whole, self.calculation.index, rows & self.inside
        if rows.any():
            is_all = whole.regional(self.has_land & ~rows) == 0
            pairs = np.unique([whole.region[rows], np.where(is_all, -1, whole.enterprise)[rows]], axis=1).T
            places = [
                index.regions[region] + (PLACE_SEPARATOR + index.enterprises[own] if own >= 0 else "")
                for region, own in pairs
            ]
            years = year_ranges(np.unique(whole.year[rows]))
            yield Note("coverage", message(f"notes.{key}", places=places, years=years, **values), True)

    def _lacking_land(self) -> Iterator[Note]:
        yield from self._cause("lacks_register", np.arange(self.whole.count) >= self.whole.series.count)
        has_net = self.calculation.has_net
        yield from self._cause(f"lacks_{self.calculation.budget}", self._without(has_net, ~has_net))

    def _without(self, has: Array, lacks: Array) -> Array:
        """The managed land that lacks something, in the years in which other land has it."""
        has, lacks = (self.whole.padded(own) & self.has_land & self.inside for own in (has, lacks))
        flags: Array = lacks & np.isin(self.whole.year, self.whole.year[has])
        return flags

    def _lacking_parts(self) -> Iterator[Note]:
        figure = self.calculation.figure("net_co2e")
        for name, gap in {gap.name: gap for gap in figure.gaps if gap.name != "budget"}.items():
            among = (
                self.calculation.figure("fire_ch4").estimated
                if name.endswith("_fires")
                else self.calculation.has_net
            )
            rows = self._without(gap.has & figure.estimated, (gap.lacking > 0) & among)
            yield from self._cause("lacks_part", rows, part=f"part_{name}", remedy=f"remedy_{name}")

    def _absent(self) -> Iterator[Note]:
        is_estimated = ~np.isnan(self.results.values(self.calculation.figure("net_co2"))[self.keys])
        for name, is_absent in self.results.coverage("net_co2e").absent.items():
            years = self.years[is_absent[self.keys] & is_estimated]
            if len(years) and name != NO_PREVIOUS_SOIL and not name.endswith("_fires"):
                yield Note("budget", message("notes.absent", part=f"part_{name}", years=year_ranges(years)))
        only_fires = ~is_estimated & ~np.isnan(self.results.values(self.calculation.figure("ch4"))[self.keys])
        if only_fires.any():
            yield Note("budget", message("notes.only_fire_gases", years=year_ranges(self.years[only_fires])))
