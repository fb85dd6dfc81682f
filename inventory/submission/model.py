"""The one model of tables and documents that feeds Excel, HTML and PDF, so that they cannot disagree."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from inventory.register.files.cells import position

# On a table's sheet: title, subtitle, a blank row, headings, and then the data. Rows count from zero.
HEADER_ROW, FIRST_DATA_ROW = 3, 4
MOST_DATA_ROWS = 1_048_576 - 100
LINE_HEIGHT = 12.5
_NOISE = 1e-9


class Formula(NamedTuple):
    text: str
    value: float


class Interval(NamedTuple):
    """A figure with its 95% range, shown to the precision that the range allows."""

    value: float
    lower: float
    upper: float
    mark: str = ""
    is_stated: bool = False


class Stated(NamedTuple):
    """A figure with decimals of its own, whatever its column's are."""

    value: float
    decimals: int


class Marked(NamedTuple):
    """A value that the reader's eye should be drawn to."""

    value: Any
    comment: str = ""


class Styled(NamedTuple):
    """A value in a table that takes the style of a grid's cell, as a legend's does."""

    value: Any
    style: str


class Link(NamedTuple):
    sheet: str


class Column(NamedTuple):
    """`decimals` is None for text and years. With `shows_small`, a figure gets more rather than print as zero."""

    header: str
    decimals: int | None = None
    width: int = 0
    shows_small: bool = False

    def decimals_of(self, value: Any) -> int | None:
        if (
            self.shows_small
            and self.decimals is not None
            and isinstance(value, float)
            and abs(value) > _NOISE
        ):
            return max(self.decimals, -math.floor(math.log10(abs(value))))
        return self.decimals


@dataclass
class Table:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Any]]
    notes: list[str] = field(default_factory=list)
    sheet: str = ""
    strong_rows: Iterable[int] = ()
    frozen_columns: int = 0
    has_filter: bool = True


class Cell(NamedTuple):
    value: Any
    style: str
    last: tuple[int, int] | None = None  # the far corner of a merged cell
    note: str = ""


@dataclass
class Grid:
    """A sheet whose cells have fixed addresses. A row or a column of no size is hidden."""

    sheet: str
    widths: dict[str, float]
    cells: dict[tuple[int, int], Cell] = field(default_factory=dict)
    heights: dict[int, float] = field(default_factory=dict)
    freeze: str = ""
    # A range -> its drop-down list, or the range that holds that.
    choices: dict[str, str | list[str]] = field(default_factory=dict)
    header_row: int | None = None  # printed on every page

    def put(self, where: str, value: Any, style: str = "text") -> None:
        first, _, last = where.partition(":")
        self.cells[position(first)] = Cell(value, style, position(last) if last else None)

    def __getitem__(self, where: str) -> Any:
        return self.cells[position(where)].value


def text_height(text: str, width: float) -> float:
    return LINE_HEIGHT * sum(math.ceil(len(line) / width) or 1 for line in text.split("\n")) + 2


@dataclass
class Workbook:
    sheets: list[Table | Grid]
    subtitle: str = ""


class Line(NamedTuple):
    label: str
    values: Sequence[float]
    lower: Sequence[float] | None = None
    upper: Sequence[float] | None = None
    is_partial: Sequence[bool] = ()


@dataclass
class Chart:
    """`kind` is "lines", "columns" (stacked), "bars" (horizontal, stacked) or "waterfall"."""

    kind: str
    title: str
    unit: str
    labels: Sequence[Any]
    lines: list[Line]
    net: Line | None = None
    decimals: int = 0  # of a waterfall's labels


class Panel(NamedTuple):
    title: str
    points: tuple[Sequence[float], Sequence[float]]
    x: Sequence[float]
    curve: Line


@dataclass
class FitChart:
    title: str
    x_label: str
    unit: str
    panels: list[Panel]


class Shape(NamedTuple):
    name: str
    rings: list[Any]
    centre: tuple[float, float]
    value: float


@dataclass
class MapChart:
    title: str
    unit: str
    shapes: list[Shape]
    is_signed: bool
    aspect: float


class Bullets(NamedTuple):
    items: list[str]
    style: str = ""


class Lead(str):
    """A paragraph that gives the result."""


class Equation(NamedTuple):
    text: str


class Headline(NamedTuple):
    """Figures for the summary page, as (label, figure, unit)."""

    items: list[tuple[str, Interval | str, str]]


Picture = Chart | FitChart | MapChart
Block = str | Table | Picture | Bullets | Equation | Headline


@dataclass
class Section:
    title: str
    blocks: list[Block]
    level: int = 1
    starts_page: bool = False


class Signatory(NamedTuple):
    post: str
    name: str


@dataclass
class Document:
    title: str
    subtitle: str
    facts: list[tuple[str, str]]
    sections: list[Section]
    summary: Section | None = None
    is_synthetic: bool = False
    is_short: bool = False
    organisation: str = ""
    approval: Signatory | None = None
    signatories: list[Signatory] = field(default_factory=list)
    # The closing note on the program, beyond the notice of translation that every document gets.
    closing: list[str] = field(default_factory=list)
