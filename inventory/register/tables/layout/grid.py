"""A sheet's cells by kind, with its merged ranges, and the account of what became of each number."""

import datetime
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


class Fate(IntEnum):
    """Every number starts unexplained, and stays so unless a reader says what it is."""

    UNEXPLAINED = 1
    NO_INPUT = 2
    TOTAL = 3
    COUNTED = 4


def kind_of(cell: Any) -> int:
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
    if looks_numeric(text) or (len(parts := parts_of(cell)) > 1 and any(map(looks_numeric, parts))):
        return NUMBER
    return GAP if text in ZERO_DASHES or is_unknown(text) or len(parts) > 1 else TEXT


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
        for rows, facets in self.row_facets.values():
            for at, row in enumerate(rows.tolist()):
                if row in wanted:
                    values = {name: own.at(at) for name, own in facets.items() if own.at(at) is not None}
                    yield row, Meaning.from_names(values)

    def mark(self, rows: Any, columns: Any, fate: Fate) -> None:
        if isinstance(columns, int) and isinstance(rows, np.ndarray) and len(rows) > 1000:
            rows = slice(rows[0], rows[-1] + 1) if (np.diff(rows) == 1).all() else rows
        self.fates[rows, columns] = (self.fates[rows, columns] > 0) * np.int8(fate)

    def counts(self) -> dict[Fate, int]:
        return {fate: int(np.count_nonzero(self.fates == fate.value)) for fate in Fate}


class Grid:
    """Of a large text file, `rows` holds the head, and `append` adds the rest by column."""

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
        return text_of(self.rows[row][column]) if self.kinds[row, column] else ""

    def filled(self, row: int) -> list[int]:
        return [column for column, kind in enumerate(self.kinds[row].tolist()) if kind]

    def line(self, row: int) -> str:
        texts = dict.fromkeys(self.text(row, column) for column in self.filled(row))
        return spelling.one_alphabet(" | ".join(texts)[:1000])

    def lines(self, rows: Sequence[int]) -> list[str]:
        return [line for row in rows if (line := self.line(row))]

    def append(self, first_row: int, columns: list[Coded | Array]) -> None:
        """Take the rows from `first_row` on as columns of labels or of numbers."""
        count = len(columns[0].codes if isinstance(columns[0], Coded) else columns[0])
        kinds = np.zeros((first_row + count, self.width), np.int8, order="F")
        kinds[:first_row] = self.kinds[:first_row]
        for at, column in enumerate(columns):
            if not isinstance(column, Coded):
                kinds[first_row:, at] = ~np.isnan(column)
                continue
            own = [kind_of(cell) for cell in column.labels]
            kinds[first_row:, at] = own[0] if len(set(own)) == 1 else np.array(own, np.int8)[column.codes]
        self.kinds, self.account = kinds, Account(self.sheet.file, self.sheet.name, kinds == NUMBER)
        self._by_column, self._first_by_column = columns, first_row

    def numbers(self, column: int, rows: Array) -> Array | None:
        """A column's numbers, with NaN for a blank, if they were read as such."""
        own = self._by_column[column] if column < len(self._by_column) else None
        return None if own is None or isinstance(own, Coded) else own[self._places(rows, len(own))]

    def cells(self, column: int, rows: Array) -> Coded:
        if not self._by_column:
            # True equals 1 in a dictionary, and 0.5 equals 50%, but they are not the same in a table.
            cells = (self.rows[row][column] for row in rows.tolist())
            keyed = Coded.of(cell if type(cell) in (str, float) else (type(cell), cell) for cell in cells)
            return keyed.map(lambda cell: cell[1] if type(cell) is tuple else cell)
        own = (
            self._by_column[column] if column < len(self._by_column) else Coded.constant("", len(self.kinds))
        )
        if not isinstance(own, Coded):
            return Coded.of(
                "" if value != value else value for value in own[self._places(rows, len(own))].tolist()
            )
        return own.take(self._places(rows, len(own.codes)))

    def _places(self, rows: Array, count: int) -> Array | slice:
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
            tops[top : bottom + 1] = top if top >= rows[0] else np.arange(top, bottom + 1)
        holders: Array = tops[rows]
        return holders
