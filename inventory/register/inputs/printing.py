"""The inputs as plain tables, which `inventory read` prints and can read again."""

import pandas as pd

from inventory.register.inputs.by_territory.lists import DISTURBANCES
from inventory.register.inputs.normalised import Inputs
from inventory.register.inputs.side_tables import LAYOUTS, Layout
from inventory.register.inputs.wood_products.table import TIDY_FIELDS
from inventory.register.tables.words.survey_dates import SURVEY_YEAR
from inventory.register.tables.words.territories import name_as_region

ORIGINS = ["file", "sheet", "row"]
_TERRITORY = ["year", "region", "enterprise"]
_CLASSES = ["species", "age_group"]
_COLUMN_OF_MEASURE = {"area": "area_ha", "stock": "stock_m3"} | {name: name for name in DISTURBANCES}


def as_printed(inputs: Inputs, key: str) -> pd.DataFrame:
    """The table of a scenario's key, such as "disturbances", with each row's file, sheet and row."""
    if key == "extracts":
        return _strata(inputs)
    if key == "wood_products":  # without `share`, which its figures already hold
        columns = [*TIDY_FIELDS, *ORIGINS]
        return inputs.tables[key][columns] if key in inputs.tables else pd.DataFrame(columns=columns)
    if key in LAYOUTS:
        return _side_table(inputs.tables.get(key), LAYOUTS[key])
    if key == "control_totals":
        return _one_row_each(inputs.tables.get("controls"), [*_TERRITORY, *_CLASSES])
    return _one_row_each(inputs.tables.get(key), _TERRITORY)


def _strata(inputs: Inputs) -> pd.DataFrame:
    """The strata, with the year of the survey only if some of them have one."""
    strata = inputs.strata
    tables = strata["table"].to_numpy()
    left_out = ["table", "row"]
    if strata[SURVEY_YEAR].isna().all():
        left_out.append(SURVEY_YEAR)
    return strata.drop(columns=left_out).assign(
        file=pd.Categorical(inputs.sources["file"]).take(tables),
        sheet=pd.Categorical(inputs.sources["sheet"]).take(tables),
        row=strata["row"],
    )


def _side_table(table: pd.DataFrame | None, layout: Layout) -> pd.DataFrame:
    """The table without the columns that no row fills in. One with no rows has all the columns of its layout."""
    if table is None:
        return pd.DataFrame(columns=[*layout.fields, *ORIGINS])
    stated = [name for name in layout.fields if table.empty or table[name].replace("", None).notna().any()]
    return table[[*stated, *ORIGINS]]


def _one_row_each(figures: pd.DataFrame | None, keys: list[str]) -> pd.DataFrame:
    """Takes a row for each figure. Returns one for each set of `keys`, with a column for each measure.

    Subtotals are left out.
    """
    if figures is None:
        return pd.DataFrame(columns=[*keys, *ORIGINS])
    if "is_subtotal" in figures:
        figures = figures[~figures["is_subtotal"]]
    figures = figures.assign(
        region=figures["region"].map(name_as_region), measure=figures["measure"].map(_COLUMN_OF_MEASURE)
    )
    figures = figures.replace({name: {"all": ""} for name in _CLASSES if name in keys})
    # Two files may give one control total each, and these are not to be added.
    figures["turn"] = figures.groupby([*keys, "measure"]).cumcount()
    origins = figures.groupby([*keys, "turn"], sort=False)[ORIGINS].first()
    values = figures.pivot(index=[*keys, "turn"], columns="measure", values="value")
    measures = [name for name in _COLUMN_OF_MEASURE.values() if name in values]
    return origins.join(values).reset_index()[[*keys, *measures, *ORIGINS]]
