"""Forest land: the stocked area, and the cutovers and burns that are unstocked for a time."""

import typing
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, ratio
from inventory.land.classes import CLASS_COUNT
from inventory.land.conversions import (
    BEYOND_BOUNDARY,
    END_OF_CLASS,
    END_OF_USE,
    FORESTS,
    MANAGED_FOREST,
    Conversions,
)
from inventory.land.land import Land
from inventory.land.series import CLOSING, ENDS, OPENING
from inventory.scenario import LandUse

# The rows and columns of the land transition matrix.
LAND_USES: tuple[str, ...] = typing.get_args(LandUse)
_USE_OF_END = {
    FORESTS[0]: "managed_forest",
    FORESTS[1]: "unmanaged_forest",
    END_OF_USE["cropland"]: "cropland",
    END_OF_USE["grassland"]: "managed_grassland",
    END_OF_USE["wetlands"]: "managed_wetlands",
    END_OF_USE["settlements"]: "settlements",
    END_OF_USE["other_land"]: "other_land",
    BEYOND_BOUNDARY: "other_land",
}
_IS_IN_FOREST = END_OF_CLASS[:CLASS_COUNT, None] == np.array(FORESTS)  # class × forest
_STANDING_MEASURES = ("cutover_ha", "burnt_ha")
_NOISE = 1e-10
_HA_PER_KHA = 1000
# Transitions are supplied in kha, commonly to three decimals.
_SAME_AREA_HA = 1.0


class StockedAreas(NamedTuple):
    """What the series gives.

    of_rows_ha         end × row × class: at the start and at the end of each row's year
    lacking_ha         entry of lacking land × class: by its nearest register
    made_managed_ha    for each row: what the year's change of `managed_share` adds to managed land
    """

    of_rows_ha: Array
    lacking_ha: Array
    made_managed_ha: Array


class UnmatchedTransition(NamedTuple):
    """One of `submission.transitions` that the ledger lacks, or has with another area."""

    year: int
    origin: str
    destination: str
    supplied_ha: float
    ledger_ha: float


class ForestLand:
    """A region's managed or unmanaged forest land changes only by moves. What of it is not stocked is unstocked.

    An end is the start or the end of a year, a year is a position in the series' years, and a forest is one of FORESTS.

        moved_ha        region × year × end of a move that land left × end that it entered
        series_ha       end × region × year × class: the series' own stocked area
        lacking_ha      region × year × class: the stocked area of lacking land
        dating_ha       end × region × year × class: what dating the clearings adds to the stocked area
        stocked_ha      end × region × year × forest: the sum of those three
        unstocked_ha    the same axes
        area_ha         the same axes: stocked and unstocked
        stated_ha       region × year × forest: the standing cutovers and burns, or NaN
    """

    def __init__(self, land: Land, stocked: StockedAreas) -> None:
        self.land = land
        self.series = series = land.series
        self.years = series.years
        self.conversions = Conversions(land)
        opening_ha, closing_ha = stocked.of_rows_ha
        self.moved_ha = self.conversions.moved_ha(closing_ha - opening_ha, stocked.made_managed_ha)

        self.series_ha = np.array([self._summed(series.region, series.year, ha) for ha in stocked.of_rows_ha])
        self.lacking_ha = self._summed(land.lacking.region, land.lacking.year, stocked.lacking_ha)
        self.dating_ha = np.array([self.conversions.dating_ha(np.array(self.years) + end) for end in ENDS])
        self.stocked_ha: Array = (self.series_ha + self.lacking_ha + self.dating_ha) @ _IS_IN_FOREST
        self.stated_ha = self._stated_ha()
        self.unstocked_ha = self._unstocked_ha(self._change_since_first_year_ha(closing_ha))
        self.area_ha: Array = self.stocked_ha + self.unstocked_ha

    def _summed(self, region: Array, year: Array, values: Array) -> Array:
        """Takes entry × column, and returns region × year × column."""
        sums = np.zeros((len(self.land.index.regions), len(self.years), values.shape[1]))
        np.add.at(sums, (region, np.searchsorted(self.years, year)), values)
        return sums

    def _change_since_first_year_ha(self, closing_ha: Array) -> Array:
        """End × region × year × forest. `closing_ha` is the stocked area at the year's end, as row × class."""
        net_ha = (self.moved_ha.sum(axis=2) - self.moved_ha.sum(axis=3))[..., FORESTS]
        steps_ha = net_ha + self._handed_over_ha(closing_ha)
        at_start_ha = steps_ha.cumsum(axis=1) - steps_ha
        return np.array([at_start_ha, at_start_ha + net_ha])

    def _handed_over_ha(self, closing_ha: Array) -> Array:
        """Region × year × forest: what a reorganisation passes to another region once the year has ended."""
        series, index = self.series, self.land.index
        handed_ha = np.zeros(self.stocked_ha.shape[1:])
        for link in np.flatnonzero(series.crosses_regions):
            year = series.link_years[CLOSING][link] - 1
            rows = np.flatnonzero((series.link == link) & (series.year == year) & ~series.is_beyond)
            given_ha = closing_ha[rows] @ _IS_IN_FOREST
            takers = series.members[CLOSING][[link]].indices
            shares = ratio(index.area_ha[takers], index.area_ha[takers].sum(), 1 / len(takers))
            in_year_ha = handed_ha[:, self.years.index(year)]
            np.subtract.at(in_year_ha, series.region[rows], given_ha)
            np.add.at(in_year_ha, index.region[takers], np.outer(shares, given_ha.sum(axis=0)))
        return handed_ha

    def _stated_ha(self) -> Array:
        """Cutovers are managed land, and burns go by stocked area."""
        (cutover_ha, with_cutovers), (burnt_ha, with_burns) = map(self._standing, _STANDING_MEASURES)
        stocked_ha = self.stocked_ha[OPENING].clip(min=0)
        shares = ratio(stocked_ha, stocked_ha.sum(axis=-1, keepdims=True))
        is_managed = np.array(FORESTS) == MANAGED_FOREST
        shares_of_cutovers = np.where(shares[..., [MANAGED_FOREST]] > 0, is_managed, shares)
        stated_ha = cutover_ha[..., None] * shares_of_cutovers + burnt_ha[..., None] * shares
        # A year that leaves out a kind or an enterprise that another year gives would understate them.
        fullness = with_cutovers + with_burns
        is_full = (fullness > 0) & np.isclose(fullness, fullness.max(axis=1, keepdims=True))
        return np.where(is_full[..., None], stated_ha, np.nan)

    def _standing(self, measure: str) -> tuple[Array, Array]:
        """Each as region × year: the area stated for a register's date, and the share of enterprises that it is for."""
        index, figures, whole = self.land.index, self.land.figures, self.land.whole
        registers = np.setdiff1d(np.flatnonzero(~index.is_empty), self.series.links.passed_over)
        region, year = index.region[registers], index.year[registers]
        of_registers_ha = figures.of_registers(measure)[registers]
        columns = np.column_stack([np.nan_to_num(of_registers_ha), ~np.isnan(of_registers_ha)])
        area_ha, stating = np.moveaxis(self._summed(region, year, columns), -1, 0)
        has_land = np.append(~index.is_empty[self.series.anchor], np.ones(self.land.lacking.count, bool))
        share = ratio(stating, self._summed(whole.region, whole.year, has_land[:, None])[..., 0])

        of_regions_ha = figures.of_regions(measure, region, year)
        is_stated = ~np.isnan(of_regions_ha)
        place = region[is_stated], np.searchsorted(self.years, year[is_stated])
        area_ha[place], share[place] = of_regions_ha[is_stated], 1
        return area_ha, share

    def _unstocked_ha(self, change_ha: Array) -> Array:
        """Moves give its course. Its level is the latest that is stated, else zero at first, and never below zero."""
        course_ha = change_ha - self.stocked_ha
        level_ha = -course_ha[OPENING, :, 0]  # region × forest
        for at in range(len(self.years)):
            as_stated_ha = self.stated_ha[:, at] - course_ha[OPENING, :, at]
            level_ha = np.where(np.isnan(as_stated_ha), level_ha, as_stated_ha)
        level_ha = np.maximum(level_ha, -course_ha.min(axis=(0, 2)))
        unstocked_ha = course_ha + level_ha[:, None]
        noise_ha = _NOISE * np.abs(self.stocked_ha).max(axis=(0, 2))[:, None]
        return np.where(unstocked_ha > noise_ha, unstocked_ha, 0)

    def strays(self, limit_share: float) -> Array:
        """Region × year: whether the unstocked part is further from the stated one than this share of forest land."""
        difference_ha = (self.unstocked_ha[OPENING] - self.stated_ha).sum(axis=-1)
        return np.asarray(np.abs(difference_ha) > limit_share * self.area_ha[OPENING].sum(axis=-1))

    def matrix_ha(self, year: int) -> dict[tuple[str, str], float]:
        """The year's moves in all regions, by the two LAND_USES that they are between."""
        moved_ha = self.moved_ha[:, self.years.index(year)].sum(axis=0)
        matrix_ha: dict[tuple[str, str], float] = defaultdict(float)
        for left, entered in np.argwhere(moved_ha > 0).tolist():
            matrix_ha[_USE_OF_END[left], _USE_OF_END[entered]] += float(moved_ha[left, entered])
        return dict(matrix_ha)

    def unmatched_transitions(self, year: int) -> list[UnmatchedTransition]:
        """Of those that take land into or out of forest."""
        forests = {_USE_OF_END[forest] for forest in FORESTS}
        supplied_ha: dict[tuple[str, str], float] = defaultdict(float)
        for transition in self.land.scenario.submission.transitions:
            uses = transition.origin, transition.destination
            if transition.year == year and forests.intersection(uses) and uses[0] != uses[1]:
                supplied_ha[uses] += transition.kha * _HA_PER_KHA
        matrix_ha = self.matrix_ha(year)
        return [
            UnmatchedTransition(year, *uses, area_ha, matrix_ha.get(uses, 0))
            for uses, area_ha in supplied_ha.items()
            if abs(area_ha - matrix_ha.get(uses, 0)) >= _SAME_AREA_HA
        ]
