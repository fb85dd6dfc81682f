"""The IPCC gain-loss method for live biomass: 2006 Guidelines, volume 4, equations 2.9 to 2.14."""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.basis import Basis, Deviation, Pool
from inventory.budget.disturbances import INCREMENT
from inventory.budget.figures import Figure
from inventory.budget.flows import Flows
from inventory.budget.incidence import ByView, Extent, Target
from inventory.budget.stocks.pools import BY_AREA, basis_of
from inventory.factors import ipcc
from inventory.factors.interface import look_up
from inventory.land.classes import View


def gain_t_c(growth_t: Any, root_to_shoot: Any, carbon_fraction: Any) -> Any:
    """Equations 2.9 and 2.10. `growth_t` is above-ground dry mass: area × Gw, or increment × BCEF_I."""
    return growth_t * (1 + root_to_shoot) * carbon_fraction


def removals_t_c(
    volume_m3: Any, bcef_r: Any, root_to_shoot: Any, carbon_fraction: Any, bark_fraction: float = 0
) -> Any:
    """Equation 2.12, with the bark fraction of the IPCC's examples; without it, 2.13 for whole-tree fuelwood."""
    return volume_m3 * bcef_r * (1 + root_to_shoot + bark_fraction) * carbon_fraction


def disturbance_t_c(above_t: Any, root_to_shoot: Any, carbon_fraction: Any, lost_fraction: float) -> Any:
    """Equation 2.14. `above_t` is the area disturbed × its above-ground dry mass per hectare."""
    return above_t * (1 + root_to_shoot) * carbon_fraction * lost_fraction


class GainLoss:
    """`by_name` has the four flows. The arrays of factors have an entry for each distinct stand."""

    def __init__(self, flows: Flows) -> None:
        self.flows = flows
        self.stocks = flows.stocks
        self.incidence = flows.incidence
        self.reference = self.stocks.reference
        self.given = self.stocks.disturbances.given
        self.biomass = self.stocks.biomass
        factors = self.biomass.factors
        self.root_to_shoot = ratio(factors["below"], factors["above"])
        self.carbon_fraction = factors["carbon_fraction"]

    @cached_property
    def by_name(self) -> dict[str, ByView]:
        return {
            "gain": self._gain(),
            "removals": self._removals(),
            "fuelwood": self._fuelwood(),
            "disturbance": self._disturbance(),
        }

    @cached_property
    def takes_default_growth(self) -> Array:
        """Flags the rows with no increment. Tier 1 growth never fills a gap in a series of the user's own."""
        series = self.stocks.series
        lineage = series.links.lineage[series.enterprise]
        return ~np.isin(lineage, lineage[self.given(INCREMENT).is_known])

    def _expansion(self, name: str) -> Array:
        """BCEF_I or BCEF_R, in t/m³. A country's own factors expand increment as they do stock."""
        if self.biomass.method == "ipcc2006":
            return ipcc.bcef(self.biomass.stands.keys, self.reference, name)["value"]
        above_t_m3 = self.biomass.factors["above"]
        return (
            above_t_m3
            if name == "BCEF_I"
            else above_t_m3 / self.reference.assumed("removals_share_of_stock_factor")
        )

    def _per_m3(self, label: str, carbon_t_m3: Array, source: str = "") -> Basis:
        """These factors share the relative error of the stock's. The register's own errors cancel."""
        factors = self.biomass.factors
        scale = ratio(carbon_t_m3, factors["above"] + factors["below"])
        return replace(
            basis_of(label, self.biomass, self.stocks.index, ("above", "below"), scale), source=source
        )

    def _gain(self) -> ByView:
        """An increment is shared by the growth that the balance of flows expects."""
        carbon_t_m3 = gain_t_c(self._expansion("BCEF_I"), self.root_to_shoot, self.carbon_fraction)
        on_growth = replace(
            self._per_m3("increment", carbon_t_m3, "increment"),
            amount=self.stocks.land.growth.weights_of_increment,
        )
        stated = self.incidence.on(Target.ALL, self.given(INCREMENT), [(on_growth, {})], Extent.GROWTH)
        default = self._default_growth() if self.takes_default_growth.any() else []

        def gain(view: View) -> Figure:
            return stated(view).or_else(
                self.stocks.yearly.stock(default, view).only(self.takes_default_growth)
            )

        return gain

    def _removals(self) -> ByView:
        bark_fraction = self.reference.assumed("bark_fraction")
        carbon_t_m3 = removals_t_c(
            1, self._expansion("BCEF_R"), self.root_to_shoot, self.carbon_fraction, bark_fraction
        )
        pool: Pool = [(self._per_m3("removals", carbon_t_m3, "removals"), {})]
        removed = self.incidence.on_mature(self.given("harvest_m3"), pool, Extent.STOCK)
        return lambda view: removed(view) * -1

    def _fuelwood(self) -> ByView:
        carbon_t_m3 = removals_t_c(1, self._expansion("BCEF_R"), self.root_to_shoot, self.carbon_fraction)
        pool: Pool = [(self._per_m3("fuelwood", carbon_t_m3, "removals"), {})]
        gathered = self.incidence.on(Target.FELLABLE, self.given("fuelwood_m3"), pool, Extent.STOCK)
        return lambda view: gathered(view) * -1

    def _disturbance(self) -> ByView:
        lost_fraction = self.reference.assumed("disturbance_loss_fraction")
        above_t_m3 = self.biomass.factors["above"]
        carbon_t_m3 = disturbance_t_c(above_t_m3, self.root_to_shoot, self.carbon_fraction, lost_fraction)
        pool: Pool = [(self._per_m3("disturbance", carbon_t_m3), {})]
        killed = self.incidence.on(Target.ALL, self.flows.killed, pool, Extent.AREA)
        return lambda view: killed(view).driven_by(stock=1, area=-1) * -1

    def _default_growth(self) -> Pool:
        def growth_in(belt: str) -> dict[str, float]:
            zone = self.reference.row("belts", belt=belt)["ipcc_growth_zone"]
            return {
                "t_ha": self.reference.row("ipcc2006_growth", zone=zone).number("growth_natural_t_dm_ha_yr")
            }

        growth_t_ha = look_up(self.biomass.stands.keys, ["belt"], growth_in)["t_ha"]
        carbon_t_ha = np.asarray(gain_t_c(growth_t_ha, self.root_to_shoot, self.carbon_fraction))
        half_width = carbon_t_ha * self.reference.assumed("ipcc_growth_pct") / 100
        basis = replace(
            self.flows.area_basis,
            label="default_growth",
            code=self.biomass.stands.code,
            factor=carbon_t_ha,
            deviations=[Deviation("default_growth", half_width, half_width, is_shared=True)],
            applied=self.biomass,
            source="default_growth",
        )
        return [(basis, BY_AREA)]
