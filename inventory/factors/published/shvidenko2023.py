"""Dead wood equations of Shvidenko et al. 2023, Forests 14(1):45."""

from typing import Any

import numpy as np
import pandas as pd

from inventory.arrays import Z_95, Array
from inventory.errors import refusal
from inventory.factors import papers
from inventory.factors.interface import (
    Context,
    Factors,
    Published,
    cite,
    held,
    held_age_years,
    joined,
    logistic,
    look_up,
    stand_in,
    symmetric,
)
from inventory.messages import Words, said
from inventory.reference import Reference, Row
from inventory.reference.vocabulary import DEAD_WOOD_COMPONENTS

_Z_90 = 1.6448536269514722
_MODELS = "shvidenko2023_dwef_parameters"
_DENSITY_OF = {"snags": "snags", "logs": "logs", "stumps": "logs", "dead_branches": "snags"}


def predictors(age_years: Array, site_height_m: Array) -> Array:
    """The terms that a0 to a3 multiply, in the last axis."""
    return np.stack(np.broadcast_arrays(1.0, np.log(age_years), np.log(site_height_m), age_years), axis=-1)


def volume_ratio(coefficients: Array, age_years: Array, site_height_m: Array) -> Array:
    """m³ of dead wood per m³ of growing stock: equation 2. The last axis of `coefficients` is a0..a3."""
    return logistic((coefficients * predictors(age_years, site_height_m)).sum(axis=-1))


def site_height_m(reference: Reference, species: str, site_class: str) -> float:
    scale = reference.row("species_dead_wood_rows", species=species)["height_scale"]
    return reference.row("shvidenko2023_site_index", site_class=site_class).number(scale)


def site_heights_m(keys: pd.DataFrame, reference: Reference) -> Array:
    return look_up(keys, ("species", "site_class"), lambda *stand: {"m": site_height_m(reference, *stand)})[
        "m"
    ]


def model_row(reference: Reference, component: str, species: str, belt: str, sector: str) -> Row:
    name = reference.row("species_dead_wood_rows", species=species).choice(component)[0]
    for row in reference.rows(_MODELS, component=component, species=name):
        if row.covers(belt, sector):
            return row
    cause = said("refusals.no_model_covers", component=component, name=name, belt=belt, sector=sector)
    raise refusal(reference.path(_MODELS), cause, said("refusals.add_one"))


def _models(reference: Reference, species: str, belt: str, sector: str) -> dict[str, Any]:
    mapping = reference.row("species_dead_wood_rows", species=species)
    rows = [model_row(reference, component, species, belt, sector) for component in DEAD_WOOD_COMPONENTS]
    fallbacks = [
        stand_in(mapping, *DEAD_WOOD_COMPONENTS),
        stand_in(mapping, "density", kind="density_stand_in"),
        "erratum=" if any("erratum" in row for row in rows) else "",
    ]
    densities = []
    for component in DEAD_WOOD_COMPONENTS:
        wanted = {"species": mapping.choice("density")[0], "component": _DENSITY_OF[component]}
        row = reference.row("shvidenko2023_density", belt=belt, **wanted)
        if not row["density_kg_m3"]:
            row = reference.row("shvidenko2023_density", belt="ST", **wanted)
            fallbacks.append("other_belt=ST")
        densities.append(row)
    return {
        "coefficients": [[row.number(f"a{at}") for at in range(4)] for row in rows],
        "heights": [[row.number("si_min"), row.number("si_max")] for row in rows],
        "density_t_m3": [row.number("density_kg_m3") / 1000 for row in densities],
        "source": cite(*rows, *densities),
        "fallback": joined(*fallbacks),
    }


def relative_error(reference: Reference) -> float:
    """The authors' ±10% at 90% confidence, as a 95% half-width."""
    return reference.assumed("shvidenko2023_pct_at_90") / 100 * Z_95 / _Z_90


def shvidenko2023(keys: pd.DataFrame, context: Context) -> Factors:
    reference = context.reference
    models = look_up(keys, ("species", "belt", "sector"), lambda *stand: _models(reference, *stand))
    age, age_limited = held_age_years(keys, reference)
    height, height_limited = held(
        site_heights_m(keys, reference)[:, None], *np.moveaxis(models["heights"], -1, 0)
    )
    volume = volume_ratio(models["coefficients"], age[:, None], height)
    mass = volume * models["density_t_m3"]
    fraction = reference.assumed("carbon_fraction_dead_wood")
    carbon = fraction * mass.sum(axis=1)
    columns: dict[str, Any] = dict(zip(DEAD_WOOD_COMPONENTS, mass.T, strict=True))
    columns |= {f"{name}_m3": own for name, own in zip(DEAD_WOOD_COMPONENTS, volume.T, strict=True)}
    columns |= {
        "carbon": carbon,
        "carbon_fraction": fraction,
        "limited": age_limited | height_limited.any(axis=1),
    }
    columns |= {name: models[name] for name in ("source", "fallback")}
    return Factors(
        columns,
        [symmetric("dead_wood_model", {"carbon": carbon * relative_error(reference)}, is_shared=True)],
    )


METHODS = [
    Published(
        id="shvidenko2023",
        pool="dead_wood",
        evaluate=shvidenko2023,
        tier=2,
        rank=0,
        papers=(papers.SHVIDENKO2023,),
        name=Words("Shvidenko 2023", "Швиденко 2023"),
        description=Words(
            "Snags, logs, stumps and dead branches each follow an equation of Shvidenko et al. (2023). "
            "Their volume is turned into mass with a density ρ by species and belt. Dead roots are not "
            "included.",
            "Сухостой, валёж, пни и сухие ветви найдены по уравнениям Швиденко и др. (2023). Объём "
            "переведён в массу по плотности ρ для породы и пояса. Мёртвые корни не учтены.",
        ),
        equation=Words.alike("C = Σ V × ρ × CF / (1 + exp(−(a₀ + a₁ ln A + a₂ ln SI + a₃ A)))"),
        definition=Words(
            "snags, logs, stumps and dead branches, from field measurements. Dead roots are not included.",
            "сухостой, валёж, пни и сухие ветви по натурным измерениям. Мёртвые корни не учтены.",
        ),
        error=Words(
            "The error of dead wood is its authors' judgement for the total, and holds for large "
            "territories only: a single enterprise's is larger.",
            "Ошибка мёртвой древесины — экспертная оценка авторов для суммы, верная лишь для больших "
            "территорий: для отдельного лесничества она больше.",
        ),
    ),
]
