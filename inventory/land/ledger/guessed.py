"""Step 3: what is guessed. The strata do not tell a moved boundary from a burn, so the whole area has to."""

import numpy as np

from inventory.arrays import Array
from inventory.land.classes import CONVERTED_CLASSES, OLD_FOREST, OUTSIDE, flags_of
from inventory.land.ledger.evidence import (
    SAME_AREA,
    in_other_classes,
    take,
)
from inventory.land.ledger.interval import Interval
from inventory.land.ledger.moves import How, Move
from inventory.land.ledger.territory import Territory
from inventory.land.series import OPENING

_IS_OLD_FOREST = flags_of(OLD_FOREST)


def land_change_after_stated(land_change_ha: float, stated: list[Move]) -> float:
    """The change of a territory's whole area that its stated transfers do not account for."""
    # Land that is planted or cleared may well stay inside the boundary.
    if land_change_ha == 0:
        return 0
    planted_ha = 0.0
    for move in stated:
        if move.origin == OUTSIDE and move.destination in CONVERTED_CLASSES:
            planted_ha += move.area_ha
        elif move.origin == OUTSIDE:
            land_change_ha -= move.area_ha
        elif move.destination == OUTSIDE:
            land_change_ha += move.area_ha
    return land_change_ha - min(planted_ha, max(land_change_ha, 0))


def is_all_stocked(land_change_ha: float, stocked_change_ha: float) -> bool:
    """Whether the whole area grew by just what the stocked area did."""
    return land_change_ha > 0 and abs(land_change_ha - stocked_change_ha) <= SAME_AREA * land_change_ha


def infer_boundary(territory: Territory, land_change_ha: float, unseen_losses_ha: float) -> None:
    """The stocked area that crossed is its unexplained change, held between 0 and that of the whole area.

    `unseen_losses_ha` are stated losses that no parcel shows. They regrew, unless the whole area grew by just as much.
    """
    unexplained_ha = territory.unexplained_ha * _IS_OLD_FOREST
    stocked_change_ha = float(unexplained_ha.sum())
    if is_all_stocked(land_change_ha, stocked_change_ha + unseen_losses_ha):
        stocked_change_ha += unseen_losses_ha
    crossed_ha = float(np.clip(stocked_change_ha, min(land_change_ha, 0), max(land_change_ha, 0)))
    if abs(crossed_ha) > sum(interval.noise_ha for interval in territory.intervals):
        _cross(territory, crossed_ha, _IS_OLD_FOREST)


def take_area_as_constant(interval: Interval) -> None:
    """`constant_area`: every change of stocked area outside 4.A.2 is a moved boundary, class by class."""
    for land_class in OLD_FOREST:
        unexplained_ha = float(interval.unexplained_ha[..., land_class].sum())
        if abs(unexplained_ha) > interval.noise_ha:
            _cross(Territory([interval]), unexplained_ha, flags_of((land_class,)))


def _cross(territory: Territory, crossed_ha: float, may_cross: Array) -> None:
    """The strata value the land that entered (`crossed_ha` > 0) or left. The mean serves for what they do not show.

    `may_cross` flags classes of land.
    """
    gains_ha, losses_ha = territory.gains_ha * may_cross, territory.losses_ha * may_cross
    shown_ha, opposite_ha = (gains_ha, losses_ha) if crossed_ha > 0 else (losses_ha, gains_ha)
    perhaps_relabelled_ha = np.minimum(shown_ha, in_other_classes(opposite_ha))
    parcels_ha = take(abs(crossed_ha), shown_ha - perhaps_relabelled_ha, perhaps_relabelled_ha)

    opening_ha = (
        np.concatenate([interval.area_ha[OPENING] for interval in territory.intervals]) * _IS_OLD_FOREST
    )
    not_shown_ha = abs(crossed_ha) - parcels_ha.sum()
    if not_shown_ha > 1e-9 * abs(crossed_ha) and opening_ha.any():
        parcels_ha += not_shown_ha * opening_ha / opening_ha.sum()

    for interval, part_ha in territory.split(parcels_ha):
        for land_class in OLD_FOREST:
            cells_ha = part_ha[..., land_class]
            if cells_ha.any():
                origin, destination = (OUTSIDE, land_class) if crossed_ha > 0 else (land_class, OUTSIDE)
                interval.carry(Move(origin, destination, float(cells_ha.sum()), How.BOUNDARY), cells_ha)
