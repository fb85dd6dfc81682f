"""Beside its tables of what is, a file may have tables of what is planned, or of some of the forest only."""

import re

from inventory.messages import message
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.meanings import SOME_OF_THE_FOREST, Role
from inventory.register.tables.words.measures import UNSTOCKED
from inventory.register.tables.words.scanning import scanned

_ACTUAL = re.compile("(?i)факт|освоени|использовани|actual")
_LOSSES = ("harvest", "fire", "fire_killed", "died")


def set_aside(tables: list[Table], of_stands: bool) -> list[Table]:
    """Warn of each such table, and return them. If the file has no others, they are what the user means."""
    if of_stands and len(tables) > 1:
        tables = [table for table in tables if len(table.rows) and table.says & {"species", "species_group"}]
    aside = {table: line for table in tables if (line := _title_that_narrows(table, of_stands))}
    if len(aside) == len(tables):
        for table, line in aside.items():
            table.reading.remark("warning", table.place(), message("audit.table_narrow", text=line[:120]))
        return []
    for table, line in aside.items():
        table.reading.remark("warning", table.place(), message("audit.table_aside", text=line[:120]))
        rows = [*table.frame.title, *table.frame.header, *table.frame.body]
        table.grid.account.mark(rows, slice(None), Fate.NO_INPUT)
    return list(aside)


def _title_that_narrows(table: Table, of_stands: bool) -> str | None:
    phrases = table.lexicon.phrases
    for line in (*table.title[-1 if of_stands else -2 :], table.sheet.name):
        meaning = scanned(phrases, line)
        is_planned = meaning.role == Role.PLANNED and not _ACTUAL.search(line)
        is_part = meaning.subset == SOME_OF_THE_FOREST and not meaning.of_which
        is_lost = of_stands and (meaning.event in _LOSSES or meaning.land in UNSTOCKED)
        if is_planned or is_part or is_lost or phrases.after_of_which(line) != line:
            return line
    return None
