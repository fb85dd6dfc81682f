"""Puts a table's facts together: its entries, their facets and their figures."""

from enum import Enum

import numpy as np

from inventory.arrays import distinct
from inventory.errors import refusal
from inventory.messages import said
from inventory.register.coded import Coded
from inventory.register.tables.crossing.accounting import mark_no_input, note_reasons
from inventory.register.tables.crossing.decisions import Decisions, decide_all, remark_on_guesses
from inventory.register.tables.crossing.figures import Entries, FigureReader, StrictFigureReader
from inventory.register.tables.crossing.groups import Crossed, Group, Segment, crossed
from inventory.register.tables.crossing.merchantable import columns_as_parts, has_both_volumes, rows_as_parts
from inventory.register.tables.crossing.pairing import paired
from inventory.register.tables.crossing.slots import Numbers
from inventory.register.tables.facts import ABSENT, EMPTY, Facts
from inventory.register.tables.layout.table import Table
from inventory.register.tables.rules.kinds import STANDS, MeasureOf, TableKind, kind_of_list
from inventory.register.tables.words.meanings import Attributes

_AGE_FACETS: Attributes = ("age_group", "age_class", "age_code", "age", "subset", "within_mature")
_ENTRIES_SAMPLED = 50


def facts_of(table: Table, rule: MeasureOf, has_stands: bool = False, lenient: bool = False) -> Facts:
    """The numbers of a table, each with its facets and its cell. `rule` names the measure of a number.

    `has_stands` asks for a table by species, and not a list. With `lenient`, a cell that is no number is NaN, and
    is not refused.
    """
    if not len(table.rows):
        raise refusal(
            table.sheet.place(), said("refusals.table_has_headings_but_no_rows"), said("refusals.fill")
        )
    kind = STANDS if has_stands else kind_of_list(table, rule)
    by_row = table.row_facets(has_stands)
    numbers = Numbers(table)
    axes, decisions = _crossed_and_decided(table, kind, rule, numbers, by_row.facets)
    remark_on_guesses(table, decisions)
    mark_no_input(table, axes, decisions)
    if table.grid.account.source:
        note_reasons(table, axes, decisions)

    groups = [group for group in axes.groups if _measures_of([group], decisions)]
    has_labels_alone = not table.lexicon.schema.measures or (table.lists_survey_years and not groups)
    if has_labels_alone:
        return Facts(table, by_row, np.arange(by_row.count), np.zeros(by_row.count), by_row.facets, {})

    entries = _entries(groups, axes, decisions)
    reader_type = FigureReader if lenient else StrictFigureReader
    reader = reader_type(table, axes, numbers, decisions, entries)
    figures = {measure: reader.figures(measure) for measure in _measures_of(groups, decisions)}
    across = _facets_of_columns(entries)
    facets = _with_facets_of_rows(across, entries, axes, kind)
    first_columns = np.array([axes.slots[group.slots[0]].column.index for group in groups], np.int32)
    facts = Facts(
        table, by_row, entries.places, first_columns[entries.group_of], facets, figures, set(across)
    )
    if kind is STANDS or not table.lists_survey_years:
        facts = _without_empty_blocks(facts, entries)
    return paired(facts) if _rows_differ_in_measures(decisions) else facts


def _crossed_and_decided(
    table: Table, kind: TableKind, measure_of: MeasureOf, numbers: Numbers, row_facets: dict[str, Coded]
) -> tuple[Crossed, Decisions]:
    """A table's axes, and what the rules make of them. Only the decisions show whether a volume is part of another."""
    segments = [Segment(places, numbers.slots(columns)) for places, columns in table.segments]
    axes = crossed(table, kind, numbers, segments, row_facets)
    decisions = decide_all(table, kind, measure_of, axes, numbers)
    if not has_both_volumes(axes, decisions):
        return axes, decisions
    axes = crossed(table, kind, numbers, columns_as_parts(segments), rows_as_parts(row_facets))
    return axes, decide_all(table, kind, measure_of, axes, numbers)


def _measures_of(groups: list[Group], decisions: Decisions) -> list[str]:
    """The inputs that the groups hold, each once."""
    found = (of_row[slot] for group in groups for of_row in decisions for slot in group.slots)
    return list(
        dict.fromkeys(decision.measure for decision in found if decision.measure and decision.is_input)
    )


def _rows_differ_in_measures(decisions: Decisions) -> bool:
    """Whether inputs stand on rows of several kinds, as where the area is on one row and the stock on the next."""
    with_inputs = [of_row for of_row in decisions if any(decision.is_input for decision in of_row)]
    return len({tuple(decision.measure for decision in of_row) for of_row in with_inputs}) > 1


def _entries(groups: list[Group], axes: Crossed, decisions: Decisions) -> Entries:
    """An entry for each row and group that have an input where they cross."""
    places_by_group = []
    for group in groups:
        has_input = [any(of_row[slot].is_input for slot in group.slots) for of_row in decisions]
        if all(has_input):
            places_by_group.append(group.places)
        else:
            places_by_group.append(group.places[np.array(has_input)[axes.row_kinds.codes[group.places]]])
    if len(groups) == 1:
        (places,) = places_by_group
        are_the_rows = len(places) == len(axes.row_kinds.codes)
        return Entries(groups, places, np.zeros(len(places), np.int32), are_the_rows)
    places = np.concatenate(places_by_group) if groups else np.zeros(0, np.intp)
    group_of = np.repeat(np.arange(len(groups), dtype=np.int32), list(map(len, places_by_group)))
    row_by_row = np.argsort(places, kind="stable")
    return Entries(groups, places[row_by_row], group_of[row_by_row], are_the_rows=False)


def _facets_of_columns(entries: Entries) -> dict[str, Coded]:
    """The facets that the headings over the columns give each entry."""
    by_group = [group.classes.by_name() for group in entries.groups]
    names = sorted({name for classes in by_group for name in classes})
    return {name: Coded(entries.group_of, [classes.get(name) for classes in by_group]) for name in names}


def _with_facets_of_rows(
    across: dict[str, Coded], entries: Entries, axes: Crossed, kind: TableKind
) -> dict[str, Coded]:
    """All the facets of each entry. Where its row and its column both give one, the row wins."""
    facets = {
        name: labels if entries.are_the_rows else labels.take(entries.places)
        for name, labels in axes.row_facets.items()
        if name not in kind.measuring
    }
    for name, labels in across.items():
        facets[name] = facets[name].or_else(labels) if name in facets else labels
    for name in facets.keys() & {"land", "felling"}:
        facets[name] = facets[name].map(_as_plain_label)
    return facets


def _as_plain_label(label: object) -> object:
    """Facts go into tables and into the cache, which hold plain texts."""
    return label.value if isinstance(label, Enum) else label


def _without_empty_blocks(facts: Facts, entries: Entries) -> Facts:
    """An empty cell among age groups is a zero, but a whole block of them on one row says nothing, and is dropped."""
    blocks = Coded.of(group.classes.without(*_AGE_FACETS) for group in entries.groups)
    if len(blocks.labels) < 2 or not facts.figures:
        return facts
    block_on_row = distinct([facts.places, blocks.codes[entries.group_of]])[0]
    is_filled = np.any([figures.state > EMPTY for figures in facts.figures.values()], axis=0)
    is_in_filled_block = np.bincount(block_on_row, is_filled)[block_on_row] > 0
    if is_in_filled_block.all() or _has_measures_on_alternate_rows(facts):
        return facts
    return facts.take(is_in_filled_block)


def _has_measures_on_alternate_rows(facts: Facts) -> bool:
    """If so, an empty entry must stay, to be paired with the one on the next row."""
    if "quantity" not in facts.by_row.facets:
        return False
    sampled = range(min(_ENTRIES_SAMPLED, len(facts)))
    present = {
        tuple(figures.state[entry] > ABSENT for figures in facts.figures.values()) for entry in sampled
    }
    return len(present) > 1
