"""Gaps in a series, worked by hand from docs/land.md and docs/methods.md. A m³ is 0.5 t C."""

import pytest
from budget_runs import crt_cell, run
from builders import EXACT_REGISTER, cells, row_of, value_of


def growing(years, m3_a_year=1000):
    return "\n".join(
        f"{year},Perm,A,pine,mature,1000,{100_000 + m3_a_year * (year - years[0])}" for year in years
    )


def test_a_trend_takes_the_nearest_ten_years_alone():
    rows = "1990,Perm,A,pine,mature,1000,99000\n" + growing([2010, 2015, 2020])
    results = run(rows, series={"last_year": 2022})
    assert value_of(results, "growing_stock", 2022) == pytest.approx(112_000)


def test_an_extended_interval_widens_with_the_distance_and_far_years_are_warned_of(caplog):
    """10% of the yearly 500 t C for each year, beside the factor's 10%."""
    results = run(growing([2010, 2020]), series={"last_year": 2031}, uncertainty=EXACT_REGISTER)
    for year, distance in ((2019, 0), (2020, 1), (2024, 5)):
        change = row_of(results, "stock_change_living", year)
        assert change["upper"] - change["value"] == pytest.approx(50 * (1 + distance**2) ** 0.5)
    assert "The years 2031 lie more than 10 years after the last register" in caplog.text


@pytest.mark.slow
def test_a_managed_share_changes_in_its_own_years_and_that_is_a_transfer():
    results = run(growing([2010, 2020]), out="out", managed_share={"Perm": {2014: 0.5, 2015: 0.8}})
    nets = [value_of(results, "net_co2", year) * -12 / 44 for year in (2013, 2014, 2015)]
    assert nets == pytest.approx([250, 400, 400])
    moved_kha = [cells(f"out/crt/{year}.xlsx", "Table4.1")["C11"].value for year in (2013, 2014)]
    assert moved_kha == ["NA", pytest.approx(0.3)]
    assert crt_cell(2014, "Table4.A", "4.A. Total", "D").value == pytest.approx(0.8)
    bridge = [
        [cell.value for cell in row[4:10]]
        for row in cells("out/inventory.xlsx", "Stocks to flux").iter_rows(9, 9)
    ]
    assert bridge == [
        pytest.approx([16_000, 15_600, 0, 0, 0, 400])
    ]  # 30% of 52,000 t C became managed in 2014


def test_an_increment_is_held_beyond_its_years_and_never_replaced_by_the_default():
    table = "year,region,harvest_m3,increment_m3\n2018,Perm,0,\n2019,Perm,0,2000\n2020,Perm,0,"
    results = run(growing([2018, 2020]), tables={"disturbances": table}, methods={"budget": "gain_loss"})
    gains = [
        row_of(results, "gain_loss_living_gain", year)[["value", "status"]].tolist() for year in (2018, 2019)
    ]
    assert gains == [[pytest.approx(1000), "extrapolated"], [pytest.approx(1000), "interpolated"]]


def test_a_regions_increment_is_not_added_to_that_of_its_enterprises_in_other_years():
    table = "year,region,enterprise,harvest_m3,increment_m3\n2018,Perm,,0,9000\n2020,Perm,A,0,2000"
    results = run(growing([2018, 2020]), tables={"disturbances": table})
    assert [value_of(results, "gain_loss_living_gain", year) for year in (2018, 2020)] == pytest.approx(
        [4500, 1000]
    )


def test_each_planting_builds_up_for_twenty_years():
    """1,000 ha are there in 1990, and 500 ha come in 2000. Litter builds up by 40.3 ÷ 20 t C/ha a year."""
    areas_ha = {1990: 1000, 2000: 1000, 2001: 1500, 2025: 1500}
    rows = [f"{year},Perm,A,pine,young_1,{area_ha},{year},4.A.2.a" for year, area_ha in areas_ha.items()]
    results = run("\n".join(rows), "category")
    built_up = [value_of(results, "build_up_litter", year) for year in (1999, 2009, 2010, 2019, 2020)]
    assert built_up == pytest.approx([area_ha * 40.3 / 20 for area_ha in (1000, 1500, 500, 500, 0)])


def test_a_guessed_stock_enters_the_interval_and_a_stated_one_does_not():
    """100 ha leave with 10,000 m³."""
    rows = "2020,Perm,A,pine,mature,1000,100000\n2021,Perm,A,pine,mature,900,90000"
    for stock, half_width in (("", 5000), ("10000", 0)):
        table = f"year,region,enterprise,from,to,area_ha,stock_m3\n2020,Perm,A,4.A.1,outside,100,{stock}"
        change = row_of(
            run(rows, tables={"transfers": table}, uncertainty=EXACT_REGISTER), "stock_change_living", 2020
        )
        assert (change["value"], change["upper"]) == pytest.approx((0, half_width), abs=1e-6)


TRANSFERS = "year,region,enterprise,from,to,area_ha,stock_m3\n"
# Half of the land leaves in 2012, and each hectare grows by 1 m³ a year.
HALVED = "\n".join(
    f"{year},Perm,A,pine,mature,{area_ha},{area_ha * (100 + year - 2010)}"
    for year, area_ha in ((2010, 1000), (2011, 1000), (2012, 1000), (2013, 500))
)
HALF_LEAVES = f"{TRANSFERS}2012,Perm,A,4.A.1,outside,500,51000"


def test_a_trend_is_for_the_land_that_is_left():
    results = run(HALVED, tables={"transfers": HALF_LEAVES}, series={"last_year": 2015})
    assert value_of(results, "stock_change_living", 2014) == pytest.approx(500 * 0.5)


def test_an_increment_that_fills_a_gap_is_for_the_land_that_is_left():
    tables = {"transfers": HALF_LEAVES, "disturbances": "year,region,increment_m3\n2010,Perm,1000"}
    assert value_of(run(HALVED, tables=tables), "gain_loss_living_gain", 2013) == pytest.approx(500 * 0.5)


def test_a_stated_planting_is_not_repeated_in_extended_years():
    rows = "2020,Perm,A,pine,young_1,100,100,4.A.2.a\n2021,Perm,A,pine,young_1,600,700,4.A.2.a"
    tables = {"transfers": f"{TRANSFERS}2020,Perm,A,outside,4.A.2.a,500,"}
    assert value_of(
        run(rows, "category", tables=tables, series={"last_year": 2024}), "area", 2024
    ) == pytest.approx(600)


def test_converted_land_that_passes_to_a_neighbour_keeps_its_stock_and_its_age():
    rows = [
        f"{year},Perm,{name},pine,mature,{area_ha},{year * 300},4.A.1"
        for year in (2000, 2012, 2013, 2030)
        for name, area_ha in (("A", 5000), ("B", 4000))
    ]
    owners = {2000: "A", 2012: "A", 2013: "B", 2030: "B"}
    rows += [f"{year},Perm,{name},pine,young_2,1000,40000,4.A.2.a" for year, name in owners.items()]
    transfers = f"{TRANSFERS}2012,Perm,A,4.A.2.a,outside,1000,40000\n2012,Perm,B,outside,4.A.2.a,1000,"
    results = run("\n".join(rows), "category", tables={"transfers": transfers})
    assert value_of(results, "stock_change_living", 2012) == pytest.approx(2 * 300 * 0.5)
    built_up = results.query("level == 'total' and quantity == 'build_up_litter'")["value"].sum()
    assert built_up == pytest.approx(1000 * 40.3)
