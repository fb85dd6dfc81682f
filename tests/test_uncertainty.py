import math

import numpy as np
import pandas as pd
import pytest
from builders import (
    EXACT_REGISTER,
    NO_ERRORS,
    SYNTHETIC,
    cells,
    flat_factors,
    random_register,
    row_of,
    scenario,
    text_file,
    tidy,
)

import inventory
from inventory.uncertainty.approach1 import Category, worksheet
from inventory.uncertainty.monte_carlo import percentiles

METHODS = ["propagation", "monte_carlo"]


def half_width(results, *figure, **place):
    row = row_of(results, *figure, **place)
    return (row["upper"] - row["lower"]) / 2


@pytest.mark.slow
@pytest.mark.parametrize("method", METHODS)
def test_splitting_a_forest_leaves_its_factor_uncertainty(method):
    whole = random_register(1, regions=["Irkutsk"], enterprises=1)
    parts = pd.concat(
        whole.assign(enterprise=f"P{n}", area_ha=whole["area_ha"] / 50, stock_m3=whole["stock_m3"] / 50)
        for n in range(50)
    )
    one, fifty = (
        inventory.run(scenario(tidy(own), uncertainty=EXACT_REGISTER | {"method": method, "draws": 2000}))
        for own in (whole, parts)
    )
    for quantity in ("carbon_above", "carbon_dead_wood", "stock_change_living", "flows_living_gain"):
        assert (
            half_width(fifty, quantity, 2010) == pytest.approx(half_width(one, quantity, 2010), rel=1e-4) != 0
        )


@pytest.mark.parametrize("method", METHODS)
def test_equal_registers_give_exactly_zero(method):
    """Only the error that is new in each register is left in their difference."""
    register, errors = random_register(1, years=[2010]), {"method": method, "stock_pct": {"yearly": 0}}
    results = inventory.run(
        scenario(tidy(pd.concat([register, register.assign(year=2013)])), uncertainty=errors)
    )
    assert (
        results[results["quantity"].str.startswith(("stock_change", "net_co2"))][["value", "lower", "upper"]]
        == 0
    ).all(axis=None)


@pytest.mark.parametrize(("method", "tolerance"), [("propagation", 1e-9), ("monte_carlo", 0.04)])
def test_a_case_worked_by_hand(method, tolerance):
    """A has pine, 1,000 then 1,100 m³; B has birch, 2,000 then 2,300. The one factor is ±10%.

    The register is ±4% shared, ±6% lasting and ±2% yearly. Above ground, a m³ is 0.25 t C.
    """
    tidy(
        [
            (year, "Perm", name, species, "mature", 10, stock)
            for name, species, stocks in (("A", "pine", (1000, 1100)), ("B", "birch", (2000, 2300)))
            for year, stock in zip((2010, 2011), stocks, strict=True)
        ]
    )
    errors = {
        "method": method,
        "stock_pct": {"shared": 4, "enterprise": 6, "yearly": 2},
        "area_pct": NO_ERRORS,
    }
    results = inventory.run(scenario(methods=flat_factors(), uncertainty=errors))
    stock = math.sqrt((0.06**2 + 0.02**2) * (250**2 + 500**2) + (0.1**2 + 0.04**2) * 750**2)
    change = math.sqrt(
        0.06**2 * (30**2 + 90**2)
        + (0.1**2 + 0.04**2) * 120**2
        + 0.02**2 * (300**2 + 330**2 + 600**2 + 690**2)
    )
    assert half_width(results, "carbon_above", 2010) == pytest.approx(stock, rel=tolerance)
    assert half_width(results, "stock_change_living", 2010) == pytest.approx(change, rel=tolerance)
    assert half_width(results, "net_co2", 2010) == pytest.approx(change * 44 / 12, rel=tolerance)


def test_printed_sizes():
    """Young pine in the northern taiga has SDs of 0.011, 0.008 and 0.012 (Table A3); dead wood is ±10% at 90%."""
    tidy([(2010, "Murmansk", "A", "pine", "young_1", 100, 1000)])
    results = inventory.run(scenario(uncertainty=EXACT_REGISTER), biomass="schepaschenko2018_table")
    assert half_width(results, "biomass_above") == pytest.approx(1000 * 1.96 * 0.031, rel=2e-3)
    assert half_width(results, "carbon_dead_wood") / row_of(results, "carbon_dead_wood")[
        "value"
    ] == pytest.approx(0.1 * 1.96 / 1.645, rel=1e-3)


def test_a_shared_area_error_cancels_in_the_gain():
    tidy(random_register(1, years=[2010]))
    only_area = {"stock_pct": NO_ERRORS, "area_pct": {"shared": 30, "enterprise": 0}}
    assert (
        len(
            {
                half_width(inventory.run(scenario(uncertainty=own)), "flows_living_gain")
                for own in (only_area, EXACT_REGISTER)
            }
        )
        == 1
    )


@pytest.mark.slow
def test_monte_carlo_agrees_with_propagation_and_repeats_with_its_seed():
    tidy(random_register(3, species=["pine", "spruce", "birch"]))
    text_file("land.csv", "year,region,clearcut_ha,fire_killed_ha\n2010,Perm,300,50\n2010,Irkutsk,100,400")
    runs = [
        inventory.run(scenario(disturbances="land.csv", uncertainty=own))
        for own in ({}, *({"method": "monte_carlo", "seed": seed} for seed in (1, 1, 2)))
    ]
    chosen = ~runs[0]["quantity"].str.contains("litter|soil|area_effect")
    ratios = ((runs[1]["upper"] - runs[1]["lower"]) / (runs[0]["upper"] - runs[0]["lower"]))[chosen]
    assert ratios.between(0.95, 1.05).all()
    assert (
        runs[1].equals(runs[2]) and not runs[1].equals(runs[3]) and runs[1]["value"].equals(runs[0]["value"])
    )


@pytest.mark.parametrize("method", METHODS)
def test_asymmetric_ranges_stay_asymmetric(method):
    """Boreal pine at 30 m³/ha is 0.68 (0.5-0.72) t/m³, and its dead wood 22.2 (4.1-76.5) t C/ha."""
    tidy([(2010, "Perm", "A", "pine", "young_2", 100, 3000)])
    results = inventory.run(
        scenario(uncertainty=EXACT_REGISTER | {"method": method, "draws": 100_000}),
        biomass="ipcc2006",
        dead_wood="ipcc2019",
    )
    assert row_of(results, "biomass_above")[["lower", "upper"]].tolist() == pytest.approx(
        [1500, 2160], rel=0.01
    )
    assert row_of(results, "carbon_dead_wood")[["lower", "upper"]].tolist() == pytest.approx(
        [410, 7650], rel=0.05
    )


def test_no_draw_is_negative_however_wide_the_errors():
    from inventory.folder.jobs import load_job
    from inventory.pipeline import calculate

    tidy([(2010, "Tula", "A", "birch", "young_1", 100, 1500)])
    text_file("land.csv", "year,region,crown_fire_ha,surface_fire_ha\n2010,Tula,1,5")
    wide = {"method": "monte_carlo", "draws": 200_000, "stock_pct": {"shared": 90, "enterprise": 90}}
    results = calculate(
        load_job(scenario(disturbances="land.csv", uncertainty=wide, methods={"biomass": "ipcc2006"}), {})
    ).results
    for quantity in ("carbon_below", "carbon_litter", "ch4"):
        spread = results.spread(results.calculation.figure(quantity))
        assert results.sampler.deviations(spread, results.levels.rows("total"), False)[
            :
        ].min() >= -spread.value[0] * (1 + 1e-6)


@pytest.mark.parametrize("count", [100, 1001, 10_000])
def test_the_quick_percentiles_are_the_exact_ones(count):
    values = np.random.default_rng(count).lognormal(size=(30, count))
    assert np.array_equal(percentiles(values), np.percentile(values, [2.5, 97.5], axis=1, method="nearest"))


def test_too_few_draws_are_reported(caplog):
    inventory.run(scenario(tidy(random_register(1)), uncertainty={"method": "monte_carlo", "draws": 100}))
    assert "not converged" in caplog.text


def test_approach_1_by_hand():
    """Totals go from 150 to 250. Raising the first category by 1% moves the trend to 252/151."""
    lines, level, trend = worksheet([Category("a", 100, 200, 0, 3, 4), Category("b", 50, 50, 10, 0, 0)])
    type_a = [100 * (252 / 151 - 250 / 150), 100 * (250 / 150 - 250.5 / 150.5)]
    assert [line.type_a for line in lines] == pytest.approx(type_a)
    assert level == pytest.approx(math.hypot(5 * 200, 10 * 50) / 250)
    assert trend == pytest.approx(
        math.sqrt((type_a[0] * 4) ** 2 + (200 / 150 * math.sqrt(2) * 3) ** 2 + (type_a[1] * 10) ** 2)
    )


@pytest.mark.slow
def test_shared_errors_scale_the_trend_and_sources_are_ranked():
    """Carbon goes from 300 to 360 t. The factor's 10% and the register's 5% apply to the 60 t."""
    tidy([(year, "Perm", "A", "pine", "mature", 10, stock) for year, stock in ((2010, 1000), (2012, 1200))])
    inventory.run(
        scenario(
            methods=flat_factors(), uncertainty={"stock_pct": {"shared": 5, "enterprise": 0, "yearly": 0}}
        ),
        "out",
        formats="xlsx",
    )
    margin = 60 * math.hypot(0.1, 0.05)
    assert [cell.value for cell in cells("out/inventory.xlsx", "Trend")[5][3:7]] == pytest.approx(
        [60, 60 - margin, 60 + margin, 20]
    )
    ranking = list(
        cells("out/inventory.xlsx", "Error sources").iter_rows(min_row=5, max_row=6, values_only=True)
    )
    assert [(row[1], round(row[3])) for row in ranking] == [
        ("Rows of the own table of biomass", 80),
        ("Register's growing stock: error shared by all", 20),
    ]


@pytest.mark.slow
def test_sensitivity_is_a_real_rerun():
    tidy(random_register(1, years=[2010]))
    base, richer = (
        inventory.run(scenario(site={"stocking": stocking}), out, formats="xlsx")
        for stocking, out in ((0.7, "out"), (0.8, None))
    )
    carbon = [
        row_of(own, "carbon_above")["value"] + row_of(own, "carbon_below")["value"] for own in (base, richer)
    ]
    (row,) = (
        row
        for row in cells("out/inventory.xlsx", "Sensitivity").values
        if str(row[0]).startswith("Stocking") and row[1] == "Carbon in live biomass"
    )
    assert row[3] == pytest.approx(100 * (carbon[1] / carbon[0] - 1))


def test_every_figure_lies_in_its_interval_and_levels_add_up():
    results = inventory.run(SYNTHETIC)
    assert ((results["lower"] <= results["value"]) & (results["value"] <= results["upper"])).all()
    # Wood products are the whole party's, and no territory's.
    of_party = results["quantity"].str.startswith("wood_products")
    products_t = results.query("quantity == 'wood_products_co2'").set_index("year")["value"]
    holds_products = (results["quantity"] == "total_co2e") & (results["level"] == "total")
    results.loc[holds_products, "value"] -= results["year"].map(products_t)
    sums = results[~of_party].pivot_table("value", ["year", "quantity"], "level", "sum")
    for level in ("district", "region", "enterprise"):
        pd.testing.assert_series_equal(sums[level], sums["total"], check_names=False, rtol=1e-9, atol=1e-6)
