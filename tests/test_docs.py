"""The manual stays true: its commands run, its settings are valid and complete, and its links lead somewhere."""

import re
import shlex
import shutil

import pytest
import yaml
from builders import ROOT, command, text_file, value_of

import inventory
from inventory import scenario
from inventory.audit.findings import CHECKS
from inventory.messages import catalogue
from inventory.sources.catalogue import QUANTITIES

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return (ROOT / "docs" / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", text_of(page), re.DOTALL)


@pytest.mark.slow
@pytest.mark.parametrize("page", ["commands.md", "reading.md", "factor-sets.md", "maps.md"])
def test_commands_run(page):
    shutil.copytree(ROOT / "scenarios", "scenarios")
    lines = "".join(blocks(page, "sh")).splitlines()
    assert lines
    for line in lines:
        done = command(*shlex.split(line)[1:])
        assert done.returncode == 0, f"{line}\n{done.stderr}"


def test_the_python_example_runs(capsys):
    shutil.copytree(ROOT / "scenarios", "scenarios")
    exec(blocks("python.md", "python")[0])
    printed = capsys.readouterr().out
    assert "carbon_above" in printed and "no-such-file.xlsx" in printed


def test_the_example_tables_work_together():
    """By hand: 210,000 m³ of mature pine × 0.55 t/m³ × 0.5."""
    text_file("register.csv", blocks("inputs.md", "csv")[0])
    text_file("factors.csv", blocks("factor-sets.md", "csv")[0])
    assert value_of(inventory.run("register.csv", biomass="factors.csv"), "carbon_above") == pytest.approx(
        57_750
    )


def test_every_setting_and_check_is_shown():
    shown = "".join(blocks("scenario.md", "yaml"))
    scenario.Scenario.model_validate(yaml.safe_load(shown))
    models = [
        own for own in vars(scenario).values() if isinstance(own, type) and issubclass(own, scenario.Settings)
    ]
    assert [key for model in models for key in model.model_fields if not re.search(rf"\b{key}:", shown)] == []
    assert [check for check in CHECKS if f"`{check}`" not in text_of("audit.md")] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", own).lower().replace(" ", "-") for own in headings]


def test_every_quantity_has_a_label():
    assert [
        name for name, own in QUANTITIES.items() if own.is_published and name not in catalogue("terms")
    ] == []
