"""Cells that are read as if they held another value. The files themselves are never changed."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from inventory.register.files.cells import Sheet, Spot, position, text_of
from inventory.register.tables.words.numbers import NotANumberError, parse_number
from inventory.scenario import CellCorrection

Value = str | float
NewValues = Mapping[Spot, Value]


@dataclass(frozen=True)
class Edit:
    """A correction, and where it is written. With `checksum`, it binds to the whole file in place of one value."""

    correction: CellCorrection
    origin: str
    checksum: str = ""

    def spot_in(self, file: str) -> Spot:
        """The corrected cell in the file of that name."""
        sheet, _, cell = self.correction.location.rpartition("!")
        return Spot(file, sheet, *position(cell))


def _path_of(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))


def base_name(file: str) -> str:
    """A file's name without its folders. Two names of the same file have the same."""
    return _path_of(file).name


def is_same_file(one: str, other: str) -> bool:
    """Whether one name is the tail of the other, as a file's name starts at the folder that the command ran in."""
    shorter, longer = sorted([_path_of(one).parts, _path_of(other).parts], key=len)
    return bool(shorter) and longer[-len(shorter) :] == shorter


def number_in(cell: Any) -> float | None:
    """The number that a cell holds, be it written as text; None if it holds none."""
    try:
        value = parse_number(cell, set())[0]
    except NotANumberError:
        return None
    return None if math.isnan(value) else value


def is_same_value(one: Any, other: Any) -> bool:
    """Whether two cells hold the same number, or else the same text."""
    first, second = number_in(one), number_in(other)
    if first is not None and second is not None:
        return math.isclose(first, second, rel_tol=1e-12)
    return text_of(one) == text_of(other)


class NamedSheets:
    """The sheets of one file, found by name. A file with one sheet needs no name for it."""

    def __init__(self, sheets: list[Sheet]) -> None:
        self._by_name = {sheet.name: sheet for sheet in reversed(sheets)}
        if len(sheets) == 1:
            self._by_name[""] = sheets[0]

    def cell_at(self, spot: Spot) -> Any:
        """What the cell holds; None if there is no such sheet or row."""
        sheet = self._by_name.get(spot.sheet)
        if sheet is None or spot.row is None or spot.column is None:
            return None
        sheet.load_all()
        if spot.row >= len(sheet.rows):
            return None
        return sheet.cell(spot.row, spot.column)

    def put(self, spot: Spot, value: Value) -> None:
        """Writes a value into a cell, as a number if it is one. A sheet or a row that is not there is not added."""
        if self.cell_at(spot) is None:
            return
        assert spot.row is not None and spot.column is not None
        sheet = self._by_name[spot.sheet]
        row = list(sheet.rows[spot.row])
        row += [""] * (spot.column + 1 - len(row))
        number = number_in(value)
        row[spot.column] = value if number is None else number
        sheet.rows[spot.row] = row


def cell_at(sheets: list[Sheet], spot: Spot) -> Any:
    """What one cell holds; None if there is no such sheet or row."""
    return NamedSheets(sheets).cell_at(spot)


def put_values(sheets: list[Sheet], file: str, values: NewValues) -> None:
    """Writes those of `values` that are for `file` into its sheets."""
    named = NamedSheets(sheets)
    for spot, value in values.items():
        if spot.file == file:
            named.put(spot, value)
