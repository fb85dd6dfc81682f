"""Small inputs for the tests, written into the current folder."""

import csv
import subprocess
import sys
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest
import yaml

import inventory

ROOT = Path(__file__).resolve().parent.parent
VESLYANSK = ROOT / "scenarios/veslyansk/scenario.yaml"
VESLYANSK_TABLE = VESLYANSK.parent / "veslyansk_2007.csv"
SYNTHETIC = ROOT / "scenarios/synthetic/scenario.yaml"
TULA = {"year": 2022, "region": "Tula", "area_unit": "kha", "stock_unit": "million_m3"}
GROUPS = ["young_1", "young_2", "middle_aged", "maturing", "mature", "overmature"]
COLUMNS = ["year", "region", "enterprise", "species", "age_group", "area_ha", "stock_m3"]
NO_ERRORS = {"shared": 0, "enterprise": 0, "yearly": 0}
EXACT_REGISTER = {"stock_pct": NO_ERRORS, "area_pct": NO_ERRORS}


def tidy(rows, name="register.csv", extra=()):
    table = rows if isinstance(rows, pd.DataFrame) else pd.DataFrame(rows, columns=[*COLUMNS, *extra])
    table.to_csv(name, index=False)
    return name


def text_file(name, text):
    Path(name).write_text(
        "\n".join(line.strip() for line in text.strip().splitlines()) + "\n", encoding="utf-8"
    )
    return name


def scenario(extracts="register.csv", file="scenario.yaml", **settings):
    Path(file).write_text(
        yaml.safe_dump({"extracts": extracts, **settings}, allow_unicode=True), encoding="utf-8"
    )
    return file


def flat_factors():
    """0.5 t/m³ above and 0.1 below, so a m³ holds 0.25 + 0.05 = 0.3 t C; dead wood is Tier 1 and does not change."""
    text_file("flat.csv", "above_t_m3,below_t_m3,uncertainty_pct,source\n0.5,0.1,10,A test")
    return {"biomass": "flat.csv", "dead_wood": "ipcc2019"}


def random_register(
    seed,
    years=(2010, 2013),
    regions=("Perm", "Irkutsk"),
    enterprises=3,
    species=("pine", "birch", "maple", "dwarf_pine"),
):
    random = np.random.default_rng(seed)
    index = pd.MultiIndex.from_product(
        [regions, [f"E{number}" for number in range(enterprises)], species, GROUPS], names=COLUMNS[1:5]
    )
    table = index.to_frame(index=False)
    area = random.uniform(10, 2000, len(table)) * np.repeat(
        random.uniform(0.5, 3, len(regions) * enterprises), len(species) * 6
    )
    m3_ha = np.resize([15, 60, 130, 180, 200, 190], len(table)) * random.uniform(0.7, 1.3, len(table))
    tables = [
        table.assign(
            year=year,
            area_ha=area.round(1),
            stock_m3=(area * m3_ha * random.uniform(0.95, 1.1, len(table))).round(1),
        )
        for year in years
    ]
    return pd.concat(tables, ignore_index=True)[COLUMNS]


def row_of(results, quantity, year=None, level="total", **place):
    chosen = (results["quantity"] == quantity) & (results["level"] == level)
    for name, value in ({"year": year} | place).items():
        chosen &= (results[name] == value) | (value is None)
    assert chosen.sum() == 1, f"{chosen.sum()} rows of {quantity}"
    return results[chosen].iloc[0]


def value_of(*arguments, **place):
    return row_of(*arguments, **place)["value"]


def results_in(folder):
    return pd.read_csv(Path(folder) / "results.csv", keep_default_na=False, converters={"value": float})


def snapshot(folder):
    return {
        path.relative_to(folder): path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")
    }


def refused(function, *arguments, **options):
    with pytest.raises(inventory.InputError) as caught:
        function(*arguments, **options)
    return str(caught.value)


def command(*arguments, **options):
    return subprocess.run(
        [sys.executable, "-m", "inventory", *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        check=False,
        **options,
    )


def save(rows, name, encoding="utf-8", delimiter=";"):
    """Rows as a file of the type that the name says. A dictionary of rows is a workbook's sheets."""
    sheets, suffix = rows if isinstance(rows, dict) else {"Лист1": rows}, Path(name).suffix
    if suffix == ".xlsx":
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, own in sheets.items():
            sheet = book.create_sheet(title)
            for row in own:
                sheet.append([None if cell == "" else cell for cell in row])
        book.save(name)
    elif suffix == ".xls":
        import xlwt

        book = xlwt.Workbook()
        for title, own in sheets.items():
            sheet = book.add_sheet(title)
            for row, cells in enumerate(own):
                for column, cell in enumerate(cells):
                    sheet.write(row, column, cell)
        book.save(name)
    elif suffix == ".ods":
        with pd.ExcelWriter(name, engine="odf") as writer:
            for title, own in sheets.items():
                pd.DataFrame([[*row, *[None] * (max(map(len, own)) - len(row))] for row in own]).to_excel(
                    writer, sheet_name=title, header=False, index=False
                )
    else:
        with Path(name).open("w", encoding=encoding, newline="") as file:
            csv.writer(file, delimiter=delimiter).writerows(rows)
    return name


def form_header(area="га", stock="тыс. м3"):
    """The official form's merged headings, as they look once the merges are gone."""
    groups = ["", "молодняки", "", "средне-\nвозрастные", "", "приспе-\nвающие", "спелые и перестойные", ""]
    lowest = [
        "",
        "1 класса",
        "2 класса",
        "всего",
        "в т.ч. включенные в расчет",
        "",
        "всего",
        "в т.ч. перестойные",
    ]
    upper = ["всего", "в том числе по группам возраста", *[""] * 6]

    def both(row):
        return [*row, *row[:4], *row[5:]]

    return [
        [
            "Преобладающие древесные и кустарниковые породы",
            f"Площадь, {area}",
            *[""] * 7,
            f"Общий запас насаждений, {stock}",
            *[""] * 6,
        ],
        ["", *both(upper)],
        ["", *both(groups)],
        ["", *both(lowest)],
        list(range(1, 17)),
    ]


def form_figures(area, stock):
    """Six areas and six stocks as the form's fifteen columns."""

    def block(values):
        return [sum(values), *values[:4], values[4] + values[5], values[5]]

    areas = block(list(area))
    return np.array([*areas[:4], areas[3] / 2, *areas[4:], *block(list(stock))])


def random_form(
    seed, title=("Пермский край, Веслянское лесничество", "По состоянию на 1 января 2018 года"), growth=1
):
    """A form whose totals are rounded from the true sums, as real ones are. Its first species is in row 9."""
    random, rows, everything = np.random.default_rng(seed), [], []
    for section, total, names in (
        ("Хвойные", "Итого хвойных", ("Сосна", "Ель", "Пихта")),
        ("Мягколиственные", "Итого мягколиственных", ("Берёза", "Осина")),
    ):
        areas = random.uniform(50, 3000, (len(names), 6))
        figures = [form_figures(area, area * [15, 60, 130, 180, 200, 190] * growth / 1000) for area in areas]
        rows += [
            [section],
            *([name, *own.round(1).tolist()] for name, own in zip(names, figures, strict=True)),
            [total, *sum(figures).round(1).tolist()],
        ]
        everything += figures
    return [*([line] for line in title), *form_header(), *rows, ["Всего", *sum(everything).round(1).tolist()]]


def cells(path, sheet):
    return openpyxl.load_workbook(path, data_only=True)[sheet]
