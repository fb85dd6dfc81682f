"""What goes into the UNFCCC's and FAO's tools."""

import copy
import json
import re
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from builders import ROOT, VESLYANSK, cells, flat_factors, refused, results_in, scenario, tidy, value_of

import inventory

# FORMATS.md: a notation key is a sum of flags.
FLAGS = {"C": 1, "IE": 32, "NA": 256, "NE": 1024, "NO": 2048}
VARIABLES = pd.read_csv(ROOT / "reference_tables/etf_variables.csv")


def by_year(path):
    content = json.loads(Path(path).read_text(encoding="utf-8-sig"))
    return {
        int(own["inventory_year"]): {entry["variable_uid"]: entry["value"] for entry in own["values"]}
        for own in content["data"]["values"]
    }


@pytest.mark.slow
def test_the_json_equals_the_crt_cell_for_cell(synthetic, caplog):
    listed = inventory.etf(synthetic, "etf.json")
    written = by_year("etf.json")
    assert sorted(written) == sorted(int(path.stem) for path in (synthetic / "crt").iterdir())
    for year, values in written.items():
        book = openpyxl.load_workbook(synthetic / f"crt/{year}.xlsx", data_only=True)
        # The tool also has rows for peat extraction, flooded land, and wood products as one pool.
        ours = VARIABLES[~VARIABLES["row"].str.startswith(("4.D.2.a", "4.D.2.b", "4.G.1", "4.G.2"))]
        assert set(values) == set(ours["variable_uid"])
        for own in ours.itertuples():
            row = next(cell.row for cell in book[own.sheet]["B"] if str(cell.value).startswith(own.row))
            shown, value = book[own.sheet][f"{own.column}{row}"].value, values[own.variable_uid]
            if isinstance(shown, str):
                assert value == {"type": "NK", "value": sum(map(FLAGS.get, shown.split(",")))}
            else:
                assert value == {"type": "number", "value": pytest.approx(shown, abs=5.1e-7)}
    assert "has not been tried" in caplog.text and "Still to be typed" in caplog.text
    assert set(listed.query("variable_uid == ''")["sheet"]) == {
        "Table4(IV)",
        "Table4(II)",
        "Table4.Gs1",
        "Summary3",
    }


@pytest.mark.slow
def test_a_filled_export_differs_in_our_variables_alone(synthetic):
    ours = VARIABLES["variable_uid"][0]
    entries = [
        {"variable_uid": "energy", "value": {"type": "number", "value": 0.1 + 0.2}, "comment": "Топливо"},
        {"variable_uid": ours, "value": {"type": "number", "value": 7}, "comment": "kept"},
    ]
    years = [{"inventory_year": str(year), "values": copy.deepcopy(entries)} for year in (1990, 2015)]
    export = {"version": {"id": "x"}, "country_specific_data": {"nodes": [1]}, "data": {"values": years}}
    Path("export.json").write_text(json.dumps(export, ensure_ascii=False), encoding="utf-8")
    inventory.etf(synthetic, "alone.json")
    inventory.etf(synthetic, "filled.json", into="export.json")
    assert list(by_year("filled.json")) == [1990, 2015]
    assert by_year("filled.json")[2015] == by_year("alone.json")[2015] | {"energy": entries[0]["value"]}
    filled = json.loads(Path("filled.json").read_text(encoding="utf-8"))
    values = filled["data"]["values"][1]["values"]
    values[1:] = [values[1] | {"value": entries[1]["value"]}]
    assert filled == export
    assert "input" in refused(inventory.etf, synthetic, "export.json", into="export.json")
    Path("export.json").write_text("[]")
    assert "no values by inventory year" in refused(inventory.etf, synthetic, "x.json", into="export.json")


def pasted(cell):
    """FORMATS.md: the platform takes the displayed text, and skips all but a plain number."""
    assert isinstance(cell.value, str), "a number would be displayed in the user's own format"
    return round(float(cell.value), 2) if re.fullmatch(r"-?\d+(\.\d+)?", cell.value) else None


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_platform_keeps_every_pasted_figure(lang):
    """2,500 thousand ha hold 400 m³ each, and a m³ is 0.5 t above ground."""
    tidy([(year, "Perm", "A", "pine", "mature", 2.5e6, 1e9) for year in (2010, 2020)])
    inventory.run(scenario(methods=flat_factors()), "out", formats="xlsx", lang=lang)
    sheet, tables = openpyxl.load_workbook("out/fra.xlsx").worksheets[-1], {}
    for cell in sheet["A"]:
        if found := re.search(r"B\d+:[A-Z]+\d+", str(cell.value)):
            name, block = sheet.cell(cell.row - 1, 1).value.split(", ")[1], sheet[found[0]]
            headings = [sheet.cell(cell.row + 1, own.column).value for own in block[0]]
            tables.setdefault(
                name,
                dict(zip(headings, map(pasted, block[0]), strict=True)) if "Composition" not in name else {},
            )
    expected = {
        "extentOfForest": 2500,
        "growingStockAvg": 400,
        "growingStockTotal": 1000,
        "biomassStockTotal": 500,
        "carbonStockAvg": 100,
    }
    assert {name: tables[name]["2015"] for name in expected} == expected
    platform = (
        pd.read_csv(ROOT / "reference_tables/fra2025_platform_rows.csv")
        .groupby("platform_table")["columns"]
        .first()
    )
    assert all(list(tables[name]) == platform[name].split() for name in expected)
    assert tables["extentOfForest"]["1990"] is None


@pytest.mark.slow
def test_reporting_years_that_are_all_ne_are_warned_of(caplog):
    inventory.run(VESLYANSK, "out", formats="xlsx")
    assert re.search("reporting year.* NE", caplog.text)


@pytest.mark.slow
def test_dead_wood_is_the_sum_of_its_components(synthetic):
    results = results_in(synthetic)
    for whole in ("volume_dead_wood", "carbon_dead_wood"):
        parts = [
            value_of(results, f"{whole}_{name}", 2015) for name in ("snags", "logs", "stumps", "branches")
        ]
        assert min(parts) > 0 and sum(parts) == pytest.approx(value_of(results, whole, 2015))
    assert inventory.explain(synthetic, quantity="volume_dead_wood_logs", year=2015)["lower"] > 0


@pytest.mark.slow
def test_the_national_total_reaches_the_recalculation_table():
    """The removal goes from 1.1 to 2.2 kt CO₂, which is 1% of 110 kt and 2% of 55 kt."""
    totals = {2010: {"national_kt_co2e_without_lulucf": 110, "national_kt_co2e_with_lulucf": 55}}
    for folder, stock, submission in (
        ("old", 11_000, {}),
        ("new", 12_000, {"previous": "old", "values": totals}),
    ):
        tidy(
            [
                (2010, "Perm", "A", "pine", "mature", 100, 10_000),
                (2011, "Perm", "A", "pine", "mature", 100, stock),
            ]
        )
        inventory.run(scenario(methods=flat_factors(), submission=submission), folder, formats="csv,xlsx")
    table = cells("new/crt/2010.xlsx", "Table8s1")
    assert [table["G42"].value, table["H42"].value] == pytest.approx([-1, -2])
