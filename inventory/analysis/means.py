"""The mean of the last years, which errors that are new in each register move far less than they do one year."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from inventory.analysis.results import Estimate, Results
from inventory.arrays import Array

MEAN_YEARS = 5
# Partial years are averaged only if they cover the same share of the land, to this much.
_SAME_COVERAGE = 0.01


class RecentMean(NamedTuple):
    """`estimate` has one entry."""

    years: list[int]
    estimate: Estimate


def recent_mean(results: Results, quantity: str, rows: Array) -> RecentMean | None:
    """Of a territory's `rows`: the five years up to its headline year, as far as they hold the same land and terms.

    None if fewer than two do.
    """
    last = results.headline_row(quantity, rows)
    if last is None:
        return None
    rows = results.reported(rows)
    yearly, year = results[quantity], results.levels.keys["year"].to_numpy()
    is_recent = (year[last] - MEAN_YEARS < year[rows]) & (year[rows] <= year[last])
    has_same_land = (yearly.is_partial[rows] == yearly.is_partial[last]) & (
        np.abs(yearly.covered[rows] - yearly.covered[last]) < _SAME_COVERAGE
    )
    has_same_terms = results.coverage(quantity).holds_same_terms(last, rows)
    rows = rows[is_recent & ~np.isnan(yearly.value[rows]) & has_same_land & has_same_terms]
    if len(rows) < 2:
        return None
    mean = sparse.csr_array(np.full((1, len(rows)), 1 / len(rows))) @ results.levels.sums[rows]
    value, lower, upper = results.interval_of_sum(results.calculation.figure(quantity), mean)
    status, covered = yearly.status[rows].max(keepdims=True), yearly.covered[rows].min(keepdims=True)
    estimate = Estimate(np.array([value]), np.array([lower]), np.array([upper]), status, covered)
    return RecentMean(year[rows].tolist(), estimate)
