"""Gathers the tables of a web page from the parser's events, with how each text looks."""

import re
from dataclasses import dataclass, field

from inventory.messages import said
from inventory.register.files.documents.css import Properties, StyleSheet, names_of, unescaped
from inventory.register.files.rich_text import PLAIN_FONT, Font, Run, joined

# The last is LibreOffice's note on a cell.
_UNSEEN = {"script", "style", "title", "xml", "template", "comment"}
_BLOCKS = {"p", "div", "li", "center", "pre", "hr", "caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_ROW_GROUPS = {"thead", "tbody", "tfoot"}
_CELLS = {"td", "th"}
_STRIKING_TAGS = {"s", "strike", "del"}
_NOT_INLINE = {"table", "tr", *_ROW_GROUPS, *_CELLS, *_BLOCKS}
_ZERO = re.compile(r"0(?:\.0+)?[a-z%]*")
_SPACES, _OTHER_WHITESPACE = re.compile("  +"), re.compile(r"[\t\r\n\f]")
_LINE_BREAK = Run("\n")


@dataclass(frozen=True)
class Look:
    """How the content of an element shows. What is removed takes no room, and what is invisible leaves a gap."""

    font: Font = PLAIN_FONT
    is_removed: bool = False
    is_invisible: bool = False
    has_no_size: bool = False

    @property
    def is_hidden(self) -> bool:
        return self.is_removed or self.is_invisible or self.has_no_size

    def of_child(self, tag: str, attributes: dict[str, str], properties: Properties) -> "Look":
        """The look of an element inside this one."""
        if not properties and tag != "sup" and tag not in _STRIKING_TAGS and "hidden" not in attributes:
            return self
        is_raised = tag == "sup" or (tag not in _NOT_INLINE and properties.get("vertical-align") == "super")
        decoration = properties.get("text-decoration", "") + properties.get("text-decoration-line", "")
        is_struck = tag in _STRIKING_TAGS or "line-through" in decoration
        display = properties.get("display", "none" if "hidden" in attributes else "")
        visibility, size = properties.get("visibility"), properties.get("font-size")
        is_invisible = self.is_invisible if visibility is None else visibility in ("hidden", "collapse")
        return Look(
            Font(self.font.is_raised or is_raised, self.font.is_struck or is_struck),
            is_removed=self.is_removed or display == "none",
            is_invisible=is_invisible or bool(_ZERO.fullmatch(properties.get("opacity", ""))),
            has_no_size=self.has_no_size if size is None else bool(_ZERO.fullmatch(size)),
        )

    def shown(self) -> "Look":
        """The same look, with nothing hidden."""
        return Look(self.font)


@dataclass(slots=True)
class Text:
    """The text of a cell, or that between tables. `since_table` counts the runs up to the last table in it."""

    attributes: dict[str, str] = field(default_factory=dict)
    runs: list[Run] = field(default_factory=list)
    since_table: int = 0
    number_format: str = ""
    is_hidden: bool = False
    has_hidden_part: bool = False

    def lines(self, first_run: int = 0) -> list[str]:
        """The lines that are not empty, with single spaces."""
        lines = (_SPACES.sub(" ", line).strip() for line in joined(self.runs[first_run:]).split("\n"))
        return [line for line in lines if line]


@dataclass(slots=True)
class Row:
    look: Look
    cells: list[Text] = field(default_factory=list)
    is_hidden: bool = False


@dataclass
class Table:
    """A table, with its rows in groups such as the head and the body. `row` and `cell` are those now open."""

    parent: "Table | None"
    before: list[str]
    look: Look
    is_hidden: bool
    caption: Text = field(default_factory=Text)  # with stray text, which browsers also show above
    groups: list[list[Row]] = field(default_factory=lambda: [[]])
    group_look: Look | None = None
    row: Row | None = None
    cell: Text | None = None

    def title(self) -> list[str]:
        """The lines above the table, after those above any table that holds it."""
        outer_title = self.parent.title() if self.parent else []
        return [*outer_title, *self.before, *self.caption.lines()]

    def start_group(self, look: Look | None) -> None:
        self.groups.append([])
        self.group_look, self.row, self.cell = look, None, None


class Page:
    """Takes the parser's events. A new cell or row ends the last one, whatever else was left open.

    What a web page hides is left out. But a page that `is_workbook` is a sheet that Excel saved, whose hidden rows
    and cells are kept, and flagged.
    """

    def __init__(self, styles: StyleSheet, is_workbook: bool) -> None:
        self.tables: list[Table] = []
        self._styles, self._is_workbook = styles, is_workbook
        self._open: Table | None = None
        self._body = Text()
        self._unseen = 0
        # Of the elements that are open, outermost first.
        self._names: list[frozenset[str]] = [frozenset()]
        self._looks = [Look()]

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _UNSEEN:
            self._unseen += 1
        if self._unseen:
            return
        attributes = dict(attributes) if attributes else {}
        names = names_of(tag, attributes)
        properties = self._styles.properties(names, self._names, attributes.get("style", ""))
        look = self._look_around(tag).of_child(tag, attributes, properties)
        table = self._open
        if tag == "table":
            look = self._start_table(look)
        elif tag in _CELLS:
            look = self._start_cell(look, attributes, properties)
        elif table and tag == "tr":
            look = self._start_row(table, look).look
        elif table and tag in _ROW_GROUPS:
            table.start_group(look)
        elif (tag == "br" or tag in _BLOCKS) and not look.is_removed:
            self._text().runs.append(_LINE_BREAK)
        self._names.append(names)
        self._looks.append(look)

    def end(self, tag: str) -> None:
        if self._unseen:
            if tag in _UNSEEN:
                self._unseen -= 1
            return
        table, look = self._open, self._looks[-1]
        if len(self._looks) > 1:
            del self._looks[-1], self._names[-1]
        if table and tag == "table":
            self._open = table.parent
        elif table and tag in _CELLS:
            table.cell = None
        elif table and tag == "tr":
            table.row = table.cell = None
        elif table and tag in _ROW_GROUPS:
            table.start_group(None)
        elif tag in _BLOCKS and not look.is_removed:
            self._text().runs.append(_LINE_BREAK)

    def data(self, characters: str) -> None:
        if self._unseen:
            return
        text, look = self._text(), self._looks[-1]
        if look.is_hidden and not self._is_clipped_label(text):
            text.has_hidden_part = True
        else:
            text.runs.append(Run(_OTHER_WHITESPACE.sub(" ", characters), look.font))

    def close(self) -> None:
        """The parser calls this at the end."""

    def _text(self) -> Text:
        return (self._open.cell or self._open.caption) if self._open else self._body

    def _is_clipped_label(self, text: Text) -> bool:
        """Excel hides the end of a label that is too long for its cell."""
        return self._is_workbook and any(letter.isalpha() for run in text.runs for letter in run.text)

    def _look_around(self, tag: str) -> Look:
        """The look that an element inherits. A cell has that of its row, even after a tag that was left open."""
        table = self._open
        if table and tag in _CELLS and table.row:
            return table.row.look
        if table and (tag in _CELLS or tag == "tr"):
            return table.group_look or table.look
        return table.look if table and tag in _ROW_GROUPS else self._looks[-1]

    def _start_table(self, look: Look) -> Look:
        """A hidden table keeps its text, and becomes a hidden sheet."""
        around, parent = self._text(), self._open
        is_hidden = look.is_removed or look.is_invisible or bool(parent and parent.is_hidden)
        self._open = Table(parent, around.lines(around.since_table), look.shown(), is_hidden)
        self.tables.append(self._open)
        around.runs.append(_LINE_BREAK)
        around.since_table = len(around.runs)
        return self._open.look

    def _start_row(self, table: Table, look: Look) -> Row:
        is_kept = self._is_workbook and look.is_hidden
        row = Row(look.shown(), is_hidden=True) if is_kept else Row(look)
        table.row, table.cell = row, None
        if not row.look.is_removed:
            table.groups[-1].append(row)
        return row

    def _start_cell(self, look: Look, attributes: dict[str, str], properties: Properties) -> Look:
        table = self._open
        if table is None:
            raise ValueError(said("files.has_a_cell_outside_any_table"))
        row = table.row or self._start_row(table, table.group_look or table.look)
        table.cell = Text(attributes)
        if "mso-number-format" in properties:
            table.cell.number_format = unescaped(properties["mso-number-format"])
        if self._is_workbook and look.is_hidden:
            table.cell.is_hidden, look = True, look.shown()
        if not look.is_removed:
            row.cells.append(table.cell)
        return look
