"""Which links were carried forward, which hold a survey, and whether the series is stale."""

from enum import StrEnum, auto
from functools import cached_property
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, connected, distinct, ratio
from inventory.land.series import CLOSING, ENDS, NO_LINK, OPENING, Series
from inventory.land.staleness.changes import Changes
from inventory.land.staleness.growth import ExpectedGrowth
from inventory.land.staleness.signs import Signs
from inventory.land.territory_figures import TerritoryFigures
from inventory.reference import Reference
from inventory.register.given.declared import SURVEY_YEAR

# With fewer intervals than this, a bad year for fires could pass for a register that is carried forward.
FEWEST_INTERVALS = 3
_MOST = 0.5


class Evidence(StrEnum):
    """How the year of an enterprise's last survey is known."""

    STATED = auto()
    SHOWN = auto()  # its register of that year is the last to show growth
    EARLIER = auto()  # no register shows growth, so the survey is no later than the first
    UNKNOWN = auto()


class LastSurvey(NamedTuple):
    year: int | None
    evidence: Evidence


class Staleness:
    """Its arrays have an entry for each link. A link is carried, or holds a survey, or is measured, or is not judged.

    is_carried     nothing in it was measured: it shows losses and no growth
    is_survey      it shows the growth of earlier years too. If it also `follows_survey_gap`, that is expected
    is_measured    it shows its own years' growth
    """

    def __init__(
        self, changes: Changes, growth: ExpectedGrowth, figures: TerritoryFigures, reference: Reference
    ) -> None:
        self.changes = changes
        self.growth = growth
        self.reference = reference
        self.series: Series = changes.ledger.series
        self.index = self.series.index
        opening = self.series.members[OPENING]
        self.first_survey_year, self.last_survey_year = _survey_years(self.series, figures)
        self.stock_years: Array = (
            opening @ (self.index.stock_m3 / changes.multiplier_of_register) * self.series.span
        )

        has_both_ends = (opening + self.series.members[CLOSING]) @ self.index.is_empty == 0
        states_surveys, has_same_survey = self._surveys_at_both_ends()
        has_ages = opening @ growth.ageless_m3 < _MOST * (opening @ self.index.stock_m3)
        self.is_judged: Array = has_both_ends & (states_surveys | has_ages)
        self.is_carried = np.zeros(self.series.link_count, bool)
        if self.is_judged.any():
            self.is_carried = self.is_judged & self._shows_no_growth(states_surveys, has_same_survey)
        self.follows_survey_gap: Array = (
            self.is_judged & ~self.is_carried & ~has_same_survey & self._follows_carried_years()
        )
        # Survey years may be entered before their figures, or a survey over two years. The jump then shows it.
        self.is_survey: Array = self.follows_survey_gap | (has_both_ends & ~self.is_carried & self.jumps)
        self.is_measured: Array = has_both_ends & ~self.is_carried & ~self.is_survey

    @cached_property
    def _expected_m3(self) -> Array:
        uncorrected_m3 = self.growth.of_registers_m3 / self.changes.multiplier_of_register
        expected_m3: Array = self.series.members[OPENING] @ uncorrected_m3 * self.series.span
        return expected_m3

    @cached_property
    def jumps(self) -> Array:
        """Flags the links whose stock rises by far more than their own years' growth."""
        limit_m3 = self.reference.assumed("step_growth_multiple") * self._expected_m3
        flags: Array = (self.changes.net_m3() > limit_m3) & (limit_m3 > 0)
        return flags

    def _surveys_at_both_ends(self) -> tuple[Array, Array]:
        """Flags the links all of whose registers state a survey year, and those in which it is the same."""
        years = []
        for end in ENDS:
            members = self.series.members[end]
            starts = members.indptr[:-1]
            earliest = np.minimum.reduceat(self.first_survey_year[members.indices], starts)
            years.append(
                np.array([earliest, np.maximum.reduceat(self.last_survey_year[members.indices], starts)])
            )
        return np.isfinite(np.sum(years, axis=(0, 1))), (years[OPENING] == years[CLOSING]).all(axis=0)

    def _shows_no_growth(self, states_surveys: Array, has_same_survey: Array) -> Array:
        signs = self.signs
        by_itself = self.is_judged & np.where(
            states_surveys, has_same_survey & ~signs.is_aged_by_model(), signs.is_carried_by_figures()
        )
        # Land that joins brings stock as growth does. The links on either side show which of the two it was.
        opening, closing = self.series.members
        is_beside_carried = opening @ (closing.T @ by_itself) + closing @ (opening.T @ by_itself) > 0
        may_be_carried = is_beside_carried & (has_same_survey | ~states_surveys)
        flags: Array = by_itself | (may_be_carried & signs.gains_only_with_land())
        return flags

    @cached_property
    def signs(self) -> Signs:
        return Signs(self.series, self.changes.of_links(), self._expected_m3, self.reference)

    def _follows_carried_years(self) -> Array:
        """Also a first link that a carried one follows, and one that opens with an earlier year's survey."""
        series = self.series
        opening, closing = series.members
        closes_carried = closing.T @ self.is_carried > 0
        opens_carried = opening.T @ self.is_carried > 0
        is_first = opening @ (closing.T @ self.is_judged) == 0
        opens_with_old_survey = opening @ (self.last_survey_year < self.index.year - 1) > 0
        flags: Array = (opening @ closes_carried > 0) | (is_first & (closing @ opens_carried > 0))
        flags |= opens_with_old_survey
        return flags

    def carried_share(self, links: Array | bool = True) -> float:
        """The share of the stock × years of some links, given as flags, that is carried."""
        stock_years = self.stock_years * links
        return float(ratio(stock_years[self.is_carried].sum(), stock_years.sum()))

    def _has_enough_intervals(self, links: Array | bool = True) -> bool:
        series, is_judged = self.series, self.is_judged & links
        first_register = series.members[OPENING].indices[series.members[OPENING].indptr[:-1]]
        lineage = series.links.lineage[self.index.enterprise[first_register]][is_judged]
        _, first_link = distinct([lineage, series.link_years[OPENING][is_judged]])
        return bool(np.bincount(lineage[first_link]).max(initial=0) >= FEWEST_INTERVALS)

    def _is_largely_carried(self, links: Array | bool = True) -> bool:
        return self.carried_share(links) > self.reference.assumed("stale_share_pct") / 100

    @cached_property
    def is_stale(self) -> bool:
        return self._is_largely_carried() and self._has_enough_intervals()

    @property
    def is_too_short_to_tell(self) -> bool:
        return self._is_largely_carried() and not self._has_enough_intervals()

    @cached_property
    def latest_links(self) -> Array:
        """Flags those that close at one of the last three register years."""
        return np.isin(self.series.link_years[CLOSING], self.index.years[-FEWEST_INTERVALS:])

    @cached_property
    def has_gone_stale(self) -> bool:
        """Whether a series that was measured for most of its length is carried forward of late."""
        if self.is_stale or not self.is_carried.any() or not self._has_enough_intervals():
            return False
        latest_years = self.index.years[-FEWEST_INTERVALS:]
        return all(
            self.carried_share(self.series.link_years[CLOSING] == year) > _MOST for year in latest_years
        )

    @cached_property
    def stale_regions(self) -> list[int]:
        """In a series that is not stale as a whole: the regions that would be, if each were run alone."""
        if self.is_stale or not self.is_carried.any():
            return []
        link_region = self.series.link_region
        return [
            region
            for region in np.unique(link_region[self.is_carried]).tolist()
            if self._is_largely_carried(link_region == region)
            and self._has_enough_intervals(link_region == region)
        ]

    @property
    def misses_growth(self) -> bool:
        """Whether stock change is known to leave growth out."""
        return self.is_stale or self.has_gone_stale or bool(self.stale_regions)

    @property
    def states_any_survey(self) -> bool:
        return not np.isnan(self.last_survey_year).all()

    @property
    def most_stock_has_ages(self) -> bool:
        return bool(self.growth.ageless_m3.sum() < _MOST * self.index.stock_m3.sum())

    def measurement_of_register(self) -> Array:
        """Numbers the registers so that those which carry one survey's figures have one number."""
        opening, closing = self.series.members
        pairs = []
        for link in np.flatnonzero(self.is_carried).tolist():
            first, *others = opening.indices[opening.indptr[link] : opening.indptr[link + 1]].tolist()
            others += closing.indices[closing.indptr[link] : closing.indptr[link + 1]].tolist()
            pairs += [(first, other) for other in others]
        return connected(self.index.count, pairs)

    @cached_property
    def _carried_since(self) -> tuple[Array, Array]:
        """For each register: the year of the last that was not carried, and whether that is its land's first."""
        series = self.series
        year, is_first = self.index.year.copy(), series.link_at[CLOSING] == NO_LINK
        opening, closing = series.members
        for link in np.argsort(series.link_years[OPENING], kind="stable").tolist():
            before = opening.indices[opening.indptr[link] : opening.indptr[link + 1]]
            after = closing.indices[closing.indptr[link] : closing.indptr[link + 1]]
            if self.is_carried[link]:
                year[after], is_first[after] = year[before].min(), is_first[before].all()
            elif not self.is_judged[link]:
                is_first[after] = True
        return year, is_first

    def years_since_survey(self) -> Array:
        """For each register: as stated, else as the registers show, else the longest that is usual."""
        since_year, is_first = self._carried_since
        shown = self.index.year - since_year
        longest = self.reference.assumed("longest_survey_cycle_years")
        inferred = np.where(is_first, np.maximum(shown, longest), shown)
        return np.where(np.isnan(self.first_survey_year), inferred, self.index.year - self.first_survey_year)

    def last_survey(self, register: int) -> LastSurvey:
        """As it stood at a register's date."""
        if not np.isnan(self.last_survey_year[register]):
            return LastSurvey(int(self.last_survey_year[register]), Evidence.STATED)
        since_year, is_first = self._carried_since
        if not is_first[register]:
            return LastSurvey(int(since_year[register]), Evidence.SHOWN)
        if since_year[register] < self.index.year[register]:
            return LastSurvey(int(since_year[register]), Evidence.EARLIER)
        return LastSurvey(None, Evidence.UNKNOWN)


def _survey_years(series: Series, figures: TerritoryFigures) -> tuple[Array, Array]:
    """For each register, its earliest and its latest survey year: by its strata, else by the tables. NaN is unknown."""
    index = series.index
    earliest, latest = np.full((2, index.count), np.nan)
    if SURVEY_YEAR in index.strata:
        years = index.strata[SURVEY_YEAR].to_numpy(float)
        np.fmin.at(earliest, index.of_stratum, years)
        np.fmax.at(latest, index.of_stratum, years)
    for stated in (
        figures.of_registers(SURVEY_YEAR),
        figures.of_regions(SURVEY_YEAR, index.region, index.year),
    ):
        earliest, latest = (np.where(np.isnan(known), stated, known) for known in (earliest, latest))
    return earliest, latest
