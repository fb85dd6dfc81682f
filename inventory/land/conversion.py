"""How much of the converted land is still within its years of conversion."""

import numpy as np

from inventory.arrays import Array, connected, ratio, sum_by
from inventory.land.ledger.ledger import Ledger
from inventory.land.series import NO_LINK, OPENING


def share_still_converting(
    ledger: Ledger, land_class: int, opening_ha: Array, closing_ha: Array, years: int
) -> Array:
    """For each row: the share of a class's closing area that entered it in the last `years`.

    `opening_ha` and `closing_ha` are the class's areas on each row. The oldest land is the first to leave. What the
    first year has is taken to have entered then, which is the latest that it can have.
    """
    series = ledger.series
    lineage = _lineages_with_exchanges(ledger)[series.enterprise]
    column = series.year - series.years[0]
    shape = int(lineage.max()) + 1, int(column.max()) + 1  # lineage × year

    def by_lineage_and_year(per_row: Array) -> Array:
        return sum_by(lineage * shape[1] + column, per_row, shape[0] * shape[1]).reshape(shape)

    opening, closing, left = map(by_lineage_and_year, (opening_ha, closing_ha, _left_ha(ledger, land_class)))
    has_rows = by_lineage_and_year(np.ones(series.count)) > 0
    entered = (closing - opening + left).clip(min=0)
    known_ha = np.zeros(shape[0])
    for year in range(shape[1]):
        entered[:, year] += (opening[:, year] - known_ha).clip(min=0)
        known_ha = np.where(has_rows[:, year], closing[:, year], known_ha)

    entered_so_far = entered.cumsum(axis=1)
    entered_long_ago = np.pad(entered_so_far, ((0, 0), (years, 0)))[:, : shape[1]]
    is_all_recent = entered_long_ago == 0
    shares = np.where(is_all_recent, 1, ratio(entered_so_far - entered_long_ago, closing).clip(max=1))
    return np.asarray(shares[lineage, column])


def _lineages_with_exchanges(ledger: Ledger) -> Array:
    """For each enterprise. Converted land keeps its age when it passes to a neighbour, so the two count as one."""
    series, lineage = ledger.series, ledger.series.links.lineage
    first_register = series.members[OPENING].indices[series.members[OPENING].indptr[:-1]]
    of_link = lineage[series.index.enterprise[first_register]]
    pairs = [(of_link[giver], of_link[taker]) for giver, taker in ledger.exchanged_plantations]
    numbers: Array = connected(int(lineage.max()) + 1, pairs)[lineage]
    return numbers


def _left_ha(ledger: Ledger, land_class: int) -> Array:
    """For each row: its share of the hectares that moves took out of the class in its year."""
    series = ledger.series
    left_ha = np.zeros(series.link_count)
    for link, move in ledger.moves:
        if move.origin == land_class and not move.is_exchanged_plantation:
            left_ha[link] += move.area_ha
    is_inside = (series.link != NO_LINK) & ~series.is_beyond
    yearly_left_ha = series.per_row(left_ha / series.span) * series.shares()
    return np.where(is_inside, yearly_left_ha, 0)
