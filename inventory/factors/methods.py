"""Every factor method by its id."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of
from inventory.factors import (
    by_age_tables,
    fitted,
    fra2015,
    ipcc,
    ipcc2019,
    schepaschenko2018,
    shvidenko2023,
    zamolodchikov2009,
)
from inventory.factors.interface import Context, Factors, Method
from inventory.factors.own_tables import own_table
from inventory.factors.stands import Density, Stands
from inventory.register.index import RegisterIndex
from inventory.register.inputs.reader import own_table_name

# The first method of each pool is its default, which also fills the gaps of users' own sets.
METHODS: dict[str, dict[str, Method]] = {
    "biomass": {
        "schepaschenko2018": schepaschenko2018.schepaschenko2018,
        "schepaschenko2018_table": by_age_tables.schepaschenko2018_table,
        "zamolodchikov2003": by_age_tables.zamolodchikov2003,
        "fra2015": fra2015.fra2015,
        "ipcc2006": ipcc.ipcc2006,
        "ipcc2003": ipcc.ipcc2003,
        "usoltsev": fitted.usoltsev,
    },
    "dead_wood": {
        "shvidenko2023": shvidenko2023.shvidenko2023,
        "zamolodchikov2009": zamolodchikov2009.zamolodchikov2009,
        "ipcc2019": ipcc2019.dead_wood,
    },
    "litter": {"ipcc2019": ipcc2019.litter},
    "soil": {"ipcc2019": ipcc2019.soil},
}
_BY_CLASS_OF_M3_HA = ("ipcc2006", "ipcc2003")
_BY_M3_HA = (*_BY_CLASS_OF_M3_HA, "usoltsev")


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
    return method in _BY_M3_HA or (
        table is not None and "form" in table and bool((table["form"] == "usoltsev").any())
    )


def evaluate(pool: str, method: str, keys: pd.DataFrame, context: Context) -> Factors:
    if method in METHODS[pool]:
        return METHODS[pool][method](keys, context)
    name = own_table_name(pool, method)
    table = context.tables[name]
    if "form" in table:
        factors = fitted.fitted_set(pool, table, context.tables[f"{name}:draws"], keys, context)
    else:
        factors = own_table(pool, table, keys, context)
    default, fallback = next(iter(METHODS[pool].items()))
    return factors.fill_gaps(
        "above" if pool == "biomass" else "carbon", keys, context, fallback, f"not_in_set={default}"
    )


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
        steps = np.array([method in _BY_CLASS_OF_M3_HA or not row["by_age_row"] for row in rows])
        slides = method not in _BY_CLASS_OF_M3_HA and depends_on_m3_ha(method, context)
        if not slides and steps[codes_of(stands.keys["species"])].any():
            limits = ipcc.class_limits_m3_ha(stands.keys, context.reference, with_2003=method == "ipcc2003")
    stands = stands.with_density(index, context.reference, steps | slides, steps, density, limits)
    factors = evaluate(pool, method, stands.keys, context)
    # A user's table may have a factor of its own for a species that would otherwise fall back on the IPCC's classes.
    steps &= np.bincount(codes_of(stands.keys["species"]), factors["is_default"], len(steps)) > 0
    return Applied(method, stands, factors, steps, slides)
