"""Reads every table on the sheets of a file as one kind of input, and reports what none of them explains."""

import contextlib
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from inventory.errors import refusal, suggestion
from inventory.messages import message, said
from inventory.register.files.cells import Sheet, filled
from inventory.register.files.concealed import warn_of_concealed
from inventory.register.inputs import other_forests
from inventory.register.inputs.by_species import extracts
from inventory.register.inputs.by_territory import lists
from inventory.register.reading import Reading
from inventory.register.tables import mappings, unexplained
from inventory.register.tables.crossing import facts_of
from inventory.register.tables.facts import Facts
from inventory.register.tables.layout.grid import NUMBER, Fate, Grid
from inventory.register.tables.layout.survey_places import place_survey_lines
from inventory.register.tables.layout.table import Table, lexicon_of, tables_on, title_lines
from inventory.register.tables.words import territories
from inventory.register.tables.words.meanings import SUMMED, Land, Schema
from inventory.register.tables.words.measures import (
    FACETS_OF_MEASURE,
    measure_of_stands,
    measure_of_territory,
)

_NAMED_LABELS = (
    "year", "district", "region", "enterprise", "species", "age_group", "belt", "sector", "site_class", "category",
    "managed", "age", "stocking", "felling_age", "mean_age",
)  # fmt: skip
_OTHER_LABELS = (
    "species_group",
    "composition",
    "age_class",
    "origin_year",
    "storey",
    "share",
    "land",
    "indicator",
)
REGISTER = Schema((*_NAMED_LABELS, *_OTHER_LABELS, *SUMMED), tuple(FACETS_OF_MEASURE), is_register=True)
_MOST_NUMBERS_ON_A_COVER = 12
_OF_STANDS = ("area_ha", "stock_m3", "stock_m3_ha")
_COVER_ROWS = 60
_DOCUMENTS = (".docx", ".htm", ".html")
_SPECIES_FACETS = {"species", "species_group", "composition"}


class Kind(NamedTuple):
    """A kind of input. `read` says what a table proved to hold, or None if it is of another kind."""

    schema: Schema
    read: Callable[[Table], str | None]
    expected: str
    # The measures that a refusal offers, where they are only some of the schema's.
    inputs: tuple[str, ...] = ()


def _by_species(table: Table, as_control: bool) -> str | None:
    if not table.says & _SPECIES_FACETS:
        return None
    facts = facts_of(table, measure_of_stands, has_stands=True)
    if not extracts.has_area_and_stock(facts):
        if "species" in table.says and not as_control and "event" not in table.says:
            unexplained.refuse_near_headings(
                table, [name for name in REGISTER.measures[:2] if name not in facts]
            )
            extracts.refuse_for_lack_of_measure(facts)
        return None
    unexplained.refuse_near_headings(
        table, [name for name in (*_NAMED_LABELS, *REGISTER.measures[:3]) if name not in facts]
    )
    gathered = table.reading.gathered
    (gathered.control_blocks if as_control else gathered.blocks).extend(blocks := extracts.read_strata(facts))
    for block in blocks if as_control else ():
        block.mark_as_totals(slice(None))
    return "strata"


def _as_list(facts: Facts, as_control: bool) -> str:
    unexplained.refuse_near_headings(
        facts.table,
        [
            name
            for name in (*_NAMED_LABELS[:4], *lists.DISTURBANCES)
            if name not in facts.table.says and name not in facts
        ],
    )
    lists.read_list(facts, as_control)
    return "disturbances" if lists.holds_disturbances(facts) and not as_control else "controls"


def _read_extract(table: Table) -> str | None:
    with _trial(table) as undo:
        if found := _by_species(table, as_control=False):
            return found
        undo()
    # A list of disturbances may lie among the extracts. A table of one enterprise's land must be named as such.
    if "species" in table.says or not table.says & {"year", "region", "enterprise", "district"}:
        return None
    facts = facts_of(table, measure_of_territory)
    is_list = facts.figures.keys() - {*lists.OF_STANDS, "stock_m3_ha", "land_area_ha"}
    is_list_of_surveys = table.lists_survey_years and not facts.figures and {"year", "region"} <= table.says
    return _as_list(facts, as_control=False) if is_list or is_list_of_surveys else None


def _read_control(table: Table) -> str | None:
    with _trial(table) as undo:
        if table.is_wide and _by_species(table, as_control=True):
            return "controls"
        undo()
    has_area = any(
        own.meaning.quantity == "area" and own.meaning.land in (None, Land.STOCKED) for own in table.columns
    )
    facts = facts_of(
        table,
        partial(lists.measure_of_controls, has_species=bool(table.says & _SPECIES_FACETS) and not has_area),
    )
    return _as_list(facts, as_control=True) if facts.figures else None


def _read_disturbances(table: Table) -> str | None:
    facts = facts_of(table, lists.measure_of_disturbances)
    return _as_list(facts, as_control=False) if facts.figures or table.lists_survey_years else None


EXTRACTS = Kind(REGISTER, _read_extract, said("refusals.area_and_growing_stock_by_species"), _OF_STANDS)
CONTROL_TOTALS = Kind(
    REGISTER, _read_control, said("refusals.area_or_growing_stock_by_territory"), _OF_STANDS
)
DISTURBANCES = Kind(
    REGISTER, _read_disturbances, said("refusals.any_of", listed=list(lists.DISTURBANCES)), lists.DISTURBANCES
)


@contextlib.contextmanager
def _trial(table: Table) -> Iterator[Callable[[], None]]:
    """Gives a function that takes back all that has been said of the table since, for when it is of another kind."""
    gathered = table.reading.gathered
    counts = len(gathered.problems), len(gathered.remarks)

    def undo() -> None:
        del gathered.problems[counts[0] :], gathered.remarks[counts[1] :]
        table.grid.account.mark(
            slice(table.frame.body.start, table.frame.body.stop), slice(None), Fate.UNEXPLAINED
        )

    yield undo


def read_sheets(reading: Reading, sheets: list[Sheet], kind: Kind) -> bool:
    """Returns whether the file held any table of that kind. Covers lend their titles."""
    wanted = reading.source.sheets
    for name in set(wanted) - {sheet.name for sheet in sheets}:
        raise refusal(
            reading.file,
            said("refusals.has_no_sheet", name=name),
            suggestion(name, [sheet.name for sheet in sheets]),
        )
    sheets = [
        sheet for sheet in sheets if any(map(filled, sheet.rows)) and (not wanted or sheet.name in wanted)
    ]
    if kind is DISTURBANCES and wanted:  # the starter workbook names these sheets before they are filled in
        sheets = [sheet for sheet in sheets if sheet.bulk or any(map(filled, sheet.rows[1:]))]
        if not sheets:
            return True
    found = [
        (Grid(sheet), []) if sheet.hidden and not wanted else tables_on(reading, sheet, kind.schema)
        for sheet in sheets
    ]
    mappings.note_matches(reading, lexicon_of(reading, kind.schema), found)
    covers = [grid for grid, tables in found if len(found) > 1 and _is_cover(reading, grid, tables)]
    reading.cover = [
        line
        for grid in covers
        for line in title_lines(grid, range(min(len(grid.rows), _COVER_ROWS)), kind.schema)
    ]
    if len(found) - len(covers) > 1:  # a cover that lists enterprises does not name them all alike
        reading.cover = [line for line in reading.cover if not territories.enterprise_in([line])]
    is_document = reading.file.lower().endswith(_DOCUMENTS)
    if len(found) > 1 and found[0][1] and is_document:
        opening = found[0][1][0].title[:-1]  # a document gives its date and region once
        reading.cover += [line for line in opening if not territories.enterprise_in([line])]
    place_survey_lines(reading, found, covers, is_document)
    every = [table for _, tables in found for table in tables]
    aside = [] if wanted else other_forests.set_aside(every, of_stands=kind is EXTRACTS)
    is_recognised = False
    for grid, tables in found:
        reading.gathered.accounts.append(grid.account)
        grid.account.source = grid.sheet if reading.keeps_sheets else None
        count = int(np.count_nonzero(grid.kinds == NUMBER)) if not tables else 0
        if grid.sheet.hidden and not wanted:
            reading.remark("warning" if count else "note", grid.sheet.place(), message("audit.sheet_hidden"))
        elif tables and all(table in aside for table in tables):
            unexplained.report_outside(reading, grid, [])
        elif grid in covers:
            unexplained.explain_title(grid, lexicon_of(reading, kind.schema), list(range(len(grid.rows))))
            unexplained.report_outside(reading, grid, [])
            reading.remark("note", grid.sheet.place(), message("audit.sheet_cover"))
        else:
            kept = [table for table in tables if table not in aside]
            is_recognised |= _read_sheet(reading, grid, kept, kind, is_alone=len(found) == 1)
    return is_recognised


def _read_sheet(reading: Reading, grid: Grid, tables: list[Table], kind: Kind, is_alone: bool) -> bool:
    read: list[tuple[Table, str]] = []
    has_failed = False
    for table in tables:
        if not len(table.rows) and (len(tables) > 1 or not is_alone):
            continue
        with _trial(table) as undo, reading.problems.gathering():
            known_problems, has_failed = len(reading.problems), True
            unexplained.refuse_ragged_rows(table)
            if holds := kind.read(table):
                read.append((table, holds))
            else:
                undo()
            has_failed = len(reading.problems) > known_problems
        if has_failed:
            unexplained.explain_headings(table)
            return True
    for table, holds in read:
        unexplained.explain_headings(table)
        unexplained.explain_title(grid, table.lexicon, table.frame.title)
        unexplained.report_table(table, holds == "disturbances")
    if read:
        warn_of_concealed(grid.sheet, reading.remark)
        unexplained.report_outside(reading, grid, [table for table, _ in read], kind is DISTURBANCES)
    elif not is_alone and kind is EXTRACTS and not tables and _lists_species(reading, grid):
        remedy = said("refusals.mend_its_headings")
        reading.problems.add(
            grid.sheet.place(), said("refusals.holds_species_and_figures_under_headings"), remedy
        )
    else:
        count = int(np.count_nonzero(grid.kinds == NUMBER))
        reading.remark(
            "warning", grid.sheet.place(), message("audit.sheet_unread", count=count), check="reading"
        )
    return bool(read)


def _is_cover(reading: Reading, grid: Grid, tables: list[Table]) -> bool:
    has_table = any(
        len(table.rows)
        and (
            table.says & {"quantity", "measure", "land", "event", "age_group"}
            or table.title_meaning.event
            or table.survey_columns
        )
        for table in tables
    )
    has_few_numbers = np.count_nonzero(grid.kinds == NUMBER) <= _MOST_NUMBERS_ON_A_COVER
    return bool(
        has_few_numbers
        and not grid.sheet.hidden
        and not has_table
        and not _lists_species(reading, grid)
        and not (tables and not tables[0].lexicon.schema.is_register)
    )


def _lists_species(reading: Reading, grid: Grid) -> bool:
    return any(
        np.count_nonzero(grid.kinds[row] == NUMBER) >= 2
        and any(reading.names.kind("species").find(grid.text(row, column)) for column in grid.filled(row)[:6])
        for row in range(min(len(grid.rows), _COVER_ROWS))
    )
