"""The year of the last forest survey (год лесоустройства), as headings, cells and titles word it.

These words are not in headings.csv, because an older copy of that table must not make such a year a register's date.
"""

import re
from functools import lru_cache

from inventory.reference import spelling
from inventory.register.tables.words.dates import year_of

SURVEY_YEAR = "survey_year"

_SURVEY_WORDS = ("лесоустр*", "таксаци*", "лу", "survey*")
_YEAR_WORDS = ("год", "года", "году", "годы", "годов", "годах", "г", "гг", "дата", "year", "years", "date")
# With any other word, such as "следующего", a heading is not known to mean the last survey.
_HARMLESS_WORDS = (
    "последн*", "действующ*", "базов*", "провед*", "провод*", "выполн*", "окончани*", "завершени*", "работ",
    "материал*", "данны*", "сведени*", "лесов", "леса", "лесничества", "по", "о", "в", "и",
    "last", "latest", "most", "recent", "forest", "inventory", "of", "the", "in",
)  # fmt: skip

_YEAR = r"(?:19|20)\d\d"
_DATE = rf"\d\d?[./]\d\d?[./]{_YEAR}|{_YEAR}-\d\d-\d\d(?:[ T][\d:]+)?"
_YEARS = rf"{_YEAR}(?: ?[-–—/] ?(?:{_YEAR}|\d\d)|(?:, ?| и | and ){_YEAR})*"
_YEAR_SUFFIX = r"(?: ?(?:год\w*|г\.? ?г\b\.?|г\b\.?))?"
_WHEN = rf"(?P<when>(?:{_DATE}|{_YEARS})(?!\d|[.,]\d){_YEAR_SUFFIX})"
_SURVEY = (
    r"(?:лесоустро[йи]ств\w*|лесоустроительн\w+ работ\w*|таксаци\w{1,2}\b|\bл/у\b|lesoustro[ijy]stv\w*"
    r"|лесоустр\b\.?|management inventory|survey(?:ed)?(?![a-z]))"
)
# What may stand between the survey and its year. "На" may not: it opens the register's own date.
_LINK = (
    r"(?:[\s:,(=_–—|-]|(?:год[аы]?|г\.|лесов|проведения|от|в|year|date|of|in)(?!\w)|\w+ого лесничества"
    r"|(?:было )?(?:провед|провод|выполн)\w+(?:[^\d|]{0,60}? в(?= ))?)*?"
)
_YEAR_AFTER = re.compile(rf"(?i){_SURVEY}{_LINK}{_WHEN}")
_YEAR_BEFORE = re.compile(rf"(?i)(?:^|[(,] ?|\bthe ){_WHEN} (?:лесоустройства|(?:forest )?survey)\b")
_ANOTHER_SURVEY = re.compile(
    r"(?i)\b(?:предыдущ|прошл|прежн|перв|следующ|очередн|планир|планов|previous|former|first|next|planned)\w*"
    r"(?: [^\W\d]+){0,2} $"
)
_LAST_SURVEY = re.compile(r"(?i)(?:последнее )?лесоустройство|(?:last|latest) (?:forest )?survey")
_MENTION = re.compile(rf"(?i){_SURVEY}")
# Excel shows the number 2005 as a day of this year, if its cell is formatted as a date.
_YEAR_OF_MISFORMATTED_CELLS = 1905


def _is_among(word: str, listed: tuple[str, ...]) -> bool:
    """`*` ends a stem, as in headings.csv."""
    return any(
        word.startswith(spelling.key(known)) if known.endswith("*") else word == spelling.key(known)
        for known in listed
    )


@lru_cache(maxsize=1 << 14)
def _words_if_of_survey_alone(text: str) -> tuple[str, ...]:
    text = re.sub(r"(?i)management\s+inventory", "survey", text)
    words = spelling.words(re.sub(r"(?i)\bл/у\b", "лу", text))
    every_word = (*_SURVEY_WORDS, *_YEAR_WORDS, *_HARMLESS_WORDS)
    is_known = all(_is_among(word, every_word) for word in words)
    return words if is_known and any(_is_among(word, _SURVEY_WORDS) for word in words) else ()


def speaks_of_survey_alone(text: str) -> bool:
    """True of "По материалам лесоустройства", and not of "Площадь по материалам лесоустройства"."""
    return bool(_words_if_of_survey_alone(text))


def is_survey_heading(text: str) -> bool:
    """True of "Год последнего лесоустройства", and not of "Лесоустройство" or "Год следующего лесоустройства"."""
    return any(_is_among(word, _YEAR_WORDS) for word in _words_if_of_survey_alone(text))


def names_last_survey(text: str) -> bool:
    """True of "Последнее лесоустройство". Over one column that means its year; over several it may date them."""
    return bool(_LAST_SURVEY.fullmatch(spelling.one_alphabet(text)))


def mentions_survey(text: str) -> bool:
    """True of any text with a word for a forest survey in it."""
    return bool(_MENTION.search(spelling.one_alphabet(text)))


def names_another_survey(text: str) -> bool:
    """True of "Год предыдущего лесоустройства"."""
    return any(_ANOTHER_SURVEY.search(text[: match.start()]) for match in _MENTION.finditer(text))


def _statements(text: str) -> list[re.Match[str]]:
    return list(_YEAR_AFTER.finditer(text)) or list(_YEAR_BEFORE.finditer(text))


def survey_years_in(text: str) -> list[str]:
    """The years that a sentence gives the last survey, as written: ["2005 г."] for "Лесоустройство 2005 г."."""
    text = spelling.one_alphabet(text)
    return [match["when"] for match in _statements(text) if not _ANOTHER_SURVEY.search(text[: match.start()])]


def without_survey_years(text: str) -> str:
    """The text less the years of any survey, so that a year which is left can be the register's."""
    mended = spelling.one_alphabet(text)
    statements = _statements(mended)
    for match in reversed(statements):
        mended = mended[: match.start("when")] + mended[match.end("when") :]
    return mended.strip() if statements else text


def survey_year_of(text: str) -> int | None:
    """The year in a cell: "2005", "2005 г.", "15.06.2005", or the later of "2004-2005". None if it holds no year."""
    text = re.sub(rf"(?i){_YEAR_SUFFIX}\**$", "", text.removeprefix("'"))
    if re.fullmatch(_DATE, text):
        year = int(re.findall(_YEAR, text)[0])
        return None if year == _YEAR_OF_MISFORMATTED_CELLS else year
    if not re.fullmatch(_YEARS, text):
        return year_of(text)
    first, *others = map(int, re.findall(r"\d+", text))
    return max([first, *(_end_of_range(first, written) for written in others)])


def _end_of_range(first: int, written: int) -> int:
    """ "2004-05" ends in 2005 and "1999-00" in 2000, but "2005-06" may also be a month, and "2010-06" must be."""
    if written > 99:
        return written
    century = first // 100 * 100
    crosses_century = first % 100 - written > 90
    return century + 100 + written if crosses_century else century + written
