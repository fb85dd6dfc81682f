"""Numbers as people type them, with the digits that they printed."""

import math
import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from inventory.arrays import Array
from inventory.messages import said
from inventory.reference import spelling
from inventory.register import limits
from inventory.register.files.cells import Broken, Percent, text_of

ZERO_DASHES = ("-", "–", "—", "−", "‒", "‐")
# What tables print for a figure that is not known. It is no zero.
_UNKNOWN = re.compile(
    r"(?i)n ?/? ?a|n\. ?a\.?|n ?/ ?d|н ?[/.] ?д\.?|нд|нет (данных|сведений)|no data|…|\.{2,}"
)
_NUMERIC = re.compile(r"[\s+−-]*[.,]?\d[\d\s.,'’]*(?:[eE][+-]?\d+)?\s*%?\s*")
_BETWEEN_PARTS = re.compile(r"\s*(?:/|[\r\n]+(?:\s*[-_–—]{2,}\s*[\r\n]+)?)\s*")
_MOST_DECIMALS = 12
_MOST_DECIMALS_PRINTED = 15
_SPACED = re.compile(r"[+-]?\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d*)?")
_PLAIN = re.compile(r"[+-]?(?:\d+\.?(\d*)|\.(\d+))(?:[eE]([+-]?\d{1,3}))?", re.ASCII)
# Most figures: they have no sign and no spaces, and too few decimals to be read in two ways.
_SIMPLE = re.compile(r"\d{1,9}(?:[.,](\d{1,2}))?", re.ASCII)
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    "point": re.compile(r"[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?"),
    "comma": re.compile(r"[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}
_MARKED = {"point": re.compile(r"[+-]?[\d ]*\.\d+"), "comma": re.compile(r"[+-]?[\d ]*,\d+")}


class NotANumberError(ValueError):
    """A cell that cannot be read as a number. Whoever needs the cell makes a refusal of it."""

    def __init__(self, cause: str, remedy: str) -> None:
        self.cause = cause
        self.remedy = remedy


def decimal_marks(cells: Iterable[Any]) -> set[str]:
    """The decimal marks, "point" or "comma", that a table's unambiguous numbers show."""
    marks = set()
    for cell in cells:
        if not isinstance(cell, str) or ("," not in cell and "." not in cell):
            continue
        text = spelling.tidy(cell).rstrip("% ")
        if _EITHER_WAY.fullmatch(text):
            continue
        for mark in _MARKED:
            if _MARKED[mark].fullmatch(text) or _GROUPED[mark].fullmatch(text):
                marks.add(mark)
    return marks


def refuse_if_point_may_group(cell: str) -> None:
    """Raises NotANumberError for a text such as "1.500". It is for a table that shows no decimal mark."""
    if "." in cell and _EITHER_WAY.fullmatch(text := _bare_text(cell)):
        raise _two_ways(text)


def may_group_thousands_by_points(utf8: bytes) -> bool:
    """Whether a text file has a point before exactly three digits anywhere, as in "1.500"."""
    return re.search(rb"\.\d{3}(?!\d)", utf8) is not None


def looks_numeric(cell: Any) -> bool:
    """Whether a cell is a number, or a text of digits and the signs that go with them."""
    if isinstance(cell, str):
        return bool(_NUMERIC.fullmatch(cell))
    return isinstance(cell, int | float) and not isinstance(cell, bool)


def is_whole_number(cell: Any) -> bool:
    """Whether a cell shows a number other than zero with neither a point nor a comma."""
    text = text_of(cell)
    return looks_numeric(cell) and "." not in text and "," not in text and bool(text.strip("0 "))


def is_unknown(cell: Any) -> bool:
    """Whether a cell says that its figure is not known, as "н/д" does."""
    return isinstance(cell, str) and bool(_UNKNOWN.fullmatch(spelling.tidy(cell)))


def is_percentage(cell: Any) -> bool:
    """Whether a cell shows a percent sign, by its format or in its text."""
    return isinstance(cell, Percent) or (isinstance(cell, str) and cell.rstrip().endswith("%"))


def parts_of(cell: Any) -> list[Any]:
    """The figures of a cell that holds several, one under the other or with slashes; else the cell alone."""
    if isinstance(cell, str) and ("/" in cell or "\n" in cell or "\r" in cell):
        parts = _BETWEEN_PARTS.split(cell.replace("_x000D_", "").strip())
        if all(looks_numeric(part) or part in ZERO_DASHES for part in parts):
            return parts
    return [cell]


def parse_number(cell: Any, marks: set[str]) -> tuple[float, int]:
    """The value of a cell, NaN for a blank or an unknown, and the count of decimals printed. 1.5% is 1.5.

    `marks` are the decimal marks that its table shows. Raises NotANumberError for a cell that is no number.
    """
    if isinstance(cell, Percent):
        cell = round(cell * 100, 12)
    if type(cell) in (float, int):
        if abs(cell) < limits.LARGEST_NUMBER and cell == int(cell):
            return float(cell), 0
        return float(cell), _checked_decimals(f"{cell:.13g}", cell)
    if isinstance(cell, Broken):
        raise NotANumberError(
            said("refusals.broken", content=cell.cause), said("refusals.mend_or_recalculate_it_in_excel")
        )
    if not isinstance(cell, str):
        remedy = said("refusals.excel_may_have_turned_a_number")
        raise NotANumberError(said("refusals.no_number", text=text_of(cell)), remedy)
    return _parse_text(cell, marks)


def _parse_text(cell: str, marks: set[str]) -> tuple[float, int]:
    if simple := _SIMPLE.fullmatch(cell):
        return float(cell.replace(",", ".")), len(simple[1] or "")
    if len(parts_of(cell)) > 1:
        remedy = said("refusals.say_in_the_heading_what_they")
        raise NotANumberError(said("refusals.holds_several_figures", cell=text_of(cell)[:60]), remedy)
    text = _bare_text(cell)
    if not text or is_unknown(text):
        return math.nan, 0
    if text in ZERO_DASHES:
        return 0.0, 0
    text = _with_point(text, marks)
    decimals = _checked_decimals(text, cell)
    return float(text), decimals


def _bare_text(cell: str) -> str:
    """The text of a cell, less a percent sign and the apostrophe with which Excel marks a text."""
    text = text_of(cell).replace("−", "-").removeprefix("'")
    return text.rstrip("% ") or text


def _checked_decimals(text: str, cell: Any) -> int:
    """The count of decimals in a number as Python writes it. `cell` is refused if `text` is none, or is too large."""
    digits = _PLAIN.fullmatch(text)
    if not digits or not abs(float(text)) < limits.LARGEST_NUMBER:
        cause = said("refusals.too_large" if digits else "refusals.no_number", text=text_of(cell)[:60])
        raise NotANumberError(cause, said("refusals.type_the_figure_alone_in_digits"))
    fraction, exponent = digits[1] or digits[2] or "", int(digits[3] or 0)
    return min(_MOST_DECIMALS_PRINTED, max(0, len(fraction) - exponent))


def _with_point(text: str, marks: set[str]) -> str:
    """A number with a decimal point, and with nothing between its thousands: "1234.5" for "1 234,5"."""
    if _SPACED.fullmatch(text):
        return re.sub("[ '’]", "", text).replace(",", ".")
    if _EITHER_WAY.fullmatch(text):
        mark = "comma" if "," in text else "point"
        if marks == {mark} or (mark == "point" and not marks):
            return text.replace(",", ".")
        if len(marks) == 1:
            return re.sub("[.,]", "", text)
        raise _two_ways(text)
    if _GROUPED["point"].fullmatch(text):
        return text.replace(",", "")
    if _GROUPED["comma"].fullmatch(text):
        text = text.replace(".", "")
    return text.replace(",", ".")


def _two_ways(text: str) -> NotANumberError:
    return NotANumberError(
        said("refusals.two_ways", text=text), said("refusals.give_decimal_comma_or_decimal_point")
    )


def decimals_of(values: Array) -> Array:
    """How many decimals each number needs, where a workbook does not say how many were printed."""
    counts = np.zeros(len(values), np.int8)
    for count in range(_MOST_DECIMALS):
        needs_more = np.abs(np.round(values, count) - values) > 1e-13 * np.abs(values)
        if not needs_more.any():
            break
        counts += needs_more
    return counts
