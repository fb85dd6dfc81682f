"""National ratios of dead wood carbon to growing stock: Zamolodchikov 2009, Table 4."""

from typing import Any

import pandas as pd

from inventory.factors.interface import Context, Factors, cite, joined, look_up, stand_in, symmetric

_PRINTED_GROUPS = {"maturing": "immature", "mature_and_overmature": "mature"}


def zamolodchikov2009(keys: pd.DataFrame, context: Context) -> Factors:
    reference = context.reference

    def describe(species: str, age_group: str) -> dict[str, Any]:
        mapping = reference.row("species_dead_wood_rows", species=species)
        row = reference.row("zamolodchikov2009_cwd_t_c_per_m3", species=mapping.choice("ratio_row")[0])
        if age_group == "young":
            first_class = reference.assumed("young_1_stock_share")
            carbon = first_class * row.number("young_1") + (1 - first_class) * row.number("young_2")
        else:
            carbon = row.number(_PRINTED_GROUPS.get(age_group, age_group))
        merged = "merged_as_mature=" if age_group == "mature_and_overmature" else ""
        return {
            "carbon": carbon,
            "source": cite(row),
            "fallback": joined(stand_in(mapping, "ratio_row"), merged),
        }

    columns: dict[str, Any] = look_up(keys, ("species", "age_group"), describe)
    error = symmetric(
        "dead_wood", {"carbon": columns["carbon"] * reference.assumed("dead_wood_model_pct") / 100}
    )
    return Factors(columns | {"carbon_fraction": reference.assumed("carbon_fraction_country")}, [error])
