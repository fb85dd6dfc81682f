"""Lists of the kinds of felling, in which each kind may be broken down in the rows under it."""

from inventory.register.coded import Coded
from inventory.register.tables.words.meanings import Event, Felling, Meaning

# A part of the harvest that is all the same a whole of the clear-cut area.
CLEAR_PART = "clear-cut part"


def _is_kind(meaning: Meaning) -> bool:
    return bool(meaning.felling or (meaning.event == Event.HARVEST and meaning.age_group))


def with_kinds_nested(texts: Coded, meanings: Coded) -> Coded:
    """A kind starts with a capital, and its parts with a small letter or with "в том числе"."""
    kinds = [own for own in meanings.labels if _is_kind(own)]
    if len(kinds) < 2 or any(
        own.facets.says_any("land", "event", "quantity") and not _is_kind(own) and not own.total
        for own in meanings.labels
    ):
        return meanings
    nested: list[Meaning] = []
    whole: Meaning | None = None
    has_parts = False
    for text, own in zip(texts.values(), meanings.values(), strict=True):
        if whole and text and (own.of_which or text[0].islower()):
            is_clear_part = own.felling == Felling.CLEAR != whole.felling
            own = (
                whole | Meaning(felling=Felling.CLEAR, subset=CLEAR_PART)
                if is_clear_part
                else whole | Meaning(subset=text)
            )
            has_parts = True
        elif _is_kind(own) and text[0].isupper() and not own.of_which:
            whole = own = (
                Meaning(felling=Felling.FINAL) | own.without("total", "age_group") | Meaning(section=text)
            )
        else:
            whole = None
        nested.append(own)
    is_final = any(not own.felling for own in kinds)
    return Coded.of(nested) if has_parts or is_final else meanings
