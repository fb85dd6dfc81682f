"""The land ledger and the way from stocks to fluxes, summed for the submissions."""

import numpy as np
import pandas as pd

from inventory.analysis.results import Results
from inventory.arrays import Array
from inventory.budget.quantities import POOLS
from inventory.land.classes import (
    CONVERTED_CLASSES,
    OUTSIDE,
    REMAINING_CLASS,
    UNMANAGED_CLASS,
    Part,
    flags_of,
)
from inventory.land.land import Land
from inventory.land.ledger.moves import How
from inventory.land.series import CLOSING, OPENING
from inventory.sources.calculation import Calculation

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


def moves_in_year(calculation: Calculation, year: int) -> Array:
    """The hectares that moved, as from × to with the outside last.

    An interval's moves are spread evenly over its years, as its areas are. What converted land gains was converted.
    """
    land, series = calculation.land, calculation.series
    moves = land.accounts.moves
    moved_ha = np.zeros((OUTSIDE + 1, OUTSIDE + 1))
    if land.classes.managed_shares and land.classes.managed_shares.differs_by_year:
        # A share that is given by year changes in its own years, wherever the registers fall.
        takes_share = land.accounts.part_that_takes_share
        keeps_labels = np.asarray(np.isclose(takes_share[OPENING], takes_share[CLOSING]))
        moves = moves[(moves["how"] != How.BY_SHARE) | ~keeps_labels[moves["link"]]]
        shifted_ha = (
            _shifted_by_share_ha(calculation) * (series.year == year) * series.per_row(keeps_labels, True)
        )
        moved_ha[UNMANAGED_CLASS, REMAINING_CLASS] = shifted_ha.clip(min=0).sum()
        moved_ha[REMAINING_CLASS, UNMANAGED_CLASS] = -shifted_ha.clip(max=0).sum()

    share_in_year = ((series.link_years[OPENING] <= year) & (year < series.link_years[CLOSING])) / series.span
    ends = moves["origin"], moves["destination"]
    np.add.at(moved_ha, ends, moves["area_ha"].to_numpy() * share_in_year[moves["link"]])
    converted_ha = land.accounts.columns["rest"].clip(min=0) * flags_of(CONVERTED_CLASSES)
    moved_ha[OUTSIDE, :OUTSIDE] += share_in_year @ converted_ha
    return moved_ha


def _shifted_by_share_ha(calculation: Calculation) -> Array:
    """For each row: the area that becomes managed in its year."""
    yearly = calculation.yearly
    takes_share = yearly.stock_of_part(
        yearly.stocks("area"), Part((REMAINING_CLASS,), takes_share=True), "area"
    )
    return np.asarray(takes_share.values * (yearly.managed_share(ahead=True) - yearly.managed_share()))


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
