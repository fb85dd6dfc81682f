"""The workbooks and the report."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pandas as pd
import pypdf
import pytest
from builders import (
    SYNTHETIC,
    VESLYANSK,
    cells,
    flat_factors,
    random_register,
    results_in,
    row_of,
    scenario,
    tidy,
    value_of,
)
from conftest import unavailable

import inventory
from inventory.folder.jobs import load_job
from inventory.messages import Translator
from inventory.pipeline import calculate
from inventory.render import excel
from inventory.submission import model
from inventory.submission.crt.checks import faults
from inventory.submission.crt.sheets import Crt
from inventory.submission.entries import Entry, notation, supplied, total
from inventory.submission.precision import interval_texts
from inventory.submission.workbook import formulas as working_formulas

# sheet -> the rows of its headings, and the rows whose labels are fixed
HEADINGS = {
    "Table4": ((8, 9), (10, 11, 12, 13)),
    "Table4.1": ((8, 9), range(10, 22)),
    "Table4.A": ((6, 7, 8, 9), (10, 11)),
    "Table4(IV)": ((7, 8, 9), range(10, 18)),
    "Table8s1": ((7, 8, 9), (10, 41, 42)),
    "Table9": ((8, 9), ()),
    "Summary3": ((8, 9), (41, 42)),
    **{f"Table10s{number}": ((8, 9), (43 if number == 1 else 42,)) for number in range(1, 5)},
}


def squeezed(text):
    return "".join(str(text or "").replace("_x000d_", "").split())


def pdf_pages(path):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]


@pytest.mark.slow
def test_headings_match_a_real_submission(real):
    tidy([(year, "Perm", "A", "pine", "mature", 10, 1000 + year) for year in (1990, 2023)])
    job = load_job("register.csv", {})
    ours = {sheet.sheet: sheet for sheet in Crt(calculate(job).results, []).workbook(2022).sheets}
    theirs = openpyxl.load_workbook(real / "crt_italy_2022.xlsx", read_only=True)
    for name, (heading_rows, label_rows) in HEADINGS.items():
        grid = list(theirs[name].iter_rows(min_row=1, max_row=43, values_only=True))
        places = [(row - 1, column) for row in heading_rows for column in range(1, len(grid[row - 1]))] + [
            (row - 1, 1) for row in (1, *label_rows)
        ]
        for row, column in places:
            own = ours[name].cells.get((row, column))
            assert squeezed(own and own.value) == squeezed(grid[row][column]), (name, row + 1, column + 1)
    labels = [
        [
            squeezed(row[1])
            for row in theirs["Table4.A"].iter_rows(min_row=17, max_row=22, min_col=1, values_only=True)
        ],
        [squeezed(ours["Table4.A"][f"B{row}"]) for row in range(13, 19)],
    ]
    assert labels[0] == labels[1]


@pytest.mark.slow
def test_crt_and_fra_agree_with_the_results(synthetic):
    results, book = results_in(synthetic), openpyxl.load_workbook(synthetic / "crt/2015.xlsx")
    assert book.sheetnames[0] == "Index" and set(HEADINGS) < set(book.sheetnames)
    net_kt = value_of(results, "net_co2", 2015) / 1000
    assert [book["Table4.A"]["U10"].value, book["Table4"]["C11"].value] == pytest.approx(
        [net_kt] * 2, rel=1e-12
    )
    assert book["Table4"]["I11"].value == pytest.approx(value_of(results, "net_co2e", 2015) / 1000)
    assert book["Table4"]["C10"].value is None
    lakeland = value_of(results, "area", 2016, "region", region="Synthetic Lakeland") / 1000
    # A clearing leaves Table4.A in its own year, and `area` evenly from 2015 to 2018.
    cleared_ha = [
        value_of(results, "deforestation_area", year, "region", region="Synthetic Lakeland")
        for year in (2015, 2016, 2017)
    ]
    lakeland += (sum(cleared_ha) / 3 - cleared_ha[0]) / 1000
    assert [book["Table4.A"][cell].value for cell in ("B13", "D13", "F13", "D18")] == [
        "Synthetic Lakeland",
        pytest.approx(lakeland),
        "IE",
        "IE",
    ]
    assert [book["Summary3"][f"{column}42"].value for column in "CDEF"] == ["T1,T2", "D,CS", "T1", "D"]
    assert cells(synthetic / "crt/2021.xlsx", "Table4.A")["P12"].value == "NE"
    extent = cells(synthetic / "fra.xlsx", "1a")
    assert [extent[cell].value for cell in ("C4", "C5", "E4", "E7")] == ["1990", "NE", "2010", "observed"]
    forest_land = calculate(load_job(SYNTHETIC, {})).calculation.forest_land
    unstocked_ha = forest_land.unstocked_ha[0, :, forest_land.years.index(2010)].sum()
    area_kha = (value_of(results, "area", 2010) + unstocked_ha) / 1000
    assert extent["E5"].value + extent["E6"].value == pytest.approx(area_kha) and extent["E6"].value > 0
    shares = [row[5] for row in cells(synthetic / "fra.xlsx", "2b").values if row[2] == "%"]
    assert sum(shares[:-1]) == pytest.approx(100) == shares[-1]


def test_notation_keys_join_and_never_become_zero():
    assert total([notation("NO", "a"), notation("NA", "b")]).value == "NA,NO"
    assert total([notation("NE", "a"), supplied(2)]).value == 2


@pytest.mark.slow
def test_supplied_values_keys_and_explanations():
    tidy(
        [
            (year, "Perm", "A", "pine", "mature", 1000, stock)
            for year, stock in ((2010, 100_000), (2011, 110_000))
        ]
    )
    Path("scenario.yaml").write_text(
        f"extracts: [register.csv]\nmethods: {flat_factors()}\nsubmission:\n party: Utopia\n year: 2013\n organic_soil_share: 0.25\n"
        " keys: {controlled_burning: NO}\n explanations: {nmvoc: Too small to matter}\n values: {2010: {organic_soil_kt_c: -1.5}}\n"
        " transitions: [{year: 2010, origin: managed_forest, destination: settlements, kha: 0.1}]\n"
    )
    inventory.run("scenario.yaml", "out", formats="xlsx")
    book = openpyxl.load_workbook("out/crt/2010.xlsx")
    assert [book["Table4.A"][f"{column}10"].value for column in "FTMU"] == pytest.approx(
        [0.25, -1.5, -6, -44 / 12 * (3 - 1.5)]
    )
    stored = json.loads(Path("out/manifest.json").read_text(encoding="utf-8"))["kt_co2e"]
    assert stored["2010"] == {"CO2": pytest.approx(book["Table4"]["C11"].value)}
    assert [book["Table4.A"]["U3"].value, book["Table4(IV)"]["K13"].value] == ["Utopia", "NO"]
    assert [book["Table4.1"][cell].value for cell in ("C10", "J10", "E10")] == [1, "NA", "NA"]
    assert any("Too small to matter" in row for row in book["Table9"].values)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sheet", "cell", "entry"),
    [
        ("Table4.A", "P12", supplied(1)),
        ("Table4.A", "R12", Entry()),
        ("Table4", "D11", supplied(1)),
        ("Table4.1", "C20", supplied(1)),
    ],
)
def test_the_package_check_catches_a_wrong_cell(sheet, cell, entry):
    outcome = calculate(load_job(SYNTHETIC, {}))
    workbook, net = Crt(outcome.results, []).workbook(2008), outcome.results["net_co2"].value[0] / 1000
    assert not list(faults(workbook, net, (28, 265)))
    next(own for own in workbook.sheets if own.sheet == sheet).put(cell, entry, "number")
    assert f"{sheet}!{cell}" in " ".join(faults(workbook, net, (28, 265)))


@pytest.mark.slow
def test_libreoffice_recalculates_every_workbook_to_the_same_values(synthetic, veslyansk):
    if not shutil.which("soffice"):
        unavailable("LibreOffice is not installed")
    inventory.run(VESLYANSK, "russian", formats="xlsx", lang="ru", dead_wood="ipcc2019")
    originals = [*synthetic.rglob("*.xlsx"), *veslyansk.rglob("*.xlsx"), *Path("russian").rglob("*.xlsx")]
    for number, path in enumerate(
        originals
    ):  # openpyxl drops the stored values, so each formula must be calculated
        openpyxl.load_workbook(path).save(f"{number}.xlsx")
    profile = f"-env:UserInstallation={Path('profile').absolute().as_uri()}"
    subprocess.run(
        [
            "soffice",
            profile,
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            "calculated",
            *(f"{n}.xlsx" for n in range(len(originals))),
        ],
        check=True,
        capture_output=True,
    )
    for number, path in enumerate(originals):
        for before, after in zip(
            *(openpyxl.load_workbook(own, data_only=True) for own in (path, f"calculated/{number}.xlsx")),
            strict=True,
        ):
            for cell in (
                cell for row in before.iter_rows() for cell in row if isinstance(cell.value, int | float)
            ):
                assert after[cell.coordinate].value == pytest.approx(cell.value, rel=1e-9, abs=1e-6), (
                    path,
                    before.title,
                    cell.coordinate,
                )
    book = openpyxl.load_workbook(veslyansk / "inventory.xlsx")
    assert (book["Strata"]["M5"].value, book["Total"]["C5"].value) == ("=G5*H5*J5", "=SUM('Districts'!D5:D5)")


@pytest.mark.slow
def test_no_sheet_is_cut_at_excels_limit(monkeypatch):
    monkeypatch.setattr(model, "MOST_DATA_ROWS", 100)
    monkeypatch.setattr(working_formulas, "MOST_DATA_ROWS", 100)
    register = random_register(1)
    inventory.run(tidy(register), "out", formats="xlsx")
    book = openpyxl.load_workbook("out/inventory.xlsx", data_only=True)
    stock = [
        row[6]
        for name in ("Strata", "Strata 2", "Strata 3")
        for row in book[name].iter_rows(min_row=5, values_only=True)
    ]
    assert len(stock) == len(register) and sum(stock) == pytest.approx(register["stock_m3"].sum())


@pytest.mark.slow
def test_long_sheets_hold_what_short_ones_do(monkeypatch):
    tidy(random_register(1).replace({"E0": "=1+1 <b> & Я"}))
    inventory.run("register.csv", "short", formats="xlsx")
    monkeypatch.setattr(excel, "_SMALL_TABLE_CELLS", 50)
    inventory.run("register.csv", "long", formats="xlsx")
    for data_only in (True, False):
        books = [
            openpyxl.load_workbook(f"{name}/inventory.xlsx", data_only=data_only)
            for name in ("short", "long")
        ]
        for short, long in zip(*books, strict=True):
            for one, other in zip(
                *([cell for row in sheet.iter_rows() for cell in row] for sheet in (short, long)), strict=True
            ):
                assert (one.data_type, one.number_format, one.value) == (
                    other.data_type,
                    other.number_format,
                    pytest.approx(other.value),
                )


@pytest.mark.parametrize(
    ("interval", "english", "russian"),
    [
        ((18_853.2, 15_409, 22_297), "18,900", "18\u00a0900"),
        ((-0.12345, -0.13, -0.11), "−0.123", "−0,123"),
        ((0, 0, 0), "0", "0"),
    ],
)
def test_precision_fits_the_uncertainty(interval, english, russian):
    assert [
        interval_texts(model.Interval(*interval), Translator(language))[0] for language in ("en", "ru")
    ] == [english, russian]


@pytest.mark.slow
def test_the_pdf_shows_the_figures_of_results_csv(pdf_library):
    results = inventory.run(SYNTHETIC, "out", formats="csv,pdf")
    pages = pdf_pages("out/report.pdf")
    assert all("SYNTHETIC DATA" in page for page in pages) and "Contents" in pages[2]
    assert len(pypdf.PdfReader("out/report.pdf").outline) >= 8
    text = " ".join(pages).replace("*", "")
    for quantity, divisor in (
        ("net_co2", 1e3),
        ("carbon_above", 1e6),
        ("stock_change_living", 1e3),
        ("ch4", 1),
    ):
        for year in range(2008, 2021):
            row = row_of(results_in("out"), quantity, year)
            assert squeezed(
                " ".join(
                    interval_texts(
                        model.Interval(*(row[["value", "lower", "upper"]] / divisor)), Translator()
                    )
                )
            ) in squeezed(text)
    removed = float(re.search(r"removed an estimated ([\d.]+) million t", pages[1])[1])
    assert removed == pytest.approx(-value_of(results, "net_co2", 2020) / 1e6, rel=0.02)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("stock", "yearly", "words"),
    [
        (1100, 0, "forest removed 110 t CO₂ from"),
        (900, 0, "forest released 110 t CO₂ into"),
        (1001, 5, "may also have been a source"),
        (999, 5, "may also have been a sink"),
        (1000, 0, "neither"),
    ],
)
def test_the_summary_reads_right_for_a_sink_and_a_source(stock, yearly, words):
    tidy([(2010, "Perm", "A", "pine", "mature", 10, 1000), (2011, "Perm", "A", "pine", "mature", 10, stock)])
    inventory.run(
        scenario(methods=flat_factors(), uncertainty={"stock_pct": {"yearly": yearly}}), "out", formats="html"
    )
    assert words in Path("out/report.html").read_text(encoding="utf-8")


@pytest.mark.slow
@pytest.mark.parametrize(("stock", "ends"), [(1020, ("101", "57")), (980, ("55", "99"))])
def test_an_interval_across_zero_names_its_removal_and_its_emission(stock, ends):
    # By hand, at 1.1 t CO₂ a m³: ±22 t, with a half-width of 5% × 1.1 × √(1000² + stock²) = 78.6 or 77.0 t.
    tidy([(2010, "Perm", "A", "pine", "mature", 10, 1000), (2011, "Perm", "A", "pine", "mature", 10, stock)])
    errors = {"stock_pct": {"shared": 0, "enterprise": 0, "yearly": 5}}
    inventory.run(scenario(methods=flat_factors(), uncertainty=errors), "out", formats="html")
    words = Path("out/report.html").read_text(encoding="utf-8")
    assert re.search(r"from a removal of (\S+) to an emission of (\S+) t CO₂", words).groups() == ends


@pytest.mark.slow
def test_a_borrowed_density_is_not_reported_as_a_borrowed_equation():
    # Shvidenko et al. 2023 give equations for other soft broadleaves, but Table 1 has no density for them.
    tidy([(2010, "Perm", "A", "linden", "mature", 10, 1000)])
    inventory.run(scenario(), "out", formats="html")
    words = Path("out/report.html").read_text(encoding="utf-8")
    assert "Has no wood density of its own, and takes that of “Aspen”" in words
    assert "Has no row of its own, and takes that of “Aspen”" not in words


def test_the_chart_of_gains_and_losses_names_its_budget(synthetic):
    words = (synthetic / "report.html").read_text(encoding="utf-8")
    assert "Gains and losses of live biomass: balance of flows" in words


def test_notes_say_only_what_the_run_used(veslyansk, synthetic):
    plain, varied = (
        (folder / "report.html").read_text(encoding="utf-8") for folder in (veslyansk, synthetic)
    )
    for words in (
        "No erratum has been published",
        "no country-specific factor",
        "succession table",
        "SYNTHETIC",
    ):
        assert words in varied and words not in plain
    assert not re.search(r"""(src|href)=["'](?!data:|#)""", varied)


@pytest.mark.slow
def test_russian_outputs_and_the_same_figures(veslyansk):
    inventory.run(VESLYANSK, "out", formats="csv,xlsx,html", lang="ru")
    page = Path("out/report.html").read_text(encoding="utf-8")
    assert "языковой моделью" in page and "18,9" in page
    assert (
        cells("out/fra.xlsx", "1a")["A5"].value == "Лес"
        and cells("out/inventory.xlsx", "Страты")["D5"].value == "Сосна"
    )
    pd.testing.assert_frame_equal(results_in("out"), results_in(veslyansk))
