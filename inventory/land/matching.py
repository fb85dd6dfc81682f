"""Infers reorganisations between two years of a region: where the area matches and the stock does not jump."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.reference import Reference

# An enterprise that stays joins a reorganisation only if its change is at least this share of the land moved,
_SMALLEST_SHARE_OF_MOVED_LAND = 0.1
# or this share of the gap that is left between the areas before and after.
_SMALLEST_SHARE_OF_GAP = 0.9
# A gap that shrinks to this share of itself is closed.
_CLOSED_SHARE = 0.01
# A gap below this share of the land is rounding.
_ROUNDING_SHARE = 1e-6
# The years for which the tolerance of a jump in stock is meant. A longer interval is allowed more.
_YEARS_OF_A_JUMP = 5


class Tolerances(NamedTuple):
    """Shares: within which two areas match, and beyond which an area or a stock has jumped."""

    area_match: float
    area_jump: float
    stock_jump: float

    @classmethod
    def of(cls, reference: Reference) -> "Tolerances":
        return cls(
            area_match=reference.assumed("reorganisation_match_pct") / 100,
            area_jump=reference.assumed("area_jump_pct") / 100,
            stock_jump=reference.assumed("stock_jump_pct") / 100,
        )

    def match(self, first_ha: Array | float, second_ha: Array | float) -> Array:
        """Whether two areas differ by no more than `area_match` of the larger."""
        larger_ha = np.maximum(np.abs(first_ha), np.abs(second_ha))
        matches: Array = np.abs(first_ha - second_ha) <= self.area_match * larger_ha
        return matches


class Holdings(NamedTuple):
    """What each enterprise of a region holds in one year. One that is not present holds nothing."""

    is_present: Array
    area_ha: Array
    stock_m3: Array


class Matcher:
    """Finds the pools of enterprises that cover the same land in two years of one region.

    Every array has an entry for each of the region's enterprises, and a pool's `members` are flags.
    `whole_area_change_ha` is of all land, stocked or not, and NaN where that is not known.
    """

    def __init__(
        self,
        before: Holdings,
        after: Holdings,
        whole_area_change_ha: Array,
        years: int,
        tolerances: Tolerances,
    ) -> None:
        self.years = years
        self.tolerances = tolerances
        self.stock_m3 = np.array([before.stock_m3, after.stock_m3])  # (before, after) × enterprise
        self.change_ha: Array = after.area_ha - before.area_ha
        self.whole_area_change_ha: Array = np.nan_to_num(whole_area_change_ha)
        self.jumps: Array = np.abs(self.change_ha) > tolerances.area_jump * before.area_ha
        # These two shrink as enterprises are pooled. One whose whole area is unchanged gave and took nothing.
        self.comes_or_goes: Array = before.is_present ^ after.is_present
        self.stays: Array = before.is_present & after.is_present & (whole_area_change_ha != 0)

    def pools(self) -> Iterator[Array]:
        """Yields the members of each pool. No enterprise is in two."""
        while self._has_changes_to_match():
            members = self._next_pool()
            if members is None:
                return
            yield members
            self.comes_or_goes = self.comes_or_goes & ~members
            self.stays = self.stays & ~members

    def _has_changes_to_match(self) -> bool:
        may_have_exchanged = self.stays & (self.jumps | (self.whole_area_change_ha != 0))
        return bool(self.comes_or_goes.any() or may_have_exchanged.sum() > 1)

    def _next_pool(self) -> Array | None:
        """The first pool that a rule proposes by its area, and that its stock bears out."""
        for rule in (self._renamed, self._all_together, self._one_by_one, self._exchanged_whole_area):
            for members in rule():
                if self._stock_carries_over(members):
                    return members
        return None

    def _flags_for(self, *enterprises: np.intp) -> Array:
        return np.isin(np.arange(len(self.change_ha)), enterprises)

    def _comes_goes_or_jumps(self) -> Array:
        flags: Array = self.comes_or_goes | (self.stays & self.jumps)
        return flags

    def _renamed(self) -> Iterator[Array]:
        """One vanishes and one appears, and their areas agree at least as well as those of all that changed."""
        vanished = np.flatnonzero(self.comes_or_goes & (self.change_ha < 0))
        appeared = np.flatnonzero(self.comes_or_goes & (self.change_ha > 0))
        gaps_ha = np.abs(self.change_ha[vanished, None] + self.change_ha[appeared])  # vanished × appeared
        gap_of_all_ha = abs(self.change_ha[self._comes_goes_or_jumps()].sum())
        closest_pairs = np.argsort(gaps_ha, axis=None)[: len(vanished)]
        for old, new in zip(*np.unravel_index(closest_pairs, gaps_ha.shape), strict=True):
            area_ha = self.change_ha[appeared[new]]
            allowed_ha = max(min(gap_of_all_ha, _CLOSED_SHARE * area_ha), _ROUNDING_SHARE * area_ha)
            if gaps_ha[old, new] <= allowed_ha:
                yield self._flags_for(vanished[old], appeared[new])

    def _all_together(self) -> Iterator[Array]:
        """All that vanished, appeared or jumped, less any one that merely did not report."""
        for members in (self._comes_goes_or_jumps(), self.comes_or_goes):
            gap_ha = self.change_ha[members].sum()
            is_the_whole_gap = np.abs(gap_ha - self.change_ha) < _CLOSED_SHARE * abs(gap_ha)
            for absent in np.flatnonzero(self.comes_or_goes & is_the_whole_gap):
                yield from self._if_balanced(members & ~self._flags_for(absent), candidates=self.stays)
            yield from self._if_balanced(members, candidates=self.stays)
        if self.comes_or_goes.any():
            # The land may have been spread over many neighbours, none of which jumps.
            changes_at_all = self.stays & (self.change_ha != 0)
            yield from self._if_balanced(self.comes_or_goes | changes_at_all, candidates=self.stays)

    def _one_by_one(self) -> Iterator[Array]:
        """One that vanished or appeared, with those that took or gave its land, among other changes."""
        for enterprise in np.flatnonzero(self.comes_or_goes):
            is_opposite = self.change_ha * self.change_ha[enterprise] < 0
            candidates = (self.comes_or_goes | self.stays) & is_opposite
            yield from self._if_balanced(self._flags_for(enterprise), candidates)

    def _exchanged_whole_area(self) -> Iterator[Array]:
        """What some gained in whole area, stocked or not, others lost: all of them together, or else in pairs."""
        change_ha = np.where(self.stays, self.whole_area_change_ha, 0)
        if change_ha.any() and self.tolerances.match(_gained_ha(change_ha), _lost_ha(change_ha)):
            yield change_ha != 0
        for taker in np.flatnonzero(change_ha > 0):
            giver = np.abs(change_ha + change_ha[taker]).argmin()
            if change_ha[giver] < 0 and self.tolerances.match(change_ha[taker], -change_ha[giver]):
                yield self._flags_for(taker, giver)

    def _moved_ha(self, members: Array) -> float:
        """The land that changes hands in a pool.

        It is measured on the members that vanish or appear, so that a lost one cannot hide in larger exchanges.
        """
        measured = members & self.comes_or_goes
        if not measured.any():
            measured = members
        return max(_gained_ha(self.change_ha[measured]), _lost_ha(self.change_ha[measured]))

    def _if_balanced(self, members: Array, candidates: Array) -> Iterator[Array]:
        """Yields the members, with any candidates that took or gave the difference, if their areas then match."""
        members = members.copy()
        moved_ha = self._moved_ha(members)
        allowed_ha = self.tolerances.area_match * moved_ha
        gap_ha = self.change_ha[members].sum()
        while abs(gap_ha) > _ROUNDING_SHARE * moved_ha:
            joiner = self._best_to_close(gap_ha, candidates & ~members, moved_ha)
            if joiner is None:
                break
            members[joiner] = True
            gap_ha = self.change_ha[members].sum()
        if moved_ha > 0 and abs(gap_ha) <= allowed_ha and members.sum() > 1:
            yield members

    def _best_to_close(self, gap_ha: float, candidates: Array, moved_ha: float) -> int | None:
        """The candidate whose change leaves the smallest gap, or None if none narrows it enough."""
        smallest_change_ha = min(
            _SMALLEST_SHARE_OF_GAP * abs(gap_ha), _SMALLEST_SHARE_OF_MOVED_LAND * moved_ha
        )
        enterprises = np.flatnonzero(candidates & (np.abs(self.change_ha) >= smallest_change_ha))
        if not len(enterprises):
            return None
        gaps_left_ha = np.abs(gap_ha + self.change_ha[enterprises])
        # Where the areas match already, only an enterprise that closes the gap almost exactly is part of the move.
        matches_already = abs(gap_ha) <= self.tolerances.area_match * moved_ha
        gap_to_beat_ha = _CLOSED_SHARE * abs(gap_ha) if matches_already else abs(gap_ha)
        if gaps_left_ha.min() >= gap_to_beat_ha:
            return None
        return int(enterprises[gaps_left_ha.argmin()])

    def _stock_carries_over(self, members: Array) -> bool:
        """Enterprises that only happen to have a like area differ in stock. Those that stay may grow meanwhile."""
        if not (members & self.comes_or_goes).any():
            return True
        moved_m3 = self.stock_m3[:, members & self.comes_or_goes].sum(axis=1).max()
        staying_m3 = self.stock_m3[0, members & ~self.comes_or_goes].sum()
        allowed_m3 = self.tolerances.stock_jump * (
            moved_m3 * max(1, self.years / _YEARS_OF_A_JUMP) + staying_m3 * self.years / _YEARS_OF_A_JUMP
        )
        before_m3, after_m3 = self.stock_m3[:, members].sum(axis=1)
        return bool(abs(after_m3 - before_m3) <= allowed_m3)


def _gained_ha(change_ha: Array) -> float:
    return float(change_ha.clip(min=0).sum())


def _lost_ha(change_ha: Array) -> float:
    return float(-change_ha.clip(max=0).sum())
