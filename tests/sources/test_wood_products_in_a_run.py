"""Wood products in a run, worked by hand from docs/sources.md."""

import math

import pytest
from budget_runs import crt_cell, run
from builders import row_of, value_of
from validate_wood_products import italy_gaps_kt

import inventory

REGISTER = "\n".join(
    f"{year},{region},A,pine,mature,1000,{stock}"
    for region in ("Perm", "Tula")
    for year, stock in ((2020, 100000), (2021, 103000))
)
# Half of the roundwood is imported. Sawnwood is steady at 1,000 m³, and doubles in 2020.
TABLE = "year,product,production,imports,exports\n" + "\n".join(
    f"{year},roundwood,500,500,0\n{year},sawnwood,{2000 if year >= 2020 else 1000},,"
    for year in range(2010, 2022)
)
DECAY = math.log(2) / 35
GAIN_T_C = 2000 * 0.229 * 0.5
CHANGE_T_C = (1 - math.exp(-DECAY)) / DECAY * GAIN_T_C / 2


def with_products(**settings):
    return run(REGISTER, tables={"wood_products": TABLE}, **settings)


@pytest.mark.parametrize("method", ["propagation", "monte_carlo"])
def test_only_the_whole_party_has_them(method):
    results = with_products(uncertainty={"method": method})
    assert value_of(results, "wood_products_gain", 2020) == pytest.approx(GAIN_T_C)
    assert value_of(results, "wood_products_loss", 2020) == pytest.approx(CHANGE_T_C - GAIN_T_C)
    co2 = row_of(results, "wood_products_co2", 2020)
    assert co2["value"] == pytest.approx(-CHANGE_T_C * 44 / 12)
    # 15% on production and 25% on the factor. A steady pool's first step hardly depends on its half-life.
    assert (co2["upper"] - co2["lower"]) / 2 / -co2["value"] == pytest.approx(
        math.hypot(0.15, 0.25), rel=0.06
    )
    assert set(results[results["quantity"] == "wood_products_co2"]["level"]) == {"total"}
    totals = (
        results.query("quantity == 'total_co2e' and year == 2020")
        .groupby("level", observed=True)["value"]
        .sum()
    )
    assert totals["total"] == pytest.approx(-11000 + co2["value"]) and totals["region"] == pytest.approx(
        -11000
    )


def test_a_year_with_no_net_has_wood_products_and_no_total(caplog):
    of_2021 = set(with_products().query("year == 2021")["quantity"])
    assert "wood_products_co2" in of_2021 and "total_co2e" not in of_2021
    assert "starts in 2010, after 1961" in caplog.text


@pytest.mark.slow
def test_the_crt_and_the_trace():
    with_products(out="out", formats="csv,xlsx,html")
    assert crt_cell(2020, "Table4.Gs1", "4.G(I).1.a", "F").value == pytest.approx(CHANGE_T_C / 1000)
    assert crt_cell(2020, "Table4.Gs1", "4.G(I).1.a", "E").value == 35
    assert crt_cell(2020, "Table4.Gs1", "4.G(II).1.a", "G").value == "IE"
    assert crt_cell(2020, "Table4.Gs2", "2020", "C").value == 2
    assert crt_cell(2020, "Table4", "4.G.", "C").value == pytest.approx(-CHANGE_T_C * 44 / 12 / 1000)
    traced = inventory.explain("out", "wood_products_co2", 2020, out="trace.html")
    assert sum(term["contribution"] for term in traced["terms"]) == pytest.approx(traced["value"])
    assert all("wood_products.csv" in term["place"] for term in traced["terms"])
    assert inventory.explain("out", "total_co2e", 2020, region="Perm")["remainder"]["count"] == 0
    assert "Table4.Gs1" in set(inventory.etf("out", "etf.json")["sheet"])


def test_a_run_gives_what_italy_submitted(real):
    gaps_kt = italy_gaps_kt(real)
    assert gaps_kt.count() == 34 and gaps_kt.max() < 0.01
