"""Finds the table of wood products on a sheet, and says which cell holds which figure."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from inventory.errors import refusal, suggestion
from inventory.messages import said
from inventory.reference import spelling
from inventory.register.files.cells import column_letters
from inventory.register.inputs.wood_products import words
from inventory.register.tables.layout.grid import NUMBER, Fate, Grid
from inventory.register.tables.words.dates import year_of
from inventory.scenario import WoodSource

TIDY_FIELDS = ("year", "product", *words.FLOWS)
_FAOSTAT_FIELDS = ("item_code", "element_code", "unit")
_MAPPED_FIELDS = (*TIDY_FIELDS, "unit", "country", "ignore")
_MOST_TITLE_ROWS = 60


class Figure(NamedTuple):
    """A cell that holds one flow of one product in one year. Its value × `multiple` is in m³ or t."""

    year: int
    product: str
    flow: str
    multiple: float
    row: int
    column: int


class WoodTable:
    """The rows under the headings in `heading_row`: a tidy table, or FAOSTAT's in its wide or long form."""

    def __init__(self, grid: Grid, heading_row: int, source: WoodSource) -> None:
        self.grid, self.heading_row = grid, heading_row
        self.columns: dict[str, int] = {}
        self.columns_of_years: dict[int, int] = {}  # by column, the year
        self._units_in_headings: dict[str, str] = {}
        self._repeated_columns: list[int] = []
        self._ignored_columns: list[int] = []
        meanings = {spelling.key(heading): meaning for heading, meaning in source.meanings()}
        letters = dict(source.meanings())
        for column in grid.filled(heading_row):
            heading = grid.text(heading_row, column)
            meaning = letters.get(column_letters(column)) or meanings.get(spelling.key(heading))
            if meaning and meaning not in _MAPPED_FIELDS:
                cause = said("wood_input.unknown_meaning", meaning=meaning)
                raise refusal(grid.sheet.file, cause, suggestion(meaning, _MAPPED_FIELDS))
            self._take_heading(column, heading, meaning)
        self.is_faostat = "item_code" in self.columns and "production" not in self.columns
        self._title_names_multiple = any(map(words.names_multiple, grid.lines(range(heading_row))))

    def _take_heading(self, column: int, heading: str, meaning: str | None) -> None:
        field, rest = words.split_name("heading", heading)
        if meaning and meaning != field:
            field, rest = meaning, heading.partition(",")[2].strip()
        elif rest and field not in words.FLOWS and not meaning:
            field = None  # "Year Code" is not the year
        if field == "ignore":
            self._ignored_columns.append(column)
        elif field in self.columns:
            self._repeated_columns.append(column)
        elif field:
            self.columns[field] = column
            self._units_in_headings[field] = rest
        elif year := year_of(heading.lstrip("Yy")):
            self.columns_of_years[column] = year

    def check_headings(self) -> None:
        """Refuses a table that lacks a column, or has one twice."""
        required: tuple[str, ...] = TIDY_FIELDS
        if self.is_faostat:
            required = _FAOSTAT_FIELDS if self.columns_of_years else (*_FAOSTAT_FIELDS, "year", "value")
        place = self.grid.sheet.place
        if lacking := [field for field in required if field not in self.columns]:
            cause = said("wood_input.lacks_columns", columns=lacking)
            raise refusal(place(self.heading_row), cause, said("wood_input.expected"))
        if self._repeated_columns:
            column = self._repeated_columns[0]
            cause = said("wood_input.column_twice", heading=self.grid.text(self.heading_row, column))
            raise refusal(place(self.heading_row, column), cause, said("wood_input.keep_one_column"))

    def rows(self) -> list[int]:
        """The rows of figures. Notes under the table, and headings that are repeated, are not among them."""
        grid = self.grid
        headings = grid.texts(self.heading_row)
        rows = []
        for row in range(self.heading_row + 1, len(grid.rows)):
            if grid.texts(row) == headings:
                grid.account.mark(row, slice(None), Fate.NO_INPUT)
            elif grid.columns_holding(row, NUMBER) or words.id_of("product", self.text(row, "product")):
                rows.append(row)
        return rows

    def mark_labels(self, rows: list[int]) -> None:
        """Enter the headings, years and codes as no input. So is all of a download, until a figure is counted."""
        account = self.grid.account
        account.heading_rows.append(self.heading_row)
        account.mark(self.heading_row, slice(None), Fate.NO_INPUT)
        if self.is_faostat:
            columns = self.grid.filled(self.heading_row)
        else:
            columns = [column for field, column in self.columns.items() if field != "value"]
        for column in (*columns, *self._ignored_columns):
            account.mark(rows, column, Fate.NO_INPUT)

    def text(self, row: int, field: str) -> str:
        """A row's label, also if its cell is merged with those above. Empty if the table has no such column."""
        if field not in self.columns:
            return ""
        column = self.columns[field]
        for (top, left), (bottom, _) in self.grid.merges.items():
            if left == column and self.heading_row < top <= row <= bottom:
                return self.grid.text(top, column)
        return self.grid.text(row, column)

    def figures(self, row: int) -> Iterator[Figure]:
        """The figures of a row. Raises if one of its labels is not understood."""
        self._check_length(row)
        return self._faostat_figures(row) if self.is_faostat else self._tidy_figures(row)

    def _check_length(self, row: int) -> None:
        """In delimited text, a separator too many shifts every figure after it."""
        sheet = self.grid.sheet
        width = len(sheet.rows[self.heading_row])
        if not sheet.name and self.grid.kinds[row, width:].any():
            cause = said("refusals.row_has_cells", length=len(sheet.rows[row]), width=width)
            raise refusal(sheet.place(row), cause, said("refusals.check_its_separators"))

    def _tidy_figures(self, row: int) -> Iterator[Figure]:
        name = self.text(row, "product")
        product, unit_in_name = words.split_name("product", name)
        if not product or (unit_in_name and not words.unit_of(unit_in_name)):
            cause = said("wood_input.unknown_product", text=name)
            raise refusal(self._place(row, "product"), cause, suggestion(name, words.UNIT_OF_PRODUCT))
        year = self._year(row)
        for flow in words.FLOWS:
            units_by_place = {
                self._place(row, "product"): unit_in_name,
                self._place(self.heading_row, flow): self._units_in_headings[flow],
            }
            if "unit" in self.columns:
                units_by_place[self._place(row, "unit")] = self.text(row, "unit")
            multiples = {_multiple(text, product, place) for place, text in units_by_place.items() if text}
            if len(multiples) > 1 or (not multiples and self._title_names_multiple):
                cause = said("wood_input.unit_in_doubt")
                raise refusal(self._place(row, flow), cause, said("wood_input.state_unit_once"))
            yield Figure(year, product, flow, max(multiples, default=1.0), row, self.columns[flow])

    def _faostat_figures(self, row: int) -> Iterator[Figure]:
        product = words.PRODUCT_OF_ITEM.get(self._code(row, "item_code"))
        flow = words.FLOW_OF_ELEMENT.get(self._code(row, "element_code"))
        if not product or not flow:
            return
        multiple = _multiple(self.text(row, "unit"), product, self._place(row, "unit"))
        years_by_column = self.columns_of_years or {self.columns["value"]: self._year(row)}
        for column, year in years_by_column.items():
            yield Figure(year, product, flow, multiple, row, column)

    def _code(self, row: int, field: str) -> int:
        text = self.text(row, field)
        if code := re.fullmatch(r"'?(\d{1,9})([.,]0+)?", text):
            return int(code[1])
        cause = said("wood_input.no_code", text=text)
        raise refusal(self._place(row, field), cause, said("wood_input.download_with_codes"))

    def _year(self, row: int) -> int:
        text = self.text(row, "year")
        if year := year_of(re.sub(r"(?<=^\d{4})[.,]0+$", "", text)):
            return year
        cause = said("wood_input.no_year", text=text)
        raise refusal(self._place(row, "year"), cause, said("wood_input.type_the_year"))

    def _place(self, row: int, field: str) -> str:
        return self.grid.sheet.place(row, self.columns[field])


def _multiple(text: str, product: str, place: str) -> float:
    """What brings a figure in the unit `text` to the product's own unit. Refuses any other unit."""
    unit, base = words.unit_of(text), words.UNIT_OF_PRODUCT[product]
    if unit is None or unit.base not in ("", base):
        cause = said("wood_input.unknown_unit", text=text, product=words.name_of(product))
        raise refusal(place, cause, said("wood_input.give_in_unit", unit=said(f"wood_input.in_{base}")))
    return unit.multiple


def table_on(grid: Grid, source: WoodSource) -> WoodTable | None:
    """The table under the first row that has headings of wood products, or None if there is no such row."""
    for row in range(min(len(grid.rows), _MOST_TITLE_ROWS)):
        is_line_of_text = len(grid.filled(row)) < 3
        if is_line_of_text:
            continue
        table = WoodTable(grid, row, source)
        fields = table.columns.keys()
        if len(fields) >= 2 and fields & {"product", "production", "item_code", "element_code", "value"}:
            table.check_headings()
            return table
    return None
