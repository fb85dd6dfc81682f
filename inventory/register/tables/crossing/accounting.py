"""Enters in a sheet's account what the crossing found: the numbers that are no input, and the reasons."""

from collections.abc import Iterator

import numpy as np

from inventory.arrays import Array
from inventory.register.tables.crossing.decisions import COLUMN_IS_ASIDE, COLUMN_OF_LABELS, Decisions
from inventory.register.tables.crossing.groups import Crossed
from inventory.register.tables.layout.columns import ASIDE, FIGURES
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.measures import NO_INPUT


def mark_no_input(table: Table, axes: Crossed, decisions: Decisions) -> None:
    """Marks the numbers that their column, or a rule, shows to be no input."""
    account = table.grid.account
    for places, columns in table.segments:
        for column in columns:
            if column.kind == ASIDE and column.meaning:
                account.mark(table.rows[places], column.index, Fate.NO_INPUT)
    for group in axes.groups:
        for at in group.slots:
            slot = axes.slots[at]
            is_aside = [of_row[at].measure == NO_INPUT for of_row in decisions]
            if any(is_aside) and not slot.part:  # a cell has the fate of its first figure
                account.mark(
                    _rows_where(table, axes, group.places, is_aside), slot.column.index, Fate.NO_INPUT
                )


def note_reasons(table: Table, axes: Crossed, decisions: Decisions) -> None:
    """For the coloured copy: the meaning of each heading, and the rule that decided each number."""
    account = table.grid.account
    for column in table.columns:
        if column.path:
            in_column = (heading for heading in column.path if heading.column == column.index)
            lowest = max(in_column, default=column.path[-1])
            account.meanings[table.frame.header[lowest.level], lowest.column] = column.meaning
    account.rules[table.frame.body.start] = list(_rules(table, axes, decisions))


def _rules(table: Table, axes: Crossed, decisions: Decisions) -> Iterator[tuple[Array, int, str]]:
    """Rows, a column, and the name of the rule that decided the numbers where they cross."""
    for places, columns in table.segments:
        for column in columns:
            if column.kind != FIGURES:
                yield (
                    table.rows[places],
                    column.index,
                    COLUMN_IS_ASIDE if column.kind == ASIDE else COLUMN_OF_LABELS,
                )
    for group in axes.groups:
        for at in group.slots:
            rules = [of_row[at].rule for of_row in decisions]
            for rule in dict.fromkeys(rules):
                rows = _rows_where(table, axes, group.places, [other == rule for other in rules])
                yield rows, axes.slots[at].column.index, rule


def _rows_where(table: Table, axes: Crossed, places: Array, by_row_kind: list[bool]) -> Array:
    """The rows of the sheet, among those at `places`, whose kind is flagged."""
    is_flagged = np.array(by_row_kind)[axes.row_kinds.codes[places]]
    rows: Array = table.rows[places[is_flagged]]
    return rows
