"""Age groups from their codes, from age classes, from years and from years of origin."""

import re

import numpy as np

from inventory.arrays import Array
from inventory.messages import message, said
from inventory.reference import ages
from inventory.reference.vocabulary import AGE_GROUPS, NO_AGE
from inventory.register.coded import Coded
from inventory.register.inputs.by_species.age_spans import age_of_span, without_first_year
from inventory.register.tables.facts import Facts
from inventory.register.tables.words.scanning import AGE_SPAN

_GROUP_OF_CODE = {1: "young", 2: "middle_aged", 3: "maturing", 4: "mature", 5: "overmature"}
_NO_CODE, _CODE_OF_YOUNG = 0, 1
# With the lowest felling age, each code starts after this many age classes.
_FIRST_CLASS_OF_CODE = np.array([0, 0, 2, 3, 4, 6])
_MOST_DISAGREEING = 0.1
_PRINTED_GROUPS = ("young_1", "young_2", "middle_aged", "maturing", "mature_and_overmature")
_OLDEST_YEARS = 2000
_OLDEST_BY_ORIGIN = 1000
_LATEST_ORIGIN = 2100
_HIGHEST_FELLING_AGE = 1000
_CODES_REMEDY = said("refusals.codes_run_from_1")
_MORE_THAN_A_NUMBER = re.compile(r"[^\d.,\s]")
_FIRST_NUMBER = re.compile(r"(?P<years>\d{1,3})(?![\d.,])(?P<following>.?)")


def _of_species(facts: Facts, column: str) -> Array:
    """Each entry's number in a column of the table of species; NaN if its species is not known."""
    known = facts.table.reading.names.reference.species
    return facts["species"].map(lambda name: known[name].number(column) if name in known else None).floats()


def _years_of_spans(facts: Facts, spans: Coded, is_class: bool) -> Array:
    known = facts.table.reading.names.reference.species
    # term × label
    terms = np.array([age_of_span(text, is_class) for text in spans.labels]).T
    years, classes, soft_years = terms[:, spans.codes]
    is_soft = facts["species"].where(
        lambda name: name in known and known[name]["group"] == "soft_broadleaves"
    )
    years = np.where(is_soft & ~np.isnan(soft_years), soft_years, years)
    age: Array = years + classes * _of_species(facts, "class_years")
    return age


def stated_years(facts: Facts, needs_class: Array) -> Array:
    """Each entry's age in years; NaN if it has none. An age class gives it only to those flagged in `needs_class`."""
    years = _years_in_age_column(facts) if "age" in facts else np.full(len(facts), np.nan)
    if "origin_year" in facts:
        years = np.where(np.isnan(years), _years_since_origin(facts), years)
    if "age_class" in facts:
        is_lacking = needs_class & np.isnan(years)
        by_class = _years_of_spans(facts, facts["age_class"], is_class=True)
        _refuse_unreadable_classes(facts, is_lacking, by_class)
        years = np.where(is_lacking & (by_class > 0), by_class, years)
    return years


def _span_or_none(text: str | None) -> str | None:
    is_span = text and _MORE_THAN_A_NUMBER.search(text) and AGE_SPAN.fullmatch(text)
    return text if is_span else None


def _years_in_age_column(facts: Facts) -> Array:
    """The column may hold both numbers and spans."""
    written = facts["age"]
    spans = written.map(_span_or_none)
    of_spans = np.full(len(facts), np.nan)
    if any(spans.labels):
        of_spans = _years_of_spans(facts, spans, is_class=False)
        # The spans are hidden while the numbers are read, or they would be refused.
        facts.facets["age"] = written.with_label(spans.is_stated(), None)
    of_numbers = unless_zero(facts, "age", facts.numbers("age", 0, _OLDEST_YEARS))
    facts.facets["age"] = written
    years: Array = np.fmax(of_spans, of_numbers)
    return years


def _years_since_origin(facts: Facts) -> Array:
    """At least one year, and NaN where no year of origin is given."""
    origin = facts.numbers("origin_year", 0, _LATEST_ORIGIN)
    is_given = origin > 0
    age = facts["year"].floats() - origin
    is_impossible = is_given & ((age < 0) | (age > _OLDEST_BY_ORIGIN))
    cause, remedy = said("refusals.year_of_origin_does_not_fit"), said("refusals.correct")
    facts.refuse(is_impossible, "origin_year", cause, remedy)
    return np.where(is_given, np.maximum(age, 1), np.nan)


def _refuse_unreadable_classes(facts: Facts, is_needed: Array, by_class: Array) -> None:
    classes = facts["age_class"]
    for text in filter(None, classes.take(is_needed & np.isnan(by_class)).used()):
        cause, remedy = said("refusals.not_an_age_class", text=text[:40]), said("refusals.write_it_as_iii")
        facts.refuse(is_needed & classes.is_among([text]), "age_class", cause, remedy)


def unless_zero(facts: Facts, name: str, values: Array) -> Array:
    """The values of the facet `name`, with NaN for zero. Exports write 0 where they know no age or stocking."""
    is_zero = values == 0
    if not is_zero.any():
        return values
    if not facts.table.is_wide:
        text = message("audit.zero_as_unstated", column=name)
        facts.table.reading.remark("note", facts.first_place(is_zero, name), text)
    return np.where(is_zero, np.nan, values)


def name_coded_groups(facts: Facts) -> None:
    """Give an age group to each entry that has only its code.

    Some offices count six groups, with two young ones. Their codes would put every stand one group too high,
    so they are refused.
    """
    if "age_code" not in facts:
        return
    codes = np.nan_to_num(facts["age_code"].floats()).astype(int)
    is_too_high = codes > len(_GROUP_OF_CODE)
    facts.refuse(is_too_high, "age_code", said("refusals.codes_of_the_age_groups_go"), _CODES_REMEDY)
    _refuse_codes_that_ages_contradict(facts, np.where(is_too_high, _NO_CODE, codes))
    named = facts["age_code"].map(lambda code: code and _GROUP_OF_CODE.get(code, "overmature"))
    facts.facets["age_group"] = facts["age_group"].or_else(named) if "age_group" in facts else named


def _refuse_codes_that_ages_contradict(facts: Facts, codes: Array) -> None:
    """A few stands may be in another group than their age suggests, but not many."""
    class_years = _of_species(facts, "class_years")
    has_code = (codes > _NO_CODE) & ~np.isnan(class_years)
    if not facts.facets.keys() & {"age", "age_class"} or not has_code.any():
        return
    years = stated_years(facts.take(slice(None)), needs_class=has_code)
    has_both = has_code & ~np.isnan(years)
    is_too_young = years <= _FIRST_CLASS_OF_CODE[codes] * class_years
    is_too_old = (codes == _CODE_OF_YOUNG) & (years > 2 * np.maximum(class_years, 20))
    disagrees = has_both & (is_too_young | is_too_old)
    if disagrees.sum() > _MOST_DISAGREEING * has_both.sum():
        facts.refuse(disagrees, "age_code", said("refusals.code_of_the_age_group_disagrees"), _CODES_REMEDY)


def felling_ages(facts: Facts) -> Array:
    """Each entry's felling age in years, or NaN. "81-100" means 80."""
    written = facts["felling_age"]
    labels: list[str | None] = []
    for code, text in enumerate(written.labels):
        if not text:
            labels.append(None)
        elif text[0].isdigit():
            labels.append(_lowest_felling_age(text, is_form=facts.table.is_wide))
        else:
            labels.append(None)
            cause, remedy = said("refusals.not_a_felling_age", text=text), said("refusals.write_it_as_81_100")
            facts.refuse(written.codes == code, "felling_age", cause, remedy)
    facts.facets["felling_age"] = Coded(written.codes, labels)
    return unless_zero(facts, "felling_age", facts.numbers("felling_age", 0, _HIGHEST_FELLING_AGE))


def _lowest_felling_age(text: str, is_form: bool) -> str:
    """The round start of a range, and any other text as it is. A form may continue a range on its next row."""
    first = _FIRST_NUMBER.match(text)
    if not first or not (first["following"] or is_form):
        return text
    return str(without_first_year(int(first["years"])) or text)


def groups_by_age(facts: Facts, years: Array, felling_age: Array | None) -> Coded:
    """Each entry's stated group, else the one whose span holds its age in `years`, else `no_age`."""
    groups = _with_groups_of_printed_table(facts)
    if None in groups.labels:
        has_years_alone = ~groups.is_stated() & ~np.isnan(years)
        if has_years_alone.any():
            groups = groups.replaced(has_years_alone, _groups_of_years(facts, years, felling_age))
    return groups.map(lambda group: group or NO_AGE)


def _with_groups_of_printed_table(facts: Facts) -> Coded:
    """The printed table names its five groups by two ages each, as in "10 (5)"."""
    pairs = {text for text in facts["age_class"].labels if text and "(" in text}
    in_order = sorted(pairs, key=lambda text: age_of_span(text, is_class=False))
    if len(in_order) != len(_PRINTED_GROUPS):
        return facts["age_group"]
    group_of_pair = dict(zip(in_order, _PRINTED_GROUPS, strict=True))
    return facts["age_group"].or_else(facts["age_class"].map(group_of_pair.get))


def _groups_of_years(facts: Facts, years: Array, stated_felling_age: Array | None) -> Coded:
    """The felling age is the table's, else the scenario's, else the usual one of the species."""
    class_years = np.nan_to_num(_of_species(facts, "class_years"), nan=1)
    of_scenario = facts["species"].map(facts.table.reading.felling_ages.get).floats()
    felling_age = np.where(np.isnan(of_scenario), _of_species(facts, "felling_age"), of_scenario)
    if stated_felling_age is not None:
        felling_age = np.where(np.isnan(stated_felling_age), felling_age, stated_felling_age)
    felling_age = np.fmax(felling_age, ages.FEWEST_CLASSES * class_years)
    return Coded(ages.age_group_at(years, class_years, felling_age), list(AGE_GROUPS))
