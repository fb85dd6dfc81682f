"""What a heading or a label says of the numbers that it stands over, and how several of them add up.

A meaning maps facets to values. A facet that it lacks is not narrowed: a number with no `age_group` is of all ages.
Beside the facets below, these keys may stand in it:

    field       the heading names a facet, and the values stand under it; `fields` has all that it names
    rank        which of several columns of one field is the better: "first" or "code"
    total       the label says "total"; `scope` is the facet that it names, as in "итого по лесничеству"
    of_which    the label says "of which"; `part_of` is the summed facet that it says it of
    subset      a part that is no class of its own, such as "включенные в расчет"
    own_year    the scenario gives the year of this one heading
    unknown     the words that were not understood
    qualified   such words beside "area" or "stock", which may or may not make it another measure
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from inventory.register.tables.words.units import AREA, PER_HECTARE, VOLUME

Meaning = Mapping[str, Any]

# Parts of an enterprise, outermost first, and other classes that are summed.
PARTS = ("local", "quarter", "stand")
SUMMED = (*PARTS, "zone", "purpose", "protection", "origin", "felling", "section")
TERRITORIES = ("district", "region", "enterprise", *PARTS)
# The facets that tell which land a number is about. Two numbers that agree in all of them are about the same land.
DIMENSIONS = (
    "year", "district", "region", "enterprise", *SUMMED, "species_group", "species", "age_group", "age_class",
)  # fmt: skip
# The facets that tell what was measured.
MEASURING = (
    "measure", "quantity", "land", "event", "role", "other", "area_unit", "stock_unit", "density_unit", "unknown",
    "qualified", "is_stock",
)  # fmt: skip
# The subset that leased land, or forest that may be felled, is.
SOME_OF_THE_FOREST = "some_of_the_forest"
UNIT_FACETS = {AREA: "area_unit", VOLUME: "stock_unit", PER_HECTARE: "density_unit"}
MARKS = (
    "field",
    "fields",
    "rank",
    "total",
    "scope",
    "of_which",
    "part_of",
    "unit_only",
    "quantities",
    "dated",
    "own_year",
    "label_only",
)
# Where a general word follows a particular one, as in "верховые пожары", the particular one stands.
_GENERAL = {"land": ("whole", "forest"), "event": ("fire", "harvest", "increment"), "felling": ("sanitary",)}
_YOUNG_CLASS = re.compile(r"(?:(1|[IІ])|2|[IІ]{2})(?: ?(?:кл|class).*)?")


class Unknown(str):
    """A label that stands where a species or another name should, and is none that is known."""

    __slots__ = ()


@dataclass(frozen=True)
class Schema:
    """A kind of table. In a register's tables, totals and classes nest, and the trade's headings are understood."""

    labels: tuple[str, ...]
    measures: tuple[str, ...]
    is_register: bool = False


_MARKS = frozenset(MARKS)


def combined(outer: Meaning, inner: Meaning) -> Meaning:
    """The meaning of a heading under another. The nearer one wins."""
    if not outer or not inner:
        return outer or inner
    both = {**outer, **inner}
    for facet, general in _GENERAL.items():
        if facet in outer and inner.get(facet) in general and outer[facet] != general[0]:
            both[facet] = outer[facet]
    if {outer.get("event"), inner.get("event")} == {"died", "fire"}:
        both["event"] = "fire_killed"
    if outer.get("quantity") == PER_HECTARE and inner.get("unit_only") and inner.get("quantity") == VOLUME:
        both["quantity"] = PER_HECTARE
    if "quantity" in inner or "quantities" in inner:
        both.pop("quantities" if "quantity" in inner else "quantity", None)
    if "unknown" in outer and "unknown" in inner:
        both["unknown"] = f"{outer['unknown']} {inner['unknown']}"
    if both.get("age_group") == "young" and (number := _YOUNG_CLASS.fullmatch(both.get("age_class", ""))):
        both["age_group"] = "young_1" if number[1] else "young_2"
        del both["age_class"]
    return both


def as_part(meaning: Meaning) -> Meaning:
    """The meaning of a label that stands after "of which"."""
    summed = [facet for facet in SUMMED if facet in meaning]
    return {**meaning, "of_which": True} | ({"part_of": summed[-1]} if summed else {})


def without(meaning: Meaning, *keys: str) -> Meaning:
    return {key: value for key, value in meaning.items() if key not in keys}


def facets_of(meaning: Meaning) -> Meaning:
    """What the meaning says of a number, less the marks that only guide the reading."""
    return {key: value for key, value in meaning.items() if key not in _MARKS}


def names_field(meaning: Meaning) -> str | None:
    """The facet whose values stand under a heading that gives no value itself."""
    if "field" not in meaning or "quantities" in meaning or "total" in meaning:
        return None
    return None if meaning.keys() - _MARKS - {"unknown"} else meaning.get("field")


def with_unknown_settled(meaning: Meaning, text: str) -> Meaning:
    """Words that are not understood name a subset after "of which", and qualify a measure that stands with them."""
    if "unknown" not in meaning:
        return meaning
    known = without(meaning, "unknown")
    if "role" in known or "subset" in known:
        return known
    if "of_which" in known and not facets_of(known).keys() & {"age_group", "land", "event"}:
        return {**without(known, "species", "species_group"), "subset": text}
    return {**known, "qualified": text} if says_measure(known) or "quantities" in known else meaning


def says_measure(meaning: Meaning) -> bool:
    return any(key in meaning for key in ("measure", "quantity", "quantities", "land", "event"))
