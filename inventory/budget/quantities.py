"""The forest's own quantities, each declared once. Those of the sources are declared in sources/."""

from collections.abc import Iterator
from enum import StrEnum, auto
from typing import NamedTuple

from inventory.land.classes import ALL_LAND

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


class Kind(StrEnum):
    """What calculates a quantity."""

    STOCK = auto()
    STOCK_CHANGE = auto()
    FLOWS = auto()
    GAIN_LOSS = auto()
    BUILD_UP = auto()
    REPORTED = auto()  # a part of the budget that goes into the CRT
    SOURCE = auto()  # one of sources/
    GAS = auto()  # CH₄ or N₂O of all the sources on forest land
    TOTAL = auto()


class Quantity(NamedTuple):
    """One thing that a run can report, such as `carbon_above` or `flows_living_fire`."""

    name: str
    unit: str
    kind: Kind
    # The key of the text that gives its equation.
    equation: str
    # One of POOLS, if it is about one.
    pool: str = ""
    # Which part of the pool's stock or budget it is, such as "above" or "gain".
    part: str = ""
    # Whether it is a balance, which may have either sign.
    is_signed: bool = False
    # The land that it covers, unless a view is asked for.
    land: str = ALL_LAND
    # Whether it has rows in results.csv.
    is_published: bool = True
    # For dead wood by volume or by its parts: the factors that add up to it.
    columns: tuple[str, ...] = ()
    # The entry of terms.yaml that is its label, if that is not the one of its name.
    label: str = ""
    # Whether only the whole party has it, and no territory.
    is_of_party: bool = False
    # The name of its source, which the catalogue fills in.
    source: str = ""


def _stocks() -> Iterator[Quantity]:
    def dry_mass(pool: str, part: str) -> Quantity:
        return Quantity(f"biomass_{part}", "t", Kind.STOCK, "explain.biomass", pool=pool, part=part)

    def carbon(pool: str, part: str) -> Quantity:
        return Quantity(f"carbon_{part}", "t C", Kind.STOCK, "explain.carbon", pool=pool, part=part)

    yield Quantity("area", "ha", Kind.STOCK, "explain.sum")
    yield Quantity("closing_area", "ha", Kind.STOCK, "explain.closing_area", is_published=False)
    yield Quantity("growing_stock", "m3", Kind.STOCK, "explain.sum")
    yield dry_mass("living", "above")
    yield dry_mass("living", "below")
    yield dry_mass("dead_wood", "dead_wood")
    yield Quantity("carbon_living", "t C", Kind.STOCK, "explain.carbon", pool="living", is_published=False)
    yield carbon("living", "above")
    yield carbon("living", "below")
    yield carbon("dead_wood", "dead_wood")
    yield carbon("litter", "litter")
    yield carbon("soil", "soil")
    yield carbon("living", "understorey")


def _budgets() -> Iterator[Quantity]:
    def yearly(name: str, kind: Kind, pool: str, part: str, *, is_signed: bool) -> Quantity:
        equation = f"methods.equation_{kind}"
        return Quantity(name, "t C/yr", kind, equation, pool=pool, part=part, is_signed=is_signed)

    for pool in POOLS:
        yield yearly(f"stock_change_{pool}", Kind.STOCK_CHANGE, pool, "net", is_signed=True)
        for part in ("area_effect", "per_hectare_effect"):
            yield yearly(f"stock_change_{pool}_{part}", Kind.STOCK_CHANGE, pool, part, is_signed=True)

    for pool in POOLS:
        parts = ["gain", *LOSSES["flows"]]
        if pool == "dead_wood":
            parts += COHORT_FLOWS
        for part in (*parts, "net"):
            is_signed = part in ("gain", "net") or pool in LASTING_POOLS
            yield yearly(f"flows_{pool}_{part}", Kind.FLOWS, pool, part, is_signed=is_signed)

    for part in ("gain", *LOSSES["gain_loss"], "net"):
        is_signed = part in ("gain", "net")
        yield yearly(f"gain_loss_living_{part}", Kind.GAIN_LOSS, "living", part, is_signed=is_signed)

    yield yearly("build_up_dead_wood", Kind.BUILD_UP, "dead_wood", "", is_signed=False)
    yield yearly("build_up_litter", Kind.BUILD_UP, "litter", "", is_signed=False)
    # The previous use's soil may have held more than the forest's.
    yield yearly("build_up_soil", Kind.BUILD_UP, "soil", "", is_signed=True)
    yield yearly("decay_on_burns", Kind.FLOWS, "dead_wood", "decay_on_burns", is_signed=False)


def _reported_budget() -> Iterator[Quantity]:
    """The parts of whichever budget goes into the CRT."""

    def reported(name: str, pool: str, part: str) -> Quantity:
        return Quantity(
            name,
            "t C/yr",
            Kind.REPORTED,
            equation="",
            pool=pool,
            part=part,
            is_signed=True,
            is_published=False,
        )

    for pool in POOLS:
        yield reported(f"budget_{pool}", pool, "net")
    yield reported("budget_gain", "living", "gain")
    yield reported("budget_loss", "living", "loss")


def _parts_of_dead_wood() -> Iterator[Quantity]:
    def dead_wood(name: str, unit: str, columns: list[str]) -> Quantity:
        equation = "explain.dead_wood_parts"
        return Quantity(name, unit, Kind.STOCK, equation, pool="dead_wood", part=name, columns=tuple(columns))

    yield dead_wood("volume_dead_wood", "m3", [f"{column}_m3" for column in COMPONENTS.values()])
    for component, column in COMPONENTS.items():
        yield dead_wood(f"volume_dead_wood_{component}", "m3", [f"{column}_m3"])
    for component, column in COMPONENTS.items():
        yield dead_wood(f"carbon_dead_wood_{component}", "t C", [column])


FOREST_QUANTITIES = {
    quantity.name: quantity
    for quantity in (*_stocks(), *_budgets(), *_reported_budget(), *_parts_of_dead_wood())
}
