"""dBASE, Clipper and FoxPro tables, such as the attributes of a shapefile."""

import datetime
import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from inventory.errors import InputError, refusal
from inventory.messages import said
from inventory.register.files.cells import Broken, Sheet
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.values import date_or_moment
from inventory.text_files import encoding_of_labels

_VISUAL_FOXPRO = b"\x30\x31\x32"
_VERSIONS = b"\x03\x05\x43\x63\x83\x8b\x8e\xcb\xe5\xf5\xfb" + _VISUAL_FOXPRO
# Other drivers say nothing: programs write "ANSI" or "US" by default over Russian text.
_LANGUAGE_DRIVERS = {0x26: "cp866", 0x65: "cp866", 0xC9: "cp1251", 0x96: "mac_cyrillic"}
_NUMBER = re.compile(rb"[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?")
_JULIAN_DAY_BEFORE_YEAR_1 = 1_721_425
_PADDING = b" \0"
_NULL_FLAGS = "0"
_DELETED = ord("*")
_ENTRY_BYTES = 32
_LANGUAGE_DRIVER_AT = 29


@dataclass(frozen=True)
class _Field:
    """A column. `kind` is the letter of its type, and `span` its bytes in a record."""

    name: bytes
    kind: str
    span: slice
    nullable: bool


def is_dbf(data: bytes) -> bool:
    """The format has no signature, so this looks for a version, a date and the type of the first field."""
    if len(data) < 44 or data[0] not in _VERSIONS:
        return False
    return data[2] <= 12 and data[3] <= 31 and 0 in data[12:32] and data[43] in b"CNFDLMIBYTVGQWP"


def read_dbf(file: str, data: bytes) -> Iterator[Sheet]:
    """The table as one sheet, with the names of its fields in the first row."""
    count, start, length = struct.unpack_from("<IHH", data, 4)
    end = start + count * length
    if len(data) < end:
        raise _damaged(file, said("files.cut_short", count=count))
    fields = _fields(data[:start], length)
    if not fields or fields[-1].span.stop > length:
        raise _damaged(file, said("files.fields_do_not_fit_its_records"))
    rest = data[end:]
    has_further_record = len(rest) >= length and rest.strip(_PADDING)[:1] not in (b"", b"\x1a")
    if has_further_record:
        raise _damaged(file, said("files.holds_more_than_the_records", count=count))
    grid = SheetBuilder(file, "")
    grid.check_size(count + 1, len(fields))
    records = [data[at : at + length] for at in range(start, end, length)]
    if any(record[0] not in b" *\0" for record in records):
        raise _damaged(file, said("files.records_are_out_of_step"))
    stored = _stored_columns(fields, [record for record in records if record[0] != _DELETED])
    encoding = _encoding(fields, stored, data[_LANGUAGE_DRIVER_AT])
    columns = [_column(field, raw_cells, encoding) for field, raw_cells in stored]
    grid.rows = [list(cells) for cells in zip(*columns, strict=True)]
    grid.may_hold_footnotes = encoding == "utf-8"  # no Cyrillic code page has raised digits
    yield grid.sheet()


def _encoding(fields: list[_Field], stored: list[tuple[_Field, list[bytes]]], driver: int) -> str:
    """The encoding that the names and the texts show. The language driver settles what they cannot."""
    names = {field.name for field in fields}
    texts = {raw for field, column in stored if field.kind in "CV" for raw in column}
    labels = [text.rstrip(_PADDING) for text in names | texts if not text.isascii()]
    return encoding_of_labels(labels, _LANGUAGE_DRIVERS.get(driver))


def _column(field: _Field, raw_cells: list[bytes], encoding: str) -> list[Any]:
    """A field's name, then its cells. Each distinct value is decoded once."""
    cells = {raw: _cell(field.kind, raw, encoding) for raw in set(raw_cells)}
    return [_text(field.name, encoding), *(cells[raw] for raw in raw_cells)]


def _damaged(file: str, cause: str) -> InputError:
    return refusal(
        file, said("files.dbase_table_is_damaged", cause=cause), said("files.copy_it_or_export_it_again")
    )


def _fields(header: bytes, record_length: int) -> list[_Field]:
    entries = []
    for at in range(_ENTRY_BYTES, len(header) - _ENTRY_BYTES + 1, _ENTRY_BYTES):
        if header[at] in b"\r\0":
            break
        entries.append(header[at : at + _ENTRY_BYTES])
    # Clipper keeps the high byte of a long text's width in the place of the decimals.
    has_long_texts = 1 + sum(entry[16] for entry in entries) + 256 <= record_length
    is_foxpro = header[0] in _VISUAL_FOXPRO
    fields, offset = [], 1
    for entry in entries:
        kind = chr(entry[11])
        width = entry[16]
        if kind == "C" and has_long_texts:
            width += entry[17] << 8
        nullable = is_foxpro and bool(entry[18] & 2)
        fields.append(_Field(entry[:11].split(b"\0")[0], kind, slice(offset, offset + width), nullable))
        offset += width
    return fields


def _stored_columns(fields: list[_Field], records: list[bytes]) -> list[tuple[_Field, list[bytes]]]:
    """Each field's bytes. A hidden field of Visual FoxPro has bits for "shorter than its width" and for null."""
    hidden = next((field.span for field in fields if field.kind == _NULL_FLAGS), slice(0))
    flags_of_records = [int.from_bytes(record[hidden], "little") for record in records]
    columns, bit = [], 1
    for field in fields:
        column = [record[field.span] for record in records]
        if field.kind in "VQ":
            flagged = zip(column, flags_of_records, strict=True)
            column = [raw[: raw[-1]] if flags & bit else raw for raw, flags in flagged]
            bit <<= 1
        if field.nullable:
            flagged = zip(column, flags_of_records, strict=True)
            column = [b"" if flags & bit else raw for raw, flags in flagged]
            bit <<= 1
        if field.kind != _NULL_FLAGS:
            columns.append((field, column))
    return columns


def _cell(kind: str, raw: bytes, encoding: str) -> Any:
    match kind, len(raw):
        case "I", 4:
            return int.from_bytes(raw, "little", signed=True)
        case "Y", 8:
            return int.from_bytes(raw, "little", signed=True) / 10_000
        case "B", 8:
            return struct.unpack("<d", raw)[0]
    if not (trimmed := raw.strip(_PADDING)):
        return ""
    match kind:
        case "C" | "V":
            return _text(raw, encoding)
        case "N" | "F":
            return _number(trimmed, encoding)
        case "L":
            return "" if trimmed == b"?" else trimmed in b"TtYy"
        case "D" | "T":
            return _date(kind, raw, encoding)
    return Broken(said("files.memo_or_binary_field"))


def _text(raw: bytes, encoding: str) -> str:
    return raw.rstrip(_PADDING).decode(encoding, "ignore" if encoding == "utf-8" else "replace")


def _number(digits: bytes, encoding: str) -> Any:
    if _NUMBER.fullmatch(digits):
        return int(digits) if digits.lstrip(b"+-").isdigit() else float(digits.replace(b",", b"."))
    if digits in (b".", b","):
        return ""
    # Asterisks stand for a number too wide for its field, or for a missing one. Neither is a zero.
    return Broken(said("files.unreadable_number", digits=_text(digits, encoding)))


def _date(kind: str, raw: bytes, encoding: str) -> Any:
    try:
        if kind == "D":
            return datetime.date(int(raw[:4]), int(raw[4:6]), int(raw[6:])) if raw.strip(b"0") else ""
        day, milliseconds = struct.unpack("<II", raw)
        midnight = datetime.datetime.fromordinal(day - _JULIAN_DAY_BEFORE_YEAR_1)
        return date_or_moment(midnight + datetime.timedelta(milliseconds=milliseconds))
    except (ValueError, OverflowError, struct.error):
        return Broken(said("files.unreadable_date", raw=_text(raw, encoding)))
