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
    """A "register" here is one enterprise in one year. Registers are sorted by region, enterprise and year.

    For each stratum: `of_stratum` is its register, and `species` and `age_group` are codes.
    For each register: `enterprise`, `region`, `year`, `first_stratum`, `area_ha`, `stock_m3` and `is_empty`.
    For each enterprise: its name in `enterprises`, and `region_of_enterprise`.
    For each region: its name in `regions`, and its district in `districts`.
    """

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
        """A copy that shares the arrays, and has forgotten what was worked out from them."""
        other = copy.copy(self)
        for cached in ("with_species", "_runs", "_register_starts"):
            vars(other).pop(cached, None)
        return other

    def with_empty_registers(self, empty: list[tuple[int, int]]) -> "RegisterIndex":
        """The index with further registers that hold no strata, each given as (enterprise, year)."""
        empty_enterprise, empty_year = np.transpose(empty)
        enterprise = np.concatenate([self.enterprise, empty_enterprise])
        year = np.concatenate([self.year, empty_year])
        new_number, old_number = distinct([enterprise, year])

        def renumbered(per_register: Array) -> Array:
            with_zeros: Array = np.pad(per_register, (0, len(empty)))
            return with_zeros[old_number]

        other = self._copy()
        other.count = len(old_number)
        other.of_stratum = new_number[self.of_stratum]
        other.is_empty = old_number >= self.count
        other.enterprise = enterprise[old_number]
        other.year = year[old_number]
        other.region = self.region_of_enterprise[other.enterprise]
        other.first_stratum = renumbered(self.first_stratum)
        other.area_ha = renumbered(self.area_ha)
        other.stock_m3 = renumbered(self.stock_m3)
        return other

    def relabelled(self, species: Array, age_group: Array, region: Array) -> "RegisterIndex":
        """The same strata under other species and age groups, with the registers in other regions."""
        if species is self.species and age_group is self.age_group and np.array_equal(region, self.region):
            return self
        other = self._copy()
        other.species, other.age_group, other.region = species, age_group, region
        return other

    def total(self, per_stratum: Array) -> Array:
        """Takes a value for each stratum, and returns their sum for each register."""
        starts = self._register_starts
        per_run = np.add.reduceat(per_stratum, starts, dtype=float)
        return sum_by(self.of_stratum[starts], per_run, self.count)

    @cached_property
    def _register_starts(self) -> Array:
        """A register's strata mostly stand together, and a run is added much faster than scattered values are."""
        starts_run = np.ones(len(self.of_stratum), bool)
        starts_run[1:] = self.of_stratum[1:] != self.of_stratum[:-1]
        return np.flatnonzero(starts_run)

    def name(self, register: SupportsIndex) -> str:
        """The name of a register's enterprise."""
        return self.enterprises[int(self.enterprise[register])]

    def in_age_groups(self, groups: tuple[str, ...]) -> Array:
        """For each stratum, whether it is of one of the age groups."""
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
        bounds = np.append(starts, len(self.with_species)).astype(np.int32)
        return bounds, self.with_species[starts].astype(np.intp)

    def by_species(self, amount: Array, code: Array, factor: Array) -> Array:
        """Σ amount × factor[code] as register × species, in one pass with no array of products.

        `amount` and `code` have an entry for each stratum.
        """
        bounds, pair_of_run = self._runs
        shape = len(pair_of_run), len(factor)  # run × code
        amounts = sparse.csr_array((amount, code, bounds), shape=shape, copy=False)
        per_pair = sum_by(pair_of_run, amounts @ factor, self.count * len(self.species_ids))
        return per_pair.reshape(self.count, -1)

    @cached_property
    def enterprise_number(self) -> dict[tuple[str, str], int]:
        """Each enterprise's number, by the names of its region and of itself."""
        pairs = zip(self.region_of_enterprise, self.enterprises, strict=True)
        return {(self.regions[region], name): number for number, (region, name) in enumerate(pairs)}

    def enterprises_of(self, region: str) -> list[str]:
        """The names of a region's enterprises."""
        return [name for its_region, name in self.enterprise_number if its_region == region]


def _district(region: str, scenario: Scenario, reference: Reference) -> str:
    """A region's district: as the scenario gives it, else the district that it stands for, else as shipped."""
    settings = scenario.regions.get(region)
    if settings and settings.district:
        return settings.district
    if region.endswith(AS_DISTRICT):
        district = region.removesuffix(AS_DISTRICT)
        if reference.rows("districts", district=district):
            return district
    if region in reference.regions:
        return reference.regions[region]["district"]
    return NO_DISTRICT
