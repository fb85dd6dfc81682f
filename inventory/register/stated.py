"""The sums that a file states. They are never data, only evidence for the audit."""

from dataclasses import dataclass, field
from typing import NamedTuple

from inventory.register import rounding

# The row and the column of a number that stands for many cells.
NO_CELL = -1


class About(NamedTuple):
    """What a figure is of. `label` is its row's, as written, and `headings` are the terms that its column adds.

    `role` is "data" if it is counted, "part" if it is counted by being taken from its whole, and else empty.
    """

    label: str = ""
    headings: tuple[str, ...] = ()
    species: str = ""
    age_group: str = ""
    role: str = ""


class Number(NamedTuple):
    """A number as printed, with half of its last digit: the most that rounding can have moved it."""

    value: float
    half: float
    row: int
    column: int
    measure: str
    about: About = About()


class Sum(NamedTuple):
    """`kind` is "across", "down", "parts", "territories", "listed" (a list's own total),
    "within" (parts at most the total) or "product"."""

    kind: str
    total: Number
    parts: tuple[Number, ...]
    label: str
    # Whether the total may rightly hold more than its listed parts.
    may_have_remainder: bool = False
    is_row_total: bool = False
    # In a summary, each figure may be a sum of rounded ones, and so be off by more than its own last digit.
    looseness: float = 1.0

    def excess(self) -> float:
        return self.total.value - sum([part.value for part in self.parts])

    def tolerance(self) -> float:
        """Rounding can move each term by half of its last digit, and no more."""
        halves = self.total.half + sum([part.half for part in self.parts])
        return float(rounding.tolerance(halves * self.looseness, self.total.value))

    def fails(self) -> bool:
        gap = self.excess()
        size = -gap if self.kind == "within" else abs(gap)
        return size > self.total.half and size > self.tolerance()


@dataclass
class StatedTable:
    """`scales` has the multiplier to ha or m³ of each measure whose unit is known."""

    file: str
    sheet: str
    scales: dict[str, float]
    sums: list[Sum] = field(default_factory=list)
