"""Marks cells in a user's own workbook, which keeps its look."""

import io
import re
import warnings
import zipfile
from collections.abc import Mapping
from functools import partial
from typing import Any
from xml.sax.saxutils import escape

import openpyxl
from openpyxl.comments import Comment
from openpyxl.packaging.custom import StringProperty
from openpyxl.styles import PatternFill
from openpyxl.writer.excel import ExcelWriter

from inventory.register.files.cells import Sheet, position
from inventory.register.files.own_files import MARKING_PREFIX, Marking
from inventory.render import clock
from inventory.render.archives import repacked
from inventory.render.blank_rows import without_blank_rows

_FILL = PatternFill("solid", fgColor="FFFFD966")
_FORMULA = re.compile(
    rb'<c r="([A-Z]+\d+)"((?: s="\d+")?)(?: t="\w+")?>(<f[ >].*?)<v ?(?:/>|></v>)', re.DOTALL
)
_SHEET_PART = re.compile(r"xl/worksheets/sheet(\d+)\.xml")
_LONGEST_COMMENT = 2000
# openpyxl builds an object for each cell under a merge, and people merge whole columns.
_MOST_CELLS_IN_A_MERGE = 100_000
_MERGE = re.compile(rb'mergeCell ref="([A-Z]+\d+):([A-Z]+\d+)"')

# The comments for one sheet, by row and column from zero.
Comments = Mapping[tuple[int, int], str]


def marked_in_place(
    data: bytes, sheets: list[Sheet], marks: Mapping[str, Comments], marking: Marking
) -> bytes | None:
    """Takes a workbook and its `sheets` of values, and returns it with the cells of `marks` filled and commented.

    None is returned if openpyxl cannot open it, or would take too long.
    """
    content = io.BytesIO()
    try:
        shortened = without_blank_rows(data)
        if _has_huge_merge(shortened):
            return None
        with warnings.catch_warnings(action="ignore"):
            has_macros = marking.name.lower().endswith(".xlsm")
            book = openpyxl.load_workbook(io.BytesIO(shortened), rich_text=True, keep_vba=has_macros)
            for name, comments in marks.items():
                _add_comments(book[name], comments)
            _remember(book, marking)
            # `book.save` would put the wall clock's time in the place of ours.
            ExcelWriter(book, zipfile.ZipFile(content, "w")).save()
    except Exception:  # a workbook can fail anywhere in the library, and a plain copy then serves
        return None
    by_name = {sheet.name: sheet for sheet in sheets}
    in_order = [by_name.get(worksheet.title) for worksheet in book.worksheets]
    return repacked(content, partial(_with_values, in_order))


def _has_huge_merge(data: bytes) -> bool:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for name in filter(_SHEET_PART.fullmatch, archive.namelist()):
            for first, last in _MERGE.findall(archive.read(name)):
                (top, left), (bottom, right) = position(first.decode()), position(last.decode())
                if (bottom - top + 1) * (right - left + 1) > _MOST_CELLS_IN_A_MERGE:
                    return True
    return False


def _add_comments(worksheet: Any, comments: Comments) -> None:
    """A comment that the cell already has stays, after ours."""
    for (row, column), comment in comments.items():
        cell = worksheet.cell(row + 1, column + 1)
        texts = [comment[:_LONGEST_COMMENT], cell.comment.text if cell.comment else ""]
        cell.fill = _FILL
        cell.comment = Comment("\n\n".join(filter(None, texts)), "inventory", height=160, width=360)


def _remember(book: Any, marking: Marking) -> None:
    """Writes into the workbook's properties which file it was made from, and when."""
    properties = book.custom_doc_props
    properties.props = [stored for stored in properties.props if not stored.name.startswith(MARKING_PREFIX)]
    for name, value in marking._asdict().items():
        properties.append(StringProperty(name=MARKING_PREFIX + name, value=value))
    book.properties.modified = clock.now().replace(tzinfo=None)


def _with_values(sheets: list[Sheet | None], name: str, part: bytes) -> bytes:
    """A part with its formulas' values, which openpyxl drops. Excel does not calculate a file from the mail."""
    number = _SHEET_PART.fullmatch(name)
    sheet = sheets[int(number[1]) - 1] if number else None
    return _FORMULA.sub(partial(_with_value, sheet), part) if sheet else part


def _with_value(sheet: Sheet, cell: re.Match[bytes]) -> bytes:
    address, style, formula = cell.groups()
    row, column = position(address.decode())
    shown = sheet.cell(row, column) if row < len(sheet.rows) else ""
    value = sheet.stored_numbers.get((row, column), shown)
    if isinstance(value, bool) or not isinstance(value, float | int | str):
        return cell[0]
    kind, text = (b' t="str"', escape(value)) if isinstance(value, str) else (b"", repr(float(value)))
    return b'<c r="%s"%s%s>%s<v>%s</v>' % (address, style, kind, formula, text.encode())
