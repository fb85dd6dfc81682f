"""Age groups from their codes, from age classes, from years and from years of origin."""

import math
import re

import numpy as np

from inventory.arrays import Array
from inventory.messages import message, said
from inventory.reference import ages
from inventory.reference.vocabulary import AGE_GROUPS, NO_AGE
from inventory.register.coded import Coded
from inventory.register.tables.facts import Facts
from inventory.register.tables.words.scanning import AGE_SPAN

_GROUP_OF_CODE = {1: "young", 2: "middle_aged", 3: "maturing", 4: "mature", 5: "overmature"}
# With the lowest felling age, each code starts after this many age classes.
_FIRST_CLASS_OF_CODE = np.array([0, 0, 2, 3, 4, 6])
_MOST_DISAGREEING = 0.1
_PRINTED_GROUPS = ("young_1", "young_2", "middle_aged", "maturing", "mature_and_overmature")
_ROMAN = {"I": 1, "І": 1, "V": 5, "X": 10, "Х": 10}
_OPEN_ABOVE = re.compile(r"(?i)[+>≥]|выше|старше|более|over|older|more|^от [^д]*$")
_OPEN_BELOW = re.compile(r"(?i)^(до|up to|[<≤])")
_HIGHEST_CLASS, _OLDEST_YEARS = 30, 2000
_CODES_REMEDY = said("refusals.codes_run_from_1")


def _roman(text: str) -> int:
    digits = [_ROMAN[letter] for letter in text]
    return sum(-own if own < after else own for own, after in zip(digits, [*digits[1:], 0], strict=True))


def span_terms(text: str | None, is_class: bool) -> tuple[float, float, float]:
    """A span's age as (years, age classes, years of the soft broadleaves if they differ).

    A class stands at its midpoint, and an open one at its start. `is_class` tells what a small bare number is.
    """
    if not text or not AGE_SPAN.fullmatch(text):
        return math.nan, 0, math.nan
    written = re.findall(r"\d+|\b[IVXХІ]+\b", re.sub(r"[.,]0+\b", "", text))
    numbers = [int(own) if own.isdigit() else _roman(own) for own in written]
    if "(" in text or "/" in text:
        return (numbers[0], 0, numbers[1]) if "(" in text else (numbers[-1], 0, math.nan)
    low, high = numbers[0], numbers[-1]
    says_years = re.search(r"(?i)лет|год|year|yr", text)
    if not written[0].isdigit() or (
        is_class and not says_years and (high < 10 or (low == high <= _HIGHEST_CLASS))
    ):
        return (1, low - 1, math.nan) if _OPEN_ABOVE.search(text) else (0, (low - 1 + high) / 2, math.nan)
    if _OPEN_BELOW.search(text):
        return high / 2, 0, math.nan
    if _OPEN_ABOVE.search(text) and low == high:
        return low + bool(re.match(r"(?i)свыше|более|старше|over|>", text) and low % 5 == 0), 0, math.nan
    return (low if low == high else (low - (low % 5 == 1) + high) / 2), 0, math.nan


def _of_species(facts: Facts, column: str) -> Array:
    known = facts.table.reading.names.reference.species
    return facts["species"].map(lambda name: known[name].number(column) if name in known else None).floats()


def _years_of_spans(facts: Facts, spans: Coded, is_class: bool) -> Array:
    known = facts.table.reading.names.reference.species
    years, classes, soft_years = np.array([span_terms(text, is_class) for text in spans.labels]).T[
        :, spans.codes
    ]
    is_soft = facts["species"].where(
        lambda name: name in known and known[name]["group"] == "soft_broadleaves"
    )
    age: Array = np.where(is_soft & ~np.isnan(soft_years), soft_years, years) + classes * _of_species(
        facts, "class_years"
    )
    return age


def stated_years(facts: Facts, needs_class: Array) -> Array:
    """Each entry's age in years; NaN if it has none. An age class gives it only where `needs_class`."""
    years = np.full(len(facts), np.nan)
    if "age" in facts:
        written = facts["age"]
        is_span = written.map(
            lambda text: text if text and re.search(r"[^\d.,\s]", text) and AGE_SPAN.fullmatch(text) else None
        )
        if any(is_span.labels):
            facts.facets["age"] = written.with_label(is_span.is_stated(), None)
            years = _years_of_spans(facts, is_span, False)
        years = np.fmax(years, unless_zero(facts, "age", facts.numbers("age", 0, _OLDEST_YEARS)))
        facts.facets["age"] = written
    if "origin_year" in facts:
        age = facts["year"].floats() - facts.numbers("origin_year", 0, 2100)
        is_given = facts.numbers("origin_year", lenient=True) > 0
        facts.refuse(
            is_given & ((age < 0) | (age > 1000)),
            "origin_year",
            said("refusals.year_of_origin_does_not_fit"),
            said("refusals.correct"),
        )
        years = np.where(np.isnan(years) & is_given, np.maximum(age, 1), years)
    if "age_class" in facts:
        needs = needs_class & np.isnan(years)
        by_class = _years_of_spans(facts, facts["age_class"], True)
        for text in facts["age_class"].take(needs & np.isnan(by_class)).used():
            if text:
                where = needs & facts["age_class"].is_among([text])
                facts.refuse(
                    where,
                    "age_class",
                    said("refusals.not_an_age_class", text=text[:40]),
                    said("refusals.write_it_as_iii"),
                )
        years = np.where(needs & (by_class > 0), by_class, years)
    return years


def unless_zero(facts: Facts, name: str, values: Array) -> Array:
    """Exports write 0 where they know no age or stocking."""
    if not (values == 0).any():
        return values
    if not facts.table.is_wide:
        place = facts.place(np.argmax(values == 0), name)
        facts.table.reading.remark("note", place, message("audit.zero_as_unstated", column=name))
    return np.where(values == 0, np.nan, values)


def name_coded_groups(facts: Facts) -> None:
    """Some offices count six groups, with two young ones. Their codes would put every stand one group too high."""
    if "age_code" not in facts:
        return
    codes = np.nan_to_num(facts["age_code"].floats()).astype(int)
    facts.refuse(
        codes > len(_GROUP_OF_CODE), "age_code", said("refusals.codes_of_the_age_groups_go"), _CODES_REMEDY
    )
    codes = np.where(codes > len(_GROUP_OF_CODE), 0, codes)
    is_known = (codes > 0) & ~np.isnan(class_years := _of_species(facts, "class_years"))
    if facts.facets.keys() & {"age", "age_class"} and is_known.any():
        years = stated_years(facts.take(slice(None)), is_known)
        is_known &= ~np.isnan(years)
        disagrees = is_known & (
            (years <= _FIRST_CLASS_OF_CODE[codes] * class_years)
            | ((codes == 1) & (years > 2 * np.maximum(class_years, 20)))
        )
        if disagrees.sum() > _MOST_DISAGREEING * is_known.sum():
            facts.refuse(
                disagrees,
                "age_code",
                said("refusals.code_of_the_age_group_disagrees"),
                _CODES_REMEDY,
            )
    named = facts["age_code"].map(lambda code: code and _GROUP_OF_CODE.get(code, "overmature"))
    facts.facets["age_group"] = facts["age_group"].or_else(named) if "age_group" in facts else named


def felling_ages(facts: Facts) -> Array:
    """ "81-100" means 80."""
    years = []
    for code, text in enumerate(facts["felling_age"].labels):
        lower = re.match(r"\d{1,3}(?![\d.,])(?=(.?))", text or "")
        is_range = lower and (lower[1] or facts.table.is_wide)
        years.append(int(lower[0]) - (int(lower[0]) % 5 == 1) if lower and is_range else None)
        if text and not text[0].isdigit():
            where = facts["felling_age"].codes == code
            facts.refuse(
                where,
                "felling_age",
                said("refusals.not_a_felling_age", text=text),
                said("refusals.write_it_as_81_100"),
            )
    written = facts["felling_age"]
    labels = zip(written.labels, years, strict=True)
    facts.facets["felling_age"] = Coded(
        written.codes,
        [str(own) if own else text if text and text[0].isdigit() else None for text, own in labels],
    )
    return unless_zero(facts, "felling_age", facts.numbers("felling_age", 0, 1000))


def groups_by_age(facts: Facts, years: Array, felling_age: Array | None) -> Coded:
    """Each entry's own group, else the one whose span holds its age, else `no_age`."""
    groups = facts["age_group"]
    pairs = sorted(
        {own for own in facts["age_class"].labels if own and "(" in own},
        key=lambda own: span_terms(own, False),
    )
    if len(pairs) == len(_PRINTED_GROUPS):  # the printed table names its five groups by their ages
        groups = groups.or_else(facts["age_class"].map(dict(zip(pairs, _PRINTED_GROUPS, strict=True)).get))
    lacks = ~groups.is_stated() & ~np.isnan(years) if None in groups.labels else None
    if lacks is not None and lacks.any():
        class_years = np.nan_to_num(_of_species(facts, "class_years"), nan=1)
        chosen = facts["species"].map(facts.table.reading.felling_ages.get).floats()
        felling = np.where(np.isnan(chosen), _of_species(facts, "felling_age"), chosen)
        felling = felling if felling_age is None else np.where(np.isnan(felling_age), felling, felling_age)
        found = ages.age_group_at(years, class_years, np.fmax(felling, ages.FEWEST_CLASSES * class_years))
        groups = groups.replaced(lacks, Coded(found, list(AGE_GROUPS)))
    return groups.map(lambda group: group or NO_AGE)
