"""The factors of Russia's 2015 report to FAO: one pair for each species."""

from typing import Any

import numpy as np
import pandas as pd

from inventory.factors import papers
from inventory.factors.interface import Context, Factors, Published, cite, look_up, stand_in, symmetric
from inventory.factors.ipcc import ipcc2006
from inventory.messages import Words


def fra2015(keys: pd.DataFrame, context: Context) -> Factors:
    reference = context.reference

    def describe(species: str) -> dict[str, Any]:
        mapping = reference.row("species_biomass_rows", species=species)
        if not mapping["fra_row"]:
            return {"above": np.nan, "below": np.nan, "stem": np.nan, "source": "", "fallback": ""}
        row = reference.row("schepaschenko2018_factors_vs_fra2015", species=mapping.choice("fra_row")[0])
        above = row.number("fra_bcef")
        factors = {
            "above": above,
            "below": above * row.number("fra_root_to_shoot"),
            "stem": above / row.number("fra_bef"),
        }
        return factors | {"source": f"FRA 2015, in {cite(row)}", "fallback": stand_in(mapping, "fra_row")}

    columns: dict[str, Any] = look_up(keys, ["species"], describe)
    share = reference.assumed("fra2015_pct") / 100
    error = symmetric("biomass", {name: share * columns[name] for name in ("above", "below")})
    factors = Factors(columns | {"carbon_fraction": reference.assumed("carbon_fraction_country")}, [error])
    return factors.fill_gaps("above", keys, context, ipcc2006, "no_country_factor=ipcc2006")


METHODS = [
    Published(
        id="fra2015",
        pool="biomass",
        evaluate=fra2015,
        tier=2,
        rank=3,
        is_partly_default=True,
        papers=(papers.SCHEPASCHENKO2018,),
        name=Words("FRA 2015", "ОЛР-2015"),
        description=Words(
            "Each species has one above-ground factor and one root-to-shoot ratio, those of Russia's 2015"
            " report to FAO as quoted by Schepaschenko et al. (2018).",
            "Для каждой породы взяты один коэффициент надземной фитомассы и одна доля корней из доклада "
            "России для ОЛР-2015 (по Щепащенко и др., 2018).",
        ),
        definition=Words(
            "one factor and one root ratio for each species, at any age.",
            "один коэффициент и одна доля корней на породу для любого возраста.",
        ),
        error=Words(
            "No error is printed for the FRA 2015 factors, so theirs is an assumption.",
            "Ошибка коэффициентов ОЛР-2015 не опубликована и принята как допущение.",
        ),
    ),
]
