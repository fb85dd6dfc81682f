"""Layouts of users' own factor tables and of fitted sets. docs/factor-sets.md describes them."""

import numpy as np

from inventory.arrays import Array
from inventory.messages import said
from inventory.register.given.declared import COEFFICIENTS, SELECTORS
from inventory.register.inputs.side_tables import ANY, Bounds, Columns, Layout
from inventory.register.tables.facts import Facts

RANGES = tuple(f"{name}_{end}" for name in ("age", "height", "stocking", "stock") for end in ("min", "max"))
_SIGNED = Bounds(-1e6, 1e6)
_T_M3 = Bounds(0.0, 20.0)
_T_C_HA = Bounds(0, 5000)
_COMMON = {"carbon_fraction": Bounds(0.3, 0.7), "uncertainty_pct": Bounds(0.0, 99.9)}
_LABELS = (*SELECTORS, "source")
_REQUIRED = ("source", "uncertainty_pct")
_BIOMASS_FACTORS = ("above_t_m3", "stem_t_m3", "branches_t_m3", "foliage_t_m3", "below_t_m3", "root_to_shoot")


def _given(columns: Columns, *names: str) -> Array:
    """For each row, whether it has a number in all of these columns."""
    flags: Array = np.all([~np.isnan(columns[name]) for name in names], axis=0)
    return flags


def _check_biomass(facts: Facts, columns: Columns) -> None:
    """Refuses the rows that give the mass above ground, or that of the roots, in both ways or in neither."""
    has_whole = _given(columns, "above_t_m3")
    has_fractions = _given(columns, "stem_t_m3", "branches_t_m3", "foliage_t_m3")
    cause = said("refusals.row_needs_one_above_ground_factor")
    facts.refuse(has_whole == has_fractions, None, cause, said("refusals.give_either_above_t_m3"))

    has_roots = _given(columns, "below_t_m3")
    has_ratio = _given(columns, "root_to_shoot")
    cause = said("refusals.row_needs_one_factor_for_roots")
    facts.refuse(has_roots == has_ratio, None, cause, said("refusals.give_either_below_t_m3"))


def _check_dead_wood(facts: Facts, columns: Columns) -> None:
    """Refuses the rows that give carbon both per m³ and per hectare, or in neither way."""
    both_or_none = _given(columns, "carbon_t_m3") == _given(columns, "carbon_t_ha")
    cause = said("refusals.row_needs_one_factor")
    facts.refuse(both_or_none, None, cause, said("refusals.give_either_carbon_t_m3"))


_PER_HECTARE = Layout(
    labels=_LABELS,
    numbers={"carbon_t_ha": _T_C_HA, "uncertainty_pct": Bounds(0, 99.9), "depth_cm": Bounds(1, 1000)},
    required=(*_REQUIRED, "carbon_t_ha"),
    has_unstocked=True,
)
OWN_TABLES = {
    "biomass": Layout(
        labels=_LABELS,
        numbers=dict.fromkeys(_BIOMASS_FACTORS, _T_M3) | _COMMON,
        required=_REQUIRED,
        check=_check_biomass,
    ),
    "dead_wood": Layout(
        labels=_LABELS,
        numbers={"carbon_t_m3": ANY, "carbon_t_ha": _T_C_HA} | _COMMON,
        required=_REQUIRED,
        check=_check_dead_wood,
    ),
    "litter": _PER_HECTARE,
    "soil": _PER_HECTARE,
}
FITTED = Layout(
    labels=("form", "species", "group_by", "group", "fraction", "source"),
    numbers={
        **dict.fromkeys((*COEFFICIENTS, "r2", "rmse", "mpe_pct"), _SIGNED),
        **dict.fromkeys((*RANGES, "n"), ANY),
    },
    required=("form", "species", "fraction", "source", "a0", "a1", "a2", "a3", "age_min", "age_max"),
)
DENSITIES = Layout(
    labels=("species", "decay_class", "source"),
    numbers={"density_t_m3": Bounds(0.01, 1.5), "se": Bounds(0, 1), "n": ANY},
    required=("species", "decay_class", "density_t_m3", "se", "source"),
)
