"""What the tables of disturbances state about the land of each link: its whole area, and its losses."""

from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, distinct, ratio
from inventory.land.lacking import Lacking
from inventory.land.ledger.stated import StatedLosses
from inventory.land.series import CLOSING, ENDS, OPENING, Series
from inventory.land.territory_figures import TerritoryFigures

WHOLE_AREA = "land_area_ha"


class _Kind(NamedTuple):
    """A kind of loss: the measure of its standing area, and those of its yearly area, the best first."""

    standing: str
    yearly: tuple[str, ...]


_FELLED = _Kind("cutover_ha", ("clearcut_ha",))
_KILLED = _Kind("burnt_ha", ("fire_killed_ha", "crown_fire_ha"))


class _Loss(NamedTuple):
    """One kind of loss in each link, or in each group's region. NaN is not stated."""

    standing_change_ha: Array
    yearly_sum_ha: Array

    @property
    def area_ha(self) -> Array:
        """The change of the standing area where both dates give it, else the yearly areas, and never both."""
        return np.where(np.isnan(self.standing_change_ha), self.yearly_sum_ha, self.standing_change_ha)


class WholeAreaChange(NamedTuple):
    links: list[int]
    change_ha: float


class Losses(NamedTuple):
    links: list[int]
    stated: StatedLosses


class Statements:
    """A group is the links of one region between the same two years.

    A region's figure serves those links of a group that have none of their own, less what the others state.
    """

    def __init__(self, figures: TerritoryFigures, series: Series, lacking: Lacking) -> None:
        self.figures = figures
        self.series = series
        self.lacking = lacking
        self.group_of_link, first_link = distinct([*series.link_years, series.link_region])
        self.region_of_group: Array = series.link_region[first_link]
        self.years_of_group = [years[first_link] for years in series.link_years]
        order = np.argsort(self.group_of_link, kind="stable")
        self.links_of_group = np.split(order, np.cumsum(np.bincount(self.group_of_link))[:-1])

        self._whole_change_ha = self._change_in_links(WHOLE_AREA)
        self._regional_whole_change_ha = self._change_in_regions(WHOLE_AREA)
        self._losses = [self._loss_in_links(kind) for kind in (_FELLED, _KILLED)]
        self._regional_losses = [self._loss_in_regions(kind) for kind in (_FELLED, _KILLED)]

    def _change_in_links(self, measure: str) -> Array:
        of_registers = self.figures.of_registers(measure)
        change: Array = (
            self.series.members[CLOSING] @ of_registers - self.series.members[OPENING] @ of_registers
        )
        return change

    def _change_in_regions(self, measure: str) -> Array:
        opening, closing = (
            self.figures.of_regions(measure, self.region_of_group, years) for years in self.years_of_group
        )
        change: Array = closing - opening
        return change

    def _loss_in_links(self, kind: _Kind) -> _Loss:
        series, index = self.series, self.series.index
        # A register that opens no link gets no years.
        closing_year = np.append(series.link_years[CLOSING], 0)[series.link_at[OPENING]]
        of_registers = self.figures.yearly_sums(kind.yearly, index.enterprise, index.year, closing_year)
        is_stated = series.members[OPENING] @ ~np.isnan(of_registers) > 0
        yearly_sum_ha = np.where(is_stated, series.members[OPENING] @ np.nan_to_num(of_registers), np.nan)
        return _Loss(self._change_in_links(kind.standing), yearly_sum_ha)

    def _loss_in_regions(self, kind: _Kind) -> _Loss:
        opening_year, closing_year = self.years_of_group
        yearly_sum_ha = self.figures.yearly_sums(
            kind.yearly, self.region_of_group, opening_year, closing_year, of_regions=True
        )
        return _Loss(self._change_in_regions(kind.standing), yearly_sum_ha)

    def links_that_state_losses(self) -> Array:
        """Flags the links for which the enterprise or its region states that stocked area was lost or regrew."""
        flags = np.zeros(self.series.link_count, bool)
        for of_links, of_regions in zip(self._losses, self._regional_losses, strict=True):
            flags |= np.nan_to_num(of_links.area_ha) != 0
            flags |= np.nan_to_num(of_regions.area_ha)[self.group_of_link] != 0
        return flags

    def whole_area_changes(self, group: int) -> list[WholeAreaChange]:
        """For each territory of the group whose whole area is stated at both dates."""
        links = self.links_of_group[group]
        changes_ha = self._whole_change_ha[links]
        is_stated = ~np.isnan(changes_ha)
        found = [
            WholeAreaChange([link], change_ha)
            for link, change_ha in zip(links[is_stated].tolist(), changes_ha[is_stated].tolist(), strict=True)
        ]
        regional_ha = self._regional_whole_change_ha[group]
        if not is_stated.all() and not np.isnan(regional_ha) and self._is_whole_region(group):
            found.append(WholeAreaChange(links[~is_stated].tolist(), regional_ha - np.nansum(changes_ha)))
        return found

    def _is_whole_region(self, group: int) -> bool:
        """Whether the group holds all of its region's enterprises at both ends, and nothing else."""
        series, lacking = self.series, self.lacking
        links, region = self.links_of_group[group], self.region_of_group[group]
        for end in ENDS:
            year = self.years_of_group[end][group]
            registers = series.members[end][links].indices
            enterprise_count = ((series.region == region) & (series.year == year)).sum()
            lacks_land = ((lacking.region == region) & (lacking.year == year)).any()
            if enterprise_count != len(registers) or lacks_land or series.index.is_empty[registers].any():
                return False
        return not series.crosses_regions[links].any()

    def losses(self, group: int) -> list[Losses]:
        """Each enterprise's own first, and then those of the region."""
        links = self.links_of_group[group]
        felled, killed = self._losses
        found = []
        for link in links.tolist():
            if not np.isnan([felled.area_ha[link], killed.area_ha[link]]).all():
                found.append(Losses([link], _stated_losses(_at(felled, link), _at(killed, link))))

        remainders = [
            self._regional_remainder(group, of_links, of_regions)
            for of_links, of_regions in zip(self._losses, self._regional_losses, strict=True)
        ]
        takes_remainder = np.zeros(len(links), bool)
        for of_links, remainder in zip(self._losses, remainders, strict=True):
            if not np.isnan(remainder.area_ha):
                takes_remainder |= np.isnan(of_links.area_ha[links])
        if takes_remainder.any():
            found.append(Losses(links[takes_remainder].tolist(), _stated_losses(*remainders)))
        return found

    def _regional_remainder(self, group: int, of_links: _Loss, of_regions: _Loss) -> _Loss:
        """The group's share of its region's loss, by area, less what its enterprises state."""
        links = self.links_of_group[group]
        regional = _at(of_regions, group)
        if np.isnan(regional.area_ha) or not np.isnan(of_links.area_ha[links]).any():
            return _Loss(np.array(np.nan), np.array(np.nan))
        share = self._share_of_region(group)
        stated_ha = np.nansum(of_links.area_ha[links])
        return _Loss(
            share * regional.standing_change_ha - stated_ha,
            np.maximum(share * regional.yearly_sum_ha - stated_ha, 0),
        )

    def _share_of_region(self, group: int) -> float:
        series, lacking, area_ha = self.series, self.lacking, self.series.index.area_ha
        region, year = self.region_of_group[group], self.years_of_group[OPENING][group]
        present = series.anchor[(series.region == region) & (series.year == year)]
        absent = lacking.register[(lacking.region == region) & (lacking.year == year)]
        group_ha = (series.members[OPENING][self.links_of_group[group]] @ area_ha).sum()
        return min(float(ratio(group_ha, area_ha[present].sum() + area_ha[absent].sum())), 1)


def _at(loss: _Loss, position: int) -> _Loss:
    return _Loss(loss.standing_change_ha[position], loss.yearly_sum_ha[position])


def _stated_losses(felled: _Loss, killed: _Loss) -> StatedLosses:
    felled_ha, killed_ha = (float(np.nan_to_num(loss.area_ha)) for loss in (felled, killed))
    are_gross = any(
        np.isnan(loss.standing_change_ha) and not np.isnan(loss.area_ha) for loss in (felled, killed)
    )
    regrown_ha = max(-felled_ha, 0) + max(-killed_ha, 0)
    return StatedLosses(max(felled_ha, 0), max(killed_ha, 0), regrown_ha, are_gross)
