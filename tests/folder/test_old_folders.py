"""What the first release stored is never replaced in silence. Its figures are in tests/data/release_1."""

import json
import re
import shutil
from pathlib import Path

import pandas as pd
import pytest
from builders import ROOT, VESLYANSK, cells, results_in, row_of, snapshot

import inventory
from inventory.register.files.own_files import checksum

KEPT = ROOT / "tests/data/release_1"


def with_stored(name, folder="old"):
    """As if the version that wrote the folder had given this file."""
    manifest = json.loads(Path(folder, "manifest.json").read_text(encoding="utf-8"))
    manifest["outputs"][name], manifest["program_version"] = checksum(Path(folder, name)), "0.1.0"
    Path(folder, "manifest.json").write_text(json.dumps(manifest))


@pytest.fixture
def old():
    """A folder of the first release in which the total's carbon above ground in 2018 is 1,000 t too high."""
    shutil.copytree(KEPT / "survey", "old")
    table = results_in("old")
    at = row_of(table, "carbon_above", 2018).name
    table.loc[at, "value"] += 1000
    table.to_csv("old/results.csv", index=False)
    with_stored("results.csv")
    return table.loc[at, "value"]


def test_explain_gives_the_stored_figure_beside_the_corrected_one(old, caplog):
    record = inventory.explain("old", "carbon_above", 2018)
    assert (record["stored"]["value"], record["value"]) == pytest.approx((old, old - 1000))
    assert "from version 0.1.0" in caplog.text


@pytest.mark.slow
def test_explain_compares_a_cell_with_the_stored_workbook(caplog):
    inventory.run(VESLYANSK, "old", formats="xlsx")
    assert inventory.explain("old", cell="Table4.A:D10")["stored"] is None and "version" not in caplog.text
    book = cells("old/crt/2007.xlsx", "Table4.A").parent
    book["Table4.A"]["D10"] = 1.5
    book.save("old/crt/2007.xlsx")
    with_stored("crt/2007.xlsx")
    assert inventory.explain("old", cell="Table4.A:D10")["stored"]["value"] == 1.5


@pytest.mark.slow
@pytest.mark.parametrize("choices", [{}, {"biomass": "ipcc2006"}])
def test_a_rerun_says_where_it_differs_in_the_terminal_and_the_report(old, caplog, choices):
    inventory.run("old", "again", formats="csv,html", **choices)
    language = json.loads(Path("old/manifest.json").read_text(encoding="utf-8"))["scenario"]["language"]
    stored = f"{old:,.7g}" if language == "en" else f"{old:,.7g}".replace(",", "\u00a0").replace(".", ",")
    for text in (caplog.text, Path("again/report.html").read_text(encoding="utf-8")):
        assert re.search(rf"carbon_above, 2018: \w+ {stored}", text) and "0.1.0" in text


@pytest.mark.slow
@pytest.mark.parametrize("inputs", ["old", KEPT / "inputs/survey.yaml"])
def test_a_rerun_in_place_keeps_the_old_folder_whole(old, caplog, inputs):
    before = snapshot("old")
    inventory.run(inputs, "old", formats="csv")
    assert before.items() <= snapshot("old/superseded/1").items() and "carbon_above, 2018" in caplog.text
    change = row_of(inventory.diff("old/superseded/1", "old"), "carbon_above", 2018)
    assert (change["difference"], change["program"]) == pytest.approx((-1000, -1000))


@pytest.mark.slow
def test_without_its_results_diff_still_starts_from_the_stored_net_co2(old, caplog):
    Path("old/results.csv").unlink()
    manifest = json.loads(Path("old/manifest.json").read_text(encoding="utf-8"))
    manifest["kt_co2e"]["2018"]["CO2"] = 2.0
    Path("old/manifest.json").write_text(json.dumps(manifest))
    inventory.run("old", "new", formats="csv")
    change = row_of(inventory.diff("old", "new", "changes", lang="en", formats="html"), "net_co2", 2018)
    assert (change["old"], change["program"]) == pytest.approx((2000, change["new"] - 2000))
    for text in (caplog.text, Path("changes/recalculation.html").read_text(encoding="utf-8")):
        assert "Only its total net CO₂ is as stored" in text


def test_a_folder_of_this_version_is_rerun_without_a_word(caplog):
    inventory.run(VESLYANSK, "out", formats="csv")
    before = snapshot("out")
    inventory.run("out", "out", formats="csv")
    assert "version" not in caplog.text and not Path("out/superseded").exists()
    assert snapshot("out")[Path("results.csv")] == before[Path("results.csv")]


def test_new_constants_are_filled_in_named_and_stored(caplog):
    inventory.run(KEPT / "survey", "again", formats="csv")
    old, new, shipped = (
        set(pd.read_csv(folder / "assumptions.csv")["key"])
        for folder in (KEPT / "survey/tables", Path("again/tables"), ROOT / "reference_tables")
    )
    assert shipped - old and new == old | shipped and any(key in caplog.text for key in shipped - old)


def test_nothing_suggests_installing_the_program_by_its_name():
    by_name = re.compile(
        r"""(install|upgrade|pipx run|uvx)( +-[-\w]+)* +["']?inventory(?![\w/\\-])|["']inventory\["""
    )
    files = [ROOT / "README.md", ROOT / "pyproject.toml", *(ROOT / "scripts").iterdir()]
    for folder, suffix in (("docs", "md"), ("inventory", "py"), ("templates", "yaml"), ("templates", "html")):
        files += (ROOT / folder).rglob(f"*.{suffix}")
    assert by_name.search("pip install -U inventory") and by_name.search('pip install "inventory[maps]"')
    assert not [path for path in files if by_name.search(path.read_text(encoding="utf-8"))]
