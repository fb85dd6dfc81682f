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
# sheet -> cell -> comment
Marks = dict[str, dict[tuple[int, int], str]]
SheetsOf = Callable[[str], list[Sheet]]


def marks_by_file(comments: dict[Finding, str]) -> dict[str, Marks]:
    marks: dict[str, Marks] = defaultdict(lambda: defaultdict(dict))
    for finding, comment in comments.items():
        for row, column in finding.cells:
            own = marks[finding.file][finding.sheet]
            own[row, column] = "\n".join(filter(None, (own.get((row, column)), comment)))
    return marks


def audit_workbook(findings: list[Finding], sheets_of: SheetsOf, subtitle: str, text: Translator) -> Workbook:
    copies = copies_of(marks_by_file({own: text(own.text) for own in findings}), sheets_of, text)
    return Workbook([*findings_tables(findings, text), *copies], subtitle)


def copies_of(marks: dict[str, Marks], sheets_of: SheetsOf, text: Translator) -> list[Table | Grid]:
    """The marked sheets, after a list of them."""
    copies: list[Grid] = []
    rows: list[list[Any]] = []
    for file, by_sheet in marks.items():
        for sheet in (own for own in sheets_of(file) if own.name in by_sheet):
            sheet.load_all()
            copies.append(
                _copy(sheet, f"{text('tables.sheet_copy')} {len(copies) + 1}", by_sheet[sheet.name])
            )
            note = text("tables.marked_rows_only") if len(sheet.rows) > _MOST_ROWS_COPIED else ""
            rows.append([Link(copies[-1].sheet), file, sheet.name, note])
    widths = {"sheet_copy": 12, "file": 50, "sheet": 24, "note": 60}
    columns = [Column(text(f"tables.{name}"), width=width) for name, width in widths.items()]
    index = Table(text("tables.title_copies"), columns, rows, sheet=text("tables.sheet_copies"))
    return [*[index] * bool(rows), *copies]


def _copy(sheet: Sheet, name: str, marks: dict[tuple[int, int], str]) -> Grid:
    grid = Grid(
        name,
        {
            column_letters(column): 14 if column else 34
            for column in range(min(60, max(map(len, sheet.rows))))
        },
    )
    rows = set(range(len(sheet.rows) if len(sheet.rows) <= _MOST_ROWS_COPIED else _HEAD_ROWS)) | {
        row for row, _ in marks
    }
    for row in sorted(row for row in rows if row < MOST_DATA_ROWS):
        for column in range(max([len(sheet.rows[row]), *(at + 1 for own, at in marks if own == row)])):
            cell = sheet.cell(row, column)
            value = cell if type(cell) in (int, float) else text_of(cell)
            if (row, column) in marks or not is_blank(cell):
                grid.cells[row, column] = Cell(
                    Marked(value, marks[row, column]) if (row, column) in marks else value, "copy"
                )
    return grid
