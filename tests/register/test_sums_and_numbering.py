"""Sums, numbering and titles, where the words are unknown. Expected values are the tables' own, added up by hand."""

import docx
import pytest
from builders import random_form, refused, save, scenario, text_file

import inventory

EXTRACT = """year,region,enterprise,species,age_group,area_ha,stock_m3
2012,Kostroma,Буйское,pine,mature,180000,30600000
2012,Kostroma,Галичское,birch,mature,120000,21000000
"""


def complaints(path, **options):
    findings = inventory.run_audit(path, **options)
    return findings.query("severity == 'error' or check == 'unexplained'")["message"].tolist()


def disturbances(rows):
    return inventory.read(save(rows, "list.xlsx"), table="disturbances", region="Kostroma", year=2012)


def document(tables):
    written = docx.Document()
    for title, rows in tables:
        for line in title:
            written.add_paragraph(line)
        table = written.add_table(len(rows), max(map(len, rows)))
        for cells, row in zip(table.rows, rows, strict=True):
            for cell, value in zip(cells.cells, row, strict=False):
                cell.text = str(value)
    written.save("plan.docx")
    return "plan.docx"


@pytest.mark.parametrize(
    ("title", "headings"),
    [
        ("", ["Рубки ухода, тыс. м3", "Под линейные объекты", "Для нужд граждан", "Всего"]),
        ("", ["Альфа", "Бета", "Гамма", "Заготовлено всего, тыс. м3"]),
        ("Объем рубок, тыс. м3", ["Уход", "Под линейные объекты", "Для нужд граждан", "Итого"]),
        ("Объем рубок, тыс. м3", ["Рубки ухода", "Санитарные рубки", "Для нужд граждан", "Баланс"]),
    ],
)
@pytest.mark.parametrize("total_first", [False, True])
def test_columns_that_add_up_to_the_harvest_are_its_kinds(title, headings, total_first):
    rows = [["Лесничество", *headings], ["Буйское", 20, 15, 7, 42], ["Галичское", 10, 8, 3, 21]]
    if total_first:
        rows = [[row[0], row[-1], *row[1:-1]] for row in rows]
    assert disturbances([[title], *rows])["harvest_m3"].tolist() == [42000, 21000]


def test_unknown_columns_that_do_not_add_up_are_not_counted():
    rows = [
        ["Лесничество", "Рубки ухода, тыс. м3", "Альфа", "Бета", "Баланс"],
        ["Буйское", 20, 15, 7, 50],
        ["Галичское", 10, 8, 3, 33],
    ]
    assert disturbances(rows)["harvest_m3"].tolist() == [20000, 10000]


def test_the_volume_felled_in_dead_stands_is_harvest():
    headings = [
        "Объем рубок ухода, тыс. м3",
        "Объем рубок при вырубке погибших и поврежденных насаждений, тыс. м3",
    ]
    assert disturbances([["Лесничество", *headings], ["Буйское", 20, 15]])["harvest_m3"].tolist() == [35000]


def test_a_title_may_name_the_harvest_among_other_words():
    title = "Объемы рубок при уходе, вырубке погибших и поврежденных насаждений (тыс. куб. м)"
    headings = ["Лесничество", "Уход", "В погибших насаждениях", "Под объекты", "Всего"]
    assert disturbances([[title], headings, ["Буйское", 20, 15, 7, 42]])["harvest_m3"].tolist() == [42000]


def test_volumes_add_up_past_the_areas_between_them():
    rows = [
        ["Лесничество", "Рубки ухода", "", "Под объекты", "", "Всего", ""],
        ["", *["площадь, га", "объем, тыс. м3"] * 3],
        ["Буйское", 500, 20, 40, 7, 540, 27],
    ]
    assert disturbances(rows)["harvest_m3"].tolist() == [27000]


def test_an_unknown_kind_of_felling_that_adds_up_the_others_is_their_total():
    kinds = [["Рубки ухода", 20], ["Санитарные рубки", 15], ["Под объекты", 7], ["Баланс", 42]]
    assert disturbances([["Вид рубки", "Объем, тыс. м3"], *kinds])["harvest_m3"].tolist() == [42000]
    text_file("register.csv", EXTRACT)
    assert (
        complaints(scenario(disturbances=[{"path": "list.xlsx", "year": 2012, "region": "Kostroma"}])) == []
    )


def test_an_unknown_kind_of_fire_is_counted_within_all_fires():
    headings = ["Лесничество", "Верховые пожары, га", "Низовые пожары, га", "Беглые", "Всего"]
    table = disturbances([headings, ["Буйское", 20, 15, 7, 42]])
    assert table[["crown_fire_ha", "surface_fire_ha", "fire_ha"]].to_numpy().tolist() == [[20, 15, 7]]


def test_owners_alone_are_summed():
    owners = [["Земли лесного фонда", 300], ["Земли обороны", 20], ["Городские леса", 5], ["Всего", 325]]
    path = save([["Категория", "Покрытая лесом площадь, тыс. га"], *owners], "owners.xlsx")
    assert inventory.read(path, table="control_totals", region="Kostroma", year=2012)["area_ha"].tolist() == [
        325000
    ]


@pytest.mark.parametrize("in_own_column", [False, True])
def test_the_points_of_one_number_end_each_other(in_own_column):
    rows = [
        ["№", "Показатели", "Ед. изм.", "2012"],
        ["1.", "Покрытые лесом земли", "тыс. га", 300],
        ["1.1.", "мягколиственные", "тыс. га", 120],
        ["2.", "Общий запас", "млн м3", 51.6],
        ["2.1.", "спелые и перестойные", "млн м3", 20],
        ["2.2.", "хвойные", "млн м3", 30],
    ]
    if not in_own_column:
        rows = [rows[0][1:], *([f"{number} {label}", *rest] for number, label, *rest in rows[1:])]
    table = inventory.read(save(rows, "main.xlsx"), table="control_totals", region="Kostroma")
    stocks = table.dropna(subset="stock_m3").set_index(["species", "age_group"])["stock_m3"].to_dict()
    assert stocks == {("", "mature_and_overmature"): 20e6, ("conifers", ""): 30e6}


def test_an_unknown_column_that_adds_up_all_ages_is_their_total():
    ages = ["молодняки", "средневозрастные", "приспевающие", "спелые и перестойные"]
    rows = [
        ["Порода", "Площадь, га", "", "", "", "", "Запас, тыс. м3"],
        ["", "баланс", *ages, "баланс", *ages],
        ["Сосна", 1070, 110, 220, 330, 410, 163, 3, 25, 55, 80],
        ["Ель", 505, 45, 100, 150, 210, 81, 1, 12, 26, 42],
    ]
    options = {"year": 2012, "region": "Kostroma", "enterprise": "Буйское"}
    assert inventory.read(save(rows, "form.xlsx"), **options)["area_ha"].sum() == 1575
    assert complaints("form.xlsx", **options) == []


def test_an_unknown_row_is_a_total_only_if_it_adds_up():
    options = {"year": 2012, "region": "Kostroma", "enterprise": "Буйское"}
    rows = [
        ["Порода", "Возраст", "Площадь, га", "Запас, м3"],
        ["Сосна", 80, 110, 20000],
        ["Ель", 80, 45, 9000],
    ]
    assert (
        inventory.read(save([*rows, ["Баланс", "", 155, 29000]], "a.xlsx"), **options)["area_ha"].sum() == 155
    )
    assert "Баланс" in refused(inventory.read, save([*rows, ["Баланс", "", 155, 31000]], "b.xlsx"), **options)


FUND, ALL = ["Земли лесного фонда", 300, 51600], ["Всего по субъекту", 325, 55600]
OWNERS = [["Леса на землях обороны и безопасности", 20, 3000], ["Городские леса", 5, 1000]]


@pytest.mark.parametrize(
    "tail",
    [
        OWNERS,
        OWNERS[1:],
        [*OWNERS, ALL],
        [FUND, *OWNERS, ALL],
        [["Итого по лесному фонду", 300, 51600], *OWNERS, ALL],
        [ALL, ["в том числе: земли лесного фонда", 300, 51600], *OWNERS],
        [ALL, ["в том числе:"], FUND, *OWNERS],
    ],
)
def test_other_owners_are_never_the_total_of_a_region(tail):
    head = ["Лесничество", "Покрытая лесом площадь, тыс. га", "Запас, тыс. м3"]
    save([head, ["Буйское", 180, 30600], ["Галичское", 120, 21000], *tail], "owners.xlsx")
    text_file("register.csv", EXTRACT)
    assert (
        complaints(scenario(control_totals=[{"path": "owners.xlsx", "year": 2012, "region": "Kostroma"}]))
        == []
    )


@pytest.mark.parametrize("numbers", [("1.", "2.", "3."), ("1)", "2)", "3)"), ("1.1", "1.2", "2.")])
def test_a_number_ends_what_the_one_before_began(numbers):
    first, second, third = numbers
    rows = [
        ["Показатели", "на 01.01.2012"],
        [f"{first} Запас древесины, млн м3", 51.6],
        ["в том числе хвойных", 30.6],
        ["из них спелых и перестойных", 12],
        [f"{second} Площадь, тыс. га", 300],
        ["в том числе мягколиственных", 120],
        [f"{third} Вырубки, тыс. га", 4],
    ]
    table = inventory.read(save(rows, "main.xlsx"), table="control_totals", region="Kostroma")
    assert table.query("species == 'soft_broadleaves'")["area_ha"].tolist() == [120000]
    assert table.query("species == ''")["cutover_ha"].sum() == 4000


def form(enterprise):
    rows = random_form(1, title=())
    return [f"Пермский край, {enterprise} лесничество", "на 01.01.2020"], rows


OTHER_THINGS = [
    (["Дороги"], [["Вид дороги", "Протяженность, км"], ["Зимник", 12]]),
    (["Посадка леса"], [["Порода", "Площадь, га"], ["Сосна", 70], ["Ель", 71]]),
    (
        ["Насаждения, поврежденные вредителями"],
        [["Порода", "Площадь, га", "Запас, тыс. м3"], ["Сосна", 7, 1]],
    ),
    (["Семенные участки"], [["Порода", "Площадь, га", "Запас, тыс. м3"], ["Сосна", 9, 2]]),
    (["Цены на 2031 год"], [["Сортимент", "Цена"], ["Пиловочник", 900]]),
]


@pytest.mark.slow
def test_tables_of_other_things_are_passed_over_and_listed_once():
    alone = inventory.read(document([form("Веслянское")]))["area_ha"].sum()
    path = document([*OTHER_THINGS[:2], form("Веслянское"), *OTHER_THINGS[2:]])
    assert inventory.read(path)["area_ha"].sum() == alone
    about_reading = inventory.run_audit(path).query(
        "check in ('reading', 'unexplained') and severity != 'note'"
    )
    (listed,) = about_reading["message"]
    assert "Посадка леса" in listed


@pytest.mark.slow
def test_a_mistyped_form_is_not_passed_over():
    title, rows = form("Кунгурское")
    rows[6][2] = "12о,5"
    assert "12о,5" in refused(inventory.read, document([form("Веслянское"), *OTHER_THINGS, (title, rows)]))


def test_with_no_table_read_a_document_is_refused():
    assert "stock_m3" in refused(inventory.read, document(OTHER_THINGS[:2]), year=2020, region="Perm")
