"""The growth of the growing stock that the balance of flows expects."""

from functools import cached_property

import numpy as np

from inventory.arrays import Array, ratio
from inventory.land.age_curves import AgeCurves
from inventory.reference import Reference
from inventory.reference.vocabulary import NO_AGE
from inventory.register.index import RegisterIndex

# Where nothing is expected to grow, an increment is shared by area. Elsewhere this is too little to matter.
_LEAST_M3_HA = 1e-9


class ExpectedGrowth:
    """In m³ a year, of the stock as corrected. Stock with no age has no curve, and grows by an assumed share."""

    def __init__(self, index: RegisterIndex, curves: AgeCurves, reference: Reference) -> None:
        self.index = index
        self.curves = curves
        self.ageless_share = reference.assumed("ageless_growth_pct") / 100
        self.has_no_age = index.in_age_groups((NO_AGE,))
        self._area_ha: Array = index.strata["area_ha"].to_numpy()
        self._stock_m3: Array = index.strata["stock_m3"].to_numpy()

    def _on_curves_m3(self) -> Array:
        cells = self.curves.cells
        gain_m3_ha = self.curves.yearly_gain_per_ha(cells.total(self._stock_m3))
        growth_m3: Array = gain_m3_ha.ravel()[cells.of_stratum] * self._area_ha
        return growth_m3

    @cached_property
    def ageless_m3(self) -> Array:
        """For each register: its stock that has no age."""
        return self.index.total(self._stock_m3 * self.has_no_age)

    @cached_property
    def of_registers_m3(self) -> Array:
        on_curves_m3 = self.index.total(self._on_curves_m3()).clip(min=0)
        growth_m3: Array = on_curves_m3 + self.ageless_share * self.ageless_m3
        return growth_m3

    @cached_property
    def weights_of_increment(self) -> Array:
        """For each stratum: its expected growth. One with no age takes its region's mean per hectare, or its area."""
        cells = self.curves.cells
        growth_m3 = self._on_curves_m3().clip(min=0)
        if self.has_no_age.any():
            regional_m3, regional_ha = (
                cells.regional(cells.total(amounts).sum(axis=1))
                for amounts in (growth_m3, self._area_ha * ~self.has_no_age)
            )
            mean_m3_ha = ratio(regional_m3, regional_ha, 1)[cells.of_stratum // cells.shape[1]]
            growth_m3 = np.where(self.has_no_age, mean_m3_ha * self._area_ha, growth_m3)
        weights: Array = growth_m3 + _LEAST_M3_HA * (self._area_ha + self._stock_m3)
        return weights
