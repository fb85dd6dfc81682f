"""A block of one raster's pixels, which can name any of them in a message."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.errors import refusal
from inventory.messages import said, sentences

# What GIS programs and their users commonly write where there is no data.
NO_DATA_CODES = (255, 999, 9999, 32767, 65535, 99999)
_SMALLEST_HUGE_CODE = 999_999  # from here up, as with 2³¹ − 1 and 3.4e38, nothing else is meant


class Pixel(NamedTuple):
    """Rows and columns count from 1 at the top left, so pixels sort in the order of reading."""

    path: Path
    row: int
    column: int

    def __str__(self) -> str:
        return said("rasters.pixel_row", path=self.path, row=self.row, column=self.column)


@dataclass(frozen=True)
class Block:
    path: Path
    no_data: float | None
    stored: Array  # in the file's own type
    values: Array  # after the file's scale and offset
    rows: Array
    columns: Array

    def first(self, where: Array) -> Pixel:
        at = int(where.argmax())
        return Pixel(self.path, int(self.rows[at]), int(self.columns[at]))

    def no_data_remedy(self, stored: float) -> str:
        # A raster has one no-data value. Declaring a second would turn the pixels of the first into data.
        if self.no_data is None:
            return said("rasters.declare_no_data", stored=f"{stored:.10g}")
        return said("rasters.set_to_no_data", stored=f"{stored:.10g}", no_data=f"{self.no_data:.10g}")

    def refuse(self, where: Array, cause: str, remedy: str, *, may_be_real: bool = False) -> None:
        """Refuse the first pixel of `where`, if any.

        A no-data code is not offered `remedy` unless it `may_be_real`: to rescale or shift a raster
        for its sake would spoil the sound pixels.
        """
        if not where.any():
            return
        stored, value = float(self.stored[where.argmax()]), float(self.values[where.argmax()])
        is_code = stored <= 0 or stored in NO_DATA_CODES or stored >= _SMALLEST_HUGE_CODE
        otherwise = said("rasters.otherwise_correct_these_pixels") if is_code and not may_be_real else remedy
        shown = (
            f"{value:g}"
            if np.isclose(value, stored)
            else said("rasters.stored_as", value=value, stored=stored)
        )
        raise refusal(
            str(self.first(where)), sentences(shown, cause), sentences(self.no_data_remedy(stored), otherwise)
        )
