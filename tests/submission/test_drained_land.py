"""Drained organic soils beside converted land, missing years and regions that give no figure."""

from pathlib import Path

import pytest
from builders import cells, flat_factors, scenario, text_file, tidy, value_of

import inventory

pytestmark = pytest.mark.slow


def run(drained, out=None, **settings):
    """Each region has 1,000 ha. All of Komi's is converted cropland."""
    rows = [
        (year, region, "A", "pine", "mature", 1000, 100_000 + 1000 * (year - 2018), category)
        for year in (2018, 2019, 2020)
        for region, category in (("Perm", "4.A.1"), ("Komi", "4.A.2.a"))
    ]
    land = text_file("land.csv", f"year,region,drained_organic_ha\n{drained}")
    named = scenario(tidy(rows, extra=["category"]), disturbances=land, methods=flat_factors(), **settings)
    return inventory.run(named, out, formats="csv,xlsx,html")


@pytest.mark.parametrize(
    ("drained_ha", "share", "mineral_ha"), [(200, None, 800), (200, 0.5, 500), (0, None, 1000)]
)
def test_soil_builds_up_on_mineral_land_alone(drained_ha, share, mineral_ha):
    """From 70 to 117 t C/ha in 20 years."""
    settings = {
        "converted_land": {"4.A.2.a": {"soil_t_c_ha": 70}},
        "submission": {"organic_soil_share": share},
    }
    results = run(f"2018,Komi,{drained_ha}\n2018,Perm,0", **settings)
    assert value_of(results, "build_up_soil", 2018) == pytest.approx(mineral_ha * 47 / 20)


def test_a_drained_area_of_one_year_serves_all():
    results = run("2019,Perm,100\n2019,Komi,200", series={"first_year": 2016})
    assert [value_of(results, "area_drained", year) for year in range(2016, 2021)] == pytest.approx([300] * 5)


def test_a_region_with_no_figure_is_neither_zero_nor_a_divisor():
    run("2018,Perm,100\n2018,Komi,200", "old")
    supplied = {2018: {"litter_kt_c": 1}}
    run("2018,Perm,100", "out", submission={"organic_soil_share": 0.1, "previous": "old", "values": supplied})
    drainage = cells("out/crt/2018.xlsx", "Table4(II)")
    assert [drainage[f"{column}22"].value for column in "DIJ"] == ["NE"] * 3
    assert cells("out/crt/2018.xlsx", "Table4.A")["M10"].value == pytest.approx(-0.71)
    page = Path("out/report.html").read_text(encoding="utf-8")
    assert "2018†" in page and "For 2018 it includes carbon that the compiler supplied" in page
