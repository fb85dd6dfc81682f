"""The tables of a web page, which web systems often name .xls."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from inventory.errors import refusal
from inventory.messages import said
from inventory.register import limits
from inventory.register.files.cells import Percent, Sheet
from inventory.register.files.documents.superscripts import superscript
from inventory.register.files.documents.titles import titled_grid
from inventory.register.files.markup import decode_markup
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.values import ERROR_TEXT, NO_VALUE, error_value

_UNSEEN = {
    "script",
    "style",
    "title",
    "xml",
    "template",
    "comment",
}  # the last is LibreOffice's note on a cell
_BLOCKS = {"p", "div", "li", "center", "pre", "hr", "caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_ROW_GROUPS = {"thead", "tbody", "tfoot"}
_DATE_OR_TIME = re.compile(
    r"\d[./-]\d\d?[./-]\d|\d:\d\d|\b(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек"
    r"|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)",
    re.IGNORECASE,
)


def read_html(file: str, data: bytes) -> Iterator[Sheet]:
    from lxml import etree

    text = decode_markup(data)
    # Parsers close whatever is left open, so a broken download would pass as a shorter table.
    if re.search(r"<t[dh][\s>]", re.split(r"</(?:table|body|html)\s*>", text, flags=re.I)[-1], re.I):
        raise refusal(
            file, said("files.cut_short_in_the_middle"), said("files.download_it_or_export_it_again")
        )
    page = _Page(file)
    parser = etree.HTMLParser(target=page, encoding="utf-8", no_network=True, huge_tree=True)
    etree.fromstring(text.encode(), parser)
    for error in parser.error_log.filter_from_fatals():
        raise ValueError(error.message)  # the parser gave up there, and the rest is unread
    return page.sheets()


@dataclass(slots=True)
class _Text:
    """The text of a cell, or that between tables."""

    attributes: dict[str, str] = field(default_factory=dict)
    pieces: list[str] = field(default_factory=list)
    since_table: int = 0

    def lines(self, start: int = 0) -> list[str]:
        lines = (re.sub(" +", " ", line).strip() for line in "".join(self.pieces[start:]).split("\n"))
        return [line for line in lines if line]


@dataclass
class _Table:
    parent: "_Table | None"
    before: list[str]
    caption: _Text = field(default_factory=_Text)  # with stray text, which browsers also show above
    groups: list[list[list[_Text]]] = field(default_factory=lambda: [[]])
    row: list[_Text] | None = None
    cell: _Text | None = None

    def title(self) -> list[str]:
        return [*(self.parent.title() if self.parent else []), *self.before, *self.caption.lines()]

    def start_group(self) -> None:
        self.groups.append([])
        self.row = self.cell = None

    def start_row(self) -> list[_Text]:
        self.row, self.cell = [], None
        self.groups[-1].append(self.row)
        return self.row


class _Page:
    """Takes the parser's events. A new cell or row ends the last one, whatever else was left open."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._tables: list[_Table] = []
        self._open: _Table | None = None
        self._body = _Text()
        self._unseen = 0
        self._is_raised = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        table = self._open
        self._unseen += tag in _UNSEEN
        if self._unseen:
            return
        if tag == "table":
            around = self._text()
            self._open = _Table(table, around.lines(around.since_table))
            self._tables.append(self._open)
            around.pieces.append("\n")
            around.since_table = len(around.pieces)
        elif table and tag in ("td", "th"):
            row = table.start_row() if table.row is None else table.row
            table.cell, self._is_raised = _Text(dict(attributes)), False
            row.append(table.cell)
        elif table and tag == "tr":
            table.start_row()
        elif table and tag in _ROW_GROUPS:
            table.start_group()
        elif tag == "br" or tag in _BLOCKS:
            self._text().pieces.append("\n")
        elif tag == "sup":
            self._is_raised = True
        elif tag in ("td", "th"):
            raise ValueError(said("files.has_a_cell_outside_any_table"))

    def end(self, tag: str) -> None:
        table = self._open
        if self._unseen:
            self._unseen -= tag in _UNSEEN
        elif table and tag == "table":
            self._open = table.parent
        elif table and tag in ("td", "th"):
            table.cell = None
        elif table and tag == "tr":
            table.row = table.cell = None
        elif table and tag in _ROW_GROUPS:
            table.start_group()
        elif tag in _BLOCKS:
            self._text().pieces.append("\n")
        elif tag == "sup":
            self._is_raised = False

    def data(self, text: str) -> None:
        if not self._unseen:
            pieces = self._text().pieces
            text = re.sub(r"[\t\r\n\f]", " ", text)
            pieces.append(superscript(text, "".join(pieces[-3:])) if self._is_raised else text)

    def close(self) -> None:
        """The parser calls this at the end."""

    def _text(self) -> _Text:
        return (self._open.cell or self._open.caption) if self._open else self._body

    def sheets(self) -> Iterator[Sheet]:
        for number, table in enumerate(self._tables, 1):
            grid = titled_grid(self._file, number, table.title())
            top = len(grid.rows)
            for rows in table.groups:
                _place(grid, rows, top)
                top += len(rows)
            yield grid.sheet()


def _place(grid: SheetBuilder, rows: list[list[_Text]], top: int) -> None:
    """One group of rows, such as the head. No cell spans past its group."""
    free_from: dict[int, int] = {}  # by column, the first row that no cell above covers
    for row, cells in enumerate(rows, top):
        column = 0
        for cell in cells:
            while free_from.get(column, 0) > row:
                column += 1
            rows_left = top + len(rows) - row
            height = min(_span(cell, "rowspan") or rows_left, rows_left)
            width = _span(cell, "colspan") or 1
            grid.put(row, column, _value(cell))
            # Excel also spans text that merely runs over empty neighbours.
            if "mso-ignore:colspan" not in cell.attributes.get("style", ""):
                grid.merge(row, column, height, width)
            if height > 1:
                covered = range(column, min(column + width, limits.COLUMNS + 1))
                free_from.update(dict.fromkeys(covered, row + height))
            column += width


def _span(cell: _Text, name: str) -> int:
    digits = re.match(r"\s*(\d{1,9})", cell.attributes[name]) if name in cell.attributes else None
    return int(digits[1]) if digits else 1


def _value(cell: _Text) -> Any:
    """Excel (x:num) and LibreOffice (sdval) keep the true number beside the rounded text."""
    text, attributes = "\n".join(cell.lines()), cell.attributes
    if "x:err" in attributes or ERROR_TEXT.fullmatch(text):
        return error_value(attributes.get("x:err") or text)
    if "x:bool" in attributes:
        return (attributes["x:bool"] or text).upper() in ("TRUE", "ИСТИНА")
    stored = attributes.get("x:num") or attributes.get("sdval")
    if not stored and "x:num" in attributes and re.fullmatch(r"-?\d+(?:\.\d+)?", text):
        stored = text  # a bare x:num says that the text is exact
    if stored and not _DATE_OR_TIME.search(text):
        try:
            number = float(stored)
        except ValueError:
            return text
        return _as_shown(number, text) if math.isfinite(number) else text
    if not text and "x:fmla" in attributes and "x:str" not in attributes:
        return NO_VALUE
    return text


def _as_shown(number: float, text: str) -> float:
    """A Percent if `text` is the number as a percentage. The format `0"%"` shows 5 as 5%, which is not."""
    digits = re.search(r"\d*[.,]?\d+", re.sub(r"\s", "", text)) if "%" in text else None
    if not digits:
        return number
    shown = float(digits[0].replace(",", "."))
    rounding = 0.5001 * 10.0 ** -len(re.sub(r"^\d*[.,]?", "", digits[0]))
    return Percent(number) if abs(shown - abs(number) * 100) <= rounding else number
