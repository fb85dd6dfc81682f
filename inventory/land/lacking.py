"""Land that a year lacks: another year has it, and no reorganisation or transfer accounts for it."""

from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, distinct, sum_by
from inventory.land.series import CLOSING, NO_LINK, OPENING, Series


class _Gaps(NamedTuple):
    """Runs of years in which an enterprise has no row, each with the register that borders it. A run may be empty."""

    register: Array
    first_year: Array
    last_year: Array


class Lacking:
    """One entry for each enterprise and year that is lacking. `register` is the one that stands in for it.

    In a series of 2010 to 2013, an enterprise whose only register is of 2011 is lacking in 2010, 2012 and 2013.
    """

    def __init__(self, series: Series) -> None:
        index = series.index
        years = np.array(series.years)
        gaps = _gaps(series)
        is_in_gap = (gaps.first_year[:, None] <= years) & (years <= gaps.last_year[:, None])  # gap × year
        has_land = ~index.is_empty[gaps.register]
        gap_of_entry, year_of_entry = np.nonzero(is_in_gap & has_land[:, None])
        self.register: Array = gaps.register[gap_of_entry]
        self.year: Array = years[year_of_entry]
        self.enterprise: Array = index.enterprise[self.register]
        self.region: Array = index.region[self.register]
        self.count = len(self.register)


def _gaps(series: Series) -> _Gaps:
    """The years after each register that opens no link, and then those before each register that closes none."""
    # The arrays below have an entry for each register that has rows.
    registers, first_row, row_count = np.unique(series.anchor, return_index=True, return_counts=True)
    first_year = series.year[first_row]
    last_year = series.year[first_row + row_count - 1]
    has_next = np.append(np.diff(series.index.enterprise[registers]) == 0, False)
    has_previous = np.roll(has_next, 1)
    year_before_next = np.where(has_next, np.roll(first_year, -1) - 1, series.years[-1])
    year_after_previous = np.where(has_previous, np.roll(last_year, 1) + 1, series.years[0])

    has_gap_after = series.link_at[OPENING][registers] == NO_LINK
    # A gap between two registers of one enterprise is counted once, with the earlier.
    is_counted_with_previous = has_previous & np.roll(has_gap_after, 1)
    has_gap_before = (series.link_at[CLOSING][registers] == NO_LINK) & ~is_counted_with_previous
    return _Gaps(
        register=np.concatenate([registers[has_gap_after], registers[has_gap_before]]),
        first_year=np.concatenate([last_year[has_gap_after] + 1, year_after_previous[has_gap_before]]),
        last_year=np.concatenate([year_before_next[has_gap_after], first_year[has_gap_before] - 1]),
    )


class WholeRegions:
    """All the land that a region's figures are about. Its entries are the rows of the series, then the lacking land."""

    def __init__(self, series: Series, lacking: Lacking) -> None:
        self.series = series
        self.lacking = lacking
        self.count = series.count + lacking.count
        self.enterprise: Array = np.concatenate([series.enterprise, lacking.enterprise])
        self.region: Array = np.concatenate([series.region, lacking.region])
        self.year: Array = np.concatenate([series.year, lacking.year])
        self._region_year, first_entries = distinct([self.region, self.year])
        self._region_years = len(first_entries)

    def regional(self, values: Array) -> Array:
        """Takes a value for each entry, and returns for each entry the sum over its region in its year."""
        totals: Array = sum_by(self._region_year, values, self._region_years)[self._region_year]
        return totals

    def padded(self, per_row: Array) -> Array:
        """Takes a value for each row of the series, and returns one for each entry, with zero on lacking land."""
        return np.pad(per_row, (0, self.lacking.count))
