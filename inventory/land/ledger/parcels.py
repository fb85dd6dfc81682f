"""The way between the strata and the parcels of a link."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, sum_by
from inventory.land.classes import CLASS_COUNT, UNMANAGED_CLASS, Classes
from inventory.land.ends import Ends
from inventory.land.ledger.interval import Interval
from inventory.land.series import ENDS, OPENING, SIGN_OF_END
from inventory.reference.vocabulary import AGE_GROUPS

_NOISE = 1e-9


class Placed(NamedTuple):
    """The strata of a link, each with its end and its place in the flattened arrays of the link's `Interval`."""

    strata: Array
    end: Array
    parcel: Array


class Parcels:
    def __init__(self, ends: Ends, classes: Classes) -> None:
        self.ends = ends
        self.classes = classes
        self.series = ends.series
        self.index = ends.index
        self.stock_m3: Array = self.index.strata["stock_m3"].to_numpy()

    def by_class(self, per_stratum: Array) -> Array:
        """Sums as end × link × stated class."""
        key = self.index.of_stratum * CLASS_COUNT + self.classes.label
        of_registers = sum_by(key, per_stratum, self.index.count * CLASS_COUNT).reshape(-1, CLASS_COUNT)
        return np.array([members @ of_registers for members in self.series.members])

    @cached_property
    def _strata_of_register(self) -> list[Array]:
        counts = np.bincount(self.index.of_stratum, minlength=self.index.count)
        return np.split(np.argsort(self.index.of_stratum, kind="stable"), np.cumsum(counts)[:-1])

    def _strata_at(self, end: int, link: int) -> Array:
        members = self.series.members[end]
        registers = members.indices[members.indptr[link] : members.indptr[link + 1]]
        return np.concatenate([self._strata_of_register[register] for register in registers])

    def interval_of(self, link: int) -> tuple[Interval, Placed]:
        strata_at = [self._strata_at(end, link) for end in ENDS]
        strata = np.concatenate(strata_at)
        end = np.repeat(ENDS, [len(at_end) for at_end in strata_at])
        species_codes = np.concatenate([self.ends.species[end][strata_at[end]] for end in ENDS])
        band = np.concatenate([self.ends.band[end][strata_at[end]] for end in ENDS])
        species, position = np.unique(species_codes, return_inverse=True)

        shape = (len(ENDS), len(species), len(AGE_GROUPS), CLASS_COUNT)
        parcel = np.ravel_multi_index((end, position, band, self.classes.label[strata]), shape)
        area_ha, stock_m3 = (
            sum_by(parcel, amounts[strata], int(np.prod(shape))).reshape(shape)
            for amounts in (self.ends.area_ha, self.stock_m3)
        )
        return Interval(link, species, area_ha, stock_m3), Placed(strata, end, parcel)

    def links_with_relabelled_cells(self) -> Array:
        """Flags the links in which some species and age group keeps its area, though not on unmanaged land."""
        all_land_ha = self._change_of_cells(self.ends.area_ha)
        unmanaged_ha = self._change_of_cells(self.ends.area_ha * (self.classes.label == UNMANAGED_CLASS))
        noise_ha = _NOISE * (self.series.members[OPENING] @ self.index.area_ha)[:, None]
        is_relabelled = (np.abs(all_land_ha) <= noise_ha) & (np.abs(unmanaged_ha) > noise_ha)
        return np.asarray(is_relabelled.any(axis=1))

    def _change_of_cells(self, per_stratum: Array) -> Array:
        """Link × cell."""
        link_count, cell_count = self.ends.shape[0], self.ends.shape[1] * len(AGE_GROUPS)
        change = np.zeros(link_count * cell_count)
        for end in ENDS:
            place = self.ends.link[end].astype(np.intp) * cell_count + self.ends.cell(end)
            change += SIGN_OF_END[end] * sum_by(place, per_stratum, len(change))
        return change.reshape(link_count, cell_count)[:-1]
