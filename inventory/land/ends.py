"""The two ends of every link, cut alike: by the species and age groups of the coarser register."""

from functools import cached_property

import numpy as np

from inventory.arrays import Array, ratio, sum_by
from inventory.land.series import CLOSING, OPENING, Series
from inventory.reference import Reference
from inventory.reference.vocabulary import AGE_GROUPS, MERGED_AGE_GROUPS, NO_AGE, REST_OF_GROUP

_ENDS = (OPENING, CLOSING)
_CUT_BY_FELLING_AGE = np.isin(AGE_GROUPS, ("young_1", "young", "young_2", NO_AGE), invert=True)
# A species that one register lacks is taken to be among its group's "others" if those hold this share of it.
_SHARE_FOUND_AMONG_OTHERS = 0.5


class Ends:
    """Each attribute is a pair, for the opening and the closing end, of arrays over all strata.

    A stratum's `link` is `series.link_count` where its register is not at that end of one. Its `band` is its age
    group, or one group for all past youth where the felling age changed, since that moves stands between them.
    `is_recut` is link × species.
    """

    def __init__(self, series: Series, reference: Reference) -> None:
        index = self.index = series.index
        self.series, self.reference = series, reference
        self.shape = series.link_count + 1, len(index.species_ids)
        self.link_of_register = [
            np.where(link < 0, series.link_count, link).astype(np.int32) for link in series.link_at
        ]
        self.area_ha: Array = index.strata["area_ha"].to_numpy()
        self.species, self.age_group = [index.species] * 2, [index.age_group] * 2
        self.is_recut: Array = np.zeros(self.shape, bool)
        self.felling_age_changed: Array = np.zeros(self.shape, bool)
        if series.link_count:
            self._merge_species()
            self._merge_age_groups()
        self.band = self._bands()

    @cached_property
    def link(self) -> list[Array]:
        return [link[self.index.of_stratum] for link in self.link_of_register]

    def kind(self, end: int) -> Array:
        """link × species, as one number for each stratum."""
        packed: Array = self.link[end] * self.shape[1] + self.species[end]
        return packed

    def by_kind(self, per_stratum: Array) -> Array:
        """Sums as end × link × species, which are zero outside the links."""
        size = self.shape[0] * self.shape[1]
        sums = np.array([sum_by(self.kind(end), per_stratum, size).reshape(self.shape) for end in _ENDS])
        sums[:, -1] = 0
        return sums

    def _merge_species(self) -> None:
        """One register names a species that the other has among its group's "others"."""
        ids, present = self.index.species_ids, np.bincount(self.index.species, minlength=self.shape[1]) > 0
        groups = np.array([self.reference.species[name]["group"] for name in ids])
        others = {group: ids.index(name) for group, name in REST_OF_GROUP.items() if name in ids}
        if not present[list(others.values())].any():
            return
        index = self.index
        by_register = sum_by(index.with_species, self.area_ha, index.count * len(ids)).reshape(
            index.count, -1
        )
        area, some_lack = (
            [np.pad(members @ own, ((0, 1), (0, 0))) for members in self.series.members]
            for own in (by_register, (by_register == 0).astype(float))
        )
        target = np.tile(np.arange(self.shape[1], dtype=index.species.dtype), (self.shape[0], 1))
        for group, other in others.items():
            is_named = (groups == group) & (np.arange(len(ids)) != other)
            for end in _ENDS:
                gained_ha = area[end] - area[1 - end]
                only_named = (-gained_ha).clip(min=0) * (some_lack[end] > 0) * is_named
                found = gained_ha[:, other] >= _SHARE_FOUND_AMONG_OTHERS * only_named.sum(axis=1)
                merged = (only_named > 0) & found[:, None]
                target[merged] = other
                self.is_recut[:, other] |= merged.any(axis=1)
        if self.is_recut.any():
            self.species = [target.ravel()[self.kind(end)] for end in _ENDS]

    def _merge_age_groups(self) -> None:
        index, present = self.index, np.bincount(self.index.age_group, minlength=len(AGE_GROUPS)) > 0
        every_other = tuple(group for group in AGE_GROUPS if group != NO_AGE)
        for merged, parts in (*MERGED_AGE_GROUPS.items(), (NO_AGE, every_other)):
            if not present[AGE_GROUPS.index(merged)] or not present[np.isin(AGE_GROUPS, parts)].any():
                continue
            is_merged, is_part = index.in_age_groups((merged,)), index.in_age_groups(parts)
            has_merged, has_parts = self.by_kind(is_merged) > 0, self.by_kind(is_part) > 0
            is_short_form = has_merged.any(axis=2) & ~has_parts.any(axis=2)
            differs = has_merged.any(axis=0)
            if merged == NO_AGE:  # a part that has no age at both ends is a class like any other
                ageless_ha = self.by_kind(self.area_ha * is_merged)
                differs &= (has_merged[OPENING] != has_merged[CLOSING]) | ~np.isclose(*ageless_ha)
            recut = (differs | (is_short_form.sum(axis=0) > 0)[:, None]) & has_parts.any(axis=0)
            self.is_recut |= recut
            self.age_group = [
                np.where(recut.ravel()[self.kind(end)] & is_part, np.int8(AGE_GROUPS.index(merged)), own)
                for end, own in enumerate(self.age_group)
            ]

    def _bands(self) -> list[Array]:
        if "felling_age" not in self.index.strata or not self.series.link_count:
            return self.age_group
        stated = np.nan_to_num(self.index.strata["felling_age"].to_numpy())
        weight = self.area_ha * (stated > 0)
        years = ratio(self.by_kind(weight * stated), self.by_kind(weight), np.nan)
        self.felling_age_changed = np.abs(years[CLOSING] - years[OPENING]) >= 1
        return [
            np.where(
                self.felling_age_changed.ravel()[self.kind(end)] & _CUT_BY_FELLING_AGE[own],
                np.int8(AGE_GROUPS.index("maturing")),
                own,
            )
            for end, own in enumerate(self.age_group)
        ]

    def cell(self, end: int) -> Array:
        """species × band, as one number for each stratum."""
        packed: Array = self.species[end].astype(np.int16) * len(AGE_GROUPS) + self.band[end]
        return packed
