"""Excel 2003's XML workbooks, which web systems often name .xls."""

import datetime
import re
from collections.abc import Container, Iterator
from typing import Any
from xml.etree.ElementTree import Element

from inventory.messages import said
from inventory.register import limits
from inventory.register.files.cells import Sheet
from inventory.register.files.markup import attribute, decode_markup, xml_events
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.values import ERROR_TEXT, NO_VALUE, date_or_moment, error_value, formatted

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
# A format is a code or a name. Only the percentage matters, because a date has a type of its own.
_NAMED_FORMATS = {"Percent": "0.00%"}
_LIBREOFFICE_ROOT = b'<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:c='


def read_xml2003(file: str, data: bytes) -> Iterator[Sheet]:
    # The declaration goes, because the text is now UTF-8 whatever it says.
    xml = re.sub(r"^\s*<\?xml[^>]*>", "", decode_markup(data), count=1).encode()
    formats: dict[str, str] = {}
    omits_covered = _LIBREOFFICE_ROOT in xml[:1000]
    sheet = _OpenSheet(SheetBuilder(file, ""), formats, omits_covered)
    for event, element in xml_events(xml, "start", "end"):
        match event, element.tag.removeprefix(_SS):
            case "end", "Style":
                formats[attribute(element, "ID")] = _format(element, formats)
            case "start", "Worksheet":
                sheet = _OpenSheet(SheetBuilder(file, attribute(element, "Name")), formats, omits_covered)
            case "start", "Table":
                sheet.table_style = attribute(element, "StyleID", "Default")
            case "end", "Column":
                sheet.add_column(element)
            case "end", "Row":
                sheet.add_row(element)
                element.clear()
            case "end", "Worksheet":
                sheet.grid.hidden = "Hidden" in element.findtext("{*}WorksheetOptions/{*}Visible", "")
                yield sheet.grid.sheet()
                element.clear()


def _format(style: Element, earlier: dict[str, str]) -> str:
    own = style.find(f"{_SS}NumberFormat")
    if own is None:
        return earlier.get(attribute(style, "Parent", "Default"), "")
    code = attribute(own, "Format")
    return code if "%" in code else _NAMED_FORMATS.get(code, "")


class _OpenSheet:
    def __init__(self, grid: SheetBuilder, formats: dict[str, str], omits_covered: bool) -> None:
        self.grid, self._formats, self._omits_covered = grid, formats, omits_covered
        self._free_from: dict[int, int] = {}  # by column, the first row that no merge from above covers
        self._width = 0
        self.table_style = "Default"
        self._column_styles: dict[int, str] = {}
        self._next_row = self._next_column = 0

    def add_column(self, column: Element) -> None:
        first = _index(column, self._next_column)
        self._next_column = first + 1 + _extra(column, "Span")
        for own in range(first, min(self._next_column, limits.COLUMNS)):
            self._column_styles[own] = attribute(column, "StyleID")

    def add_row(self, element: Element) -> None:
        row, cells = _index(element, self._next_row), element.findall(f"{_SS}Cell")
        row_style = attribute(element, "StyleID")
        for cell, columns in zip(cells, self._places(row, cells), strict=True):
            column, height = columns.start, 1 + _extra(cell, "MergeDown")
            style = (
                attribute(cell, "StyleID") or row_style or self._column_styles.get(column) or self.table_style
            )
            self.grid.put(row, column, _value(cell, self._formats.get(style, "")))
            self.grid.merge(row, column, height, len(columns))
            self._width = max(self._width, columns.stop)
            if height > 1:
                self._free_from.update(dict.fromkeys(columns[: limits.COLUMNS], row + height))
        self._next_row = row + 1 + _extra(element, "Span")

    def _places(self, row: int, cells: list[Element]) -> list[range]:
        """Excel gives an index to the cell after those that a merge from above covers.

        Other programs give none, and some write the covered cells while others omit them.
        """
        self._free_from = {column: free for column, free in self._free_from.items() if free > row}
        if self._omits_covered or not self._free_from:
            return _columns(cells, self._free_from)
        written, omitted = _columns(cells, ()), _columns(cells, self._free_from)
        moved = (cell for cell, one, other in zip(cells, written, omitted, strict=True) if one != other)
        if all(_value(cell, "") == "" for cell in moved):
            return written
        fitting = [places for places in (written, omitted) if places[-1].stop == self._width]
        if len(fitting) != 1:
            cause = said("files.row_does_not_say_in_which", row=row + 1)
            raise self.grid.refusal(cause, said("files.open_it_in_excel_check"))
        return fitting[0]


def _columns(cells: list[Element], skipped: Container[int]) -> list[range]:
    places, following = [], 0
    for cell in cells:
        column = _index(cell, following)
        while column in skipped and not attribute(cell, "Index"):
            column += 1
        following = column + 1 + _extra(cell, "MergeAcross")
        places.append(range(column, following))
    return places


def _index(element: Element, following: int) -> int:
    index = int(attribute(element, "Index") or following + 1) - 1
    if index < following:
        raise ValueError(said("files.rows_or_cells_overlap"))
    return index


def _extra(element: Element, name: str) -> int:
    return max(0, int(attribute(element, name) or 0))


def _value(cell: Element, number_format: str) -> Any:
    data = cell.find(f"{_SS}Data")  # a comment's own Data is further down
    text, kind = "" if data is None else "".join(data.itertext()), attribute(data, "Type")
    is_formula = bool(attribute(cell, "Formula"))
    if kind == "Error" or (is_formula and ERROR_TEXT.fullmatch(text)):
        return error_value(text)
    if not text.strip():
        return NO_VALUE if is_formula and kind != "String" else ""
    try:
        if kind == "Number":
            return formatted(float(text), number_format)
        if kind == "DateTime":
            moment = datetime.datetime.fromisoformat(text.strip()).replace(tzinfo=None)
            return str(moment.time()) if moment.year < 1900 else date_or_moment(moment)
    except ValueError:
        return text  # such as "12,5", which is then judged like any number written as text
    return text.strip() in ("1", "true") if kind == "Boolean" else text
