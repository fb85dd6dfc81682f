"""Print the simulator's table of docs/validation.md: python tools/validate_simulated.py [SEED...]

The forest is our own model, tools/simulated_forest.py. Every setting of the program is the default.
"""

import json
import logging
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
from simulated_forest import write_case

import inventory

CO2_PER_CARBON = 44 / 12
FORESTS = ("steady", "ageing", "disturbed", "mixed")
# The register, and whether the tables of disturbances are given.
INPUTS = (("live", True), ("frozen", True), ("frozen", False), ("backlog", True), ("backlog", False))
# The stocks are rounded to whole m³, and so is the truth.
ROUNDING_T_C = 10


class Score(NamedTuple):
    """For each year. Errors and half-widths are shares of the true gross growth."""

    error: np.ndarray
    half_width: np.ndarray
    holds_truth: np.ndarray
    has_wrong_sign: np.ndarray


def run_case(folder: Path, with_tables: bool, budget: str | None = None) -> pd.DataFrame:
    """The results of a case that `write_case` has written."""
    scenario = json.loads((folder / "s.yaml").read_text())
    if not with_tables:
        del scenario["disturbances"]
    (folder / "run.yaml").write_text(json.dumps(scenario))
    return inventory.run(folder / "run.yaml", budget=budget)


def score(results: pd.DataFrame, truth: dict[int, dict[str, float]]) -> Score:
    """Of the net CO₂ of managed land."""
    net = results.query("level == 'total' and quantity == 'net_co2'").set_index("year").loc[list(truth)]
    value, upper, lower = (net[name].to_numpy() / -CO2_PER_CARBON for name in ("value", "lower", "upper"))
    true_t_c, growth_t_c = (np.array([year[name] for year in truth.values()]) for name in ("managed", "gain"))
    return Score(
        error=np.abs(value - true_t_c) / growth_t_c,
        half_width=(upper - lower) / 2 / growth_t_c,
        holds_truth=(lower - ROUNDING_T_C <= true_t_c) & (true_t_c <= upper + ROUNDING_T_C),
        has_wrong_sign=value * true_t_c < 0,
    )


def pooled(scores: list[Score]) -> Score:
    return Score(*(np.concatenate(column) for column in zip(*scores, strict=True)))


def main(seeds: list[int]) -> None:
    logging.disable(logging.WARNING)
    print(
        "| Forest | Register | Tables | Median error | RMS | Largest | Years over 35% | Held | Half-width |",
        end="",
    )
    print(" Stock change: median error | Held |\n|---|---|---|" + "---:|" * 8)
    for forest in FORESTS:
        for register, with_tables in INPUTS:
            by_default, by_stock_change = [], []
            for seed in seeds:
                with tempfile.TemporaryDirectory() as folder:
                    truth = write_case(folder, forest=forest, register=register, seed=seed)
                    by_default.append(score(run_case(Path(folder), with_tables), truth))
                    by_stock_change.append(score(run_case(Path(folder), with_tables, "stock_change"), truth))
            default, stock_change = pooled(by_default), pooled(by_stock_change)
            shares = [np.median(default.error), np.sqrt(np.mean(default.error**2)), default.error.max()]
            cells = [forest, register, "yes" if with_tables else "no", *(f"{share:.0%}" for share in shares)]
            cells.append(f"{(default.error > 0.35).sum()} of {len(default.error)}")
            shares = [default.holds_truth.mean(), np.median(default.half_width)]
            shares += [np.median(stock_change.error), stock_change.holds_truth.mean()]
            print(f"| {' | '.join([*cells, *(f'{share:.0%}' for share in shares)])} |", flush=True)


if __name__ == "__main__":
    main([int(seed) for seed in sys.argv[1:]] or [1, 2, 3])
