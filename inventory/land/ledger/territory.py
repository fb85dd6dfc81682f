"""The links that one stated figure is about: an enterprise's one link, or those of a region in one interval."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.land.ledger.interval import Interval


class Territory(NamedTuple):
    """Its arrays are those of its intervals, one after another along the axis of species."""

    intervals: list[Interval]

    @property
    def unexplained_ha(self) -> Array:
        return np.concatenate([interval.unexplained_ha for interval in self.intervals])

    @property
    def gains_ha(self) -> Array:
        return np.concatenate([interval.gains_ha for interval in self.intervals])

    @property
    def losses_ha(self) -> Array:
        return np.concatenate([interval.losses_ha for interval in self.intervals])

    def split(self, areas_ha: Array) -> Iterator[tuple[Interval, Array]]:
        """Each interval with its own part of an array."""
        starts = np.cumsum([len(interval.species) for interval in self.intervals])[:-1]
        return zip(self.intervals, np.split(areas_ha, starts), strict=True)

    def explain(self, change_ha: Array) -> None:
        """Put a change of area down to felling, fire or regrowth."""
        for interval, part_ha in self.split(change_ha):
            interval.disturbed_ha += part_ha
