"""Cells that are read as if they held another value. The files themselves are never changed."""

import math
from collections.abc import Mapping
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from inventory.register.files.cells import Sheet, Spot, position, text_of
from inventory.register.tables.words.numbers import NotANumberError, parse_number
from inventory.scenario import CellCorrection

Value = str | float
NewValues = Mapping[Spot, Value]


class Edit(NamedTuple):
    """A correction, and where it is written. With `checksum`, it binds to the whole file in place of one value."""

    correction: CellCorrection
    origin: str
    checksum: str = ""

    def spot_in(self, file: str) -> Spot:
        sheet, _, cell = self.correction.location.rpartition("!")
        return Spot(file, sheet, *position(cell))


def is_same_file(one: str, other: str) -> bool:
    """A file's name starts at the folder that the command ran in, so one name may be the tail of the other."""
    shorter, longer = sorted((PurePosixPath(name.replace("\\", "/")).parts for name in (one, other)), key=len)
    return bool(shorter) and longer[-len(shorter) :] == shorter


def number_in(cell: Any) -> float | None:
    try:
        value = parse_number(cell, set())[0]
    except NotANumberError:
        return None
    return None if math.isnan(value) else value


def is_same_value(one: Any, other: Any) -> bool:
    first, second = number_in(one), number_in(other)
    if first is not None and second is not None:
        return math.isclose(first, second, rel_tol=1e-12)
    return text_of(one) == text_of(other)


def cell_at(sheets: list[Sheet], spot: Spot) -> Any:
    """None if there is no such sheet or row. A file with one sheet needs no name for it."""
    sheet = _sheet_of(sheets, spot)
    if sheet is None or spot.row is None or spot.column is None:
        return None
    sheet.load_all()
    return sheet.cell(spot.row, spot.column) if spot.row < len(sheet.rows) else None


def _sheet_of(sheets: list[Sheet], spot: Spot) -> Sheet | None:
    return next(
        (own for own in sheets if own.name == spot.sheet or (not spot.sheet and len(sheets) == 1)), None
    )


def put_values(sheets: list[Sheet], file: str, values: NewValues) -> None:
    for spot, value in values.items():
        if spot.file == file and cell_at(sheets, spot) is not None and (sheet := _sheet_of(sheets, spot)):
            assert spot.row is not None and spot.column is not None
            row = sheet.rows[spot.row] = [*sheet.rows[spot.row]]
            row += [""] * (spot.column + 1 - len(row))
            row[spot.column] = value if (number := number_in(value)) is None else number
