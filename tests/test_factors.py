import math

import numpy as np
import pandas as pd
import pytest
from builders import random_register, refused, scenario, text_file, tidy, value_of

import inventory
from inventory.factors.methods import BUILT_IN
from inventory.reference import Reference, ages
from inventory.reference.vocabulary import AGE_GROUPS

SITE = {"belt": "MT", "sector": "Eur", "site_class": "III", "stocking": 0.7}


def one(*arguments, **options):
    ((_, row),) = inventory.get_factors(*arguments, **(SITE | options)).iterrows()
    return row


def logistic(value):
    return 1 / (1 + math.exp(-value))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("biomass", "dead_wood"),
    list(zip(BUILT_IN["biomass"], ["shvidenko2023", "zamolodchikov2009", "ipcc2019"] * 3, strict=False)),
)
def test_every_stratum_has_a_factor_and_a_source(biomass, dead_wood):
    for group in (None, "young", "mature_and_overmature"):
        table = inventory.get_factors(age_group=group, biomass=biomass, dead_wood=dead_wood)
        assert len(table) == 26 * 4 * 3 * (1 if group else 6)
        assert (table[["bcef_above", "bcef_roots"]] > 0).all(axis=None)
        assert (table["dead_wood_t_c_m3"].fillna(table["dead_wood_t_c_ha"]) > 0).all()
        assert (
            table["biomass_source"].str.contains(".csv").all()
            and table["dead_wood_source"].str.contains(".csv").all()
        )


@pytest.mark.slow
@pytest.mark.parametrize("biomass", ["ipcc2006", "ipcc2003", "schepaschenko2018"])
def test_stands_of_one_class_share_a_factor_that_each_would_have_alone(biomass, monkeypatch):
    table = random_register(3, regions=("Perm", "Tula"), enterprises=40)
    m3_ha = np.random.default_rng(3).choice([20, 50, 100, *np.geomspace(2, 400, 300)], len(table))
    path = tidy(table.assign(stock_m3=table["area_ha"] * m3_ha))
    merged = inventory.run(path, biomass=biomass)
    monkeypatch.setattr("inventory.factors.ipcc.class_limits_m3_ha", lambda *_, **__: None)
    pd.testing.assert_frame_equal(merged, inventory.run(path, biomass=biomass), rtol=1e-9, atol=1e-6)


def test_all_published_models_are_reached():
    table = inventory.get_factors(age_group="mature")
    assert (
        table["biomass_source"].str.extract(r"^(.+): Schepaschenko et al. 2018, Table A2")[0].nunique() == 23
    )
    lines = (
        table["dead_wood_source"].str.extract(r"dwef_parameters.csv: ([\d, ]+)")[0].str.split(", ").explode()
    )
    assert lines.nunique() == 90


def test_pine_stem_step_by_step():
    """Schepaschenko et al. 2018, Table A2, first row. Class III of pine is 19.6-23.2 m."""
    logit = (
        1.3517
        - 0.1618 * math.log(60)
        - 0.1443 * math.log(21.4)
        + 0.1995 * math.log(0.7)
        + 0.0017 * 60
        - 0.5163 * 0.7
    )
    assert one("pine", age=60)["bcef_stem"] == pytest.approx(logistic(logit))


def test_misprinted_logs_are_corrected_and_reported():
    """Shvidenko et al. 2023, Table A3, with a2 and a3 exchanged; aspen's logs in MT weigh 216 kg/m³."""
    row = one("linden", age=50)
    assert row["logs_t_m3"] == pytest.approx(
        0.216 * logistic(1.3246 - 0.552 * math.log(50) - 0.7672 * math.log(21.4))
    )
    assert "No erratum has been published" in row["fallbacks"]


def test_age_is_held_at_its_limit():
    old, limit = one("hornbeam", age=260), one("hornbeam", age=210)
    assert old["bcef_branches"] == limit["bcef_branches"]
    assert "held within" in old["fallbacks"] and "held within" not in limit["fallbacks"]


@pytest.mark.parametrize(("m3_ha", "bcef"), [(20, 1.2), (20.01, 0.68), (100, 0.57), (101, 0.5)])
def test_a_value_on_an_ipcc_limit_is_in_the_lower_class(m3_ha, bcef):
    assert one("siberian_pine", "mature", biomass="ipcc2006", m3_ha=m3_ha)["bcef_above"] == bcef


@pytest.mark.parametrize(
    ("method", "m3_ha", "ratio"), [("ipcc2006", 50, 0.46), ("ipcc2006", 51, 0.30), ("ipcc2003", 200, 0.35)]
)
def test_temperate_oak_roots(method, m3_ha, ratio):
    """50 m³/ha × 1.4 is 70 t/ha, which takes the other broadleaves' ratio."""
    assert one("oak_high", "mature", belt="TF", biomass=method, m3_ha=m3_ha)[
        "root_to_shoot"
    ] == pytest.approx(ratio)


def test_table_methods_by_hand():
    assert one("spruce", "mature", biomass="ipcc2003")["bcef_above"] == pytest.approx(0.40 * 1.35)
    assert one("elm", "mature", biomass="ipcc2003")["bcef_stem"] == pytest.approx(
        (0.52 + 0.51 + 0.58 + 0.57 + 0.58) / 5
    )
    assert one("maple", "mature", biomass="fra2015")["bcef_roots"] == pytest.approx(0.63 * 0.25)
    assert one("pine", "young_1", belt="NT", biomass="schepaschenko2018_table")[
        "bcef_with_roots"
    ] == pytest.approx(0.919)
    assert one("pine", "young", dead_wood="zamolodchikov2009")["dead_wood_t_c_m3"] == pytest.approx(
        0.15 * 1.414 + 0.85 * 0.262
    )


def test_ages_are_midpoints():
    """L = 20 and F = 100: 0-20, 0-40, 20-40, 40-80, 80-100, 100-140, the same, 140-180; no age is maturing."""
    assert ages.group_age_years(np.arange(len(AGE_GROUPS)), 20, 100).tolist() == [
        10,
        20,
        30,
        60,
        90,
        120,
        120,
        160,
        90,
    ]
    assert ages.group_age_years(np.array([AGE_GROUPS.index("mature")]), 20, 50).tolist() == [100]


def stratum_age(folder, year):
    return inventory.explain(folder, "carbon_above", year)["strata"][0]["stand"]["age"]


def test_felling_age_comes_from_mean_age_and_holds_through_the_series():
    """Mature pine stands at F + 20, so a mean age of 143 gives F = 120."""
    tidy(
        [
            (2010, "Perm", "A", "pine", "mature", 10, 2000, 143),
            (2011, "Perm", "A", "pine", "mature", 10, 2000, None),
        ],
        extra=["mean_age"],
    )
    results = inventory.run("register.csv", "out", formats="csv")
    assert stratum_age("out", 2011) == {"value": 140, "from": "mean_age"}
    assert value_of(results, "stock_change_living", 2010) == 0


def test_the_extract_wins_over_the_scenario():
    tidy(
        [
            (2010, "Perm", "A", "pine", "mature", 10, 2000, 80),
            (2010, "Perm", "A", "spruce", "mature", 1, 20, None),
        ],
        extra=["felling_age"],
    )
    inventory.run(scenario(site={"felling_age": {"Сосна": 140, "Ель": 120}}), "out", formats="csv")
    assert [item["stand"]["age"]["value"] for item in inventory.explain("out", "carbon_above")["strata"]] == [
        100,
        140,
    ]


def test_stock_with_no_area_takes_its_species_density():
    """150 m³/ha gives 0.5 t/m³ (IPCC 2006, Table 4.5)."""
    tidy([(2010, "Perm", "A", "pine", "mature", 10, 1400), (2010, "Perm", "A", "pine", "young_1", 0, 100)])
    assert value_of(inventory.run("register.csv", biomass="ipcc2006"), "biomass_above") == pytest.approx(
        1500 * 0.5
    )


def test_own_table_takes_the_most_specific_row_and_falls_back():
    text_file(
        "own.csv",
        "species;age_group;above_t_m3;root_to_shoot;uncertainty_pct;source\nСосна;;0,5;0,2;10;A\nСосна;спелые;0,6;0,2;10;B",
    )
    assert [
        one("pine", group, biomass="own.csv")["bcef_roots"] for group in ("young_1", "mature")
    ] == pytest.approx([0.1, 0.12])
    other = one("birch", "mature", biomass="own.csv")
    assert (
        other["bcef_above"] == one("birch", "mature")["bcef_above"]
        and "not in the chosen set" in other["fallbacks"]
    )


def test_own_table_with_two_equal_rows_is_refused():
    text_file(
        "own.csv",
        "species,belt,above_t_m3,below_t_m3,uncertainty_pct,source\npine,,0.5,0.1,10,A\n,MT,0.6,0.1,10,B",
    )
    assert "both fit" in refused(one, "pine", "mature", biomass="own.csv")


def test_regions_and_sources():
    reference = Reference()
    assert len({row["code"] for row in reference.regions.values()}) == 83
    assert all("model-labelled" in row["source"] for row in reference.regions.values())
    for path in reference.path("species").parent.glob("*.csv"):
        assert all(row["source"] for row in reference.rows(path.stem)), path.name


def test_assumptions_and_tables_can_be_replaced():
    tidy([(2010, "Perm", "A", "pine", "mature", 10, 1000)])
    shipped = Reference().path("schepaschenko2018_factors_vs_fra2015").read_text(encoding="utf-8")
    text_file("mine.csv", shipped.replace("0.004,0.58,", "0.004,0.7,"))
    settings = {
        "assumptions": {"carbon_fraction_country": 0.4},
        "tables": {"schepaschenko2018_factors_vs_fra2015": "mine.csv"},
    }
    assert value_of(inventory.run(scenario(**settings), biomass="fra2015"), "carbon_above") == pytest.approx(
        280
    )
    text_file("mine.csv", shipped.replace("0.004,0.58,", "0.004,much,"))
    assert "line 2, column fra_bcef" in refused(inventory.run, "scenario.yaml")
