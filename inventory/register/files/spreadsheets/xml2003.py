"""Excel 2003's XML workbooks, which web systems often name .xls."""

import datetime
import re
from collections.abc import Container, Iterator
from typing import Any
from xml.etree.ElementTree import Element

from inventory.messages import said
from inventory.register import limits
from inventory.register.files.cells import Sheet
from inventory.register.files.markup import attribute, decode_markup, local_name, xml_events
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

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
# A format is a code or a name. Only those that rescale matter, because a date has a type of its own.
_NAMED_FORMATS = {"Percent": "0.00%"}
_LIBREOFFICE_ROOT = b'<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:c='
_TRUE = ("1", "true")


def read_xml2003(file: str, data: bytes) -> Iterator[Sheet]:
    """The worksheets of an XML workbook, in order."""
    # The declaration goes, because the text is now UTF-8 whatever it says.
    xml = re.sub(r"^\s*<\?xml[^>]*>", "", decode_markup(data), count=1).encode()
    styles: dict[str, CellStyle] = {}
    omits_covered = _LIBREOFFICE_ROOT in xml[:1000]
    sheet = _OpenSheet(SheetBuilder(file, ""), styles, omits_covered)
    for event, element in xml_events(xml, "start", "end"):
        match event, element.tag.removeprefix(_SS):
            case "end", "Style":
                styles[attribute(element, "ID")] = _style(element, styles)
            case "start", "Worksheet":
                sheet = _OpenSheet(SheetBuilder(file, attribute(element, "Name")), styles, omits_covered)
            case "start", "Table":
                sheet.table_style = attribute(element, "StyleID", "Default")
            case "end", "Column":
                sheet.add_column(element)
            case "end", "Row":
                sheet.add_row(element)
                element.clear()
            case "end", "Worksheet":
                sheet.grid.hidden = "Hidden" in element.findtext("{*}WorksheetOptions/{*}Visible", "")
                sheet.grid.filtered_rows += _filtered_rows(element)
                yield sheet.grid.sheet()
                element.clear()


def _style(style: Element, earlier: dict[str, CellStyle]) -> CellStyle:
    """What a style does not state, it takes from its parent among the `earlier` ones."""
    parent = earlier.get(attribute(style, "Parent", "Default"), PLAIN_STYLE)
    number_format, font = style.find(f"{_SS}NumberFormat"), style.find(f"{_SS}Font")
    return CellStyle(
        parent.number_format if number_format is None else _code(attribute(number_format, "Format")),
        parent.font if font is None else _font(font),
    )


def _code(name_or_code: str) -> str:
    return name_or_code if may_rescale(name_or_code) else _NAMED_FORMATS.get(name_or_code, "")


def _font(font: Element) -> Font:
    return Font(
        is_raised=attribute(font, "VerticalAlign") == "Superscript",
        is_struck=attribute(font, "StrikeThrough") in _TRUE,
    )


def _filtered_rows(worksheet: Element) -> Iterator[range]:
    """The rows under the headings of each filter that has a criterion. Its range is such as "R1C1:R9C4"."""
    for auto_filter in worksheet.iterfind("{*}AutoFilter"):
        numbers = re.findall(r"R(\d+)", attribute(auto_filter, "Range"))
        if len(numbers) == 2 and auto_filter.find("{*}AutoFilterColumn") is not None:
            yield range(int(numbers[0]), int(numbers[1]))


class _OpenSheet:
    """A worksheet that is being read. `omits_covered` says that its writer leaves out the cells under a merge."""

    def __init__(self, grid: SheetBuilder, styles: dict[str, CellStyle], omits_covered: bool) -> None:
        self.grid, self._styles, self._omits_covered = grid, styles, omits_covered
        self._free_from: dict[int, int] = {}  # by column, the first row that no merge from above covers
        self._width = 0
        self.table_style = "Default"
        self._column_styles: dict[int, str] = {}
        self._next_row = self._next_column = 0

    def add_column(self, element: Element) -> None:
        first = _index(element, self._next_column)
        self._next_column = first + 1 + _extra(element, "Span")
        columns = range(first, min(self._next_column, limits.COLUMNS))
        self._column_styles.update(dict.fromkeys(columns, attribute(element, "StyleID")))
        if attribute(element, "Hidden") in _TRUE:
            self.grid.hidden_columns.append(columns)

    def add_row(self, element: Element) -> None:
        row, cells = _index(element, self._next_row), element.findall(f"{_SS}Cell")
        row_style = attribute(element, "StyleID")
        for cell, columns in zip(cells, self._places(row, cells), strict=True):
            column, height = columns.start, 1 + _extra(cell, "MergeDown")
            inherited_style = row_style or self._column_styles.get(column) or self.table_style
            self._put(row, column, cell, attribute(cell, "StyleID") or inherited_style)
            self.grid.merge(row, column, height, len(columns))
            self._width = max(self._width, columns.stop)
            if height > 1:
                self._free_from.update(dict.fromkeys(columns[: limits.COLUMNS], row + height))
        self._next_row = row + 1 + _extra(element, "Span")
        if attribute(element, "Hidden") in _TRUE:
            self.grid.hidden_rows.append(range(row, self._next_row))

    def _put(self, row: int, column: int, cell: Element, style_name: str) -> None:
        style = self._styles.get(style_name, PLAIN_STYLE)
        value, data = _value(cell, style.number_format), cell.find(f"{_SS}Data")
        is_rich_text = data is not None and len(data) > 0 and isinstance(value, str) and value != ""
        if data is not None and is_rich_text:
            self.grid.put_runs(row, column, list(_runs(data, Font(is_struck=style.font.is_struck))))
        else:
            self.grid.put_in_font(row, column, value, style.font)

    def _places(self, row: int, cells: list[Element]) -> list[range]:
        """The columns that each cell of a row takes.

        Excel gives an index to the cell after those that a merge from above covers. Other programs give none,
        and some write the covered cells while others omit them.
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
    """The columns of each cell, if those with no index pass over the `skipped` columns."""
    places, following = [], 0
    for cell in cells:
        column = _index(cell, following)
        while column in skipped and not attribute(cell, "Index"):
            column += 1
        following = column + 1 + _extra(cell, "MergeAcross")
        places.append(range(column, following))
    return places


def _index(element: Element, following: int) -> int:
    """The place, from zero, of a row, a column or a cell. With no index, it is the `following` one."""
    index = int(attribute(element, "Index") or following + 1) - 1
    if index < following:
        raise ValueError(said("files.rows_or_cells_overlap"))
    return index


def _extra(element: Element, name: str) -> int:
    """How many more rows or columns the attribute `name` makes an element take."""
    return max(0, int(attribute(element, name) or 0))


def _runs(element: Element, font: Font) -> Iterator[Run]:
    """The runs of a text that is marked up as HTML is. `font` is that of the element itself."""
    yield Run(element.text or "", font)
    for child in element:
        tag = local_name(child).lower()
        yield from _runs(child, Font(font.is_raised or tag == "sup", font.is_struck or tag == "s"))
        yield Run(child.tail or "", font)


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
    return text.strip() in _TRUE if kind == "Boolean" else text
