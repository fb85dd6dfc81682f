"""Harvested wood products as a source: the production approach, for the whole party only."""

from collections.abc import Iterator
from functools import cached_property, reduce

import numpy as np
import pandas as pd
from scipy import sparse

from inventory.arrays import Array, Sparse, selection
from inventory.budget.figures import Figure, TableTerm
from inventory.budget.quantities import CO2_PER_CARBON, Kind, Quantity
from inventory.land.classes import View
from inventory.messages import Message, Note, message, year_ranges
from inventory.sources.source import Amount, Category, CrtRow, Emission, Gas, Key, Ranges, ReportTable, Source
from inventory.sources.wood_products import crt
from inventory.sources.wood_products.crt import FIRST_YEAR, name_of
from inventory.sources.wood_products.pools import change_matrix, domestic_share

# For each product: the constant of its carbon, and what it is made of.
_CARBON = {"sawnwood": "sawnwood_t_c_m3", "panels": "panels_t_c_m3", "paper": "paper_t_c_t"}
_FEEDSTOCKS = {"sawnwood": ("roundwood",), "panels": ("roundwood",), "paper": ("roundwood", "pulp")}
_GROUPS = {"": tuple(_CARBON), "solid_wood": ("sawnwood", "panels")}
_UNITS = {"gain": "t C/yr", "loss": "t C/yr", "change": "t C/yr", "co2": "t/yr"}
_TERM_AND_PRODUCTS = {
    name_of(term, products): (term, products) for products in (*_GROUPS, *_CARBON) for term in _UNITS
}


def _quantity(name: str) -> Quantity:
    term, products = _TERM_AND_PRODUCTS[name]
    return Quantity(
        name,
        _UNITS[term],
        Kind.SOURCE,
        "methods.equation_wood_products",
        is_signed=term in ("change", "co2"),
        is_published=not products and term != "change",
        is_of_party=True,
        label=name if term == "co2" and products in _CARBON else name_of(term),
    )


class WoodProducts(Source):
    name = "wood_products"
    quantities = tuple(map(_quantity, _TERM_AND_PRODUCTS))

    @cached_property
    def _tables(self) -> dict[str, pd.DataFrame]:
        """By product, with a row for each of its years, in order."""
        table = self.budgets.inputs.tables.get(self.name)
        if table is None:
            return {}
        return {
            str(product): rows.sort_values("year")
            for product, rows in table.groupby("product", observed=True)
        }

    @property
    def _products(self) -> list[str]:
        return [product for product in _CARBON if product in self._tables]

    @property
    def is_given(self) -> bool:
        return bool(self._products)

    @cached_property
    def _is_known(self) -> Array:
        """Flags the rows of the series whose year has all the products, so that no total jumps when one is added."""
        years = self.budgets.series.year
        has_product = [np.isin(years, self._tables[product]["year"]) for product in self._products]
        return np.asarray(np.all(has_product, axis=0))

    def _half_life_years(self, product: str) -> float:
        return self.budgets.reference.assumed(f"{product}_half_life_years")

    def figure(self, quantity: Quantity, view: View) -> Figure | None:
        term, products = _TERM_AND_PRODUCTS[quantity.name]
        if products in _GROUPS:
            parts = [name_of(term, product) for product in _GROUPS[products] if product in self._products]
            return reduce(Figure.or_else, map(self.budgets.figure, parts)) if parts else None
        if products not in self._products:
            return None
        if term == "co2":
            return self.budgets.figure(name_of("change", products)) * -CO2_PER_CARBON
        status = np.zeros(len(self._is_known), np.int8)
        return Figure((), self._is_known, status, table_terms=(self._term(term, products),))

    def _term(self, term: str, product: str) -> TableTerm:
        """The gain, the loss or the change of each year, as weights on the production of all years."""
        table, assumed = self._tables[product], self.budgets.reference.assumed
        production = table["production"].to_numpy(float)
        inflow_t_c_per_unit = assumed(_CARBON[product]) * self._domestic_share(product)
        rows_of_years = self._rows_of_years(table["year"].to_numpy())

        def weights(half_life_years: float) -> Array:
            """Year × year of production."""
            gain, change = np.eye(len(table)), change_matrix(len(table), half_life_years)
            return np.asarray(
                {"gain": gain, "loss": change - gain, "change": change}[term] * inflow_t_c_per_unit
            )

        half_life_years, error = self._half_life_years(product), assumed("wood_half_life_pct") / 100
        central = weights(half_life_years)
        fall = (central - weights(half_life_years * (1 - error))) @ production
        rise = (weights(half_life_years * (1 + error)) - central) @ production
        return TableTerm(
            label=product,
            table=table,
            amounts=production,
            weights=rows_of_years @ sparse.csr_array(central),
            drivers={f"wood_production/{product}": 1, f"wood_carbon/{product}": 1},
            moves={
                f"wood_half_life/{product}": rows_of_years @ sparse.csr_array(np.column_stack([fall, rise]))
            },
            is_of_party=True,
        )

    def _domestic_share(self, product: str) -> Array:
        """For each of a product's years: the share of it that is made of the party's own harvest."""
        years = self._tables[product]["year"]
        share = np.ones(len(years))
        for feedstock in _FEEDSTOCKS[product]:
            rows = self._tables[feedstock].set_index("year").loc[years]
            share *= domestic_share(
                *(rows[name].to_numpy(float) for name in ("production", "imports", "exports"))
            )
        return share

    def _rows_of_years(self, years: Array) -> Sparse:
        """Series row × year. The party's figure stands in the first row of its year."""
        series = self.budgets.series
        rows = np.unique(series.year, return_index=True)[1]
        rows = rows[self._is_known[rows]]
        return selection(rows, np.searchsorted(years, series.year[rows]), (series.count, len(years)))

    def emissions(self) -> list[Emission]:
        return [Emission(name_of("co2"), Gas.CO2, self.name, is_minor=True)]

    def errors(self) -> Ranges:
        ranges = {}
        for product in self._products:
            for error in ("wood_production", "wood_carbon"):
                share = self.budgets.reference.assumed(f"{error}_pct") / 100
                ranges[f"{error}/{product}"] = share, share
        return ranges

    def notes(self) -> Iterator[Note]:
        if not self.is_given:
            yield Note("budget", message("wood_products.not_estimated"))
            return
        yield Note("assumptions", message("wood_products.assumed"))
        start = max(int(self._tables[product]["year"].min()) for product in self._products)
        if start > FIRST_YEAR:
            yield Note("budget", message("wood_products.late_start", year=start), is_warning=True)
        if lacking := [product for product in _CARBON if product not in self._tables]:
            yield Note("budget", message("wood_products.lacks_products", products=lacking), is_warning=True)
        if not self._is_known.all():
            years = self.budgets.series.year[~self._is_known]
            text = message("wood_products.years_unknown", years=year_ranges(years))
            yield Note("budget", text, is_warning=bool((self.budgets.has_net & ~self._is_known).any()))
        table = self.budgets.inputs.tables[self.name]
        for (country, share), rows in table[table["share"] != 1].groupby(["country", "share"], observed=True):
            values = {
                "country": country or rows["file"].iloc[0],
                "share": share,
                "years": year_ranges(rows["year"]),
            }
            yield Note(
                "assumptions",
                message("wood_products.share", products=list(rows["product"].unique()), **values),
            )

    def method(self) -> list[Message]:
        return [message("wood_products.method")]

    def report_tables(self) -> list[ReportTable]:
        by_product = (name_of("co2", product) for product in _CARBON)
        return [
            ReportTable(
                "wood_products.table", (name_of("gain"), name_of("loss"), name_of("co2"), *by_product)
            )
        ]

    @property
    def _missing(self) -> Key:
        return Key("NE", "wood_products_year" if self.is_given else "wood_products")

    def categories(self, year: int) -> list[Category]:
        gases = {Gas.CO2: Amount(name_of("co2"))}
        return [Category(crt.CATEGORY, gases, self._missing, crt.TABLE_4_ROW)]

    def crt_rows(self, year: int) -> Iterator[CrtRow]:
        is_estimated = self.is_given and bool(self._is_known[self.budgets.series.year == year].any())
        half_lives_years = {product: self._half_life_years(product) for product in self._products}
        yield from crt.rows_of_stocks(half_lives_years, self._missing, is_estimated)
        yield from crt.rows_of_trade(self.budgets.inputs.tables.get(self.name), year, self._missing)
