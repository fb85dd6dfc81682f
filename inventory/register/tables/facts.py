"""Facts: the numbers of a table, each with its facets and its cell.

An entry is one piece of land, or one row of a smaller table. It has one figure of each measure, or none.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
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

# What an entry has of a measure: no cell, an empty one, "н/д", a refused one, or a number.
ABSENT, EMPTY, NOT_KNOWN, REFUSED, GIVEN = range(5)
_MOST_CELLS_PER_CAUSE = 20
_SAMPLED_FOR_DECIMALS, _FIGURES_FOR_ONE_STRAY = 2000, 12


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
        arrays = (self.value, self.state, self.row, self.column, self.decimals)
        halves = None if self.halves is None else self.halves[entries]
        value, state, row, column, decimals = (own[entries] for own in arrays)
        return Figures(value, state, row, column, decimals, self.unit, halves)

    def filled(self) -> Array:
        """The values, with zero where there is none."""
        filled: Array = np.where(self.state == GIVEN, self.value, 0.0)
        return filled

    def own_halves(self) -> Array:
        """Half of each figure's own last digit."""
        halves: Array = 0.5 * 10.0 ** -np.where(
            self.decimals < 0, decimals_of(self.filled()), self.decimals
        ).astype(float)
        return halves

    def half_digit(self) -> float:
        """Spreadsheets drop trailing zeros, so a "2" among "11,6" was printed to tenths too.

        A lone "1,47" among them is a slip or a stray digit, and does not make the others more exact.
        """
        sample = slice(None, None, len(self.value) // _SAMPLED_FOR_DECIMALS + 1)
        is_given = (self.state[sample] == GIVEN) & (self.value[sample] != 0)
        values, printed = self.value[sample][is_given], self.decimals[sample][is_given]
        decimals = np.sort(
            np.where(printed < 0, decimals_of(values), printed) if (printed < 0).any() else printed
        )
        strays = len(decimals) // _FIGURES_FOR_ONE_STRAY
        return float(0.5 * 10.0 ** -int(decimals[-1 - strays] if len(decimals) else 0))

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
        return self.facets.get(facet) or Coded.constant(None, len(self))

    def has(self, *facets: str) -> Array:
        """The entries that have any of the facets."""
        flags = np.zeros(len(self), bool)
        for facet in self.facets.keys() & facets:
            flags |= self.facets[facet].is_stated()
        return flags

    def is_called_total(self) -> Array:
        return self.has("line", *(facet for facet in self.facets if facet.startswith("total:")))

    @property
    def rows(self) -> Array:
        rows: Array = self.table.rows[self.places]
        return rows

    def take(self, entries: Any) -> "Facts":
        return replace(
            self,
            places=self.places[entries],
            groups=self.groups[entries],
            facets={name: own.take(entries) for name, own in self.facets.items()},
            figures={name: own.take(entries) for name, own in self.figures.items()},
        )

    def cell(self, entry: Any, name: str | None = None) -> tuple[int, int | None]:
        """The cell of an entry's figure or label."""
        if name in self.figures and self.figures[name].state[entry]:
            return int(self.figures[name].row[entry]), int(self.figures[name].column[entry])
        column = self.by_row.sources.get(name or "")
        return int(self.table.rows[self.places[entry]]), column

    def place(self, entry: Any, name: str | None = None) -> str:
        return self.table.sheet.place(*self.cell(entry, name))

    def origin(self, entry: int, measure: str | None = None) -> dict[str, Any]:
        row, column = self.cell(entry, measure)
        place = {"file": self.table.sheet.file, "sheet": self.table.sheet.name, "row": row + 1}
        return place if column is None else place | {"cell": address(row, column)}

    def refuse(self, where: Array, name: str | None, cause: str, remedy: str) -> None:
        entries = np.flatnonzero(where)
        for count, entry in enumerate(entries[:_MOST_CELLS_PER_CAUSE], 1):
            more = len(entries) - count if count == _MOST_CELLS_PER_CAUSE else 0
            own = said("refusals.and_more", cause=cause, count=more) if more else cause
            self.table.reading.problems.add(self.place(entry, name), own, remedy)

    def refuse_unknown(self, names: Iterable[str], where: Array | None = None) -> None:
        for name in filter(self.facets.__contains__, names):
            for label in dict.fromkeys(own for own in self.facets[name].labels if isinstance(own, Unknown)):
                why: tuple[str, str] = (
                    said("refusals.not_a_year", label=label[:40]),
                    said("refusals.write_it_as_2018"),
                )
                why = why if name == "year" else self.table.reading.names.why_unknown(name, label)
                is_it = self.facets[name].is_among([label])
                self.refuse(is_it if where is None else is_it & where, name, *why)

    def mark(self, entries: Any, fate: Fate, measures: Iterable[str] | None = None) -> None:
        for name in self.figures if measures is None else self.figures.keys() & set(measures):
            own = self.figures[name]
            rows, columns, is_there = own.row[entries], own.column[entries], own.state[entries] != ABSENT
            if not is_there.all():
                rows, columns = rows[is_there], columns[is_there]
            if len(rows):
                is_one_column = len(rows) > 1000 and columns.min() == columns.max()
                self.table.grid.account.mark(rows, int(columns[0]) if is_one_column else columns, fate)

    def numbers(
        self, name: str, lowest: float = 0, highest: float = math.inf, lenient: bool = False
    ) -> Array:
        """A measure, or a facet that holds numbers; NaN where there is none. With `lenient`, nothing is refused."""
        values = self.figures[name].value if name in self.figures else self._parsed(name, lenient)
        outside = (values < lowest) | (values > highest)
        for value in (
            [] if lenient or not outside.any() else np.unique(values[outside])[:_MOST_CELLS_PER_CAUSE]
        ):
            about = {
                "measure": name,
                "value": f"{value:g}",
                "lowest": f"{lowest:g}",
                "highest": f"{highest:g}",
            }
            cause = said("refusals.negative" if value < 0 <= lowest else "refusals.outside", **about)
            self.refuse(values == value, name, cause, said("refusals.correct_the_figure"))
        return values

    def _parsed(self, name: str, lenient: bool) -> Array:
        codes, labels = self[name]
        given = self.table.reading.source.decimal
        marks: set[str] = {given} if given else decimal_marks(labels)
        values = []
        for code, label in enumerate(labels):
            try:
                is_share = isinstance(label, str) and label.endswith("%")
                values.append(
                    math.nan if label is None else parse_number(label, marks)[0] / (100 if is_share else 1)
                )
            except NotANumberError as error:
                values.append(math.nan)
                if not lenient:
                    self.refuse(codes == code, name, f"{error.cause} ({name})", error.remedy)
        parsed: Array = np.array(values)[codes]
        return parsed
