"""The same figures in each layout, file type and encoding read the same."""

import csv
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from builders import (
    COLUMNS,
    TULA,
    VESLYANSK_TABLE,
    form_header,
    random_form,
    random_register,
    refused,
    save,
    scenario,
    tidy,
)
from python_calamine import CalamineWorkbook

import inventory
from inventory.reference import Reference
from inventory.reference.names import Names

FILES = [
    ("a.xlsx",),
    ("a.xls",),
    ("a.ods",),
    ("a.csv", "utf-8-sig", ";"),
    ("a.csv", "utf-8", ","),
    ("a.txt", "utf-16", "\t"),
    ("a.csv", "cp1251", ";"),
    ("a.csv", "cp866", ";"),
]
TITLE = [
    ["Распределение площади лесов и запасов древесины Тульской области"],
    ["По состоянию на 1 января 2022 года"],
    [],
]
ENGLISH = [
    "total",
    "young, class 1",
    "young, class 2",
    "middle-aged",
    "maturing",
    "mature and overmature",
    "of which overmature",
]


def figures(table):
    return table.sort_values(COLUMNS[3:5])[["year", "region", *COLUMNS[3:]]].reset_index(drop=True)


@pytest.fixture(scope="module")
def tula(real):
    with (real / "tula_register_2022.csv").open(encoding="utf-8-sig") as file:
        rows = [
            [row[0], *(float(cell.replace(",", ".")) if cell else "" for cell in row[1:16])]
            for row in list(csv.reader(file, delimiter=";"))[1:]
        ]
    return rows, figures(inventory.read(real / "tula_register_2022.csv", **TULA))


def official(rows, _):
    return [*TITLE, *form_header("тыс. га", "млн м3"), *rows]


def english(rows, _):
    header = [
        "Species",
        *(
            f"{block}: {group}"
            for block in ("Area, thousand ha", "Growing stock, million m3")
            for group in ENGLISH
        ),
    ]
    return [["Tula Oblast, as of 1 January 2022"], header, *([*row[:5], *row[6:]] for row in rows)]


def alternate(rows, _):
    ages = [
        "Всего",
        "Молодняки I класса",
        "Молодняки II класса",
        "Средневозрастные",
        "Приспевающие",
        "Спелые и перестойные",
        "в том числе перестойные",
    ]
    body = []
    for row in rows:
        body += (
            [[row[0], "Площадь, тыс. га", *row[1:5], *row[6:9]], ["", "Запас, млн куб. м", *row[9:]]]
            if row[1] != ""
            else [row[:1]]
        )
    return [*TITLE, ["Порода", "Показатель", *ages], *body]


def russian_tidy(_, expected):
    names = Reference().display_names("ru")
    groups = dict(
        zip(
            ["young_1", "young_2", "middle_aged", "maturing", "mature", "overmature"],
            [
                "Молодняки 1 класса",
                "молодняки II класса",
                "Средневозрастные",
                "Приспевающие",
                "СПЕЛЫЕ",
                "Перестойные",
            ],
            strict=True,
        )
    )
    body = [
        [
            2022,
            "Тульская обл.",
            names[row.species],
            groups[row.age_group],
            row.area_ha,
            f"{row.stock_m3 / 1000:,.1f}".replace(",", "\u00a0").replace(".", ","),
        ]
        for row in expected.itertuples()
    ]
    return [["Год", "Субъект РФ", "Порода", "Группа возраста", "Площадь, га", "Запас, тыс. м3"], *body]


@pytest.mark.slow
@pytest.mark.parametrize("file", FILES, ids=lambda file: "-".join(file[:2]))
@pytest.mark.parametrize("layout", [official, english, alternate, russian_tidy])
def test_tula_in_each_layout_and_file(tula, layout, file):
    rows, expected = tula
    name = save(layout(rows, expected), *file)
    pd.testing.assert_frame_equal(figures(inventory.read(name)), expected)
    assert set(inventory.run_audit(name)["severity"]) <= {"note"}


def test_tula_as_a_printed_table(tula):
    merged = (
        tula[1]
        .replace(["mature", "overmature"], "mature_and_overmature")
        .groupby(["species", "age_group"])[COLUMNS[5:]]
        .sum()
    )
    groups = ["young_1", "young_2", "middle_aged", "maturing", "mature_and_overmature"]
    rows = [
        [
            species,
            *(
                f"{own.area_ha:.0f}/{own.stock_m3 / own.area_ha:.8f}"
                if (own := merged.loc[species].reindex([group]).iloc[0]).area_ha > 0
                else "–"
                for group in groups
            ),
        ]
        for species in merged.index.levels[0]
    ]
    table = inventory.read(
        save([["", "10(5)", "30(15)", "60(30)", "80(40)", "100(50) и старше"], *rows], "a.xlsx"),
        year=2022,
        region="Tula",
    )
    assert table[COLUMNS[5:]].sum().tolist() == pytest.approx([267_300, 65_450_000])


def test_parts_of_columns_are_not_data():
    rows = [*form_header(), ["Сосна", 100, 10, "-", 30, 15, "", 60, 20, 13.1, 0.1, "–", 3, 0, 10, 4]]
    table = inventory.read(save(rows, "a.csv"), year=2020, region="Perm")
    assert table[COLUMNS[4:]].values.tolist() == [
        ["young_1", 10, 100],
        ["middle_aged", 30, 3000],
        ["mature", 40, 6000],
        ["overmature", 20, 4000],
    ]


def test_short_form_with_felling_ages():
    ages = ["всего", "молодняки", "средневозрастные", "приспевающие", "спелые и перестойные"]
    rows = [
        ["Площадь - га, запас - тыс. куб. м"],
        ["Преобладающие породы", "Возраст рубки", "Площадь", "", "", "", "", "Запас"],
        ["", "", *ages, *ages],
    ]
    rows += [
        ["С", "81 -", 10, 1, 2, 3, 4, 1.5, 0.1, 0.2, 0.5, 0.7],
        ["", "100"],
        ["302600", "61-70", 1, 0, 0, 0, 1, 0.2, 0, 0, 0, 0.2],
        [107, "", 10, 1, 2, 3, 4, 1.5, 0.1, 0.2, 0.5, 0.7],
    ]
    table = inventory.read(save(rows, "a.xlsx"), year=2020, region="Perm")
    assert table["age_group"].tolist() == ["young", "middle_aged", "maturing", *["mature_and_overmature"] * 2]
    assert table.groupby("species")["felling_age"].first().to_dict() == {"pine": 80, "birch": 60}


@pytest.mark.parametrize("repeats_header", [True, False])
def test_blocks_on_one_sheet(repeats_header):
    first, second = random_form(1), random_form(2, title=["Гайнское лесничество"])
    table = inventory.read(
        save([*first, [], *(second if repeats_header else second[:1] + second[6:])], "a.xlsx")
    )
    assert table.groupby(["year", "region", "enterprise"]).size().to_dict() == {
        (2018, "Perm Krai", f"{name} лесничество"): 30 for name in ("Веслянское", "Гайнское")
    }


def test_bare_names_between_blocks_name_enterprises_but_a_stray_line_does_not():
    head, first, second = random_form(1)[:7], random_form(1)[7:], random_form(2)[7:]
    assert inventory.read(save([*head, ["Чёрное"], *first, ["Белое"], *second], "a.csv"))[
        "enterprise"
    ].unique().tolist() == ["Чёрное", "Белое"]
    assert inventory.read(save([*head, ["Хвойнные"], *first[1:]], "a.csv"))[
        "enterprise"
    ].unique().tolist() == ["Веслянское лесничество"]


def test_sheets_with_a_cover():
    cover = [["Государственный лесной реестр"], ["Субъект РФ:", "Республика Коми"], ["на 01.01.2019"]]
    table = inventory.read(
        save({"Титул": cover, "Ижемское": random_form(1, []), "Удорское": random_form(2, [])}, "a.xlsx")
    )
    assert set(zip(table["year"], table["region"], table["enterprise"], strict=True)) == {
        (2019, "Komi Republic", name) for name in ("Ижемское", "Удорское")
    }


def test_a_folder_lends_year_and_region_and_a_file_its_name():
    Path("sent/2019/Тверская область").mkdir(parents=True)
    for number, name in enumerate(("Бежецкое", "Старицкое")):
        save({"Возрастная структура": random_form(number, [])}, f"sent/2019/Тверская область/{name}.xlsx")
    Path("sent/letter.docx").write_text("x")
    Path("sent/~$open.xlsx").write_text("x")
    table = inventory.read("sent")
    assert set(zip(table["year"], table["region"], table["enterprise"], strict=True)) == {
        (2019, "Tver Oblast", name) for name in ("Бежецкое", "Старицкое")
    }
    assert inventory.run_audit("sent")["file"].tolist() == ["sent/letter.docx"]


def test_subtotals_above_their_parts():
    rows = random_form(3)
    moved = [
        *rows[:7],
        rows[-1],
        ["Хвойные", *rows[11][1:]],
        ["в том числе: сосна", *rows[8][1:]],
        *rows[9:11],
        ["Мягколиственные - всего", *rows[15][1:]],
        *rows[13:15],
    ]
    pd.testing.assert_frame_equal(
        figures(inventory.read(save(moved, "a.csv"))), figures(inventory.read(save(rows, "b.csv")))
    )
    assert inventory.run_audit("a.csv").empty


def test_merged_labels_in_a_tidy_table():
    book = openpyxl.load_workbook(
        save(
            [COLUMNS, [2020, "Perm", "A", "pine", "mature", 1, 100], ["", "", "", "", "young", 2, 30]],
            "a.xlsx",
        )
    )
    for letter in "ABCD":
        book.active.merge_cells(f"{letter}2:{letter}3")
    book.save("a.xlsx")
    assert inventory.read("a.xlsx")[["enterprise", "species"]].values.tolist() == [["A", "pine"]] * 2


def test_a_scenario_maps_columns_and_adds_aliases():
    save(
        [["когда", "что", "стадия", "S", "V", "remark"], [2020, "Красная сосна", "старые", 2, 300, "x"]],
        "a.csv",
    )
    columns = {
        "когда": "year",
        "что": "species",
        "C": "age_group",
        "S": "area_ha",
        "V": "stock_m3",
        "remark": "ignore",
    }
    extract = {"path": "a.csv", "region": "Perm", "area_unit": "га", "stock_unit": "m3", "columns": columns}
    table = inventory.read(
        scenario(
            [extract], aliases={"species": {"Красная сосна": "pine"}, "age_groups": {"старые": "overmature"}}
        )
    )
    assert table[COLUMNS[3:]].values.tolist() == [["pine", "overmature", 2, 300]]


def test_a_scenario_maps_a_wide_layout():
    save([["p", "a1", "a2", "v1", "v2"], ["Ель", 1, 2, 10, 300]], "a.csv")
    columns = {"A": "species", "B": "area young", "C": "area mature", "D": "stock young", "E": "stock mature"}
    extract = {
        "path": "a.csv",
        "year": 2020,
        "region": "Perm",
        "area_unit": "ha",
        "stock_unit": "m3",
        "columns": columns,
    }
    assert inventory.read(scenario([extract]))[COLUMNS[4:]].values.tolist() == [
        ["young", 1, 10],
        ["mature", 2, 300],
    ]


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"sep": ";", "decimal": ",", "encoding": "cp1251"},
        {"sep": "\t", "encoding": "utf-16"},
        {"lineterminator": "\r\n", "encoding": "utf-8-sig"},
    ],
)
def test_a_large_file_reads_as_a_small_one_does(options):
    table = random_register(1, years=range(1990, 2025), regions=["Пермский край", "Иркутская область"])
    table.to_csv("large.csv", index=False, **options)
    assert Path("large.csv").stat().st_size > 2**18
    read = inventory.read("large.csv")
    pd.testing.assert_frame_equal(read[COLUMNS[2:]], table[COLUMNS[2:]])
    assert read["row"].tolist() == list(range(2, len(table) + 2))


@pytest.mark.slow
@pytest.mark.parametrize("bad", ["oops", "-5", "NaN", "inf", "1,2,3"])
def test_a_bad_cell_deep_in_a_large_file_is_named(bad):
    table = random_register(1, years=range(1980, 2025)).astype({"stock_m3": object})
    table.loc[5000, "stock_m3"] = bad
    assert "G5002" in refused(inventory.read, tidy(table))


def test_read_prints_what_it_can_read_again():
    first = inventory.read(VESLYANSK_TABLE, year=2007, region="Perm").drop(columns=["file", "sheet", "row"])
    pd.testing.assert_frame_equal(inventory.read(tidy(first))[list(first)], first)


@pytest.mark.parametrize(
    ("text", "species"),
    [
        ("Cocнa", "pine"), ("COCHA", "pine"), ("Листвен-\nница", "larch"), ("listvennitsa", "larch"), ("el'", "spruce"),
        ("Берёза ", "birch"), ("bereza kamennaya", "stone_birch"), ("Ol'kha chyornaya", "black_alder"), ("Oc", "aspen"),
        ("Олс", "grey_alder"), ("Дн", "oak_coppice"), ("Лп", "linden"), ("ЛП", None), ("101", "pine"), ("100150", "pine"),
        ("Сосна обыкновенная", "pine"), ("Сосна горная", None), ("Сосна 101", "pine"), ("Ель 101", None), ("Сасна", None),
    ],
)  # fmt: skip
def test_species_spellings(text, species):
    assert Names(Reference()).species(text) == species


@pytest.mark.parametrize(
    "kind",
    [
        "species",
        "region",
        "district",
        "age_group",
        "species_group",
        "belt",
        "sector",
        "flag",
        "area_unit",
        "stock_unit",
    ],
)
def test_no_two_ids_share_a_spelling(kind):
    assert not {key: ids for key, ids in Names(Reference()).kind(kind).meanings.items() if len(set(ids)) > 1}


@pytest.mark.parametrize(
    ("area", "stock", "scale"),
    [
        ("ha", "m3", 1),
        ("kha", "thousand_m3", 1e3),
        ("Mha", "million m³", 1e6),
        ("тыс.га", "тыс.куб.м", 1e3),
        ("млн. га", "млн.м3", 1e6),
        ("tys_ga", "tys_kub_m", 1e3),
        ("1000 ha", "1000 m3", 1e3),
    ],
)
def test_units_in_headings_and_as_options(area, stock, scale):
    rows = [[2020, "Perm", "pine", "mature", 2, 300]]
    stated = save(
        [["year", "region", "species", "age_group", f"area_{area}", f"stock ({stock})"], *rows], "a.csv"
    )
    bare = save([["year", "region", "species", "age_group", "area", "stock"], *rows], "b.csv")
    assert inventory.read(stated)[COLUMNS[5:]].values.tolist() == [[2 * scale, 300 * scale]]
    assert inventory.read(bare, area_unit=area, stock_unit=stock)[COLUMNS[5:]].values.tolist() == [
        [2 * scale, 300 * scale]
    ]


def test_the_catalogues_are_known(real):
    names = Names(Reference())
    species, regions = (
        CalamineWorkbook.from_path(str(real / f"{name}_catalogue.xlsx")).get_sheet_by_index(0).to_python()[1:]
        for name in ("species", "region")
    )
    for code, short, _ in species:
        assert names.species(str(code)) in names.abbreviation(short)
    # ISO 3166-2:RU does not hold the catalogue's codes 91 and 92.
    assert len({names.region(name) for code, name in regions if code < 90} - {None}) == 83
