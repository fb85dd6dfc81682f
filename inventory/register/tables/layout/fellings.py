"""Lists of the kinds of felling, in which each kind may be broken down in the rows under it."""

import re

from inventory.register.coded import Coded
from inventory.register.tables.words.meanings import Event, Felling, Land, Meaning, Role
from inventory.register.tables.words.units import Quantity

# A part of the harvest that is all the same a whole of the clear-cut area.
CLEAR_PART = "clear-cut part"
METHODS = (Felling.CLEAR, Felling.SELECTIVE)
_LIST_NUMBER = re.compile(r"(\d{1,2}(?:[.,]\d{1,2})*)(?:[.)]\s*|\s+|$)(?!\d)")


def with_dead_stands_felled(meaning: Meaning) -> Meaning:
    """The meaning of a heading, given that the volume felled in dead and damaged stands is a sanitary harvest.

    By their words alone, such stands are land that bears no forest, and damage is no input.
    """
    is_felled_volume = meaning.event == Event.HARVEST and meaning.quantity == Quantity.VOLUME
    if not is_felled_volume or meaning.land != Land.DEAD or meaning.role not in (None, Role.OTHER):
        return meaning
    kind: str = Felling.SANITARY
    if meaning.felling in METHODS:
        kind = f"{meaning.felling} {Felling.SANITARY}"
    return meaning.without("land", "role") | Meaning(felling=kind)


def lists_kinds(meanings: Coded) -> bool:
    """Whether a column's labels are kinds of felling, and name no other measure."""
    kinds = [meaning for meaning in meanings.labels if _is_kind(meaning)]
    return len(kinds) > 1 and not any(map(_is_another_measure, meanings.labels))


def list_number(text: str) -> tuple[str, ...]:
    """The number that opens a text: ("1", "2") for "1.2. Проходные рубки", and () if there is none."""
    number = _LIST_NUMBER.match(text)
    return tuple(re.split("[.,]", number[1])) if number else ()


def with_kinds_nested(texts: Coded, meanings: Coded, numbers: list[tuple[str, ...]]) -> Coded:
    """The meanings of a column's labels, with each part of a kind of felling placed under that kind.

    A kind starts with a capital, and its parts with a small letter or with "в том числе". `numbers` has each row's
    number in the list, by which 1.1 is a part of 1.
    """
    nested: list[Meaning] = []
    kind_above: Meaning | None = None
    number_above: tuple[str, ...] = ()
    has_parts = False
    for text, meaning, number in zip(texts.values(), meanings.values(), numbers, strict=True):
        is_numbered_part = 0 < len(number_above) < len(number) and number[: len(number_above)] == number_above
        if kind_above and text and (is_numbered_part or _is_worded_as_part(kind_above, meaning, text)):
            nested.append(_part_of_kind(kind_above, meaning, text))
            has_parts = True
        elif _is_kind(meaning) and (kind_above or number or text[0].isupper()) and not meaning.of_which:
            number_above = number
            stated = meaning.without("total", "age_group")
            kind_above = Meaning(felling=Felling.FINAL) | stated | Meaning(section=text)
            nested.append(kind_above)
        else:
            kind_above = None
            nested.append(meaning)
    has_final_felling = any(_is_kind(meaning) and not meaning.felling for meaning in meanings.labels)
    return Coded.of(nested) if has_parts or has_final_felling else meanings


def _is_worded_as_part(kind: Meaning, part: Meaning, text: str) -> bool:
    """A small letter does not make selective fellings a part of clear ones."""
    is_other_method = {kind.felling, part.felling} == set(METHODS)
    return part.of_which or (text[0].islower() and not is_other_method)


def _is_kind(meaning: Meaning) -> bool:
    """Final felling has no word of its own: it is "рубка спелых и перестойных насаждений"."""
    return bool(meaning.felling or (meaning.event == Event.HARVEST and meaning.age_group))


def _is_another_measure(meaning: Meaning) -> bool:
    return meaning.says_any("land", "event", "quantity") and not _is_kind(meaning) and not meaning.total


def _part_of_kind(kind: Meaning, part: Meaning, text: str) -> Meaning:
    if part.felling == Felling.CLEAR and kind.felling != Felling.CLEAR:
        return kind | Meaning(felling=Felling.CLEAR, subset=CLEAR_PART)
    return kind | Meaning(subset=text)
