"""The cells of the CRT that the sources declare."""

from collections import defaultdict
from typing import NamedTuple

from inventory.land.classes import ALL_LAND
from inventory.sources.source import Category, Cell, CrtRow, Gas, Given, Key, Source
from inventory.submission.crt.values import CrtValues, Row
from inventory.submission.entries import Entry, supplied, total

_COLUMN_OF_GAS = {Gas.CO2: "C", Gas.CH4: "D", Gas.N2O: "E"}


class Line(NamedTuple):
    """A category in one year. `entries` go by the columns of Table4."""

    category: Category
    entries: Row


class SourceCells:
    def __init__(self, values: CrtValues) -> None:
        self.values = values
        self.calculation = values.calculation

    def entry(self, cell: Cell, year: int, missing: Key) -> Entry:
        if isinstance(cell, Key):
            return self.values.key(*cell)
        if isinstance(cell, Given):
            return supplied(cell.number, origin=cell.origin)
        amount = self.values.sums.get(cell.quantity, ALL_LAND, year, cell.scale, self.values.key(*missing))
        return amount if cell.per is None else amount / self.entry(cell.per, year, missing)

    def lines(self, year: int) -> list[Line]:
        """Those of Table4 and Table10 beyond forest land."""
        sources = self.calculation.sources.values()
        return [self._line(category, year) for source in sources for category in source.categories(year)]

    def _line(self, category: Category, year: int) -> Line:
        gases = {gas: self.entry(cell, year, category.missing) for gas, cell in category.gases.items()}
        co2e = total(entry * self.calculation.totals.co2e_per_tonne(gas) for gas, entry in gases.items())
        return Line(category, {_COLUMN_OF_GAS[gas]: entry for gas, entry in gases.items()} | {"I": co2e})

    def sheets(self, year: int) -> dict[str, tuple[Source, list[CrtRow]]]:
        """By name, each sheet that a source has rows on."""
        sheets = {}
        for source in self.calculation.sources.values():
            rows_of_sheet = defaultdict(list)
            for row in source.crt_rows(year):
                rows_of_sheet[row.sheet].append(row)
            sheets.update({name: (source, rows) for name, rows in rows_of_sheet.items()})
        return sheets
