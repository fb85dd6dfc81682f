"""Every factor method by its id."""

from dataclasses import dataclass
from functools import partial
from importlib import import_module
from pkgutil import iter_modules

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of
from inventory.factors import fitted, ipcc, published
from inventory.factors.interface import Context, Factors, Published
from inventory.factors.own_tables import own_table
from inventory.factors.stands import Density, Stands
from inventory.register.given.inputs import own_table_name
from inventory.register.index import RegisterIndex


def _found() -> dict[str, dict[str, Published]]:
    modules = [import_module(f"{published.__name__}.{own.name}") for own in iter_modules(published.__path__)]
    methods = sorted(
        (own for module in modules for own in module.METHODS), key=lambda own: (own.rank, own.id)
    )
    pools = ("biomass", "dead_wood", "litter", "soil")
    return {pool: {own.id: own for own in methods if own.pool == pool} for pool in pools}


BUILT_IN = _found()


def is_partly_default(method: str) -> bool:
    return method in BUILT_IN["biomass"] and BUILT_IN["biomass"][method].is_partly_default


def _by_m3_ha(method: str) -> str:
    return BUILT_IN["biomass"][method].by_m3_ha if method in BUILT_IN["biomass"] else ""


@dataclass(frozen=True)
class Applied:
    """A method's factors, and the stands that they belong to."""

    method: str
    stands: Stands
    factors: Factors
    # For each species: whether its factor goes by classes of m³/ha. In a fit to m³/ha, the others slide with it.
    steps_with_m3_ha: Array
    slides_with_m3_ha: bool


def depends_on_m3_ha(method: str, context: Context) -> bool:
    """Whether a biomass method needs m³/ha for every species, as a user's set of the Usoltsev form does."""
    table = context.tables.get(own_table_name("biomass", method))
    return bool(_by_m3_ha(method)) or (
        table is not None and "form" in table and bool((table["form"] == "usoltsev").any())
    )


def evaluate(pool: str, method: str, keys: pd.DataFrame, context: Context) -> Factors:
    if method in BUILT_IN[pool]:
        function = BUILT_IN[pool][method].evaluate
        assert function
        return function(keys, context)
    name = own_table_name(pool, method)
    table = context.tables[name]
    if "form" in table:
        factors = fitted.fitted_set(pool, table, context.tables[f"{name}:draws"], keys, context)
    else:
        factors = own_table(pool, table, keys, context)
    default = next(iter(BUILT_IN[pool]))
    column = "above" if pool == "biomass" else "carbon"
    return factors.fill_gaps(column, keys, context, partial(evaluate, pool, default), f"not_in_set={default}")


def factors_for(
    pool: str,
    method: str,
    stands: Stands,
    index: RegisterIndex,
    context: Context,
    density: Density | None = None,
) -> Applied:
    """Evaluate a method once for each distinct stand, telling stands apart only by what it needs."""
    table = context.tables.get(own_table_name(pool, method))
    if table is not None and "region" in table and (table["region"] != "").any():
        stands = stands.with_region(index)
    steps, slides, limits = np.zeros(len(index.species_ids), bool), False, None
    if pool == "biomass":
        rows = [context.reference.row("species_biomass_rows", species=name) for name in index.species_ids]
        steps = np.array([_by_m3_ha(method) == "classes" or not row["by_age_row"] for row in rows])
        slides = _by_m3_ha(method) != "classes" and depends_on_m3_ha(method, context)
        if not slides and steps[codes_of(stands.keys["species"])].any():
            limits = ipcc.class_limits_m3_ha(stands.keys, context.reference, with_2003=method == "ipcc2003")
    stands = stands.with_density(index, context.reference, steps | slides, steps, density, limits)
    factors = evaluate(pool, method, stands.keys, context)
    # A user's table may have a factor of its own for a species that would otherwise fall back on the IPCC's classes.
    steps &= np.bincount(codes_of(stands.keys["species"]), factors["is_default"], len(steps)) > 0
    return Applied(method, stands, factors, steps, slides)
