"""Finds the cells of a worksheet's XML that calamine does not give as they are shown."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from inventory.messages import said
from inventory.register.files.cells import position
from inventory.register.files.markup import local_name, xml_events
from inventory.register.files.rich_text import Run
from inventory.register.files.sheet_builder import Reach, SheetBuilder
from inventory.register.files.spreadsheets.xlsx_styles import notable_runs
from inventory.register.files.values import PLAIN_STYLE, CellStyle

# Calamine allocates a sheet's whole rectangle, and the process dies if that fails. Each of these
# bounds the addresses to under 30 million cells: Z by 999,999, ZZ by 29,999, AZ by 499,999, DZ by 199,999.
_SAFE_ADDRESSES = (
    rb"[A-Z]\d{1,6}+",
    rb"[A-Z]{1,2}[12]?\d{1,4}",
    rb"A?[A-Z][1-4]?\d{1,5}",
    rb"[A-D]?[A-Z]1?\d{1,5}",
)
# A cell that is outside those bounds and not empty, or is not spelt as the common programs spell it.
_UNUSUAL_CELLS = [
    re.compile(
        rb'<c(?! r="(?:%s"(?: s="\d++")?+(?: t="\w++")?+/?>|\w+"(?: s="\d+")?(?: t="\w+")? ?/>)|\w)' % address
    )
    for address in _SAFE_ADDRESSES
]
_UNUSUAL_MARKUP = (re.compile(rb":[cf][\s>/]"), re.compile(rb"<!"))
_DEFAULT_STYLE = "0"
# What may follow the address of a notable cell.
_ERROR_OR_FORMULA = rb'[^>]* t="e"|[^>]*>\s*<f[\s>/]'
_HAS_STYLE = rb' s="(?:%s)"'
_HAS_SHARED_TEXT = rb'[^>]* t="s">\s*<v>(?:%s)<'
_HAS_INLINE_RUNS = rb"[^>]*>\s*<is>\s*(?:<t\b[^>]*>(?:[^<]*</t>)?\s*)?<r>"
_CELL = rb'<c r="(\w+)"(?=%s)(?: s="(\d+)")?(?: t="(\w+)")?>(.*?)</c\s*>'
_MOST_TEXTS_IN_PATTERN = 50
_VALUE = re.compile(rb"<v(?: [^>]*)?(?:/>|>([^<]*))|<is[ >]")


@dataclass(frozen=True)
class Notables:
    """The styles and the shared texts of a workbook that change what a cell shows, each by its number."""

    styles: dict[str, CellStyle]
    texts: dict[str, list[Run]]

    def runs_of(self, kind: str, value: str | None, content: bytes) -> list[Run]:
        """The runs of a cell's text, if its fonts change it. `content` is the XML inside the cell."""
        if kind == "s":
            return self.texts.get(value or "", [])
        return notable_runs(content) if kind == "inlineStr" else []


@dataclass(slots=True)
class NotableCell:
    """A cell that holds an error, a formula or rich text, or that has a notable style.

    `kind` is its attribute `t`, and `value` what it stores, or None if it stores nothing.
    """

    row: int
    column: int
    style: CellStyle
    kind: str
    is_formula: bool
    value: str | None
    runs: list[Run]


def notable_cells(grid: SheetBuilder, xml: bytes, notables: Notables) -> list[NotableCell]:
    """Takes a worksheet's XML, and returns its notable cells. Refuses a sheet too large to give to calamine."""
    is_usual = (
        b"<sheetData" in xml
        and _DEFAULT_STYLE not in notables.styles
        and not any(pattern.search(xml) for pattern in _UNUSUAL_MARKUP)
        and not all(pattern.search(xml) for pattern in _UNUSUAL_CELLS)
    )
    return list(_search(xml, notables) if is_usual else _parse(grid, xml, notables))


def _search(xml: bytes, notables: Notables) -> Iterator[NotableCell]:
    """Many times faster than parsing, for XML that is spelt as usual."""
    signs = _signs_to_seek(xml, notables)
    if not signs:
        return
    for match in re.finditer(_CELL % b"|".join(signs), xml, re.DOTALL):
        address, style, kind_bytes, content = match.groups(b"")
        stored = _VALUE.search(content)
        kind, value = kind_bytes.decode(), (stored[1] or b"").decode().strip() if stored else None
        yield NotableCell(
            *position(address.decode()),
            style=notables.styles.get(style.decode(), PLAIN_STYLE),
            kind=kind,
            is_formula=b"<f" in content,
            value=value,
            runs=notables.runs_of(kind, value, content),
        )


def _signs_to_seek(xml: bytes, notables: Notables) -> list[bytes]:
    """A pattern for each kind of notable cell that the sheet may have."""
    signs = []
    if b't="e"' in xml or re.search(rb"<f[\s>/]", xml):
        signs.append(_ERROR_OR_FORMULA)
    if notables.styles:
        signs.append(_HAS_STYLE % "|".join(notables.styles).encode())
    if len(notables.texts) > _MOST_TEXTS_IN_PATTERN:
        signs.append(_HAS_SHARED_TEXT % rb"\d+")
    elif notables.texts:
        signs.append(_HAS_SHARED_TEXT % "|".join(notables.texts).encode())
    if b"<rPr>" in xml:
        signs.append(_HAS_INLINE_RUNS)
    return signs


def _parse(grid: SheetBuilder, xml: bytes, notables: Notables) -> Iterator[NotableCell]:
    """For any XML. It also measures the sheet exactly."""
    row, reach = -1, Reach()
    for _, element in xml_events(xml, "end"):
        name = local_name(element)
        if name == "sheetData" and element.find(".//{*}c") is not None:  # the rows are cleared by now
            raise ValueError(said("files.has_a_cell_outside_any_row"))
        if name != "row":
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element:
            if local_name(cell) != "c":
                continue
            row_of_cell, column = position(cell.attrib["r"]) if "r" in cell.attrib else (row, column + 1)
            if not len(cell):
                continue
            reach.add(row_of_cell, column)
            if notable := _if_notable(cell, row_of_cell, column, notables):
                yield notable
        grid.check_reach(reach)
        element.clear()


def _if_notable(cell: Element, row: int, column: int, notables: Notables) -> NotableCell | None:
    parts = {local_name(part): (part.text or "").strip() for part in cell}
    style, kind = notables.styles.get(cell.get("s", _DEFAULT_STYLE)), cell.get("t", "")
    value = parts.get("v", parts.get("is"))
    has_fonts = "is" in parts and any(local_name(part) == "rPr" for part in cell.iter())
    runs = notables.runs_of(kind, value, ElementTree.tostring(cell) if has_fonts else b"")
    if "f" in parts or kind == "e" or style or runs:
        return NotableCell(row, column, style or PLAIN_STYLE, kind, "f" in parts, value, runs)
    return None
