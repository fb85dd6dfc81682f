"""Layouts of users' own factor tables and of fitted sets. docs/factor-sets.md describes them."""

from typing import Any

import numpy as np

from inventory.messages import said
from inventory.register.inputs.side_tables import ANY, Layout
from inventory.register.tables.facts import Facts

SELECTORS = ("region", "species", "belt", "sector", "age_group")
COEFFICIENTS = ("a0", "a1", "a2", "a3", "a4", "a5")
RANGES = tuple(f"{name}_{end}" for name in ("age", "height", "stocking", "stock") for end in ("min", "max"))
_SIGNED = (-1e6, 1e6)
_PER_M3 = (0.0, 20.0)
_COMMON = {"carbon_fraction": (0.3, 0.7), "uncertainty_pct": (0.0, 99.9)}


def _given(columns: dict[str, Any], *names: str) -> Any:
    return np.all([~np.isnan(columns[name]) for name in names], axis=0)


def _check_biomass(facts: Facts, columns: dict[str, Any]) -> None:
    above = _given(columns, "above_t_m3") ^ _given(columns, "stem_t_m3", "branches_t_m3", "foliage_t_m3")
    remedy = said("refusals.give_either_above_t_m3")
    facts.refuse(~above, None, said("refusals.row_needs_one_above_ground_factor"), remedy)
    below = _given(columns, "below_t_m3") ^ _given(columns, "root_to_shoot")
    facts.refuse(
        ~below, None, said("refusals.row_needs_one_factor_for_roots"), said("refusals.give_either_below_t_m3")
    )


def _check_pool(facts: Facts, columns: dict[str, Any]) -> None:
    one = _given(columns, "carbon_t_m3") ^ _given(columns, "carbon_t_ha")
    facts.refuse(~one, None, said("refusals.row_needs_one_factor"), said("refusals.give_either_carbon_t_m3"))


_BIOMASS = dict.fromkeys(
    ("above_t_m3", "stem_t_m3", "branches_t_m3", "foliage_t_m3", "below_t_m3", "root_to_shoot"), _PER_M3
)
_REQUIRED = ("source", "uncertainty_pct")
_PER_HECTARE = Layout(
    (*SELECTORS, "source"),
    {"carbon_t_ha": (0, 5000), "uncertainty_pct": (0, 99.9), "depth_cm": (1, 1000)},
    (*_REQUIRED, "carbon_t_ha"),
    has_unstocked=True,
)
OWN_TABLES = {
    "biomass": Layout((*SELECTORS, "source"), _BIOMASS | _COMMON, _REQUIRED, _check_biomass),
    "dead_wood": Layout(
        (*SELECTORS, "source"),
        {"carbon_t_m3": ANY, "carbon_t_ha": (0, 5000)} | _COMMON,
        _REQUIRED,
        _check_pool,
    ),
    "litter": _PER_HECTARE,
    "soil": _PER_HECTARE,
}
FITTED = Layout(
    ("form", "species", "group_by", "group", "fraction", "source"),
    dict.fromkeys((*COEFFICIENTS, "r2", "rmse", "mpe_pct"), _SIGNED) | dict.fromkeys((*RANGES, "n"), ANY),
    ("form", "species", "fraction", "source", *COEFFICIENTS[:4], "age_min", "age_max"),
)
DENSITIES = Layout(
    ("species", "decay_class", "source"),
    {"density_t_m3": (0.01, 1.5), "se": (0, 1), "n": ANY},
    ("species", "decay_class", "density_t_m3", "se", "source"),
)
