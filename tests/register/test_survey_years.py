"""The year of the last forest survey (год лесоустройства) is read wherever a file or a scenario gives it.

Every expected year is the one that the test wrote into its file. The expected areas, stocks and register years are
those of the same file without the survey year. The rules are those of docs/inputs.md, "Year of the forest survey".
"""

import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from builders import COLUMNS, ROOT, command, random_form, refused, save, scenario, text_file, tidy

import inventory
from inventory.errors import in_words
from inventory.folder.archive import restore
from inventory.messages import Translator
from inventory.register.inputs.file_reader import FileReader

HEADINGS = [
    "survey_year", "Survey year", "Year of survey", "Year of the last forest survey", "Last survey year",
    "Last survey", "Year of last forest management inventory",
    "Год лесоустройства", "ГОД ЛЕСОУСТРОЙСТВА", "Год последнего лесоустройства", "Год проведения лесоустройства",
    "Год л/у", "Год лесоустр.", "Год лесо-\nустройства", "Дата лесоустройства", "Год таксации",
    "Лесоустройство, год", "Год лесоустройства*", "Последнее лесоустройство", "god lesoustroystva",
]  # fmt: skip
RUSSIAN_COLUMNS = [
    "Год",
    "Субъект РФ",
    "Лесничество",
    "Порода",
    "Группа возраста",
    "Площадь, га",
    "Запас, м3",
]
NAME, DATE = "Пермский край, Веслянское лесничество", "По состоянию на 1 января 2018 года"


def register(north=2005, south=2012, heading="survey_year", name="register.csv"):
    """North's survey year is in H2, and South's in H3."""
    rows = [
        [*COLUMNS, heading],
        [2018, "Perm", "North", "pine", "mature", 1000, 200_000, north],
        [2018, "Perm", "South", "birch", "mature", 500, 80_000, south],
    ]
    return save(rows, name)


def survey_years(table):
    """Each enterprise's one year, with None for an unknown one."""
    rows = table[["enterprise", "survey_year"]].drop_duplicates()
    assert rows["enterprise"].is_unique
    return {name: None if np.isnan(year) else year for name, year in rows.itertuples(index=False)}


def disturbances(path, **options):
    return inventory.read(path, table="disturbances", **options)


def complaints(path):
    findings = inventory.run_audit(path)
    return findings.loc[findings["severity"] != "note", "message"].tolist()


@pytest.mark.parametrize("heading", HEADINGS)
def test_a_heading_in_an_ordinary_spelling(heading):
    strata = inventory.read(register(heading=heading))
    assert survey_years(strata) == {"North": 2005, "South": 2012}
    assert strata[["year", "area_ha", "stock_m3"]].to_numpy().tolist() == [
        [2018, 1000, 200_000],
        [2018, 500, 80_000],
    ]
    assert complaints("register.csv") == []


@pytest.mark.parametrize("heading", ["Год следующего лесоустройства", "Year of the previous survey"])
def test_another_survey_is_neither_the_last_one_nor_the_date(heading):
    strata = inventory.read(register(heading=heading))
    assert "survey_year" not in strata and set(strata["year"]) == {2018}


@pytest.mark.parametrize("name", ["register.csv", "register.xlsx"])
@pytest.mark.parametrize(
    ("cell", "year"),
    [
        (2005.0, 2005), ("2005 г.", 2005), ("2004-2005", 2005), ("2004/05", 2005), ("1999–2000 гг.", 2000),
        ("15.06.2005", 2005), ("2 005", 2005), ("2005,00", 2005), (2018, 2018),
        ("", None), ("-", None), ("н/д", None), ("нет данных", None),
    ],
)  # fmt: skip
def test_a_cell_as_people_write_it(name, cell, year):
    assert survey_years(inventory.read(register(north=cell, name=name))) == {"North": year, "South": 2012}


def test_an_empty_cell_does_not_take_the_year_above():
    assert survey_years(inventory.read(register(south=""))) == {"North": 2005, "South": None}


@pytest.mark.parametrize(
    ("cell", "english", "russian"),
    [
        (2019, "2019, is later than", "(2019) позже года"),
        (205, "'205' is not the year", "«205» не является годом"),
        (20050, "'20050' is not the year", "«20050» не является годом"),
        (2005.5, "'2005.5' is not the year", "«2005.5» не является годом"),
        ("давно", "'давно' is not the year", "«давно» не является годом"),
    ],
)
@pytest.mark.parametrize("table", ["extracts", "disturbances"])
def test_a_wrong_year_is_refused_with_its_cell_and_a_remedy(table, cell, english, russian):
    if table == "extracts":
        path, address = register(south=cell), "H3"
    else:
        rows = [["year", "region", "enterprise", "survey_year"], [2018, "Perm", "North", cell]]
        path, address = save(rows, "surveys.csv"), "D2"
    with pytest.raises(inventory.InputError) as caught:
        inventory.read(path, table=table)
    for language, cause, remedy in (
        ("en", english, "leave the cell empty"),
        ("ru", russian, "оставьте ячейку"),
    ):
        text = in_words(caught.value.problems, Translator(language))
        assert path in text and address in text and cause in text and remedy in text


def test_it_does_not_stand_in_for_a_missing_date():
    rows = [
        [*RUSSIAN_COLUMNS[1:], "Год лесоустройства"],
        ["Perm", "North", "Сосна", "спелые", 10, 2000, 2005],
    ]
    assert "--year" in refused(inventory.read, save(rows, "undated.csv"))
    strata = inventory.read("undated.csv", year=2018)
    assert strata[["year", "survey_year"]].to_numpy().tolist() == [[2018, 2005]]


def test_a_stand_list():
    rows = [
        [
            "Лесничество",
            "Квартал",
            "Выдел",
            "Год л/у",
            "Площадь, га",
            "Состав",
            "Возраст",
            "Запас на 1 га, м3",
        ],
        ["Северное", 1, 1, 2005, 10, "6С4Б", 110, 200],
        ["Северное", 1, 2, 2005, 5, "10Б", 40, 100],
        ["Южное", 1, 1, 2012, 8, "10Е", 90, 250],
    ]
    strata = inventory.read(save(rows, "stands.xlsx"), year=2018, region="Perm")
    assert survey_years(strata) == {"Северное": 2005, "Южное": 2012}
    assert strata["stock_m3"].tolist() == [2000, 500, 2000]


@pytest.mark.parametrize(
    "title",
    [
        [[NAME], [DATE], ["Год лесоустройства: 2005"]],
        [["Лесоустройство 2005 г."], [NAME], [DATE]],
        [[NAME], [DATE], ["Год лесоустройства", 2005]],
        [[NAME], [DATE], ["Лесоустройство проведено в 2004-2005 гг."]],
        [[NAME], [f"{DATE} (по материалам лесоустройства 2005 года)"]],
        [[f"{NAME} (л/у 2005 г.)"], [DATE]],
        [[NAME], ["Год учета", 2018, "Год лесоустройства", 2005]],
        [[NAME], [DATE], ["Last forest survey: 2005"]],
        [[NAME], [DATE], ["Год лесоустройства: 2005"], ["Год предыдущего лесоустройства: 1990"]],
    ],
)
def test_a_title_line_of_a_form(title):
    plain = inventory.read(save(random_form(1), "plain.xlsx"))
    strata = inventory.read(save([*title, *random_form(1, title=())], "form.xlsx"))
    assert set(strata["survey_year"]) == {2005}
    assert strata[COLUMNS].to_numpy().tolist() == plain[COLUMNS].to_numpy().tolist()
    assert complaints("form.xlsx") == complaints("plain.xlsx")


def test_a_title_with_the_survey_year_alone_gives_no_date():
    path = save(random_form(1, (NAME, "По материалам лесоустройства 2005 года")), "form.xlsx")
    assert "--year" in refused(inventory.read, path)


def test_a_title_line_that_was_not_filled_in():
    path = save(random_form(1, (NAME, DATE, "Год лесоустройства: ______")), "form.xlsx")
    assert "survey_year" not in inventory.read(path)


@pytest.mark.parametrize("year", [2019, 205])
def test_a_wrong_year_in_a_title_is_refused_with_its_cell(year):
    path = save(random_form(1, (NAME, DATE, f"Год лесоустройства: {year}")), "form.xlsx")
    text = refused(inventory.read, path)
    assert "A3" in text and str(year) in text


@pytest.mark.parametrize("is_below", [False, True])
@pytest.mark.parametrize("on_one_sheet", [False, True])
def test_each_form_of_a_workbook_keeps_its_year(on_one_sheet, is_below):
    years, forms = {"Северное": 2005, "Южное": None, "Западное": 2012}, {}
    for seed, (name, year) in enumerate(years.items()):
        title = [[f"Пермский край. Лесничество: {name}"], [DATE]]
        line, body = [[f"Год лесоустройства: {year}"]] if year else [], random_form(seed, title=())
        forms[name] = [*title, *body, *line, []] if is_below else [*title, *line, *body, []]
    content = [row for form in forms.values() for row in form] if on_one_sheet else forms
    assert survey_years(inventory.read(save(content, "forms.xlsx"))) == years


def test_a_cover_sheet():
    sheets = {"Титул": [[NAME], [DATE], ["Год лесоустройства", 2005]], "Форма": random_form(1, title=())}
    strata = inventory.read(save(sheets, "form.xlsx"))
    assert set(strata["year"]) == {2018} and set(strata["survey_year"]) == {2005}


def test_the_scenario_supplies_what_the_file_lacks():
    path = scenario([{"path": register(south=""), "survey_year": 2010}])
    assert survey_years(inventory.read(path)) == {"North": 2005, "South": 2010}
    assert any("2005 was used, and not 2010" in text for text in complaints(path))


def test_a_later_year_in_the_scenario_is_refused():
    text = refused(inventory.read, scenario([{"path": register("", ""), "survey_year": 2019}]))
    assert "register.csv" in text and "Correct survey_year in the scenario" in text


def test_the_scenario_can_name_the_column():
    path = scenario([{"path": register(heading="GLU"), "columns": {"GLU": "survey_year"}}])
    assert survey_years(inventory.read(path)) == {"North": 2005, "South": 2012}


def test_a_file_without_survey_years_beside_one_with_them():
    other = tidy([[2018, "Perm", "West", "pine", "mature", 10, 2000]], "other.csv")
    assert survey_years(inventory.read([register(), other])) == {"North": 2005, "South": 2012, "West": None}


def test_a_copy_that_differs_only_in_the_survey_year_is_a_duplicate():
    findings = inventory.run_audit([register(), register(2006, 2013, name="copy.csv")])
    assert "duplicate" in set(findings["check"])


@pytest.mark.parametrize("name", ["again.csv", "again.xlsx"])
def test_what_is_printed_reads_again(name):
    inventory.read(register(south=""), out=name)
    assert survey_years(inventory.read(name)) == {"North": 2005, "South": None}


@pytest.mark.slow
def test_the_command_prints_the_column_only_if_some_row_has_a_year():
    assert command("read", register("", "")).stdout.splitlines()[0] == ",".join(COLUMNS)
    lines = command("read", register(south="")).stdout.splitlines()
    assert [line.split(",")[-1] for line in lines] == ["survey_year", "2005", ""]


def test_the_cache_keeps_it(monkeypatch):
    forms = [
        save(
            random_form(year, (f"Пермский край. Лесничество: {name}", DATE, f"Л/у {year} г.")), f"{name}.xlsx"
        )
        for name, year in (("Северное", 2005), ("Южное", 2012))
    ]
    inventory.read(forms)
    monkeypatch.setattr(FileReader, "read", lambda *_: pytest.fail("read again"))
    assert survey_years(inventory.read(forms)) == {"Северное": 2005, "Южное": 2012}


def test_an_output_folder_keeps_it():
    text_file("surveys.csv", "year,region,enterprise,survey_year\n2018,Perm,South,2012")
    inventory.run(scenario(register(south=""), disturbances=["surveys.csv"]), "out", formats="csv,xlsx,html")
    assert survey_years(inventory.read("out")) == {"North": 2005, "South": None}
    table = restore(Path("out")).inputs.tables["disturbances"]
    assert table[["enterprise", "measure", "value"]].to_numpy().tolist() == [["South", "survey_year", 2012]]


def test_a_folder_of_release_2_opens_with_unknown_survey_years():
    folder = shutil.copytree(ROOT / "tests/data/release_2/growing", "old")
    years = restore(Path(folder)).inputs.strata["survey_year"]
    assert years.dtype == float and years.isna().all()
    assert "survey_year" not in inventory.read(folder)


def test_a_large_text_file():
    """It is read by column, and not row by row."""
    rows = [[2018, "Perm", f"E{at}", "pine", "mature", 10, 2000, 1990 + at % 25] for at in range(60_000)]
    rows[-1][-1] = ""
    years = inventory.read(tidy(rows, extra=["survey_year"]))["survey_year"]
    assert years[:-1].tolist() == [row[-1] for row in rows[:-1]] and pd.isna(years.iloc[-1])


@pytest.mark.parametrize("heading", HEADINGS)
def test_disturbances_that_are_survey_years_alone(heading):
    rows = [
        ["Год", "Субъект РФ", "Лесничество", heading],
        [2018, "Пермский край", "Северное", 2005],
        [2018, "Пермский край", "Южное", ""],
        [2018, "Пермский край", "Западное", "2011-2012"],
    ]
    assert survey_years(disturbances(save(rows, "surveys.csv"))) == {"Северное": 2005, "Западное": 2012}


def test_among_disturbances_it_is_not_scaled_summed_or_checked_as_a_total():
    rows = [
        ["Пермский край. По состоянию на 1 января 2018 года, тыс. га"],
        ["Лесничество", "Год лесоустройства", "Гари", "Вырубки"],
        ["North", 2005, 0.01, 0.02],
        ["South", 2012, 0.03, 0.01],
        ["Итого", 4017, 0.04, 0.03],
    ]
    table = disturbances(save(rows, "land.xlsx")).set_index("enterprise")
    assert table["survey_year"].dropna().to_dict() == {"North": 2005, "South": 2012}
    assert table.loc[["North", "South"], "burnt_ha"].tolist() == [10, 30]
    assert complaints(scenario(register(), disturbances=["land.xlsx"])) == []


def test_a_regions_year_is_not_the_sum_of_its_enterprises_years():
    rows = "2018,Perm,,2010\n2018,Perm,North,2005\n2018,Perm,South,2012"
    path = text_file("surveys.csv", f"year,region,enterprise,survey_year\n{rows}")
    assert survey_years(disturbances(path)) == {"": 2010, "North": 2005, "South": 2012}
    assert complaints(scenario(register(), disturbances=[path])) == []


def test_of_an_enterprises_parts_the_latest_survey_counts():
    rows = [
        ["Лесничество", "Участковое лесничество", "Год лесоустройства", "Гари, га"],
        ["Северное", "Первое", 2005, 10],
        ["Северное", "Второе", 2007, 20],
    ]
    table = disturbances(save(rows, "land.xlsx"), year=2018, region="Perm")
    assert table[["survey_year", "burnt_ha"]].to_numpy().tolist() == [[2007, 30]]


def test_a_row_of_survey_years_under_years_across_the_top():
    rows = [
        ["Лесничество", "Показатель", 2017, 2018],
        ["Северное", "Гари, га", 10, 12],
        ["Северное", "Год лесоустройства", 2005, 2017],
    ]
    table = disturbances(save(rows, "land.xlsx"), region="Perm")
    assert table[["year", "burnt_ha", "survey_year"]].to_numpy().tolist() == [
        [2017, 10, 2005],
        [2018, 12, 2017],
    ]


@pytest.mark.slow
def test_a_revised_survey_year_is_listed_as_a_year():
    for folder, year in (("old", 2005), ("new", 2007)):
        text_file("surveys.csv", f"year,region,enterprise,survey_year\n2018,Perm,North,{year}")
        inventory.run(scenario(register("", ""), disturbances=["surveys.csv"]), folder, formats="csv")
    inventory.diff("old", "new", "changes", formats="html")
    page = next(Path("changes").glob("*.html")).read_text(encoding="utf-8")
    assert "Year of the last forest survey" in page and ">2005<" in page and ">2007<" in page
