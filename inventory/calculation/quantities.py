"""The quantities of results.csv, in its order, with their units."""

POOLS = ("living", "dead_wood", "litter", "soil")
MANAGED_ONLY = ("net_co2", "ch4", "n2o", "net_co2e", "nox", "co")
CO2_PER_CARBON = 44 / 12
COHORT_FLOWS = ("mortality", "inherited", "decay", "to_soil")

UNITS = {"area": "ha", "growing_stock": "m3"}
UNITS |= dict.fromkeys(("biomass_above", "biomass_below", "biomass_dead_wood"), "t")
UNITS |= {
    f"carbon_{pool}": "t C" for pool in ("above", "below", "dead_wood", "litter", "soil", "understorey")
}
UNITS |= {
    f"stock_change_{pool}{part}": "t C/yr"
    for pool in POOLS
    for part in ("", "_area_effect", "_per_hectare_effect")
}
UNITS |= {
    f"flows_{pool}_{flow}": "t C/yr"
    for pool in POOLS
    for flow in ("gain", "felling", "fire", *(COHORT_FLOWS if pool == "dead_wood" else ()), "net")
}
UNITS |= {
    f"gain_loss_living_{flow}": "t C/yr" for flow in ("gain", "removals", "fuelwood", "disturbance", "net")
}
UNITS |= {"decay_on_burns": "t C/yr", "area_burnt": "ha/yr"}
UNITS |= dict.fromkeys(MANAGED_ONLY, "t/yr")


def is_signed(quantity: str) -> bool:
    """Whether a quantity is a balance, which may have either sign, rather than a stock or a one-way flow."""
    return quantity.startswith(
        ("stock_change", "net_", "budget_", "flows_litter", "flows_soil")
    ) or quantity.endswith(("_net", "_gain"))


def unit_of(quantity: str) -> str:
    return UNITS.get(quantity, "t C" if quantity.startswith("carbon_") else "t C/yr")
