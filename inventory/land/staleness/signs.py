"""The signs by which a link is told to be carried forward. Arrays have an entry for each link."""

import numpy as np

from inventory.arrays import Array
from inventory.land.series import CLOSING, OPENING, Series
from inventory.land.staleness.changes import ChangesOfLinks
from inventory.reference import Reference

# Gains below this share of the expected growth are the rounding of the form.
_ROUNDING = 0.001
# Ageing takes stands from one group to the next, so its gains are at least this share of the losses.
_GAINS_OF_AGEING = 1 / 3
# No forest that is measured keeps its m³/ha in this share of its species and age groups.
_STILL_SHARE = 0.1
# Regrowth piles up in a youngest group that does not grow, and lowers its m³/ha by this share a year at least.
_LEAST_THINNING_OUT = 0.01
# Surveys are many years apart, so growth in this many years is no survey.
_YEARS_OF_GROWTH = 2


class Signs:
    """`expected_m3` is the growth that the balance of flows expects over the whole link."""

    def __init__(
        self, series: Series, changes: ChangesOfLinks, expected_m3: Array, reference: Reference
    ) -> None:
        self.series = series
        self.changes = changes
        self.expected_m3 = expected_m3
        self.tenth = reference.assumed("carried_gains_pct") / 100
        self.half = reference.assumed("modelled_gains_pct") / 100
        stock, area = changes.stock_m3, changes.area_ha
        self.gains_little: Array = stock.gains < self.tenth * expected_m3
        self.gains_land: Array = changes.joined_m3 >= self.tenth * expected_m3
        self.areas_age: Array = area.gains > _GAINS_OF_AGEING * area.losses

    def gains_only_with_land(self) -> Array:
        """Whether all the stock that was gained came with area that joined, or that changed its label."""
        flags: Array = self.changes.stock_m3.gains - self.changes.joined_m3 < self.tenth * self.expected_m3
        return flags & self.gains_land

    def is_aged_by_model(self) -> Array:
        """For a link with one survey year at both ends. A steady forest may age and gain less than half."""
        stock = self.changes.stock_m3
        gains_much = stock.gains + self.changes.ageless_m3.gains > self.half * self.expected_m3
        stocks_age = stock.gains > _GAINS_OF_AGEING * stock.losses
        flags: Array = gains_much | (self.areas_age & stocks_age & ~self.gains_little)
        return flags

    def is_carried_by_figures(self) -> Array:
        """For a link with no survey year: its strata past the youngest only lose."""
        stock = self.changes.stock_m3
        # A steady forest that is measured gains little too, but as much as it loses.
        only_loses = stock.gains <= np.maximum(self.tenth * stock.losses, _ROUNDING * self.expected_m3)
        # So does a large one that is measured in years of heavy loss. But all its strata then change.
        stands_still = (self.changes.still_share >= _STILL_SHARE) | (stock.losses == 0)
        youngest_grow = self.changes.youngest_m3_ha_ratio > (1 - _LEAST_THINNING_OUT) ** self.series.span
        ages = (self.areas_age | youngest_grow) & (stock.gains > _ROUNDING * self.expected_m3)
        looks_carried = self.gains_little & only_loses & (stands_still | ~ages)
        flags: Array = looks_carried & (stands_still | ~self._grows_again_with_no_survey(looks_carried))
        return flags

    def _grows_again_with_no_survey(self, looks_carried: Array) -> Array:
        """Growth that was missed shows at the next survey. If growth returns with no such jump, none was missed."""
        series = self.series
        may_be_survey = self.changes.stock_m3.gains > self.half * self.expected_m3
        growing_years = np.where(looks_carried, 0, series.span)
        years_ahead = np.zeros(series.link_count)  # of growth, from this link on and before any survey
        for year in np.unique(series.link_years[OPENING])[::-1]:
            of_registers = series.members[OPENING].T @ years_ahead
            of_next_links = series.members[CLOSING] @ of_registers / series.members[CLOSING].sum(axis=1)
            opens_then = series.link_years[OPENING] == year
            years_ahead = np.where(opens_then & ~may_be_survey, growing_years + of_next_links, years_ahead)
        return years_ahead >= _YEARS_OF_GROWTH
