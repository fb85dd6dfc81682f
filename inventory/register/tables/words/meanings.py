"""What a heading or a label says of the numbers that it stands over, and how several of them add up."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, Any, Literal, get_args

from inventory.register.tables.words.units import Quantity


class Land(StrEnum):
    """The kind of land that an area is of."""

    WHOLE = "whole"
    FOREST = "forest"
    STOCKED = "stocked"
    BURNS = "burns"
    DEAD = "dead"
    BURNS_AND_DEAD = "burns_and_dead"
    CUTOVERS = "cutovers"
    UNSTOCKED = "unstocked"
    NONFOREST = "nonforest"
    DRAINED = "drained"


class Event(StrEnum):
    """What happened to the forest during a year."""

    FIRE = "fire"
    FIRE_OF_UNSTATED_KIND = "fire_of_unstated_kind"
    CROWN_FIRE = "crown_fire"
    SURFACE_FIRE = "surface_fire"
    FIRE_KILLED = "fire_killed"
    DIED = "died"
    HARVEST = "harvest"
    FUELWOOD = "fuelwood"
    INCREMENT = "increment"
    MEAN_INCREMENT = "mean_increment"
    REGROWTH = "regrowth"


class Felling(StrEnum):
    """The kinds of felling that have a word of their own."""

    CLEAR = "clear"
    SELECTIVE = "selective"
    TENDING = "tending"
    SANITARY = "sanitary"
    FINAL = "final"
    OTHER = "other"


class Role(StrEnum):
    """Why a number is no area or volume of the forest."""

    PERCENT = "percent"
    COUNT = "count"
    CHANGE = "change"
    PLANNED = "planned"
    SURVEY_YEAR = "survey_year"
    IGNORE = "ignore"
    OTHER = "other"


class Rank(StrEnum):
    """Which of several columns of one field is the better: the dominant species, and not its code."""

    FIRST = "first"
    CODE = "code"


class Unknown(str):
    """A label that stands where a species or another name should, and is none that is known."""

    __slots__ = ()


# The name of an attribute of `Meaning`, for where several are asked about or dropped at once.
Attribute = Literal[
    "year", "district", "region", "enterprise", "local", "quarter", "stand", "zone", "purpose", "protection",
    "origin", "felling", "section", "species_group", "species", "age_group", "age_class", "age_code", "age",
    "site_class", "subset", "within_mature", "under_group", "strange_land", "line", "totals_of", "further_labels",
    "measure", "quantity", "land", "event", "role", "other", "area_unit", "stock_unit", "density_unit", "unknown",
    "qualified", "is_stock", "merchantable", "field", "fields", "rank", "total", "scope", "of_which", "part_of",
    "unit_only", "quantities", "dated", "year_is_mapped", "label_only",
]  # fmt: skip
Attributes = tuple[Attribute, ...]

# Parts of an enterprise, outermost first, and other classes that are summed.
PARTS: Attributes = ("local", "quarter", "stand")
SUMMED: Attributes = (*PARTS, "zone", "purpose", "protection", "origin", "felling", "section")
TERRITORIES: Attributes = ("district", "region", "enterprise", *PARTS)
# The facets that tell which land a number is about. Two numbers that agree in all of them are about the same land.
DIMENSIONS: Attributes = (
    "year", "district", "region", "enterprise", *SUMMED, "species_group", "species", "age_group", "age_class",
)  # fmt: skip
# The facets that tell what was measured.
MEASURING: Attributes = (
    "measure", "quantity", "land", "event", "role", "other", "area_unit", "stock_unit", "density_unit", "unknown",
    "qualified", "is_stock", "merchantable",
)  # fmt: skip
# The attributes that only guide the reading, and are no facets of a number.
MARKS: Attributes = (
    "field", "fields", "rank", "total", "scope", "of_which", "part_of", "unit_only", "quantities", "dated",
    "year_is_mapped", "label_only",
)  # fmt: skip
UNIT_FACETS: dict[Quantity, Attribute] = {
    Quantity.AREA: "area_unit",
    Quantity.VOLUME: "stock_unit",
    Quantity.PER_HECTARE: "density_unit",
}
# The subset that leased land, or forest that may be felled, is.
SOME_OF_THE_FOREST = "some_of_the_forest"
# Among the facets of a table's facts, `total:species` marks a total of all species.
TOTAL_OF = "total:"

_ATTRIBUTES = frozenset(get_args(Attribute))
_MARKS = frozenset(MARKS)
_YOUNG_CLASS = re.compile(r"(?:(1|[IІ])|2|[IІ]{2})(?: ?(?:кл|class).*)?")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Meaning:
    """What a text says. What it leaves unsaid is not narrowed: a number with no `age_group` is of all ages.

    "Молодняки, тыс. га" is `Meaning(age_group="young", quantity=Quantity.AREA, area_unit="kha", unit_only=True)`.
    `first | second` has all that either says, and the second wins. A meaning that says nothing is false.
    """

    # Which land the number is about.
    year: int | Unknown | None = None
    district: str | None = None
    region: str | None = None
    enterprise: str | None = None
    local: str | None = None
    quarter: str | None = None
    stand: str | None = None
    zone: str | None = None
    purpose: str | None = None
    protection: str | None = None
    origin: str | None = None
    felling: Felling | str | None = None  # under the heading "Вид рубки", any text names a kind
    section: str | None = None
    species_group: str | None = None
    species: str | None = None
    age_group: str | None = None
    age_class: str | None = None
    age_code: int | None = None
    age: str | None = None
    site_class: str | None = None
    subset: str | None = None  # a part that is no class of its own, such as "включенные в расчет"
    within_mature: bool = False  # "в том числе перестойные"
    under_group: str | None = None  # the group of species whose section the row stands in
    strange_land: str | None = None  # a label under "Категория земель" that is no known kind of land
    line: int | None = None  # the row of a bare "Итого" whose reach only the figures can tell
    totals_of: frozenset[str] = frozenset()  # the facets that the number is called a total of
    # Labels of the fields that play no part in a table's layout, such as ("belt", "northern_taiga").
    further_labels: tuple[tuple[str, Any], ...] = ()

    # What was measured.
    measure: str | None = None  # by its id, in the smaller tables
    quantity: Quantity | None = None
    land: Land | None = None
    event: Event | None = None
    role: Role | None = None
    other: bool = False  # "прочие"
    area_unit: str | None = None
    stock_unit: str | None = None
    density_unit: str | None = None
    is_stock: bool = False  # the volume is called "запас", and not "объём"
    merchantable: bool = False  # "ликвидный": the volume less bark and waste
    unknown: str | None = None  # the words that were not understood; empty for a column with no heading
    qualified: str | None = None  # such words beside "area" or "stock", which may make it another measure

    # Marks that guide the reading.
    field: str | None = None  # the heading names a facet, and the values stand under it
    fields: tuple[str, ...] = ()  # all the facets that it names
    rank: Rank | None = None
    total: bool = False
    scope: str | None = None  # the facet that a total names, as in "итого по лесничеству"
    of_which: bool = False
    part_of: str | None = None  # the summed facet that "of which" is said of
    unit_only: bool | None = None  # whether the quantity is known from its unit alone
    quantities: tuple[Quantity | Role, ...] = ()  # what the figures of one cell are, as in "га / тыс. м³"
    dated: bool | None = None  # whether the year was written as a date
    year_is_mapped: bool = False  # the scenario gives the year of this one heading
    label_only: bool = False  # "№ п/п", "Примечание"

    if not TYPE_CHECKING:

        def __init__(self, **said):
            # A register has thousands of labels that say one thing each, so only what is said is stored.
            vars(self).update(
                {name: value for name, value in said.items() if value != getattr(Meaning, name)}
            )

    @staticmethod
    def of_field(field: str, value: Any) -> "Meaning":
        """The meaning of a label that gives `value` to a field which is known only when the table is read."""
        if field in _ATTRIBUTES:
            return _saying({field: value})
        return Meaning(further_labels=((field, value),))

    @staticmethod
    def from_names(values: Mapping[str, Any]) -> "Meaning":
        """The reverse of `by_name`."""
        meaning = Meaning()
        for name, value in values.items():
            if name.startswith(TOTAL_OF):
                meaning = meaning.as_total_of(name.removeprefix(TOTAL_OF))
            else:
                meaning |= Meaning.of_field(name, value)
        return meaning

    def by_name(self) -> dict[str, Any]:
        """All that is said, under the names that the facets of a table's facts have."""
        values = dict(vars(self))
        if self.totals_of:
            values.update({TOTAL_OF + facet: True for facet in sorted(values.pop("totals_of"))})
        if self.further_labels:
            values.update(values.pop("further_labels"))
        return values

    def gives(self, field: str) -> bool:
        """Whether it has a value of a field which is known only when the table is read."""
        return field in vars(self) or any(name == field for name, _ in self.further_labels)

    def says_any(self, *attributes: Attribute) -> bool:
        return not vars(self).keys().isdisjoint(attributes)

    def says_only(self, *attributes: Attribute) -> bool:
        """Whether it says nothing but these. It need not say any of them."""
        return all(name in attributes for name in vars(self))

    def only(self, *attributes: Attribute) -> "Meaning":
        said = vars(self)
        return _saying({name: said[name] for name in attributes if name in said})

    def without(self, *attributes: Attribute) -> "Meaning":
        if not self.says_any(*attributes):
            return self
        return _saying({name: value for name, value in vars(self).items() if name not in attributes})

    def as_total_of(self, *facets: str) -> "Meaning":
        return self | Meaning(totals_of=frozenset(facets))

    @property
    def facets(self) -> "Meaning":
        """What it says of a number, less the marks that only guide the reading."""
        if _MARKS.isdisjoint(vars(self)):
            return self
        return _saying({name: value for name, value in vars(self).items() if name not in _MARKS})

    @property
    def units(self) -> "Meaning":
        return self.only(*UNIT_FACETS.values())

    @property
    def is_understood(self) -> bool:
        """Whether every word is known."""
        return self.unknown is None

    @property
    def is_wholly_unknown(self) -> bool:
        """Whether it has words, and none of them is known."""
        return self.unknown is not None and len(vars(self)) == 1

    @property
    def has_unknown_name(self) -> bool:
        """Whether a species, a region or another name in it is none that is known."""
        return any(isinstance(value, Unknown) for value in self.by_name().values())

    def __or__(self, other: "Meaning") -> "Meaning":
        both = vars(self) | vars(other)
        if self.totals_of and other.totals_of:
            both["totals_of"] = self.totals_of | other.totals_of
        if self.further_labels and other.further_labels:
            both["further_labels"] = tuple(dict(self.further_labels + other.further_labels).items())
        return _saying(both)

    def __bool__(self) -> bool:
        return bool(vars(self))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Meaning) and vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash(frozenset(vars(self).items()))

    def __repr__(self) -> str:
        return f"Meaning({', '.join(f'{name}={value!r}' for name, value in vars(self).items())})"


def _saying(said: dict[str, Any]) -> Meaning:
    """A meaning from attributes that other meanings held, so that none needs checking."""
    meaning = object.__new__(Meaning)
    object.__setattr__(meaning, "__dict__", said)
    return meaning


NOTHING_SAID = Meaning()


@dataclass(frozen=True)
class Schema:
    """A kind of table. In a register's tables, totals and classes nest, and the trade's headings are understood."""

    labels: tuple[str, ...]
    measures: tuple[str, ...]
    is_register: bool = False


def combined(outer: Meaning, inner: Meaning) -> Meaning:
    """The meaning of the heading `inner` under the heading `outer`. The nearer one wins.

    "1 класса" under "Молодняки" is the first class of young stands, and "м³" under "на 1 га" is a stock per hectare.
    """
    if not outer:
        return inner
    if not inner:
        return outer
    both = _with_particular_words_kept(outer, inner)
    if outer.event and {outer.event, inner.event} == {Event.DIED, Event.FIRE}:
        both |= Meaning(event=Event.FIRE_KILLED)
    if inner.unit_only and inner.quantity == Quantity.VOLUME and outer.quantity == Quantity.PER_HECTARE:
        both |= outer.only("quantity")
    if inner.quantity:
        both = both.without("quantities")
    elif inner.quantities:
        both = both.without("quantity")
    if outer.unknown is not None and inner.unknown is not None:
        both |= Meaning(unknown=f"{outer.unknown} {inner.unknown}")
    if both.age_group == "young" and (group := young_group_of(both.age_class or "")):
        both = both.without("age_class") | Meaning(age_group=group)
    return both


def _with_particular_words_kept(outer: Meaning, inner: Meaning) -> Meaning:
    """Both meanings. Where a general word follows a particular one, as in "верховые пожары", the particular stands."""
    both = outer | inner
    if outer.land and outer.land != Land.WHOLE and inner.land in (Land.WHOLE, Land.FOREST):
        both |= outer.only("land")
    is_particular_event = outer.event and outer.event != Event.FIRE
    if is_particular_event and inner.event in (Event.FIRE, Event.HARVEST, Event.INCREMENT):
        both |= outer.only("event")
    if outer.felling and inner.felling == Felling.SANITARY:
        both |= outer.only("felling")
    return both


def young_group_of(age_class: str) -> str | None:
    """The age group that a class of young stands is: "young_1" for "I кл.". None for any but the first two."""
    number = _YOUNG_CLASS.fullmatch(age_class)
    if not number:
        return None
    return "young_1" if number[1] else "young_2"


def as_part(meaning: Meaning) -> Meaning:
    """The meaning of a label that stands after "of which"."""
    summed = [facet for facet in SUMMED if meaning.gives(facet)]
    return meaning | Meaning(of_which=True, part_of=summed[-1] if summed else None)


def of_quantity(named: Quantity | Role) -> Meaning:
    """The meaning of one of the `quantities` that a heading such as "га / %" names."""
    return Meaning(role=named) if isinstance(named, Role) else Meaning(quantity=named)


def names_in(meanings: Iterable[Meaning]) -> set[str]:
    """The names, as `Meaning.by_name` gives them, of all that any of the meanings says."""
    return {name for meaning in meanings for name in meaning.by_name()}


def names_field(meaning: Meaning) -> str | None:
    """The facet whose values stand under a heading, if the heading gives no value itself."""
    if not meaning.field or meaning.quantities or meaning.total:
        return None
    return meaning.field if meaning.facets.says_only("unknown") else None


def with_unknown_settled(meaning: Meaning, text: str) -> Meaning:
    """The meaning of `text`, with its unknown words given a place if the known ones show what they are.

    They name a subset in "в том числе приоритетные", and qualify the measure in "Площадь приоритетная".
    """
    if meaning.is_understood:
        return meaning
    known = meaning.without("unknown")
    if known.role or known.subset:
        return known
    if known.of_which and not known.says_any("age_group", "land", "event"):
        return known.without("species", "species_group") | Meaning(subset=text)
    if says_measure(known):
        return known | Meaning(qualified=text)
    return meaning


def says_measure(meaning: Meaning) -> bool:
    """Whether it says anything of what was measured."""
    return bool(meaning.measure or meaning.quantity or meaning.quantities or meaning.land or meaning.event)
