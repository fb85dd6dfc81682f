"""Carbon per hectare and its change, on the user's boundaries."""

from pathlib import Path

import numpy as np
import pandas as pd

from inventory.arrays import ratio
from inventory.errors import refusal, suggestion
from inventory.maps.boundaries import read_boundaries
from inventory.messages import said
from inventory.reference import spelling
from inventory.register.files.finding import resolve
from inventory.register.inputs.joining.strata import Enterprises
from inventory.register.options import names_for
from inventory.scenario import Boundaries
from inventory.submission.model import Block, Bullets, MapChart, Shape
from inventory.submission.outcome import Outcome

_Territory = tuple[str, str]


def _matcher(
    outcome: Outcome, level: str, texts: list[str], regions: list[str] | None
) -> list[_Territory | None]:
    """The territory of each feature. A name that several regions use needs the feature's region too."""
    calculation = outcome.calculation
    names, same = (
        names_for(calculation.scenario, calculation.reference),
        Enterprises(calculation.scenario.aliases.enterprises),
    )
    known: dict[str, list[_Territory]] = {}
    for region, enterprise in calculation.index.enterprise_number:
        known.setdefault(same(enterprise), []).append((region, enterprise))
    found: list[_Territory | None] = []
    for at, text in enumerate(map(spelling.tidy, texts)):
        if level == "region":
            region = names.region(text) or text
            found.append((region, "") if region in calculation.index.regions else None)
        else:
            options = [
                own
                for own in known.get(same(text), [])
                if not regions or own[0] == (names.region(regions[at]) or regions[at])
            ]
            found.append(options[0] if len(options) == 1 else None)
    return found


def _values(outcome: Outcome, level: str, year: int | None) -> pd.DataFrame:
    results, calculation = outcome.results, outcome.calculation
    keys = results.levels.keys.iloc[results.levels.rows(level)]
    flow = "net_co2" if "net_co2" in outcome.headline_rows else "carbon_living"
    area = results["area"].value
    change = results.values(
        calculation.figure("budget_living").or_else(calculation.figure("budget_dead_wood"))
    )
    changed_ha = results.values(calculation.figure("area").only(calculation.has_net))
    carbon = results["carbon_living"].value + results["carbon_dead_wood"].value
    table = keys.assign(
        carbon_t_ha=ratio(carbon, area, np.nan)[keys.index],
        change_t_ha_yr=ratio(change, changed_ha, np.nan)[keys.index],
        is_partial=(results["area"].is_partial | (changed_ha < area))[keys.index],
    )
    table = table[table["year"] == (year or outcome.year(outcome.headline_rows[flow]))]
    if not len(table):
        raise refusal(
            "--year",
            said("commands.run_has_no_year", year=year),
            said("refusals.choose_a_year_of_its_series"),
        )
    return (
        table.drop(columns=["level", "district"])
        .astype({"region": "str", "enterprise": "str"})
        .set_index(["region", "enterprise"])
    )


def map_blocks(
    outcome: Outcome, settings: Boundaries, base: Path, year: int | None = None
) -> tuple[list[Block], pd.DataFrame]:
    """The maps with the names that did not match, and a table of every territory and unmatched feature."""
    text, path = outcome.text, resolve(base, settings.path)
    outlines = read_boundaries(path)
    for field in filter(None, (settings.name_field, settings.region_field)):
        if field not in outlines.fields:
            raise refusal(
                path, said("refusals.has_no_field", field=field), suggestion(field, outlines.fields)
            )
    regions = outlines.fields[settings.region_field] if settings.region_field else None
    fields = [settings.name_field] if settings.name_field else list(outlines.fields)
    trials = [
        (level, field, _matcher(outcome, level, outlines.fields[field], regions))
        for level in ([settings.level] if settings.level else ["enterprise", "region"])
        for field in fields
    ]
    level, field, matches = max(trials, key=lambda trial: len(set(trial[2]) - {None}), default=("", "", []))
    if not any(matches):
        raise refusal(
            path,
            said("refusals.none_of_its_names"),
            said("refusals.fields_are", listed=", ".join(outlines.fields)),
        )
    table = _values(outcome, level, year)
    partial = [text.name(enterprise or region) for region, enterprise in table.index[table.pop("is_partial")]]
    year, blocks = int(table["year"].iloc[0]), list[Block]()
    for column, unit in (("carbon_t_ha", "t C/ha"), ("change_t_ha_yr", "t C/ha/yr")):
        values = [table[column].get(match, np.nan) if match else np.nan for match in matches]
        shapes = [
            Shape(text.name(name), rings, centre, float(value))
            for name, rings, centre, value in zip(
                outlines.fields[field], outlines.rings, outlines.centres, values, strict=True
            )
        ]
        title = text(f"report.map_{column}", year=year, budget=outcome.calculation.budget)
        blocks.append(
            MapChart(title, text.term(unit), shapes, column != "carbon_t_ha", outlines.aspect)
            if not np.isnan(values).all()
            else text("report.map_not_estimated", title=title)
        )
    strangers = list(
        dict.fromkeys(name for name, match in zip(outlines.fields[field], matches, strict=True) if not match)
    )
    table = table.assign(
        match=["matched" if key in matches else "no boundary" for key in table.index]
    ).reset_index()
    missing = [
        text.name(row.enterprise or row.region) for row in table.itertuples() if row.match != "matched"
    ]
    notes = [
        text(f"report.map_{key}", names=", ".join(names))
        for key, names in (("strangers", strangers), ("missing", missing), ("partial", partial))
        if names
    ]
    unmatched = pd.DataFrame(
        {"region": "", "enterprise": "", "year": year} | {level: strangers, "match": "not in the register"},
        range(len(strangers)),
    )
    return [*blocks, Bullets([text("report.map_legend"), *notes])], pd.concat(
        [table, unmatched], ignore_index=True
    ) if strangers else table
