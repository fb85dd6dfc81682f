"""Excel workbooks. Calamine reads the values fast; a scan of the XML finds what it hides."""

import datetime
import io
import itertools
import re
from collections.abc import Iterator
from typing import Any

from inventory.messages import said
from inventory.register.files.cells import Sheet
from inventory.register.files.footnotes import may_hold_footnotes
from inventory.register.files.markup import attribute, refuse_doctype, xml_tree
from inventory.register.files.packages import Package
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.spreadsheets.xlsx_cells import NotableCell, Notables, notable_cells
from inventory.register.files.spreadsheets.xlsx_hidden import note_hidden
from inventory.register.files.spreadsheets.xlsx_styles import notable_styles, notable_texts
from inventory.register.files.values import NO_VALUE, error_value, formatted

_LARGE_COUNT_OF_TEXTS = re.compile(rb"""uniqueCount\s*=\s*["']\+?(\d{7,})""")


def read_xlsx(package: Package) -> Iterator[Sheet]:
    """The worksheets of an .xlsx or .xlsm file, in order."""
    from python_calamine import CalamineWorkbook

    book = xml_tree(package.read("xl/workbook.xml"))
    links = package.links("xl/workbook.xml")
    styles = notable_styles(package.read_if_there("xl/styles.xml"))
    texts_xml = _checked_texts(package)
    notables = Notables(styles, notable_texts(texts_xml))
    texts_may_hold_footnotes = _may_hold_footnotes(texts_xml)
    awaits_calculation = attribute(book.find("{*}calcPr"), "fullCalcOnLoad") in ("1", "true")
    entries = book.findall("{*}sheets/{*}sheet")
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(package.data))
    if len(set(workbook.sheet_names)) != len(entries):
        raise ValueError(said("files.two_of_its_sheets_have_one"))
    for name, entry in zip(workbook.sheet_names, entries, strict=True):
        link = links.get(attribute(entry, "id"))
        is_hidden = entry.get("state", "visible") != "visible"
        if link is None and not is_hidden:
            raise ValueError(said("files.sheet_is_missing", name=name))
        if link is None or link.kind != "worksheet":
            continue
        grid = SheetBuilder(package.file, name, is_hidden)
        xml = package.read(link.part)
        cells = notable_cells(grid, xml, notables)
        content = workbook.get_sheet_by_name(name)
        grid.rows = _times_as_text(content.to_python(skip_empty_area=False))
        grid.merges = content.merged_cell_ranges or []
        _put_as_shown(grid, cells, awaits_calculation)
        note_hidden(grid, package, link.part, xml)
        has_runs = any(cell.runs for cell in cells)
        grid.may_hold_footnotes = has_runs or texts_may_hold_footnotes or _may_hold_footnotes(xml)
        yield grid.sheet()


def _checked_texts(package: Package) -> bytes:
    """The XML of the shared texts. Calamine trusts the sizes that it states, so they are checked first."""
    xml = package.read_if_there("xl/sharedStrings.xml")
    refuse_doctype(xml)
    if any(int(count) > len(xml) for count in _LARGE_COUNT_OF_TEXTS.findall(xml)):
        raise ValueError(said("files.states_more_texts_than_it_holds"))
    return xml


def _may_hold_footnotes(xml: bytes) -> bool:
    """Some programs write every letter as a reference, such as "&#185;". One byte is the quickest to seek."""
    return may_hold_footnotes(xml) or (b"#" in xml and b"&#" in xml)


def _put_as_shown(grid: SheetBuilder, cells: list[NotableCell], awaits_calculation: bool) -> None:
    """Replaces what calamine gave for the notable cells."""
    # Programs that cannot calculate store 0 for every formula, and ask Excel to calculate on opening.
    zeros_are_false = awaits_calculation and all(
        cell.value in ("0", "", None) for cell in cells if cell.is_formula
    )
    for cell in cells:
        is_text = cell.kind in ("str", "inlineStr") and cell.value is not None
        if cell.kind == "e":
            grid.put(cell.row, cell.column, error_value(cell.value) if cell.value else NO_VALUE)
        elif cell.is_formula and not is_text and (not cell.value or zeros_are_false):
            grid.put(cell.row, cell.column, NO_VALUE)
        elif cell.style.number_format and cell.kind in ("", "n") and cell.value:
            _put_number(grid, cell, float(cell.value))
        if cell.runs:
            grid.put_runs(cell.row, cell.column, cell.runs)
        elif cell.style.font.is_raised or cell.style.font.is_struck:
            _apply_font(grid, cell)


def _put_number(grid: SheetBuilder, cell: NotableCell, stored: float) -> None:
    shown = formatted(stored, cell.style.number_format)
    grid.put(cell.row, cell.column, shown)
    if cell.is_formula and shown != stored:
        grid.stored_numbers[cell.row, cell.column] = stored


def _apply_font(grid: SheetBuilder, cell: NotableCell) -> None:
    is_filled = cell.row < len(grid.rows) and cell.column < len(grid.rows[cell.row])
    if is_filled:
        grid.put_in_font(cell.row, cell.column, grid.rows[cell.row][cell.column], cell.style.font)


def _times_as_text(rows: list[list[Any]]) -> list[list[Any]]:
    times = {datetime.time, datetime.timedelta}
    if times.isdisjoint(map(type, itertools.chain.from_iterable(rows))):
        return rows
    return [[str(cell) if type(cell) in times else cell for cell in cells] for cells in rows]
