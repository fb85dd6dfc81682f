"""The two promises: programs written against the first release run, and what it stored opens whole.

The expected values are what commit 66f0835 wrote; see tests/data/release_1/README.md.
"""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
import yaml
from builders import ROOT, SYNTHETIC, VESLYANSK, results_in, scenario, value_of

import inventory
from inventory.register.scenario_file import load_scenario

KEPT = ROOT / "tests/data/release_1"
READINGS = json.loads((KEPT / "readings/options.json").read_text())
KEYS = ["level", "region", "enterprise", "year", "quantity"]


def assert_same_figures(again, stored):
    both = stored.merge(again, "left", KEYS)
    assert both["value_y"].tolist() == pytest.approx(both["value_x"].tolist(), rel=1e-9, abs=1e-6)


def with_all_felling_on_managed_land(stored):
    """The first release gave the managed 80% of the land 80% of the felling. See docs/changed-figures.md."""
    place = [key for key in KEYS if key != "quantity"]
    felling = stored[stored["quantity"].isin(["flows_living_felling", "flows_dead_wood_felling"])]
    felled_t_c = -felling.groupby(place)["value"].sum().rename("felled_t_c")
    felled_t_c = stored.join(felled_t_c, on=place)["felled_t_c"]
    is_net = stored["quantity"].isin(["net_co2", "net_co2e"])
    return stored.assign(value=stored["value"].mask(is_net, stored["value"] + 0.2 * felled_t_c * 44 / 12))


@pytest.mark.slow
def test_the_script_gives_what_it_gave():
    # The script runs the shipped example, which has more inputs now.
    shutil.copytree(ROOT / "scenarios", "shipped/scenarios")
    shutil.copy(KEPT / "scenarios/synthetic.yaml", "shipped/scenarios/synthetic/scenario.yaml")
    done = subprocess.run(
        [sys.executable, KEPT / "script.py", Path("shipped").resolve()],
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert done.returncode == 0, done.stderr
    now, then = json.loads(done.stdout), json.loads((KEPT / "script.json").read_text())
    for name, kept in then.items():
        assert now[name]["columns"][: len(kept["columns"])] == kept["columns"], name
        assert now[name]["figure"] == pytest.approx(kept["figure"], rel=1e-6), name


@pytest.mark.slow
@pytest.mark.parametrize("name", ["survey", "own_factors"])
def test_a_folder_opens_whole(name):
    stored = results_in(KEPT / name)
    if name == "own_factors":
        stored = with_all_felling_on_managed_land(stored)
    assert_same_figures(inventory.run(KEPT / name, "again", formats="csv,xlsx,html"), stored)
    assert inventory.explain(KEPT / name, "carbon_dead_wood", 2018)["value"] == pytest.approx(
        value_of(stored, "carbon_dead_wood", 2018)
    )
    assert inventory.run_audit(KEPT / name).empty
    assert len(inventory.read(KEPT / name)) == 48
    inventory.run(KEPT / f"inputs/{name}.yaml", "new", formats="csv")
    assert_same_figures(results_in("new"), stored)
    inventory.diff(KEPT / name, "new", "diff", formats="csv")


def test_a_fitted_set_opens():
    stored = pd.read_csv(KEPT / "fitted_results.csv", keep_default_na=False, converters={"value": float})
    assert_same_figures(inventory.run(KEPT / "inputs/fitted.yaml"), stored)


@pytest.mark.parametrize("path", sorted((KEPT / "scenarios").iterdir()), ids=lambda path: path.stem)
def test_scenarios_load(path):
    assert load_scenario(path).extracts


@pytest.mark.slow
@pytest.mark.parametrize(("name", "beside"), [("synthetic", SYNTHETIC), ("veslyansk", VESLYANSK)])
def test_scenarios_run(name, beside):
    shutil.copytree(beside.parent, "data")
    results = inventory.run(shutil.copy(KEPT / f"scenarios/{name}.yaml", "data/kept.yaml"))
    shipped = yaml.safe_load(beside.read_text(encoding="utf-8"))
    same_inputs = {key: value for key, value in shipped.items() if key not in ("transfers", "wood_products")}
    Path("data/shipped.yaml").write_text(json.dumps(same_inputs))
    pd.testing.assert_frame_equal(results, inventory.run("data/shipped.yaml"))


def test_a_users_copies_of_the_vocabulary_tables_still_serve():
    tables = {path.stem: str(path) for path in (KEPT / "survey/tables").glob("*.csv")}
    form = str(KEPT / "readings/form.csv")
    pd.testing.assert_frame_equal(inventory.run(scenario(form, tables=tables)), inventory.run(form))


@pytest.mark.slow
@pytest.mark.parametrize("name", READINGS)
def test_a_file_reads_as_it_did(name):
    table = inventory.read(Path(shutil.copy(KEPT / "readings" / name, name)), **READINGS[name])
    table.to_csv("read.csv", index=False)
    pd.testing.assert_frame_equal(
        pd.read_csv("read.csv"),
        pd.read_csv(KEPT / "readings/expected" / name),
        check_dtype=False,
        check_exact=True,
    )
    assert "error" not in set(inventory.run_audit(name, **READINGS[name])["severity"])


def test_a_constant_that_is_retired_is_still_accepted(caplog):
    inventory.run(scenario(str(KEPT / "inputs/register.csv"), assumptions={"reclassified_share_pct": 2}))
    assert "no longer has any effect" in caplog.text
