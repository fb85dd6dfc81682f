"""Disturbances that their territory's forest is too small to have had, or that exceed their region's."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from inventory.audit.findings import Finding, tidy
from inventory.audit.quoting import amount
from inventory.messages import Message, message
from inventory.register.files.cells import position
from inventory.register.given.declared import SURVEY_YEAR
from inventory.register.given.evidence import Owner

_KEYS = ["region", "enterprise", "year"]
# Figures that add up, and the column of `forest` that they cannot pass.
_LIMITS = (
    (("clearcut_ha",), "fellable_ha"),
    (("harvest_m3", "fuelwood_m3"), "fellable_m3"),
    (("fire_killed_ha",), "forest_ha"),
    (("crown_fire_ha", "surface_fire_ha", "fire_ha"), "forest_ha"),
    (("increment_m3",), "forest_m3"),
    (("drained_organic_ha",), "managed_ha"),
    (("cutover_ha",), "most_cutover_ha"),
    (("burnt_ha",), "most_burnt_ha"),
)
# Registers round their areas, so a whole area may seem to fall short of its stocked part by this share.
_ROUNDING = 0.005


def check_against_forest(table: pd.DataFrame, forest: pd.DataFrame) -> Iterator[Finding]:
    """`forest` has a row for each enterprise or whole region, and year, with the columns of _LIMITS."""
    table = table.merge(forest, on=_KEYS)
    for measures, limit in _LIMITS:
        own = table[table["measure"].isin(measures)].sort_values("value", ascending=False, kind="stable")
        sums = own.groupby(_KEYS)[["value", "half"]].transform("sum")
        own = own.assign(total=sums["value"])[sums["value"] - sums["half"] > own[limit] * (1 + 1e-9)]
        for row in own.drop_duplicates(_KEYS).itertuples():
            key = "impossible" if row.total == row.value else "impossible_together"
            yield _finding(row, key, getattr(row, limit), total=row.total, what=f"limit_{limit}")
    whole = table[table["measure"] == "land_area_ha"]
    for row in whole[whole["value"] + whole["half"] < whole["registered_ha"] * (1 - _ROUNDING)].itertuples():
        yield _finding(row, "land_area_too_small", row.registered_ha)


def check_against_regions(table: pd.DataFrame) -> Iterator[Finding]:
    keys = ["year", "region", "measure"]
    # Times and dates do not add up.
    table = table[~table["measure"].str.startswith("regrowth") & (table["measure"] != SURVEY_YEAR)]
    parts = table[table["enterprise"] != ""].groupby(keys)[["value", "half"]].sum().add_suffix("_parts")
    joined = table[table["enterprise"] == ""].join(parts, on=keys, how="inner")
    for row in joined[
        joined["value_parts"] - joined["value"] > joined["half"] + joined["half_parts"]
    ].itertuples():
        yield _finding(row, "below_its_enterprises", row.value_parts, "part_of")


def _finding(row: "pd.Series", key: str, limit: float, check: str = "impossible", **values: Any) -> Finding:
    def printed(value: float) -> Message:
        return amount(tidy(value / row.scale), row.measure, row.scale)

    about = {"territory": row.enterprise or row.region, "year": row.year, "measure": row.measure}
    figures = {
        "stated": printed(row.value),
        "limit": limit,
        "parts": printed(limit),
        "total": printed(values.pop("total", 0)),
    }
    text = message(f"findings.{key}", **about, **figures, **values)
    finding = Finding("error", check, row.file, "", text, float(row.value), float(limit))
    return finding.at(row.sheet, *position(row.cell)).of(Owner(int(row.year), row.region, row.enterprise))
