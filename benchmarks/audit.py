"""Measure how the audit grows with the number of mistakes, on synthetic forms of several shapes.

Usage: python benchmarks/audit.py WORK_FOLDER [--sizes 200,2000] [--only row_totals,files]
It prints the audit's table of docs/performance.md: the processor seconds of a whole process, with an empty cache.
"""

import argparse
import csv
import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import xlsxwriter
import yaml

Row = list[Any]
REGION, YEAR = "Пермский край", 2020
AGE_GROUPS = [
    "молодняки 1 класса", "молодняки 2 класса", "средневозрастные", "приспевающие", "спелые и перестойные",
]  # fmt: skip
M3_HA = [20, 60, 140, 190, 220]
AREAS_HA = {"Сосна": [400, 600, 1500, 800, 1200], "Ель": [300, 350, 900, 700, 1750]}
TOTAL_AREA, MIDDLE_AGED_AREA = 2, 5  # columns, from zero
FIRST_ROW = 6  # as Excel counts
ERROR_HA = 57


def enterprise_name(number: int) -> str:
    letters = "".join("абвгдежзик"[int(digit)] for digit in f"{number:05}")
    return f"Л{letters}ское лесничество"


def heading(year: int = YEAR) -> list[Row]:
    return [
        ["Распределение площади лесов и запасов древесины по преобладающим породам и группам возраста"],
        [f"на 01.01.{year}"],
        [REGION],
        ["Лесничество", "Преобладающая порода", "Площадь, га", *[None] * 5, "Запас, м3"],
        [None, None, "всего", *AGE_GROUPS, "всего", *AGE_GROUPS],
    ]


def total_of(rows: list[Row], labels: Row) -> Row:
    columns = zip(*(row[2:] for row in rows), strict=True)
    return [*labels, *map(sum, columns)]


def species_rows(number: int) -> list[Row]:
    """The right figures of an enterprise. No two enterprises have the same."""
    rows = []
    for species, usual_areas in AREAS_HA.items():
        areas = [area + number for area in usual_areas]
        stocks = [area * m3_ha for area, m3_ha in zip(areas, M3_HA, strict=True)]
        rows.append([enterprise_name(number), species, sum(areas), *areas, sum(stocks), *stocks])
    return rows


def with_wrong_total(number: int) -> list[Row]:
    rows = species_rows(number)
    rows[0][TOTAL_AREA] += ERROR_HA
    return rows


def with_wrong_cell(number: int) -> list[Row]:
    """The row's total and the enterprise's total cross at the wrong cell."""
    rows = species_rows(number)
    rows.append(total_of(rows, [enterprise_name(number), "Итого"]))
    rows[0][MIDDLE_AGED_AREA] += ERROR_HA
    return rows


def with_unreadable_cell(number: int) -> list[Row]:
    rows = with_wrong_cell(number)
    rows[0][MIDDLE_AGED_AREA] = f"{rows[0][MIDDLE_AGED_AREA]}?"
    return rows


def sheet_of(rows_of: Callable[[int], list[Row]], count: int, year: int = YEAR) -> list[Row]:
    return heading(year) + [row for number in range(count) for row in rows_of(number)]


def save(path: Path, *sheets: list[Row]) -> None:
    with xlsxwriter.Workbook(path) as book:
        for rows in sheets:
            sheet = book.add_worksheet()
            for position, row in enumerate(rows):
                sheet.write_row(position, 0, row)


def row_totals(folder: Path, count: int) -> dict[str, Any]:
    save(folder / "forms/form.xlsx", sheet_of(with_wrong_total, count))
    return {}


def cells(folder: Path, count: int) -> dict[str, Any]:
    save(folder / "forms/form.xlsx", sheet_of(with_wrong_cell, count))
    return {}


def grand_total(folder: Path, count: int) -> dict[str, Any]:
    right_rows = [row for number in range(count) for row in species_rows(number)]
    total = total_of(right_rows, ["Всего", None])
    save(folder / "forms/form.xlsx", [*sheet_of(with_wrong_cell, count), total])
    return {}


def unreadable(folder: Path, count: int) -> dict[str, Any]:
    save(folder / "forms/form.xlsx", sheet_of(with_unreadable_cell, count))
    return {}


def sheets(folder: Path, count: int) -> dict[str, Any]:
    save(folder / "forms/form.xlsx", *(heading() + with_wrong_cell(number) for number in range(count)))
    return {}


def files(folder: Path, count: int) -> dict[str, Any]:
    for number in range(count):
        path = folder / f"forms/{number}.xlsx"
        if number % 2:
            path.write_bytes(b"PK\x03\x04 cut short")
        else:
            save(path, heading() + with_wrong_cell(number))
    return {}


def jumps(folder: Path, count: int) -> dict[str, Any]:
    save(folder / "forms/form.xlsx", sheet_of(with_wrong_cell, count))
    save(folder / "forms/next.xlsx", sheet_of(lambda number: species_rows(number)[:1], count, YEAR + 1))
    return {}


def control_totals(folder: Path, count: int) -> dict[str, Any]:
    cells(folder, count)
    with (folder / "controls.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["year", "region", "enterprise", "area_ha"])
        for number in range(count):
            right_ha = sum(row[TOTAL_AREA] for row in species_rows(number))
            writer.writerow([YEAR, REGION, enterprise_name(number), right_ha + 1000 * (number % 2)])
    return {"control_totals": ["controls.csv"]}


def reply_to(number: int) -> dict[str, Any]:
    """What names the wrong cell of an enterprise."""
    location = f"Sheet1!F{FIRST_ROW + 3 * number}"
    stated = with_wrong_cell(number)[0][MIDDLE_AGED_AREA]
    return {"file": "form.xlsx", "location": location, "year": YEAR, "stated": stated, "reason": "A letter."}


def acceptances(folder: Path, count: int) -> dict[str, Any]:
    cells(folder, count)
    return {"accept": [reply_to(number) | {"check": "cell"} for number in range(count)]}


def corrections(folder: Path, count: int) -> dict[str, Any]:
    cells(folder, count)
    corrected = [
        reply_to(number) | {"value": species_rows(number)[0][MIDDLE_AGED_AREA]} for number in range(count)
    ]
    return {"corrections": {"cells": corrected}}


class Shape(NamedTuple):
    """`write` makes the files for so many mistakes in a folder, and returns the scenario's further keys."""

    title: str
    write: Callable[[Path, int], dict[str, Any]]
    writes_protocols: bool = False


SHAPES = {
    "row_totals": Shape("Wrong totals of rows on one sheet", row_totals),
    "cells": Shape("Wrong cells at which two sums cross", cells),
    "protocols": Shape("The same, with the workbook, the protocol and the marked form", cells, True),
    "grand_total": Shape("Wrong cells under one grand total", grand_total),
    "unreadable": Shape("Unreadable cells", unreadable),
    "sheets": Shape("A sheet for each mistake", sheets),
    "files": Shape("A file for each mistake, half of them broken", files),
    "jumps": Shape("Wrong cells, and a jump to the next year", jumps),
    "control_totals": Shape("Wrong cells, and a control total for each", control_totals),
    "acceptances": Shape("Wrong cells, each accepted", acceptances),
    "corrections": Shape("Wrong cells, each corrected", corrections),
}


def scenario_of(shape: Shape, folder: Path, count: int) -> Path:
    """Writes a shape's files and their scenario into `folder`, in place of what it held."""
    shutil.rmtree(folder, ignore_errors=True)
    (folder / "forms").mkdir(parents=True)
    settings = {"extracts": ["forms"], "synthetic": True} | shape.write(folder, count)
    path = folder / "scenario.yaml"
    path.write_text(yaml.safe_dump(settings, allow_unicode=True), encoding="utf-8")
    return path


def seconds_of_children() -> float:
    """Processor time, which other work on the machine disturbs less than the clock. Windows does not tell it."""
    times = os.times()
    return times.children_user + times.children_system


def seconds_of(shape: Shape, folder: Path, count: int) -> float:
    command = [sys.executable, "-m", "inventory", "audit", str(scenario_of(shape, folder, count)), "--json"]
    if shape.writes_protocols:
        command += ["--out", str(folder / "audit")]
    environment = os.environ | {"INVENTORY_CACHE": str(folder / "cache")}
    start = seconds_of_children()
    done = subprocess.run(command, env=environment, capture_output=True, check=False)
    seconds = seconds_of_children() - start
    if not done.stdout:  # the exit status tells of the mistakes, which are there on purpose
        sys.exit(done.stderr.decode())
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("--sizes", default="200,2000")
    parser.add_argument("--only", default=",".join(SHAPES))
    arguments = parser.parse_args()
    sizes = [int(size) for size in arguments.sizes.split(",")]
    print("| Mistakes |", " | ".join(f"{size:,}" for size in sizes), "|")
    print("|---|" + "---:|" * len(sizes))
    for name in arguments.only.split(","):
        times = [seconds_of(SHAPES[name], arguments.work / f"{name}-{size}", size) for size in sizes]
        print(f"| {SHAPES[name].title} |", " | ".join(f"{seconds:.1f}" for seconds in times), "|", flush=True)


if __name__ == "__main__":
    main()
