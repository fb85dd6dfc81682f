"""A changed assumption is no flux, and real growth still is one. Expected values come from runs without the change."""

import math

import pytest
from budget_runs import run
from builders import EXACT_REGISTER, row_of, value_of

DEFAULTS = {"biomass": "schepaschenko2018", "dead_wood": "shvidenko2023"}
STEADY = "2010,Perm,A,pine,mature,10000,1000000\n2020,Perm,A,pine,mature,10000,1000000"


def net(rows, extra=""):
    return value_of(run(rows, extra, methods=DEFAULTS), "net_co2", 2020)


def half_width(results, *figure):
    row = row_of(results, *figure)
    return (row["upper"] - row["lower"]) / 2


@pytest.mark.slow
def test_two_forms_are_compared_on_the_shorter():
    later = "2021,Perm,A,spruce,young,200,9000"
    assert net(
        f"2020,Perm,A,spruce,young_1,100,2000\n2020,Perm,A,spruce,young_2,100,6000\n{later}"
    ) == pytest.approx(net(f"2020,Perm,A,spruce,young,200,8000\n{later}"))


def test_a_new_site_class_changes_the_stock_and_leaves_the_growth():
    rows = "2020,Perm,A,pine,mature,100,20000,{}\n2021,Perm,A,pine,mature,100,20200,{}"
    poor, rich = (net(rows.format(own, own), "site_class") for own in ("V", "II"))
    assert poor < net(rows.format("V", "II"), "site_class") == pytest.approx((poor * 200 + rich * 202) / 402)


@pytest.mark.parametrize("extra", ["", "age"])
def test_stands_that_really_age_keep_their_own_factors(extra):
    first, second = (
        ("young_2,100,6000", "middle_aged,100,9000")
        if not extra
        else ("middle_aged,100,6000,45", "middle_aged,100,9000,55")
    )
    results = run(f"2010,Perm,A,pine,{first}\n2020,Perm,A,pine,{second}", extra, methods=DEFAULTS)
    stocks = [
        value_of(results, "carbon_above", year) + value_of(results, "carbon_below", year)
        for year in (2010, 2020)
    ]
    assert value_of(results, "stock_change_living", 2015) == pytest.approx((stocks[1] - stocks[0]) / 10)


def test_each_class_of_land_has_its_own_class_of_the_ipccs_table():
    """Boreal pine takes 0.50 at 150 m³/ha and 1.2 at 15, and roots 0.24 above 75 t/ha and 0.39 below (Tables 4.4, 4.5)."""
    rows = """2020,Perm,A,pine,mature,100,16000,4.A.1
        2021,Perm,A,pine,mature,100,16100,4.A.1
        2020,Perm,A,pine,young_1,100,1400,4.A.2.a
        2021,Perm,A,pine,young_1,100,1600,4.A.2.a"""
    results = run(rows, "category", methods={"biomass": "ipcc2006"})
    assert value_of(results, "stock_change_living", 2020) == pytest.approx(
        0.47 * (100 * 0.5 * 1.24 + 200 * 1.2 * 1.39)
    )


def test_litter_changes_by_the_hectare_within_each_species():
    """Pine's mean rises from 10 to 15 t/ha on its closing 80 ha. Birch's area doubles to no effect."""
    rows = """2020,Perm,A,pine,young_1,100,1000
        2020,Perm,A,birch,mature,50,5000
        2021,Perm,A,pine,young_1,40,400
        2021,Perm,A,pine,young_2,40,900
        2021,Perm,A,birch,mature,100,5000"""
    litter = "species,age_group,carbon_t_ha,uncertainty_pct,source\npine,young_1,10,5,A\npine,young_2,20,5,A\nbirch,,7,5,A"
    assert value_of(run(rows, tables={"litter": litter}), "stock_change_litter", 2020) == pytest.approx(400)


def test_rows_of_one_species_are_separate_errors():
    table = "species,age_group,above_t_m3,below_t_m3,uncertainty_pct,source\npine,young,0.8,0.2,10,A\n,,0.8,0.2,20,A"
    rows = (
        "2020,Perm,A,pine,young_1,10,1000\n2020,Perm,A,pine,mature,10,2000\n2020,Komi,B,birch,mature,10,3000"
    )
    results = run(rows, tables={"biomass": table}, uncertainty=EXACT_REGISTER)
    assert half_width(results, "biomass_above") == pytest.approx(math.hypot(80, 800))


def surveyed(surveys, rows=STEADY):
    """Pine of decay class 1 is 0.3078 t/m³ (Sandström et al. 2007, Table 5)."""
    header = "year,region,enterprise,species,decay_class,component,volume_m3\n"
    return run(rows, tables={"surveys": header + surveys}, methods={"dead_wood": "survey"})


def test_only_the_components_that_both_surveys_measured_change():
    results = surveyed(
        "2010,Perm,,pine,1,валеж,1000\n2020,Perm,,pine,1,Logs,1200\n2020,Perm,,pine,1,snags,900"
    )
    assert value_of(results, "stock_change_dead_wood", 2019) == pytest.approx(20 * 0.1539)
    assert value_of(results, "carbon_dead_wood", 2020) == pytest.approx(2100 * 0.1539)


def test_surveys_with_no_component_in_common_give_no_change(caplog):
    results = surveyed("2010,Perm,,pine,1,logs,1000\n2020,Perm,,pine,1,snags,900")
    assert "stock_change_dead_wood" not in set(results["quantity"]) and "no component" in caplog.text


def test_a_region_and_its_enterprise_both_pass_through_their_surveys():
    results = surveyed(
        "2014,Perm,,pine,1,,5000\n2014,Perm,A,pine,1,,1000", f"{STEADY}\n{STEADY.replace(',A,', ',B,')}"
    )
    assert value_of(results, "carbon_dead_wood", 2014) == pytest.approx(5000 * 0.1539)
    assert value_of(results, "carbon_dead_wood", 2014, "enterprise", enterprise="A") == pytest.approx(153.9)
