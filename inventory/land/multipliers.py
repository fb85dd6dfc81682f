"""`corrections.stock`: what the growing stock of a region is multiplied by in each year."""

from collections import defaultdict

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of
from inventory.errors import refusal, suggestion
from inventory.messages import said
from inventory.scenario import StockCorrection

_SETTING = "corrections.stock"
# Every year that a scenario or a register can name.
FIRST_YEAR, LAST_YEAR = 1800, 2200


def in_every_year(value_by_year: dict[int, float]) -> Array:
    """Interpolated between the years given and level beyond them. Position 0 is FIRST_YEAR."""
    years = sorted(value_by_year)
    values = [value_by_year[year] for year in years]
    return np.interp(np.arange(FIRST_YEAR, LAST_YEAR + 1), years, values)


class StockMultipliers:
    """`dated` has, for each region, the multipliers by year that serve it: its own, else those of no region."""

    def __init__(self, setting: StockCorrection, regions: list[str]) -> None:
        self.regions = regions
        self.dated: list[dict[int, float]] = [{} for _ in regions]
        self._by_region_and_year = np.ones((len(regions), LAST_YEAR - FIRST_YEAR + 1))
        if isinstance(setting, list):
            stated: dict[str | None, dict[int, float]] = defaultdict(dict)
            for entry in setting:
                self._refuse_unknown_region(entry.region)
                if entry.year in stated[entry.region]:
                    cause = said("refusals.two_multipliers_for_one_year", year=entry.year)
                    raise refusal(_SETTING, cause, said("scenario.keep_one_of_them"))
                stated[entry.region][entry.year] = entry.multiplier
            self.dated = [stated.get(region) or stated[None] for region in regions]
            for region, multipliers in enumerate(self.dated):
                if multipliers:
                    self._by_region_and_year[region] = in_every_year(multipliers)
        else:
            self._by_region_and_year *= setting
        self.changes_stock = bool((self._by_region_and_year != 1).any())

    def _refuse_unknown_region(self, region: str | None) -> None:
        if region is not None and region not in self.regions:
            cause = said("refusals.no_register_read_text", text=region)
            raise refusal(_SETTING, cause, suggestion(region, self.regions))

    def of(self, region: Array | int, year: Array | int) -> Array:
        """`region` is a position in `regions`."""
        multipliers: Array = self._by_region_and_year[
            region, np.clip(year, FIRST_YEAR, LAST_YEAR) - FIRST_YEAR
        ]
        return multipliers

    def applied_to(self, table: pd.DataFrame) -> pd.DataFrame:
        """A table with `region`, `year` and `stock_m3`, corrected. Rows of other regions stay as they are."""
        if not self.changes_stock:
            return table
        names = table["region"].astype("category")
        region = pd.Index(self.regions).get_indexer(names.cat.categories)[codes_of(names)]
        multipliers = np.where(region >= 0, self.of(region, table["year"].to_numpy(int)), 1)
        return table.assign(stock_m3=table["stock_m3"] * multipliers)
