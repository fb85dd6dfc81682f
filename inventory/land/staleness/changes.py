"""How the strata past the youngest age group changed in each link, once the moves of land are set aside."""

from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, ratio, sum_by
from inventory.land.ledger.ledger import Ledger
from inventory.land.multipliers import StockMultipliers
from inventory.land.series import CLOSING, ENDS, OPENING, SIGN_OF_END
from inventory.reference.vocabulary import AGE_GROUPS, NO_AGE, YOUNGEST_AGE_GROUPS

_NOISE = 1e-9
_SAME_M3_HA = 1e-6
# A multiplier splices two sources if it takes away over this share of the change of the strata's m³/ha.
_SPLICED_SHARE = 0.5
# Land that joins a stratum is taken to be at most this many times as rich as the stratum.
_RICHEST_LAND = 2
# The youngest group gains what regrows, even in a register that is carried forward.
_IS_YOUNGEST = np.isin(AGE_GROUPS, YOUNGEST_AGE_GROUPS)
_IS_PAST_YOUNGEST = np.isin(AGE_GROUPS, (*YOUNGEST_AGE_GROUPS, NO_AGE), invert=True)


class GainsAndLosses(NamedTuple):
    """For each link, summed over its species and age groups. Both are positive."""

    gains: Array
    losses: Array


class ChangesOfLinks(NamedTuple):
    """`still_share` is the share of a link's species and age groups whose m³/ha did not change.

    `youngest_m3_ha_ratio` is the youngest group's closing m³/ha ÷ its opening one, and NaN if it has none.
    `joined_ha` is the area that groups past the youngest gained and no younger one lost, and `joined_m3` its stock.
    """

    stock_m3: GainsAndLosses
    area_ha: GainsAndLosses
    ageless_m3: GainsAndLosses
    still_share: Array
    youngest_m3_ha_ratio: Array
    joined_ha: Array
    joined_m3: Array


class Changes:
    """On the stock without its calibration, since a multiplier that differs by year would look like growth.

    A multiplier that splices two sources stays in: without it, their step would look like growth or like a loss.
    `multiplier_of_register` is the calibration alone.
    """

    def __init__(self, ledger: Ledger, multipliers: StockMultipliers) -> None:
        self.ledger = ledger
        self.ends = ledger.ends
        index = ledger.ends.index
        self.multiplier_of_register = multipliers.of(index.region, index.year)
        self.stock_m3 = ledger.parcels.stock_m3
        # `constant_area` takes every felling and burn for a moved boundary, and so would hide them here.
        self.moved = ledger.moved.only(~ledger.moved.is_boundary) if ledger.is_area_constant else ledger.moved
        if multipliers.changes_stock:
            self.multiplier_of_register = self.multiplier_of_register / self._splices()
            self.stock_m3 = self.stock_m3 / self.multiplier_of_register[index.of_stratum]

    @property
    def rise_of_multiplier(self) -> Array:
        """For each link: the closing multiplier ÷ the opening one."""
        opening, closing = (
            members @ self.multiplier_of_register / members.sum(axis=1)
            for members in self.ledger.series.members
        )
        return np.asarray(closing / opening)

    def _splices(self) -> Array:
        """For each register: the part of its multiplier that comes from splices in the links before it."""
        corrected_m3, area_ha = self._at_ends("m3"), self._at_ends("ha")
        rise = self.rise_of_multiplier
        kept_m3 = corrected_m3[OPENING] * ratio(area_ha[CLOSING], area_ha[OPENING])
        has_both_ends = (area_ha > 0).all(axis=0)
        corrected_gap_m3, as_read_gap_m3 = (
            (np.abs(closing_m3 - kept_m3) * has_both_ends).sum(axis=(1, 2))
            for closing_m3 in (corrected_m3[CLOSING], corrected_m3[CLOSING] / rise[:, None, None])
        )
        is_splice = corrected_gap_m3 < _SPLICED_SHARE * as_read_gap_m3
        return self.ledger.series.running_product(np.where(is_splice, rise, 1))

    def _at_ends(self, unit: str) -> Array:
        """The "ha" or "m3" over all classes of land, less what moved, as end × link × species × age group."""
        amounts = self.ends.area_ha if unit == "ha" else self.stock_m3
        link_count, species_count = self.ends.shape  # with a last line for strata that have no link
        size = link_count * species_count * len(AGE_GROUPS)
        sums = []
        for end in ENDS:
            moved = self.moved.at(end)
            cell = self.ends.kind(end).astype(np.intp) * len(AGE_GROUPS) + self.ends.band[end]
            moved_amounts = SIGN_OF_END[end] * moved.weights_by(unit) * amounts[moved.stratum]
            sums.append(sum_by(cell, amounts, size) + sum_by(cell[moved.stratum], moved_amounts, size))
        return np.reshape(sums, (len(ENDS), link_count, species_count, len(AGE_GROUPS)))[:, :-1]

    def net_m3(self) -> Array:
        """For each link: the change of its whole stock, less what moved."""
        series, moved = self.ledger.series, self.moved
        of_registers_m3 = series.index.stock_m3 / self.multiplier_of_register
        change_m3 = series.members[CLOSING] @ of_registers_m3 - series.members[OPENING] @ of_registers_m3
        moved_m3 = moved.weights_by("m3") * self.stock_m3[moved.stratum]
        return np.asarray(change_m3 + sum_by(moved.link, moved_m3, series.link_count))

    def of_links(self) -> ChangesOfLinks:
        all_ages_m3, all_ages_ha = self._at_ends("m3"), self._at_ends("ha")
        stock_m3, area_ha = all_ages_m3[..., _IS_PAST_YOUNGEST], all_ages_ha[..., _IS_PAST_YOUNGEST]
        youngest_m3, youngest_ha = (
            amounts[..., _IS_YOUNGEST].sum(axis=(2, 3)) for amounts in (all_ages_m3, all_ages_ha)
        )
        youngest_m3_ha = ratio(youngest_m3, youngest_ha, np.nan)
        is_filled = (stock_m3 > 0).all(axis=0)
        keeps_m3_ha = np.isclose(
            stock_m3[CLOSING] * area_ha[OPENING],
            stock_m3[OPENING] * area_ha[CLOSING],
            rtol=_SAME_M3_HA,
            atol=0,
        )
        joined_ha = _gained_without_ageing_ha(all_ages_ha)[..., _IS_PAST_YOUNGEST]
        richest_m3 = _RICHEST_LAND * joined_ha * ratio(stock_m3, area_ha).max(axis=0)
        joined_m3 = np.minimum((stock_m3[CLOSING] - stock_m3[OPENING]).clip(min=0), richest_m3)
        return ChangesOfLinks(
            stock_m3=_gains_and_losses(stock_m3),
            area_ha=_gains_and_losses(area_ha),
            ageless_m3=_gains_and_losses(all_ages_m3[..., [AGE_GROUPS.index(NO_AGE)]]),
            still_share=ratio((keeps_m3_ha & is_filled).sum(axis=(1, 2)), is_filled.sum(axis=(1, 2))),
            youngest_m3_ha_ratio=ratio(youngest_m3_ha[CLOSING], youngest_m3_ha[OPENING], np.nan),
            joined_ha=joined_ha.sum(axis=(1, 2)),
            joined_m3=joined_m3.sum(axis=(1, 2)),
        )


def _gained_without_ageing_ha(area_ha: Array) -> Array:
    """Takes end × link × species × age group. Returns each group's gain beyond what its younger groups lost."""
    change_ha = area_ha[CLOSING] - area_ha[OPENING]
    gained_ha = change_ha.clip(min=0)
    left_younger_ha = np.zeros(change_ha.shape[:2])
    for group in range(AGE_GROUPS.index(NO_AGE)):  # from the youngest
        aged_ha = np.minimum(gained_ha[..., group], left_younger_ha)
        gained_ha[..., group] -= aged_ha
        left_younger_ha += (-change_ha[..., group]).clip(min=0) - aged_ha
    return np.asarray(gained_ha)


def _gains_and_losses(at_ends: Array) -> GainsAndLosses:
    change = at_ends[CLOSING] - at_ends[OPENING]
    change[np.abs(change) <= _NOISE * np.abs(at_ends[OPENING])] = 0
    return GainsAndLosses(change.clip(min=0).sum(axis=(1, 2)), -change.clip(max=0).sum(axis=(1, 2)))
