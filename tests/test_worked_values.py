"""Veslyansk 2007 under each method, from an independent implementation, and the 2009 paper's series."""

import pandas as pd
import pytest
import yaml
from builders import ROOT, TULA, VESLYANSK, VESLYANSK_TABLE, flat_factors, scenario, text_file, tidy, value_of

import inventory


@pytest.mark.parametrize(
    ("method", "above", "below"),
    [
        ("schepaschenko2018", 18_853_234, 4_747_108),
        ("schepaschenko2018_table", 18_616_948, 4_648_715),
        ("zamolodchikov2003", 19_104_235, 4_070_364),
        ("ipcc2006", 16_295_189, 5_403_863),
    ],
)
def test_live_biomass_to_the_tonne(method, above, below):
    results = inventory.run(VESLYANSK, biomass=method)
    assert [round(value_of(results, name)) for name in ("carbon_above", "carbon_below")] == [above, below]
    assert value_of(results, "area") == 636_461
    assert value_of(results, "growing_stock") == pytest.approx(64_230_676.1, abs=0.01)


@pytest.mark.parametrize(
    ("method", "carbon"), [("shvidenko2023", 2_451_987), ("zamolodchikov2009", 12_203_214)]
)
def test_dead_wood_to_the_tonne(method, carbon):
    assert round(value_of(inventory.run(VESLYANSK, dead_wood=method), "carbon_dead_wood")) == carbon


def test_flows_to_the_tonne():
    settings = yaml.safe_load(VESLYANSK.read_text())
    text_file(
        "land.csv",
        "year,region,cutover_ha,regrowth_cutover_years,burnt_ha,regrowth_burnt_years\n2007,Perm,12000,6,2400,12",
    )
    file = scenario(
        [settings["extracts"][0] | {"path": str(VESLYANSK_TABLE)}],
        site=settings["site"],
        disturbances="land.csv",
    )
    results = inventory.run(file, biomass="zamolodchikov2003")
    flows = [value_of(results, f"flows_living_{name}") for name in ("gain", "felling", "fire", "net")]
    assert [round(flow) for flow in flows[:3]] == [430_931, -110_251, -7_282]
    assert value_of(results, "net_co2") == pytest.approx(
        -44 / 12 * (flows[3] + value_of(results, "flows_dead_wood_net"))
    )


@pytest.mark.slow
@pytest.mark.parametrize(("forests", "mean"), [("agency", 7.7), ("managed", 18.7)])
def test_budgets_of_the_2009_series(forests, mean):
    """Zamolodchikov 2009, Table 5. Its stocks go in as registers of one stratum with 0.3 t C in each m³."""
    table = (
        pd.read_csv(ROOT / "reference_tables/zamolodchikov2009_series.csv")[:-1]
        .astype({"year": int})
        .set_index("year")
    )
    years = [1988, 1993, *range(1998, 2007)]
    tidy(
        [
            (year, "Perm", "A", "pine", "mature", 1e8, table.loc[year, f"cwd_{forests}_mt_c"] * 1e6 / 0.3)
            for year in years
        ]
    )
    results = inventory.run(scenario(methods=flat_factors()))
    budgets = [value_of(results, "stock_change_living", year) / 1e6 for year in range(1988, 2006)]
    assert budgets == pytest.approx(table[f"budget_{forests}_mt_c_yr"][:-1].tolist(), abs=0.1001)
    assert sum(budgets) / len(budgets) == pytest.approx(mean, abs=0.05)


def test_usoltsev_is_near_the_default_method():
    default, fitted = (inventory.run(VESLYANSK, biomass=name) for name in ("schepaschenko2018", "usoltsev"))
    totals = [value_of(own, "carbon_above") + value_of(own, "carbon_below") for own in (default, fitted)]
    assert totals[1] == pytest.approx(totals[0], rel=0.05)


def test_tula_runs_as_it_is(real):
    """The totals are those that the file prints."""
    results = inventory.run(real / "tula_register_2022.csv", **TULA)
    assert (value_of(results, "area"), value_of(results, "growing_stock")) == (267_300, 65_450_000)


def test_five_countries_as_the_validation_page_shows_them(real):
    """The counts are those that the yearly error of 3% was calibrated by."""
    from validate_europe import periods

    assert [periods(real, yearly)["is_held"].sum() for yearly in (None, 0)] == [11, 3]
