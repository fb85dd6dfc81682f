"""The yearly series of every enterprise, and the links between its registers.

A register is one enterprise at one date. A link joins two registers, or two pools of them, that cover the same land
at two dates: its opening end and its closing end. A row is one enterprise in one year of the series.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, Sparse, distinct, ratio, selection, sum_by
from inventory.land.links import Links
from inventory.register.index import RegisterIndex
from inventory.scenario import SeriesEnds

STATUSES = ("observed", "interpolated", "extrapolated")
OBSERVED, INTERPOLATED, EXTRAPOLATED = range(3)
OPENING, CLOSING = range(2)
ENDS = (OPENING, CLOSING)
# A change is the closing amount less the opening one.
SIGN_OF_END = (-1, 1)

NO_LINK = -1
_BEFORE_ANY_YEAR, _AFTER_ANY_YEAR = 0, 9999


class _Reach(NamedTuple):
    """For each register: the years around it that are counted from it."""

    years_before: Array
    years_after: Array
    is_extended_forward: Array


class Series:
    """The links and the rows. Rows are sorted as the registers are: by region, enterprise and year.

    Registers of 2010 and 2013 make one link and four rows. The rows of 2010 to 2012 are anchored to the first
    register, with offsets 0 to 2, and take the link's yearly change. The row of 2013 has no link.

    For each end:
        link_at          each register's link at that end, or NO_LINK
        members          the matrix link × register, with a one for each register at that end
        link_years       each link's year at that end
    For each link:
        link_region      the region of its first opening register
        span             the years between its ends
        is_pooled        whether it is a reorganisation. These follow the links of single enterprises
    For each row:
        anchor           the register that it is counted from; `anchor_matrix` has the same as row × register
        offset           the years since that register; negative where the series is extended back
        link             the link of whose yearly change it takes a share, or NO_LINK
        end              the end of that link at which its register stands
        is_beyond        whether its year's change lies outside the registers, in an extension
        status           how its stock is known, as a position in STATUSES
        change_status    the same for its change
        region_year      its region and year as one number, of which there are `region_years`
    """

    def __init__(self, index: RegisterIndex, links: Links, extension: SeriesEnds) -> None:
        self.index = index
        self.links = links
        self.link_count = len(links.opening) + len(links.reorganisations)
        self.link_at = (
            self._link_of_each_register(links.opening, [pool.opening for pool in links.reorganisations]),
            self._link_of_each_register(links.closing, [pool.closing for pool in links.reorganisations]),
        )
        self.members = (self._members_at(OPENING), self._members_at(CLOSING))

        first_opening = _first_member(self.members[OPENING])
        first_closing = _first_member(self.members[CLOSING])
        self.link_years = (index.year[first_opening], index.year[first_closing])
        self.link_region: Array = index.region[first_opening]
        self.span: Array = self.link_years[CLOSING] - self.link_years[OPENING]
        self.is_pooled: Array = np.arange(self.link_count) >= len(links.opening)

        self._lay_out_rows(self._reach_of_registers(extension))
        self.count = len(self.anchor)
        self.anchor_matrix: Sparse = selection(np.arange(self.count), self.anchor, (self.count, index.count))
        self.enterprise: Array = index.enterprise[self.anchor]
        self.region: Array = index.region[self.anchor]
        self.year: Array = index.year[self.anchor] + self.offset
        self.years: list[int] = np.unique(self.year).tolist()
        self.region_year, first_rows = distinct([self.region, self.year])
        self.region_years = len(first_rows)

    def _link_of_each_register(self, single_registers: Array, pooled_registers: list[list[int]]) -> Array:
        """Takes the registers at one end of the links, and returns each register's link at that end."""
        link_of_register = np.full(self.index.count, NO_LINK)
        link_of_register[single_registers] = np.arange(len(single_registers))
        for link, registers in enumerate(pooled_registers, start=len(single_registers)):
            link_of_register[registers] = link
        return link_of_register

    def _members_at(self, end: int) -> Sparse:
        registers = np.flatnonzero(self.link_at[end] != NO_LINK)
        return selection(self.link_at[end][registers], registers, (self.link_count, self.index.count))

    def _reach_of_registers(self, extension: SeriesEnds) -> _Reach:
        """A register reaches to the year before its link closes. Only a region's first and last are extended."""
        index = self.index
        has_strata = ~index.is_empty
        first_year_of_region = np.full(len(index.regions), _AFTER_ANY_YEAR)
        last_year_of_region = np.full(len(index.regions), _BEFORE_ANY_YEAR)
        np.minimum.at(first_year_of_region, index.region[has_strata], index.year[has_strata])
        np.maximum.at(last_year_of_region, index.region[has_strata], index.year[has_strata])

        opens_no_link = self.link_at[OPENING] == NO_LINK
        closes_no_link = self.link_at[CLOSING] == NO_LINK
        is_first = has_strata & closes_no_link & (index.year == first_year_of_region[index.region])
        is_last = has_strata & opens_no_link & (index.year == last_year_of_region[index.region])

        first_year = extension.first_year or _AFTER_ANY_YEAR
        last_year = extension.last_year or _BEFORE_ANY_YEAR
        is_extended_back = is_first & (index.year > first_year)
        is_extended_forward = is_last & (index.year <= last_year)
        years_inside_link = _of_link(self.span - 1, self.link_at[OPENING], otherwise=0)
        return _Reach(
            years_before=np.where(is_extended_back, index.year - first_year, 0),
            years_after=np.where(is_extended_forward, last_year - index.year, years_inside_link),
            is_extended_forward=is_extended_forward,
        )

    def _lay_out_rows(self, reach: _Reach) -> None:
        row_counts = reach.years_before + 1 + reach.years_after
        row_counts[self.links.passed_over] = 0
        last_row_of_register = np.cumsum(row_counts) - 1
        observed_row_of_register = last_row_of_register - reach.years_after
        self.anchor: Array = np.repeat(np.arange(self.index.count), row_counts)
        self.offset: Array = np.arange(len(self.anchor)) - observed_row_of_register[self.anchor]

        # A series that is extended forward goes on with the link that its last register closes.
        is_past_last_register = reach.is_extended_forward[self.anchor] & (self.offset >= 0)
        self.end: Array = np.where(is_past_last_register, CLOSING, OPENING).astype(np.int8)
        self.link: Array = np.where(
            is_past_last_register, self.link_at[CLOSING][self.anchor], self.link_at[OPENING][self.anchor]
        )
        self.is_beyond: Array = is_past_last_register | (self.offset < 0)

        status_if_filled = np.where(self.is_beyond, EXTRAPOLATED, INTERPOLATED).astype(np.int8)
        is_change_observed = ~self.is_beyond & (self.per_row(self.span, otherwise=1) <= 1)
        self.status: Array = np.where(self.offset == 0, np.int8(OBSERVED), status_if_filled)
        self.change_status: Array = np.where(is_change_observed, np.int8(OBSERVED), status_if_filled)

    def per_row(self, per_link: Array, otherwise: float = 0) -> Array:
        """Takes a value for each link, and returns for each row that of its link, or `otherwise` if it has none."""
        return _of_link(per_link, self.link, otherwise)

    def at_own_end(self, per_register: Array) -> Array:
        """For each row, the sum over its register and those that are pooled with it at the same end of its link."""
        opening_sums = self.per_row(self.members[OPENING] @ per_register)
        closing_sums = self.per_row(self.members[CLOSING] @ per_register)
        return np.where(self.end == CLOSING, closing_sums, opening_sums)

    def shares(self, *weights_per_register: Array) -> Array:
        """Each row's share of its link: 1 unless enterprises were pooled, and 0 if it has no link.

        A link is shared by the first of the weights that it has any of, else by growing stock, else evenly.
        """
        shares = np.full(self.count, np.nan)
        for weights in (*weights_per_register, self.index.stock_m3, np.ones(self.index.count)):
            by_these_weights = ratio(weights[self.anchor], self.at_own_end(weights), np.nan)
            shares = np.where(np.isnan(shares), by_these_weights, shares)
            if not np.isnan(shares[self.link != NO_LINK]).any():
                break
        return np.where(np.isnan(shares), 0, shares)

    def running_product(self, factor_of_link: Array) -> Array:
        """For each register: the product of the factors of all the links that lead up to it."""
        product = np.ones(self.index.count)
        opening, closing = self.members
        for year in np.unique(self.link_years[OPENING]):
            of_links = opening @ product / opening.sum(axis=1) * factor_of_link
            closes_such_a_link = closing.T @ (self.link_years[OPENING] == year) > 0
            product = np.where(closes_such_a_link, of_links[self.link_at[CLOSING]], product)
        return product

    def of_links(self, weights: Array) -> Sparse:
        """Takes a weight for each row, and returns the matrix row × link that has it at the row's link."""
        rows = np.flatnonzero((self.link != NO_LINK) & (weights != 0))
        return selection(rows, self.link[rows], (self.count, self.link_count), weights[rows])

    @cached_property
    def crosses_regions(self) -> Array:
        """For each link: whether its land is in more than one region."""
        crosses = np.zeros(self.link_count, bool)
        for end in ENDS:
            registers = np.flatnonzero(self.link_at[end] != NO_LINK)
            links = self.link_at[end][registers]
            is_in_another_region = self.index.region[registers] != self.link_region[links]
            crosses[links[is_in_another_region]] = True
        return crosses

    def regional(self, values: Array) -> Array:
        """Takes a value for each row, and returns for each row the sum over its region in its year."""
        totals: Array = sum_by(self.region_year, values, self.region_years)[self.region_year]
        return totals


def _of_link(per_link: Array, links: Array, otherwise: float) -> Array:
    """The values of `links`. NO_LINK is -1, and so picks `otherwise` from the end."""
    values: Array = np.append(per_link, otherwise)[links]
    return values


def _first_member(members: Sparse) -> Array:
    """Takes the matrix link × register, and returns the first register of each link."""
    registers: Array = members.indices[members.indptr[:-1]]
    return registers
