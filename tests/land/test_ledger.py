"""Transfers and boundaries, worked by hand from the rules of docs/methods.md. A m³ is 0.5 t C."""

import pytest
from budget_runs import crt_cell, run
from builders import cells, refused, row_of, value_of

import inventory

TRANSFERS = "year,region,enterprise,from,to,area_ha,stock_m3\n"
LAND = "year,region,enterprise,land_area_ha\n"
BECOMES_MANAGED = """2020,Perm,A,pine,mature,1000,100000,yes
    2020,Perm,A,pine,mature,1000,200000,no
    2021,Perm,A,pine,mature,1100,124000,yes
    2021,Perm,A,pine,mature,900,181000,no"""


def change(results, year=2020, **place):
    return value_of(results, "stock_change_living", year, **place)


def managed_change(results, year=2020):
    return value_of(results, "net_co2", year) * -12 / 44


@pytest.mark.slow
@pytest.mark.parametrize(("stock", "expected"), [("", 2000), ("15000", 4500)])
def test_a_stated_transfer_carries_the_givers_mean_or_its_own_stock(stock, expected):
    """Managed land gains 24,000 m³, of which 100 ha × 200 m³/ha, or 15,000 m³, only moved."""
    transfers = f"{TRANSFERS}2020,Perm,A,unmanaged,4.A.1,100,{stock}"
    results = run(BECOMES_MANAGED, "managed", "out", tables={"transfers": transfers})
    assert (managed_change(results), change(results)) == pytest.approx((expected, 2500))
    matrix = cells("out/crt/2020.xlsx", "Table4.1")
    assert [
        matrix[cell].value for cell in ("C10", "C11", "D10", "D11", "C20", "C21", "D21")
    ] == pytest.approx([1, 0.1, "NA", 0.9, 1.1, 0.1, -0.1])
    assert [cell.value for cell in cells("out/inventory.xlsx", "Stocks to flux")[5][4:10]] == pytest.approx(
        [12000, 12000 - expected, 0, 0, 0, expected]
    )


def test_a_transfers_table_may_be_in_russian_and_in_thousands():
    transfers = "Год;Субъект РФ;Откуда;Куда;Площадь, тыс. га;Запас, тыс. м3\n2020;Пермский край;Неуправляемые;4.А.1;0,1;15"
    assert managed_change(run(BECOMES_MANAGED, "managed", tables={"transfers": transfers})) == pytest.approx(
        4500
    )


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("2020,Perm,A,unmanaged,4.A.1,5000,", "5,000 ha leave unmanaged, which has 1,000 ha"),
        ("2020,Perm,A,4.A.1,4.A.2.b,100,", "100 ha enter 4.A.2.b, which has 0 ha"),
        ("2020,Perm,A,unmanaged,4.A.1,100,9000000", "Check the stock's unit"),
        ("2020,Perm,A,reserve,4.A.1,100,", "no class of land"),
        ("2020,Perm,A,4.A.1,4.A.1,100,", "the class that it is in"),
        ("2020,Perm,AA,unmanaged,4.A.1,100,", "Did you mean 'A'"),
    ],
)
def test_a_transfer_that_cannot_have_happened_is_refused(row, words):
    message = refused(run, BECOMES_MANAGED, "managed", tables={"transfers": TRANSFERS + row})
    assert "transfers.csv" in message and words in message


def test_a_transfer_outside_the_series_is_reported(caplog):
    run(BECOMES_MANAGED, "managed", tables={"transfers": f"{TRANSFERS}2021,Perm,A,unmanaged,4.A.1,100,"})
    assert "were not used: transfers.csv, row 2" in caplog.text


@pytest.mark.slow
def test_an_inferred_move_leaves_a_further_loss_with_its_class_and_is_listed():
    """100 ha moved, and 50 ha more were lost with 5,000 m³. The other 3,900 m³ of growth is shared as 1,100 : 850."""
    rows = """2020,Perm,A,pine,mature,1000,100000,yes
        2020,Perm,A,pine,mature,1000,100000,no
        2021,Perm,A,pine,mature,1100,112200,yes
        2021,Perm,A,pine,mature,850,86700,no"""
    assert managed_change(run(rows, "managed", "out")) == pytest.approx(2200 * 0.5)
    assert [cell.value for cell in cells("out/inventory.xlsx", "Moves of land")[5][3:6]] == [
        "Unmanaged",
        "4.A.1",
        100,
    ]
    assert [cell.value for cell in cells("out/inventory.xlsx", "Land ledger")[5][4:10]] == [
        1000,
        0,
        100,
        0,
        -50,
        850,
    ]


def test_ageing_that_looks_like_a_move_is_none_where_the_totals_stay():
    rows = """2020,Perm,A,pine,maturing,1000,100000,yes
        2020,Perm,A,pine,mature,1000,100000,no
        2021,Perm,A,pine,mature,1000,100000,yes
        2021,Perm,A,pine,overmature,1000,100000,no"""
    assert managed_change(run(rows, "managed")) == 0


@pytest.mark.slow
def test_what_converted_land_loses_is_its_oldest_stands():
    """150 ha leave: 100 ha at 40 m³/ha, then 50 ha at 10."""
    rows = """2020,Perm,A,pine,young_2,100,4000,4.A.2.a
        2020,Perm,A,pine,young_1,200,2000,4.A.2.a
        2021,Perm,A,pine,young_2,150,5000,4.A.1
        2021,Perm,A,pine,young_1,150,1800,4.A.2.a"""
    run(rows, "category", "out")
    assert [crt_cell(2020, "Table4.A", row, "P").value for row in ("4.A.1.", "4.A.2.a")] == pytest.approx(
        [0.25, 0.15]
    )


@pytest.mark.slow
def test_planting_is_a_transition_from_the_previous_use():
    rows = "2020,Perm,A,pine,mature,1000,100000,4.A.1\n2022,Perm,A,pine,mature,1000,100000,4.A.1\n2022,Perm,A,pine,young_1,80,160,4.A.2.b"
    results = run(rows, "category", "out")
    assert [
        cells("out/crt/2021.xlsx", "Table4.1")[cell].value for cell in ("M10", "C10", "C13", "C20")
    ] == pytest.approx([1.04, 1.04, 0.04, 1.08])
    assert [crt_cell(2021, "Table4.A", "4.A.2.b", column).value for column in "QRS"] == pytest.approx(
        [0.0888, 0.1612, "NE"]
    )
    assert row_of(results, "net_co2", 2021)[["value", "coverage"]].tolist() == [
        pytest.approx(-44 / 12 * (40 + 88.8 + 161.2)),
        "full",
    ]


@pytest.mark.slow
def test_a_category_column_that_appears_is_no_felling_and_no_planting():
    rows = "2020,Perm,A,pine,young_2,1000,40000,\n2021,Perm,A,pine,young_2,600,24600,4.A.1\n2021,Perm,A,pine,young_2,400,16400,4.A.2.a"
    run(rows, "category", "out")
    assert [crt_cell(2020, "Table4.A", row, "P").value for row in ("4.A.1.", "4.A.2.a")] == pytest.approx(
        [0.3, 0.2]
    )


@pytest.mark.slow
@pytest.mark.parametrize("enterprise", ["B", ""])
@pytest.mark.parametrize("leaves", [True, False])
def test_an_enterprise_that_leaves_or_enters_the_register_is_not_lacking(enterprise, leaves):
    rows = f"2020,Perm,A,pine,mature,1000,100000\n2021,Perm,A,pine,mature,1000,101000\n{2020 if leaves else 2021},Perm,B,birch,mature,300,9000"
    ends = "4.A.1,outside" if leaves else "outside,4.A.1"
    results = run(rows, out="out", tables={"transfers": f"{TRANSFERS}2020,Perm,{enterprise},{ends},300,"})
    assert change(results) == pytest.approx(500) and set(results["coverage"]) == {"full"}
    assert crt_cell(2020, "Table4.1", "Net change", "C").value == pytest.approx(-0.3 if leaves else 0.3)


TWO = """2020,Perm,A,pine,mature,1000,100000
    2020,Perm,B,pine,mature,1000,200000
    2021,Perm,A,pine,mature,{}
    2021,Perm,B,pine,mature,{}"""


@pytest.mark.slow
@pytest.mark.parametrize(
    ("a", "b", "land", "expected"),
    [
        ("1080,108000", "1000,200000", "2020,Perm,A,2000\n2021,Perm,A,2050", 1500),
        ("920,92000", "1000,200000", "2020,Perm,A,2000\n2021,Perm,A,2050", -4000),
        ("1000,100000", "950,190000", "2020,Perm,,4000\n2021,Perm,,3900", 0),
        ("1080,108000", "1000,200000", "2019,Perm,A,1900\n2021,Perm,A,2100", 4000),
        (
            "1050,110000",
            "950,190000",
            "2020,Perm,A,2000\n2021,Perm,A,2070\n2020,Perm,B,2000\n2021,Perm,B,1930",
            0,
        ),
    ],
    ids=[
        "30 of 80 ha regrew",
        "a loss inside a wider boundary",
        "a region's area",
        "never interpolated",
        "an exchange",
    ],
)
def test_boundaries(a, b, land, expected):
    assert change(run(TWO.format(a, b), tables={"disturbances": LAND + land})) == pytest.approx(expected)


def test_a_regions_area_does_not_serve_while_an_enterprise_is_missing(caplog):
    rows = "2020,Perm,A,pine,mature,1000,100000\n2020,Perm,B,pine,mature,500,90000\n2021,Perm,A,pine,mature,950,95000"
    assert change(
        run(rows, tables={"disturbances": f"{LAND}2020,Perm,,4000\n2021,Perm,,3000"})
    ) == pytest.approx(-2500)
    assert "give the whole areas as `land_area_ha`" in caplog.text


def test_a_lost_enterprise_does_not_hide_in_a_renaming():
    rows = "2020,Perm,A,pine,mature,10000,1000000\n2020,Perm,B,pine,mature,300,30000\n2021,Perm,A2,pine,mature,10000,1010000"
    assert row_of(run(rows), "stock_change_living", 2020)[["value", "coverage"]].tolist() == [
        pytest.approx(5000),
        "partial",
    ]


def test_a_merger_while_the_successor_did_not_report_is_no_removal():
    rows = """2020,Perm,A,pine,mature,1000,100000
        2022,Perm,A,pine,mature,1500,150000
        2020,Perm,B,pine,mature,500,50000
        2021,Perm,B,pine,mature,500,50000
        2020,Perm,C,pine,mature,70,7000
        2022,Perm,C,pine,mature,70,7000"""
    assert not run(rows).query("quantity == 'net_co2'")["value"].any()


def test_a_register_inside_a_stated_merger_is_not_counted_twice():
    rows = "2015,Perm,A,pine,mature,100,10000\n2015,Perm,B,pine,mature,50,5000\n2016,Perm,A,pine,mature,100,10000\n2018,Perm,C,pine,mature,150,15600"
    results = run(
        rows, tables={"succession": "year,region,predecessor,successor\n2018,Perm,A,C\n2018,Perm,B,C"}
    )
    assert (value_of(results, "area", 2016), change(results, 2016)) == pytest.approx((150, 100))


@pytest.mark.slow
def test_an_extended_trend_does_not_repeat_a_transfer():
    results = run(BECOMES_MANAGED, "managed", "out", series={"last_year": 2023})
    assert crt_cell(2023, "Table4.A", "4.A. Total", "D").value == pytest.approx(1.1)
    assert value_of(results, "growing_stock", 2023) == pytest.approx(315_000)


@pytest.mark.slow
def test_explain_lists_the_moves_behind_a_change():
    run(
        BECOMES_MANAGED,
        "managed",
        "out",
        tables={"transfers": f"{TRANSFERS}2020,Perm,A,unmanaged,4.A.1,100,"},
    )
    record = inventory.explain("out", "net_co2", 2020)
    assert [(item["place"], item["value"]) for item in record["inputs"]] == [("transfers.csv, row 2", 100)]
    assert sum(term["contribution"] for term in record["terms"]) == pytest.approx(record["value"])


def test_a_move_beside_a_stated_loss_to_the_outside_is_still_inferred():
    """4.A.1 gives 300 ha to the outside and takes 200 ha, and nothing grows."""
    rows = """2020,Perm,A,pine,mature,1000,100000,yes
        2020,Perm,A,pine,mature,1000,100000,no
        2021,Perm,A,pine,mature,900,90000,yes
        2021,Perm,A,pine,mature,800,80000,no"""
    assert (
        managed_change(
            run(rows, "managed", tables={"transfers": f"{TRANSFERS}2020,Perm,A,4.A.1,outside,300,30000"})
        )
        == 0
    )


def test_the_rest_of_a_move_that_is_only_partly_stated_is_inferred_and_warned_of(caplog):
    """5,000 m³ grew, and 55% of the closing area is managed. The 60 ha that are not stated are a guess."""
    transfers = f"{TRANSFERS}2020,Perm,A,unmanaged,4.A.1,40,8000"
    results = run(BECOMES_MANAGED, "managed", tables={"transfers": transfers})
    assert managed_change(results) == pytest.approx(5000 * 0.55 * 0.5)
    assert "change the flux by more than 10% in 2020: Perm Krai" in caplog.text


def test_a_regions_area_serves_the_enterprises_with_no_stated_transfer():
    tables = {
        "disturbances": f"{LAND}2020,Perm,,4000\n2021,Perm,,3850",
        "transfers": f"{TRANSFERS}2020,Perm,A,4.A.1,outside,100,",
    }
    assert change(run(TWO.format("900,90000", "930,186000"), tables=tables)) == pytest.approx(-20 * 100)


def test_an_enterprise_is_not_counted_while_it_is_outside():
    rows = [f"{year},Perm,A,pine,mature,1000,100000" for year in range(2018, 2022)]
    rows += [f"{year},Perm,B,pine,mature,500,{stock}" for year, stock in ((2018, 50000), (2021, 70000))]
    transfers = f"{TRANSFERS}2018,Perm,B,4.A.1,outside,500,\n2020,Perm,B,outside,4.A.1,500,"
    results = run(
        "\n".join(rows), out="out", tables={"transfers": transfers}, methods={"budget": "stock_change"}
    )
    assert [value_of(results, "area", year) for year in range(2018, 2022)] == [1500, 1000, 1000, 1500]
    assert not results.query("quantity == 'net_co2'")["value"].any() and set(results["coverage"]) == {"full"}


def test_extended_land_with_no_area_has_no_stock_and_no_flux():
    rows = "2020,Perm,A,pine,young_1,1000,20000,4.A.2.a\n2021,Perm,A,pine,young_1,1500,22000,4.A.2.a"
    results = run(rows, "category", series={"first_year": 2016})
    assert [value_of(results, "growing_stock", year) for year in (2017, 2018, 2019)] == pytest.approx(
        [0, 0, 18000]
    )
    assert [change(results, year) for year in (2017, 2018)] == pytest.approx([0, 1000])
