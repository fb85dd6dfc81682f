"""Builds a sheet within the limits, so that its shape, merges and footnotes are alike in every file type."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from inventory.errors import InputError, refusal
from inventory.messages import said
from inventory.register import limits
from inventory.register.files import rich_text
from inventory.register.files.cells import Concealed, Merge, Place, Sheet, Spot, address, is_blank, text_of
from inventory.register.files.footnotes import remove_footnotes
from inventory.register.files.rich_text import Font, Run

# People merge whole rows and columns. A range is cut this many cells past the last value.
_MERGE_OVERHANG = 100
_FOOTNOTE_NUMBER = re.compile(r"\d{1,2}\)?")


@dataclass
class Reach:
    """How far the values of a sheet reach: its lowest and its rightmost cell, each as a row and a column."""

    lowest: tuple[int, int] = (-1, -1)
    rightmost: tuple[int, int] = (-1, -1)
    filled_rows: int = 0

    @property
    def height(self) -> int:
        return self.lowest[0] + 1

    @property
    def width(self) -> int:
        return self.rightmost[1] + 1

    def add(self, row: int, column: int) -> None:
        """Takes in a cell that holds a value."""
        if row >= self.height:
            self.lowest = row, column
            self.filled_rows += 1
        if column >= self.width:
            self.rightmost = row, column

    def stray_cell(self) -> tuple[int, int]:
        """The one of the two cells that is likelier to be a slip."""
        if self.width > limits.COLUMNS:
            return self.rightmost
        is_mostly_empty_rows = 2 * self.filled_rows < self.height
        return self.lowest if is_mostly_empty_rows or self.height > limits.ROWS else self.rightmost


@dataclass
class SheetBuilder:
    """Takes a sheet's cells, merges and hidden parts in any order. Rows and columns count from zero."""

    file: str
    name: str
    hidden: bool = False
    rows: list[list[Any]] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    # The rows that a filter is at work on. Any of them that is hidden is taken to be hidden by the filter.
    filtered_rows: list[range] = field(default_factory=list)
    struck_rows: set[int] = field(default_factory=set)
    stored_numbers: dict[tuple[int, int], float] = field(default_factory=dict)
    # A reader that has searched the file's bytes for raised digits, in vain, spares the pass over the cells.
    may_hold_footnotes: bool = True
    _width: int = 0

    def refusal(self, cause: str, remedy: str) -> InputError:
        """An error that names this sheet."""
        return refusal(Place.of(Spot(self.file, self.name)), cause, remedy)

    def check_size(self, height: int, width: int) -> None:
        """Refuses a full table of this size if it is past the limits."""
        if not _fits(height, width):
            cause = said("files.rows_by_columns_are_past", height=height, width=width)
            raise self.refusal(cause, said("files.split_it"))

    def check_reach(self, reach: Reach) -> None:
        """Refuses a sheet that is past the limits, and names the cell that makes it so."""
        if _fits(reach.height, reach.width):
            return
        cause = said(
            "files.cell_stretches_the_sheet",
            height=reach.height,
            width=reach.width,
            lowest=address(*reach.lowest),
            rightmost=address(*reach.rightmost),
        )
        place = Place.of(Spot(self.file, self.name, *reach.stray_cell()))
        raise refusal(place, cause, said("files.delete_stray_cells_far"))

    def check_room_for(self, row: int, column: int) -> None:
        """Refuses the sheet if a value in this cell would take it past the limits."""
        if not _fits(max(len(self.rows), row + 1), max(self._width, column + 1)):
            reach = self._reach()
            reach.add(row, column)
            self.check_reach(reach)

    def put(self, row: int, column: int, value: Any) -> None:
        """Sets a cell. An empty value changes nothing."""
        if value == "":
            return
        if row < 0 or column < 0:
            raise ValueError(said("files.cell_has_an_impossible_address"))
        if row >= len(self.rows) or column >= self._width:
            self.check_room_for(row, column)
            self._width = max(self._width, column + 1)
            self.rows.extend([] for _ in range(row + 1 - len(self.rows)))
        cells = self.rows[row]
        if column < len(cells):
            cells[column] = value
        else:
            cells += [""] * (column - len(cells))
            cells.append(value)

    def put_in_font(self, row: int, column: int, value: Any, font: Font) -> None:
        """Sets a cell that is all in one font. A small raised number is the mark of a footnote."""
        if font.is_struck and not is_blank(value):
            self.struck_rows.add(row)
        if font.is_raised and _FOOTNOTE_NUMBER.fullmatch(text_of(value)):
            value = rich_text.raised(text_of(value))
        self.put(row, column, value)

    def put_runs(self, row: int, column: int, runs: Sequence[Run], text: str | None = None) -> None:
        """Sets a cell whose text is in several fonts. `text` is what they read as, if the caller has tidied it."""
        value: Any = rich_text.joined(runs) if text is None else text
        if rich_text.is_struck(runs):
            self.struck_rows.add(row)
            value = rich_text.half_struck_figure(runs) or value
        self.put(row, column, value)

    def merge(self, top: int, left: int, height: int, width: int) -> None:
        """Merges a range, unless it is a single cell."""
        if height > 1 or width > 1:
            self.merges.append(((top, left), (top + height - 1, left + width - 1)))

    def sheet(self) -> Sheet:
        """A rectangle that ends with the last value or merged range. Every range lies inside it."""
        height, width = self._extent_of_values()
        if not _fits(height, width):
            self.check_reach(self._reach())
        merges = _cut(self.merges, height + _MERGE_OVERHANG, width + _MERGE_OVERHANG)
        merged_height = max([height, *(bottom + 1 for _, (bottom, _) in merges)])
        merged_width = max([width, *(right + 1 for _, (_, right) in merges)])
        if _fits(merged_height, merged_width):
            height, width = merged_height, merged_width
        else:
            merges = _cut(merges, height, width)
        rows = self._rectangle(height, width)
        self._blank_covered_cells(rows, merges)
        if self.may_hold_footnotes:
            remove_footnotes(rows)
        return Sheet(
            self.file,
            self.name,
            rows,
            self.hidden,
            merges,
            concealed=self._concealed(height, width),
            stored_numbers=self.stored_numbers,
        )

    def _reach(self) -> Reach:
        reach = Reach()
        for row, cells in enumerate(self.rows):
            last = next((column for column in reversed(range(len(cells))) if cells[column] != ""), None)
            if last is not None:
                reach.add(row, last)
        return reach

    def _extent_of_values(self) -> tuple[int, int]:
        """The height and the width that `_reach` would give, found more quickly."""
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

    def _rectangle(self, height: int, width: int) -> list[list[Any]]:
        rows = self.rows[:height] + [[] for _ in range(height - len(self.rows))]
        for cells in rows:
            if len(cells) != width:
                del cells[width:]
                cells += [""] * (width - len(cells))
        return rows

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

    def _concealed(self, height: int, width: int) -> Concealed:
        hidden_rows = _places_below(height, self.hidden_rows)
        if hidden_rows:
            hidden_rows -= _places_below(height, self.filtered_rows)
        return Concealed(
            hidden_rows=tuple(sorted(hidden_rows)),
            hidden_columns=tuple(sorted(_places_below(width, self.hidden_columns))),
            struck_rows=tuple(sorted(row for row in self.struck_rows if row < height)),
        )


def _fits(height: int, width: int) -> bool:
    return height * width <= limits.SHEET_CELLS and height <= limits.ROWS and width <= limits.COLUMNS


def _cut(merges: list[Merge], height: int, width: int) -> list[Merge]:
    """The parts of the ranges that lie on a sheet of this size, and are more than one cell."""
    inside = {
        ((top, left), (min(bottom, height - 1), min(right, width - 1)))
        for (top, left), (bottom, right) in merges
        if 0 <= top <= bottom and 0 <= left <= right and top < height and left < width
    }
    return sorted((first, last) for first, last in inside if first != last)


def _places_below(end: int, spans: Iterable[range]) -> set[int]:
    """The rows or the columns of `spans` that lie between zero and `end`."""
    places: set[int] = set()
    for span in spans:
        places.update(range(max(span.start, 0), min(span.stop, end)))
    return places
