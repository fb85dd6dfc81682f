"""A move of land, and the weights on strata by which it changes a class's flux."""

from enum import StrEnum, auto
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.land.classes import CONVERTED_CLASSES, OUTSIDE

# A stock goes with the area or with the growing stock, so a move has a weight for each.
UNITS = ("ha", "m3")
BY_AREA, BY_STOCK = range(len(UNITS))
NO_ROW = -1
NO_EXCHANGE = -1


class How(StrEnum):
    """How a move is known."""

    STATED = auto()
    RELABELLED = auto()  # the strata keep their areas, under other labels
    GROWN_UP = auto()  # converted land passed to 4.A.1
    OPPOSITE = auto()  # unmanaged land and 4.A.1 changed in opposite directions
    BY_SHARE = auto()  # `managed_share` changed
    BOUNDARY = auto()


class Move(NamedTuple):
    """`origin` and `destination` are classes of land, or OUTSIDE. `stock_m3` is NaN unless it is stated or known."""

    origin: int
    destination: int
    area_ha: float
    how: How
    stock_m3: float = np.nan
    row: int = NO_ROW  # of the transfers table
    is_exchanged_plantation: bool = False  # converted land that passes between two enterprises
    new_use: str = ""  # what forest that goes OUTSIDE was cleared for

    @property
    def crosses_boundary(self) -> bool:
        return OUTSIDE in (self.origin, self.destination)

    @property
    def is_planting(self) -> bool:
        """Land that enters 4.A.2 brings no living stock, unless one is stated."""
        enters_converted_land = self.destination in CONVERTED_CLASSES and self.origin not in CONVERTED_CLASSES
        return enters_converted_land and bool(np.isnan(self.stock_m3)) and not self.is_exchanged_plantation

    @property
    def is_guessed(self) -> bool:
        """Whether the move or its stock is inferred."""
        return self.how != How.STATED or (bool(np.isnan(self.stock_m3)) and not self.is_planting)


class Adjustment(NamedTuple):
    """What a move adds to the change of `land_class`: `weights` × the amounts of the link's parcels.

    `weights` is unit × end × species × age group × class. Land that leaves a class is added back, since its loss is no
    emission, and land that enters is taken off.
    """

    land_class: int
    weights: Array
    move: Move
    exchange: int = NO_EXCHANGE  # a number that it shares with the other end of an exchange


class Guess(NamedTuple):
    """Inferred moves that err together: those of one direction in one region and interval, or one exchange."""

    years: tuple[int, int]
    region: int | None = None
    origin: int | None = None
    destination: int | None = None
    exchange: int = NO_EXCHANGE
