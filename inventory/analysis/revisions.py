"""The input figures that differ between two runs, in the years that both have."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.register.files.cells import Spot
from inventory.register.given.inputs import Inputs, spot_of_record

_REGISTER = ["year", "region", "enterprise"]
_KINDS = ["species", "age_group"]
_CLASSES = ["category"]
_MEASURES = {"area": "area_ha", "stock": "stock_m3"}


class Revision(NamedTuple):
    """`old` and `new` are in the unit that the file prints, which `scale` leads to ha or m³; NaN where there is none.

    `labels` are the species, the age group and the class of land. A whole register that came or went has none.
    """

    year: int
    region: str
    enterprise: str
    labels: tuple[str, ...]
    measure: str
    old: float
    new: float
    scale: float
    spot: Spot


def revisions(old: Inputs, new: Inputs, registers: pd.DataFrame) -> list[Revision]:
    """`registers` has the years, regions and enterprises whose results changed with the data."""
    years = set(old.strata["year"].unique()) & set(new.strata["year"].unique())
    registers = registers[registers["year"].isin(years)][_REGISTER].drop_duplicates()
    return sorted(
        [*_of_strata(old, new, registers), *_of_disturbances(old, new, years)], key=lambda own: own[:3]
    )


def _is_same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-12, abs_tol=1e-9)


def _summed(inputs: Inputs, registers: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    strata = inputs.strata[
        inputs.strata["enterprise"].isin(registers["enterprise"])
        & inputs.strata["year"].isin(registers["year"])
    ]
    strata = strata.assign(
        first=strata.index, **{name: strata[name].astype(object).fillna("").astype(str) for name in keys[1:]}
    )
    strata["managed_ha"] = strata["area_ha"] * (strata["managed"].fillna(1) if "managed" in strata else 1)
    sums = dict.fromkeys([*_MEASURES.values(), "managed_ha"], "sum") | {"first": "first", "row": "size"}
    return strata.merge(registers, on=_REGISTER).groupby(keys).agg(sums)


def _of_strata(old: Inputs, new: Inputs, registers: pd.DataFrame) -> Iterator[Revision]:
    keys = [*_REGISTER, *_KINDS, *(name for name in _CLASSES if name in old.strata and name in new.strata)]
    both = _summed(old, registers, keys).add_suffix("_old").join(_summed(new, registers, keys), how="outer")
    for register, rows in both.groupby(level=_REGISTER):
        if rows["first"].isna().all() or rows["first_old"].isna().all():
            yield from _of_whole(register, rows, old, new)
            continue
        yield from _of_managed_area(register, rows, new)
        for measure, name in _MEASURES.items():
            figures = rows[[f"{name}_old", name]].fillna(0)
            overmature = figures[rows.index.get_level_values("age_group") == "overmature"].droplevel(
                "age_group"
            )
            for key, pair, first, first_old, count in zip(
                rows.index, figures.to_numpy(), rows["first"], rows["first_old"], rows["row"], strict=True
            ):
                if _is_same(*pair) and key[4] != "mature":
                    continue
                origin = (old if np.isnan(first) else new).stratum_cells.origin(
                    int(first_old if np.isnan(first) else first), measure
                )
                labels = [own for own in key[3:6] if own]
                if origin.is_rest:  # the cell is quoted as it stands
                    labels[1], part = "mature_and_overmature", (*key[:4], *key[5:])
                    pair = pair + (overmature.loc[part].to_numpy() if part in overmature.index else 0)
                if not _is_same(*pair):
                    spot = origin.spot if not count > 1 else Spot(origin.spot.file, origin.spot.sheet)
                    before, after = (pair / origin.scale).tolist()
                    yield Revision(
                        key[0], key[1], key[2], tuple(labels), measure, before, after, origin.scale, spot
                    )


def _of_managed_area(register: tuple[int, str, str], rows: pd.DataFrame, new: Inputs) -> Iterator[Revision]:
    sums = rows.sum()
    if not _is_same(sums["area_ha_old"] - sums["managed_ha_old"], sums["area_ha"] - sums["managed_ha"]):
        origin = new.stratum_cells.origin(int(rows["first"].dropna().iloc[0]), "area")
        before, after = (sums[name] / origin.scale for name in ("managed_ha_old", "managed_ha"))
        spot = Spot(origin.spot.file, origin.spot.sheet)
        yield Revision(*register, ("managed_forest",), "area", before, after, origin.scale, spot)


def _of_whole(
    register: tuple[int, str, str], rows: pd.DataFrame, old: Inputs, new: Inputs
) -> Iterator[Revision]:
    inputs, first = (
        (old, rows["first_old"].iloc[0]) if rows["first"].isna().all() else (new, rows["first"].iloc[0])
    )
    for measure, name in _MEASURES.items():
        origin = inputs.stratum_cells.origin(int(first), measure)
        before, after = (rows[[f"{name}_old", name]].sum(min_count=1) / origin.scale).tolist()
        yield Revision(
            *register, (), measure, before, after, origin.scale, Spot(origin.spot.file, origin.spot.sheet)
        )


def _of_disturbances(old: Inputs, new: Inputs, years: set[int]) -> Iterator[Revision]:
    keys = [*_REGISTER, "measure"]
    before, after = (
        {tuple(row[keys]): row for _, row in own.tables.get("disturbances", pd.DataFrame()).iterrows()}
        for own in (old, new)
    )
    for key in before | after:
        values = [own[key]["value"] if key in own else np.nan for own in (before, after)]
        is_of_old_year = key in before or (years and key[0] <= max(years))
        if is_of_old_year and not _is_same(*values):
            row = after[key] if key in after else before[key]
            scale = float(row.get("scale", 1))
            yield Revision(
                key[0],
                key[1],
                key[2],
                (),
                key[3],
                values[0] / scale,
                values[1] / scale,
                scale,
                spot_of_record(row),
            )
