"""What a stored value means: an error, a percentage, a date or thousands, as the file shows it."""

import datetime
import functools
import operator
import re
from dataclasses import dataclass, replace
from typing import Any

from inventory.messages import said
from inventory.register.files.cells import Broken, Percent
from inventory.register.files.rich_text import PLAIN_FONT, Font

NO_VALUE = Broken(said("refusals.no_value"))
# "12 тыс." under the heading "га" is 12,000 ha, and so it is under "тыс. га". The cell alone cannot say which.
SCALED_AND_LABELLED = Broken(said("files.number_scaled_and_labelled"))
ERROR_TEXT = re.compile(r"#[A-ZА-Я][A-ZА-Я/0]+[!?]|#N/A|#Н/Д|(?:Err|Ошибка):\s?\d{3}")
_ERROR_CODES = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
# Excel does not store the codes of its own formats. Only their kinds matter here.
BUILT_IN_FORMATS = {9: "0%", 10: "0.00%"} | dict.fromkeys([*range(14, 23), 45, 46, 47], "d")
_LONGEST_CODE = 255
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![<>=]|h+\]|m+\]|s+\])[^\]]*\]|general', re.IGNORECASE)
# These stand in for the literals of a code. Neither means anything in a format.
_WORDS, _SIGNS = "\1", "\2"
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d*\.?\d+)\]")
# A comma that follows the digits, and has none after it, divides by 1,000.
_SCALING_COMMAS = re.compile(r"[0#?]\.?(,+)(?!,|\s*[0#?])")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_LAST_SERIAL_DATE = 2_950_000
_MILLISECONDS_A_DAY = 86_400_000


@dataclass(frozen=True)
class CellStyle:
    """The parts of a cell's style that bear on its meaning. `number_format` is a code as Excel writes it."""

    number_format: str = ""
    font: Font = PLAIN_FONT


PLAIN_STYLE = CellStyle()


@dataclass(frozen=True)
class _Section:
    """One part of a format such as `[<1]0%;0`. With no comparison, it applies to every number."""

    comparison: str
    bound: float
    is_percent: bool
    is_date: bool
    divisor: int
    has_words: bool

    def applies_to(self, number: float) -> bool:
        return not self.comparison or _COMPARISONS[self.comparison](number, self.bound)


def error_value(error: str | int) -> Broken:
    """The cell for the text of an error, or for the code that the binary formats store."""
    name = _ERROR_CODES.get(error, error) if isinstance(error, int) else error
    return Broken(said("refusals.error_value", error=name))


def formatted(number: float, code: str, from_1904: bool = False) -> Any:
    """The cell for a number that has the Excel number format `code`. 12000 in the format `0.0,` is 12."""
    for section in _sections(code):
        if section.applies_to(number):
            return _shown(number, section, from_1904)
    return number


def may_rescale(code: str) -> bool:
    """Whether a format may show a number as a percentage, or in thousands."""
    return any(section.is_percent or section.divisor > 1 for section in _sections(code))


def date_or_moment(moment: datetime.datetime) -> datetime.date:
    """A moment at midnight becomes a plain date."""
    return moment.date() if moment.time() == datetime.time() else moment


def _shown(number: float, section: _Section, from_1904: bool) -> Any:
    if section.divisor > 1 and number != 0:
        if section.has_words:
            return SCALED_AND_LABELLED
        number /= section.divisor
    if section.is_percent:
        return Percent(number)
    return _from_serial(number, from_1904) if section.is_date else number


@functools.lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    # A quoted "%" is only a label: it does not multiply the number by 100.
    parts = _LITERAL.sub(_stand_in, code[:_LONGEST_CODE]).split(";")[:3]
    sections = tuple(map(_section, parts))
    second_is_for_negatives = len(parts) > 1 and not sections[0].comparison and re.search("[0#?]", parts[1])
    if second_is_for_negatives:
        return replace(sections[0], comparison=">="), sections[1]
    return sections


def _stand_in(literal: re.Match[str]) -> str:
    is_printed = literal[0].startswith(('"', "\\"))
    return _WORDS if is_printed and any(map(str.isalpha, literal[0])) else _SIGNS


def _section(part: str) -> _Section:
    condition = _CONDITION.search(part)
    is_date = bool(re.search("[dmyhs]", part, re.IGNORECASE)) and not re.search("[#?]", part)
    commas = 0 if is_date else sum(map(len, _SCALING_COMMAS.findall(part)))
    return _Section(
        comparison=condition[1] if condition else "",
        bound=float(condition[2]) if condition else 0.0,
        is_percent="%" in part,
        is_date=is_date,
        divisor=1000**commas,
        has_words=_WORDS in part or any(map(str.isalpha, part)),
    )


def _from_serial(days: float, from_1904: bool) -> Any:
    if not 0 <= days < _LAST_SERIAL_DATE:  # no date, so Excel shows ####
        return days
    if from_1904:
        epoch = datetime.datetime(1904, 1, 1)
    elif days < 60:  # Excel counts a 29 February 1900 that never was
        epoch = datetime.datetime(1899, 12, 31)
    else:
        epoch = datetime.datetime(1899, 12, 30)
    moment = epoch + datetime.timedelta(milliseconds=round(days * _MILLISECONDS_A_DAY))
    return str(moment.time()) if days < 1 else date_or_moment(moment)
