"""Ordinary tables in which a figure is easy to count twice, or to lose. All are made up, and summed by hand."""

import re

import pytest
import yaml
from builders import ROOT, refused, save, scenario, text_file, tidy

import inventory

PLACE = {"year": 2020, "region": "Perm"}
FIGURES = "Порода;Площадь, га;Запас, м3"
STANDS = "Квартал;Выдел;Площадь, га;Состав;Возраст;Запас, м3"


def csv(text):
    return text_file("a.csv", text.replace(" | ", "\n"))


def strata(text, **options):
    return inventory.read(csv(text), **PLACE | options)


def findings(text):
    return " ".join(inventory.run_audit(csv(text), **PLACE).query("severity != 'note'")["message"])


def listed(text, **options):
    return inventory.read(csv(text), table="disturbances", region="Perm", **options)


@pytest.mark.parametrize("heading", ["Лесничество", "Участковое лесничество"])
@pytest.mark.parametrize("label", ["По краю", "В целом по области", "Пермский край - всего", "Общий итог"])
def test_a_total_that_does_not_start_with_the_word(heading, label):
    text = f"{heading};{FIGURES} | Северное;Сосна;110;17000 | Южное;Сосна;230;31000 | {label};Сосна;340;48000"
    assert strata(text)["area_ha"].sum() == 340


@pytest.mark.parametrize(
    "rows",
    [
        "Лесной район;{} | Таежная зона;Сосна;340;48000 | Северный;Сосна;110;17000 | Южный;Сосна;230;31000",
        "Назначение;{} | Защитные;Ель;110;17000 | Резервные;Ель;230;31000 | Защитные и резервные;Ель;340;48000",
        "{} | Дуб;340;48000 | Дуб высокоствольный;110;17000 | Дуб низкоствольный;230;31000",
    ],
)
def test_a_subtotal_with_no_label_is_found_by_its_sum(rows):
    assert strata(rows.format(FIGURES))["area_ha"].sum() == 340
    assert "taken as a subtotal" in findings(rows.format(FIGURES))


def test_an_enterprise_that_equals_the_sum_of_others_is_counted_with_a_warning():
    text = f"Лесничество;{FIGURES} | Северное;Ель;110;17000 | Южное;Ель;230;31000 | Западное;Ель;340;48000"
    assert strata(text)["area_ha"].sum() == 680
    assert "“Западное” are the sum" in findings(text)
    assert findings(text.replace("48000", "47000")) == ""


def test_rows_that_only_an_unknown_column_tells_apart_get_a_warning():
    text = f"Лесоустройство;{FIGURES} | прошлое;Сосна;110;17000 | нынешнее;Сосна;120;19000"
    assert "differ only under “Лесоустройство”" in findings(text)


@pytest.mark.parametrize(
    "text",
    [
        f"Назначение;{FIGURES} | Защитные;Сосна;110;17000 | Резервные;Сосна;230;31000 | ОЗУ;Сосна;50;8000",
        "Группа возраста;{} | молодняки;Ель;110;3000 | 1 класса;Ель;40;900 | 2 класса;Ель;70;2100 | спелые;Ель;230;45000",
        "Названия строк;Сумма по полю Площадь, га;Сумма по полю Запас, м3 | Сосна;340;48000 | Молодняки;110;3000"
        " | Спелые;230;45000 | Общий итог;340;48000",
        "Порода;Площадь, га;Средний запас, м3 | Сосна;240;150 | Ель;100;120",
        f"{STANDS} | 1;1;110;7С3Б;90;17000 | 1;2;230;8ЛП2Б;70;31000 | По кварталу 1;;340;5ЛП3Б2С;80;48000",
        f"{STANDS};Категория земель | 1;1;110;10С;90;17000;Насаждение по болоту"
        " | 1;2;230;10Е;50;31000;Лесные культуры на вырубке | 1;3;9;10Е;3;;Несомк. л/к",
    ],
)
def test_each_hectare_counts_once(text):
    assert strata(text.format(FIGURES))[["area_ha", "stock_m3"]].sum().tolist() == [340, 48_000]


def test_the_species_with_the_largest_share_dominates():
    table = strata(
        "Выдел;Площадь, га;Коэффициент;Порода;Возраст;Запас, м3 | 1;10;3;Б;70;600 | 1;;7;С;90;1400"
    )
    assert table[["species", "age", "area_ha", "stock_m3"]].values.tolist() == [["pine", 90, 10, 2000]]


@pytest.mark.parametrize("title", ["Фонд рубок ухода", "Леса, возможные для эксплуатации", "Прогноз"])
def test_a_table_of_some_of_the_forest_is_left_out_beside_the_main_one(title):
    text = f"{FIGURES} | Сосна;340;48000 | {title} | Порода;Площадь, га;Запас, тыс. м3 | Сосна;50;8"
    assert strata(text)["area_ha"].sum() == 340
    assert f"“{title}” was not counted" in findings(text)


@pytest.mark.parametrize(("date", "year"), [("на 1.01.18 г.", 2018), ("на конец 2018 года", 2019)])
def test_a_title_dates_the_register(date, year):
    assert strata(f"Лесной фонд {date} | {FIGURES} | Сосна;340;48000")["year"].tolist() == [year]


@pytest.mark.parametrize("date", ["за 2020 год (по состоянию на 01.01.2021)", "на 31.12.2020"])
def test_fires_are_of_the_year_that_has_passed(date):
    assert listed(f"Пожары {date} | Лесничество;Площадь пожаров, га | Южное;10")["year"].tolist() == [2020]


@pytest.mark.parametrize("unit", ["т. м3", "т.куб.м", "тм3", "000 м3", "м3, тыс.", "тыс. плотных м3"])
def test_spellings_of_a_thousand(unit):
    assert listed(f"Год;Заготовка древесины, {unit} | 2020;510")["harvest_m3"].tolist() == [510_000]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "sums"),
    [
        ("Год;Пожары, шт./га | 2020;12/100", {"fire_ha": 100}),
        ("Год;Пожары, га;Пожары на 1000 га лесов, га | 2020;100;2", {"fire_ha": 100}),
        ("Год;Сплошные рубки, га;в т.ч. сплошные санитарные, га | 2020;500;40", {"clearcut_ha": 500}),
        ("Год;Сплошные рубки, м3;Санитарные рубки, м3;Прочие рубки, м3 | 2020;500;20;7", {"harvest_m3": 527}),
        (
            "Лесничество;Гари, га | Южное;10 | в т.ч. в аренде;4 | Северное;23 | Пермский край;33",
            {"burnt_ha": 33},
        ),
        ("Пожары, га | Лесничество;2019;2020 | Южное;2000;2010 | Северное;30;40", {"fire_ha": 4080}),
        (
            "Показатель;2019;2020 | Пожары, га;100;210 | в том числе по причинам: | от гроз;30;50 | Заготовка, м3;5;6",
            {"fire_ha": 310, "harvest_m3": 11},
        ),
        (
            "Пожары, га | Лесничество;2019;2020 | Южное;10;25 | Заготовка | (кубических метров)"
            " | Лесничество;2019;2020 | Южное;7;9",
            {"fire_ha": 35, "harvest_m3": 16},
        ),
        (
            "Субъект;Пожары, га | Архангельская область;100 | в том числе: | Ненецкий автономный округ;30"
            " | Архангельская область без автономного округа;70",
            {"fire_ha": 100},
        ),
    ],
)
def test_lists(text, sums):
    table = listed(text, **({} if re.search("Год|2019", text) else {"year": 2020}))
    assert table.filter(regex="_(ha|m3)$").sum().to_dict() == sums


def test_kinds_of_felling_with_their_parts():
    text = (
        "Вид рубки;Заготовлено, м3;Площадь, га | Рубки спелых и перестойных насаждений, всего;500;31"
        " | в т.ч. сплошные;440;20 | выборочные;60;11 | Рубки ухода;41;9 | прореживание;14;4 | проходные;27;5"
        " | Санитарные рубки;52;7 | в т.ч. сплошные;39;3 | Итого;593;47"
    )
    assert listed(text, year=2020)[["harvest_m3", "clearcut_ha"]].sum().tolist() == [593, 23]


@pytest.mark.parametrize("summary", ["Всего по Пермскому краю", "Пермский край", "По краю в целом"])
def test_a_regions_block_after_its_enterprises_is_their_total(summary):
    text = f"{FIGURES} | Южное лесничество | Ель;110;17000 | Северное лесничество | Ель;230;31000 | {summary} | Ель;{{}};48000"
    assert strata(text.format(340))["area_ha"].sum() == 340
    assert findings(text.format(340)) == "" and "350" in findings(text.format(350))


def test_leased_and_other_forest_divide_the_land():
    text = f"{FIGURES} | Переданные в аренду | Ель;110;17000 | Не переданные в аренду | Ель;230;31000"
    assert strata(text)["area_ha"].sum() == 340


def test_a_yearbook_with_groups_under_area_and_under_stock():
    text = (
        "Показатель;2019;2020 | Покрытая лесом площадь, га;340;350 | хвойные;110;115 | мягколиственные;230;235"
        " | Общий запас, м3;48000;50000 | хвойные;17000;18000 | мягколиственные;31000;32000"
    )
    assert strata(text, year=None)[["area_ha", "stock_m3"]].sum().tolist() == [690, 98_000]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Планируемые объемы заготовки | Год;Заготовка, м3 | 2021;810", "names a plan"),
        ("Фонд лесовосстановления на 01.01.2020 | Год;Гари, га | 2010;4", "The title is dated 2020"),
    ],
)
def test_a_title_that_speaks_against_its_list_is_a_warning(text, warning, caplog):
    listed(text)
    assert warning in caplog.text


def test_only_units_that_fit_are_offered_while_the_year_is_missing_too():
    message = refused(inventory.read, csv("Порода;Площадь;Запас | Сосна;1100;170"))
    assert "--area-unit ha --stock-unit thousand_m3" in message and "--stock-unit m3" not in message


def test_an_oblast_with_its_okrug_and_no_rest_is_refused():
    text = "Год;Субъект;Пожары, га | 2020;Архангельская область;100 | в том числе: | 2020;Ненецкий автономный округ;30"
    assert "includes the okrugs" in refused(listed, text)


def test_the_manuals_meanings_are_valid_and_sections_add_up():
    page = (ROOT / "docs/reading.md").read_text(encoding="utf-8")
    columns = yaml.safe_load(re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1])["columns"]
    tidy([(2020, "Perm", "A", "pine", "mature", 1000, 150_000)])
    rows = [["Год", "Гари, га", "Ветровал", "Арендаторы", "Население"], [2020, 10, 3, 500, 70]]
    del columns["C"]
    source = {
        "path": save(rows, "land.xlsx"),
        "region": "Perm",
        "columns": columns,
        "area_unit": "ha",
        "stock_unit": "m3",
    }
    table = inventory.read(scenario(disturbances=[source]), table="disturbances")
    assert table[["burnt_ha", "harvest_m3"]].sum().tolist() == [13, 570]
