"""Excel's binary workbooks, by the record layout of [MS-XLSB].

Calamine hides their errors, formulas, merges and formats. Finding those takes a pass over every record,
so the same pass reads the values.
"""

import struct
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from inventory.messages import said
from inventory.register.files.cells import Sheet
from inventory.register.files.packages import Package
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.values import BUILT_IN_FORMATS, NO_VALUE, error_value, formatted

_ROW, _BLANK, _RK, _ERROR, _BOOL, _REAL, _TEXT, _SHARED_TEXT = range(8)
_FORMULAS = {8: _TEXT, 9: _REAL, 10: _BOOL, 11: _ERROR}
# These omit the column, which is the next one.
_SHORT_CELLS = {kind + 11: kind for kind in range(_BLANK, _SHARED_TEXT + 1)}
_TEXT_ITEM, _FORMAT, _STYLE, _RICH_TEXT, _END_OF_SHEET = 19, 44, 47, 62, 130
_BOOK_PROPERTIES, _SHEET, _CALCULATION, _MERGE, _CELL_STYLES = 153, 156, 157, 176, 617


@dataclass
class _Book:
    texts: list[str]
    formats: dict[int, str]
    from_1904: bool = False
    is_calculated: bool = False


def read_xlsb(package: Package) -> Iterator[Sheet]:
    links = package.links("xl/workbook.bin")
    parts = {link.kind: link.part for link in links.values()}
    texts, styles = (
        package.read(parts[kind]) if kind in parts else b"" for kind in ("sharedStrings", "styles")
    )
    book = _Book([_text(body, 1) for kind, body in _records(texts) if kind == _TEXT_ITEM], _formats(styles))
    entries = []
    for kind, body in _records(package.read("xl/workbook.bin")):
        if kind == _SHEET:
            entries.append(body)
        elif kind == _BOOK_PROPERTIES:
            book.from_1904 = bool(body[0] & 1)
        elif (
            kind == _CALCULATION
        ):  # it names the engine that last calculated, and may ask for a full calculation
            book.is_calculated = any(body[:4]) and not body[24] & 1
    for entry in entries:
        if entry[8:12] == b"\xff" * 4:  # a macro module, which has no part
            continue
        link_id = _text(entry, 8)
        if links[link_id].kind == "worksheet":
            grid = SheetBuilder(package.file, _text(entry, 12 + 2 * len(link_id)), hidden=any(entry[:4]))
            _fill(grid, package.read(links[link_id].part), book)
            yield grid.sheet()


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """A record's type and size are written seven bits to a byte."""
    at = 0
    while at < len(data):
        kind = data[at]
        if kind & 0x80:
            at += 1
            kind = kind & 0x7F | data[at] << 7
        size = 0
        for shift in (0, 7, 14, 21):
            at += 1
            size |= (data[at] & 0x7F) << shift
            if data[at] < 0x80:
                break
        at += 1 + size
        if at > len(data):
            raise ValueError(said("files.record_is_cut_short"))
        yield kind, data[at - size : at]


def _text(body: bytes, at: int) -> str:
    end = at + 4 + 2 * struct.unpack_from("<I", body, at)[0]
    if end > len(body):
        raise ValueError(said("files.text_is_cut_short"))
    return body[at + 4 : end].decode("utf-16-le", "replace")


def _formats(styles: bytes) -> dict[int, str]:
    """The number format of each cell style."""
    codes, used = dict(BUILT_IN_FORMATS), []
    for kind, body in _records(styles):
        if kind == _FORMAT:
            codes[int.from_bytes(body[:2], "little")] = _text(body, 2)
        elif kind == _STYLE:
            used.append(int.from_bytes(body[2:4], "little"))
        elif kind == _CELL_STYLES:
            used.clear()  # those before were the named styles
    return {style: codes[number] for style, number in enumerate(used) if number in codes}


def _fill(grid: SheetBuilder, part: bytes, book: _Book) -> None:
    row = column = -1
    results = {}
    for kind, body in _records(part):
        if kind == _ROW:
            row, column = struct.unpack_from("<I", body)[0], -1
        elif kind in _SHORT_CELLS:
            column += 1
            grid.put(row, column, _cell(_SHORT_CELLS[kind], body, book))
        elif kind <= _SHARED_TEXT or kind in _FORMULAS or kind == _RICH_TEXT:
            column = struct.unpack_from("<I", body)[0]
            value = _cell(_FORMULAS.get(kind, kind), body[4:], book)
            grid.put(row, column, value)
            if kind in _FORMULAS and not book.is_calculated:
                results[row, column] = value
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", body)
            grid.merges.append(((top, left), (bottom, right)))
        elif kind == _END_OF_SHEET:
            break
    else:
        raise ValueError(said("files.sheet_is_cut_short"))
    # A formula's record must hold some value, so programs that cannot calculate store 0 or "" in all.
    if all(value in (0, "") for value in results.values()):
        for row, column in results:
            grid.put(row, column, NO_VALUE)


def _cell(kind: int, body: bytes, book: _Book) -> Any:
    """`body` is a cell's record after its column: four bytes of style, then the value."""
    if kind in (_RK, _REAL):
        number = _rk_number(body[4:8]) if kind == _RK else struct.unpack_from("<d", body, 4)[0]
        code = book.formats.get(int.from_bytes(body[:3], "little"))
        return formatted(number, code, book.from_1904) if code else number
    if kind == _SHARED_TEXT:
        return book.texts[struct.unpack_from("<I", body, 4)[0]]
    if kind in (_TEXT, _RICH_TEXT):
        return _text(body, 4 + (kind == _RICH_TEXT))
    if kind == _ERROR:
        return error_value(body[4])
    return bool(body[4]) if kind == _BOOL else ""


def _rk_number(packed: bytes) -> float:
    """Thirty bits of an integer or of a double, a bit that says which, and a bit for hundredths."""
    (bits,) = struct.unpack("<i", packed)
    number: float = float(bits >> 2) if bits & 2 else struct.unpack("<d", struct.pack("<4xi", bits & ~3))[0]
    return number / 100 if bits & 1 else number
