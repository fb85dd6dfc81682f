"""The fewest cells of a table whose change makes its sums hold. It knows nothing of forests."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import combinations
from math import comb
from typing import NamedTuple

import numpy as np

from inventory.audit.lookup import Lookup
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


class _Equation:
    """A sum with its arithmetic done once, as a grand total has thousands of parts. It equals only itself."""

    def __init__(self, stated: Sum) -> None:
        self.stated = stated
        self.cells = cells_of(stated)
        self.excess = stated.excess()
        self.tolerance = stated.tolerance()
        self.fails = stated.fails()
        # An "of which" only has to stay within its whole.
        self.is_exact = stated.kind != "within"
        self._signs = dict.fromkeys(stated.parts, -1) | {stated.total: 1}

    def sign(self, cell: Number) -> int:
        """How the excess moves with a cell: 1 for the total, -1 for a part, and 0 for any other."""
        return self._signs.get(cell, 0)


def knots(sums: list[Sum], failing: list[Sum]) -> list[Knot]:
    """Takes all the sums of a table, and those of them that are to be explained. Each of those ends in one knot."""
    if not failing:
        return []
    table = _Table(sums)
    found, left = table.crossings([table.equation_of(item) for item in failing])
    unsolved: list[_Equation] = []
    for group in _linked(left, table.suspects):
        suspects = dict.fromkeys(cell for equation in group for cell in table.suspects(equation))
        if solutions := table.solve(group, list(suspects)):
            found.append(_knot(group, solutions))
        else:
            unsolved += group
    # Two figures that changed places keep their row's total.
    last = []
    for group in _linked(unsolved, _cells_and_row_of_total):
        cells = dict.fromkeys(cell for equation in group for cell in equation.cells)
        last.append(_knot(group, table.solve(group, list(cells), most=2)))
    return _with_wrong_rows_joined([*found, *last])


def _knot(equations: Iterable[_Equation], solutions: list[tuple[Mend, ...]]) -> Knot:
    return Knot([equation.stated for equation in equations], solutions)


def _cells_and_row_of_total(equation: _Equation) -> list[Hashable]:
    return [*equation.cells, (equation.stated.kind, equation.stated.total.row)]


def _with_wrong_rows_joined(found: list[Knot]) -> list[Knot]:
    """A row that is wholly wrong fails every column.

    So a knot with no solution takes in each earlier knot whose totals all stand in the rows of its own.
    """
    kept: dict[int, Knot] = {}
    by_first_total = Lookup[int]()
    for position, knot in enumerate(found):
        if not knot.solutions:
            totals = set(map(_row_and_measure, knot.sums))
            for earlier in by_first_total.under(totals):
                if earlier in kept and totals.issuperset(map(_row_and_measure, kept[earlier].sums)):
                    knot.sums.extend(kept.pop(earlier).sums)
        kept[position] = knot
        by_first_total.add(position, [_row_and_measure(knot.sums[0])])
    return list(kept.values())


def _row_and_measure(item: Sum) -> tuple[int, str]:
    return item.total.row, item.total.measure


def _linked(
    equations: list[_Equation], links: Callable[[_Equation], Iterable[Hashable]]
) -> Iterator[list[_Equation]]:
    """Yields the groups of equations that share a link, directly or through others.

    Each equation in turn becomes the head of the earlier groups that it touches.
    """
    head_of = list(range(len(equations)))
    first_with_link: dict[Hashable, int] = {}
    joined: list[list[int]] = []
    for position, equation in enumerate(equations):
        touched = {first_with_link.setdefault(link, position) for link in links(equation)}
        heads = {_last_head(head_of, other) for other in touched} - {position}
        for head in heads:
            head_of[head] = position
        joined.append(sorted(heads, reverse=True))
    for position, head in enumerate(head_of):
        if head == position:
            yield [equations[member] for member in _members(head, joined)]


def _last_head(head_of: list[int], position: int) -> int:
    """Follows the heads to the last one, and shortens the way for the next search."""
    while head_of[position] != position:
        head_of[position] = head_of[head_of[position]]
        position = head_of[position]
    return position


def _members(head: int, joined: list[list[int]]) -> list[int]:
    """The members of each group that a head joined, and then the head itself."""
    backwards, waiting = [], [head]
    while waiting:
        member = waiting.pop()
        backwards.append(member)
        waiting += joined[member]
    return backwards[::-1]


class _Table:
    def __init__(self, sums: list[Sum]) -> None:
        self._equations = {id(item): _Equation(item) for item in sums}
        self._equations_of: dict[Number, list[_Equation]] = defaultdict(list)
        for equation in self._equations.values():
            for cell in equation.cells:
                self._equations_of[cell].append(equation)
        self._alone: dict[Number, Mend | None] = {}

    def equation_of(self, item: Sum) -> _Equation:
        return self._equations[id(item)]

    def alone(self, cell: Number) -> Mend | None:
        """The change of this cell alone under which all of its sums hold."""
        if cell not in self._alone:
            self._alone[cell] = self._mend(cell, {})
        return self._alone[cell]

    def _mend(self, cell: Number, others: dict[Number, float]) -> Mend | None:
        """`others` are the changes of further cells."""
        low, high, exact = 0.0, float("inf"), []
        for equation in self._equations_of[cell]:
            excess = equation.excess + sum(equation.sign(other) * change for other, change in others.items())
            value = cell.value - equation.sign(cell) * excess
            is_total = cell == equation.stated.total
            if equation.is_exact or is_total:
                low = max(low, value - equation.tolerance)
            if equation.is_exact or not is_total:
                high = min(high, value + equation.tolerance)
            if equation.is_exact:
                exact.append((equation.tolerance, value))
        if not (exact and low <= high):
            return None
        votes = tuple(value for _, value in sorted(exact))  # that of the strictest sum first
        return Mend(cell, min(max(votes[0], low), high), low, high, votes)

    def suspects(self, equation: _Equation) -> list[Number]:
        """A wrong cell upsets every sum that it is in, unless it is too little wrong for some."""
        return [cell for cell in equation.cells if self.alone(cell) or self._upsets_all_its_sums(cell)]

    def _upsets_all_its_sums(self, cell: Number) -> bool:
        return all(equation.fails for equation in self._equations_of[cell] if equation.is_exact)

    def crossings(self, failing: list[_Equation]) -> tuple[list[Knot], list[_Equation]]:
        """Returns the knots that one cell explains, the largest first, and the failing sums that are left.

        Such a knot has two sums at least, and no other cell explains a part of them as well.
        """
        mends_of = self._mends_by_crossing(failing)
        largest_first = sorted(mends_of, key=len, reverse=True)
        by_equation = Lookup[frozenset[_Equation]]()
        for crossing in largest_first:
            by_equation.add(crossing, crossing)
        order = {equation: position for position, equation in enumerate(failing)}
        found = []
        explained: set[_Equation] = set()
        for crossing in largest_first:
            if not explained.isdisjoint(crossing):
                continue
            rivals = (
                other
                for other in by_equation.under(crossing)
                if other != crossing and explained.isdisjoint(other)
            )
            if len(next(rivals, ())) < len(crossing):
                solutions: list[tuple[Mend, ...]] = [(mend,) for mend in mends_of[crossing]]
                found.append(_knot(sorted(crossing, key=order.__getitem__), solutions))
                explained |= crossing
        return found, [equation for equation in failing if equation not in explained]

    def _mends_by_crossing(self, failing: list[_Equation]) -> dict[frozenset[_Equation], list[Mend]]:
        """For each set of failing sums that cross at a cell, the mends of which any one would make them all hold."""
        wanted = set(failing)
        mends = defaultdict(list)
        for cell in dict.fromkeys(cell for equation in failing for cell in equation.cells):
            upset = [equation for equation in self._equations_of[cell] if equation.fails]
            if len(upset) > 1 and wanted.issuperset(upset) and (mend := self.alone(cell)):
                mends[frozenset(upset)].append(mend)
        return mends

    def solve(
        self, failing: list[_Equation], cells: list[Number], most: int = _MOST_CELLS_TOGETHER
    ) -> list[tuple[Mend, ...]]:
        """Each smallest set of mends, of at most `most` of the cells, under which the failing sums hold."""
        touched = {cell: set(self._equations_of[cell]) for cell in cells}
        wanted = set(failing)
        for count in range(1, most + 1):
            if count > 1 and comb(len(cells), count) > _MOST_TRIALS:
                break
            trials = (
                trial
                for trial in combinations(cells, count)
                if wanted <= set().union(*map(touched.__getitem__, trial))
            )
            if solutions := list(filter(None, map(self._together, trials))):
                return solutions
        return []

    def _together(self, cells: tuple[Number, ...]) -> tuple[Mend, ...] | None:
        if len(cells) == 1:
            return (mend,) if (mend := self.alone(cells[0])) else None
        touched = dict.fromkeys(equation for cell in cells for equation in self._equations_of[cell])
        exact = [equation for equation in touched if equation.is_exact]
        if len(exact) < len(cells):
            return None
        weights = np.array([1 / equation.tolerance for equation in exact])
        signs = np.array([[equation.sign(cell) for cell in cells] for equation in exact])  # sum × cell
        excesses = [equation.excess for equation in exact]
        changes, _, rank, _ = np.linalg.lstsq(signs * weights[:, None], -weights * excesses)
        if rank < len(cells):
            return None
        by_cell = dict(zip(cells, changes.tolist(), strict=True))
        mends = [
            self._mend(cell, {other: change for other, change in by_cell.items() if other != cell})
            for cell in cells
        ]
        return tuple(filter(None, mends)) if all(mends) else None
