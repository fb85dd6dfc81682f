"""Puts the phrases found in one text together as its meaning."""

import re
from functools import lru_cache

from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.register.tables.words.dates import YEAR
from inventory.register.tables.words.meanings import (
    NOTHING_SAID,
    UNIT_FACETS,
    Event,
    Land,
    Meaning,
    Rank,
    Role,
    as_part,
    combined,
    of_quantity,
)
from inventory.register.tables.words.phrases import UNKNOWN, Phrases, Token, phrases_of
from inventory.register.tables.words.units import AREA, PER_HECTARE, VOLUME, Quantity, Unit

_BOUND = r"(?:\d{1,3}(?:[.,]0+)?|[IVXХІ]{1,5})"
# "III", "41-60 лет", "141+", "до 20", "V и выше", "6/110" (class and years), "10(5)" (conifers and broadleaves)
AGE_SPAN = re.compile(
    rf"(?i:до|свыше|более|старше|от|up to|over|[<>≥≤])?\s*{_BOUND}(?:\s*(?:[-–—/]|до|to)\s*{_BOUND}|\s*\(\s*\d+\s*\))?"
    r"\s*(?i:(?:\+|>|лет|года?|years?|yrs?|кл\.?|класса?|class|возраста|и выше|и старше|и более|и >|and over|and older"
    r"|and more|or more)\s*)*"
)
_ROMAN = {"I": "1", "II": "2", "III": "3"}
_NUMBERED_FIELDS = ("quarter", "stand", "storey")
_MARK_FACETS = ("total", "of_which", "other", "label_only", "merchantable")
_SILENT_FACETS = ("filler", "qualifier")


def _names_the_whole(names: Names, words: tuple[str, ...]) -> bool:
    """Whether a label is a total without saying so, as "По краю", "По кварталу 7" and "В целом" are."""
    unnumbered = tuple(word for word in words if not word.isdigit())
    if unnumbered in phrases_of(names).whole_labels:
        return True
    return spelling.words("в целом") in (words[:2], words[-2:])


def as_plain_total(names: Names, text: str) -> str:
    """A label that names the whole as one that says so: "Итого по краю" for "В целом по краю". Else the text."""
    if not _names_the_whole(names, spelling.words(text)):
        return text
    return "Итого " + re.sub(r"(?i)^в целом|в целом$|as a whole$|^all|^все", "", text).strip()


@lru_cache(maxsize=1 << 11)
def is_total_label(names: Names, text: str, alone: bool = False) -> bool:
    """Whether the label starts with a word for "total"; with `alone`, whether it holds nothing else."""
    words = spelling.words(text)
    if _names_the_whole(names, words):
        return True
    if len(words) > 1 and words[:1] in names.phrases("name", "total_if_alone"):
        return words[1:] in (("age", "groups"), ("ages",), ("species",))
    totals = names.phrases("row", "total")
    if not words or words[0] not in _first_words(totals):
        return False
    if alone:
        return words in totals
    return any(words[: len(phrase)] == phrase for phrase in totals)


@lru_cache(maxsize=4)
def _first_words(phrases: tuple[tuple[str, ...], ...]) -> frozenset[str]:
    return frozenset(word for phrase in phrases for word in phrase[:1])


def scanned(phrases: Phrases, text: str) -> Meaning:
    """The meaning of the phrases in a text. The words that are in no phrase are its `unknown`."""
    if text not in phrases.meanings:
        phrases.meanings[text] = _Scan(phrases, text).meaning()
    return phrases.meanings[text]


class _Scan:
    """Sorts the phrases of one text by what they say, and then puts them together."""

    def __init__(self, phrases: Phrases, text: str) -> None:
        self.text = text
        self.facets = NOTHING_SAID
        self.marks = NOTHING_SAID
        self.quantities: list[Quantity | Role] = []
        self.unknown_words: list[str] = []
        self.fields: list[str] = []
        self.names_quantity_in_words = False
        self.says_class = False
        for token in phrases.scan(re.sub(r"\bI{1,3}\b", lambda roman: _ROMAN[roman[0]], text)):
            if isinstance(token, Unit):
                self._add_unit(token)
            else:
                self._add_phrase(token)

    def _add_unit(self, unit: Unit) -> None:
        self.quantities.append(unit.quantity)
        facet = UNIT_FACETS[unit.quantity]
        if unit.name and not self.marks.gives(facet):
            self.marks |= Meaning.of_field(facet, unit.name)
        elif not unit.name and unit.quantity != PER_HECTARE:
            self.unknown_words.append("unit")

    def _add_phrase(self, token: Token) -> None:
        facet, value = token
        if facet in (UNKNOWN, "class_number"):
            self.unknown_words.append(value)
        elif facet == "quantity":
            self._add_quantity(value)
        elif facet == "field":
            self.fields.append(value)
        elif facet in _MARK_FACETS:
            self.marks |= Meaning.of_field(facet, True)
        elif facet == "rank":
            if self.marks.rank != Rank.CODE:
                self.marks |= Meaning(rank=Rank(value))
        elif facet == "role" and value in (Role.PERCENT, Role.COUNT):
            self.quantities.append(Role(value))
        elif facet == "class":
            self.says_class = True
        elif facet not in _SILENT_FACETS:
            self._add_facet(facet, value)

    def _add_quantity(self, word: str) -> None:
        self.names_quantity_in_words = True
        if word == "stock":
            self.marks |= Meaning(is_stock=True)
            self.quantities.append(VOLUME)
        else:
            self.quantities.append(Quantity(word))

    def _add_facet(self, facet: str, value: str) -> None:
        if facet == "land" and value == Land.WHOLE:
            self._add_quantity(AREA)
        if facet == "species" and self.facets.species:
            return
        if facet == "purpose" and self.facets.purpose not in (None, value):
            self.facets |= Meaning(purpose=self.text)  # "защитные и эксплуатационные" is neither of the two
        else:
            self.facets = combined(self.facets, Meaning.of_field(facet, value or self.text))

    def meaning(self) -> Meaning:
        if self._is_only_a_name():
            return Meaning(unknown=" ".join(self.unknown_words))
        self._set_count_aside()
        if self.facets.protection and not self.quantities:
            # These categories have long names, and nothing in them says more.
            category = Meaning(protection=self.text) | self.marks.only("total", "of_which")
            return as_part(category) if category.of_which else category
        if self._is_bare_subset():
            return Meaning(subset=self.text, of_which=True) | self.facets.only("age_group")
        meaning = combined(self.facets | self.marks | self._quantity(), self._take_explained_number())
        if meaning.of_which:
            meaning = as_part(meaning | Meaning(within_mature=meaning.age_group == "overmature"))
        if self.fields:
            meaning |= self._named_fields()
        if self.unknown_words:
            meaning |= Meaning(unknown=" ".join(self.unknown_words))
        return meaning

    def _is_only_a_name(self) -> bool:
        """Whether the text is of unknown words alone, as most of the thousands of names in a register are."""
        if self.facets or self.marks or self.quantities or self.fields:
            return False
        return bool(self.unknown_words) and not any(map(str.isdigit, self.unknown_words))

    def _set_count_aside(self) -> None:
        """A count is no input, but "пожары, шт./га" has the area of the fires beside their number."""
        if Role.COUNT not in self.quantities:
            return
        if "/" in self.text and self.facets.event == Event.FIRE and AREA in self.quantities:
            return
        self.facets |= Meaning(role=Role.OTHER)
        self.quantities = [quantity for quantity in self.quantities if quantity != Role.COUNT]

    def _is_bare_subset(self) -> bool:
        """True of "в том числе включенные в расчет", which says nothing of what was measured."""
        if not self.marks.of_which or not (self.facets.subset or self.marks.merchantable):
            return False
        return not (self.marks.units or self.marks.is_stock or self.quantities[:1] == [AREA])

    def _quantity(self) -> Meaning:
        named = list(dict.fromkeys(self.quantities))
        if not named:
            return NOTHING_SAID
        if PER_HECTARE in named and VOLUME in named:
            named.remove(VOLUME)
        # "Площадь, %" is a percentage, but "га / %" is an area with its percentage.
        if Role.PERCENT in named and not self.marks.units:
            return Meaning(role=Role.PERCENT)
        if len(named) > 1:
            return Meaning(quantities=tuple(named))
        return of_quantity(named[0]) | Meaning(unit_only=not self.names_quantity_in_words)

    def _take_explained_number(self) -> Meaning:
        """Takes out of the unknown words the one number that the others explain, and returns what it is."""
        numbers = [word for word in self.unknown_words if word.isdigit()]
        if len(numbers) != 1:
            return NOTHING_SAID
        number = numbers[0]
        if re.fullmatch(YEAR, number):
            meaning = Meaning(year=int(number))
        elif self.says_class or self.facets.age_group == "young" or "age_class" in self.fields:
            meaning = Meaning(age_class=number)
        elif self.fields and self.fields[-1] in _NUMBERED_FIELDS:
            meaning = Meaning.of_field(self.fields[-1], number)
        else:
            return NOTHING_SAID
        self.unknown_words.remove(number)
        return meaning

    def _named_fields(self) -> Meaning:
        # "Наименование субъекта, лесничества" heads enterprises, with their regions among them.
        field = "enterprise" if {"region", "enterprise"} <= set(self.fields) else self.fields[0]
        if self.marks.total:
            return Meaning(scope=field, fields=tuple(self.fields))
        return Meaning(field=field, fields=tuple(self.fields))
