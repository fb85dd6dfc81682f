"""The headings, products and units of a table of wood products. Their spellings are in wood_input.yaml."""

import re
from functools import cache
from typing import NamedTuple

from inventory.messages import catalogue, said
from inventory.reference import spelling

FLOWS = ("production", "imports", "exports")
UNIT_OF_PRODUCT = {"sawnwood": "m3", "panels": "m3", "paper": "t", "roundwood": "m3", "pulp": "t"}
_MULTIPLES = {"thousand": 1e3, "million": 1e6}

# FAOSTAT's names change between its releases, and its codes do not. Its other items are parts of these, or no input.
PRODUCT_OF_ITEM = {1872: "sawnwood", 1873: "panels", 1876: "paper", 1865: "roundwood", 1875: "pulp"}
FLOW_OF_ELEMENT = {
    5516: "production", 5616: "imports", 5916: "exports",  # m³
    5510: "production", 5610: "imports", 5910: "exports",  # tonnes
}  # fmt: skip


class Unit(NamedTuple):
    """`base` is "m3" or "t". It is empty where a text gives only a multiple."""

    base: str
    multiple: float


@cache
def _ids_by_key(kind: str) -> dict[str, str]:
    ids: dict[str, str] = {}
    for entry, languages in catalogue("wood_input").items():
        entry_kind, _, name = entry.partition(".")
        if entry_kind == kind:
            ids |= {spelling.key(text): name for texts in languages for text in texts.split(";")}
    return ids


def id_of(kind: str, text: str) -> str | None:
    """The "heading", "product", "unit" or "multiple" that a text spells."""
    ids = _ids_by_key(kind)
    return next((ids[key] for key in spelling.keys(text) if key in ids), None)


def name_of(product: str) -> str:
    """A product as a message names it."""
    return said(f"wood_input.name_{product}")


def split_name(kind: str, text: str) -> tuple[str | None, str]:
    """The id that a text starts with, and the words after it: "Exports, 1000 m3" gives "exports" and "1000 m3"."""
    words = re.findall(r"[^\W_]+", text)
    for count in range(len(words), 0, -1):
        if name := id_of(kind, " ".join(words[:count])):
            return name, " ".join(words[count:])
    return None, text


def unit_of(text: str) -> Unit | None:
    """The unit that a text spells, such as "тыс. т"."""
    multiple, rest = split_name("multiple", text)
    base = id_of("unit", rest) if rest else ""
    if base is None or not (base or multiple):
        return None
    return Unit(base, _MULTIPLES[multiple] if multiple else 1.0)


def names_multiple(text: str) -> bool:
    """Whether a line, such as a title, speaks of thousands or millions."""
    return any(id_of("multiple", word) for word in re.findall(r"[^\W_]+", text))
