"""The units of a table's figures: as it states them, or as the user does."""

import itertools

from inventory.errors import refusal
from inventory.messages import message, said, sentences
from inventory.reference.plausible import POSSIBLE_M3_HA
from inventory.reference.vocabulary import UNITS
from inventory.register.tables.facts import Facts
from inventory.register.tables.words.measures import quantity_of
from inventory.register.tables.words.units import AREA, PER_HECTARE, VOLUME, stated_unit

Pair = tuple[str | None, str | None]
_USUAL = ("ha", "kha", "mha"), ("m3", "thousand_m3", "million_m3")
_OF_STAND_EXPORTS = ("tens_m3", "hundreds_m3")


def unit_stated(facts: Facts, measure: str) -> str | None:
    """The unit in a measure's heading, else in the title, a footnote or the cover."""
    table, quantity = facts.table, quantity_of(measure) or ""
    if measure in facts.figures and facts.figures[measure].unit:
        return facts.figures[measure].unit
    stubs = [column.heading for column in table.columns if column.field or not column.index]
    groups = [*table.titles, stubs, table.notes, table.reading.cover]
    return next(filter(None, (stated_unit(quantity, texts) for texts in groups)), None)


def scale_of(facts: Facts, measure: str) -> float | None:
    """The multiplier to ha or m³ of a measure that stands alone."""
    source, quantity = facts.table.reading.source, quantity_of(measure)
    if quantity not in (AREA, VOLUME):
        return per_hectare_scale(facts, None) if quantity == PER_HECTARE and "stock_m3_ha" in facts else 1.0
    unit = unit_stated(facts, measure) or (source.area_unit if quantity == AREA else source.stock_unit)
    return UNITS[unit] if unit else None


def per_hectare_scale(facts: Facts, stock_unit: str | None) -> float:
    """Stock per hectare with no unit of its own is in tens of m³ where the stock is, and never in thousands."""
    own = facts.figures["stock_m3_ha"].unit
    unit = own or stock_unit or unit_stated(facts, "stock_m3") or facts.table.reading.source.stock_unit
    return UNITS[unit] if unit in _OF_STAND_EXPORTS and unit else 1.0


def choose_units(
    facts: Facts, stated: Pair, printed: tuple[float, float], lists_stands: bool
) -> tuple[str, str]:
    """The units of area and stock. The file's win, unless they are impossible and the user's are not."""
    reading, place, (area, stock) = facts.table.reading, facts.table.place(), printed
    given = reading.source.area_unit, reading.source.stock_unit

    def m3_ha(pair: Pair) -> float:
        return stock * UNITS[pair[1] or ""] / (area * UNITS[pair[0] or ""])

    def possible(pair: Pair) -> bool:
        return not (area and stock) or POSSIBLE_M3_HA[0] <= m3_ha(pair) <= POSSIBLE_M3_HA[1]

    def remedy(known: Pair) -> str:
        usual: list[Pair] = [pair for pair in itertools.product(*_USUAL) if possible(pair)]
        fits = [
            pair for pair in usual if known[0] in (None, pair[0]) and known[1] in (None, pair[1])
        ] or usual
        if not fits:
            return said("refusals.no_pair_of_units_fits")
        if not (area and stock):
            return said("refusals.give_area_unit_and_stock_unit")
        listed = "; ".join(f"--area-unit {pair[0]} --stock-unit {pair[1]}" for pair in fits)
        text = said("refusals.these_pairs_would_fit", listed=listed)
        may_be_tens = fits[0] == ("ha", "m3") and (lists_stands or m3_ha(fits[0]) < 60)
        tens = said("refusals.if_the_stock_is_in_tens")
        return sentences(
            text, said("refusals.that_makes_m3_ha", m3_ha=m3_ha(fits[0])), tens if may_be_tens else ""
        )

    by_file, by_user = (
        (stated[0] or given[0], stated[1] or given[1]),
        (given[0] or stated[0], given[1] or stated[1]),
    )
    if None in by_file:
        missing = "_".join(name for name, unit in zip(("area", "stock"), by_file, strict=True) if not unit)
        raise refusal(place, said(f"refusals.no_unit_{missing}"), remedy(by_file))
    pair = by_file if possible(by_file) else by_user
    if not possible(pair):
        cause = said("refusals.impossible_units", area=pair[0], stock=pair[1], m3_ha=m3_ha(pair))
        raise refusal(place, cause, remedy((None, None)))
    if by_file != by_user:
        unused = by_user if pair == by_file else by_file
        reading.remark(
            "warning", place, message("audit.units_conflict", used=list(pair), unused=list(unused))
        )
    return pair[0] or "", pair[1] or ""
