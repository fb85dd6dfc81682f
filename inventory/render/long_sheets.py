"""The middle rows of long sheets, written straight as XML.

XlsxWriter lays out every sheet, and writes a long one's first and last row. It needs about five times as long
for each cell as this does, which matters with the seven million cells of a national workbook.
"""

import io
import math
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from itertools import chain
from pathlib import Path
from typing import IO, Any
from xml.sax.saxutils import escape

import numpy as np
import pyarrow as pa
from pyarrow import compute

from inventory.submission.model import FIRST_DATA_ROW, Formula

_ROWS_PER_CHUNK = 2000
_LONGEST_TEXT = 32_767
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
Rows = Sequence[Sequence[Any]]


def is_plain(rows: Rows) -> bool:
    return set(map(type, chain.from_iterable(rows))) <= {float, int, str, Formula, type(None)}


def write_with_long_sheets(content: io.BytesIO, long_sheets: Mapping[int, Rows], path: Path) -> None:
    """Copy the workbook in `content` to `path`. `long_sheets` has all rows of each such sheet, by its number."""
    rows_by_part = {f"xl/worksheets/sheet{number}.xml": rows for number, rows in long_sheets.items()}
    with (
        zipfile.ZipFile(content) as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for name in source.namelist():
            with target.open(name, "w") as part:
                if name in rows_by_part:
                    _write_behind(part, _with_middle_rows(source.read(name).decode(), rows_by_part[name]))
                else:
                    part.write(source.read(name))


def _write_behind(part: IO[bytes], chunks: Iterator[Any]) -> None:
    """Compress one chunk on another core while the next is being made."""
    with ThreadPoolExecutor(1) as pool:
        pending = pool.submit(int)
        for chunk in chunks:
            pending.result()
            pending = pool.submit(part.write, chunk)
        pending.result()


def _with_middle_rows(xml: str, rows: Rows) -> Iterator[Any]:
    start = xml.index(f'<row r="{FIRST_DATA_ROW + 1}"')
    end = xml.index("</row>", start) + len("</row>")
    # Each column takes the style of its first cell.
    styles = re.findall(r'<c r="[A-Z]+\d+" s="(\d+)"', xml[start:end])
    yield xml[:end].encode()
    for first in range(1, len(rows) - 1, _ROWS_PER_CHUNK):
        chunk = rows[first : min(first + _ROWS_PER_CHUNK, len(rows) - 1)]
        pieces = ['<row r="', pa.array(np.arange(len(chunk)) + FIRST_DATA_ROW + 1 + first), '">']
        # Blank cells are written too, so no cell needs its address.
        for style, cells in zip(styles, zip(*chunk, strict=True), strict=True):
            pieces += [f'<c s="{style}"', *_pieces(cells), "</c>"]
        yield _joined([*pieces, "</row>"])
    yield xml[end:].encode()


def _joined(pieces: list[Any]) -> Any:
    """The bytes of all rows. Each piece is a text that they share, or a column."""
    texts = [own if isinstance(own, str) else own.cast(pa.string()) for own in pieces]
    _, offsets, data = compute.binary_join_element_wise(*texts, "").buffers()
    return data[: np.frombuffer(offsets, np.int32)[len(pieces[1])]]


def _pieces(column: tuple[Any, ...]) -> list[Any]:
    """What follows a cell's style. Most columns hold one kind of cell."""
    kinds = set(map(type, column))
    if kinds == {int} or (kinds == {float} and not math.isnan(sum(column))):
        return ["><v>", pa.array(column), "</v>"]
    if kinds == {Formula}:
        texts, values = zip(*column, strict=True)
        return [
            "><f>",
            pa.array([text[1:] for text in texts]),
            "</f><v>",
            pa.array(values, pa.float64()),
            "</v>",
        ]
    return [pa.array(list(map(_text if kinds == {str} else _content, column)))]


def _content(cell: Any) -> str:
    if type(cell) is float:
        return f"><v>{cell:.16G}</v>" if cell == cell else ">"
    if type(cell) is str:
        return _text(cell)
    if type(cell) is Formula:
        return f"><f>{cell.text[1:]}</f><v>{cell.value:.16G}</v>"
    return ">" if cell is None else f"><v>{cell}</v>"


@lru_cache(maxsize=1 << 14)
def _text(text: str) -> str:
    safe = escape(_NOT_IN_XML.sub(lambda match: f"_x{ord(match[0]):04X}_", text[:_LONGEST_TEXT]))
    return f' t="inlineStr"><is><t xml:space="preserve">{safe}</t></is>' if text else ">"
