"""Inputs and outputs keep apart. Each register here has 10 ha, so the areas are counted by hand."""

import shutil
from pathlib import Path

import openpyxl
import pytest
from builders import random_form, refused, save, scenario, snapshot, text_file, tidy, value_of

import inventory


def register(name, area_ha=10, region="Tula"):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    return tidy([(2020, region, Path(name).stem, "pine", "mature", area_ha, 1000)], name)


def area_of(inputs, out=None):
    return value_of(inventory.run(inputs, out, formats="csv"), "area")


def test_results_are_refused_in_the_very_folder_that_is_read():
    register("data/a.csv")
    before = snapshot("data")
    assert "--out data/results" in refused(inventory.run, "data", "data").replace("\\", "/")
    assert snapshot("data") == before


@pytest.mark.slow
def test_a_folder_of_both_kinds_is_refused_with_what_to_name():
    register("data/a.csv")
    assert area_of("data/*.csv", "data") == 10
    register("data/a.csv", 30)
    for command in (inventory.run, inventory.read, inventory.run_audit, inventory.compare):
        assert '"data/*.csv"' in refused(command, "data") and "manifest.json" in refused(command, "data")
    assert area_of("data/manifest.json") == 10 and area_of("data/*.csv", "data") == 30
    assert area_of(sorted(Path("data").glob("*.csv"))) == 30  # as a shell expands the pattern
    assert inventory.explain("data", "area")["value"] == 30


def test_notes_do_not_make_an_output_folder_doubtful():
    area_of(register("a.csv"), "out")
    text_file("out/notes.txt", "Sent to the ministry on 3 March")
    save([["Name", "Phone"], ["A", 123]], "out/contacts.xlsx")
    assert area_of("out") == 10


@pytest.mark.slow
@pytest.mark.parametrize("write", [inventory.run_audit, inventory.run, inventory.compare])
def test_output_hides_no_neighbour(write):
    register("register/Tula/a.csv")
    register("register/Tula/tables/b.csv")
    register("register/Perm/c.csv", region="Perm")
    findings = inventory.run_audit("register")
    write("register", "register/Tula", **({} if write is inventory.run_audit else {"formats": "csv,xlsx"}))
    assert area_of("register") == 30 and inventory.run_audit("register").equals(findings)


def test_another_programs_manifest_hides_nothing():
    register("data/a.csv")
    register("data/sent/b.csv")
    register("data/superseded/1/c.csv")
    for folder in ("data", "data/sent"):
        text_file(f"{folder}/manifest.json", '{"name": "an upload"}')
    assert area_of("data") == 30


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "ru"])
def test_own_workbooks_are_known_under_any_name(lang):
    Path("data").mkdir()
    form = random_form(1)
    form[8][3] += 500
    area_ha = area_of(save(form, "data/form.xlsx"))
    inventory.run_audit("data", "data/marked.xlsx", lang=lang)
    inventory.read("data", cells="data/coloured.xlsx")
    inventory.run("data", "out", formats="csv,xlsx", lang=lang)
    for at, name in enumerate(("inventory.xlsx", "fra.xlsx", "crt/2018.xlsx", "results.csv")):
        shutil.copy(f"out/{name}", f"data/copy {at}{Path(name).suffix}")
    assert area_of("data") == area_of(sorted(Path("data").iterdir())) == area_ha
    assert inventory.run_audit("data")["message"].str.contains("The program wrote this file").sum() == 6


@pytest.mark.parametrize("name", ["form.xlsx", "corrected.xlsx"])
def test_a_marked_copy_in_place_of_its_original_is_refused(name):
    register("data/a.csv")
    form = random_form(1)
    form[8][3] += 500
    inventory.run_audit(save(form, "form.xlsx"), f"data/{name}")
    assert "in place of the original" in refused(inventory.run, "data")
    inventory.read("form.xlsx", cells=f"other/{name}")
    assert "in place of the original" in refused(inventory.run, ["data/a.csv", f"other/{name}"])


def test_a_run_names_the_files_that_it_passes_over(caplog):
    register("data/a.csv")
    inventory.run_audit("data", "data/audit.xlsx")
    assert area_of("data") == 10 and "data/audit.xlsx: The program wrote this file" in caplog.text
    inventory.run_audit("data", "data")
    assert area_of("data") == 10


def test_packed_results_are_no_inputs():
    area_of(register("data/a.csv"), "out")
    shutil.make_archive("data/sent", "zip", ".", "out")
    assert area_of("data") == 10


def test_a_users_contents_sheet_is_not_taken_for_ours():
    save({"Содержание": [["Содержание"], ["Форма"]], "Форма": random_form(1)}, "a.xlsx")
    assert area_of("a.xlsx") == area_of(save(random_form(1), "b.xlsx"))


@pytest.mark.slow
def test_an_edited_output_is_not_passed_over_in_silence():
    register("data/a.csv")
    area_of("data", "data/out")
    register("data/out/results.csv")
    findings = inventory.run_audit("data")
    assert findings.loc[findings["severity"] == "warning", "file"].tolist() == ["data/out/results.csv"]
    assert area_of("data", "data/out") == area_of("data") == 10  # nor is it read once it is set aside


@pytest.mark.parametrize("name", ["results.csv", "tables/species.csv"])
def test_no_input_is_displaced(name):
    register(f"data/{name}")
    before = snapshot("data")
    assert "replace one of the inputs" in refused(inventory.run, f"data/{name}", "data", formats="csv")
    assert snapshot("data") == before


def test_last_years_submission_is_not_written_over():
    area_of(register("register.csv"), "last")
    path = scenario(submission={"previous": "last"})
    assert "replace one of the inputs" in refused(inventory.run, path, "last", formats="csv")


@pytest.mark.slow
def test_a_stored_run_is_not_written_over_its_previous_submission():
    tidy([(year, "Perm", "A", "pine", "mature", 10, stock) for year, stock in ((2010, 1000), (2011, 1100))])
    inventory.run("register.csv", "last", formats="csv")
    inventory.run(scenario(submission={"previous": "last"}), "new", formats="csv")
    assert "previous submission" in refused(inventory.run, "new", "last", formats="csv")
    for out in ("again", "again", "new"):
        assert len(inventory.run("new", out, formats="csv"))


def test_results_that_lost_their_manifest_get_one_line():
    register("data/a.csv")
    area_of("data", "data/out")
    Path("data/out/manifest.json").unlink()
    (line,) = refused(inventory.run, "data").splitlines()
    assert "Restore manifest.json" in line


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "ru"])
def test_a_working_sheet_saved_as_csv_is_no_input(lang):
    register("data/a.csv")
    inventory.run("data", "out", formats="xlsx", lang=lang)
    for at, sheet in enumerate(openpyxl.load_workbook("out/inventory.xlsx", data_only=True).worksheets[3:8]):
        save(list(sheet.iter_rows(values_only=True)), f"data/sheet {at}.csv")
    assert area_of("data") == 10


def test_a_tidy_table_is_not_saved_where_it_would_count_twice():
    register("data/a.csv")
    for inputs in ("data", "data/*.csv", "**/*.csv"):
        assert "twice" in refused(inventory.read, inputs, out="data/tidy.csv")
    inventory.read("data/*.csv", out="data/tidy.xlsx")
    assert area_of("data/tidy.xlsx") == 10


@pytest.mark.slow
def test_one_command_leaves_anothers_files_alone():
    inventory.run(register("a.csv"), "out", formats="csv,xlsx")
    shutil.copytree("out", "other")
    before = snapshot("other")
    assert "another command wrote" in refused(inventory.diff, "out", "out", "other", formats="xlsx")
    assert "another command wrote" in refused(inventory.read, "a.csv", out="other/results.csv")
    assert snapshot("other") == before
