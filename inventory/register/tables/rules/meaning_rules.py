"""The rules that say what a number means where its row and its column do not simply add up.

A rule takes a `Number`, and returns its meaning, or None if it has nothing to say. `kinds.py` lists the rules of each
kind of table in their order, and the first that answers decides. A rule's name is its key in translations/rules.yaml.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from inventory.register.tables.words.meanings import (
    NOTHING_SAID,
    UNIT_FACETS,
    Event,
    Land,
    Meaning,
    Role,
    combined,
)
from inventory.register.tables.words.measures import UNSTOCKED, measure_of_territory, plain_name
from inventory.register.tables.words.units import AREA, VOLUME, Quantity

_NO_INPUT = Meaning(role=Role.OTHER)
_NOT_UNDERSTOOD = Meaning(unknown="")
# The kinds of land that a fire or a felling can be said to have been on.
_SITES_OF_EVENTS = frozenset({Land.WHOLE, Land.FOREST, Land.STOCKED, Land.NONFOREST})
_FACETS_OF_MEASURE = frozenset({"quantity", "measure", "land", "event"})


@dataclass(frozen=True)
class Surroundings:
    """What the table as a whole says."""

    title: Meaning = NOTHING_SAID
    # The names of the facets that its headings and its labels give, and the values of three of them.
    says: frozenset[str] = frozenset()
    lands: frozenset[Land] = frozenset()
    events: frozenset[Event] = frozenset()
    quantities: frozenset[Quantity] = frozenset()
    # The measures that its columns name with no help from the title.
    measures: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Number:
    """All that a rule may know of a number: what its column, its row and the column to its left say."""

    column: Meaning = NOTHING_SAID
    row: Meaning = NOTHING_SAID
    table: Surroundings = Surroundings()
    left: Meaning = NOTHING_SAID
    # Whether its column has no heading though it is one of several, and whether that column runs 1, 2, 3.
    lacks_heading: bool = False
    counts_rows: bool = False
    # Whether its cell holds other figures too, as "120/15,5" does.
    shares_cell: bool = False

    @cached_property
    def meaning(self) -> Meaning:
        """What its column and its row say together."""
        return combined(self.column, self.row)


MeaningRule = Callable[[Number], Meaning | None]


def row_and_column_disagree(number: Number) -> Meaning | None:
    """A number in the row "Запас" and the column "Площадь" is neither."""
    row, column = number.row, number.column
    if row.quantity and column.quantity and row.quantity != column.quantity and not column.unit_only:
        return _NO_INPUT
    return None


def column_is_the_volume_felled(number: Number) -> Meaning | None:
    """In the row "Площадь сплошных рубок", or one mapped to `clearcut_ha`, a number under "Запас" is the harvest."""
    if number.row.felling and number.row.quantity == AREA and number.column.quantity == VOLUME:
        return None if number.column.unit_only else combined(number.column, number.row.without("quantity"))
    return None


def column_names_the_unstocked_land(number: Number) -> Meaning | None:
    """In the row "Не покрытые лесом", a number under "Гари" is of burns."""
    if number.row.land == Land.UNSTOCKED and number.column.land in UNSTOCKED:
        return number.meaning | number.column.only("land")
    return None


def column_counts_the_rows(number: Number) -> Meaning | None:
    """A column of 1, 2, 3 with no heading is no input."""
    return _NO_INPUT if number.lacks_heading and number.counts_rows else None


def column_has_no_heading(number: Number) -> Meaning | None:
    """Any other column with no heading is not understood, whatever its rows say."""
    return _NOT_UNDERSTOOD if number.lacks_heading else None


def title_names_the_measure(number: Number) -> Meaning | None:
    """Under the title "Площадь гарей", a number under "2020" is an area of burns, if no heading names a measure."""
    return _under_title(number, number.table.title)


def title_names_the_quantity(number: Number) -> Meaning | None:
    """Under the title "Запас спелых насаждений", a number by species is a stock, if no heading names a measure."""
    return _under_title(number, number.table.title.without("land", "event"))


def _under_title(number: Number, title: Meaning) -> Meaning | None:
    if number.shares_cell or number.table.says & _FACETS_OF_MEASURE:
        return None
    measured = title.without("field", "quantities", *UNIT_FACETS.values())
    return combined(measured, number.meaning) if measured else None


def purposes_divide_all_land(number: Number) -> Meaning | None:
    """Beside "Гари" and "Вырубки", a number under "Защитные леса" is of all land, and so no input."""
    is_bare_purpose = number.column.purpose and not number.meaning.says_any("land", "event")
    return _NO_INPUT if is_bare_purpose and "land" in number.table.says else None


def title_names_the_event(number: Number) -> Meaning | None:
    """Under the title "Прочие рубки", a number under "Запас" is the harvest, if no heading names an event."""
    table = number.table
    if not table.title.event or "event" in table.says or not table.lands <= _SITES_OF_EVENTS:
        return None
    return combined(table.title.only("event", "felling"), number.meaning)


def area_follows_the_number_of_fires(number: Number) -> Meaning | None:
    """ "Общая площадь" after "Число пожаров" may be the fires' area or the forest's, so it is not understood."""
    if (
        number.meaning.land == Land.WHOLE
        and number.left.event == Event.FIRE
        and "event" not in number.table.says
    ):
        return number.meaning | _NOT_UNDERSTOOD
    return None


def title_names_the_land(number: Number) -> Meaning | None:
    """Under the title "Вырубки", a number under "Площадь" is of cutovers, if no heading names land or an event."""
    table = number.table
    if not table.title.land or table.title.event or table.says & {"land", "event", "felling"}:
        return None
    if number.meaning.quantity != AREA or not _is_bare(number.meaning):
        return None
    return table.title.only("land") | number.meaning


def volume_in_a_table_of_fellings(number: Number) -> Meaning | None:
    """Beside "Площадь сплошных рубок", a number under "Запас" is the harvest, if the table is of nothing else.

    If another column is the harvest already, then under a title of fellings this one is not understood.
    """
    table = number.table
    if number.meaning.quantity != VOLUME or not _is_bare(number.meaning):
        return None
    is_titled = table.title.event == Event.HARVEST
    if "harvest_m3" in table.measures:
        return number.meaning | _NOT_UNDERSTOOD if is_titled else None
    if is_titled or (table.events == {Event.HARVEST} and not table.lands):
        return Meaning(event=Event.HARVEST) | number.meaning
    return None


def total_of_volumes_felled(number: Number) -> Meaning | None:
    """After the volumes of several kinds of felling, and nothing else, a number under "Всего" is the harvest."""
    table = number.table
    if not number.column.total or number.meaning.quantity or not _is_bare(number.meaning):
        return None
    if table.measures != {"harvest_m3"} or table.quantities != {VOLUME} or table.lands:
        return None
    return Meaning(event=Event.HARVEST, quantity=VOLUME) | number.meaning


def area_in_a_table_of_fires(number: Number) -> Meaning | None:
    """Under the title "Лесные пожары", a number under "Площадь" beside "верховые" is the area of all fires."""
    table = number.table
    if table.title.event != Event.FIRE or number.meaning.quantity != AREA or not _is_bare(number.meaning):
        return None
    of_fires = Meaning(event=Event.FIRE) | number.meaning
    is_named_elsewhere = measure_of_territory(of_fires) in {plain_name(name) for name in table.measures}
    return None if is_named_elsewhere else of_fires


def _is_bare(meaning: Meaning) -> bool:
    """Whether it is understood, and does not say what its area or its volume is of."""
    return not meaning.says_any("land", "event", "felling", "role", "other", "unknown", "qualified")


def row_and_column_add_up(number: Number) -> Meaning:
    """The last rule of every list: a number means what its column and its row say together."""
    return number.meaning
