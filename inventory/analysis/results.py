"""Every figure of a calculation, summed to each level, with its interval."""

from functools import cache, cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from inventory.analysis.levels import Levels
from inventory.analysis.period import Period
from inventory.arrays import Array, codes_of
from inventory.budget.coverage import Coverage, coverage_of
from inventory.budget.figures import Figure
from inventory.land.series import EXTRAPOLATED, INTERPOLATED, STATUSES
from inventory.messages import Note, message
from inventory.sources.calculation import Calculation
from inventory.sources.catalogue import QUANTITIES, UNITS
from inventory.uncertainty import monte_carlo
from inventory.uncertainty.error_model import error_model, error_reach
from inventory.uncertainty.spread import ErrorModel, Spread, propagate, spread_of

# Enterprises get Monte Carlo intervals too, unless their years × draws pass this.
MOST_ENTERPRISE_DRAWS = 50_000_000
CONVERGED = 0.05
_ALL = slice(None)


class Estimate(NamedTuple):
    """One quantity for each key of the levels; NaN where it was not estimated."""

    value: Array
    lower: Array
    upper: Array
    status: Array
    covered: Array  # the share of the area

    @property
    def is_partial(self) -> Array:
        return np.asarray(self.covered < 1)


class Results:
    def __init__(self, calculation: Calculation, levels: Levels | None = None) -> None:
        self.calculation = calculation
        self.levels = levels or Levels(calculation.land)
        self.settings = calculation.scenario.uncertainty
        self.period = Period(calculation.scenario.submission, calculation.series.years)
        self._estimates: dict[str, Estimate] = {}
        self.coverage = cache(self._coverage)

    @cached_property
    def error_model(self) -> ErrorModel:
        return error_model(self.calculation)

    @cached_property
    def sampler(self) -> monte_carlo.Sampler:
        return monte_carlo.Sampler(self.settings.draws, self.settings.seed, error_reach(self.calculation))

    @property
    def is_simulated(self) -> bool:
        return self.settings.method == "monte_carlo"

    @property
    def draws_enterprises(self) -> bool:
        wanted = self.settings.draw_enterprises
        return (
            self.calculation.series.count * self.settings.draws <= MOST_ENTERPRISE_DRAWS
            if wanted is None
            else wanted
        )

    def spread(self, figure: Figure, sums: Any = None) -> Spread:
        return spread_of(figure, self.levels.sums if sums is None else sums, self.error_model)

    def values(self, figure: Figure) -> Array:
        return np.where(
            self.levels.sums @ figure.estimated > 0, self.levels.sums @ figure.values + 0.0, np.nan
        )

    def values_of(self, quantity: str, figure: Figure | None = None) -> Array:
        """For each key of the levels. `figure` may be a part of the quantity."""
        figure = figure or self.calculation.figure(quantity)
        of_territories = self._of_territories(quantity, figure)
        if of_territories is figure:
            return self.values(figure)
        return np.where(self._is_total, self.values(figure), self.values(of_territories))

    @cached_property
    def _is_total(self) -> Array:
        return np.asarray(self.levels.keys["level"] == "total")

    def _of_territories(self, quantity: str, figure: Figure) -> Figure:
        if QUANTITIES[quantity].is_of_party:
            return self.calculation.yearly.nothing(False)
        return figure.of_territories()

    def _coverage(self, quantity: str, view: str | None = None) -> Coverage:
        calculation, levels = self.calculation, self.levels
        if QUANTITIES[quantity].is_of_party:  # it rests on no land
            return Coverage(np.ones(len(levels.keys)), {})
        extent_ha = calculation.extent_ha(calculation.view_of(quantity, view))
        return coverage_of(calculation.figure(quantity, view), extent_ha, levels.sums, levels.lacking_sums)

    def _estimate(self, quantity: str) -> Estimate:
        figure, is_signed = self.calculation.figure(quantity), QUANTITIES[quantity].is_signed
        covered, of_territories = self.coverage(quantity).share, self._of_territories(quantity, figure)
        estimate = self.estimate_of(figure, is_signed, covered)
        if of_territories is figure:
            return estimate
        below = self.estimate_of(of_territories, is_signed, covered)
        return Estimate(*(np.where(self._is_total, *pair) for pair in zip(estimate, below, strict=True)))

    def estimate_of(self, figure: Figure, signed: bool, covered: Array) -> Estimate:
        sums, spread, value = self.levels.sums, self.spread(figure), self.values(figure)
        lower, upper = propagate(spread)
        if self.is_simulated:
            rows = np.flatnonzero(
                ~np.isnan(value)
                & (self.draws_enterprises | (self.levels.keys["level"] != "enterprise"))
                & (lower != upper)
            )
            lower[rows], upper[rows] = self.sampler.intervals(spread, rows, signed)
        lower, upper = np.minimum(lower, value), np.maximum(upper, value)
        if not signed:
            lower, upper = (
                np.where(value >= 0, np.maximum(lower, 0), lower),
                np.where(value < 0, np.minimum(upper, 0), upper),
            )
        status = np.zeros(len(value), np.int8)
        for filled in (INTERPOLATED, EXTRAPOLATED):
            status[sums @ (figure.estimated & (figure.status == filled)) > 0] = filled
        return Estimate(value, lower + 0.0, upper + 0.0, status, covered)

    def interval_of_sum(self, figure: Figure, weights: Any) -> tuple[float, float, float]:
        """Value, lower and upper of one weighted sum of the series' rows, which may have either sign."""
        spread = self.spread(figure, weights)
        lower, upper = propagate(spread)
        if self.is_simulated:
            lower, upper = self.sampler.intervals(spread, np.arange(1), is_signed=True)
        value = float(spread.value[0])
        return value, min(float(lower[0]), value), max(float(upper[0]), value)

    def __getitem__(self, quantity: str) -> Estimate:
        if quantity not in self._estimates:
            self._estimates[quantity] = self._estimate(quantity)
        return self._estimates[quantity]

    def frame(self, keys: slice = _ALL) -> pd.DataFrame:
        """The table of results.csv, or the part for some of the levels' keys, with text columns as categories."""
        names = self.calculation.quantities

        def stacked(field: str) -> Array:
            return np.column_stack([getattr(self[name], field)[keys] for name in names])

        known = ~np.isnan(stacked("value"))
        key, quantity = np.nonzero(known)
        table = self.levels.keys[keys].take(key).reset_index(drop=True)
        table["quantity"] = pd.Categorical.from_codes(quantity, names)
        units = pd.Categorical([UNITS[name] for name in names])
        table["unit"] = pd.Categorical.from_codes(units.codes[quantity], units.categories)
        for field in ("value", "lower", "upper"):
            table[field] = stacked(field)[known]
        table["status"] = pd.Categorical.from_codes(stacked("status")[known], STATUSES)
        covered = stacked("covered")[known]
        table["coverage"] = pd.Categorical.from_codes((covered < 1).astype(np.int8), ("full", "partial"))
        table["covered_share"] = covered
        return table

    def reported(self, rows: Array) -> Array:
        """Those of some rows of the levels that lie in the reporting period."""
        kept: Array = rows[np.isin(self.levels.keys["year"].to_numpy()[rows], self.period.years)]
        return kept

    def headline_row(self, quantity: str, rows: Array) -> int | None:
        """Of a territory's reported rows, the latest that is estimated: complete and not extrapolated, if any is."""
        estimate, rows = self[quantity], self.reported(rows)
        known = rows[~np.isnan(estimate.value[rows])]
        if not len(known):
            return None
        is_complete = ~estimate.is_partial[known]
        return int(
            known[
                np.lexsort((np.arange(len(known)), estimate.status[known] != EXTRAPOLATED, is_complete))[-1]
            ]
        )

    def notes(self) -> list[Note]:
        if not self.is_simulated:
            return [Note("uncertainty", message("notes.propagation"))]
        totals, gaps = self.levels.sums[np.flatnonzero(codes_of(self.levels.keys["level"]) == 0)], []
        for name in {"carbon_above", "carbon_dead_wood", "net_co2", "net_co2e"} & set(
            self.calculation.quantities
        ):
            spread = self.spread(self.calculation.figure(name), totals)
            gaps.append(
                monte_carlo.convergence(
                    self.sampler.deviations(spread, np.arange(totals.shape[0]), QUANTITIES[name].is_signed)[:]
                )
            )
        values = {
            "draws": self.settings.draws,
            "seed": self.settings.seed,
            "gap": max(gaps),
            "limit": CONVERGED,
        }
        notes = [Note("uncertainty", message("notes.monte_carlo", **values))]
        if max(gaps) > CONVERGED:
            notes.append(Note("uncertainty", message("notes.not_converged"), True))
        if not self.draws_enterprises:
            notes.append(Note("uncertainty", message("notes.enterprises_propagated")))
        return notes
