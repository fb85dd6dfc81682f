"""Excel's workbooks before 2007. Unlike calamine, xlrd shows their error cells and number formats."""

import contextlib
import io
import re
import struct
from collections.abc import Iterator
from typing import Any

from inventory.errors import refusal
from inventory.messages import said
from inventory.register import limits
from inventory.register.files.cells import Sheet
from inventory.register.files.rich_text import PLAIN_FONT, Font, runs_between
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.values import (
    BUILT_IN_FORMATS,
    NO_VALUE,
    PLAIN_STYLE,
    CellStyle,
    error_value,
    formatted,
)

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_BARE_STREAM = re.compile(
    rb"\x09[\x00\x02\x04\x08][\x04\x06\x08\x10]\x00..[\x05\x10\x00][\x00\x01]", re.DOTALL
)
_FORMULA, _END, _PASSWORD, _CODE_PAGE, _RECALCULATION_ID = 0x06, 0x0A, 0x2F, 0x42, 0x1C1
_SHEET, _FILTER_MODE, _DIMENSIONS = 0x85, 0x9B, 0x200
_SUPERSCRIPT = 1
# The types of cells, as xlrd numbers them.
_NUMBER_CELL, _DATE_CELL, _BOOLEAN_CELL, _ERROR_CELL = 2, 3, 4, 5
_EMPTY_TEXT_RESULT, _ZERO_RESULT = b"\x03\0\0\0\0\0\xff\xff", bytes(8)
_NO_VALUE_CODE = 0xFE  # no error of Excel's has this code
_NO_VALUE_RESULT = bytes([2, 0, _NO_VALUE_CODE, 0, 0, 0, 0xFF, 0xFF])
_REMOVE_PASSWORD = (said("files.protected_by_a_password"), said("files.open_it"))


def is_xls(data: bytes) -> bool:
    """Whether a file starts as an old workbook does, with its container or without."""
    return data.startswith(_COMPOUND_FILE) or bool(_BARE_STREAM.match(data))


def read_xls(file: str, data: bytes) -> Iterator[Sheet]:
    """The worksheets of an .xls file, in order."""
    stream = _workbook_stream(file, data)
    book = _open_book(file, stream)
    fonts = {
        number: Font(is_raised=font.escapement == _SUPERSCRIPT, is_struck=bool(font.struck_out))
        for number, font in enumerate(book.font_list)
    }
    styles = _styles(book, fonts)
    for number in range(book.nsheets):
        sheet = book.sheet_by_index(number)
        grid = SheetBuilder(file, sheet.name, bool(sheet.visibility))
        grid.rows = [[_value(cell, styles, book.datemode) for cell in cells] for cells in sheet.get_rows()]
        grid.merges = [
            ((top, left), (bottom - 1, right - 1)) for top, bottom, left, right in sheet.merged_cells
        ]
        _apply_fonts(grid, sheet, styles, fonts)
        _note_hidden(grid, sheet)
        if grid.hidden_rows and _is_filtered(stream, number):
            grid.filtered_rows.append(_rows_of_filter(book, number))
        yield grid.sheet()


def _open_book(file: str, stream: bytes) -> Any:
    import xlrd

    kinds = {kind for kind, _ in _records(stream, until=_END)}
    if _PASSWORD in kinds:
        raise refusal(file, *_REMOVE_PASSWORD)
    has_modern_formulas = stream.startswith(b"\x09\x08")
    if has_modern_formulas and _RECALCULATION_ID not in kinds:
        stream = _mark_uncalculated(stream)
    # Russian accounting programs write Excel 95 files with no code page.
    is_unicode = stream[4:6] == b"\x00\x06"
    return xlrd.open_workbook(
        file_contents=stream,
        logfile=io.StringIO(),
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,
        encoding_override=None if is_unicode or _CODE_PAGE in kinds else "cp1251",
    )


def _styles(book: Any, fonts: dict[int, Font]) -> dict[int, CellStyle]:
    """Each cell style, by its number."""
    stored_codes = {key: stored.format_str for key, stored in book.format_map.items() if stored.format_str}
    codes = BUILT_IN_FORMATS | stored_codes
    return {
        number: CellStyle(codes.get(style.format_key, ""), fonts.get(style.font_index, PLAIN_FONT))
        for number, style in enumerate(book.xf_list)
    }


def _value(cell: Any, styles: dict[int, CellStyle], from_1904: bool) -> Any:
    if cell.ctype in (_NUMBER_CELL, _DATE_CELL):
        return formatted(cell.value, styles.get(cell.xf_index, PLAIN_STYLE).number_format, from_1904)
    if cell.ctype == _ERROR_CELL:
        return NO_VALUE if cell.value == _NO_VALUE_CODE else error_value(cell.value)
    return bool(cell.value) if cell.ctype == _BOOLEAN_CELL else cell.value


def _apply_fonts(
    grid: SheetBuilder, sheet: Any, styles: dict[int, CellStyle], fonts: dict[int, Font]
) -> None:
    """Sets again the cells of `grid` that are raised or struck out, in whole or in part."""
    for (row, column), changes in sheet.rich_text_runlist_map.items():
        first_font = styles.get(sheet.cell_xf_index(row, column), PLAIN_STYLE).font
        font_changes = [(place, fonts.get(font, PLAIN_FONT)) for place, font in changes]
        grid.put_runs(row, column, runs_between(str(grid.rows[row][column]), font_changes, first_font))
    notable = {number: style.font for number, style in styles.items() if style.font != PLAIN_FONT}
    if not notable:
        return
    for row, cells in enumerate(sheet.get_rows()):
        for column, cell in enumerate(cells):
            if cell.xf_index in notable and (row, column) not in sheet.rich_text_runlist_map:
                grid.put_in_font(row, column, grid.rows[row][column], notable[cell.xf_index])


def _note_hidden(grid: SheetBuilder, sheet: Any) -> None:
    for row, settings in sheet.rowinfo_map.items():
        if settings.hidden:
            grid.hidden_rows.append(range(row, row + 1))
    for column, settings in sheet.colinfo_map.items():
        if settings.hidden or not settings.width:
            grid.hidden_columns.append(range(column, column + 1))


def _is_filtered(stream: bytes, sheet_number: int) -> bool:
    """Whether a filter is at work on a worksheet. A record before its cells says so, which xlrd passes over."""
    entries = [
        struct.unpack_from("<IxB", stream, at) for kind, at in _records(stream, _END) if kind == _SHEET
    ]
    starts = [
        start for start, kind_of_sheet in entries if kind_of_sheet == 0
    ]  # the others are charts and macros
    if sheet_number >= len(starts):
        return False
    return any(kind == _FILTER_MODE for kind, _ in _records(stream[starts[sheet_number] :], _DIMENSIONS))


def _rows_of_filter(book: Any, sheet_number: int) -> range:
    """The rows under a filter's headings, which a built-in name holds. All rows, if it cannot be read."""
    import xlrd

    for name in book.name_obj_list:
        if name.name == "_FilterDatabase" and name.scope == sheet_number:
            with contextlib.suppress(xlrd.XLRDError):
                _sheet, top, end, _left, _right = name.area2d(clipped=False)
                return range(top + 1, end)
    return range(limits.ROWS)


def _workbook_stream(file: str, data: bytes) -> bytes:
    """The workbook's records. The same container also holds old Word documents, and files with a password."""
    if not data.startswith(_COMPOUND_FILE):
        return data
    import olefile  # xlrd's own reader never returns from some damaged containers

    with olefile.OleFileIO(io.BytesIO(data)) as container:
        for name in ("Workbook", "Book"):
            if container.exists(name):
                size = container.get_size(name)
                stream: bytes = container.openstream(name).read() if size <= len(data) else b""
                if len(stream) != size:
                    raise ValueError(said("files.cut_short_too"))
                return stream
        if container.exists("WordDocument"):
            cause = said("files.old_word_document")
            raise refusal(file, cause, said("files.open_it_in_word_and_save"))
        if container.exists("EncryptedPackage"):
            raise refusal(file, *_REMOVE_PASSWORD)
    raise ValueError(said("files.holds_no_workbook"))


def _records(stream: bytes, until: int | None = None) -> Iterator[tuple[int, int]]:
    """The type of each record, and where its content starts."""
    at = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        if kind == until:
            return
        yield kind, at + 4
        at += 4 + size


def _mark_uncalculated(stream: bytes) -> bytes:
    """Gives the formulas an error code of our own, if nothing shows that they were ever calculated.

    Programs that cannot calculate store "" or 0, in a record that is just like a calculated one. Only the
    workbook tells them apart: it names no engine that calculated it, and no formula has another result.
    """
    results = [slice(at + 6, at + 14) for kind, at in _records(stream) if kind == _FORMULA]
    if not results or any(stream[result] not in (_EMPTY_TEXT_RESULT, _ZERO_RESULT) for result in results):
        return stream
    marked = bytearray(stream)
    for result in results:
        marked[result] = _NO_VALUE_RESULT
    return bytes(marked)
