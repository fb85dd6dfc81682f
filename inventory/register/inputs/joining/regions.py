"""Checks that every region of the register has a belt and a sector."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of
from inventory.messages import message, said
from inventory.reference.names import Names
from inventory.reference.vocabulary import (
    AS_DISTRICT,
    WHOLE_COUNTRY,
)
from inventory.register.files.cells import Place, Spot
from inventory.register.reading import Gathered, Remark
from inventory.scenario import Region


def in_known_regions(
    table: pd.DataFrame, gathered: Gathered, names: Names, regions: Mapping[str, Region]
) -> Array:
    """Flags the strata whose region has a belt and a sector. Any other region is a problem."""
    blocks = gathered.blocks
    files, unknown = [block.file for block in blocks], []
    for code, name in enumerate(table["region"].cat.categories):
        if name in names.reference.regions:
            continue
        rows = codes_of(table["region"]) == code
        own = regions.get(name, Region())
        first = table[rows].iloc[0]
        for kind in ("belt", "sector"):
            if not getattr(own, kind) and (kind not in table or np.any(codes_of(table[kind])[rows] < 0)):
                place = Place.of(Spot(files[first["table"]], blocks[first["table"]].sheet, first["row"] - 1))
                gathered.problems.add(place, *_why_no_site(name, names))
                unknown.append(name)
        if name in (WHOLE_COUNTRY, *unknown) or name.endswith(AS_DISTRICT):
            continue
        if (match := names.kind("region").nearest(name, 0.8)) and name not in regions:
            text = message("audit.region_near_match", name=name, match=match)
            gathered.remarks.append(
                Remark(
                    "warning",
                    files[first["table"]],
                    f"row {first['row']}",
                    text,
                    row=int(first["row"]) - 1,
                )
            )
    return np.asarray(~table["region"].isin(unknown))


def _why_no_site(region: str, names: Names) -> tuple[str, str]:
    if region == WHOLE_COUNTRY or region.endswith(AS_DISTRICT):
        remedy = said("refusals.give_belt_and_sector")
        return said("refusals.as_a_whole_has_no_one", region=region), remedy
    return names.why_unknown("region", region)
