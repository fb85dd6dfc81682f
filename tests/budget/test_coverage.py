"""Partial totals, and the notation keys whose reasons are checked. A m³ is 0.5 t C."""

import re
from pathlib import Path

import pytest
from budget_runs import crt_cell, run
from builders import cells, command, row_of, value_of

import inventory

LATE = """2019,Perm,A,pine,mature,10000,1010000
    2020,Perm,A,pine,mature,10000,1020000
    2021,Perm,A,pine,mature,10000,1030000
    2019,Komi,B,pine,mature,90000,9090000
    2020,Komi,B,pine,mature,90000,9180000"""
FOREST = "2020,Perm,A,pine,mature,10000,1000000"


@pytest.mark.slow
def test_a_partial_total_is_said_first_and_reaches_every_output():
    results = run(LATE, out="out", formats="csv,xlsx,html")
    assert row_of(results, "net_co2", 2020)["covered_share"] == pytest.approx(0.1)
    first_line = command("run", "scenario.yaml", "--out", "again", "--format", "csv").stderr.splitlines()[0]
    summary = re.sub(
        r"<[^>]+>", " ", Path("out/report.html").read_text(encoding="utf-8").split("Summary</h")[1]
    ).strip()
    assert first_line.startswith("The totals are partial")
    for text in (first_line, summary[:1200]):
        assert all(words in text for words in ("The totals are partial", "10.0%", "Komi", "Supply it"))
    for sheet, row, column in (
        ("Table4.A", "4.A. Total", "U"),
        ("Table4.A", "4.A. Total", "I"),
        ("Table4", "4.A. Forest", "C"),
        ("Table8s1", "4.A", "D"),
    ):
        assert "10.0% of the area" in crt_cell(2020, sheet, row, column).comment.text
        assert crt_cell(2019, sheet, row, column).comment is None
    assert not any("partial" in str(cell.value).lower() for cell in cells("out/crt/2019.xlsx", "Table4")["B"])
    assert crt_cell(2021, "Table4.A", "Komi", "D").value > 0  # lacking land keeps its area
    assert crt_cell(2021, "Table4.A", "Komi", "P").value == "NE"
    assert "observed, partial: 10.0% of the area" in [cell.value for cell in cells("out/fra.xlsx", "1a")[7]]
    trends = [
        row[:2]
        for row in cells("out/inventory.xlsx", "Trend").iter_rows(min_row=5, values_only=True)
        if row[1]
    ]
    assert {years for _, years in trends} == {"2019–2020"} and len(trends) == 2
    assert inventory.explain("out", cell="Table4!C11", year=2020)["covered_share"] == pytest.approx(0.1)


def test_a_missing_reserve_makes_the_stocks_partial_and_not_the_gases():
    results = run(
        f"{FOREST},yes\n2021,Perm,A,pine,mature,10000,1000000,yes\n2020,Perm,Reserve,pine,mature,5000,9000,no",
        "managed",
    )
    assert [row_of(results, name, 2020)["coverage"] for name in ("stock_change_living", "net_co2")] == [
        "partial",
        "full",
    ]


@pytest.mark.slow
def test_a_term_that_is_nowhere_makes_nothing_partial_and_one_that_is_somewhere_does(caplog):
    rows, land = (
        f"{FOREST}\n2020,Komi,B,pine,mature,30000,1000000",
        "year,region,harvest_m3,fuelwood_m3\n2020,Perm,90,{}\n2020,Komi,90,",
    )
    shares = [
        row_of(
            run(rows, tables={"disturbances": land.format(own)}, methods={"budget": "gain_loss"}), "net_co2"
        )["covered_share"]
        for own in ("", "50")
    ]
    assert shares == pytest.approx([1, 0.25])
    assert "No estimate of fuelwood in 2020: Komi Republic. Give `fuelwood_m3`" in caplog.text


@pytest.mark.slow
@pytest.mark.parametrize(
    ("later", "land", "methods", "expected"),
    [
        ("2021,Perm,A,pine,mature,9900,990000", "crown_fire_ha\n2020,Perm,100", {}, "IE"),
        (
            "2021,Perm,A,pine,mature,9900,990000",
            "crown_fire_ha\n2020,Perm,100",
            {"constant_area": True},
            "NE",
        ),
        (
            "2021,Perm,A,pine,mature,9900,990000\n2020,Komi,B,pine,mature,50,500",
            "crown_fire_ha\n2020,Perm,100\n2020,Komi,5",
            {},
            "IE,NE",
        ),
        ("", "crown_fire_ha\n2020,Perm,100", {}, "NE"),
        ("", "clearcut_ha,crown_fire_ha,surface_fire_ha\n2020,Perm,0,100,0", {}, "IE"),
        ("", "clearcut_ha,fire_killed_ha\n2020,Perm,0,100", {}, "NE"),
        ("", "clearcut_ha,fire_killed_ha,fire_ha\n2020,Perm,0,100,300", {}, 200 * 21.6 * 1.569e-3),
    ],
    ids=[
        "held",
        "constant area",
        "one region has no budget",
        "no budget",
        "all killed",
        "no area burnt",
        "beyond",
    ],
)
def test_fire_co2_is_included_elsewhere_only_where_it_is(later, land, methods, expected):
    run(f"{FOREST}\n{later}", out="out", tables={"disturbances": f"year,region,{land}"}, methods=methods)
    assert cells("out/crt/2020.xlsx", "Table4(IV)")["J14"].value == pytest.approx(expected)


@pytest.mark.slow
def test_converted_land_is_not_said_not_to_occur_in_a_year_that_does_not_mark_it():
    run(f"{FOREST},\n2021,Perm,A,pine,mature,10000,1000000,4.A.1", "category", "out")
    assert [crt_cell(year, "Table4.A", "4.A.2.a", "D").value for year in (2020, 2021)] == ["IE", "NO"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("land", "is_error"),
    [
        ("clearcut_ha\n2020,Perm,10000", False),
        ("clearcut_ha\n2020,Perm,10500", True),
        ("harvest_m3,fuelwood_m3\n2020,Perm,600000,600000", True),
        ("crown_fire_ha,surface_fire_ha\n2020,Perm,9000,9000", False),
        ("crown_fire_ha,surface_fire_ha\n2020,Perm,9000,12000", True),
        ("cutover_ha\n2020,Perm,30000", False),
        ("cutover_ha\n2020,Perm,300000", True),
        ("land_area_ha\n2020,Perm,19000", True),
    ],
)
def test_a_disturbance_larger_than_the_forest_is_an_audit_error(land, is_error):
    """Of 20,000 ha, half may be felled."""
    run(
        f"{FOREST},yes\n2020,Perm,Reserve,pine,mature,10000,2000000,no",
        "managed",
        tables={"disturbances": f"year,region,{land}"},
    )
    found = inventory.run_audit("scenario.yaml").query("check == 'impossible'")
    assert found[["severity", "file"]].to_numpy().tolist() == [["error", "disturbances.csv"]] * is_error


@pytest.mark.slow
def test_fellings_fall_wholly_on_the_managed_share():
    land = "year,region,clearcut_ha,fire_killed_ha\n2020,Perm,100,10"
    results = run(FOREST, out="out", tables={"disturbances": land}, managed_share={"Perm": 0.5})
    assert value_of(results, "flows_living_felling") == pytest.approx(-5000)
    assert crt_cell(2020, "Table4.A", "4.A. Total", "O").value == pytest.approx(-5 - 0.25)


@pytest.mark.slow
def test_the_summary_says_where_the_budgets_disagree():
    land = "year,region,clearcut_ha,fire_killed_ha\n2020,Perm,0,0"
    run(
        f"{FOREST}\n2021,Perm,A,pine,mature,10000,1200000",
        out="out",
        formats="html",
        tables={"disturbances": land},
    )
    assert (
        "disagree beyond their intervals"
        in Path("out/report.html").read_text(encoding="utf-8").split("Activity data</h")[0]
    )


@pytest.mark.slow
def test_no_trend_prints_as_exact_for_want_of_a_yearly_error():
    run(LATE.split("2019,Komi")[0], out="out", formats="html", uncertainty={"stock_pct": {"yearly": 0}})
    report = Path("out/report.html").read_text(encoding="utf-8")
    assert "±0.0" not in report and "Approach 1 gives no uncertainty for this trend" in report


def test_a_successors_fires_count_before_its_first_register():
    rows = f"{FOREST}\n2025,Perm,C,pine,mature,10000,1000000"
    results = run(
        rows,
        tables={
            "disturbances": "year,region,enterprise,crown_fire_ha,cutover_ha\n2020,Perm,A,,110\n2023,Perm,C,100,\n2025,Perm,C,,220"
        },
    )
    assert row_of(results, "area_burnt", 2023)[["value", "coverage"]].tolist() == [100, "full"]
    assert value_of(results, "flows_living_felling", 2023) == pytest.approx(-176 / 5.5 * 50)


def test_a_reserve_needs_no_harvest_and_a_regions_excess_is_reported(caplog):
    rows = f"{FOREST},yes\n2020,Perm,Reserve,pine,mature,5000,9000,no"
    land = "year,region,enterprise,harvest_m3,fuelwood_m3\n2020,Perm,A,900,10\n2020,Perm,Reserve,,0\n2020,Perm,,,50"
    results = run(rows, "managed", tables={"disturbances": land}, methods={"budget": "gain_loss"})
    assert (
        row_of(results, "gain_loss_living_net")["coverage"] == "full"
        and "no harvest given" not in caplog.text
    )
    assert "more than the sum of all its enterprises" in caplog.text
