"""National ratios of dead wood carbon to growing stock: Zamolodchikov 2009, Table 4."""

from typing import Any

import pandas as pd

from inventory.factors import papers
from inventory.factors.interface import (
    Context,
    Factors,
    Published,
    cite,
    joined,
    look_up,
    stand_in,
    symmetric,
)
from inventory.messages import Words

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


METHODS = [
    Published(
        id="zamolodchikov2009",
        pool="dead_wood",
        evaluate=zamolodchikov2009,
        tier=2,
        rank=1,
        papers=(papers.ZAMOLODCHIKOV2009,),
        name=Words("Zamolodchikov 2009, ratios", "Замолодчиков 2009, коэффициенты"),
        description=Words(
            "Carbon in dead wood is growing stock × a national ratio by species and age group "
            "(Zamolodchikov 2009). The ratios come from a model, and include dead roots and debris "
            "inherited from the stand before.",
            "Углерод мёртвой древесины равен запасу × общероссийский коэффициент для породы и группы "
            "возраста (Замолодчиков, 2009). Коэффициенты получены по модели и включают мёртвые корни и "
            "остатки предыдущего насаждения.",
        ),
        definition=Words(
            "several times larger than Shvidenko 2023, for two reasons. It includes dead roots. And it "
            "comes from a model that assumes inherited debris in every stand, not from field "
            "measurements.",
            "в несколько раз больше, чем у Швиденко 2023, по двум причинам. Учтены мёртвые корни. Кроме "
            "того, это не натурные измерения, а модель, предполагающая унаследованные остатки в каждом "
            "насаждении.",
        ),
        error=Words(
            "No error is printed for the dead wood ratios, so theirs is an assumption. They are national "
            "means: one of 1.414 ranges from 0.664 to 1.649 between districts.",
            "Ошибка коэффициентов мёртвой древесины не опубликована и принята как допущение. Это средние "
            "по стране: коэффициент 1,414 меняется по округам от 0,664 до 1,649.",
        ),
    ),
]
