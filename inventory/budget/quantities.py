"""Every quantity, declared once. Its label is the entry of its name in terms.yaml."""

from collections.abc import Iterator
from enum import StrEnum, auto
from typing import NamedTuple

from inventory.land.classes import ALL_LAND, MANAGED

POOLS = ("living", "dead_wood", "litter", "soil")
# These outlast a stand.
LASTING_POOLS = ("litter", "soil")
# The register states these, and the rest are worked out from them.
STATED = ("area", "growing_stock")
CO2_PER_CARBON = 44 / 12
COHORT_FLOWS = ("mortality", "inherited", "decay", "to_soil", "disturbed")
LOSSES = {"flows": ("felling", "fire"), "gain_loss": ("removals", "fuelwood", "disturbance")}
# The parts of dead wood as results name them, and as the factors do.
COMPONENTS = {"snags": "snags", "logs": "logs", "stumps": "stumps", "branches": "dead_branches"}
FIRE_GASES = {"fire_ch4": "CH4", "fire_n2o": "N2O", "nox": "NOx", "co": "CO"}


class Kind(StrEnum):
    """What calculates a quantity."""

    STOCK = auto()
    STOCK_CHANGE = auto()
    FLOWS = auto()
    GAIN_LOSS = auto()
    BUILD_UP = auto()
    FIRES = auto()
    DRAINED = auto()
    GAS = auto()  # from fires and from drained soils
    REPORTED = auto()  # a part of the budget that goes into the CRT
    TOTAL = auto()


class Quantity(NamedTuple):
    """`is_signed` is a balance, which may have either sign. `land` is what it covers unless a view is asked for.

    `equation` is the key of its text. A quantity that is not `published` has no rows in results.csv.
    """

    name: str
    unit: str
    kind: Kind
    equation: str
    pool: str = ""
    part: str = ""
    is_signed: bool = False
    land: str = ALL_LAND
    is_published: bool = True
    # For dead wood by volume or by its parts: the factors that add up to it.
    columns: tuple[str, ...] = ()


def _stocks() -> Iterator[Quantity]:
    yield Quantity("area", "ha", Kind.STOCK, "explain.sum")
    yield Quantity("closing_area", "ha", Kind.STOCK, "explain.closing_area", is_published=False)
    yield Quantity("growing_stock", "m3", Kind.STOCK, "explain.sum")
    parts = {"above": "living", "below": "living", "dead_wood": "dead_wood"}
    for part, pool in parts.items():
        yield Quantity(f"biomass_{part}", "t", Kind.STOCK, "explain.biomass", pool, part)
    yield Quantity("carbon_living", "t C", Kind.STOCK, "explain.carbon", "living", is_published=False)
    for part, pool in (parts | {"litter": "litter", "soil": "soil", "understorey": "living"}).items():
        yield Quantity(f"carbon_{part}", "t C", Kind.STOCK, "explain.carbon", pool, part)


def _dead_wood() -> Iterator[Quantity]:
    def own(name: str, unit: str, *columns: str) -> Quantity:
        return Quantity(name, unit, Kind.STOCK, "explain.dead_wood_parts", "dead_wood", name, columns=columns)

    yield own("volume_dead_wood", "m3", *(f"{column}_m3" for column in COMPONENTS.values()))
    yield from (own(f"volume_dead_wood_{name}", "m3", f"{column}_m3") for name, column in COMPONENTS.items())
    yield from (own(f"carbon_dead_wood_{name}", "t C", column) for name, column in COMPONENTS.items())


def _drained() -> Iterator[Quantity]:
    units = {"area_drained": "ha", "drained_carbon": "t C/yr", "drained_ch4": "t/yr", "drained_n2o": "t/yr"}
    for name, unit in units.items():
        yield Quantity(name, unit, Kind.DRAINED, "methods.equation_drained", land=MANAGED)
    yield Quantity(
        "budget_organic_soil",
        "t C/yr",
        Kind.DRAINED,
        "methods.equation_drained",
        land=MANAGED,
        is_published=False,
    )


def _budgets() -> Iterator[Quantity]:
    def yearly(name: str, kind: Kind, pool: str, part: str, is_signed: bool) -> Quantity:
        return Quantity(name, "t C/yr", kind, f"methods.equation_{kind}", pool, part, is_signed)

    for pool in POOLS:
        yield yearly(f"stock_change_{pool}", Kind.STOCK_CHANGE, pool, "net", True)
        for part in ("area_effect", "per_hectare_effect"):
            yield yearly(f"stock_change_{pool}_{part}", Kind.STOCK_CHANGE, pool, part, True)
    for pool in POOLS:
        for part in ("gain", *LOSSES["flows"], *(COHORT_FLOWS if pool == "dead_wood" else ()), "net"):
            is_signed = part in ("gain", "net") or pool in LASTING_POOLS
            yield yearly(f"flows_{pool}_{part}", Kind.FLOWS, pool, part, is_signed)
    for part in ("gain", *LOSSES["gain_loss"], "net"):
        yield yearly(f"gain_loss_living_{part}", Kind.GAIN_LOSS, "living", part, part in ("gain", "net"))
    for pool in POOLS[1:]:
        yield yearly(f"build_up_{pool}", Kind.BUILD_UP, pool, "", pool == "soil")
    yield yearly("decay_on_burns", Kind.FLOWS, "dead_wood", "decay_on_burns", False)


def _reported() -> Iterator[Quantity]:
    parts = [(pool, pool, "net") for pool in POOLS] + [(part, "living", part) for part in ("gain", "loss")]
    for name, pool, part in parts:
        yield Quantity(f"budget_{name}", "t C/yr", Kind.REPORTED, "", pool, part, True, is_published=False)
    yield Quantity("area_burnt", "ha/yr", Kind.FIRES, "methods.equation_fires")

    def total(name: str, is_published: bool = True) -> Quantity:
        return Quantity(name, "t/yr", Kind.TOTAL, f"explain.{name}", "", "", True, MANAGED, is_published)

    def gas(name: str, equation: str = "methods.equation_fires") -> Quantity:
        return Quantity(name, "t/yr", Kind.FIRES, equation, land=MANAGED)

    yield total("budget_co2", is_published=False)
    yield from (
        total("net_co2"),
        gas("fire_co2", "explain.fire_co2"),
        *(gas(name)._replace(kind=Kind.GAS) for name in ("ch4", "n2o")),
        total("net_co2e"),
    )
    yield from (gas("nox"), gas("co"))
    yield from (gas(name)._replace(is_published=False) for name in ("fire_ch4", "fire_n2o"))


QUANTITIES = {
    quantity.name: quantity
    for quantity in (*_stocks(), *_budgets(), *_reported(), *_drained(), *_dead_wood())
}
# The quantities of results.csv, in its order, with their units.
UNITS = {name: quantity.unit for name, quantity in QUANTITIES.items() if quantity.is_published}


def unit_of(quantity: str) -> str:
    return QUANTITIES[quantity].unit
