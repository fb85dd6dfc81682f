"""Land that joins a carried register, or passes to a neighbour's, though no table says so."""

import numpy as np

from inventory.arrays import Array
from inventory.land.staleness.carried import Staleness

# One area is like another if it is at least this share of it.
_LIKE = 0.5


def hides_its_losses(staleness: Staleness) -> Array:
    """Flags the carried links that took land, and those of their regions that seem to have given it.

    What the first gained covers their losses, and what the others gave would pass for felling and fire.
    """
    ledger = staleness.changes.ledger
    rise_ha = ledger.unexplained_ha.sum(axis=1)
    signs = staleness.signs
    took = staleness.is_carried & signs.gains_land & (rise_ha >= _LIKE * signs.changes.joined_ha)

    flags: Array = took.copy()
    for group in np.unique(ledger.statements.group_of_link[took]).tolist():
        links = ledger.statements.links_of_group[group]
        taken_ha = rise_ha[links[took[links]]]
        fell = links[staleness.is_carried[links] & (rise_ha[links] < 0)]
        fits_a_taker = _are_alike(-rise_ha[fell, None], np.append(taken_ha, taken_ha.sum())).any(axis=1)
        if fits_a_taker.any():
            flags[fell[fits_a_taker]] = True
        elif _are_alike(-rise_ha[fell].sum(), taken_ha.sum()):
            flags[fell] = True
    return flags


def _are_alike(one_ha: Array, other_ha: Array) -> Array:
    flags: Array = np.minimum(one_ha, other_ha) >= _LIKE * np.maximum(one_ha, other_ha)
    return flags
