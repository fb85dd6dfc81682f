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
from inventory.register.files.rich_text import PLAIN_FONT, Font, Run, runs_between
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.values import (
    BUILT_IN_FORMATS,
    NO_VALUE,
    PLAIN_STYLE,
    CellStyle,
    error_value,
    formatted,
)

# The types of records. They are plain numbers, since an enum would slow the loop over every cell.
_ROW, _BLANK, _RK, _ERROR, _BOOL, _REAL, _TEXT, _SHARED_TEXT = range(8)
_TEXT_ITEM, _FONT, _FORMAT, _STYLE, _COLUMN, _RICH_TEXT, _END_OF_SHEET = 19, 43, 44, 47, 60, 62, 130
_BOOK_PROPERTIES, _SHEET, _CALCULATION, _FILTER, _FILTER_COLUMN = 153, 156, 157, 161, 163
_MERGE, _CELL_STYLES = 176, 617
# Each type of formula, with the type of its result.
_FORMULAS = {8: _TEXT, 9: _REAL, 10: _BOOL, 11: _ERROR}
# These omit the column, which is the next one.
_SHORT_CELLS = {kind + 11: kind for kind in range(_BLANK, _SHARED_TEXT + 1)}
_STRUCK_FLAG, _HIDDEN_ROW_FLAG, _SUPERSCRIPT = 0x08, 0x10, 1
_NO_PART = b"\xff" * 4


@dataclass(frozen=True, slots=True)
class _Text:
    """A text, and each place in it where a font starts, with that font's number."""

    text: str
    font_changes: tuple[tuple[int, int], ...]


@dataclass(frozen=True)
class _Book:
    """What the sheets of a workbook share."""

    texts: list[_Text]
    fonts: dict[int, Font]
    styles: dict[int, CellStyle]
    from_1904: bool
    is_calculated: bool

    def runs(self, text: _Text, first_font: Font) -> list[Run]:
        changes = ((place, self.fonts.get(font, PLAIN_FONT)) for place, font in text.font_changes)
        return runs_between(text.text, changes, first_font)


def read_xlsb(package: Package) -> Iterator[Sheet]:
    """The worksheets of an .xlsb file, in order."""
    links = package.links("xl/workbook.bin")
    records = list(_records(package.read("xl/workbook.bin")))
    book = _book(package, dict(records))
    for kind, entry in records:
        if kind != _SHEET or entry[8:12] == _NO_PART:  # a macro module has no part
            continue
        link_id = _string(entry, 8)
        link = links[link_id]
        if link.kind != "worksheet":
            continue
        grid = SheetBuilder(package.file, _string(entry, 12 + 2 * len(link_id)), hidden=any(entry[:4]))
        part = package.read(link.part)
        _fill(grid, part, book)
        if grid.hidden_rows:
            for holder in (part, *package.linked(link.part, "table")):
                grid.filtered_rows += _filtered_rows(holder)
        yield grid.sheet()


def _book(package: Package, settings: dict[int, bytes]) -> _Book:
    """`settings` has the records of the workbook's main part, by type."""
    texts = b"".join(package.linked("xl/workbook.bin", "sharedStrings"))
    styles = b"".join(package.linked("xl/workbook.bin", "styles"))
    fonts = dict(enumerate(_font(body) for kind, body in _records(styles) if kind == _FONT))
    # This record names the engine that last calculated, and may ask for a full calculation.
    calculation = settings.get(_CALCULATION, b"")
    return _Book(
        texts=[_rich_string(body, 0) for kind, body in _records(texts) if kind == _TEXT_ITEM],
        fonts=fonts,
        styles=_styles(styles, fonts),
        from_1904=_BOOK_PROPERTIES in settings and bool(settings[_BOOK_PROPERTIES][0] & 1),
        is_calculated=any(calculation[:4]) and not calculation[24] & 1,
    )


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """The type and the body of each record. The type and the size are written seven bits to a byte."""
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


def _end_of_string(body: bytes, at: int) -> int:
    length: int = struct.unpack_from("<I", body, at)[0]
    end = at + 4 + 2 * length
    if end > len(body):
        raise ValueError(said("files.text_is_cut_short"))
    return end


def _string(body: bytes, at: int) -> str:
    return body[at + 4 : _end_of_string(body, at)].decode("utf-16-le", "replace")


def _rich_string(body: bytes, at: int) -> _Text:
    """A byte of flags, a string and, if the first flag is set, the count of its runs and the runs."""
    text = _string(body, at + 1)
    if not body[at] & 1:
        return _Text(text, ())
    end = _end_of_string(body, at + 1)
    count = int.from_bytes(body[end : end + 4], "little")
    return _Text(text, tuple(struct.iter_unpack("<HH", body[end + 4 : end + 4 + 4 * count])))


def _font(body: bytes) -> Font:
    _height, flags, _weight, script = struct.unpack_from("<4H", body)
    return Font(is_raised=script == _SUPERSCRIPT, is_struck=bool(flags & _STRUCK_FLAG))


def _styles(part: bytes, fonts: dict[int, Font]) -> dict[int, CellStyle]:
    """Each cell style, by its number."""
    codes = dict(BUILT_IN_FORMATS)
    formats_and_fonts: list[tuple[int, int]] = []
    for kind, body in _records(part):
        if kind == _FORMAT:
            codes[int.from_bytes(body[:2], "little")] = _string(body, 2)
        elif kind == _STYLE:
            formats_and_fonts.append(struct.unpack_from("<2xHH", body))
        elif kind == _CELL_STYLES:
            formats_and_fonts.clear()  # those before were the named styles
    return {
        number: CellStyle(codes.get(number_format, ""), fonts.get(font, PLAIN_FONT))
        for number, (number_format, font) in enumerate(formats_and_fonts)
    }


def _fill(grid: SheetBuilder, part: bytes, book: _Book) -> None:
    row = column = -1
    doubtful_results = {}
    for kind, body in _records(part):
        if kind == _ROW:
            row, column = struct.unpack_from("<I", body)[0], -1
            if len(body) > 11 and body[11] & _HIDDEN_ROW_FLAG:
                grid.hidden_rows.append(range(row, row + 1))
        elif kind in _SHORT_CELLS:
            column += 1
            _put(grid, row, column, _SHORT_CELLS[kind], body, book)
        elif kind <= _SHARED_TEXT or kind in _FORMULAS or kind == _RICH_TEXT:
            column = struct.unpack_from("<I", body)[0]
            value = _put(grid, row, column, _FORMULAS.get(kind, kind), body[4:], book)
            if kind in _FORMULAS and not book.is_calculated:
                doubtful_results[row, column] = value
        elif kind == _COLUMN:
            first, last, width, _style, flags = struct.unpack_from("<4IH", body)
            if flags & 1 or not width:
                grid.hidden_columns.append(range(first, last + 1))
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", body)
            grid.merges.append(((top, left), (bottom, right)))
        elif kind == _END_OF_SHEET:
            break
    else:
        raise ValueError(said("files.sheet_is_cut_short"))
    # A formula's record must hold some value, so programs that cannot calculate store 0 or "" in all.
    if all(value in (0, "") for value in doubtful_results.values()):
        for row, column in doubtful_results:
            grid.put(row, column, NO_VALUE)


def _filtered_rows(part: bytes) -> Iterator[range]:
    """The rows under the headings of each filter of a sheet or a table that has a criterion."""
    rows = range(0)
    for kind, body in _records(part):
        if kind == _FILTER:
            top, bottom = struct.unpack_from("<2I", body)
            rows = range(top + 1, bottom + 1)
        elif kind == _FILTER_COLUMN:
            yield rows
        elif kind == _END_OF_SHEET:
            return


def _put(grid: SheetBuilder, row: int, column: int, kind: int, body: bytes, book: _Book) -> Any:
    """Sets a cell, and returns its value. `body` is its record after the column: a style, then the value."""
    style = book.styles.get(int.from_bytes(body[:3], "little"), PLAIN_STYLE)
    if kind not in (_SHARED_TEXT, _RICH_TEXT):
        value = _value(kind, body, style.number_format, book.from_1904)
        grid.put_in_font(row, column, value, style.font)
        return value
    text = _rich_string(body, 4) if kind == _RICH_TEXT else book.texts[struct.unpack_from("<I", body, 4)[0]]
    if text.font_changes:
        grid.put_runs(row, column, book.runs(text, style.font))
    else:
        grid.put_in_font(row, column, text.text, style.font)
    return text.text


def _value(kind: int, body: bytes, number_format: str, from_1904: bool) -> Any:
    if kind in (_RK, _REAL):
        number = _rk_number(body[4:8]) if kind == _RK else struct.unpack_from("<d", body, 4)[0]
        return formatted(number, number_format, from_1904) if number_format else number
    if kind == _TEXT:
        return _string(body, 4)
    if kind == _ERROR:
        return error_value(body[4])
    return bool(body[4]) if kind == _BOOL else ""


def _rk_number(packed: bytes) -> float:
    """Thirty bits of an integer or of a double, a bit that says which, and a bit for hundredths."""
    (bits,) = struct.unpack("<i", packed)
    is_hundredths, is_integer = bits & 1, bits & 2
    number: float = float(bits >> 2) if is_integer else struct.unpack("<d", struct.pack("<4xi", bits & ~3))[0]
    return number / 100 if is_hundredths else number
