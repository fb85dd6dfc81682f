"""How moves alone have enlarged or shrunk a territory, so that one year's figure can serve another year's land."""

import numpy as np

from inventory.arrays import Array, ratio
from inventory.land.ledger.ledger import Ledger


def extent_by_moves(ledger: Ledger, classes: tuple[int, ...]) -> Array:
    """For each register: the land of some classes, as a multiple of what it would be if none had ever moved.

    An enterprise that gives a fifth of its land away has 1 before that and 0.8 after, whatever is felled or regrows.
    """
    if not ledger.moves:
        return np.ones(ledger.series.index.count)
    opening_ha, closing_ha = ledger.area_ha[..., classes].sum(axis=-1)
    rest_ha = ledger.rest_ha + ledger.crossed_ha if ledger.is_area_constant else ledger.rest_ha
    after_moves_ha = closing_ha - rest_ha[:, classes].sum(axis=1)
    # Land that is all new, or all gone, has no earlier figure to scale.
    return ledger.series.running_product(
        np.where(after_moves_ha > 0, ratio(after_moves_ha, opening_ha, 1), 1)
    )
