"""compare, diff, explain and running an output folder again."""

import json
import shutil
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import openpyxl
import pandas as pd
import pytest
from builders import (
    ROOT,
    VESLYANSK,
    cells,
    command,
    flat_factors,
    random_register,
    refused,
    results_in,
    scenario,
    text_file,
    tidy,
    value_of,
)

import inventory
from inventory.analysis.reconciliation import Reconciliation
from inventory.commands.explain import Explainer
from inventory.folder.archive import restore
from inventory.submission.review.explanation_layout import screen

CAUSES = ["register_data", "factors", "method", "settings", "program"]


@pytest.mark.slow
def test_a_comparison_equals_separate_runs_and_its_attribution_adds_up():
    tidy(random_register(1))
    table = inventory.compare("register.csv", "out", formats="csv,xlsx,html")
    assert list(pd.read_csv("out/compare.csv"))[:3] == ["biomass", "dead_wood", "level"]
    sets = table.groupby(["biomass", "dead_wood"], sort=False)
    assert len(sets) == 8 and next(iter(sets))[0] == ("ipcc2006", "ipcc2019")
    for (biomass, dead_wood), rows in sets:
        pd.testing.assert_frame_equal(
            rows.iloc[:, 2:].reset_index(drop=True),
            inventory.run("register.csv", biomass=biomass, dead_wood=dead_wood),
        )
    steps = [
        row[2:]
        for row in cells("out/compare.xlsx", "Attribution").iter_rows(min_row=5, values_only=True)
        if row[2] is not None
    ]
    assert len(steps) == 14 and all(sum(row[:-1]) == pytest.approx(row[-1]) for row in steps)
    assert "includes dead roots" in Path("out/compare.html").read_text(encoding="utf-8")


def test_attribution_and_implied_factors_by_hand():
    """1,000 m³ go from 0.5 × 1.2 × 0.5 to 0.6 × 1.25 × 0.4, in that order."""
    tidy([(2020, "Perm", "A", "pine", "mature", 8, 1000)])
    text_file(
        "new.csv", "above_t_m3,root_to_shoot,carbon_fraction,uncertainty_pct,source\n0.6,0.25,0.4,5,A test"
    )
    inventory.compare("register.csv", "out", biomass=[flat_factors()["biomass"], "new.csv"], formats="xlsx")
    assert [cell.value for cell in cells("out/compare.xlsx", "Attribution")[5][3:7]] == pytest.approx(
        [60, 15, -75, 0]
    )
    row = cells("out/compare.xlsx", "BCEF")[5]  # the paper's Table 3: boreal pine above 100 m³/ha
    assert [cell.value for cell in row] == ["Boreal, Pine, >100", 0.5, 0.53, 0.01, 0.5, 0.6] and row[
        5
    ].font.bold


@pytest.mark.slow
def test_diff_attributes_each_cause_by_hand():
    def submit(out, later_m3, methods, **settings):
        tidy(
            [
                (2010, "Perm", "A", "pine", "mature", 10, 1000),
                (2011, "Perm", "A", "pine", "mature", 10.5, later_m3),
                *((year, "Perm", "B", "pine", "mature", 5, 500) for year in (2010, 2011)),
            ]
        )
        inventory.run(scenario(methods=flat_factors() | methods, **settings), out, formats="csv")

    submit("old", 1100, {})
    text_file("new.csv", "above_t_m3,below_t_m3,uncertainty_pct,source\n0.6,0.2,10,A test")
    submit(
        "new",
        1200,
        {"biomass": "new.csv", "constant_area": True},
        corrections={"stock": 1.1},
        submission={"values": {2010: {"national_kt_co2e_with_lulucf": 10}}},
    )
    table = inventory.diff("old", "new", "out", formats="csv,xlsx,html")
    net = table.query("quantity == 'net_co2' and level == 'total'").iloc[0]
    # In t C: 100 m³ × 0.3, then 200 × 0.3, 200 × 0.4, 150 × 0.4 without the area effect, and 165 × 0.4.
    assert (net[CAUSES] * -12 / 44).tolist() == pytest.approx([30, 20, -20, 6, 0])
    assert table[CAUSES].sum(axis=1).tolist() == pytest.approx(
        (table["new"].fillna(0) - table["old"].fillna(0)).tolist()
    )
    assert [
        cells("out/crt/2010.xlsx", "Table8s1")[f"{column}42"].value for column in "CDEFH"
    ] == pytest.approx([-0.11, -0.242, -0.132, 120, -1.32])
    assert [cell.value for cell in cells("out/recalculation.xlsx", "Revised inputs")[5]] == [
        2011, "Perm Krai: A", "register.csv, cell G3", "Pine, mature, growing stock, m³", 1100, 1200,
    ]  # fmt: skip
    assert not inventory.diff("new", "new")[CAUSES].any(axis=None)


@pytest.mark.slow
def test_a_previous_submission_fills_table8s1():
    tidy([(year, "Perm", "A", "pine", "mature", 10, stock) for year, stock in ((2010, 1000), (2011, 1100))])
    inventory.run(scenario(methods=flat_factors()), "old", formats="csv")
    inventory.run(
        scenario(methods=flat_factors(), corrections={"stock": 2}, submission={"previous": "old"}),
        "new",
        formats="xlsx",
    )
    assert [cells("new/crt/2010.xlsx", "Table8s1")[f"{column}42"].value for column in "CDE"] == pytest.approx(
        [-0.11, -0.22, -0.11]
    )


@pytest.mark.slow
@pytest.mark.parametrize("name", ["scenario.yaml", "survey.yaml"])
def test_a_folder_runs_again_without_its_files(name):
    shutil.copytree(ROOT / "scenarios/synthetic", "inputs")
    inventory.run(
        f"inputs/{name}",
        "old",
        formats="csv",
        biomass=flat_factors()["biomass"] if name == "scenario.yaml" else "usoltsev",
    )
    shutil.rmtree("inputs")
    Path("flat.csv").unlink(missing_ok=True)
    inventory.run("old", "again", formats="csv")
    assert Path("again/results.csv").read_bytes() == Path("old/results.csv").read_bytes()


def test_a_folder_of_format_1_opens_and_gives_its_figures():
    """reports/sample must never be made again in a later format without a copy of it staying here."""
    assert (
        json.loads((ROOT / "reports/sample/manifest.json").read_text(encoding="utf-8"))["format_version"] == 1
    )
    again, stored = inventory.run(ROOT / "reports/sample"), results_in(ROOT / "reports/sample")
    again = again[again["quantity"].isin(stored["quantity"])]
    assert again["value"].tolist() == pytest.approx(stored["value"].tolist(), rel=1e-12)


def test_a_changed_or_newer_folder_is_refused():
    inventory.run(VESLYANSK, "old", formats="csv")
    Path("old/tables/species.csv").write_text("changed")
    assert "species.csv" in refused(inventory.run, "old")
    manifest = Path("old/manifest.json")
    manifest.write_text(
        manifest.read_text(encoding="utf-8").replace('"format_version": 1', '"format_version": 99'),
        encoding="utf-8",
    )
    assert "newer version" in refused(inventory.run, "old")


def checked(explanation):
    """It fits one screen, and its contributions add up as printed."""
    assert len(screen(explanation, None, False)) <= 45 and screen(explanation, None, True)
    totals = [sum(row.value for row in explanation.largest(3))]
    totals += [sum(value for _, value in parts) for _, parts in explanation.breakdowns(2)]
    assert len({round(own, explanation.decimals) for own in totals}) == 1
    return explanation.record


def rebuilt(record):
    parts = sum(item["contribution"] for item in record["strata"]) + record["remainder"]["contribution"]
    assert parts == pytest.approx(sum(term["contribution"] for term in record["terms"]), rel=1e-9, abs=1e-9)
    for item in record["strata"]:
        assert item["amount"] * item["factor"] * item["weight"] == pytest.approx(item["contribution"])
    return (parts + record["supplied"]) / (rebuilt(record["divisor"]) if record["divisor"] else 1)


@pytest.mark.slow
def test_every_numeric_cell_can_be_explained():
    register = random_register(1, years=(2009, 2011), enterprises=1, species=["pine", "birch", "dwarf_pine"])
    tidy(
        register.assign(
            category=["4.A.2.a" if group == "young_1" else "4.A.1" for group in register["age_group"]]
        )
    )
    text_file("land.csv", "year,region,crown_fire_ha,surface_fire_ha\n2010,Perm,3,9")
    settings = {
        "disturbances": "land.csv",
        "managed_share": {"Irkutsk": 0.7},
        "submission": {"organic_soil_share": 0.1, "values": {2010: {"litter_kt_c": 2}}},
    }
    inventory.run(scenario(**settings), "out", formats="xlsx")
    explainer, count = Explainer(restore(Path("out"))), 0
    for sheet in [
        *(cells("out/crt/2010.xlsx", name) for name in ("Table4.A", "Table4")),
        *openpyxl.load_workbook("out/fra.xlsx"),
    ]:
        for cell in (
            cell for row in sheet.iter_rows(min_col=2) for cell in row if isinstance(cell.value, int | float)
        ):
            record = checked(explainer.explanation(None, 2010, (), f"{sheet.title}!{cell.coordinate}", 2))
            assert record["value"] == pytest.approx(cell.value) == rebuilt(record)
            count += 1
    assert count > 150


@pytest.mark.slow
@pytest.mark.parametrize("dead_wood", ["shvidenko2023", "zamolodchikov2009_cohort", "survey"])
def test_every_quantity_can_be_explained(dead_wood):
    results = inventory.run(
        ROOT / "scenarios/synthetic/survey.yaml", "out", formats="csv", dead_wood=dead_wood
    )
    explainer = Explainer(restore(Path("out")), "ru")
    for row in results.query("year == 2014 and enterprise == 'Lakeland 1'").itertuples():
        record = checked(explainer.explanation(row.quantity, 2014, (None, None, "lakeland 1"), None, 3))
        assert rebuilt(record) == pytest.approx(row.value) and record["equations"]
        json.dumps(record, allow_nan=False)


@pytest.mark.slow
def test_explain_names_the_row_the_paper_and_the_defaults(veslyansk):
    done = command("explain", veslyansk, "--quantity", "carbon_above", "--json")
    record = json.loads(done.stdout)
    largest = record["strata"][0]
    assert (largest["file"], largest["row"], largest["species"], largest["amount"]) == (
        "veslyansk_2007.csv",
        3,
        "spruce",
        pytest.approx(104_273 * 167.1),
    )
    assert "Table A2" in largest["source"] and largest["stand"]["stocking"] == {
        "value": 0.7,
        "from": "scenario",
    }
    assert record["value"] == value_of(results_in(veslyansk), "carbon_above")
    assert "remainder" in command("explain", veslyansk, "--cell", "Table4.A!G10").stdout
    assert "areas felled" in command("explain", veslyansk, "--cell", "Table4.A!O12").stdout
    assert "was not estimated" in refused(inventory.explain, veslyansk, "net_co2")


def test_budgets_are_averaged_over_the_same_years():
    """By hand: stock change has no last year, so the flows' 9 is left out too, and the means are 2 and 5."""
    budgets = {
        name: SimpleNamespace(value=np.array(values))
        for name, values in (
            ("stock_change", [1, 3, np.nan]),
            ("flows", [4, 6, 9]),
            ("gain_loss", [np.nan] * 3),
        )
    }
    rows, means = Reconciliation(budgets, np.ones(3, bool), np.zeros(3, bool)).common_means(np.arange(3))
    assert rows.tolist() == [0, 1]
    assert means == pytest.approx([2, 5, np.nan], nan_ok=True)


@pytest.mark.slow
def test_workbooks_of_a_run_with_no_name_say_which_region_they_cover():
    inventory.run(tidy([(2020, "Perm", "A", "pine", "mature", 10, 1000)]), "out", formats="xlsx")
    assert openpyxl.open("out/fra.xlsx")["1a"]["A2"].value == "Perm Krai"
    assert "Perm Krai" in [cell.value for cell in openpyxl.open("out/crt/2020.xlsx")["Table4"][3]]
