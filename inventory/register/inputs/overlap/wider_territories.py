"""A region beside its enterprises, and a district or the country beside its regions."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of, distinct
from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import COUNTRY, DISTRICT
from inventory.register.inputs.overlap.register_tables import Joined
from inventory.register.inputs.overlap.scopes import SUBSET
from inventory.register.reading import NameOrigin
from inventory.register.tables.words.territories import is_above_region, name_as_region

_NO_NAME, _NO_REGION = -2, -1


class Territories(NamedTuple):
    """Flags for each stratum."""

    is_of_whole_region: Array
    is_total: Array  # of a territory whose parts were read too
    is_subset: Array  # of a region whose enterprises were read too


def territories_of(joined: Joined, names: Names, described_regions: set[str]) -> Territories:
    """`described_regions` are those whose belt and sector the scenario gives."""
    regions = list(joined.strata["region"].cat.categories)
    enterprises = joined.strata["enterprise"].cat.categories
    region_named = np.array([_region_named(names, regions, name) for name in enterprises], np.int32)
    if (region_named == _NO_REGION).all() and not any(map(is_above_region, regions)):
        none = np.zeros(len(joined.strata), bool)
        return Territories(none, none, none)

    named = region_named[joined.enterprise]
    is_of_whole_region = (named == _NO_NAME) | (named == joined.region)
    region_year, _ = distinct([joined.region, joined.year])

    def is_beside(flags: Array) -> Array:
        return np.asarray((np.bincount(region_year, flags & joined.is_counted) > 0)[region_year])

    is_total = is_of_whole_region & is_beside(~is_of_whole_region)
    is_subset = (
        is_total & np.array([SUBSET in dict(block.title_division) for block in joined.blocks])[joined.table]
    )
    # Of a file's summary and its other unnamed tables, the others are the data.
    is_summary = np.array([block.name_origin == NameOrigin.SUMMARY for block in joined.blocks])[joined.table]
    is_total |= is_of_whole_region & is_summary & is_beside(~is_summary)
    is_total |= _totals_above_regions(joined, names, described_regions)
    return Territories(
        is_of_whole_region, is_total & ~is_subset & joined.is_counted, is_subset & joined.is_counted
    )


def _totals_above_regions(joined: Joined, names: Names, described_regions: set[str]) -> Array:
    """A district or the country is data only if nothing finer has its year, and if it can be given factors."""
    strata = joined.strata
    regions = list(strata["region"].cat.categories)
    district_of = {name: DISTRICT + row["district"] for name, row in names.reference.regions.items()}
    has_site = np.ones(len(strata), bool)
    for column in ("belt", "sector"):
        has_site &= codes_of(strata[column]) >= 0 if column in strata else False

    is_total = np.zeros(len(strata), bool)
    for code, territory in enumerate(regions):
        if not is_above_region(territory):
            continue
        is_inside = [name != territory and territory in (COUNTRY, district_of.get(name)) for name in regions]
        has_finer = np.isin(joined.year, joined.year[np.array(is_inside)[joined.region]])
        is_described = name_as_region(territory) in described_regions or all(map(is_above_region, regions))
        is_total |= (joined.region == code) & (has_finer | ~(has_site | is_described))
    return is_total


def _region_named(names: Names, regions: list[str], enterprise: str) -> int:
    """The region that an enterprise's name is. Only a full name counts: an enterprise may be called Tula or Perm."""
    if not enterprise:
        return _NO_NAME
    if enterprise in regions:
        return regions.index(enterprise)
    region = names.kind("region").by_key.get(spelling.key(enterprise), "")
    return regions.index(region) if region in regions and " " in enterprise else _NO_REGION


def named_by_region(strata: pd.DataFrame, is_of_whole_region: Array) -> pd.DataFrame:
    """An enterprise that is its whole region takes the region's name."""
    if not is_of_whole_region.any() and not any(map(is_above_region, strata["region"].cat.categories)):
        return strata
    regions = strata["region"].cat.rename_categories(name_as_region)
    strata["region"] = regions.cat.reorder_categories(sorted(regions.cat.categories))
    names = sorted({*strata["enterprise"].cat.categories, *strata["region"].cat.categories})
    of_region, of_enterprise = (
        codes_of(strata[column].cat.set_categories(names)) for column in ("region", "enterprise")
    )
    strata["enterprise"] = pd.Categorical.from_codes(
        np.where(is_of_whole_region, of_region, of_enterprise), names
    )
    return strata
