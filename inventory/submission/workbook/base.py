"""What the sheets of the working workbook share."""

from functools import cache, partial
from typing import Any

from inventory.arrays import Array
from inventory.submission.model import (
    Column,
    Table,
)
from inventory.submission.outcome import Outcome
from inventory.submission.tables import status_text

STOCKS = ("area", "growing_stock", "carbon_above", "carbon_below", "carbon_dead_wood")


class WorkingSheets:
    def __init__(self, outcome: Outcome) -> None:
        self.outcome, self.text, self.results = outcome, outcome.text, outcome.results
        self.calculation, self.index = outcome.calculation, outcome.calculation.index

    def column(self, name: str, decimals: int | None = None, width: int = 0) -> Column:
        return Column(
            self.text(f"tables.{name}"),
            decimals,
            width or {"year": 8, "district": 20, "status": 18}.get(name, 26 if decimals is None else 14),
        )

    def table(self, name: str, columns: list[Column], rows: list[list[Any]], frozen: int = 0) -> Table:
        return Table(
            self.text(f"tables.title_{name}"),
            columns,
            rows,
            sheet=self.text(f"tables.sheet_{name}"),
            frozen_columns=frozen,
        )

    def names(self, column: Any) -> list[str]:
        return [self.text.name(name) for name in column]

    def statuses(self, status: Array, covered: Array) -> list[str]:
        described = cache(partial(status_text, self.text))
        return list(map(described, status.tolist(), covered.tolist()))
