"""Print the tables on five countries of docs/validation.md: python tools/validate_europe.py FOLDER

FOLDER holds europe_growing_stock.csv, europe_reported_4A.csv and europe_fra_2005.csv.
"""

import sys
import tempfile
from itertools import pairwise
from pathlib import Path

import pandas as pd
import yaml

import inventory


def regional_results(folder: Path, yearly_pct: float | None = None) -> pd.DataFrame:
    """With every default, but for the yearly error if one is given."""
    settings = {"extracts": [str((folder / "europe_growing_stock.csv").resolve())]}
    errors = {} if yearly_pct is None else {"uncertainty": {"stock_pct": {"yearly": yearly_pct}}}
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "scenario.yaml"
        path.write_text(yaml.safe_dump(settings | errors), encoding="utf-8")
        return inventory.run(path).query("level == 'region'").set_index(["region", "year", "quantity"])


def periods(folder: Path, yearly_pct: float | None = None) -> pd.DataFrame:
    """The change of live biomass in Mt C/yr: ours with its interval, and the mean of the years reported."""
    results, reported = regional_results(folder, yearly_pct), pd.read_csv(folder / "europe_reported_4A.csv")
    rows = []
    for country, years in pd.read_csv(folder / "europe_growing_stock.csv").groupby("region")["year"]:
        for first, last in pairwise(sorted(set(years))):
            ours = results.loc[(country, first, "stock_change_living"), ["value", "lower", "upper"]] / 1e6
            theirs = reported[(reported["country"] == country) & reported["year"].between(first, last - 1)]
            about = {"country": country, "period": f"{first}–{last}"}
            rows.append(about | ours.to_dict() | {"reported": theirs["living_t_c"].mean() / 1e6})
    table = pd.DataFrame(rows)
    return table.assign(is_held=table["reported"].between(table["lower"], table["upper"]))


def stocks(folder: Path) -> pd.DataFrame:
    """Mt C in 2005, beside each country's report to FAO."""
    ours = regional_results(folder)["value"].xs(2005, level="year").unstack() / 1e6
    table = pd.read_csv(folder / "europe_fra_2005.csv", index_col="country")
    return table.assign(
        our_living=ours["carbon_above"] + ours["carbon_below"], our_dead_wood=ours["carbon_dead_wood"]
    )


def main(folder: Path) -> None:
    table, without = periods(folder), periods(folder, 0)
    for row, other in zip(table.itertuples(), without["is_held"], strict=True):
        figures = f"{row.value:.2f} | {row.lower:.2f} to {row.upper:.2f} | {row.reported:.2f}".replace(
            "-", "−"
        )
        verdicts = " | ".join("yes" if own else "**no**" for own in (row.is_held, other))
        print(f"| {row.country} | {row.period} | {figures} | {verdicts} |")
    print(
        f"\nHeld: {table['is_held'].sum()} of {len(table)}; with no yearly error, {without['is_held'].sum()}\n"
    )
    for row in stocks(folder).itertuples():
        pairs = (row.our_living, row.living_mt_c), (row.our_dead_wood, row.dead_wood_mt_c)
        cells = [
            f"{ours:,.1f} | " + (f"{theirs:,.1f} | {ours / theirs:.2f}" if theirs > 0 else "none |")
            for ours, theirs in pairs
        ]
        print(f"| {row.Index} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
