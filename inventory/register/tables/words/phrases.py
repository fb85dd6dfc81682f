"""Finds the phrases of headings.csv, and the names of species and age groups, in a text."""

import re
from collections import defaultdict
from collections.abc import Iterator
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.tables.words.meanings import Event, Land, Meaning, Rank, Role
from inventory.register.tables.words.units import Unit, split_units

UNKNOWN = "unknown"
_LONGEST_NAME_WORDS = 5
_SIGNS = ((re.compile("%"), " percent "), (re.compile(r"±|\+ ?[/,;]? ?[-–−]"), " change "))
# The stems that a user's copy of layouts.csv may still hold.
_OWN_STEMS = {("block", "area"): ("quantity", "area"), ("block", "stock"): ("quantity", "volume")}


# The facets of headings.csv whose values are a closed list.
_ENUMS: dict[str, type[StrEnum]] = {"land": Land, "event": Event, "role": Role, "rank": Rank}

# Each word of a phrase, and whether it is only the start of one.
Pattern = tuple[tuple[str, bool], ...]


class Token(NamedTuple):
    facet: str
    value: str


class Phrases:
    def __init__(self, names: Names) -> None:
        self.names = names
        # What has been scanned. A cache of the module would keep every run's tables alive.
        self.meanings: dict[str, Meaning] = {}
        self._by_start: dict[str, list[tuple[Pattern, Token]]] = defaultdict(list)
        rows = [(row["facet"], row["value"], row["phrases"]) for row in names.reference.rows("headings")]
        # These mean "total" only where they are all of a label.
        self.whole_labels = {
            spelling.words(own) for row in rows if row[0] == "whole_label" for own in row[2].split(";")
        }
        rows = [row for row in rows if row[0] != "whole_label"]
        for part, meaning, facet in (("part_of", "part_of", "of_which"), ("row", "total", "total")):
            rows.append((facet, "", names.reference.row("layouts", part=part, meaning=meaning)["stems"]))
        for facet, value, phrases in rows:
            for phrase in phrases.split(";"):
                # A stem's last и merges with an ending in е when it is transliterated.
                pattern = tuple(
                    (word.removesuffix("i"), True) if written.endswith("*") else (word, False)
                    for written in phrase.split()
                    for word in spelling.words(written)
                )
                self._by_start[pattern[0][0][:2]].append(
                    (pattern, Token(facet, _ENUMS[facet](value) if facet in _ENUMS else value))
                )

        self._starting = lru_cache(maxsize=1 << 14)(self._patterns_that_start)
        self._names = {
            key: Token(kind, value)
            for kind in ("species_group", "species", "age_group")
            for key, value in names.kind(kind).by_key.items()
            if value != "all"
        }
        self._own_stems = [
            (
                spelling.key(stem),
                Token(*_OWN_STEMS.get((row["part"], row["meaning"]), ("age_group", row["meaning"]))),
            )
            for row in names.reference.rows("layouts")
            if (row["part"], row["meaning"]) in _OWN_STEMS
            or (row["part"] == "age" and row["meaning"] in AGE_GROUPS)
            for stem in row["stems"].split(";")
            if spelling.key(stem)
        ]

    def _patterns_that_start(self, word: str) -> list[tuple[Pattern, Token]]:
        return [own for own in self._by_start.get(word[:2], ()) if _fits(own[0][0], word)]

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
        best = 0, 0, Token(UNKNOWN, words[0])
        for pattern, token in self._starting(words[0]):
            if len(pattern) <= len(words) and all(map(_fits, pattern[1:], words[1:])):
                letters = sum(len(stem) + (not is_stem) for stem, is_stem in pattern)
                best = max(best, (len(pattern), letters, token), key=lambda match: match[:2])
        for length in range(min(len(words), _LONGEST_NAME_WORDS), best[0], -1):
            if name := self._names.get("".join(words[:length])):
                return length, name
        if best[0]:
            return best[0], best[2]
        return 1, next((token for stem, token in self._own_stems if stem in words[0]), best[2])


def _fits(part: tuple[str, bool], word: str) -> bool:
    return word.startswith(part[0]) if part[1] else word == part[0]


@lru_cache(maxsize=4)
def phrases_of(names: Names) -> Phrases:
    return Phrases(names)
