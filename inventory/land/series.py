"""The yearly series of every enterprise, and the intervals between its registers."""

from functools import cached_property
from typing import Any

import numpy as np

from inventory.arrays import Array, distinct, ratio, selection, sum_by
from inventory.land.links import Links
from inventory.register.index import RegisterIndex
from inventory.scenario import SeriesEnds

STATUSES = ("observed", "interpolated", "extrapolated")
OBSERVED, INTERPOLATED, EXTRAPOLATED = range(3)
OPENING, CLOSING = range(2)


class Series:
    """Its rows are the years of each enterprise, sorted as the registers are.

    A link joins the registers that cover the same land at two dates. A row is anchored to a register, and takes a
    share of its link's yearly change: all of it, unless enterprises were pooled. `link` is -1 where there is none.
    """

    def __init__(self, index: RegisterIndex, links: Links, ends: SeriesEnds) -> None:
        self.index, self.links = index, links
        self.link_count = len(links.opening) + len(links.reorganisations)
        # For each end of a link: every register's link, and the matrix link × register.
        self.link_at = (
            self._numbered(links.opening, [own.opening for own in links.reorganisations]),
            self._numbered(links.closing, [own.closing for own in links.reorganisations]),
        )
        self.members = tuple(
            selection(link[link >= 0], np.flatnonzero(link >= 0), (self.link_count, index.count))
            for link in self.link_at
        )
        first = [own.indices[own.indptr[:-1]] for own in self.members]
        self.link_years = index.year[first[OPENING]], index.year[first[CLOSING]]
        self.link_region: Array = index.region[first[OPENING]]
        self.span: Array = self.link_years[CLOSING] - self.link_years[OPENING]
        self.is_pooled: Array = np.arange(self.link_count) >= len(links.opening)
        self._lay_out_rows(ends)
        self.count = len(self.anchor)
        self.enterprise: Array = index.enterprise[self.anchor]
        self.region: Array = index.region[self.anchor]
        self.year: Array = index.year[self.anchor] + self.offset
        self.years: list[int] = np.unique(self.year).tolist()
        self.region_year, first_row = distinct([self.region, self.year])
        self.region_years = len(first_row)
        self.anchor_matrix = selection(np.arange(self.count), self.anchor, (self.count, index.count))

    def _numbered(self, single: Array, pooled: list[list[int]]) -> Array:
        link = np.full(self.index.count, -1)
        link[single] = np.arange(len(single))
        for number, registers in enumerate(pooled, len(single)):
            link[registers] = number
        return link

    def _lay_out_rows(self, ends: SeriesEnds) -> None:
        index, (link_out, link_in) = self.index, self.link_at
        first, last = np.full(len(index.regions), 9999), np.zeros(len(index.regions), int)
        np.minimum.at(first, index.region[~index.is_empty], index.year[~index.is_empty])
        np.maximum.at(last, index.region[~index.is_empty], index.year[~index.is_empty])
        is_first = (link_in < 0) & (index.year == first[index.region]) & ~index.is_empty
        is_last = (link_out < 0) & (index.year == last[index.region]) & ~index.is_empty
        extends = is_last & (index.year <= (ends.last_year or 0))
        before = (is_first * (index.year - (ends.first_year or 9999))).clip(min=0)
        after = np.where(extends, (ends.last_year or 0) - index.year, np.append(self.span, 1)[link_out] - 1)
        lengths = before + 1 + after
        lengths[self.links.passed_over] = 0
        self.anchor: Array = np.repeat(np.arange(index.count), lengths)
        self.offset: Array = np.arange(lengths.sum()) - np.repeat(np.cumsum(lengths) - 1 - after, lengths)
        # The end of its link at which a row's register stands.
        self.end: Array = (extends[self.anchor] & (self.offset >= 0)).astype(np.int8)
        self.link: Array = np.where(self.end == CLOSING, link_in[self.anchor], link_out[self.anchor])
        self.is_beyond: Array = (self.end == CLOSING) | (self.offset < 0)
        filled = np.where(self.is_beyond, EXTRAPOLATED, INTERPOLATED).astype(np.int8)
        self.status: Array = filled * (self.offset != 0)
        self.change_status: Array = filled * (self.is_beyond | (self.per_row(self.span, 1) > 1))

    def per_row(self, per_link: Array, otherwise: Any = 0) -> Array:
        values: Array = np.append(per_link, otherwise)[self.link]
        return values

    def at_own_end(self, per_register: Array) -> Array:
        """For each row, the sum over the registers that stand with its own at that end of its link."""
        sums = [self.per_row(members @ per_register) for members in self.members]
        return np.where(self.end == CLOSING, sums[CLOSING], sums[OPENING])

    def shares(self, *per_register: Array) -> Array:
        """Each row's share of its link, by the first of the weights that the link has."""
        shares = np.full(self.count, np.nan)
        for weight in (*per_register, self.index.stock_m3, np.ones(self.index.count)):
            shares = np.where(
                np.isnan(shares), ratio(weight[self.anchor], self.at_own_end(weight), np.nan), shares
            )
            if not np.isnan(shares[self.link >= 0]).any():
                break
        return np.where(np.isnan(shares), 0, shares)

    def of_links(self, weights: Array) -> Any:
        """The matrix row × link that has `weights` at each row's link."""
        rows = np.flatnonzero((self.link >= 0) & (weights != 0))
        return selection(rows, self.link[rows], (self.count, self.link_count), weights[rows])

    @cached_property
    def crosses_regions(self) -> Array:
        """For each link: whether its land is in more than one region."""
        crosses = np.zeros(self.link_count, bool)
        for link in self.link_at:
            own = link >= 0
            crosses[link[own][self.index.region[own] != self.link_region[link[own]]]] = True
        return crosses

    def regional(self, values: Array) -> Array:
        """For each row, the sum over its region in its year."""
        totals: Array = sum_by(self.region_year, values, self.region_years)[self.region_year]
        return totals
