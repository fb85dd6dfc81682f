"""A copy of the input in which each number is coloured by how it was understood."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from inventory.messages import Translator, small
from inventory.register.files.cells import Percent, Sheet, column_letters, is_blank, text_of
from inventory.register.tables.layout.grid import Account, Fate
from inventory.register.tables.words.meanings import TOTAL_OF, Attributes, Meaning
from inventory.register.tables.words.survey_dates import SURVEY_YEAR
from inventory.submission.model import MOST_DATA_ROWS, Cell, Column, Grid, Link, Styled, Table, Workbook

# Of a longer sheet, the copy holds the head and the rows with a number that was not counted, at their own addresses.
_MOST_ROWS_COPIED = 20_000
_HEAD_ROWS = 200
_FATES = (Fate.COUNTED, Fate.TOTAL, Fate.NO_INPUT, Fate.UNEXPLAINED)
_UNSAID: Attributes = ("is_stock", "under_group", "within_mature", "line")
_ID = re.compile("[a-z][a-z_0-9]*")
# Widths are in characters, and heights in points.
_LEAST_WIDTH = 9.0
_WIDEST_HEADING = 18
_WIDEST_CELL = 44
_WIDTH_OF_GAP = 2
_WIDTH_OF_EXPLANATION = 70
_LINE_HEIGHT = 15


def plain_table(table: pd.DataFrame, name: str) -> Workbook:
    """A workbook with the table on one sheet called `name`."""
    columns = [_plain_column(str(heading), values) for heading, values in table.items()]
    rows = table.astype(object).where(table.notna(), None).to_numpy().tolist()
    return Workbook([Table("", columns, rows, sheet=name)])


def _plain_column(heading: str, values: pd.Series) -> Column:
    if values.dtype.kind == "f" and heading != SURVEY_YEAR:
        return Column(heading, 2, 16)
    return Column(heading, None, 8 if values.dtype.kind == "i" else 24)


def coloured_copy(accounts: list[Account], text: Translator) -> Workbook:
    """A sheet that counts the numbers of each fate and explains the copy, and then a copy of each input sheet."""
    copies = [
        sheet_copy(account, f"{text('tables.sheet_copy')} {number}", text)
        for number, account in enumerate(accounts, 1)
    ]
    rows: list[list[Any]] = []
    for copy, account in zip(copies, accounts, strict=True):
        counts = account.counts()
        coloured_counts = [Styled(counts[fate], _style_of(fate)) for fate in _FATES]
        rows.append([Link(copy.sheet), account.file, account.sheet, *coloured_counts])
    columns = [
        Column(text("tables.sheet_copy"), width=12),
        Column(text("tables.file"), width=44),
        Column(text("tables.sheet"), width=22),
        *(Column(text(f"tables.numbers_{fate.name.lower()}"), 0, 16) for fate in _FATES),
    ]
    summary = Table(
        text("tables.title_numbers"), columns, rows, _notes(accounts, text), text("tables.sheet_numbers")
    )
    return Workbook([summary, *copies])


def _notes(accounts: list[Account], text: Translator) -> list[str]:
    notes = [text(f"tables.numbers_{fate.name.lower()}_note") for fate in _FATES]
    notes += [text("tables.numbers_read_as_note"), text("tables.numbers_rules_note")]
    if any(len(account.fates) > _MOST_ROWS_COPIED for account in accounts):
        notes.append(text("tables.numbers_long_note"))
    return notes


def _style_of(fate: Fate) -> str:
    return f"number_{fate.name.lower()}"


def sheet_copy(account: Account, name: str, text: Translator, only_rows: Sequence[int] | None = None) -> Grid:
    """One sheet, or some rows of it, with each row's meaning and the rules that decided its numbers on the right."""
    sheet = account.source
    assert sheet
    sheet.load_all()
    if only_rows is None:
        rows = _rows_worth_copying(account, sheet)
        keeps_merges = len(rows) == len(account.fates)
    else:
        rows = sorted(row for row in set(only_rows) if row < min(len(account.fates), len(sheet.rows)))
        keeps_merges = True
    copy = _Copy(account, sheet, Grid(name, {}), dict(sheet.merges) if keeps_merges else {}, text)
    for row in rows:
        copy.add_row(row)
    copy.fit_heights_of_headings()
    copy.add_explanations(rows)
    return copy.grid


def _rows_worth_copying(account: Account, sheet: Sheet) -> list[int]:
    count = min(len(account.fates), len(sheet.rows))
    if count <= _MOST_ROWS_COPIED:
        return list(range(count))
    fates = account.fates[: min(count, MOST_DATA_ROWS)]
    is_wanted = ((fates == Fate.TOTAL.value) | (fates == Fate.UNEXPLAINED.value)).any(axis=1)
    is_wanted[:_HEAD_ROWS] = True
    rows: list[int] = np.flatnonzero(is_wanted)[:_MOST_ROWS_COPIED].tolist()
    return rows


class _Copy:
    """Fills the grid of one sheet's copy. `merges` has the last cell of each merged range, by its first."""

    def __init__(
        self,
        account: Account,
        sheet: Sheet,
        grid: Grid,
        merges: dict[tuple[int, int], tuple[int, int]],
        text: Translator,
    ) -> None:
        self.account = account
        self.sheet = sheet
        self.grid = grid
        self.merges = merges
        self.text = text
        self.widths = [_LEAST_WIDTH] * account.fates.shape[1]

    def add_row(self, row: int) -> None:
        cells = self.sheet.rows[row]
        is_heading = row in self.account.heading_rows
        is_line_of_text = sum(not is_blank(cell) for cell in cells) == 1
        for column, cell in enumerate(cells[: len(self.widths)]):
            if is_blank(cell):
                continue
            value = _value_shown(cell)
            style = "copied_heading" if is_heading else self._style_at(row, column)
            meaning = self.account.meanings.get((row, column))
            last = self.merges.get((row, column))
            note = _in_words(meaning, self.text) if meaning else ""
            self.grid.cells[row, column] = Cell(value, style, None if last == (row, column) else last, note)
            if not is_line_of_text and not last:
                width = (
                    _width_of_heading(str(value)) if is_heading else min(len(str(value)) + 2, _WIDEST_CELL)
                )
                self.widths[column] = max(self.widths[column], width)

    def _style_at(self, row: int, column: int) -> str:
        fate = int(self.account.fates[row, column])
        return _style_of(Fate(fate)) if fate else "copy"

    def fit_heights_of_headings(self) -> None:
        """Makes each row of headings tall enough for those that are not merged with the row below."""
        for row in self.account.heading_rows:
            lines = 0.0
            for column in range(len(self.widths)):
                cell = self.grid.cells.get((row, column))
                if cell is None:
                    continue
                last_row, last_column = cell.last or (row, column)
                if last_row == row:
                    lines = max(
                        lines, len(str(cell.value)) * 1.2 / sum(self.widths[column : last_column + 1])
                    )
            self.grid.heights[row] = _LINE_HEIGHT * (2 + int(lines))

    def add_explanations(self, rows: list[int]) -> None:
        """After a gap, a column with each row's meaning, and one with the rules that decided its numbers."""
        column_of_meanings = len(self.widths) + 1
        for row, meaning in self.account.meanings_of_rows(set(rows)):
            self.grid.cells[row, column_of_meanings] = Cell(_in_words(meaning, self.text), "read_as")
        for row, columns_by_rule in _rules_of_rows(self.account, rows).items():
            self.grid.cells[row, column_of_meanings + 1] = Cell(
                _rules_in_words(columns_by_rule, self.text), "read_as"
            )
        widths = [*self.widths, _WIDTH_OF_GAP, _WIDTH_OF_EXPLANATION, _WIDTH_OF_EXPLANATION]
        self.grid.widths = {column_letters(column): width for column, width in enumerate(widths)}


def _value_shown(cell: Any) -> Any:
    if isinstance(cell, Percent):
        return f"{cell * 100:.10g}%"
    return cell if type(cell) in (int, float) else text_of(cell)


def _width_of_heading(heading: str) -> int:
    """A heading wraps, so it needs the width of its longest word."""
    return min(max(map(len, heading.split()), default=0) + 2, _WIDEST_HEADING)


def _rules_of_rows(account: Account, rows: list[int]) -> dict[int, dict[str, set[int]]]:
    """For each of the rows, the columns with a number that each rule decided."""
    is_copied = np.zeros(len(account.fates), bool)
    is_copied[rows] = True
    found: dict[int, dict[str, set[int]]] = defaultdict(lambda: defaultdict(set))
    for of_table in account.rules.values():
        for decided, column, rule in of_table:
            has_number = account.fates[decided, column] > 0
            for row in decided[is_copied[decided] & has_number].tolist():
                found[row][rule].add(column)
    return found


def _rules_in_words(columns_by_rule: dict[str, set[int]], text: Translator) -> str:
    """Such as "A: a label; C–E, G: by its column and its row"."""
    from_the_left = sorted(columns_by_rule.items(), key=lambda item: min(item[1]))
    return "; ".join(f"{_ranges_of(columns)}: {text(f'rules.{rule}')}" for rule, columns in from_the_left)


def _ranges_of(columns: set[int]) -> str:
    firsts = sorted(column for column in columns if column - 1 not in columns)
    lasts = sorted(column for column in columns if column + 1 not in columns)
    return ", ".join(
        column_letters(first) if first == last else f"{column_letters(first)}–{column_letters(last)}"
        for first, last in zip(firsts, lasts, strict=True)
    )


def _in_words(meaning: Meaning, text: Translator) -> str:
    """A meaning as a reader can check it. In English, it is in the words that `columns` in a scenario takes."""
    parts = _as_in_a_scenario(meaning)
    if text.language != "en":
        territories = [
            text.name(name) for name in (meaning.district, meaning.region, meaning.enterprise) if name
        ]
        terms = (text.term(part.rpartition("=")[2]) for part in parts)
        parts = [term if term in territories else small(term) for term in terms if not _ID.fullmatch(term)]
    return ", ".join(dict.fromkeys(parts))


def _as_in_a_scenario(meaning: Meaning) -> list[str]:
    parts = []
    if meaning.field and not meaning.facets:
        parts.append(f"field={meaning.field}")
    for facet, value in meaning.facets.without(*_UNSAID).by_name().items():
        if facet.startswith(TOTAL_OF):
            parts.append("total")
        else:
            parts.append(facet if value is True else f"{facet}={value}")
    if meaning.says_any("total", "line"):
        parts.append("total")
    return parts
