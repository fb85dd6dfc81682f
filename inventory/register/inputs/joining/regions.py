"""Checks that every region of the register has a belt and a sector."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of
from inventory.messages import message, said
from inventory.reference.names import Names
from inventory.reference.vocabulary import AS_DISTRICT, WHOLE_COUNTRY
from inventory.register.files.cells import Place, Spot
from inventory.register.reading import Gathered, Remark
from inventory.scenario import Region

_NEAR_ENOUGH = 0.8


def in_known_regions(
    strata: pd.DataFrame, gathered: Gathered, names: Names, regions: Mapping[str, Region]
) -> Array:
    """Flags the strata whose region has a belt and a sector. Any other region is a problem.

    They come from the shipped table, from the scenario's `regions`, or from the columns of the strata.
    """
    without_site = []
    for code, name in enumerate(strata["region"].cat.categories):
        if name in names.reference.regions:
            continue
        is_in_region = codes_of(strata["region"]) == code
        first = strata.iloc[int(np.argmax(is_in_region))]
        block, row = gathered.blocks[first["table"]], int(first["row"]) - 1
        lacking = [
            column
            for column in ("belt", "sector")
            if not getattr(regions.get(name), column, None) and not _all_state(strata, is_in_region, column)
        ]
        for _ in lacking:
            gathered.problems.add(Place.of(Spot(block.file, block.sheet, row)), *_why_no_site(name, names))
        if lacking:
            without_site.append(name)
        elif name not in regions and (match := _known_region_spelt_like(name, names)):
            text = message("audit.region_near_match", name=name, match=match)
            gathered.remarks.append(Remark("warning", block.file, f"row {row + 1}", text, row=row))
    return np.asarray(~strata["region"].isin(without_site))


def _all_state(strata: pd.DataFrame, where: Array, column: str) -> bool:
    return column in strata and bool(np.all(codes_of(strata[column])[where] >= 0))


def _is_district_or_country(region: str) -> bool:
    return region == WHOLE_COUNTRY or region.endswith(AS_DISTRICT)


def _known_region_spelt_like(region: str, names: Names) -> str | None:
    if _is_district_or_country(region):
        return None
    return names.kind("region").nearest(region, _NEAR_ENOUGH)


def _why_no_site(region: str, names: Names) -> tuple[str, str]:
    """The cause and the remedy of the refusal."""
    if _is_district_or_country(region):
        return said("refusals.as_a_whole_has_no_one", region=region), said("refusals.give_belt_and_sector")
    return names.why_unknown("region", region)
