"""Step 1: what is stated comes first. Transfers, and areas felled or killed, explain a change of area."""

from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.land.classes import CLASS_COUNT, MANAGED_CLASSES, OLD_FOREST, OUTSIDE, flags_of
from inventory.land.ledger.evidence import (
    exactly,
    gains_beyond_ageing,
    in_other_classes,
    losses_beyond_ageing,
    take,
)
from inventory.land.ledger.interval import Interval
from inventory.land.ledger.moves import BY_STOCK, NO_ROW, How, Move
from inventory.land.ledger.territory import Territory
from inventory.land.series import CLOSING, OPENING
from inventory.reference.vocabulary import AGE_GROUPS, MATURE_AGE_GROUPS, YOUNGEST_AGE_GROUPS

# Age group × class.
_MAY_BE_FELLED = np.outer(np.ones(len(AGE_GROUPS), bool), flags_of(MANAGED_CLASSES))
_IS_MATURE = np.isin(AGE_GROUPS, MATURE_AGE_GROUPS)[:, None]
# What the youngest stands of 4.A.2 gain was planted, and did not regrow.
_REGROWS = np.outer(np.isin(AGE_GROUPS, YOUNGEST_AGE_GROUPS), flags_of(OLD_FOREST))


class StatedLosses(NamedTuple):
    """The stocked area that a territory is stated to have lost between two registers.

    It comes from the change in standing burns and cutovers, which is net of regrowth. Where that is not given, it comes
    from the yearly areas, which `are_gross`. `regrown_ha` is what the standing areas fell by.
    """

    felled_ha: float
    killed_ha: float
    regrown_ha: float
    are_gross: bool


def move_as_stated(interval: Interval, move: Move) -> None:
    """A stated move is of the cells whose areas show it. A class's mean serves only for what they do not show."""
    cells_ha = _cells_that_show(interval, move)
    no_cells = np.zeros(cells_ha.shape)
    not_shown_ha = move.area_ha - cells_ha.sum()
    mix = no_cells if move.origin == OUTSIDE else interval.mean_mix(move.origin)
    if not mix.any() and move.destination != OUTSIDE:
        mix = interval.mean_mix(move.destination)
    if not mix.any():  # the land only passed through a class that neither register has
        mix = interval.area_ha.sum(axis=(0, -1)) / interval.area_ha.sum()
    cells_ha += not_shown_ha * mix
    interval.carry(move, cells_ha)


def _cells_that_show(interval: Interval, move: Move) -> Array:
    """One cell that changed by just the move's area. Else those that show both of its ends, and then one end."""
    with_outside = ((0, 0), (0, 0), (0, 1))
    unexplained_ha, is_still = (
        np.pad(interval.unexplained_ha, with_outside),
        np.pad(interval.is_still, with_outside),
    )
    lost_ha, gained_ha = -unexplained_ha[..., move.origin], unexplained_ha[..., move.destination]
    at_both_ends = np.minimum(lost_ha, gained_ha).clip(min=0)
    one_cell_ha = exactly(
        move.area_ha, np.maximum(lost_ha, gained_ha) if move.crosses_boundary else at_both_ends
    )
    if one_cell_ha.any():
        return one_cell_ha
    only_lost = losses_beyond_ageing(at_both_ends - lost_ha, is_still[..., move.origin])
    only_gained = gains_beyond_ageing(gained_ha - at_both_ends, is_still[..., move.destination])
    return take(move.area_ha, at_both_ends, only_lost, only_gained)


def move_whole_enterprise(interval: Interval, stated: list[Move]) -> None:
    """An enterprise that enters or leaves the register takes all that it has along."""
    planted_classes = {move.destination for move in stated if move.is_planting}
    exchanged_classes = {
        min(move.origin, move.destination) for move in stated if move.is_exchanged_plantation
    }
    row = stated[0].row if stated else NO_ROW
    for end in (OPENING, CLOSING):
        for land_class in range(CLASS_COUNT):
            if not interval.holds_anything[end, ..., land_class].any():
                continue
            cells_ha = interval.area_ha[end, ..., land_class]
            origin, destination = (land_class, OUTSIDE) if end == OPENING else (OUTSIDE, land_class)
            move = Move(origin, destination, float(cells_ha.sum()), How.STATED, row=row)
            weights = interval.no_weights()
            weights[:, end, ..., land_class] = 1
            if end == OPENING or land_class not in planted_classes:
                stock_m3 = float((weights[BY_STOCK] * interval.stock_m3).sum())
                move = move._replace(
                    stock_m3=stock_m3, is_exchanged_plantation=land_class in exchanged_classes
                )
            interval.carry(move, cells_ha, weights)


def explain_by_losses(territory: Territory, losses: StatedLosses, most_regrown_ha: float) -> float:
    """Stated losses fall first on the parcels that lost area, and are net of regrowth.

    Beside yearly areas, the youngest stands' gain is regrowth up to `most_regrown_ha`.
    Returns the hectares that no parcel shows, as land that joined may have taken their place.
    """
    unseen_felled_ha = _explain_lost_area(territory, losses.felled_ha, is_felling=True)
    unseen_killed_ha = _explain_lost_area(territory, losses.killed_ha, is_felling=False)

    youngest_gains_ha = territory.gains_ha * _REGROWS
    regrown_ha = take(losses.regrown_ha, youngest_gains_ha)
    territory.explain(regrown_ha)
    youngest_gains_ha -= regrown_ha
    if losses.are_gross:
        territory.explain(take(min(most_regrown_ha, youngest_gains_ha.sum()), youngest_gains_ha))
    else:
        _explain_by_turnover(territory, youngest_gains_ha)

    unseen_felled_ha = _hide_in_gains(territory, unseen_felled_ha, _MAY_BE_FELLED & ~_REGROWS)
    unseen_killed_ha = _hide_in_gains(territory, unseen_killed_ha, ~_REGROWS)
    return unseen_felled_ha + unseen_killed_ha


def _losses_by_cause(territory: Territory) -> tuple[Array, Array]:
    """The unexplained losses that no other class gained in the same cell, and those that one did."""
    lost_ha = territory.losses_ha
    perhaps_moved_ha = np.minimum(lost_ha, in_other_classes(territory.gains_ha))
    return lost_ha - perhaps_moved_ha, perhaps_moved_ha


def _explain_lost_area(territory: Territory, stated_ha: float, is_felling: bool) -> float:
    """Fellings fall on managed land, and first on its mature stands. Returns the hectares that are left."""
    if stated_ha <= 0:
        return 0
    may_be_lost = _MAY_BE_FELLED & _IS_MATURE if is_felling else True
    one_parcel_ha = exactly(stated_ha, -territory.unexplained_ha * may_be_lost)
    vanished_ha, perhaps_moved_ha = _losses_by_cause(territory)
    # A parcel that lost just this area may only have aged, if others show the whole loss.
    if one_parcel_ha.any() and (vanished_ha + perhaps_moved_ha).sum() < stated_ha:
        lost_ha = one_parcel_ha
    elif is_felling:
        vanished_ha, perhaps_moved_ha = vanished_ha * _MAY_BE_FELLED, perhaps_moved_ha * _MAY_BE_FELLED
        lost_ha = take(stated_ha, vanished_ha * _IS_MATURE, vanished_ha * ~_IS_MATURE, perhaps_moved_ha)
    else:
        lost_ha = take(stated_ha, vanished_ha, perhaps_moved_ha)
    territory.explain(-lost_ha)
    return float(stated_ha - lost_ha.sum())


def _explain_by_turnover(territory: Territory, youngest_gains_ha: Array) -> None:
    """Standing areas stay the same if as much regrows as is lost. So further losses beside young gains are both."""
    vanished_ha, _ = _losses_by_cause(territory)
    turnover_ha = min(vanished_ha.sum(), youngest_gains_ha.sum())
    territory.explain(take(turnover_ha, youngest_gains_ha) - take(turnover_ha, vanished_ha))


def _hide_in_gains(territory: Territory, unseen_ha: float, may_be_lost: Array) -> float:
    """A parcel that gained area despite a stated loss gained that much more. Returns the hectares that are left."""
    gains_ha = territory.gains_ha * may_be_lost
    if unseen_ha <= 0 or not gains_ha.any():
        return max(unseen_ha, 0)
    territory.explain(-unseen_ha * gains_ha / gains_ha.sum())
    return 0
