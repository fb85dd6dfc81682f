"""The cells that the strata came from, as a table that an output folder keeps."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array
from inventory.register.files.cells import Spot
from inventory.register.reading import Cells

_EVERY_ROW = 0


def cell_table(cells: Sequence[Cells], species: Sequence[str], age_groups: Sequence[str]) -> pd.DataFrame:
    """A table with a row for each stratum has one row here. Species and age groups are places in the given lists."""
    codes = [{name: at for at, name in enumerate(own)} for own in (species, age_groups)]
    parts = [np.zeros((8, 0), np.int32)]
    for table, own in enumerate(cells):
        columns = [own.columns["area"], own.columns["stock"]]
        if own.rows:
            kinds = [
                np.array([known.get(label, -1) for label in coded.labels], np.int32)[coded.codes]
                for known, coded in zip(codes, (own.species, own.age_group), strict=True)
            ]
            parts.append(
                np.array(
                    [
                        np.full(len(kinds[0]), table),
                        own.rows["area"] + 1,
                        *kinds,
                        own.rows["area"],
                        own.rows["stock"],
                        *columns,
                    ],
                    np.int32,
                )
            )
        else:
            parts.append(np.array([[table], [_EVERY_ROW], [-1], [-1], [-1], [-1], *columns], np.int32))
    names = ["table", "row", "species", "age_group", "area_row", "stock_row", "area_column", "stock_column"]
    return pd.DataFrame(dict(zip(names, np.concatenate(parts, axis=1), strict=True)))


class Origin(NamedTuple):
    """Where a stratum's area or stock stands. `scale` leads from the printed unit to ha or m³."""

    spot: Spot
    scale: float
    # Whether the cell holds the overmature stands too, which were taken away.
    is_rest: bool


class StratumCells:
    """A folder of an earlier release knows only the rows, and no printed units."""

    def __init__(self, strata: pd.DataFrame, sources: pd.DataFrame, cells: pd.DataFrame | None) -> None:
        self.strata, self.sources, self._cells = strata, sources, cells

    @cached_property
    def _starts(self) -> Array:
        assert self._cells is not None
        return np.searchsorted(self._cells["table"].to_numpy(), np.arange(len(self.sources) + 1))

    def origin(self, stratum: int, measure: str) -> Origin:
        table, row = (int(self.strata[name].iloc[stratum]) for name in ("table", "row"))
        source = self.sources.iloc[table]
        spot = Spot(source["file"], source["sheet"], row - 1)
        if self._cells is not None:
            own = self._cells.iloc[self._starts[table] : self._starts[table + 1]]
            species, age_group = (self.strata[name].array.codes[stratum] for name in ("species", "age_group"))
            is_it = (own["row"] == row) & (own["species"] == species) & (own["age_group"] == age_group)
            for _, cell in own[is_it | (own["row"] == _EVERY_ROW)].head(1).iterrows():
                at = row - 1 if cell["row"] == _EVERY_ROW else int(cell[f"{measure}_row"])
                spot = spot._replace(row=at, column=int(cell[f"{measure}_column"]))
        is_rest = (
            bool(source.get("has_mature_as_rest")) and self.strata["age_group"].iloc[stratum] == "mature"
        )
        return Origin(spot, float(source.get(f"{measure}_scale", 1)), is_rest)
