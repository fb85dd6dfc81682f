"""Acceptances, corrections, and protocols that go out and come back."""

import shutil
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from builders import random_form, refused, save, scenario, snapshot, value_of
from forms import ENTERPRISES, REGIONS, district, saved
from openpyxl.styles import Font

import inventory

FORM, OTHER = (f"data/2018/Пермский край/{name}.xlsx" for name in ENTERPRISES[:2])
PROTOCOL = "audit/regions/Пермский край/Протокол - Пермский край.xlsx"


def reply(answers, source=PROTOCOL, target="reply.xlsx"):
    """`answers` has, by the cell that a remark names, what is written under Reply and the three columns after it."""
    book = openpyxl.load_workbook(source)
    for row in book.active.iter_rows(min_row=7):
        for cell, value in zip(row[7:], answers.get(str(row[3].value).rpartition(" ")[2], ()), strict=False):
            cell.value = cell.value if value is None else value
    book.save(target)
    return target


def errors_in(inputs):
    return inventory.run_audit(inputs).query("severity == 'error'")


def stock_of(inputs, **options):
    return value_of(inventory.run(inputs, **options), "growing_stock", 2018)


@pytest.fixture
def sent():
    """One typo in each of two forms, and their protocol. Gives the right stock."""
    files = district(regions=REGIONS[:1])
    right_m3 = stock_of(saved(files))
    files[FORM][9][12] += 300
    files[OTHER][8][10] += 40
    inventory.run_audit(saved(files), "audit", lang="ru")
    return right_m3, files


@pytest.mark.slow
def test_a_protocol_goes_out_comes_back_and_changes_the_run(sent):
    right_m3, files = sent
    before = snapshot("data")
    path = scenario(
        "data", protocols=reply({"M10": ["исправить"], "K9": ["Оставить", None, None, "Так в таксации"]})
    )
    # The typo of 300 thousand m³ is mended, to the rounding of its totals, and that of 40 is kept.
    assert stock_of(path, out="out", formats="html", strict=True) == pytest.approx(right_m3 + 40_000, abs=200)
    report = Path("out/report.html").read_text(encoding="utf-8")
    assert "Cells that were corrected" in report and "cell M10" in report and "Так в таксации" in report
    assert snapshot("data") == before
    shutil.rmtree("data")
    assert stock_of("out", out="again", formats="html") == pytest.approx(right_m3 + 40_000, abs=200)
    assert "cell M10" in Path("again/report.html").read_text(encoding="utf-8")
    saved(files)
    own = f"{files[FORM][9][12] - 300:.1f}".replace(".", ",")
    reply({"M10": [None, None, own], "K9": [files[OTHER][8][10] - 40]})
    assert stock_of(path, strict=True) == pytest.approx(right_m3)


@pytest.mark.slow
def test_a_protocol_is_read_with_its_headings_in_capitals_and_padded(sent):
    book = openpyxl.load_workbook(reply({"M10": ["Исправить"], "K9": ["Исправить"]}))
    for cell in book.active[6]:
        cell.value = f"{cell.value.upper()} "
    book.save("reply.xlsx")
    assert stock_of(scenario("data", protocols="reply.xlsx"), strict=True) == pytest.approx(sent[0], abs=400)


@pytest.mark.slow
def test_replies_bind_to_one_year_cell_and_value(sent):
    _, files = sent
    path = scenario("data", protocols=reply({"M10": ["Исправить"], "K9": ["Оставить"]}))
    files[FORM][9][12] += 5
    files[OTHER][8][10] += 5
    saved(files)
    findings = inventory.run_audit(path)
    assert sorted(findings.query("severity != 'note'")["check"]) == [
        "acceptance",
        "cell",
        "cell",
        "correction",
    ]
    for rows in files.values():
        rows[1] = ["По состоянию на 1 января 2019 года"]
    files[FORM][9][12] -= 5
    files[OTHER][8][10] -= 5
    saved(files)
    assert len(errors_in(path)) == 2


@pytest.mark.slow
@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (["согласны"], "does not say whether"),
        (["Оставить", None, 5], "keeps the cell"),
        (["Исправить", None, "около 5"], "one number"),
        (["Исправить", None, "1,234"], "one number"),
        (["Исправить", "строка 10", 5], "does not say which"),
        (["Исправить", None, "-"], "a dash"),
        (["Исправить", "L10"], "gives no value"),
    ],
)
def test_an_unclear_reply_is_refused_with_its_cell(sent, answer, words):
    message = refused(inventory.run, scenario("data", protocols=reply({"M10": answer})))
    assert words in message and "reply.xlsx, sheet 'Протокол', cell" in message


@pytest.mark.slow
def test_a_reply_can_mend_a_label_or_name_another_cell():
    rows = random_form(1)[:11]
    right_m3 = stock_of(save(rows, "a.csv"))
    rows[8][0], rows[9][11] = "Сасна", rows[9][11] + 55.5
    save(rows, "a.csv")
    refused(inventory.run_audit, "a.csv", "audit", lang="ru")
    reply({"A9": ["Исправить"], "J10": ["Исправить", "l10", rows[9][11] - 55.5]})
    assert stock_of(scenario("a.csv", protocols="reply.xlsx"), strict=True) == pytest.approx(right_m3)


def test_a_scenario_corrects_a_cell_while_it_holds_the_stated_value():
    rows = random_form(1)
    right_m3, right = stock_of(save(rows, "a.csv")), rows[9][12]
    rows[9][12] = 1
    correction = {
        "file": "a.csv",
        "location": "M10",
        "year": 2018,
        "stated": 1,
        "value": right,
        "reason": "Letter 12",
    }
    path = scenario(save(rows, "a.csv"), corrections={"cells": [correction]})
    assert stock_of(path, strict=True) == right_m3
    rows[9][12] = right
    save(rows, "a.csv")
    assert inventory.run_audit(path)["message"].str.contains("already holds the right value").tolist() == [
        True
    ]


@pytest.mark.slow
def test_last_years_acceptance_does_not_swallow_a_new_typo(caplog):
    files = district(years=(2018, 2019), regions=REGIONS[:1])
    files[FORM][9][12] += 3
    loose = {"check": "cell", "file": "Веслянское.xlsx", "reason": "Confirmed"}
    inventory.run(scenario(saved(files), accept=[loose]), strict=True)
    assert f"It covered {FORM} Лист1!M10" in caplog.text
    files[FORM.replace("2018", "2019")][9][12] += 900
    saved(files)
    assert len(errors_in("scenario.yaml")) == 2
    with pytest.raises(inventory.AuditError):
        inventory.run("scenario.yaml", strict=True)
    bound = loose | {"year": 2018, "location": "Лист1!M10", "stated": round(files[FORM][9][12], 1)}
    assert errors_in(scenario("data", accept=[bound]))["year"].tolist() == [2019]


def styled_form():
    rows = random_form(1)
    rows[9][12] += 300
    book = openpyxl.load_workbook(save(rows, "form.xlsx"))
    book.active.merge_cells("A1:P1")
    book.active["A1"].font, book.active.column_dimensions["A"].width = Font(name="Arial", bold=True), 41
    Path("data").mkdir()
    book.save("data/form.xlsx")
    inventory.run_audit("data", "audit")
    return rows, "audit/regions/Perm Krai/form.xlsx"


def test_a_workbook_is_marked_in_place_and_keeps_its_look():
    sheet = openpyxl.load_workbook(styled_form()[1]).active
    assert [cell.coordinate for row in sheet.iter_rows() for cell in row if cell.comment] == ["M10"]
    assert sheet["A1"].font.name == "Arial" and sheet.column_dimensions["A"].width == 41
    assert str(sheet.merged_cells) == "A1:P1" and sheet["M10"].fill.fgColor.rgb == "FFFFD966"


def test_a_marked_workbook_keeps_the_values_of_its_formulas():
    rows = random_form(1)
    rows[9][12] += 300
    with xlsxwriter.Workbook("form.xlsx") as book:
        sheet = book.add_worksheet()
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row)
        sheet.write_formula("B17", "=B12+B16", None, rows[16][1])
    inventory.run_audit("form.xlsx", "audit")
    marked = "audit/regions/Perm Krai/form.xlsx"
    assert [openpyxl.load_workbook(marked, data_only=own).active["B17"].value for own in (False, True)] == [
        "=B12+B16",
        rows[16][1],
    ]


def test_a_marked_workbook_keeps_the_stored_value_of_a_formula_shown_in_thousands():
    rows = random_form(1)
    rows[9][12] += 300
    with xlsxwriter.Workbook("form.xlsx") as book:
        sheet = book.add_worksheet()
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row)
        stored = rows[16][1] * 1000
        sheet.write_formula("B17", "=(B12+B16)*1000", book.add_format({"num_format": "0.0,"}), stored)
    inventory.run_audit("form.xlsx", "audit")
    marked = openpyxl.load_workbook("audit/regions/Perm Krai/form.xlsx", data_only=True)
    assert marked.active["B17"].value == pytest.approx(stored)


def test_a_marked_workbook_loses_far_empty_rows_and_no_value():
    rows = random_form(1)
    rows[9][12] += 300
    with xlsxwriter.Workbook("form.xlsx") as book:
        sheet, border = book.add_worksheet(), book.add_format({"border": 1})
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row)
        for at in range(len(rows), 30_000):
            sheet.write_blank(at, 0, None, border)
        sheet.write("A15000", "Подпись")
    inventory.run_audit("form.xlsx", "audit")
    marked = openpyxl.load_workbook("audit/regions/Perm Krai/form.xlsx").active
    assert marked["M10"].comment and marked["A15000"].value == "Подпись"
    assert marked["A100"].border.left.style == "thin" and marked["A25000"].border.left.style is None


def test_a_marked_workbook_may_replace_its_original_but_never_joins_it():
    rows, marked = styled_form()
    stock_m3 = stock_of("data")
    shutil.copy(marked, "data/returned.xlsx")
    shutil.copy("audit/regions/Perm Krai/Protocol - Perm Krai.xlsx", "data")
    assert stock_of("data") == stock_m3
    book = openpyxl.load_workbook(marked)
    book.active["M10"] = rows[9][12] - 300
    book.save("data/returned.xlsx")
    assert "Keep the one that is right" in refused(inventory.run, "data")
    Path("data/form.xlsx").unlink()
    assert stock_of("data", strict=True) == pytest.approx(stock_m3 - 300_000)


def test_a_region_gets_only_its_own_remarks_and_files():
    files = district()
    for name in (FORM, FORM.replace(*REGIONS)):
        files[name][9][12] += 300
    save({region: files.pop(OTHER.replace(REGIONS[0], region)) for region in REGIONS}, "both.xlsx")
    book = openpyxl.load_workbook("both.xlsx")
    book.active["M10"] = 9999
    book.save("both.xlsx")
    inventory.run_audit([saved(files), "both.xlsx"], "audit")
    assert sorted(
        path.relative_to("audit/regions").as_posix() for path in Path("audit/regions").rglob("*.xlsx")
    ) == [
        "Kirov Oblast/2018/Веслянское.xlsx",
        "Kirov Oblast/Protocol - Kirov Oblast.xlsx",
        "Perm Krai/2018/Веслянское.xlsx",
        "Perm Krai/Protocol - Perm Krai.xlsx",
    ]
