"""One figure of a measure for each territory of a list, and the sums that the list states of them."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from inventory.messages import message
from inventory.reference.vocabulary import COUNTRY
from inventory.register import rounding
from inventory.register.inputs.by_territory import listed_fellings
from inventory.register.inputs.overlap import by_sums
from inventory.register.inputs.overlap.listed_territories import Listed, subtotals
from inventory.register.inputs.overlap.loose_totals import LooseTotals
from inventory.register.inputs.overlap.nesting import Axis, Relation, Standing, nest
from inventory.register.inputs.overlap.scopes import Division
from inventory.register.inputs.overlap.table_sums import about_entry, stated_sums
from inventory.register.inputs.scales import scale_of
from inventory.register.inputs.title_scope import division_of
from inventory.register.stated import Number, StatedTable, Sum
from inventory.register.tables.facts import Facts, State
from inventory.register.tables.layout.fellings import CLEAR_PART
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.words.meanings import SUMMED
from inventory.register.tables.words.territories import is_above_region

_ALL = "all"
_CLASSES = ("species", "species_group", "age_group")


class Key(NamedTuple):
    """What a listed figure is of. The enterprise is empty for a whole region."""

    year: int
    region: str
    enterprise: str
    species: str = _ALL
    age_group: str = _ALL


@dataclass
class ListedFigure:
    """What a list gives for one key and measure. `entries` are those of `facts` that add up to it."""

    key: Key
    number: Number
    facts: Facts
    district: str
    is_subtotal: bool
    entries: list[int] = field(default_factory=list)
    # The regions that a district's figure adds up, with ";" between them, if the list has them all.
    members: str = ""
    # The part of the territory, such as a purpose or a species, that each entry is of.
    divisions: tuple[Division, ...] = ()

    def add(self, other: Number) -> None:
        self.number = self.number._replace(
            value=self.number.value + other.value, half=self.number.half + other.half
        )

    def subtract(self, other: Number) -> None:
        self.add(other._replace(value=-other.value))

    def multiply(self, scale: float) -> None:
        self.number = self.number._replace(value=self.number.value * scale, half=self.number.half * scale)


def is_time_of_regrowth(measure: str) -> bool:
    """Such a measure is in years: it is never zero, and has no totals."""
    return measure.startswith("regrowth")


def figures_of(facts: Facts, measure: str, by_class: bool) -> list[ListedFigure]:
    """One figure for each territory and year, and with `by_class` for each species and age group too.

    They are in the printed unit. The sums that the list states go to the audit.
    """
    given = facts.take(facts.figures[measure].are(State.GIVEN))
    if not len(given):
        return []
    if measure == "clearcut_ha" and "subset" in given:
        # Clear cuts are an "of which" among all fellings, but they are the whole of this measure.
        given.facets["subset"] = given["subset"].map(lambda subset: None if subset == CLEAR_PART else subset)
    is_harvest = measure == listed_fellings.HARVEST
    if is_harvest and not by_class:
        listed_fellings.settle_kinds(given)
    given.mark(slice(None), Fate.TOTAL, [measure])
    column = _ListedMeasure(given, measure, by_class)
    figures = column.figures()
    if not figures:
        column.leave_parts_unexplained()
    if not by_class:
        of_enterprises = [figure.entries for figure in figures if figure.key.enterprise]
        by_sums.warn_of_listed_total(given, of_enterprises, measure)
    of_title = division_of(given.table, has_felling=is_harvest)
    for figure in figures:
        divisions = {_division_of_entry(given, entry, of_title, measure): entry for entry in figure.entries}
        figure.divisions = tuple(divisions)
        if is_harvest and not figure.is_subtotal:
            listed_fellings.report_kinds_that_overlap(given, divisions)
    if not is_time_of_regrowth(measure):
        sums = column.sums() + _sums_of_territories(given, figures)
        sheet, scale = given.table.sheet, scale_of(given, measure)
        scales = {measure: scale} if scale else {}
        given.table.reading.gathered.stated.append(StatedTable(sheet.file, sheet.name, scales, sums))
    return figures


class _ListedMeasure:
    """The entries of a list that give a number for one measure."""

    def __init__(self, facts: Facts, measure: str, by_class: bool) -> None:
        self.facts = facts
        self.measure = measure
        self.by_class = by_class
        self.nesting = nest(facts, can_be_data=np.ones(len(facts), bool))
        self.keys = _keys_of(facts, by_class)
        self.is_called_total = facts.is_called_total()
        self.printed = facts.figures[measure]
        if self.printed.halves is None:
            self.printed.halves = self.printed.own_halves()
        self.halves = self.printed.halves

    def figures(self) -> list[ListedFigure]:
        """Entries of one key are added up if the list divides its territories. Otherwise each is a figure."""
        facts = self.facts
        is_divided = self._divides_territories()
        districts = facts["district"].values()
        found: dict[Key | int, ListedFigure] = {}
        for entry in self._entries_of_figures():
            key, number = self.keys[entry], self._number(entry)
            slot = key if is_divided else entry
            if slot in found:
                found[slot].add(number)
            else:
                found[slot] = ListedFigure(
                    key, number, facts, districts[entry] or "", self._is_subtotal(entry)
                )
            found[slot].entries.append(entry)
        return list(found.values())

    def _divides_territories(self) -> bool:
        dividing = {*SUMMED, *self.facts.across}
        if not self.by_class:
            dividing.update(_CLASSES)
        return bool(self.facts.facets.keys() & dividing - {"year", "region", "enterprise"})

    def _entries_of_figures(self) -> list[int]:
        """Those with a year that are no bare totals, no subsets, and no parts of another entry of their key."""
        keys, nesting = self.keys, self.nesting
        left_out = set(nesting.crossing)
        if self.by_class:
            # Control totals by species and by age cut one land two ways, and each is compared with the data.
            is_of_whole_class = self.facts.has(*_CLASSES) & ~self.facts.has(*SUMMED)
            left_out.difference_update(np.flatnonzero(is_of_whole_class).tolist())
        for whole, parts in nesting.below.items():
            left_out.update(part for part in parts if keys[part] == keys[whole])
        left_out.update(part for part, whole in nesting.whole_of_part.items() if keys[part] == keys[whole])
        is_plain = self.facts.has("year") & ~self.facts.has("line", "subset")
        return [entry for entry in np.flatnonzero(is_plain).tolist() if entry not in left_out]

    def _number(self, entry: int) -> Number:
        value, half = float(self.printed.value[entry]), float(self.halves[entry])
        about = about_entry(self.facts, self.nesting, entry)
        return Number(value, half, *self.printed.cell(entry), self.measure, about)

    def _is_subtotal(self, entry: int) -> bool:
        """Whether other figures of the list hold the same land, so that this one is only checked."""
        key, below = self.keys[entry], self.nesting.below.get(entry, ())
        is_of_which = self.nesting.stands_as(entry, Standing.PART)
        if not is_of_which and all(self.keys[part] == key for part in below):
            return False
        return bool(self.by_class or self.is_called_total[entry] or self._equals_its_parts(entry))

    def _equals_its_parts(self, whole: int) -> bool:
        values, below = self.printed.value, self.nesting.below
        finest = [part for part in below.get(whole, ()) if part not in below]
        return bool(rounding.agree(values[whole], values[finest].sum(), self.halves[[whole, *finest]].sum()))

    def leave_parts_unexplained(self) -> None:
        """An "of which" with no whole is checked against nothing."""
        has_whole = self.facts.flags(list(self.nesting.whole_of_part))
        is_part_of_nothing = self.facts.has("subset") & self.nesting.are(Standing.PART) & ~has_whole
        self.facts.mark(is_part_of_nothing, Fate.UNEXPLAINED, [self.measure])

    def sums(self) -> list[Sum]:
        """The sums that the list states, but for those of districts and the country."""
        facts, measure = self.facts, self.measure
        relations = [relation for relation in self.nesting.relations if self._must_hold(relation)]
        if "line" in facts:
            relations += LooseTotals(facts, self.nesting, [measure], facts.flags()).relations()
        self._warn_of_unchecked_totals(relations)
        halves, labels = {measure: self.halves}, {measure: measure}
        return stated_sums(facts, self.nesting, relations, halves, labels, is_list=True)

    def _must_hold(self, relation: Relation) -> bool:
        """A figure that is not called a total need not be one: a list may give a region and one of its enterprises."""
        if relation.axis is Axis.OF_WHICH or self.is_called_total[relation.whole]:
            return True
        if relation.axis is Axis.AGES:
            return self.facts.table.is_wide
        return self.keys[relation.parts[0]] == self.keys[relation.whole]

    def _warn_of_unchecked_totals(self, relations: list[Relation]) -> None:
        facts = self.facts
        is_unchecked = (facts.has("line") | ~facts.has("year")) & ~self.nesting.are(Standing.PART)
        for relation in relations:
            is_unchecked[[relation.whole, *relation.parts]] = False
        if is_unchecked.any():
            text = message("audit.totals_unchecked", count=int(is_unchecked.sum()))
            facts.table.reading.remark("warning", facts.first_place(is_unchecked, self.measure), text)


def _keys_of(facts: Facts, by_class: bool) -> list[Key]:
    columns = [
        facts["year"],
        facts["region"].map(lambda region: region or COUNTRY),
        facts["enterprise"].map(lambda enterprise: enterprise or ""),
    ]
    if by_class:
        columns.append(facts["species"].or_else(facts["species_group"]).map(lambda name: name or _ALL))
        columns.append(facts["age_group"].map(lambda group: group or _ALL))
    return list(map(Key, *(column.values() for column in columns)))


def _division_of_entry(facts: Facts, entry: int, of_title: Division, measure: str) -> Division:
    """The part of its territory that an entry is of, by the title and by its labels."""
    values = dict(of_title)
    for facet in facts.facets.keys() & {*SUMMED, *_CLASSES}:
        label = facts[facet].at(entry)
        is_implied_by_measure = facet == "felling" and measure == "clearcut_ha"
        if label is not None and not is_implied_by_measure:
            values[facet] = (str(label).casefold(),)
    division = tuple(sorted(values.items()))
    if measure == listed_fellings.HARVEST:
        return listed_fellings.with_aim_and_method(facts, entry, division, of_title)
    return division


def _sums_of_territories(facts: Facts, figures: list[ListedFigure]) -> list[Sum]:
    """The sums of the districts and the country, whose figures become subtotals."""
    by_year_and_class: dict[tuple[int, str, str], list[Listed]] = defaultdict(list)
    for position, figure in enumerate(figures):
        key = figure.key
        if not key.enterprise:
            is_bare_total = facts["region"].at(figure.entries[0]) is None
            row = Listed(position, key.region, figure.district, is_bare_total)
            by_year_and_class[key.year, key.species, key.age_group].append(row)
    sums = []
    for rows in by_year_and_class.values():
        if not any(is_above_region(row.territory) for row in rows):
            continue
        for whole, parts, lacks_parts in subtotals(facts.table.reading, rows):
            total = figures[whole.position]
            numbers = tuple(figures[part.position].number for part in parts)
            label = facts.row_label(total.entries[0])
            sums.append(Sum("territories", total.number, numbers, label, may_have_remainder=lacks_parts))
            total.is_subtotal = True
            if whole.territory != COUNTRY and not lacks_parts:
                total.members = ";".join(part.territory for part in parts)
    return sums
