"""The results of the whole or of one region, as the tables and charts that the report and the page share."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from inventory.arrays import Array
from inventory.sources.catalogue import label_of, unit_of
from inventory.submission.model import Chart, Column, Line, Table
from inventory.submission.outcome import Outcome
from inventory.submission.tables import Scale, mark_notes

CARBON_POOLS = ("carbon_above", "carbon_below", "carbon_dead_wood", "carbon_litter", "carbon_soil")


def _scale_of(quantity: str) -> str:
    """Quantities of one unit share a scale. Of the gases, only CO₂ and its equivalent do."""
    is_another_gas = unit_of(quantity) == "t/yr" and "co2" not in quantity
    return quantity if is_another_gas else unit_of(quantity)


class Scope:
    def __init__(self, outcome: Outcome, region: str | None = None) -> None:
        self.outcome, self.region = outcome, region
        self.text, self.results, self.calculation = outcome.text, outcome.results, outcome.calculation
        self.rows = self.results.levels.rows("region" if region else "total", region)
        self.years = [outcome.year(row) for row in self.rows]
        stock_row = self.results.headline_row("area", self.rows)
        self.stock_row = int(self.rows[0]) if stock_row is None else stock_row
        self.net_row = self.results.headline_row("net_co2", self.rows)
        self.stock_year = outcome.year(self.stock_row)
        self.flow_year = self.stock_year if self.net_row is None else outcome.year(self.net_row)
        series = self.calculation.series
        self.is_in_region = series.region == self.calculation.index.regions.index(region) if region else True
        self.series_rows = (series.year == self.stock_year) & self.is_in_region

    def has(self, quantity: str) -> bool:
        return not np.isnan(self.results[quantity].value[self.rows]).all()

    def beside_forest_land(self) -> list[str]:
        """The quantities that it has of those which enter `total_co2e` alone."""
        emissions = self.calculation.totals.emissions(on_forest_land=False)
        return [emission.quantity for emission in emissions if self.has(emission.quantity)]

    def territory_rows(self, level: str, year: int) -> Array:
        rows = self.results.levels.rows(level, self.region)
        chosen: Array = rows[self.results.levels.keys["year"].to_numpy()[rows] == year]
        return chosen

    def table(
        self,
        title: str,
        quantities: Sequence[str],
        rows: Array | None = None,
        topics: Sequence[str] = (),
        labels: Sequence[str] | None = None,
    ) -> Table:
        """Quantities across, and years or territories down."""
        text, rows = self.text, self.rows if rows is None else rows
        scales = [
            self._scale([other for other in quantities if _scale_of(other) == _scale_of(name)], rows)
            for name in quantities
        ]
        columns = [
            Column(f"{text.term(label_of(name))}, {scale.unit(text, unit_of(name))}", 0)
            for name, scale in zip(quantities, scales, strict=True)
        ]
        first: Sequence[Any] = labels or [self.outcome.year(row) for row in rows]
        body = [
            [
                label,
                *(
                    scale.interval(self.results[name], row, name)
                    for name, scale in zip(quantities, scales, strict=True)
                ),
            ]
            for label, row in zip(first, rows, strict=True)
        ]
        return Table(
            title,
            [Column(text("tables.territory" if labels else "tables.year")), *columns],
            body,
            mark_notes(text, body) + self.outcome.notes_on(*topics),
        )

    def _line(
        self,
        quantity: str,
        scale: Scale,
        rows: Array | None = None,
        with_range: bool = False,
        label: str = "",
    ) -> Line:
        value, lower, upper = (
            own[self.rows if rows is None else rows] / scale.divisor for own in self.results[quantity][:3]
        )
        is_partial = self.results[quantity].is_partial[self.rows if rows is None else rows] & ~np.isnan(value)
        low, high = (lower.tolist(), upper.tolist()) if with_range else (None, None)
        return Line(label or self.text.term(quantity), value.tolist(), low, high, is_partial.tolist())

    def _scale(self, quantities: Sequence[str], rows: Array | None = None) -> Scale:
        return Scale.fitting(
            [self.results[name].value[self.rows if rows is None else rows] for name in quantities]
        )

    def pools_chart(self) -> Chart:
        text, scale, row = (
            self.text,
            Scale.fitting([self.results[name].value[self.stock_row] for name in CARBON_POOLS]),
            self.stock_row,
        )
        ends = ([self.results[name][end][row] / scale.divisor for name in CARBON_POOLS] for end in range(3))
        return Chart(
            "bars",
            text("report.pools", year=self.stock_year),
            scale.unit(text, "t C"),
            [text.term(name) for name in CARBON_POOLS],
            [
                Line("", *ends)._replace(
                    is_partial=[self.results[name].covered[row] < 1 for name in CARBON_POOLS]
                )
            ],
        )

    def net_chart(self) -> Chart:
        scale = self._scale(["net_co2"])
        line = self._line("net_co2", scale, with_range=True)
        return Chart(
            "lines", self.text("report.net_co2_chart"), scale.unit(self.text, "t CO2/yr"), self.years, [line]
        )
