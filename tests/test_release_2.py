"""Programs written against release 0.2 run, and what it stored opens whole.

The expected values are what commit b6245ea wrote; see tests/data/release_2/README.md. Only area, stocks and the stock
change of all land are compared: the other budgets, the intervals and the default budget may be corrected.
"""

import html
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
from app.pages import TOKEN, Visitor, hidden, words
from builders import ROOT, results_in, scenario, snapshot, value_of

import inventory

pytestmark = pytest.mark.slow
KEPT = ROOT / "tests/data/release_2"
FOLDERS = ["growing", "carried"]
KEYS = ["level", "region", "enterprise", "year", "quantity"]
COMPARED = [
    "area", "growing_stock", "biomass_above", "biomass_below", "carbon_above", "carbon_below", "carbon_dead_wood",
    "stock_change_living", "stock_change_dead_wood",
]  # fmt: skip


def assert_same_stocks(again, stored):
    stored = stored[stored["quantity"].isin(COMPARED)]
    assert len(stored)
    both = stored.merge(again, "left", KEYS)
    assert both["value_y"].tolist() == pytest.approx(both["value_x"].tolist(), rel=1e-9, abs=1e-6)


def test_the_script_gives_what_it_gave():
    done = subprocess.run(
        [sys.executable, KEPT / "script.py"], capture_output=True, encoding="utf-8", check=False
    )
    assert done.returncode == 0, done.stderr
    now, then = json.loads(done.stdout), json.loads((KEPT / "script.json").read_text())
    for name, kept in then.items():
        assert now[name]["columns"][: len(kept["columns"])] == kept["columns"], name
        assert now[name]["figure"] == pytest.approx(kept["figure"], rel=1e-6), name


@pytest.mark.parametrize(("name", "strata"), [("growing", 5 * 36), ("carried", 6 * 24)])
def test_a_folder_opens_whole(name, strata):
    folder = shutil.copytree(KEPT / name, "old")
    stored = results_in(folder)
    assert_same_stocks(inventory.run(folder, "again", formats="csv,xlsx,html"), stored)
    for quantity in ("carbon_dead_wood", "stock_change_living"):
        explained = inventory.explain(folder, quantity, 2018)
        assert explained["value"] == pytest.approx(value_of(stored, quantity, 2018))
    assert "error" not in set(inventory.run_audit(folder)["severity"])
    assert len(inventory.read(folder)) == strata
    assert 2018 in set(inventory.etf(folder, "etf.json")["year"])
    assert snapshot(folder) == snapshot(KEPT / name)


@pytest.mark.parametrize("name", FOLDERS)
def test_its_scenario_runs_and_is_compared_with_it(name):
    results = inventory.run(KEPT / f"inputs/{name}.yaml", "new", formats="csv")
    assert_same_stocks(results, results_in(KEPT / name))
    inventory.diff(KEPT / name, "new", "diff", formats="csv,html")
    assert Path("diff/recalculation.csv").is_file()


def test_a_users_copies_of_the_reference_tables_still_serve():
    tables = {path.stem: str(path) for path in (KEPT / "growing/tables").glob("*.csv")}
    forms = str(KEPT / "protocol/forms")
    assert_same_stocks(inventory.run(scenario(forms, tables=tables)), inventory.run(forms))


@pytest.mark.parametrize("language", ["en", "ru"])
def test_every_screen_opens_on_the_working_folder(language):
    visitor = Visitor(shutil.copytree(KEPT / "page", "work"), language)
    screens = ["", "check", "settings", "run", "results", "results/files"]
    screens += ["results/trace?quantity=carbon_above&year=2018"]
    sheets = re.findall(rf'href="/{TOKEN}/(sheet\?[^"#]*)', visitor.get())
    assert sheets
    for screen in (*screens, *map(html.unescape, sheets), "file/results/report.html"):
        visitor.get(screen)  # waits while the folder is being read
        assert visitor.request(screen).status_code == 200, screen
    assert visitor.request("archive/results").status_code == 200
    assert snapshot("work") == snapshot(KEPT / "page")


def test_the_working_folder_keeps_its_answers_decisions_and_settings():
    visitor = Visitor(shutil.copytree(KEPT / "page", "work"))
    files, check = visitor.get(), visitor.get("check")
    assert "Неведомая → Larch" in words(files) and not hidden(files, "question")
    assert "synthetic_draft.csv" not in files
    assert "A synthetic slip" in check and "Confirmed, synthetic" in check
    assert 'name="was.methods.biomass" value="ipcc2006"' in visitor.get("settings")
    assert "The run: done" in visitor.post("run", strict="1")
    assert_same_stocks(results_in("work/results"), results_in(KEPT / "page/results"))


def test_the_replies_of_a_returned_protocol_apply():
    folder = Path(shutil.copytree(KEPT / "protocol", "protocol"))
    results = inventory.run(folder / "scenario.yaml", strict=True)
    stored = pd.read_csv(KEPT / "protocol_results.csv", keep_default_na=False, converters={"value": float})
    assert_same_stocks(results, stored)
    # The slip of 300 thousand m³ is mended, to the rounding of its totals, and that of 40 is kept.
    as_sent_m3 = inventory.read(folder / "forms")["stock_m3"].sum()
    assert value_of(results, "growing_stock", 2018) == pytest.approx(as_sent_m3 - 300_000, abs=200)
    accepted = inventory.run_audit(folder / "scenario.yaml")["accepted"].dropna()
    assert accepted.tolist() == ["Так в таксации (reply.xlsx, H8)"]
