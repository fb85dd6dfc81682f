"""Runs on small registers whose tables are given as CSV text. A m³ is 0.5 t C, and dead wood is Tier 1."""

from pathlib import Path

import openpyxl
import yaml
from builders import ROOT, scenario, text_file

import inventory

CASES = yaml.safe_load((ROOT / "tests/data/budget_cases.yaml").read_text(encoding="utf-8"))
HEADER = "year,region,enterprise,species,age_group,area_ha,stock_m3"


def scenario_of(tables, **settings):
    methods = {"biomass": text_file("flat.csv", CASES["flat_biomass"]), "dead_wood": "ipcc2019"}
    methods |= settings.pop("methods", {})
    for key, text in tables.items():
        (methods if key in ("biomass", "dead_wood", "litter", "soil") else settings)[key] = text_file(
            f"{key}.csv", text
        )
    return scenario(methods=methods, **settings)


def run(rows, extra="", out=None, formats="csv,xlsx", tables=None, **settings):
    """`rows` are lines of the tidy table, and `extra` its further columns."""
    extracts = "\n".join([f"{HEADER},{extra}".rstrip(","), rows.strip()])
    return inventory.run(
        scenario_of({"extracts": extracts, **(tables or {})}, **settings), out, formats=formats
    )


def crt_cell(year, sheet, label, column, folder="out"):
    """The cell in the row whose label starts with `label`."""
    own = openpyxl.load_workbook(Path(folder) / f"crt/{year}.xlsx")[sheet]
    return own[f"{column}{next(cell.row for cell in own['B'][5:] if str(cell.value).startswith(label))}"]
