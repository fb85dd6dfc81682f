"""The sources, and every quantity that a run can report."""

from collections.abc import Iterator
from contextlib import contextmanager

from inventory.budget.quantities import FOREST_QUANTITIES, Quantity
from inventory.messages import with_texts
from inventory.sources.deforestation.source import Deforestation
from inventory.sources.drained_soils import DrainedSoils
from inventory.sources.fires.source import Wildfires
from inventory.sources.source import Source
from inventory.sources.totals import TOTALS
from inventory.sources.wood_products.source import WoodProducts

SOURCES: list[type[Source]] = [Wildfires, DrainedSoils, Deforestation, WoodProducts]
QUANTITIES: dict[str, Quantity] = {}
# The quantities of results.csv, in its order, with their units.
UNITS: dict[str, str] = {}
# In results.csv these lead the gases. The parts of dead wood come last of all.
_LEADING_GASES = ("area_burnt", "net_co2", "fire_co2", "ch4", "n2o", "net_co2e")


def unit_of(quantity: str) -> str:
    return QUANTITIES[quantity].unit


def label_of(quantity: str) -> str:
    """Its entry of terms.yaml."""
    return QUANTITIES[quantity].label or quantity


@contextmanager
def with_source(source: type[Source]) -> Iterator[None]:
    """Runs inside the block have one more source."""
    SOURCES.append(source)
    _list_quantities()
    try:
        with with_texts(source.texts):
            yield
    finally:
        SOURCES.remove(source)
        _list_quantities()


def _list_quantities() -> None:
    beside_forest = {
        quantity.name: quantity._replace(source=source.name)
        for source in SOURCES
        for quantity in source.quantities
    } | {total.name: total for total in TOTALS}
    QUANTITIES.clear()
    QUANTITIES.update(
        (name, quantity) for name, quantity in FOREST_QUANTITIES.items() if not quantity.columns
    )
    QUANTITIES.update((name, beside_forest[name]) for name in _LEADING_GASES)
    QUANTITIES.update(beside_forest | FOREST_QUANTITIES)
    UNITS.clear()
    UNITS.update((name, quantity.unit) for name, quantity in QUANTITIES.items() if quantity.is_published)


_list_quantities()
