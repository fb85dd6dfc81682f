"""The age that a text such as "41-60", "III" or "старше 100" stands for."""

import math
import re
from typing import NamedTuple

from inventory.register.tables.words.scanning import AGE_SPAN

_ROMAN = {"I": 1, "І": 1, "V": 5, "X": 10, "Х": 10}
_NUMBER = re.compile(r"\d+|\b[IVXХІ]+\b")
_ZERO_DECIMALS = re.compile(r"[.,]0+\b")
_YEARS = re.compile(r"(?i)лет|год|year|yr")
_OPEN_ABOVE = re.compile(r"(?i)[+>≥]|выше|старше|более|over|older|more|^от [^д]*$")
_STRICTLY_ABOVE = re.compile(r"(?i)свыше|более|старше|over|>")
_OPEN_BELOW = re.compile(r"(?i)^(до|up to|[<≤])")
_HIGHEST_CLASS = 30


class SpanAge(NamedTuple):
    """An age is `years` + `classes` × the years in an age class of the species."""

    years: float
    classes: float = 0
    # In place of `years` for the soft broadleaves, where the text gives them an age of their own.
    soft_years: float = math.nan


def age_of_span(text: str | None, is_class: bool) -> SpanAge:
    """A span stands at its midpoint, and one that is open above at its start. The years are NaN if it is no span.

    `is_class` is whether a small bare number is an age class. "41-60" is 50 years, and "III" is 2.5 classes.
    """
    if not text or not AGE_SPAN.fullmatch(text):
        return SpanAge(math.nan)
    written = _NUMBER.findall(_ZERO_DECIMALS.sub("", text))
    numbers = [int(number) if number.isdigit() else _from_roman(number) for number in written]
    if "(" in text:
        return SpanAge(numbers[0], soft_years=numbers[1])
    if "/" in text:
        return SpanAge(numbers[-1])
    low, high = numbers[0], numbers[-1]
    is_roman = not written[0].isdigit()
    is_small = high < 10 or low == high <= _HIGHEST_CLASS
    if is_roman or (is_class and is_small and not _YEARS.search(text)):
        return _age_of_classes(text, low, high)
    return SpanAge(_age_of_years(text, low, high))


def without_first_year(years: int) -> int:
    """The round age that a span starts after: 80 for the 81 of "81-100". Any other age is kept."""
    return years - 1 if years % 5 == 1 else years


def _age_of_classes(text: str, low: int, high: int) -> SpanAge:
    if _OPEN_ABOVE.search(text):
        return SpanAge(years=1, classes=low - 1)
    return SpanAge(years=0, classes=(low - 1 + high) / 2)


def _age_of_years(text: str, low: int, high: int) -> float:
    if _OPEN_BELOW.search(text):
        return high / 2
    if low != high:
        return (without_first_year(low) + high) / 2
    starts_next_year = _OPEN_ABOVE.search(text) and _STRICTLY_ABOVE.match(text) and low % 5 == 0
    return low + 1 if starts_next_year else low


def _from_roman(text: str) -> int:
    digits = [_ROMAN[letter] for letter in text]
    following = [*digits[1:], 0]
    return sum(-digit if digit < after else digit for digit, after in zip(digits, following, strict=True))
