"""The fellings and fires that a register shows while it is carried forward, and who borrows them."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from inventory.arrays import Array, Sparse, distinct, ratio, selection, sum_by
from inventory.land.classes import CLASS_COUNT, FOREST, OLD_FOREST, UNMANAGED_CLASS, flags_of
from inventory.land.ledger.extent import extent_by_moves
from inventory.land.series import ENDS, OPENING, SIGN_OF_END
from inventory.land.staleness.carried import Staleness
from inventory.land.staleness.unstated_land import hides_its_losses
from inventory.reference.vocabulary import AGE_GROUPS, MATURE_AGE_GROUPS, YOUNGEST_AGE_GROUPS

# A year that shows no losses of its own takes the mean of this many.
NEAREST_YEARS = 10
# A group that holds the youngest stands with older ones shows what it loses beyond its regrowth.
_SHOWS_LOSSES = np.array(AGE_GROUPS) != "young_1"
_GAINS_NO_REGROWTH = ~np.isin(AGE_GROUPS, YOUNGEST_AGE_GROUPS)


class Loan(NamedTuple):
    """`matrix` is row × row, and gives each row that `is_served` the losses of others, or its own."""

    matrix: Sparse
    is_served: Array


class RegisterLosses:
    """`is_carried` and `is_measured` flag the rows of the series that show their own losses. The others borrow."""

    def __init__(self, staleness: Staleness) -> None:
        self.staleness = staleness
        self.changes = staleness.changes
        self.series = series = staleness.series
        self.index = series.index
        self.classes = self.changes.ledger.classes
        self.has_unstated_land: Array = series.per_row(hides_its_losses(staleness), False) & ~series.is_beyond
        is_carried = series.per_row(staleness.is_carried, False) & ~series.is_beyond
        self.is_carried: Array = is_carried & ~self.has_unstated_land
        self.is_measured: Array = series.per_row(staleness.is_measured, False) & ~series.is_beyond

    @cached_property
    def may_be_felled(self) -> Array:
        """For each stratum. What managed mature and overmature trees lose is felling, and the rest is killed."""
        is_managed = self.classes.label != UNMANAGED_CLASS
        if self.classes.managed_part is not None:
            is_managed &= self.classes.managed_part > 0
        flags: Array = (
            is_managed & self.index.in_age_groups(MATURE_AGE_GROUPS) & self.classes.is_of_species(FOREST)
        )
        return flags

    @cached_property
    def lost_share(self) -> Array:
        """For each stratum of a register that opens a carried link: the share of its stock that it loses in a year."""
        ends = self.changes.ends
        strata, parcel, parcel_keys = self._parcels_of_carried_links()
        parcel_count = len(parcel_keys)
        change_m3 = self._change_of_parcels(strata, parcel, parcel_keys)
        opening_m3 = sum_by(parcel[OPENING], self.changes.stock_m3[strata[OPENING]], parcel_count)

        # What one class, species or age group gains, another was only relabelled to lose.
        cell = parcel_keys // CLASS_COUNT
        link = cell // (ends.shape[1] * len(AGE_GROUPS))
        age_group = cell % len(AGE_GROUPS)
        lost_m3 = (-change_m3).clip(min=0) * _SHOWS_LOSSES[age_group]
        gained_m3 = change_m3.clip(min=0) * _GAINS_NO_REGROWTH[age_group]
        of_one_age = link * len(AGE_GROUPS) + age_group
        for group in (np.unique(cell, return_inverse=True)[1], of_one_age, link):
            group_lost_m3, group_gained_m3 = (
                np.bincount(group, lost_m3)[group],
                np.bincount(group, gained_m3)[group],
            )
            lost_m3 = lost_m3 * (1 - ratio(group_gained_m3, group_lost_m3).clip(max=1))
            gained_m3 = gained_m3 * (1 - ratio(group_lost_m3, group_gained_m3).clip(max=1))

        shares = np.zeros(len(ends.area_ha))
        shares[strata[OPENING]] = (ratio(lost_m3, opening_m3) / self.series.span[link])[parcel[OPENING]]
        return shares

    def _cell(self, end: int, strata: Array) -> Array:
        ends = self.changes.ends
        cell: Array = ends.kind(end)[strata].astype(np.int64) * len(AGE_GROUPS) + ends.band[end][strata]
        return cell

    def _parcels_of_carried_links(self) -> tuple[list[Array], list[Array], Array]:
        """For each end, its strata and their parcels. Then each parcel's link, cell and class as one sorted number."""
        is_carried = np.append(self.staleness.is_carried, False)
        strata = [np.flatnonzero(is_carried[self.changes.ends.link[end]]) for end in ENDS]
        keys = [self._cell(end, strata[end]) * CLASS_COUNT + self.classes.label[strata[end]] for end in ENDS]
        all_keys = np.concatenate(keys)
        parcel, first = distinct([all_keys])
        return strata, np.split(parcel, [len(strata[OPENING])]), all_keys[first]

    def _change_of_parcels(self, strata: list[Array], parcel: list[Array], parcel_keys: Array) -> Array:
        stock_m3 = self.changes.stock_m3
        change_m3 = np.zeros(len(parcel_keys))
        for end in ENDS:
            change_m3 += SIGN_OF_END[end] * sum_by(parcel[end], stock_m3[strata[end]], len(parcel_keys))
            moved = self.changes.moved.at(end)
            moved = moved.only(self.staleness.is_carried[moved.link])
            keys = self._cell(end, moved.stratum) * CLASS_COUNT + moved.land_class
            # Land that no parcel of its new class shows is left with the parcel that it came from.
            fallback_keys = self._cell(end, moved.stratum) * CLASS_COUNT + self.classes.label[moved.stratum]
            place = np.searchsorted(parcel_keys, np.where(np.isin(keys, parcel_keys), keys, fallback_keys))
            change_m3 += sum_by(place, moved.weights_by("m3") * stock_m3[moved.stratum], len(parcel_keys))
        return change_m3

    @cached_property
    def _calibration(self) -> Array:
        """For each register: how far the multipliers scale its losses. One that removes a jump only undoes that."""
        return self.series.running_product(np.where(self.staleness.jumps, 1, self.changes.rise_of_multiplier))

    def _area_of_rows_ha(self, classes: tuple[int, ...]) -> Array:
        is_of_classes = flags_of(classes)[self.classes.label]
        area_ha: Array = self.index.total(self.changes.ends.area_ha * is_of_classes)[self.series.anchor]
        return area_ha

    def loan(self, classes: tuple[int, ...], lenders: Array) -> Loan:
        """For the losses of some stated classes. `lenders` flags the rows that have their own.

        Another takes the mean of its enterprise's nearest carried years, else of its measured ones, for the land that
        it now has. Failing those, it takes the losses per hectare of its lineage, region or series.
        """
        area_ha = self._area_of_rows_ha(classes)
        old_forest = tuple(land_class for land_class in classes if land_class in OLD_FOREST)
        extent = extent_by_moves(self.changes.ledger, old_forest)[self.series.anchor]
        borrowed = self._lent(~lenders & (area_ha > 0), lenders & (area_ha > 0), area_ha, area_ha, extent)
        its_own = sparse.diags_array(lenders.astype(float), format="csr")
        return Loan(borrowed.matrix + its_own, borrowed.is_served | lenders | (area_ha == 0))

    def loan_from_other_classes(
        self, classes: tuple[int, ...], others: tuple[int, ...], borrowers: Array
    ) -> Loan:
        """For a class of land that no carried year has: the losses per hectare of the others."""
        lent_ha = self._area_of_rows_ha(others)
        return self._lent(
            borrowers, self.is_carried & (lent_ha > 0), self._area_of_rows_ha(classes), lent_ha, None
        )

    def _lent(
        self, borrowers: Array, lenders: Array, area_ha: Array, lent_ha: Array, extent: Array | None
    ) -> Loan:
        series = self.series
        multiplier = self._calibration[series.anchor]
        rows, columns, weights = [np.zeros(0, int)], [np.zeros(0, int)], [np.zeros(0)]
        is_served = np.zeros(series.count, bool)
        for territory, may_lend, is_per_hectare in self._tiers(lenders):
            lenders_of = _rows_by_territory(territory, may_lend)
            for row in np.flatnonzero(borrowers & ~is_served & np.isin(territory, list(lenders_of))).tolist():
                nearest = _nearest_years(lenders_of[territory[row]], series.year, series.year[row])
                if is_per_hectare or extent is None:
                    weight = area_ha[row] / lent_ha[nearest].sum()
                else:
                    weight = extent[row] / extent[nearest] / len(nearest)
                rows.append(np.full(len(nearest), row))
                columns.append(nearest)
                weights.append(weight * multiplier[row] / multiplier[nearest])
                is_served[row] = True
        shape = series.count, series.count
        return Loan(
            selection(np.concatenate(rows), np.concatenate(columns), shape, np.concatenate(weights)),
            is_served,
        )

    def _tiers(self, lenders: Array) -> Iterator[tuple[Array, Array, bool]]:
        """Each row's territory, the rows that may lend, and whether they lend per hectare. The best comes first."""
        series, lineage = self.series, self.series.links.lineage
        # A reorganised enterprise's own earlier years were on other land.
        was_reorganised = (np.bincount(lineage) > 1)[lineage][series.enterprise]
        for kind in (self.is_carried, self.is_measured):
            yield series.enterprise, lenders & kind & ~was_reorganised, False
            yield lineage[series.enterprise], lenders & kind & was_reorganised, True
        for territory in (series.region, np.zeros(series.count, int)):
            yield territory, lenders & self.is_carried, True


def _rows_by_territory(territory: Array, is_chosen: Array) -> dict[int, Array]:
    rows = np.flatnonzero(is_chosen)
    rows = rows[np.argsort(territory[rows], kind="stable")]
    numbers, starts = np.unique(territory[rows], return_index=True)
    return dict(zip(numbers.tolist(), np.split(rows, starts[1:]), strict=False))


def _nearest_years(rows: Array, year_of_row: Array, year: int) -> Array:
    """Those of `rows` that are in the years nearest to `year`. Of two that are as near, the earlier is taken."""
    years = np.unique(year_of_row[rows])
    nearest = years[np.argsort(np.abs(years - year), kind="stable")[:NEAREST_YEARS]]
    chosen: Array = rows[np.isin(year_of_row[rows], nearest)]
    return chosen
