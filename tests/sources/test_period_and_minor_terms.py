"""The reporting period, and terms that only some land or some years have. A m³ is 0.5 t C."""

import re
from pathlib import Path

import pytest
from budget_runs import crt_cell, run
from builders import refused, row_of

import inventory


def growing(years, region="Perm"):
    """The stock gains 1,000 m³ in 1988, 1,100 in 1989 and so on."""
    return "\n".join(
        f"{year},{region},A,pine,mature,10000,{1e6 + sum(range(1000, 1000 + 100 * (year - 1988), 100))}"
        for year in years
    )


def report_text():
    return " ".join(re.sub(r"<[^>]+>", " ", Path("out/report.html").read_text(encoding="utf-8")).split())


@pytest.mark.slow
def test_the_period_governs_the_crt_the_json_the_headline_and_the_trend():
    period = {"first_year": 1991, "last_year": 1993}
    results = run(growing(range(1988, 1997)), out="out", formats="csv,xlsx,html", submission=period)
    assert sorted(path.stem for path in Path("out/crt").iterdir()) == ["1991", "1992", "1993"]
    assert set(inventory.etf("out", "etf.json")["year"]) == {1991, 1992, 1993}
    assert "In 1993 the managed forest removed" in report_text() and "Net CO₂ 1991–1993" in report_text()
    assert crt_cell(1993, "Table10s2", "4.A.", "H").value == pytest.approx(100 * (1500 - 1300) / 1300)
    assert results["year"].min() == 1988


@pytest.mark.slow
def test_without_a_period_trends_start_in_1990():
    run(growing(range(1988, 1994)), out="out", formats="xlsx,html")
    assert crt_cell(1992, "Table10s2", "4.A.", "J").value == pytest.approx(100 * (1400 - 1200) / 1200)
    assert "Net CO₂ 1990–1992" in report_text() and Path("out/crt/1988.xlsx").exists()


@pytest.mark.parametrize(
    ("submission", "words"),
    [
        ({"year": 1985}, "a submission of 1985 cannot report"),
        ({"first_year": 2000}, "holds none of the years"),
        ({"first_year": 1990, "last_year": 1989}, "1990"),
    ],
)
def test_years_that_cannot_be_are_refused(submission, words):
    assert words in refused(run, growing(range(1988, 1991)), submission=submission)


def test_drained_soils_of_one_region_and_year_leave_the_net_whole_and_observed(caplog):
    rows = growing(range(1990, 1994)) + "\n" + growing(range(1990, 1994), "Tula")
    results = run(rows, tables={"disturbances": "year,region,drained_organic_ha\n1990,Perm,100"})
    net = row_of(results, "net_co2", 1992)
    assert (net["status"], net["coverage"]) == ("observed", "full")
    assert net["value"] == pytest.approx((2 * 700 - 71) * -44 / 12)
    assert row_of(results, "drained_carbon", 1992)["coverage"] == "partial" and "Tula" in caplog.text


@pytest.mark.slow
def test_no_drained_soil_beside_converted_land():
    rows = "\n".join(
        f"{year},{region},A,pine,young_1,100,{year - 1000},{category}"
        for year in (2020, 2021)
        for region, category in (("Perm", "4.A.1"), ("Tula", "4.A.1"), ("Tula", "4.A.2.a"))
    )
    run(rows, "category", "out", tables={"disturbances": "year,region,drained_organic_ha\n2020,Perm,0"})
    assert crt_cell(2020, "Table4", "4.A.2.", "I").value == pytest.approx(
        crt_cell(2020, "Table4", "4.A.2.", "C").value
    )


@pytest.mark.slow
def test_a_year_with_no_net_shows_its_gases_apart():
    fires = "year,region,crown_fire_ha,surface_fire_ha\n1990,Perm,10,10\n1991,Perm,10,10"
    run(growing((1990, 1991)), out="out", formats="html", tables={"disturbances": fires})
    assert "(0%)" not in report_text() and "Fires on managed land" in report_text()
