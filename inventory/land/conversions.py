"""The moves of land by use and by year: what the land transition matrix is made of."""

from functools import cached_property

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio
from inventory.land.classes import (
    CLASS_COUNT,
    CONVERTED_CLASSES,
    OUTSIDE,
    REMAINING_CLASS,
    UNMANAGED_CLASS,
)
from inventory.land.land import Land
from inventory.land.ledger.moves import How
from inventory.land.series import CLOSING, NO_LINK, OPENING
from inventory.reference.vocabulary import OTHER_LAND_USES

# The ends of a move: the two forests, then OTHER_LAND_USES, and last the forest beyond the register's boundary.
MANAGED_FOREST, UNMANAGED_FOREST = FORESTS = (0, 1)
END_OF_USE = {use: end for end, use in enumerate(OTHER_LAND_USES, start=len(FORESTS))}
BEYOND_BOUNDARY = len(FORESTS) + len(OTHER_LAND_USES)
END_COUNT = BEYOND_BOUNDARY + 1
# For each class of land, and then for OUTSIDE.
END_OF_CLASS = np.full(CLASS_COUNT + 1, MANAGED_FOREST)
END_OF_CLASS[[UNMANAGED_CLASS, OUTSIDE]] = UNMANAGED_FOREST, BEYOND_BOUNDARY
_FORMER_USE_OF_CLASS = dict(zip(CONVERTED_CLASSES, END_OF_USE.values(), strict=True))
_CLEARING_COLUMNS = {
    "link": int,
    "row": int,
    "region": int,
    "year": int,
    "origin": int,
    "new_use": object,
    "area_ha": float,
    "register_year": int,
}
_NOISE_HA = 1e-6


class Conversions:
    """A clearing stands in its stated year. Any other move is spread evenly over the years of its link."""

    def __init__(self, land: Land) -> None:
        self.land = land
        self.series = land.series
        self.years = np.array(land.series.years)
        self.region_count = len(land.index.regions)

    @cached_property
    def clearings(self) -> pd.DataFrame:
        """The cleared pieces in the series' years, by the class that they are reported in.

        `register_year` is that of the register which opens the piece's link, or else of the nearest.
        """
        land, found = self.land, []
        for piece in land.cleared.pieces.itertuples():
            if piece.year not in self.series.years:
                continue
            registers = land.cleared.registers_of(piece.row, piece.link, piece.year)
            region, register_year = land.index.region[registers[0]], land.index.year[registers[0]]
            for origin, share in self._reported_classes(piece.origin, piece.link, registers).items():
                if share > 0:
                    area_ha = piece.area_ha * share
                    found.append(
                        (piece.link, piece.row, region, piece.year, origin, piece.use, area_ha, register_year)
                    )
        return pd.DataFrame(found, columns=list(_CLEARING_COLUMNS)).astype(_CLEARING_COLUMNS)

    def _reported_classes(self, origin: int, link: int, registers: Array) -> dict[int, float]:
        """The share of a clearing in each class. `managed_share` makes a part of 4.A.1 unmanaged."""
        classes, index = self.land.classes, self.land.index
        if link != NO_LINK:
            if origin != REMAINING_CLASS:
                return {origin: 1.0}
            managed_part = float(self.land.accounts.managed_part[CLOSING, link])
            return {REMAINING_CLASS: managed_part, UNMANAGED_CLASS: 1 - managed_part}

        area_ha = index.strata["area_ha"].to_numpy() * np.isin(index.of_stratum, registers)
        if area_ha[classes.label == origin].any():  # with no such class there, it is taken from all
            area_ha = area_ha * (classes.label == origin)
        kept_ha = area_ha if classes.managed_part is None else area_ha * classes.managed_part
        by_class_ha = np.bincount(classes.label, kept_ha, CLASS_COUNT)
        by_class_ha[UNMANAGED_CLASS] += (area_ha - kept_ha).sum()
        return dict(enumerate((by_class_ha / area_ha.sum()).tolist())) if area_ha.any() else {origin: 1.0}

    @cached_property
    def other_moves(self) -> pd.DataFrame:
        """The ledger's moves without the clearings.

        An enterprise that leaves whole is one move in the ledger, so what of it was cleared is taken off here.
        """
        moves = self.land.accounts.moves
        is_clearing = moves["new_use"] != ""
        leaves = ~is_clearing & (moves["destination"] == OUTSIDE)
        hidden_ha = self._by_link_and_origin(self.clearings) - self._by_link_and_origin(moves[is_clearing])
        cleared_share = ratio(hidden_ha, self._by_link_and_origin(moves[leaves])).clip(0, 1)
        cleared_ha = moves["area_ha"] * cleared_share[moves["link"], moves["origin"]] * leaves
        remaining = moves.assign(area_ha=moves["area_ha"] - cleared_ha)
        is_all_cleared = (cleared_ha > 0) & (remaining["area_ha"] < _NOISE_HA)
        return remaining[~is_clearing & ~is_all_cleared]

    def _by_link_and_origin(self, moves: pd.DataFrame) -> Array:
        moves = moves[moves["link"] != NO_LINK]
        area_ha = np.zeros((self.series.link_count, CLASS_COUNT + 1))
        np.add.at(area_ha, (moves["link"], moves["origin"]), moves["area_ha"])
        return area_ha

    def moved_ha(self, gained_ha: Array, made_managed_ha: Array) -> Array:
        """Returns region × year × end that land left × end that it entered.

        `gained_ha` is row × class: the change of stocked area in the row's year.
        `made_managed_ha` has for each row what a `managed_share` that differs by year adds to managed land.
        """
        series = self.series
        moved_ha = np.zeros((self.region_count, len(self.years), END_COUNT, END_COUNT))
        of_links_ha = self._yearly_in_links_ha()
        for at, year in enumerate(self.years):
            is_in_year = (series.link_years[OPENING] <= year) & (year < series.link_years[CLOSING])
            np.add.at(moved_ha[:, at], series.link_region[is_in_year], of_links_ha[is_in_year])

        place = series.region, np.searchsorted(self.years, series.year)
        shifted_ha = made_managed_ha * (series.per_row(self._follows_yearly_share, True) | series.is_beyond)
        np.add.at(moved_ha[..., UNMANAGED_FOREST, MANAGED_FOREST], place, shifted_ha.clip(min=0))
        np.add.at(moved_ha[..., MANAGED_FOREST, UNMANAGED_FOREST], place, -shifted_ha.clip(max=0))
        # The ledger has no extended years, and what converted land gains in them was converted too.
        for land_class, use in _FORMER_USE_OF_CLASS.items():
            converted_ha = gained_ha[:, land_class].clip(min=0) * series.is_beyond
            np.add.at(moved_ha[..., use, MANAGED_FOREST], place, converted_ha)

        for clearing in self.clearings.itertuples():
            ends = END_OF_CLASS[clearing.origin], END_OF_USE[clearing.new_use]
            moved_ha[clearing.region, series.years.index(clearing.year), *ends] += clearing.area_ha
        moved_ha[..., FORESTS, FORESTS] = 0  # a move between two classes of managed forest is none here
        return moved_ha

    @cached_property
    def _follows_yearly_share(self) -> Array:
        """For each link: whether its managed share changes in the years that are given, and not evenly."""
        shares = self.land.classes.managed_shares
        if shares is None or not shares.differs_by_year:
            return np.zeros(self.series.link_count, bool)
        takes_share = self.land.accounts.part_that_takes_share
        return np.asarray(np.isclose(takes_share[OPENING], takes_share[CLOSING]))

    def _yearly_in_links_ha(self) -> Array:
        """Link × end left × end entered, for one year of the link."""
        moves = self.other_moves
        moves = moves[(moves["how"] != How.BY_SHARE) | ~self._follows_yearly_share[moves["link"]]]
        left, entered = END_OF_CLASS[moves["origin"]], END_OF_CLASS[moves["destination"]]
        is_new_forest = (moves["origin"] == OUTSIDE) & ~moves["is_exchanged_plantation"].astype(bool)
        moved_ha = np.zeros((self.series.link_count, END_COUNT, END_COUNT))
        unstated_gain_ha = self.land.accounts.columns["rest"].clip(min=0)
        for land_class, use in _FORMER_USE_OF_CLASS.items():
            left = np.where(is_new_forest & (moves["destination"] == land_class), use, left)
            moved_ha[:, use, MANAGED_FOREST] = unstated_gain_ha[:, land_class]
        np.add.at(moved_ha, (moves["link"], left, entered), moves["area_ha"])
        return np.asarray(moved_ha / self.series.span[:, None, None])

    def dating_ha(self, dates: Array) -> Array:
        """Region × date × class: what the stocked area on 1 January gains if each clearing falls in its stated year.

        Of 500 ha cleared in the first of five years, the series has lost only 100 a year later. That gives −400.
        """
        series = self.series
        dating_ha = np.zeros((self.region_count, len(dates), CLASS_COUNT))
        for clearing in self.clearings.itertuples():
            if clearing.link == NO_LINK:
                share_gone = np.full(len(dates), float(clearing.year < clearing.register_year))
            else:
                years_into_link = dates - series.link_years[OPENING][clearing.link]
                share_gone = (years_into_link / series.span[clearing.link]).clip(0, 1)
            is_cleared = dates > clearing.year
            dating_ha[clearing.region, :, clearing.origin] += clearing.area_ha * (share_gone - is_cleared)
        return dating_ha
