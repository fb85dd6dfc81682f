"""A copy of the input in which each number is coloured by how it was understood."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from inventory.messages import Translator, small
from inventory.register.files.cells import Percent, column_letters, is_blank, text_of
from inventory.register.tables.layout.grid import Account, Fate
from inventory.register.tables.words.meanings import Meaning
from inventory.register.tables.words.survey_dates import SURVEY_YEAR
from inventory.submission.model import MOST_DATA_ROWS, Cell, Column, Grid, Link, Styled, Table, Workbook

# Of a longer sheet, the copy holds the head and the rows with a number that was not counted, at their own addresses.
_MOST_ROWS_COPIED, _HEAD_ROWS = 20_000, 200
_FATES = (Fate.COUNTED, Fate.TOTAL, Fate.NO_INPUT, Fate.UNEXPLAINED)
_UNSAID = ("is_stock", "dated", "under_group", "within_mature", "line")


def plain_table(table: pd.DataFrame, name: str) -> Workbook:
    columns = [
        Column(str(heading), 2, 16)
        if values.dtype.kind == "f" and heading != SURVEY_YEAR
        else Column(str(heading), None, 8 if values.dtype.kind == "i" else 24)
        for heading, values in table.items()
    ]
    rows = table.astype(object).where(table.notna(), None).to_numpy().tolist()
    return Workbook([Table("", columns, rows, sheet=name)])


def coloured_copy(accounts: list[Account], text: Translator) -> Workbook:
    copies = [
        sheet_copy(account, f"{text('tables.sheet_copy')} {at}", text)
        for at, account in enumerate(accounts, 1)
    ]
    names = [fate.name.lower() for fate in _FATES]
    rows: list[list[Any]] = [
        [
            Link(copy.sheet),
            own.file,
            own.sheet,
            *(Styled(own.counts()[fate], f"number_{name}") for fate, name in zip(_FATES, names, strict=True)),
        ]
        for copy, own in zip(copies, accounts, strict=True)
    ]
    columns = [
        Column(text(f"tables.{name}"), width=width)
        for name, width in (("sheet_copy", 12), ("file", 44), ("sheet", 22))
    ]
    columns += [Column(text(f"tables.numbers_{name}"), 0, 16) for name in names]
    notes = [text(f"tables.numbers_{name}_note") for name in names] + [text("tables.numbers_read_as_note")]
    notes += [text("tables.numbers_long_note")] * any(len(own.fates) > _MOST_ROWS_COPIED for own in accounts)
    return Workbook(
        [Table(text("tables.title_numbers"), columns, rows, notes, text("tables.sheet_numbers")), *copies]
    )


def sheet_copy(account: Account, name: str, text: Translator, only_rows: Sequence[int] | None = None) -> Grid:
    sheet, fates = account.source, account.fates
    assert sheet
    sheet.load_all()
    rows = np.arange(min(len(fates), len(sheet.rows)))
    if only_rows is not None:
        rows = np.intersect1d(rows, only_rows)
    elif len(rows) > _MOST_ROWS_COPIED:
        is_odd = ((fates == Fate.TOTAL.value) | (fates == Fate.UNEXPLAINED.value)).any(axis=1)[: len(rows)]
        rows = rows[(is_odd | (rows < _HEAD_ROWS)) & (rows < MOST_DATA_ROWS)][:_MOST_ROWS_COPIED]
    width, ends = fates.shape[1], dict(sheet.merges)
    grid, widths = Grid(name, {}), [9.0] * width
    for row in rows.tolist():
        is_alone = sum(not is_blank(cell) for cell in sheet.rows[row]) == 1
        for column, cell in enumerate(sheet.rows[row][:width]):
            if is_blank(cell):
                continue
            fate, meaning = int(fates[row, column]), account.meanings.get((row, column))
            value = (
                f"{cell * 100:.10g}%"
                if isinstance(cell, Percent)
                else cell
                if type(cell) in (int, float)
                else text_of(cell)
            )
            is_heading = row in account.heading_rows
            style = (
                f"number_{Fate(fate).name.lower()}"
                if fate and not is_heading
                else "copied_heading"
                if is_heading
                else "copy"
            )
            last = ends.get((row, column)) if only_rows is not None or len(rows) == len(fates) else None
            grid.cells[row, column] = Cell(
                value, style, last if last != (row, column) else None, _said(meaning, text) if meaning else ""
            )
            if not is_alone and not last:
                longest = max(map(len, str(value).split() if is_heading else [str(value)]), default=0)
                widths[column] = max(widths[column], min(longest + 2, 18 if is_heading else 44))
    for row in account.heading_rows:
        spans = [
            (own, (own.last or at)[1] - at[1] + 1, at[1])
            for at, own in grid.cells.items()
            if at[0] == row and (own.last or at)[0] == row
        ]
        lines = [len(str(own.value)) * 1.2 / sum(widths[at : at + count]) for own, count, at in spans]
        grid.heights[row] = 15 * (2 + int(max(lines, default=0)))
    for row, meaning in account.meanings_of_rows(set(rows.tolist())):
        grid.cells[row, width + 1] = Cell(_said(meaning, text), "read_as")
    grid.widths = {column_letters(at): own for at, own in enumerate([*widths, 2, 70])}
    return grid


def _said(meaning: Meaning, text: Translator) -> str:
    """In English, a meaning is in the words that `columns` in a scenario takes."""
    parts = [f"field={meaning.field}"] if meaning.field and not meaning.facets else []
    for facet, value in meaning.facets.by_name().items():
        if facet.startswith("total:"):
            parts.append("total")
        elif facet not in _UNSAID:
            parts.append(facet if value is True else f"{facet}={value}")
    parts += ["total"] * meaning.says_any("total", "line")
    if text.language != "en":
        territories = [
            text.name(meaning.by_name().get(name, "")) for name in ("district", "region", "enterprise")
        ]
        words = (text.term(own.rpartition("=")[2]) for own in parts)
        parts = [
            own if own in territories else small(own)
            for own in words
            if not re.fullmatch("[a-z][a-z_0-9]*", own)
        ]
    return ", ".join(dict.fromkeys(parts))
