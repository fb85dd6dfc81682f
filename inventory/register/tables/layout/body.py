"""Sorts the rows under a table's headings into rows of figures, section rows and text below the table."""

from collections.abc import Iterator

import numpy as np

from inventory.arrays import Array
from inventory.register.tables.layout.columns import ASIDE, FIGURES, LABELS, Column
from inventory.register.tables.layout.frames import Frame
from inventory.register.tables.layout.grid import NUMBER, TEXT, Fate, Grid, is_number_or_gap
from inventory.register.tables.layout.lines import Line
from inventory.register.tables.layout.plan import Plan
from inventory.register.tables.layout.sections import section_meaning, with_lease_as_division
from inventory.register.tables.words.lexicon import NUMERIC_FIELDS, Lexicon
from inventory.register.tables.words.meanings import PARTS, Attributes

_CORE_FACETS: Attributes = ("species", "species_group", "age_group", "year", "region")
_HEADS_STANDS: Attributes = (
    "year",
    "region",
    "enterprise",
    *PARTS,
    "purpose",
    "protection",
    "total",
    "subset",
)


def used_rows(grid: Grid, frame: Frame) -> Array:
    """The rows of a frame's body that hold anything, less its bands and repeated headings."""
    start, stop = frame.body.start, frame.body.stop
    is_used = np.array(grid.kinds[start:stop].any(axis=1))
    is_used[[row - start for row in (*frame.skipped, *frame.bands) if start <= row < stop]] = False
    return (np.flatnonzero(is_used) + start).astype(np.int32)


class Body:
    """The used rows of one table. `figure_rows` hold its figures, and `other_rows` are the rest."""

    def __init__(self, grid: Grid, lexicon: Lexicon, plan: Plan, rows: Array) -> None:
        self.grid = grid
        self.lexicon = lexicon
        self.plan = plan
        figure_columns = [column.index for column in plan.columns if column.kind == FIGURES]
        is_figure_row = np.array(is_number_or_gap(grid.kinds_of_rows(rows)[:, figure_columns]).any(axis=1))
        for place in np.flatnonzero(~is_figure_row).tolist():
            is_figure_row[place] = self._lacks_only_its_figures(int(rows[place]))
        self.figure_rows: Array = rows if is_figure_row.all() else rows[is_figure_row]
        self.other_rows: list[int] = rows[~is_figure_row].tolist()

    def _filled_columns(self, row: int) -> list[Column]:
        return [self.plan.columns[index] for index in self.grid.filled(row)]

    def _lacks_only_its_figures(self, row: int) -> bool:
        """Whether a row's figures are empty or mistyped, as against a section or a line of prose."""
        filled = self._filled_columns(row)
        if not self.lexicon.schema.is_register:
            return len(filled) > 1 or self.grid.kinds[row, filled[0].index] == NUMBER
        labelled = [column for column in filled if column.kind == LABELS]
        if self.plan.lists_survey_years and len(filled) > 1:
            has_survey_year = any(column.holds_survey_years for column in filled)
            if has_survey_year or any(column.field == "enterprise" for column in labelled[1:]):
                return True
        labels = [self.lexicon.label(self.grid.text(row, column.index), column.field) for column in labelled]
        first_labels = next((column for column in self.plan.columns if column.kind == LABELS), None)
        for label, column in zip(labels, labelled, strict=True):
            if label.quantity and column is not first_labels:  # "Сосна | запас"
                return True
        has_words_for_figures = any(column.kind == FIGURES for column in filled)
        if has_words_for_figures:
            names_its_land = any(
                label.says_any(*_CORE_FACETS) and not label.has_unknown_name for label in labels
            )
            return names_its_land and all(label.is_understood for label in labels)
        return len(labels) > 1 and not self.plan.is_wide and any(label.species for label in labels)

    def rows_below(self) -> list[int]:
        """The rows of text under the last row of figures."""
        if not len(self.figure_rows):
            return []
        return [row for row in self.other_rows if row > self.figure_rows[-1]]

    def has_words(self, row: int) -> bool:
        """Whether a row has any text, other than a felling age or the like that runs on from the row above."""
        return any(
            self.grid.kinds[row, column.index] == TEXT and column.field not in NUMERIC_FIELDS
            for column in self._filled_columns(row)
        )

    def sections(self, takes_measure: bool) -> list[Line]:
        """The section rows. With `takes_measure`, they may say what was measured, as the headings do not."""
        last = self.figure_rows[-1] if len(self.figure_rows) else -1
        lines = [
            line for row in self.other_rows if row <= last for line in self._lines_in(row, takes_measure)
        ]
        lines = with_lease_as_division(lines)
        lists_stands = any(column.field in ("stand", "storey") for column in self.plan.columns)
        return list(filter(_heads_stands, lines)) if lists_stands else lines

    def _lines_in(self, row: int, takes_measure: bool) -> Iterator[Line]:
        """One line for each label of a section row, or one for the whole row if it is prose."""
        filled = self._filled_columns(row)
        worded = [column for column in filled if self._may_name_section(row, column)]
        if len(worded) > 1 and not all(column.field for column in worded):
            text = self.grid.line(row)
            yield Line(row, text, section_meaning(self.lexicon, text, None, takes_measure), None)
            return
        for column in filled if self._is_lone_year(row) else worded:
            text = self.grid.text(row, column.index)
            field = self._field_of_section(row, column)
            yield Line(row, text, section_meaning(self.lexicon, text, field, takes_measure), None)

    def _may_name_section(self, row: int, column: Column) -> bool:
        if column.field in NUMERIC_FIELDS and column.field != "age":
            return False  # a felling age may run on in the next row
        return self.grid.kinds[row, column.index] == TEXT or column.field == "year"

    def _is_lone_year(self, row: int) -> bool:
        filled = self.grid.filled(row)
        return len(filled) == 1 and bool(self.lexicon.value("year", self.grid.text(row, filled[0])))

    def _field_of_section(self, row: int, column: Column) -> str | None:
        """The field of the column that a section's text stands in, if the text is one of that field's labels."""
        if column.field in ("species", "age_group"):
            return column.field
        if column.field in (*NUMERIC_FIELDS, "stand"):
            return None
        next_row = self.figure_rows[np.searchsorted(self.figure_rows, row)]
        is_left_empty_below = not self.grid.kinds[next_row, column.index]
        return column.field if is_left_empty_below else None

    def mark_labels_of_sections(self) -> None:
        """The numbers of a section row are labels, if they are a year or stand in a column of labels."""
        for row in self.other_rows:
            filled = self._filled_columns(row)
            if not self._is_lone_year(row):
                filled = [column for column in filled if column.field or column.kind == ASIDE]
            self.grid.account.mark(row, [column.index for column in filled], Fate.NO_INPUT)


def _heads_stands(line: Line) -> bool:
    """Between stands there is prose on their undergrowth and history, which heads nothing."""
    if line.meaning.subset and not line.text.lower().startswith("по "):
        return False
    return line.meaning.says_any(*_HEADS_STANDS) and not line.meaning.role and line.text[:1].isupper()
