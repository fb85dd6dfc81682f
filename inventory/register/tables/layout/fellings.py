"""Lists of the kinds of felling, in which each kind may be broken down in the rows under it."""

from inventory.register.coded import Coded
from inventory.register.tables.words.meanings import Event, Felling, Land, Meaning, Role
from inventory.register.tables.words.units import Quantity

# A part of the harvest that is all the same a whole of the clear-cut area.
CLEAR_PART = "clear-cut part"


def with_dead_stands_felled(meaning: Meaning) -> Meaning:
    """The meaning of a heading, given that the volume felled in dead and damaged stands is a sanitary harvest.

    By their words alone, such stands are land that bears no forest, and damage is no input.
    """
    is_felled_volume = meaning.event == Event.HARVEST and meaning.quantity == Quantity.VOLUME
    if not is_felled_volume or meaning.land != Land.DEAD or meaning.role not in (None, Role.OTHER):
        return meaning
    kind: str = Felling.SANITARY
    if meaning.felling in (Felling.CLEAR, Felling.SELECTIVE):
        kind = f"{meaning.felling} {Felling.SANITARY}"
    return meaning.without("land", "role") | Meaning(felling=kind)


def with_kinds_nested(texts: Coded, meanings: Coded) -> Coded:
    """The meanings of a column's labels, with each part of a kind of felling placed under that kind.

    A kind starts with a capital, and its parts with a small letter or with "в том числе". A column that is no list
    of kinds is returned as it is.
    """
    kinds = [meaning for meaning in meanings.labels if _is_kind(meaning)]
    if len(kinds) < 2 or any(map(_is_another_measure, meanings.labels)):
        return meanings
    nested: list[Meaning] = []
    kind_above: Meaning | None = None
    has_parts = False
    for text, meaning in zip(texts.values(), meanings.values(), strict=True):
        if kind_above and text and (meaning.of_which or text[0].islower()):
            nested.append(_part_of_kind(kind_above, meaning, text))
            has_parts = True
        elif _is_kind(meaning) and text[0].isupper() and not meaning.of_which:
            stated = meaning.without("total", "age_group")
            kind_above = Meaning(felling=Felling.FINAL) | stated | Meaning(section=text)
            nested.append(kind_above)
        else:
            kind_above = None
            nested.append(meaning)
    has_final_felling = any(not kind.felling for kind in kinds)
    return Coded.of(nested) if has_parts or has_final_felling else meanings


def _is_kind(meaning: Meaning) -> bool:
    """Final felling has no word of its own: it is "рубка спелых и перестойных насаждений"."""
    return bool(meaning.felling or (meaning.event == Event.HARVEST and meaning.age_group))


def _is_another_measure(meaning: Meaning) -> bool:
    return meaning.says_any("land", "event", "quantity") and not _is_kind(meaning) and not meaning.total


def _part_of_kind(kind: Meaning, part: Meaning, text: str) -> Meaning:
    if part.felling == Felling.CLEAR and kind.felling != Felling.CLEAR:
        return kind | Meaning(felling=Felling.CLEAR, subset=CLEAR_PART)
    return kind | Meaning(subset=text)
