"""Units of area and volume, as headings and titles state them."""

import re
from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from inventory.reference import spelling


class Quantity(StrEnum):
    """What a unit measures."""

    AREA = "area"
    VOLUME = "volume"
    PER_HECTARE = "per_hectare"


AREA, VOLUME, PER_HECTARE = Quantity.AREA, Quantity.VOLUME, Quantity.PER_HECTARE
# These patterns apply to text in the form that `spelling.words` gives it.
_SCALES = {
    "thousand": r"tis|tisiach\w*|thousands?|thous|thsd|ths|1 ?000|10 ?3",
    "million": r"mln|mil+ion\w*|mil+|mio|10 ?6",
    "billion": r"mlrd|miliard\w*|milliard\w*|bil+ion\w*|bln?|10 ?9",
    "tens": r"des|desiatk\w*|desiatok|tens|10",
    "hundreds": r"sot|sotn\w*|soten|hundreds?|100",
}
_SCALE = "|".join(f"(?P<{name}>{pattern})" for name, pattern in _SCALES.items())
_A_HECTARE = r"(?:1 ?)?(?:ga|ha|gektar\w*|hectare)\b"
_UNIT = re.compile(
    rf"\b(?:(?:na|per|s) {_A_HECTARE}|(?:(?:{_SCALE}) ?(?:of )?)?"
    r"(?:(?P<area>(?P<prefix>[km])?ha|ga|gektar\w*|hectares?)|(?P<km2>km ?2|kv ?km|km kv|sq ?km)"
    r"|(?P<volume>(?:pl |plotn\w* )?(?:m ?3|kub ?m(?:etr\w*)?|m ?kub|kbm|kubometr\w*"
    r"|kubichesk\w+ metr\w*|cubic met\w+|cu ?m))"
    rf"(?P<each> (?:na |per |s )?{_A_HECTARE})?)\b)"
)
_AREA_UNITS = {"": "ha", "thousand": "kha", "k": "kha", "million": "mha", "m": "mha"}

_WRITTEN_UNIT = r"(?:га|ha|[мm]\.? ?[3³]|кбм|куб)"
# Spellings that only their punctuation tells from others: "т. га" is a thousand hectares, and "т/га" is not.
_SPELLINGS = (
    (re.compile(rf"(?i)(?<![\w/.])т(?:\.\s*(?={_WRITTEN_UNIT})|(?=м[3³]|кбм))"), " тыс "),
    (re.compile(rf"(?i)(?<!\d)(?<!\d[ ,.'])000(?=\s*{_WRITTEN_UNIT})"), " тыс "),
    (re.compile(rf"(?i)\b({_WRITTEN_UNIT})[\s,(]+(тыс|млн|млрд|thousands?|millions?)[.)]*$"), r"\2 \1"),
    (re.compile(r"(?i)\b(?:на|per) (?:100|1[ ,]?000|(?:1 )?тыс\.?) ?(?:га|ha)\b"), " ratio "),
)


class Unit(NamedTuple):
    """`name` is None for a bare "per hectare", and for a multiple that is not supported."""

    quantity: Quantity
    name: str | None


def split_units(written: str) -> list[str | Unit]:
    """The words, with each unit as one item in its place."""
    for pattern, usual in _SPELLINGS:
        written = pattern.sub(usual, written)
    text = " ".join(spelling.words(written))
    items: list[str | Unit] = []
    end = 0
    for match in _UNIT.finditer(text):
        items += [*text[end : match.start()].split(), _unit(match)]
        end = match.end()
    return items + list(text[end:].split())


def _unit(match: re.Match[str]) -> Unit:
    scale = next((name for name in _SCALES if match[name]), "")
    if match["area"]:
        is_scaled_twice = scale and match["prefix"]  # "thousand kha"
        return Unit(AREA, None if is_scaled_twice else _AREA_UNITS.get(match["prefix"] or scale))
    if match["km2"]:
        return Unit(AREA, None if scale else "km2")
    if match["volume"]:
        return Unit(PER_HECTARE if match["each"] else VOLUME, f"{scale}_m3".lstrip("_"))
    return Unit(PER_HECTARE, None)


def units_in(text: str) -> list[Unit]:
    """The units that a text states, from left to right."""
    return [item for item in split_units(text) if isinstance(item, Unit)]


def without_units(text: str) -> str:
    """The key of a heading, less the unit in it."""
    words = " ".join(item for item in split_units(text) if isinstance(item, str))
    return re.sub(r" (let|ear?s?|iears|in|v)$", "", words).replace(" ", "")


def stated_unit(quantity: str, texts: Iterable[str]) -> str | None:
    """The one unit of that quantity that the texts state, if there is exactly one."""
    found = {unit.name for text in texts for unit in units_in(text) if unit.quantity == quantity}
    return found.pop() if len(found) == 1 else None
