"""Excel's workbooks before 2007. Unlike calamine, xlrd shows their error cells and number formats."""

import io
import re
import struct
from collections.abc import Iterator
from typing import Any

from inventory.errors import refusal
from inventory.messages import said
from inventory.register.files.cells import Sheet
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.values import BUILT_IN_FORMATS, NO_VALUE, error_value, formatted

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_BARE_STREAM = re.compile(
    rb"\x09[\x00\x02\x04\x08][\x04\x06\x08\x10]\x00..[\x05\x10\x00][\x00\x01]", re.DOTALL
)
_FORMULA, _END, _PASSWORD, _CODE_PAGE, _RECALCULATION_ID = 0x06, 0x0A, 0x2F, 0x42, 0x1C1
_EMPTY_TEXT_RESULT, _ZERO_RESULT = b"\x03\0\0\0\0\0\xff\xff", bytes(8)
_NO_VALUE_CODE = 0xFE  # no error of Excel's has this code
_NO_VALUE_RESULT = bytes([2, 0, _NO_VALUE_CODE, 0, 0, 0, 0xFF, 0xFF])
_REMOVE_PASSWORD = (said("files.protected_by_a_password"), said("files.open_it"))


def is_xls(data: bytes) -> bool:
    return data.startswith(_COMPOUND_FILE) or bool(_BARE_STREAM.match(data))


def read_xls(file: str, data: bytes) -> Iterator[Sheet]:
    import xlrd

    stream = _workbook_stream(file, data)
    kinds = {kind for kind, _ in _records(stream, until=_END)}
    if _PASSWORD in kinds:
        raise refusal(file, *_REMOVE_PASSWORD)
    has_modern_formulas = stream.startswith(b"\x09\x08")
    if has_modern_formulas and _RECALCULATION_ID not in kinds:
        stream = _mark_uncalculated(stream)
    # Russian accounting programs write Excel 95 files with no code page.
    is_unicode = stream[4:6] == b"\x00\x06"
    book = xlrd.open_workbook(
        file_contents=stream,
        logfile=io.StringIO(),
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,
        encoding_override=None if is_unicode or _CODE_PAGE in kinds else "cp1251",
    )
    codes = BUILT_IN_FORMATS | {key: own.format_str for key, own in book.format_map.items() if own.format_str}
    formats = {number: codes.get(style.format_key, "") for number, style in enumerate(book.xf_list)}

    def value(cell: Any) -> Any:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return formatted(cell.value, formats.get(cell.xf_index, ""), bool(book.datemode))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return NO_VALUE if cell.value == _NO_VALUE_CODE else error_value(cell.value)
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    for sheet in map(book.sheet_by_index, range(book.nsheets)):
        rows = [[value(cell) for cell in cells] for cells in sheet.get_rows()]
        merges = [((top, left), (bottom - 1, right - 1)) for top, bottom, left, right in sheet.merged_cells]
        yield SheetBuilder(file, sheet.name, bool(sheet.visibility), rows, merges).sheet()


def _workbook_stream(file: str, data: bytes) -> bytes:
    """The same container also holds old Word documents, and new files that have a password."""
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
