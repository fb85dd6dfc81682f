"""A sheet as rows of cells, whatever file it came from."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from inventory.messages import Said, Translator, message
from inventory.reference import spelling

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


@dataclass(frozen=True)
class Broken:
    """An error value, or a formula that was never calculated. Such a cell is not a zero."""

    cause: str

    def __str__(self) -> str:
        return self.cause


class Percent(float):
    """A number that the file shows as a percentage. It holds what is stored: 0.015 for 1.5%."""


@dataclass
class Bulk:
    """The text of a large delimited file, left unparsed so that Arrow can read it by column."""

    utf8: bytes
    delimiter: str
    row_offsets: list[int]
    all_rows: Callable[[], list[list[Any]]]

    def columns(self, first_row: int, width: int, numeric: list[int], decimal_mark: str) -> list[Any] | None:
        """The columns from `first_row` on, or None if the rows are not regular."""
        from inventory.register.files.bulk import read_by_column

        return read_by_column(
            self.utf8, self.row_offsets[first_row], self.delimiter, width, numeric, decimal_mark
        )


@dataclass
class Sheet:
    file: str
    name: str
    rows: list[list[Any]]
    hidden: bool = False
    merges: list[tuple[tuple[int, int], tuple[int, int]]] = field(default_factory=list)
    bulk: Bulk | None = None

    def load_all(self) -> None:
        """Until this is called, `rows` holds only the head of a large file."""
        if self.bulk:
            self.rows, self.bulk = self.bulk.all_rows(), None

    def cell(self, row: int, column: int) -> Any:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def place(self, row: int | None = None, column: int | None = None) -> "Place":
        return Place.of(Spot(self.file, self.name, row, column))


class Spot(NamedTuple):
    """A file, a sheet, a row or a cell. Rows and columns count from zero."""

    file: str
    sheet: str = ""
    row: int | None = None
    column: int | None = None


class Place(Said):
    """A spot as a message names it."""

    spot: Spot

    @classmethod
    def of(cls, spot: Spot) -> "Place":
        file, sheet, row, column = spot
        where = (
            message("places.sheet", file=file, sheet=sheet) if sheet else message("places.file", file=file)
        )
        if row is not None and column is None:
            where = message("places.row", where=where, row=row + 1)
        elif row is not None and column is not None:
            where = message("places.cell", where=where, cell=address(row, column), row=row + 1)
        place = cls(Translator()(where))
        place.message = where
        place.spot = Spot(file, sheet, *(None if own is None else int(own) for own in (row, column)))
        return place


def spot_of(place: str) -> Spot:
    return place.spot if isinstance(place, Place) else Spot(str(place))


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


def position(cell: str) -> tuple[int, int]:
    """The row and the column, from zero, of an address such as "B7"."""
    letters = cell.rstrip("0123456789")
    column = 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - 64
    return int(cell[len(letters) :]) - 1, column - 1


def text_of(cell: Any) -> str:
    if isinstance(cell, str):
        text = spelling.tidy(cell)
        # Our own CSV files guard text that Excel would run with an apostrophe.
        return text[1:] if text[:1] == "'" and text[1:2] in FORMULA_STARTS else text
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime.date):
        return cell.strftime("%d.%m.%Y")
    return str(cell)


def is_blank(cell: Any) -> bool:
    return cell == "" or (isinstance(cell, str) and not spelling.tidy(cell))


def filled(cells: list[Any]) -> list[Any]:
    return [cell for cell in cells if not is_blank(cell)]
