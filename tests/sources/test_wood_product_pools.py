"""The equations of wood products, against a case worked by hand and against Italy's submission."""

import numpy as np
import pandas as pd
import pytest
from builders import ROOT

from inventory.sources.wood_products.pools import change_matrix, domestic_share

CARBON_FACTORS = {"sawnwood": "sawnwood_t_c_m3", "panels": "panels_t_c_m3", "paper": "paper_t_c_t"}


def test_the_domestic_share_by_hand():
    production, imports, exports = np.array(
        [(100, 40, 20), (100, 0, 0), (100, 40, 100), (100, 10, 150), (0, 0, 0)]
    ).T
    # In the fourth, (P − X) ÷ (P + M − X) alone would be −50 ÷ −40.
    assert domestic_share(production, imports, exports) == pytest.approx([80 / 120, 1, 0, 0, 0])


def test_two_years_by_hand():
    # With a half-life of one year, k = ln 2. Inflows of 10 and 30 give stocks of 20/k, 15/k and 22.5/k.
    assert change_matrix(2, 1) @ [10, 30] == pytest.approx([-7.213475, 10.820213])


def test_only_five_years_set_the_first_stock():
    # By hand: the stock stays at 10/k for five years, and then becomes (5 + 25)/k.
    assert change_matrix(6, 1) @ [10, 10, 10, 10, 10, 50] == pytest.approx([0, 0, 0, 0, 0, 28.853901])


@pytest.mark.parametrize("year_count", [0, 1, 4, 60])
def test_a_steady_inflow_changes_nothing(year_count):
    assert change_matrix(year_count, 35) @ np.ones(year_count) == pytest.approx(
        np.zeros(year_count), abs=1e-9
    )


def test_italys_activity_data_give_what_it_reported(real):
    constants = pd.read_csv(ROOT / "reference_tables/assumptions.csv", index_col="key")["value"]
    given = (
        pd.read_csv(real / "italy_wood_products.csv").fillna(0).set_index(["product", "year"]).sort_index()
    )
    reported = pd.read_csv(real / "italy_wood_products_reported.csv")
    reported_kt_co2 = reported.pivot(index="year", columns="product", values="net_kt_co2")
    shares = {name: domestic_share(*given.loc[name].to_numpy().T) for name in ("roundwood", "pulp")}

    net_kt_co2 = pd.DataFrame(index=given.loc["roundwood"].index)
    for product, factor in CARBON_FACTORS.items():
        inflow_t_c = given.loc[product, "production"].to_numpy() * constants[factor] * shares["roundwood"]
        if product == "paper":
            inflow_t_c *= shares["pulp"]
        matrix = change_matrix(len(inflow_t_c), constants[f"{product}_half_life_years"])
        net_kt_co2[product] = matrix @ inflow_t_c * -44 / 12 / 1000
    net_kt_co2["total"] = net_kt_co2.sum(axis=1)

    assert len(reported_kt_co2) == 34
    computed_kt_co2 = net_kt_co2.loc[reported_kt_co2.index, reported_kt_co2.columns]
    assert computed_kt_co2.to_numpy() == pytest.approx(reported_kt_co2.to_numpy(), abs=0.01)
