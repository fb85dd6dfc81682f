"""The budgets side by side."""

from itertools import combinations
from typing import NamedTuple

import numpy as np

from inventory.analysis.results import Estimate, Results
from inventory.arrays import Array
from inventory.messages import Note, message, year_ranges
from inventory.reference.vocabulary import BUDGETS


class Reconciliation(NamedTuple):
    """Each budget's net change of one pool, and the keys at which two of their intervals do not overlap."""

    budgets: dict[str, Estimate]
    is_compared: Array
    disagrees: Array

    def common_means(self, rows: Array) -> tuple[Array, list[float]]:
        """The rows in which every budget of this territory has a figure, and each budget's mean over them."""
        rows = rows[self.is_compared[rows]]
        values = np.array([estimate.value[rows] for estimate in self.budgets.values()])
        is_known = ~np.isnan(values)
        is_common = is_known[is_known.any(axis=1)].all(axis=0)
        return rows[is_common], [
            float(own[is_common].mean()) if is_common.any() else np.nan for own in values
        ]

    def notes(self, results: Results, region: str | None = None) -> list[Note]:
        """A warning if the budgets disagree for the whole, or for that region."""
        rows = results.levels.rows("region" if region else "total", region)
        years = results.levels.keys["year"].to_numpy()[rows[self.disagrees[rows]]]
        text = message("notes.budgets_disagree", budgets=list(self.budgets), years=year_ranges(years))
        return [Note("reconciliation", text, True)] * bool(len(years))


def reconcile(results: Results, pool: str = "living") -> Reconciliation:
    calculation = results.calculation
    names = {
        budget: calculation.net_quantity(pool, budget)
        for budget in BUDGETS
        if pool == "living" or budget != "gain_loss"
    }
    budgets = {budget: results[name] for budget, name in names.items() if name in calculation.quantities}
    is_compared, disagrees = (np.zeros(len(results.levels.keys), bool) for _ in range(2))
    for (one, first), (other, second) in combinations(budgets.items(), 2):
        # Budgets that cover different enterprises are shown, but not judged.
        different_land = (
            calculation.figure(names[one]).estimated != calculation.figure(names[other]).estimated
        )
        comparable = ~np.isnan(first.value + second.value) & (results.levels.sums @ different_land == 0)
        is_compared |= comparable
        disagrees |= comparable & ((first.lower > second.upper) | (second.lower > first.upper))
    return Reconciliation(budgets, is_compared, disagrees)
