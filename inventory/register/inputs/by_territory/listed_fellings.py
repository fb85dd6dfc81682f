"""The kinds of felling in a list of harvests. A felling has an aim, such as tending, and a method, such as clear."""

from itertools import permutations

from inventory.messages import message
from inventory.register.inputs.overlap.scopes import Division, Lie, lie_of_divisions
from inventory.register.tables.facts import Facts
from inventory.register.tables.layout.fellings import CLEAR_PART, METHODS
from inventory.register.tables.words.meanings import Event, Felling
from inventory.register.tables.words.scanning import scanned
from inventory.register.tables.words.units import Unit

HARVEST = "harvest_m3"
_AIM, _METHOD = "felling", "felling_method"
_AGES_OF_FINAL_FELLING = {"mature", "mature_and_overmature"}


def settle_kinds(facts: Facts) -> None:
    """Change the facets of a list's harvests so that each kind lies beside the others, and each part under its kind."""
    _take_mature_stands_for_a_kind(facts)
    _put_clear_parts_under_their_kinds(facts)


def _take_mature_stands_for_a_kind(facts: Facts) -> None:
    """Where no other age is named, "рубка спелых и перестойных насаждений" is a kind of felling, and no age group."""
    if facts.has("age_class").any() or len({*facts["age_group"].used()} - {None}) > 1:
        return
    # A lone age among the columns has been made a subset by now.
    is_final = facts["age_group"].or_else(facts["subset"]).is_among(_AGES_OF_FINAL_FELLING)
    is_other_kind = ~is_final & facts.has("felling") & ~facts.has("part_of")
    # With no other kind beside it, the harvest of mature stands is an "of which" of the whole.
    if not is_final.any() or not (is_other_kind.any() or is_final.all()):
        return
    # Each kind is a section, since it may be divided by method in its turn.
    kinds = facts["felling"].with_label(is_final, Felling.FINAL.value)
    facts.facets["section"] = facts["section"].or_else(kinds)
    for facet in facts.facets.keys() & {"age_group", "subset"}:
        facts.facets[facet] = facts[facet].map(
            lambda label: None if label in _AGES_OF_FINAL_FELLING else label
        )


def _put_clear_parts_under_their_kinds(facts: Facts) -> None:
    """A clear-cut part takes the felling of its kind, so that the audit checks that it is within it."""
    is_clear_part = facts["subset"].is_among([CLEAR_PART])
    if not is_clear_part.any():
        return
    kinds = facts.take(~facts.has("subset"))
    felling_of_section = dict(zip(kinds["section"].values(), kinds["felling"].values(), strict=True))
    facts.facets["felling"] = facts["felling"].replaced(
        is_clear_part, facts["section"].map(felling_of_section.get)
    )


def with_aim_and_method(facts: Facts, entry: int, division: Division, of_title: Division) -> Division:
    """An entry's division, in which "сплошные санитарные рубки" are inside "санитарные рубки".

    Clear or selective fellings of no stated aim are those of mature stands.
    """
    values = dict(division)
    kinds = {*values.pop(_AIM, ())}
    for section in values.get("section", ()):
        meaning = scanned(facts.table.lexicon.phrases, section)
        if section in {*Felling, *kinds}:
            kinds.add(section)
            del values["section"]
        elif meaning.event == Event.HARVEST and meaning.age_group in _AGES_OF_FINAL_FELLING:
            kinds.add(Felling.FINAL.value)
            del values["section"]
        elif kinds and meaning.felling:
            del values["section"]
    if not kinds:
        return division
    methods = kinds.intersection(METHODS)
    aims = kinds - methods
    if not aims:
        # The meaning of "сплошные санитарные" keeps only the method, which is what its area needs.
        _, column = facts.figures[HARVEST].cell(entry)
        words = f"{facts.row_label(entry)}, {facts.table.columns[column].heading}"
        aims = (_kinds_named(facts, words) | {*dict(of_title).get(_AIM, ())}).difference(METHODS)
    values[_AIM] = tuple(sorted(aims)) or (Felling.FINAL.value,)
    if methods:
        values[_METHOD] = tuple(sorted(methods))
    return tuple(sorted(values.items()))


def _kinds_named(facts: Facts, text: str) -> set[str]:
    phrases = (token for token in facts.table.lexicon.phrases.scan(text) if not isinstance(token, Unit))
    return {value for facet, value in phrases if facet == "felling"}


def report_kinds_that_overlap(facts: Facts, entry_of_division: dict[Division, int]) -> None:
    """Takes the entries that are added up to one figure. It is an error if one kind may hold another."""
    of_kinds = [division for division in entry_of_division if _AIM in dict(division)]
    if not any(_METHOD in dict(division) for division in of_kinds):
        return
    for whole, part in permutations(of_kinds, 2):
        if (
            _METHOD not in dict(whole)
            and _METHOD in dict(part)
            and lie_of_divisions(whole, part) is Lie.HOLDS
        ):
            here, other = (facts.place(entry_of_division[division], HARVEST) for division in (part, whole))
            text = message("audit.fellings_overlap", here=here, other=other)
            facts.table.reading.remark("error", here, text, check="duplicate")
            return
