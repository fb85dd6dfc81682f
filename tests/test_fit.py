import runpy
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from builders import EXACT_REGISTER, ROOT, refused, row_of, scenario, text_file, tidy, value_of

import inventory

HEIGHTS = {"I": 28.8, "II": 25.1, "III": 21.4, "IV": 17.7, "V": 14.0}
TRUE = {
    "biomass": [0.8, -0.3, -0.25, 0.2, 0.003, -0.4],
    "dead_wood": [1.0, -0.5, -0.8, 0.008],
    "usoltsev": [0.5, -0.4, 0.05, -0.1],
}
FRACTIONS = ["stem", "branches", "foliage", "roots"]


def simulated(form, seed, count=150, noise=0.2, fractions=("stem",)):
    random = np.random.default_rng(seed)
    plots = pd.DataFrame(
        {
            "species": "pine",
            "age": random.uniform(10, 200, count),
            "site_class": random.choice(list(HEIGHTS), count),
            "stocking": random.uniform(0.3, 1.2, count),
            "stock_m3_ha": random.uniform(20, 500, count),
        }
    )
    age, height = np.log(plots["age"]), np.log(plots["site_class"].map(HEIGHTS))
    terms = {
        "biomass": [age, height, np.log(plots["stocking"]), plots["age"], plots["stocking"]],
        "dead_wood": [age, height, plots["age"]],
        "usoltsev": [age, age**2, np.log(plots["stock_m3_ha"])],
    }[form]
    for name in fractions:
        linear = (
            TRUE[form][0]
            + sum(a * term for a, term in zip(TRUE[form][1:], terms, strict=True))
            + random.normal(0, noise, count)
        )
        plots[f"{name}_t_ha"] = plots["stock_m3_ha"] * (
            np.exp(linear) if form == "usoltsev" else 1 / (1 + np.exp(-linear))
        )
    return plots


@pytest.mark.slow
@pytest.mark.parametrize("form", TRUE)
def test_intervals_cover_known_coefficients_at_about_95_percent(form):
    covered = []
    for seed in range(25):
        table = inventory.fit(
            tidy(
                simulated(
                    form,
                    seed,
                    fractions=["snags", "logs", "stumps", "dead_branches"]
                    if form == "dead_wood"
                    else FRACTIONS,
                ),
                "plots.csv",
            ),
            form=form,
            seed=seed,
        )
        true = [TRUE[form][0] + 0.2**2 / 2 * (form == "usoltsev"), *TRUE[form][1:]]
        covered += [
            table[f"a{at}_lower"].le(value) & table[f"a{at}_upper"].ge(value) for at, value in enumerate(true)
        ]
    assert 0.90 < np.mean(covered) < 0.98


def test_little_noise_recovers_the_coefficients():
    (row,) = inventory.fit(tidy(simulated("biomass", 1, noise=1e-6), "plots.csv")).itertuples()
    assert [getattr(row, f"a{at}") for at in range(6)] == pytest.approx(TRUE["biomass"], abs=1e-4)
    assert (row.n, row.r2, row.rmse, row.mpe_pct) == pytest.approx((150, 1, 0, 0), abs=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize("method", ["propagation", "monte_carlo"])
def test_a_run_uses_the_set_and_the_covariance_of_its_draws(method):
    inventory.fit(tidy(simulated("biomass", 2, fractions=FRACTIONS), "plots.csv"), "set", formats="csv")
    tidy(
        [
            (2020, "Perm", "A", "pine", group, 10, 1000, age, "III", 0.7)
            for group, age in (("young_2", 30), ("mature", 150))
        ],
        extra=["age", "site_class", "stocking"],
    )
    row = row_of(
        inventory.run(
            scenario(methods={"biomass": "set/factors.csv"}, uncertainty=EXACT_REGISTER | {"method": method})
        ),
        "biomass_above",
    )
    draws = pd.read_parquet("set/factors.draws.parquet").query("fraction != 'roots'").iloc[:, :6].to_numpy()
    direct = (
        sum(
            1000 / (1 + np.exp(-draws @ [1, np.log(age), np.log(21.4), np.log(0.7), age, 0.7]))
            for age in (30, 150)
        )
        .reshape(3, -1)
        .sum(axis=0)
    )
    assert row["value"] == pytest.approx(direct.mean(), rel=1e-3)
    assert row["upper"] - row["lower"] == pytest.approx(np.ptp(np.percentile(direct, [2.5, 97.5])), rel=0.06)


@pytest.mark.slow
def test_groups_small_groups_and_rows_left_out():
    plots = pd.concat(
        [
            simulated("biomass", 1, fractions=FRACTIONS).assign(Origin="Natural"),
            simulated("biomass", 2, 60, fractions=FRACTIONS).assign(
                Origin="Planted", stem_t_ha=lambda own: own["stem_t_ha"] / 2
            ),
            simulated("biomass", 3, 9).assign(species="fir"),
        ],
        ignore_index=True,
    ).astype({"age": object})
    plots.loc[0, "age"], plots.loc[1, "species"] = "100-200", "baobab"
    table = inventory.fit(tidy(plots, "plots.csv"), "set", group_by="Origin", formats="html")
    assert table.query("fraction == 'stem'").set_index("group")["n"].to_dict() == {
        "": 208,
        "Natural": 148,
        "Planted": 60,
    }
    page = Path("set/fit.html").read_text(encoding="utf-8")
    assert all(
        words in page
        for words in ("Age is missing", "The species is not known", "Fewer than 20 usable plots")
    )
    assert "too few" in refused(inventory.fit, "plots.csv", species=["fir"])
    tidy([(2020, "Perm", "A", "pine", "mature", 10, 1000)])
    natural, planted = (
        value_of(
            inventory.run(scenario(methods={"biomass": "set/factors.csv", "fitted_group": group})),
            "biomass_above",
        )
        for group in ("Natural", "Planted")
    )
    assert planted == pytest.approx(natural * 2.5 / 3, rel=0.07)


def test_a_dead_wood_set_borrows_what_was_not_measured():
    inventory.fit(
        tidy(simulated("dead_wood", 1, noise=1e-6, fractions=["logs"]), "plots.csv"),
        "set",
        form="dead_wood",
        formats="csv",
    )
    own, published = (
        inventory.get_factors("pine", age=60, region="Perm", dead_wood=name).iloc[0]
        for name in ("set/factors.csv", None)
    )
    assert own["logs_t_m3"] == pytest.approx(
        1 / (1 + np.exp(-(1 - 0.5 * np.log(60) - 0.8 * np.log(21.4) + 0.48))), rel=1e-4
    )
    assert own["snags_t_m3"] == published["snags_t_m3"] and "no fit for Snags" in own["fallbacks"]


def test_densities_from_discs_by_hand():
    """Class 1 is 90 g in 300 cm³, with residuals of ±4 g, so its SE is √(32 ÷ 2) ÷ 150."""
    text_file(
        "discs.csv",
        "species,decay_class,dry_mass_g,volume_cm3\npine,1,34,100\npine,1,56,200\npine,2,10,100\npine,2,12,100\npine,3,1,9",
    )
    table = inventory.fit("discs.csv", "set", form="density", min_rows=2, formats="html")
    assert table[["density_t_m3", "se"]].to_numpy().ravel() == pytest.approx([0.3, 4 / 150, 0.11, 0.01])
    assert ">significant<" in Path("set/fit.html").read_text(encoding="utf-8")
    tidy([(2020, "Perm", "A", "pine", "mature", 10, 1000)])
    text_file("survey.csv", "year,region,species,decay_class,volume_m3\n2020,Perm,pine,2,100")
    assert value_of(
        inventory.run(
            scenario(surveys="survey.csv", survey={"densities": "set/densities.csv"}), dead_wood="survey"
        ),
        "biomass_dead_wood",
    ) == pytest.approx(11)


@pytest.mark.slow
def test_the_shipped_set_is_what_its_command_gives(real):
    runpy.run_path(str(ROOT / "tools/fit_usoltsev.py"))["fit"](real / "biomass_plots.xlsx", Path("set"))
    pd.testing.assert_frame_equal(
        pd.read_csv("set/factors.csv"), pd.read_csv(ROOT / "reference_tables/usoltsev.csv"), rtol=1e-6
    )
