"""Beside its tables of what is, a file may have tables of what is planned, or of some of the forest only."""

import re

from inventory.messages import message
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.meanings import SOME_OF_THE_FOREST, Event, Role
from inventory.register.tables.words.measures import UNSTOCKED
from inventory.register.tables.words.scanning import scanned

_ACTUAL = re.compile("(?i)факт|освоени|использовани|actual")
_LOSSES = (Event.HARVEST, Event.FIRE, Event.FIRE_KILLED, Event.DIED)


def set_aside(tables: list[Table], of_stands: bool) -> list[Table]:
    """Warn of each such table of a file, and return those that are not to be read.

    If the file has no others, they are what the user means. `of_stands` is whether it is read as an extract.
    """
    if of_stands and len(tables) > 1:
        tables = [table for table in tables if len(table.rows) and table.says & {"species", "species_group"}]
    narrowing_lines = {table: line for table in tables if (line := _title_that_narrows(table, of_stands))}
    has_main_table = len(narrowing_lines) < len(tables)
    key = "audit.table_aside" if has_main_table else "audit.table_narrow"
    for table, line in narrowing_lines.items():
        table.reading.remark("warning", table.place(), message(key, text=line[:120]))
    if not has_main_table:
        return []
    for table in narrowing_lines:
        rows = [*table.frame.title, *table.frame.header, *table.frame.body]
        table.grid.account.mark(rows, slice(None), Fate.NO_INPUT)
    return list(narrowing_lines)


def _title_that_narrows(table: Table, of_stands: bool) -> str | None:
    """The line of the title, or the sheet's name, which says that a table is not of all that there is."""
    phrases = table.lexicon.phrases
    nearest_lines = table.title[-1:] if of_stands else table.title[-2:]
    for line in (*nearest_lines, table.sheet.name):
        meaning = scanned(phrases, line)
        is_planned = meaning.role == Role.PLANNED and not _ACTUAL.search(line)
        is_part = meaning.subset == SOME_OF_THE_FOREST and not meaning.of_which
        is_lost = of_stands and (meaning.event in _LOSSES or meaning.land in UNSTOCKED)
        starts_with_of_which = phrases.after_of_which(line) != line
        if is_planned or is_part or is_lost or starts_with_of_which:
            return line
    return None
