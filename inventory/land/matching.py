"""Infers reorganisations between two registers of a region: where the area matches and the stock does not jump."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.reference import Reference

# An enterprise that stays joins a reorganisation only if its change is at least this share of the land moved.
_SMALLEST_SHARE_OF_MOVED_LAND = 0.1
# A gap that shrinks to this share of itself is closed, and one below this share of the land is rounding.
_CLOSED, _ROUNDING = 0.01, 1e-6
_YEARS_OF_A_JUMP = 5


class Tolerances(NamedTuple):
    """As shares."""

    area_match: float
    area_jump: float
    stock_jump: float

    @classmethod
    def of(cls, reference: Reference) -> "Tolerances":
        keys = ("reorganisation_match_pct", "area_jump_pct", "stock_jump_pct")
        return cls(*(reference.assumed(key) / 100 for key in keys))

    def match(self, one_ha: Any, other_ha: Any) -> Any:
        return np.abs(one_ha - other_ha) <= self.area_match * np.maximum(np.abs(one_ha), np.abs(other_ha))


class Step:
    """Arrays are (before, after) × enterprise. `land_change_ha` is NaN where a whole area is not known."""

    def __init__(
        self,
        present: Array,
        area_ha: Array,
        stock_m3: Array,
        land_change_ha: Array,
        years: int,
        tolerances: Tolerances,
    ) -> None:
        self.stock_m3, self.years, self.tolerances = stock_m3, years, tolerances
        self.change_ha, self.land_change_ha = area_ha[1] - area_ha[0], np.nan_to_num(land_change_ha)
        # These two shrink as enterprises are pooled. One whose whole area is unchanged gave and took nothing.
        self.moves: Array = present[0] ^ present[1]
        self.stays: Array = present[0] & present[1] & (land_change_ha != 0)
        self.jumps: Array = np.abs(self.change_ha) > tolerances.area_jump * area_ha[0]

    def pools(self) -> Iterator[Array]:
        """Each group of enterprises that covers the same land before and after."""
        rules = (self._renamed, self._all_together, self._one_by_one, self._exchanged_whole_area)
        while self.moves.any() or (self.stays & (self.jumps | (self.land_change_ha != 0))).sum() > 1:
            members = next((own for rule in rules for own in rule() if self._stock_carries_over(own)), None)
            if members is None:
                return
            yield members
            self.moves, self.stays = self.moves & ~members, self.stays & ~members

    def _only(self, *enterprises: Any) -> Array:
        return np.isin(np.arange(len(self.moves)), enterprises)

    def _renamed(self) -> Iterator[Array]:
        """One vanishes and one appears, and their areas agree at least as well as those of all that moved."""
        gone, new = (np.flatnonzero(self.moves & (sign * self.change_ha > 0)) for sign in (-1, 1))
        gaps = np.abs(self.change_ha[gone, None] + self.change_ha[new])
        whole_gap = abs(self.change_ha[self.moves | (self.stays & self.jumps)].sum())
        for one, other in zip(
            *np.unravel_index(np.argsort(gaps, axis=None)[: len(gone)], gaps.shape), strict=True
        ):
            size = self.change_ha[new[other]]
            if gaps[one, other] <= max(min(whole_gap, _CLOSED * size), _ROUNDING * size):
                yield self._only(gone[one], new[other])

    def _all_together(self) -> Iterator[Array]:
        """All that vanished, appeared or jumped, less any one that merely did not report."""
        drifts = self.stays & (self.change_ha != 0) & self.moves.any()
        for members in (self.moves | (self.stays & self.jumps), self.moves):
            gap = self.change_ha[members].sum()
            for absent in np.flatnonzero(self.moves & (np.abs(gap - self.change_ha) < _CLOSED * abs(gap))):
                yield from self._balanced(members & ~self._only(absent))
            yield from self._balanced(members)
        yield from self._balanced(self.moves | drifts)

    def _one_by_one(self) -> Iterator[Array]:
        """One that vanished or appeared, with those that took or gave its land, among other changes."""
        for one in np.flatnonzero(self.moves):
            is_opposite = self.change_ha * self.change_ha[one] < 0
            yield from self._balanced(self._only(one), (self.moves | self.stays) & is_opposite)

    def _exchanged_whole_area(self) -> Iterator[Array]:
        """What some gained in whole area, stocked or not, others lost."""
        change = self.land_change_ha * self.stays
        if change.any() and self.tolerances.match(change.clip(min=0).sum(), -change.clip(max=0).sum()):
            yield change != 0
        for one in np.flatnonzero(change > 0):
            other = np.abs(change + change[one]).argmin()
            if change[other] < 0 and self.tolerances.match(change[one], -change[other]):
                yield self._only(one, other)

    def _moved(self, members: Array) -> Array:
        """Sizes are measured on those that vanish or appear, so that a lost one cannot hide in larger exchanges."""
        moved: Array = members & self.moves if (members & self.moves).any() else members
        return moved

    def _balanced(self, members: Array, candidates: Array | None = None) -> Iterator[Array]:
        """The members, with any candidates that took or gave the difference, if their areas then match."""
        members, change = members.copy(), self.change_ha
        own = change[self._moved(members)]
        moved_ha = max(own.clip(min=0).sum(), -own.clip(max=0).sum())
        allowed_ha = self.tolerances.area_match * moved_ha
        while abs(gap := change[members].sum()) > _ROUNDING * moved_ha:
            is_large = np.abs(change) >= min(abs(gap) * 0.9, _SMALLEST_SHARE_OF_MOVED_LAND * moved_ha)
            others = np.flatnonzero((self.stays if candidates is None else candidates) & ~members & is_large)
            left = np.abs(gap + change[others])
            # Within the allowance, only an enterprise that closes the gap almost exactly is part of the move.
            if not len(others) or left.min() >= abs(gap) * (_CLOSED if abs(gap) <= allowed_ha else 1):
                break
            members[others[left.argmin()]] = True
        if moved_ha > 0 and abs(gap) <= allowed_ha and members.sum() > 1:
            yield members

    def _stock_carries_over(self, members: Array) -> bool:
        """Enterprises that only happen to have a like area differ in stock. Those that stay may grow meanwhile."""
        if not (members & self.moves).any():
            return True
        moved_m3 = self.stock_m3[:, members & self.moves].sum(axis=1).max()
        staying_m3 = self.stock_m3[0, members & ~self.moves].sum()
        allowed_m3 = self.tolerances.stock_jump * (
            moved_m3 * max(1, self.years / _YEARS_OF_A_JUMP) + staying_m3 * self.years / _YEARS_OF_A_JUMP
        )
        before, after = self.stock_m3[:, members].sum(axis=1)
        return bool(abs(after - before) <= allowed_m3)
