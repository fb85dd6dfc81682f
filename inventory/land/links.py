"""Pairs each register with the next one of the same land, through gaps and reorganisations."""

from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import pandas as pd

from inventory.arrays import Array, connected
from inventory.land.matching import Step, Tolerances
from inventory.land.succession import stated_reorganisations
from inventory.register.index import RegisterIndex


@dataclass
class Reorganisation:
    """Registers that cover the same land before and after."""

    opening: list[int]
    closing: list[int]
    is_stated: bool = False


@dataclass
class Links:
    opening: Array  # an enterprise's own pairs of registers
    closing: Array
    reorganisations: list[Reorganisation]
    lineage: Array  # for each enterprise: the same number as its predecessors and successors
    # Registers that are not compared with their enterprise's next, as it took or gave land in an unknown amount.
    unexplained: list[int] = field(default_factory=list)
    # Registers inside a stated reorganisation's interval, of a year in which its other members have none.
    passed_over: list[int] = field(default_factory=list)


class Linker:
    """`land_area_ha` is each register's whole area, or NaN.

    `is_explained` flags the registers after which a stated transfer accounts for the change of area.
    """

    def __init__(
        self, index: RegisterIndex, tolerances: Tolerances, land_area_ha: Array, is_explained: Array
    ) -> None:
        self.index, self.tolerances = index, tolerances
        self.land_area_ha, self.is_explained = land_area_ha, is_explained
        self.has_next = np.append(np.diff(index.enterprise) == 0, False)
        self.has_previous = np.roll(self.has_next, 1)
        self.closed = np.zeros(index.count, bool)  # its way forward is settled
        self.opened = np.zeros(index.count, bool)  # its way back is settled
        self.found: list[Reorganisation] = []
        self.last_year = np.zeros(len(index.enterprises), int)
        np.maximum.at(self.last_year, index.enterprise, index.year)

    def links(self, succession: pd.DataFrame | None) -> Links:
        index, passed_over = self.index, []
        for before, after, between in stated_reorganisations(index, succession):
            self._record(before, after, is_stated=True)
            self.closed[between] = self.opened[between] = True
            passed_over += between
        for region in range(len(index.regions)):
            for before, after in pairwise(self._table_of(region).T):
                self._infer(before, after)
        opening = np.flatnonzero(self.has_next & ~self.closed & ~np.roll(self.opened, -1))
        is_unexplained = self._took_or_gave_unmatched_land(opening)
        pairs = [
            (index.enterprise[own.opening[0]], index.enterprise[at])
            for own in self.found
            for at in own.opening + own.closing
        ]
        kept, lineage = opening[~is_unexplained], connected(len(index.enterprises), pairs)
        return Links(kept, kept + 1, self.found, lineage, opening[is_unexplained].tolist(), passed_over)

    def _record(self, opening: list[int], closing: list[int], is_stated: bool = False) -> None:
        self.found.append(Reorganisation(opening, closing, is_stated))
        self.closed[opening], self.opened[closing] = True, True

    def _table_of(self, region: int) -> Array:
        """The region's registers as enterprise × year, with -1 where there is none."""
        index = self.index
        own = np.flatnonzero((index.region == region) & ~index.is_empty)
        row, column = (
            np.unique(values[own], return_inverse=True)[1] for values in (index.enterprise, index.year)
        )
        table = np.full((row.max() + 1, column.max() + 1), -1)
        table[row, column] = own
        return table

    def _infer(self, before: Array, after: Array) -> None:
        """`before` and `after` hold each enterprise's register, or -1, in two successive years of a region."""
        index = self.index
        was = (before >= 0) & ~self.closed[before] & ~self.is_explained[before]
        # An enterprise that only missed a year is not new.
        follows_on = self.has_previous[after] & ~self.closed[after - 1]
        now = (after >= 0) & ~self.opened[after] & (was | ~follows_on)
        if not was.any() or not now.any():
            return
        returns = was & (after < 0) & self.has_next[before]
        if returns.any():  # an enterprise cannot have been replaced by one that it later stands beside
            newcomers_end = self.last_year[index.enterprise[after[now & ~was]]].max(initial=0)
            was &= ~returns | (newcomers_end < index.year[before[returns] + 1].min())
        ends = np.array([before, after])
        present = np.array([was, now])
        step = Step(
            present,
            index.area_ha[ends] * present,
            index.stock_m3[ends] * present,
            np.where(was & now, self.land_area_ha[after] - self.land_area_ha[before], np.nan),
            int(index.year[after.max()] - index.year[before.max()]),
            self.tolerances,
        )
        for members in step.pools():
            self._record(before[members & was].tolist(), after[members & now].tolist())

    def _took_or_gave_unmatched_land(self, opening: Array) -> Array:
        """Flags the pairs whose area jumps against that of a neighbour with which they could not be pooled."""
        index, closing = self.index, opening + 1
        change = index.area_ha[closing] - index.area_ha[opening]
        is_free = ~self.is_explained[opening] & (self.land_area_ha[closing] != self.land_area_ha[opening])
        jumps = is_free & (np.abs(change) > self.tolerances.area_jump * index.area_ha[opening])
        start, end, region = index.year[opening], index.year[closing], index.region[opening]
        flags = np.zeros(len(opening), bool)
        vanished = np.flatnonzero(~self.closed & ~self.has_next & ~index.is_empty)
        appeared = np.flatnonzero(~self.opened & ~self.has_previous & ~index.is_empty)
        for registers, sign in ((vanished, 1), (appeared, -1)):
            inside = index.year[registers] != (index.year.max() if sign > 0 else index.year.min())
            for at in registers[inside]:
                year = index.year[at] - (sign < 0)
                is_near = (region == index.region[at]) & (start <= year) & (year < end) & is_free
                fits = self.tolerances.match(sign * change, index.area_ha[at])
                flags |= is_near & (sign * change > 0) & (jumps | fits)
        for at in np.flatnonzero(jumps):  # an exchange that the two report in different years
            overlaps = (start < end[at]) & (start[at] < end) & ((start != start[at]) | (end != end[at]))
            partners = (
                (region == region[at]) & overlaps & is_free & self.tolerances.match(-change, change[at])
            )
            flags |= partners
            flags[at] |= partners.any()
        return flags
