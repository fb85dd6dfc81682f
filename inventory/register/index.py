"""Numbers the enterprises, and each enterprise's register of each year."""

import copy
from functools import cached_property
from typing import SupportsIndex

import numpy as np
import pandas as pd
from scipy import sparse

from inventory.arrays import Array, codes_of, distinct, sum_by
from inventory.reference import Reference
from inventory.reference.vocabulary import AGE_GROUPS, AS_DISTRICT, NO_DISTRICT
from inventory.scenario import Scenario


class RegisterIndex:
    """A "register" here is one enterprise in one year. Registers are sorted by region, enterprise and year."""

    def __init__(self, strata: pd.DataFrame, scenario: Scenario, reference: Reference) -> None:
        self.strata = strata
        self.species_ids: list[str] = list(strata["species"].cat.categories)
        self.regions: list[str] = list(strata["region"].cat.categories)
        self.districts = [_district(name, scenario, reference) for name in self.regions]
        regions, names = codes_of(strata["region"]), codes_of(strata["enterprise"])
        enterprise_of_stratum, first = distinct([regions, names])
        self.region_of_enterprise: Array = regions[first].astype(np.intp)
        self.enterprises: list[str] = list(strata["enterprise"].cat.categories[names[first]])
        self.of_stratum, self.first_stratum = distinct([enterprise_of_stratum, strata["year"].to_numpy()])
        self.count = len(self.first_stratum)
        self.enterprise: Array = enterprise_of_stratum[self.first_stratum]
        self.region: Array = self.region_of_enterprise[self.enterprise]
        self.year: Array = strata["year"].to_numpy()[self.first_stratum].astype(np.intp)
        self.species: Array = codes_of(strata["species"])
        self.age_group: Array = codes_of(strata["age_group"])
        self.is_empty: Array = np.zeros(self.count, bool)
        self.years: list[int] = np.unique(self.year).tolist()
        self.area_ha = self.total(strata["area_ha"].to_numpy())
        self.stock_m3 = self.total(strata["stock_m3"].to_numpy())

    def _copy(self) -> "RegisterIndex":
        other = copy.copy(self)
        for cached in ("with_species", "_runs", "_register_starts"):
            vars(other).pop(cached, None)
        return other

    def with_empty_registers(self, empty: list[tuple[int, int]]) -> "RegisterIndex":
        """With registers that hold no strata, each given as (enterprise, year)."""
        enterprise, year = np.concatenate([[self.enterprise, self.year], np.transpose(empty)], axis=1)
        number, first = distinct([enterprise, year])
        other = self._copy()
        other.of_stratum, other.count, other.is_empty = (
            number[self.of_stratum],
            len(first),
            first >= self.count,
        )
        other.enterprise, other.year = enterprise[first], year[first]
        other.region = self.region_of_enterprise[other.enterprise]
        other.first_stratum, other.area_ha, other.stock_m3 = (
            np.pad(own, (0, len(empty)))[first] for own in (self.first_stratum, self.area_ha, self.stock_m3)
        )
        return other

    def relabelled(self, species: Array, age_group: Array, region: Array) -> "RegisterIndex":
        """The same strata under other species and age groups, with the registers in other regions."""
        if species is self.species and age_group is self.age_group and np.array_equal(region, self.region):
            return self
        other = self._copy()
        other.species, other.age_group, other.region = species, age_group, region
        return other

    def total(self, per_stratum: Array) -> Array:
        starts = self._register_starts
        return sum_by(self.of_stratum[starts], np.add.reduceat(per_stratum, starts, dtype=float), self.count)

    @cached_property
    def _register_starts(self) -> Array:
        """A register's strata mostly stand together, and a run is added much faster than scattered values are."""
        return np.flatnonzero(
            np.append(True, self.of_stratum[1:] != self.of_stratum[:-1])[: len(self.of_stratum)]
        )

    def name(self, register: SupportsIndex) -> str:
        return self.enterprises[int(self.enterprise[register])]

    def in_age_groups(self, groups: tuple[str, ...]) -> Array:
        flags: Array = np.isin(AGE_GROUPS, groups)[self.age_group]
        return flags

    @cached_property
    def with_species(self) -> Array:
        """register × species, as one number for each stratum."""
        packed: Array = self.of_stratum.astype(np.int32) * len(self.species_ids)
        packed += self.species
        return packed

    @cached_property
    def _runs(self) -> tuple[Array, Array]:
        """Where each run of strata of one register and species starts, and which register × species it is."""
        starts = np.flatnonzero(np.diff(self.with_species, prepend=-1))
        return np.append(starts, len(self.with_species)).astype(np.int32), self.with_species[starts].astype(
            np.intp
        )

    def by_species(self, amount: Array, code: Array, factor: Array) -> Array:
        """Σ amount × factor[code] as register × species, in one pass with no array of products."""
        starts, owner = self._runs
        runs = sparse.csr_array((amount, code, starts), shape=(len(owner), len(factor)), copy=False)
        return sum_by(owner, runs @ factor, self.count * len(self.species_ids)).reshape(self.count, -1)

    @cached_property
    def enterprise_number(self) -> dict[tuple[str, str], int]:
        pairs = zip(self.region_of_enterprise, self.enterprises, strict=True)
        return {(self.regions[region], name): number for number, (region, name) in enumerate(pairs)}

    def enterprises_of(self, region: str) -> list[str]:
        return [name for own, name in self.enterprise_number if own == region]


def _district(region: str, scenario: Scenario, reference: Reference) -> str:
    own = scenario.regions.get(region)
    if own and own.district:
        return own.district
    if region.endswith(AS_DISTRICT) and reference.rows(
        "districts", district=region.removesuffix(AS_DISTRICT)
    ):
        return region.removesuffix(AS_DISTRICT)
    return reference.regions[region]["district"] if region in reference.regions else NO_DISTRICT
