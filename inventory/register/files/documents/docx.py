"""The tables of a Word document, as they stand once tracked changes are accepted."""

import itertools
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from inventory.errors import refusal
from inventory.messages import said
from inventory.register.files.cells import Sheet
from inventory.register.files.documents.superscripts import superscript
from inventory.register.files.documents.titles import says_continued, titled_grid
from inventory.register.files.markup import attribute, local_name, xml_tree
from inventory.register.files.packages import Package
from inventory.register.files.sheet_builder import SheetBuilder

# A fallback repeats a text box for older programs.
_UNREAD = {"del", "moveFrom", "Fallback"}
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# The Symbol font shares these signs with ASCII. Any other is kept as unknown, so that digits do not close up.
_SYMBOLS = {f"{ord(sign):02X}": sign for sign in " %()+,-./0123456789<=>"}


def read_docx(package: Package, main_part: str) -> Iterator[Sheet]:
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


class _Document:
    def __init__(self, file: str, styles: Element) -> None:
        self._file = file
        self._numbers = itertools.count(1)
        self._raised_styles = {
            attribute(style, "styleId")
            for style in styles
            if _setting(style, "rPr", "vertAlign") == "superscript"
        }

    def sheets(self, container: Element, title: list[str]) -> Iterator[Sheet]:
        """The tables in the body or in a cell. One inside another follows it, under the same title."""
        paragraphs = list(title)
        grid, inner = None, list[Sheet]()
        for block in _blocks(container):
            if local_name(block) == "p":
                paragraphs.append(self._text(block))
                continue
            number = next(self._numbers)
            if grid is None or not says_continued(paragraphs[len(title) :]):
                yield from [grid.sheet(), *inner] if grid else ()
                grid, inner = titled_grid(self._file, number, paragraphs), []
                own_title = [cells[0] for cells in grid.rows]
            rows = [row for row in _find(block, "tr") if _setting(row, "trPr", "del") is None]
            self._fill(grid, rows)
            for cell in itertools.chain.from_iterable(_find(row, "tc") for row in rows):
                if next(_find(cell, "tbl"), None) is not None:
                    inner += self.sheets(cell, own_title)
            paragraphs = list(title)
        yield from [grid.sheet(), *inner] if grid else ()

    def _fill(self, grid: SheetBuilder, rows: list[Element]) -> None:
        ends: dict[tuple[int, int], tuple[int, int]] = {}  # each cell's last place, by its first
        above: dict[int, tuple[int, int]] = {}  # the first places of the cells that may go on downward
        for row, element in enumerate(rows, len(grid.rows)):
            column = int(_setting(element, "trPr", "gridBefore") or 0)
            grid.merge(row, 0, 1, column)
            corner, going_down = None, {}
            for cell in _find(element, "tc"):
                width = max(1, int(_setting(cell, "tcPr", "gridSpan") or 1))
                down, across = _setting(cell, "tcPr", "vMerge"), _setting(cell, "tcPr", "hMerge")
                right = column + width - 1
                lines_up = column in above and (across is not None or ends[above[column]][1] == right)
                if down in ("", "continue") and lines_up:
                    corner = above[column]
                elif across not in ("", "continue") or corner is None:
                    corner = row, column
                    paragraphs = (self._text(block) for block in _blocks(cell) if local_name(block) == "p")
                    grid.put(row, column, "\n".join(paragraphs).strip())
                ends[corner] = row, max(right, ends.get(corner, corner)[1])
                if down is not None:
                    going_down[column] = corner
                column += width
            above = going_down
        grid.merges += [(first, last) for first, last in ends.items() if first != last]

    def _text(self, paragraph: Element) -> str:
        text = ""
        for run in _find(paragraph, "r"):
            if _setting(run, "rPr", "vanish") in ("", "1", "true", "on"):
                continue
            own = "".join(map(_characters, run))
            is_raised = (
                _setting(run, "rPr", "vertAlign") == "superscript"
                or _setting(run, "rPr", "rStyle") in self._raised_styles
                or (bool(text) and _is_shifted_up(run))
            )
            text += superscript(own, text) if is_raised else own
        return text


def _is_shifted_up(run: Element) -> bool:
    """Converted documents raise a mark by hand. A smaller shift only aligns the text."""
    half_points = _setting(run, "rPr", "position") or ""
    return half_points.isdecimal() and int(half_points) >= 5


def _characters(element: Element) -> str:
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
