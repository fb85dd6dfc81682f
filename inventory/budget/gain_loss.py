"""The IPCC gain-loss method for live biomass: 2006 Guidelines, volume 4, equations 2.9 to 2.14."""

from dataclasses import replace
from typing import Any

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.disturbances import Disturbances, apply_activity
from inventory.budget.figures import Basis, Deviation, Figure, Pool
from inventory.budget.flows import Flows
from inventory.budget.pools import BY_AREA, basis_of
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


def gain_loss(
    biomass: Applied, flows: Flows, disturbances: Disturbances, reference: Reference
) -> dict[str, Figure]:
    """`gain`, `removals`, `fuelwood`, `disturbance` and `net`. Only the removals are needed for a net."""
    series, index, factors = flows.series, flows.series.index, biomass.factors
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

    def per_m3(label: str, carbon: Array) -> Pool:
        """These factors share the relative error of the stock's. The register's own errors cancel."""
        return [
            (
                basis_of(
                    label,
                    biomass,
                    index,
                    ("above", "below"),
                    ratio(carbon, factors["above"] + factors["below"]),
                ),
                {},
            )
        ]

    stock = Basis("growing_stock", index, index.strata["stock_m3"].to_numpy(), "m3")
    stock_m3, mature_m3 = series.fill @ stock.totals, series.fill @ stock.part(flows.is_mature).totals
    increment = disturbances.given("increment_m3")
    gain = apply_activity(
        increment, series.stock(per_m3("increment", gain_t_c(bcef_i, roots, fraction))), stock_m3, series
    )
    if not increment.is_known.all():
        gain = gain.or_else(
            series.stock(_default_growth(biomass, flows, reference, roots)).only(~increment.is_known)
        )
    removed = per_m3("removals", removals_t_c(1, bcef_r, roots, fraction, reference.assumed("bark_fraction")))
    removals = flows.mature_or_all(disturbances.given("harvest_m3"), removed, mature_m3, stock_m3) * -1
    burnt = per_m3("fuelwood", removals_t_c(1, bcef_r, roots, fraction))
    fuelwood = apply_activity(disturbances.given("fuelwood_m3"), series.stock(burnt), stock_m3, series) * -1
    killed = per_m3(
        "disturbance",
        disturbance_t_c(factors["above"], roots, fraction, reference.assumed("disturbance_loss_fraction")),
    )
    disturbance = (
        apply_activity(flows.killed, series.stock(killed), flows.area_ha, series).driven_by(stock=1, area=-1)
        * -1
    )
    net = (gain + removals).plus_known(fuelwood).plus_known(disturbance)
    return {"gain": gain, "removals": removals, "fuelwood": fuelwood, "disturbance": disturbance, "net": net}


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
    )
    return [(basis, BY_AREA)]
