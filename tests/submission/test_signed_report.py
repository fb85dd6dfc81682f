"""The report as the compiler signs it, in each format."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import docx
import pandas as pd
import pypdf
import pytest
from builders import ROOT, VESLYANSK, flat_factors, random_form, results_in, save, scenario, tidy
from conftest import unavailable

import inventory
from inventory import scenario as settings
from inventory.render.browser import browsers

SIGNED = {
    "organisation": {"en": "Forest Agency", "ru": "Лесное агентство"},
    "approval": {"post": {"en": "Director", "ru": "Директор"}},
    "signatories": [{"post": "=Compiler <b>", "name": {"en": "N. N.", "ru": "Н. Н."}}],
}


def pdf_text(path):
    return " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)


def decimals_in(text):
    return set(re.findall(r"\d+[.,]\d+", text))


def two_forms():
    signature = [[], ["Исполнитель: Образцова О. О., тел. 8 (000) 000-00-00"]]
    return [
        save(
            [
                *random_form(
                    1, ("Пермский край, Веслянское лесничество", f"на 1 января {year} года"), growth
                ),
                *signature,
            ],
            f"{year}.xlsx",
        )
        for year, growth in ((2018, 1), (2019, 1.02))
    ]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("lang", "words"), [("en", "Forest Agency|Director|N. N."), ("ru", "Лесное агентство|Директор|Н. Н.")]
)
def test_word_has_the_figures_of_the_pdf(pdf_library, lang, words):
    if not shutil.which("soffice"):
        unavailable("LibreOffice is not installed")
    inventory.run(scenario(two_forms(), report=SIGNED), "out", formats="html,pdf,docx", lang=lang)
    profile = f"-env:UserInstallation={Path('profile').absolute().as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "pdf", "out/report.docx"],
        check=True,
        capture_output=True,
    )
    opened, printed = pdf_text("report.pdf"), pdf_text("out/report.pdf")
    page = Path("out/report.html").read_text(encoding="utf-8")
    figures = decimals_in(" ".join(re.findall(r"<td.*?</td>", page, re.DOTALL))) & decimals_in(printed)
    assert len(figures) > 60 and figures <= decimals_in(opened)
    for text in (opened, printed):
        assert all(own in " ".join(text.split()) for own in [*words.split("|"), "=Compiler <b>"])
        assert not re.search("Образцова|000-00-00|Project decision|our reading", text)
    file = docx.Document("out/report.docx")
    assert {"Heading 1", "Heading 2", "Caption"} <= {own.style.name for own in file.paragraphs}
    assert len(file.tables) > 8 and len(file.inline_shapes) >= 2


@pytest.mark.slow
def test_a_browser_makes_the_pdf_without_pango(monkeypatch):
    if not next(browsers(), None):
        unavailable("no Chromium is installed")
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    inventory.run(VESLYANSK, "out", formats="pdf", lang="ru")
    assert "Skia" in pypdf.PdfReader("out/report.pdf").metadata.producer
    assert "18,9" in pdf_text("out/report.pdf")


@pytest.mark.slow
def test_the_russian_table_holds_the_same_results():
    inventory.run(VESLYANSK, "out", formats="csv", lang="ru")
    assert Path("out/results_ru.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    table = pd.read_csv("out/results_ru.csv", sep=";", decimal=",")
    assert table["Значение"].tolist() == pytest.approx(results_in("out")["value"].tolist(), rel=1e-14)
    assert not re.search("[a-z]{4}", table.drop(columns="Лесничество").to_csv())


@pytest.mark.slow
def test_the_report_states_the_recalculation():
    """10 m³ more are 11 t CO₂ more."""
    for folder, stock, submission in (("old", 1100, {}), ("new", 1110, {"previous": "old"})):
        tidy(
            [
                (2010, "Perm", "A", "pine", "mature", 10, 1000),
                (2011, "Perm", "A", "pine", "mature", 10, stock),
            ]
        )
        inventory.run(scenario(methods=flat_factors(), submission=submission), folder, formats="html")
    page = Path("new/report.html").read_text(encoding="utf-8")
    assert re.search(
        r"removal of 110 t CO₂/yr to a removal of 121 t CO₂/yr: .* 11 t CO₂/yr \(\+10.0%\)", page
    )


def test_every_setting_is_read_somewhere():
    source = "".join(
        path.read_text(encoding="utf-8")
        for path in (ROOT / "inventory").rglob("*.py")
        if path.name != "scenario.py"
    )
    models = [
        own for own in vars(settings).values() if isinstance(own, type) and issubclass(own, settings.Settings)
    ]
    # A supplied value is read by its topic's name.
    keys = {key.removesuffix("_kt_c") for model in models for key in model.model_fields}
    assert [key for key in sorted(keys) if not re.search(rf"[.\"]{key}\b", source)] == []


@pytest.mark.slow
def test_a_new_method_is_one_module():
    """A copy of a method under another id gives the same figures, and is named in the report."""
    for name in ("inventory", "templates", "reference_tables"):
        shutil.copytree(ROOT / name, name, ignore=shutil.ignore_patterns("__pycache__"))
    module = Path("inventory/factors/published/zamolodchikov2003.py").read_text(encoding="utf-8")
    module = module.replace('id="zamolodchikov2003"', 'id="added"').replace(
        '"Zamolodchikov 2003', '"Added method'
    )
    Path("inventory/factors/published/added.py").write_text(module, encoding="utf-8")
    subprocess.run(
        [sys.executable, "-m", "inventory", "run", VESLYANSK, "--out", "out", "--biomass", "added", "--format", "csv,html"],
        check=True, capture_output=True,
    )  # fmt: skip
    assert results_in("out")["value"].tolist() == pytest.approx(
        inventory.run(VESLYANSK, biomass="zamolodchikov2003")["value"].tolist()
    )
    assert "Added method" in Path("out/report.html").read_text(encoding="utf-8")
