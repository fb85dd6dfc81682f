"""Completes each stratum's belt, sector, age, site class and stocking, and finds the distinct stands."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of, distinct, ratio, sum_by
from inventory.reference import Reference, ages
from inventory.reference.vocabulary import AGE_GROUPS, BELTS, NO_AGE, SECTORS, SITE_CLASSES
from inventory.register.index import RegisterIndex
from inventory.scenario import Region, Scenario

# Where a value came from. Only an age can come from the last two.
ORIGINS = ("extract", "scenario", "default", "felling_age", "mean_age")
EXTRACT, SCENARIO, DEFAULT, FELLING_AGE, MEAN_AGE = range(len(ORIGINS))
_ON_LIMIT = 1e-6  # m³/ha; so near a limit, rounding decides the class
_VOCABULARIES = {"belt": BELTS, "sector": SECTORS, "site_class": SITE_CLASSES}


@dataclass(frozen=True)
class Shift:
    """A trial change to every assumed value, to measure how much the assumption matters."""

    age_factor: float = 1.0
    site_classes: int = 0
    stocking: float = 0.0
    # The group whose factors stock with no age takes.
    no_age: str = "maturing"


class Density(NamedTuple):
    """How the m³/ha at one end of a change are taken, in place of each register's own.

    `land` numbers the registers that are summed. `of_class` serves factors that step with m³/ha: given flags for such
    species, and their strata, it returns each stratum's group and each group's m³/ha.
    """

    land: Array
    of_class: Callable[[Array, Array], tuple[Array, Array]]


@dataclass(frozen=True)
class Stands:
    """`keys` has a row for each distinct stand, and `code` gives each stratum's row."""

    keys: pd.DataFrame
    code: Array
    felling_age: Array  # enterprise × species
    felling_age_origin: Array
    felling_age_changed: list[int]
    lineage: Array  # for each enterprise

    def with_density(
        self,
        index: RegisterIndex,
        reference: Reference,
        needs: Array,
        steps: Array,
        shared: Density | None = None,
        limits_m3_ha: Array | None = None,
    ) -> "Stands":
        """Split the stands by m³/ha. `needs` flags the species whose factors depend on it, and `steps` by classes.

        If factors change only at `limits_m3_ha`, the stands between two limits stay one, with the m³/ha of the first.
        """
        rows = (
            np.flatnonzero(needs[index.species])
            if needs[codes_of(self.keys["species"])].any()
            else np.zeros(0, np.intp)
        )
        keys = self.keys.assign(m3_ha=np.nan, borrowed_m3_ha=False)
        if not len(rows):
            return replace(self, keys=keys)
        # The rows of one stratum are parts of it, so they are summed before a class is looked up.
        land = (shared.land if shared else np.arange(index.count))[index.of_stratum[rows]]
        is_classed = steps[index.species[rows]] & bool(shared)
        if shared and is_classed.any():
            land[is_classed], class_m3_ha = shared.of_class(steps, rows[is_classed])
        are_merged_below = limits_m3_ha is not None and is_classed.all()
        part, first = [np.arange(len(rows))] * 2 if are_merged_below else distinct([land, self.code[rows]])
        area, stock = (index.strata[name].to_numpy()[rows] for name in ("area_ha", "stock_m3"))
        area, stock = sum_by(part, area, len(first)), sum_by(part, stock, len(first))
        density = ratio(stock, area, np.nan)
        if is_classed.any():
            density[is_classed[first]] = class_m3_ha[land[first[is_classed[first]]]]
        borrowed = np.isnan(density)
        if borrowed.any():
            density[borrowed] = species_m3_ha(index, reference, rows[first[borrowed]])
        stand, borrowed = self.code[rows[first]], borrowed & (stock > 0)
        if limits_m3_ha is not None:
            under, over = (np.searchsorted(limits_m3_ha, density + own) for own in (-_ON_LIMIT, _ON_LIMIT))
            alike, first = distinct([stand, borrowed, under, np.where(under == over, 0, density)])
            part, stand, density, borrowed = alike[part], stand[first], density[first], borrowed[first]
        split = keys.take(stand).assign(m3_ha=density, borrowed_m3_ha=borrowed)
        kept = ~needs[codes_of(keys["species"])]
        code = (np.cumsum(kept, dtype=np.int32) - 1)[self.code]
        code[rows] = kept.sum() + part
        return replace(self, keys=pd.concat([keys[kept], split], ignore_index=True), code=code)

    def with_region(self, index: RegisterIndex) -> "Stands":
        regions = index.region[index.of_stratum]
        code, first = distinct([self.code, regions])
        keys = self.keys.take(self.code[first]).assign(
            region=pd.Categorical.from_codes(regions[first], index.regions)
        )
        return replace(self, keys=keys.reset_index(drop=True), code=code)


def species_m3_ha(index: RegisterIndex, reference: Reference, strata: Array) -> Array:
    """For strata with no area: their species' m³/ha in the enterprise, else in the whole register."""
    kin = np.flatnonzero(
        (np.bincount(index.species[strata], minlength=len(index.species_ids)) > 0)[index.species]
    )
    area, stock = (index.strata[name].to_numpy()[kin] for name in ("area_ha", "stock_m3"))
    density = np.full(len(strata), np.nan)
    for group in (index.with_species, index.species):
        mean = ratio(np.bincount(group[kin], stock), np.bincount(group[kin], area), np.nan)[group[strata]]
        density = np.where(np.isnan(density), np.where(mean > 0, mean, np.nan), density)
    return (
        np.nan_to_num(density, nan=reference.assumed("unknown_m3_ha")) if np.isnan(density).any() else density
    )


def describe_stands(
    index: RegisterIndex,
    lineage: Array,
    scenario: Scenario,
    reference: Reference,
    shift: Shift | None = None,
    like: Stands | None = None,
) -> Stands:
    """`like` describes the same strata under other labels, and its felling ages are kept."""
    strata, shift = index.strata, shift or Shift()
    stated = {
        name: codes_of(strata[name]) if name in _VOCABULARIES else strata[name].to_numpy()
        for name in (*_VOCABULARIES, "age", "stocking")
        if name in strata
    }
    enterprise_of_stratum = index.enterprise.astype(np.int32)[index.of_stratum]
    draft, first = distinct([enterprise_of_stratum, index.species, index.age_group, *stated.values()])
    enterprise, species, group = enterprise_of_stratum[first], index.species[first], index.age_group[first]
    group = np.where(group == AGE_GROUPS.index(NO_AGE), AGE_GROUPS.index(shift.no_age), group).astype(
        group.dtype
    )
    region = index.region_of_enterprise[enterprise]
    own = [scenario.regions.get(name, Region()) for name in index.regions]
    columns: dict[str, Any] = {"species": species, "age_group": group}

    def complete(name: str, from_scenario: list[Any], default: Any) -> None:
        """The extract's value wins, then the scenario's for the region, then the default."""
        vocabulary = _VOCABULARIES.get(name)
        given = np.array(
            [np.nan if v is None else vocabulary.index(v) if vocabulary else v for v in from_scenario]
        )[region]
        origin, value = (
            np.where(np.isnan(given), DEFAULT, SCENARIO),
            np.where(np.isnan(given), default, given),
        )
        if name in stated:
            is_stated = stated[name][first] >= 0
            origin, value = (
                np.where(is_stated, EXTRACT, origin),
                np.where(is_stated, stated[name][first], value),
            )
        columns[name], columns[f"{name}_origin"] = (
            value.astype(np.int8) if vocabulary else value,
            origin.astype(np.int8),
        )

    for name in ("belt", "sector"):
        shipped = [
            _VOCABULARIES[name].index(reference.regions[r][name]) if r in reference.regions else -1
            for r in index.regions
        ]
        complete(name, [getattr(entry, name) for entry in own], np.array(shipped)[region])
    by_belt = [
        [SITE_CLASSES.index(reference.row("belts", belt=belt)[c]) for c in ("site_class", "pine_site_class")]
        for belt in BELTS
    ]
    is_pine = (species == index.species_ids.index("pine")).astype(int)
    complete(
        "site_class",
        [entry.site_class or scenario.site.site_class for entry in own],
        np.array(by_belt)[columns["belt"], is_pine],
    )
    district_means = np.array(
        [reference.district_inputs(name).number("stocking") for name in index.districts]
    )
    complete("stocking", [entry.stocking or scenario.site.stocking for entry in own], district_means[region])

    class_years = np.array([reference.species[name].number("class_years") for name in index.species_ids])
    felling_age, origins, changed = (
        (like.felling_age, like.felling_age_origin, like.felling_age_changed)
        if like
        else _felling_ages(index, lineage, class_years, scenario, reference)
    )
    columns["age"] = ages.group_age_years(
        group,
        class_years[species],
        felling_age[enterprise, species],
        reference.assumed("overmature_span_classes"),
    )
    columns["age_origin"] = origins[enterprise, species]
    for name, by_group in scenario.site.age.items():
        for group_name, age in by_group.items():
            chosen = (species == index.species_ids.index(name)) & (group == AGE_GROUPS.index(group_name))
            columns["age"][chosen], columns["age_origin"][chosen] = age, SCENARIO
    if "age" in stated:
        is_stated = stated["age"][first] > 0
        columns["age"][is_stated], columns["age_origin"][is_stated] = stated["age"][first][is_stated], EXTRACT
    _apply(shift, columns)
    code, example = distinct(list(columns.values()))
    vocabularies = _VOCABULARIES | {"species": tuple(index.species_ids), "age_group": AGE_GROUPS}
    keys = {
        name: pd.Categorical.from_codes(values[example], vocabularies[name])
        if name in vocabularies
        else values[example]
        for name, values in columns.items()
    }
    return Stands(pd.DataFrame(keys), code.astype(np.int32)[draft], felling_age, origins, changed, lineage)


def _apply(shift: Shift, columns: dict[str, Any]) -> None:
    assumed = {name: columns[f"{name}_origin"] != EXTRACT for name in ("age", "site_class", "stocking")}
    columns["age"] = columns["age"] * np.where(assumed["age"], shift.age_factor, 1)
    columns["site_class"] = np.clip(
        columns["site_class"] + assumed["site_class"] * shift.site_classes, 0, len(SITE_CLASSES) - 1
    )
    columns["stocking"] = np.maximum(columns["stocking"] + assumed["stocking"] * shift.stocking, 0.01)


def _felling_ages(
    index: RegisterIndex, lineage: Array, class_years: Array, scenario: Scenario, reference: Reference
) -> tuple[Array, Array, list[int]]:
    """One felling age for each species of an enterprise and its successors, through the whole series.

    Also returns each one's origin, and the enterprises whose forms state different ages in different years.
    """
    strata, count = index.strata, len(index.species_ids)
    lineages = int(lineage.max()) + 1
    felling_age = np.tile(
        [reference.species[name].number("felling_age") for name in index.species_ids], lineages
    )
    origin = np.full(len(felling_age), DEFAULT, np.int8)
    changed = np.zeros(len(felling_age), bool)

    def prefer(values: Array, source: int) -> None:
        known = ~np.isnan(values)
        felling_age[known], origin[known] = values[known], source

    def stating(name: str) -> tuple[Array, Array, Array, Array]:
        rows = np.flatnonzero(strata[name].to_numpy() > 0)
        group = lineage[index.enterprise[index.of_stratum[rows]]] * count + index.species[rows]
        return rows, group, strata["area_ha"].to_numpy()[rows], strata[name].to_numpy()[rows]

    if "mean_age" in strata:
        rows, group, area, stated = stating("mean_age")
        area = area * ~index.in_age_groups((NO_AGE,))[rows]
        classes = reference.assumed("overmature_span_classes")
        prefer(
            ages.felling_age_from_mean_age(
                group, np.tile(class_years, lineages), index.age_group[rows], area, stated, classes
            ),
            MEAN_AGE,
        )
    prefer(
        np.tile([scenario.site.felling_age.get(name, np.nan) for name in index.species_ids], lineages),
        SCENARIO,
    )
    if "felling_age" in strata:
        rows, group, area, stated = stating("felling_age")
        year, latest = index.year[index.of_stratum[rows]], np.zeros(len(felling_age), np.intp)
        np.maximum.at(latest, group, year)
        weight = (area + 1e-9) * (year == latest[group])
        prefer(
            np.round(
                ratio(
                    sum_by(group, weight * stated, len(latest)), sum_by(group, weight, len(latest)), np.nan
                ),
                6,
            ),
            FELLING_AGE,
        )
        changed[group[(year != latest[group]) & (np.abs(stated - felling_age[group]) >= 1)]] = True
    felling_age = np.maximum(felling_age.reshape(lineages, count), ages.FEWEST_CLASSES * class_years)
    return (
        felling_age[lineage],
        origin.reshape(lineages, count)[lineage],
        np.flatnonzero(changed.reshape(lineages, count)[lineage].any(axis=1)).tolist(),
    )
