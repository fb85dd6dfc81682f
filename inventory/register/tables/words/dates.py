"""Register years from dates and bare years. The register of a year describes its 1 January."""

import re
from functools import lru_cache

from inventory.reference import spelling

YEAR = r"(?<!\d)((?:19|20)\d\d)(?!\d)"
_NEW_YEAR = re.compile(
    rf"\b(?:0?1 (?:st |go |e )?(?:ianvaria|ianuari|ian|ianv|0?1)|1st ianuari|ianuari 1(?:st)?) {YEAR}|{YEAR} 01 01"
)
_NEW_YEARS_EVE = re.compile(
    rf"\b(?:31(?:st)? (?:dekabria|december|dec|12)|december 31(?:st)?) {YEAR}|{YEAR} 12 31"
)
_OTHER_DATES = re.compile(
    r"prikaz|utverzh|order|ehport|printed|generated|vigruz|\d\d? \d\d? (19|20)\d\d|\d{4} \d\d \d\d"
)
_DATE_IN_TEXT = re.compile(
    r"(?i)[\s,(–-]*(?:по состоянию |по учету |as )?(?:на |of |at |on )?"
    r"(?:\d\d?[./]\d\d?[./]\d{4}|\d{4}-\d\d-\d\d(?:[ T][\d:]+)?|\d\d?(?:st)? [^\W\d]+ \d{4})"
    r"(?: ?(?:года|г\b\.?))?\)?"
)

_MAY_HOLD_DATE = re.compile(r"(?:19|20)\d\d|\d\.\d\d?\.\d")
_SHORT_DATE = re.compile(r"(?i)\b(на (?:0?1\.0?1|31\.12)\.)(\d\d)(?!\.?\d)")
_END_OF = re.compile(r"(?i)\b(?:на конец|(?:at )?(?:the )?end of) (?=\d{4})")
_START_OF = re.compile(r"(?i)\b(?:на начало|(?:at )?(?:the )?(?:start|beginning) of) (?=\d{4})")
_DURING = re.compile(rf"(?i)\b(?:за|в|in|during|for) {YEAR}")
# What a label may have around its year: "за", the ".0" of a script, "г.", and a footnote mark.
_AROUND_YEAR = re.compile(r"^(за|в) |[.,]0+$|\s*(г\.?|год)?(\**|[¹²³⁴⁵]\)?|(?<=\D)\d\)|(?<=\d{4})\d\))$")
_THOUSANDS_IN_YEAR = re.compile(r"^([12])[ ,.]")
YEAR_END = re.compile(r"(?i)на конец года|end of (?:the )?year|year[- ]end")


def _in_full(text: str) -> str:
    """The text with its dates spelt out: "на 01.01.2021" for "на 01.01.21" and for "на начало 2021"."""
    text = _SHORT_DATE.sub(lambda date: f"{date[1]}{19 if date[2] > '59' else 20}{date[2]}", text)
    return _START_OF.sub("на 01.01.", _END_OF.sub("на 31.12.", text))


def _years_matched(pattern: re.Pattern[str], texts: list[str]) -> set[int]:
    return {int(match[1] or match[2]) for text in texts for match in pattern.finditer(text)}


def year_of_events(lines: list[str]) -> int | None:
    """The year that fires or fellings are of, where a title tells it from the date of the report."""
    texts = [_in_full(line) for line in lines]
    years = {int(year) for text in texts for year in _DURING.findall(text)}
    if not years:
        years = _years_matched(_NEW_YEARS_EVE, [" ".join(spelling.words(text)) for text in texts])
    return years.pop() if len(years) == 1 else None


def year_in(lines: list[str]) -> tuple[int | None, bool]:
    """The register year, and whether it was stated as a date rather than as a bare year."""
    texts = [" ".join(spelling.words(_in_full(line))) for line in lines]
    dated = _years_matched(_NEW_YEAR, texts) | {year + 1 for year in _years_matched(_NEW_YEARS_EVE, texts)}
    years = dated
    if not dated:
        undated_texts = [text for text in texts if not _OTHER_DATES.search(text)]
        years = {int(year) for text in undated_texts for year in re.findall(YEAR, text)}
    return (min(years) if len(years) == 1 else None), bool(dated)


def split_date(text: str) -> tuple[int | None, str]:
    """The year of the one as-of date in a label, and the label without it."""
    if not _MAY_HOLD_DATE.search(text):
        return None, text
    full = _in_full(text)
    matches = list(_DATE_IN_TEXT.finditer(full))
    if len(matches) != 1:
        return None, text
    year, is_dated = year_in([matches[0][0]])
    if not is_dated:
        return None, text
    return year, _DATE_IN_TEXT.sub(" ", full).strip()


@lru_cache(maxsize=1 << 12)
def year_of(text: str) -> int | None:
    """The year of a label that holds nothing else."""
    year, rest = split_date(text)
    if year:
        return None if rest else year
    digits = _THOUSANDS_IN_YEAR.sub(r"\1", _AROUND_YEAR.sub("", text))
    return int(digits) if re.fullmatch(r"(19|20)\d\d", digits, re.ASCII) else None
