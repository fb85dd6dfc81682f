"""The tables of a web page, which web systems often name .xls."""

import math
import re
from collections.abc import Iterator
from typing import Any

from inventory.errors import refusal
from inventory.messages import said
from inventory.register import limits
from inventory.register.files.cells import Percent, Sheet
from inventory.register.files.documents.css import StyleSheet
from inventory.register.files.documents.html_page import Page, Row, Table, Text
from inventory.register.files.documents.titles import titled_grid
from inventory.register.files.markup import decode_markup
from inventory.register.files.rich_text import Font, is_struck
from inventory.register.files.sheet_builder import SheetBuilder
from inventory.register.files.values import (
    ERROR_TEXT,
    NO_VALUE,
    SCALED_AND_LABELLED,
    error_value,
    formatted,
    may_rescale,
)

_DATE_OR_TIME = re.compile(
    r"\d[./-]\d\d?[./-]\d|\d:\d\d|\b(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек"
    r"|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)",
    re.IGNORECASE,
)
_MADE_FOR_EXCEL = re.compile(r"urn:schemas-microsoft-com:office:excel|Excel\.Sheet")
_PRINTED_NUMBER = re.compile(r"\d(?:[\d\s.,'’]*\d)?")
_HEAD_LETTERS = 1 << 14
_HALF_A_DIGIT = 0.5001
_DIVISORS = (10**3, 10**6, 10**9)


def read_html(file: str, data: bytes) -> Iterator[Sheet]:
    """Each table of the page as a sheet, under the lines before it."""
    from lxml import etree

    text = decode_markup(data)
    _refuse_if_cut_short(file, text)
    page = Page(StyleSheet(text), is_workbook=bool(_MADE_FOR_EXCEL.search(text, 0, _HEAD_LETTERS)))
    parser = etree.HTMLParser(target=page, encoding="utf-8", no_network=True, huge_tree=True)
    etree.fromstring(text.encode(), parser)
    for error in parser.error_log.filter_from_fatals():
        raise ValueError(error.message)  # the parser gave up there, and the rest is unread
    is_filtered = "<x:FilterOn" in text
    return (_sheet(file, number, table, is_filtered) for number, table in enumerate(page.tables, 1))


def _refuse_if_cut_short(file: str, text: str) -> None:
    """Parsers close whatever is left open, so a broken download would pass as a shorter table."""
    after_last_table = re.split(r"</(?:table|body|html)\s*>", text, flags=re.IGNORECASE)[-1]
    if re.search(r"<t[dh][\s>]", after_last_table, re.IGNORECASE):
        remedy = said("files.download_it_or_export_it_again")
        raise refusal(file, said("files.cut_short_in_the_middle"), remedy)


def _sheet(file: str, number: int, table: Table, is_filtered: bool) -> Sheet:
    grid = titled_grid(file, number, table.title())
    grid.hidden = table.is_hidden
    top = len(grid.rows)
    for rows in table.groups:
        _place(grid, rows, top)
        top += len(rows)
    if is_filtered:
        grid.filtered_rows.append(range(top))
    return grid.sheet()


def _place(grid: SheetBuilder, rows: list[Row], top: int) -> None:
    """Puts one group of rows, such as the head, from the row `top` on. No cell spans past its group."""
    free_from: dict[int, int] = {}  # by column, the first row that no cell above covers
    for number, row in enumerate(rows, top):
        if row.is_hidden:
            grid.hidden_rows.append(range(number, number + 1))
        column, rows_left = 0, top + len(rows) - number
        for cell in row.cells:
            while free_from.get(column, 0) > number:
                column += 1
            height = min(_span(cell, "rowspan") or rows_left, rows_left)
            width = _span(cell, "colspan") or 1
            _put(grid, number, column, cell)
            # Excel also spans text that merely runs over empty neighbours.
            if "mso-ignore:colspan" not in cell.attributes.get("style", ""):
                grid.merge(number, column, height, width)
            if height > 1:
                covered = range(column, min(column + width, limits.COLUMNS + 1))
                free_from.update(dict.fromkeys(covered, number + height))
            column += width


def _span(cell: Text, name: str) -> int:
    digits = re.match(r"\s*(\d{1,9})", cell.attributes[name]) if name in cell.attributes else None
    return int(digits[1]) if digits else 1


def _put(grid: SheetBuilder, row: int, column: int, cell: Text) -> None:
    text = "\n".join(cell.lines())
    if cell.has_hidden_part and not text:
        return
    value = _value(cell, text)
    if isinstance(value, str):
        grid.put_runs(row, column, cell.runs, value)
    else:
        grid.put_in_font(row, column, value, Font(is_struck=is_struck(cell.runs)))
    if cell.is_hidden and value != "":
        grid.hidden_columns.append(range(column, column + 1))


def _value(cell: Text, text: str) -> Any:
    """Excel (x:num) and LibreOffice (sdval) keep the true number beside the rounded text."""
    attributes = cell.attributes
    if "x:err" in attributes or ERROR_TEXT.fullmatch(text):
        return error_value(attributes.get("x:err") or text)
    if "x:bool" in attributes:
        return (attributes["x:bool"] or text).upper() in ("TRUE", "ИСТИНА")
    stored = attributes.get("x:num") or attributes.get("sdval")
    if not stored and "x:num" in attributes and re.fullmatch(r"-?\d+(?:\.\d+)?", text):
        return float(text)  # a bare x:num says that the text is exact
    if stored and not _DATE_OR_TIME.search(text):
        try:
            number = float(stored)
        except ValueError:
            return text
        return _as_shown(number, text, _number_format(cell)) if math.isfinite(number) else text
    if not text and "x:fmla" in attributes and "x:str" not in attributes:
        return NO_VALUE
    return text


def _number_format(cell: Text) -> str:
    """LibreOffice writes two languages before the code, as in "1033;0;0.0,"."""
    return cell.number_format or "".join(cell.attributes.get("sdnum", "").split(";", 2)[2:])


def _as_shown(number: float, text: str, number_format: str) -> Any:
    """The cell for a stored number that is printed as `text`: itself, a percentage, or thousands."""
    if "%" in text:
        return Percent(number) if _is_percentage(number, text) else number
    if may_rescale(number_format):
        return formatted(number, number_format)
    printed = _PRINTED_NUMBER.findall(text)
    if len(printed) != 1 or _may_print_as(number, printed[0]):
        return number
    for divisor in _DIVISORS:
        if _may_print_as(number / divisor, printed[0]):
            return SCALED_AND_LABELLED if any(map(str.isalpha, text)) else number / divisor
    return number


def _is_percentage(number: float, text: str) -> bool:
    """Whether `text` is the number as a percentage. The format `0"%"` shows 5 as 5%, which is not."""
    digits = re.search(r"\d*[.,]?\d+", re.sub(r"\s", "", text))
    if not digits:
        return False
    shown = float(digits[0].replace(",", "."))
    decimals = len(re.sub(r"^\d*[.,]?", "", digits[0]))
    return abs(shown - abs(number) * 100) <= _HALF_A_DIGIT * 10.0**-decimals


def _may_print_as(number: float, printed: str) -> bool:
    """Whether a number rounds to these digits, whose last point or comma may part decimals or thousands."""
    digits = float(re.sub(r"\D", "", printed))
    fraction = re.search(r"[.,](\d{1,30})$", printed)
    counts_of_decimals = {0, len(fraction[1])} if fraction else {0}
    return any(
        math.isclose(abs(number) * 10**decimals, digits, abs_tol=_HALF_A_DIGIT)
        for decimals in counts_of_decimals
    )
