"""The IPCC gain-loss method for live biomass: 2006 Guidelines, volume 4, equations 2.9 to 2.14."""

from dataclasses import replace
from typing import Any

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.figures import Deviation, Pool
from inventory.budget.flows import Flows
from inventory.budget.incidence import ByView
from inventory.budget.stocks.pools import BY_AREA, basis_of
from inventory.factors import ipcc
from inventory.factors.interface import look_up
from inventory.factors.methods import Applied
from inventory.reference import Reference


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


def gain_loss(flows: Flows) -> dict[str, ByView]:
    """`gain`, `removals`, `fuelwood` and `disturbance`."""
    stocks, on, given = flows.stocks, flows.incidence.on, flows.stocks.disturbances.given
    biomass, reference = stocks.biomass, stocks.reference
    factors = biomass.factors
    roots, fraction = ratio(factors["below"], factors["above"]), factors["carbon_fraction"]
    if biomass.method == "ipcc2006":
        bcef_i, bcef_r = (
            ipcc.bcef(biomass.stands.keys, reference, name)["value"] for name in ("BCEF_I", "BCEF_R")
        )
    else:
        bcef_i, bcef_r = (
            factors["above"],
            factors["above"] / reference.assumed("removals_share_of_stock_factor"),
        )

    def per_m3(label: str, carbon: Array, source: str = "") -> Pool:
        """These factors share the relative error of the stock's. The register's own errors cancel."""
        scale = ratio(carbon, factors["above"] + factors["below"])
        return [
            (replace(basis_of(label, biomass, stocks.index, ("above", "below"), scale), source=source), {})
        ]

    increment = given("increment_m3")
    grown = on(
        "all", increment, per_m3("increment", gain_t_c(bcef_i, roots, fraction), "increment"), "growing_stock"
    )
    default = [] if increment.is_known.all() else _default_growth(biomass, flows, reference, roots)
    removed = per_m3(
        "removals", removals_t_c(1, bcef_r, roots, fraction, reference.assumed("bark_fraction")), "removals"
    )
    burnt = per_m3("fuelwood", removals_t_c(1, bcef_r, roots, fraction), "removals")
    lost_fraction = reference.assumed("disturbance_loss_fraction")
    killed = per_m3("disturbance", disturbance_t_c(factors["above"], roots, fraction, lost_fraction))
    removals = flows.incidence.on_mature(given("harvest_m3"), removed, "growing_stock")
    fuelwood = on("felled", given("fuelwood_m3"), burnt, "growing_stock")
    disturbance = on("all", flows.killed, killed, "area")
    return {
        "gain": lambda view: grown(view).or_else(
            stocks.yearly.stock(default, view).only(~increment.is_known)
        ),
        "removals": lambda view: removals(view) * -1,
        "fuelwood": lambda view: fuelwood(view) * -1,
        "disturbance": lambda view: disturbance(view).driven_by(stock=1, area=-1) * -1,
    }


def _default_growth(biomass: Applied, flows: Flows, reference: Reference, roots: Array) -> Pool:
    def growth(belt: str) -> dict[str, float]:
        row = reference.row("ipcc2006_growth", zone=reference.row("belts", belt=belt)["ipcc_growth_zone"])
        return {"t_ha": row.number("growth_natural_t_dm_ha_yr")}

    rate = gain_t_c(
        look_up(biomass.stands.keys, ["belt"], growth)["t_ha"], roots, biomass.factors["carbon_fraction"]
    )
    half_width = rate * reference.assumed("ipcc_growth_pct") / 100
    deviations = [Deviation("default_growth", half_width, half_width, is_shared=True)]
    basis = replace(
        flows.area,
        label="default_growth",
        code=biomass.stands.code,
        factor=np.asarray(rate),
        deviations=deviations,
        applied=biomass,
        source="default_growth",
    )
    return [(basis, BY_AREA)]
