"""Puts the phrases found in one text together as its meaning."""

import re
from functools import lru_cache
from typing import Any

from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.register.tables.words.dates import YEAR
from inventory.register.tables.words.meanings import UNIT_FACETS, Meaning, as_part, combined
from inventory.register.tables.words.phrases import UNKNOWN, Phrases, phrases_of
from inventory.register.tables.words.units import AREA, PER_HECTARE, VOLUME, Unit

PERCENT, COUNT = "percent", "count"
_BOUND = r"(?:\d{1,3}(?:[.,]0+)?|[IVXХІ]{1,5})"
# "III", "41-60 лет", "141+", "до 20", "V и выше", "6/110" (class and years), "10(5)" (conifers and broadleaves)
AGE_SPAN = re.compile(
    rf"(?i:до|свыше|более|старше|от|up to|over|[<>≥≤])?\s*{_BOUND}(?:\s*(?:[-–—/]|до|to)\s*{_BOUND}|\s*\(\s*\d+\s*\))?"
    r"\s*(?i:(?:\+|>|лет|года?|years?|yrs?|кл\.?|класса?|class|возраста|и выше|и старше|и более|и >|and over|and older"
    r"|and more|or more)\s*)*"
)
_ROMAN = {"I": "1", "II": "2", "III": "3"}
_NUMBERED_FIELDS = ("quarter", "stand", "storey")
_MARK_FACETS = ("total", "of_which", "other", "label_only")


def _names_the_whole(names: Names, words: tuple[str, ...]) -> bool:
    """ "По краю", "По кварталу 7" and "В целом" are totals, though they do not say so."""
    unnumbered = tuple(word for word in words if not word.isdigit())
    return unnumbered in phrases_of(names).whole_labels or spelling.words("в целом") in (
        words[:2],
        words[-2:],
    )


def as_plain_total(names: Names, text: str) -> str:
    if not _names_the_whole(names, spelling.words(text)):
        return text
    return "Итого " + re.sub(r"(?i)^в целом|в целом$|as a whole$|^all|^все", "", text).strip()


@lru_cache(maxsize=1 << 11)
def is_total_label(names: Names, text: str, alone: bool = False) -> bool:
    """Whether the label starts with a word for "total"; with `alone`, whether it holds nothing else."""
    words = spelling.words(text)
    if _names_the_whole(names, words):
        return True
    if len(words) > 1 and words[:1] in names.phrases("name", "total_if_alone"):
        return words[1:] in (("age", "groups"), ("ages",), ("species",))
    return any(
        (words if alone else words[: len(phrase)]) == phrase for phrase in names.phrases("row", "total")
    )


def scanned(phrases: Phrases, text: str) -> Meaning:
    if text not in phrases.meanings:
        phrases.meanings[text] = _scanned(phrases, text)
    return phrases.meanings[text]


def _scanned(phrases: Phrases, text: str) -> Meaning:
    found: Meaning = {}
    marks: dict[str, Any] = {}
    quantities: list[str] = []
    unknown: list[str] = []
    fields: list[str] = []
    has_word = has_class = False
    for token in phrases.scan(re.sub(r"\bI{1,3}\b", lambda roman: _ROMAN[roman[0]], text)):
        if isinstance(token, Unit):
            quantities.append(token.quantity)
            if token.name:
                marks.setdefault(UNIT_FACETS[token.quantity], token.name)
            elif token.quantity != PER_HECTARE:
                unknown.append("unit")
            continue
        facet, value = token
        if token == ("quantity", "stock"):
            value, marks["is_stock"] = VOLUME, True
        if facet == "quantity" or token == ("land", "whole"):
            has_word = True
            quantities.append(value if facet == "quantity" else AREA)
        if facet == "field":
            fields.append(value)
        elif facet in (UNKNOWN, "class_number"):
            unknown.append(value)
        elif facet in _MARK_FACETS:
            marks[facet] = True
        elif facet == "rank":
            marks[facet] = "code" if marks.get(facet) == "code" else value
        elif token == ("role", PERCENT):
            quantities.append(PERCENT)
        elif token == ("role", COUNT):
            quantities.append(COUNT)
        elif facet == "purpose" and found.get(facet, value) != value:
            found = {**found, facet: text}  # "защитные и эксплуатационные" is neither of the two
        elif facet == "class":
            has_class = True
        elif facet not in ("quantity", "filler", "qualifier") and not (facet == "species" and facet in found):
            found = combined(found, {facet: value or text})
    is_pair = "/" in text and found.get("event") == "fire" and AREA in quantities  # "пожары, шт./га"
    if COUNT in quantities and not is_pair:
        found, quantities = {**found, "role": "other"}, [own for own in quantities if own != COUNT]
    if (
        "protection" in found and not quantities
    ):  # these categories have long names, and nothing in them says more
        kept = {"protection": text} | _pick(marks, "total", "of_which")
        return as_part(kept) if "of_which" in kept else kept
    if (
        "subset" in found
        and not marks.keys() & UNIT_FACETS.values()
        and "of_which" in marks
        and quantities[:1] != [AREA]
        and "is_stock" not in marks
    ):
        return {"subset": text, "of_which": True} | _pick(found, "age_group")
    numbers = _numbers(unknown, fields, has_class or found.get("age_group") == "young")
    found = combined({**found, **marks, **_quantities(quantities, has_word, marks)}, numbers)
    if "of_which" in found and found.get("age_group") == "overmature":
        found = {**found, "within_mature": True}
    if "of_which" in found:
        found = as_part(found)
    if fields:
        # "Наименование субъекта, лесничества" heads enterprises, with their regions among them.
        field = "enterprise" if {"region", "enterprise"} <= set(fields) else fields[0]
        found = {**found, "scope" if "total" in found else "field": field, "fields": tuple(fields)}
    return {**found, UNKNOWN: " ".join(unknown)} if unknown else found


def _pick(meaning: Meaning, *keys: str) -> dict[str, Any]:
    return {key: meaning[key] for key in keys if key in meaning}


def _quantities(quantities: list[str], has_word: bool, marks: Meaning) -> Meaning:
    named = list(dict.fromkeys(quantities))
    if PER_HECTARE in named and VOLUME in named:
        named.remove(VOLUME)
    # "Площадь, %" is a percentage, but "га / %" is an area with its percentage.
    if PERCENT in named and not any(facet in marks for facet in UNIT_FACETS.values()):
        return {"role": PERCENT}
    if len(named) > 1:
        return {"quantities": tuple(named)}
    return {"quantity": named[0], "unit_only": not has_word} if named else {}


def _numbers(unknown: list[str], fields: list[str], may_be_class: bool) -> Meaning:
    """Takes out of `unknown` the one number that the other words explain."""
    numbers = [word for word in unknown if word.isdigit()]
    if len(numbers) != 1:
        return {}
    number = numbers[0]
    if re.fullmatch(YEAR, number):
        facet: Meaning = {"year": int(number)}
    elif may_be_class or "age_class" in fields:
        facet = {"age_class": number}
    elif fields and fields[-1] in _NUMBERED_FIELDS:
        facet = {fields[-1]: number}
    else:
        return {}
    unknown.remove(number)
    return facet
