"""The part of its territory that a table is of, by its title, its sheet's name or its file's."""

import re
from collections import defaultdict
from pathlib import PurePosixPath

from inventory.register.inputs.overlap.scopes import LEASE, SUBSET, Division
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words import territories
from inventory.register.tables.words.meanings import SOME_OF_THE_FOREST
from inventory.register.tables.words.scanning import scanned

_BETWEEN_NAMES = re.compile(r"[,;.:_()]|\s(?:и|and)\s")
_ALL_PURPOSES = {"protective", "production", "reserve"}
_LEASE = re.compile(r"(?i)аренд|leased")
_NO_LEASE = re.compile(r"(?i)\b(?:не|вне|без|свободн\w+|not|non)\b.*(?:аренд|leased)|\bнепереданн")


def division_of(table: Table, has_felling: bool = False) -> Division:
    """ "Защитные леса" gives (("purpose", ("protective",)),). A title that lists all purposes narrows nothing."""
    lines = [*table.title, table.sheet.name, PurePosixPath(table.reading.file).stem]
    values: dict[str, set[str]] = defaultdict(set)
    for line in lines:
        if table.lexicon.phrases.after_of_which(line) != line:
            continue
        for words in _BETWEEN_NAMES.split(line):
            for facet, value in facets_named_by(table, words, has_felling).items():
                values[facet].add(value)
    if values.get("purpose", set()) >= _ALL_PURPOSES:
        del values["purpose"]
    if local := territories.local_forestry_in(table.title):
        values["local"].add(local.casefold())
    return tuple((facet, tuple(sorted(values[facet]))) for facet in sorted(values))


def facets_named_by(table: Table, words: str, has_felling: bool = False) -> dict[str, str]:
    """The name of an enterprise, such as Защитное, names none."""
    meaning = scanned(table.lexicon.phrases, re.sub(r"\w+(?:ое|ий) (?:лесничеств|лесхоз)\w*", " ", words))
    stated = {
        "purpose": meaning.purpose,
        "origin": meaning.origin,
        "felling": meaning.felling if has_felling else None,
    }
    named = {facet: str(value) for facet, value in stated.items() if value}
    if meaning.subset == SOME_OF_THE_FOREST and not meaning.of_which:
        named[SUBSET] = words.strip().casefold()
        if _LEASE.search(words):
            named[LEASE] = "unleased" if _NO_LEASE.search(words) else "leased"
    return named
