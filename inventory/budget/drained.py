"""Drained organic soils: equations 56-59 of order 371 of 2022, by an unofficial transcription."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.figures import Figure
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import MANAGED, View
from inventory.reference import Reference

MEASURE = "drained_organic_ha"
EMITTED = ("drained_carbon", "drained_ch4", "drained_n2o")
N2O_PER_NITROGEN = 44 / 28


def tonnes_per_ha(quantity: str, reference: Reference) -> float:
    """In a year. Carbon is lost, and so negative."""
    if quantity == "drained_carbon":
        return -reference.assumed("drained_t_c_ha")
    if quantity == "drained_n2o":
        return reference.assumed("drained_n2o_n_kg_ha") * N2O_PER_NITROGEN / 1000
    ditches = reference.assumed("ditch_share")
    ch4_kg = (1 - ditches) * reference.assumed("drained_ch4_kg_ha") + ditches * reference.assumed(
        "ditch_ch4_kg_ha"
    )
    return ch4_kg / 1000


class DrainedSoils:
    """Drainage is management, so a territory's drained area is shared over its managed land."""

    def __init__(self, stocks: Stocks) -> None:
        self.stocks, self.yearly, self.managed = stocks, stocks.yearly, stocks.land.classes.view(MANAGED)
        self.is_given = MEASURE in stocks.disturbances.measures

    def ranges(self) -> dict[str, tuple[float, float]]:
        share = self.stocks.reference.assumed("drained_factor_pct") / 100 if self.is_given else 0
        return dict.fromkeys((f"drained_factor/{name}" for name in EMITTED), (share, share))

    @cached_property
    def share(self) -> Array:
        """Of each row's managed land; zero where it is not known."""
        if not self.is_given:
            return np.zeros(self.stocks.series.count)
        managed_ha = self.yearly.whole([(self.stocks.register_pools["area"][0][0], {})], self.managed)
        return ratio(self.stocks.disturbances.given(MEASURE).shared_by(managed_ha), managed_ha)[
            : self.stocks.series.count
        ]

    def figure(self, quantity: str, view: View) -> Figure:
        if not self.is_given:
            return self.yearly.nothing(False)
        area, activity = self.stocks.register_pools["area"][0][0], self.stocks.disturbances.given(MEASURE)
        if quantity in EMITTED:
            factor = np.array([tonnes_per_ha(quantity, self.stocks.reference)])
            area = replace(area, label=quantity, factor=factor, source="drained")
        land = self.yearly.stock(
            [(area, {f"drained_factor/{quantity}": 1} if quantity in EMITTED else {})],
            view.within(self.managed.classes),
        )
        return activity.drives(replace(land * self.share, status=np.zeros_like(land.status)))
