"""The cells of the CRT as variables of the UNFCCC's ETF reporting tool."""

import re
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from inventory.reference import Reference
from inventory.register.files.cells import address
from inventory.submission.entries import Entry
from inventory.submission.model import Grid, Workbook

KEY_CODES = {"C": 1, "IE": 32, "NA": 256, "NE": 1024, "NO": 2048}
_DECIMALS = 6
# The cells that the tool wants entered, and for which no variable is known: a sheet, its rows and its columns.
_TO_TYPE = (
    ("Table4(IV)", (13, 14, 16, 17), "F"),
    ("Table4(II)", (14, 15, 16, 18, 19, 22, 23, 24, 26, 27), "DHIJ"),
    ("Table4.Gs1", (14, 15, 16), "CD"),
    ("Summary3", (42,), "CDEFGH"),
)


class Variable(NamedTuple):
    """One that has no `variable_uid` must be typed."""

    year: int
    sheet: str
    cell: str
    row: str
    variable_uid: str
    value: float | str
    is_partial: bool = False

    def as_json(self) -> dict[str, Any]:
        if isinstance(self.value, str):
            return {"type": "NK", "value": sum(KEY_CODES[key] for key in self.value.split(","))}
        return {"type": "number", "value": self.value}


def variables(
    workbook: Workbook, year: int, reference: Reference, left_out: Collection[str] = ()
) -> Iterator[Variable]:
    """`left_out` are sheets whose keys must not replace what the user has entered from elsewhere."""
    sheets = {own.sheet: own for own in workbook.sheets if isinstance(own, Grid)}
    rows = {
        (name, re.sub(r" \([\d,]+\)$", "", cell.value)): row + 1
        for name, sheet in sheets.items()
        for (row, column), cell in sheet.cells.items()
        if column == 1 and cell.style == "label"
    }

    def variable(sheet: str, row: int, column: str, uid: str = "") -> Variable:
        entry, label = sheets[sheet][f"{column}{row}"], sheets[sheet][address(row - 1, 1)]
        value = entry.value if isinstance(entry, Entry) else entry
        value = value if isinstance(value, str) else round(value, _DECIMALS) + 0.0
        return Variable(
            year, sheet, f"{column}{row}", label, uid, value, isinstance(entry, Entry) and entry.is_partial
        )

    for known in reference.rows("etf_variables"):
        sheet, row = known["sheet"], rows.get((known["sheet"], known["row"]))
        # The tool has rows that are not forest's, and cells that are shaded here.
        if row and sheet not in left_out and sheets[sheet][f"{known['column']}{row}"] != "":
            yield variable(sheet, row, known["column"], known["variable_uid"])
    for sheet, rows_to_type, columns in _TO_TYPE:
        if sheet not in left_out:
            yield from (variable(sheet, row, column) for row in rows_to_type for column in columns)
