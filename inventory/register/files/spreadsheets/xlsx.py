"""Excel workbooks. Calamine reads the values fast; a scan of the XML finds what it hides."""

import datetime
import io
import itertools
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from inventory.messages import said
from inventory.register.files.cells import Sheet, position
from inventory.register.files.markup import attribute, local_name, refuse_doctype, xml_events, xml_tree
from inventory.register.files.packages import Package
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.values import (
    BUILT_IN_FORMATS,
    NO_VALUE,
    error_value,
    formatted,
    may_show_percent,
)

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
_BUILT_IN_PERCENT = re.compile(rb"""numFmtId\s*=\s*["'](?:9|10)["']""")
_VALUE = re.compile(rb"<v(?: [^>]*)?(?:/>|>([^<]*))|<is[ >]")


class _Notable(NamedTuple):
    """A cell that holds an error or a formula, or may be shown as a percentage."""

    row: int
    column: int
    style: str
    kind: str
    is_formula: bool
    value: str | None


def read_xlsx(package: Package) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook

    book = xml_tree(package.read("xl/workbook.xml"))
    links = package.links("xl/workbook.xml")
    percent_styles = _percent_styles(package)
    _check_shared_strings(package)
    awaits_calculation = attribute(book.find("{*}calcPr"), "fullCalcOnLoad") in ("1", "true")
    entries = book.findall("{*}sheets/{*}sheet")
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(package.data))
    names = workbook.sheet_names
    if len(set(names)) != len(entries):
        raise ValueError(said("files.two_of_its_sheets_have_one"))
    for name, entry in zip(names, entries, strict=True):
        link = links.get(attribute(entry, "id"))
        if link is None or link.kind != "worksheet":
            if link is None and entry.get("state", "visible") == "visible":
                raise ValueError(said("files.sheet_is_missing", name=name))
            continue
        grid = SheetBuilder(package.file, name, entry.get("state", "visible") != "visible")
        notable = _scan(grid, package.read(link.part), percent_styles)
        content = workbook.get_sheet_by_name(name)
        if content.end:
            grid.check_extent(content.end[0] + 1, content.end[1] + 1)
        grid.rows = _times_as_text(content.to_python(skip_empty_area=False))
        grid.merges = content.merged_cell_ranges or []
        _mark(grid, notable, percent_styles, awaits_calculation)
        yield grid.sheet()


def _check_shared_strings(package: Package) -> None:
    """Calamine trusts the sizes that this part states, so they are checked first."""
    if "xl/sharedStrings.xml" in package:
        xml = package.read("xl/sharedStrings.xml")
        refuse_doctype(xml)
        if any(int(count) > len(xml) for count in re.findall(rb"""uniqueCount\s*=\s*["']\+?(\d{7,})""", xml)):
            raise ValueError(said("files.states_more_texts_than_it_holds"))


def _percent_styles(package: Package) -> dict[str, str]:
    """The number format of each style that may show a percentage."""
    xml = package.read("xl/styles.xml") if "xl/styles.xml" in package else b""
    if b"%" not in xml and b"&#" not in xml and not _BUILT_IN_PERCENT.search(xml):
        return {}
    styles = xml_tree(xml)
    codes = BUILT_IN_FORMATS | {
        int(own.get("numFmtId", 0)): own.get("formatCode", "")
        for own in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    used = (codes.get(int(style.get("numFmtId", 0)), "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(number): code for number, code in enumerate(used) if may_show_percent(code)}


def _scan(grid: SheetBuilder, xml: bytes, percent_styles: dict[str, str]) -> list[_Notable]:
    is_usual = (
        b"<sheetData" in xml
        and "0" not in percent_styles  # the style of cells that name none
        and not any(pattern.search(xml) for pattern in _UNUSUAL_MARKUP)
        and not all(pattern.search(xml) for pattern in _UNUSUAL_CELLS)
    )
    return list(_search(xml, percent_styles) if is_usual else _parse(grid, xml, percent_styles))


def _search(xml: bytes, percent_styles: dict[str, str]) -> Iterator[_Notable]:
    """Many times faster than parsing, for XML that is spelt as usual."""
    if not percent_styles and b't="e"' not in xml and not re.search(rb"<f[\s>/]", xml):
        return
    styles = "|".join(percent_styles).encode()
    pattern = (
        rb'<c r="(\w+)"(?= s="(?:%s)"|[^>]* t="e"|[^>]*>\s*<f[\s>/])(?: s="(\d+)")?(?: t="(\w+)")?>(.*?)</c\s*>'
        % styles
    )
    for match in re.finditer(pattern, xml, re.DOTALL):
        address, style, kind, body = match.groups(b"")
        stored = _VALUE.search(body)
        value = (stored[1] or b"").decode().strip() if stored else None
        yield _Notable(*position(address.decode()), style.decode(), kind.decode(), b"<f" in body, value)


def _parse(grid: SheetBuilder, xml: bytes, percent_styles: dict[str, str]) -> Iterator[_Notable]:
    """For any XML. It also measures the sheet exactly."""
    row, height, width = -1, 0, 0
    for _, element in xml_events(xml, "end"):
        name = local_name(element)
        if name == "sheetData" and element.find(".//{*}c") is not None:  # the rows are cleared by now
            raise ValueError(said("files.has_a_cell_outside_any_row"))
        if name != "row":
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in (child for child in element if local_name(child) == "c"):
            own_row, column = position(cell.attrib["r"]) if "r" in cell.attrib else (row, column + 1)
            parts = {local_name(part): (part.text or "").strip() for part in cell}
            style, kind = cell.get("s", "0"), cell.get("t", "")
            if parts:
                height, width = max(height, own_row + 1), max(width, column + 1)
            if "f" in parts or (parts and (kind == "e" or style in percent_styles)):
                yield _Notable(own_row, column, style, kind, "f" in parts, parts.get("v", parts.get("is")))
        grid.check_extent(height, width)
        element.clear()


def _mark(
    grid: SheetBuilder, notable: list[_Notable], percent_styles: dict[str, str], awaits_calculation: bool
) -> None:
    # Programs that cannot calculate store 0 for every formula, and ask Excel to calculate on opening.
    zeros_are_false = awaits_calculation and all(
        cell.value in ("0", "", None) for cell in notable if cell.is_formula
    )
    for row, column, style, kind, is_formula, value in notable:
        is_text = kind in ("str", "inlineStr") and value is not None
        if kind == "e":
            grid.put(row, column, error_value(value) if value else NO_VALUE)
        elif is_formula and not is_text and (not value or zeros_are_false):
            grid.put(row, column, NO_VALUE)
        elif style in percent_styles and kind in ("", "n") and value:
            grid.put(row, column, formatted(float(value), percent_styles[style]))


def _times_as_text(rows: list[list[Any]]) -> list[list[Any]]:
    times = {datetime.time, datetime.timedelta}
    if times.isdisjoint(map(type, itertools.chain.from_iterable(rows))):
        return rows
    return [[str(cell) if type(cell) in times else cell for cell in cells] for cells in rows]
