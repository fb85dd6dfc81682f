"""The inputs as plain tables, which `inventory read` prints and can read again."""

import pandas as pd

from inventory.register.inputs.by_territory.lists import DISTURBANCES
from inventory.register.inputs.normalised import Inputs
from inventory.register.inputs.side_tables import LAYOUTS
from inventory.register.tables.words.survey_dates import SURVEY_YEAR
from inventory.register.tables.words.territories import name_as_region

ORIGINS = ["file", "sheet", "row"]
_TERRITORY = ["year", "region", "enterprise"]
_CLASSES = ["species", "age_group"]
_MEASURES = {"area": "area_ha", "stock": "stock_m3"} | {name: name for name in DISTURBANCES}


def as_printed(inputs: Inputs, key: str) -> pd.DataFrame:
    """The table of a scenario's key, with each row's file, sheet and row."""
    if key == "extracts":
        strata, tables = inputs.strata, inputs.strata["table"].to_numpy()
        origins = {name: pd.Categorical(inputs.sources[name]).take(tables) for name in ORIGINS[:2]}
        left_out = ["table", "row"]
        if strata[SURVEY_YEAR].isna().all():
            left_out.append(SURVEY_YEAR)
        return strata.drop(columns=left_out).assign(**origins, row=strata["row"])
    if key in LAYOUTS:
        table = inputs.tables.get(key, pd.DataFrame(columns=[*LAYOUTS[key].fields, *ORIGINS]))
        stated = [
            name for name in LAYOUTS[key].fields if table.empty or table[name].replace("", None).notna().any()
        ]
        return table[[*stated, *ORIGINS]]
    keys = _TERRITORY + _CLASSES * (key == "control_totals")
    figures = inputs.tables.get("controls" if key == "control_totals" else key)
    return pd.DataFrame(columns=[*keys, *ORIGINS]) if figures is None else _one_row_each(figures, keys)


def _one_row_each(figures: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """One row for each territory, year and class, with a column for each measure, and no subtotals."""
    figures = figures[~figures["is_subtotal"]] if "is_subtotal" in figures else figures
    figures = figures.assign(
        region=figures["region"].map(name_as_region), measure=figures["measure"].map(_MEASURES)
    )
    figures = figures.replace({name: {"all": ""} for name in _CLASSES if name in keys})
    # Two files may give one control total each, and these are not to be added.
    figures["turn"] = figures.groupby([*keys, "measure"]).cumcount()
    rows = figures.groupby([*keys, "turn"], sort=False)[ORIGINS].first()
    values = figures.pivot(index=[*keys, "turn"], columns="measure", values="value")
    measures = [name for name in _MEASURES.values() if name in values]
    return rows.join(values).reset_index()[[*keys, *measures, *ORIGINS]]
