"""The sums that a file states. They are never data, only evidence for the audit."""

from dataclasses import dataclass, field
from typing import NamedTuple

_BINARY_NOISE = 1e-11


class Number(NamedTuple):
    """A number as printed, with half of its last digit: the most that rounding can have moved it."""

    value: float
    half: float
    row: int
    column: int
    measure: str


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

    def excess(self) -> float:
        return self.total.value - sum([part.value for part in self.parts])

    def tolerance(self) -> float:
        """Rounding can move each term by half of its last digit, and no more."""
        return self.total.half + sum([part.half for part in self.parts]) + _BINARY_NOISE * self.total.value

    def fails(self) -> bool:
        gap = self.excess()
        size = -gap if self.kind == "within" else abs(gap)
        return size > self.total.half and size > self.tolerance()


@dataclass
class StatedTable:
    file: str
    sheet: str
    scales: dict[str, float]
    sums: list[Sum] = field(default_factory=list)
