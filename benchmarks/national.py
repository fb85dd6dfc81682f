"""Measure whole processes side by side on a synthetic country of national size.

Usage: python benchmarks/national.py WORK_FOLDER [--repeats 3] [--only national,package,forms,years,startup,growth]
It prints the table of docs/performance.md. Peak memory is read with wait4, so it runs on Linux and macOS.
"""

import argparse
import compileall
import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import openpyxl

ROOT = Path(__file__).resolve().parent.parent
PYTHON = sys.executable
INVENTORY = [PYTHON, "-m", "inventory"]
READ_CSV = (
    "import sys, pathlib, pandas\nfor file in pathlib.Path(sys.argv[1]).iterdir(): pandas.read_csv(file)"
)
LOAD_WORKBOOKS = """import sys, pathlib, pandas, python_calamine
for file in pathlib.Path(sys.argv[1]).iterdir():
    book = python_calamine.CalamineWorkbook.from_path(file)
    [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]"""
Command = (
    list[object] | tuple[Callable[[], None], list[object]]
)  # perhaps with what is done before it, untimed


class Cost(NamedTuple):
    seconds: float
    mebibytes: float


def cost_of(command: Command) -> Cost:
    if isinstance(command, tuple):
        prepare, command = command
        prepare()
    start = time.perf_counter()
    process = subprocess.Popen(
        [str(part) for part in command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"Failed: {' '.join(map(str, command))}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def measure(commands: dict[str, Command], repeats: int) -> dict[str, Cost]:
    """The commands take turns, so that a slow minute of the machine falls on all of them."""
    rounds = [{name: cost_of(command) for name, command in commands.items()} for _ in range(repeats)]
    return {
        name: Cost(
            statistics.median(own[name].seconds for own in rounds), max(own[name].mebibytes for own in rounds)
        )
        for name in commands
    }


def rows(costs: dict[str, Cost], baseline: str) -> Iterator[str]:
    for name, cost in costs.items():
        yield f"| {name} | {cost.seconds:.2f} | {cost.seconds / costs[baseline].seconds:.2f} | {cost.mebibytes:,.0f} |"


def groups(work: Path) -> dict[str, list[dict[str, Command]]]:
    """Each group's first command is its baseline."""

    def run(scenario: Path, formats: str = "csv") -> list[object]:
        return [
            *INVENTORY,
            "run",
            scenario,
            "--out",
            work / f"out-{scenario.parent.name}-{scenario.stem}-{len(formats)}",
            "--format",
            formats,
        ]

    def empty_cache() -> None:
        shutil.rmtree(work / "cache", ignore_errors=True)

    def first_and_corrected(name: str, folder: Path) -> dict[str, Command]:
        form = next(folder.rglob("0700.xlsx"))

        def correct() -> None:
            book = openpyxl.load_workbook(form)
            book.active["C5"] = round(book.active["C5"].value + 0.1, 1)
            book.save(form)

        return {
            name: (empty_cache, run(folder)),
            "The same after one form is corrected": (correct, run(folder)),
        }

    reading = {
        "`pandas.read_csv` of the national files": [PYTHON, "-c", READ_CSV, work / "national/register"]
    }
    national = (empty_cache, run(work / "national/scenario.yaml"))
    return {
        "national": [
            reading
            | {
                "National size to results.csv": national,
                "The same with 10,000 draws": run(work / "national/monte_carlo.yaml"),
            }
        ],
        "package": [
            reading | {"The full package": run(work / "national/scenario.yaml", "csv,xlsx,pdf,html")}
        ],
        "forms": [
            {
                "Importing pandas, and loading 1,500 forms with calamine": [
                    PYTHON,
                    "-c",
                    LOAD_WORKBOOKS,
                    work / "forms/2024",
                ]
            }
            | first_and_corrected("1,500 forms to results.csv", work / "forms/2024")
        ],
        "years": [first_and_corrected("Five years of 1,500 forms", work / "forms")],
        "startup": [
            {
                "`import pandas`": [PYTHON, "-c", "import pandas"],
                "Veslyansk to CSV": run(ROOT / "scenarios/veslyansk/scenario.yaml"),
                "`--help`": [*INVENTORY, "--help"],
            }
        ],
        "growth": [
            {"A tenth of national size": run(work / "tenth/scenario.yaml"), "National size": national},
            {
                "One year with stand-level ages": run(work / "stands_1/scenario.yaml"),
                "Ten such years": run(work / "stands_10/scenario.yaml"),
            },
        ],
    }


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--only", default="national,package,forms,years,startup,growth")
    arguments = parser.parse_args()
    os.environ["INVENTORY_CACHE"] = str(arguments.work / "cache")
    compileall.compile_dir(ROOT / "inventory", quiet=1)  # as an installation does
    # In its own process, because a child's peak memory starts from its parent's.
    subprocess.run([PYTHON, str(ROOT / "benchmarks/generate.py"), str(arguments.work)], check=True)
    print("| Work | Seconds | × first row of its group | Peak MiB |\n|---|---:|---:|---:|")
    for name in arguments.only.split(","):
        for commands in groups(arguments.work)[name]:
            repeats = arguments.repeats * (5 if name == "startup" else 1)
            print(*rows(measure(commands, repeats), next(iter(commands))), sep="\n", flush=True)
