"""What one row of a sheet looks like: headings, a line of a title, column numbers, or years across the top."""

import itertools
import re
from collections import Counter

from inventory.register.files.cells import column_letters
from inventory.register.tables.layout.grid import GAP, NUMBER, TEXT, Grid
from inventory.register.tables.words.dates import year_of
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import DIMENSIONS, Meaning, Role, names_field, says_measure
from inventory.register.tables.words.survey_dates import mentions_survey

# Fields whose values may be bare numbers over the columns.
NUMBERED_ACROSS = ("age_class", "age_group", "age", "month", "decay_class", "site_class", "quarter")
# Official forms letter their columns of labels, and number those of figures.
_COLUMN_LETTERS = ("А", "Б", "В", "Г", "A", "B")
_WHOLE_NUMBER = re.compile(r"(\d{1,4})(?:[.,]0*)?")
_LONGEST_STEP_YEARS = 15


class SheetRows:
    """The rows of one sheet. `numbers`, `texts` and `gaps` count each row's cells of that kind."""

    def __init__(self, grid: Grid, lexicon: Lexicon) -> None:
        self.grid = grid
        self.lexicon = lexicon
        self.numbers: list[int] = (grid.kinds == NUMBER).sum(axis=1).tolist()
        self.texts: list[int] = (grid.kinds == TEXT).sum(axis=1).tolist()
        self.gaps: list[int] = (grid.kinds == GAP).sum(axis=1).tolist()
        # The rows that `heads_columns` has found to hold column numbers.
        self.column_numbers: list[int] = []
        self._meanings: dict[int, dict[int, Meaning]] = {}

    def count_written(self, row: int) -> int:
        """How many cells of a row hold words or numbers."""
        return self.texts[row] + self.numbers[row]

    def meanings(self, row: int) -> dict[int, Meaning]:
        """By column, what each filled cell of a row would mean as a heading."""
        if row not in self._meanings:
            self._meanings[row] = {
                column: self.lexicon.heading(self.grid.text(row, column)) for column in self.grid.filled(row)
            }
        return self._meanings[row]

    def meanings_left_of(self, row: int, column: int) -> list[Meaning]:
        """What the filled cells to the left of a column would mean as headings."""
        return [
            self.lexicon.heading(self.grid.text(row, left)) for left in self.grid.filled(row) if left < column
        ]

    def may_head_columns(self, row: int) -> bool:
        """A quick test of whether a row could be one of years or of column numbers."""
        if self.texts[row] > 2 or self.numbers[row] < 2:
            return False
        first = self.grid.kinds[row].tolist().index(NUMBER)
        return str(self.grid.rows[row][first]).startswith(("1", "20"))

    def heads_columns(self, row: int, above: list[int], is_below_figures: bool) -> bool:
        """Whether a row's numbers are headings. `above` are the rows with no figures that stand just over it."""
        if any(type(cell) is float and not cell.is_integer() for cell in self.grid.rows[row]):
            return False
        above = [upper for upper in above if self.count_written(upper)]
        numbers = self._whole_numbers(row)
        if numbers and above and self._holds_classes(row, numbers, above[-1]):
            return True
        if numbers and self._holds_column_numbers(row, numbers, is_under_text=bool(above)):
            self.column_numbers.append(row)
            return True
        return self._holds_years(row, above, is_below_figures)

    def _whole_numbers(self, row: int) -> list[int]:
        """A row's numbers, if all are whole and have at most four digits; else none."""
        numbers = []
        for column in self.grid.columns_holding(row, NUMBER):
            match = _WHOLE_NUMBER.fullmatch(self.grid.text(row, column))
            if not match:
                return []
            numbers.append(int(match[1]))
        return numbers

    def _holds_column_numbers(self, row: int, numbers: list[int], is_under_text: bool) -> bool:
        """The row "А 1 2 3 ..." that official forms print, or "1 8 9 10" on a page that continues one."""
        if len(numbers) < 3 or self.texts[row] > 4 or self.gaps[row]:
            return False
        texts = [self.grid.text(row, column) for column in self.grid.columns_holding(row, TEXT)]
        words = [text for text in texts if text not in _COLUMN_LETTERS]
        jumps = sum(after != before + 1 for before, after in itertools.pairwise(numbers))
        # A long row may have one column added by hand.
        breaks_allowed = 1 if len(numbers) > 5 else 0
        if jumps + len(words) > breaks_allowed:
            return False
        starts_with_label = self.grid.text(row, self.grid.filled(row)[0]) in words
        if starts_with_label:
            return False
        continues_a_page = is_under_text and len(numbers) > 4 and numbers[-1] < 100 and not words
        return numbers[0] == 1 or continues_a_page

    def _holds_classes(self, row: int, numbers: list[int], row_above: int) -> bool:
        """Numbers under a heading such as "Классы возраста" or "Молодняки" that spans them."""
        first = self.grid.columns_holding(row, NUMBER)[0]
        if first + 1 >= self.grid.width or self._labels_figures(row, first):
            return False
        heading_spans = not self.grid.kinds[row_above, first + 1] and self.grid.kinds[row, first + 1]
        if not heading_spans:
            return False
        heading = self.lexicon.heading(self.grid.text(row_above, first))
        if heading.age_group == "young":
            return set(numbers) <= {1, 2}
        return heading.field in NUMBERED_ACROSS and max(numbers) < 1000

    def _labels_figures(self, row: int, first_number: int) -> bool:
        """Whether a cell to the left of the row's numbers names what a row of figures would be about."""
        left = self.meanings_left_of(row, first_number)
        return any(meaning.says_any(*DIMENSIONS) or meaning.total for meaning in left)

    def _holds_years(self, row: int, above: list[int], is_below_figures: bool) -> bool:
        """Years across the top, as against figures that happen to lie near 2000."""
        columns = self.grid.columns_holding(row, NUMBER)
        if not columns or not year_of(self.grid.text(row, columns[-1])):
            return False
        years = [year_of(self.grid.text(row, column)) or 0 for column in columns]
        if not all(years) or self._labels_figures(row, columns[0]):
            return False
        left = self.meanings_left_of(row, columns[0])
        if any(map(names_field, left)):
            return True
        has_empty_corner = columns[0] > 0 and not left
        if above and has_empty_corner and not is_below_figures:
            return True
        if any(mentions_survey(self.grid.text(row, column)) for column in range(columns[0])):
            return False
        each_has_a_heading = (
            above and self.count_written(above[-1]) > 1 and all(self.grid.kinds[above[-1], columns])
        )
        if each_has_a_heading or not _is_series(years):
            return False
        if not is_below_figures:
            return True
        return not left and (bool(above) or len(years) > 2)

    def is_plainly_headings(self, row: int, by_letter: bool = False) -> bool:
        """Whether the row names two fields or measures, or classes side by side.

        With `by_letter`, what the scenario says of a column's letter stands in for the column's cell.
        """
        if self.count_written(row) < 2 or row in self.column_numbers:
            return False
        by_column = self.meanings(row)
        meanings = list(by_column.values())
        if by_letter and self.lexicon.letters:
            letters = self.lexicon.letters
            meanings = [letters.get(column_letters(column), meaning) for column, meaning in by_column.items()]
        headings = sum(1 for meaning in meanings if names_field(meaning) or says_measure(meaning))
        if any(meaning.role == Role.SURVEY_YEAR for meaning in meanings):
            headings += 1
        if not self.lexicon.schema.measures:
            return headings >= 2
        if self.is_caption(row):
            return False
        if headings >= 2:
            return True
        cells_by_facet = Counter(
            facet for meaning in meanings for facet in meaning.only(*DIMENSIONS, "total").by_name()
        )
        most_of_one_facet = max(cells_by_facet.values(), default=0)
        if most_of_one_facet >= 2:
            return True
        return any(map(names_field, meanings)) and (
            most_of_one_facet == 1 or self._lists_values_of_field(row)
        )

    def _lists_values_of_field(self, row: int) -> bool:
        """A field and then its values, as in "Бонитет | I | II | III"."""
        first, *others = self.grid.filled(row)
        field = names_field(self.meanings(row)[first])
        values = [self.lexicon.value(field or "", self.grid.text(row, column)) for column in others]
        return sum(value is not None for value in values) >= 2

    def is_caption(self, row: int) -> bool:
        """Whether the row is a line of a title in pairs of cells, as "Субъект РФ: | Республика Коми" is."""
        columns, meanings = self.grid.filled(row), self.meanings(row)
        if self.grid.text(row, columns[0]).endswith(":"):
            return True
        if len(columns) % 2:
            return False
        pairs = zip(columns[::2], columns[1::2], strict=True)
        return all(_is_caption_and_value(meanings[caption], meanings[value]) for caption, value in pairs)

    def names_only_species(self, row: int) -> bool:
        """Whether the row has no label, and each of its cells is a species, a group of them or a total."""
        meanings = self.meanings(row).values()
        if self.grid.kinds[row, 0] or not meanings:
            return False
        return all(
            meaning.facets.says_only("species", "species_group") and (meaning.facets or meaning.total)
            for meaning in meanings
        )


def _is_series(years: list[int]) -> bool:
    steps = [abs(later - earlier) for earlier, later in itertools.pairwise(years)]
    return any(steps) and max(steps) <= _LONGEST_STEP_YEARS


def _is_caption_and_value(caption: Meaning, value: Meaning) -> bool:
    field = names_field(caption)
    if field is None:
        return False
    return value.gives(field) or (field == "enterprise" and value.is_wholly_unknown)
