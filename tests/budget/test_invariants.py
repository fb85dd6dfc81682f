"""What must hold of any register, under every factor method and any mixture of events."""

import os

import numpy as np
import pandas as pd
import pytest
from budget_runs import crt_cell
from builders import cells, scenario, text_file, tidy, value_of
from events import BIOMASS, DEAD_WOOD, STRATUM, YEARS, Events, forest, methods

import inventory
from inventory.analysis.accounts import ledger_rows
from inventory.budget.quantities import POOLS, Kind
from inventory.folder.jobs import load_job
from inventory.pipeline import calculate
from inventory.reference.vocabulary import LAND_CLASSES
from inventory.sources.catalogue import QUANTITIES

ROUNDS = int(os.environ.get("INVENTORY_PROPERTY_ROUNDS", 1))
# Each biomass method meets three dead wood methods in a round.
RUNS = [(seed, BIOMASS[seed % 8], DEAD_WOOD[seed // 2 % 6]) for seed in range(24 * ROUNDS)]
EXTENDED = {"first_year": 2005, "last_year": 2020}


def calculated(events, biomass, dead_wood, **settings):
    settings = methods(biomass, dead_wood) | events.settings() | settings
    settings["methods"]["constant_area"] = settings.pop("constant_area", False)
    return calculate(load_job(scenario(**settings), {})).calculation


def eventful(seed, dead_wood):
    """Stands also grow, are felled and regrow, boundaries move, and disturbances are known for some years."""
    events, random = (
        Events(forest(seed), seed, "cohort" in dead_wood).mixture(with_categories=True),
        np.random.default_rng(seed),
    )
    table = events.table
    change = random.uniform(0.9, 1.1, len(table))
    table["area_ha"], table["stock_m3"] = (
        table["area_ha"] * change,
        table["stock_m3"] * change * random.uniform(0.9, 1.15, len(table)),
    )
    lines = ["year,region,land_area_ha,clearcut_ha,fire_killed_ha,crown_fire_ha,surface_fire_ha,harvest_m3"]
    for (year, region), area in table.groupby(["year", "region"])["area_ha"].sum().items():
        figures = [area * random.uniform(2, 2.02), *random.uniform(10, 200, 5)]
        lines.append(
            ",".join([str(year), region, *(f"{own:.1f}" * int(random.random() < 0.8) for own in figures)])
        )
    settings = {
        "disturbances": text_file("land.csv", "\n".join(lines)),
        "converted_land": {"4.A.2.a": {"soil_t_c_ha": 12}},
    }
    settings |= {"managed_share": {"Irkutsk": 0.7, "Perm/E0": 0.9}} if seed % 3 == 0 else {}
    return events, settings | ({"series": EXTENDED} if seed % 2 else {})


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "biomass", "dead_wood"), RUNS)
def test_a_forest_in_which_nothing_grows_or_dies_has_no_flux(seed, biomass, dead_wood):
    events = Events(forest(seed), seed, "cohort" in dead_wood).mixture(with_categories=seed % 3 > 0)
    settings = {"series": EXTENDED} if seed % 2 else {"managed_share": {"Perm": 0.6, "Perm/E0": 0.9}}
    calculation = calculated(events, biomass, dead_wood, constant_area=seed % 5 == 0, **settings)
    assert calculation.has_net.any()
    for pool in POOLS:
        for view in ("all", "managed", *LAND_CLASSES):
            change = calculation.figure(f"stock_change_{pool}", view)
            built_up = calculation.figure(f"build_up_{pool}", view).values if pool != "living" else 0
            assert np.abs((change.values - built_up) * change.estimated).max() < 1e-4, (pool, view)


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "biomass", "dead_wood"), RUNS)
def test_with_the_same_areas_the_change_has_the_stocks_sign_and_time_reverses_it(seed, biomass, dead_wood):
    growth = 1 + np.random.default_rng(seed).choice([-0.2, -0.001, 0.001, 0.2])
    events = Events(forest(seed, (1, growth, growth**2)), seed, "cohort" in dead_wood)
    for event in (events.describe_anew, events.regroup, events.report_partly)[seed % 3 :]:
        event()
    changes = []
    for years in (YEARS, [YEARS[0] + YEARS[-1] - year for year in YEARS]):
        turned = Events(
            events.table.assign(year=events.table["year"].map(dict(zip(YEARS, years, strict=True)))), seed
        )
        calculation = calculated(turned, biomass, dead_wood)
        changes.append([calculation.figure(f"stock_change_{pool}") for pool in POOLS[:2]])
    (living, dead), (living_back, dead_back) = changes
    assert set(np.sign(living.values[living.estimated])) == {np.sign(growth - 1)}
    assert living_back.values.sum() == pytest.approx(-living.values.sum())
    # These two are scaled to one year of the series, which reversing it changes.
    if dead_wood not in ("survey", "zamolodchikov2009_cohort"):
        assert dead_back.values.sum() == pytest.approx(-dead.values.sum(), abs=1e-6)
    assert dead.values.sum() * (growth - 1) >= 0


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "biomass", "dead_wood"), RUNS)
def test_the_ledger_closes_nothing_is_negative_and_classes_add_up(seed, biomass, dead_wood):
    events, settings = eventful(seed, dead_wood)
    calculation = calculated(events, biomass, dead_wood, constant_area=seed % 5 == 0, **settings)
    ledger = ledger_rows(calculation.land)
    closing = ledger.eval("opening + land_in - land_out + boundary + rest")
    assert closing.tolist() == pytest.approx(ledger["closing"].tolist(), abs=1e-3)
    assert (ledger[["opening", "land_in", "land_out", "closing"]] >= 0).all(axis=None)
    for name in [*calculation.quantities, "closing_area"]:
        quantity, whole = QUANTITIES[name], calculation.figure(name, "all")
        if not quantity.part.endswith("effect"):
            parts = [calculation.figure(name, view).values for view in LAND_CLASSES]
            assert (np.sum(parts, axis=0) * whole.estimated).tolist() == pytest.approx(
                whole.values.tolist(), abs=1e-3
            ), name
            assert quantity.kind != Kind.STOCK or np.min(parts) >= 0, name


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6 * ROUNDS))
def test_parts_add_up_to_totals_in_every_output(seed):
    """Writing a CRT checks its totals against their parts and against results.csv."""
    biomass, dead_wood, budget = (
        BIOMASS[seed % 8],
        DEAD_WOOD[seed % 6],
        ("stock_change", "flows", "gain_loss")[seed % 3],
    )
    events, settings = eventful(seed, dead_wood)
    settings |= (
        methods(biomass, dead_wood) | events.settings() | {"series": {"last_year": 2014} if seed % 2 else {}}
    )
    results = inventory.run(scenario(**settings), "out", formats="xlsx", budget=budget)
    sums = results.pivot_table("value", ["year", "quantity"], "level", "sum")
    for level in ("district", "region", "enterprise"):
        assert sums[level].tolist() == pytest.approx(sums["total"].tolist(), abs=1e-4)
    assert (results["lower"] <= results["value"]).all() and (results["value"] <= results["upper"]).all()
    for row in results.query("level == 'total' and quantity == 'net_co2e'").itertuples():
        cell = crt_cell(row.year, "Table4", "4.A. Forest", "I")
        assert (cell.value, bool(cell.comment)) == (
            pytest.approx(row.value / 1000),
            row.coverage == "partial",
        )
    extent = cells("out/fra.xlsx", "1a")
    national = pd.DataFrame(extent.parent["National data"].values)
    unstocked_kha = national[3][(national[0] == 2010) & (national[1] == "Temporarily unstocked")].sum()
    area_kha = value_of(results, "area", 2010) / 1000 + unstocked_kha
    assert extent["E5"].value + extent["E6"].value == pytest.approx(area_kha)
    bridge = (
        pd.read_excel("out/inventory.xlsx", "Stocks to flux", header=3, engine="calamine").dropna().to_numpy()
    )
    assert (bridge[:, 4:9] @ [1, -1, -1, -1, 1]).tolist() == pytest.approx(bridge[:, 9].tolist(), abs=1e-3)
    for year, flux in bridge[
        (bridge[:, 0] == "Total") & (bridge[:, 2] == bridge[-1, 2]) & (bridge[:, 3] == bridge[0, 3])
    ][:, [1, 9]]:
        assert flux == pytest.approx(value_of(results, "stock_change_living", year))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6 * ROUNDS))
def test_with_one_factor_for_all_no_part_of_the_difference_is_an_assumption(seed):
    events, settings = eventful(seed, "ipcc2019")
    text_file("flat.csv", "above_t_m3,below_t_m3,uncertainty_pct,source\n0.5,0.1,10,A test")
    calculation = calculated(events, "flat.csv", "ipcc2019", **settings)
    for view in map(calculation.land.classes.view, ("all", "managed")):
        # But for the year in which an extended area runs out, when what it still holds is written off.
        shares = np.array([calculation.yearly.share_of_trend("area", (land,)) for land in view.classes])
        runs_out = ((shares > 0) & (shares < 1 - 1e-9)).any(axis=0)
        assumptions = calculation.stock_change.bridge("living", view)["assumptions"] * ~runs_out
        assert np.abs(np.bincount(calculation.series.year, assumptions)).max() < 1e-3


@pytest.mark.slow
@pytest.mark.parametrize("biomass", [name for name in BIOMASS if not name.startswith("ipcc")])
def test_where_nothing_untidy_happens_the_change_is_the_difference_of_stocks(biomass):
    """But for the IPCC's classes, which a test of their own covers."""
    table = (
        forest(1, (1, 1.05, 1.08))
        .query("species != 'dwarf_pine'")
        .groupby(["year", *STRATUM], as_index=False)
        .sum()
    )
    for dead_wood in DEAD_WOOD[:: 2 if biomass == BIOMASS[0] else 6]:
        results = inventory.run(scenario(tidy(table), **methods(biomass, dead_wood)))
        for pool, parts in (("living", ("above", "below")), ("dead_wood", ("dead_wood",))):
            stocks = [
                sum(value_of(results, f"carbon_{part}", year) for part in parts) for year in (2012, 2013)
            ]
            assert value_of(results, f"stock_change_{pool}", 2012) == pytest.approx(stocks[1] - stocks[0])
