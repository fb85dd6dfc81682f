"""A superscript is a footnote, never a digit: "120¹" is 120. Only in a unit, such as "м³", is it a power."""

import itertools
import re
from typing import Any

RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"

_NUMBER = f"[{RAISED_DIGITS}]+"
_NUMBERS = rf"{_NUMBER}(?:[,;˒] ?{_NUMBER})*"
_MARK = re.compile(rf"\({_NUMBERS}\)|\[{_NUMBERS}\]|⁽?{_NUMBERS}(?:⁾|(?P<bracket>\)))?")
_LETTER = rf"[^\W\d_{RAISED_DIGITS}]"
_ENDS_WITH_METRES = re.compile(
    rf"(?i)(?<!{_LETTER})(?:(?:тыс|млн|млрд|дес|куб|кб|[кдстkdchm])?[мm]|метр\w*|met(?:er|re)s?)\.?\s?$"
)
_ENDS_WITH_UNIT_AND_MINUS = re.compile(rf"{_LETTER}[-−–⁻]$")
_ENDS_WITH_TEN = re.compile(r"(?<![\d.,])10$")
_STARTS_WITH_UNIT = re.compile(r"(?i)\s*(?:га|ha|[кk]?[мm]|куб|кбм|[тt]|tonnes)(?![a-zа-яё])")
_STARTS_WITH_WORDS = re.compile(rf"\s+{_LETTER}")
_LONGEST_UNIT = 12
# Any raised digit in UTF-8, except in a plain " м³" or " m²". Each pattern starts with a literal, and so is quick.
_MARKS_IN_UTF8 = {
    b"\xc2": re.compile(rb"\xc2[\xb2\xb3\xb9](?<![ .,(/]\xd0\xbc\xc2[\xb2\xb3])(?<![ .,(/]m\xc2[\xb2\xb3])"),
    b"\xe2": re.compile(rb"\xe2\x81[\xb0\xb4-\xb9]"),
}


def without_footnotes(text: str) -> str:
    """Takes a cell's text, and returns it without the marks of footnotes: "120¹⁾" gives "120".

    A cell that holds nothing but a mark keeps it, so that it passes neither for a number nor for an empty cell.
    """
    if text.isascii():
        return text
    stripped = _MARK.sub(_kept_of_mark, text)
    return stripped if stripped.strip() else text


def remove_footnotes(rows: list[list[Any]]) -> None:
    """Applies `without_footnotes` to every text of `rows`, in place."""
    texts = {cell for cell in itertools.chain.from_iterable(rows) if type(cell) is str}
    changed = {text: plain for text in texts if (plain := without_footnotes(text)) != text}
    if not changed:
        return
    for cells in rows:
        cells[:] = [changed.get(cell, cell) for cell in cells]


def may_hold_footnotes(utf8: bytes) -> bool:
    """A quick search of a whole file. False means that `without_footnotes` would change nothing in it."""
    return any(first_byte in utf8 and mark.search(utf8) for first_byte, mark in _MARKS_IN_UTF8.items())


def ends_with_metres(text: str) -> bool:
    """Whether a 2 or a 3 after `text` would make a unit of area or volume, as after "тыс. м" or "km"."""
    return bool(_ENDS_WITH_METRES.search(text[-_LONGEST_UNIT:]))


def _kept_of_mark(mark: re.Match[str]) -> str:
    """What stays in the text of a raised number: all of it, a unit's power, a closing bracket, or nothing."""
    before, after = mark.string[: mark.start()], mark.string[mark.end() :]
    if _is_exponent(before, after) or _opens_note_or_fraction(before, after) or _parts_digits(before, after):
        return mark[0]
    is_power_of_metres = mark[0][0] in "²³" and ends_with_metres(before)
    power = mark[0][0] if is_power_of_metres else ""
    closes_earlier_bracket = mark["bracket"] and before.count("(") > before.count(")")
    return power + ")" if closes_earlier_bracket else power


def _is_exponent(before: str, after: str) -> bool:
    """As in "га⁻¹" and "10³ м³"."""
    if _ENDS_WITH_UNIT_AND_MINUS.search(before[-2:]):
        return True
    return bool(_ENDS_WITH_TEN.search(before[-3:]) and _STARTS_WITH_UNIT.match(after))


def _opens_note_or_fraction(before: str, after: str) -> bool:
    """As in "¹ По данным лесоустройства" and "¹/₂"."""
    return not before.strip() and (after.startswith("/") or bool(_STARTS_WITH_WORDS.match(after)))


def _parts_digits(before: str, after: str) -> bool:
    """Without its mark, "12¹5" would close up into a number that nobody wrote."""
    return before[-1:].isdecimal() and after[:1].isdecimal()
