"""Where a disturbance falls, and what it takes there."""

from collections.abc import Callable
from dataclasses import replace
from enum import Enum, StrEnum, auto
from functools import cache

import numpy as np
import pandas as pd
from scipy import sparse

from inventory.arrays import Array, Sparse, ratio, scale_rows, selection
from inventory.budget.activity import Activity
from inventory.budget.basis import Basis, Pool
from inventory.budget.disturbances import Disturbances
from inventory.budget.figures import Figure
from inventory.budget.stocks.pools import with_share
from inventory.budget.stocks.yearly import Yearly
from inventory.land.classes import FOREST, MANAGED, View
from inventory.land.series import OBSERVED
from inventory.reference.vocabulary import MATURE_AGE_GROUPS

# A quantity, for any part of the land.
ByView = Callable[[View], Figure]


class Target(Enum):
    """The stands on which an activity falls."""

    ALL = auto()
    FELLABLE = auto()  # the trees of managed land
    MATURE = auto()  # the mature and overmature ones among those


class Extent(StrEnum):
    """What an activity is a part of."""

    AREA = "area"
    STOCK = "growing_stock"
    GROWTH = "expected_growth"


class Incidence:
    def __init__(self, yearly: Yearly) -> None:
        self.yearly = yearly
        self.series = yearly.series
        self.classes = yearly.land.classes
        self.managed = self.classes.view(MANAGED)
        self.is_tree = self.classes.share(self.classes.view(FOREST))
        is_mature = yearly.land.index.in_age_groups(MATURE_AGE_GROUPS)
        self.is_mature_tree = is_mature if self.is_tree is None else is_mature & self.is_tree
        self.extent = cache(self._extent)

    def _strata_and_land(self, target: Target) -> tuple[Array | None, View]:
        if target is Target.ALL:
            return None, self.classes.everything
        return self.is_tree if target is Target.FELLABLE else self.is_mature_tree, self.managed

    def _extent(self, extent: Extent, target: Target) -> Array:
        """How much there is of it, for the rows of the series and then the lacking land."""
        land = self.yearly.land
        pool: Pool
        if extent is Extent.GROWTH:
            pool = [(Basis(extent, land.index, land.growth.weights_of_increment, "m3"), {})]
        else:
            pool = self.yearly.stocks(extent)
        is_target, view = self._strata_and_land(target)
        return self.yearly.whole(with_share(pool, is_target), view)

    def lacks_mature(self, extent: Extent) -> Array:
        """Flags the rows whose region has no mature stands to fell."""
        flags: Array = self.series.regional(self.extent(extent, Target.MATURE)[: self.series.count]) <= 0
        return flags

    def on(self, target: Target, activity: Activity, pool: Pool, extent: Extent) -> ByView:
        """activity × the region's mean of `pool` per unit of `extent`, shared among enterprises by `pool`.

        Lacking land keeps its share. The result is a multiple of each enterprise's own strata.
        """
        if not activity.is_known.any():
            return lambda _: self.yearly.nothing(False)
        if target is not Target.ALL:
            activity = self._with_zero_where_nothing_may_be_felled(activity)
        is_target, land = self._strata_and_land(target)
        pool = with_share(pool, is_target)
        whole, rows = activity.whole, slice(self.series.count)
        held = self.yearly.whole(pool, land)
        regional_mean = ratio(whole.regional(held), whole.regional(self.extent(extent, target)))
        taken = activity.shared_by(np.abs(held)) * regional_mean
        mixing = self._mixing(taken[rows], held[rows])
        return lambda view: activity.drives(self.yearly.stock(pool, view.within(land.classes)).mixed(mixing))

    def _with_zero_where_nothing_may_be_felled(self, activity: Activity) -> Activity:
        year = activity.whole.year
        needs_no_figure = (self.extent(Extent.STOCK, Target.FELLABLE) == 0) & ~activity.has_figure
        needs_no_figure &= np.isin(year, year[activity.has_figure])
        return replace(activity, of_enterprise=np.where(needs_no_figure, 0, activity.of_enterprise))

    def _mixing(self, taken: Array, held: Array) -> Sparse:
        """Row × row, from what each holds to what is taken. One that holds no such stands takes its region's."""
        series = self.series
        mixing = sparse.diags_array(ratio(taken, held), format="csr")
        borrowers = np.flatnonzero((held == 0) & (taken != 0))
        if not len(borrowers):
            return mixing
        rows_of_region = selection(
            series.region_year, np.arange(series.count), (series.region_years, series.count)
        )
        region_of_borrower = selection(
            borrowers, series.region_year[borrowers], (series.count, series.region_years)
        )
        return mixing + scale_rows(region_of_borrower @ rows_of_region, ratio(taken, series.regional(held)))

    def on_mature(self, activity: Activity, pool: Pool, extent: Extent) -> ByView:
        """Fellings fall on the mature trees of managed land, or on all its trees where a region has no mature ones."""
        lacks_mature = self.lacks_mature(extent)
        mature = self.on(Target.MATURE, activity, pool, extent)
        if not lacks_mature.any():
            return mature
        all_ages = self.on(Target.FELLABLE, activity, pool, extent)
        return lambda view: mature(view).only(~lacks_mature).or_else(all_ages(view).only(lacks_mature))

    def limits(self, disturbances: Disturbances) -> pd.DataFrame:
        """What each enterprise and region has in each year for a disturbance to fall on, with its lacking land."""
        whole, index = disturbances.whole, self.yearly.land.index
        columns = {
            "forest_ha": self.extent(Extent.AREA, Target.ALL),
            "forest_m3": self.extent(Extent.STOCK, Target.ALL),
            "fellable_ha": self.extent(Extent.AREA, Target.FELLABLE),
            "fellable_m3": self.extent(Extent.STOCK, Target.FELLABLE),
        }
        # Standing cutovers and burns are no stocked land, but a year's share of them was.
        for kind, forest in (("cutover", "fellable_ha"), ("burnt", "forest_ha")):
            columns[f"most_{kind}_ha"] = columns[forest] * disturbances.regrowth_years(kind).of_enterprise
        columns["managed_ha"] = self.yearly.whole(self.yearly.stocks("area"), self.managed)
        columns["registered_ha"] = columns["forest_ha"] * whole.padded(self.series.status == OBSERVED)
        keys = {
            "region": np.array(index.regions)[whole.region],
            "enterprise": np.array(index.enterprises)[whole.enterprise],
            "year": whole.year,
        }
        enterprises = pd.DataFrame(keys | columns)
        regions = enterprises.groupby(["region", "year"], as_index=False)[list(columns)].sum()
        return pd.concat([enterprises[: self.series.count], regions.assign(enterprise="")])
