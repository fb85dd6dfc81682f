"""Pieces that several workbooks and reports share."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from inventory.analysis.partial import shown_share
from inventory.analysis.results import Estimate
from inventory.budget.quantities import STATED
from inventory.land.series import STATUSES
from inventory.messages import Translator
from inventory.scenario import Scenario
from inventory.sources.calculation import Calculation
from inventory.sources.catalogue import unit_of
from inventory.submission.model import Column, Grid, Interval, Link, Table

NOT_ESTIMATED = "NE"
_STATUS_MARKS = ("", "*", "**")
PARTIAL_MARK = "†"


def name_on_cover(scenario: Scenario, regions: Sequence[str], text: Translator) -> str:
    """A run with no name takes those of its regions, so that every page says what it is about."""
    name = getattr(scenario.report.name, text.language) if scenario.report.name else scenario.name
    return name or text("report.of_regions", regions=regions)


def run_name(calculation: Calculation, text: Translator) -> str:
    return name_on_cover(calculation.scenario, calculation.index.regions, text)


def named(calculation: Calculation, text: Translator) -> Scenario:
    return calculation.scenario.model_copy(update={"name": run_name(calculation, text)})


def subtitle(scenario: Scenario, text: Translator) -> str:
    return " — ".join(filter(None, [text("report.synthetic") if scenario.synthetic else "", scenario.name]))


def with_contents(tables: Sequence[Table], text: Translator, notes: Iterable[str] = ()) -> list[Table | Grid]:
    columns = [Column(text("tables.sheet"), width=24), Column(text("tables.holds"), width=100)]
    notes = [*notes, *[text("report.translated")] * (text.language != "en")]
    contents = Table(
        text("tables.contents"),
        columns,
        [[Link(table.sheet), table.title] for table in tables],
        notes,
        text("tables.contents"),
        has_filter=False,
    )
    return [contents, *tables]


def heading(text: Translator, quantity: str) -> str:
    return f"{text.term(quantity)}, {text.term(unit_of(quantity))}"


def status_text(text: Translator, status: int, covered: float) -> str:
    return text.term(STATUSES[status]) + (
        f", {text('tables.covers', share=shown_share(covered))}" if covered < 1 else ""
    )


def or_key(value: float) -> float | str:
    return NOT_ESTIMATED if math.isnan(value) else float(value)


class Scale(NamedTuple):
    """A multiple of a unit that suits the size of some figures."""

    divisor: float
    prefix: str

    @classmethod
    def fitting(cls, values: Any) -> "Scale":
        largest = np.nanmax(np.abs(np.append(np.ravel(values), 0)))
        return (
            cls(1e6, "million") if largest >= 1e7 else cls(1e3, "thousand") if largest >= 1e4 else cls(1, "")
        )

    def unit(self, text: Translator, unit: str) -> str:
        return f"{text.term(self.prefix)} {text.term(unit)}".strip()

    def interval(self, estimate: Estimate, row: int, quantity: str = "") -> Interval | str:
        covered = estimate.covered[row]
        # CO₂ equivalent that covers no land is only the gases of fires and soils, which are shown apart.
        if math.isnan(estimate.value[row]) or (covered == 0 and quantity in ("net_co2e", "total_co2e")):
            return NOT_ESTIMATED
        mark = _STATUS_MARKS[
            estimate.status[row]
        ] + f"{PARTIAL_MARK} ({int(100 * shown_share(covered))}%)" * bool(covered < 1)
        value, lower, upper = (float(values[row]) / self.divisor for values in estimate[:3])
        return Interval(value, lower, upper, mark, quantity in STATED and not estimate.status[row])


def mark_notes(text: Translator, rows: Sequence[Sequence[Any]]) -> list[str]:
    """A legend of the marks and keys that the rows carry."""
    marks = {cell.mark for row in rows for cell in row if isinstance(cell, Interval)}
    used = {
        "interval": bool(marks),
        "interpolated": any(mark.count("*") == 1 for mark in marks),
        "extrapolated": any("**" in mark for mark in marks),
        "partial_share": any(PARTIAL_MARK in mark for mark in marks),
        "ne": any(isinstance(cell, str) and cell == NOT_ESTIMATED for row in rows for cell in row),
    }
    legend = " ".join(text(f"tables.legend_{name}") for name, is_used in used.items() if is_used)
    return [legend] if legend else []
