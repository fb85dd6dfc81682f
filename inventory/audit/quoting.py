"""A figure as its form has it: under its own labels, and in its own units."""

from inventory.messages import Message, message
from inventory.reference.vocabulary import AREA_UNITS, STOCK_UNITS
from inventory.register.given.terms import AREA, VOLUME, quantity_of
from inventory.register.stated import Number

_OF_STANDS = {"area_ha": "area", "stock_m3": "stock", "increment": "increment_m3"}
_UNITS: dict[str, dict[str, float]] = {AREA: AREA_UNITS, VOLUME: STOCK_UNITS}


def measure_of(name: str) -> str:
    """Tables by species and lists by territory name the area and the stock differently."""
    return _OF_STANDS.get(name, name)


def unit_of(measure: str, scale: float | None) -> str:
    """Empty if the table does not say."""
    quantity = {"area": AREA, "stock": VOLUME}.get(measure) or quantity_of(measure)
    return next((name for name, own in _UNITS.get(quantity or "", {}).items() if own == scale), "")


def amount(value: float, measure: str, scale: float | None) -> Message:
    """`value` is in the printed unit."""
    return message("findings.amount", value=value, unit=unit_of(measure, scale))


def subject(number: Number) -> Message:
    headings = [*number.about.headings, measure_of(number.measure)]
    return message("findings.subject", label=number.about.label, headings=headings)
