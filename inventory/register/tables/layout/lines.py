"""A line of a table's outline, and the level that its label is of."""

import re
from collections.abc import Hashable
from functools import lru_cache
from typing import NamedTuple

from inventory.register.tables.words.meanings import TERRITORIES, Meaning

# A label that says several of these is of the first.
_LEVELS = (
    *TERRITORIES, "zone", "purpose", "protection", "section", "species", "species_group", "age_group", "age_class",
    "site_class", "category", "managed", "measure", "event", "land", "origin", "felling", "other", "year", "quantity",
    "role", "subset", "unknown",
)  # fmt: skip
_SAME_LEVEL = {
    "event": "measure",
    "land": "measure",
    "other": "measure",
    "unknown": "measure",
    "role": "quantity",
}
_NUMBER = re.compile(r"(\d{1,2}(?:\.\d{1,2})*)[.)]?\s+(?=[^\W\d])|(\d{1,2}(?:\.\d{1,2})*)[.)](?=[^\W\d])")


class Line(NamedTuple):
    """A row's label in the outline. `identity` is what its other labels say; a section has None."""

    row: int
    text: str
    meaning: Meaning
    identity: Hashable | None
    # The label is that of the row above, by a merge or by being left out.
    continues: bool = False
    # A total that another column names.
    total_beside: Meaning | None = None
    # What the column "№ п/п" has in its row.
    serial: str = ""

    @property
    def is_section(self) -> bool:
        """Whether its row has no figures."""
        return self.identity is None

    @property
    def number(self) -> tuple[int, ...]:
        """Its place in a numbered list: (2, 1) for "2.1. Гари". Empty if it has none."""
        match = _NUMBER.match(self.text) or _NUMBER.match(f"{self.serial} {self.text}")
        return tuple(map(int, (match[1] or match[2]).split("."))) if match else ()

    @property
    def starts_with_capital(self) -> bool:
        """Whether the first letter of its text, after any number, is a capital."""
        return next(filter(str.isalpha, self.text), "").isupper()


@lru_cache(maxsize=1 << 12)
def level_of(meaning: Meaning) -> str | None:
    """The facet by which a label divides the table, such as "species". None if it divides nothing."""
    said = meaning.by_name()
    level = next((level for level in _LEVELS if level in said), None)
    return _SAME_LEVEL.get(level or "", level)


def is_bare_total(meaning: Meaning) -> bool:
    """True of "Итого", which says nothing of what it adds up, and false of "Итого хвойных"."""
    return meaning.total and level_of(meaning) in (None, "year", "quantity")
