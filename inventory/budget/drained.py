"""Drained organic soils: equations 56-59 of order 371 of 2022, by an unofficial transcription."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.basis import Pool
from inventory.budget.figures import Figure
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import MANAGED, View
from inventory.reference import Reference

MEASURE = "drained_organic_ha"
EMITTED = ("drained_carbon", "drained_ch4", "drained_n2o")
N2O_PER_NITROGEN = 44 / 28


def tonnes_per_ha(quantity: str, reference: Reference) -> float:
    """What a drained hectare gives off in a year, for one of EMITTED. Carbon is lost, and so negative."""
    if quantity == "drained_carbon":
        return -reference.assumed("drained_t_c_ha")
    if quantity == "drained_n2o":
        return reference.assumed("drained_n2o_n_kg_ha") * N2O_PER_NITROGEN / 1000
    ditch_share = reference.assumed("ditch_share")
    from_land_kg = (1 - ditch_share) * reference.assumed("drained_ch4_kg_ha")
    from_ditches_kg = ditch_share * reference.assumed("ditch_ch4_kg_ha")
    return (from_land_kg + from_ditches_kg) / 1000


def _factor_driver(quantity: str) -> str:
    return f"drained_factor/{quantity}"


class DrainedSoils:
    """The drained area and what it emits, as figures. `is_given` says whether any table states such an area.

    Drainage is management, so a territory's drained area is shared over its managed land.
    """

    def __init__(self, stocks: Stocks) -> None:
        self.stocks = stocks
        self.yearly = stocks.yearly
        self.managed = stocks.land.classes.view(MANAGED)
        self.is_given = MEASURE in stocks.disturbances.measures

    def ranges(self) -> dict[str, tuple[float, float]]:
        """For each factor's driver: the shares by which its 95% range reaches below and above its value."""
        half_width = self.stocks.reference.assumed("drained_factor_pct") / 100 if self.is_given else 0
        return {_factor_driver(quantity): (half_width, half_width) for quantity in EMITTED}

    @cached_property
    def share(self) -> Array:
        """For each row, the share of its managed land that is drained; zero where that is not known."""
        row_count = self.stocks.series.count
        if not self.is_given:
            return np.zeros(row_count)
        managed_ha = self.yearly.whole([(self.stocks.register_pools.area_basis, {})], self.managed)
        drained_ha = self.stocks.disturbances.given(MEASURE).shared_by(managed_ha)
        return ratio(drained_ha, managed_ha)[:row_count]

    def figure(self, quantity: str, view: View) -> Figure:
        """`quantity` is "area_drained", or one of EMITTED."""
        if not self.is_given:
            return self.yearly.nothing(False)
        if_all_drained = self.yearly.stock(self._pool(quantity), view.within(self.managed.classes))
        # The drained area is as given, even in a year whose register is filled.
        figure = replace(if_all_drained * self.share, status=np.zeros_like(if_all_drained.status))
        return self.stocks.disturbances.given(MEASURE).drives(figure)

    def _pool(self, quantity: str) -> Pool:
        """The quantity for each stratum, if all of it were drained."""
        area_basis = self.stocks.register_pools.area_basis
        if quantity not in EMITTED:
            return [(area_basis, {})]
        factor_t_ha = np.array([tonnes_per_ha(quantity, self.stocks.reference)])
        basis = replace(area_basis, label=quantity, factor=factor_t_ha, source="drained")
        return [(basis, {_factor_driver(quantity): 1})]
