"""The middle rows of long sheets, written straight as XML.

XlsxWriter lays out every sheet, and writes a long one's first and last row. It needs about five times as long
for each cell as this does, which matters with the five million cells of a national workbook.
"""

import io
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from pathlib import Path
from typing import IO, Any
from xml.sax.saxutils import escape

from inventory.submission.model import FIRST_DATA_ROW, Formula

_ROWS_PER_CHUNK = 2000
_LONGEST_TEXT = 32_767
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
Rows = Sequence[Sequence[Any]]


def is_plain(rows: Rows) -> bool:
    return {type(cell) for row in rows for cell in row} <= {float, int, str, Formula, type(None)}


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


def _write_behind(part: IO[bytes], texts: Iterator[str]) -> None:
    """Compress one chunk on another core while the next is being made."""
    with ThreadPoolExecutor(1) as pool:
        pending = pool.submit(int)
        for text in texts:
            pending.result()
            pending = pool.submit(part.write, text.encode())
        pending.result()


def _with_middle_rows(xml: str, rows: Rows) -> Iterator[str]:
    start = xml.index(f'<row r="{FIRST_DATA_ROW + 1}"')
    end = xml.index("</row>", start) + len("</row>")
    # Each column takes the style of its first cell.
    columns = re.findall(r'<c r="([A-Z]+)\d+" s="(\d+)"', xml[start:end])
    yield xml[:end]
    for first in range(1, len(rows) - 1, _ROWS_PER_CHUNK):
        chunk = rows[first : min(first + _ROWS_PER_CHUNK, len(rows) - 1)]
        numbers = [str(FIRST_DATA_ROW + 1 + first + at) for at in range(len(chunk))]
        cells = [
            [
                f'<c r="{letter}{number}" s="{style}"{_content(cell)}</c>'
                for number, cell in zip(numbers, column, strict=True)
            ]
            for (letter, style), column in zip(columns, zip(*chunk, strict=True), strict=True)
        ]
        yield "".join(
            f'<row r="{number}">{"".join(row)}</row>' for number, *row in zip(numbers, *cells, strict=True)
        )
    yield xml[end:]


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
