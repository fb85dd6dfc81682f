"""Table10: each gas in every year, and its change."""

from collections.abc import Callable
from functools import cache

import numpy as np

from inventory.register.files.cells import address, column_letters
from inventory.scenario import Scenario
from inventory.submission.crt.frame import CrtSheet
from inventory.submission.crt.of_sources import SourceCells
from inventory.submission.entries import Entry, notation, total

# For each sheet: the column of Table4 that it follows, and the row of forest land.
TRENDS = {"Table10s1": ("I", 43), "Table10s2": ("C", 42), "Table10s3": ("D", 42), "Table10s4": ("E", 42)}
_QUANTITY_OF_COLUMN = {"I": "net_co2e", "C": "net_co2", "D": "ch4", "E": "n2o"}
_FIRST_COLUMN = 4
# They follow forest land, and are not ours, unless a source has a line of that label.
_OTHER_CATEGORIES = (
    "4.B. Cropland", "4.C. Grassland", "4.D. Wetlands", "4.E. Settlements", "4.F. Other land",
    "4.G. Harvested wood products",
)  # fmt: skip
PARTS_HEADING = "Parts of the categories above"


class Trends:
    """`documentation` takes a column of Table4 and the years that a change lies between."""

    def __init__(
        self, cells: SourceCells, scenario: Scenario, documentation: Callable[[str, list[int]], list[str]]
    ) -> None:
        self.values = cells.values
        self.results = cells.values.sums.results
        self.period = self.results.period
        self.scenario = scenario
        self.documentation = documentation
        self._lines = cache(cells.lines)

    def sheet(self, name: str, year: int) -> CrtSheet:
        column, forest_row = TRENDS[name]
        years = range(min(self.period.first_year_of_tables, year), year + 1)
        sheet = self._frame(name, years)
        sheet.put(f"B{forest_row - 1}", "4. Land use, land-use change and forestry", "label")

        forest = self._series(years, lambda year: self.values.table_4(year)["4.A"][column])
        # CO₂ equivalent without CO₂ would be the other gases alone.
        co2 = self._series(years, lambda year: self.values.table_4(year)["4.A"]["C"])
        ends = self._ends(co2 if column == "I" else forest)
        change = _change(forest, ends)
        if change.number is not None and not self._hold_same_terms(column, *ends):
            change = notation("NE", "unlike_trend")
        _fill(sheet, forest_row, "4.A. Forest land", forest, change)
        latest = "latest reported year" if not ends or ends[-1] == year else ends[-1]
        sheet.put(
            f"{sheet.last_column}8", f"Change from {ends[0] if ends else years[0]} to {latest}", "heading"
        )

        last_row = self._other_categories(sheet, forest_row, column, years, ends)
        sheet.shade_gaps(range(forest_row - 1, last_row + 1))
        return sheet.close(last_row + 2, self.documentation(column, ends))

    def _frame(self, name: str, years: range) -> CrtSheet:
        last = column_letters(_FIRST_COLUMN + len(years))
        sheet = CrtSheet(name, years[-1], self.scenario, last)
        for column, year in enumerate(years, _FIRST_COLUMN):
            sheet.widths[column_letters(column)] = 11 if year >= self.period.years[0] else 5
            sheet.put(address(7, column), str(year), "heading")
        sheet.widths[last] = 16
        sheet.put(f"C9:{column_letters(_FIRST_COLUMN + len(years) - 1)}9", sheet.layout["unit"], "heading")
        sheet.put(f"{last}9", "%", "heading")
        return sheet

    def _other_categories(
        self, sheet: CrtSheet, forest_row: int, column: str, years: range, ends: list[int]
    ) -> int:
        """Returns the last row. Their change is between the years of the heading, if they have figures in both."""
        row_of_label = {label: row for row, label in enumerate(_OTHER_CATEGORIES, forest_row + 1)}
        for label, row in row_of_label.items():
            sheet.put(f"B{row}", label, "label")
        last_fixed_row = last_row = forest_row + len(_OTHER_CATEGORIES)
        for position, (category, entries) in enumerate(self._lines(years[-1])):
            if column not in entries:
                continue
            if category.label not in row_of_label:
                if last_row == last_fixed_row:
                    last_row += 1
                    sheet.put(f"B{last_row}", PARTS_HEADING, "label")
                last_row += 1
            by_year = {
                year: self._lines(year)[position].entries[column] if self._has(year) else _NO_REGISTER
                for year in years
            }
            _fill(
                sheet,
                row_of_label.get(category.label, last_row),
                category.label,
                by_year,
                _change(by_year, ends),
            )
        return last_row

    def _has(self, year: int) -> bool:
        return year in self.values.series.years

    def _series(self, years: range, of_year: Callable[[int], Entry]) -> dict[int, Entry]:
        return {year: of_year(year) if self._has(year) else _NO_REGISTER for year in years}

    def _ends(self, by_year: dict[int, Entry]) -> list[int]:
        """The first and the last year that have a figure, without repeats."""
        first_year = self.period.first_year_of_trend(max(by_year))
        usable = [year for year, entry in by_year.items() if entry.number is not None and year >= first_year]
        return list(dict.fromkeys(usable[:1] + usable[-1:]))

    def _hold_same_terms(self, column: str, first_year: int, last_year: int) -> bool:
        """Whether a gas's total has the same parts in two years, such as fires and drained soils."""
        levels = self.results.levels
        rows = levels.rows("total")
        row_of_year = dict(zip(levels.keys["year"].iloc[rows], rows.tolist(), strict=True))
        coverage = self.results.coverage(_QUANTITY_OF_COLUMN[column])
        return bool(
            coverage.holds_same_terms(row_of_year[last_year], np.array([row_of_year[first_year]])).all()
        )


_NO_REGISTER = notation("NE", "no_register")


def _change(by_year: dict[int, Entry], ends: list[int]) -> Entry:
    """In percent of the first."""
    if len(ends) < 2 or any(by_year[year].number is None for year in ends):
        return notation("NA", "no_trend")
    first, last = (by_year[year] for year in ends)
    if first.is_partial or last.is_partial:
        return notation("NE", "partial_trend")
    return total([last, first * -1]) * 100 / first


def _fill(sheet: CrtSheet, row: int, label: str, by_year: dict[int, Entry], change: Entry) -> None:
    sheet.put(f"B{row}", label, "label")
    for column, entry in enumerate(by_year.values(), _FIRST_COLUMN):
        sheet.put(address(row - 1, column), entry, "number")
    sheet.put(f"{sheet.last_column}{row}", change, "total")
