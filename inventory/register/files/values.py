"""What a stored value means: an error, a percentage or a date, as the file shows it."""

import datetime
import functools
import operator
import re
from typing import Any, NamedTuple

from inventory.messages import said
from inventory.register.files.cells import Broken, Percent

NO_VALUE = Broken(said("refusals.no_value"))
ERROR_TEXT = re.compile(r"#[A-ZА-Я][A-ZА-Я/0]+[!?]|#N/A|#Н/Д|(?:Err|Ошибка):\s?\d{3}")
_ERROR_CODES = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
# Excel does not store the codes of its own formats. Only their kinds matter here.
BUILT_IN_FORMATS = {9: "0%", 10: "0.00%"} | dict.fromkeys([*range(14, 23), 45, 46, 47], "d")
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![<>=]|h+\]|m+\]|s+\])[^\]]*\]|general', re.IGNORECASE)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d*\.?\d+)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}


class _Section(NamedTuple):
    """One part of a format such as `[<1]0%;0`."""

    comparison: str
    bound: float
    is_percent: bool
    is_date: bool


def error_value(error: str | int) -> Broken:
    """From the text of an error, or from the code that the binary formats store."""
    return Broken(
        said(
            "refusals.error_value", error=_ERROR_CODES.get(error, error) if isinstance(error, int) else error
        )
    )


def formatted(number: float, code: str, from_1904: bool = False) -> Any:
    """The cell for a number that has the Excel number format `code`."""
    for section in _sections(code):
        if not section.comparison or _COMPARISONS[section.comparison](number, section.bound):
            if section.is_percent:
                return Percent(number)
            return _from_serial(number, from_1904) if section.is_date else number
    return number


def may_show_percent(code: str) -> bool:
    return any(section.is_percent for section in _sections(code))


@functools.lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    # A quoted "%" is only a label: it does not multiply the number by 100.
    parts = _LITERAL.sub("", code[:255]).split(";")[:3]
    sections = []
    for part in parts:
        condition = _CONDITION.search(part)
        comparison, bound = (condition[1], float(condition[2])) if condition else ("", 0.0)
        is_date = bool(re.search("[dmyhs]", part, re.IGNORECASE)) and not re.search("[#?]", part)
        sections.append(_Section(comparison, bound, "%" in part, is_date))
    if len(sections) > 1 and not sections[0].comparison and re.search("[0#?]", parts[1]):
        return sections[0]._replace(comparison=">="), sections[1]  # the second is for negative numbers
    return tuple(sections)


def _from_serial(days: float, from_1904: bool) -> Any:
    if not 0 <= days < 2_950_000:  # no date, so Excel shows ####
        return days
    # Excel counts a 29 February 1900 that never was.
    epoch = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30 + (days < 60))
    moment = epoch + datetime.timedelta(milliseconds=round(days * 86_400_000))
    return str(moment.time()) if days < 1 else date_or_moment(moment)


def date_or_moment(moment: datetime.datetime) -> datetime.date:
    return moment.date() if moment.time() == datetime.time() else moment
