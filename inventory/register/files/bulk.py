"""The fast path for large, regular delimited text. It gives nothing unless it can show that it saw every line."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa

from inventory.arrays import Array
from inventory.register import limits
from inventory.register.files.footnotes import without_footnotes

_LINE_FEED = 10
_BYTES_AT_ONCE = 1 << 20


@dataclass(frozen=True)
class ArrowBulk:
    """A large text, left unparsed. `row_offsets` has the byte at which each of its first rows starts."""

    utf8: bytes
    delimiter: str
    row_offsets: list[int]
    read_by_row: Callable[[], list[list[Any]]]

    def all_rows(self) -> list[list[Any]]:
        """Every row, read in the slow way that suits any text."""
        return self.read_by_row()

    def columns(self, first_row: int, width: int, numeric: list[int], decimal_mark: str) -> list[Any] | None:
        """Each column from `first_row` on, as numbers or as (codes, texts). None if the rows are not regular.

        The columns in `numeric` are numbers if all their cells are.
        """
        start = self.row_offsets[first_row]
        data = self._lines_from(start)
        is_quoted = self.utf8.find(b'"', start) >= 0
        for as_numbers in (numeric, []):
            table = self._table(data, width, as_numbers, decimal_mark, is_quoted)
            if table is None:
                continue
            # A stray quotation mark makes one row of many lines, in whichever column it stands.
            if table.num_rows != _count_lines(data):
                return None
            columns = [_column(column.combine_chunks()) for column in table.columns]
            if not any(column is None for column in columns):
                return columns
        return None

    def _lines_from(self, start: int) -> Any:
        """The text from a byte on, without the line ends after its last line, and with no copy."""
        end = len(self.utf8)
        while end > start and self.utf8[end - 1] in b"\r\n":
            end -= 1
        return pa.py_buffer(self.utf8).slice(start, end - start)

    def _table(self, data: Any, width: int, as_numbers: list[int], decimal_mark: str, is_quoted: bool) -> Any:
        """Arrow's table, or None if a row has another width or a number is no number."""
        from pyarrow import csv

        coded = pa.dictionary(pa.int32(), pa.string())
        types = {f"c{column}": pa.float64() if column in as_numbers else coded for column in range(width)}
        quote = '"' if is_quoted else False  # Arrow is faster with none
        try:
            return csv.read_csv(
                data,
                csv.ReadOptions(column_names=list(types), use_threads=False, block_size=_BYTES_AT_ONCE),
                csv.ParseOptions(delimiter=self.delimiter, ignore_empty_lines=False, quote_char=quote),
                csv.ConvertOptions(
                    column_types=types, null_values=[""], check_utf8=False, decimal_point=decimal_mark
                ),
            ).unify_dictionaries()
        except pa.ArrowException:
            return None


def _count_lines(data: Any) -> int:
    text = np.frombuffer(data, np.uint8)
    pieces = (text[start : start + _BYTES_AT_ONCE] for start in range(0, len(text), _BYTES_AT_ONCE))
    return 1 + sum(int(np.count_nonzero(piece == _LINE_FEED)) for piece in pieces)


def _column(column: Any) -> Array | tuple[Array, list[str]] | None:
    return _texts(column) if pa.types.is_dictionary(column.type) else _numbers(column)


def _texts(column: Any) -> tuple[Array, list[str]] | None:
    """The code of each cell, and the distinct texts. None if a text is not UTF-8, or has several lines."""
    try:
        stored = column.dictionary.to_pylist()
    except UnicodeDecodeError:
        return None
    if any("\n" in text or "\r" in text for text in stored):
        return None
    codes, texts = column.indices.to_numpy(), list(map(without_footnotes, stored))
    if texts == stored:
        return codes, texts
    code_of_text = {text: code for code, text in enumerate(dict.fromkeys(texts))}
    new_codes = np.array([code_of_text[text] for text in texts], codes.dtype)
    return new_codes[codes], list(code_of_text)


def _numbers(column: Any) -> Array | None:
    """The numbers, with NaN for an empty cell. None if Arrow took "nan" or "inf" for a number."""
    values: Array = column.to_numpy(zero_copy_only=False)
    not_numbers = np.count_nonzero(~(np.abs(values) < limits.LARGEST_NUMBER))
    return None if not_numbers > column.null_count else values
