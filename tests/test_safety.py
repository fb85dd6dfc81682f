"""Users' text stays text, and earlier output stays whole."""

import base64
import errno
import json
import os
import sys
from pathlib import Path

import openpyxl
import pypdf
import pytest
from builders import ROOT, VESLYANSK, command, refused, results_in, scenario, snapshot, text_file, tidy

import inventory
from inventory.folder import package
from inventory.render import pdf

NAMES = ["=1+1", "<script>alert(1)</script>", "@SUM(A1)", "{=1+1}", "$\\frac{$", "<r>&</r>", "NA"]


@pytest.mark.slow
def test_names_stay_text_and_steer_no_path(pdf_library):
    region = "../../escape"
    tidy([(2020, region, name, "pine", "mature", 10 + at, 1000) for at, name in enumerate(NAMES)])
    inventory.run(
        scenario(
            name="=HYPERLINK(1) &F </title>",
            regions={region: {"belt": "MT", "sector": "Eur"}},
            report={"regional": True},
        ),
        "deep/er/out",
    )
    assert sorted(path.name for path in Path().rglob("*escape*")) == ["01-escape.html", "01-escape.pdf"]
    assert {"'=1+1", "'@SUM(A1)", "NA"} < set(results_in("deep/er/out")["enterprise"])
    page = Path("deep/er/out/report.html").read_text(encoding="utf-8")
    assert "<script" not in page and page.count("</title>") == 1
    assert "<script>alert(1)</script>" in "".join(
        "".join(own.extract_text() for own in pypdf.PdfReader("deep/er/out/report.pdf").pages).split()
    )
    for path in Path("deep").rglob("*.xlsx"):
        formulas = [
            cell.value
            for sheet in openpyxl.load_workbook(path)
            for row in sheet.iter_rows()
            for cell in row
            if cell.data_type == "f"
        ]
        assert all(formula.startswith(("=SUM('", "=G")) for formula in formulas)
    text_file("again.csv", command("read", "scenario.yaml").stdout)
    assert "'=1+1" in Path("again.csv").read_text()
    assert inventory.read("again.csv", belt="MT", sector="Eur")["enterprise"].tolist() == NAMES


@pytest.mark.slow
def test_own_templates_and_logo_fetch_no_file(pdf_library):
    tidy([(2020, "Perm", "A", "pine", "mature", 10, 1000)])
    Path("look").mkdir()
    Path("other.css").write_text('h1::after { content: "FETCHED" }')
    text_file(
        "look/cover.html",
        f'<link rel="stylesheet" href="{Path("other.css").absolute().as_uri()}"><h1>Our ministry</h1><img src="{{{{ logo }}}}">',
    )
    logo = text_file(
        "logo.svg",
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9"/></svg>',
    )
    inventory.run(scenario(report={"templates": "look", "logo": logo}), "out", formats="pdf,html")
    cover = pypdf.PdfReader("out/report.pdf").pages[0].extract_text()
    assert "Our ministry" in cover and "FETCHED" not in cover
    assert base64.b64encode(Path(logo).read_bytes()).decode() in Path("out/report.html").read_text(
        encoding="utf-8"
    )
    for template in ('{% include "../register.csv" %}', "{{ text.__globals__.keys() }}", "{% if %}"):
        text_file("look/cover.html", template)
        assert "the template fails" in refused(inventory.run, "scenario.yaml", "out", formats="html")


@pytest.mark.slow
def test_the_same_inputs_give_the_same_bytes(pdf_library):
    for seed, out in enumerate(("one", "two")):
        assert (
            command(
                "run",
                VESLYANSK,
                "--out",
                out,
                env=os.environ | {"SOURCE_DATE_EPOCH": "1700000000", "PYTHONHASHSEED": str(seed)},
            ).returncode
            == 0
        )
    assert snapshot("one") == snapshot("two")


@pytest.fixture
def earlier():
    inventory.run(VESLYANSK, "out", formats="csv,xlsx")
    Path("out/mine.txt").write_text("mine")
    return snapshot("out")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("failure", "raised"),
    [(OSError(errno.ENOSPC, "No space"), inventory.InputError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_full_disk_or_an_interruption_leaves_the_earlier_output(earlier, monkeypatch, failure, raised):
    def fail(*_):
        raise failure

    monkeypatch.setattr(package, "write_workbooks", fail)
    with pytest.raises(raised, match="disk is full" if raised is inventory.InputError else None):
        inventory.run(VESLYANSK, "out", biomass="ipcc2006")
    assert snapshot("out") == earlier


@pytest.mark.slow
def test_a_workbook_open_in_excel_leaves_the_earlier_output(earlier, monkeypatch):
    replace = Path.replace

    def locked(source, target):
        if source == Path("out/inventory.xlsx"):
            raise PermissionError(errno.EACCES, "In use", str(source))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    message = refused(inventory.run, VESLYANSK, "out", formats="csv,xlsx", biomass="ipcc2006")
    assert "inventory.xlsx" in message and "open in Excel" in message and snapshot("out") == earlier


def test_no_file_is_lost_and_no_stale_one_stays_beside_new_ones(earlier):
    Path("out/results.csv").write_text("edited")
    Path("outside.txt").write_text("outside")
    manifest = json.loads(Path("out/manifest.json").read_text(encoding="utf-8"))
    manifest["outputs"]["../outside.txt"] = ""
    Path("out/manifest.json").write_text(json.dumps(manifest))
    inventory.run(VESLYANSK, "out", formats="csv", biomass="ipcc2006")
    assert Path("out/mine.txt").exists() and Path("outside.txt").exists() and not Path("out/crt").exists()
    assert Path("out/superseded/1/results.csv").read_text() == "edited"
    assert Path("out/superseded/1/crt/2007.xlsx").read_bytes() == earlier[Path("crt/2007.xlsx")]


@pytest.mark.slow
def test_without_pango_or_a_browser_all_else_is_written(monkeypatch, caplog):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    monkeypatch.setenv("INVENTORY_BROWSER", "no-such-browser")
    inventory.run(VESLYANSK, "out")
    assert (
        Path("out/report.html").exists()
        and Path("out/fra.xlsx").exists()
        and not Path("out/report.pdf").exists()
    )
    assert "Pango" in caplog.text


def test_output_among_the_extracts_is_not_read_as_input():
    tidy([(2020, "Perm", "A", "pine", "mature", 10, 1000)])
    assert inventory.run(".", "out", formats="csv").equals(inventory.run("."))


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_starter_runs_with_every_choice_of_its_lists(language):
    assert command("init", "new", "--lang", language).returncode == 0
    book = openpyxl.load_workbook("new/register.xlsx")
    assert len(book["Register"].data_validations.dataValidation) == 8
    lists = [[cell.value for cell in column if cell.value] for column in book["Lists"].columns]
    for number in range(83):
        region, species, group, belt, sector, site, category, managed = (
            own[number % len(own)] for own in lists
        )
        book["Register"].append(
            [2020, region, "A", species, group, 10, 500, belt, sector, None, site, None, category, managed]
        )
    book.save("new/register.xlsx")
    assert inventory.read("new/scenario.yaml")[["region", "species", "age_group"]].nunique().tolist() == [
        83,
        26,
        8,
    ]
    assert "already there" in refused(inventory.init, "new")


def test_the_public_names_are_documented_and_help_is_light():
    manual = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    assert all(getattr(inventory, name) and name in manual for name in inventory.__all__)
    assert "pandas" not in command("--help", env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}).stderr


@pytest.mark.slow
@pytest.mark.parametrize("python", [sys.executable, "no-such-python"])
def test_a_long_page_gives_the_same_pdf_on_another_core_or_without_one(python, pdf_library, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    page = f"<meta charset=utf-8><p>Сосна</p><!-- {'x' * 400_000} -->"
    expected, laid_out_here = pdf.pdf_of(page), []
    monkeypatch.setattr(pdf, "pdf_of", lambda html: laid_out_here.append(html) or expected)
    monkeypatch.setattr(sys, "executable", python)
    with pdf.started_pdf(page) as finished:
        assert finished() == expected
    assert bool(laid_out_here) == (python == "no-such-python")
