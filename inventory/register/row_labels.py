"""What a label in the species column stands for."""

from functools import lru_cache
from typing import NamedTuple

from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import MAIN_SPECIES_GROUPS, SPECIES_GROUPS

TOTAL = "total:"


class Label(NamedTuple):
    """`kind` is "species", "total", "group" (a section or its subtotal), "memo", "purpose" or "unknown".

    `value` is a species id or a species group; it is empty for a bare "Итого".
    """

    kind: str
    value: str = ""


@lru_cache(maxsize=4096)
def classify(names: Names, text: str) -> Label:
    if species := names.species(text):
        return (
            Label("total", species.removeprefix(TOTAL))
            if species.startswith(TOTAL)
            else Label("species", species)
        )
    words = spelling.words(text.translate(spelling.TO_CYRILLIC) if _only_twins(text) else text)
    while words and words[0].isdigit():  # "1. Основные лесообразующие породы"
        words = words[1:]
    if words in names.phrases("row", "purpose"):
        return Label("purpose")
    rest = names.without(words, "part_of", "part_of")
    if (rest != words and words[: len(rest)] != rest) or (words and not rest):
        return Label("memo", _subject(names, rest) or ("coppice" if _is_coppice(names, rest) else ""))
    untotalled = names.without(rest, "row", "total")
    subject = _subject(names, untotalled)
    if untotalled != rest:
        bare = not names.without(untotalled, "row", "filler")
        return Label("total", subject or "") if subject or bare else Label("unknown")
    if subject:
        return Label("species" if subject in names.reference.species else "group", subject)
    return Label("unknown")


def _only_twins(text: str) -> bool:
    return not any(letter.isascii() and letter.isalpha() for letter in text.translate(spelling.TO_CYRILLIC))


def _subject(names: Names, words: tuple[str, ...]) -> str | None:
    for candidate in (words, names.without(words, "row", "filler")):
        for kind in ("species_group", "species"):
            if found := names.kind(kind).by_key.get("".join(candidate)):
                return found
    return None


def _is_coppice(names: Names, words: tuple[str, ...]) -> bool:
    return any("".join(stem) in "".join(words) for stem in names.phrases("row", "memo"))


def species_in(names: Names, scope: str) -> list[str]:
    """The species that a total of `scope`, a species or a group, covers."""
    groups = {"all": SPECIES_GROUPS, "": SPECIES_GROUPS, "main": MAIN_SPECIES_GROUPS}.get(scope, (scope,))
    return [key for key, row in names.reference.species.items() if key == scope or row["group"] in groups]
