"""The cells that findings point to, marked on plain copies of their sheets."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from inventory.audit.findings import Finding
from inventory.messages import Translator
from inventory.register.files.cells import Sheet, column_letters, is_blank, text_of
from inventory.submission.model import MOST_DATA_ROWS, Cell, Column, Grid, Link, Marked, Table, Workbook
from inventory.submission.review.findings import findings_tables

# Of a longer sheet, the copy holds only its head and the marked rows, at their own addresses.
_MOST_ROWS_COPIED, _HEAD_ROWS = 5000, 20
_MOST_COLUMNS_SIZED, _LABEL_WIDTH, _FIGURE_WIDTH = 60, 34, 14
# The comments for one sheet, by row and column from zero; and those for one file, by sheet.
Comments = dict[tuple[int, int], str]
Marks = dict[str, Comments]
SheetsOf = Callable[[str], list[Sheet]]


def marks_by_file(comments: dict[Finding, str]) -> dict[str, Marks]:
    """Takes a comment for each finding, and returns the comments by file, sheet and cell, one to a line."""
    marks: dict[str, Marks] = defaultdict(lambda: defaultdict(dict))
    for finding, comment in comments.items():
        for row, column in finding.cells:
            of_sheet = marks[finding.file][finding.sheet]
            earlier = of_sheet.get((row, column))
            of_sheet[row, column] = "\n".join(filter(None, (earlier, comment)))
    return marks


def audit_workbook(findings: list[Finding], sheets_of: SheetsOf, subtitle: str, text: Translator) -> Workbook:
    """The tables of the findings, followed by marked copies of the sheets that they point to."""
    marks = marks_by_file({finding: text(finding.text) for finding in findings})
    return Workbook([*findings_tables(findings, text), *copies_of(marks, sheets_of, text)], subtitle)


def copies_of(marks: dict[str, Marks], sheets_of: SheetsOf, text: Translator) -> list[Table | Grid]:
    """Takes the marks of each file, and returns copies of the marked sheets, after a list of them."""
    copies: list[Grid] = []
    rows: list[list[Any]] = []
    for file, by_sheet in marks.items():
        for sheet in sheets_of(file):
            if sheet.name not in by_sheet:
                continue
            sheet.load_all()
            name = f"{text('tables.sheet_copy')} {len(copies) + 1}"
            copies.append(_copy(sheet, name, by_sheet[sheet.name]))
            note = text("tables.marked_rows_only") if _is_long(sheet) else ""
            rows.append([Link(copies[-1].sheet), file, sheet.name, note])
    if not copies:
        return []
    widths = {"sheet_copy": 12, "file": 50, "sheet": 24, "note": 60}
    columns = [Column(text(f"tables.{name}"), width=width) for name, width in widths.items()]
    return [Table(text("tables.title_copies"), columns, rows, sheet=text("tables.sheet_copies")), *copies]


def _is_long(sheet: Sheet) -> bool:
    return len(sheet.rows) > _MOST_ROWS_COPIED


def _copy(sheet: Sheet, name: str, comments: Comments) -> Grid:
    grid = Grid(name, _column_widths(sheet))
    marked_widths: dict[int, int] = {}  # by row, how far its marks reach
    for row, column in comments:
        marked_widths[row] = max(marked_widths.get(row, 0), column + 1)
    first_rows = range(_HEAD_ROWS if _is_long(sheet) else len(sheet.rows))
    for row in sorted({*first_rows, *marked_widths}):
        if row >= MOST_DATA_ROWS:
            break
        for column in range(max(len(sheet.rows[row]), marked_widths.get(row, 0))):
            cell = sheet.cell(row, column)
            value = cell if type(cell) in (int, float) else text_of(cell)
            if (row, column) in comments:
                grid.cells[row, column] = Cell(Marked(value, comments[row, column]), "copy")
            elif not is_blank(cell):
                grid.cells[row, column] = Cell(value, "copy")
    return grid


def _column_widths(sheet: Sheet) -> dict[str, Any]:
    count = min(_MOST_COLUMNS_SIZED, max(map(len, sheet.rows)))
    return {column_letters(column): _FIGURE_WIDTH if column else _LABEL_WIDTH for column in range(count)}
