"""Every number is accounted for, and `inventory read` shows how. The figures are made up, and summed by hand."""

import shutil
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from builders import (
    COLUMNS,
    ROOT,
    command,
    random_form,
    random_register,
    refused,
    save,
    scenario,
    text_file,
    tidy,
)

import inventory
from inventory.register import workers

FIELD = ROOT / "tests/data/field"
GOOD = [2020, "Perm", "A", "pine", "mature", 10, 1500]
WITH_ALL_KINDS = [
    ["Год", "Порода", "Группа возраста", "Площадь, га", "%", "Запас, м3", "Аренда"],
    [2020, "Сосна", "спелые", 10, 25, 1500, 3],
    [2020, "Ель", "спелые", 30, 75, 4500, 4],
    ["", "Итого", "", 40, 100, 6000, ""],
]
COUNTS = (
    "Numbers in the files: 13. Counted: 4; checked as totals: 2; known to be no input: 5; unexplained: 2."
)


@pytest.mark.slow
def test_read_audit_and_the_report_say_how_many_of_each():
    name = save(WITH_ALL_KINDS, "a.csv")
    for action in ("read", "audit"):
        done = command(action, name, "--region", "Perm")
        assert done.returncode == 0 and COUNTS in done.stderr and "“Аренда”" in done.stdout + done.stderr
    inventory.run(name, "out", region="Perm", formats="html")
    assert COUNTS in Path("out/report.html").read_text(encoding="utf-8")


def colours(path, cells):
    sheet = openpyxl.load_workbook(path)["Input 1"]
    return [sheet[cell].fill.fgColor.rgb for cell in cells]


def test_the_coloured_copy_has_one_colour_for_each_fate_as_its_legend_does():
    inventory.read(save(WITH_ALL_KINDS, "a.xlsx"), region="Perm", cells="cells.xlsx")
    legend = openpyxl.load_workbook("cells.xlsx").worksheets[0][5][3:7]
    assert [cell.value for cell in legend] == [4, 2, 5, 2]
    assert colours("cells.xlsx", ["D2", "F4", "E3", "G2"]) == [cell.fill.fgColor.rgb for cell in legend]
    assert len({cell.fill.fgColor.rgb for cell in legend}) == 4
    assert "species=spruce" in openpyxl.load_workbook("cells.xlsx")["Input 1"]["I3"].value


def test_the_coloured_copy_is_written_for_a_refused_file_and_never_over_it():
    name = save([*WITH_ALL_KINDS[:2], [2020, "=Сасна", *WITH_ALL_KINDS[2][2:]]], "a.csv")
    assert "unknown species" in refused(inventory.read, name, region="Perm", cells="cells.xlsx")
    assert openpyxl.load_workbook("cells.xlsx")["Input 1"]["B3"].data_type == "s"
    name = save(WITH_ALL_KINDS, "a.xlsx")
    before = Path(name).read_bytes()
    for option in ("cells", "out"):
        assert "replace one of the inputs" in refused(inventory.read, name, region="Perm", **{option: name})
    assert Path(name).read_bytes() == before


@pytest.mark.slow
@pytest.mark.parametrize("out", ["saved.csv", "saved.xlsx"])
@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("whole_country.csv", {"belt": "MT", "sector": "Sib"}),
        ("fires_and_harvest_in_words.xlsx", {"table": "disturbances"}),
        ("controls_date_in_name.xlsx", {"table": "control_totals", "region": "Tyumen"}),
    ],
)
def test_what_is_saved_reads_the_same_again(name, options, out):
    first = inventory.read(FIELD / name, out=out, **options).drop(columns=["file", "sheet", "row"])
    again = inventory.read(out, table=options.get("table", "extracts"))
    pd.testing.assert_frame_equal(again[list(first)], first)


def test_an_unread_area_among_disturbances_is_an_error_and_a_bare_number_a_warning():
    tidy([GOOD])
    text_file("land.csv", 'year,region,cutover_ha,"Ветровал, га",Индекс\n2020,Perm,1,2,3')
    findings = inventory.run_audit(scenario(disturbances="land.csv"))
    assert findings[["severity", "check", "location"]].values.tolist() == [
        ["error", "unexplained", "D2"],
        ["warning", "unexplained", "E2"],
    ]
    mapped = {"path": "land.csv", "columns": {"Ветровал, га": "burnt_ha", "Индекс": "ignore"}}
    assert inventory.run_audit(scenario(disturbances=[mapped])).empty
    assert inventory.read("scenario.yaml", table="disturbances")["burnt_ha"].tolist() == [2]


def test_columns_give_any_facet_to_a_heading_a_letter_or_a_row():
    rows = [
        ["что", "S1", "V1", "S2", "V2"],
        ["Первая очередь"],
        ["сосн", 1, 100, 2, 300],
        ["проверка", 9, 9, 9, 9],
    ]
    columns = {
        "что": "species", "S1": "area, year=2019", "C": {"measure": "stock", "year": "2019"},
        "S2": "area_ha year=2020 unit=ha", "V2": "stock_m3; year=2020", "Первая очередь": "age_group=mature",
        "сосн": "species=pine", "проверка": "ignore",
    }  # fmt: skip
    extract = {
        "path": save(rows, "a.csv"),
        "region": "Perm",
        "area_unit": "ha",
        "stock_unit": "m3",
        "columns": columns,
    }
    assert inventory.read(scenario([extract]))[["year", *COLUMNS[3:]]].values.tolist() == [
        [2019, "pine", "mature", 1, 100],
        [2020, "pine", "mature", 2, 300],
    ]
    extract["columns"] = columns | {"S1": "aera"}
    assert "'aera' is no meaning" in refused(inventory.read, scenario([extract]))


@pytest.mark.parametrize("mark", ["NA", "н/д", "…"])
def test_an_unknown_stock_is_no_zero_and_the_remedy_does_not_make_it_one(mark):
    message = refused(inventory.read, tidy([GOOD, [*GOOD[:3], "fir", "mature", 5, mark]]))
    assert "G3" in message and "It is no zero" in message and " 0 " not in message


def test_the_remedy_for_a_missing_unit_names_tens_for_stands():
    rows = [["Выдел", "Площадь, га", "Порода", "Возраст", "Запас"], [1, 3, "С", 110, 90]]
    assert "--stock-unit tens_m3" in refused(inventory.read, save(rows, "a.csv"), year=2020, region="Perm")
    assert inventory.read("a.csv", year=2020, region="Perm", stock_unit="tens_m3")["stock_m3"].tolist() == [
        900
    ]


@pytest.mark.parametrize(
    ("title", "year"), [("на 01.01.2018", 2018), ("на 31 декабря 2018 года", 2019), ("за 2018 год", 2020)]
)
@pytest.mark.parametrize("table", ["extracts", "disturbances"])
def test_a_date_wins_over_the_option_a_bare_year_yields_and_both_warn(title, year, table, caplog):
    body = [COLUMNS[1:], GOOD[1:]] if table == "extracts" else [["region", "cutover_ha"], ["Perm", 1]]
    read = inventory.read(save([[f"Реестр {title}"], *body], "a.csv"), year=2020, table=table)
    assert read["year"].tolist() == [year] and "disagree" in caplog.text


@pytest.fixture
def large():
    table = random_register(1, years=range(1975, 2025)).assign(note="-")
    assert len(table.to_csv()) > 2**18
    return table, table.to_csv(index=False).splitlines()


@pytest.mark.slow
@pytest.mark.parametrize("rows", [(50,), (2000,), (2000, 2001), (2000, 6500), (7200,)])
def test_a_stray_quotation_mark_in_a_large_file_loses_no_row(large, rows):
    table, lines = large
    for row in rows:
        lines[row] = lines[row][:-1] + '"-'
    text_file("a.csv", "\n".join(lines))
    if rows == (7200,):  # nothing follows it
        assert len(inventory.read("a.csv")) == len(table)
    else:
        assert f"row {rows[0] + 1}: the row cannot be read: a quotation mark" in refused(
            inventory.read, "a.csv"
        )


def test_a_large_file_accounts_for_a_total_and_a_column_deep_inside(large):
    table, lines = large
    lines[5000] += "\n" + lines[5000][:-1] + "Всего"
    lines = [
        line + ("," + ("other" if not at else "7" if at == 6000 else ""))
        for at, line in enumerate("\n".join(lines).splitlines())
    ]
    name = text_file("a.csv", "\n".join(lines))
    assert inventory.read(name)["area_ha"].sum() == pytest.approx(table["area_ha"].sum())
    assert inventory.run_audit(name).query("check == 'unexplained'")["location"].tolist() == ["I6001"]


def test_a_large_file_that_changes_its_encoding_is_not_read_as_if_it_did_not():
    row = "2020,Perm,Северное,pine,mature,10,1500\n"
    Path("a.csv").write_bytes((",".join(COLUMNS) + "\n" + row * 60_000).encode() + row.encode("cp1251"))
    assert "a.csv" in refused(inventory.read, "a.csv")


@pytest.mark.slow
def test_a_lock_file_that_a_wildcard_caught_does_no_harm():
    Path("~$a.xlsx").write_bytes(b"\x05Owner")
    assert len(inventory.read(["~$a.xlsx", save([COLUMNS, GOOD], "a.xlsx")])) == 1


def test_archives_are_read_and_a_damaged_one_is_refused():
    Path("sent").mkdir()
    with zipfile.ZipFile("sent/2019.zip", "w") as archive:
        for number, name in enumerate(("Бежецкое", "Старицкое")):
            archive.write(save(random_form(number, []), f"{name}.xlsx"), f"Тверская область/{name}.xlsx")
        archive.writestr("scan.pdf", "%PDF-1.4")
    Path("sent/broken.zip").write_bytes(b"PK\x03\x04 and no more")
    assert "broken.zip" in refused(inventory.read, "sent")
    Path("sent/broken.zip").unlink()
    table = inventory.read("sent")
    assert set(zip(table["year"], table["region"], table["enterprise"], strict=True)) == {
        (2019, "Tver Oblast", name) for name in ("Бежецкое", "Старицкое")
    }
    assert inventory.run_audit("sent").query("severity == 'warning'")["file"].tolist() == [
        "sent/2019.zip/scan.pdf"
    ]
    Path("sent/2019/Тверская область").mkdir(parents=True)
    shutil.copy("Бежецкое.xlsx", "sent/2019/Тверская область")
    assert inventory.read("sent")["area_ha"].sum() == pytest.approx(table["area_ha"].sum())


def test_a_finding_in_an_archive_is_marked_on_a_copy():
    rows = random_form(4)
    rows[9][12] += 100
    with zipfile.ZipFile("a.zip", "w") as archive:
        archive.write(save(rows, "form.xlsx"))
    assert inventory.run_audit("a.zip", "audit")["file"].tolist() == ["a.zip/form.xlsx"]
    assert openpyxl.load_workbook("audit/audit.xlsx")["Input 1"]["M10"].comment


@pytest.mark.slow
@pytest.mark.parametrize("helpers_work", [True, False])
def test_many_files_read_alike_on_one_core_and_on_several(monkeypatch, helpers_work):
    Path("sent").mkdir()
    for number in range(150):
        save(
            random_form(number, [f"Пермский край. Лесничество: N{number}", "на 01.01.2018"]),
            f"sent/{number}.csv",
        )
    monkeypatch.setattr(workers, "_cores", lambda: 1)
    alone = inventory.read("sent")
    monkeypatch.setattr(workers, "_cores", lambda: 2)
    if not helpers_work:
        monkeypatch.setattr(workers.sys, "executable", "no-such-python")
    pd.testing.assert_frame_equal(inventory.read("sent"), alone)
