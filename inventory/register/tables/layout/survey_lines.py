"""Lines above, between or below tables that give the year of the last forest survey."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from inventory.register.tables.layout.grid import BLANK, GAP, NUMBER, TEXT, Grid, SurveyLine
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import names_field, says_measure
from inventory.register.tables.words.survey_dates import (
    is_survey_heading,
    mentions_survey,
    names_another_survey,
    speaks_of_survey_alone,
    survey_year_of,
    survey_years_in,
    without_survey_years,
)

# As in "Год учета | 2020 | Год лесоустройства | 2005". A row with more is one of figures.
_MOST_NUMBERS_IN_A_LINE = 2
_MOST_HEADER_ROWS = 10


class PlacedLine(NamedTuple):
    """A line with the row of figures that it heads, or with `is_below` follows. With no row, it is for all."""

    line: SurveyLine
    row: int | None
    is_below: bool = False


def take_survey_lines(grid: Grid, lexicon: Lexicon) -> list[SurveyLine]:
    """Find the lines, and empty the cells that say nothing else, so that none passes for a heading or a figure."""
    lines: list[SurveyLine] = []
    has_few_numbers = np.count_nonzero(grid.kinds == NUMBER, axis=1) <= _MOST_NUMBERS_IN_A_LINE
    for row, column in np.argwhere((grid.kinds == TEXT) & has_few_numbers[:, None]).tolist():
        if mentions_survey(grid.text(row, column)):
            lines += _take_from_cell(grid, lexicon, row, column)
    return lines


def _take_from_cell(grid: Grid, lexicon: Lexicon, row: int, column: int) -> Iterator[SurveyLine]:
    """The lines that a cell which mentions a survey gives: in its own text, after a colon, or in the next cell."""
    text = grid.text(row, column)
    caption, _, written = (part.strip() for part in text.partition(":"))
    if years := survey_years_in(text):
        yield from (SurveyLine(grid.sheet, row, column, year) for year in years)
        if speaks_of_survey_alone(without_survey_years(text)) and not _is_heading(grid, lexicon, row, column):
            _empty(grid, row, column)
    elif written and is_survey_heading(caption):
        yield SurveyLine(grid.sheet, row, column, written)
        _empty(grid, row, column)
    elif value := _cell_of_value(grid, lexicon, row, column):
        # The year of an earlier or a planned survey is no input, but it is no date of the register either.
        if speaks_of_survey_alone(text) or survey_years_in(f"{text} {grid.text(*value)}"):
            yield SurveyLine(grid.sheet, *value, grid.text(*value))
        if speaks_of_survey_alone(text) or names_another_survey(text):
            _empty(grid, row, column)
        _empty(grid, *value)


def _is_heading(grid: Grid, lexicon: Lexicon, row: int, column: int) -> bool:
    """Whether "по лесоустройству 2005 г." stands in a row of headings, and so tells some columns from others."""
    others = [grid.text(row, other) for other in grid.filled(row) if other != column]
    meanings = [lexicon.heading(text) for text in others if not text.endswith(":")]
    is_beside_heading = any(names_field(meaning) or says_measure(meaning) for meaning in meanings)
    is_beside_another_survey = any(map(survey_years_in, others))
    return is_beside_heading or is_beside_another_survey


def _cell_of_value(grid: Grid, lexicon: Lexicon, row: int, column: int) -> tuple[int, int] | None:
    """Where the year stands, if the cell is a caption such as "Год лесоустройства" and not a column's heading."""
    filled = grid.filled(row)
    if filled == [column]:
        return _lone_year_below(grid, row, column)
    before = [other for other in filled if other < column]
    after = [other for other in filled if other > column]
    is_followed_by_figures = len(after) > 1 and grid.kinds[row, after[1]] != TEXT
    if not after or is_followed_by_figures:
        return None
    if not _are_captioned(grid, lexicon, row, before) or _heads_years(grid, row, column):
        return None

    caption, value = grid.text(row, column), grid.text(row, after[0])
    if survey_year_of(value):
        line = f"{caption} {value}"
        is_its_value = is_survey_heading(caption) or without_survey_years(line) != line
    else:
        is_mistyped = len(filled) == 2 and lexicon.heading(value).is_wholly_unknown
        may_be_year = grid.kinds[row, after[0]] in (NUMBER, GAP) or is_mistyped
        is_its_value = may_be_year and is_survey_heading(caption)
    return (row, after[0]) if is_its_value else None


def _lone_year_below(grid: Grid, row: int, column: int) -> tuple[int, int] | None:
    """The cell under a caption, if it holds a year and its row holds nothing else."""
    below = row + 1
    if below == len(grid.kinds) or grid.filled(below) != [column]:
        return None
    if survey_year_of(grid.text(below, column)) and is_survey_heading(grid.text(row, column)):
        return below, column
    return None


def _are_captioned(grid: Grid, lexicon: Lexicon, row: int, columns: list[int]) -> bool:
    """Whether the cells are pairs such as "Лесничество | Северное", and not the labels of a row of figures."""
    texts = [grid.text(row, column) for column in columns]
    return len(texts) % 2 == 0 and all(
        caption.endswith(":") or names_field(lexicon.heading(caption)) for caption in texts[::2]
    )


def _heads_years(grid: Grid, row: int, column: int) -> bool:
    """Whether the next thing under a cell is a year, so that the cell heads a column of them."""
    below = range(row + 1, min(row + 1 + _MOST_HEADER_ROWS, len(grid.kinds)))
    first = next((grid.text(lower, column) for lower in below if grid.kinds[lower, column]), "")
    return bool(re.match(r"\d", first) and survey_year_of(first))


def _empty(grid: Grid, row: int, column: int) -> None:
    # The sheet shares its rows with the grid, and must stay as the file has it.
    grid.rows[row] = [*grid.rows[row][:column], "", *grid.rows[row][column + 1 :]]
    grid.kinds[row, column] = BLANK
    grid.account.fates[row, column] = 0
