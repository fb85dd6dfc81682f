"""The sums that a file states. They are never data, only evidence for the audit."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from inventory.register import rounding

# The row and the column of a number that stands for many cells.
NO_CELL = -1

# These two are plain strings, which the cache can store.
SumKind = Literal[
    "across",  # a row's total of its ages
    "down",  # a total of species
    "parts",  # a total of other classes, such as purposes
    "territories",  # a district's or the country's total in a list
    "listed",  # any other total in a list
    "within",  # an "of which": the parts come to the total at most
    "product",  # a stock, against the area × the stock per hectare
]
Counting = Literal[
    "data",  # it is counted
    "part",  # it is counted by being taken from its whole
    "",  # it is not counted
]


class About(NamedTuple):
    """What a figure is of. `label` is its row's, as written, and `headings` are the terms that its column adds."""

    label: str = ""
    headings: tuple[str, ...] = ()
    species: str = ""
    age_group: str = ""
    role: Counting = ""


class Number(NamedTuple):
    """A number as printed, with half of its last digit: the most that rounding can have moved it."""

    value: float
    half: float
    row: int
    column: int
    measure: str
    about: About = About()


class Sum(NamedTuple):
    """A total and its parts, as printed. `label` is the text of the row that a finding quotes."""

    kind: SumKind
    total: Number
    parts: tuple[Number, ...]
    label: str
    # Whether the total may rightly hold more than its listed parts.
    may_have_remainder: bool = False
    is_row_total: bool = False
    # In a summary, each figure may be a sum of rounded ones, and so be off by more than its own last digit.
    looseness: float = 1.0

    def excess(self) -> float:
        """By how much the total exceeds its parts."""
        return self.total.value - sum([part.value for part in self.parts])

    def tolerance(self) -> float:
        """The largest gap that rounding explains: it can move each term by half of its last digit, and no more."""
        halves = self.total.half + sum([part.half for part in self.parts])
        return float(rounding.tolerance(halves * self.looseness, self.total.value))

    def fails(self) -> bool:
        """Whether the parts miss the total by more than rounding. An "of which" may fall short of it."""
        gap = -self.excess() if self.kind == "within" else abs(self.excess())
        return gap > self.total.half and gap > self.tolerance()


@dataclass
class StatedTable:
    """The sums of one table. `scales` has the multiplier to ha or m³ of each measure whose unit is known."""

    file: str
    sheet: str
    scales: dict[str, float]
    sums: list[Sum] = field(default_factory=list)
