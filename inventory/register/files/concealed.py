"""Figures that count although a person does not see them, or sees them struck out. The audit names them."""

import itertools
import re
from collections.abc import Callable, Iterable
from typing import Any

from inventory.messages import Message, message
from inventory.register.files.cells import Sheet, column_letters

_FIGURE_AS_TEXT = re.compile(r"[\s+−-]*\d[\d\s.,/%'’]*")


def warn_of_concealed(sheet: Sheet, remark: Callable[[str, str, Message], None]) -> None:
    """Calls `remark(severity, place, text)` for each kind of concealed figures that the sheet has.

    A row or a column with no figure in it is passed over.
    """
    concealed = sheet.concealed
    hidden_rows = _rows_with_figures(sheet, concealed.hidden_rows)
    if hidden_rows:
        text = message("audit.rows_hidden", rows=_spans(hidden_rows, _row_number))
        remark("warning", sheet.place(hidden_rows[0]), text)
    struck_rows = _rows_with_figures(sheet, concealed.struck_rows)
    if struck_rows:
        text = message("audit.rows_struck", rows=_spans(struck_rows, _row_number))
        remark("warning", sheet.place(struck_rows[0]), text)
    hidden_columns = _columns_with_figures(sheet, concealed.hidden_columns)
    if hidden_columns:
        text = message("audit.columns_hidden", columns=_spans(hidden_columns, column_letters))
        remark("warning", sheet.place(), text)


def _is_figure(cell: Any) -> bool:
    if isinstance(cell, str):
        return bool(_FIGURE_AS_TEXT.fullmatch(cell))
    return isinstance(cell, int | float) and not isinstance(cell, bool)


def _rows_with_figures(sheet: Sheet, rows: Iterable[int]) -> list[int]:
    return [row for row in rows if any(map(_is_figure, sheet.rows[row]))]


def _columns_with_figures(sheet: Sheet, columns: Iterable[int]) -> list[int]:
    return [column for column in columns if any(_is_figure(cells[column]) for cells in sheet.rows)]


def _row_number(row: int) -> str:
    return str(row + 1)


def _spans(places: list[int], name: Callable[[int], str]) -> list[str]:
    """Takes sorted rows or columns, and names each unbroken run of them: ["5–7", "12"]."""
    spans = []
    for _, neighbours in itertools.groupby(enumerate(places), lambda pair: pair[1] - pair[0]):
        run = [place for _, place in neighbours]
        spans.append(name(run[0]) if len(run) == 1 else f"{name(run[0])}–{name(run[-1])}")
    return spans
