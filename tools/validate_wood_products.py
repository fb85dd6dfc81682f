"""Print the tables on wood products of docs/validation.md: python tools/validate_wood_products.py FOLDER

FOLDER has Italy's submitted activity data and results, a FAOSTAT download, and Russia's reported figures.
"""

import json
import logging
import sys
import tempfile
from pathlib import Path
from typing import Any

import pandas as pd

import inventory

# Assumed, and not fitted: Russia's part of the USSR's output.
SHARES_OF_USSR = {"sawnwood": 0.83, "panels": 0.73, "paper": 0.91}
RUSSIAN_YEARS = (1992, 1995, 2000, 2005, 2010, 2015, 2017)


def net_kt_co2(entries: list[dict[str, Any]]) -> "pd.Series":
    """By year. A run needs a register, so it is given one stand."""
    with tempfile.TemporaryDirectory() as folder:
        stand = "year,region,enterprise,species,age_group,area_ha,stock_m3\n2000,Perm,A,pine,mature,100,20000"
        Path(folder, "stand.csv").write_text(stand)
        series = {"first_year": 1990, "last_year": 2023}
        scenario = {"extracts": ["stand.csv"], "wood_products": entries, "series": series}
        Path(folder, "scenario.yaml").write_text(json.dumps(scenario))
        results = inventory.run(Path(folder, "scenario.yaml"))
    return results[results["quantity"] == "wood_products_co2"].set_index("year")["value"] / 1000


def italy_gaps_kt(folder: Path) -> "pd.Series":
    reported = pd.read_csv(folder / "italy_wood_products_reported.csv")
    reported = reported[reported["product"].isin(SHARES_OF_USSR)].groupby("year")["net_kt_co2"].sum()
    return (net_kt_co2([{"path": str(folder / "italy_wood_products.csv")}]) - reported).abs()


def main(folder: Path) -> None:
    logging.disable(logging.WARNING)
    gaps_kt = italy_gaps_kt(folder)
    print(f"Italy: {gaps_kt.count()} years, largest difference {gaps_kt.max():.4f} kt CO2\n")

    faostat = str(folder / "faostat_forestry.csv")
    russia = {"path": faostat, "country": "Russian Federation"}
    alone = net_kt_co2([russia])
    with_ussr = net_kt_co2([russia, {"path": faostat, "country": "USSR", "share": SHARES_OF_USSR}])
    reported = pd.read_csv(folder / "unfccc_russia_conversion_and_products.csv")
    reported_kt = reported[reported["category"] == "4.G Harvested Wood Products"].set_index("year")["kt_co2"]
    reported_kt = pd.to_numeric(reported_kt, errors="coerce")
    print("| Year | From 1992 | With the USSR | Reported |\n|---|---:|---:|---:|")
    for year in RUSSIAN_YEARS:
        figures = (
            f"{series[year] / 1000:+.1f}".replace("-", "−") for series in (alone, with_ussr, reported_kt)
        )
        print(f"| {year} | {' | '.join(figures)} |")
    gaps_mt = (with_ussr - reported_kt).dropna() / 1000
    print(
        f"\nWith the USSR, less reported: {gaps_mt.min():+.1f} to {gaps_mt.max():+.1f} Mt in {len(gaps_mt)} years"
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
