"""Flows, gain-loss, fires, litter and soil, worked by hand. With the flat factors, a m³ is 0.3 t C."""

import pytest
from builders import cells, flat_factors, row_of, scenario, text_file, tidy, value_of

import inventory
from inventory.budget import gain_loss


def run(rows, land, out=None, **methods):
    tidy([(2020, "Perm", name, "pine", *rest) for name, *rest in rows])
    return inventory.run(
        scenario(disturbances=text_file("land.csv", land), methods=flat_factors() | methods),
        out,
        formats="xlsx",
    )


FOREST = [
    ("A", "young_1", 10, 200),
    ("A", "middle_aged", 10, 1200),
    ("A", "mature", 10, 2400),
    ("B", "mature", 30, 7200),
]


def test_flows_skip_empty_groups_and_share_losses():
    """c is 6, 36 and 72 t/ha at 10, 60 and 120 years, so every slope is 0.6. The mean of all stands is 55."""
    results = run(FOREST, "year,region,clearcut_ha,fire_killed_ha\n2020,Perm,2,1")
    assert [
        value_of(results, f"flows_living_{name}") for name in ("gain", "felling", "fire")
    ] == pytest.approx([36, -144, -55])
    assert value_of(results, "flows_living_felling", level="enterprise", enterprise="B") == pytest.approx(
        -108
    )


def test_an_enterprises_own_figure_comes_out_of_its_regions():
    results = run(
        [*FOREST, ("C", "young_1", 1, 20)],
        "year,region,enterprise,clearcut_ha\n2020,Perm,,5\n2020,Perm,A,3\n2020,Perm,C,1",
    )
    assert [
        value_of(results, "flows_living_felling", level="enterprise", enterprise=name) for name in "ABC"
    ] == pytest.approx([-216, -72, -72])


@pytest.mark.slow
def test_regrowth_defaults_to_the_districts_and_a_missing_loss_is_not_zero():
    """The Volga district's cutovers regrow in 5.5 years (Zamolodchikov 2009, Table 1)."""
    results = run(FOREST, "year,region,cutover_ha\n2020,Perm,11", "out")
    assert value_of(results, "flows_living_felling") == pytest.approx(-144)
    assert not {"flows_living_fire", "flows_living_net", "net_co2"} & set(results["quantity"])
    assert [cells("out/crt/2020.xlsx", "Table4.A")[f"{column}12"].value for column in "NOP"] == [
        pytest.approx(0.036),
        "NE",
        "NE",
    ]


@pytest.mark.slow
def test_a_total_over_regions_with_and_without_data_is_marked_partial():
    tidy([(2020, region, "A", "pine", "mature", 10, 1000) for region in ("Perm", "Kirov")])
    results = inventory.run(
        scenario(disturbances=text_file("land.csv", "year,region,clearcut_ha,fire_killed_ha\n2020,Perm,1,0")),
        "out",
        formats="xlsx",
    )
    assert row_of(results, "net_co2")["coverage"] == "partial"
    assert "Kirov Oblast" in " ".join(str(cell.value) for cell in cells("out/crt/2020.xlsx", "Table4.A")["B"])


@pytest.mark.parametrize(
    ("area", "roots", "harvest", "bcef", "fuelwood", "disturbed_t", "expected"),
    [
        (100_000, 0.29, 1000, 1.11, 500, 2000 * 4.0, [242_520, 725.16, 336.5, 1455.12, 240_003.22]),
        (1000, 0.40, 100, 2.0, 50, 50 * 1.0, [2632, 141, 65.8, 9.87, 2415.33]),
    ],
    ids=["IPCC 2006 volume 4, pages 4.18-4.19", "pages 4.35-4.36"],
)
def test_the_ipccs_gain_loss_examples(area, roots, harvest, bcef, fuelwood, disturbed_t, expected):
    gain = gain_loss.gain_t_c(area * 4.0, roots, 0.47)
    losses = [
        gain_loss.removals_t_c(harvest, bcef, roots, 0.47, 0.1),
        gain_loss.removals_t_c(fuelwood, bcef, roots, 0.47),
        gain_loss.disturbance_t_c(disturbed_t, roots, 0.47, 0.3),
    ]
    assert [gain, *losses, gain - sum(losses)] == pytest.approx(expected, abs=0.01)


def test_the_second_example_through_a_whole_run():
    """Temperate pine at 10 m³/ha takes the example's Gw, R and BCEF_R. It holds 18 t/ha, not the example's 1."""
    tidy([(2020, "Tula", "A", "pine", "young_1", 1000, 10_000)])
    land = text_file("land.csv", "year,region,harvest_m3,fuelwood_m3,fire_killed_ha\n2020,Tula,100,50,50")
    file = scenario(disturbances=land, assumptions={"bark_fraction": 0.1, "disturbance_loss_fraction": 0.3})
    results = inventory.run(file, biomass="ipcc2006", dead_wood="ipcc2019", budget="gain_loss")
    flows = [
        value_of(results, f"gain_loss_living_{name}")
        for name in ("gain", "removals", "fuelwood", "disturbance")
    ]
    assert flows == pytest.approx([2632, -141, -65.8, -9.87 * 18])
    assert value_of(results, "net_co2") == pytest.approx(-44 / 12 * sum(flows))


def test_gain_loss_on_the_users_increment():
    results = run(FOREST, "year,region,increment_m3,harvest_m3\n2020,Perm,200,90", budget="gain_loss")
    assert value_of(results, "gain_loss_living_net") == pytest.approx(200 * 0.3 - 90 * 0.3 / 0.9)


@pytest.mark.slow
def test_fire_gases():
    """IPCC 2006, Tables 2.4 and 2.5: 2 ha × 25.1 + 10 ha × 21.6 = 266.2 t of fuel.

    The 11 ha that burnt and were not killed emit CO₂ as surface fire.
    """
    results = run(
        FOREST,
        "year,region,clearcut_ha,fire_killed_ha,crown_fire_ha,surface_fire_ha\n2020,Perm,2,1,2,10",
        "out",
    )
    gases = [266.2 * grams / 1000 for grams in (4.7, 0.26, 107, 3.0)]
    assert [value_of(results, name) for name in ("ch4", "n2o", "co", "nox")] == pytest.approx(gases)
    assert value_of(results, "net_co2e") == pytest.approx(
        163 * 44 / 12 + 11 * 21.6 * 1.569 + 28 * gases[0] + 265 * gases[1]
    )
    assert [cells("out/crt/2020.xlsx", "Table4(IV)")[f"{column}14"].value for column in "FJK"] == [
        pytest.approx(12),
        pytest.approx(11 * 21.6 * 1.569e-3),
        pytest.approx(gases[0] / 1000),
    ]
    assert cells("out/fra.xlsx", "5b")["C5"].value == pytest.approx(0.012)


@pytest.mark.slow
def test_tier_1_pools_have_stocks_and_no_change():
    """IPCC 2019, Tables 2.2 and 2.3, for evergreen conifers in boreal forest on spodic soil."""
    results = run(FOREST, "year,region,clearcut_ha,fire_killed_ha\n2020,Perm,2,1", "out")
    assert [
        value_of(results, f"carbon_{pool}") / 60 for pool in ("dead_wood", "litter", "soil")
    ] == pytest.approx([22.2, 40.3, 117])
    assert [cells("out/crt/2020.xlsx", "Table4.A")[f"{column}12"].value for column in "QRS"] == ["NA"] * 3


@pytest.mark.slow
def test_own_litter_is_a_full_pool():
    """Litter rises from 5 to 16 t/ha between ages 10 and 120, and felling loses the rise."""
    text_file("litter.csv", "age_group,carbon_t_ha,uncertainty_pct,source\n,16,20,A test\nyoung,5,20,A test")
    results = run(
        [FOREST[0], FOREST[2]],
        "year,region,clearcut_ha,fire_killed_ha\n2020,Perm,2,0",
        "out",
        litter="litter.csv",
    )
    assert [
        value_of(results, name) for name in ("carbon_litter", "flows_litter_gain", "flows_litter_felling")
    ] == pytest.approx([210, 10 * 0.05 + 10 * 0.1, -22])
    assert cells("out/crt/2020.xlsx", "Table4.A")["R10"].value == pytest.approx(-0.0205)


@pytest.mark.parametrize("row", [",unstocked", "unstocked,", "pine,не покрытые лесом"])
def test_a_disturbance_lowers_litter_to_the_stock_of_unstocked_land(row):
    """Over unstocked land's 2 t/ha, litter is 3 at age 10 and 14 at age 120. The young slope is (0.3 + 0.1) / 2."""
    lines = [",,16", ",young,5", f"{row},2"]
    text_file(
        "litter.csv",
        "species,age_group,carbon_t_ha,uncertainty_pct,source\n"
        + "".join(f"{own},20,A test\n" for own in lines),
    )
    results = run(
        [FOREST[0], FOREST[2]], "year,region,clearcut_ha,fire_killed_ha\n2020,Perm,2,0", litter="litter.csv"
    )
    assert [
        value_of(results, name) for name in ("carbon_litter", "flows_litter_gain", "flows_litter_felling")
    ] == pytest.approx([210, 10 * 0.2 + 10 * 0.1, -28])


@pytest.mark.slow
def test_drained_soils_emit_by_the_orders_factors():
    """METHODS.md section 6: 0.71 t C and 1.71 kg N₂O-N a hectare; 4.5 kg CH₄, and 217 from the 2.5% in ditches."""
    land = "year,region,clearcut_ha,fire_killed_ha,drained_organic_ha\n2020,Perm,0,0,"
    without, results = run(FOREST, f"{land}0"), run(FOREST, f"{land}20", "out")
    ch4_t, n2o_t = 20 * (0.975 * 4.5 + 0.025 * 217) / 1000, 20 * 1.71 * 44 / 28 / 1000
    assert [value_of(results, f"drained_{name}") for name in ("carbon", "ch4", "n2o")] == pytest.approx(
        [-14.2, ch4_t, n2o_t]
    )
    added = {name: value_of(results, name) - value_of(without, name) for name in ("net_co2", "net_co2e")}
    assert added == pytest.approx(
        {"net_co2": 14.2 * 44 / 12, "net_co2e": 14.2 * 44 / 12 + 28 * ch4_t + 265 * n2o_t}
    )
    assert row_of(results, "drained_carbon")["lower"] < -14.2 < row_of(results, "drained_carbon")["upper"]
    table = cells("out/crt/2020.xlsx", "Table4.A")
    assert [table["F10"].value, table["T10"].value] == pytest.approx([0.02, -0.0142])
    assert cells("out/crt/2020.xlsx", "Table4(II)")["J11"].value == pytest.approx(ch4_t / 1000)


@pytest.mark.parametrize(("column", "share"), [("crown_fire_ha", 0.43), ("surface_fire_ha", 0.15)])
def test_the_official_fuel_load(column, share):
    """METHODS.md section 6: 121.4 t/ha of fuel, and 4.7 g of CH₄ for a kilogram of it."""
    results = run(FOREST, f"year,region,{column}\n2020,Perm,10", fire_fuel="order371")
    assert value_of(results, "ch4") == pytest.approx(10 * 121.4 * share * 4.7 / 1000)


@pytest.mark.slow
def test_reconciliation_flags_budgets_that_disagree():
    tidy(
        [
            (year, region, "A", "pine", "mature", 100, 12_000 + growth * (year - 2020))
            for year in (2020, 2021)
            for region, growth in (("Perm", 100), ("Kirov", 900))
        ]
    )
    land = text_file("land.csv", "year,region,clearcut_ha,fire_killed_ha\n2020,Perm,0,0\n2020,Kirov,0,0")
    inventory.run(scenario(disturbances=land, methods=flat_factors()), "out", formats="xlsx")
    verdicts = {
        row[0]: row[-1]
        for row in cells("out/inventory.xlsx", "Reconciliation").iter_rows(min_row=5, values_only=True)
        if row[1] == 2020
    }
    assert (verdicts["Perm Krai"], verdicts["Kirov Oblast"]) == ("overlap", "do not overlap")
