"""Builds a sheet within the limits, so that its shape and its merges are alike in every file type."""

from dataclasses import dataclass, field
from typing import Any

from inventory.errors import InputError, refusal
from inventory.messages import said
from inventory.register import limits
from inventory.register.files.cells import Sheet

Merge = tuple[tuple[int, int], tuple[int, int]]

# People merge whole rows and columns. A range is cut this many cells past the last value.
_MERGE_OVERHANG = 100


@dataclass
class SheetBuilder:
    file: str
    name: str
    hidden: bool = False
    rows: list[list[Any]] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    _width: int = 0

    def refusal(self, cause: str, remedy: str) -> InputError:
        return refusal(Sheet(self.file, self.name, []).place(), cause, remedy)

    def check_extent(self, height: int, width: int) -> None:
        if not _fits(height, width):
            cause = said("files.rows_by_columns_are_past", height=height, width=width)
            raise self.refusal(cause, said("files.delete_stray_cells_far"))

    def put(self, row: int, column: int, value: Any) -> None:
        if value == "":
            return
        if row < 0 or column < 0:
            raise ValueError(said("files.cell_has_an_impossible_address"))
        if row >= len(self.rows) or column >= self._width:
            self._width = max(self._width, column + 1)
            self.check_extent(max(len(self.rows), row + 1), self._width)
            self.rows.extend([] for _ in range(row + 1 - len(self.rows)))
        cells = self.rows[row]
        if column < len(cells):
            cells[column] = value
        else:
            cells += [""] * (column - len(cells))
            cells.append(value)

    def merge(self, top: int, left: int, height: int, width: int) -> None:
        if height > 1 or width > 1:
            self.merges.append(((top, left), (top + height - 1, left + width - 1)))

    def sheet(self) -> Sheet:
        """A rectangle that ends with the last value or merged range. Every range lies inside it."""
        height, width = self._extent_of_values()
        self.check_extent(height, width)
        merges = _cut(self.merges, height + _MERGE_OVERHANG, width + _MERGE_OVERHANG)
        merged_height = max([height, *(bottom + 1 for _, (bottom, _) in merges)])
        merged_width = max([width, *(right + 1 for _, (_, right) in merges)])
        if _fits(merged_height, merged_width):
            height, width = merged_height, merged_width
        else:
            merges = _cut(merges, height, width)
        rows = self.rows[:height] + [[] for _ in range(height - len(self.rows))]
        for cells in rows:
            if len(cells) != width:
                cells[width:] = []
                cells += [""] * (width - len(cells))
        self._blank_covered_cells(rows, merges)
        return Sheet(self.file, self.name, rows, self.hidden, merges)

    def _extent_of_values(self) -> tuple[int, int]:
        height = len(self.rows)
        while height and all(cell == "" for cell in self.rows[height - 1]):
            height -= 1
        width = 0
        for cells in self.rows[:height]:
            end = len(cells)
            while end > width and cells[end - 1] == "":
                end -= 1
            if end > width:
                width = end
        return height, width

    def _blank_covered_cells(self, rows: list[list[Any]], merges: list[Merge]) -> None:
        """A file may keep old values under a merged cell, where nobody can see them."""
        covered = sum((bottom - top + 1) * (right - left + 1) for (top, left), (bottom, right) in merges)
        if covered > limits.SHEET_CELLS:
            raise self.refusal(said("files.merged_ranges_overlap"), said("files.unmerge_them"))
        corners = [rows[top][left] for (top, left), _ in merges]
        for (top, left), (bottom, right) in merges:
            blanks = [""] * (right + 1 - left)
            for cells in rows[top : bottom + 1]:
                cells[left : right + 1] = blanks
        for ((top, left), _), value in zip(merges, corners, strict=True):  # ranges may overlap
            rows[top][left] = value


def _fits(height: int, width: int) -> bool:
    return height * width <= limits.SHEET_CELLS and height <= limits.ROWS and width <= limits.COLUMNS


def _cut(merges: list[Merge], height: int, width: int) -> list[Merge]:
    inside = {
        ((top, left), (min(bottom, height - 1), min(right, width - 1)))
        for (top, left), (bottom, right) in merges
        if 0 <= top <= bottom and 0 <= left <= right and top < height and left < width
    }
    return sorted(merge for merge in inside if merge[0] != merge[1])
