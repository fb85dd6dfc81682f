"""A sheet as rows of cells, whatever file it came from."""

import datetime
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

from inventory.messages import Said, Translator, message
from inventory.reference import spelling

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# The first and the last cell of a merged range, each as a row and a column from zero.
Merge = tuple[tuple[int, int], tuple[int, int]]


@dataclass(frozen=True)
class Broken:
    """A cell with no value that can be trusted, such as an error or a formula never calculated. It is not a zero."""

    cause: str

    def __str__(self) -> str:
        return self.cause


class Percent(float):
    """A number that the file shows as a percentage. It holds what is stored: 0.015 for 1.5%."""


class Bulk(Protocol):
    """The text of a large delimited file, left unparsed so that it can be read by column."""

    @property
    def utf8(self) -> bytes:
        """The whole text."""

    def columns(self, first_row: int, width: int, numeric: list[int], decimal_mark: str) -> list[Any] | None:
        """The columns from `first_row` on, or None if the rows are not regular."""

    def all_rows(self) -> list[list[Any]]:
        """Every row, read in the slow way that suits any text."""


@dataclass(frozen=True)
class Concealed:
    """The rows and columns, from zero, that were hidden by hand or struck out. A filter's rows are not here."""

    hidden_rows: tuple[int, ...] = ()
    hidden_columns: tuple[int, ...] = ()
    struck_rows: tuple[int, ...] = ()


@dataclass
class Sheet:
    """The cells of one sheet or table, as they are shown. An empty cell is an empty text."""

    file: str
    name: str
    rows: list[list[Any]]
    hidden: bool = False
    merges: list[Merge] = field(default_factory=list)
    bulk: Bulk | None = None
    concealed: Concealed = Concealed()
    # By row and column, the results of an .xlsx file's formulas whose format shows another number.
    stored_numbers: dict[tuple[int, int], float] = field(default_factory=dict)

    def load_all(self) -> None:
        """Until this is called, `rows` holds only the head of a large file."""
        if self.bulk:
            self.rows, self.bulk = self.bulk.all_rows(), None

    def cell(self, row: int, column: int) -> Any:
        """The value of a cell, which is empty past the end of its row."""
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def place(self, row: int | None = None, column: int | None = None) -> "Place":
        """This sheet, or a row or a cell of it, as a message names it."""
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
        where = message("places.file", file=file)
        if sheet:
            where = message("places.sheet", file=file, sheet=sheet)
        if row is not None and column is None:
            where = message("places.row", where=where, row=row + 1)
        elif row is not None and column is not None:
            where = message("places.cell", where=where, cell=address(row, column), row=row + 1)
        place = cls(Translator()(where))
        place.message = where
        place.spot = Spot(file, sheet, _plain_int(row), _plain_int(column))
        return place


def _plain_int(number: int | None) -> int | None:
    """Rows and columns often come as NumPy's integers."""
    return None if number is None else int(number)


def spot_of(place: str) -> Spot:
    """The spot that a place names. Any other text is taken for the name of a file."""
    return place.spot if isinstance(place, Place) else Spot(str(place))


def column_letters(column: int) -> str:
    """The letters of a column that counts from zero: 26 gives "AA"."""
    earlier_letters = column_letters(column // 26 - 1) if column >= 26 else ""
    return earlier_letters + chr(ord("A") + column % 26)


def address(row: int, column: int) -> str:
    """The address of a cell whose row and column count from zero: 6 and 1 give "B7"."""
    return f"{column_letters(column)}{row + 1}"


def position(cell: str) -> tuple[int, int]:
    """The row and the column, from zero, of an address such as "B7"."""
    letters = cell.rstrip("0123456789")
    column = 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(cell[len(letters) :]) - 1, column - 1


def text_of(cell: Any) -> str:
    """Any cell as one tidy line of text."""
    if isinstance(cell, str):
        text = spelling.tidy(cell)
        # Our own CSV files guard text that Excel would run with an apostrophe.
        is_guarded = text[:1] == "'" and text[1:2] in FORMULA_STARTS
        return text[1:] if is_guarded else text
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime.date):
        return cell.strftime("%d.%m.%Y")
    return str(cell)


def is_blank(cell: Any) -> bool:
    """Whether a cell shows nothing."""
    return cell == "" or (isinstance(cell, str) and not spelling.tidy(cell))


def filled(cells: list[Any]) -> list[Any]:
    """The cells that are not blank."""
    return [cell for cell in cells if not is_blank(cell)]
