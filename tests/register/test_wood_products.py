"""Tables of wood products. Expected values are the cells of the tables here, or of FAOSTAT's download."""

import openpyxl
import pandas as pd
import pytest
from builders import scenario, text_file, tidy

import inventory
from inventory.errors import in_words
from inventory.folder.jobs import load_job
from inventory.messages import Translator
from inventory.register.given.declared import WOOD_PRODUCTS

HEADINGS = "year,product,production,imports,exports\n"
ROWS = "2019,sawnwood,100,,20\n2020,sawnwood,110,5,\n2019,roundwood,400,30,40\n2020,roundwood,410,31,41\n"
FIGURES = ["year", "product", "production", "imports", "exports"]
WIDE = """Area Code,Area,Item Code,Item,Element Code,Element,Unit,Y1990,Y1990F,Y1991,Y1992
    1,Old,1872,Sawn,5516,Production,m3,100,A,200,
    1,Old,1865,Logs,5516,Production,m3,1000,A,2000,
    1,Old,1865,Logs,5916,Exports,m3,10,A,,
    1,Old,1865,Logs,5922,Export value,1000 US$,7,A,7,
    2,New,1872,Sawn,5516,Production,m3,,,,90
    2,New,1632,Sawn conifers,5516,Production,m3,,,,80
    2,New,1865,Logs,5516,Production,m3,,,,900"""


def named(*entries, **settings):
    register = tidy([(2020, "Perm", "A", "pine", "mature", 100, 20000)])
    return scenario(register, wood_products=list(entries), **settings)


def inputs_of(*entries, **settings):
    return load_job(named(*entries, **settings), {}).inputs


def figures_of(*entries):
    return inputs_of(*entries).tables["wood_products"][FIGURES].to_numpy().tolist()


def refusal_of(*entries, **settings):
    with pytest.raises(inventory.InputError) as refused:
        inputs_of(*entries, **settings)
    assert in_words(refused.value.problems, Translator("ru")) != str(refused.value)
    return str(refused.value)


def test_a_tidy_table_keeps_its_cells_and_empty_trade_is_zero():
    inputs = inputs_of(text_file("wood.csv", HEADINGS + ROWS))
    table = inputs.tables["wood_products"]
    assert list(table.columns) == WOOD_PRODUCTS.names
    assert table.iloc[1].tolist() == [2019, "sawnwood", 100, 0, 20, 1, "", "wood.csv", "", 2, "C2"]
    numbers = inputs.tables["numbers"].set_index("file").loc["wood.csv"]
    assert (numbers["counted"], numbers["no_input"], numbers["unexplained"]) == (10, 4, 0)


def test_a_russian_workbook_with_a_title_units_and_merged_years():
    book = openpyxl.Workbook()
    book.active.append(["Лесоматериалы"])
    book.active.append(["Год", "Вид продукции", "Ед. изм.", "Производство", "Импорт", "Экспорт"])
    book.active.append([2020, "Бумага и картон", "тыс. т", "1,5", "-", 1])
    book.active.append([None, "Целлюлоза", "т", 700, 1, 2])
    book.active.append([None, "Деловая древесина", "млн м³", 2, None, 1])
    book.active.merge_cells("A3:A5")
    book.save("wood.xlsx")
    assert figures_of("wood.xlsx") == [
        [2020, "paper", 1500, 0, 1000],
        [2020, "pulp", 700, 1, 2],
        [2020, "roundwood", 2e6, 0, 1e6],
    ]


def test_columns_name_other_headings_and_the_rest_is_reported():
    text_file("wood.csv", "year,product,Made,imports,exports,price\n2020,panels,5,,,8\n2020,roundwood,9,1,,8")
    inputs = inputs_of({"path": "wood.csv", "columns": {"Made": "production"}})
    assert inputs.tables["wood_products"]["production"].tolist() == [5, 9]
    assert [remark.check for remark in inputs.remarks] == ["unexplained"]


def test_a_predecessor_has_its_share_and_each_number_one_fate():
    text_file("fao.csv", WIDE)
    inputs = inputs_of(
        {"path": "fao.csv", "country": "new"}, {"path": "fao.csv", "country": "1", "share": 0.5}
    )
    table = inputs.tables["wood_products"]
    sawnwood = table[table["product"] == "sawnwood"]
    assert sawnwood[["production", "country", "cell"]].to_numpy().tolist() == [
        [50, "Old", "H2"],
        [100, "Old", "J2"],
        [90, "New", "K6"],
    ]
    assert table["exports"].sum() == 5
    numbers = inputs.tables["numbers"].set_index("file").loc["fao.csv"]
    assert (numbers["counted"], numbers["no_input"], numbers["unexplained"]) == (7, 24, 0)


def test_a_later_entry_gives_a_patterns_file_its_country():
    text_file("fao.csv", WIDE.lower())
    assert len(figures_of("fao*.csv", {"path": "fao.csv", "country": "New"})) == 2


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (HEADINGS + ROWS.replace("110", "-110"), ("C3", "negative")),
        (HEADINGS + ROWS.replace("110", ""), ("C3", "sawnwood in 2020 is empty")),
        (HEADINGS + ROWS.replace("110", "1.100"), ("C3", "1.100")),
        (HEADINGS + ROWS.replace("110", "1,100,5"), ("row 3", "separators")),
        (HEADINGS + ROWS.replace("2019,sawn", "2017,sawn"), ("C2", "lacks 2018–2019")),
        (HEADINGS + ROWS.replace("2019,sawn", "2020,sawn"), ("C3", "twice", "C2")),
        (HEADINGS + ROWS.replace("2019,sawn", ",sawn"), ("A2", "not a year")),
        (
            HEADINGS + ROWS.replace("2019,round", "2021,round"),
            ("C2", "roundwood, which is not given for 2019"),
        ),
        (HEADINGS + ROWS.replace("sawnwood", "paper"), ("C2", "pulp, which is not given for 2019–2020")),
        (HEADINGS + ROWS.replace("sawnwood", "sawnwod"), ("B2", "sawnwood")),
        (HEADINGS + ROWS.replace("sawnwood", "pulp"), ("only feedstocks",)),
        (HEADINGS + ROWS + "2019,panels,1,,", ("C6", "ends before")),
        (HEADINGS.replace("production", "production (bags)") + ROWS, ("C1", "bags")),
        (HEADINGS.replace("production", "production (t)") + ROWS, ("C1", "cubic metres")),
        (HEADINGS.replace("imports", "imprts") + ROWS, ("no column for imports",)),
        ("In thousands\n" + HEADINGS + ROWS, ("C3", "only in the title")),
        (HEADINGS + "2020,panels,48.800,,\n2020,roundwood,90.100,,", ("C2", "48.800")),
        (HEADINGS, ("no table",)),
        (WIDE, ("B1", "New; Old", "`country`")),
    ],
)
def test_a_refusal_names_the_cell_and_the_cause(text, expected):
    refusal = refusal_of(text_file("wood.csv", text))
    assert all(part in refusal for part in ("wood.csv", *expected)), refusal


def test_an_unknown_country_and_overlapping_entries_are_refused():
    text_file("fao.csv", WIDE.replace(",,,,90\n", ",,,85,90\n"))
    assert "no country “Olde”" in refusal_of({"path": "fao.csv", "country": "Olde"})
    refusal = refusal_of({"path": "fao.csv", "country": "New"}, {"path": "fao.csv", "country": "Old"})
    assert "sawnwood for 1991 is given twice" in refusal


def test_the_scenario_refuses_what_would_be_passed_over():
    wood = text_file("wood.csv", HEADINGS + ROWS)
    assert "for 2020 too" in refusal_of(wood, submission={"values": {2020: {"harvested_wood_kt_c": 0}}})
    assert "panels, paper" in refusal_of({"path": wood, "share": {"sawnwood": 0.5}})
    assert "stock_unit" in refusal_of({"path": wood, "stock_unit": "thousand_m3"})


def test_an_audit_goes_on_past_a_refused_table():
    wood = text_file("wood.csv", HEADINGS + ROWS.replace("110", "many"))
    inputs = load_job(named(wood), {}, audit_only=True).inputs
    assert len(inputs.problems) == len(inputs.strata) == 1
    assert "wood_products" not in inputs.tables


def test_what_read_saves_is_read_again():
    wood = text_file("wood.csv", HEADINGS + ROWS)
    printed = inventory.read(wood, table="wood_products", out="again.csv", cells="cells.xlsx")
    assert figures_of("again.csv") == printed[FIGURES].to_numpy().tolist() == figures_of(wood)


def test_an_output_folder_keeps_the_table():
    text_file("fao.csv", WIDE)
    entry = {"path": "fao.csv", "country": "Old", "share": {"sawnwood": 0.5, "panels": 1, "paper": 1}}
    inventory.run(named(entry), "out", formats="csv")
    restored = load_job("out", {}).inputs.tables["wood_products"]
    pd.testing.assert_frame_equal(restored, inputs_of(entry).tables["wood_products"])


def test_faostats_wide_and_long_forms_give_russia_and_the_ussr(real):
    wide = pd.read_csv(real / "faostat_forestry.csv")
    long = wide.melt(list(wide.columns[:7]), var_name="Year", value_name="Value").dropna(subset="Value")
    long.assign(Year=long["Year"].str[1:], Flag="A").to_csv("long.csv", index=False)
    from_wide, from_long = (
        figures_of(
            {"path": path, "country": "Russian Federation"}, {"path": path, "country": "USSR", "share": 0.8}
        )
        for path in (str(real / "faostat_forestry.csv"), "long.csv")
    )
    assert from_wide == from_long
    assert len(from_wide) == 5 * (2017 - 1960)
    assert [2017, "sawnwood", 40_584_057, 29_260, 29_649_715] in from_wide
    assert from_wide[-(2017 - 1990) * 5 + 4][:3] == [1991, "sawnwood", 0.8 * 79_300_000]


def test_real_series_may_start_in_different_years_but_not_before_their_roundwood(real):
    path = str(real / "faostat_forestry.csv")
    moldova = inputs_of({"path": path, "country": "Republic of Moldova"})
    first_years = moldova.tables["wood_products"].groupby("product")["year"].min()
    assert first_years[["panels", "sawnwood", "paper"]].tolist() == [1993, 1994, 1999]
    assert [remark.text.key for remark in moldova.remarks] == ["wood_input.no_trade"]
    assert "not given for 1992–1994" in refusal_of({"path": path, "country": "Ukraine"})


def test_italys_table_is_read_as_it_stands(real):
    stated = pd.read_csv(real / "italy_wood_products.csv").fillna(0).sort_values(["year", "product"])
    read = inventory.read(real / "italy_wood_products.csv", table="wood_products")
    assert read[FIGURES[2:]].to_numpy() == pytest.approx(stated[FIGURES[2:]].to_numpy())
