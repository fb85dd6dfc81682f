"""Write the benchmark's SYNTHETIC inputs, unless they are there already: python benchmarks/generate.py FOLDER

They borrow the names of real regions, so that names are looked up as in real use.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
import xlsxwriter

from inventory.reference import Reference

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tools"))
import synthetic_forest as forest

REFERENCE = Reference()
SPECIES = list(forest.SPECIES)
SEED = 1
SCENARIO = "name: Synthetic benchmark\nsynthetic: true\nextracts: [register/*.csv]\ndisturbances: [disturbances.csv]\n"
DISTURBANCES = ["year", "region", "burnt_ha", "cutover_ha", "crown_fire_ha", "surface_fire_ha"]
AGES = [
    "всего",
    "молодняки 1 класса",
    "молодняки 2 класса",
    "средневозрастные",
    "приспевающие",
    "спелые и перестойные",
    "в т.ч. перестойные",
]


def territories(count: int) -> tuple[list[str], list[str]]:
    names = [row["name_ru"] for row in REFERENCE.regions.values()][: round(count * 83 / 1500)]
    return [names[at * len(names) // count] for at in range(count)], [
        f"Синтетическое {at + 1:04}" for at in range(count)
    ]


def tidy(folder: Path, count: int, years: range, stand_ages: bool = False) -> None:
    (folder / "register").mkdir(parents=True, exist_ok=True)
    regions, enterprises = territories(count)
    random, disturbances = np.random.default_rng(SEED), []
    for year in forest.simulate(count, SPECIES, years, SEED, mean_area_ha=5e5):
        table = forest.register(year, regions, enterprises, SPECIES)
        if stand_ages:
            table["age"] = (
                np.resize([8, 25, 50, 75, 105, 150], len(table)) * random.uniform(0.7, 1.3, len(table))
            ).round(1)
        table.to_csv(folder / f"register/{year.year}.csv", index=False)
        disturbances.append(forest.disturbances(year, regions)[DISTURBANCES])
    pd.concat(disturbances).to_csv(folder / "disturbances.csv", index=False)
    (folder / "monte_carlo.yaml").write_text(SCENARIO + "uncertainty: {method: monte_carlo, draws: 10000}\n")
    (folder / "scenario.yaml").write_text(SCENARIO)


def forms(folder: Path, count: int, year: forest.Year) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    groups = {
        "conifers": "хвойных",
        "hard_broadleaves": "твердолиственных",
        "soft_broadleaves": "мягколиственных",
    }
    for at, (region, enterprise) in enumerate(zip(*territories(count), strict=True)):
        blocks = [own[at] / scale for own, scale in ((year.area_ha, 1), (year.stock_m3, 1000))]
        figures = np.hstack(
            [
                np.column_stack([own.sum(axis=1), own[:, :4], own[:, 4:].sum(axis=1), own[:, 5]])
                for own in blocks
            ]
        )
        rows = []
        for group, label in (*groups.items(), ("shrubs", "кустарников")):
            members = [
                number for number, name in enumerate(SPECIES) if REFERENCE.species[name]["group"] == group
            ]
            rows += [(REFERENCE.species[SPECIES[number]]["name_ru"], figures[number]) for number in members]
            rows.append((f"Итого {label}", figures[members].sum(axis=0)))
        with xlsxwriter.Workbook(folder / f"{at + 1:04}.xlsx") as book:
            sheet, plain = book.add_worksheet(), book.add_format({"border": 1})
            sheet.write_column(
                0, 0, [f"{region}. Лесничество: {enterprise}", f"По состоянию на 1 января {year.year} года"]
            )
            sheet.merge_range(2, 0, 3, 0, "Преобладающие породы", plain)
            sheet.merge_range(2, 1, 2, 7, "Площадь, га", plain)
            sheet.merge_range(2, 8, 2, 14, "Общий запас, тыс. м3", plain)
            sheet.write_row(3, 1, AGES * 2, plain)
            for row, (label, values) in enumerate([*rows, ("Всего", figures.sum(axis=0))], 4):
                sheet.write_row(row, 0, [label, *values.round(1)], plain)


if __name__ == "__main__":
    work = Path(sys.argv[1])
    if not (work / "done").exists():
        tidy(work / "national", 1500, range(1990, 2025))
        tidy(work / "tenth", 150, range(1990, 2025))
        tidy(work / "stands_1", 1500, range(2015, 2016), stand_ages=True)
        tidy(work / "stands_10", 1500, range(2015, 2025), stand_ages=True)
        for own in forest.simulate(1500, SPECIES, range(2020, 2025), SEED, mean_area_ha=5e5):
            forms(work / f"forms/{own.year}", 1500, own)
        (work / "done").touch()
