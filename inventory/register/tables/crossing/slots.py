"""The figures of a table's columns as numbers. A column whose cells hold several figures has a slot for each."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.messages import said
from inventory.register import limits
from inventory.register.coded import Coded
from inventory.register.files.cells import is_blank, text_of
from inventory.register.tables.facts import ABSENT, EMPTY, GIVEN, NOT_KNOWN, REFUSED
from inventory.register.tables.layout.columns import FIGURES, Column
from inventory.register.tables.layout.grid import NUMBER
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.lexicon import NUMERIC_FIELDS
from inventory.register.tables.words.meanings import Meaning, combined, of_quantity
from inventory.register.tables.words.measures import quantity_of
from inventory.register.tables.words.numbers import (
    ZERO_DASHES,
    NotANumberError,
    decimal_marks,
    is_percentage,
    is_whole_number,
    parse_number,
    parts_of,
    refuse_if_point_may_group,
)
from inventory.register.tables.words.units import AREA, PER_HECTARE, VOLUME

# The printed table, known by its pairs of ages, has "ha / m³ per ha", and thousand m³ after them in its totals.
_PRINTED: tuple[Meaning, ...] = (
    Meaning(quantity=AREA, area_unit="ha"),
    Meaning(quantity=PER_HECTARE, density_unit="m3"),
    Meaning(quantity=VOLUME, stock_unit="thousand_m3"),
)


_PRINTED_TOTAL = 2  # the third figure, which only the totals have


@dataclass(frozen=True)
class Slot:
    """A column of figures; or, with `part`, the figures that stand at one place in each of its cells."""

    column: Column
    meaning: Meaning
    part: int | None = None


@dataclass
class Parsed:
    """One slot on all rows. `errors` holds why a row's cell is no number, for when the cell is needed."""

    value: Array
    state: Array
    decimals: Array
    is_percent: Array | None = None
    errors: Coded | None = None


class _Cell(NamedTuple):
    """One figure. `decimals` is -1 where the cell held no text."""

    value: float
    state: int
    decimals: int = 0
    error: NotANumberError | None = None


class Numbers:
    """The numbers of one table. Each slot is parsed once."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.grid = table.grid
        self._cells: dict[int, Coded | None] = {}
        self._parsed: dict[tuple[int, int | None], Parsed] = {}
        self._no_decimals = np.broadcast_to(np.int8(-1), len(table.rows))
        self._all_given = np.broadcast_to(np.int8(GIVEN), len(table.rows))

    def cells(self, column: int) -> Coded | None:
        """The cells of a column. None if it holds plain numbers only, which need no parsing."""
        if column not in self._cells:
            if plain := self._as_plain_numbers(column):
                self._parsed[column, None] = plain
                self._cells[column] = None
            else:
                self._cells[column] = self.grid.cells(column, self.table.rows)
        return self._cells[column]

    def _as_plain_numbers(self, column: int) -> Parsed | None:
        values = self.grid.numbers(column, self.table.rows)
        if values is not None:
            state = np.where(np.isnan(values), np.int8(EMPTY), np.int8(GIVEN))
            return Parsed(values, state, self._no_decimals)
        if column in self._columns_of_numbers:
            return Parsed(self._columns_of_numbers[column], self._all_given, self._no_decimals)
        return None

    @cached_property
    def _columns_of_numbers(self) -> dict[int, Array]:
        """The columns of a workbook in which every cell is a number."""
        if self.grid.sheet.bulk or not self.grid.sheet.name:
            return {}
        columns = zip(*(self.grid.rows[row] for row in self.table.rows.tolist()), strict=True)
        plain = {at: cells for at, cells in enumerate(columns) if set(map(type, cells)) <= {float, int}}
        if not plain:
            return {}
        by_column = np.array(list(plain.values()), float)
        fits = (np.abs(by_column).max(axis=1) < limits.LARGEST_NUMBER).tolist()
        return {at: values for at, values, is_fit in zip(plain, by_column, fits, strict=True) if is_fit}

    def slots(self, columns: tuple[Column, ...]) -> list[Slot]:
        """The slots of the columns of figures, from left to right."""
        is_printed_table = any("(" in (column.meaning.age_class or "") for column in columns)
        slots_of = self._printed_slots if is_printed_table else self._slots
        return [slot for column in columns if column.kind == FIGURES for slot in slots_of(column)]

    def _slots(self, column: Column) -> list[Slot]:
        """One slot; or one for each figure of a cell, if a heading or the title says what they all are."""
        count = self._most_figures_in_a_cell(column)
        if count > 1:
            named = column.meaning.quantities
            if not named and not column.meaning.quantity:
                named = self.table.quantities()
            if len(named) >= count:
                return _slots_of_parts(column, [of_quantity(quantity) for quantity in named[:count]])
        return [Slot(column, column.meaning)]

    def _printed_slots(self, column: Column) -> list[Slot]:
        """The slots of a column of the printed table, whose cells hold at least two figures."""
        count = max(self._most_figures_in_a_cell(column), 2)
        if column.meaning.quantities:
            return _slots_of_parts(
                column, [of_quantity(quantity) for quantity in column.meaning.quantities[:count]]
            )
        if column.meaning.quantity:
            return [Slot(column, column.meaning)]
        return _slots_of_parts(column, list(_PRINTED[:count]))

    def _most_figures_in_a_cell(self, column: Column) -> int:
        cells = self.cells(column.index)
        return max((len(parts_of(cell)) for cell in cells.labels), default=1) if cells else 1

    @cached_property
    def _decimal_marks(self) -> set[str]:
        """The mark that the user gave; else those that the figures show; else those of the table's other numbers."""
        if given := self.table.reading.source.decimal:
            return {given}
        columns = self.table.columns
        numeric = [column for column in columns if column.kind == FIGURES or column.field in NUMERIC_FIELDS]
        if not numeric:
            return set()
        others = [column for column in columns if column.index > numeric[0].index and not column.field]
        return self._marks_in(numeric) or self._marks_in(others)

    def _point_may_group(self, meaning: Meaning) -> bool:
        """Three decimals are usual in thousands and millions. They are not in ha or m³, nor beside whole numbers."""
        is_in_single_units = meaning.area_unit == "ha" or meaning.stock_unit == "m3"
        return not self._decimal_marks and (is_in_single_units or self._has_whole_figures)

    @cached_property
    def _has_whole_figures(self) -> bool:
        of_columns = [self.cells(column.index) for column in self.table.columns if column.kind == FIGURES]
        return any(
            cells is None or any(is_whole_number(part) for cell in cells.labels for part in parts_of(cell))
            for cells in of_columns
        )

    def _marks_in(self, columns: list[Column]) -> set[str]:
        of_columns = filter(None, (self.cells(column.index) for column in columns))
        return decimal_marks(part for cells in of_columns for cell in cells.labels for part in parts_of(cell))

    def parsed(self, slot: Slot) -> Parsed:
        """The figures of a slot, on all the rows of the table."""
        cells = self.cells(slot.column.index)
        key = slot.column.index, slot.part
        if key not in self._parsed:
            self._parsed[key] = self._parse_all(
                cells or self.grid.cells(slot.column.index, self.table.rows), slot
            )
        return self._parsed[key]

    def _parse_all(self, cells: Coded, slot: Slot) -> Parsed:
        values, states, decimals, errors = zip(
            *(self._parse(cell, slot) for cell in cells.labels), strict=True
        )
        has_percentages = slot.part is None and any(map(is_percentage, cells.labels))
        return Parsed(
            value=np.array(values, float)[cells.codes],
            state=np.array(states, np.int8)[cells.codes],
            decimals=np.array(decimals, np.int8)[cells.codes],
            is_percent=cells.where(is_percentage) if has_percentages else None,
            errors=Coded(cells.codes, list(errors)) if any(errors) else None,
        )

    def _parse(self, cell: Any, slot: Slot) -> _Cell:
        if is_blank(cell):
            return _Cell(math.nan, ABSENT if slot.part == _PRINTED_TOTAL else EMPTY)
        try:
            figure = cell if slot.part is None else self._part_of(cell, slot.part)
            if figure is None:
                return _Cell(math.nan, ABSENT)
            is_text = isinstance(figure, str)
            if is_text and _may_be_thousands(slot.meaning) and self._point_may_group(slot.meaning):
                refuse_if_point_may_group(figure)
            value, decimals = parse_number(figure, self._decimal_marks if is_text else set())
        except NotANumberError as error:
            return _Cell(math.nan, REFUSED, error=error)
        return _Cell(value, NOT_KNOWN if math.isnan(value) else GIVEN, decimals if is_text else -1)

    def _part_of(self, cell: Any, part: int) -> Any:
        """One of the figures of a cell, or None if it has too few. A lone zero or dash stands for both of a pair."""
        parts = parts_of(cell)
        if len(parts) == 1 and text_of(cell) not in ("0", *ZERO_DASHES):
            parse_number(cell, self._decimal_marks)  # a cell that is no number at all has a better refusal
            raise NotANumberError(
                said("refusals.one_figure_of_a_pair", cell=text_of(cell)[:60]),
                said("refusals.write_it_as_55761_20_2"),
            )
        if part >= max(len(parts), 2):
            return None
        return parts[min(part, len(parts) - 1)]

    def is_row_numbers(self, slot: Slot) -> bool:
        """Whether a slot runs 1, 2, 3, or 0, 1, 2, down all the rows."""
        if not (self.table.kinds(self.table.rows)[:, slot.column.index] == NUMBER).all():
            return False
        values = self.parsed(slot).value
        return bool(values[0] in (0, 1) and (np.diff(values) == 1).all())


def _slots_of_parts(column: Column, meanings: list[Meaning]) -> list[Slot]:
    of_column = column.meaning.without("quantities")
    return [Slot(column, combined(of_column, meaning), part) for part, meaning in enumerate(meanings)]


def _may_be_thousands(meaning: Meaning) -> bool:
    """Whether "1.500" could well be 1500. Of the smaller tables' measures, a ratio or a temperature could not."""
    if not meaning.measure:
        return True
    return quantity_of(meaning.measure) in (AREA, VOLUME) and not meaning.measure.endswith("_t_ha")
