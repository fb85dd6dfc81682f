"""Sorts a table's columns by the land that they are about, and its rows by what they say was measured."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, distinct
from inventory.register.coded import Coded
from inventory.register.tables.crossing.slots import Numbers, Parsed, Slot
from inventory.register.tables.facts import GIVEN
from inventory.register.tables.layout.table import Table
from inventory.register.tables.rules.kinds import TableKind
from inventory.register.tables.words.meanings import (
    DIMENSIONS,
    MEASURING,
    NOTHING_SAID,
    Meaning,
    Role,
    names_in,
)

_DIVIDING_FACETS = {*DIMENSIONS, "site_class"} - {"age_class"}


class Segment(NamedTuple):
    """The slots under one header, and the places among the table's rows that it heads."""

    places: Array
    slots: list[Slot]


@dataclass(frozen=True)
class Group:
    """Columns that are about the same land, such as the area and the stock of young stands."""

    classes: Meaning
    # Its places in `Crossed.slots`, and among the table's rows.
    slots: list[int]
    places: Array


@dataclass(frozen=True)
class Crossed:
    """A table's two axes. `row_kinds` holds, for each row, the meaning of what it says was measured."""

    slots: list[Slot]
    groups: list[Group]
    row_facets: dict[str, Coded]
    row_kinds: Coded


def crossed(
    table: Table, kind: TableKind, numbers: Numbers, segments: list[Segment], row_facets: dict[str, Coded]
) -> Crossed:
    """The slots of a table in their groups, and the kinds of its rows."""
    all_slots: list[Slot] = []
    groups: list[Group] = []
    for places, slots in segments:
        slots_by_classes: dict[Meaning, list[int]] = defaultdict(list)
        for at, classes in enumerate(_classes_of(slots, kind), len(all_slots)):
            slots_by_classes[classes].append(at)
        all_slots += slots
        if len(places):
            groups += [Group(classes, members, places) for classes, members in slots_by_classes.items()]

    measuring: dict[str, Coded] = {
        name: labels for name, labels in row_facets.items() if name in (*kind.measuring, "felling")
    }
    if table.lexicon.schema.is_register:
        measuring |= _role_of_percent_rows(
            [numbers.parsed(slot) for slot in all_slots], measuring.get("role")
        )
    return Crossed(all_slots, groups, row_facets, _row_kinds(measuring, len(table.rows)))


def _classes_of(slots: list[Slot], kind: TableKind) -> list[Meaning]:
    """For each of the slots under one header, the land that it is about."""
    all_classes = [_named_classes(slot.meaning, kind) for slot in slots]
    years = {classes.year for classes in all_classes if classes.year}
    if len(years) == 1 and not any(slot.meaning.year_is_mapped for slot in slots):
        of_table = Meaning(year=years.pop())  # a date in one heading is the whole table's
        all_classes = [classes | of_table for classes in all_classes]
    dividing = names_in(all_classes) & _DIVIDING_FACETS
    return [
        _as_total(classes, dividing) if slot.meaning.total else classes
        for slot, classes in zip(slots, all_classes, strict=True)
    ]


def _named_classes(meaning: Meaning, kind: TableKind) -> Meaning:
    classes = meaning.facets.without(*MEASURING, "within_mature")
    if meaning.other:
        classes |= kind.class_of_other
    if meaning.part_of:
        classes |= meaning.only("part_of")
    return classes


def _as_total(classes: Meaning, dividing: set[str]) -> Meaning:
    """The classes of a column "Всего": it is a total of each facet that divides the others and not itself."""
    named = names_in([classes])
    totalled = {"species" if facet == "species_group" else facet for facet in dividing - named}
    return classes.as_total_of(*(totalled - named - {"age_group"}))


def _role_of_percent_rows(shown: list[Parsed], roles: Coded | None) -> dict[str, Coded]:
    """The facet `role`, in which a row that shows only percentages is one of percentages. Empty if none is shown."""
    percentages = [parsed.is_percent for parsed in shown if parsed.is_percent is not None]
    if not percentages:
        return {}
    has_percentage = np.any(percentages, axis=0)
    has_plain_figure = np.zeros(len(has_percentage), bool)
    for parsed in shown:
        is_figure = (parsed.state == GIVEN) & (parsed.value != 0)
        has_plain_figure |= is_figure if parsed.is_percent is None else is_figure & ~parsed.is_percent
    roles = roles or Coded.constant(None, len(has_percentage))
    return {"role": roles.with_label(has_percentage & ~has_plain_figure, Role.PERCENT)}


def _row_kinds(measuring: dict[str, Coded], row_count: int) -> Coded:
    """One meaning for each distinct combination of the facets that say what was measured."""
    if not measuring:
        return Coded.constant(NOTHING_SAID, row_count)
    codes, examples = distinct([labels.compact().codes for labels in measuring.values()])
    kinds = []
    for row in examples:
        values = {name: labels.at(row) for name, labels in measuring.items()}
        kinds.append(Meaning.from_names({name: value for name, value in values.items() if value is not None}))
    return Coded(codes, kinds)
