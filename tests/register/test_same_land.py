"""Ordinary folders that give some land, or some harvest, in two places: "The same land in two places" in docs/reading.md."""

from pathlib import Path

import pytest
from builders import save, scenario

import inventory

AGES = ["Молодняки", "Средневозрастные", "Приспевающие", "Спелые и перестойные"]
M3_HA = [40, 130, 180, 200]
# Areas of pine and of birch by age group: 3,600 ha, 2,000 ha and 1,000 ha.
LARGE = [[100, 200, 300, 400], [500, 600, 700, 800]]
MIDDLE = [[410, 330, 150, 110], [90, 170, 260, 480]]
SMALL = [[30, 70, 110, 190], [120, 140, 160, 180]]
VESLYANA = "Веслянское лесничество"
PLACE, OF_PLACE = ["Год", "Регион", "Лесничество"], [2020, "Пермский край", VESLYANA]
FINAL = "Рубки спелых и перестойных насаждений"


def form(areas, *title, growth=1):
    rows = [["Распределение лесов по породам и группам возраста на 01.01.2020"], ["Пермский край"]]
    rows += [[line] for line in title]
    rows += [["Порода", "Площадь, га", "", "", "", "Запас, м3", "", "", ""], ["", *AGES, *AGES]]
    for species, by_age in zip(("Сосна", "Береза"), areas, strict=True):
        stocks = [round(area * m3_ha * growth) for area, m3_ha in zip(by_age, M3_HA, strict=True)]
        rows.append([species, *by_age, *stocks])
    return rows


def tidy(*parts, heading=()):
    rows = [[*PLACE, *heading, "Порода", "Группа возраста", "Площадь, га", "Запас, м3"]]
    for *labels, areas in parts:
        for species, by_age in zip(("Сосна", "Береза"), areas, strict=True):
            for age, area, m3_ha in zip(AGES, by_age, M3_HA, strict=True):
                rows.append([2020, "Пермский край", *labels, species, age, area, area * m3_ha])
    return rows


def fellings(*kinds, heading=()):
    return [
        [*PLACE, *heading, "Вид рубки", "Заготовка древесины, м3"],
        *([*OF_PLACE, *kind] for kind in kinds),
    ]


def folder(name, files):
    Path(name).mkdir()
    for file, rows in files.items():
        save(rows, f"{name}/{file}")
    return [name]


def errors_of(path):
    return inventory.run_audit(path).query("severity == 'error'")["check"].tolist()


def areas_and_errors(files):
    path = scenario(folder("data", files))
    areas = inventory.read(path).groupby("enterprise", observed=True)["area_ha"].sum()
    return areas.to_dict(), errors_of(path)


def harvest_and_errors(*tables):
    harvests = folder("harvests", {f"{number}.csv": rows for number, rows in enumerate(tables)})
    path = scenario(folder("data", {"a.xlsx": form(LARGE, VESLYANA)}), disturbances=harvests)
    return inventory.read(path, table="disturbances")["harvest_m3"].sum(), errors_of(path)


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"Заготовка древесины всего, м3": 1000},
        {"Сплошные рубки спелых и перестойных насаждений, м3": 750},
    ],
)
def test_the_felling_of_mature_stands_is_a_kind_beside_the_others(more):
    columns = more | {f"{FINAL}, м3": 750, "Рубки ухода, м3": 150, "Санитарные рубки, м3": 100}
    assert harvest_and_errors([[*PLACE, *columns], [*OF_PLACE, *columns.values()]]) == (1000, [])


NUMBERED = [
    ("1", "Рубки ухода", 300),
    ("1.1", "Прореживания", 100),
    ("1.2", "Проходные рубки", 200),
    ("2", "Санитарные рубки", 50),
]
IN_LABELS = [(f"{number}. {kind}", volume) for number, kind, volume in NUMBERED]


@pytest.mark.parametrize(
    "table",
    [
        fellings(*IN_LABELS),
        fellings(*IN_LABELS, ("Итого", 350)),
        fellings(*NUMBERED, heading=["№ п/п"]),
        fellings(("1. Рубки ухода", ""), *IN_LABELS[1:]),
    ],
)
def test_a_numbered_kind_holds_the_kinds_under_its_number(table):
    assert harvest_and_errors(table) == (350, [])


BY_METHOD = [("Сплошные рубки", 700), ("Выборочные рубки", 300)]
BY_AIM = [(FINAL, 750), ("Рубки ухода", 150), ("Санитарные рубки", 100)]


def test_two_cuts_of_one_harvest_count_once():
    assert harvest_and_errors(fellings(*BY_METHOD), fellings(*BY_AIM)) == (1000, [])


def test_two_cuts_of_one_harvest_in_one_table_are_an_error():
    assert harvest_and_errors(fellings(*BY_METHOD, *BY_AIM)) == (2000, ["duplicate"])


def test_a_kind_holds_its_methods_in_another_file():
    kinds = fellings(("Рубки ухода", 700), ("Санитарные рубки", 300))
    methods = fellings(("Сплошные санитарные рубки", 100), ("Выборочные санитарные рубки", 200))
    assert harvest_and_errors(kinds, methods) == (1000, [])


@pytest.mark.parametrize(("kinds", "volume"), [(BY_AIM, 1000), ([*BY_METHOD, ("Рубки ухода", 150)], 1150)])
def test_kinds_in_a_file_each_are_added(kinds, volume):
    assert harvest_and_errors(*map(fellings, kinds)) == (volume, [])


def test_a_clear_cut_part_larger_than_its_kind_is_an_error():
    volume, errors = harvest_and_errors(fellings(("Рубки ухода", 100), ("сплошные рубки", 700)))
    assert (volume, len(errors)) == (100, 1)


def test_selective_fellings_are_no_part_of_clear_ones():
    assert harvest_and_errors(fellings(("Сплошные рубки", 700), ("выборочные рубки", 300))) == (1000, [])


@pytest.mark.parametrize(
    "title", [("Веслянское л-во", "Защитные леса"), ("ВЕСЛЯНСКОЕ Л-ВО", "Черное уч. л-во")]
)
def test_a_title_may_abbreviate_its_enterprise(title):
    files = {"a.xlsx": form(LARGE, VESLYANA), "b.xlsx": form(SMALL, *title)}
    assert areas_and_errors(files) == ({VESLYANA: 3600}, [])


@pytest.mark.parametrize(("name", "errors"), [("Отчет", ["duplicate"]), ("Кочевское", [])])
def test_an_unnamed_form_that_holds_all_others_may_be_the_regions(name, errors):
    files = {"a.xlsx": form(SMALL, VESLYANA), f"{name}.xlsx": form(LARGE)}
    assert areas_and_errors(files) == ({VESLYANA: 1000, name: 3600}, errors)


@pytest.mark.parametrize(
    ("name", "rows", "expected"),
    [
        ("Веслянское новый", form(LARGE, growth=1.02), ({"Веслянское": 7200}, ["duplicate"])),
        ("Веслянское ЗЛ", form(SMALL, "Защитные леса"), ({"Веслянское": 3600}, [])),
        ("Веслянка", form(LARGE, growth=1.02), ({"Веслянское": 3600, "Веслянка": 3600}, ["duplicate"])),
        ("Веслянское 2", form(MIDDLE), ({"Веслянское": 3600, "Веслянское 2": 2000}, [])),
        ("Веслянское сельское", form(MIDDLE), ({"Веслянское": 3600, "Веслянское сельское": 2000}, [])),
        ("Верхне-Веслянское", form(MIDDLE), ({"Веслянское": 3600, "Верхне-Веслянское": 2000}, [])),
    ],
)
def test_a_file_with_a_like_name_or_the_same_areas(name, rows, expected):
    assert areas_and_errors({"Веслянское.xlsx": form(LARGE), f"{name}.xlsx": rows}) == expected


@pytest.mark.parametrize("number", ["1. ", "05 "])
def test_a_list_number_is_no_part_of_a_name(number):
    files = {"a.xlsx": form(LARGE, VESLYANA), "b.csv": tidy((f"{number}Веслянское", MIDDLE))}
    assert areas_and_errors(files) == ({VESLYANA: 5600}, ["duplicate"])


def test_two_spellings_in_one_table_are_two_statements():
    table = tidy((VESLYANA, LARGE), ("ГКУ «Веслянское л-во»", MIDDLE))
    assert areas_and_errors({"a.csv": table}) == ({VESLYANA: 5600}, ["duplicate"])


def test_two_spellings_for_different_land_are_added():
    parts = (VESLYANA, "Защитные", LARGE), ("ГКУ «Веслянское л-во»", "Эксплуатационные", MIDDLE)
    assert areas_and_errors({"a.csv": tidy(*parts, heading=["Целевое назначение"])}) == ({VESLYANA: 5600}, [])


def test_a_local_forestry_beside_the_only_enterprise_may_be_another_ones():
    local = "Черное участковое лесничество"
    files = {"a.xlsx": form(LARGE, VESLYANA), "b.xlsx": form(SMALL, local)}
    assert areas_and_errors(files) == ({VESLYANA: 3600, local: 1000}, ["duplicate"])


def test_a_sheet_of_totals_is_of_the_enterprise_that_names_its_file():
    files = {
        "Веслянское.xlsx": {"Всего": form(LARGE), "Аренда": form(SMALL)},
        "Гайнское.xlsx": {"Всего": form(MIDDLE), "Аренда": form([[10, 20, 30, 40], [50, 60, 70, 80]])},
    }
    assert areas_and_errors(files) == ({"Веслянское": 3600, "Гайнское": 2000}, [])


def test_the_only_purpose_beside_a_total_is_its_part():
    table = tidy((VESLYANA, "Всего", LARGE), (VESLYANA, "Защитные", SMALL), heading=["Целевое назначение"])
    assert areas_and_errors({"a.csv": table}) == ({VESLYANA: 3600}, [])


def test_leased_forest_and_the_rest_are_added():
    files = {
        "a.xlsx": form(LARGE, VESLYANA, "Леса, переданные в аренду"),
        "b.xlsx": form(MIDDLE, VESLYANA, "Леса, не переданные в аренду"),
    }
    assert areas_and_errors(files) == ({VESLYANA: 5600}, [])
    assert "warning" not in set(inventory.run_audit("scenario.yaml")["severity"])
