"""Forest land with its unstocked part, and a land transition matrix that closes."""

import os
from itertools import pairwise

import numpy as np
import pandas as pd
import pytest
from budget.events import Events, forest
from builders import cells, flat_factors, scenario, text_file, tidy, value_of
from simulated_forest import write_case

import inventory
from inventory.folder.jobs import load_job
from inventory.pipeline import calculate
from inventory.reference.vocabulary import OTHER_LAND_USES
from inventory.submission.crt.checks import faults
from inventory.submission.crt.sheets import Crt
from inventory.submission.crt.transitions import transitions_sheet
from inventory.submission.crt.values import UNSTOCKED_ROW, CrtValues
from inventory.submission.entries import supplied
from inventory.submission.land_tables import LandTables

ROUNDS = int(os.environ.get("INVENTORY_PROPERTY_ROUNDS", 1))
BURNS = "year,region,enterprise,burnt_ha,cutover_ha\n2020,Perm,A,500,2000\n2021,Perm,A,1500,2000"


def pines(areas_ha, transfers=None, disturbances=None, **settings):
    """A scenario. `areas_ha` is by enterprise and year."""
    rows = [
        (year, "Perm", enterprise, "pine", "mature", area_ha, area_ha * 100)
        for enterprise, by_year in areas_ha.items()
        for year, area_ha in by_year.items()
    ]
    if transfers:
        settings["transfers"] = text_file("moves.csv", f"year,region,enterprise,from,to,area_ha\n{transfers}")
    if disturbances:
        settings["disturbances"] = text_file("losses.csv", disturbances)
    return scenario(tidy(rows), methods=flat_factors(), **settings)


def outcome_of(file):
    return calculate(load_job(file, {}))


def closing_matrices(outcome):
    """Table4.1 by year, once it is seen to close, to chain and to agree with Table4.A."""
    calculation, values = outcome.calculation, CrtValues(outcome.results)
    years = calculation.series.years
    matrices = {year: transitions_sheet(values.sums, year, calculation.scenario) for year in years}

    def kha(year, *names):
        return pytest.approx(sum(matrices[year][name].number or 0 for name in names), abs=1e-9)

    for row, column in ((10, "C"), (11, "D")):
        for year, matrix in matrices.items():
            if (final_kha := matrix[f"{column}20"].number) is not None:
                assert matrix[f"M{row}"].number == kha(year, *(f"{to}{row}" for to in "CDEFGHIJKL"))
                assert final_kha == kha(year, *(f"{column}{origin}" for origin in range(10, 20)))
                assert min(matrix[f"{to}{row}"].number or 0 for to in "CDEFGHIJKL") > -1e-9
        for year, next_year in pairwise(years):
            assert (matrices[year][f"{column}20"].number or 0) == kha(next_year, f"M{row}")
    for year, matrix in matrices.items():
        area_kha = values.category(year, "4.A")["D"].number or 0
        assert area_kha == kha(year, "M10" if matrix["C20"].number is None else "C20")
    return matrices


def warnings_of(outcome):
    return " ".join(outcome.text(note.text) for note in outcome.notes if note.is_warning)


@pytest.mark.slow
def test_a_burn_is_still_forest_land():
    file = pines({"A": {2020: 100_000, 2021: 99_000}}, disturbances=BURNS)
    results = inventory.run(file, "out", formats="xlsx")
    assert value_of(results, "area", 2021) == 99_000
    assert cells("out/crt/2020.xlsx", "Table4.1")["C21"].value == 0
    table = cells("out/crt/2020.xlsx", "Table4.A")
    assert [table[name].value for name in ("D10", "D12", "D13")] == pytest.approx([102.5, 99, 3.5])
    assert [table[name].value for name in ("B13", "P13", "I13", "Q13")] == [UNSTOCKED_ROW, "IE", "IE", "NA"]
    for row in (10, 11, 12):
        assert table[f"I{row}"].value == pytest.approx(table[f"P{row}"].value / table[f"D{row}"].value)

    assert cells("out/fra.xlsx", "1a")["G5"].value == pytest.approx(102.5)
    assert cells("out/fra.xlsx", "2a")["G5"].value == pytest.approx(10_000 / 102.5)
    assert any("102.50" in row for row in cells("out/fra.xlsx", "1a").parent.worksheets[-1].values)
    for cell, area_kha in (("Table4.A:D13", 3.5), ("Table4.1:C20", 102.5)):
        explained = inventory.explain("out", cell=cell, year=2020)
        assert explained["value"] == pytest.approx(area_kha)
        assert "unstocked" in " ".join(explained["equations"])


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_land_tables_show_forest_land_and_name_the_new_use(language):
    file = pines({"A": {2020: 10_000, 2021: 9000}}, "2020,Perm,A,4.A.1,cropland,500", language=language)
    outcome = outcome_of(file)
    assert LandTables(outcome).forest_land().rows == [["2020", 10_000, 0, 10_000], ["2021", 9000, 500, 9500]]
    assert [row[4] for row in LandTables(outcome).moves().rows] == [outcome.text("tables.use_cropland")]
    assert "no emission or removal" not in " ".join(outcome.text(note.text) for note in outcome.notes)
    assert closing_matrices(outcome)[2020]["E10"].number == pytest.approx(0.5)


@pytest.mark.parametrize("year", [2013, 2015, 2019, 2020])
def test_a_clearing_stands_in_its_year_and_makes_no_unstocked_land(year):
    areas_ha = {"A": {2015: 10_000, 2020: 9500 if 2015 <= year < 2020 else 10_000}}
    outcome = outcome_of(pines(areas_ha, f"{year},Perm,A,4.A.1,wetlands,500", series={"first_year": 2012}))
    matrices = closing_matrices(outcome)
    assert {at: matrix["H10"].number for at, matrix in matrices.items() if matrix["H10"].number} == {
        year: 0.5
    }
    assert matrices[2015]["M10"].number == pytest.approx(10)
    assert not outcome.calculation.forest_land.unstocked_ha.any()


def test_an_enterprise_that_leaves_whole_may_be_partly_cleared():
    areas_ha = {"A": {2020: 10_000, 2021: 10_000}, "B": {2020: 1000}}
    outcome = outcome_of(pines(areas_ha, "2020,Perm,B,4.A.1,outside,700\n2020,Perm,B,4.A.1,settlements,300"))
    matrix = closing_matrices(outcome)[2020]
    assert [matrix[name].number for name in ("J10", "K10", "C20")] == pytest.approx([0.3, 0.7, 10])
    moves = [row[4:6] for row in LandTables(outcome).moves().rows]
    assert moves == [["Outside", pytest.approx(700)], ["Settlements", 300]]
    assert any(
        "700 ha" in outcome.text(note.text) and "stay forest" in outcome.text(note.text)
        for note in outcome.notes
    )


def test_regrowth_raises_the_unstocked_part_throughout():
    outcome = outcome_of(pines({"A": {2020: 10_000, 2021: 9800, 2022: 10_300}}))
    assert [row[2] for row in LandTables(outcome).forest_land().rows] == pytest.approx([300, 500, 0])


def test_lacking_land_is_not_unstocked():
    outcome = outcome_of(pines({"A": dict.fromkeys((2020, 2021, 2022), 10_000), "B": {2021: 5000}}))
    assert [matrix["M10"].number for matrix in closing_matrices(outcome).values()] == pytest.approx([15] * 3)
    assert not outcome.calculation.forest_land.unstocked_ha.any()


@pytest.mark.parametrize(("area_ha", "is_warned"), [(99_000, False), (98_100, False), (97_900, True)])
def test_an_unstocked_part_that_strays_from_the_stated_one_is_warned_of(area_ha, is_warned):
    outcome = outcome_of(pines({"A": {2020: 100_000, 2021: area_ha}}, disturbances=BURNS))
    assert ("unstocked part" in warnings_of(outcome)) == is_warned


def test_a_supplied_transition_that_the_ledger_lacks_is_only_documented():
    transitions = [
        {"year": 2020, "origin": "managed_forest", "destination": use, "kha": 0.5}
        for use in ("cropland", "settlements")
    ]
    areas_ha = {"A": {2020: 10_000, 2021: 9500}}
    outcome = outcome_of(
        pines(areas_ha, "2020,Perm,A,4.A.1,cropland,500", submission={"transitions": transitions})
    )
    matrix = closing_matrices(outcome)[2020]
    box = " ".join(cell.value for cell in matrix.cells.values() if cell.style == "text")
    assert matrix["J10"].value == "NA" and "to settlements" in box and "to cropland" not in box
    assert "submission.transitions" in warnings_of(outcome)


@pytest.mark.parametrize(("cell", "fault"), [("E10", "M10"), ("C12", "C20"), ("C21", "C21")])
def test_the_package_check_catches_a_matrix_that_does_not_close(cell, fault):
    workbook = Crt(outcome_of(pines({"A": {2020: 1000, 2021: 1000}})).results, []).workbook(2020)
    assert not list(faults(workbook, 0, (28, 265)))
    next(sheet for sheet in workbook.sheets if sheet.sheet == "Table4.1").put(cell, supplied(1), "number")
    assert f"Table4.1!{fault}" in " ".join(faults(workbook, 0, (28, 265)))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12 * ROUNDS))
def test_the_matrix_closes_whatever_happens(seed):
    events, random = Events(forest(seed), seed).mixture(with_categories=True), np.random.default_rng(seed)
    events.table["area_ha"] *= random.uniform(0.9, 1.1, len(events.table))
    figures = ["year,region,land_area_ha,burnt_ha,cutover_ha"]
    for (year, region), area_ha in events.table.groupby(["year", "region"])["area_ha"].sum().items():
        stated_ha = (area_ha * random.uniform(2, 2.02), *random.uniform(10, 2000, 2))
        figures.append(
            f"{year},{region}," + ",".join(f"{ha:.1f}" if random.random() < 0.6 else "" for ha in stated_ha)
        )
    transfers = [
        f"{random.integers(2008, 2016)},{random.choice(['Perm', 'Irkutsk'])},4.A.1,{use},{random.integers(1, 60)}"
        for use in (*OTHER_LAND_USES, "outside")
    ]
    settings = events.settings() | {
        "methods": flat_factors() | {"constant_area": seed % 5 == 0},
        "disturbances": text_file("losses.csv", "\n".join(figures)),
        "transfers": text_file("moves.csv", "\n".join(["year,region,from,to,area_ha", *transfers])),
        "managed_share": [{}, {"Irkutsk": 0.7}, {"Perm": {2009: 0.6, 2014: 0.9}}][seed % 3],
        "series": {"first_year": 2007, "last_year": 2016} if seed % 2 else {},
    }
    outcome = outcome_of(scenario(**settings))
    matrices = closing_matrices(outcome)
    pieces = outcome.calculation.land.cleared.pieces
    for use, column in zip(OTHER_LAND_USES[:-1], "EFHJ", strict=True):
        for year, matrix in matrices.items():
            cleared_ha = pieces["area_ha"][(pieces["use"] == use) & (pieces["year"] == year)].sum()
            shown_kha = sum(matrix[f"{column}{row}"].number or 0 for row in (10, 11))
            assert shown_kha == pytest.approx(cleared_ha / 1000)


@pytest.mark.slow
def test_the_simulated_forest_closes_and_shows_all_that_was_cleared():
    write_case("case", "mixed", enterprises=4, stands=400, cleared_to="settlements")
    outcome = outcome_of("case/s.yaml")
    transfers = pd.read_csv("case/transfers.csv")
    cleared_ha = transfers["area_ha"][transfers["to"] == "settlements"].sum()
    matrices = closing_matrices(outcome).values()
    shown_kha = sum(matrix[name].number or 0 for matrix in matrices for name in ("J10", "J11"))
    assert cleared_ha > 0 and shown_kha == pytest.approx(cleared_ha / 1000)
