"""Workbooks. Text is always written as text, and a formula carries its calculated value."""

import io
import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import xlsxwriter

from inventory.analysis.partial import shown_share
from inventory.messages import Translator
from inventory.register.files.cells import position
from inventory.render import clock, long_sheets
from inventory.submission import model
from inventory.submission.entries import Entry
from inventory.submission.model import Formula, Grid, Interval, Link, Marked, Stated, Styled, Table, Workbook

_BOX = {"border": 1, "border_color": "#808080", "valign": "vcenter"}
_CRT = {"font_name": "Times New Roman", "font_size": 9}
_NUMBER = _CRT | _BOX | {"align": "right"}
_HEADING = _CRT | _BOX | {"bold": True, "bg_color": "#FFCC99", "text_wrap": True}
_LINK = {"font_color": "#0B4F9E", "underline": 1}
_STYLES: dict[str, dict[str, Any]] = {
    "title": _CRT | {"bold": True, "font_size": 12},
    "stamp": _CRT | {"align": "right"},
    "plain": _CRT,
    "warning": _CRT | {"bold": True, "font_color": "#B00000"},
    "back": _CRT | _LINK,
    "link": _CRT | _LINK,
    "heading": _HEADING | {"align": "center"},
    "label": _HEADING,
    "subdivision": _CRT | _BOX | {"indent": 2},
    "text": _CRT | _BOX | {"text_wrap": True, "valign": "top"},
    "note": _CRT | {"text_wrap": True, "valign": "top"},
    "number": _NUMBER,
    "code": _NUMBER,
    "total": _NUMBER | {"bg_color": "#FFEBD6"},
    "shaded": _BOX | {"bg_color": "#969696"},
    "copy": {},
    "copied_heading": _BOX | {"bold": True, "text_wrap": True, "align": "center"},
    "read_as": {"italic": True, "font_color": "#595959"},
    "number_counted": {"bg_color": "#C6E7C0", "align": "right"},
    "number_total": {"bg_color": "#BDD7EE", "align": "right", "italic": True},
    "number_no_input": {"bg_color": "#E7E6E6", "align": "right", "font_color": "#595959"},
    "number_unexplained": {"bg_color": "#F8696B", "align": "right", "bold": True},
    "entry_heading": {"bold": True, "bg_color": "#DDE8DF", "border": 1},
    "form_title": {"bold": True, "font_size": 14},
    "form_subtitle": {"bold": True, "font_size": 12},
    "form_note": {"text_wrap": True, "valign": "top"},
    "form_heading": _BOX | {"bold": True, "bg_color": "#DDE8DF", "text_wrap": True, "align": "center"},
    "form": _BOX | {"text_wrap": True, "valign": "top"},
    "form_reply": _BOX | {"text_wrap": True, "valign": "top", "bg_color": "#FFF9DB"},
    "form_figure": _BOX | {"text_wrap": True, "valign": "top", "align": "center"},
    "form_key": {},
    "paste": _BOX | {"num_format": "@", "align": "right", "bg_color": "#EEF5EF"},
    "paste_partial": _BOX | {"num_format": "@", "align": "right", "bg_color": "#FFF07A", "italic": True},
}
_HEADER = {
    "bold": True,
    "bg_color": "#24523B",
    "font_color": "white",
    "text_wrap": True,
    "valign": "vcenter",
    "border": 1,
    "border_color": "white",
}
_PARTIAL = {"bg_color": "#FFF07A", "italic": True}
_MARKED = {"bg_color": "#FFD966", "bold": True}
_A4 = 9
_WIDEST_PAGE = 230  # characters; wider tables print across several pages
_SMALL_TABLE_ROWS, _SMALL_TABLE_CELLS = 3000, 30_000


def write_workbook(workbook: Workbook, path: Path, text: Translator) -> None:
    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True})
    book.set_properties({"created": clock.now().replace(tzinfo=None), "title": workbook.subtitle[:200]})
    writer = _Writer(book, workbook.subtitle, text)
    for sheet in workbook.sheets:
        if isinstance(sheet, Grid):
            writer.grid(sheet)
            continue
        # A table past Excel's last row goes on in further sheets, and is never cut.
        parts = range(0, max(len(sheet.rows), 1), model.MOST_DATA_ROWS)
        for number, start in enumerate(parts, 1):
            part = (
                replace(sheet, rows=sheet.rows[start : start + model.MOST_DATA_ROWS])
                if len(parts) > 1
                else sheet
            )
            title = f"{sheet.title} ({number}/{len(parts)})" if len(parts) > 1 else sheet.title
            writer.table(
                _with_ranges(
                    replace(part, title=title, sheet=sheet.sheet + (f" {number}" if start else "")), text
                )
            )
    book.close()
    if writer.long_sheets:
        long_sheets.write_with_long_sheets(content, writer.long_sheets, path)
    else:
        path.write_bytes(content.getbuffer())


def _with_ranges(table: Table, text: Translator) -> Table:
    """In a sheet, an interval takes three columns of numbers."""
    wide = {
        at
        for row in table.rows[:_SMALL_TABLE_ROWS]
        for at, cell in enumerate(row)
        if isinstance(cell, Interval)
    }
    if not wide:
        return table
    columns = [
        own
        for at, column in enumerate(table.columns)
        for own in (
            [
                column._replace(width=16),
                *(column._replace(header=text(f"tables.{end}"), width=16) for end in ("lower", "upper")),
            ]
            if at in wide
            else [column]
        )
    ]
    rows = [
        [
            part
            for at, cell in enumerate(row)
            for part in (cell[:3] if isinstance(cell, Interval) else [cell] * (3 if at in wide else 1))
        ]
        for row in table.rows
    ]
    return replace(table, columns=columns, rows=rows)


def _number_format(decimals: int) -> str:
    return "#,##0" + ("." + "0" * decimals) * bool(decimals)


def _lines(text: str, width: float) -> int:
    return max(1, math.ceil(len(text) * 1.1 / max(width, 1)))


class _Writer:
    def __init__(self, book: Any, subtitle: str, text: Translator) -> None:
        self.book, self.subtitle, self.text = book, subtitle, text
        self.long_sheets: dict[int, long_sheets.Rows] = {}
        self._formats: dict[Any, Any] = {}

    def format(self, properties: dict[str, Any]) -> Any:
        key = tuple(sorted(properties.items()))
        if key not in self._formats:
            self._formats[key] = self.book.add_format(properties)
        return self._formats[key]

    def _sheet(self, name: str) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.set_margins(0.4, 0.4, 0.6, 0.7)
        sheet.set_footer(f"&L&8 {self.subtitle[:110].replace('&', '&&')}&R&8&A  &P/&N")
        return sheet

    def _write(self, sheet: Any, row: int, column: int, value: Any, style: Any) -> None:
        if isinstance(value, Entry):
            value = value.value
        if isinstance(value, str) and value:
            # XlsxWriter would take text between these tags for its own rich-text markup.
            sheet.write_string(row, column, "\u200b" + value if value.startswith("<r>") else value, style)
        elif isinstance(value, Formula):
            sheet.write_formula(row, column, value.text, style, value.value)
        elif isinstance(value, Link):
            sheet.write_url(row, column, f"internal:'{value.sheet}'!A1", style, value.sheet)
        elif value is None or value == "" or value != value:
            sheet.write_blank(row, column, None, style)
        else:
            sheet.write_number(row, column, value, style)

    def table(self, table: Table) -> None:
        sheet, count = self._sheet(table.sheet), len(table.rows)
        widths = [column.width or (10 if column.decimals is None else 14) for column in table.columns]
        is_small = count * len(widths) <= _SMALL_TABLE_CELLS
        styles = [
            {"valign": "top"}
            | (
                {"align": "left", "indent": 1, "text_wrap": is_small}
                if column.decimals is None
                else {
                    "align": "right",
                    "text_wrap": is_small,
                    "num_format": _number_format(column.decimals),
                }
            )
            for column in table.columns
        ]
        for at, width in enumerate(widths):
            sheet.set_column(at, at, width)
        self._write(sheet, 0, 0, table.title, self.format({"bold": True, "font_size": 13}))
        self._write(sheet, 1, 0, self.subtitle, self.format({"italic": True}))
        sheet.set_row(
            model.HEADER_ROW,
            15
            * max(
                _lines(column.header, width - 4) for column, width in zip(table.columns, widths, strict=True)
            )
            + 6,
        )
        for at, column in enumerate(table.columns):
            self._write(
                sheet,
                model.HEADER_ROW,
                at,
                column.header,
                self.format(
                    _HEADER
                    | ({"align": "left", "indent": 1} if column.decimals is None else {"align": "center"})
                ),
            )
        formats, strong = [self.format(style) for style in styles], set(table.strong_rows)
        bold = [self.format(style | {"bold": True}) for style in styles] if strong else formats
        positions: Sequence[int] = range(count)
        if not is_small and not strong and long_sheets.is_plain(table.rows):
            self.long_sheets[len(self.book.worksheets())], positions = table.rows, (0, count - 1)
        for row, cells in ((model.FIRST_DATA_ROW + at, table.rows[at]) for at in positions):
            own = bold if row - model.FIRST_DATA_ROW in strong else formats
            if is_small:
                tallest = max(
                    (
                        _lines(cell, width)
                        for cell, width in zip(cells, widths, strict=True)
                        if isinstance(cell, str)
                    ),
                    default=1,
                )
                sheet.set_row(row, 15 * tallest)
            for at, cell in enumerate(cells):
                if isinstance(cell, Marked | Styled):
                    extra = _MARKED if isinstance(cell, Marked) else _STYLES[cell.style]
                    self._write(sheet, row, at, cell.value, self.format(styles[at] | extra))
                elif isinstance(cell, Stated):
                    digits = {"num_format": _number_format(cell.decimals)}
                    self._write(sheet, row, at, cell.value, self.format(styles[at] | digits))
                elif isinstance(cell, Entry) and cell.is_partial:
                    self._write(sheet, row, at, cell, self.format(styles[at] | _PARTIAL))
                elif (decimals := table.columns[at].decimals_of(cell)) != table.columns[at].decimals:
                    self._write(
                        sheet, row, at, cell, self.format(styles[at] | {"num_format": f"{0:.{decimals}f}"})
                    )
                else:
                    self._write(
                        sheet,
                        row,
                        at,
                        cell,
                        self.format(_LINK | {"valign": "top"}) if isinstance(cell, Link) else own[at],
                    )
        spanned = max(2, next((at for at in range(len(widths)) if sum(widths[:at]) >= 110), len(widths)))
        for row, note in enumerate(table.notes, model.FIRST_DATA_ROW + count + 1):
            style = self.format({"italic": True, "text_wrap": True, "valign": "top"})
            sheet.set_row(row, 15 * _lines(note, sum(widths[:spanned])))
            sheet.merge_range(row, 0, row, spanned - 1, "", style)
            self._write(sheet, row, 0, note, style)
        sheet.freeze_panes(model.FIRST_DATA_ROW, table.frozen_columns)
        if table.has_filter and count:
            sheet.autofilter(model.HEADER_ROW, 0, model.HEADER_ROW + count, len(widths) - 1)
        sheet.repeat_rows(model.HEADER_ROW)
        pages = math.ceil(sum(widths) / _WIDEST_PAGE) if table.frozen_columns else 1
        if pages > 1:
            sheet.repeat_columns(0, table.frozen_columns - 1)
        sheet.fit_to_pages(pages, 0)

    def grid(self, grid: Grid) -> None:
        sheet = self._sheet(grid.sheet)
        sheet.fit_to_pages(1, 0)
        for letter, width in grid.widths.items():
            sheet.set_column(f"{letter}:{letter}", width or None, None, {"hidden": not width})
        if grid.header_row is not None:
            sheet.repeat_rows(grid.header_row)
        for row, height in grid.heights.items():
            sheet.set_row(row, height or None, None, {"hidden": not height})
        for (row, column), cell in sorted(grid.cells.items()):
            properties, value = _STYLES[cell.style], cell.value
            if cell.note:
                sheet.write_comment(row, column, cell.note[:2000], {"x_scale": 2})
            if isinstance(value, Marked):
                sheet.write_comment(row, column, value.comment[:2000], {"x_scale": 3, "y_scale": 2})
                properties, value = properties | _MARKED, value.value
            if isinstance(value, Entry):  # a small figure must not look like zero
                properties = properties | {
                    "num_format": "0.00000" if value.number and abs(value.number) < 0.1 else "#,##0.00"
                }
                if value.is_partial:
                    properties = properties | _PARTIAL
                    sheet.write_comment(
                        row, column, self.text("tables.covers", share=shown_share(value.covered))
                    )
            if cell.last:
                sheet.merge_range(row, column, *cell.last, "", self.format(properties))
            self._write(sheet, row, column, value, self.format(properties))
            if cell.style == "back":
                sheet.write_string(row, column, "Back to Index", self.format(properties))
        if all(cell.style not in ("copy", "entry_heading") for cell in grid.cells.values()):
            sheet.hide_gridlines(2)
        if any(cell.style == "paste" for cell in grid.cells.values()):
            sheet.ignore_errors({"number_stored_as_text": "A:Z"})  # or Excel offers to convert them
        for cells, choices in grid.choices.items():
            sheet.data_validation(cells, {"validate": "list", "source": choices, "error_type": "warning"})
        if grid.freeze:
            sheet.freeze_panes(*position(grid.freeze))
