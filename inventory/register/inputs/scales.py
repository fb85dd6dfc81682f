"""The units of a table's figures: as it states them, or as the user does."""

import itertools
from dataclasses import dataclass
from typing import NamedTuple

from inventory.errors import refusal
from inventory.messages import message, said, sentences
from inventory.reference.plausible import POSSIBLE_M3_HA
from inventory.reference.vocabulary import UNITS
from inventory.register.tables.facts import Facts
from inventory.register.tables.words.measures import quantity_of
from inventory.register.tables.words.units import AREA, PER_HECTARE, VOLUME, stated_unit

# The unit of area and that of stock. None is one that is not known.
Pair = tuple[str | None, str | None]
_USUAL_FOR_AREA = ("ha", "kha", "mha")
_USUAL_FOR_STOCK = ("m3", "thousand_m3", "million_m3")
_OF_STAND_EXPORTS = ("tens_m3", "hundreds_m3")
# A forest with less than this may well be one whose stock is in tens of m³.
_LOW_M3_HA = 60


def unit_stated(facts: Facts, measure: str) -> str | None:
    """The unit that a table gives a measure: in its heading, else in the title, a footnote or the cover."""
    if measure in facts.figures and facts.figures[measure].unit:
        return facts.figures[measure].unit
    table = facts.table
    headings_of_labels = [column.heading for column in table.columns if column.field or column.index == 0]
    for texts in [*table.titles, headings_of_labels, table.notes, table.reading.cover]:
        if unit := stated_unit(quantity_of(measure) or "", texts):
            return unit
    return None


def scale_of(facts: Facts, measure: str) -> float | None:
    """The multiplier to ha or m³ of a measure that stands alone; None if it needs a unit and has none."""
    quantity = quantity_of(measure)
    if quantity == PER_HECTARE and "stock_m3_ha" in facts:
        return per_hectare_scale(facts, None)
    if quantity not in (AREA, VOLUME):
        return 1.0
    source = facts.table.reading.source
    given = source.area_unit if quantity == AREA else source.stock_unit
    unit = unit_stated(facts, measure) or given
    return UNITS[unit] if unit else None


def per_hectare_scale(facts: Facts, stock_unit: str | None) -> float:
    """The multiplier to m³/ha of a table's stock per hectare.

    With no unit in its heading, it is in tens of m³ where the stock is, and never in thousands.
    """
    unit = (
        facts.figures["stock_m3_ha"].unit
        or stock_unit
        or unit_stated(facts, "stock_m3")
        or facts.table.reading.source.stock_unit
    )
    return UNITS[unit] if unit in _OF_STAND_EXPORTS else 1.0


class _Units(NamedTuple):
    area: str | None = None
    stock: str | None = None

    def or_else(self, other: "_Units") -> "_Units":
        return _Units(self.area or other.area, self.stock or other.stock)

    def agrees_with(self, known: "_Units") -> bool:
        return known.area in (None, self.area) and known.stock in (None, self.stock)


@dataclass(frozen=True)
class _Printed:
    """A table's area and stock in its printed units, which tell what units are possible."""

    area: float
    stock: float
    lists_stands: bool

    @property
    def has_both(self) -> bool:
        return bool(self.area and self.stock)

    def m3_ha(self, units: _Units) -> float:
        assert units.area and units.stock
        return self.stock * UNITS[units.stock] / (self.area * UNITS[units.area])

    def is_possible_in(self, units: _Units) -> bool:
        lowest, highest = POSSIBLE_M3_HA
        return not self.has_both or lowest <= self.m3_ha(units) <= highest

    def remedy(self, known: _Units) -> str:
        """What to tell the user: the usual units that would fit, with the `known` ones if any does."""
        if not self.has_both:
            return said("refusals.give_area_unit_and_stock_unit")
        usual = itertools.starmap(_Units, itertools.product(_USUAL_FOR_AREA, _USUAL_FOR_STOCK))
        possible = [units for units in usual if self.is_possible_in(units)]
        if not possible:
            return said("refusals.no_pair_of_units_fits")
        fitting = [units for units in possible if units.agrees_with(known)] or possible
        listed = "; ".join(f"--area-unit {units.area} --stock-unit {units.stock}" for units in fitting)
        m3_ha = self.m3_ha(fitting[0])
        advice = [
            said("refusals.these_pairs_would_fit", listed=listed),
            said("refusals.that_makes_m3_ha", m3_ha=m3_ha),
        ]
        may_be_tens = fitting[0] == _Units("ha", "m3") and (self.lists_stands or m3_ha < _LOW_M3_HA)
        if may_be_tens:
            advice.append(said("refusals.if_the_stock_is_in_tens"))
        return sentences(*advice)


def choose_units(
    facts: Facts, stated: Pair, printed: tuple[float, float], lists_stands: bool
) -> tuple[str, str]:
    """Takes the units that a table states, and its area and stock as printed. Returns the units of the two.

    The file's win, unless they are impossible and the user's are not. Missing or impossible units are refused.
    """
    reading, place = facts.table.reading, facts.table.place()
    figures = _Printed(*printed, lists_stands)
    in_file = _Units(*stated)
    given = _Units(reading.source.area_unit, reading.source.stock_unit)
    by_file, by_user = in_file.or_else(given), given.or_else(in_file)
    if None in by_file:
        missing = "_".join(measure for measure, unit in by_file._asdict().items() if not unit)
        raise refusal(place, said(f"refusals.no_unit_{missing}"), figures.remedy(by_file))
    used, unused = (by_file, by_user) if figures.is_possible_in(by_file) else (by_user, by_file)
    if not figures.is_possible_in(used):
        cause = said("refusals.impossible_units", area=used.area, stock=used.stock, m3_ha=figures.m3_ha(used))
        raise refusal(place, cause, figures.remedy(_Units()))
    if used != unused:
        reading.remark(
            "warning", place, message("audit.units_conflict", used=list(used), unused=list(unused))
        )
    assert used.area and used.stock
    return used.area, used.stock
