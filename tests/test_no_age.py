"""Stock with no age, by METHODS.md section 2, and fires of unstated kind, by section 6."""

from pathlib import Path

import pytest
from builders import refused, row_of, scenario, text_file, tidy, value_of

import inventory


def living(results):
    return value_of(results, "carbon_above") + value_of(results, "carbon_below")


def carbon(group):
    return living(inventory.run(tidy([(2020, "Perm", "A", "pine", group, 100, 15_000)])))


@pytest.mark.slow
def test_it_takes_the_factors_of_maturing_stands_and_the_report_says_how_much_that_matters():
    text_file("a.csv", "year,region,species,area_ha,stock_m3\n2020,Perm,pine,100,15000")
    results = inventory.run("a.csv", "out", formats="html")
    assert living(results) == carbon("maturing")
    assert "flows_living_gain" not in set(results["quantity"])
    move = max(abs(carbon(group) / carbon("maturing") - 1) for group in ("middle_aged", "mature"))
    report = Path("out/report.html").read_text(encoding="utf-8")
    assert "100.0% of the growing stock has no age" in report
    assert f"as middle-aged or as mature: carbon in live biomass moves by up to {move:.1%}" in report
    assert "no age" in refused(inventory.run, "a.csv", dead_wood="zamolodchikov2009_cohort")


def test_beside_stands_with_an_age_it_changes_no_gain_and_makes_it_partial():
    aged = [
        (2020, "Perm", "A", "pine", "young", 100, 3000),
        (2020, "Perm", "A", "pine", "mature", 100, 20_000),
    ]
    gain = value_of(inventory.run(tidy(aged)), "flows_living_gain")
    row = row_of(
        inventory.run(tidy([*aged, (2020, "Perm", "A", "pine", "no_age", 50, 9000)])), "flows_living_gain"
    )
    assert row["value"] == pytest.approx(gain) and row["coverage"] == "partial"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("killed", "fuel_t"), [("", 100 * 52.8), ("30", 30 * 25.1 + 70 * 21.6), ("150", 100 * 25.1)]
)
def test_fires_of_unstated_kind(killed, fuel_t):
    """IPCC Tables 2.4 and 2.5: boreal wildfire 52.8, crown 25.1 and surface 21.6 t/ha; 4.7 g of CH₄ a kg."""
    tidy([(2020, "Perm", "A", "pine", "mature", 1000, 150_000)])
    text_file("land.csv", f"year,region,fire_ha,fire_killed_ha\n2020,Perm,100,{killed}")
    results = inventory.run(scenario(disturbances="land.csv"))
    assert value_of(results, "area_burnt") == pytest.approx(100)
    assert value_of(results, "ch4") == pytest.approx(fuel_t * 4.7 / 1000)
