"""The strata that the moves took along, as weights by which any stock's change leaves the moves out."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, sum_by
from inventory.land.ledger.moves import UNITS, Adjustment, How
from inventory.land.ledger.parcels import Placed

NO_GUESS = -1
# Takes an end, strata, and the classes whose change they enter. Returns what each stratum is worth to that class,
# as a multiple of its own worth.
Worth = Callable[[int, Array, Array], Array]


class MovedStrata(NamedTuple):
    """Each entry adds `weight` × a stratum's amount to the change of `land_class` in `link`.

    `weight` is entry × unit.
    """

    link: Array
    end: Array
    stratum: Array
    land_class: Array
    weight: Array
    is_boundary: Array
    guess: Array  # its number among the ledger's guesses, or NO_GUESS
    row: Array  # of the transfers table, or NO_ROW

    @classmethod
    def of(cls, link: int, placed: Placed, adjustment: Adjustment, guess: int) -> "MovedStrata":
        weight = adjustment.weights.reshape(len(UNITS), -1)[:, placed.parcel].T
        is_moved = weight.any(axis=1)
        count = int(is_moved.sum())
        return cls(
            link=np.full(count, link),
            end=placed.end[is_moved],
            stratum=placed.strata[is_moved],
            land_class=np.full(count, adjustment.land_class),
            weight=weight[is_moved],
            is_boundary=np.full(count, adjustment.move.how == How.BOUNDARY),
            guess=np.full(count, guess),
            row=np.full(count, adjustment.move.row),
        )

    @classmethod
    def joined(cls, parts: list["MovedStrata"]) -> "MovedStrata":
        numbers = np.zeros(0, int)
        none = cls(
            numbers, numbers, numbers, numbers, np.zeros((0, len(UNITS))), np.zeros(0, bool), numbers, numbers
        )
        return cls(*(np.concatenate(columns) for columns in zip(none, *parts, strict=True)))

    def only(self, is_kept: Array) -> "MovedStrata":
        return MovedStrata(*(column[is_kept] for column in self))

    def in_classes(self, classes: tuple[int, ...]) -> "MovedStrata":
        return self.only(np.isin(self.land_class, classes))

    def at(self, end: int) -> "MovedStrata":
        return self.only(self.end == end)

    def weights_by(self, unit: str, worth: Worth | None = None) -> Array:
        """For each entry. `unit` is what the amount goes by: "ha" or "m3"."""
        weights: Array = self.weight[:, UNITS.index(unit)].copy()
        if worth:
            for end in np.unique(self.end).tolist():
                is_at_end = self.end == end
                weights[is_at_end] *= worth(end, self.stratum[is_at_end], self.land_class[is_at_end])
        return weights

    def per_stratum(self, unit: str, stratum_count: int, worth: Worth | None = None) -> Array:
        return sum_by(self.stratum, self.weights_by(unit, worth), stratum_count)
