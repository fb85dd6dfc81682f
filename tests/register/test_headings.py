"""Doubtful numbers, titles, refusals and `columns`. The figures are made up, and the right readings are docs/reading.md's."""

import openpyxl
import pytest
import yaml
from builders import command, refused, save, scenario, text_file

import inventory

PLACE = {"year": 2020, "region": "Perm", "enterprise": "X"}
IN_HA_AND_M3 = {"area_unit": "ha", "stock_unit": "m3"}
HEADINGS = ["Порода", "Площадь, га", "Запас, м3"]


def disturbances(text, **entry):
    """What `text` gives as a table of disturbances, beside a register of one stratum."""
    register = {"path": save([HEADINGS, ["Сосна", 1000, 150000]], "register.csv"), **PLACE}
    entries = [{"path": text_file("d.csv", text), "region": "Perm", **entry}]
    return inventory.read(scenario([register], disturbances=entries), table="disturbances")


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_a_point_before_three_digits_is_refused_beside_whole_numbers(name):
    save([HEADINGS, ["Сосна", "1.500", 150000], ["Ель", 200, 30000]], name)
    text = refused(inventory.read, name, **PLACE)
    assert "B2" in text and "'1.500'" in text and "--decimal comma" in text
    assert inventory.read(name, decimal="comma", **PLACE)["area_ha"].sum() == 1700


@pytest.mark.parametrize(("beside", "area"), [("200.5", 202), ("200,5", 1700.5)])
def test_another_number_shows_the_decimal_mark(beside, area):
    name = save([HEADINGS, ["Сосна", "1.500", 300], ["Ель", beside, 30000]], "a.csv")
    assert inventory.read(name, **PLACE)["area_ha"].sum() == area


def test_three_decimals_in_every_figure_are_decimals_of_thousands_only():
    rows = [["Сосна", "1.500", "150.250"], ["Ель", "2.125", "300.000"], ["Дуб", 0, 0]]
    name = save([["Порода", "Площадь, тыс. га", "Запас, тыс. м3"], *rows], "a.csv")
    assert inventory.read(name, **PLACE)["area_ha"].sum() == 3625
    assert "'1.500'" in refused(inventory.read, save([HEADINGS, *rows], "b.csv"), **PLACE)


@pytest.mark.slow
def test_a_doubtful_point_is_refused_far_down_a_large_file():
    rows = [["Сосна", 10, 1500]] * 150_000
    name = save([HEADINGS, *rows, ["Ель", "1.500", 150000]], "a.csv")
    assert "B150002" in refused(inventory.read, name, **PLACE)


@pytest.mark.parametrize(
    ("text", "harvest"),
    [
        (
            "Сплошные рубки\nГод;Площадь, га;Запас, м3;;\n;;корневой;ликвидный;деловой\n2020;10;2000;1800;1000",
            2000,
        ),
        ("Санитарные рубки\nГод;Площадь, га;Ликвидный запас, м3\n2020;10;1800", 1800),
        ("Рубки ухода\nПоказатель;2019;2020\nЗапас общий, м3;100;200\nЗапас ликвидный, м3;80;150", 300),
        ("Рубки ухода\nПоказатель;2019;2020\nЗапас, м3;100;200\nв т.ч. ликвидный;80;150", 300),
        ("Год;Площадь сплошных рубок, га;Запас, м3\n2020;10;2000", 2000),
    ],
)
def test_the_harvest_is_the_gross_volume_where_there_is_one(text, harvest):
    assert disturbances(text)["harvest_m3"].sum() == harvest


@pytest.mark.parametrize(
    ("name", "species"),
    [
        ("Sessile oak", "oak_high"),
        ("Maritime pine", "pine"),
        ("Silver fir", "fir"),
        ("Douglas fir", "other_conifers"),
        ("Sitka spruce", "spruce"),
        ("Sycamore", "maple"),
        ("Mountain ash", "other_trees"),
    ],
)
def test_english_names_of_species(name, species):
    """Each goes where the FGIS LK catalogue in aliases.csv puts its genus."""
    table = inventory.read(save([HEADINGS, [name, 10, 1500]], "a.csv"), **PLACE)
    assert table["species"].tolist() == [species]


def test_a_refusal_lists_the_columns_with_a_mapping_that_reads_the_file():
    name = save([["Отчет"], ["Дерево", "Площадь, га", "Кубов"], ["Сосна", 10, 1500]], "a.csv")
    text = refused(inventory.read, name, **PLACE)
    assert "A2 “Дерево”: not understood" in text and "B2 “Площадь, га”: taken for figures of ha, area" in text
    pasted = yaml.safe_load(text[text.index("columns:\n") :])
    assert pasted == {"columns": {"Дерево": "species", "Кубов": "ignore"}}
    pasted["columns"]["Кубов"] = "stock_m3"
    table = inventory.read(scenario([{"path": name, **PLACE, **IN_HA_AND_M3, **pasted}]))
    assert table[["species", "area_ha", "stock_m3"]].to_numpy().tolist() == [["pine", 10, 1500]]


def test_a_refusal_lists_the_columns_in_russian():
    name = save([["aa", "bb"], ["Сосна", 10]], "a.xlsx")
    done = command("read", name, "--year", 2020, "--region", "Perm", "--lang", "ru")
    assert "На листе «Лист1»" in done.stderr and "B1 «bb»: не распознано" in done.stderr


@pytest.mark.parametrize(
    "text",
    [
        "Год;Огневища;Лесоповал\n2019;10;100\n2020;20;200",
        "Показатель;2019;2020\n1. Огневища;10;20\n2. Лесоповал;100;200",
        "Лесничество;Огневища;;Лесоповал;\n;2019;2020;2019;2020\nX;10;20;100;200",
        "Лесничество;2019;2020\nОгневища;;\nX;10;20\nЛесоповал;;\nX;100;200",
    ],
    ids=["column", "row label", "block", "section"],
)
def test_a_mapping_works_wherever_its_text_stands(text, capsys):
    table = disturbances(text, columns={"Огневища": "fire_ha", "Лесоповал": "harvest_m3"}, **IN_HA_AND_M3)
    assert (table["fire_ha"].sum(), table["harvest_m3"].sum()) == (30, 300)
    assert "matches no" not in capsys.readouterr().err


def test_a_mapping_that_matches_nothing_in_any_of_its_files_says_so():
    save([HEADINGS, ["Сосна", 10, 1500]], "form_a.csv")
    save([HEADINGS, ["Чудо", 20, 2500]], "form_b.csv")
    columns = {"Чудо": "species=spruce", "Чюдо": "ignore"}
    name = scenario([{"path": "form_*.csv", **PLACE, "columns": columns}])
    for _ in range(2):  # the second run may take the files from the cache
        messages = [text for text in inventory.run_audit(name)["message"] if "`columns` matches no" in text]
        assert len(messages) == 1 and "“Чюдо”" in messages[0] and "Did you mean 'Чудо'" in messages[0]


def test_a_refusal_names_the_mapping_that_matched_nothing():
    name = save([["Порода", "Площадь, га", "Кубов"], ["Сосна", 10, 1500]], "a.csv")
    text = refused(inventory.read, scenario([{"path": name, **PLACE, "columns": {"Кубы": "stock_m3"}}]))
    assert "“Кубы” under `columns` matches no" in text


@pytest.mark.parametrize(
    ("language", "rules"),
    [
        ("en", "A: a label of its row; B–C: the title names the fire, the felling or another event"),
        ("ru", "A: обозначение строки; B–C: пожар, рубка или иное событие взяты из названия таблицы"),
    ],
)
def test_the_coloured_copy_names_the_rule_of_each_number(language, rules):
    name = save([["Сплошные рубки"], ["Год", "Площадь, га", "Запас, м3"], [2020, 10, 2000]], "a.xlsx")
    options = "--table", "disturbances", "--region", "Perm", "--cells", "cells.xlsx", "--lang", language
    assert command("read", name, *options).returncode == 0
    assert openpyxl.load_workbook("cells.xlsx").worksheets[1]["F3"].value == rules
