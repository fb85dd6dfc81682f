"""Facts: the numbers of a table, each with its facets and its cell.

An entry is one piece of land, or one row of a smaller table. It has one figure of each measure, or none.
Every array here has one item for each entry.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any

import numpy as np

from inventory.arrays import Array
from inventory.messages import said
from inventory.register.coded import Coded
from inventory.register.files.cells import address
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.layout.row_facets import RowFacets
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.meanings import Unknown
from inventory.register.tables.words.numbers import NotANumberError, decimal_marks, decimals_of, parse_number


class State(IntEnum):
    """What an entry has of a measure."""

    ABSENT = 0  # no cell
    EMPTY = 1
    NOT_KNOWN = 2  # "н/д"
    REFUSED = 3
    GIVEN = 4  # a number


# For filling arrays. NumPy widens an array of bytes to meet an enum, but not to meet a plain number.
ABSENT, EMPTY, NOT_KNOWN, REFUSED, GIVEN = (state.value for state in State)

_MOST_CELLS_PER_CAUSE = 20
_SAMPLED_FOR_DECIMALS = 2000
_FIGURES_FOR_ONE_STRAY = 12
# Above this many cells, it pays to find out whether they are all in one column.
_MANY_CELLS = 1000


@dataclass
class Figures:
    """One measure of every entry, in the printed `unit`. `decimals` is -1 where the cell held no text."""

    value: Array
    state: Array
    row: Array
    column: Array
    decimals: Array
    unit: str | None = None
    # How far rounding can have moved each figure, where that differs between them.
    halves: Array | None = None

    def take(self, entries: Any) -> "Figures":
        """The figures of some entries, which are given as flags, positions or a slice."""
        return Figures(
            value=self.value[entries],
            state=self.state[entries],
            row=self.row[entries],
            column=self.column[entries],
            decimals=self.decimals[entries],
            unit=self.unit,
            halves=None if self.halves is None else self.halves[entries],
        )

    def are(self, state: State) -> Array:
        """Flags the entries that are in a state."""
        flags: Array = self.state == state.value
        return flags

    def have_cells(self) -> Array:
        """Flags the entries that have a cell, whatever it holds."""
        flags: Array = self.state != ABSENT
        return flags

    def cell(self, entry: Any) -> tuple[int, int]:
        """The row and the column of an entry's figure, from zero."""
        return int(self.row[entry]), int(self.column[entry])

    def filled(self) -> Array:
        """The values, with zero where there is none."""
        filled: Array = np.where(self.state == GIVEN, self.value, 0.0)
        return filled

    def own_halves(self) -> Array:
        """For each figure, half of the last digit that it prints itself."""
        decimals = np.where(self.decimals < 0, decimals_of(self.filled()), self.decimals)
        halves: Array = 0.5 * 10.0 ** -decimals.astype(float)
        return halves

    def half_digit(self) -> float:
        """Half of the last digit that the table prints, from a sample of its figures.

        Spreadsheets drop trailing zeros, so a "2" among "11,6" was printed to tenths too.
        A lone "1,47" among them is a slip or a stray digit, and does not make the others more exact.
        """
        sample = slice(None, None, len(self.value) // _SAMPLED_FOR_DECIMALS + 1)
        is_telling = (self.state[sample] == GIVEN) & (self.value[sample] != 0)
        decimals = self.decimals[sample][is_telling]
        if not len(decimals):
            return 0.5
        held_no_text = decimals < 0
        if held_no_text.any():
            decimals = np.where(held_no_text, decimals_of(self.value[sample][is_telling]), decimals)
        strays = len(decimals) // _FIGURES_FOR_ONE_STRAY
        most_decimals = int(np.sort(decimals)[-1 - strays])
        return float(0.5 * 10.0**-most_decimals)

    def shared_halves(self) -> Array:
        """For each figure, half of the last digit that the table prints."""
        if self.halves is None:
            self.halves = np.broadcast_to(self.half_digit(), len(self.value))
        return self.halves


@dataclass
class Facts:
    """`places` is each entry's place among the table's rows, and `groups` the first of its columns."""

    table: Table
    by_row: RowFacets
    places: Array
    groups: Array
    facets: dict[str, Coded]
    figures: dict[str, Figures]
    # The facets that headings over the columns give.
    across: set[str] = field(default_factory=set)

    def __len__(self) -> int:
        return len(self.places)

    def __contains__(self, name: str) -> bool:
        return name in self.facets or name in self.figures

    def __getitem__(self, facet: str) -> Coded:
        """A facet's labels, which are all None if the table does not have it."""
        return self.facets.get(facet) or Coded.constant(None, len(self))

    def has(self, *facets: str) -> Array:
        """Flags the entries that have any of the facets."""
        flags = np.zeros(len(self), bool)
        for facet in self.facets.keys() & facets:
            flags |= self.facets[facet].is_stated()
        return flags

    def flags(self, entries: Any = ()) -> Array:
        """Flags the entries at the given positions, or none."""
        flags = np.zeros(len(self), bool)
        if len(entries):
            flags[entries] = True
        return flags

    def is_called_total(self) -> Array:
        """Flags the entries with a bare "Итого", and those that are named as the total of some facet."""
        totals = [facet for facet in self.facets if facet.startswith("total:")]
        return self.has("line", *totals)

    @property
    def rows(self) -> Array:
        """Each entry's row in the sheet, from zero."""
        rows: Array = self.table.rows[self.places]
        return rows

    def take(self, entries: Any) -> "Facts":
        """The facts of some entries, which are given as flags, positions or a slice."""
        return replace(
            self,
            places=self.places[entries],
            groups=self.groups[entries],
            facets={name: labels.take(entries) for name, labels in self.facets.items()},
            figures={name: figures.take(entries) for name, figures in self.figures.items()},
        )

    def row_label(self, entry: Any) -> str:
        """The text of an entry's row, as it is written."""
        return self.by_row.text(int(self.places[entry]))

    def cell(self, entry: Any, name: str | None = None) -> tuple[int, int | None]:
        """The row and the column of an entry's figure or label. The column is None if it has no such cell."""
        if name in self.figures and self.figures[name].state[entry] != ABSENT:
            return self.figures[name].cell(entry)
        column = self.by_row.sources.get(name or "")
        return int(self.table.rows[self.places[entry]]), column

    def place(self, entry: Any, name: str | None = None) -> str:
        """The same cell in words, with its file and sheet."""
        return self.table.sheet.place(*self.cell(entry, name))

    def first_place(self, where: Array, name: str | None = None) -> str:
        """The place of the first entry that is flagged."""
        return self.place(np.argmax(where), name)

    def origin(self, entry: int, measure: str | None = None) -> dict[str, Any]:
        """The fields of a record that say where an entry stands: file, sheet, row and perhaps cell."""
        row, column = self.cell(entry, measure)
        origin = {"file": self.table.sheet.file, "sheet": self.table.sheet.name, "row": row + 1}
        if column is not None:
            origin["cell"] = address(row, column)
        return origin

    def refuse(self, where: Array, name: str | None, cause: str, remedy: str) -> None:
        """Add a problem at the cell `name` of each flagged entry. The last one named counts those that are not."""
        entries = np.flatnonzero(where)
        named = entries[:_MOST_CELLS_PER_CAUSE]
        unnamed_count = len(entries) - len(named)
        for entry in named:
            text = cause
            if unnamed_count and entry == named[-1]:
                text = said("refusals.and_more", cause=cause, count=unnamed_count)
            self.table.reading.problems.add(self.place(entry, name), text, remedy)

    def refuse_unknown(self, names: Iterable[str], where: Array | None = None) -> None:
        """Refuse the labels of these facets that are not known, in the flagged entries or else in all."""
        for name in names:
            if name not in self.facets:
                continue
            column = self.facets[name]
            unknown = [label for label in column.labels if isinstance(label, Unknown)]
            for label in dict.fromkeys(unknown):
                is_refused = column.is_among([label])
                if where is not None:
                    is_refused = is_refused & where
                self.refuse(is_refused, name, *self._why_unknown(name, label))

    def _why_unknown(self, name: str, label: str) -> tuple[str, str]:
        if name == "year":
            return said("refusals.not_a_year", label=label[:40]), said("refusals.write_it_as_2018")
        return self.table.reading.names.why_unknown(name, label)

    def mark(self, entries: Any, fate: Fate, measures: Iterable[str] | None = None) -> None:
        """Enter in the sheet's account what became of some entries' figures: those of `measures`, or else all."""
        names = self.figures.keys() if measures is None else self.figures.keys() & set(measures)
        for name in names:
            figures = self.figures[name]
            rows, columns = figures.row[entries], figures.column[entries]
            has_cell = figures.state[entries] != ABSENT
            if not has_cell.all():
                rows, columns = rows[has_cell], columns[has_cell]
            if not len(rows):
                continue
            is_one_column = len(rows) > _MANY_CELLS and columns.min() == columns.max()
            self.table.grid.account.mark(rows, int(columns[0]) if is_one_column else columns, fate)

    def numbers(
        self, name: str, lowest: float = 0, highest: float = math.inf, lenient: bool = False
    ) -> Array:
        """The values of a measure, or of a facet that holds numbers; NaN where there is none.

        What is no number, or lies outside the limits, is refused, unless `lenient`.
        """
        values = self.figures[name].value if name in self.figures else self._parsed(name, lenient)
        if not lenient:
            self._refuse_outside(name, values, lowest, highest)
        return values

    def _refuse_outside(self, name: str, values: Array, lowest: float, highest: float) -> None:
        is_outside = (values < lowest) | (values > highest)
        if not is_outside.any():
            return
        for value in np.unique(values[is_outside])[:_MOST_CELLS_PER_CAUSE]:
            key = "refusals.negative" if value < 0 <= lowest else "refusals.outside"
            cause = said(key, measure=name, value=f"{value:g}", lowest=f"{lowest:g}", highest=f"{highest:g}")
            self.refuse(values == value, name, cause, said("refusals.correct_the_figure"))

    def _parsed(self, name: str, lenient: bool) -> Array:
        codes, labels = self[name]
        given_mark = self.table.reading.source.decimal
        marks: set[str] = {given_mark} if given_mark else decimal_marks(labels)
        values = []
        for code, label in enumerate(labels):
            try:
                values.append(_number_of_label(label, marks))
            except NotANumberError as error:
                values.append(math.nan)
                if not lenient:
                    self.refuse(codes == code, name, f"{error.cause} ({name})", error.remedy)
        parsed: Array = np.array(values)[codes]
        return parsed


def _number_of_label(label: Any, marks: set[str]) -> float:
    """The number that a label holds, given the possible decimal marks: 0.7 for "70%", and NaN for None."""
    if label is None:
        return math.nan
    number = float(parse_number(label, marks)[0])
    is_percentage = isinstance(label, str) and label.endswith("%")
    return number / 100 if is_percentage else number
