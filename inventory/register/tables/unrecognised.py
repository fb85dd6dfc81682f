"""The remedy for a file in which no table was recognised: the columns that were found, and a mapping to paste."""

import json
from collections import Counter
from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from inventory.messages import said
from inventory.register.files.cells import Sheet, address, column_letters
from inventory.register.reading import Reading
from inventory.register.tables.layout.grid import NUMBER, TEXT, Grid
from inventory.register.tables.layout.table import Table, lexicon_of, tables_on
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import (
    NOTHING_SAID,
    Meaning,
    Role,
    Schema,
    names_field,
    says_measure,
)
from inventory.register.tables.words.measures import quantity_of

_MOST_COLUMNS = 30
_ROWS_SAMPLED = 20
_LONGEST_HEADING = 60
# The fields whose values are known, so that a column's cells can show which of them it is.
_TELLING_FIELDS = ("year", "species", "age_group", "region")
# The fields that are offered for a column of words that show nothing.
_NAMING_FIELDS = ("region", "enterprise", "species", "age_group", "indicator")


class _Found(NamedTuple):
    """A column of the likeliest table. `row` is that of its heading, or of its first cell if it has none."""

    row: int
    column: int
    heading: str
    meaning: Meaning
    cells: list[str]


def remedy_for(
    reading: Reading, sheets: list[Sheet], schema: Schema, measures: Sequence[str], expected: str
) -> str:
    """What to do about sheets that hold no table of the `expected` kind, whose inputs are `measures`."""
    wanted = reading.source.sheets
    candidates = [sheet for sheet in sheets if (sheet.name in wanted if wanted else not sheet.hidden)]
    found = [tables_on(reading, sheet, schema) for sheet in candidates]
    grid, tables = max(found, key=lambda pair: np.count_nonzero(pair[0].kinds == NUMBER), default=(None, []))
    lexicon = lexicon_of(reading, schema)
    columns = _columns_on(grid, tables, lexicon)[:_MOST_COLUMNS] if grid else []
    if not grid or not columns:
        return said("refusals.expected_check", expected=expected)

    sheet = grid.sheet.name
    if sheet:
        lines = [said("refusals.expected_found_on_sheet", expected=expected, sheet=sheet)]
    else:
        lines = [said("refusals.expected_found", expected=expected)]
    listing = reduce(_one_under_another, [*lines, *map(_as_line, columns)])
    block = _mapping_block(columns, lexicon, measures)
    if not block:
        return said("refusals.found_add_what_lacks", found=listing)
    return said("refusals.found_paste_this", found=listing, block=block)


def _one_under_another(first: str, second: str) -> str:
    return said("refusals.indented_under", first=first, second=second)


def _columns_on(grid: Grid, tables: list[Table], lexicon: Lexicon) -> list[_Found]:
    """The columns of a sheet's longest table. With no table, those over its first row of figures."""
    table = max(tables, key=lambda table: len(table.rows), default=None)
    if table is None or not len(table.rows):
        return _columns_by_shape(grid, lexicon)
    found = []
    for column in table.columns:
        cells = _cells_of(grid, table.rows.tolist(), column.index)
        row = table.frame.header[column.path[-1].level] if column.path else int(table.rows[0])
        if column.path or cells:
            found.append(_Found(row, column.index, column.heading, column.meaning, cells))
    return found


def _columns_by_shape(grid: Grid, lexicon: Lexicon) -> list[_Found]:
    """Takes the first row of several cells with a number for figures, and the last such row above it for headings."""
    kinds = grid.kinds[: len(grid.rows)]
    has_several_cells = np.count_nonzero(kinds, axis=1) > 1
    with_figures = np.flatnonzero(has_several_cells & (kinds == NUMBER).any(axis=1)).tolist()
    if not with_figures:
        return []
    header = max(np.flatnonzero(has_several_cells[: with_figures[0]]).tolist(), default=None)
    found = []
    for column in range(grid.width):
        cells = _cells_of(grid, with_figures, column)
        if header is not None and kinds[header, column] == TEXT:
            heading = grid.text(header, column)
            found.append(_Found(header, column, heading, lexicon.heading(heading), cells))
        elif cells:
            found.append(_Found(with_figures[0], column, "", NOTHING_SAID, cells))
    return found


def _cells_of(grid: Grid, rows: list[int], column: int) -> list[str]:
    texts = (grid.text(row, column) for row in rows[:_ROWS_SAMPLED] if row < len(grid.rows))
    return [text for text in texts if text]


def _as_line(found: _Found) -> str:
    cell = address(found.row, found.column)
    if not found.heading:
        return said("refusals.column_without_heading", cell=cell)
    heading = (
        found.heading if len(found.heading) <= _LONGEST_HEADING else found.heading[:_LONGEST_HEADING] + "…"
    )
    return said("refusals.column_found", cell=cell, heading=heading, taken=_taken_for(found.meaning))


def _taken_for(meaning: Meaning) -> str:
    if meaning.role or (meaning.label_only and not meaning.facets):
        return said("refusals.taken_for_no_input")
    if meaning.says_any("unknown", "qualified"):
        return said("refusals.taken_for_nothing")
    if field := names_field(meaning):
        return said("refusals.taken_for_labels", field=field)
    facets = meaning.facets.without("is_stock").by_name()
    terms = [name if value is True else str(value) for name, value in facets.items()]
    if meaning.total:
        terms.append("total")
    return said("refusals.taken_for_figures", terms=terms) if terms else said("refusals.taken_for_nothing")


def _mapping_block(columns: list[_Found], lexicon: Lexicon, measures: Sequence[str]) -> str:
    """A `columns` block in YAML, with a guess for each column that needs a meaning. Empty if none does."""
    counts = Counter(found.heading for found in columns)
    rows_name_measures = any(_holds_measures(found, lexicon) for found in columns)
    lines = []
    for found in columns:
        if not _needs_meaning(found.meaning, measures):
            continue
        is_named_by_heading = found.heading and counts[found.heading] == 1
        key = (
            json.dumps(found.heading, ensure_ascii=False)
            if is_named_by_heading
            else column_letters(found.column)
        )
        is_plain_value = rows_name_measures and _holds_numbers(found) and not found.meaning.quantity
        lines.append(f"  {key}: {'value' if is_plain_value else _guess(found, lexicon, measures)}")
    return "\n".join(["columns:", *lines]) if lines else ""


def _needs_meaning(meaning: Meaning, measures: Sequence[str]) -> bool:
    if meaning.role or meaning.label_only:
        return False
    if not meaning or meaning.says_any("unknown", "qualified"):
        return True
    is_bare_quantity = meaning.quantity and not meaning.says_any("land", "event", "felling")
    return bool(is_bare_quantity) and "area_ha" not in measures


def _guess(found: _Found, lexicon: Lexicon, measures: Sequence[str]) -> str:
    """The field that a column's cells show, or the one measure that its unit fits. Else `ignore`, with the choices."""
    quantity = found.meaning.quantity
    if not quantity and (field := _field_shown_by(found.cells, lexicon)):
        return field
    if _holds_measures(found, lexicon):
        return "indicator"
    fitting = [measure for measure in measures if quantity in (None, quantity_of(measure))]
    if quantity and len(fitting) == 1:
        return fitting[0]
    choices = (
        fitting
        if _holds_numbers(found)
        else [field for field in _NAMING_FIELDS if field in lexicon.schema.labels]
    )
    return f"{Role.IGNORE}  # {' | '.join(choices)}" if choices else Role.IGNORE


def _holds_numbers(found: _Found) -> bool:
    return 2 * sum(cell[0].isdigit() for cell in found.cells) > len(found.cells)


def _holds_measures(found: _Found, lexicon: Lexicon) -> bool:
    """Whether a column's cells say what their rows measure, in known words or by the scenario's mapping."""
    if "indicator" not in lexicon.schema.labels:
        return False
    meanings = (lexicon.label(cell, None) for cell in found.cells)
    return any(says_measure(meaning) and meaning.is_understood for meaning in meanings)


def _field_shown_by(cells: list[str], lexicon: Lexicon) -> str | None:
    """The field of which most of the cells are values. A bare number may be a year, but is not taken for a code."""
    for field in _TELLING_FIELDS:
        if field not in lexicon.schema.labels:
            continue
        values = [
            cell
            for cell in cells
            if (field == "year" or not cell[0].isdigit()) and lexicon.value(field, cell)
        ]
        if 2 * len(values) > len(cells):
            return field
    return None
