"""The cells that the strata came from, as a table that an output folder keeps."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from inventory.arrays import Array
from inventory.register.coded import Coded
from inventory.register.files.cells import Spot
from inventory.register.reading import Cells

# `row` counts from one, as the strata's does. The rows and columns of cells count from zero.
_COLUMNS = ["table", "row", "species", "age_group", "area_row", "stock_row", "area_column", "stock_column"]
_EVERY_ROW = 0
_NONE = -1


def cell_table(cells: Sequence[Cells], species: Sequence[str], age_groups: Sequence[str]) -> pd.DataFrame:
    """Takes the cells of each table. Returns a row for each stratum, with the cells of its area and its stock.

    A table with a row for each stratum has just one row here. Species and age groups are places in the given lists.
    """
    species_codes = {name: code for code, name in enumerate(species)}
    age_group_codes = {name: code for code, name in enumerate(age_groups)}
    parts = [np.zeros((len(_COLUMNS), 0), np.int32)]  # column × stratum
    for table, of_table in enumerate(cells):
        part = np.full((len(_COLUMNS), len(of_table.columns["area"])), _NONE, np.int32)
        column = dict(zip(_COLUMNS, part, strict=True))
        column["table"][:] = table
        column["row"][:] = _EVERY_ROW
        column["area_column"][:] = of_table.columns["area"]
        column["stock_column"][:] = of_table.columns["stock"]
        if of_table.rows:
            column["row"][:] = of_table.rows["area"] + 1
            column["species"][:] = _recoded(of_table.species, species_codes)
            column["age_group"][:] = _recoded(of_table.age_group, age_group_codes)
            column["area_row"][:] = of_table.rows["area"]
            column["stock_row"][:] = of_table.rows["stock"]
        parts.append(part)
    return pd.DataFrame(dict(zip(_COLUMNS, np.concatenate(parts, axis=1), strict=True)))


def _recoded(column: Coded, code_of: dict[str, int]) -> Array:
    codes: Array = np.array([code_of.get(label, _NONE) for label in column.labels], np.int32)
    return codes[column.codes]


@dataclass(frozen=True)
class Origin:
    """Where a stratum's area or stock stands. `scale` leads from the printed unit to ha or m³."""

    spot: Spot
    scale: float
    # Whether the cell holds the overmature stands too, which were taken away.
    is_rest: bool


class StratumCells:
    """`cells` is what `cell_table` gave. A folder of an earlier release has none, and no printed units."""

    def __init__(self, strata: pd.DataFrame, sources: pd.DataFrame, cells: pd.DataFrame | None) -> None:
        self.strata = strata
        self.sources = sources
        self._cells = cells

    @cached_property
    def _table_starts(self) -> Array:
        assert self._cells is not None
        return np.searchsorted(self._cells["table"].to_numpy(), np.arange(len(self.sources) + 1))

    def origin(self, stratum: int, measure: str) -> Origin:
        """Where the "area" or the "stock" of a stratum stands: its cell if that is known, and else its row."""
        table = int(self.strata["table"].iloc[stratum])
        row = int(self.strata["row"].iloc[stratum])
        source = self.sources.iloc[table]
        spot = Spot(source["file"], source["sheet"], row - 1)
        entry = self._entry_of(stratum, table, row)
        if entry is not None:
            spot = spot._replace(column=int(entry[f"{measure}_column"]))
            if entry["row"] != _EVERY_ROW:
                spot = spot._replace(row=int(entry[f"{measure}_row"]))
        is_mature = self.strata["age_group"].iloc[stratum] == "mature"
        is_rest = bool(source.get("has_mature_as_rest")) and is_mature
        return Origin(spot, float(source.get(f"{measure}_scale", 1)), is_rest)

    def _entry_of(self, stratum: int, table: int, row: int) -> "pd.Series | None":
        """The row of the table of cells that serves a stratum, if there is one."""
        if self._cells is None:
            return None
        entries = self._cells.iloc[self._table_starts[table] : self._table_starts[table + 1]]
        is_of_stratum = entries["row"] == row
        for label in ("species", "age_group"):
            is_of_stratum &= entries[label] == self.strata[label].array.codes[stratum]
        fitting = entries[is_of_stratum | (entries["row"] == _EVERY_ROW)]
        return fitting.iloc[0] if len(fitting) else None
