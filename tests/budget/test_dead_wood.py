"""The cohort model (Zamolodchikov 2009) and surveys (Sandström et al. 2007)."""

import math
from pathlib import Path

import numpy as np
import pytest
from builders import EXACT_REGISTER, random_register, refused, row_of, scenario, text_file, tidy, value_of
from hypothesis import given
from hypothesis import strategies as st

import inventory
from inventory.budget.dead_wood import cohort, decay
from inventory.reference import Reference

COHORT = "zamolodchikov2009_cohort"
SPANS = np.array([[[0, 20], [20, 40], [40, 80], [80, 100], [100, 140], [140, 180]]], float)


@pytest.mark.parametrize("group", ["Хвойные", "Мягколиственные"])
def test_decay_rate_against_the_printed_emission_over_stock(group):
    reference = Reference()
    for row in reference.rows("zamolodchikov2009_district_inputs"):
        is_national = row["district"] == "Россия"
        wanted = {
            "district": "Россия в целом" if is_national else f"{row['district']} ФО",
            "species_group": group,
        }
        printed = reference.row("zamolodchikov2009_district_emissions", **wanted).number(
            "total_mt_c_yr"
        ) / reference.row("zamolodchikov2009_district_stocks", **wanted).number("total_mt_c")
        rate = decay.decay_rate_per_year(
            group == "Хвойные", row.number("humidity"), row.number("diameter_cm")
        )
        assert rate == pytest.approx(printed, rel=0.013 if is_national else 0.1)


def test_humidity_by_hand():
    """Six months at 15 °C and 70% evaporate 0.0018 × 40² × 30 = 86.4 mm each, and six at −40 °C nothing."""
    assert decay.humidity(np.array([15, -40] * 6), np.full(12, 43.2), np.full(12, 70)) == pytest.approx(1)


def year_by_year(mortality, rates, age):
    """The paper's equations 1 and 2, one cohort and one year at a time. Returns stock, decayed and passed to soil."""
    cohorts, decayed, to_soil = [], 0, 0
    for year in range(1, age + 1):
        for own in cohorts:
            lost = own["mass"] * (1 - math.exp(-own["rate"]))
            own["mass"], decayed = own["mass"] - lost, decayed + lost
            if own["mass"] <= 0.05 * own["start"]:
                own["mass"], to_soil = 0, to_soil + own["mass"]
        step = int(np.searchsorted(SPANS[0, :, 1], year))
        cohorts.append({"mass": mortality[step], "start": mortality[step], "rate": rates[step]})
    return np.array([sum(own["mass"] for own in cohorts), decayed, to_soil])


@pytest.mark.slow
@given(st.integers(0, 10**6), st.integers(0, 5))
def test_new_debris_matches_a_yearly_simulation_and_conserves_carbon(seed, step):
    random = np.random.default_rng(seed)
    mortality, rates = random.uniform(0.01, 2, 6), random.uniform(0.015, 0.2, 6)
    debris = cohort.new_debris(mortality[None], rates[None], SPANS, 0.05)
    first, last = map(int, SPANS[0, step])
    start, middle, end = (year_by_year(mortality, rates, age) for age in (first, (first + last) // 2, last))
    assert debris.stock[0, step] == pytest.approx(middle[0])
    assert [debris.decay[0, step], debris.to_soil[0, step]] == pytest.approx(
        (end - start)[1:] / (last - first)
    )
    assert mortality[step] - debris.decay[0, step] - debris.to_soil[0, step] == pytest.approx(
        (end[0] - start[0]) / (last - first)
    )


@given(st.floats(0.02, 0.2), st.floats(1, 14))
def test_inherited_debris_all_decays_or_passes_to_soil(rate, regrowth_years):
    debris = cohort.inherited_debris(
        np.array([30.0]), np.array([rate]), np.array([regrowth_years]), SPANS, 0.05
    )
    assert ((debris.decay + debris.to_soil) * np.diff(SPANS)[..., 0]).sum() == pytest.approx(
        30 * math.exp(-rate * regrowth_years)
    )


def test_cohort_run_with_own_inputs_by_hand():
    """One young pine stand with 8 t C/ha of stems, 2 of branches, 1 of foliage and 4 of roots, H = 1 and D = 10."""
    tidy([(2020, "Perm", "A", "pine", "young_1", 100, 2000)])
    text_file(
        "own.csv",
        "stem_t_m3,branches_t_m3,foliage_t_m3,below_t_m3,uncertainty_pct,source\n0.8,0.2,0.1,0.4,0,A test",
    )
    months = [f"Perm,{month},{15 if month % 2 else -40},43.2,70" for month in range(1, 13)]
    files = {
        "climate": text_file(
            "climate.csv", "\n".join(["region,month,temperature_c,precipitation_mm,humidity_pct", *months])
        ),
        "mortality": text_file("mortality.csv", "species,mortality_pct,diameter_cm\npine,2,10"),
        "disturbances": text_file(
            "land.csv", "year,region,burnt_ha,cutover_ha,regrowth_burnt_years\n2020,Perm,5,0,10"
        ),
    }
    results = inventory.run(scenario(**files), biomass="own.csv", dead_wood=COHORT)
    k, after_fire = 0.027 / 2 + 0.038 * 10**-0.28, 8 + 4 + 0.67 * 2
    stock = 100 * (sum(0.3 * math.exp(-k * years) for years in range(10)) + after_fire * math.exp(-k * 20))
    expected = {
        "carbon_dead_wood": stock,
        "flows_dead_wood_mortality": 30,
        "flows_dead_wood_inherited": 0.5 * after_fire * math.exp(-k * 10),
        "decay_on_burns": -0.5 * after_fire * (1 - math.exp(-k * 10)),
    }
    assert {name: value_of(results, name) for name in expected} == pytest.approx(expected)


def test_default_mortality_is_the_districts_and_exported_ratios_give_the_same_stock():
    """The Volga district loses 19.67 Mt C a year from 4.52 billion m³ (Table 1)."""
    results = inventory.run(
        tidy(random_register(2, years=[2020], regions=["Perm"])), "out", formats="csv", dead_wood=COHORT
    )
    assert value_of(results, "flows_dead_wood_mortality") == pytest.approx(
        value_of(results, "growing_stock") * 19.67 / 4520
    )
    again = inventory.run("register.csv", dead_wood="out/dead_wood_ratios.csv")
    assert value_of(again, "carbon_dead_wood") == pytest.approx(value_of(results, "carbon_dead_wood"))


def surveyed(lines, register=((2020, "A", 1000),), **survey):
    tidy([(year, "Perm", name, "pine", "mature", 10, stock) for year, name, stock in register])
    text_file("survey.csv", lines)
    settings = {
        "methods": {"dead_wood": "survey"},
        "uncertainty": EXACT_REGISTER,
        "assumptions": {"survey_sampling_pct": 0},
    }
    return inventory.run(scenario(surveys="survey.csv", survey=survey, **settings))


def test_a_survey_by_hand():
    """Tables 5, 7 and 10: managed pine in NFI class 2 is 0.2521 ± 0.006 t/m³ and 51.46% carbon; birch is 0.1931 ± 0.017."""
    lines = "year,region,enterprise,species,decay_class,volume_m3_ha\n2020,Perm,A,Сосна,2,8\n2020,Perm,A,Осина,3,2"
    row = row_of(surveyed(lines, forest="managed", carbon_by_class=True, callipered=True), "carbon_dead_wood")
    assert row["value"] == pytest.approx(0.963 * (80 * 0.2521 * 0.5146 + 20 * 0.1931 * 0.5))
    assert row["upper"] - row["value"] == pytest.approx(
        1.959964 * 0.963 * math.hypot(80 * 0.006 * 0.5146, 20 * 0.017 * 0.5)
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("species", "columns", "values", "settings", "density"),
    [
        ("pine", "decay_class", "2", {"system": "soderstrom", "forest": "preserved"}, 0.2932),
        ("birch", "decay_class", "7", {"system": "soderstrom"}, 0.1505),
        ("spruce", "decay_class,forest", "3,preserved", {"system": "renvall"}, 0.1660),
        ("spruce", "age", "101", {}, 0.2369),
        ("pine", "latitude", "66.5", {}, 0.2466),
        ("pine", "component", "snags", {}, 0.2389),
    ],
)
def test_survey_densities_and_their_fallbacks(species, columns, values, settings, density):
    results = surveyed(
        f"year,region,species,volume_m3,{columns}\n2020,Perm,{species},100,{values}", **settings
    )
    assert value_of(results, "biomass_dead_wood") == pytest.approx(100 * density)


def test_the_switch_to_a_survey_is_no_stock_change():
    register = [(year, name, 1000) for year in (2019, 2020, 2021) for name in "AB"]
    results = surveyed(
        "year,region,enterprise,species,decay_class,volume_m3\n2020,Perm,A,pine,0,900", register
    )
    assert results.query("quantity == 'stock_change_dead_wood'")["value"].abs().max() < 1e-9
    assert value_of(results, "carbon_dead_wood", 2020, "enterprise", enterprise="A") == pytest.approx(
        900 * 0.3343 * 0.5
    )
    modelled = inventory.run("register.csv")
    assert (
        len(
            {
                value_of(own, "carbon_dead_wood", 2020, "enterprise", enterprise="B")
                for own in (results, modelled)
            }
        )
        == 1
    )


def test_two_surveys_give_their_own_change():
    results = surveyed(
        "year,region,species,decay_class,volume_m3\n2019,Perm,pine,0,100\n2021,Perm,pine,0,120",
        [(year, "A", 1000) for year in (2019, 2020, 2021)],
    )
    assert value_of(results, "stock_change_dead_wood", 2019) == pytest.approx(10 * 0.3343 * 0.5)


def test_an_unknown_decay_class_is_refused():
    assert "survey.csv, row 2" in refused(
        surveyed, "year,region,species,decay_class,volume_m3\n2020,Perm,pine,6,100"
    )


@pytest.mark.slow
def test_own_densities_match_a_class_written_with_a_point_and_their_gaps_are_reported():
    """By hand: 100 m³ × 0.11 t/m³."""
    tidy([(2020, "Perm", "A", "pine", "mature", 10, 1000)])
    densities = "species,decay_class,density_t_m3,se,source\npine,2.0,0.11,0.01,Own"
    survey = "year,region,species,decay_class,volume_m3\n2020,Perm,pine,2,100"
    text_file("own.csv", densities)
    text_file("survey.csv", survey)
    file = scenario(surveys="survey.csv", survey={"densities": "own.csv"}, methods={"dead_wood": "survey"})
    assert value_of(inventory.run(file), "biomass_dead_wood") == pytest.approx(11)
    text_file("survey.csv", f"{survey}\n2020,Perm,pine,3,100")
    inventory.run(file, "out", formats="html")
    assert "own densities have no row" in Path("out/report.html").read_text(encoding="utf-8")
    text_file("own.csv", f"{densities}\npine,2,0.2,0.01,Own")
    assert "repeats the species and decay class" in refused(inventory.run, file)
