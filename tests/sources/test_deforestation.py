"""Cleared forest, worked by hand from docs/sources.md. A m³ is 0.5 t C, and the soil holds 100 t C/ha."""

from pathlib import Path

import numpy as np
import pytest
from budget_runs import crt_cell, run
from builders import refused, row_of, value_of
from simulated_forest import write_case

import inventory

SOIL = "species,carbon_t_ha,depth_cm,uncertainty_pct,source\n,100,30,20,Invented"
HEADER = "year,region,enterprise,from,to,area_ha,stock_m3"


def pine(*years_and_areas, enterprise="A"):
    return "\n".join(
        f"{year},Perm,{enterprise},pine,mature,{area},{100 * area}" for year, area in years_and_areas
    )


def cleared(rows, *transfers, **settings):
    return run(rows, tables={"transfers": "\n".join([HEADER, *transfers]), "soil": SOIL}, **settings)


def series(results, quantity, years, **place):
    return [value_of(results, quantity, year, **place) for year in years]


def test_a_clearing_between_rare_registers_is_emitted_in_its_own_year():
    results = cleared(
        pine((2015, 10000), (2020, 9200)), "2016,Perm,A,4.A.1,пашня,500,", "2018,Perm,A,4.A.1,cropland,300,"
    )
    years = range(2015, 2020)
    assert series(results, "deforestation_living", years) == pytest.approx([0, -25000, 0, -15000, 0])
    # Each hectare loses 100 × 0.3 ÷ 20 t C a year.
    assert series(results, "deforestation_soil", years) == pytest.approx([0, -750, -750, -1200, -1200])
    assert series(results, "net_co2", years) == pytest.approx([0] * 5, abs=1e-6)


def test_soil_stops_losing_after_twenty_years_and_earlier_clearings_count():
    results = cleared(pine((2000, 10000), (2015, 10000)), "1990,Perm,,4.A.1,other_land,100,")
    assert series(results, "deforestation_soil", (2000, 2009, 2010)) == pytest.approx([-500, -500, 0])
    assert value_of(results, "deforestation_living", 2000) == 0


def test_a_stated_stock_values_the_trees_and_the_area_values_the_soil():
    rows = "2020,Perm,A,pine,mature,10000,1000000\n2021,Perm,A,pine,mature,9500,990000"
    results = cleared(rows, "2020,Perm,A,4.A.1,settlements,500,10000")
    assert value_of(results, "deforestation_living", 2020) == pytest.approx(-5000)
    assert value_of(results, "deforestation_soil", 2020) == pytest.approx(-500)
    assert value_of(results, "net_co2", 2020) == pytest.approx(0, abs=1e-6)


def test_an_enterprise_that_is_cleared_whole_goes_on_losing_soil():
    rows = (
        pine((2020, 1000), enterprise="A")
        + "\n"
        + pine((2020, 9000), (2021, 9000), (2022, 9000), enterprise="B")
    )
    results = cleared(rows, "2020,Perm,A,4.A.1,cropland,400,", "2020,Perm,A,4.A.1,outside,600,")
    assert value_of(results, "deforestation_living", 2020) == pytest.approx(-20000)
    assert series(results, "deforestation_soil", (2020, 2021)) == pytest.approx([-600, -600])


def test_cleared_land_is_no_exchange_with_a_neighbour_that_gains_as_much():
    rows = (
        pine((2020, 10000), (2021, 9500))
        + "\n2020,Perm,B,pine,mature,1000,100000\n2021,Perm,B,pine,mature,1500,110000"
    )
    results = cleared(rows, "2020,Perm,A,4.A.1,cropland,500,", "2020,Perm,B,outside,4.A.1,500,10000")
    assert value_of(results, "deforestation_living", 2020) == pytest.approx(-25000)


def test_unmanaged_forest_counts_and_the_total_adds_both_gases():
    rows, transfer = pine((2020, 10000), (2021, 9500)), "2020,Perm,A,4.A.1,cropland,500,"
    results = cleared(rows, transfer, managed_share={"Perm": 0.5})
    co2_t = (25000 + 500 * 40.3 + 750) * 44 / 12 + -value_of(
        results, "deforestation_dead_wood", 2020
    ) * 44 / 12
    assert value_of(results, "deforestation_co2", 2020) == pytest.approx(co2_t)
    total = row_of(results, "total_co2e", 2020)
    assert total["value"] == pytest.approx(co2_t + 0.9625 * 265) and total["lower"] < 0.9 * total["value"]


def test_only_forest_can_be_cleared():
    message = refused(cleared, pine((2020, 100), (2021, 100)), "2020,Perm,A,outside,cropland,5,")
    assert "only forest of the register can be cleared" in message


@pytest.mark.slow
def test_the_crt_shows_forests_part_and_no_total_of_a_category():
    transfers = "2020,Perm,A,4.A.1,cropland,500,", "2020,Perm,A,4.A.1,wetlands,100,"
    results = cleared(
        pine((2020, 10000), (2021, 9400), (2022, 9400)), *transfers, out="out", formats="csv,xlsx,html"
    )
    assert crt_cell(2021, "Table4", "4.B.2.a", "C").value == pytest.approx(2.75)
    assert crt_cell(2021, "Table4", "4.B.2. ", "C").value is None
    assert crt_cell(2021, "Table4(III)", "4(III).B.2.a", "G").value == pytest.approx(
        50 * 0.01 * 44 / 28 / 1000
    )
    assert crt_cell(2021, "Table4.D", "4.D.2.c.i", "Q").value == "NE"
    assert crt_cell(2021, "Table4.E", "4.E.2.a", "S").value == "NO"
    assert crt_cell(2021, "Table10s2", "4.B.2.a", "AJ").value == pytest.approx(2.75)
    traced = inventory.explain("out", "total_co2e", 2020)
    parts = [part["contribution"] for part in (*traced["strata"], traced["remainder"])]
    assert sum(parts) == pytest.approx(value_of(results, "total_co2e", 2020))
    assert any("to cropland" in given["name"] for given in traced["inputs"])
    variables = inventory.etf("out", "etf.json")
    assert "Table4.B" in set(variables["sheet"]) and "Table4.Gs1" not in set(variables["sheet"])


@pytest.mark.slow
def test_with_no_clearing_it_is_not_estimated_and_a_supplied_transition_asks_for_one(caplog):
    transition = {"year": 2020, "origin": "managed_forest", "destination": "cropland", "kha": 1}
    results = run(
        pine((2020, 10000), (2021, 9000)),
        out="out",
        formats="xlsx,html",
        submission={"transitions": [transition]},
    )
    assert "deforestation_co2" not in set(results["quantity"])
    assert crt_cell(2020, "Table4.B", "4.B.2.a", "S").value == "NE"
    assert "Give the conversion in the `transfers` table" in caplog.text
    assert "Not estimated: deforestation" in Path("out/report.html").read_text(encoding="utf-8")


@pytest.mark.slow
@pytest.mark.parametrize("transfers", ["stated", "area"])
def test_the_simulated_forests_cleared_carbon(transfers):
    """Within 3% of the truth where the stock is stated. Without it, the strata value the land."""
    size = {"enterprises": 6, "stands": 1500, "seed": 3}
    truth = write_case(
        "case", forest="mixed", register="live", cleared_to="settlements", transfers=transfers, **size
    )
    found = series(inventory.run("case/s.yaml"), "deforestation_living", truth)
    true_t_c = np.sum([year["deforestation"] for year in truth.values()])
    assert abs(np.sum(found)) == pytest.approx(abs(true_t_c), rel=0.03 if transfers == "stated" else 0.35)


def test_a_clearing_under_an_earlier_name_is_counted_once():
    rows = pine((2016, 10000)) + "\n" + pine((2017, 10000), (2018, 10000), (2019, 9500), enterprise="C")
    results = cleared(rows, "2018,Perm,A,4.A.1,cropland,500,", methods={"budget": "stock_change"})
    assert value_of(results, "deforestation_living", 2018) == pytest.approx(-25000)
    assert value_of(results, "net_co2", 2018) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(("origin", "area_ha"), [("4.A.1", 600), ("unmanaged", 1)])
def test_no_more_is_cleared_after_the_last_register_than_it_has(origin, area_ha):
    transfers = [f"{year},Perm,A,{origin},cropland,{area_ha}," for year in (2021, 2022)]
    assert "transfers.csv" in refused(cleared, pine((2020, 1000), (2021, 1000)), *transfers)


def test_a_clearing_in_an_extended_series_is_warned_of(caplog):
    cleared(pine((2020, 1000), (2021, 1000)), "2021,Perm,A,4.A.1,cropland,500,", series={"last_year": 2023})
    assert "the later sink is too large" in caplog.text and "not estimated in 2022–2023" in caplog.text
