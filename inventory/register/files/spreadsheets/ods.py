"""OpenDocument spreadsheets. Calamine hides their errors and merges, and would be a second pass."""

import datetime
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
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.values import ERROR_TEXT, NO_VALUE, date_or_moment, error_value, formatted

_TABLE, _OFFICE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style", "datastyle")
)
_SHEET, _ROW, _COLUMN = f"{_TABLE}table", f"{_TABLE}table-row", f"{_TABLE}table-column"
_CELL, _COVERED_CELL, _PARAGRAPH = f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell", f"{_TEXT}p"
_STYLE_NAME, _DEFAULT_STYLE = f"{_TABLE}style-name", f"{_TABLE}default-cell-style-name"
_COLUMNS_REPEATED = f"{_TABLE}number-columns-repeated"
_ROWS_SPANNED, _COLUMNS_SPANNED = f"{_TABLE}number-rows-spanned", f"{_TABLE}number-columns-spanned"


class _Styles:
    """Which styles hide a sheet, and which show a percentage."""

    def __init__(self) -> None:
        self.hidden: set[str] = set()
        self.formats: dict[str | None, str] = {}  # by cell style, as Excel would write them
        self._codes: dict[str | None, str] = {}  # the same, by data style

    def add(self, group: Element) -> None:
        for own in group.iter():
            if own.tag.startswith(_NUMBER) and own.tag.endswith("-style"):
                self._codes[own.get(f"{_STYLE}name", "")] = self._code(own)
        for style in group.iter(f"{_STYLE}style"):
            name = style.get(f"{_STYLE}name", "")
            inherited = self.formats.get(style.get(f"{_STYLE}parent-style-name"), "")
            self.formats[name] = self._codes.get(style.get(f"{_STYLE}data-style-name"), inherited)
            if any(properties.get(f"{_TABLE}display") == "false" for properties in style):
                self.hidden.add(name)

    def _code(self, data_style: Element) -> str:
        """A percentage with a dash for zero has several parts, and its cells' type is then a plain number."""
        parts = []
        for case in data_style.iterfind(f"{_STYLE}map"):
            condition = case.get(f"{_STYLE}condition", "").removeprefix("value()").replace("!=", "<>")
            parts.append(f"[{condition}]{self._codes.get(case.get(f'{_STYLE}apply-style-name')) or '0'}")
        code = ";".join([*parts, "0%" if data_style.tag == f"{_NUMBER}percentage-style" else "0"])
        return code[:255] if "%" in code else ""


def read_ods(package: Package) -> Iterator[Sheet]:
    if "META-INF/manifest.xml" in package and b"encryption-data" in package.read("META-INF/manifest.xml"):
        raise refusal(package.file, said("files.protected_by_a_password"), said("files.open_it"))
    styles = _Styles()
    if "styles.xml" in package:
        styles.add(xml_tree(package.read("styles.xml")))
    return _sheets(package.file, package.read("content.xml"), styles)


def read_flat_ods(file: str, data: bytes) -> Iterator[Sheet]:
    return _sheets(file, data, _Styles())


def _sheets(file: str, xml: bytes, styles: _Styles) -> Iterator[Sheet]:
    sheet, depth = _OpenSheet(SheetBuilder(file, ""), styles), 0  # a drawing may hold a table inside a sheet
    for event, element in xml_events(xml, "start", "end"):
        tag = element.tag
        if event == "start":
            if tag == _SHEET and (depth := depth + 1) == 1:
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
    def __init__(self, grid: SheetBuilder, styles: _Styles) -> None:
        self.grid, self._styles = grid, styles
        self._row = 0
        self._column_styles: list[str | None] = []

    def add_column(self, column: Element) -> None:
        room = limits.COLUMNS - len(self._column_styles)
        self._column_styles += [column.get(_DEFAULT_STYLE)] * min(_count(column, _COLUMNS_REPEATED), room)

    def add_row(self, row: Element) -> None:
        bottom, left = self._row + _count(row, f"{_TABLE}number-rows-repeated"), 0
        for cell in row:
            if cell.tag not in (_CELL, _COVERED_CELL):
                continue
            right = left + _count(cell, _COLUMNS_REPEATED)
            if cell.tag == _CELL:
                column_style = self._column_styles[left] if left < len(self._column_styles) else None
                style = cell.get(_STYLE_NAME) or row.get(_DEFAULT_STYLE) or column_style
                self._put(
                    cell,
                    _value(cell, self._styles.formats.get(style, "")),
                    range(self._row, bottom),
                    range(left, right),
                )
            left = right
        self._row = bottom

    def _put(self, cell: Element, value: Any, rows: range, columns: range) -> None:
        height, width = _count(cell, _ROWS_SPANNED), _count(cell, _COLUMNS_SPANNED)
        if value == "" and height == width == 1:
            return
        self.grid.check_extent(rows.stop, columns.stop)
        for row in rows:
            for column in columns:
                self.grid.put(row, column, value)
                self.grid.merge(row, column, height, width)


def _count(element: Element, name: str) -> int:
    count = int(element.get(name, 1))
    if count < 1:
        raise ValueError(said("files.cell_or_a_row_is_repeated"))
    return count


def _value(cell: Element, percent_format: str) -> Any:
    paragraphs = [_text(part) for part in cell if part.tag == _PARAGRAPH]  # a comment's are further down
    text = "\n".join(paragraphs)
    kind, is_formula = cell.get(f"{_OFFICE}value-type"), f"{_TABLE}formula" in cell.attrib
    # LibreOffice marks an error in an attribute of its own. Older programs only show it, over a zero.
    if any(own == "error" and key.endswith("value-type") for key, own in cell.items()) or (
        is_formula and ERROR_TEXT.fullmatch(text)
    ):
        return error_value(text)
    if kind in ("float", "percentage", "currency") and (stored := cell.get(f"{_OFFICE}value")):
        number = float(stored)
        if is_formula and number == 0 and not paragraphs:
            return NO_VALUE  # a program that calculates also writes the text that it shows
        return formatted(number, percent_format or ("0%" if kind == "percentage" else ""))
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", "").lower() in ("true", "1")
    if kind == "date":
        return _date(cell.get(f"{_OFFICE}date-value", ""), text)
    if kind == "time":
        clock = re.fullmatch(r"PT(\d+)H(\d+)M(\d+)S", cell.get(f"{_OFFICE}time-value", ""))
        return ":".join(part.zfill(2) for part in clock.groups()) if clock else text
    stored_text = cell.get(f"{_OFFICE}string-value")
    if is_formula and not text and stored_text is None and (not paragraphs or kind not in (None, "string")):
        return NO_VALUE
    return stored_text or text


def _date(stored: str, shown: str) -> Any:
    try:
        return date_or_moment(datetime.datetime.fromisoformat(stored).replace(tzinfo=None))
    except ValueError:
        return shown


def _text(element: Element) -> str:
    text = element.text or ""
    for child in element:
        if child.tag == f"{_TEXT}s":
            text += " " * min(int(child.get(f"{_TEXT}c", 1)), 100)
        elif child.tag in (f"{_TEXT}line-break", f"{_TEXT}tab"):
            text += "\t" if child.tag.endswith("tab") else "\n"
        elif child.tag.startswith(_TEXT):
            text += _text(child)
        text += child.tail or ""
    return text
