"""Stock change through gaps and reorganisations. With the flat factors, a m³ is 0.3 t C."""

import numpy as np
import pandas as pd
import pytest
from builders import (
    COLUMNS,
    cells,
    flat_factors,
    random_register,
    refused,
    row_of,
    scenario,
    text_file,
    tidy,
    value_of,
)
from hypothesis import given, settings
from hypothesis import strategies as st

import inventory


def run(rows, extra=(), out=None, methods=None, **settings):
    tidy([(year, "Perm", name, "pine", "mature", *rest) for year, name, *rest in rows], extra=extra)
    return inventory.run(
        scenario(methods=flat_factors() | (methods or {}), **settings), out, formats="csv,xlsx"
    )


def change(results, year, **place):
    return value_of(results, "stock_change_living", year, **place)


def test_gaps_are_filled_and_marked_and_the_last_year_has_no_change():
    results = run([(2010, "A", 10, 1000), (2014, "A", 10, 1400)])
    assert [change(results, year) for year in range(2010, 2014)] == pytest.approx([30] * 4)
    assert row_of(results, "growing_stock", 2011)[["value", "status"]].tolist() == [1100, "interpolated"]
    assert results.query("year == 2014 and quantity in ('stock_change_living', 'net_co2')").empty
    assert value_of(results, "net_co2", 2010) == pytest.approx(-110)


def test_ends_are_extended_only_on_request():
    """The least-squares slope through 1,000, 1,100 and 1,300 m³ is 150 m³ a year, and a m³ is 0.3 t C."""
    results = run(
        [(2010, "A", 10, 1000), (2011, "A", 10, 1100), (2012, "A", 10, 1300)],
        series={"first_year": 2008, "last_year": 2013},
    )
    assert [value_of(results, "growing_stock", year) for year in (2008, 2013)] == pytest.approx([700, 1450])
    assert row_of(results, "stock_change_living", 2012)[["value", "status"]].tolist() == [
        pytest.approx(45),
        "extrapolated",
    ]


def test_a_trend_that_empties_an_enterprise_stops_at_zero(caplog):
    results = run([(2010, "A", 10, 1000), (2011, "A", 10, 400)], series={"last_year": 2015})
    assert [change(results, year) for year in (2010, 2011, 2012)] == pytest.approx([-180, -120, 0])
    assert value_of(results, "growing_stock", 2015) == 0 and "stops at zero" in caplog.text


@pytest.mark.parametrize(("is_constant", "expected"), [(False, [96, 60, 36]), (True, [36, 0, 36])])
def test_area_and_per_hectare_effects(is_constant, expected):
    """(12 − 10) ha × 30 t/ha = 60, which the constant-area form takes as a boundary; 12 ha × (33 − 30) t/ha = 36."""
    results = run([(2010, "A", 10, 1000), (2011, "A", 12, 1320)], methods={"constant_area": is_constant})
    parts = ("", "_area_effect", "_per_hectare_effect")
    assert [value_of(results, f"stock_change_living{part}", 2010) for part in parts] == pytest.approx(
        expected
    )
    assert value_of(results, "net_co2", 2010) == pytest.approx(-expected[0] * 44 / 12)


def test_an_enterprise_that_returns_is_interpolated():
    results = run(
        [
            (2010, "A", 10, 1000),
            (2011, "A", 10, 1000),
            (2012, "A", 10, 1000),
            (2010, "B", 20, 2000),
            (2012, "B", 20, 2200),
        ]
    )
    assert [change(results, year) for year in (2010, 2011)] == pytest.approx([30, 30])


def test_an_enterprise_with_no_other_end_is_left_out_and_reported(caplog):
    results = run(
        [(2010, "A", 10, 1000), (2011, "A", 10, 1100), (2010, "Gone", 500, 90000), (2011, "New", 70, 9000)]
    )
    assert row_of(results, "stock_change_living", 2010)[["value", "coverage"]].tolist() == [
        pytest.approx(30),
        "partial",
    ]
    assert "No register in 2010–2011: Perm Krai / Gone, Perm Krai / New" in caplog.text


@pytest.mark.slow
@pytest.mark.parametrize(
    "later",
    [
        [(2011, "A2", 100, 10100), (2011, "B", 2, 300)],
        [(2011, "A", 102, 10400)],
        [(2011, "A", 30, 3000), (2011, "C", 70, 7100), (2011, "B", 2, 300)],
        [(2011, "A", 50, 5000), (2011, "B", 52, 5400)],
        [(2011, "A", 102, 10400), (2012, "A", 100, 10100), (2012, "B", 2, 300)],
    ],
    ids=["renamed", "a small one absorbed", "split", "land transferred", "merged for one year"],
)
def test_a_reorganisation_is_no_emission_or_removal(later):
    results = run([(2010, "A", 100, 10000), (2010, "B", 2, 300), *later])
    assert change(results, 2010) == pytest.approx(30)
    assert results.query("quantity == 'stock_change_living'")["value"].between(-1e-9, 30 + 1e-9).all()


def test_a_succession_table_pools_what_areas_cannot_show():
    rows = [(2010, "A", 100, 10000), (2010, "B", 50, 5000), (2011, "C", 120, 15500)]
    table = text_file("succession.csv", "year,region,predecessor,successor\n2011,Perm,A,C\n2011,Perm,B,C")
    assert change(run(rows, succession=table), 2010) == pytest.approx(150)
    text_file("succession.csv", "year,region,predecessor,successor\n2011,Perm,AA,C")
    assert "Did you mean 'A'" in refused(run, rows, succession=table)


@pytest.mark.slow
@settings(max_examples=20)
@given(st.integers(0, 10**6), st.booleans(), st.sampled_from(["shvidenko2023", "zamolodchikov2009_cohort"]))
def test_reorganising_enterprises_changes_no_regional_figure(seed, is_stated, dead_wood):
    """From 2013 on, each enterprise is split among up to two successors, which may be old or new."""
    random, register = (
        np.random.default_rng(seed),
        random_register(
            seed,
            years=(2010, 2013, 2014),
            regions=["Irkutsk"],
            enterprises=4,
            species=["pine", "birch", "maple"],
        ),
    )
    moves = [
        (f"E{old}", new, share)
        for old in range(4)
        for new, share in zip(random.choice(["E0", "E1", "N1", "N2", "N3"], 2), (0.6, 0.4), strict=True)
    ]
    later = register[register["year"] > 2010]
    parts = [
        later[later["enterprise"] == old]
        .assign(enterprise=new)
        .eval(f"area_ha = area_ha * {share}\nstock_m3 = stock_m3 * {share}")
        for old, new, share in moves
    ]
    text_file(
        "land.csv",
        "year,region,cutover_ha,burnt_ha,crown_fire_ha\n2010,Irkutsk,900,400,30\n2014,Irkutsk,700,500,40",
    )
    text_file(
        "succession.csv",
        "\n".join(
            ["year,region,predecessor,successor", *(f"2013,Irkutsk,{old},{new}" for old, new, _ in moves)]
        ),
    )
    options = {"disturbances": "land.csv", "methods": {"dead_wood": dead_wood}}
    before = inventory.run(scenario(tidy(register), **options))
    tidy(pd.concat([register[register["year"] == 2010], *parts])[COLUMNS])
    after = inventory.run(scenario(**options, succession=["succession.csv"] * is_stated))
    regional = [
        own[own["level"] == "region"].set_index(["year", "quantity"])["value"] for own in (before, after)
    ]
    pd.testing.assert_series_equal(*regional, rtol=1e-9, atol=1e-6)


def test_a_merger_moves_no_stand_between_ipcc_classes():
    """Apart, 15 and 150 m³/ha take 1.2 and 0.5 t/m³; together they take 0.57 in both years."""
    tidy(
        [
            (2010, "Perm", "A", "pine", "mature", 10, 150),
            (2010, "Perm", "B", "pine", "mature", 10, 1500),
            (2011, "Perm", "C", "pine", "mature", 20, 1650),
        ]
    )
    assert change(inventory.run("register.csv", biomass="ipcc2006"), 2010) == pytest.approx(0, abs=1e-9)


@pytest.mark.slow
def test_unmanaged_forest_counts_for_stocks_and_not_for_gases():
    results = run(
        [
            (2010, "A", 10, 1000, "yes"),
            (2011, "A", 10, 1100, "да"),
            (2010, "B", 30, 1000, "no"),
            (2011, "B", 30, 1500, 0),
        ],
        ["managed"],
        "out",
    )
    assert (change(results, 2010), value_of(results, "net_co2", 2010)) == pytest.approx((180, -110))
    assert [cells("out/crt/2010.xlsx", "Table4.1")[cell].value for cell in ("M10", "M11")] == pytest.approx(
        [0.01, 0.03]
    )
    halved = run([(2010, "A", 10, 1000), (2011, "A", 10, 1100)], managed_share={"Пермский край": 0.5})
    assert value_of(halved, "net_co2", 2010) == pytest.approx(-55)


def test_land_that_becomes_managed_is_no_removal():
    assert value_of(
        run([(2010, "A", 10, 1000, "no"), (2011, "A", 10, 1100, "yes")], ["managed"]), "net_co2", 2010
    ) == pytest.approx(-110)


@pytest.mark.slow
def test_categories_reach_their_rows():
    run(
        [
            (2010, "A", 10, 1000, ""),
            (2011, "A", 10, 900, "4.A.1"),
            (2010, "A", 5, 100, "4.A.2.b"),
            (2011, "A", 5, 300, "4.A.2.b"),
        ],
        ["category"],
        "out",
    )
    sheet = cells("out/crt/2010.xlsx", "Table4.A")
    assert [sheet[cell].value for cell in ("N10", "O10", "N11", "O11", "P14", "P15")] == [
        pytest.approx(0.06),
        pytest.approx(-0.03),
        "IE",
        pytest.approx(-0.03),
        "NO",
        pytest.approx(0.06),
    ]


def test_corrections():
    tidy([(2010, "Perm", "A", "pine", "mature", 10, 1000)])
    corrections = {"stock": 1.14, "dead_wood": [{"region": "Perm", "year": 2010, "multiplier": 2}]}
    results = inventory.run(scenario(corrections=corrections), dead_wood="zamolodchikov2009")
    assert (value_of(results, "growing_stock"), value_of(results, "carbon_dead_wood")) == pytest.approx(
        (1140, 1140 * 0.118 * 2)
    )
