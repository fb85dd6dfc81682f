"""Stand-level exports: rows that continue a stand, and land that carries none. A stand's first row is its head."""

from dataclasses import replace

import numpy as np

from inventory.arrays import Array, sum_by
from inventory.messages import message
from inventory.register import rounding
from inventory.register.tables.facts import GIVEN, Facts, Figures, State
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.words.meanings import PARTS, Land
from inventory.register.tables.words.measures import UNSTOCKED

_STAND_FIELDS = {"stand", "storey", "share", "composition"}
_OF_DOMINANT_SPECIES = {"species", "age", "age_class", "age_group", "age_code", "site_class", "stocking"}
_STOCKS = ("stock_m3", "stock_m3_ha")


def lists_stands(facts: Facts) -> bool:
    """Whether a table lists stands one by one, and is no table of sums."""
    return not facts.table.is_wide and not _STAND_FIELDS.isdisjoint(facts.table.says)


def with_stands_joined(facts: Facts) -> Facts:
    """The facts with one entry for each stand.

    Further storeys and the species of a mixture add their stock to the stand's, under its dominant species.
    """
    if facts.table.is_wide or "area_ha" not in facts.figures:
        return facts
    if not lists_stands(facts) and not facts.table.grid.merges:
        return facts
    if "composition" in facts.table.says:
        _drop_means_of_quarters(facts)
    facts = _without_stock_by_species(facts)
    continues = _rows_that_continue_a_stand(facts)
    if not continues.any():
        return facts
    facts.mark(continues, Fate.TOTAL)
    return _Stands(facts, continues).joined()


def _drop_means_of_quarters(facts: Facts) -> None:
    """A quarter's total may give its mean composition and age, and is still of all species and ages."""
    is_total_of_quarter = facts.is_called_total() & facts.has("quarter")
    for name in facts.facets.keys() & _OF_DOMINANT_SPECIES:
        facts.facets[name] = facts[name].with_label(is_total_of_quarter, None)


def _without_stock_by_species(facts: Facts) -> Facts:
    """Columns may share a stand's stock out among its species. They are parts of it, and no input."""
    if "subset" not in facts.across:
        return facts
    is_part = facts.has("subset")
    if not is_part.any():
        return facts
    facts.mark(is_part, Fate.NO_INPUT)
    return facts.take(~is_part)


def _last_flagged(flags: Array) -> Array:
    """For each position, the nearest flagged one at or before it; 0 if there is none."""
    last: Array = np.maximum.accumulate(np.where(flags, np.arange(len(flags)), 0))
    return last


def _rows_that_continue_a_stand(facts: Facts) -> Array:
    """Flags rows under a merged area, rows of the same stand with no area, and rows that repeat it with its area."""
    area, rows = facts.figures["area_ha"], facts.rows
    is_merged = facts.table.grid.merged_down(int(area.column[0]), rows) != rows
    is_total = facts.is_called_total()
    follows_plain_row = ~is_total & np.append(False, ~is_total[:-1])
    if not lists_stands(facts):
        return np.asarray(is_merged & follows_plain_row)
    has_area_above = np.diff(area.value, prepend=np.nan) == 0
    repeats_area = facts.has("stand") & _describes_other_trees_than_above(facts) & has_area_above
    has_no_area = area.are(State.EMPTY) | ((area.value == 0) & facts.has("storey", "stand"))
    is_same_stand = _is_in_place_of_row_above(facts) & (has_no_area | repeats_area)
    continues: Array = follows_plain_row & (is_merged | is_same_stand)
    is_repeated = continues & repeats_area
    if (is_repeated & ~is_merged).any():
        text = message("audit.stand_repeated", count=int(is_repeated.sum()))
        facts.table.reading.remark("warning", facts.first_place(is_repeated, "area_ha"), text)
    return continues


def _is_in_place_of_row_above(facts: Facts) -> Array:
    """Flags the rows that name no other year, territory or stand than the last one named."""
    is_same = np.ones(len(facts), bool)
    for name in facts.facets.keys() & {"year", "region", "enterprise", *PARTS}:
        codes, is_stated = facts[name].compact().codes, facts[name].is_stated()
        last_stated_above = np.append(0, _last_flagged(is_stated)[:-1])
        is_same &= ~is_stated | (codes == codes[last_stated_above])
    return is_same


def _describes_other_trees_than_above(facts: Facts) -> Array:
    differs = facts.flags()
    for name in facts.facets.keys() & {"species", "storey", "age"}:
        differs |= np.diff(facts[name].compact().codes, prepend=0) != 0
    return differs


def _is_named_unstocked(facts: Facts) -> Array:
    return facts["land"].is_among(UNSTOCKED)


class _Stands:
    """The rows of a list, grouped into stands. `heads` has an item for each stand, and other arrays for each row."""

    def __init__(self, facts: Facts, continues: Array) -> None:
        self.facts = facts
        self.continues = continues
        self.heads = np.flatnonzero(~continues)
        self.stand_of_row = np.cumsum(~continues) - 1
        self.head_of_row = self.heads[self.stand_of_row]
        self.is_in_first_storey = self._first_storey()

    def joined(self) -> Facts:
        facts = self.facts
        joined = facts.take(self.heads)
        dominant_rows = self._dominant_rows()
        for name in facts.facets.keys() & _OF_DOMINANT_SPECIES:
            joined.facets[name] = facts[name].take(self._rows_that_give(name, dominant_rows))
        for name in facts.figures.keys() & _STOCKS:
            joined.figures[name] = self._whole_stock(name, joined.figures[name])
        return joined

    def _sum_by_stand(self, per_row: Array) -> Array:
        return sum_by(self.stand_of_row, per_row, len(self.heads))

    def _first_storey(self) -> Array:
        """Flags the rows in the storey of their head. A row that names no storey is in that of the row above."""
        storeys, names_storey = self.facts["storey"].compact().codes, self.facts.has("storey")
        storey_of_row = storeys[_last_flagged(names_storey | ~self.continues)]
        is_first: Array = (storey_of_row == storeys[self.head_of_row]) | ~names_storey[self.head_of_row]
        return is_first

    def _dominant_rows(self) -> Array:
        """For each stand, the row with the largest share of the first storey. Of equal ones, the first."""
        if "share" not in self.facts:
            return self.heads
        shares = np.nan_to_num(self.facts.numbers("share", lenient=True))
        by_stand_and_share = np.lexsort((-shares * self.is_in_first_storey, self.stand_of_row))
        return np.where(shares[self.heads] > 0, by_stand_and_share[self.heads], self.heads)

    def _rows_that_give(self, facet: str, dominant_rows: Array) -> Array:
        """For each stand, the row whose label it takes: the dominant one, or else its head.

        A head with no species holds only the stand's area, and then the first row that has the label gives it.
        """
        has_label = self.facts.has(facet)
        is_under_bare_head = ~self.facts.has("species")[self.head_of_row]
        last_to_first = np.flatnonzero(has_label & is_under_bare_head)[::-1]
        rows = self.heads.copy()
        rows[self.stand_of_row[last_to_first]] = last_to_first
        return np.where((dominant_rows != self.heads) & has_label[dominant_rows], dominant_rows, rows)

    def _whole_stock(self, measure: str, of_heads: Figures) -> Figures:
        """Each stand's stock over all of its rows, whose fates are marked."""
        facts, figures = self.facts, self.facts.figures[measure]
        is_unstocked = _is_named_unstocked(facts)
        is_aside = is_unstocked | is_unstocked[self.head_of_row]
        adds = self.continues & ~is_aside & ~self._rows_that_restate(measure)
        facts.mark(adds, Fate.COUNTED, [measure])
        facts.mark(self.continues & is_aside, Fate.NO_INPUT, [measure])
        is_counted = (adds | ~self.continues) & figures.are(State.GIVEN)
        term_counts = self._sum_by_stand(is_counted)
        stocks = self._sum_by_stand(np.where(is_counted, figures.value, 0))
        return replace(
            of_heads,
            value=np.where(term_counts > 0, stocks, np.nan),
            state=np.where(term_counts > 0, np.int8(GIVEN), of_heads.state),
            halves=figures.half_digit() * np.maximum(term_counts, 1),
        )

    def _rows_that_restate(self, measure: str) -> Array:
        """Flags the rows that only say the head's stock again: they repeat it, or share it out among its species."""
        facts, head = self.facts, self.head_of_row
        stocks = np.nan_to_num(facts.figures[measure].value)
        species = facts["species"].compact().codes
        is_member = self.continues & self.is_in_first_storey
        names_species_of_head = self._sum_by_stand(is_member & (species == species[head])) > 0
        halves = facts.figures[measure].half_digit() * (1 + self._sum_by_stand(is_member))
        adds_up = rounding.nearly_agree(stocks[self.heads], self._sum_by_stand(stocks * is_member), halves)
        shares_it_out = is_member & (names_species_of_head & adds_up)[self.stand_of_row]

        shares = facts["share"].compact().codes
        is_even_mixture = facts.has("share") & (shares == shares[head])
        has_area = facts.figures["area_ha"].value > 0
        repeats_it = has_area & (stocks == stocks[head]) & ~is_even_mixture
        restates: Array = shares_it_out | repeats_it
        return restates


def unstocked_land(facts: Facts) -> Array:
    """Flags the roads, bogs, cutovers and unclosed plantings that an export lists among the stands."""
    if not facts.facets.keys() & {"land", "strange_land"} and not lists_stands(facts):
        return facts.flags()
    has_stock = np.any([facts.figures[name].value > 0 for name in facts.figures.keys() & _STOCKS], axis=0)
    has_species = facts.has("species", "species_group")
    is_named = _is_named_unstocked(facts)
    is_all_land = facts["land"].is_among((Land.WHOLE, Land.FOREST)) & ~has_species & ~facts.has("stand")
    may_be_unstocked = ~facts.is_called_total() & ~is_named & ~has_stock
    is_bare = may_be_unstocked & ~has_species & facts.has("stand", "strange_land")
    is_strange = may_be_unstocked & ~is_bare & facts.has("strange_land")
    _warn_of_land(facts, is_named & has_stock, "audit.unstocked_with_stock")
    _warn_of_land(facts, is_bare, "audit.bare_land")
    _warn_of_land(facts, is_strange, "audit.strange_land")
    is_unstocked: Array = is_named | is_bare | is_all_land
    return is_unstocked


def _warn_of_land(facts: Facts, where: Array, key: str) -> None:
    if where.any():
        first = int(np.argmax(where))
        text = message(key, count=int(where.sum()), text=facts["strange_land"].at(first) or "")
        facts.table.reading.remark("warning", facts.place(first), text)
