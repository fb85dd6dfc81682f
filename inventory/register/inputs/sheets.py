"""Reads every table on the sheets of a file as one kind of input, and reports what none of them explains."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from inventory.errors import refusal, suggestion
from inventory.messages import message, said
from inventory.register.files.cells import Sheet, filled
from inventory.register.files.concealed import warn_of_concealed
from inventory.register.inputs import other_forests, other_tables
from inventory.register.inputs.by_species import extracts
from inventory.register.inputs.by_territory import lists
from inventory.register.reading import Reading, Remark
from inventory.register.tables import mappings, unexplained
from inventory.register.tables.crossing import facts_of
from inventory.register.tables.facts import Facts
from inventory.register.tables.layout.grid import NUMBER, Fate, Grid
from inventory.register.tables.layout.survey_places import SheetTables, place_survey_lines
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
    "species_group", "composition", "age_class", "origin_year", "storey", "share", "land", "indicator",
)  # fmt: skip
_PLACE_LABELS = ("year", "district", "region", "enterprise")
_AREA_AND_STOCK = ("area_ha", "stock_m3")
REGISTER = Schema((*_NAMED_LABELS, *_OTHER_LABELS, *SUMMED), tuple(FACETS_OF_MEASURE), is_register=True)
_OF_STANDS = (*_AREA_AND_STOCK, "stock_m3_ha")
_MOST_NUMBERS_ON_A_COVER = 12
_COVER_ROWS = 60
# In a document with more tables than this, only the first can be a cover, and those set aside share one warning.
_FEW_TABLES = 5
_DOCUMENTS = (".docx", ".htm", ".html")
_SPECIES_FACETS = {"species", "species_group", "composition"}


class Kind(NamedTuple):
    """A kind of input. `read` says what a table proved to hold, or None if it is of another kind."""

    schema: Schema
    read: Callable[[Table], str | None]
    expected: str
    # The measures that a refusal offers, where they are only some of the schema's.
    inputs: tuple[str, ...] = ()


class SheetKind(NamedTuple):
    """A kind of input that has none of the register's words. `read` finds its own tables, and raises if it cannot."""

    read: Callable[[Reading, list[Sheet]], None]


def _read_by_species(table: Table, as_control: bool) -> bool:
    """Read a table of area and stock by species. Returns whether it is one."""
    if not table.says & _SPECIES_FACETS:
        return False
    facts = facts_of(table, measure_of_stands, has_stands=True)
    if not extracts.has_area_and_stock(facts):
        is_meant_as_extract = "species" in table.says and "event" not in table.says and not as_control
        if is_meant_as_extract:
            unexplained.refuse_near_headings(table, [name for name in _AREA_AND_STOCK if name not in facts])
            extracts.refuse_for_lack_of_measure(facts)
        return False
    expected = (*_NAMED_LABELS, *_AREA_AND_STOCK, "stock_m3_ha")
    unexplained.refuse_near_headings(table, [name for name in expected if name not in facts])
    blocks = extracts.read_strata(facts)
    if not as_control:
        table.reading.gathered.blocks.extend(blocks)
        return True
    table.reading.gathered.control_blocks.extend(blocks)
    for block in blocks:
        block.mark_as_totals(slice(None))
    return True


def _read_list(facts: Facts, as_control: bool) -> str:
    """Read a list by territory. Returns what it held."""
    expected = (*_PLACE_LABELS, *lists.DISTURBANCES)
    absent = [name for name in expected if name not in facts.table.says and name not in facts]
    unexplained.refuse_near_headings(facts.table, absent)
    lists.read_list(facts, as_control)
    return "disturbances" if lists.holds_disturbances(facts) and not as_control else "controls"


def _read_extract(table: Table) -> str | None:
    trial = _Trial(table)
    if _read_by_species(table, as_control=False):
        return "strata"
    trial.undo()
    # A list of disturbances may lie among the extracts. A table of one enterprise's land must be named as such.
    if "species" in table.says or table.says.isdisjoint(_PLACE_LABELS):
        return None
    facts = facts_of(table, measure_of_territory)
    lists_disturbances = facts.figures.keys() - {*lists.OF_STANDS, "stock_m3_ha", "land_area_ha"}
    lists_surveys = table.lists_survey_years and not facts.figures and {"year", "region"} <= table.says
    return _read_list(facts, as_control=False) if lists_disturbances or lists_surveys else None


def _read_control(table: Table) -> str | None:
    trial = _Trial(table)
    if table.is_wide and _read_by_species(table, as_control=True):
        return "controls"
    trial.undo()
    is_area_of_stands = bool(table.says & _SPECIES_FACETS) and not _names_stocked_area(table)
    facts = facts_of(table, partial(lists.measure_of_controls, has_species=is_area_of_stands))
    return _read_list(facts, as_control=True) if facts.figures else None


def _names_stocked_area(table: Table) -> bool:
    """Where a table by species does not, its "общая площадь" is that of the stands, and not of all the land."""
    if any(meaning.land == Land.STOCKED for meaning in table.meanings_of_labels):
        return True
    headings = [column.meaning for column in table.columns]
    return any(meaning.quantity == "area" and meaning.land in (None, Land.STOCKED) for meaning in headings)


def _read_disturbances(table: Table) -> str | None:
    facts = facts_of(table, lists.measure_of_disturbances)
    return _read_list(facts, as_control=False) if facts.figures or table.lists_survey_years else None


EXTRACTS = Kind(REGISTER, _read_extract, said("refusals.area_and_growing_stock_by_species"), _OF_STANDS)
CONTROL_TOTALS = Kind(
    REGISTER, _read_control, said("refusals.area_or_growing_stock_by_territory"), _OF_STANDS
)
DISTURBANCES = Kind(
    REGISTER, _read_disturbances, said("refusals.any_of", listed=list(lists.DISTURBANCES)), lists.DISTURBANCES
)


class _Trial:
    """A try at reading a table as one kind, which starts when it is made."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.gathered = table.reading.gathered
        self.earlier_problems = len(self.gathered.problems)
        self.earlier_remarks = len(self.gathered.remarks)

    def has_failed(self) -> bool:
        return len(self.gathered.problems) > self.earlier_problems

    def undo(self) -> None:
        """Take back all that has been said of the table, as it is of another kind."""
        del self.gathered.problems[self.earlier_problems :]
        del self.gathered.remarks[self.earlier_remarks :]
        body = self.table.frame.body
        self.table.grid.account.mark(slice(body.start, body.stop), slice(None), Fate.UNEXPLAINED)


def read_sheets(reading: Reading, sheets: list[Sheet], kind: Kind) -> bool:
    """Read a file's sheets into `reading.gathered`. Returns whether it held any table of that kind."""
    are_named = bool(reading.source.sheets)
    sheets = chosen_sheets(reading, sheets)
    if (
        kind is DISTURBANCES and are_named
    ):  # the starter workbook names these sheets before they are filled in
        sheets = [sheet for sheet in sheets if sheet.bulk or any(map(filled, sheet.rows[1:]))]
        if not sheets:
            return True
    found = [
        (Grid(sheet), []) if sheet.hidden and not are_named else tables_on(reading, sheet, kind.schema)
        for sheet in sheets
    ]
    mappings.note_matches(reading, lexicon_of(reading, kind.schema), found)
    is_document = reading.file.lower().endswith(_DOCUMENTS)
    covers = _covers_among(reading, found, is_document)
    reading.cover = _lines_for_all_tables(found, covers, kind.schema, is_document)
    place_survey_lines(reading, found, covers, is_document)
    earlier_remarks = len(reading.gathered.remarks)
    aside = [] if are_named else _tables_set_aside(found, kind, is_document)
    remarks_on_aside = reading.gathered.remarks[earlier_remarks:]

    attempts = []
    for grid, tables in found:
        reading.gathered.accounts.append(grid.account)
        grid.account.source = grid.sheet if reading.keeps_sheets else None
        kept = [table for table in tables if table not in aside]
        if grid.sheet.hidden and not are_named:
            severity = "warning" if grid.count_of_numbers() else "note"
            reading.remark(severity, grid.sheet.place(), message("audit.sheet_hidden"))
        elif tables and not kept:
            unexplained.report_outside(reading, grid, [])
            if len(found) > _FEW_TABLES:
                remarks = [remark for remark in remarks_on_aside if remark.sheet == grid.sheet.name]
                attempts.append(other_tables.Attempt(grid, tables, [], [], remarks))
        elif grid in covers:
            remarks = _explain_cover(reading, grid, kind.schema)
            if grid.account.counts()[Fate.UNEXPLAINED]:  # it may be a small table of other things
                attempts.append(other_tables.Attempt(grid, tables, [], [], remarks))
        else:
            attempts.append(_attempt(reading, grid, kept, kind, is_alone=len(found) == 1))
    if is_document and not are_named:
        other_tables.pass_over_other_things(reading, attempts, seeks_stands=kind is EXTRACTS)
    return any(attempt.read or (attempt.tables and attempt.problems) for attempt in attempts)


def chosen_sheets(reading: Reading, sheets: list[Sheet]) -> list[Sheet]:
    """The sheets that hold anything; if the scenario names some, only those."""
    wanted, names = reading.source.sheets, [sheet.name for sheet in sheets]
    for name in wanted:
        if name not in names:
            raise refusal(reading.file, said("refusals.has_no_sheet", name=name), suggestion(name, names))
    return [
        sheet for sheet in sheets if any(map(filled, sheet.rows)) and (not wanted or sheet.name in wanted)
    ]


def _tables_set_aside(found: list[SheetTables], kind: Kind, is_document: bool) -> list[Table]:
    """The tables whose titles say that they are of a plan, of some of the forest, or of something else."""
    tables = [table for _, of_sheet in found for table in of_sheet]
    aside = other_forests.set_aside(tables, of_stands=kind is EXTRACTS)
    if kind is EXTRACTS and is_document:
        aside += other_tables.titled_as_other_things([table for table in tables if table not in aside])
    return aside


def _attempt(
    reading: Reading, grid: Grid, tables: list[Table], kind: Kind, is_alone: bool
) -> other_tables.Attempt:
    """Read one sheet, and keep what was said of it. `is_alone` is true of a file's only sheet."""
    gathered = reading.gathered
    earlier_problems, earlier_remarks = len(gathered.problems), len(gathered.remarks)
    read = _read_tables(
        [table for table in tables if len(table.rows) or (is_alone and len(tables) == 1)], kind
    )
    if read:
        warn_of_concealed(grid.sheet, reading.remark)
        for table, holds in read.items():
            unexplained.explain_headings(table)
            unexplained.explain_title(grid, table.lexicon, table.frame.title)
            unexplained.report_table(table, holds == "disturbances")
        unexplained.report_outside(reading, grid, list(read), kind is DISTURBANCES)
    elif len(gathered.problems) == earlier_problems:
        _report_unread(reading, grid, may_be_extract=kind is EXTRACTS and not tables and not is_alone)
    problems, remarks = gathered.problems[earlier_problems:], gathered.remarks[earlier_remarks:]
    return other_tables.Attempt(grid, tables, list(read), problems, remarks)


def _read_tables(tables: list[Table], kind: Kind) -> dict[Table, str]:
    """The tables of a sheet that are of the kind, with what each held. Empty if any is refused."""
    read: dict[Table, str] = {}
    for table in tables:
        trial = _Trial(table)
        with table.reading.problems.gathering():
            unexplained.refuse_ragged_rows(table)
            if holds := kind.read(table):
                read[table] = holds
            else:
                trial.undo()
        if trial.has_failed():
            unexplained.explain_headings(table)
            return {}
    return read


def _report_unread(reading: Reading, grid: Grid, may_be_extract: bool) -> None:
    """A sheet that was not read is a warning. One that looks like an extract with strange headings is refused."""
    place = grid.sheet.place()
    if may_be_extract and _lists_species(reading, grid):
        cause = said("refusals.holds_species_and_figures_under_headings")
        reading.problems.add(place, cause, said("refusals.mend_its_headings"))
    else:
        reading.remark(
            "warning", place, message("audit.sheet_unread", count=grid.count_of_numbers()), check="reading"
        )


def _covers_among(reading: Reading, found: list[SheetTables], is_document: bool) -> list[Grid]:
    """The sheets that hold no table, and only say what the others are about."""
    if len(found) < 2:
        return []
    candidates = found[:1] if is_document and len(found) > _FEW_TABLES else found
    return [grid for grid, tables in candidates if _is_cover(reading, grid, tables)]


def _is_cover(reading: Reading, grid: Grid, tables: list[Table]) -> bool:
    if grid.sheet.hidden or grid.count_of_numbers() > _MOST_NUMBERS_ON_A_COVER:
        return False
    if any(not table.lexicon.schema.is_register or _measures_something(table) for table in tables):
        return False
    return not _lists_species(reading, grid)


def _measures_something(table: Table) -> bool:
    if not len(table.rows):
        return False
    names_measure = table.says & {"quantity", "measure", "land", "event", "age_group"}
    return bool(names_measure or table.title_meaning.event or table.survey_columns)


def _lists_species(reading: Reading, grid: Grid) -> bool:
    """Whether a row near the top has a species among its first cells, and two numbers or more."""
    species = reading.names.kind("species")
    for row in range(min(len(grid.rows), _COVER_ROWS)):
        has_figures = len(grid.columns_holding(row, NUMBER)) >= 2
        if has_figures and any(species.find(grid.text(row, column)) for column in grid.filled(row)[:6]):
            return True
    return False


def _lines_for_all_tables(
    found: list[SheetTables], covers: list[Grid], schema: Schema, is_document: bool
) -> list[str]:
    """The lines of the covers, and those that open a document, which gives its date and region once."""
    lines = [
        line for grid in covers for line in title_lines(grid, range(min(len(grid.rows), _COVER_ROWS)), schema)
    ]
    if len(found) - len(covers) > 1:  # a cover that lists enterprises does not name them all alike
        lines = _without_enterprises(lines)
    if is_document and len(found) > 1:
        _, first_tables = found[0]
        if first_tables:
            lines += _without_enterprises(first_tables[0].title[:-1])
    return lines


def _without_enterprises(lines: list[str]) -> list[str]:
    return [line for line in lines if not territories.enterprise_in([line])]


def _explain_cover(reading: Reading, grid: Grid, schema: Schema) -> list[Remark]:
    """Account for the numbers on a cover. Returns what was said of it."""
    earlier_remarks = len(reading.gathered.remarks)
    unexplained.explain_title(grid, lexicon_of(reading, schema), list(range(len(grid.rows))))
    unexplained.report_outside(reading, grid, [])
    reading.remark("note", grid.sheet.place(), message("audit.sheet_cover"))
    return reading.gathered.remarks[earlier_remarks:]
