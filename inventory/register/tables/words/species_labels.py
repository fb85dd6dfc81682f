"""Species as tables write them: a name, a code, a group, a name with a bracket, or a composition formula."""

import re

from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.register.tables.words.meanings import Meaning
from inventory.register.tables.words.phrases import Phrases
from inventory.register.tables.words.scanning import scanned

_TOTAL_CODE = "total:"
_BRACKET = re.compile(r"([^()]+)\(([^()]+)\)\W*")
_SHARE = r"(?:10|[1-9])"
_FORMULA = re.compile(
    rf"(?P<before>\D*?[\s:,.])?{_SHARE} ?(?P<first>[^\W\d_]{{1,4}})(?![^\W\d_])(?P<rest>.*)"
)
_REST_OF_FORMULA = re.compile(r"(?:[\s\d+(),.;/-]|[^\W\d_]{1,4}(?![^\W\d_]))*")


def species_or_code(names: Names, text: str) -> Meaning | None:
    """The species that a name or a code such as "С" stands for. None if the text is neither."""
    species = names.species(text)
    return _of_species(species) if species else None


def species_or_group(phrases: Phrases, text: str) -> Meaning | None:
    """The meaning of a label in a register's column of species, where groups and formulas may stand too."""
    return (
        _group(phrases.names, text)
        or species_or_code(phrases.names, text)
        or _dominant(phrases, text)
        or _with_bracket(phrases, text)
    )


def species_without_heading(phrases: Phrases, text: str) -> Meaning | None:
    """As `species_or_group`, for a text that nothing says is a species, so that a short code does not count."""
    if group := _group(phrases.names, text):
        return group
    if species := phrases.names.kind("species").find(text):
        return _of_species(species)
    return _dominant(phrases, text) or _with_bracket(phrases, text)


def _group(names: Names, text: str) -> Meaning | None:
    if text in names.reference.species:
        return None
    groups = names.kind("species_group")
    group = groups.find(text)
    if not group:
        group = groups.by_key.get("".join(names.without(spelling.words(text), "row", "filler")))
    return Meaning(species_group=group) if group and group != "all" else None


def _of_species(species: str) -> Meaning:
    """The meaning of a species' id. The register's codes include some for totals, such as `total:conifers`."""
    if not species.startswith(_TOTAL_CODE):
        return Meaning(species=species)
    group = species.removeprefix(_TOTAL_CODE)
    return Meaning(total=True, species_group=None if group == "all" else group)


def _dominant(phrases: Phrases, text: str) -> Meaning | None:
    """The first species of a formula such as 6С4Б+Ос."""
    formula = _FORMULA.fullmatch(text)
    if not formula or not _REST_OF_FORMULA.fullmatch(formula["rest"]):
        return None
    before = scanned(phrases, formula["before"] or "")
    species = phrases.names.species(formula["first"]) or phrases.names.species(formula["first"].capitalize())
    return before | Meaning(species=species) if species and before.is_understood else None


def _with_bracket(phrases: Phrases, text: str) -> Meaning | None:
    """A bracket that names another species wins, and one that is not understood is a synonym."""
    if not (match := _BRACKET.fullmatch(text)):
        return None
    if species := phrases.names.kind("species").find(match[2]):
        return Meaning(species=species)
    outside, inside = scanned(phrases, match[1]), scanned(phrases, match[2])
    is_synonym = inside.says_only("unknown", "species") and not inside.is_understood
    return outside if is_synonym and outside.species and outside.says_only("species") else None
