import json
from pathlib import Path

import openpyxl
import pytest
from builders import (
    COLUMNS,
    TULA,
    VESLYANSK_TABLE,
    command,
    random_form,
    random_register,
    save,
    scenario,
    text_file,
    tidy,
    value_of,
)
from forms import summed
from hypothesis import given
from hypothesis import strategies as st

import inventory

FIGURE_ROWS = [8, 9, 10, 11, 13, 14, 15, 16]


def found(*inputs, severity=None, **options):
    table = inventory.run_audit(*inputs, **options)
    return table[table["severity"] == severity] if severity else table


def test_real_tables_have_no_findings(real):
    assert found(real / "tula_register_2022.csv", **TULA).empty
    assert found(VESLYANSK_TABLE, year=2007, region="Perm").empty
    assert found(real / "harvest_by_region.csv").empty


def test_a_wrong_region_in_the_harvest_list_is_found(real):
    text_file(
        "harvest.csv",
        (real / "harvest_by_region.csv").read_text(encoding="utf-8-sig").replace("3 085,863", "3 058,863"),
    )
    (finding,) = found("harvest.csv").itertuples()
    assert (
        finding.stated - finding.computed == pytest.approx(27, abs=0.001) and "Сибирский" in finding.message
    )


@pytest.mark.slow
@given(st.integers(0, 10**6))
def test_rounding_alone_is_never_found(seed):
    assert found(save(random_form(seed), "a.csv")).empty


@pytest.mark.slow
@given(
    st.integers(0, 10**6),
    st.sampled_from(FIGURE_ROWS),
    st.integers(1, 15),
    st.floats(0.7, 5000),
    st.booleans(),
)
def test_one_wrong_cell_is_always_found(seed, row, column, size, is_lower):
    """Rounding can move a sum of six terms by 0.3, so an error of 0.7 is beyond it."""
    rows = random_form(seed)
    rows[row][column] = round(
        rows[row][column] + (-size if is_lower and size < rows[row][column] else size), 1
    )
    assert len(found(save(rows, "a.csv"), severity="error")) >= 1


@pytest.mark.parametrize(
    ("slip", "words"),
    [
        (lambda value: value * 10, "power of ten"),
        (lambda value: value + 77.7, "the totals require"),
        (None, "swapped"),
    ],
)
def test_crossing_checks_name_the_cell_and_its_value(slip, words):
    rows = random_form(4)
    right, digits = rows[9][12], f"{rows[9][12]:.1f}"
    rows[9][12] = round(slip(right), 1) if slip else float(digits[1] + digits[0] + digits[2:])
    (finding,) = found(save(rows, "a.csv"), severity="error").itertuples()
    assert (finding.location, finding.stated) == ("M10", rows[9][12]) and words in finding.message
    assert finding.computed == pytest.approx(right, abs=0.21)
    assert (
        0.25 < finding.effect_t_c / ((finding.stated - finding.computed) * 1000) < 0.5
    )  # t C in a m³ of spruce


def test_a_wrong_density_in_the_printed_table_is_located():
    text_file("a.csv", VESLYANSK_TABLE.read_text().replace("93,695/138.8", "93,695/183.8"))
    assert found("a.csv", severity="error", year=2007, region="Perm")["location"].tolist() == ["D2"]


def test_a_remainder_of_unlisted_species_is_no_error():
    rows = random_form(1)
    del rows[10]
    table = found(save(rows, "a.csv"))
    assert set(zip(table["severity"], table["check"], strict=True)) == {("warning", "remainder")}


def test_a_part_larger_than_its_whole_is_found_and_nothing_goes_negative():
    rows = random_form(1)[:9]
    rows[8][8] = rows[8][7] + 50
    assert found(save(rows, "a.csv"))["check"].tolist() == ["part_of"]
    assert inventory.read("a.csv")["area_ha"].sum() == pytest.approx(rows[8][1], abs=0.3)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["Пермский край.csv", "свод.csv", "form_77.csv"])
def test_a_regions_own_form_is_never_counted_twice(name):
    date = "Пермский край, на 1 января 2018 года"
    forms = [
        random_form(seed, (f"{enterprise} лесничество", date))
        for seed, enterprise in enumerate(("Веслянское", "Гайнское"))
    ]
    files = [save(form, f"{at}.csv") for at, form in enumerate(forms)]
    own = save(summed(forms, ["Реестр", date]), name)
    assert value_of(inventory.run([*files, own]), "area") == value_of(inventory.run(files), "area")
    # Adding up rounded forms can upset the sum's own totals, but not its match with the enterprises.
    assert found([*files, own]).query("check in ('reading', 'control_total')")["severity"].tolist() == [
        "note"
    ]


def test_a_missing_enterprise_shows_against_the_regions_form():
    date = "Пермский край, на 1 января 2018 года"
    forms = [
        random_form(seed, (f"{enterprise} лесничество", date))
        for seed, enterprise in enumerate(("Веслянское", "Гайнское"))
    ]
    errors = found(
        [save(forms[0], "a.csv"), save(summed(forms, ["Реестр", date]), "Пермский край.csv")],
        severity="error",
    )
    assert errors.iloc[0]["stated"] - errors.iloc[0]["computed"] == pytest.approx(
        forms[1][-1][9] * 1000, abs=2000
    )


def test_control_totals_of_a_region_a_district_and_the_country():
    tidy(
        [
            (2020, region, "A", "pine", "mature", area, area * 100)
            for region, area in (("Perm", 100), ("Kirov", 200), ("Tula", 50))
        ]
    )
    lines = "year,region,area_ha\n2020,Россия,350\n2020,Приволжский ФО,300\n2020,Пермский край,100\n2020,Кировская обл,200\n2020,ЦФО,50\n2020,Тульская обл,50"
    file = scenario(control_totals=text_file("totals.csv", lines))
    assert found(file).empty and value_of(inventory.run(file), "area") == 350
    text_file("totals.csv", "year,district,stock_m3\n2020,Volga,29000\n2020,Central,9000")
    assert found(file)[["severity", "stated", "computed"]].values.tolist() == [
        ["warning", 9000, 5000],
        ["error", 29000, 30000],
    ]


def test_totals_inside_a_tidy_table_are_checked_and_not_counted():
    rows = [(2020, "Perm", "A", "pine", "mature", 10, 1000), (2020, "Perm", "A", "birch", "mature", 20, 2000)]
    tidy([*rows, (2020, "Perm", "A", "Итого", "", 30, 3000), ("Total", "", "", "", "", 30, 3900)])
    assert inventory.read("register.csv")["area_ha"].sum() == 30
    assert found("register.csv")[["location", "computed"]].values.tolist() == [["G5", 3000]]


@pytest.mark.parametrize(
    ("check", "rows"),
    [
        ("duplicate", [(2020, "Perm", "A", "pine", "mature", 10, 1000)]),
        ("duplicate", [(2020, "Perm", "B", "pine", "mature", 10, 1000)]),
        ("implausible_stock", [(2020, "Perm", "A", "pine", "young_1", 10, 5000)]),
        ("species_range", [(2020, "Perm", "A", "dwarf_pine", "mature", 10, 500)]),
        ("jump", [(2021, "Perm", "A", "pine", "mature", 20, 2000)]),
        ("repeated_year", [(2021, "Perm", "A", "pine", "mature", 10, 1000)]),
        (
            "appeared",
            [(2021, "Perm", "A", "pine", "mature", 10, 1001), (2021, "Perm", "B", "pine", "mature", 3, 400)],
        ),
        (
            "vanished",
            [(2019, "Perm", "A", "pine", "mature", 10, 1001), (2019, "Perm", "B", "pine", "mature", 3, 400)],
        ),
    ],
)
def test_screening(check, rows):
    assert found(tidy([(2020, "Perm", "A", "pine", "mature", 10, 1000), *rows]))["check"].tolist() == [check]


def test_a_file_sent_twice_is_an_error():
    table = random_register(1, years=[2020], regions=["Irkutsk"], enterprises=1)
    assert found([tidy(table, "a.csv"), tidy(table, "copy.csv")], severity="error")["file"].tolist() == [
        "copy.csv"
    ]
    assert found(["a.csv", "a.csv"], severity="error").empty


@pytest.mark.slow
def test_command_json_marked_copy_strict_and_acceptance():
    rows = random_form(4)
    rows[9][12] += 100
    rows[13][10] += 5
    done = command("audit", save(rows, "a.xlsx"), "--json", "--out", "audit")
    findings = json.loads(done.stdout)
    assert done.returncode == 1 and [item["location"] for item in findings] == ["Лист1!M10", "Лист1!K14"]
    assert {"severity", "check", "file", "location", "stated", "computed", "message"} <= findings[0].keys()
    copy = openpyxl.load_workbook("audit/audit.xlsx")["Input 1"]
    assert {cell.coordinate for row in copy.iter_rows() for cell in row if cell.comment} == {"M10", "K14"}
    assert command("run", "a.xlsx", "--out", "out", "--strict").returncode == 1
    inventory.run(
        scenario(
            "a.xlsx",
            accept=[
                {"check": "cell", "location": own["location"], "reason": "Confirmed by the region"}
                for own in findings
            ],
        ),
        "out",
        formats="html",
        strict=True,
    )
    assert "Confirmed by the region" in Path("out/report.html").read_text(encoding="utf-8")


def test_area_times_density_against_stock_in_a_tidy_table():
    save(
        [
            [*COLUMNS, "Запас, м3/га"],
            [2020, "Perm", "A", "pine", "mature", 1000, 150000, 150],
            [2020, "Perm", "A", "fir", "mature", 1000, 15000, 150],
        ],
        "a.csv",
    )
    assert found("a.csv", severity="error")[["check", "location"]].values.tolist() == [["product", "G3"]]
