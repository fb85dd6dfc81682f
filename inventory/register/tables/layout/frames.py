"""Finds the tables on a sheet: each one's title, its rows of headings, and the rows under them."""

from dataclasses import dataclass, field

import numpy as np

from inventory.register.tables.layout.grid import TEXT, Grid, is_number_or_gap
from inventory.register.tables.layout.heading_rows import NUMBERED_ACROSS, SheetRows
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import DIMENSIONS, NOTHING_SAID, names_field

_MOST_HEADER_ROWS = 10
_SAMPLED_ROWS = 30


@dataclass
class Frame:
    """The rows of one table, counted from zero. `body` runs to the next table's title, or to the sheet's end."""

    title: list[int]
    header: list[int]
    body: range
    # Rows of column numbers, and headings that are repeated after a page break.
    skipped: list[int] = field(default_factory=list)
    # Rows inside the body that name the species of the columns anew.
    bands: list[int] = field(default_factory=list)


def find_frames(grid: Grid, lexicon: Lexicon) -> list[Frame]:
    """The frames of a sheet's tables, from the top down. A sheet with no known headings has none."""
    return _Finder(grid, lexicon).frames()


class _Finder:
    """An anchor is a row that is plainly one of headings. A header grows upwards and downwards from it."""

    def __init__(self, grid: Grid, lexicon: Lexicon) -> None:
        self.grid = grid
        self.lexicon = lexicon
        self.rows = SheetRows(grid, lexicon)
        self.row_count = len(grid.kinds)

    def frames(self) -> list[Frame]:
        frames: list[Frame] = []
        for run in self._runs_without_figures():
            previous = frames[-1] if frames else None
            header, bands = self._header_and_bands(run, previous)
            if header and previous and self._repeats_after_page_break(run, header, previous):
                previous.skipped += header
            elif header:
                frames.append(self._new_frame(run, header, previous))
            if frames:
                frames[-1].bands += bands
        if not frames and self.lexicon.letters and any(self.rows.numbers):
            frames.append(self._frame_without_headings())
        for frame in frames:
            frame.skipped += [row for row in self.rows.column_numbers if row in frame.body]
        return frames

    def _new_frame(self, run: list[int], header: list[int], previous: Frame | None) -> Frame:
        """The frame under a header. The previous table ends where this one's title starts."""
        if previous is None:
            title = list(range(header[0]))
        else:
            title = [row for row in run if row < header[0]]
            previous.body = range(previous.body.start, title[0] if title else header[0])
        return Frame(title, header, range(header[-1] + 1, self.row_count))

    def _frame_without_headings(self) -> Frame:
        """For a table whose columns the scenario names by their letters."""
        first = next(row for row, count in enumerate(self.rows.numbers) if count)
        return Frame(list(range(first)), [], range(first, self.row_count))

    def _repeats_after_page_break(self, run: list[int], header: list[int], previous: Frame) -> bool:
        """Tables of fires and of harvest may have the same headings, and differ only in their titles."""
        if self._texts(header) != self._texts(previous.header):
            return False
        title = self.grid.lines([row for row in run if row < header[0]])
        return not any(self.lexicon.heading(line).says_any("event", "role") for line in title[-2:])

    def _texts(self, header: list[int]) -> list[tuple[str, ...]]:
        return [self.grid.texts(row) for row in header if row not in self.rows.column_numbers]

    def _runs_without_figures(self) -> list[list[int]]:
        """Runs of rows with no figures. Years and class numbers that head columns are no figures."""
        runs: list[list[int]] = [[]]
        is_below_figures = False
        for row in range(self.row_count):
            if self._has_no_figures(row, runs[-1], is_below_figures):
                runs[-1].append(row)
                continue
            is_below_figures = True
            if runs[-1]:
                runs.append([])
        return [run for run in runs if run]

    def _has_no_figures(self, row: int, run_above: list[int], is_below_figures: bool) -> bool:
        rows = self.rows
        if not rows.numbers[row] and (not rows.gaps[row] or rows.is_plainly_headings(row)):
            return True
        # Far below any text, only a row that could be years across or column numbers is looked at.
        is_near_text = bool(run_above) or row < _MOST_HEADER_ROWS
        if is_near_text or (is_below_figures and rows.may_head_columns(row)):
            return rows.heads_columns(row, run_above, is_below_figures)
        return False

    def _header_and_bands(self, run: list[int], previous: Frame | None) -> tuple[list[int], list[int]]:
        """The rows of headings in a run, and the bands under them. `previous` is the table above the run."""
        written = [row for row in run if self.rows.count_written(row)]
        anchors = [row for row in written if self.rows.is_plainly_headings(row, by_letter=previous is None)]
        if previous is not None:
            anchors = [row for row in anchors if self._starts_another_table(row, previous)]
        if not self.lexicon.schema.measures:
            return anchors[:1], []
        bands = [row for row in written if previous and self._is_band(row, previous)]
        anchors = [row for row in anchors if row not in bands]
        while len(anchors) > 1 and self._is_band_apart_from_headings(anchors[-1], anchors[-2]):
            bands.insert(0, anchors.pop())
        if not anchors:
            return [], bands
        top, bottom = self._extent_of_header(run, anchors[-1], bands)
        header = [row for row in written if top <= row <= bottom and row not in self.rows.column_numbers]
        return header, [row for row in bands if row > bottom]

    def _extent_of_header(self, run: list[int], anchor: int, bands: list[int]) -> tuple[int, int]:
        """The first and the last row of the header around an anchor."""
        first_figure = self._first_figure_column(run[-1] + 1, anchor)
        highest = max(run[0], anchor - _MOST_HEADER_ROWS)
        top = bottom = anchor
        while top > highest and self._is_upper_heading(top - 1, first_figure):
            top -= 1
        while (
            bottom < run[-1] and bottom + 1 not in bands and self._is_lower_heading(bottom + 1, first_figure)
        ):
            bottom += 1
        return top, bottom

    def _is_band(self, row: int, frame: Frame) -> bool:
        """Whether a row inside a table names the species of its columns anew."""
        if not self.rows.names_only_species(row):
            return False
        columns = self.rows.meanings(row)
        if len(columns) > 1:
            return True
        earlier_rows = [*frame.bands[:1], *frame.header[-1:]]
        if not earlier_rows:
            return False
        earlier = self.rows.meanings(earlier_rows[0])
        return all(earlier.get(column, NOTHING_SAID).species for column in columns)

    def _is_band_apart_from_headings(self, row: int, headings_row: int) -> bool:
        """Whether species run across a row, and a section row parts it from the headings above."""
        between = range(headings_row + 1, row)
        has_section = any(self.rows.texts[other] == 1 and self.grid.kinds[other, 0] for other in between)
        return has_section and self.rows.names_only_species(row) and len(self.rows.meanings(row)) > 1

    def _starts_another_table(self, row: int, frame: Frame) -> bool:
        """Inside a table, a row such as "Сосна | площадь | га" with no figures is no heading."""
        meanings = self.rows.meanings(row)
        if any(map(names_field, meanings.values())):
            return True
        first_figure = self._first_figure_column(frame.body.start, frame.header[-1] if frame.header else 0)
        over_figures = [meaning for column, meaning in meanings.items() if column >= first_figure]
        return any(meaning and meaning.is_understood and not meaning.total for meaning in over_figures)

    def _first_figure_column(self, first_row: int, anchor: int) -> int:
        """The first column of numbers, from `first_row` down, that no heading near `anchor` names as a label."""
        sample = range(first_row, min(first_row + _SAMPLED_ROWS, self.row_count))
        rows = [row for row in sample if self.rows.numbers[row] and row not in self.rows.column_numbers]
        kinds = self.grid.kinds[rows]
        is_numeric = is_number_or_gap(kinds).sum(axis=0) > (kinds == TEXT).sum(axis=0)
        for column in np.flatnonzero(is_numeric).tolist():
            if not self._is_headed_as_labels(column, anchor):
                return int(column)
        return 1

    def _is_headed_as_labels(self, column: int, anchor: int) -> bool:
        headed = [row for row in range(max(0, anchor - 3), anchor + 1) if self.grid.kinds[row, column]]
        if not headed:
            return False
        lowest = self.lexicon.heading(self.grid.text(headed[-1], column))
        return bool(names_field(lowest) or lowest.label_only) and lowest.field not in NUMBERED_ACROSS

    def _is_merged_with_next(self, row: int) -> bool:
        return any(top <= row < bottom for (top, _), (bottom, _) in self.grid.merges.items())

    def _is_upper_heading(self, row: int, first_figure: int) -> bool:
        """Whether a row just above the headings is one of them, and not a line of the title."""
        if self._is_merged_with_next(row) or row in self.rows.column_numbers:
            return True
        if self.grid.filled(row) in ([], [0]):
            return False
        meanings = self.rows.meanings(row)
        if len(meanings) > 1:
            if self.rows.is_caption(row):
                return False
            has_known_cell = any(meaning and meaning.is_understood for meaning in meanings.values())
            return self.rows.is_plainly_headings(row) or (has_known_cell and max(meanings) >= first_figure)

        ((column, meaning),) = meanings.items()
        is_of_title = not meaning.is_understood or meaning.dated is not None or meaning.label_only
        if is_of_title or column < max(first_figure, 1):
            return False
        if meaning.says_any(*DIMENSIONS) or meaning.field or meaning.of_which:
            return True
        # A unit in the corner above a table is for all of it.
        return column == first_figure and not meaning.quantities

    def _is_lower_heading(self, row: int, first_figure: int) -> bool:
        """Whether a row just below the headings is one of them, and not a section or a row of the table."""
        if self._is_merged_with_next(row - 1) or row in self.rows.column_numbers:
            return True
        meanings = self.rows.meanings(row)
        labels = self.rows.meanings_left_of(row, first_figure)
        if len(labels) == len(meanings) or any(label.says_any(*DIMENSIONS) for label in labels):
            return False
        if len(meanings) > 1:
            return True

        ((column, meaning),) = meanings.items()
        _, last_column = self.grid.merges.get((row, column), (row, column))
        spans_all_figures = column == first_figure and column < last_column == self.grid.width - 1
        if spans_all_figures or meaning.without("age_group", "age_class").says_any(*DIMENSIONS):
            return False
        return meaning.is_understood or self.grid.text(row, column)[0].islower()
