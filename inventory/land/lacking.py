"""Land that a year lacks: another year has it, and no reorganisation or transfer accounts for it."""

import numpy as np

from inventory.arrays import Array, distinct, sum_by
from inventory.land.series import CLOSING, OPENING, Series


class Lacking:
    """One entry for each lacking enterprise and year, with the nearest register that it has."""

    def __init__(self, series: Series) -> None:
        index, years = series.index, np.array(series.years)
        registers, first_row, rows = np.unique(series.anchor, return_index=True, return_counts=True)
        first, last = series.year[first_row], series.year[first_row + rows - 1]
        is_same = np.diff(index.enterprise[registers]) == 0
        until = np.append(np.where(is_same, first[1:] - 1, years[-1]), years[-1])
        since = np.append(years[0], np.where(is_same, last[:-1] + 1, years[0]))
        stops, starts = (series.link_at[end][registers] < 0 for end in (OPENING, CLOSING))
        # A gap between two registers of one enterprise is counted once.
        starts[1:] &= ~(is_same & stops[:-1])
        spans = [
            (registers[stops], last[stops] + 1, until[stops]),
            (registers[starts], since[starts], first[starts] - 1),
        ]
        register, start, end = (np.concatenate(parts) for parts in zip(*spans, strict=True))
        entry, year = np.nonzero(
            (start[:, None] <= years) & (years <= end[:, None]) & ~index.is_empty[register, None]
        )
        self.register: Array = register[entry]
        self.year: Array = years[year]
        self.enterprise: Array = index.enterprise[self.register]
        self.region: Array = index.region[self.register]
        self.count = len(self.register)


class WholeRegions:
    """The rows of the series, followed by the lacking land: all that a region's own figures are about."""

    def __init__(self, series: Series, lacking: Lacking) -> None:
        self.series, self.lacking, self.count = series, lacking, series.count + lacking.count
        self.enterprise, self.region, self.year = (
            np.concatenate([getattr(own, name) for own in (series, lacking)])
            for name in ("enterprise", "region", "year")
        )
        self._region_year, first = distinct([self.region, self.year])
        self._region_years = len(first)

    def regional(self, values: Array) -> Array:
        totals: Array = sum_by(self._region_year, values, self._region_years)[self._region_year]
        return totals

    def padded(self, per_row: Array) -> Array:
        """Values of the series' rows, with zero on the lacking land."""
        return np.pad(per_row, (0, self.lacking.count))
