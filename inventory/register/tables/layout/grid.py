"""A sheet's cells by kind, with its merged ranges, and the account of what became of each number."""

import datetime
import math
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.reference import spelling
from inventory.register.coded import Coded
from inventory.register.files.cells import Broken, Sheet, text_of
from inventory.register.tables.words.meanings import Meaning
from inventory.register.tables.words.numbers import ZERO_DASHES, is_unknown, looks_numeric, parts_of

# A gap stands where a number might: a dash, "н/д" or an error value.
BLANK, NUMBER, GAP, TEXT = range(4)
# From this many rows on, it pays to mark an unbroken run of them as a slice.
_MANY_ROWS = 1000
_LONGEST_LINE = 1000


class Fate(IntEnum):
    """Every number starts unexplained, and stays so unless a reader says what it is."""

    UNEXPLAINED = 1
    NO_INPUT = 2
    TOTAL = 3
    COUNTED = 4


def kind_of(cell: Any) -> int:
    """BLANK, NUMBER, GAP or TEXT, for a cell as its file gives it."""
    if isinstance(cell, str):
        return _kind_of_text(cell) if cell else BLANK
    if isinstance(cell, bool | datetime.date | datetime.time | datetime.timedelta):
        return TEXT
    return GAP if isinstance(cell, Broken) else NUMBER


@lru_cache(maxsize=1 << 16)
def _kind_of_text(cell: str) -> int:
    text = spelling.tidy(cell).removeprefix("'")
    if not text:
        return BLANK
    if looks_numeric(text):
        return NUMBER
    parts = parts_of(cell)
    if len(parts) > 1:
        return NUMBER if any(map(looks_numeric, parts)) else GAP
    return GAP if text in ZERO_DASHES or is_unknown(text) else TEXT


def is_number_or_gap(kinds: Array) -> Array:
    """For each kind of cell, whether it stands in the place of a figure."""
    flags: Array = (kinds == NUMBER) | (kinds == GAP)
    return flags


class SurveyLine(NamedTuple):
    """A cell outside the figures that gives the year of a forest survey. `text` may prove to be no year."""

    sheet: Sheet
    row: int
    column: int
    text: str


class Account:
    """The fate of each number of a sheet; 0 where a cell holds none."""

    def __init__(self, file: str, sheet: str, fates: Array) -> None:
        self.file, self.sheet = file, sheet
        self.fates = np.asfortranarray(fates, np.int8)
        # The rest is for the coloured copy: the sheet itself, and how its headings and its rows were understood.
        self.source: Sheet | None = None
        self.heading_rows: list[int] = []
        self.meanings: dict[tuple[int, int], Meaning] = {}
        self.row_facets: dict[int, tuple[Array, dict[str, Coded]]] = {}
        # By the first row of a table's body: some rows, a column, and the rule of reading that decided their numbers.
        self.rules: dict[int, list[tuple[Array, int, str]]] = {}

    def meanings_of_rows(self, wanted: set[int]) -> Iterator[tuple[int, Meaning]]:
        """Each of the wanted rows that holds figures, with all that its labels and sections say."""
        for rows, facets in self.row_facets.values():
            for place, row in enumerate(rows.tolist()):
                if row in wanted:
                    values = {name: facet.at(place) for name, facet in facets.items()}
                    stated = {name: value for name, value in values.items() if value is not None}
                    yield row, Meaning.from_names(stated)

    def mark(self, rows: Any, columns: Any, fate: Fate) -> None:
        """Give a fate to the numbers among these cells. `rows` and `columns` index as they do in NumPy."""
        is_long_column = isinstance(columns, int) and isinstance(rows, np.ndarray) and len(rows) > _MANY_ROWS
        if is_long_column and (np.diff(rows) == 1).all():
            rows = slice(rows[0], rows[-1] + 1)
        holds_number = self.fates[rows, columns] > 0
        self.fates[rows, columns] = np.where(holds_number, np.int8(fate), np.int8(0))

    def counts(self) -> dict[Fate, int]:
        """How many numbers met each fate."""
        return {fate: int(np.count_nonzero(self.fates == fate.value)) for fate in Fate}


class Grid:
    """A sheet as a rectangle of cells, with the kind of each in `kinds`.

    `merges` gives the last cell of each merged range by its first. Of a large text file, `rows` holds the head, and
    `append` adds the rest by column.
    """

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.width = max(map(len, sheet.rows), default=0)
        self.rows = [
            row if len(row) == self.width else row + [""] * (self.width - len(row)) for row in sheet.rows
        ]
        kinds = [[NUMBER if type(cell) is float else kind_of(cell) for cell in row] for row in self.rows]
        self.kinds = np.array(kinds, np.int8).reshape(len(kinds), self.width)
        self.account = Account(sheet.file, sheet.name, self.kinds == NUMBER)
        self.merges = {
            first: (min(bottom, len(kinds) - 1), min(right, self.width - 1))
            for first, (bottom, right) in sheet.merges
            if first[0] < len(kinds) and first[1] < self.width
        }
        self.survey_lines: list[SurveyLine] = []
        self._by_column: list[Coded | Array] = []
        self._first_by_column = 0

    def text(self, row: int, column: int) -> str:
        """What a cell shows; empty for a blank."""
        return text_of(self.rows[row][column]) if self.kinds[row, column] else ""

    def filled(self, row: int) -> list[int]:
        """The columns in which a row holds anything."""
        return [column for column, kind in enumerate(self.kinds[row].tolist()) if kind]

    def columns_holding(self, row: int, kind: int) -> list[int]:
        """The columns in which a row has cells of one kind."""
        return [column for column, found in enumerate(self.kinds[row].tolist()) if found == kind]

    def texts(self, row: int) -> tuple[str, ...]:
        """What each cell of a row shows."""
        cells = zip(self.rows[row], self.kinds[row].tolist(), strict=True)
        return tuple([text_of(cell) if kind else "" for cell, kind in cells])

    def line(self, row: int) -> str:
        """A row's distinct texts as one line, such as "Лесничество | Северное"."""
        texts = dict.fromkeys(self.text(row, column) for column in self.filled(row))
        return spelling.one_alphabet(" | ".join(texts)[:_LONGEST_LINE])

    def lines(self, rows: Sequence[int]) -> list[str]:
        """The lines of those rows that hold anything."""
        return [line for row in rows if (line := self.line(row))]

    def kinds_of_rows(self, rows: Array) -> Array:
        """The kinds of the cells in some rows, which are in rising order. An unbroken run is not copied."""
        if len(rows) and rows[-1] - rows[0] + 1 == len(rows):
            return self.kinds[rows[0] : rows[-1] + 1]
        kinds: Array = self.kinds[rows]
        return kinds

    def count_of_numbers(self) -> int:
        """How many cells of the sheet hold a number."""
        return int(np.count_nonzero(self.kinds == NUMBER))

    def append(self, first_row: int, columns: list[Coded | Array]) -> None:
        """Take the rows from `first_row` on as columns of labels or of numbers."""
        count = len(columns[0].codes if isinstance(columns[0], Coded) else columns[0])
        kinds = np.zeros((first_row + count, self.width), np.int8, order="F")
        kinds[:first_row] = self.kinds[:first_row]
        for index, column in enumerate(columns):
            kinds[first_row:, index] = _kinds_in_column(column)
        self.kinds = kinds
        self.account = Account(self.sheet.file, self.sheet.name, kinds == NUMBER)
        self._by_column = columns
        self._first_by_column = first_row

    def numbers(self, column: int, rows: Array) -> Array | None:
        """A column's numbers in some rows, with NaN for a blank. None unless they were appended as numbers."""
        if column >= len(self._by_column):
            return None
        appended = self._by_column[column]
        if isinstance(appended, Coded):
            return None
        return appended[self._places(rows, len(appended))]

    def cells(self, column: int, rows: Array) -> Coded:
        """A column's cells in some rows, as the file gives them."""
        if not self._by_column:
            # True equals 1 in a dictionary, and 0.5 equals 50%, but they are not the same in a table.
            cells = [self.rows[row][column] for row in rows.tolist()]
            keyed = Coded.of([cell if type(cell) in (str, float) else (type(cell), cell) for cell in cells])
            return keyed.map(lambda cell: cell[1] if type(cell) is tuple else cell)
        if column >= len(self._by_column):
            return Coded.constant("", len(rows))
        appended = self._by_column[column]
        if isinstance(appended, Coded):
            return appended.take(self._places(rows, len(appended.codes)))
        values = appended[self._places(rows, len(appended))].tolist()
        return Coded.of("" if math.isnan(value) else value for value in values)

    def _places(self, rows: Array, count: int) -> Array | slice:
        """Where some rows are in an appended column of `count` cells."""
        return slice(None) if len(rows) == count else rows - self._first_by_column

    def merged_down(self, column: int, rows: Array) -> Array:
        """For each row, the row that holds its cell: the top of a merged range, or the row itself."""
        spans = [
            (top, bottom)
            for (top, left), (bottom, _) in self.merges.items()
            if left == column and bottom > top
        ]
        if not spans or not len(rows):
            return rows
        tops = np.arange(len(self.kinds))
        for top, bottom in spans:
            starts_in_headings = top < rows[0]
            tops[top : bottom + 1] = np.arange(top, bottom + 1) if starts_in_headings else top
        holders: Array = tops[rows]
        return holders


def _kinds_in_column(column: Coded | Array) -> Array | int:
    """The kind of each cell of an appended column, or the one kind that all of them have."""
    if not isinstance(column, Coded):
        return np.where(np.isnan(column), np.int8(BLANK), np.int8(NUMBER))
    kinds_of_labels = [kind_of(cell) for cell in column.labels]
    if len(set(kinds_of_labels)) == 1:
        return kinds_of_labels[0]
    kinds: Array = np.array(kinds_of_labels, np.int8)[column.codes]
    return kinds
