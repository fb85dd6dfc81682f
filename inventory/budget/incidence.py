"""Where a disturbance falls, and what it takes there."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
from scipy import sparse

from inventory.arrays import Array, ratio, scale_rows, selection
from inventory.budget.disturbances import Activity, Disturbances
from inventory.budget.figures import Figure, Pool
from inventory.budget.stocks.pools import with_share
from inventory.budget.stocks.yearly import Yearly
from inventory.land.classes import FOREST, MANAGED, View
from inventory.land.series import OBSERVED
from inventory.reference.vocabulary import MATURE_AGE_GROUPS

# A quantity, for any part of the land.
ByView = Callable[[View], Figure]


class Incidence:
    """`extent` names the stock in whose unit an activity is measured: "area" or "growing_stock"."""

    def __init__(self, yearly: Yearly) -> None:
        self.yearly, self.series, self.classes = yearly, yearly.series, yearly.land.classes
        self.managed = self.classes.view(MANAGED)
        self.is_tree = self.classes.share(self.classes.view(FOREST))
        is_mature = yearly.land.index.in_age_groups(MATURE_AGE_GROUPS)
        self.is_mature_tree = is_mature if self.is_tree is None else is_mature & self.is_tree
        self._extent = cache(self._extent_of)

    def _stands(self, name: str) -> tuple[Array | None, View]:
        """The strata and the land that are "all", that may be "felled", or that are also "mature"."""
        if name == "all":
            return None, self.classes.everything
        return self.is_tree if name == "felled" else self.is_mature_tree, self.managed

    def _extent_of(self, extent: str, stands: str) -> Array:
        share, land = self._stands(stands)
        return self.yearly.whole(with_share(self.yearly.stocks(extent), share), land)

    def extent(self, extent: str, stands: str) -> Array:
        return self._extent(extent, stands)

    def lacks_mature(self, extent: str) -> Array:
        lacks: Array = self.series.regional(self.extent(extent, "mature")[: self.series.count]) <= 0
        return lacks

    def on(self, stands: str, activity: Activity, pool: Pool, extent: str) -> ByView:
        """activity × the region's mean of `pool` per unit of `extent`, shared among enterprises by `pool`.

        Lacking land keeps its share. The result is a multiple of each enterprise's own strata.
        """
        if not activity.is_known.any():
            return lambda _: self.yearly.nothing(False)
        (share, land), whole, series = self._stands(stands), activity.whole, self.series
        if stands != "all":  # land on which nothing may be felled needs no figure
            is_spared = (self.extent("growing_stock", "felled") == 0) & ~activity.has_figure
            is_spared &= np.isin(whole.year, whole.year[activity.has_figure])
            activity = replace(activity, of_enterprise=np.where(is_spared, 0, activity.of_enterprise))
        pool = with_share(pool, share)
        held = self.yearly.whole(pool, land)
        mean = ratio(whole.regional(held), whole.regional(self.extent(extent, stands)))
        target, held = (activity.shared_by(np.abs(held)) * mean)[: series.count], held[: series.count]
        mixing = sparse.diags_array(ratio(target, held), format="csr")
        borrowers = np.flatnonzero((held == 0) & (target != 0))
        if len(borrowers):  # an enterprise with a figure of its own but no such stands takes the region's
            members = selection(
                series.region_year, np.arange(series.count), (series.region_years, series.count)
            )
            own_region = selection(
                borrowers, series.region_year[borrowers], (series.count, series.region_years)
            )
            mixing = mixing + scale_rows(own_region @ members, ratio(target, series.regional(held)))

        def figure(view: View) -> Figure:
            stock = self.yearly.stock(pool, view.within(land.classes))
            return activity.drives(
                stock.with_terms(lambda term: replace(term, weights=mixing @ term.weights))
            )

        return figure

    def on_mature(self, activity: Activity, pool: Pool, extent: str) -> ByView:
        """Fellings fall on the mature trees of managed land, or on all its trees where a region has no mature ones."""
        lacks, mature = self.lacks_mature(extent), self.on("mature", activity, pool, extent)
        if not lacks.any():
            return mature
        others = self.on("felled", activity, pool, extent)
        return lambda view: mature(view).only(~lacks).or_else(others(view).only(lacks))

    def limits(self, disturbances: Disturbances) -> pd.DataFrame:
        """What each enterprise and region has in each year for a disturbance to fall on, with its lacking land."""
        whole, index = disturbances.whole, self.yearly.land.index
        columns = {
            f"{name}_{unit}": self.extent(extent, stands)
            for name, stands in (("forest", "all"), ("fellable", "felled"))
            for unit, extent in (("ha", "area"), ("m3", "growing_stock"))
        }
        # Standing cutovers and burns are no stocked land, but a year's share of them was.
        for kind, forest in (("cutover", "fellable_ha"), ("burnt", "forest_ha")):
            columns[f"most_{kind}_ha"] = columns[forest] * disturbances.regrowth_years(kind).of_enterprise
        columns["managed_ha"] = self.yearly.whole(self.yearly.stocks("area"), self.managed)
        columns["registered_ha"] = columns["forest_ha"] * whole.padded(self.series.status == OBSERVED)
        names = {
            "region": np.array(index.regions)[whole.region],
            "enterprise": np.array(index.enterprises)[whole.enterprise],
        }
        table = pd.DataFrame(names | {"year": whole.year} | columns)
        regions = table.groupby(["region", "year"], as_index=False)[list(columns)].sum().assign(enterprise="")
        return pd.concat([table[: self.series.count], regions])
