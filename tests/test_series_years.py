"""The ends of the series must be in order. A stored run is expected to give the results that it gave before its edit."""

import json
from pathlib import Path

from app.pages import Visitor, words
from builders import command, refused, scenario, tidy

import inventory

REVERSED = {"first_year": 2020, "last_year": 2010}
RULE = "The last year must not be before the first, 2020."


def register():
    return tidy(
        [(2015, "Perm", "A", "pine", "mature", 10, 2000), (2016, "Perm", "A", "pine", "mature", 10, 2020)]
    )


def test_python_and_the_command_line_refuse_reversed_years():
    name = scenario(register(), series=REVERSED)
    cause = refused(inventory.run, name)
    assert RULE in cause and "line 4 (series.last_year)" in cause
    done = command("audit", name, "--lang", "ru")
    assert done.returncode == 2 and "Последний год не может быть раньше первого, 2020." in done.stderr


def test_one_year_may_be_both_ends():
    assert len(inventory.run(scenario(register(), series={"first_year": 2015, "last_year": 2015})))


def test_the_page_refuses_them_and_saves_nothing():
    before = Path(scenario(register())).read_text(encoding="utf-8")
    answer = Visitor(".").post("settings", **{f"series.{key}": str(year) for key, year in REVERSED.items()})
    assert RULE in words(answer)
    assert Path("scenario.yaml").read_text(encoding="utf-8") == before


def test_a_folder_that_was_run_with_reversed_years_still_opens():
    """Neither year extends this series, so the results are those without them."""
    results = inventory.run(scenario(register()), "old", formats="csv")
    path = Path("old/manifest.json")
    manifest = json.loads(path.read_bytes())
    manifest["scenario"]["series"] = REVERSED
    path.write_text(json.dumps(manifest), encoding="utf-8")
    assert inventory.run("old", "new", formats="csv").equals(results)
    assert inventory.explain("new", "area", 2016)
    assert len(inventory.compare("old", biomass=["schepaschenko2018", "ipcc2006"]))
