"""The rules that choose between numbers which could all be one measure.

A rule takes a `Claim`, and returns a `Verdict`, or None if it has nothing to say. They follow `meaning_rules.py`.
"""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from typing import NamedTuple

from inventory.register.tables.words.meanings import Land, Meaning
from inventory.register.tables.words.measures import NO_INPUT
from inventory.register.tables.words.units import AREA


class Plainness(IntEnum):
    """How plainly a heading names its measure. The lowest is the best."""

    PLAIN = 0
    OF_WIDER_LAND = 1
    WITH_UNKNOWN_WORDS = 2


class Wording(NamedTuple):
    """How a heading names its measure. `words` tell apart two headings that are equally plain."""

    plainness: Plainness
    words: str = ""


class Verdict(Enum):
    NO_INPUT = auto()
    NOT_UNDERSTOOD = auto()


@dataclass(frozen=True)
class Claim:
    """A number's claim to be `measure`. `rivals` are all the wordings of that measure in the table, its own too."""

    meaning: Meaning
    measure: str
    wording: Wording
    rivals: frozenset[Wording] = frozenset()


RivalRule = Callable[[Claim], Verdict | None]


def wording_in_list(meaning: Meaning) -> Wording:
    """How a heading of a list by territory names its measure."""
    if meaning.qualified:
        return Wording(Plainness.WITH_UNKNOWN_WORDS, meaning.qualified)
    return Wording(Plainness.PLAIN)


def wording_of_stands(meaning: Meaning) -> Wording:
    """How a heading of a table by species names its measure. "Общая площадь" may stand for the stocked area there."""
    is_of_wider_land = meaning.land in (Land.WHOLE, Land.FOREST) and meaning.quantity in (None, AREA)
    if is_of_wider_land and not meaning.qualified:
        return Wording(Plainness.OF_WIDER_LAND, str(meaning.land))
    return wording_in_list(meaning)


def unknown_words_may_change_the_measure(claim: Claim) -> Verdict | None:
    """In a list, "Площадь гарей прошлых ревизий" is not understood, and nor is "Запас списанный"."""
    meaning = claim.meaning
    if not meaning.qualified:
        return None
    is_surely_no_input = meaning.role or meaning.land in (Land.NONFOREST, Land.UNSTOCKED)
    return None if claim.measure == NO_INPUT and is_surely_no_input else Verdict.NOT_UNDERSTOOD


def unknown_words_lose_to_a_rival(claim: Claim) -> Verdict | None:
    """Beside any other area, "Площадь приоритетная" is not understood. Alone, it is taken with a warning."""
    if claim.wording.plainness == Plainness.WITH_UNKNOWN_WORDS and len(claim.rivals) > 1:
        return Verdict.NOT_UNDERSTOOD
    return None


def plainer_heading_wins(claim: Claim) -> Verdict | None:
    """Beside "Покрытая лесом площадь", the area of all land is no input."""
    return Verdict.NO_INPUT if claim.rivals and claim.wording != min(claim.rivals) else None
