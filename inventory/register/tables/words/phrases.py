"""Finds the phrases of headings.csv, and the names of species and age groups, in a text."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from inventory.errors import refusal, suggestion
from inventory.messages import said
from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.tables.words.meanings import Event, Land, Meaning, Rank, Role
from inventory.register.tables.words.units import Unit, split_units

UNKNOWN = "unknown"
_LONGEST_NAME_WORDS = 5
_SIGNS = ((re.compile("%"), " percent "), (re.compile(r"±|\+ ?[/,;]? ?[-–−]"), " change "))
# The stems that a user's copy of layouts.csv may still hold.
_QUANTITY_OF_BLOCK = {"area": "area", "stock": "volume"}


# The facets of headings.csv whose values are a closed list.
_ENUMS: dict[str, type[StrEnum]] = {
    "land": Land,
    "land_in_title": Land,
    "event": Event,
    "role": Role,
    "rank": Rank,
}

# Each word of a phrase, and whether it is only the start of one.
Pattern = tuple[tuple[str, bool], ...]


class Token(NamedTuple):
    """What a phrase says: the columns `facet` and `value` of its row in headings.csv."""

    facet: str
    value: str


class Phrases:
    """The phrases of one set of reference tables, indexed for scanning."""

    def __init__(self, names: Names) -> None:
        self.names = names
        # What has been scanned. A cache of the module would keep every run's tables alive.
        self.meanings: dict[str, Meaning] = {}
        # These mean "total" only where they are all of a label.
        self.whole_labels: set[tuple[str, ...]] = set()
        self._lands_in_titles: list[tuple[Pattern, Land]] = []
        self._by_start: dict[str, list[tuple[Pattern, Token]]] = defaultdict(list)
        for token, phrase in _listed_phrases(names):
            pattern = _pattern_of(phrase)
            if token.facet == "whole_label":
                self.whole_labels.add(spelling.words(phrase))
            elif token.facet == "land_in_title":
                self._lands_in_titles.append((pattern, Land(token.value)))
            else:
                first_word = pattern[0][0]
                self._by_start[first_word[:2]].append((pattern, token))
        self._starting = lru_cache(maxsize=1 << 14)(self._patterns_that_start)
        self._names = {
            key: Token(kind, value)
            for kind in ("species_group", "species", "age_group")
            for key, value in names.kind(kind).by_key.items()
            if value != "all"
        }
        self._stems_of_layouts = list(_stems_of_layouts(names))

    def _patterns_that_start(self, word: str) -> list[tuple[Pattern, Token]]:
        return [
            (pattern, token) for pattern, token in self._by_start.get(word[:2], ()) if _fits(pattern[0], word)
        ]

    def land_in_title(self, text: str) -> Land | None:
        """The kind of land that a text names in words which mean it only in a title."""
        words = spelling.words(text)
        for pattern, land in self._lands_in_titles:
            if any(_opens(pattern, words[at:]) for at in range(len(words))):
                return land
        return None

    def scan(self, text: str) -> Iterator[Token | Unit]:
        """What the text holds, from left to right. The longest match wins, and no word is passed over."""
        for sign, word in _SIGNS:
            text = sign.sub(word, text)
        items = split_units(text)
        words = [item if isinstance(item, str) else "?" for item in items]
        at = 0
        while at < len(items):
            item = items[at]
            length, token = (1, item) if isinstance(item, Unit) else self._longest(words[at:])
            at += length
            yield token

    def after_of_which(self, text: str) -> str:
        """The text less the "в том числе" that opens it."""
        written = text.split()
        for count in range(1, len(written) + 1):
            if spelling.words(" ".join(written[:count])) in self.names.phrases("part_of", "part_of"):
                return " ".join(written[count:])
        return text

    def _longest(self, words: list[str]) -> tuple[int, Token]:
        """The longest phrase or name that the words open with: its count of words, and what it says."""
        matches = [(pattern, token) for pattern, token in self._starting(words[0]) if _opens(pattern, words)]
        best = max(matches, key=lambda match: _size(match[0])) if matches else None
        words_in_phrase = len(best[0]) if best else 0
        for length in range(min(len(words), _LONGEST_NAME_WORDS), words_in_phrase, -1):
            if name := self._names.get("".join(words[:length])):
                return length, name
        if best:
            return words_in_phrase, best[1]
        by_stem = (token for stem, token in self._stems_of_layouts if stem in words[0])
        return 1, next(by_stem, Token(UNKNOWN, words[0]))


def _listed_phrases(names: Names) -> Iterator[tuple[Token, str]]:
    """Each phrase of headings.csv, and those of layouts.csv for "of which" and "total", with what it says."""
    for row in names.reference.rows("headings"):
        token = _token_of(row["facet"], row["value"])
        for phrase in row["phrases"].split(";"):
            yield token, phrase
    for part, meaning, facet in (("part_of", "part_of", "of_which"), ("row", "total", "total")):
        for phrase in names.reference.row("layouts", part=part, meaning=meaning)["stems"].split(";"):
            yield Token(facet, ""), phrase


def _token_of(facet: str, value: str) -> Token:
    """A row of headings.csv. In a user's copy, a value that its facet does not have is refused."""
    if facet not in _ENUMS:
        return Token(facet, value)
    values = {member.value: member for member in _ENUMS[facet]}
    if value not in values:
        cause = said("refusals.not_a_known", target=value, kind=facet)
        raise refusal("headings.csv", cause, suggestion(value, values))
    return Token(facet, values[value])


def _stems_of_layouts(names: Names) -> Iterator[tuple[str, Token]]:
    """The stems for quantities and age groups in layouts.csv, which count wherever they stand in a word."""
    for row in names.reference.rows("layouts"):
        if row["part"] == "block" and row["meaning"] in _QUANTITY_OF_BLOCK:
            token = Token("quantity", _QUANTITY_OF_BLOCK[row["meaning"]])
        elif row["part"] == "age" and row["meaning"] in AGE_GROUPS:
            token = Token("age_group", row["meaning"])
        else:
            continue
        for stem in filter(None, map(spelling.key, row["stems"].split(";"))):
            yield stem, token


def _pattern_of(phrase: str) -> Pattern:
    # A stem's last и merges with an ending in е when it is transliterated.
    return tuple(
        (word.removesuffix("i"), True) if written.endswith("*") else (word, False)
        for written in phrase.split()
        for word in spelling.words(written)
    )


def _size(pattern: Pattern) -> tuple[int, int]:
    """Its counts of words and of letters. A whole word counts one letter more than a stem."""
    return len(pattern), sum(len(word) if is_stem else len(word) + 1 for word, is_stem in pattern)


def _opens(pattern: Pattern, words: Sequence[str]) -> bool:
    return len(pattern) <= len(words) and all(map(_fits, pattern, words))


def _fits(part: tuple[str, bool], word: str) -> bool:
    expected, is_stem = part
    return word.startswith(expected) if is_stem else word == expected


@lru_cache(maxsize=4)
def phrases_of(names: Names) -> Phrases:
    """The one index for a set of names."""
    return Phrases(names)
