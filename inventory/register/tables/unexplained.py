"""Reports the numbers that no reader explained, so that none is passed over in silence."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.errors import nearest
from inventory.messages import message, said
from inventory.register.reading import Reading
from inventory.register.tables.layout.columns import ASIDE, FIGURES, Column
from inventory.register.tables.layout.grid import NUMBER, TEXT, Fate, Grid
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.dates import year_of
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.units import AREA, VOLUME, units_in

_MOST_REMARKS_PER_TABLE = 50
_MOST_ROWS_NAMED = 500
_MOST_RAGGED_ROWS = 200
_MOST_CELLS_IN_A_CAPTION_ROW = 6
_NEAR = 0.8


class _Left(NamedTuple):
    """Some unexplained numbers: the first one's cell, how many they are, and what a finding calls them."""

    row: int
    column: int
    numbers: int
    heading: str
    # Whether their heading or their label has a unit of area or volume.
    has_unit: bool


def explain_headings(table: Table) -> None:
    """Marks the years, class numbers and column numbers in a table's headings as no input."""
    rows = [*table.frame.header, *table.frame.skipped, *table.frame.bands]
    if table.frame.header:
        rows += range(table.frame.header[0], table.frame.body.start)
    table.grid.account.heading_rows += rows
    table.grid.account.mark(rows, slice(None), Fate.NO_INPUT)


def explain_title(grid: Grid, lexicon: Lexicon, rows: list[int]) -> None:
    """Marks as no input a year in the rows of a title, and a number that follows "Форма" or "Код"."""
    for row in rows:
        filled = grid.filled(row)
        for at, column in enumerate(filled):
            if grid.kinds[row, column] != NUMBER:
                continue
            may_have_caption = at > 0 and len(filled) <= _MOST_CELLS_IN_A_CAPTION_ROW
            has_caption = may_have_caption and _is_caption(lexicon, grid.text(row, filled[at - 1]))
            if has_caption or year_of(grid.text(row, column)):
                grid.account.mark(row, column, Fate.NO_INPUT)


def _is_caption(lexicon: Lexicon, text: str) -> bool:
    return lexicon.heading(text).says_any("label_only", "rank", "role", "field")


def refuse_ragged_rows(table: Table) -> None:
    """Refuses each row of delimited text that has lost or gained a separator. In a form, it is a warning."""
    sheet = table.sheet
    is_delimited_text = not sheet.name and not sheet.bulk
    if not is_delimited_text or not table.frame.header or not len(table.rows):
        return
    width = max(len(sheet.rows[row]) for row in table.frame.header)
    lengths = np.array([len(sheet.rows[row]) for row in table.rows.tolist()])
    is_ragged = lengths < _cells_needed(table)
    if table.grid.width > width and not table.is_wide:
        is_ragged |= table.kinds(table.rows)[:, width:].any(axis=1)
    for row in table.rows[is_ragged][:_MOST_RAGGED_ROWS].tolist():
        length = len(sheet.rows[row])
        if table.is_wide:
            table.remark("warning", row, message("audit.short_row"))
        elif length > 2:
            cause = said("refusals.row_has_cells", length=length, width=width)
            table.reading.problems.add(sheet.place(row), cause, said("refusals.check_its_separators"))


def _cells_needed(table: Table) -> int:
    """A hand-written row may leave out optional cells at its end. In an extract, no figure is optional."""
    figures = [
        column.index
        for column in table.columns
        if column.kind == FIGURES and column.meaning.is_understood and column.path
    ]
    is_extract = table.lexicon.schema.is_register and "species" in table.says
    last_needed = max(figures, default=0) if is_extract else min(figures, default=0)
    return last_needed + 1


def refuse_near_headings(table: Table, absent: list[str]) -> None:
    """Refuses a heading that nearly names an `absent` field or a class: it is more likely mistyped than new."""
    for column in table.columns:
        if column.kind == ASIDE or not column.path or not column.meaning.says_any("unknown", "subset"):
            continue
        text = table.lexicon.phrases.after_of_which(column.path[-1].text) or column.path[-1].text
        if table.lexicon.heading(text).is_understood:
            continue
        if match := _near_name(table, column, text, absent):
            cause = said("refusals.unknown_column", text=text)
            remedy = said("refusals.did_you_mean_if", match=match)
            table.reading.problems.add(table.place(column.index), cause, remedy)


def _near_name(table: Table, column: Column, text: str, absent: list[str]) -> str | None:
    names = table.reading.names
    if near_id := nearest(text, absent, _NEAR):
        return near_id
    near_heading = names.kind("column").nearest(text, _NEAR)
    if near_heading and names.find("column", near_heading) in absent:
        return near_heading
    if column.kind == FIGURES and table.lexicon.schema.is_register:
        return names.kind("age_group").nearest(text, _NEAR) or names.kind("species").nearest(text, _NEAR)
    return None


def report_table(table: Table, holds_disturbances: bool) -> None:
    """One finding for each heading with unexplained numbers. Among disturbances, an area or a volume is an error."""
    by_heading: dict[str, list[_Left]] = defaultdict(list)
    for left in _left_in(table):
        by_heading[left.heading].append(left)
    findings = list(by_heading.items())
    if len(findings) > _MOST_REMARKS_PER_TABLE:
        findings, surplus = findings[:_MOST_REMARKS_PER_TABLE], findings[_MOST_REMARKS_PER_TABLE:]
        findings.append((f"{surplus[0][0]} …", [left for _, lefts in surplus for left in lefts]))
    for heading, lefts in findings:
        together = min(lefts)._replace(
            numbers=sum(left.numbers for left in lefts),
            heading=heading,
            has_unit=any(left.has_unit for left in lefts),
        )
        _report(table.reading, table.grid, together, holds_disturbances)


def _left_in(table: Table) -> Iterator[_Left]:
    """The unexplained numbers of a table, named by their column if that is at fault, and else by their row."""
    start = table.frame.body.start
    fates = table.grid.account.fates[start : table.frame.body.stop]
    is_left = fates == Fate.UNEXPLAINED.value
    for index in np.flatnonzero(is_left.any(axis=0)).tolist():
        column = table.columns[index]
        rows = np.flatnonzero(is_left[:, index]) + start
        if len(rows) > _MOST_ROWS_NAMED or _is_at_fault(table, column, rows):
            yield _Left(int(rows[0]), index, len(rows), column.heading, _has_unit(column.heading))
            continue
        for row in rows.tolist():
            label = " ".join(_words_of(table.grid, row))
            yield _Left(row, index, 1, label or column.heading, _has_unit(f"{label} {column.heading}"))


def _is_at_fault(table: Table, column: Column, rows: Array) -> bool:
    """Whether the column's heading has unknown words, or none of it was explained though its neighbours were."""
    if column.meaning.says_any("unknown", "qualified"):
        return True
    fates = table.grid.account.fates
    figures = [other.index for other in table.columns if other.kind == FIGURES]
    has_explained_beside = (fates[rows][:, figures] > Fate.UNEXPLAINED.value).any()
    has_explained_within = (fates[table.rows, column.index] > Fate.UNEXPLAINED.value).any()
    return bool(has_explained_beside and not has_explained_within)


def report_outside(
    reading: Reading, grid: Grid, tables: list[Table], holds_disturbances: bool = False
) -> None:
    """One finding for all the unexplained numbers of a sheet that stand in none of the tables."""
    is_left = grid.account.fates[: len(grid.rows)] == Fate.UNEXPLAINED.value
    for table in tables:
        is_left[table.frame.body.start : table.frame.body.stop] = False
    if not is_left.any():
        return
    row, column = np.argwhere(is_left)[0].tolist()
    words_upwards = (_words_of(grid, above) for above in range(row, -1, -1))
    heading = " | ".join(next(filter(None, words_upwards), []))
    left = _Left(row, column, int(is_left.sum()), heading, _has_unit(heading))
    _report(reading, grid, left, holds_disturbances)


def _words_of(grid: Grid, row: int) -> list[str]:
    """The cells of a row that hold text. Of a large text file, only the head is at hand."""
    if row >= len(grid.rows):
        return []
    return [grid.text(row, column) for column in np.flatnonzero(grid.kinds[row] == TEXT).tolist()]


def _has_unit(text: str) -> bool:
    return any(unit.quantity in (AREA, VOLUME) for unit in units_in(text))


def _report(reading: Reading, grid: Grid, left: _Left, holds_disturbances: bool) -> None:
    severity = "error" if holds_disturbances and left.has_unit else "warning"
    key = "audit.unexplained" if left.heading else "audit.unexplained_no_heading"
    text = message(key, heading=left.heading[:120], count=left.numbers)
    cell = left.row, left.column
    reading.remark(
        severity, grid.sheet.place(*cell), text, check="unexplained", sheet=grid.sheet.name, cell=cell
    )
