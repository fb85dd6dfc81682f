"""The rows of Tables 4.Gs1 and 4.Gs2, under approach B."""

from collections.abc import Iterator, Mapping

import pandas as pd

from inventory.sources.source import KILO, Amount, Cell, CrtRow, Given, Key

FIRST_YEAR = 1961
CATEGORY, TABLE_4_ROW = "4.G. Harvested wood products", 29
SHEET_OF_STOCKS, SHEET_OF_TRADE = "Table4.Gs1", "Table4.Gs2"
_FIRST_ROW_OF_TRADE = 10
_ROWS_TO_EXPORTS = 8
# Each row of 4.G(I): its number, its label, and the products that it adds up.
_ROWS = (
    (12, "Total", ""),
    (13, "4.G(I).1. Solid wood", "solid_wood"),
    (14, "4.G(I).1.a. Sawnwood", "sawnwood"),
    (15, "4.G(I).1.b. Wood panels", "panels"),
    (16, "4.G(I).2. Paper and paperboard", "paper"),
)
_TERM_OF_COLUMN = {"C": "gain", "D": "loss", "F": "change", "G": "co2"}
_COLUMNS_OF_TRADE = {"sawnwood": "CDE", "panels": "FGH", "paper": "IJK"}
_WITH_DOMESTIC = Key("IE", "exported_wood")


def name_of(term: str, products: str = "") -> str:
    return "_".join(filter(None, ("wood_products", term, products)))


def rows_of_stocks(
    half_lives_years: Mapping[str, float], missing: Key, is_estimated: bool
) -> Iterator[CrtRow]:
    for row, label, products in _ROWS:
        cells: dict[str, Cell] = {
            column: Amount(name_of(term, products)) for column, term in _TERM_OF_COLUMN.items()
        }
        if products in _COLUMNS_OF_TRADE:
            has_half_life = is_estimated and products in half_lives_years
            cells["E"] = (
                Given(half_lives_years[products], "wood_products.half_life") if has_half_life else missing
            )
        yield CrtRow(SHEET_OF_STOCKS, row, label, cells, missing)
        exported = dict.fromkeys(cells, _WITH_DOMESTIC if is_estimated else missing)
        yield CrtRow(SHEET_OF_STOCKS, row + _ROWS_TO_EXPORTS, label.replace("(I)", "(II)"), exported, missing)


def rows_of_trade(table: pd.DataFrame | None, last_year: int, missing: Key) -> Iterator[CrtRow]:
    """From 1961, or from an earlier start, to `last_year`. With no table, that year alone."""
    figures = {}
    first_year = last_year
    if table is not None:
        figures = {
            (row.year, row.product): (row.production, row.imports, row.exports) for row in table.itertuples()
        }
        first_year = min(FIRST_YEAR, int(table["year"].min()), last_year)
    for row, year in enumerate(range(first_year, last_year + 1), _FIRST_ROW_OF_TRADE):
        cells: dict[str, Cell] = {}
        for product, columns in _COLUMNS_OF_TRADE.items():
            if (year, product) in figures:
                given = [Given(amount * KILO, "wood_products.as_given") for amount in figures[year, product]]
                cells.update(zip(columns, given, strict=True))
            else:
                cells.update(dict.fromkeys(columns, missing))
        yield CrtRow(SHEET_OF_TRADE, row, str(year), cells, missing)
