"""Marks cells in a user's own workbook, which keeps its look."""

import io
import re
import warnings
import zipfile
from collections.abc import Mapping
from functools import partial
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

_FILL = PatternFill("solid", fgColor="FFFFD966")
_FORMULA = re.compile(
    rb'<c r="([A-Z]+\d+)"((?: s="\d+")?)(?: t="\w+")?>(<f[ >].*?)<v ?(?:/>|></v>)', re.DOTALL
)
_SHEET_PART = re.compile(r"xl/worksheets/sheet(\d+)\.xml")


def marked_in_place(
    data: bytes, sheets: list[Sheet], marks: Mapping[str, Mapping[tuple[int, int], str]], marking: Marking
) -> bytes | None:
    """`sheets` are the workbook's values. None if openpyxl cannot open it."""
    content = io.BytesIO()
    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(
                io.BytesIO(data), rich_text=True, keep_vba=marking.name.lower().endswith(".xlsm")
            )
            for name, comments in marks.items():
                for (row, column), comment in comments.items():
                    cell = book[name].cell(row + 1, column + 1)
                    words = "\n\n".join(filter(None, (comment[:2000], cell.comment and cell.comment.text)))
                    cell.fill, cell.comment = _FILL, Comment(words, "inventory", height=160, width=360)
            properties = book.custom_doc_props
            properties.props = [own for own in properties.props if not own.name.startswith(MARKING_PREFIX)]
            for name, value in marking._asdict().items():
                properties.append(StringProperty(name=MARKING_PREFIX + name, value=value))
            book.properties.modified = clock.now().replace(tzinfo=None)
            # `book.save` would put the wall clock's time in its place.
            ExcelWriter(book, zipfile.ZipFile(content, "w")).save()
    except Exception:  # a workbook can fail anywhere in the library, and a plain copy then serves
        return None
    by_name = {own.name: own for own in sheets}
    return _with_values(content, [by_name.get(own.title) for own in book.worksheets])


def _with_values(content: io.BytesIO, sheets: list[Sheet | None]) -> bytes:
    """Puts back the formulas' values, which openpyxl drops. Excel does not calculate a file from the mail."""

    def filled(name: str, part: bytes) -> bytes:
        sheet = sheets[int(number[1]) - 1] if (number := _SHEET_PART.fullmatch(name)) else None
        return _FORMULA.sub(partial(_with_value, sheet), part) if sheet else part

    return repacked(content, filled)


def _with_value(sheet: Sheet, match: re.Match[bytes]) -> bytes:
    row, column = position(match[1].decode())
    value = sheet.cell(row, column) if row < len(sheet.rows) else ""
    if isinstance(value, bool) or not isinstance(value, float | int | str):
        return match[0]
    kind, text = (' t="str"', escape(value)) if isinstance(value, str) else ("", repr(float(value)))
    return b'<c r="%s"%s%s>%s<v>%s</v>' % (match[1], match[2], kind.encode(), match[3], text.encode())
