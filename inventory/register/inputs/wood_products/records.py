"""Turns a file's tables of wood products into a record for each year and product."""

import math
from collections import defaultdict
from typing import NamedTuple

from inventory.errors import refusal, suggestion
from inventory.messages import message, said, year_ranges
from inventory.reference import spelling
from inventory.register.files.cells import Sheet, address
from inventory.register.files.concealed import warn_of_concealed
from inventory.register.given.declared import WOOD_PRODUCTS
from inventory.register.inputs.sheets import SheetKind, chosen_sheets
from inventory.register.inputs.wood_products.table import Figure, WoodTable, table_on
from inventory.register.inputs.wood_products.words import name_of
from inventory.register.reading import Reading
from inventory.register.tables import unexplained
from inventory.register.tables.layout.grid import Fate, Grid
from inventory.register.tables.words import numbers
from inventory.scenario import Source, WoodSource

_TRADE = ("imports", "exports")


class _Amount(NamedTuple):
    """A figure with its value in m³ or t, which is NaN for an empty cell."""

    figure: Figure
    value: float


# By year and then by flow, the amounts of one product.
_Series = dict[int, dict[str, _Amount]]


def as_wood_source(source: Source) -> WoodSource:
    """A file that is named on the command line comes as a plain entry."""
    return source if isinstance(source, WoodSource) else WoodSource.model_construct(**dict(source))


def _read_sheets(reading: Reading, sheets: list[Sheet]) -> None:
    """Gather the records of a file. Raises if none of its sheets has a table of wood products."""
    source = as_wood_source(reading.source)
    has_table = False
    for sheet in chosen_sheets(reading, sheets):
        sheet.load_all()
        grid = Grid(sheet)
        grid.account.source = sheet if reading.keeps_sheets else None
        reading.gathered.accounts.append(grid.account)
        if sheet.hidden and not source.sheets:
            reading.remark("warning", sheet.place(), message("audit.sheet_hidden"))
            continue
        table = table_on(grid, source)
        if table and (rows := table.rows()):
            has_table = True
            _TableReader(reading, table, source).read(rows)
        elif count := grid.count_of_numbers():
            text = message("audit.sheet_unread", count=count)
            reading.remark("warning", sheet.place(), text, check="reading")
    if not has_table:
        raise refusal(reading.file, said("wood_input.no_table"), said("wood_input.expected"))


KIND = SheetKind(_read_sheets)


class _TableReader:
    def __init__(self, reading: Reading, table: WoodTable, source: WoodSource) -> None:
        self.reading, self.table, self.source = reading, table, source
        self.grid, self.sheet = table.grid, table.grid.sheet

    def read(self, rows: list[int]) -> None:
        self.table.mark_labels(rows)
        country, rows_of_country = self._country_and_its_rows(rows)
        figures: list[Figure] = []
        for row in rows_of_country:
            with self.reading.problems.gathering():
                figures += self.table.figures(row)
        series_by_product = self._series_by_product(figures)
        if self.reading.problems:
            return
        if all(map(math.isnan, _productions(series_by_product))):
            raise refusal(self.sheet.place(), said("wood_input.no_production"), said("wood_input.expected"))
        for product, series in series_by_product.items():
            self._keep_series(product, series, country)
        warn_of_concealed(self.sheet, self.reading.remark)
        unexplained.report_outside(self.reading, self.grid, [])

    def _country_and_its_rows(self, rows: list[int]) -> tuple[str, list[int]]:
        """The entry's country, by its name or its code. A table with no countries is all of that country."""
        table, wanted = self.table, self.source.country
        field = "country" if "country" in table.columns else "country_code"
        rows_by_country: dict[str, list[int]] = defaultdict(list)
        for row in rows:
            rows_by_country[table.text(row, field)].append(row)
        countries = sorted(filter(None, rows_by_country))
        if not countries:
            return wanted or "", rows
        if "" in rows_by_country:
            place = self.sheet.place(rows_by_country[""][0], table.columns[field])
            raise refusal(place, said("wood_input.row_lacks_country"), said("wood_input.fill_in_country"))
        place = self.sheet.place(table.heading_row, table.columns[field])
        if not wanted:
            if len(countries) == 1:
                return countries[0], rows
            cause = said("wood_input.several_countries", listed="; ".join(countries), countries=countries)
            raise refusal(place, cause, said("wood_input.give_country"))
        chosen = [row for row in rows if self._is_of_country(row, wanted)]
        if not chosen:
            cause = said("wood_input.unknown_country", country=wanted)
            raise refusal(place, cause, suggestion(wanted, countries))
        return table.text(chosen[0], field), chosen

    def _is_of_country(self, row: int, country: str) -> bool:
        labels = (self.table.text(row, field) for field in ("country", "country_code"))
        return spelling.key(country) in map(spelling.key, filter(None, labels))

    def _series_by_product(self, figures: list[Figure]) -> dict[str, _Series]:
        series_by_product: dict[str, _Series] = defaultdict(lambda: defaultdict(dict))
        for amount in self._amounts(figures):
            figure = amount.figure
            flows = series_by_product[figure.product][figure.year]
            first = flows.setdefault(figure.flow, amount).figure
            # A tidy row that is repeated is one problem, and not three.
            if first is not figure and (self.table.is_faostat or figure.flow == "production"):
                cause = said(
                    "wood_input.given_twice",
                    product=name_of(figure.product),
                    years=str(figure.year),
                    other=self._place(first),
                )
                self.reading.problems.add(self._place(figure), cause, said("wood_input.keep_one_row"))
        return series_by_product

    def _amounts(self, figures: list[Figure]) -> list[_Amount]:
        """The figures that are numbers or empty. Each other one is a problem."""
        cells = [self.grid.rows[figure.row][figure.column] for figure in figures]
        marks: set[str] = {self.source.decimal} if self.source.decimal else numbers.decimal_marks(cells)
        has_whole_numbers = any(map(numbers.is_whole_number, cells))
        amounts = []
        for figure, cell in zip(figures, cells, strict=True):
            # "48.800" may well be 48.8 thousand m³, but hardly 48.8 m³.
            points_may_group = not marks and (has_whole_numbers or figure.multiple == 1)
            try:
                if points_may_group and isinstance(cell, str):
                    numbers.refuse_if_point_may_group(cell)
                value, _ = numbers.parse_number(cell, marks)
            except numbers.NotANumberError as error:
                self.reading.problems.add(self._place(figure), error.cause, error.remedy)
                continue
            if value < 0 or numbers.is_percentage(cell):
                cause = said("wood_input.no_amount", text=self.grid.text(figure.row, figure.column))
                self.reading.problems.add(self._place(figure), cause, said("refusals.correct_the_figure"))
            elif figure.flow in _TRADE and numbers.is_unknown(cell):
                self.reading.remark("warning", self._place(figure), message("wood_input.unknown_trade"))
            amounts.append(_Amount(figure, value * figure.multiple))
        return amounts

    def _keep_series(self, product: str, series: _Series, country: str) -> None:
        """Gather the years that have a production, and refuse those that should have one."""
        produced = [year for year, flows in series.items() if not math.isnan(_value(flows, "production"))]
        only_traded = []
        for year, flows in series.items():
            if year in produced:
                self._keep_year(flows, country)
            elif self._needs_production(year, produced):
                figure = flows.get("production", next(iter(flows.values()))).figure
                cause = said("wood_input.empty_production", product=name_of(product), year=str(year))
                self.reading.problems.add(self._place(figure), cause, said("wood_input.give_production"))
            else:
                only_traded += [amount.figure for amount in flows.values() if amount.value > 0]
        if only_traded:
            years = year_ranges(figure.year for figure in only_traded)
            text = message("wood_input.only_traded", product=name_of(product), years=years)
            self.reading.remark("warning", self._place(only_traded[0]), text)

    def _needs_production(self, year: int, produced: list[int]) -> bool:
        """A download has a cell for every year, also before a country began and after it ended."""
        if not produced:
            return False
        return not self.table.is_faostat or min(produced) < year < max(produced)

    def _keep_year(self, flows: dict[str, _Amount], country: str) -> None:
        production = flows["production"].figure
        share = self.source.share_of(production.product)
        record = {
            "year": production.year,
            "product": production.product,
            "production": flows["production"].value * share,
            **{
                flow: 0.0 if math.isnan(_value(flows, flow)) else flows[flow].value * share for flow in _TRADE
            },
            "share": share,
            "country": country,
            "file": self.sheet.file,
            "sheet": self.sheet.name,
            "row": production.row + 1,
            "cell": address(production.row, production.column),
        }
        self.reading.keep(WOOD_PRODUCTS.name, record)
        for amount in flows.values():
            self.grid.account.mark(amount.figure.row, amount.figure.column, Fate.COUNTED)

    def _place(self, figure: Figure) -> str:
        return self.sheet.place(figure.row, figure.column)


def _value(flows: dict[str, _Amount], flow: str) -> float:
    return flows[flow].value if flow in flows else math.nan


def _productions(series_by_product: dict[str, _Series]) -> list[float]:
    return [_value(flows, "production") for series in series_by_product.values() for flows in series.values()]
