"""A document may hold many tables of other things. Beside a table that was read, they are passed over."""

from dataclasses import dataclass

from inventory.errors import Problem
from inventory.messages import message
from inventory.register.reading import Reading, Remark
from inventory.register.tables.layout.grid import Fate, Grid
from inventory.register.tables.layout.table import Table
from inventory.register.tables.layout.titles import meaning_of_line
from inventory.register.tables.words.meanings import Role

_AGE_FACETS = {"age_group", "age_class", "age_code", "age", "origin_year"}
_MOST_TITLES_LISTED = 10
_LONGEST_TITLE = 80


@dataclass
class Attempt:
    """What came of reading one sheet: the tables that were read, and all that was said of the sheet."""

    grid: Grid
    tables: list[Table]
    read: list[Table]
    problems: list[Problem]
    remarks: list[Remark]


def gives_ages(table: Table) -> bool:
    """Whether a table has ages of stands, in any form."""
    return not table.says.isdisjoint(_AGE_FACETS)


def titled_as_other_things(tables: list[Table]) -> list[Table]:
    """Beside a table with ages, the tables by species that have none, and are titled as damage, planting or the like.

    Their numbers are marked as no input.
    """
    if not any(len(table.rows) and "species" in table.says and gives_ages(table) for table in tables):
        return []
    others = list(filter(_is_titled_as_other_thing, tables))
    for table in others:
        table.remark(
            "warning", table.frame.body.start, message("audit.table_aside", text=table.title[-1][:120])
        )
        table.grid.account.mark(
            [*table.frame.title, *table.frame.header, *table.frame.body], slice(None), Fate.NO_INPUT
        )
    return others


def _is_titled_as_other_thing(table: Table) -> bool:
    if not table.title or not len(table.rows) or "species" not in table.says or gives_ages(table):
        return False
    return meaning_of_line(table.lexicon, table.title[-1]).role == Role.OTHER


def pass_over_other_things(reading: Reading, attempts: list[Attempt], seeks_stands: bool) -> None:
    """If any table of a document was read, take back what was said of those of other things, and list them once.

    A table that is like one that was read keeps its refusal: it is more likely mistyped than about something else.
    """
    read = [table for attempt in attempts for table in attempt.read]
    if seeks_stands:
        read = [table for table in read if "species" in table.says or "species_group" in table.says]
    if not read:
        return
    others = [attempt for attempt in attempts if _is_of_other_things(attempt, read, seeks_stands)]
    taken_back = {id(said) for attempt in others for said in (*attempt.problems, *attempt.remarks)}
    gathered = reading.gathered
    gathered.problems[:] = [problem for problem in gathered.problems if id(problem) not in taken_back]
    gathered.remarks[:] = [remark for remark in gathered.remarks if id(remark) not in taken_back]
    for attempt in others:
        attempt.grid.account.mark(slice(None), slice(None), Fate.NO_INPUT)
    _list_once(reading, [attempt for attempt in others if attempt.grid.count_of_numbers()])


def _is_of_other_things(attempt: Attempt, read: list[Table], seeks_stands: bool) -> bool:
    if attempt.read:
        return False
    if not attempt.problems:
        return True
    if not seeks_stands:
        return False  # it has figures of the kind that is sought, or it would not have been refused
    if not attempt.tables:
        return all(attempt.grid.width != table.grid.width for table in read)
    return not any(_is_like_register(table, read) for table in attempt.tables)


def _is_like_register(table: Table, read: list[Table]) -> bool:
    """Whether a table has species and ages, or one of the two and the shape of a table that was read."""
    has_species = not table.says.isdisjoint(("species", "species_group", "composition"))
    if has_species and gives_ages(table):
        return True
    has_same_width = any(table.grid.width == other.grid.width for other in read)
    return has_same_width and (has_species or gives_ages(table))


def _list_once(reading: Reading, others: list[Attempt]) -> None:
    if not others:
        return
    titles = [f"{attempt.grid.sheet.name} ({_title_of(attempt)})" for attempt in others[:_MOST_TITLES_LISTED]]
    if len(others) > _MOST_TITLES_LISTED:
        titles.append("…")
    text = message("audit.other_tables", count=len(others), listed="; ".join(titles))
    reading.remark("warning", others[0].grid.sheet.place(), text, check="reading")


def _title_of(attempt: Attempt) -> str:
    """The last line of a table's title, or else the first line of its sheet."""
    title = attempt.tables[0].title if attempt.tables else []
    lines = title[-1:] or attempt.grid.lines(range(len(attempt.grid.rows)))
    return lines[0][:_LONGEST_TITLE]
