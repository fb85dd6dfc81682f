"""Units of area and volume, from headings and titles or from the user."""

import itertools
import re
from collections.abc import Iterable

from inventory.errors import refusal
from inventory.messages import message
from inventory.reference import spelling
from inventory.reference.vocabulary import AREA_UNITS, STOCK_UNITS, UNITS
from inventory.register.reading import Reading

# The units differ by thousands, so this window lets one ratio through and stops the others.
POSSIBLE_M3_HA = (1.0, 2000.0)
# These patterns apply to text in the form that `spelling.words` gives it.
_SCALE = (
    r"(?:\b(tis|tisiach\w*|thousands?|thous|ths|1 ?000|10 ?3)|\b(mln|mil+ion\w*|mil+|mio|10 ?6)"
    r"|\b(des\w*|sot\w*|mlrd|bil+ion))?"  # tens, hundreds and billions are recognised so that they are not misread
)
_AREA = r" ?(?:of )?(?:(?<![a-z])|(?<=tis)|(?<=mln))(?:([km])?ha|ga|gektar\w*|hectares?)\b"
_VOLUME = (
    r" ?(?:of )?(?:(?<![a-z])|(?<=tis)|(?<=mln))(?:m ?3|kub ?m|m kub|kbm|kubometr\w*|cubic met\w+|cu ?m)\b"
)
_PER_HECTARE = re.compile(_VOLUME + r" (?:na |per )?(?:1 )?(?:ga|ha)\b")
_PATTERNS = {"area": re.compile(_SCALE + _AREA), "stock": re.compile(_SCALE + _VOLUME)}
_CHOICES = {"area": AREA_UNITS, "stock": STOCK_UNITS}


def is_per_hectare(text: str) -> bool:
    return bool(_PER_HECTARE.search(" ".join(spelling.words(text))))


def without_units(text: str) -> str:
    """The key of a heading, less the unit in it."""
    words = _PER_HECTARE.sub("", " ".join(spelling.words(text)))
    for pattern in _PATTERNS.values():
        words = pattern.sub("", words)
    return re.sub(r" (let|ear?s?|iears|in|v)$", "", words.strip()).replace(" ", "")


def stated_unit(measure: str, texts: Iterable[str]) -> str | None:
    """The one unit of "area" or "stock" that the texts state, if there is exactly one."""
    found = set()
    for text in texts:
        for match in _PATTERNS[measure].finditer(_PER_HECTARE.sub("", " ".join(spelling.words(text)))):
            prefix = match[4] if measure == "area" else None
            power = 2 if match[2] or prefix == "m" else 1 if match[1] or prefix == "k" else 0
            found.add(None if match[3] else _CHOICES[measure][power])
    return found.pop() if len(found) == 1 else None


def choose_units(
    reading: Reading, place: str, stated: tuple[str | None, str | None], printed: tuple[float, float]
) -> tuple[float, float]:
    """Multipliers to ha and m³. The file's units win, unless they are impossible and the user's are not."""
    area, stock = printed
    given = reading.source.area_unit, reading.source.stock_unit

    def m3_ha(pair: tuple[str | None, str | None]) -> float:
        return stock * UNITS[pair[1] or ""] / (area * UNITS[pair[0] or ""])

    def possible(pair: tuple[str | None, str | None]) -> bool:
        return not (area and stock) or POSSIBLE_M3_HA[0] <= m3_ha(pair) <= POSSIBLE_M3_HA[1]

    by_file, by_user = (
        (stated[0] or given[0], stated[1] or given[1]),
        (given[0] or stated[0], given[1] or stated[1]),
    )
    fits = [
        f"--area-unit {a} --stock-unit {s}"
        for a, s in itertools.product(*_CHOICES.values())
        if possible((a, s))
    ]
    remedy = f"These pairs would fit: {'; '.join(fits)} (`area_unit` and `stock_unit` in a scenario)."
    if not fits:
        remedy = "No pair of units fits. Check the figures."
    if None in by_file:
        missing = " and ".join(
            name for name, unit in zip(("area", "stock"), by_file, strict=True) if not unit
        )
        raise refusal(place, f"the units of {missing} are not stated", remedy)
    pair = by_file if possible(by_file) else by_user
    if not possible(pair):
        raise refusal(
            place, f"the units {pair[0]} and {pair[1]} give an impossible {m3_ha(pair):,.6g} m³/ha", remedy
        )
    if by_file != by_user:
        unused = by_user if pair == by_file else by_file
        reading.remark(
            "warning", place, message("audit.units_conflict", used=list(pair), unused=list(unused))
        )
    return UNITS[pair[0] or ""], UNITS[pair[1] or ""]
