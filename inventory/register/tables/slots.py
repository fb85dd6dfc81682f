"""The figures of a table's columns as numbers. A column whose cells hold several figures has a slot for each."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from inventory.arrays import Array
from inventory.messages import said
from inventory.register import limits
from inventory.register.coded import Coded
from inventory.register.files.cells import Percent, is_blank, text_of
from inventory.register.tables.facts import ABSENT, EMPTY, GIVEN, NOT_KNOWN, REFUSED
from inventory.register.tables.layout.columns import FIGURES, Column
from inventory.register.tables.layout.grid import NUMBER
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.lexicon import NUMERIC_FIELDS
from inventory.register.tables.words.meanings import Meaning, combined, of_quantity
from inventory.register.tables.words.numbers import (
    ZERO_DASHES,
    NotANumberError,
    decimal_marks,
    is_percentage,
    parse_number,
    parts_of,
)
from inventory.register.tables.words.units import AREA, PER_HECTARE, VOLUME

# The printed table, known by its pairs of ages, has "ha / m³ per ha", and thousand m³ after them in its totals.
_PRINTED: tuple[Meaning, ...] = (
    Meaning(quantity=AREA, area_unit="ha"),
    Meaning(quantity=PER_HECTARE, density_unit="m3"),
    Meaning(quantity=VOLUME, stock_unit="thousand_m3"),
)


@dataclass(frozen=True)
class Slot:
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


class Numbers:
    """Parses each slot once."""

    def __init__(self, table: Table) -> None:
        self.table, self.grid = table, table.grid
        self._cells: dict[int, Coded | None] = {}
        self._parsed: dict[tuple[int, int | None], Parsed] = {}
        self._marks: set[str] | None = None
        self._no_decimals = np.broadcast_to(np.int8(-1), len(table.rows))
        self._all_given = np.broadcast_to(np.int8(GIVEN), len(table.rows))

    def cells(self, column: int) -> Coded | None:
        """None for a column that holds plain numbers only."""
        if column not in self._cells:
            values = self.grid.numbers(column, self.table.rows)
            if values is not None:
                state = np.where(np.isnan(values), np.int8(EMPTY), np.int8(GIVEN))
                self._parsed[column, None] = Parsed(values, state, self._no_decimals)
            elif (plain := self._plain_numbers.get(column)) is not None:
                values, self._parsed[column, None] = plain, Parsed(plain, self._all_given, self._no_decimals)
            self._cells[column] = self.grid.cells(column, self.table.rows) if values is None else None
        return self._cells[column]

    @cached_property
    def _plain_numbers(self) -> dict[int, Array]:
        """The columns of a workbook in which every cell is a number."""
        if self.grid.sheet.bulk or not self.grid.sheet.name:
            return {}
        columns = enumerate(zip(*(self.grid.rows[row] for row in self.table.rows.tolist()), strict=True))
        plain = {at: own for at, own in columns if set(map(type, own)) <= {float, int}}
        values = np.array(list(plain.values()), float).reshape(len(plain), -1) if plain else np.zeros((0, 1))
        fits = np.abs(values).max(axis=1) < limits.LARGEST_NUMBER
        return {at: own for at, own, is_fit in zip(plain, values, fits.tolist(), strict=True) if is_fit}

    def slots(self, columns: tuple[Column, ...]) -> list[Slot]:
        is_printed = any("(" in (column.meaning.age_class or "") for column in columns)
        slots = []
        for column in columns:
            if column.kind != FIGURES:
                continue
            cells = self.cells(column.index)
            count = max((len(parts_of(cell)) for cell in cells.labels), default=1) if cells else 1
            own = self._meanings_of_parts(column, is_printed) if count > 1 or is_printed else []
            if own and (len(own) >= count or is_printed):
                meanings = [combined(column.meaning.without("quantities"), meaning) for meaning in own]
                slots += [
                    Slot(column, meaning, part) for part, meaning in enumerate(meanings[: max(count, 2)])
                ]
            else:
                slots.append(Slot(column, column.meaning))
        return slots

    def _meanings_of_parts(self, column: Column, is_printed: bool) -> list[Meaning]:
        named = column.meaning.quantities or (() if column.meaning.quantity else self.table.quantities())
        if is_printed and not column.meaning.quantities:
            return list(_PRINTED) if not column.meaning.quantity else []
        return [of_quantity(own) for own in named]

    def _decimal_marks(self) -> set[str]:
        """The marks that the figures show; failing those, the marks of the table's other numbers."""
        if self._marks is None:
            given, columns = self.table.reading.source.decimal, self.table.columns
            own = [column for column in columns if column.kind == FIGURES or column.field in NUMERIC_FIELDS]
            others = [
                column for column in columns if own and column.index > own[0].index and not column.field
            ]
            self._marks = {given} if given else self._marks_in(own) or self._marks_in(others)
        return self._marks

    def _marks_in(self, columns: list[Column]) -> set[str]:
        found = (self.cells(column.index) for column in columns)
        return decimal_marks(
            part for cells in found if cells for cell in cells.labels for part in parts_of(cell)
        )

    def parsed(self, slot: Slot) -> Parsed:
        cells, key = self.cells(slot.column.index), (slot.column.index, slot.part)
        if key not in self._parsed:
            cells = cells or self.grid.cells(slot.column.index, self.table.rows)
            values, states, decimals, errors = zip(
                *(self._parse(cell, slot.part) for cell in cells.labels), strict=True
            )
            self._parsed[key] = Parsed(
                np.array(values, float)[cells.codes],
                np.array(states, np.int8)[cells.codes],
                np.array(decimals, np.int8)[cells.codes],
                cells.where(is_percentage)
                if any(map(is_percentage, cells.labels)) and slot.part is None
                else None,
                Coded(cells.codes, list(errors)) if any(errors) else None,
            )
        return self._parsed[key]

    def _parse(self, cell: Any, part: int | None) -> tuple[float, int, int, NotANumberError | None]:
        if is_blank(cell):
            return math.nan, ABSENT if part == 2 else EMPTY, 0, None
        try:
            if part is not None:
                parts = parts_of(cell)
                if len(parts) == 1 and text_of(cell) not in ("0", *ZERO_DASHES):
                    parse_number(cell, self._decimal_marks())
                    raise NotANumberError(
                        said("refusals.one_figure_of_a_pair", cell=text_of(cell)[:60]),
                        said("refusals.write_it_as_55761_20_2"),
                    )
                if part >= max(len(parts), 2):
                    return math.nan, ABSENT, 0, None
                cell = parts[min(part, len(parts) - 1)]
            value, decimals = parse_number(cell, self._decimal_marks() if isinstance(cell, str) else set())
        except NotANumberError as error:
            return math.nan, REFUSED, 0, error
        is_printed = isinstance(cell, str) and not isinstance(cell, Percent)
        return value, NOT_KNOWN if math.isnan(value) else GIVEN, decimals if is_printed else -1, None

    def is_row_numbers(self, slot: Slot) -> bool:
        """A column with no heading that merely counts the rows."""
        values = self.parsed(slot).value
        is_numeric = (self.table.kinds(self.table.rows)[:, slot.column.index] == NUMBER).all()
        return bool(
            not slot.column.path and is_numeric and values[0] in (0, 1) and (np.diff(values) == 1).all()
        )
