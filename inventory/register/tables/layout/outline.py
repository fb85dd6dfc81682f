"""Which labels each row stands under: section rows, and the rows above it in a column that mixes levels.

Labels lie on a stack. A label replaces the one of its own level, with all that stood under that one.
"""

from collections.abc import Hashable, Iterator
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from inventory.reference.names import Names
from inventory.reference.vocabulary import MAIN_SPECIES_GROUPS
from inventory.register.coded import Coded
from inventory.register.tables.layout.lines import Line, is_bare_total, level_of
from inventory.register.tables.layout.stack import DIVISIONS, Item, Stack
from inventory.register.tables.words.meanings import (
    NOTHING_SAID,
    SUMMED,
    TERRITORIES,
    Land,
    Meaning,
    as_part,
    says_measure,
)
from inventory.register.tables.words.measures import UNSTOCKED

_CLASSES = ("species", "species_group", "age_group", "age_class")
# Two levels that no facet has: a total that stands before its parts, and an "of which" in a list of measures.
_FIRST_TOTAL = "first total"
_MEASURE_PART = "measure part"
_LOOK_AHEAD = 200
_MOST_LINES_OF_A_FORM = 200


class Outline(NamedTuple):
    """All that each row of figures stands under, and the rows at which the table starts again for no stated reason."""

    meanings: Coded
    restarts: tuple[int, ...]


def outline_of(lines: list[Line], names: Names, stub_field: str | None) -> Outline:
    """The outline of a table's lines. `stub_field` is the field of the column that their labels stand in.

    It depends on the arguments alone, so forms that list the same rows share one.
    """
    if len(lines) <= _MOST_LINES_OF_A_FORM:
        return _outline_of_form(tuple(lines), names, stub_field)
    return _Walk(lines, names, stub_field).outline()


@lru_cache(maxsize=256)
def _outline_of_form(lines: tuple[Line, ...], names: Names, stub_field: str | None) -> Outline:
    return _Walk(list(lines), names, stub_field).outline()


def _territories_inside(territory: str) -> tuple[str, ...]:
    return TERRITORIES[TERRITORIES.index(territory) + 1 :]


def _may_be_measure(meaning: Meaning) -> bool:
    return says_measure(meaning) or not meaning.is_understood


def _comes_before(earlier: tuple[int, ...], number: tuple[int, ...]) -> bool:
    """Whether `earlier` is an earlier point of a numbered list, and not one that `number` is a part of."""
    return bool(earlier) and earlier < number and number[: len(earlier)] != earlier


class _Walk:
    """Goes down the lines once. `at` is always a place among them."""

    def __init__(self, lines: list[Line], names: Names, stub_field: str | None) -> None:
        self.lines = lines
        self.names = names
        self.stub_field = stub_field
        self.stack = Stack()
        self.restarts: list[int] = []
        self.seen_rows: set[Hashable] = set()
        self.seen_measures: set[str] = set()
        self.groups_with_species: set[Hashable] = set()
        self.has_parts = any(not line.is_section and not is_bare_total(line.meaning) for line in lines)
        # What the lines just above were: "в том числе:", a bare total, rows of figures, or a repeat of earlier rows.
        self.is_after_of_which = False
        self.is_after_total = False
        self.is_after_rows = False
        self.is_in_recap = False

    def outline(self) -> Outline:
        meanings = Coded.of(self._meanings_of_rows())
        return Outline(meanings, tuple(self.restarts))

    def _meanings_of_rows(self) -> Iterator[Meaning]:
        for at, line in enumerate(self.lines):
            if not line.continues:
                self._end_earlier_number(line)
            if line.is_section:
                self._enter_section(at, line)
                continue
            if not line.continues:
                self._enter_row(at, line)
            yield self.stack.meaning()
            if line.total_beside and line.total_beside.scope in TERRITORIES:
                self.stack.start_total_of_territory(line.total_beside.scope)
            self.is_after_total = is_bare_total(line.meaning)
            self.is_after_rows = True
            self.seen_rows.add(self._land_of(line))

    def _land_of(self, line: Line) -> Hashable:
        """What a row would be about if it stood here. Rows that repeat each other have the same."""
        return self.stack.context(level_of(line.meaning)), line.meaning.facets, line.identity

    def _levels_under(self, at: int) -> list[str | None]:
        """The levels of the sections that follow a line, and of the first labelled row after them."""
        levels = []
        for line in self.lines[at + 1 : at + _LOOK_AHEAD]:
            levels.append(level_of(line.meaning))
            if not line.is_section and not line.meaning.total:
                break
        return levels

    def _end_earlier_number(self, line: Line) -> None:
        """In a numbered list, "3." ends what "2." or "2.4." began, and "2.2." what "2.1." did.

        A form may simply number all its lines, so a whole number counts only from one measure to the next.
        """
        number = line.number
        if not number or line.meaning.of_which:
            return
        if len(number) > 1:
            parent = number[:-1]
            self.stack.end_first(
                lambda item: item.number[: len(parent)] == parent and _comes_before(item.number, number)
            )
        elif _may_be_measure(line.meaning) and line.starts_with_capital:
            self.stack.end_first(
                lambda item: _comes_before(item.number, number) and _may_be_measure(item.meaning)
            )

    # Section rows.

    def _enter_section(self, at: int, line: Line) -> None:
        meaning, level = line.meaning, level_of(line.meaning)
        self.is_after_of_which = meaning.of_which and level is None
        if is_bare_total(meaning):
            self._enter_total_section(at, meaning.scope)
        if not level or self._returns_to_quantity(meaning):
            return
        self.stack.end_total_row()
        if not self.stack.end(level):
            meaning = self._open_new_level(at, meaning, level)
        self.is_after_total = self.is_after_rows = self.is_in_recap = False
        if level in ("year", "region", "enterprise"):
            self.stack.items = [
                item for item in self.stack.items if item.is_section or item.level in TERRITORIES
            ]
        if level == "species_group":
            meaning |= Meaning(under_group=meaning.species_group)
        meaning = meaning.without("total", "scope", "field", "fields")
        self.stack.items.append(Item(level, meaning, is_section=True, number=line.number))

    def _returns_to_quantity(self, meaning: Meaning) -> bool:
        """After "Запас, млн м³" and some of its parts, "из общего запаса:" goes back to it, and starts other parts."""
        if not meaning.quantity or not meaning.facets.says_only("quantity", "is_stock"):
            return False
        for depth, item in enumerate(self.stack.items):
            if item.meaning.quantity == meaning.quantity and item.meaning.units and not item.is_section:
                del self.stack.items[depth + 1 :]
                return True
        return False

    def _open_new_level(self, at: int, meaning: Meaning, level: str) -> Meaning:
        """End what the first section of a level cannot stand under. Returns the section's meaning."""
        if level in TERRITORIES and self.is_after_rows:
            # A region that follows its enterprises is no part of the last of them.
            follows_its_parts = self.stack.end(*_territories_inside(level))
            if follows_its_parts and level == "region" and meaning.total:
                meaning = meaning.as_total_of("enterprise")
        if self.is_after_rows:
            self.stack.end_last(lambda item: item.level == _FIRST_TOTAL)
        self.stack.end(*self._levels_under(at))
        return meaning

    def _enter_total_section(self, at: int, scope: str | None) -> None:
        """A total that comes before its parts closes nothing, and holds a place for the first of them."""
        self.stack.end_total_row()
        self.is_after_total = self.is_in_recap = False
        if scope in TERRITORIES:
            self.stack.start_total_of_territory(scope)
        elif self.is_after_rows:
            self.stack.end(*self._levels_under(at))
            if self.stack.items and self.stack.items[0].is_section:
                self.stack.end_rows()
            self.stack.start_total_of_innermost()
        else:
            self.stack.items.append(Item(_FIRST_TOTAL, NOTHING_SAID, is_section=True, is_total=True))

    # Rows of figures.

    def _enter_row(self, at: int, line: Line) -> None:
        meaning = line.meaning
        if self.is_after_of_which and level_of(meaning):
            meaning = as_part(meaning)
        self.is_after_of_which = False
        if is_bare_total(meaning):
            self._enter_total_row(line)
            return
        meaning, level = self._placed(line, self._without_group_in_force(meaning))
        if not level:
            self.stack.end_rows()
            return
        self._end_what_row_is_outside_of(at, meaning, level)
        if self.is_in_recap and self._land_of(line) in self.seen_rows:
            meaning |= Meaning(subset="recap")
        if level in ("species", "species_group"):
            meaning, level = self._placed_among_species(meaning, level)
        elif self.stub_field == "species" and meaning.land in UNSTOCKED:
            level = "species"  # a cutover or a bog stands in a species' place
        elif level == "measure":
            self.stack.end_first(lambda item: not item.is_section and item.level == "quantity")
        self._replace_sibling(at, meaning, level)

    def _without_group_in_force(self, meaning: Meaning) -> Meaning:
        """Under the row "Хвойные" and its species, "хвойных молодняков" goes back to that row and divides it by age."""
        group = self.stack.find("species_group")
        if group is None or group.is_section or group.is_total or meaning.species or not meaning.age_group:
            return meaning
        if meaning.species_group != group.meaning.species_group or group.meaning.age_group:
            return meaning
        del self.stack.items[self.stack.items.index(group) + 1 :]
        return meaning.without("species_group")

    def _replace_sibling(self, at: int, meaning: Meaning, level: str) -> None:
        """Put a row's label in the place of the one of its level. After an "of which", it is one too."""
        sibling = self.stack.find(level)
        if sibling and sibling.meaning.of_which and level in SUMMED:
            meaning = as_part(meaning)
        if sibling:
            self.stack.end(level)
        elif level in DIVISIONS and not meaning.of_which:
            self.stack.end(*self._levels_under(at)[-1:])
        is_total = meaning.total and level in _CLASSES
        self.stack.items.append(Item(level, meaning, is_total=is_total, number=self.lines[at].number))

    def _end_what_row_is_outside_of(self, at: int, meaning: Meaning, level: str) -> None:
        text = self.lines[at].text
        if level == "measure" and meaning.quantity and text not in self.seen_measures:
            self.stack.end("subset")  # a new measure ends the breakdown of the one before
            self.seen_measures.add(text)
        if level in TERRITORIES and not meaning.of_which:
            inner = _territories_inside(level)
            self.stack.end_first(lambda item: not item.is_section and item.level in inner)
        if self.is_after_total and not meaning.total and level in _CLASSES:
            self._follow_bare_total(at, meaning, level)
        if meaning.of_which or level in ("quantity", "subset", _MEASURE_PART):
            return
        # The list that "в том числе" opened under a total goes on while its labels are of one level.
        continues_list = any(item.level == level and item.meaning.of_which for item in self.stack.items)
        if not continues_list:
            self.stack.end_total_row()

    def _enter_total_row(self, line: Line) -> None:
        """A bare total is of the innermost class in force, or else of the outermost label of a row."""
        self.stack.end_total_row()
        if line.meaning.scope in TERRITORIES:
            self.stack.start_total_of_territory(line.meaning.scope)
        levels_of_rows = [item.level for item in self.stack.items if not item.is_section]
        classes = [level for level in levels_of_rows if level in _CLASSES]
        if levels_of_rows:
            level = classes[-1] if classes else levels_of_rows[0]
            self.stack.end(level)
        else:
            level = self.stub_field or "total"
        meaning = line.meaning.without("total").as_total_of(level)
        if self.has_parts:
            meaning |= Meaning(line=line.row)
        self.stack.items.append(Item(level, meaning, is_total=True))

    def _placed(self, line: Line, meaning: Meaning) -> tuple[Meaning, str | None]:
        """A row's meaning and level, in the light of the labels above it.

        In a list of measures, the rows after "of which" stay parts until one starts with a capital or has a unit.
        """
        level = level_of(meaning)
        above = next((item for item in reversed(self.stack.items) if item.level != "quantity"), None)
        if level == "purpose" and self._is_category_of_protection(line, meaning, above):
            return as_part(Meaning(protection=line.text)), "protection"
        if level == "quantity" and self._is_stock_after_area(meaning):
            level = "measure"
        if level != "measure":
            return meaning, level
        is_list_open = above is not None and (above.meaning.of_which or above.level == _MEASURE_PART)
        continues_list = is_list_open and not line.text[:1].isupper() and not meaning.quantity
        is_part = meaning.of_which or continues_list
        if above and not meaning.is_understood:
            is_under_nonforest = any(item.meaning.land == Land.NONFOREST for item in self.stack.items)
            if is_part or (is_under_nonforest and is_list_open):
                return meaning.without("unknown") | Meaning(of_which=True, subset=line.text), _MEASURE_PART
        return meaning, _MEASURE_PART if is_part else level

    def _is_category_of_protection(self, line: Line, meaning: Meaning, above: Item | None) -> bool:
        """Whether a purpose that is none of the known ones is listed as a part of the protective forests."""
        is_unknown_purpose = str(meaning.purpose) in line.text
        is_under_protective = any(item.meaning.purpose == "protective" for item in self.stack.items)
        is_listed = meaning.of_which or (above is not None and above.level == "protection")
        return is_unknown_purpose and is_under_protective and is_listed

    def _is_stock_after_area(self, meaning: Meaning) -> bool:
        """In a list of measures, "Запас" follows "Покрытая лесом площадь, га" as its equal, and not as its part."""
        if not meaning.is_stock or meaning.of_which:
            return False
        return any(
            item.level == "measure" and item.meaning.area_unit and not item.is_section
            for item in self.stack.items
        )

    def _follow_bare_total(self, at: int, meaning: Meaning, level: str) -> None:
        """Rows that repeat those above a bare total are its breakdown, and no new land."""

        def is_of_same_list(line: Line) -> bool:
            return not line.is_section and not line.meaning.total and level_of(line.meaning) == level

        self.stack.end_total_row()
        listed = list(takewhile(is_of_same_list, self.lines[at : at + _LOOK_AHEAD]))
        while any(self._land_of(line) in self.seen_rows for line in listed):
            if not self.stack.start_total_of_innermost(outside_of=level):
                self.is_in_recap = meaning.of_which
                if not self.is_in_recap:
                    self.restarts.append(self.lines[at].row)
                return

    def _placed_among_species(self, meaning: Meaning, level: str) -> tuple[Meaning, str]:
        """The meaning and level of a species or a group.

        "в т.ч. сосна" opens a list under a total that stands above its parts, and otherwise is a part of a row.
        """
        if level == "species_group":
            if not self._is_rest_of_its_section(meaning):
                self.stack.end_total_row()
                if not self.stack.end("species_group"):
                    self.stack.end("species")
                return meaning, level
            meaning = meaning.without("species_group") | Meaning(species="other_trees")
        known = self.names.reference.species.get(meaning.species or "")
        group = self.stack.context("species"), known["group"] if known else None
        if meaning.of_which and group in self.groups_with_species and not meaning.subset:
            return meaning.without("species") | Meaning(subset=meaning.species), "subset"
        self.stack.end_total_row()
        self.groups_with_species.add(group)
        return meaning.without("of_which"), "species"

    def _is_rest_of_its_section(self, meaning: Meaning) -> bool:
        """Under the section "Хвойные", "Прочие породы" are the other conifers."""
        section = self.stack.find("species_group")
        is_in_main_group = section is not None and section.meaning.under_group in MAIN_SPECIES_GROUPS
        return is_in_main_group and meaning.species_group == "other_trees" and not meaning.total
