"""The stocks that stood on cleared land, laid on the years in which they are lost."""

from collections import defaultdict
from functools import cached_property

import numpy as np

from inventory.arrays import Array, Sparse, selection
from inventory.budget.figures import Figure, Term
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import Part
from inventory.land.series import NO_LINK, OBSERVED

CLEARED_AREA = "cleared_area"


class Clearing:
    def __init__(self, stocks: Stocks) -> None:
        self.stocks = stocks
        self.series = stocks.series
        self.cleared = stocks.land.cleared

    @cached_property
    def is_known(self) -> Array:
        """Flags the rows of the years that the transfers speak for: between registers, and between their own years."""
        series, stated_years = self.series, self.cleared.pieces["year"]
        years_between_registers = series.year[(series.link != NO_LINK) & ~series.is_beyond]
        is_spanned = (stated_years.min() <= series.year) & (series.year <= stated_years.max())
        flags: Array = np.isin(series.year, years_between_registers) | is_spanned
        return flags

    def nothing(self) -> Figure:
        return Figure((), self.is_known, np.full(self.series.count, OBSERVED, np.int8))

    def stock(self, name: str, use: str, year_count: int = 1) -> Figure:
        """A stock of the land cleared for a use: all of it in each of `year_count` years, from that of the clearing."""
        stocks, terms = self.stocks, []
        for shown in self.cleared.shown_strata(use):
            weights = self._weights(shown.registers, shown.years, year_count)
            for basis, drivers in stocks.at_ends(name)[shown.end]:
                terms.append(Term(basis.part(shown.shares[_unit_of(basis.amount_unit)]), weights, drivers))
        for mean in self.cleared.mean_strata(use):
            weights = self._weights(mean.registers, np.full(len(mean.registers), mean.year), year_count)
            for basis, drivers in stocks.modelled(name):
                part = stocks.yearly.part(basis, Part(mean.classes))
                terms.append(Term(part, weights * mean.shares[_unit_of(basis.amount_unit)], drivers))
        figure = Figure(tuple(terms), self.is_known, self.nothing().status)
        if name == "carbon_dead_wood" and stocks.survey:
            figure = stocks.survey.scaled(figure)
        return figure.driven_by(**{CLEARED_AREA: 1})

    def _weights(self, registers: Array, first_years: Array, year_count: int) -> Sparse:
        """Row × register: a one for each register in its years."""
        rows, columns = [], []
        for register, first_year in zip(registers.tolist(), first_years.tolist(), strict=True):
            for year in range(first_year, first_year + year_count):
                if (row := self._row_of(register, year)) is not None:
                    rows.append(row)
                    columns.append(register)
        return selection(
            np.array(rows, int), np.array(columns, int), (self.series.count, self.series.index.count)
        )

    def _row_of(self, register: int, year: int) -> int | None:
        """Cleared land goes on emitting when its enterprise is gone. It then falls to a successor, or a neighbour."""
        for of_register, rows in self._rows_by_territory:
            if (row := rows[year].get(of_register[register])) is not None:
                return row
        return None

    @cached_property
    def _rows_by_territory(self) -> list[tuple[list[int], dict[int, dict[int, int]]]]:
        """For each kind of territory, from the smallest: each register's, and by year, a known row of each."""
        series, index = self.series, self.series.index
        known_rows = np.flatnonzero(self.is_known)[::-1]  # so that the first of a territory is kept
        kinds = (
            index.enterprise,
            series.links.lineage[index.enterprise],
            index.region,
            np.zeros(index.count, int),
        )
        found = []
        for of_register in kinds:
            rows: dict[int, dict[int, int]] = defaultdict(dict)
            territories = of_register[series.anchor[known_rows]].tolist()
            for row, year, territory in zip(
                known_rows.tolist(), series.year[known_rows].tolist(), territories, strict=True
            ):
                rows[year][territory] = row
            found.append((of_register.tolist(), rows))
        return found


def _unit_of(amount_unit: str) -> str:
    """What is not given by the hectare goes with the growing stock."""
    return "ha" if amount_unit == "ha" else "m3"
