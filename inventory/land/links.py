"""Pairs each register with the next one of the same land, through gaps and reorganisations.

Registers are sorted by enterprise and year, so an enterprise's next register is `register + 1`.
"""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, connected
from inventory.land.matching import Holdings, Matcher, Tolerances
from inventory.land.succession import stated_reorganisations
from inventory.register.index import RegisterIndex

_NO_REGISTER = -1


@dataclass
class Reorganisation:
    """Two pools of registers that cover the same land before and after."""

    opening: list[int]
    closing: list[int]
    is_stated: bool = False


@dataclass
class Links:
    """Every link: the pairs of registers of single enterprises, and the reorganisations."""

    # The two registers of each link of a single enterprise.
    opening: Array
    closing: Array
    reorganisations: list[Reorganisation]
    # For each enterprise: a number that it shares with its predecessors and successors.
    lineage: Array
    # Registers that are not compared with their enterprise's next, as it took or gave land in an unknown amount.
    unexplained: list[int] = field(default_factory=list)
    # Registers inside a stated reorganisation's interval, of a year in which its other members have none.
    passed_over: list[int] = field(default_factory=list)


class _Pairs(NamedTuple):
    """Successive registers of single enterprises. Each array has an entry for each pair."""

    region: Array
    opening_year: Array
    closing_year: Array
    change_ha: Array
    may_have_moved_land: Array
    jumps: Array


class Linker:
    """Finds the links: first the stated reorganisations, then the inferred ones, then the pairs that are left.

    Its arrays have an entry for each register. `land_area_ha` is the whole area, stocked or not, or NaN.
    `is_explained` flags the registers after which a stated transfer accounts for the change of area.
    """

    def __init__(
        self, index: RegisterIndex, tolerances: Tolerances, land_area_ha: Array, is_explained: Array
    ) -> None:
        self.index = index
        self.tolerances = tolerances
        self.land_area_ha = land_area_ha
        self.is_explained = is_explained
        self.has_next = np.append(np.diff(index.enterprise) == 0, False)
        self.has_previous = np.roll(self.has_next, 1)
        # Whether a reorganisation already says what follows a register, and what precedes it.
        self.is_settled_forward = np.zeros(index.count, bool)
        self.is_settled_back = np.zeros(index.count, bool)
        self.reorganisations: list[Reorganisation] = []
        self.last_year_of_enterprise = np.zeros(len(index.enterprises), int)
        np.maximum.at(self.last_year_of_enterprise, index.enterprise, index.year)

    def links(self, succession: pd.DataFrame | None) -> Links:
        """Takes the succession table, if there is one, and returns every link."""
        passed_over = []
        for stated in stated_reorganisations(self.index, succession):
            self._record(Reorganisation(stated.opening, stated.closing, is_stated=True))
            self.is_settled_forward[stated.between] = True
            self.is_settled_back[stated.between] = True
            passed_over += stated.between

        for region in range(len(self.index.regions)):
            for before, after in pairwise(self._registers_by_year(region)):
                self._infer_reorganisations(before, after)

        is_next_settled_back = np.roll(self.is_settled_back, -1)
        opening = np.flatnonzero(self.has_next & ~self.is_settled_forward & ~is_next_settled_back)
        is_unexplained = self._took_or_gave_unmatched_land(opening)
        return Links(
            opening=opening[~is_unexplained],
            closing=opening[~is_unexplained] + 1,
            reorganisations=self.reorganisations,
            lineage=self._lineages(),
            unexplained=opening[is_unexplained].tolist(),
            passed_over=passed_over,
        )

    def _record(self, reorganisation: Reorganisation) -> None:
        self.reorganisations.append(reorganisation)
        self.is_settled_forward[reorganisation.opening] = True
        self.is_settled_back[reorganisation.closing] = True

    def _lineages(self) -> Array:
        """For each enterprise, a number that it shares with all that reorganisations join it to."""
        enterprise_of = self.index.enterprise
        joined = []
        for reorganisation in self.reorganisations:
            first_enterprise = enterprise_of[reorganisation.opening[0]]
            for register in reorganisation.opening + reorganisation.closing:
                joined.append((first_enterprise, enterprise_of[register]))
        return connected(len(self.index.enterprises), joined)

    def _registers_by_year(self, region: int) -> Array:
        """The region's registers as year × enterprise, with _NO_REGISTER where there is none."""
        index = self.index
        registers = np.flatnonzero((index.region == region) & ~index.is_empty)
        years, year_number = np.unique(index.year[registers], return_inverse=True)
        enterprises, enterprise_number = np.unique(index.enterprise[registers], return_inverse=True)
        table = np.full((len(years), len(enterprises)), _NO_REGISTER)
        table[year_number, enterprise_number] = registers
        return table

    def _infer_reorganisations(self, before: Array, after: Array) -> None:
        """`before` and `after` hold each enterprise's register, or _NO_REGISTER, in two successive years."""
        index = self.index
        counts_before = (
            (before != _NO_REGISTER) & ~self.is_settled_forward[before] & ~self.is_explained[before]
        )
        # An enterprise that only missed a year is not new.
        follows_on = self.has_previous[after] & ~self.is_settled_forward[after - 1]
        counts_after = (after != _NO_REGISTER) & ~self.is_settled_back[after] & (counts_before | ~follows_on)
        if not counts_before.any() or not counts_after.any():
            return

        # An enterprise cannot have been replaced by one that it later stands beside.
        returns_later = counts_before & (after == _NO_REGISTER) & self.has_next[before]
        newcomers = after[counts_after & ~counts_before]
        if returns_later.any() and self._outlasts_a_return(newcomers, before[returns_later]):
            counts_before &= ~returns_later

        whole_area_change_ha = self.land_area_ha[after] - self.land_area_ha[before]
        matcher = Matcher(
            before=self._holdings(before, counts_before),
            after=self._holdings(after, counts_after),
            whole_area_change_ha=np.where(counts_before & counts_after, whole_area_change_ha, np.nan),
            years=int(index.year[after.max()] - index.year[before.max()]),
            tolerances=self.tolerances,
        )
        for members in matcher.pools():
            opening = before[members & counts_before]
            closing = after[members & counts_after]
            self._record(Reorganisation(opening.tolist(), closing.tolist()))

    def _outlasts_a_return(self, newcomers: Array, last_before_gap: Array) -> bool:
        """Whether a new enterprise is still there when the first of the absent ones returns. Both are registers."""
        last_year_of_newcomers = self.last_year_of_enterprise[self.index.enterprise[newcomers]].max(initial=0)
        first_year_of_return = self.index.year[last_before_gap + 1].min()
        return bool(last_year_of_newcomers >= first_year_of_return)

    def _holdings(self, registers: Array, is_present: Array) -> Holdings:
        return Holdings(
            is_present=is_present,
            area_ha=np.where(is_present, self.index.area_ha[registers], 0),
            stock_m3=np.where(is_present, self.index.stock_m3[registers], 0),
        )

    def _took_or_gave_unmatched_land(self, opening: Array) -> Array:
        """Flags the pairs whose area moves against that of a neighbour with which they could not be pooled.

        `opening` has the first register of each pair.
        """
        index = self.index
        pairs = self._pairs(opening)
        is_unmatched = self._exchanged_in_different_years(pairs)

        is_last = ~self.has_next & ~self.is_settled_forward & ~index.is_empty
        for vanished in np.flatnonzero(is_last & (index.year != index.year.max())):
            is_unmatched |= self._may_account_for(vanished, index.year[vanished], pairs, pairs.change_ha)

        is_first = ~self.has_previous & ~self.is_settled_back & ~index.is_empty
        for appeared in np.flatnonzero(is_first & (index.year != index.year.min())):
            is_unmatched |= self._may_account_for(appeared, index.year[appeared] - 1, pairs, -pairs.change_ha)
        return is_unmatched

    def _pairs(self, opening: Array) -> _Pairs:
        index = self.index
        closing = opening + 1
        change_ha = index.area_ha[closing] - index.area_ha[opening]
        keeps_whole_area = self.land_area_ha[closing] == self.land_area_ha[opening]
        may_have_moved_land = ~self.is_explained[opening] & ~keeps_whole_area
        is_large_change = np.abs(change_ha) > self.tolerances.area_jump * index.area_ha[opening]
        return _Pairs(
            region=index.region[opening],
            opening_year=index.year[opening],
            closing_year=index.year[closing],
            change_ha=change_ha,
            may_have_moved_land=may_have_moved_land,
            jumps=may_have_moved_land & is_large_change,
        )

    def _may_account_for(self, register: np.intp, year: int, pairs: _Pairs, moved_ha: Array) -> Array:
        """Flags the pairs that may have taken, or given, the land of a register that vanished, or appeared.

        `year` is that of the change. `moved_ha` is what each pair gained, or for a register that appeared, lost.
        """
        is_neighbour = pairs.region == self.index.region[register]
        spans_the_year = (pairs.opening_year <= year) & (year < pairs.closing_year)
        is_candidate = is_neighbour & spans_the_year & pairs.may_have_moved_land & (moved_ha > 0)
        fits = self.tolerances.match(moved_ha, self.index.area_ha[register])
        flags: Array = is_candidate & (pairs.jumps | fits)
        return flags

    def _exchanged_in_different_years(self, pairs: _Pairs) -> Array:
        """Flags the pairs that gain what a neighbour loses, or the reverse, over other but overlapping years."""
        opening_year, closing_year = pairs.opening_year, pairs.closing_year
        flags = np.zeros(len(pairs.region), bool)
        for pair in np.flatnonzero(pairs.jumps):
            is_neighbour = pairs.region == pairs.region[pair]
            overlaps = (opening_year < closing_year[pair]) & (opening_year[pair] < closing_year)
            has_same_years = (opening_year == opening_year[pair]) & (closing_year == closing_year[pair])
            is_opposite = self.tolerances.match(-pairs.change_ha, pairs.change_ha[pair])
            is_partner = is_neighbour & overlaps & ~has_same_years & pairs.may_have_moved_land & is_opposite
            if is_partner.any():
                flags |= is_partner
                flags[pair] = True
        return flags
