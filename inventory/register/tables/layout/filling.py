"""Labels that a table leaves out, because the row continues the one above."""

from dataclasses import replace

import numpy as np

from inventory.arrays import Array, distinct
from inventory.register.coded import Coded
from inventory.register.tables.layout.columns import LABELS, Column
from inventory.register.tables.layout.grid import Grid
from inventory.register.tables.layout.labels import Labels
from inventory.register.tables.layout.lines import Line
from inventory.register.tables.words.meanings import NOTHING_SAID, Role, of_quantity
from inventory.register.tables.words.numbers import parts_of
from inventory.register.tables.words.units import AREA, PER_HECTARE, Quantity

# Of all rows, the second rows of pairs are a half, less any totals that have one row.
_LEAST_SHARE_OF_SECOND_ROWS = 0.4
_SAMPLED_ROWS = 5


def blocks_between(sections: list[Line], rows: Array) -> Array:
    """For each row, the number of the block that it is in. A group of species starts no new block."""
    dividers = [
        line.row
        for line in sections
        if line.meaning.total or not line.meaning.facets.says_only("species_group", "unknown")
    ]
    return np.searchsorted(dividers, rows) if dividers else np.zeros(len(rows), np.int8)


def filled_down(columns: list[Labels], blocks: Array, is_wide: bool, needs_empty_left: bool) -> list[Labels]:
    """The columns, with each empty label taking the one above where the table was plainly written so.

    That is in a column that never repeats a label. A label does not cross into another of `blocks`, or a change in
    the labels to its left. An empty one is a whole, and no continuation, if nothing to its right narrows it or if
    the row would become another row's twin. With `needs_empty_left`, the labels to its left must be left out too.
    """
    if not any("" in labels.texts.labels for labels in columns if labels.is_key):
        return columns
    lists_stands = any(labels.field in ("stand", "storey") for labels in columns)
    done: list[Labels] = []
    for position, labels in enumerate(columns):
        left = [other for other in done if other.is_key]
        right = [other for other in columns[position + 1 :] if other.field or other.is_key]
        if not _may_be_left_out(labels, right):
            done.append(labels)
            continue
        context = distinct([blocks, *(other.texts.codes for other in left)])[0]
        source = _rows_that_give_labels(labels, context, right, left if needs_empty_left else [])
        is_filled = source != np.arange(len(source))
        is_written_so = (
            is_filled.any()
            and (lists_stands or not _makes_twins(labels, source, context, right))
            and not _repeats_a_label(labels, context, is_wide)
        )
        done.append(replace(labels.taken_from(source), is_filled=is_filled) if is_written_so else labels)
    return done


def _may_be_left_out(labels: Labels, right: list[Labels]) -> bool:
    """Whether a column has empty labels, and stands outside other columns that divide its rows."""
    if not right or "" not in labels.texts.labels:
        return False
    if labels.is_key:
        return True
    return (labels.field == "land" or labels.has_total()) and any(other.is_key for other in right)


def _rows_that_give_labels(
    labels: Labels, context: Array, right: list[Labels], left_out: list[Labels]
) -> Array:
    """For each row, the place of the row whose label it would take: its own, if it continues none."""
    places = np.arange(len(context))
    is_blank = labels.is_blank()
    last_written = np.maximum.accumulate(np.where(is_blank, 0, places))
    continues = is_blank & ~is_blank[last_written] & (context == context[last_written])
    continues &= np.any([~other.is_blank() for other in right], axis=0)
    for other in left_out:
        continues &= other.holder != places
    return np.where(continues, last_written, places)


def _makes_twins(labels: Labels, source: Array, context: Array, right: list[Labels]) -> bool:
    """Whether a row that took its label from `source` would have all the labels of a row that has its own."""
    identity = distinct([context, labels.texts.codes[source], *(other.texts.codes for other in right)])[0]
    is_filled = source != np.arange(len(source))
    return bool(np.isin(identity[is_filled], identity[~labels.is_blank()]).any())


def _repeats_a_label(labels: Labels, context: Array, only_next_counts: bool) -> bool:
    """A form may come back to a label in a later block, and still leave it out on the rows between."""
    has_cell = ~labels.is_blank() & (labels.holder == np.arange(len(context)))
    is_written = has_cell & labels.meanings.where(lambda meaning: not meaning.total)
    label = distinct([context, labels.texts.codes])[0]
    if only_next_counts:
        return bool((is_written[1:] & is_written[:-1] & (label[1:] == label[:-1])).any())
    return bool((np.bincount(label[is_written]) > 1).any())


def second_rows_of_pairs(
    grid: Grid, columns: tuple[Column, ...], rows: Array, labels: list[Labels]
) -> Array | None:
    """For each row, whether it is the second of two under one label. None if the rows do not come in pairs."""
    keys = [column for column in labels if column.is_key]
    figures = [column.index for column in columns if column.kind != LABELS]
    sample = (grid.rows[row][index] for row in rows[:_SAMPLED_ROWS] for index in figures)
    if not keys or any(len(parts_of(cell)) > 1 for cell in sample):
        return None
    repeats = np.all([key.is_blank() | (np.diff(key.texts.codes, prepend=-1) == 0) for key in keys], axis=0)
    is_second = np.zeros(len(rows), bool)
    for above in np.flatnonzero(repeats[1:]).tolist():
        is_second[above + 1] = not is_second[above]
    if np.count_nonzero(is_second) < _LEAST_SHARE_OF_SECOND_ROWS * len(rows):
        return None
    return is_second


def with_rows_paired(
    labels: list[Labels], is_second: Array, quantities: tuple[Quantity | Role, ...], width: int
) -> list[Labels]:
    """The labels, with each second row under those of the first, and a column that names the two quantities.

    That column is on no sheet, so its index is the sheet's `width`.
    """
    places = np.arange(len(is_second))
    continued = [column.taken_from(places - is_second) for column in labels]
    turn = is_second.astype(np.int32)
    indicator = Labels(
        column=Column(width, (), LABELS, NOTHING_SAID, "indicator"),
        field="indicator",
        texts=Coded(turn, [AREA, PER_HECTARE]),
        meanings=Coded(turn, [of_quantity(quantity) for quantity in quantities]),
        holder=places,
        is_key=True,
    )
    return [*continued, indicator]
