"""The fewest cells of a table whose change makes its sums hold. It knows nothing of forests."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import combinations
from math import comb
from typing import NamedTuple

import numpy as np

from inventory.register.stated import NO_CELL, Number, Sum

_MOST_CELLS_TOGETHER, _MOST_TRIALS = 4, 4000
# A smaller error would often pass for a slip by chance.
_TOLERANCES_IN_A_TELLING_SLIP = 20


class Mend(NamedTuple):
    """A cell, the value that suits its sums best, and the range of those that would do."""

    cell: Number
    value: float
    low: float
    high: float
    # What each of its sums alone would give.
    votes: tuple[float, ...] = ()

    def slip(self) -> tuple[str, float] | None:
        """A slip of the hand that would turn a value of the range into the printed one."""
        cell = self.cell
        if not cell.value:
            return None
        for power in (1, -1, 2, -2, 3, -3, 6, -6):
            if 0 < self.low <= (value := cell.value * 10.0**power) <= self.high:
                return "power_of_ten", value
        step = 2 * cell.half
        digits = str(round(cell.value / step)).zfill(len(str(round(1 / step))))
        for at in range(len(digits) - 1):
            value = int(digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :]) * step
            if self.low <= value <= self.high:
                return "swapped_digits", value
        return None

    def is_telling_slip(self) -> bool:
        is_large = (
            abs(self.value - self.cell.value) > _TOLERANCES_IN_A_TELLING_SLIP * (self.high - self.low) / 2
        )
        return is_large and self.slip() is not None


class Knot(NamedTuple):
    """Failing sums that have their causes in common, and each smallest set of mends that explains them all."""

    sums: list[Sum]
    solutions: list[tuple[Mend, ...]]


def cells_of(item: Sum) -> list[Number]:
    return [cell for cell in (item.total, *item.parts) if cell.row != NO_CELL]


def knots(sums: list[Sum], failing: list[Sum]) -> list[Knot]:
    table, found = _Table(sums), list[Knot]()
    while knot := table.clearest(failing):
        found.append(knot)
        failing = _without(failing, knot.sums)
    left: list[Sum] = []
    for group in _linked(failing, table.suspects):
        solutions = table.solve(
            group, list(dict.fromkeys(cell for item in group for cell in table.suspects(item)))
        )
        found += [Knot(group, solutions)] * bool(solutions)
        left += group * (not solutions)
    # Two figures that changed places keep their row's total. A row that is wholly wrong fails every column.
    for group in _linked(left, lambda item: [*cells_of(item), (item.kind, item.total.row)]):
        cells = list(dict.fromkeys(cell for item in group for cell in cells_of(item)))
        knot = Knot(group, table.solve(group, cells, most=2))
        totals = {(item.total.row, item.total.measure) for item in group} if not knot.solutions else set()
        for other in list(found):
            if all((item.total.row, item.total.measure) in totals for item in other.sums):
                found.remove(other)
                knot.sums.extend(other.sums)
        found.append(knot)
    return found


def _without(sums: list[Sum], gone: list[Sum]) -> list[Sum]:
    return [item for item in sums if not any(item is other for other in gone)]


def _linked(sums: list[Sum], links: Callable[[Sum], Iterable[object]]) -> Iterator[list[Sum]]:
    groups: list[tuple[set[object], list[Sum]]] = []
    for item in sums:
        own, members = set(links(item)), [item]
        for other in [group for group in groups if group[0] & own]:
            groups.remove(other)
            own, members = own | other[0], other[1] + members
        groups.append((own, members))
    return (members for _, members in groups)


class _Table:
    def __init__(self, sums: list[Sum]) -> None:
        self.sums_of: dict[Number, list[Sum]] = defaultdict(list)
        for item in sums:
            for cell in cells_of(item):
                self.sums_of[cell].append(item)
        self._alone: dict[Number, Mend | None] = {}

    def alone(self, cell: Number) -> Mend | None:
        """The change of this cell alone under which all of its sums hold."""
        if cell not in self._alone:
            self._alone[cell] = self._mend(cell, {})
        return self._alone[cell]

    def _mend(self, cell: Number, others: dict[Number, float]) -> Mend | None:
        """`others` are the changes of further cells."""
        low, high, exact = 0.0, float("inf"), []
        for item in self.sums_of[cell]:
            excess = item.excess() + sum(_sign(item, own) * change for own, change in others.items())
            value = cell.value - _sign(item, cell) * excess
            if item.kind != "within" or cell == item.total:
                low = max(low, value - item.tolerance())
            if item.kind != "within" or cell != item.total:
                high = min(high, value + item.tolerance())
            if item.kind != "within":
                exact.append((item.tolerance(), value))
        return (
            Mend(cell, min(max(min(exact)[1], low), high), low, high, tuple(own for _, own in sorted(exact)))
            if exact and low <= high
            else None
        )

    def suspects(self, item: Sum) -> list[Number]:
        """A wrong cell upsets every sum that it is in, unless it is too little wrong for some."""
        return [
            cell
            for cell in cells_of(item)
            if self.alone(cell) or all(own.fails() or own.kind == "within" for own in self.sums_of[cell])
        ]

    def clearest(self, failing: list[Sum]) -> Knot | None:
        """The most sums, two at least, that one cell explains, where no other cell explains a part of them as well."""
        left = set(map(id, failing))
        by_sums: dict[frozenset[int], list[Mend]] = defaultdict(list)
        for cell, count in Counter(cell for item in failing for cell in cells_of(item)).items():
            own = frozenset(id(item) for item in self.sums_of[cell] if item.fails())
            if count > 1 and own <= left and (mend := self.alone(cell)):
                by_sums[own].append(mend)
        for own in sorted(by_sums, key=len, reverse=True):
            if not any(other & own and len(other) >= len(own) for other in by_sums if other != own):
                return Knot([item for item in failing if id(item) in own], [(mend,) for mend in by_sums[own]])
        return None

    def solve(
        self, failing: list[Sum], cells: list[Number], most: int = _MOST_CELLS_TOGETHER
    ) -> list[tuple[Mend, ...]]:
        touched = {cell: {id(item) for item in self.sums_of[cell]} for cell in cells}
        wanted = set(map(id, failing))
        for count in range(1, most + 1):
            if count > 1 and comb(len(cells), count) > _MOST_TRIALS:
                break
            chosen = (
                own
                for own in combinations(cells, count)
                if wanted <= set().union(*map(touched.__getitem__, own))
            )
            if solutions := list(filter(None, map(self._together, chosen))):
                return solutions
        return []

    def _together(self, cells: tuple[Number, ...]) -> tuple[Mend, ...] | None:
        if len(cells) == 1:
            return (mend,) if (mend := self.alone(cells[0])) else None
        sums = list(
            {
                id(item): item for cell in cells for item in self.sums_of[cell] if item.kind != "within"
            }.values()
        )
        if len(sums) < len(cells):
            return None
        weights = np.array([1 / item.tolerance() for item in sums])
        signs = np.array([[_sign(item, cell) for cell in cells] for item in sums]) * weights[:, None]
        changes, _, rank, _ = np.linalg.lstsq(signs, -weights * [item.excess() for item in sums])
        if rank < len(cells):
            return None
        by_cell = dict(zip(cells, changes.tolist(), strict=True))
        mends = [
            self._mend(cell, {own: change for own, change in by_cell.items() if own != cell})
            for cell in cells
        ]
        return tuple(filter(None, mends)) if all(mends) else None


def _sign(item: Sum, cell: Number) -> int:
    """How a sum's excess moves with a cell."""
    return 1 if cell == item.total else -1 if cell in item.parts else 0
