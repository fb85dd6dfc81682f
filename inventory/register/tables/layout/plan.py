"""A form's layout, worked out once for every sheet that has the same headings.

Thousands of enterprises fill in one blank. `blank_of` takes from a sheet all that the meaning of its columns depends
on, and `plan_for` sees nothing else: no sheet, no figure and no title. So a plan that is reused is the plan that
would have been made afresh.
"""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from inventory.arrays import Array
from inventory.register.tables.layout.columns import FIGURES, Column, Content, read_columns
from inventory.register.tables.layout.grid import GAP, NUMBER, TEXT, Grid
from inventory.register.tables.layout.paths import HeaderTexts, Span, heading_paths
from inventory.register.tables.words.lexicon import SPECIES_FIELDS, Lexicon
from inventory.register.tables.words.meanings import MEASURING, Role, names_in

_MOST_PLANS_KEPT = 256
_SAMPLED_TEXTS = 30
# In a table with fewer rows, its section rows could outvote its figures.
_MANY_ROWS = 1000
_CLASS_FIELDS = (*SPECIES_FIELDS, "age_group")


@dataclass(frozen=True)
class Blank:
    """A form without its title and figures. Sheets with equal blanks share one plan."""

    # It stands for the vocabulary, the kind of table, and the scenario's `regions` and `columns`.
    lexicon: Lexicon
    # The headings with their units, and those of them that are merged across.
    texts: HeaderTexts
    spans: tuple[Span, ...]
    # What each column mostly holds.
    contents: tuple[Content, ...]
    # What the title says that the table is divided by, such as "age_class".
    title_field: str | None


@dataclass(frozen=True)
class Plan:
    """What the headings of a blank mean."""

    columns: tuple[Column, ...]
    # The indices of the columns that hold years of forest surveys.
    survey_columns: tuple[int, ...]
    # Whether it is a list by territory with such a column, which may be all that a row gives.
    lists_survey_years: bool
    # Whether classes run across the top, as in the official form.
    is_wide: bool

    @staticmethod
    def of(columns: tuple[Column, ...]) -> "Plan":
        """The plan that has these columns."""
        survey_columns = tuple(column.index for column in columns if column.holds_survey_years)
        lists_survey_years = bool(survey_columns) and not any(map(_gives_species_or_age, columns))
        return Plan(columns, survey_columns, lists_survey_years, _has_classes_across(columns))


def blank_of(
    grid: Grid,
    lexicon: Lexicon,
    header: Sequence[int],
    contents: tuple[Content, ...],
    title_field: str | None,
) -> Blank:
    """The blank of a table whose headings are in the rows `header`."""
    spans = [
        Span(header.index(top), first, last)
        for (top, first), (_, last) in grid.merges.items()
        if top in header and last > first
    ]
    return Blank(lexicon, tuple(map(grid.texts, header)), tuple(sorted(spans)), contents, title_field)


@lru_cache(maxsize=_MOST_PLANS_KEPT)
def plan_for(blank: Blank) -> Plan:
    """The plan of a blank. The latest plans are kept, and are never changed."""
    paths = heading_paths(blank.lexicon, blank.texts, blank.spans, width=len(blank.contents))
    return Plan.of(read_columns(blank.lexicon, paths, blank.contents, blank.title_field))


def contents_of(grid: Grid, lexicon: Lexicon, rows: Array) -> tuple[Content, ...]:
    """What each column mostly holds in the rows under the headings."""
    kinds = grid.kinds_of_rows(rows)
    if len(rows) < _MANY_ROWS:
        has_several_cells = np.count_nonzero(kinds, axis=1) > 1
        if has_several_cells.any():
            rows, kinds = rows[has_several_cells], kinds[has_several_cells]
    counts = [(kinds == kind).sum(axis=0).tolist() for kind in (NUMBER, GAP, TEXT)]
    contents = []
    for column, (numbers, gaps, texts) in enumerate(zip(*counts, strict=True)):
        # Dashes speak for figures only beside a number, or where there are no words.
        figures = numbers + gaps if numbers or not texts else 0
        if texts > figures:
            contents.append(_content_of_words(grid, lexicon, column, rows))
        else:
            contents.append(Content.NUMBERS if figures else Content.NOTHING)
    return tuple(contents)


def _content_of_words(grid: Grid, lexicon: Lexicon, column: int, rows: Array) -> Content:
    texts = (cell for cell in grid.cells(column, rows).labels if isinstance(cell, str) and cell)
    meanings = [
        lexicon.label(" ".join(text.split()), None) for text in itertools.islice(texts, _SAMPLED_TEXTS)
    ]
    measures = sum(
        meaning.says_any("quantity", "measure") or meaning.role == Role.PERCENT for meaning in meanings
    )
    return Content.MEASURE_WORDS if 2 * measures > len(meanings) else Content.WORDS


def _gives_species_or_age(column: Column) -> bool:
    return column.field in _CLASS_FIELDS or any(map(column.meaning.gives, _CLASS_FIELDS))


def _has_classes_across(columns: tuple[Column, ...]) -> bool:
    classes = {
        column.meaning.facets.without(*MEASURING, "subset")
        for column in columns
        if column.kind == FIGURES and column.meaning.is_understood
    }
    return len(classes) > 1 or not names_in(classes).isdisjoint(("age_group", "age_class", "age_code"))
