"""The land ledger and the way from stocks to fluxes, summed for the submissions."""

import numpy as np
import pandas as pd

from inventory.analysis.results import Results
from inventory.arrays import Array
from inventory.budget.quantities import POOLS
from inventory.land.land import Land
from inventory.land.series import CLOSING, OPENING

BRIDGE = ("difference", "transfers", "boundary", "assumptions", "build_up", "flux")


def ledger_rows(land: Land) -> pd.DataFrame:
    """A row for each link and class that has land or a move."""
    columns = land.accounts.columns
    link, land_class = np.nonzero(np.any([own != 0 for own in columns.values()], axis=0))
    order = np.lexsort((land.series.link_years[OPENING][link], land.series.link_region[link]))
    link, land_class = link[order], land_class[order]
    keys = {
        "link": link,
        "first_year": land.series.link_years[OPENING][link],
        "last_year": land.series.link_years[CLOSING][link],
    }
    return pd.DataFrame(
        keys | {"land_class": land_class} | {name: own[link, land_class] for name, own in columns.items()}
    )


def bridge(results: Results, view: str) -> dict[str, dict[str, Array]]:
    """For each pool that has a stock change, the columns of BRIDGE at each key of the levels."""
    calculation, found = results.calculation, {}
    for pool in POOLS:
        figure = calculation.figure(f"stock_change_{pool}", view)
        if figure.estimated.any():
            parts = dict.fromkeys(BRIDGE, np.zeros(calculation.series.count))
            if calculation.changes(pool):
                land = calculation.land.classes.view(view)
                reassigned = calculation.reassigned_felling(pool, land).values
                parts |= calculation.stock_change.bridge(pool, land, reassigned)
            if pool != "living":
                parts["build_up"] = calculation.figure(f"build_up_{pool}", view).values
            sums = {name: results.levels.sums @ (own * figure.estimated) for name, own in parts.items()}
            found[pool] = sums | {"flux": results.values(figure)}
    return found
