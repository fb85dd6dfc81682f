"""Biomass equations of Schepaschenko et al. 2018, Forests 9(6):312."""

from typing import Any

import numpy as np
import pandas as pd

from inventory.arrays import Array
from inventory.factors import papers
from inventory.factors.by_age_tables import from_fractions, is_mapped, table_row
from inventory.factors.interface import (
    Context,
    Factors,
    Published,
    cite,
    held,
    held_age_years,
    logistic,
    look_up,
    stand_in,
)
from inventory.factors.published.schepaschenko2018_table import schepaschenko2018_table
from inventory.messages import Words
from inventory.reference import Reference
from inventory.reference.vocabulary import FRACTIONS


def predictors(age_years: Array, site_height_m: Array, stocking: Array) -> Array:
    """The terms that a0 to a5 multiply, in the last axis."""
    terms = (
        np.ones_like(age_years),
        np.log(age_years),
        np.log(site_height_m),
        np.log(stocking),
        age_years,
        stocking,
    )
    return np.stack(terms, axis=-1)


def fraction_t_m3(coefficients: Array, age_years: Array, site_height_m: Array, stocking: Array) -> Array:
    """Dry mass per m³ of growing stock. `coefficients` is stand × fraction × (a0..a5)."""
    return logistic(np.einsum("sfc,sc->sf", coefficients, predictors(age_years, site_height_m, stocking)))


def site_height_m(reference: Reference, species: str, site_class: str) -> float:
    """The midpoint of the class's range of heights, on the species' scale."""
    scale = reference.row("species_biomass_rows", species=species)["height_scale"]
    low, high = reference.row("schepaschenko2018_site_index", site_class=site_class)[scale].split("..")
    return (float(low) + float(high)) / 2


def site_heights_m(keys: pd.DataFrame, reference: Reference) -> Array:
    return look_up(keys, ("species", "site_class"), lambda *stand: {"m": site_height_m(reference, *stand)})[
        "m"
    ]


def model_name(reference: Reference, species: str, belt: str, sector: str) -> str:
    equation = reference.row("species_biomass_rows", species=species).choice("equation")[0]
    regional = reference.rows("schepaschenko2018_regional_models", equation=equation)
    return next((row["model"] for row in regional if row.covers(belt, sector)), equation)


def _model(reference: Reference, species: str, belt: str, sector: str) -> dict[str, Any]:
    name = model_name(reference, species, belt, sector)
    rows = [
        reference.row("schepaschenko2018_bcef_parameters", model=name, fraction=f.capitalize())
        for f in FRACTIONS
    ]
    return {
        "coefficients": [[row.number(f"a{at}") for at in range(6)] for row in rows],
        "source": f"{name}: {cite(*rows)}",
        "fallback": stand_in(reference.row("species_biomass_rows", species=species), "equation"),
    }


def schepaschenko2018(keys: pd.DataFrame, context: Context) -> Factors:
    reference = context.reference
    has_equation = is_mapped(keys, reference, "equation")
    factors = Factors.none(len(keys)).fill(has_equation, keys, context, _by_equation)
    return factors.fill_gaps(
        "above", keys, context, schepaschenko2018_table, "no_equation=schepaschenko2018_table"
    )


def _by_equation(keys: pd.DataFrame, context: Context) -> Factors:
    reference = context.reference
    model = look_up(keys, ("species", "belt", "sector"), lambda *stand: _model(reference, *stand))
    age, age_limited = held_age_years(keys, reference)
    stocking, stocking_limited = held(
        keys["stocking"].to_numpy(), reference.assumed("stocking_min"), reference.assumed("stocking_max")
    )
    factor = fraction_t_m3(model.pop("coefficients"), age, site_heights_m(keys, reference), stocking)
    # The equations have no published covariance, so they take the relative SD of the paper's own table.
    table = look_up(
        keys,
        ("species", "belt", "age_group"),
        lambda *stand: table_row(reference, "schepaschenko2018", *stand),
    )
    return from_fractions(
        factor,
        factor * table["sd"] / table["factor"],
        context,
        limited=age_limited | stocking_limited,
        **model,
    )


METHODS = [
    Published(
        id="schepaschenko2018",
        pool="biomass",
        evaluate=schepaschenko2018,
        tier=2,
        rank=0,
        papers=(papers.SCHEPASCHENKO2018,),
        name=Words("Schepaschenko 2018, equations", "Щепащенко 2018, уравнения"),
        description=Words(
            "The factor of each fraction comes from the equations of Schepaschenko et al. (2018), by "
            "species and region, from age A, site height SI and relative stocking RS. This is IPCC Tier "
            "2.",
            "Коэффициент каждой фракции найден по уравнениям Щепащенко и др. (2018) для породы и региона,"
            " по возрасту A, высоте по бонитету SI и полноте RS. Это уровень 2 МГЭИК.",
        ),
        equation=Words.alike("BCEF = 1 / (1 + exp(−(a₀ + a₁ ln A + a₂ ln SI + a₃ ln RS + a₄ A + a₅ RS)))"),
        definition=Words(
            "stem, branches, foliage and roots of the trees, by age, site class and stocking.",
            "стволы, ветви, хвоя и листва, корни древостоя — по возрасту, бонитету и полноте.",
        ),
        error=Words(
            "The biomass equations have no published covariance, so they take the relative SD of the same"
            " paper's by-age table. Their published mean errors are −0.6% for BCEF, −1.0% for BEF and "
            "+11.6% for root-to-shoot.",
            "Для уравнений фитомассы ковариация не опубликована, поэтому взято относительное стандартное "
            "отклонение из таблицы той же работы. Опубликованные средние ошибки: −0,6% для BCEF, −1,0% "
            "для BEF и +11,6% для доли корней.",
        ),
    ),
]
