"""Delimited text in any of the supported encodings."""

import codecs
import csv
import io
import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

import numpy as np
import pyarrow as pa

from inventory.errors import refusal
from inventory.messages import reason_of, said
from inventory.register import limits
from inventory.register.files.bulk import ArrowBulk
from inventory.register.files.cells import Sheet
from inventory.register.files.footnotes import RAISED_DIGITS, remove_footnotes
from inventory.text_files import decode

_BULK_BYTES = 1 << 18
_HEAD_ROWS = 100
_END_OF_DOS_FILE = b"\x1a"
_UNCLOSED = said("files.quotation_mark_is_never_closed")


def read_delimited(file: str, data: bytes) -> Sheet:
    """The one sheet of a text file. Of a large file it holds the head, and leaves the rest to its `bulk`."""
    sample_end = data.find(b"\n", _BULK_BYTES) if len(data) > 2 * _BULK_BYTES else 0
    utf8 = _as_utf8(file, data, data[: max(sample_end, 0)])
    head = utf8[:_BULK_BYTES].decode(errors="ignore")
    _check_lines(file, utf8, head)
    delimiter = _delimiter(head)
    if len(utf8) <= _BULK_BYTES:
        return Sheet(file, "", _rows(file, head, delimiter))
    read_by_row = partial(_all_rows, file, data, delimiter)
    try:
        rows, offsets = _head_rows(head, delimiter)
    except csv.Error:
        return Sheet(file, "", read_by_row())
    return Sheet(file, "", rows, bulk=ArrowBulk(utf8, delimiter, offsets, read_by_row))


def _as_utf8(file: str, data: bytes, sample: bytes = b"") -> bytes:
    """A `sample` that shows the encoding spares a pass over a large file, whose cells are checked as they are read."""
    sample_shows_utf8 = not sample.isascii() and _is_utf8(sample) and b"\0" not in data
    if sample_shows_utf8 or _is_utf8(data):
        return data.removeprefix(codecs.BOM_UTF8).removesuffix(_END_OF_DOS_FILE)
    try:
        return decode(data).encode().removesuffix(_END_OF_DOS_FILE)
    except ValueError as error:
        raise refusal(file, reason_of(error), said("files.save_it_from_excel_as_xlsx")) from None


def _check_lines(file: str, utf8: bytes, head: str) -> None:
    """Refuses a text that has too many lines, or whose first line does not end within its head."""
    if len(utf8) > limits.ROWS and max(utf8.count(b"\n"), utf8.count(b"\r")) > limits.ROWS:
        cause = said("files.past_the_limit_of_rows", rows=limits.ROWS)
        raise refusal(file, cause, said("files.split_it_into_one_file"))
    if len(utf8) > _BULK_BYTES and not re.search("[\r\n]", head):
        cause = said("files.first_line_is_past_the_limit")
        raise refusal(file, cause, said("files.check_that_it_is_a_table"))


def _head_rows(head: str, delimiter: str) -> tuple[list[list[Any]], list[int]]:
    """The first rows of a large file, and the byte at which each of them and the next one starts."""
    lines = list(itertools.islice(io.StringIO(head, newline=""), 10 * _HEAD_ROWS))
    line_ends = list(itertools.accumulate((len(line.encode()) for line in lines), initial=0))
    whole_lines = lines[:-1]
    rows, offsets = [], [0]
    for row, lines_read in itertools.islice(_checked_rows(whole_lines, delimiter), _HEAD_ROWS):
        rows.append(row)
        offsets.append(line_ends[lines_read])
    remove_footnotes(rows)
    return rows, offsets


def _all_rows(file: str, data: bytes, delimiter: str) -> list[list[Any]]:
    return _rows(file, _as_utf8(file, data).decode(), delimiter)


def _is_utf8(data: bytes) -> bool:
    """Arrow checks this many times faster than decoding does, and with no copy."""
    offsets = pa.py_buffer(np.array([0, len(data)], np.int64))
    try:
        pa.Array.from_buffers(pa.large_string(), 1, [None, offsets, pa.py_buffer(data)]).validate(full=True)
    except pa.ArrowInvalid:
        return False
    return b"\0" not in data


def _delimiter(text: str) -> str:
    """The delimiter that the text declares, or else the one that splits the most lines into equally many cells."""
    if declared := re.match(r'"?sep=(.)', text):
        return declared[1]
    lines = re.sub(r'"[^"]*"', "", text[:20_000]).splitlines()[:_HEAD_ROWS]
    support = {}
    for delimiter in "\t;|,":
        widths = Counter(line.count(delimiter) for line in lines if delimiter in line)
        support[delimiter] = max(widths.values(), default=0)
    # Commas are also decimal marks, so they must split clearly more lines than their rivals do.
    support[","] = (support[","] + 1) // 2
    return max(support, key=lambda delimiter: support[delimiter])


def _rows(file: str, text: str, delimiter: str) -> list[list[Any]]:
    rows: list[list[Any]] = []
    try:
        rows.extend(row for row, _ in _checked_rows(io.StringIO(text, newline=""), delimiter))
    except csv.Error as error:
        cause = _UNCLOSED if "field limit" in str(error) else error
        raise refusal(
            said("files.row", file=file, count=len(rows) + 1),
            said("files.row_cannot_be_read", cause=cause),
            said("files.mend_it"),
        ) from None
    if any(digit in text for digit in RAISED_DIGITS):
        remove_footnotes(rows)
    return rows


def _checked_rows(lines: Iterable[str], delimiter: str) -> Iterator[tuple[list[Any], int]]:
    """Each row, with the count of lines read so far."""
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    lines_before = 0
    for row in reader:
        if len(row) > limits.COLUMNS and any(row[limits.COLUMNS :]):
            raise csv.Error(said("files.past_the_limit_of_columns", columns=limits.COLUMNS))
        has_several_lines = reader.line_num - lines_before > 1
        if has_several_lines and any(_holds_rows(cell, delimiter, len(row)) for cell in row):
            raise csv.Error(_UNCLOSED)
        lines_before = reader.line_num
        yield row, lines_before


def _holds_rows(cell: str, delimiter: str, width: int) -> bool:
    """Whether a cell of several lines has swallowed rows, and is no heading or note that is merely broken."""
    later_lines = cell.splitlines()[1:]
    if not later_lines:
        return False
    figures = len(re.findall(re.escape(delimiter) + r"\d", cell))
    is_as_wide = cell.count(delimiter) >= width - 1 and any(re.search(r"\d", line) for line in later_lines)
    return figures >= 2 or (figures == 1 and is_as_wide)
