"""Sets aside the strata that are wholes of others, as control totals, so that no land is counted twice."""

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of, distinct
from inventory.messages import message
from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import COUNTRY, DISTRICT, MERGED_AGE_GROUPS, NO_AGE
from inventory.register.files.cells import address
from inventory.register.inputs.by_species.blocks import MEASURES
from inventory.register.inputs.joining import overlaps
from inventory.register.reading import Block, Gathered, Remark
from inventory.register.tables.words.territories import is_above_region, name_as_region

_OLD = "mature_and_overmature"


def without_wholes(
    strata: pd.DataFrame, blocks: list[Block], gathered: Gathered, names: Names, described: set[str]
) -> pd.DataFrame:
    """`described` are the regions whose belt and sector the scenario gives."""
    if not len(strata):
        return strata
    is_shown, is_coarser = overlaps.repeated_land(strata, blocks, gathered, names)
    is_whole, is_territory = _territories(strata, blocks, names, described, ~is_shown & ~is_coarser)
    aside = is_shown | is_coarser | is_territory
    if aside.any():
        tables = strata["table"].to_numpy()
        for key, where in (("regional_form", is_territory), ("coarser_table", is_coarser)):
            for table in np.unique(tables[where]):
                gathered.remarks.append(
                    Remark("note", blocks[table].file, blocks[table].sheet, message(f"audit.{key}"))
                )
        for table in np.unique(tables[aside]):
            blocks[table].mark_as_totals(aside[tables == table])
        checked = strata.assign(is_group=overlaps.is_group(blocks))
        keep_as_controls(checked[is_territory].assign(enterprise=""), blocks, gathered, names)
        keep_as_controls(checked[is_coarser], blocks, gathered, names, with_sum=False)
        is_whole, strata = is_whole[~aside], strata[~aside].reset_index(drop=True)
    strata = without_unused(strata)
    if is_whole.any() or any(map(is_above_region, strata["region"].cat.categories)):
        return without_unused(_named_by_region(strata, is_whole))
    return strata


def _territories(
    strata: pd.DataFrame, blocks: list[Block], names: Names, described: set[str], is_counted: Array
) -> tuple[Array, Array]:
    """The strata that are of a whole region, and those of a territory whose parts were read too."""
    regions, enterprises = strata["region"].array, strata["enterprise"].array
    labels = list(regions.categories)
    own_region = np.array(
        [_region_code(names, labels, name) if name else -2 for name in enterprises.categories], np.int32
    )
    above_region = np.array([is_above_region(name) for name in labels], bool)
    if (own_region == -1).all() and not above_region.any():
        return np.zeros(len(strata), bool), np.zeros(len(strata), bool)
    named, years = own_region[enterprises.codes], strata["year"].to_numpy()
    is_whole = (named == -2) | (named == regions.codes)
    group, _ = distinct([regions.codes, years])
    aside = is_whole & (np.bincount(group, ~is_whole & is_counted) > 0)[group]
    # Of a file's summary and its other unnamed tables, the others are the data.
    is_summary = np.array([block.name_origin == "summary" for block in blocks], bool)[
        strata["table"].to_numpy()
    ]
    aside |= is_whole & is_summary & (np.bincount(group, ~is_summary & is_counted) > 0)[group]
    districts = {name: DISTRICT + row["district"] for name, row in names.reference.regions.items()}
    has_site = np.all(
        [
            codes_of(strata[name]) >= 0 if name in strata else np.zeros(len(strata), bool)
            for name in ("belt", "sector")
        ],
        axis=0,
    )
    for code in np.flatnonzero(above_region).tolist():
        # A district or the country is data if nothing finer has its year, and if it can be given factors.
        is_inside = [
            name != labels[code] and (labels[code] == COUNTRY or districts.get(name) == labels[code])
            for name in labels
        ]
        has_finer = np.isin(years, years[np.array(is_inside)[regions.codes]])
        has_factors = has_site | (name_as_region(labels[code]) in described) | above_region.all()
        aside |= (regions.codes == code) & (has_finer | ~has_factors)
    return is_whole, aside & is_counted


def _named_by_region(strata: pd.DataFrame, is_whole: Array) -> pd.DataFrame:
    """An enterprise that is its whole region takes the region's name."""
    renamed = strata["region"].cat.rename_categories(name_as_region)
    strata["region"] = renamed.cat.reorder_categories(sorted(renamed.cat.categories))
    categories = sorted({*strata["enterprise"].cat.categories, *strata["region"].cat.categories})
    codes = (codes_of(strata[name].cat.set_categories(categories)) for name in ("region", "enterprise"))
    strata["enterprise"] = pd.Categorical.from_codes(np.where(is_whole, *codes), categories)
    return strata


def _region_code(names: Names, regions: list[str], enterprise: str) -> int:
    """Only a region's full name counts: an enterprise may well be called Tula or Perm."""
    name = (
        enterprise if enterprise in regions else names.kind("region").by_key.get(spelling.key(enterprise), "")
    )
    return regions.index(name) if name in regions and (name == enterprise or " " in enterprise) else -1


def without_unused(strata: pd.DataFrame) -> pd.DataFrame:
    for name in ("region", "enterprise"):
        column = strata[name].array
        used: Array = np.bincount(column.codes, minlength=len(column.categories)) > 0
        if not used.all():
            strata[name] = pd.Categorical.from_codes(
                (np.cumsum(used) - 1)[column.codes], column.categories[used]
            )
    return strata


def keep_as_controls(
    strata: pd.DataFrame, blocks: list[Block], gathered: Gathered, names: Names, with_sum: bool = True
) -> None:
    """Each stratum, and each table's sum, as a figure to audit the data against."""
    controls = gathered.records.setdefault("controls", [])
    for (table, year, region, enterprise), rows in strata.groupby(
        ["table", "year", "region", "enterprise"], observed=True
    ):
        block = blocks[table]
        shared = {
            "year": year,
            "region": region,
            "enterprise": enterprise,
            "file": block.file,
            "sheet": block.sheet,
        }
        shared["own_file"] = block.name_origin == "summary"
        scopes = [*rows.groupby(["species", "age_group", "is_group"], observed=True)]
        # The cell of a mature stratum holds the overmature one too, and is audited as it stands.
        rests = [key for key, _ in scopes if key[1] == "mature" and block.has_mature_as_rest]
        is_old = rows["age_group"].isin(MERGED_AGE_GROUPS[_OLD])
        scopes += [
            ((own, _OLD, is_group), rows[is_old & (rows["species"] == own)]) for own, _, is_group in rests
        ]
        for (species, age_group, is_group), part in [*scopes, *[(("all", "all", False), rows)] * with_sum]:
            is_whole_cell = age_group == _OLD and (species, "mature", is_group) in rests
            row = int(part["row"].iloc[0])
            scope = {
                "species": names.reference.species[species]["group"] if is_group else species,
                "age_group": "all" if age_group == NO_AGE else age_group,
                "row": row,
                "is_subtotal": species == "all" or is_whole_cell,
                "is_rest": (species, age_group, is_group) in rests,
            }
            # A mature figure is the difference of two printed ones.
            terms = len(part) + int((part["age_group"] == "mature").sum())
            for measure, name in MEASURES.items():
                cell = (
                    address(
                        *block.cells.find(measure, row - 1, species, "mature" if is_whole_cell else age_group)
                    )
                    if species != "all"
                    else ""
                )
                figure = {"value": float(part[name].sum()), "half": terms * block.half_digit[measure]}
                controls.append(
                    shared
                    | scope
                    | figure
                    | {"measure": measure, "cell": cell, "scale": block.scales[measure]}
                )
