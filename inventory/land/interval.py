"""The moves of land between classes in one link, and what they carry.

A move takes a weighted sum of strata from one class's change and gives it to another's. The weights are all that is
kept, so the same moves serve every pool.
"""

from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, ratio
from inventory.land.classes import CONVERTED_CLASSES, OUTSIDE, REMAINING_CLASS, UNMANAGED_CLASS
from inventory.land.series import CLOSING, OPENING
from inventory.reference.vocabulary import AGE_GROUPS, NO_AGE

UNITS = ("ha", "m3")
# How a move is known. Those after the first are inferred.
STATED, RELABELLED, GROWN_UP, OPPOSITE, BY_SHARE, BOUNDARY = (
    "stated", "relabelled", "grown_up", "opposite", "by_share", "boundary",
)  # fmt: skip
_NOISE = 1e-9
# Stands of unknown age are the last to be taken for the oldest.
_AGE_RANK = np.where(np.array(AGE_GROUPS) == NO_AGE, -1, np.arange(len(AGE_GROUPS)))


class Move(NamedTuple):
    origin: int
    destination: int
    area_ha: float
    how: str
    stock_m3: float = np.nan
    row: int = -1  # of the transfers table
    is_at_mean: bool = False  # no stock was stated, so it carries the mean of a class


class Interval:
    """`area_ha` and `stock_m3` are end × cell × class, where a cell is a species and age group.

    `weights` is unit × class × end × cell × class: what to add to a class's change of something that goes by that unit.
    """

    def __init__(self, area_ha: Array, stock_m3: Array, age_group: Array, area_match: float) -> None:
        self.area_ha, self.stock_m3, self.age_group, self.area_match = (
            area_ha,
            stock_m3,
            age_group,
            area_match,
        )
        self.weights = np.zeros((len(UNITS), OUTSIDE + 1, *area_ha.shape))
        self.moves: list[Move] = []
        self.noise_ha = _NOISE * area_ha.sum()
        self.change_ha = area_ha[CLOSING] - area_ha[OPENING]
        self.change_ha[np.abs(self.change_ha) <= self.noise_ha] = 0
        self.rest_ha = np.append(self.change_ha.sum(axis=0), 0)
        # What the register itself shows to have moved, and the change that is left: cell × class (× class).
        self._seen_ha = np.zeros((len(age_group), OUTSIDE, OUTSIDE))
        self._unseen_ha = self.change_ha.copy()

    def settle(self, stated: list[Move], gains_categories: bool) -> None:
        """`gains_categories` says that only the closing register tells converted land from the rest."""
        pairs = {(move.origin, move.destination) for move in stated}
        is_closed = not any(OUTSIDE in pair for pair in pairs)
        keeps_areas = is_closed and self.change_ha.any() and self._is_kept(self.area_ha)
        if keeps_areas and self._is_kept(self.stock_m3):
            self._relabel_a_still_forest(pairs)
            return
        for move in stated:
            self._transfer(move)
        for converted in CONVERTED_CLASSES:
            if gains_categories and not any(converted in pair for pair in pairs):
                self._see(REMAINING_CLASS, converted, RELABELLED)
        for managed in (REMAINING_CLASS, *CONVERTED_CLASSES) if keeps_areas and not stated else ():
            self._see(UNMANAGED_CLASS, managed, RELABELLED)
            self._see(managed, UNMANAGED_CLASS, RELABELLED)
        for converted in CONVERTED_CLASSES:
            if not any(origin == converted for origin, _ in pairs):
                self._pass_on_what_converted_land_loses(converted)
        if not pairs & {(UNMANAGED_CLASS, REMAINING_CLASS), (REMAINING_CLASS, UNMANAGED_CLASS)}:
            self._infer_from_opposite_totals()
        self._share_change_by_closing_area((self._seen_ha.sum(axis=1) + self._seen_ha.sum(axis=2)) > 0)

    def cross_whole(self, stated: list[Move]) -> None:
        """An enterprise that enters or leaves the register takes all that it has along."""
        planted = {move.destination for move in stated if _carries_nothing(move)}
        for end, own in zip(*np.nonzero((self.area_ha + self.stock_m3).sum(axis=1)), strict=True):
            pair = (int(own), OUTSIDE) if end == OPENING else (OUTSIDE, int(own))
            parcels = self._parcels(end, own, np.ones(len(self.age_group))) * (own not in planted)
            move = Move(*pair, self.area_ha[end, :, own].sum(), STATED, row=stated[0].row if stated else -1)
            self._carry(move, parcels, parcels)

    def _is_kept(self, amounts: Array) -> bool:
        """Whether every cell has the same amount at both ends, over all classes."""
        totals = amounts.sum(axis=2)
        return bool((np.abs(totals[CLOSING] - totals[OPENING]) <= _NOISE * totals.sum()).all())

    def _parcels(self, end: int, land_class: int, per_cell: Array) -> Array:
        weights = np.zeros(self.area_ha.shape)
        weights[end, :, land_class] = per_cell
        return weights

    def _carry(self, move: Move, by_area: Array | float, by_stock: Array | float) -> None:
        self.moves.append(move)
        for land_class, sign in ((move.origin, 1), (move.destination, -1)):
            self.rest_ha[land_class] += sign * move.area_ha
            for unit, weights in enumerate((by_area, by_stock)):
                self.weights[unit, land_class] += sign * weights
            if land_class != OUTSIDE:
                self._unseen_ha[:, land_class] += sign * (by_area * self.area_ha).sum(axis=(0, 2))

    def _transfer(self, move: Move) -> None:
        """Land moves at the giver's opening amount per hectare, or from outside at the receiver's."""
        if _carries_nothing(move):
            self._carry(move, 0, 0)
            return
        sources = [(OPENING, move.origin), (OPENING, move.destination), (CLOSING, move.destination)]
        sources += [(CLOSING, move.origin)]
        means = [
            self._parcels(end, own, np.ones(len(self.age_group))) for end, own in sources if own != OUTSIDE
        ]
        if np.isnan(move.stock_m3):
            weights = _scaled_to(move.area_ha, self.area_ha, means)
            self._carry(move._replace(is_at_mean=True), weights, weights)
        else:
            mixes = [*self._strata_that_show(move), *means]
            self._carry(
                move,
                _scaled_to(move.area_ha, self.area_ha, mixes),
                _scaled_to(move.stock_m3, self.stock_m3, mixes),
            )

    def _strata_that_show(self, move: Move) -> list[Array]:
        """A stated stock is of the species and ages whose areas changed by as much as was moved, if any did."""
        change = np.pad(self.change_ha, ((0, 0), (0, 1)), constant_values=np.nan)
        shown_ha = np.fmin(-change[:, move.origin], change[:, move.destination]).clip(min=0)
        if abs(shown_ha.sum() - move.area_ha) > self.area_match * move.area_ha:
            return []
        end, own = (CLOSING, move.destination) if move.origin == OUTSIDE else (OPENING, move.origin)
        return [self._parcels(end, own, ratio(shown_ha, self.area_ha[end, :, own]))]

    def _pass_on_what_converted_land_loses(self, converted: int) -> None:
        """It goes to 4.A.1, and the oldest stands go first."""
        lost_ha, area = -self.rest_ha[converted], self.area_ha[OPENING, :, converted]
        if lost_ha > self.noise_ha:
            rank = _AGE_RANK[self.age_group]
            older_ha, alike_ha = (rank[:, None] < rank) @ area, (rank[:, None] == rank) @ area
            weights = self._parcels(OPENING, converted, ratio(lost_ha - older_ha, alike_ha).clip(0, 1))
            self._carry(Move(converted, REMAINING_CLASS, lost_ha, GROWN_UP), weights, weights)

    def _infer_from_opposite_totals(self) -> None:
        for giver, receiver in ((UNMANAGED_CLASS, REMAINING_CLASS), (REMAINING_CLASS, UNMANAGED_CLASS)):
            if min(-self.rest_ha[giver], self.rest_ha[receiver]) > self.noise_ha:
                self._see(giver, receiver, OPPOSITE)
                return

    def _see(self, giver: int, receiver: int, how: str) -> None:
        """In each cell that the one loses and the other gains, the smaller of the two amounts has moved."""
        moved_ha = np.minimum(-self._unseen_ha[:, giver], self._unseen_ha[:, receiver]).clip(min=0)
        if moved_ha.sum() > self.noise_ha:
            self._seen_ha[:, giver, receiver] += moved_ha
            self._unseen_ha[:, giver] += moved_ha
            self._unseen_ha[:, receiver] -= moved_ha
            self._carry(Move(giver, receiver, float(moved_ha.sum()), how), 0, 0)

    def _relabel_a_still_forest(self, stated: set[tuple[int, int]]) -> None:
        """Where no species and age group changed in area or stock, only the labels did, whatever the rules say."""
        changed = np.flatnonzero(self.change_ha.any(axis=0)).tolist()
        pairs = [(giver, receiver) for giver in changed for receiver in changed if giver != receiver]
        for pair in sorted(pairs, key=lambda pair: pair not in stated):
            self._see(*pair, STATED if pair in stated else RELABELLED)
        self._share_change_by_closing_area((self.area_ha + self.stock_m3).sum(axis=0) > 0)

    def _share_change_by_closing_area(self, takes_part: Array) -> None:
        """Area lost or gained beyond a move stays with its class, with what it holds. The rest is shared."""
        if not takes_part.any():
            return
        beyond = np.array([self._unseen_ha.clip(max=0), self._unseen_ha.clip(min=0)])
        own_change = np.array([-1, 1])[:, None, None] - ratio(beyond, self.area_ha)
        rests = self.weights[:, :OUTSIDE] + own_change * np.eye(OUTSIDE)[:, None, None]
        rests *= takes_part.T[:, None, :, None]
        closing = (self.area_ha[CLOSING] + _NOISE * self.stock_m3[CLOSING]) * takes_part
        shares = ratio(closing, closing.sum(axis=1, keepdims=True))
        self.weights[:, :OUTSIDE] += shares.T[:, None, :, None] * rests.sum(axis=1, keepdims=True) - rests


def _carries_nothing(move: Move) -> bool:
    """Land enters 4.A.2 with no living stock, unless one is stated."""
    enters = move.destination in CONVERTED_CLASSES and move.origin not in CONVERTED_CLASSES
    return enters and bool(np.isnan(move.stock_m3))


def _scaled_to(amount: float, amounts: Array, mixes: list[Array]) -> Array | float:
    """The first of the mixes of strata that holds anything, scaled to hold `amount`."""
    return next((mix * amount / held for mix in mixes if (held := (mix * amounts).sum()) > 0), 0.0)
