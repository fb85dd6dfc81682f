"""Biomass factors by species, zone and age group: Schepaschenko et al. 2018, Table A3."""

from typing import Any

import numpy as np
import pandas as pd

from inventory.arrays import Z_95, Array
from inventory.factors.interface import Context, Factors, cite, look_up, stand_in, symmetric
from inventory.factors.ipcc import ipcc2006
from inventory.reference import Reference, Row
from inventory.reference.vocabulary import FRACTIONS

_TABLE = "schepaschenko2018_bcef_by_age_group"
_PRINTED_GROUPS = {"young": "Young", "middle": "Middle-aged", "maturing": "Immature"}


def table_row(
    reference: Reference, factor_set: str, species: str, belt: str, age_group: str
) -> dict[str, Any]:
    """The four fractions and their SDs in t/m³, scaled so that they add up to the printed `stand` total."""
    mapping = reference.row("species_biomass_rows", species=species)
    name = mapping.choice("by_age_row")[0]
    zone = reference.row("belts", belt=belt)["by_age_zone"]
    wanted = {
        "set": factor_set,
        "species": name,
        "age_group": _PRINTED_GROUPS.get(age_group.split("_")[0], "Mature"),
    }
    wanted["zone"] = "all" if reference.rows(_TABLE, zone="all", **wanted) else zone
    rows: list[Row] = [
        reference.row(_TABLE, fraction=fraction, **wanted) for fraction in ("stand", *FRACTIONS)
    ]
    printed = np.array([[row.number("bcef_t_m3"), row.number("sd")] for row in rows[1:]])
    factor, sd = (printed * rows[0].number("bcef_t_m3") / printed[:, 0].sum()).T
    return {"factor": factor, "sd": sd, "source": cite(*rows), "fallback": stand_in(mapping, "by_age_row")}


def is_mapped(keys: pd.DataFrame, reference: Reference, column: str) -> Array:
    """Whether each stand's species has an entry in a column of species_biomass_rows.csv."""
    return look_up(
        keys,
        ["species"],
        lambda name: {column: bool(reference.row("species_biomass_rows", species=name)[column])},
    )[column]


def from_fractions(factor: Any, sd: Any, context: Context, **columns: Any) -> Factors:
    """Factors from stem, branches, foliage and roots, whose errors all move together."""
    columns |= dict(zip(("stem", "branches", "foliage", "below"), factor.T, strict=True))
    columns |= {
        "above": factor[:, :3].sum(axis=1),
        "carbon_fraction": context.reference.assumed("carbon_fraction_country"),
    }
    return Factors(
        columns, [symmetric("biomass", {"above": Z_95 * sd[:, :3].sum(axis=1), "below": Z_95 * sd[:, 3]})]
    )


def by_age(factor_set: str, keys: pd.DataFrame, context: Context) -> Factors:
    def from_table(keys: pd.DataFrame, context: Context) -> Factors:
        found = look_up(
            keys,
            ("species", "belt", "age_group"),
            lambda *stand: table_row(context.reference, factor_set, *stand),
        )
        return from_fractions(found.pop("factor"), found.pop("sd"), context, **found)

    factors = Factors.none(len(keys)).fill(
        is_mapped(keys, context.reference, "by_age_row"), keys, context, from_table
    )
    return factors.fill_gaps("above", keys, context, ipcc2006, "no_country_factor=ipcc2006")
