"""One finding for each cause. The right values are those that the forms held before they were spoilt."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from builders import command, random_form, refused, save, scenario, text_file, tidy
from forms import ENTERPRISES, REGIONS, SPECIES_ROWS, TOTAL_ROWS, district, mistype, saved, summed
from hypothesis import given
from hypothesis import strategies as st

import inventory
from inventory.commands.audit import audit_files

PERM = "data/2018/Пермский край"
FORM, OTHER, SUMMARY = (f"{PERM}/{name}.xlsx" for name in (*ENTERPRISES[:2], REGIONS[0]))


def audited(files, severity="error"):
    shutil.rmtree("data", ignore_errors=True)
    findings, text, _ = audit_files(saved(files), None, "ru", {})
    return [own.record(text) for own in findings if own.severity == severity]


def place(finding):
    return finding["file"], finding["location"]


def test_right_forms_and_summaries_have_no_findings():
    files = district(years=(2018, 2019))
    assert audited(files) == audited(files, "warning") == []


def spoil(files, count, random):
    """Independent mistakes. Returns the file and the cell of each, where there is one cell."""
    made, lost_in = set(), set()
    while len(made) < count:
        name, kind = (
            str(random.choice(list(files))),
            random.choice(["cell"] * 6 + ["species", "text", "broken", "missing"]),
        )
        row, column = int(random.choice(SPECIES_ROWS * 2 + TOTAL_ROWS)), int(random.integers(1, 16))
        folder, in_file = name.rpartition("/")[0], sum(own[0] == name for own in made)
        if kind in ("broken", "missing"):
            if Path(name).stem in ENTERPRISES and folder not in lost_in and not in_file:
                lost_in.add(folder)
                made.add((name, None))
                files.update({name: b"PK\x03\x04 cut short"}) if kind == "broken" else files.pop(name)
        elif in_file < 2 and (name, None) not in made and (kind != "species" or row in SPECIES_ROWS):
            column = 0 if kind == "species" else column
            if (cell := f"Лист1!{chr(65 + column)}{row + 1}") not in [
                own[1] for own in made if own[0] == name
            ]:
                made.add((name, cell))
                if kind == "cell":
                    mistype(files[name], row, column, random)
                else:
                    files[name][row][column] = (
                        f"{files[name][row][column]}{'аа' if kind == 'species' else '?'}"
                    )
    return made


@pytest.mark.slow
@given(st.integers(0, 10**6), st.integers(1, 6))
def test_k_independent_mistakes_give_k_errors(seed, count):
    files = district(seed % 5, years=(2018, 2019))
    made = spoil(files, count, np.random.default_rng(seed))
    errors = audited(files)
    assert len(errors) == count, (made, [(*place(own), own["message"]) for own in errors])
    assert {place(own) for own in errors if own["check"] == "cell"} <= made


def test_a_step_that_a_wrong_cell_makes_is_its_consequence():
    files = district(years=(2018, 2019), regions=REGIONS[:1])
    files[FORM.replace("2018", "2019")][9][12] += 900
    (error,) = audited(files)
    assert error["check"] == "cell" and "step" in {finding["check"] for finding in error["consequences"]}


def test_a_cell_is_quoted_as_it_stands_with_one_effect():
    files = district()
    right = files[FORM][13][4]
    files[FORM][13][4] = round(right + 1980, 1)
    (error,) = audited(files)
    stated, should = (f"{own:,.1f}".replace(",", "\u00a0").replace(".", ",") for own in (right + 1980, right))
    assert (
        error["message"]
        == f"Берёза, средневозрастные, площадь: указано {stated} га, по итогам должно быть {should}."
    )
    assert (error["year"], error["region"], error["enterprise"]) == (
        2018,
        "Perm Krai",
        "Веслянское лесничество",
    )
    # 1,980 ha of 130 m³/ha, at 0.3 to 0.5 t C in a m³.
    assert 0.3 < error["effect_t_c"] / (1980 * 130) < 0.5 and error["proposed"] == right
    assert {own["file"] for own in error["consequences"]} == {FORM, SUMMARY}


def test_the_summary_tells_which_cell_of_a_failing_row_is_wrong():
    files = {name: rows[:11] + rows[12:15] for name, rows in district().items()}  # no column has a total
    files[FORM][9][11] += 77.7
    files[OTHER][8][9] += 55.5
    assert {place(own) for own in audited(files)} == {(FORM, "Лист1!L10"), (OTHER, "Лист1!J9")}


def test_a_summary_that_was_added_up_from_the_wrong_form_is_a_consequence():
    files = district(regions=REGIONS[:1])
    files[FORM][9][11] += 300
    files[SUMMARY] = summed(
        [files[f"{PERM}/{name}.xlsx"] for name in ENTERPRISES], [own[0] for own in files[SUMMARY][:2]]
    )
    assert list(map(place, audited(files))) == [(FORM, "Лист1!L10")]


@pytest.mark.parametrize("change", ["missing", "twice", "row"])
def test_no_right_cell_stands_for_a_whole_enterprise(change):
    files = district(years=(2018, 2019), regions=REGIONS[:1])
    if change == "missing":
        del files[FORM]
    elif change == "twice":
        files[f"{PERM}/копия.xlsx"] = files[FORM]
    else:
        files[FORM] = files[FORM][:10] + files[FORM][12:15]
    (error,) = audited(files)
    assert "!" not in error["location"] and error["effect_t_c"] and not audited(files, "warning")


def test_a_wrong_region_is_one_error_against_its_district_and_country_too():
    tidy(
        [
            (2020, region, "A", "pine", "mature", area, area * 100)
            for region, area in (("Perm", 100), ("Kirov", 260))
        ]
    )
    text_file(
        "totals.csv",
        "year,region,area_ha\n2020,Россия,300\n2020,Приволжский ФО,300\n2020,Пермский край,100\n2020,Кировская обл,200",
    )
    (error,) = inventory.run_audit(scenario(control_totals="totals.csv")).itertuples()
    assert (error.region, error.stated, error.computed, len(error.consequences)) == (
        "Kirov Oblast",
        200,
        260,
        2,
    )


def test_a_row_in_the_wrong_unit_is_one_error():
    rows = random_form(1)
    rows[9][1:9] = [own * 10 for own in rows[9][1:9]]
    assert (inventory.run_audit(save(rows, "a.csv"))["severity"] == "error").sum() == 1


@pytest.mark.slow
def test_unreadable_files_are_findings_and_still_stop_everything():
    files = district()
    files[FORM], files[OTHER][13][0] = b"", "Бирёза"
    files[OTHER][9][11] += 300
    done = command("audit", saved(files), "--json", "--out", "audit")
    errors = {place(own): own["proposed"] for own in json.loads(done.stdout) if own["severity"] == "error"}
    assert errors.keys() == {(FORM, ""), (OTHER, "Лист1!A14"), (OTHER, "Лист1!L10")}
    assert errors[OTHER, "Лист1!A14"].replace("ё", "е") == "Береза"
    assert done.returncode == 2 and "the file is empty" in done.stderr
    assert Path("audit/regions/Perm Krai/Protocol - Perm Krai.xlsx").exists()
    assert "Бирёза" in refused(inventory.run_audit, "data") and "Бирёза" in refused(inventory.run, "data")


@pytest.mark.parametrize(("column", "factor"), [(4, 0.1), (4, 100), (12, 0.1), (12, 10_000)])
def test_a_slip_of_the_decimal_mark_is_one_finding_at_its_cell(column, factor):
    """It makes neither the other cells more exact, nor the units doubtful, nor a species seem missing."""
    rows = random_form(3)
    right = rows[8][column]
    rows[8][column] = round(right * factor, 2)
    findings = inventory.run_audit(save(rows, "form.xlsx")).query("severity != 'note'")
    assert findings["location"].str.endswith(f"{'ABCDEFGHIJKLM'[column]}9").tolist() == [True]
    assert findings["computed"].iloc[0] == pytest.approx(right, abs=0.11)


def test_a_stray_digit_within_rounding_is_no_finding():
    rows = random_form(3)
    rows[8][4] = round(rows[8][4] + 0.03, 2)
    assert inventory.run_audit(save(rows, "form.xlsx")).query("severity != 'note'").empty


def test_a_huge_cell_with_no_totals_is_refused_at_that_cell():
    stocks = {"pine": 1000, "spruce": 1500, "birch": 1_200_000}
    tidy([(2020, "Perm", "A", name, "mature", 10, stock) for name, stock in stocks.items()])
    assert "cell G4" in refused(inventory.run, "register.csv")


def test_a_misspelt_total_is_not_taken_for_a_species():
    rows = random_form(3)
    rows[-1][0] = "Всево"
    (warning,) = audited({FORM: rows}, "warning")
    assert "Всево" in warning["message"] and not audited({FORM: rows})
    misspelt_ha = inventory.read("data")["area_ha"].sum()
    assert misspelt_ha == pytest.approx(inventory.read(saved({FORM: random_form(3)}))["area_ha"].sum())


def test_an_unread_table_is_not_given_to_the_region_of_the_files_beside_it():
    save(random_form(3), "form.xlsx")
    text_file("other.csv", "region,species,age_group,area,stock\nKomi,pine,mature,10,2000")
    (finding,) = audit_files(["form.xlsx", "other.csv"], None, "en", {}).findings
    assert (finding.region, finding.year) == ("Komi Republic", None)
