"""What the reader tells the audit beside its tables: its remarks, whose some rows are, and where strata stand."""

from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.messages import Message


class Remark(NamedTuple):
    """Something that the reader noticed, which the audit makes a finding of. Rows and columns are from zero.

    `severity` is "error", "warning" or "note", as a plain string, which the cache can store.
    """

    severity: str
    file: str
    location: str
    text: Message
    check: str = "reading"
    sheet: str = ""
    cell: tuple[int, int] | None = None
    row: int | None = None
    # For a figure that is stated twice: the file that has it too.
    other_file: str = ""


class Owner(NamedTuple):
    """Whose figures some rows are. What is not known, or differs between them, is empty."""

    year: int | None = None
    region: str = ""
    enterprise: str = ""

    def or_else(self, other: "Owner") -> "Owner":
        """This owner, with what it lacks taken from another."""
        return Owner(
            self.year or other.year, self.region or other.region, self.enterprise or other.enterprise
        )


class Cells(NamedTuple):
    """Where the strata of one table have their figures: rows and columns from zero, by "area" and "stock"."""

    species: Any
    age_group: Any
    rows: dict[str, Array]
    columns: dict[str, Array]

    def find(self, measure: str, row: int, species: str, age_group: str) -> tuple[int, int]:
        """The cell of a measure of the stratum whose area is in `row`. Of several, it is that of the given class."""
        if not self.rows:
            return row, int(self.columns[measure][0])
        in_row = np.flatnonzero(self.rows["area"] == row).tolist()
        of_class = (
            stratum
            for stratum in in_row
            if self.species.at(stratum) == species and self.age_group.at(stratum) == age_group
        )
        stratum = next(of_class, in_row[0])
        return int(self.rows[measure][stratum]), int(self.columns[measure][stratum])

    def compact(self) -> "Cells":
        """The same in less memory: a table with a row for each stratum needs only its two columns."""
        has_one_column_each = all(columns.min() == columns.max() for columns in self.columns.values())
        if not has_one_column_each or not np.array_equal(self.rows["area"], self.rows["stock"]):
            return self
        first_columns = {measure: columns[:1].copy() for measure, columns in self.columns.items()}
        return Cells(None, None, {}, first_columns)
