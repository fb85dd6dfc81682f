"""Reports the numbers that no reader explained, so that none is passed over in silence."""

from collections import defaultdict

import numpy as np

from inventory.errors import nearest
from inventory.messages import message, said
from inventory.register.reading import Reading
from inventory.register.tables.layout.columns import ASIDE, FIGURES
from inventory.register.tables.layout.grid import NUMBER, TEXT, Fate, Grid
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.dates import year_of
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import NOTHING_SAID
from inventory.register.tables.words.units import AREA, VOLUME, units_in

_MOST_REMARKS_PER_TABLE = 50
_MOST_ROWS_NAMED = 500
_NEAR = 0.8


def explain_headings(table: Table) -> None:
    """Years, class numbers and column numbers in the headings are no figures."""
    rows = [*table.frame.header, *table.frame.skipped, *table.frame.bands]
    if table.frame.header:
        rows += range(table.frame.header[0], table.frame.body.start)
    table.grid.account.heading_rows += rows
    table.grid.account.mark(rows, slice(None), Fate.NO_INPUT)


def explain_title(grid: Grid, lexicon: Lexicon, rows: list[int]) -> None:
    """A year in a title is no figure, and nor is a number that follows "Форма" or "Код"."""
    for row in rows:
        filled = grid.filled(row)
        for before, column in zip([None, *filled], filled, strict=False):
            if grid.kinds[row, column] == NUMBER:
                caption = lexicon.heading(grid.text(row, before)) if before is not None else NOTHING_SAID
                is_captioned = caption.says_any("label_only", "rank", "role", "field") and len(filled) <= 6
                if is_captioned or year_of(grid.text(row, column)):
                    grid.account.mark(row, column, Fate.NO_INPUT)


def refuse_ragged_rows(table: Table) -> None:
    """In delimited text, a row with too many cells or too few has lost or gained a separator."""
    sheet, columns = table.sheet, table.columns
    if sheet.name or sheet.bulk or not table.frame.header or not len(table.rows):
        return
    width = max(len(sheet.rows[row]) for row in table.frame.header)
    figures = [own.index for own in columns if own.kind == FIGURES and own.meaning.is_understood and own.path]
    # A hand-written row may leave out optional cells at its end, but no others.
    needed = 1 + (max if table.lexicon.schema.is_register and "species" in table.says else min)(
        figures, default=0
    )
    lengths = np.array([len(sheet.rows[row]) for row in table.rows.tolist()])
    is_ragged = lengths < needed
    if table.grid.width > width and not table.is_wide:
        is_ragged |= table.kinds(table.rows)[:, width:].any(axis=1)
    for row, length in list(zip(table.rows[is_ragged].tolist(), lengths[is_ragged].tolist(), strict=True))[
        :200
    ]:
        if table.is_wide:
            table.remark("warning", row, message("audit.short_row"))
        elif length > 2:
            remedy = said("refusals.check_its_separators")
            table.reading.problems.add(
                sheet.place(row), said("refusals.row_has_cells", length=length, width=width), remedy
            )


def refuse_near_headings(table: Table, absent: list[str]) -> None:
    """A heading that nearly names a field that the table lacks, or an age group, is more likely mistyped than new."""
    names = table.reading.names
    for column in table.columns:
        if column.kind == ASIDE or not column.path or not column.meaning.says_any("unknown", "subset"):
            continue
        text = table.lexicon.phrases.after_of_which(column.path[-1].text) or column.path[-1].text
        if table.lexicon.heading(text).is_understood:
            continue
        spelt = names.kind("column").nearest(text, _NEAR)
        match = nearest(text, absent, _NEAR) or (
            spelt if names.find("column", spelt or "") in absent else None
        )
        if column.kind == FIGURES and table.lexicon.schema.is_register:
            match = (
                match
                or names.kind("age_group").nearest(text, _NEAR)
                or names.kind("species").nearest(text, _NEAR)
            )
        if match:
            remedy = said("refusals.did_you_mean_if", match=match)
            table.reading.problems.add(
                table.place(column.index), said("refusals.unknown_column", text=text), remedy
            )


def report_table(table: Table, holds_disturbances: bool) -> None:
    """One finding for each heading. In a table of disturbances, an area or a volume that is left out is an error."""
    start, stop = table.frame.body.start, table.frame.body.stop
    is_left = table.grid.account.fates[start:stop] == Fate.UNEXPLAINED.value
    if not is_left.any():
        return
    is_explained = table.grid.account.fates[start:stop] > Fate.UNEXPLAINED.value
    figures = [column.index for column in table.columns if column.kind == FIGURES]
    found: dict[tuple[str, str], list[tuple[int, int, int]]] = defaultdict(list)
    for column in np.flatnonzero(is_left.any(axis=0)).tolist():
        rows, own = np.flatnonzero(is_left[:, column]), table.columns[column]
        has_explained_beside = (
            is_explained[rows][:, figures].any() and not is_explained[table.rows - start, column].any()
        )
        if (
            own.meaning.says_any("unknown", "qualified")
            or has_explained_beside
            or len(rows) > _MOST_ROWS_NAMED
        ):
            found[own.heading, own.heading].append((int(rows[0]) + start, column, len(rows)))
            continue
        for row in (rows + start).tolist():
            words = [
                at
                for at in np.flatnonzero(table.grid.kinds[row] == TEXT).tolist()
                if row < len(table.grid.rows)
            ]
            label = " ".join(table.grid.text(row, at) for at in words)
            found[label or own.heading, f"{label} {own.heading}"].append((row, column, 1))
    by_heading: dict[str, list[tuple[int, int, int]]] = defaultdict(list)
    has_unit: dict[str, bool] = defaultdict(bool)
    for (heading, context), cells in found.items():
        by_heading[heading] += cells
        has_unit[heading] |= any(unit.quantity in (AREA, VOLUME) for unit in units_in(context))
    for count, (heading, cells) in enumerate(by_heading.items()):
        is_last = count == _MOST_REMARKS_PER_TABLE
        rest = [cell for own in list(by_heading.values())[count:] for cell in own] if is_last else cells
        is_error = holds_disturbances and (has_unit[heading] or (is_last and any(has_unit.values())))
        _report(table.reading, table.grid, "error" if is_error else "warning", heading + " …" * is_last, rest)
        if is_last:
            break


def report_outside(
    reading: Reading, grid: Grid, tables: list[Table], holds_disturbances: bool = False
) -> None:
    is_left = grid.account.fates[: len(grid.rows)] == Fate.UNEXPLAINED.value
    for table in tables:
        is_left[table.frame.body.start : table.frame.body.stop] = False
    if is_left.any():
        row, column = (int(at) for at in np.argwhere(is_left)[0])
        words = [at for at in range(row + 1) if (grid.kinds[at] == TEXT).any()]
        heading = (
            " | ".join(
                grid.text(words[-1], at) for at in np.flatnonzero(grid.kinds[words[-1]] == TEXT).tolist()
            )
            if words
            else ""
        )
        has_unit = any(unit.quantity in (AREA, VOLUME) for unit in units_in(heading))
        _report(
            reading,
            grid,
            "error" if holds_disturbances and has_unit else "warning",
            heading,
            [(row, column, int(is_left.sum()))],
        )


def _report(
    reading: Reading, grid: Grid, severity: str, heading: str, cells: list[tuple[int, int, int]]
) -> None:
    row, column, _ = min(cells)
    key = "audit.unexplained" if heading else "audit.unexplained_no_heading"
    text = message(key, heading=heading[:120], count=sum(cell[2] for cell in cells))
    place = grid.sheet.place(row, column)
    reading.remark(severity, place, text, check="unexplained", sheet=grid.sheet.name, cell=(row, column))
