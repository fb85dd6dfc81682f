"""Stand-level exports: rows that continue a stand, and land that carries none."""

from dataclasses import replace

import numpy as np

from inventory.arrays import Array, sum_by
from inventory.messages import message
from inventory.register import rounding
from inventory.register.tables.facts import EMPTY, GIVEN, Facts
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.words.meanings import PARTS
from inventory.register.tables.words.measures import UNSTOCKED

_STAND_FIELDS = {"stand", "storey", "share", "composition"}
_OF_FIRST_SPECIES = {"species", "age", "age_class", "age_group", "age_code", "site_class", "stocking"}
_STOCKS = ("stock_m3", "stock_m3_ha")


def lists_stands(facts: Facts) -> bool:
    return not facts.table.is_wide and not _STAND_FIELDS.isdisjoint(facts.table.says)


def with_stands_joined(facts: Facts) -> Facts:
    """Further storeys and the species of a mixture add their stock to the stand's first row, under its species."""
    if (
        facts.table.is_wide
        or "area_ha" not in facts.figures
        or not (lists_stands(facts) or facts.table.grid.merges)
    ):
        return facts
    if "composition" in facts.table.says:  # a quarter's total may give its mean composition and age
        for name in facts.facets.keys() & _OF_FIRST_SPECIES:
            facts.facets[name] = facts[name].with_label(facts.is_called_total() & facts.has("quarter"), None)
    is_part = facts.has("subset") if "subset" in facts.across else np.zeros(len(facts), bool)
    if is_part.any():  # the stock by species, which is a part of the stand's
        facts.mark(is_part, Fate.NO_INPUT)
        facts = facts.take(~is_part)
    continues = _continuing(facts)
    if not continues.any():
        return facts
    stand, heads = np.cumsum(~continues) - 1, np.flatnonzero(~continues)
    is_aside = facts["land"].where(lambda land: land in UNSTOCKED)
    facts.mark(continues, Fate.TOTAL)
    joined, dominant = facts.take(heads), _dominant_rows(facts, stand, heads)
    for name in facts.facets.keys() & _OF_FIRST_SPECIES:  # the first row may hold only the stand's area
        holder, stated = (
            heads.copy(),
            np.flatnonzero(facts.has(name) & ~facts.has("species")[heads][stand])[::-1],
        )
        holder[stand[stated]] = stated
        holder = np.where((dominant != heads) & facts.has(name)[dominant], dominant, holder)
        joined.facets[name] = facts[name].take(holder)
    for name in facts.figures.keys() & _STOCKS:
        own = facts.figures[name]
        adds = continues & ~is_aside & ~is_aside[heads][stand] & ~_restating(facts, name, stand, heads)
        facts.mark(adds, Fate.COUNTED, [name])
        facts.mark(continues & (is_aside | is_aside[heads][stand]), Fate.NO_INPUT, [name])
        counted = (adds | ~continues) & (own.state == GIVEN)
        terms = sum_by(stand, counted, len(heads))
        joined.figures[name] = replace(
            joined.figures[name],
            value=np.where(terms > 0, sum_by(stand, np.where(counted, own.value, 0), len(heads)), np.nan),
            state=np.where(terms > 0, np.int8(GIVEN), joined.figures[name].state),
            halves=own.half_digit() * np.maximum(terms, 1),
        )
    return joined


def _dominant_rows(facts: Facts, stand: Array, heads: Array) -> Array:
    """For each stand, the row with the largest share of the first storey. Of equal ones, the first."""
    if "share" not in facts:
        return heads
    shares = np.nan_to_num(facts.numbers("share", lenient=True))
    order = np.lexsort((-shares * _in_first_storey(facts, heads[stand]), stand))
    dominant: Array = np.where(shares[heads] > 0, order[heads], heads)
    return dominant


def _in_first_storey(facts: Facts, head: Array) -> Array:
    places, storey = np.arange(len(facts)), facts["storey"].compact().codes
    last = np.maximum.accumulate(np.where(facts.has("storey") | (head == places), places, 0))
    is_first: Array = (storey[last] == storey[head]) | ~facts.has("storey")[head]
    return is_first


def _continuing(facts: Facts) -> Array:
    """Rows with no area and no stand of their own, and rows that repeat the stand above with its area."""
    area, rows = facts.figures["area_ha"], facts.rows
    is_merged = facts.table.grid.merged_down(int(area.column[0]), rows) != rows
    is_total = facts.is_called_total()
    follows = ~is_total & np.append(False, ~is_total[:-1])
    if not lists_stands(facts):
        return np.asarray(is_merged & follows)
    is_same = np.ones(len(facts), bool)
    for name in facts.facets.keys() & {"year", "region", "enterprise", *PARTS}:
        codes, is_stated = facts[name].compact().codes, facts[name].is_stated()
        last = np.maximum.accumulate(np.where(is_stated, np.arange(len(facts)), 0))
        is_same &= ~is_stated | (codes == codes[np.append(0, last[:-1])])
    differs = np.zeros(len(facts), bool)
    for name in facts.facets.keys() & {"species", "storey", "age"}:
        differs |= np.diff(facts[name].compact().codes, prepend=0) != 0
    repeats = facts.has("stand") & differs & (np.diff(area.value, prepend=np.nan) == 0)
    has_no_area = (area.state == EMPTY) | ((area.value == 0) & (facts.has("storey") | facts.has("stand")))
    continues: Array = follows & (is_merged | (is_same & (has_no_area | repeats)))
    if (continues & repeats & ~is_merged).any():
        place = facts.place(np.argmax(continues & repeats), "area_ha")
        facts.table.reading.remark(
            "warning", place, message("audit.stand_repeated", count=int((continues & repeats).sum()))
        )
    return continues


def _restating(facts: Facts, measure: str, stand: Array, heads: Array) -> Array:
    """Rows that only say the first row's stock again: they repeat it, or they share it out among all of its species."""
    values, head = np.nan_to_num(facts.figures[measure].value), heads[stand]
    species = facts["species"].compact().codes
    is_below = (head != np.arange(len(facts))) & _in_first_storey(facts, head)
    names_first = sum_by(stand, is_below & (species == species[head]), len(heads)) > 0
    shared = sum_by(stand, values * is_below, len(heads))
    halves = facts.figures[measure].half_digit() * (1 + sum_by(stand, is_below, len(heads)))
    is_shared_out = names_first & rounding.nearly_agree(values[heads], shared, halves)
    has_area = facts.figures["area_ha"].value > 0
    shares = facts["share"].compact().codes
    is_even_mixture = facts.has("share") & (shares == shares[head])
    is_repeated = has_area & (values == values[head]) & ~is_even_mixture
    restating: Array = (is_below & is_shared_out[stand]) | is_repeated
    return restating


def unstocked_land(facts: Facts) -> Array:
    """Roads, bogs, cutovers and unclosed plantings, which an export lists among the stands."""
    if not facts.facets.keys() & {"land", "strange_land"} and not lists_stands(facts):
        return np.zeros(len(facts), bool)
    reading, is_plain = facts.table.reading, ~facts.is_called_total()
    has_stock = np.any([facts.figures[name].value > 0 for name in facts.figures.keys() & _STOCKS], axis=0)
    has_species = facts.has("species", "species_group")
    is_named = facts["land"].where(lambda land: land in UNSTOCKED)
    is_all_land = (
        facts["land"].where(lambda land: land in ("whole", "forest")) & ~has_species & ~facts.has("stand")
    )
    is_bare = is_plain & ~is_named & ~has_species & ~has_stock & facts.has("stand", "strange_land")
    is_strange = is_plain & ~is_named & ~is_bare & facts.has("strange_land") & ~has_stock
    for key, where in (
        ("unstocked_with_stock", is_named & has_stock),
        ("bare_land", is_bare),
        ("strange_land", is_strange),
    ):
        if where.any():
            first = int(np.argmax(where))
            text = message(f"audit.{key}", count=int(where.sum()), text=facts["strange_land"].at(first) or "")
            reading.remark("warning", facts.place(first), text)
    unstocked: Array = is_named | is_bare | is_all_land
    return unstocked
