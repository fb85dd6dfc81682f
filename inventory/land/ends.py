"""The two ends of every link, cut alike: by the species and age groups of the coarser register."""

from functools import cached_property

import numpy as np

from inventory.arrays import Array, ratio, sum_by
from inventory.land.merged_species import merged_species
from inventory.land.series import CLOSING, ENDS, NO_LINK, OPENING, Series
from inventory.reference import Reference
from inventory.reference.vocabulary import AGE_GROUPS, MERGED_AGE_GROUPS, NO_AGE

# Each age group that a shorter form has in place of several, with those. They are merged in this order.
_PARTS_OF_AGE_GROUP = MERGED_AGE_GROUPS | {NO_AGE: tuple(group for group in AGE_GROUPS if group != NO_AGE)}
# For each age group: whether its limits move with the felling age.
_IS_PAST_YOUTH = np.isin(AGE_GROUPS, ("young_1", "young", "young_2", NO_AGE), invert=True)
# The age group that stands for all those, where they are taken together.
_BAND_PAST_YOUTH = np.int8(AGE_GROUPS.index("maturing"))


class Ends:
    """How every stratum is labelled at the opening end of a link, and at the closing end.

    A register may close one link and open the next, and be merged differently in the two. So these hold, for each
    end, an array over all strata:
        link         its link, or `series.link_count` where its register is not at that end of one
        species      its species, after merging
        age_group    its age group, after merging
        band         its age group, or one group for all past youth where the felling age changed
    A "kind" is one species in one link. These are link × species, with a last line for strata that have no link:
        is_recut               whether species or age groups were merged in it
        felling_age_changed    whether the two ends state different felling ages
    """

    def __init__(self, series: Series, reference: Reference) -> None:
        index = series.index
        self.index = index
        self.series = series
        self.reference = reference
        self.shape = (series.link_count + 1, len(index.species_ids))
        self.link_of_register = [
            np.where(link == NO_LINK, series.link_count, link).astype(np.int32) for link in series.link_at
        ]
        self.area_ha: Array = index.strata["area_ha"].to_numpy()
        self.species = [index.species, index.species]
        self.age_group = [index.age_group, index.age_group]
        self.is_recut: Array = np.zeros(self.shape, bool)
        self.felling_age_changed: Array = np.zeros(self.shape, bool)
        if series.link_count:
            self._merge_species()
            self._merge_age_groups()
        self.band = self.age_group
        if series.link_count and "felling_age" in index.strata:
            self.felling_age_changed = self._states_another_felling_age()
            self.band = [self._band_at(end) for end in ENDS]

    @cached_property
    def link(self) -> list[Array]:
        return [link[self.index.of_stratum] for link in self.link_of_register]

    def kind(self, end: int) -> Array:
        """For each stratum, its link and species at that end as one number: its place in link × species."""
        packed: Array = self.link[end] * self.shape[1] + self.species[end]
        return packed

    def cell(self, end: int) -> Array:
        """For each stratum, its species and band at that end as one number: its place in species × age group."""
        packed: Array = self.species[end].astype(np.int16) * len(AGE_GROUPS) + self.band[end]
        return packed

    def by_kind(self, per_stratum: Array) -> Array:
        """Takes a value for each stratum, and returns its sums as end × link × species: zero where there is no link."""
        kind_count = self.shape[0] * self.shape[1]
        sums = np.array([sum_by(self.kind(end), per_stratum, kind_count).reshape(self.shape) for end in ENDS])
        sums[:, -1] = 0
        return sums

    def of_strata(self, per_kind: Array, end: int) -> Array:
        """Takes values as link × species, and returns for each stratum that of its kind at that end."""
        values: Array = per_kind.ravel()[self.kind(end)]
        return values

    def _merge_species(self) -> None:
        merged_into = merged_species(self.series, self.reference)  # link × species
        links, species = np.nonzero(merged_into != np.arange(self.shape[1]))
        if len(links):
            self.is_recut[links, merged_into[links, species]] = True
            self.species = [self.of_strata(merged_into, end) for end in ENDS]

    def _merge_age_groups(self) -> None:
        """Where one register has `young` and the other `young_1` and `young_2`, both get `young`, and so on."""
        is_used = np.bincount(self.index.age_group, minlength=len(AGE_GROUPS)) > 0
        for merged_group, parts in _PARTS_OF_AGE_GROUP.items():
            merged_code = np.int8(AGE_GROUPS.index(merged_group))
            if not is_used[merged_code] or not is_used[np.isin(AGE_GROUPS, parts)].any():
                continue
            is_part = self.index.in_age_groups(parts)
            is_recut = self._is_cut_both_ways(merged_group, is_part)
            self.is_recut |= is_recut
            self.age_group = [
                np.where(self.of_strata(is_recut, end) & is_part, merged_code, self.age_group[end])
                for end in ENDS
            ]

    def _is_cut_both_ways(self, merged_group: str, is_part: Array) -> Array:
        """link × species: whether it has the parts of an age group, while it or its form also has the group whole.

        `is_part` flags the strata that are in one of the parts.
        """
        is_whole = self.index.in_age_groups((merged_group,))
        has_whole = self.by_kind(is_whole) > 0  # end × link × species
        has_parts = self.by_kind(is_part) > 0
        species_needs_whole = has_whole.any(axis=0)  # link × species
        if merged_group == NO_AGE:
            # Land that has no age at both ends, on the same area, is an age group like any other.
            ageless_ha = self.by_kind(self.area_ha * is_whole)
            is_at_both_ends = has_whole[OPENING] == has_whole[CLOSING]
            keeps_area = np.isclose(ageless_ha[OPENING], ageless_ha[CLOSING])
            species_needs_whole &= ~(is_at_both_ends & keeps_area)

        # An end at which no species has the parts is on a shorter form, which holds for all of the link's species.
        is_short_form = has_whole.any(axis=2) & ~has_parts.any(axis=2)  # end × link
        link_needs_whole = np.asarray(is_short_form.any(axis=0))
        flags: Array = (species_needs_whole | link_needs_whole[:, None]) & has_parts.any(axis=0)
        return flags

    def _states_another_felling_age(self) -> Array:
        """link × species: whether the stated felling ages, averaged by area, differ by a year or more."""
        stated_years = np.nan_to_num(self.index.strata["felling_age"].to_numpy())
        stating_ha = np.where(stated_years > 0, self.area_ha, 0)
        mean_years = ratio(self.by_kind(stating_ha * stated_years), self.by_kind(stating_ha), np.nan)
        flags: Array = np.abs(mean_years[CLOSING] - mean_years[OPENING]) >= 1
        return flags

    def _band_at(self, end: int) -> Array:
        """A new felling age moves stands between the age groups past youth, so those are then taken together."""
        age_group = self.age_group[end]
        is_taken_together = self.of_strata(self.felling_age_changed, end) & _IS_PAST_YOUTH[age_group]
        return np.where(is_taken_together, _BAND_PAST_YOUTH, age_group)
