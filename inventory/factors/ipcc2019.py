"""Default stocks per hectare of dead wood, litter and soil: 2019 Refinement, volume 4, Tables 2.2 and 2.3."""

from typing import Any

import pandas as pd

from inventory.factors.interface import Context, FactorError, Factors, cite, look_up

SOIL_DEPTH_CM = 30


def _per_hectare(pool: str, found: dict[str, Any], context: Context) -> Factors:
    error = FactorError(
        f"{pool}_default",
        {"carbon": found.pop("down")},
        {"carbon": found.pop("up")},
        is_shared=pool == "soil",
    )
    fraction = context.reference.assumed("carbon_fraction_ipcc") if pool == "dead_wood" else float("nan")
    return Factors(found | {"per_hectare": True, "is_default": True, "carbon_fraction": fraction}, [error])


def _dead_organic_matter(pool: str, keys: pd.DataFrame, context: Context) -> Factors:
    reference = context.reference

    def describe(species: str, belt: str) -> dict[str, Any]:
        mapping = reference.row("species_biomass_rows", species=species)
        zone = reference.row("belts", belt=belt)["ipcc_zone"]
        row = reference.row(
            "ipcc2019_litter_dead_wood",
            pool=pool.replace("_", " "),
            zone=zone,
            forest_type=mapping.choice("leaf_type")[0],
        )
        carbon = row.number("tC_per_ha")
        down, up = carbon - row.number("min"), row.number("max") - carbon
        if not row["min"]:
            down = up = carbon * reference.assumed("ipcc_default_pct") / 100
        return {
            "carbon": carbon,
            "down": down,
            "up": up,
            "source": cite(row),
            "fallback": "all_forest_types=" * mapping.choice("leaf_type")[1],
        }

    return _per_hectare(pool, look_up(keys, ("species", "belt"), describe), context)


def dead_wood(keys: pd.DataFrame, context: Context) -> Factors:
    return _dead_organic_matter("dead_wood", keys, context)


def litter(keys: pd.DataFrame, context: Context) -> Factors:
    return _dead_organic_matter("litter", keys, context)


def soil(keys: pd.DataFrame, context: Context) -> Factors:
    def describe(belt: str) -> dict[str, Any]:
        own = context.reference.row("belts", belt=belt)
        row = context.reference.row(
            "ipcc2019_soil_carbon", climate=own["soil_climate"], soil=own["soil_type"]
        )
        carbon = row.number("tC_per_ha_0_30cm")
        half_width = carbon * row.number("uncertainty_pct") / 100
        return {"carbon": carbon, "down": half_width, "up": half_width, "source": cite(row)}

    return _per_hectare("soil", look_up(keys, ["belt"], describe), context)
