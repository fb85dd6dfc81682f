"""The sheet to paste into FAO's platform from.

The platform fills by position from the displayed text. It erases on an empty cell, and passes over a notation key
and any number with a separator or a decimal comma.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from inventory.land.classes import FOREST, OTHER_WOODED_LAND
from inventory.messages import Translator
from inventory.reference import Row
from inventory.register.files.cells import address, column_letters
from inventory.submission.entries import Entry
from inventory.submission.fra.sheets import LEADING, Fra
from inventory.submission.model import Cell, Grid, Table, Workbook, text_height
from inventory.submission.tables import named, subtitle, with_contents

_LAST_NOTE_COLUMN, _NOTE_WIDTH = "G", 115
_POOLS = ("above", "below", "dead_wood", "litter", "soil")


class Block(NamedTuple):
    """Rows of one of the platform's tables that follow one another."""

    rows: list[Row]
    columns: list[str]
    cells: list[list[Entry | str]]


def _text(cell: Entry | str) -> str:
    if isinstance(cell, str):
        return cell
    return str(cell.value) if cell.number is None else f"{round(cell.number, 2) + 0.0:.2f}"


def _blocks(fra: Fra) -> Iterator[Block]:
    def rows_of(table: str, first: int, count: int) -> list[Row]:
        return fra.calculation.reference.rows("fra2025_platform_rows", platform_table=table)[first - 1 :][
            :count
        ]

    def by_year(table: str, first: int, lines: list[Callable[[int], Entry]]) -> Block:
        rows = rows_of(table, first, len(lines))
        years = rows[0]["columns"].split()
        return Block(rows, years, [[line(int(year)) for year in years] for line in lines])

    views = (FOREST, OTHER_WOODED_LAND)
    yield by_year("extentOfForest", 1, [fra.extent(view, 1e-3) for view in views])
    yield by_year("growingStockAvg", 7, [fra.per_hectare("growing_stock", view) for view in views])
    yield by_year("growingStockTotal", 7, [fra.figure("growing_stock", view, 1e-6) for view in views])
    *leading, remaining, _ = fra.composition(Translator(names=fra.calculation.reference.display_names("en")))
    year, table = fra.register_years[-1], "growingStockComposition2025"
    species: list[list[Entry | str]] = [[taxon, name, volume(year)] for (name, taxon), volume in leading]
    headings = ["Scientific name", "Common name", f"{year}"]
    yield Block(rows_of(table, 2, LEADING), headings, species + [["", "", ""]] * (LEADING - len(species)))
    yield Block(rows_of(table, LEADING + 2, 1), headings[2:], [[remaining[1](year)]])
    for kind, count in (("biomass", 3), ("carbon", 5)):
        names = [f"{kind}_{pool}" for pool in _POOLS[:count]]
        yield by_year(f"{kind}StockAvg", 1, [fra.per_hectare(name, FOREST) for name in names])
        yield by_year(f"{kind}StockTotal", 1, [fra.figure(name, FOREST, 1e-6) for name in names])
    yield Block(rows_of("carbonStockSoilDepth", 1, 1), ["cm"], [[fra.soil_depth]])
    yield by_year("areaAffectedByFire", 2, [fra.figure("area_burnt", FOREST, 1e-3)])


def paste_sheet(fra: Fra) -> Grid:
    text, blocks = fra.text, list(_blocks(fra))
    widest = max(len(own.columns) for own in blocks)
    grid = Grid(
        text("fra.sheet_paste"),
        {"A": 34} | {column_letters(at): 20 if at < 3 else 11 for at in range(1, widest + 1)},
    )
    grid.put("A1", text("fra.title_paste"), "form_title")
    notes = [text("report.synthetic")] * fra.calculation.scenario.synthetic + [
        text("fra.paste_how"),
        *fra.warnings(),
    ]
    notes += [text("fra.paste_partial")] * any(
        _is_partial(cell) for own in blocks for row in own.cells for cell in row
    )
    notes.append(text("fra.paste_composition", year=fra.register_years[-1]))
    row = 1
    for note in notes:
        _note(grid, row, note, "form_note")
        row += 1
    for own in blocks:
        first, row = own.rows[0], row + 1
        _note(grid, row, f"{first['table']}, {first['platform_table']}, {first['unit']}", "form_subtitle")
        cells = f"{address(row + 3, 1)}:{address(row + 2 + len(own.rows), len(own.columns))}"
        _note(
            grid,
            row + 1,
            text("fra.paste_click", cells=cells, row=first["label"], column=own.columns[0]),
            "form_note",
        )
        grid.cells |= {
            (row + 2, at): Cell(heading, "form_heading") for at, heading in enumerate(own.columns, 1)
        }
        row += 3
        for label, values in zip(own.rows, own.cells, strict=True):
            grid.cells[row, 0] = Cell(label["label"], "form")
            grid.cells |= {
                (row, at): Cell(_text(cell), "paste_partial" if _is_partial(cell) else "paste")
                for at, cell in enumerate(values, 1)
            }
            row += 1
    return grid


def _is_partial(cell: Entry | str) -> bool:
    return isinstance(cell, Entry) and cell.is_partial


def _note(grid: Grid, row: int, text: str, style: str) -> None:
    grid.put(f"A{row + 1}:{_LAST_NOTE_COLUMN}{row + 1}", text, style)
    grid.heights[row] = 1.25 * text_height(text, _NOTE_WIDTH)


def fra_workbook(fra: Fra) -> Workbook:
    text, tables = fra.text, fra.tables()
    notes = [*fra.warnings(), text("fra.about"), text("fra.definition")]
    sheets = with_contents(
        [*tables, Table(text("fra.title_paste"), [], [], sheet=text("fra.sheet_paste"))], text, notes
    )
    return Workbook([*sheets[:-1], paste_sheet(fra)], subtitle(named(fra.calculation, text), text))
