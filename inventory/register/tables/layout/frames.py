"""Finds the tables on a sheet: each one's title, its rows of headings, and the rows under them."""

import itertools
import re
from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from inventory.register.files.cells import column_letters
from inventory.register.tables.layout.grid import GAP, NUMBER, TEXT, Grid
from inventory.register.tables.words.dates import year_of
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import (
    DIMENSIONS,
    NOTHING_SAID,
    Meaning,
    Role,
    names_field,
    says_measure,
)
from inventory.register.tables.words.survey_dates import mentions_survey

_ROW_LETTERS = ("А", "Б", "В", "Г", "A", "B")
_NUMBERED_ACROSS = ("age_class", "age_group", "age", "month", "decay_class", "site_class", "quarter")
_MOST_HEADER_ROWS = 10
_LONGEST_STEP_YEARS = 15


@dataclass
class Frame:
    """`body` runs to the next table's headings, so it ends with that table's title."""

    title: list[int]
    header: list[int]
    body: range
    # Rows of column numbers, and headings that are repeated after a page break.
    skipped: list[int] = field(default_factory=list)
    # Rows inside the body that name the species of the columns anew.
    bands: list[int] = field(default_factory=list)


def find_frames(grid: Grid, lexicon: Lexicon) -> list[Frame]:
    return _Finder(grid, lexicon).frames()


class _Finder:
    def __init__(self, grid: Grid, lexicon: Lexicon) -> None:
        self.grid, self.lexicon = grid, lexicon
        self.numbers, self.texts, self.gaps = (
            np.count_nonzero(grid.kinds == kind, axis=1).tolist() for kind in (NUMBER, TEXT, GAP)
        )
        self.column_numbers: list[int] = []
        self._known: dict[int, dict[int, Meaning]] = {}

    def frames(self) -> list[Frame]:
        frames: list[Frame] = []
        count = len(self.numbers)
        for run in self._runs_of_text():
            header, bands = self._header_in(run, frames[-1] if frames else None)
            is_repeated = header and frames and self._texts(header) == self._texts(frames[-1].header)
            if is_repeated and not self._titles_another(run, header[0]):
                frames[-1].skipped += header
            elif header:
                title = [row for row in (run if frames else range(header[0])) if row < header[0]]
                if frames:
                    frames[-1].body = range(frames[-1].body.start, title[0] if title else header[0])
                frames.append(Frame(title, header, range(header[-1] + 1, count)))
            if frames:
                frames[-1].bands += bands
        if not frames and self.lexicon.letters and any(self.numbers):
            first = next(row for row, numbers in enumerate(self.numbers) if numbers)
            frames.append(Frame(list(range(first)), [], range(first, count)))
        for frame in frames:
            frame.skipped += [row for row in self.column_numbers if row in frame.body]
        return frames

    def _titles_another(self, run: list[int], header: int) -> bool:
        """Tables of fires and of harvest may have the same headings, and differ only in their titles."""
        lines = self.grid.lines([row for row in run if row < header])
        return any(own.says_any("event", "role") for own in map(self.lexicon.heading, lines[-2:]))

    def _texts(self, rows: list[int]) -> list[list[str]]:
        kept = [row for row in rows if row not in self.column_numbers]
        return [[self.grid.text(row, column) for column in range(self.grid.width)] for row in kept]

    def _meanings(self, row: int) -> dict[int, Meaning]:
        if row not in self._known:
            texts = ((column, self.grid.text(row, column)) for column in self.grid.filled(row))
            self._known[row] = {column: self.lexicon.heading(text) for column, text in texts}
        return self._known[row]

    def _runs_of_text(self) -> list[list[int]]:
        """Runs of rows with no figures. Years and class numbers that head columns are no figures."""
        runs: list[list[int]] = [[]]
        since_figures = 0
        for row, numbers in enumerate(self.numbers):
            # Far below any text, only a row that could be years across or column numbers is looked at.
            is_near = bool(runs[-1]) or row < _MOST_HEADER_ROWS or (since_figures and self._may_head(row))
            if (not numbers and (not self.gaps[row] or self._is_anchor(row))) or (
                is_near and self._heads_columns(row, runs[-1], bool(since_figures))
            ):
                runs[-1].append(row)
            else:
                since_figures += 1
                if runs[-1]:
                    runs.append([])
        return [run for run in runs if run]

    def _may_head(self, row: int) -> bool:
        if self.texts[row] > 2 or self.numbers[row] < 2:
            return False
        first = next(
            cell
            for cell, kind in zip(self.grid.rows[row], self.grid.kinds[row], strict=True)
            if kind == NUMBER
        )
        return str(first).startswith(("1", "20"))

    def _heads_columns(self, row: int, above: list[int], is_below_figures: bool) -> bool:
        if any(type(cell) is float and not cell.is_integer() for cell in self.grid.rows[row]):
            return False
        above = [own for own in above if self.texts[own] or self.numbers[own]]
        if self._holds_classes(row, above):
            return True
        if self._holds_column_numbers(row, bool(above)):
            self.column_numbers.append(row)
            return True
        return self._holds_years(row, above, is_below_figures)

    def _columns_of(self, row: int, kind: int) -> list[int]:
        return [column for column, own in enumerate(self.grid.kinds[row].tolist()) if own == kind]

    def _whole_numbers(self, row: int) -> list[int] | None:
        texts = [self.grid.text(row, column) for column in self._columns_of(row, NUMBER)]
        whole = [re.fullmatch(r"(\d{1,4})(?:[.,]0*)?", text) for text in texts]
        return [int(match[1]) for match in whole if match] if all(whole) else None

    def _holds_column_numbers(self, row: int, is_under_text: bool) -> bool:
        """The row "А 1 2 3 ..." that official forms print, or "1 8 9 10" on a page that continues one."""
        texts = [self.grid.text(row, column) for column in self._columns_of(row, TEXT)]
        if self.numbers[row] < 3 or len(texts) > 4:
            return False
        others = [text for text in texts if text not in _ROW_LETTERS]
        # A long row may have one column added by hand.
        numbers = self._whole_numbers(row) or []
        breaks = sum(after != before + 1 for before, after in itertools.pairwise(numbers)) + len(others)
        if not numbers or breaks > (len(numbers) > 5) or self.gaps[row]:
            return False
        if others and self.grid.text(row, self.grid.filled(row)[0]) in others:
            return False
        return numbers[0] == 1 or (is_under_text and len(numbers) > 4 and numbers[-1] < 100 and not others)

    def _holds_classes(self, row: int, above: list[int]) -> bool:
        """Numbers under a heading such as "Классы возраста" or "Молодняки" that spans them."""
        columns, numbers = self._columns_of(row, NUMBER), self._whole_numbers(row) if above else None
        if not numbers or columns[0] + 1 >= self.grid.width or not self._labels_nothing(row):
            return False
        over = self.lexicon.heading(self.grid.text(above[-1], columns[0]))
        spans = not self.grid.kinds[above[-1], columns[0] + 1] and self.grid.kinds[row, columns[0] + 1]
        if over.age_group == "young":
            return bool(spans) and set(numbers) <= {1, 2}
        return bool(spans) and over.field in _NUMBERED_ACROSS and max(numbers) < 1000

    def _labels_nothing(self, row: int) -> bool:
        """Whether no cell to the left of the row's numbers names what a row of figures would be about."""
        first = self._columns_of(row, NUMBER)[0]
        left = [meaning for column, meaning in self._meanings(row).items() if column < first]
        return not any(meaning.says_any(*DIMENSIONS) or meaning.total for meaning in left)

    def _holds_years(self, row: int, above: list[int], is_below_figures: bool) -> bool:
        columns = self._columns_of(row, NUMBER)
        if not columns or not year_of(self.grid.text(row, columns[-1])):
            return False
        years = [year_of(self.grid.text(row, column)) or 0 for column in columns]
        if not years or not all(years) or not self._labels_nothing(row):
            return False
        left = [meaning for column, meaning in self._meanings(row).items() if column < columns[0]]
        if any(map(names_field, left)) or (above and columns[0] and not left and not is_below_figures):
            return True
        if any(mentions_survey(self.grid.text(row, column)) for column in range(columns[0])):
            return False
        if (
            above
            and self.texts[above[-1]] + self.numbers[above[-1]] > 1
            and all(self.grid.kinds[above[-1], columns])
        ):
            return False  # each has a heading of its own, so they are figures
        steps = np.abs(np.diff(years))
        is_series = len(years) > 1 and steps.max() <= _LONGEST_STEP_YEARS and steps.any()
        return bool(
            is_series and (not is_below_figures or (above and not left) or (len(years) > 2 and not left))
        )

    def _is_anchor(self, row: int, by_letter: bool = False) -> bool:
        """Whether the row is plainly one of headings: it names two fields or measures, or classes side by side."""
        if self.texts[row] + self.numbers[row] < 2 or row in self.column_numbers:
            return False
        meanings = self._meanings(row)
        if by_letter:
            meanings = {at: self.lexicon.letters.get(column_letters(at), own) for at, own in meanings.items()}
        headings = sum(bool(names_field(own) or says_measure(own)) for own in meanings.values())
        headings += any(meaning.role == Role.SURVEY_YEAR for meaning in meanings.values())
        if not self.lexicon.schema.measures:
            return headings >= 2
        if self._is_caption(row):
            return False
        if headings >= 2:
            return True
        values = Counter(
            facet for own in meanings.values() for facet in own.only(*DIMENSIONS, "total").by_name()
        )
        most, has_field = max(values.values(), default=0), any(map(names_field, meanings.values()))
        return most >= 2 or (has_field and (most >= 1 or self._names_its_row(row)))

    def _names_its_row(self, row: int) -> bool:
        """ "Бонитет | I | II | III": a field, and then its values."""
        first, *others = self.grid.filled(row)
        field = names_field(self.lexicon.heading(self.grid.text(row, first)))
        values = [self.lexicon.value(field or "", self.grid.text(row, column)) for column in others]
        return sum(value is not None for value in values) >= 2

    def _is_caption(self, row: int) -> bool:
        """A line of a title in two cells, as "Субъект РФ: | Республика Коми" is."""
        columns, meanings = self.grid.filled(row), self._meanings(row)
        field = names_field(meanings[columns[0]])
        if self.grid.text(row, columns[0]).endswith(":"):
            return True
        pairs = zip(columns[::2], columns[1::2], strict=False)
        is_valued = [
            (own := names_field(meanings[key])) is not None
            and (meanings[value].gives(own) or (own == "enterprise" and meanings[value].is_wholly_unknown))
            for key, value in pairs
        ]
        return bool(field) and len(columns) % 2 == 0 and all(is_valued)

    def _is_band(self, row: int, frame: Frame | None) -> bool:
        if frame is None or self.grid.kinds[row, 0]:
            return False
        meanings = self._meanings(row)
        if not meanings or not all(
            own.facets.says_only("species", "species_group") for own in meanings.values()
        ):
            return False
        if not all(own.facets or own.total for own in meanings.values()):
            return False
        earlier = [*frame.bands[:1], *(row for row in frame.header[::-1] if row not in self.column_numbers)][
            :1
        ]
        is_like_earlier = earlier and all(
            self._meanings(earlier[0]).get(column, NOTHING_SAID).species for column in meanings
        )
        return bool(is_like_earlier) or (len(meanings) > 1 and min(meanings) > 0)

    def _header_in(self, run: list[int], frame: Frame | None) -> tuple[list[int], list[int]]:
        """The rows of headings in a run of text, and the bands in it."""
        rows = [row for row in run if self.texts[row] or self.numbers[row]]
        anchors = [row for row in rows if self._is_anchor(row, by_letter=frame is None)]
        if frame is not None:
            anchors = [row for row in anchors if self._starts_table(row, frame)]
        if not self.lexicon.schema.measures:
            return anchors[:1], []
        bands = [row for row in rows if self._is_band(row, frame)]
        anchors = [row for row in anchors if row not in bands]
        # Species across that stand apart from the headings above them are a band too.
        while len(anchors) > 1 and anchors[-1] - anchors[-2] > 1 and self._is_apart(anchors[-2], anchors[-1]):
            bands.insert(0, anchors.pop())
        if not anchors:
            return [], bands
        first_number = self._first_number_column(run[-1] + 1, anchors[-1])
        top = bottom = anchors[-1]
        while top > max(run[0], bottom - _MOST_HEADER_ROWS) and self._is_over(top - 1, first_number):
            top -= 1
        while bottom < run[-1] and bottom + 1 not in bands and self._is_under(bottom + 1, first_number):
            bottom += 1
        header = [row for row in rows if top <= row <= bottom and row not in self.column_numbers]
        return header, [row for row in bands if row > bottom]

    def _is_apart(self, upper: int, lower: int) -> bool:
        between = any(self.texts[row] == 1 and self.grid.kinds[row, 0] for row in range(upper + 1, lower))
        return between and self._is_band(lower, Frame([], [], range(0)))

    def _starts_table(self, row: int, frame: Frame) -> bool:
        """Inside a table, a row such as "Сосна | площадь | га" with no figures is no heading."""
        first_number = self._first_number_column(frame.body.start, frame.header[-1] if frame.header else 0)
        meanings = self._meanings(row)
        over_numbers = [own for column, own in meanings.items() if column >= first_number]
        has_field = any(map(names_field, meanings.values()))
        return has_field or any(own and own.is_understood and not own.total for own in over_numbers)

    def _first_number_column(self, start: int, anchor: int) -> int:
        """Where the figures begin: the first column of numbers that no heading names as a label."""
        rows = [
            row for row in range(start, min(start + 30, len(self.numbers))) if row not in self.column_numbers
        ]
        kinds = self.grid.kinds[[row for row in rows if self.numbers[row]]]
        is_numeric = np.count_nonzero((kinds == NUMBER) | (kinds == GAP), 0) > np.count_nonzero(
            kinds == TEXT, 0
        )
        for column in np.flatnonzero(is_numeric).tolist():
            own = [
                self.lexicon.heading(self.grid.text(row, column))
                for row in range(max(0, anchor - 3), anchor + 1)
                if self.grid.kinds[row, column]
            ]
            if (
                not own
                or not (names_field(own[-1]) or own[-1].label_only)
                or own[-1].field in (_NUMBERED_ACROSS)
            ):
                return int(column)
        return 1

    def _is_spanned(self, upper: int) -> bool:
        """Whether a merged cell joins a row to the one below it."""
        return any(top <= upper < bottom for (top, _), (bottom, _) in self.grid.merges.items())

    def _is_over(self, row: int, first_number: int) -> bool:
        """Whether a row just above the headings is one of them, and not a line of the title."""
        if self._is_spanned(row) or row in self.column_numbers:
            return True
        if self.grid.filled(row) == [0]:
            return False
        meanings = self._meanings(row)
        if not meanings or (len(meanings) > 1 and self._is_caption(row)):
            return False
        if len(meanings) > 1:
            is_known = any(own and own.is_understood for own in meanings.values())
            return self._is_anchor(row) or (is_known and max(meanings) >= first_number)
        ((column, meaning),) = meanings.items()
        if (
            not meaning.is_understood
            or meaning.dated is not None
            or meaning.label_only
            or column < max(first_number, 1)
        ):
            return False
        # A unit in the corner above a table is for all of it.
        is_unit = not (meaning.says_any(*DIMENSIONS) or meaning.field or meaning.of_which)
        return not is_unit or (column == first_number and not meaning.quantities)

    def _is_under(self, row: int, first_number: int) -> bool:
        """Whether a row just below the headings is one of them, and not a section or a row of the table."""
        if self._is_spanned(row - 1) or row in self.column_numbers:
            return True
        meanings = self._meanings(row)
        left = [own for column, own in meanings.items() if column < first_number]
        if len(left) == len(meanings) or any(own.says_any(*DIMENSIONS) for own in left):
            return False
        if len(meanings) > 1:
            return True
        ((column, meaning),) = meanings.items()
        right = self.grid.merges.get((row, column), (row, column))[1]
        is_across_all = right > column and column == first_number and right == self.grid.width - 1
        is_section = meaning.without("age_group", "age_class").says_any(*DIMENSIONS) or is_across_all
        return not is_section and (meaning.is_understood or self.grid.text(row, column)[0].islower())
