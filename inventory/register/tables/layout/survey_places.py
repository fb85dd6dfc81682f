"""Which table of a file, and which of its rows, each line that gives a survey year is about."""

from bisect import bisect_left
from collections.abc import Iterator

from inventory.messages import message
from inventory.register.reading import Reading
from inventory.register.tables.layout.grid import Grid, SurveyLine
from inventory.register.tables.layout.survey_lines import PlacedLine
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.dates import year_in
from inventory.register.tables.words.survey_dates import survey_year_of
from inventory.register.tables.words.territories import enterprise_in, local_forestry_in

SheetTables = tuple[Grid, list[Table]]


def place_survey_lines(
    reading: Reading, sheets: list[SheetTables], covers: list[Grid], is_document: bool
) -> None:
    """Fill each table's `placed_survey_lines`. A line that may be about either of two tables is a warning."""
    with_tables = [(grid, tables) for grid, tables in sheets if tables and grid not in covers]
    for number, (grid, tables) in enumerate(with_tables):
        if grid.survey_lines or any(table.survey_columns for table in tables):
            # In a document, what is written under one table comes as the title of the next.
            may_open_with_footnote = is_document and number > 0 and not with_tables[0][0].survey_lines
            _place_on_sheet(reading, grid, tables, may_open_with_footnote)
    _place_lines_of_covers(reading, covers, with_tables)


def _place_lines_of_covers(reading: Reading, covers: list[Grid], with_tables: list[SheetTables]) -> None:
    """A cover's year is that of every table, unless it gives several years or is about one of several enterprises."""
    lines = [line for grid in covers for line in grid.survey_lines]
    if not lines:
        return
    names_enterprise = any(enterprise_in(grid.lines(range(len(grid.rows)))) for grid in covers)
    has_one_year = len({survey_year_of(line.text) for line in lines}) == 1
    if not has_one_year or (names_enterprise and len(with_tables) > 1):
        _warn(reading, lines[0])
        return
    for _, tables in with_tables:
        for table in tables:
            table.placed_survey_lines.append(PlacedLine(lines[0], None))


def _place_on_sheet(reading: Reading, grid: Grid, tables: list[Table], may_open_with_footnote: bool) -> None:
    """Give each line of a sheet to the row of figures that it heads or follows."""
    headings = {row for table in tables for row in table.frame.header}
    lines = [*grid.survey_lines, *(line for table in tables for line in _in_section_rows(table))]
    if not lines:
        return
    table_of_row = {row: table for table in tables for row in table.rows.tolist()}
    lines = sorted(
        (line for line in lines if line.row not in headings and line.row not in table_of_row),
        key=lambda line: line.row,
    )
    rows = sorted(table_of_row)
    if not lines or not rows:
        return
    # The first form and the last show whether this office writes the year above its tables or below them.
    writes_above, writes_below = lines[0].row < rows[0], lines[-1].row > rows[-1]
    for line in lines:
        following = bisect_left(rows, line.row)
        after_last_figures = rows[following - 1] + 1 if following else 0
        text_above = grid.lines(range(after_last_figures, line.row + 1))
        is_under_name = bool(enterprise_in(text_above) or local_forestry_in(text_above))
        if following == len(rows):
            is_below = True
        elif is_under_name or (following == 0 and not may_open_with_footnote):
            is_below = False
        elif following > 0 and writes_above != writes_below:
            is_below = writes_below
        else:
            _warn(reading, line)
            continue
        row = rows[following - 1] if is_below else rows[following]
        table_of_row[row].placed_survey_lines.append(PlacedLine(line, row, is_below))
    _lend_first_title(tables)


def _in_section_rows(table: Table) -> Iterator[SurveyLine]:
    """A row that only names an enterprise may give its year, in the column of survey years."""
    if not table.survey_columns or len(table.rows) == len(table.body):
        return
    for row in sorted(set(table.body.tolist()) - set(table.rows.tolist())):
        for column in table.survey_columns:
            if survey_year_of(text := table.grid.text(row, column)):
                yield SurveyLine(table.sheet, row, column, text)


def _lend_first_title(tables: list[Table]) -> None:
    """A later table that names no enterprise or date of its own is a part of the first one's register."""
    first, *later = tables
    in_title = [placed.line for placed in first.placed_survey_lines if placed.line.row in first.frame.title]
    for table in later:
        if enterprise_in(table.title) or year_in(table.title)[0] or "enterprise" in table.says:
            return
        table.placed_survey_lines += [PlacedLine(line, None) for line in in_title]


def _warn(reading: Reading, line: SurveyLine) -> None:
    text = message("audit.survey_year_unplaced", text=line.text[:60])
    reading.remark("warning", line.sheet.place(line.row, line.column), text)
