"""The figures of the tables of disturbances as they are stated, with nothing interpolated or shared out."""

from functools import cache, reduce

import numpy as np
import pandas as pd

from inventory.arrays import Array
from inventory.register.index import RegisterIndex

# Two rows of these measures repeat each other. Two rows of any other are parts, and add up.
_REPEATED_MEASURES = ("land_area_ha", "survey_year")


class TerritoryFigures:
    """Grids have a column for each year from the first register's to the last's, and NaN where nothing is stated."""

    def __init__(self, table: pd.DataFrame | None, index: RegisterIndex) -> None:
        self.index = index
        self.first_year = index.years[0]
        self._table = table
        self.measures: set[str] = set() if table is None else set(table["measure"])
        self._grids = cache(self._grids_of)

    def _grids_of(self, measure: str) -> tuple[Array, Array]:
        index = self.index
        year_count = index.years[-1] - self.first_year + 1
        by_region = np.full((len(index.regions), year_count), np.nan)
        by_enterprise = np.full((len(index.enterprises), year_count), np.nan)
        if self._table is not None and measure in self.measures:
            rows = self._table[self._table["measure"] == measure]
            grouped = rows.groupby(["region", "enterprise", "year"])["value"]
            values = grouped.max() if measure in _REPEATED_MEASURES else grouped.sum()
            region_number = {name: number for number, name in enumerate(index.regions)}
            for (region, enterprise, year), value in values.items():
                column = year - self.first_year
                if region not in region_number or not 0 <= column < year_count:
                    continue
                if not enterprise:
                    by_region[region_number[region], column] = value
                elif (region, enterprise) in index.enterprise_number:
                    by_enterprise[index.enterprise_number[region, enterprise], column] = value
        return by_region, by_enterprise

    def of_regions(self, measure: str, region: Array | int, year: Array | int) -> Array:
        by_region, _ = self._grids(measure)
        values: Array = by_region[region, year - self.first_year]
        return values

    def of_enterprises(self, measure: str, enterprise: Array, year: Array | int) -> Array:
        _, by_enterprise = self._grids(measure)
        values: Array = by_enterprise[enterprise, year - self.first_year]
        return values

    def yearly_sums(
        self,
        measures: tuple[str, ...],
        territory: Array,
        first_year: Array,
        end_year: Array,
        of_regions: bool = False,
    ) -> Array:
        """The sum from `first_year` to the year before `end_year`, of the first measure that each year states.

        `territory` holds enterprises, or regions. The sum is NaN where no year states any.
        """
        grids = [self._grids(measure)[0 if of_regions else 1] for measure in measures]
        values = reduce(lambda best, next_best: np.where(np.isnan(best), next_best, best), grids)
        first, end = (np.maximum(year, first_year) - self.first_year for year in (first_year, end_year))

        def summed(grid: Array) -> Array:
            before_year = np.pad(grid.cumsum(axis=1), ((0, 0), (1, 0)))
            sums: Array = before_year[territory, end] - before_year[territory, first]
            return sums

        return np.where(summed(~np.isnan(values)) > 0, summed(np.nan_to_num(values)), np.nan)

    def of_registers(self, measure: str) -> Array:
        """Each register's own figure, of its own year."""
        return self.of_enterprises(measure, self.index.enterprise, self.index.year)
