"""Text whose parts are raised or struck out, as a person reads it."""

import itertools
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from inventory.messages import said
from inventory.register.files.cells import Broken
from inventory.register.files.footnotes import RAISED_DIGITS, ends_with_metres

_TO_RAISED = str.maketrans("0123456789()[]", RAISED_DIGITS + "⁽⁾⁽⁾", "*")
_LETTER = re.compile(r"[^\W\d_]")
_DIGIT = re.compile(r"\d")
_NEGATIVE_POWER = re.compile(r"[-−–]\d")
# A bare letter is not among them, since the site class "5а" may have its letter raised.
_MARK_WITHOUT_DIGITS = re.compile(r"\s*(?:[*†‡]+\)?|\(?[^\W\d_]\))\s*")


@dataclass(frozen=True)
class Font:
    """What a font says about the meaning of a text."""

    is_raised: bool = False
    is_struck: bool = False


PLAIN_FONT = Font()


@dataclass(frozen=True, slots=True)
class Run:
    """A stretch of text in one font."""

    text: str
    font: Font = PLAIN_FONT


def runs_between(text: str, changes: Iterable[tuple[int, Font]], first_font: Font) -> list[Run]:
    """Cuts a text where its font changes. Each change is a place in the text, and the font from there on."""
    runs, start, font = [], 0, first_font
    for place, next_font in changes:
        runs.append(Run(text[start:place], font))
        start, font = place, next_font
    return [*runs, Run(text[start:], font)]


def joined(runs: Sequence[Run]) -> str:
    """The text of the runs, with raised numbers written in raised digits: 120 and a raised 1 give "120¹"."""
    if not any(run.font.is_raised for run in runs):
        return "".join(run.text for run in runs)
    stretches = [
        (is_raised, "".join(run.text for run in group))
        for is_raised, group in itertools.groupby(runs, lambda run: run.font.is_raised)
    ]
    following = [stretch for _, stretch in stretches[1:]]
    text = ""
    for (is_raised, stretch), after in zip(stretches, [*following, ""], strict=True):
        text += raised(stretch, text, after) if is_raised else stretch
    return text


def raised(text: str, before: str = "", after: str = "") -> str:
    """How to write a raised text that stands between `before` and `after`. The 3 of "м3" stays a 3."""
    if before[-1:].isdecimal() and _MARK_WITHOUT_DIGITS.fullmatch(text):
        return ""
    is_words = _LETTER.search(text) or not _DIGIT.search(text)
    is_negative_power = before[-1:].isalpha() and _NEGATIVE_POWER.match(text)
    is_numerator = not before.strip() and after.lstrip().startswith("/")
    if is_words or is_negative_power or is_numerator:
        return text
    if text.lstrip()[0] in "23" and ends_with_metres(before):
        power_end = len(text) - len(text.lstrip()) + 1
        rest = text[power_end:]
        return text[:power_end] + (rest.translate(_TO_RAISED) if _DIGIT.search(rest) else rest)
    return text.translate(_TO_RAISED)


def is_struck(runs: Sequence[Run]) -> bool:
    """Whether anything that can be seen is struck out."""
    return any(run.font.is_struck and run.text.strip() for run in runs)


def half_struck_figure(runs: Sequence[Run]) -> Broken | None:
    """The refusal of a cell in which a new figure stands beside a struck one: "120 130" is not 120,130."""
    level = [run for run in runs if not run.font.is_raised]
    struck = "".join(run.text for run in level if run.font.is_struck)
    standing = "".join(run.text for run in level if not run.font.is_struck)
    if _DIGIT.search(struck) and _DIGIT.search(standing) and not _LETTER.search(struck + standing):
        return Broken(said("files.struck_figure_beside_another", struck=struck.strip()[:30]))
    return None
