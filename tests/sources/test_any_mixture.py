"""Random mixtures of every optional input, zeros and gaps included, go through every output."""

import numpy as np
import pytest
from budget_runs import run

import inventory
from inventory.reference.vocabulary import OTHER_LAND_USES

REGIONS = ("Perm", "Tula")
MEASURES = (
    "burnt_ha", "cutover_ha", "clearcut_ha", "fire_killed_ha", "crown_fire_ha", "surface_fire_ha", "harvest_m3",
    "fuelwood_m3", "increment_m3", "drained_organic_ha",
)  # fmt: skip


def register(random, years):
    lands = [("4.A.1", "yes"), *[("4.A.1", "no"), ("4.A.2.a", "yes")][random.integers(3) :]]
    rows = []
    for region in REGIONS:
        for year in years if region == "Perm" or random.random() < 0.7 else years[:1]:
            for category, managed in lands:
                for age, m3_ha in (("young_1", 20), ("mature", 200)):
                    area_ha = random.integers(4900, 5100)
                    stock_m3 = area_ha * m3_ha * (1 + 0.01 * (year - 2018))
                    rows.append(f"{year},{region},A,pine,{age},{area_ha},{stock_m3:.0f},{category},{managed}")
    return "\n".join(rows)


def optional_tables(random):
    def amount():
        return random.choice(["", "0", "20"])

    measures = random.permutation(MEASURES)[: random.integers(1, 6)]
    tables = {
        "disturbances": [
            f"year,region,{','.join(measures)}",
            *(
                f"{year},{region},{random.choice(['0', '20'])}"
                + "".join(f",{amount()}" for _ in measures[1:])
                for year in random.permutation(range(2017, 2022))[:3]
                for region in REGIONS[: random.integers(1, 3)]
            ),
        ],
        "transfers": [
            "year,region,from,to,area_ha,stock_m3",
            *(
                f"{random.choice([2005, 2018, 2019, 2021])},Perm,4.A.1,{use},{random.choice([0, 30])},{amount()}"
                for use in random.permutation([*OTHER_LAND_USES, "outside"])[:3]
            ),
        ],
        "wood_products": [
            "year,product,production,imports,exports",
            *(
                f"{year},{product},{random.choice([0, 900])},{amount()},{amount()}"
                for year in range(2012, random.integers(2016, 2024))
                for product in ("roundwood", "pulp", "panels", "paper")
            ),
        ],
    }
    return {key: "\n".join(rows) for key, rows in tables.items() if random.random() < 0.75}


def optional_settings(random):
    settings = {
        "methods": {"budget": str(random.choice(["stock_change", "flows", "gain_loss"]))},
        "series": {"first_year": 2017, "last_year": 2022},
        "converted_land": {"4.A.2.a": {"soil_t_c_ha": 70}},
        "submission": {
            "first_year": 2018,
            "last_year": 2020,
            "organic_soil_share": float(random.choice([0, 0.1])),
        },
        "uncertainty": {"method": "monte_carlo", "draws": 200},
        "language": "ru",
        "report": {"regional": True},
    }
    return {key: value for key, value in settings.items() if random.random() < 0.4}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_every_output_is_written_and_the_total_adds_up(seed):
    random = np.random.default_rng(seed)
    years = [[2018], [2018, 2019], [2018, 2020, 2021]][random.integers(3)]
    formats = "csv,xlsx,html" + (",docx" if seed == 0 else "")
    rows, tables = register(random, years), optional_tables(random)
    results = run(rows, "category,managed", "out", formats, tables, **optional_settings(random))
    inventory.etf("out", "etf.json")

    by_year = results.query("level == 'total'").pivot(index="year", columns="quantity", values="value")
    multipliers = {"net_co2e": 1, "deforestation_co2": 1, "deforestation_n2o": 265, "wood_products_co2": 1}
    by_year = by_year.reindex(columns=["total_co2e", *multipliers]).dropna(subset="total_co2e").fillna(0)
    assert by_year["total_co2e"].tolist() == pytest.approx(
        (by_year[list(multipliers)] @ list(multipliers.values())).tolist()
    )
    for year, total_t in by_year["total_co2e"].head(1).items():
        traced = inventory.explain("out", "total_co2e", year, out="trace.html")
        assert sum(term["contribution"] for term in traced["terms"]) == pytest.approx(total_t, abs=1e-6)
