"""Step 2: what the strata show. A move between classes is inferred only where both of its ends show it."""

import numpy as np

from inventory.arrays import Array, ratio
from inventory.land.classes import CONVERTED_CLASSES, MANAGED_CLASSES, REMAINING_CLASS, UNMANAGED_CLASS
from inventory.land.ledger.evidence import SAME_AREA, take
from inventory.land.ledger.interval import Interval
from inventory.land.ledger.moves import How, Move
from inventory.land.series import OPENING
from inventory.reference.vocabulary import AGE_GROUPS, NO_AGE

# Stands of unknown age are the last to be taken for the oldest.
_OLDEST_FIRST = [AGE_GROUPS.index(group) for group in (*reversed(AGE_GROUPS[:-1]), NO_AGE)]
# Beside a larger stated move, a further one must make up this share of all that the two classes' cells changed by.
_STANDS_OUT = 0.5
_MOST_CELLS = 0.5


def is_still_forest(interval: Interval, stated: list[Move]) -> bool:
    """Whether classes changed although no species and age group did, in area or in stock."""
    return _only_labels_changed(interval, stated) and bool(interval.cells_that_keep(interval.stock_m3).all())


def _only_labels_changed(interval: Interval, stated: list[Move]) -> bool:
    if any(move.crosses_boundary for move in stated):
        return False
    return bool(interval.change_ha.any() and interval.cells_that_keep(interval.area_ha).all())


def relabel_still_forest(interval: Interval, stated: list[Move]) -> None:
    """No class has a flux, whatever the transfers say of the stock."""
    stated_moves = {(move.origin, move.destination): move for move in stated}
    changed = np.flatnonzero(interval.change_ha.any(axis=(0, 1))).tolist()
    pairs = [(giver, receiver) for giver in changed for receiver in changed if giver != receiver]
    for giver, receiver in sorted(pairs, key=lambda pair: pair not in stated_moves):
        cells_ha = _lost_by_one_and_gained_by_other(interval, giver, receiver)
        if cells_ha.any():
            inferred = Move(giver, receiver, 0, How.RELABELLED)
            move = stated_moves.get((giver, receiver), inferred)
            interval.relabel(move._replace(area_ha=float(cells_ha.sum())), cells_ha)
    interval.shares_change |= interval.holds_anything.any(axis=0)


def relabel_newly_marked_land(interval: Interval, stated: list[Move]) -> None:
    """For a link whose closing register alone marks 4.A.2: that land stood under 4.A.1 before."""
    for converted in CONVERTED_CLASSES:
        if not any(converted in (move.origin, move.destination) for move in stated):
            _relabel(interval, REMAINING_CLASS, converted)


def relabel_where_cells_keep_their_areas(
    interval: Interval, stated: list[Move], stated_losses_ha: list[float]
) -> None:
    """Land then passed to or from unmanaged land, even if the classes' totals do not show it.

    Where stands age, a cell may keep its area by chance. So it must keep its stock too, or most cells their areas.
    """
    keeps_area = interval.cells_that_keep(interval.area_ha)
    is_filled = interval.holds_anything.any(axis=(0, -1))
    most_keep_theirs = keeps_area[is_filled].mean() > _MOST_CELLS
    is_relabelled = keeps_area & (interval.cells_that_keep(interval.stock_m3) | most_keep_theirs)
    if not (is_relabelled & is_filled).any():
        return
    if not _only_labels_changed(interval, stated):  # what is stated comes first, and so does ageing
        is_relabelled &= (interval.gains_ha + interval.losses_ha).any(axis=-1)
        changed_ha = np.abs(interval.unexplained_ha).max(axis=-1)
        for area_ha in (*stated_losses_ha, *(move.area_ha for move in stated if move.crosses_boundary)):
            is_relabelled &= ~np.isclose(changed_ha, area_ha, rtol=SAME_AREA)
    # No move into 4.A.2 is inferred beside other changes.
    for managed in MANAGED_CLASSES if keeps_area.all() else (REMAINING_CLASS,):
        _relabel(interval, UNMANAGED_CLASS, managed, is_relabelled)
        _relabel(interval, managed, UNMANAGED_CLASS, is_relabelled)


def _relabel(interval: Interval, giver: int, receiver: int, in_cells: Array | bool = True) -> None:
    cells_ha = _lost_by_one_and_gained_by_other(interval, giver, receiver) * in_cells
    if cells_ha.any():
        interval.relabel(Move(giver, receiver, float(cells_ha.sum()), How.RELABELLED), cells_ha)


def _lost_by_one_and_gained_by_other(interval: Interval, giver: int, receiver: int) -> Array:
    unexplained_ha = interval.unexplained_ha
    cells_ha: Array = np.minimum(-unexplained_ha[..., giver], unexplained_ha[..., receiver]).clip(min=0)
    return cells_ha


def infer_from_opposite_totals(interval: Interval, stated: list[Move]) -> None:
    """If unmanaged land and 4.A.1 go in opposite directions, land moved in the cells that do the same."""
    unexplained_ha = interval.unexplained_ha
    totals_ha = unexplained_ha.sum(axis=(0, 1))
    for giver, receiver in ((UNMANAGED_CLASS, REMAINING_CLASS), (REMAINING_CLASS, UNMANAGED_CLASS)):
        if min(-totals_ha[giver], totals_ha[receiver]) <= interval.noise_ha:
            continue
        lost_ha = interval.losses_ha[..., giver]
        cells_ha = np.minimum(lost_ha, unexplained_ha[..., receiver]).clip(min=0)
        move = Move(giver, receiver, float(cells_ha.sum()), How.OPPOSITE)
        if cells_ha.any() and not _is_noise_beside_stated(move, unexplained_ha, stated):
            interval.relabel(move, cells_ha)


def _is_noise_beside_stated(move: Move, unexplained_ha: Array, stated: list[Move]) -> bool:
    """Fires and regrowth alone send two classes in opposite directions in many a year.

    A user who states the moves between them is believed, unless the remainder is the larger, or stands out.
    """
    ends = {move.origin, move.destination}
    stated_ha = sum(other.area_ha for other in stated if {other.origin, other.destination} == ends)
    changed_ha = np.abs(unexplained_ha[..., list(ends)]).sum() / len(ends)
    return bool(move.area_ha <= stated_ha and move.area_ha < _STANDS_OUT * changed_ha)


def pass_on_grown_up_land(interval: Interval) -> None:
    """What a species of 4.A.2 loses went to 4.A.1, as far as that gains it at the same age or the next."""
    for converted in _converted_classes_of(interval):
        lost_ha = interval.losses_ha[..., converted].sum(axis=1)
        gains_ha = interval.gains_ha[..., REMAINING_CLASS]
        gained_ha = (gains_ha * _may_have_reached(interval, converted)).sum(axis=1)
        _pass_on_oldest_first(interval, converted, np.minimum(lost_ha, gained_ha))


def pass_on_by_totals(interval: Interval) -> None:
    """What 4.A.2 still loses went to 4.A.1, as far as its total gains. The rest is a loss of 4.A.2."""
    for converted in _converted_classes_of(interval):
        by_species_ha = interval.unexplained_ha.sum(axis=1)
        totals_ha = by_species_ha.sum(axis=0)
        passed_ha = min(-totals_ha[converted], totals_ha[REMAINING_CLASS])
        if passed_ha > interval.noise_ha:
            lost_ha = (-by_species_ha[:, converted]).clip(min=0)
            _pass_on_oldest_first(interval, converted, take(passed_ha, lost_ha))


def _converted_classes_of(interval: Interval) -> list[int]:
    return [converted for converted in CONVERTED_CLASSES if interval.area_ha[OPENING, ..., converted].any()]


def _may_have_reached(interval: Interval, converted: int) -> Array:
    """The cells that a class's stands were in at the opening, and the next older group of each."""
    was_in = interval.area_ha[OPENING, ..., converted] > 0
    reached = was_in.copy()
    # Merged groups stand between the full ones, so the next group is up to two places on.
    for places in (1, 2):
        reached[:, places:] |= was_in[:, :-places]
    flags: Array = reached
    return flags


def _pass_on_oldest_first(interval: Interval, converted: int, by_species_ha: Array) -> None:
    if by_species_ha.sum() <= interval.noise_ha:
        return
    opening_ha = interval.area_ha[OPENING, ..., converted]
    cells_ha = np.zeros(opening_ha.shape)
    for age_group in _OLDEST_FIRST:
        cells_ha[:, age_group] = np.minimum(by_species_ha - cells_ha.sum(axis=1), opening_ha[:, age_group])
    weights = interval.no_weights()
    weights[:, OPENING, ..., converted] = ratio(cells_ha, opening_ha)
    interval.carry(Move(converted, REMAINING_CLASS, float(cells_ha.sum()), How.GROWN_UP), cells_ha, weights)
