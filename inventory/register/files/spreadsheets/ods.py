"""OpenDocument spreadsheets. Calamine hides their errors and merges, and would be a second pass."""

import datetime
import math
import re
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element

from inventory.errors import refusal
from inventory.messages import said
from inventory.register import limits
from inventory.register.files.cells import Sheet
from inventory.register.files.markup import xml_events, xml_tree
from inventory.register.files.packages import Package
from inventory.register.files.rich_text import Font, Run
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.values import (
    ERROR_TEXT,
    NO_VALUE,
    PLAIN_STYLE,
    CellStyle,
    date_or_moment,
    error_value,
    formatted,
    may_rescale,
)

_TABLE, _OFFICE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style", "datastyle")
)
_SHEET, _ROW, _COLUMN = f"{_TABLE}table", f"{_TABLE}table-row", f"{_TABLE}table-column"
_CELL, _COVERED_CELL, _PARAGRAPH = f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell", f"{_TEXT}p"
_STYLE_NAME, _DEFAULT_STYLE = f"{_TABLE}style-name", f"{_TABLE}default-cell-style-name"
_COLUMNS_REPEATED = f"{_TABLE}number-columns-repeated"
_ROWS_SPANNED, _COLUMNS_SPANNED = f"{_TABLE}number-rows-spanned", f"{_TABLE}number-columns-spanned"
_VISIBILITY = f"{_TABLE}visibility"
_SIGNS = {f"{_TEXT}line-break": "\n", f"{_TEXT}tab": "\t"}
_MOST_SPACES = 100


class _Styles:
    """Which styles hide a sheet, and which change what a cell or a part of its text shows."""

    def __init__(self) -> None:
        self.hidden: set[str] = set()
        self.of_cells: dict[str | None, CellStyle] = {}
        self._text_properties: dict[str | None, Element | None] = {}
        self._codes: dict[str | None, str] = {}  # by data style, as Excel would write them

    def add(self, group: Element) -> None:
        """Takes in all the styles under an element."""
        for element in group.iter():
            if element.tag.startswith(_NUMBER) and element.tag.endswith("-style"):
                self._codes[element.get(f"{_STYLE}name", "")] = self._code(element)
        for style in group.iter(f"{_STYLE}style"):
            name, text_properties = style.get(f"{_STYLE}name", ""), style.find(f"{_STYLE}text-properties")
            if style.get(f"{_STYLE}family") == "text":
                self._text_properties[name] = text_properties
                continue
            parent = self.of_cells.get(style.get(f"{_STYLE}parent-style-name"), PLAIN_STYLE)
            code = self._codes.get(style.get(f"{_STYLE}data-style-name"), parent.number_format)
            self.of_cells[name] = CellStyle(
                code if may_rescale(code) else "", _font(text_properties, parent.font)
            )
            if any(properties.get(f"{_TABLE}display") == "false" for properties in style):
                self.hidden.add(name)

    def font_of(self, span: Element, around: Font) -> Font:
        """The font of a part of a text that is in the font `around`."""
        return _font(self._text_properties.get(span.get(f"{_TEXT}style-name")), around)

    def _code(self, data_style: Element) -> str:
        """A percentage with a dash for zero has several parts, and its cells' type is then a plain number."""
        parts = []
        for case in data_style.iterfind(f"{_STYLE}map"):
            condition = case.get(f"{_STYLE}condition", "").removeprefix("value()").replace("!=", "<>")
            parts.append(f"[{condition}]{self._codes.get(case.get(f'{_STYLE}apply-style-name')) or '0'}")
        return ";".join([*parts, _section_code(data_style)])[:255]


def _section_code(data_style: Element) -> str:
    """The code for the numbers that meet none of a style's conditions. Each comma divides by 1,000."""
    if data_style.tag == f"{_NUMBER}percentage-style":
        return "0%"
    number = data_style.find(f"{_NUMBER}number")
    factor = 1.0 if number is None else float(number.get(f"{_NUMBER}display-factor", 1))
    if factor <= 1:
        return "0"
    commas = max(1, round(math.log(factor, 1000)))
    words = "".join(text.text or "" for text in data_style.iterfind(f"{_NUMBER}text"))
    # Excel's codes cannot state another factor. With a label, the cell is refused.
    needs_label = factor != 1000**commas or any(map(str.isalpha, words))
    return "0" + "," * commas + ('"label"' if needs_label else "")


def _font(properties: Element | None, inherited: Font) -> Font:
    """The font that a style's text properties give. What they do not state is inherited."""
    if properties is None:
        return inherited
    position = properties.get(f"{_STYLE}text-position")  # such as "super 58%" or "33% 58%"
    line = properties.get(f"{_STYLE}text-line-through-style")
    return Font(
        is_raised=inherited.is_raised if position is None else bool(re.match("super|[1-9]", position)),
        is_struck=inherited.is_struck if line is None else line != "none",
    )


def read_ods(package: Package) -> Iterator[Sheet]:
    """The sheets of an .ods file, in order."""
    if b"encryption-data" in package.read_if_there("META-INF/manifest.xml"):
        raise refusal(package.file, said("files.protected_by_a_password"), said("files.open_it"))
    styles = _Styles()
    if "styles.xml" in package:
        styles.add(xml_tree(package.read("styles.xml")))
    return _sheets(package.file, package.read("content.xml"), styles)


def read_flat_ods(file: str, data: bytes) -> Iterator[Sheet]:
    """The sheets of an .fods file, which is the same XML in one piece."""
    return _sheets(file, data, _Styles())


def _sheets(file: str, xml: bytes, styles: _Styles) -> Iterator[Sheet]:
    sheet = _OpenSheet(SheetBuilder(file, ""), styles)
    depth = 0  # a drawing may hold a table inside a sheet
    for event, element in xml_events(xml, "start", "end"):
        tag = element.tag
        if event == "start":
            if tag == _SHEET:
                depth += 1
            if tag == _SHEET and depth == 1:
                hidden = element.get(_STYLE_NAME) in styles.hidden
                sheet = _OpenSheet(SheetBuilder(file, element.get(f"{_TABLE}name", ""), hidden), styles)
            elif tag in (f"{_OFFICE}text", f"{_OFFICE}presentation"):
                cause = said("files.opendocument_text_or_presentation")
                raise refusal(file, cause, said("files.save_it_as_docx"))
        elif tag == _ROW and depth == 1:
            sheet.add_row(element)
            element.clear()
        elif tag == _COLUMN and depth == 1:
            sheet.add_column(element)
        elif tag == _SHEET:
            depth -= 1
            # A table named 'file'#sheet is the stored copy of another file's sheet.
            is_copy = element.find(f"{_TABLE}table-source") is not None and "'#" in sheet.grid.name
            if depth == 0 and not is_copy:
                yield sheet.grid.sheet()
            element.clear()
        elif tag in (f"{_OFFICE}styles", f"{_OFFICE}automatic-styles"):
            styles.add(element)


class _OpenSheet:
    """A sheet that is being read. One element may stand for many equal rows, columns or cells."""

    def __init__(self, grid: SheetBuilder, styles: _Styles) -> None:
        self.grid, self._styles = grid, styles
        self._next_row = 0
        self._column_styles: list[str | None] = []

    def add_column(self, column: Element) -> None:
        first = len(self._column_styles)
        count = min(_count(column, _COLUMNS_REPEATED), limits.COLUMNS - first)
        self._column_styles += [column.get(_DEFAULT_STYLE)] * count
        if column.get(_VISIBILITY) == "collapse":
            self.grid.hidden_columns.append(range(first, first + count))

    def add_row(self, row: Element) -> None:
        rows = range(self._next_row, self._next_row + _count(row, f"{_TABLE}number-rows-repeated"))
        if row.get(_VISIBILITY) == "collapse":  # a row that a filter hides has "filter"
            self.grid.hidden_rows.append(rows)
        left = 0
        for cell in row:
            if cell.tag not in (_CELL, _COVERED_CELL):
                continue
            right = left + _count(cell, _COLUMNS_REPEATED)
            if cell.tag == _CELL:
                column_style = self._column_styles[left] if left < len(self._column_styles) else None
                style_name = cell.get(_STYLE_NAME) or row.get(_DEFAULT_STYLE) or column_style
                self._put(cell, self._styles.of_cells.get(style_name, PLAIN_STYLE), rows, range(left, right))
            left = right
        self._next_row = rows.stop

    def _put(self, cell: Element, style: CellStyle, rows: range, columns: range) -> None:
        paragraphs = [part for part in cell if part.tag == _PARAGRAPH]  # a comment's are further down
        has_markup = any(map(len, paragraphs))
        runs = self._runs_of_cell(paragraphs, style.font) if has_markup else []
        if has_markup:
            text = "".join(run.text for run in runs)
        else:
            text = "\n".join([paragraph.text or "" for paragraph in paragraphs])
        value = _value(cell, text, bool(paragraphs), style.number_format)
        height, width = _count(cell, _ROWS_SPANNED), _count(cell, _COLUMNS_SPANNED)
        if value == "" and height == width == 1:
            return
        self.grid.check_room_for(rows.stop - 1, columns.stop - 1)  # before any copy is made
        is_rich_text = has_markup and value == text and any(run.font != style.font for run in runs)
        for row in rows:
            for column in columns:
                if is_rich_text:
                    self.grid.put_runs(row, column, runs)
                else:
                    self.grid.put_in_font(row, column, value, style.font)
                self.grid.merge(row, column, height, width)

    def _runs_of_cell(self, paragraphs: list[Element], font: Font) -> list[Run]:
        runs: list[Run] = []
        for paragraph in paragraphs:
            runs += [Run("\n"), *self._runs(paragraph, font)]
        return [run for run in runs[1:] if run.text]

    def _runs(self, element: Element, font: Font) -> Iterator[Run]:
        yield Run(element.text or "", font)
        for child in element:
            if child.tag == f"{_TEXT}s":
                yield Run(" " * min(int(child.get(f"{_TEXT}c", 1)), _MOST_SPACES), font)
            elif child.tag in _SIGNS:
                yield Run(_SIGNS[child.tag], font)
            elif child.tag.startswith(_TEXT):
                yield from self._runs(child, self._styles.font_of(child, font))
            yield Run(child.tail or "", font)


def _count(element: Element, name: str) -> int:
    count = int(element.get(name, 1))
    if count < 1:
        raise ValueError(said("files.cell_or_a_row_is_repeated"))
    return count


def _value(cell: Element, text: str, has_paragraphs: bool, number_format: str) -> Any:
    """The value of a cell that shows `text`."""
    kind, is_formula = cell.get(f"{_OFFICE}value-type"), f"{_TABLE}formula" in cell.attrib
    # LibreOffice marks an error in an attribute of its own. Older programs only show it, over a zero.
    is_marked_as_error = any(value == "error" and key.endswith("value-type") for key, value in cell.items())
    if is_marked_as_error or (is_formula and ERROR_TEXT.fullmatch(text)):
        return error_value(text)
    if kind in ("float", "percentage", "currency") and (stored := cell.get(f"{_OFFICE}value")):
        number = float(stored)
        if is_formula and number == 0 and not has_paragraphs:
            return NO_VALUE  # a program that calculates also writes the text that it shows
        return formatted(number, number_format or ("0%" if kind == "percentage" else ""))
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", "").lower() in ("true", "1")
    if kind == "date":
        return _date(cell.get(f"{_OFFICE}date-value", ""), text)
    if kind == "time":
        clock = re.fullmatch(r"PT(\d+)H(\d+)M(\d+)S", cell.get(f"{_OFFICE}time-value", ""))
        return ":".join(part.zfill(2) for part in clock.groups()) if clock else text
    stored_text = cell.get(f"{_OFFICE}string-value")
    gives_empty_text = has_paragraphs and kind in (None, "string")
    if is_formula and not text and stored_text is None and not gives_empty_text:
        return NO_VALUE
    return stored_text or text


def _date(stored: str, shown: str) -> Any:
    try:
        return date_or_moment(datetime.datetime.fromisoformat(stored).replace(tzinfo=None))
    except ValueError:
        return shown
