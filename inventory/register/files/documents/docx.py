"""The tables of a Word document, as they stand once tracked changes are accepted."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from inventory.errors import refusal
from inventory.messages import said
from inventory.register.files.cells import Sheet
from inventory.register.files.documents.titles import says_continued, titled_grid
from inventory.register.files.markup import attribute, local_name, xml_tree
from inventory.register.files.packages import Package
from inventory.register.files.rich_text import Font, Run, joined
from inventory.register.files.sheet_builder import SheetBuilder

# A fallback repeats a text box for older programs.
_UNREAD = {"del", "moveFrom", "Fallback"}
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# The Symbol font shares these signs with ASCII. Any other is kept as unknown, so that digits do not close up.
_SYMBOLS = {f"{ord(sign):02X}": sign for sign in " %()+,-./0123456789<=>"}
_ON = ("", "1", "true", "on")
_GOES_ON = ("", "continue")
_LEAST_RAISE_HALF_POINTS = 5
# A row and a column, from zero.
_Cell = tuple[int, int]


def read_docx(package: Package, main_part: str) -> Iterator[Sheet]:
    """Each table of the document as a sheet, under the paragraphs before it."""
    document = xml_tree(package.read(main_part))
    _refuse_embedded_tables(package.file, document)
    styles = xml_tree(package.read("word/styles.xml")) if "word/styles.xml" in package else Element("")
    return _Document(package.file, styles).sheets(document, [])


def _refuse_embedded_tables(file: str, document: Element) -> None:
    for element in _find(document, "altChunk", "OLEObject"):
        if local_name(element) == "altChunk":
            cause = said("files.part_of_it_is_a_file")
            raise refusal(file, cause, said("files.open_it_in_word"))
        if attribute(element, "ProgID").startswith("Excel.Sheet"):
            remedy = said("files.open_that_table_and_save")
            raise refusal(file, said("files.holds_an_embedded_excel_table"), remedy)


@dataclass
class _Merging:
    """The cells of a table so far. Each is known by its first place, its corner."""

    ends: dict[_Cell, _Cell] = field(default_factory=dict)
    # By column, the corners of the cells in the row above that may go on downward.
    above: dict[int, _Cell] = field(default_factory=dict)

    def continued_by(self, cell: Element, columns: range, to_the_left: _Cell | None) -> _Cell | None:
        """The corner of the merged cell that `cell` is a further part of. None if it starts a new one."""
        down, across = _setting(cell, "tcPr", "vMerge"), _setting(cell, "tcPr", "hMerge")
        upper = self.above.get(columns.start)
        lines_up = upper is not None and (across is not None or self.ends[upper][1] == columns[-1])
        if down in _GOES_ON and lines_up:
            return upper
        return to_the_left if across in _GOES_ON else None

    def extend(self, corner: _Cell, row: int, right: int) -> None:
        self.ends[corner] = row, max(right, self.ends.get(corner, corner)[1])


class _Document:
    def __init__(self, file: str, styles: Element) -> None:
        self._file = file
        self._numbers = itertools.count(1)
        self._styles = {attribute(style, "styleId"): style for style in styles}

    def sheets(self, container: Element, title: list[str]) -> Iterator[Sheet]:
        """The tables in the body or in a cell. One inside another follows it, under the same title."""
        between: list[str] = []  # the paragraphs since the last table
        grid: SheetBuilder | None = None
        inner: list[Sheet] = []
        for block in _blocks(container):
            if local_name(block) == "p":
                between.append(joined(self._runs(block)))
                continue
            number = next(self._numbers)
            if grid is None or not says_continued(between):
                if grid is not None:
                    yield from (grid.sheet(), *inner)
                grid, inner = titled_grid(self._file, number, [*title, *between]), []
                title_of_table = [cells[0] for cells in grid.rows]
            rows = [row for row in _find(block, "tr") if _setting(row, "trPr", "del") is None]
            self._fill(grid, rows)
            inner += self._inner_sheets(rows, title_of_table)
            between = []
        if grid is not None:
            yield from (grid.sheet(), *inner)

    def _inner_sheets(self, rows: list[Element], title: list[str]) -> Iterator[Sheet]:
        for row in rows:
            for cell in _find(row, "tc"):
                if next(_find(cell, "tbl"), None) is not None:
                    yield from self.sheets(cell, title)

    def _fill(self, grid: SheetBuilder, rows: list[Element]) -> None:
        """Adds the rows of a table below those that `grid` has."""
        merging = _Merging()
        for row, element in enumerate(rows, len(grid.rows)):
            self._fill_row(grid, row, element, merging)
        grid.merges += [(first, last) for first, last in merging.ends.items() if first != last]

    def _fill_row(self, grid: SheetBuilder, row: int, element: Element, merging: _Merging) -> None:
        column = int(_setting(element, "trPr", "gridBefore") or 0)
        grid.merge(row, 0, 1, column)
        corner, going_down = None, {}
        for cell in _find(element, "tc"):
            columns = range(column, column + max(1, int(_setting(cell, "tcPr", "gridSpan") or 1)))
            corner = merging.continued_by(cell, columns, corner)
            if corner is None:
                corner = row, column
                runs = self._runs_of_cell(cell)
                grid.put_runs(row, column, runs, joined(runs).strip())
            merging.extend(corner, row, columns[-1])
            if _setting(cell, "tcPr", "vMerge") is not None:
                going_down[column] = corner
            column = columns.stop
        merging.above = going_down

    def _runs_of_cell(self, cell: Element) -> list[Run]:
        runs: list[Run] = []
        for block in _blocks(cell):
            if local_name(block) == "p":
                runs += [*self._runs(block), Run("\n")]
        return runs

    def _runs(self, paragraph: Element) -> list[Run]:
        """The runs of a paragraph that are not hidden."""
        runs: list[Run] = []
        for element in _find(paragraph, "r"):
            text = "".join(map(_characters, element))
            holders = self._holders_of_properties(element)
            if not text or _property(holders, "vanish") in _ON:
                continue
            is_raised = _property(holders, "vertAlign") == "superscript" or (runs and _is_shifted_up(element))
            is_struck = _property(holders, "strike") in _ON or _property(holders, "dstrike") in _ON
            runs.append(Run(text, Font(bool(is_raised), is_struck)))
        return runs

    def _holders_of_properties(self, run: Element) -> list[Element]:
        """The run, then its style, then the styles that this one is based on."""
        holders = [run]
        name = _setting(run, "rPr", "rStyle")
        while name and name in self._styles and self._styles[name] not in holders:
            holders.append(self._styles[name])
            name = attribute(holders[-1].find("{*}basedOn"), "val")
        return holders


def _property(holders: list[Element], name: str) -> str | None:
    """A property of a run, from the first of `holders` that states it."""
    for holder in holders:
        if (value := _setting(holder, "rPr", name)) is not None:
            return value
    return None


def _is_shifted_up(run: Element) -> bool:
    """Converted documents raise a mark by hand. A smaller shift only aligns the text."""
    half_points = _setting(run, "rPr", "position") or ""
    return half_points.isdecimal() and int(half_points) >= _LEAST_RAISE_HALF_POINTS


def _characters(element: Element) -> str:
    """The text that one child of a run stands for."""
    name = local_name(element)
    if name == "sym":
        return _SYMBOLS.get(attribute(element, "char")[-2:].upper(), "\N{REPLACEMENT CHARACTER}")
    return (element.text or "") if name == "t" else _SIGNS.get(name, "")


def _find(parent: Element, *names: str) -> Iterator[Element]:
    """The outermost elements of these names, through wrappers such as content controls and insertions."""
    for child in parent:
        name = local_name(child)
        if name in names:
            yield child
        elif len(child) and name not in _UNREAD:
            yield from _find(child, *names)


def _blocks(container: Element) -> Iterator[Element]:
    """Paragraphs and tables in order, with those of each paragraph's text boxes."""
    for block in _find(container, "p", "tbl"):
        yield block
        if local_name(block) == "p":
            for box in _find(block, "txbxContent"):
                yield from _blocks(box)


def _setting(element: Element, group: str, name: str) -> str | None:
    """The value of a property: "" if it is there with no value, and None if it is absent."""
    namespace = element.tag[: element.tag.find("}") + 1]
    properties = element.find(namespace + group)
    found = None if properties is None else properties.find(namespace + name)
    return None if found is None else attribute(found, "val")
