"""The labels that are in force at one row of an outline, from the outermost in."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import reduce
from itertools import takewhile

from inventory.register.tables.words.meanings import NOTHING_SAID, SUMMED, TERRITORIES, Meaning, combined

DIVISIONS: tuple[str, ...] = ("district", "region", "enterprise", *SUMMED)
_CAN_BE_TOTALLED: tuple[str, ...] = (*DIVISIONS, "species", "age_group", "age_class", "site_class")


@dataclass(frozen=True)
class Item:
    """One label in force. `number` is its place in a numbered list: (2, 1) for "2.1."."""

    level: str
    meaning: Meaning
    is_section: bool = False
    is_total: bool = False
    number: tuple[int, ...] = ()

    @property
    def is_total_row(self) -> bool:
        """Whether it is the label of a row of totals, and not a section that says "Итого"."""
        return self.is_total and not self.is_section


class Stack:
    """To end a label is to take it off the stack, with all that stood under it."""

    def __init__(self) -> None:
        self.items: list[Item] = []

    def meaning(self) -> Meaning:
        """What all the labels say together."""
        return reduce(combined, (item.meaning for item in self.items), NOTHING_SAID)

    def find(self, level: str) -> Item | None:
        """The outermost label of a level."""
        return next((item for item in self.items if item.level == level), None)

    def outside(self, level: str | None) -> list[Item]:
        """The labels that stand outside the first one of a level; all, if there is none of it."""
        return list(takewhile(lambda item: item.level != level, self.items))

    def context(self, level: str | None) -> Hashable:
        """All that a label of this level would stand under, less groups of species and rows of totals."""
        return tuple(
            item.meaning
            for item in self.outside(level)
            if item.level != "species_group" and not item.is_total_row
        )

    def end_first(self, test: Callable[[Item], bool]) -> bool:
        """End the outermost label that passes a test. Returns whether there was one."""
        for depth, item in enumerate(self.items):
            if test(item):
                del self.items[depth:]
                return True
        return False

    def end_last(self, test: Callable[[Item], bool]) -> None:
        """End the innermost label that passes a test, if there is one."""
        depths = [depth for depth, item in enumerate(self.items) if test(item)]
        if depths:
            del self.items[depths[-1] :]

    def end(self, *levels: str | None) -> bool:
        """End the outermost label of any of these levels. Returns whether there was one."""
        return self.end_first(lambda item: item.level in levels)

    def end_rows(self) -> None:
        """End the labels of rows of figures, and leave the sections outside them."""
        self.end_first(lambda item: not item.is_section)

    def end_total_row(self) -> None:
        """A row of totals stays on the stack only for the rows that break it down."""
        self.end_first(lambda item: item.is_total_row)

    def start_total_of(self, levels: list[str]) -> None:
        """End these levels, so that what follows is a total of them."""
        self.end(*levels)
        self.items.append(Item(levels[0], NOTHING_SAID.as_total_of(*levels), is_section=True, is_total=True))

    def start_total_of_innermost(self, outside_of: str | None = None) -> bool:
        """Start a total of the innermost level that can have one. Returns whether there was such a level."""
        levels = [
            item.level
            for item in self.outside(outside_of)
            if not item.is_total and item.level in _CAN_BE_TOTALLED
        ]
        if levels:
            self.start_total_of(levels[-1:])
        elif not outside_of:
            self.end("species_group")
        return bool(levels)

    def start_total_of_territory(self, territory: str) -> None:
        """Start a total of all that divides a territory, as "Итого по лесничеству" does."""
        enclosing = TERRITORIES[: TERRITORIES.index(territory) + 1]
        levels = [item.level for item in self.items]
        start = max((depth + 1 for depth, level in enumerate(levels) if level in enclosing), default=0)
        inside = levels[start:]
        totalled = [level for level in inside if level in DIVISIONS]
        if territory in ("district", "region") and "enterprise" not in totalled:
            totalled.append("enterprise")
        self.end("species_group")
        if "species" in inside:
            self.end("species")
        if totalled:
            self.start_total_of(totalled)
