"""The middle rows of long sheets, written straight as XML.

XlsxWriter lays out every sheet, and writes a long one's first and last row. It needs about five times as long
for each cell as this does, which matters with the five million cells of a national workbook.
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
        blanks, values = zip(*map(_blank_and_values, zip(*chunk, strict=True)), strict=True)
        cells = (
            f'<c r="{letter}#" s="{style}"{blank}</c>'
            for (letter, style), blank in zip(columns, blanks, strict=True)
        )
        template = f'<row r="#">{"".join(cells)}</row>'
        yield "".join(
            template.replace("#", str(number)) % row
            for number, row in enumerate(zip(*chain(*values), strict=True), FIRST_DATA_ROW + 1 + first)
        )
    yield xml[end:]


def _blank_and_values(column: tuple[Any, ...]) -> tuple[str, list[Sequence[Any]]]:
    """A column's blank in the template of a row, and what fills it. Most columns hold one kind of cell."""
    kinds = set(map(type, column))
    if kinds == {float} and not math.isnan(sum(column)):
        return "><v>%.16G</v>", [column]
    if kinds == {int}:
        return "><v>%d</v>", [column]
    if kinds == {Formula}:
        return "><f>%s</f><v>%.16G</v>", [[cell.text[1:] for cell in column], [cell.value for cell in column]]
    return "%s", [list(map(_text if kinds == {str} else _content, column))]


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
