"""Tells the user of each entry of a scenario's `columns` that matches nothing in the files that it is for."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from inventory.errors import nearest
from inventory.messages import message, said
from inventory.register.files.cells import column_letters
from inventory.register.reading import Gathered, Reading, Remark
from inventory.register.tables.layout.columns import FIGURES
from inventory.register.tables.layout.grid import Grid
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.lexicon import Lexicon

# The name of the records that carry each file's matches to `report_unmatched`.
_MATCHES = "matches_of_columns"
_MOST_TEXTS_COMPARED = 2000

SheetTables = tuple[Grid, list[Table]]


def note_matches(reading: Reading, lexicon: Lexicon, sheets: list[SheetTables]) -> None:
    """Records, for each entry of `columns`, whether this file has its heading, and if not the nearest text."""
    if not reading.source.columns:
        return
    letters = {column_letters(column) for grid, _ in sheets for column in range(grid.width)}
    unmatched = set(reading.source.columns) - letters
    seen: dict[str, None] = {}
    for text in _texts_of(sheets):
        if not unmatched:
            break
        if text not in seen:
            seen[text] = None
            unmatched -= {text, lexicon.entry_for(text)}
    compared = list(seen)[:_MOST_TEXTS_COMPARED]
    for heading in reading.source.columns:
        is_matched = heading not in unmatched
        near = None if is_matched else nearest(heading, compared)
        reading.keep(
            _MATCHES, {"heading": heading, "is_matched": is_matched, "near": near, "name": reading.file}
        )


def _texts_of(sheets: list[SheetTables]) -> Iterator[str]:
    """Every text that an entry can match. The headings come first, since most entries are for them."""
    tables = [table for _, of_sheet in sheets for table in of_sheet]
    for table in tables:
        yield from table.title
        for column in table.columns:
            yield " ".join(heading.text for heading in column.path)
            yield from (heading.text for heading in column.path)
    for grid, _ in sheets:
        yield grid.sheet.name
        for row in range(len(grid.rows)):
            yield from (grid.text(row, column) for column in grid.filled(row))
    for table in tables:
        if table.sheet.bulk:  # its grid holds only the head as rows
            for column in table.columns:
                if column.kind != FIGURES:
                    yield from map(str, table.grid.cells(column.index, table.rows).labels)


def report_unmatched(parts: list[Gathered]) -> None:
    """Takes the matches out of what some files gave, and reports each entry that none of them matched.

    That is a warning. If the file is refused, it is one of the problems, since it may well be their cause.
    """
    by_heading: dict[str, list[tuple[Gathered, dict[str, Any]]]] = defaultdict(list)
    for part in parts:
        for record in part.records.pop(_MATCHES, []):
            by_heading[record["heading"]].append((part, record))
    for heading, in_files in by_heading.items():
        if any(record["is_matched"] for _, record in in_files):
            continue
        part, record = max(in_files, key=lambda in_file: bool(in_file[1]["near"]))
        cause = said("refusals.mapping_matches_nothing", heading=heading)
        if record["near"]:
            remedy = said("refusals.did_you_mean", match=record["near"])
        else:
            remedy = said("refusals.write_it_as_the_file_does")
        if part.problems:
            part.problems.add(record["name"], cause, remedy)
        else:
            text = message("audit.mapping_unmatched", cause=cause, remedy=remedy)
            part.remarks.append(Remark("warning", record["name"], "", text))
