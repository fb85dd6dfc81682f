"""Which labels each row stands under: section rows, and the rows above it in a column that mixes levels.

Labels lie on a stack. A label replaces the one of its own level, with all that stood under that one.
"""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import lru_cache, reduce
from itertools import takewhile
from typing import NamedTuple

from inventory.reference.names import Names
from inventory.reference.vocabulary import MAIN_SPECIES_GROUPS
from inventory.register.coded import Coded
from inventory.register.tables.words.meanings import (
    NOTHING_SAID,
    SUMMED,
    TERRITORIES,
    Land,
    Meaning,
    as_part,
    combined,
)
from inventory.register.tables.words.measures import UNSTOCKED

_LEVELS = (
    *TERRITORIES, "zone", "purpose", "protection", "section", "species", "species_group", "age_group", "age_class",
    "site_class", "category", "managed", "measure", "event", "land", "origin", "felling", "other", "year", "quantity",
    "role", "subset", "unknown",
)  # fmt: skip
_SAME_LEVEL = dict.fromkeys(("event", "land", "other", "unknown"), "measure") | {"role": "quantity"}
_DIVISIONS: tuple[str, ...] = ("district", "region", "enterprise", *SUMMED)
_CLASSES = ("species", "species_group", "age_group", "age_class")
_CAN_BE_TOTALLED: tuple[str, ...] = (*_DIVISIONS, "species", "age_group", "age_class", "site_class")
_FIRST_TOTAL = "first total"
_LOOK_AHEAD = _MOST_CACHED_LINES = 200


class Line(NamedTuple):
    """A row's label in the outline. `identity` is what its other labels say; a section has None."""

    row: int
    text: str
    meaning: Meaning
    identity: Hashable | None
    # The label is that of the row above, by a merge or by being left out.
    continues: bool = False
    # A total that another column names.
    total_beside: Meaning | None = None


@dataclass(frozen=True)
class _Item:
    level: str
    meaning: Meaning
    is_section: bool = False
    is_total: bool = False


def level_of(meaning: Meaning) -> str | None:
    said = meaning.by_name()
    level = next((level for level in _LEVELS if level in said), None)
    return _SAME_LEVEL.get(level or "", level)


def is_bare_total(meaning: Meaning) -> bool:
    """ "Итого" says nothing of what it adds up, unlike "Итого хвойных"."""
    return meaning.total and level_of(meaning) in (None, "year", "quantity")


def outline_of(lines: list[Line], names: Names, stub_field: str | None) -> tuple[Coded, list[int]]:
    """All that each row of figures stands under, and the rows at which the table starts again for no stated reason."""
    return (_cached if len(lines) <= _MOST_CACHED_LINES else _walked)(tuple(lines), names, stub_field)


def _walked(lines: tuple[Line, ...], names: Names, stub_field: str | None) -> tuple[Coded, list[int]]:
    outline = _Outline(list(lines), names, stub_field)
    return Coded.of(outline.meanings()), outline.restarts


_cached = lru_cache(maxsize=256)(_walked)  # many forms have the same labels


class _Outline:
    def __init__(self, lines: list[Line], names: Names, stub_field: str | None) -> None:
        self.lines, self.names, self.stub_field = lines, names, stub_field
        self.restarts: list[int] = []
        self._stack: list[_Item] = []
        self._seen: set[Hashable] = set()
        self._listed_groups: set[Hashable] = set()
        self._has_parts = any(line.identity is not None and not is_bare_total(line.meaning) for line in lines)
        # What the lines just above were: "в том числе:", a bare total, rows of figures, or a repeat of earlier rows.
        self._opens_list = self._is_after_total = self._is_after_rows = self._is_recap = False

    def meanings(self) -> Iterator[Meaning]:
        """For each row of figures, all that it stands under."""
        for at, line in enumerate(self.lines):
            if line.identity is None:
                self._section(at, line.meaning)
                continue
            if not line.continues:
                self._label(at, line)
            yield reduce(combined, (item.meaning for item in self._stack), NOTHING_SAID)
            if line.total_beside and line.total_beside.scope in TERRITORIES:
                self._close_inside(line.total_beside.scope)
            self._is_after_total, self._is_after_rows = is_bare_total(line.meaning), True
            self._seen.add(self._key(line))

    def _pop_through(self, *levels: str | None) -> bool:
        at = next((at for at, item in enumerate(self._stack) if item.level in levels), None)
        if at is not None:
            del self._stack[at:]
        return at is not None

    def _drop_total_row(self) -> None:
        """A row of totals stays on the stack only for the rows that break it down."""
        self._stack = list(takewhile(lambda item: item.is_section or not item.is_total, self._stack))

    def _context(self, level: str | None) -> Hashable:
        """All that a label of this level would stand under."""
        outer = takewhile(lambda item: item.level != level, self._stack)
        kept = (
            item for item in outer if item.level != "species_group" and (item.is_section or not item.is_total)
        )
        return tuple(item.meaning for item in kept)

    def _key(self, line: Line) -> Hashable:
        return (
            self._context(level_of(line.meaning)),
            line.meaning.facets,
            line.identity,
        )

    def _levels_under(self, at: int) -> list[str | None]:
        """The levels of the sections that follow a line, and of the first labelled row after them."""
        levels = []
        for line in self.lines[at + 1 : at + _LOOK_AHEAD]:
            levels.append(level_of(line.meaning))
            if line.identity is not None and not line.meaning.total:
                break
        return levels

    def _section(self, at: int, meaning: Meaning) -> None:
        level = level_of(meaning)
        self._opens_list = meaning.of_which and level is None
        if is_bare_total(meaning):
            self._total_section(at, meaning.scope)
        if not level:
            return
        self._drop_total_row()
        is_first_of_level = not self._pop_through(level)
        if is_first_of_level and level in TERRITORIES and self._is_after_rows:
            # A region that follows its enterprises is no part of the last of them.
            is_summary = self._pop_through(*TERRITORIES[TERRITORIES.index(level) + 1 :])
            meaning = (
                meaning.as_total_of("enterprise")
                if is_summary and level == "region" and meaning.total
                else meaning
            )
        if is_first_of_level:
            waiting = [place for place, item in enumerate(self._stack) if item.level == _FIRST_TOTAL]
            if waiting and self._is_after_rows:
                del self._stack[waiting[-1] :]
            self._pop_through(*self._levels_under(at))
        self._is_after_total = self._is_after_rows = self._is_recap = False
        if level in ("year", "region", "enterprise"):
            self._stack = [item for item in self._stack if item.is_section or item.level in TERRITORIES]
        if level == "species_group":
            meaning = meaning | Meaning(under_group=meaning.species_group)
        self._stack.append(
            _Item(level, meaning.without("total", "scope", "field", "fields"), is_section=True)
        )

    def _total_section(self, at: int, scope: str | None) -> None:
        """A total that comes before its parts closes nothing, and holds a place for the first of them."""
        self._drop_total_row()
        self._is_after_total = self._is_recap = False
        if scope in TERRITORIES:
            self._close_inside(scope)
        elif self._is_after_rows:
            self._pop_through(*self._levels_under(at))
            self._stack = list(takewhile(lambda item: item.is_section, self._stack)) or self._stack
            self._close_innermost()
        else:
            self._stack.append(_Item(_FIRST_TOTAL, NOTHING_SAID, is_section=True, is_total=True))

    def _close(self, levels: list[str]) -> None:
        """What follows is a total of these levels."""
        self._pop_through(*levels)
        self._stack.append(_Item(levels[0], NOTHING_SAID.as_total_of(*levels), True, True))

    def _close_innermost(self, inside: str | None = None) -> bool:
        outer = takewhile(lambda item: item.level != inside, self._stack)
        levels = [item.level for item in outer if not item.is_total and item.level in _CAN_BE_TOTALLED]
        if levels:
            self._close(levels[-1:])
        elif not inside:
            self._pop_through("species_group")
        return bool(levels)

    def _close_inside(self, territory: str) -> None:
        outer = TERRITORIES[: TERRITORIES.index(territory) + 1]
        levels = [item.level for item in self._stack]
        start = max((at + 1 for at, level in enumerate(levels) if level in outer), default=0)
        closed = [level for level in levels[start:] if level in _DIVISIONS]
        closed += ["enterprise"] * (territory in ("district", "region") and "enterprise" not in closed)
        self._pop_through("species_group", *(["species"] if "species" in levels[start:] else []))
        if closed:
            self._close(closed)

    def _label(self, at: int, line: Line) -> None:
        meaning = as_part(line.meaning) if self._opens_list and level_of(line.meaning) else line.meaning
        self._opens_list = False
        if is_bare_total(meaning):
            self._total_row(line)
            return
        meaning, level = self._placed(line, meaning)
        if not level:
            self._stack = list(takewhile(lambda item: item.is_section, self._stack))
            return
        if level == "measure" and meaning.quantity and line.text not in self._seen:
            self._pop_through("subset")  # a new measure ends the breakdown of the one before
            self._seen.add(line.text)
        if level in TERRITORIES and not meaning.of_which:
            inner = TERRITORIES[TERRITORIES.index(level) + 1 :]
            self._stack = list(
                takewhile(lambda item: item.is_section or item.level not in inner, self._stack)
            )
        if self._is_after_total and not meaning.total and level in _CLASSES:
            self._after_total(at, meaning, level)
        if not meaning.of_which and level not in ("quantity", "subset", "measure_part"):
            self._drop_total_row_unless_listing(level)
        if self._is_recap and self._key(line) in self._seen:
            meaning = meaning | Meaning(subset="recap")
        if level in ("species", "species_group"):
            meaning, level = self._species(meaning, level)
        elif self.stub_field == "species" and meaning.land in UNSTOCKED:
            level = "species"  # a cutover or a bog stands in a species' place
        elif level == "measure":
            self._stack = list(
                takewhile(lambda item: item.is_section or item.level != "quantity", self._stack)
            )
        sibling = next((item for item in self._stack if item.level == level), None)
        if sibling and sibling.meaning.of_which and level in SUMMED:
            meaning = as_part(meaning)
        if not self._pop_through(level) and level in _DIVISIONS and not meaning.of_which:
            self._pop_through(*self._levels_under(at)[-1:])
        self._stack.append(_Item(level, meaning, is_total=meaning.total and level in _CLASSES))

    def _drop_total_row_unless_listing(self, level: str) -> None:
        """The list that "в том числе" opened under a total goes on while its labels are of one level."""
        if not any(item.level == level and item.meaning.of_which for item in self._stack):
            self._drop_total_row()

    def _total_row(self, line: Line) -> None:
        self._drop_total_row()
        if line.meaning.scope in TERRITORIES:
            self._close_inside(line.meaning.scope)
        own = [item.level for item in self._stack if not item.is_section]
        classes = [level for level in own if level in _CLASSES]
        level = (classes[-1:] or own[:1] or [self.stub_field or "total"])[0]
        if level in own:
            self._pop_through(level)
        meaning = line.meaning.without("total").as_total_of(level)
        self._stack.append(
            _Item(level, meaning | Meaning(line=line.row if self._has_parts else None), is_total=True)
        )

    def _placed(self, line: Line, meaning: Meaning) -> tuple[Meaning, str | None]:
        """In a list of measures, the rows after "of which" stay parts until one starts with a capital or has a unit."""
        level = level_of(meaning)
        top = next((item for item in reversed(self._stack) if item.level != "quantity"), None)
        is_list_open = top is not None and (top.meaning.of_which or top.level == "measure_part")
        is_under_protective = any(item.meaning.purpose == "protective" for item in self._stack)
        is_strange_purpose = level == "purpose" and str(meaning.purpose) in line.text
        if (
            is_strange_purpose
            and is_under_protective
            and (meaning.of_which or (top and top.level == "protection"))
        ):
            return as_part(Meaning(protection=line.text)), "protection"
        if level == "quantity" and meaning.is_stock:
            has_area = any(
                item.level == "measure" and item.meaning.area_unit and not item.is_section
                for item in self._stack
            )
            level = "measure" if has_area and not meaning.of_which else level
        goes_on = is_list_open and not line.text[:1].isupper() and not meaning.quantity
        if not meaning.is_understood and level == "measure" and top:
            is_aside = any(item.meaning.land == Land.NONFOREST for item in self._stack)
            if meaning.of_which or goes_on or (is_aside and is_list_open):
                return meaning.without("unknown") | Meaning(of_which=True, subset=line.text), "measure_part"
        if level == "measure" and (meaning.of_which or goes_on):
            return meaning, "measure_part"
        return meaning, level

    def _after_total(self, at: int, meaning: Meaning, level: str) -> None:
        """Rows that repeat those above a bare total are its breakdown, and no new land."""
        self._drop_total_row()
        run = list(
            takewhile(
                lambda line: (
                    line.identity is not None and not line.meaning.total and level_of(line.meaning) == level
                ),
                self.lines[at : at + _LOOK_AHEAD],
            )
        )
        while any(self._key(line) in self._seen for line in run):
            if not self._close_innermost(inside=level):
                self._is_recap = meaning.of_which
                self.restarts += [self.lines[at].row] * (not self._is_recap)
                break

    def _species(self, meaning: Meaning, level: str) -> tuple[Meaning, str]:
        """ "в т.ч. сосна" opens a list under a total that stands above its parts, and otherwise is a part of a row."""
        if level == "species_group":
            under = next((item.meaning.under_group for item in self._stack if item.level == level), None)
            if meaning.species_group == "other_trees" and under in MAIN_SPECIES_GROUPS and not meaning.total:
                meaning, level = meaning.without("species_group") | Meaning(species="other_trees"), "species"
            else:
                self._drop_total_row()
                if not self._pop_through(level):
                    self._pop_through("species")
                return meaning, level
        row = self.names.reference.species.get(meaning.species or "")
        group = self._context("species"), row["group"] if row else None
        if meaning.of_which and group in self._listed_groups and not meaning.subset:
            return meaning.without("species") | Meaning(subset=meaning.species), "subset"
        self._drop_total_row()
        self._listed_groups.add(group)
        return meaning.without("of_which"), level
