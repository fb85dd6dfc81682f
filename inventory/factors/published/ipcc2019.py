"""Default stocks per hectare of dead wood, litter and soil: 2019 Refinement, volume 4, Tables 2.2 and 2.3."""

from typing import Any

import pandas as pd

from inventory.factors import papers
from inventory.factors.interface import Context, FactorError, Factors, Published, cite, look_up
from inventory.messages import Words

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


METHODS = [
    Published(
        id="ipcc2019",
        pool="dead_wood",
        evaluate=dead_wood,
        tier=1,
        rank=3,
        papers=(papers.IPCC2019,),
        name=Words("IPCC 2019", "МГЭИК 2019"),
        description=Words(
            "Dead wood has the default stock per hectare of IPCC (2019), Table 2.2. Under Tier 1 it "
            "changes on converted land only.",
            "Для мёртвой древесины принят запас на гектар по умолчанию (МГЭИК, 2019, таблица 2.2). На "
            "уровне 1 он меняется только на переведённых землях.",
        ),
        definition=Words(
            "dead wood is a global default per hectare, whatever the stand's age or stock. It does not "
            "change, so it adds nothing to net CO₂.",
            "мёртвая древесина задана глобальным значением на гектар независимо от возраста и запаса. Она"
            " не меняется и в нетто-выброс CO₂ не входит.",
        ),
        error=Words(
            "Default dead wood stocks carry the IPCC's printed minimum and maximum.",
            "Для запасов мёртвой древесины по умолчанию взяты минимум и максимум МГЭИК.",
        ),
    ),
    Published(
        id="ipcc2019",
        pool="litter",
        evaluate=litter,
        tier=1,
        rank=0,
        papers=(papers.IPCC2019,),
        name=Words("IPCC 2019", "МГЭИК 2019"),
        description=Words(
            "Litter has the default stock per hectare of IPCC (2019), Table 2.2. Under Tier 1 it changes"
            " on converted land only.",
            "Для подстилки принят запас на гектар по умолчанию (МГЭИК, 2019, таблица 2.2). На уровне 1 он"
            " меняется только на переведённых землях.",
        ),
    ),
    Published(
        id="ipcc2019",
        pool="soil",
        evaluate=soil,
        tier=1,
        rank=0,
        papers=(papers.IPCC2019,),
        name=Words("IPCC 2019", "МГЭИК 2019"),
        description=Words(
            "Soil to 30 cm has the default stock of IPCC (2019), Table 2.3, assuming spodic soil in the "
            "boreal belts and high-activity clay in the temperate one. Under Tier 1 it changes on "
            "converted land only.",
            "Для слоя почвы 0–30 см принят запас по умолчанию (МГЭИК, 2019, таблица 2.3): подзолистые "
            "почвы в бореальных поясах и почвы с высокоактивной глиной в умеренном. На уровне 1 он "
            "меняется только на переведённых землях.",
        ),
    ),
]
