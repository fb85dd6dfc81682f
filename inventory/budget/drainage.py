"""The share of the land that is drained."""

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import MANAGED

DRAINED_AREA = "drained_organic_ha"


def drained_share(stocks: Stocks) -> Array:
    """For each row, of its managed land, since drainage is management. Zero where it is not known."""
    row_count = stocks.series.count
    if DRAINED_AREA not in stocks.disturbances.measures:
        return np.zeros(row_count)
    managed = stocks.land.classes.view(MANAGED)
    managed_ha = stocks.yearly.whole([(stocks.register_pools.area_basis, {})], managed)
    drained_ha = stocks.disturbances.given(DRAINED_AREA).shared_by(managed_ha)
    return ratio(drained_ha, managed_ha)[:row_count]
