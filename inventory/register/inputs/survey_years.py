"""The year of the last forest survey of a table's entries: from a column, else from a line, else from the user."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, distinct
from inventory.messages import Said, message, said
from inventory.register.coded import Coded
from inventory.register.files.cells import Sheet, text_of
from inventory.register.tables.facts import Facts, Figures, State
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.layout.survey_lines import PlacedLine
from inventory.register.tables.words.numbers import ZERO_DASHES, is_unknown
from inventory.register.tables.words.survey_dates import survey_year_of
from inventory.register.tables.words.territories import enterprise_in

_MOST_CELLS_REFUSED = 20


class SurveyYears(NamedTuple):
    """What one column or line says. Each array has an item for each entry; `years` is NaN where it says nothing."""

    years: Array
    sheet: Sheet
    rows: Array
    columns: Array


class _Written(NamedTuple):
    """The same before it is checked. An entry that the cells are not about has an empty text."""

    texts: Coded
    sheet: Sheet
    rows: Array
    columns: Array
    # Whether each cell is about one year, and not about all the years across its row.
    is_dated: bool = False


def latest_survey_years(facts: Facts) -> Array | None:
    """Each entry's year, with NaN where it has none. None if no entry has one."""
    found = [stated.years for stated in survey_years_of(facts, None, is_total=facts.flags())]
    return np.fmax.reduce(found) if found else None


def survey_years_of(facts: Facts, figures: Figures | None, is_total: Array) -> list[SurveyYears]:
    """Each column, line or setting that gives a survey year to an entry that is no total.

    `figures` are the numbers of the rows that are labelled as survey years, in a table with years across the top.
    """
    table = facts.table
    in_cells = list(_in_columns(facts))
    if figures:
        in_cells.append(_in_figures(facts, figures))
    if not in_cells and not table.placed_survey_lines and not table.reading.source.survey_year:
        return []
    found = [_checked(facts, written, is_total) for written in in_cells]
    for stated in found:
        is_used = ~np.isnan(stated.years)
        table.grid.account.mark(stated.rows[is_used], stated.columns[is_used], Fate.COUNTED)
    is_settled = is_total.copy()
    for written in in_cells:
        is_settled |= written.texts.where(_says_something)
    for written in _in_lines(facts):
        found.append(_checked(facts, written, is_settled))
        is_settled |= written.texts.where(_says_something)
    if given := table.reading.source.survey_year:
        _warn_if_overruled(facts, found, given)
        found.append(_from_user(facts, given, ~is_settled))
    return [stated for stated in found if not np.isnan(stated.years).all()]


def _says_something(text: str) -> bool:
    """Whether a cell is filled in. One that is not may hold a dash, "н/д" or a rule of underscores."""
    return bool(text.strip("_ ")) and text not in ZERO_DASHES and not is_unknown(text)


def _in_columns(facts: Facts) -> Iterator[_Written]:
    table = facts.table
    for column in table.survey_columns:
        rows = table.grid.merged_down(column, table.rows)
        texts = table.grid.cells(column, rows).map(text_of).take(facts.places)
        yield _Written(texts, table.sheet, rows[facts.places], np.full(len(facts), column))


def _in_figures(facts: Facts, figures: Figures) -> _Written:
    grid = facts.table.grid
    if grid.sheet.bulk:  # its rows are not kept as text
        texts = ["" if np.isnan(value) else f"{value:g}" for value in figures.value]
    else:
        cells = zip(figures.row.tolist(), figures.column.tolist(), strict=True)
        texts = [grid.text(row, column) for row, column in cells]
    stated = Coded.of(texts).with_label(figures.are(State.ABSENT), "")
    return _Written(stated, grid.sheet, figures.row, figures.column, is_dated=True)


def _in_lines(facts: Facts) -> Iterator[_Written]:
    """The line that is nearest to its rows comes first. Of two in one place, the later year does."""
    lines = facts.table.placed_survey_lines
    blocks = _blocks_of_rows(facts) if lines else np.zeros(0)

    def precedence(placed: PlacedLine) -> tuple[bool, bool, int, int]:
        row = placed.row or 0
        distance = row if placed.is_below else -row
        year = survey_year_of(placed.line.text) or 0
        return _is_for_whole_table(facts, placed), placed.is_below, distance, -year

    for placed in sorted(lines, key=precedence):
        line, is_covered = placed.line, _rows_covered(facts, placed, blocks)[facts.places]
        texts = Coded(is_covered.astype(np.int32), ["", line.text])
        yield _Written(texts, line.sheet, np.full(len(facts), line.row), np.full(len(facts), line.column))


def _blocks_of_rows(facts: Facts) -> Array:
    """Numbers the table's rows by block. One starts where text between the rows brings in another register."""
    facets, rows = facts.by_row.facets, facts.table.rows
    codes = [facets[name].compact().codes for name in ("year", "region", "enterprise") if name in facets]
    register = distinct(codes)[0] if codes else np.zeros(len(rows))
    starts_block = (np.diff(register) != 0) & (np.diff(rows) > 1)
    return np.append(0, np.cumsum(starts_block))


def _is_for_whole_table(facts: Facts, placed: PlacedLine) -> bool:
    """A title is for the first block alone if it stands in place of that block's name."""
    if placed.row is None:
        return True
    table, enterprises = facts.table, facts.by_row.facets.get("enterprise")
    is_in_title = placed.line.row < table.frame.body.start
    names_first_block = enterprises is not None and enterprises.at(0) is not None
    return is_in_title and names_first_block and not enterprise_in(table.title)


def _rows_covered(facts: Facts, placed: PlacedLine, blocks: Array) -> Array:
    """Flags the table's rows that a line is about: all, or those on its side in its block."""
    rows = facts.table.rows
    if placed.row is None or _is_for_whole_table(facts, placed):
        return np.ones(len(rows), bool)
    is_on_its_side = rows <= placed.row if placed.is_below else rows >= placed.row
    is_covered: Array = is_on_its_side & (blocks == blocks[np.searchsorted(rows, placed.row)])
    return is_covered


def _register_years(facts: Facts) -> tuple[Array, Array]:
    """Each entry's year, and the latest year of its row, which is another where years run across the top."""
    years = facts["year"].map(lambda year: year if isinstance(year, int) else None).floats()
    latest = np.full(facts.by_row.count, np.nan)
    np.fmax.at(latest, facts.places, years)
    return years, latest[facts.places]


def _checked(facts: Facts, written: _Written, is_passed_over: Array) -> SurveyYears:
    """The years that some cells give. A text that is no year, and a survey after its register, are refused."""
    texts = written.texts.with_label(is_passed_over, "")
    years, latest_of_row = _register_years(facts)
    surveyed = texts.map(survey_year_of).floats()
    is_no_year = texts.where(_says_something) & np.isnan(surveyed)
    is_later = surveyed > (years if written.is_dated else latest_of_row)
    for entry in _one_entry_of_each_cell(written, is_no_year | is_later)[:_MOST_CELLS_REFUSED]:
        if is_no_year[entry]:
            cause = said("refusals.not_a_survey_year", text=texts.at(entry)[:60])
            remedy = said("refusals.write_the_survey_year")
        else:
            cause = _later_than_its_row(surveyed[entry], years[entry])
            remedy = said("refusals.give_the_survey_before")
        place = written.sheet.place(int(written.rows[entry]), int(written.columns[entry]))
        facts.table.reading.problems.add(place, cause, remedy)
    # In the years before a survey, the one before it is not known.
    surveyed = np.where(surveyed > years, np.nan, surveyed)
    return SurveyYears(surveyed, written.sheet, written.rows, written.columns)


def _one_entry_of_each_cell(written: _Written, where: Array) -> list[int]:
    """Of the flagged entries, the first that each cell is about, in the order of the table."""
    entries = np.flatnonzero(where)
    if not len(entries):
        return []
    _, first_of_cell = distinct([written.rows[entries], written.columns[entries]])
    return sorted(entries[first_of_cell].tolist())


def _later_than_its_row(survey_year: float, year: float) -> Said:
    return said("refusals.survey_is_later", survey=f"{survey_year:.0f}", year=f"{year:.0f}")


def _from_user(facts: Facts, given: int, lacks: Array) -> SurveyYears:
    """The user's survey year, for the entries that are flagged as having none."""
    years, latest_of_row = _register_years(facts)
    is_later = lacks & (given > latest_of_row)
    if is_later.any():
        entry = int(np.argmax(is_later))
        facts.table.reading.problems.add(
            facts.place(entry, "year"),
            _later_than_its_row(given, years[entry]),
            said("refusals.correct_survey_year_in_scenario"),
        )
    surveyed = np.where(lacks & (given <= years), float(given), np.nan)
    return SurveyYears(surveyed, facts.table.sheet, facts.rows, facts.groups.astype(int))


def _warn_if_overruled(facts: Facts, found: list[SurveyYears], given: int) -> None:
    for stated in found:
        differs = ~np.isnan(stated.years) & (stated.years != given)
        if differs.any():
            entry = int(np.argmax(differs))
            text = message("audit.survey_year_conflict", used=f"{stated.years[entry]:.0f}", unused=str(given))
            place = stated.sheet.place(int(stated.rows[entry]), int(stated.columns[entry]))
            facts.table.reading.remark("warning", place, text)
            return
