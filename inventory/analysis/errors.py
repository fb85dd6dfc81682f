"""Where the uncertainty comes from, what it means for the trend, and how much the assumptions matter."""

import gc
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from inventory.analysis.results import Results
from inventory.arrays import ratio
from inventory.budget.basis import Source
from inventory.factors.stands import EXTRACT, Shift
from inventory.land.classes import MANAGED
from inventory.reference.vocabulary import NO_AGE
from inventory.sources.calculation import Calculation
from inventory.sources.catalogue import QUANTITIES
from inventory.uncertainty.approach1 import Category

_ACTIVITY = ("stock", "area", "disturbance")
_MANY_STRATA = 200_000
SHIFTS = {
    "age": (Shift(age_factor=0.8), Shift(age_factor=1.2)),
    "site_class": (Shift(site_classes=1), Shift(site_classes=-1)),
    "stocking": (Shift(stocking=-0.1), Shift(stocking=0.1)),
    "no_age": (Shift(no_age="middle_aged"), Shift(no_age="mature")),
}


def ranked_sources(results: Results, quantity: str, row: int) -> list[tuple[Source, float, float]]:
    """Each source of error with its half-width and its share of the variance, the largest first."""
    variances: dict[Source, float] = defaultdict(float)
    for (name, detail), variance in (
        results.spread(results.calculation.figure(quantity), results.levels.sums[[row]]).variances().items()
    ):
        # The modes of one fit are one source.
        variances[name.split("/")[0] if name.startswith(("biomass/", "dead_wood/")) else name, detail] += (
            float(variance[0])
        )
    total = sum(variances.values())
    return [
        (source, variance**0.5, variance / total)
        for source, variance in sorted(variances.items(), key=lambda item: -item[1])
        if variance > 0
    ]


class Trend(NamedTuple):
    """The change between two years in tonnes, as (value, lower, upper), and the first year's figure and row."""

    first_year: int
    last_year: int
    first: float
    first_row: int
    change: tuple[float, float, float]


def trend_rows(results: Results, quantity: str) -> tuple[int, int] | None:
    """A trend is taken only between full years that hold the same terms."""
    rows = results.levels.rows("total")
    estimate, last = results[quantity], results.headline_row(quantity, rows)
    if last is None:
        return None
    years = results.levels.keys["year"].to_numpy()
    rows = rows[years[rows] >= results.period.first_year_of_trend(years[last])]
    is_full = ~np.isnan(estimate.value[rows]) & ~estimate.is_partial[rows]
    alike = rows[is_full & results.coverage(quantity).holds_same_terms(last, rows)]
    return (int(alike[0]), last) if last in alike[1:] else None


def trend(results: Results, quantity: str) -> Trend | None:
    """The difference is a figure of its own, so errors that the two years share cancel in it."""
    if not (rows := trend_rows(results, quantity)):
        return None
    first, last = rows
    sums, years = results.levels.sums, results.levels.keys["year"]
    change = results.interval_of_sum(results.calculation.figure(quantity), sums[[last]] - sums[[first]])
    return Trend(int(years[first]), int(years[last]), float(results[quantity].value[first]), first, change)


def categories(results: Results, first_row: int, last_row: int) -> list[Category]:
    """The parts of the net CO₂ equivalent, for the Approach 1 worksheet."""
    calculation = results.calculation
    totals, parts = calculation.totals, {}
    # Each total's first addend is the one before it, but for the budget, which is all pools.
    for addend in (
        totals.addends("budget_co2") + totals.addends("net_co2")[1:] + totals.addends("net_co2e")[1:]
    ):
        quantity = QUANTITIES[addend.quantity]
        name = quantity.label or quantity.pool or quantity.name
        parts[name] = calculation.figure(addend.quantity, MANAGED) * addend.multiplier
    found = []
    for name, figure in parts.items():
        if figure.estimated.any():
            spread = results.spread(figure, results.levels.sums[[first_row, last_row]])
            squares = [0.0, 0.0, 0.0]
            for (source, reach), variance in spread.variances().items():
                squares[(reach == "yearly") if source.partition("/")[0] in _ACTIVITY else 2] += float(
                    variance[1]
                )
            percents = 100 * ratio(np.sqrt(squares), abs(spread.value[1]), np.nan if any(squares) else 0)
            found.append(Category(name, *spread.value.tolist(), *percents.tolist()))
    return found


def sensitivity(results: Results, wanted: dict[str, int]) -> dict[str, dict[str, tuple[float, float]]]:
    """For each assumed input, how far each wanted quantity's row moves under its lower and its higher trial value."""
    base, moves = results.calculation, {}
    for name, shifts in SHIFTS.items():
        is_assumed = (
            base.index.in_age_groups((name,))
            if name == NO_AGE
            else base.stands.keys[f"{name}_origin"] != EXTRACT
        )
        if is_assumed.any():
            trials = []
            for shift in shifts:
                trial = Calculation(base.inputs, base.scenario, base.reference, shift, base.land)
                trial.disturbances = base.disturbances
                trials.append(
                    {
                        q: float(results.values(trial.figure(q))[row] - results[q].value[row])
                        for q, row in wanted.items()
                    }
                )
                del trial
                if len(base.index.strata) > _MANY_STRATA:
                    gc.collect()  # its stages refer to each other, and it is large
            moves[name] = {quantity: (trials[0][quantity], trials[1][quantity]) for quantity in wanted}
    return moves
