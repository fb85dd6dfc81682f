"""One figure of a measure for each territory of a list, and the sums that the list states of them."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from inventory.messages import message
from inventory.reference.vocabulary import COUNTRY
from inventory.register import rounding
from inventory.register.inputs.overlap import by_sums
from inventory.register.inputs.overlap.listed_territories import Listed, subtotals
from inventory.register.inputs.overlap.nesting import PART, Nesting, nest
from inventory.register.inputs.overlap.scopes import Division
from inventory.register.inputs.overlap.table_sums import LooseTotals, about_entry, stated_sums
from inventory.register.inputs.scales import scale_of
from inventory.register.inputs.title_scope import division_of
from inventory.register.stated import Number, StatedTable, Sum
from inventory.register.tables.facts import GIVEN, Facts
from inventory.register.tables.layout.fellings import CLEAR_PART
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.words.meanings import SUMMED
from inventory.register.tables.words.territories import is_above_region


class _Key(NamedTuple):
    year: int
    region: str
    enterprise: str
    species: str
    age_group: str


@dataclass
class ListedFigure:
    """What a list gives for one key and measure. `entries` are the facts that add up to it."""

    key: _Key
    number: Number
    entries: list[int]
    district: str
    is_subtotal: bool
    members: str = ""
    marks: list[tuple[Facts, str, list[int]]] = field(default_factory=list)
    # The part of the territory, such as a purpose or a species, that each entry is of.
    divisions: tuple[Division, ...] = ()

    def add(self, other: Number) -> None:
        self.number = self.number._replace(
            value=self.number.value + other.value, half=self.number.half + other.half
        )


def figures_of(whole: Facts, name: str, by_class: bool) -> list[ListedFigure]:
    """One figure for each territory and year, and with `by_class` for each species and age group too."""
    facts = whole.take(whole.figures[name].state == GIVEN)
    if not len(facts):
        return []
    if name == "clearcut_ha" and "subset" in facts:
        facts.facets["subset"] = facts["subset"].map(lambda own: None if own == CLEAR_PART else own)
    figures, nesting = facts.figures[name], nest(facts, np.ones(len(facts), bool))
    halves = figures.halves = figures.own_halves() if figures.halves is None else figures.halves
    facts.mark(slice(None), Fate.TOTAL, [name])
    labels = [facts[facet].values() for facet in ("year", "region", "enterprise")]
    classes = [facts["species"].or_else(facts["species_group"]).values(), facts["age_group"].values()]
    keys = [
        _Key(
            year,
            region or COUNTRY,
            enterprise or "",
            *((own or "all" for own in rest) if by_class else ("all", "all")),
        )
        for year, region, enterprise, *rest in zip(*labels, *classes, strict=True)
    ]
    inner = {part for at, parts in nesting.below.items() for part in parts if keys[part] == keys[at]}
    inner |= {part for part, at in nesting.whole_of_part.items() if keys[part] == keys[at]}
    is_kept = facts.has("year") & ~facts.has("line", "subset")
    is_divided = facts.facets.keys() & {
        *SUMMED,
        *facts.across,
        *(() if by_class else ("species", "species_group", "age_group")),
    } - {"year", "region", "enterprise"}
    districts, is_called_total = facts["district"].values(), facts.is_called_total()
    is_of_whole_class = facts.has("species", "species_group", "age_group") & ~facts.has(*SUMMED)
    found: dict[Any, ListedFigure] = {}
    for at in np.flatnonzero(is_kept).tolist():
        # Control totals by species and by age cut one land two ways, and each is compared with the data by itself.
        is_other_cut = at in nesting.crossing and not (by_class and is_of_whole_class[at])
        if at in inner or is_other_cut:
            continue
        cell = int(figures.row[at]), int(figures.column[at])
        number = Number(
            float(figures.value[at]), float(halves[at]), *cell, name, about_entry(facts, nesting, at)
        )
        has_parts = nesting.role[at] == PART or any(
            keys[part] != keys[at] for part in nesting.below.get(at, ())
        )
        is_subtotal = has_parts and (by_class or is_called_total[at] or _adds_up(facts, name, nesting, at))
        own = found.setdefault(
            keys[at] if is_divided else at,
            ListedFigure(keys[at], number, [], districts[at] or "", bool(is_subtotal)),
        )
        if own.entries:
            own.add(number)
        own.entries.append(at)
    if not found and (is_orphan := facts.has("subset") & (nesting.role == PART)).any():
        is_orphan[list(nesting.whole_of_part)] = False
        facts.mark(is_orphan, Fate.UNEXPLAINED, [name])
    if not by_class:
        by_sums.warn_of_listed_total(
            facts, [own.entries for own in found.values() if own.key.enterprise], name
        )
    of_title = division_of(facts.table, has_felling=name == "harvest_m3")
    for own in found.values():
        own.marks.append((facts, name, own.entries))
        own.divisions = tuple({_division(facts, entry, of_title, name): None for entry in own.entries})
    if not name.startswith("regrowth"):
        sums = _own_sums(facts, name, nesting, keys, halves) + _territory_sums(facts, list(found.values()))
        sheet, scale = facts.table.sheet, scale_of(facts, name)
        facts.table.reading.gathered.stated.append(
            StatedTable(sheet.file, sheet.name, {name: scale} if scale else {}, sums)
        )
    return list(found.values())


def _division(facts: Facts, entry: int, of_title: Division, measure: str) -> Division:
    values = dict(of_title)
    for facet in facts.facets.keys() & {*SUMMED, "species", "species_group", "age_group"}:
        is_implied = facet == "felling" and measure == "clearcut_ha"
        if (value := facts[facet].at(entry)) is not None and not is_implied:
            values[facet] = (str(value).casefold(),)
    return tuple(sorted(values.items()))


def _adds_up(facts: Facts, name: str, nesting: Nesting, whole: int) -> bool:
    values, halves = facts.figures[name].value, facts.figures[name].shared_halves()
    parts = [at for at in nesting.below.get(whole, ()) if at not in nesting.below]
    return bool(rounding.agree(values[whole], values[parts].sum(), halves[[whole, *parts]].sum()))


def _own_sums(facts: Facts, name: str, nesting: Nesting, keys: list[_Key], halves: Any) -> list[Sum]:
    """A figure that is not called a total need not be one: a list may give a region and one of its enterprises."""
    is_called_total = facts.is_called_total()
    relations = [
        own
        for own in nesting.relations
        if own.kind in ("within", "across")
        or is_called_total[own.whole]
        or keys[own.parts[0]] == keys[own.whole]
    ]
    relations = [
        own for own in relations if own.kind != "across" or facts.table.is_wide or is_called_total[own.whole]
    ]
    if "line" in facts:
        relations += LooseTotals(facts, nesting, [name], np.zeros(len(facts), bool)).relations()
    is_left = (facts.has("line") | ~facts.has("year")) & (nesting.role != PART)
    for own in relations:
        is_left[[own.whole, *own.parts]] = False
    if is_left.any():
        text = message("audit.totals_unchecked", count=int(is_left.sum()))
        facts.table.reading.remark("warning", facts.place(np.argmax(is_left), name), text)
    return stated_sums(facts, nesting, relations, {name: halves}, {name: name}, is_list=True)


def _territory_sums(facts: Facts, figures: list[ListedFigure]) -> list[Sum]:
    groups: dict[tuple[int, str, str], list[Listed]] = defaultdict(list)
    for at, own in enumerate(figures):
        if not own.key.enterprise:
            is_bare = facts["region"].at(own.entries[0]) is None
            groups[own.key.year, own.key.species, own.key.age_group].append(
                Listed(at, own.key.region, own.district, is_bare)
            )
    sums = []
    for entries in groups.values():
        for whole, parts, is_open in (
            subtotals(facts.table.reading, entries)
            if any(is_above_region(own.territory) for own in entries)
            else ()
        ):
            total = figures[whole.position]
            numbers = tuple(figures[part.position].number for part in parts)
            label = facts.by_row.text(int(facts.places[total.entries[0]]))
            sums.append(Sum("territories", total.number, numbers, label, is_open))
            total.is_subtotal = True
            if whole.territory != COUNTRY and not is_open:
                total.members = ";".join(part.territory for part in parts)
    return sums
