"""Checks the sums that a table states, to the digits that it prints, and finds the cells that upset them."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.audit.comparisons import Comparisons
from inventory.audit.controls import Comparison, Controls, Scope
from inventory.audit.findings import Finding, tidy
from inventory.audit.mends import Knot, Mend, cells_of, knots
from inventory.audit.quoting import amount, measure_of, subject
from inventory.audit.whereabouts import Whereabouts
from inventory.messages import Message, message
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.files.cells import address
from inventory.register.stated import Number, StatedTable, Sum

_CHECKS = {
    "across": "row_total",
    "down": "column_total",
    "parts": "column_total",
    "listed": "column_total",
    "territories": "territory_total",
    "within": "part_of",
    "product": "product",
}
_HIGHEST_M3_HA = 1000


class Cause(NamedTuple):
    """A finding, the mends of which one would remove it, and what that would add to the data, in ha or m³."""

    finding: Finding
    mends: list[Mend]
    is_in_control: bool
    change: float = 0.0
    doubt: float = 0.0


def check_sums(
    tables: list[StatedTable], places: Whereabouts, controls: Controls, doubted: list[Finding]
) -> list[Cause]:
    """Also explains the controls' gaps. The cells of `doubted` findings are the first suspects."""
    comparisons = Comparisons(controls.comparisons)
    checks = [_TableCheck(table, places, controls, comparisons) for table in tables]
    causes = [Cause(finding, [], own.is_control) for own in checks for finding in own.remainders()]
    tangled = [(own, knot) for own in checks for knot in knots(own.table.sums, own.failing)]
    # A control that repeats a mistake of the data is no witness against it.
    unsound = {
        (own.table.file, own.table.sheet, measure_of(knot.sums[0].total.measure)) for own, knot in tangled
    }
    suspected = {(own.file, own.sheet, *cell) for own in doubted for cell in own.cells}
    for own, knot in sorted(tangled, key=lambda pair: len(pair[1].solutions) != 1):
        causes += own.causes(knot, unsound, suspected)
    return causes


def _loosened(table: StatedTable, enterprises: int) -> StatedTable:
    """The roundings of n forms add up to n times their own at worst, and hardly ever to over 2√n times."""
    looseness = max(1, min(enterprises, 2 * math.sqrt(enterprises)))
    sums = [
        item._replace(looseness=looseness) if item.kind in ("across", "down") else item for item in table.sums
    ]
    return replace(table, sums=sums)


class _TableCheck:
    def __init__(
        self, table: StatedTable, places: Whereabouts, controls: Controls, comparisons: Comparisons
    ) -> None:
        self.places, self.comparisons, self.sheet = places, comparisons, (table.file, table.sheet)
        self.is_control = bool(controls.by_sheet.get(self.sheet)) and not len(places.strata_of(*self.sheet))
        self.table = _loosened(table, controls.enterprise_counts[self.sheet]) if self.is_control else table
        self.failing = [item for item in self.table.sums if item.fails()]

    def _scale(self, cell: Number) -> float | None:
        return self.table.scales.get(cell.measure)

    def _finding(
        self, check: str, cell: Number, computed: float, key: str, rows: list[int], **values: object
    ) -> Finding:
        stated, computed = tidy(cell.value), tidy(computed)
        quoted = amount(stated, measure_of(cell.measure), self._scale(cell))
        text = message(f"findings.{key}", what=subject(cell), stated=quoted, computed=computed, **values)
        result = Finding("error", check, self.table.file, "", text, stated, computed)
        return result.at(self.table.sheet, cell.row, cell.column).of(self.places.owner(*self.sheet, rows))

    def _of_sum(self, item: Sum, check: str = "", key: str = "") -> Finding:
        computed, rows = item.total.value - item.excess(), [cell.row for cell in cells_of(item)]
        part = (
            subject(item.parts[0])
            if len(item.parts) == 1 and item.parts[0].about.label
            else Message("findings.its_parts")
        )
        result = self._finding(
            check or _CHECKS[item.kind], item.total, computed, key or item.kind, rows, part=part
        )
        result.cells += [(cell.row, cell.column) for cell in item.parts if item.kind == "within"]
        result.effect_t_c = self._effect(item.total, item.excess(), self.places.in_rows(*self.sheet, rows))
        return result

    def _effect(self, cell: Number, excess: float, *strata: Array) -> float | None:
        measure, scale = measure_of(cell.measure), self._scale(cell)
        if measure not in self.places.amounts or not scale:
            return None
        return excess * scale * self.places.carbon_per_unit(measure, *strata, sheet=self.sheet)

    def remainders(self) -> Iterator[Finding]:
        groups = list(_remainders(self.table, self.failing))
        with_remainder = {id(item) for group in groups for item in group}
        self.failing = [item for item in self.failing if id(item) not in with_remainder]
        for group in groups:
            shown = max(
                group, key=lambda item: (item.total.measure == "stock", item.is_row_total, item.excess())
            )
            yield replace(self._of_sum(shown, "remainder", f"remainder_{shown.kind}"), severity="warning")

    def causes(
        self, knot: Knot, unsound: set[tuple[str, str, str]], suspected: set[tuple[str, str, int, int]]
    ) -> list[Cause]:
        def support(solution: tuple[Mend, ...]) -> tuple[int, int]:
            votes = sum(self._votes(mend, unsound) for mend in solution)
            votes += sum((*self.sheet, mend.cell.row, mend.cell.column) in suspected for mend in solution)
            is_exchange = len(solution) == 2 and solution[0].low <= solution[1].cell.value <= solution[0].high
            return votes, sum(mend.is_telling_slip() for mend in solution) + is_exchange

        supports = list(map(support, knot.solutions))
        most = max(supports, default=None)
        best = [solution for solution, votes in zip(knot.solutions, supports, strict=True) if votes == most]
        certain = [mend for mend in (best[0] if best else ()) if all(_has(own, mend) for own in best)]
        causes, left = [], sorted(knot.sums, key=lambda item: (item.kind == "within", len(item.parts)))
        for mend in certain:
            causes.append(
                self._of_cell(
                    mend,
                    [item for item in knot.sums if mend.cell in cells_of(item)],
                    len(knot.solutions) == 1,
                )
            )
        open_mends = [mend for own in best for mend in own if not _has(tuple(certain), mend)]
        if open_mends or not best:
            open_cells = {mend.cell for mend in open_mends}
            left = [item for item in left if not best or not open_cells.isdisjoint(cells_of(item))]
            count = len(best[0]) - len(certain) if best else 1
            findings = list(map(self._of_sum, left))
            for other in findings[count:]:
                findings[0].fold(other)
            findings[0].former_places = [(own.check, own.location) for own in findings[count:]]
            causes += [self._unlocated(finding, open_mends, count == 1) for finding in findings[:count]]
        return causes

    def _of_cell(self, mend: Mend, sums: list[Sum], is_plain: bool) -> Cause:
        cell, slip = mend.cell, mend.slip()
        mend = mend._replace(value=slip[1] if slip else self._likeliest(mend))
        rows = [cell.row] if cell.about.role else [own.row for item in sums for own in cells_of(item)]
        result = self._finding(
            "cell", cell, mend.value, "cell", rows, hint=f"hint_{slip[0] if slip else 'none'}"
        )
        result.proposed, result.effect_t_c = result.computed, self._effect_of(mend)
        for item in sums:
            result.fold(self._of_sum(item))
        if not is_plain or len(sums) < 2:
            result.former_places = [(own.check, own.location) for own in result.consequences]
        for comparison, part in self._moves(mend):
            comparison.explain(part, self._doubt(mend), result)
        return Cause(result, [mend], self.is_control, self._change(mend), self._doubt(mend))

    def _likeliest(self, mend: Mend) -> float:
        """Rounding leaves a few values that would do. The one that most sums and controls give is proposed."""
        step, change = 2 * mend.cell.half, self._change(mend)
        by_controls = [
            mend.cell.value + (mend.value - mend.cell.value) * own.rest / part
            for own, part in self._moves(mend)
            if change
        ]
        votes = [own for own in (*by_controls, *mend.votes) if mend.low <= own <= mend.high] or [mend.value]
        return Counter(tidy(round(own / step) * step) if step else own for own in votes).most_common(1)[0][0]

    def _unlocated(self, finding: Finding, mends: list[Mend], is_alone: bool) -> Cause:
        """Whichever of the mends is right, it explains a control's gap that it would close."""
        closed = {
            comparison: (part, self._doubt(mend))
            for mend in mends
            for comparison, part in self._moves(mend)
            if comparison.is_unexplained() and not comparison.is_unexplained(part, self._doubt(mend))
        }
        for comparison, (part, doubt) in closed.items():
            comparison.explain(part, doubt, finding)
        counted = [mend for mend in mends if mend.cell.about.role] or mends
        sizes = (self._change(counted[0]), self._doubt(counted[0])) if counted and is_alone else (0, 0)
        return Cause(finding, mends, self.is_control, *sizes)

    def _change(self, mend: Mend) -> float:
        return (mend.value - mend.cell.value) * (self._scale(mend.cell) or 0)

    def _doubt(self, mend: Mend) -> float:
        return (mend.high - mend.low) * (self._scale(mend.cell) or 0)

    def _effect_of(self, mend: Mend) -> float | None:
        """A total and a summary change no result. An "of which" only moves stock between two age groups."""
        cell, places = mend.cell, self.places
        if measure_of(cell.measure) not in places.amounts:
            return None
        if self.is_control or not cell.about.role or (cell.about.role, cell.measure) == ("part", "area"):
            return 0.0
        stratum, in_row = places.stratum_at(*self.sheet, cell), places.in_rows(*self.sheet, [cell.row])
        own = np.array([] if stratum is None else [stratum], np.intp)
        if cell.about.role == "part":
            mature = in_row[places.index.age_group[in_row] == AGE_GROUPS.index("mature")]
            densities = [places.carbon_per_unit("stock", strata, in_row) for strata in (own, mature)]
            return self._change(mend) * (densities[1] - densities[0])
        if cell.measure == "area" and stratum is not None:
            right_ha = places.amounts["area"][stratum] + self._change(mend)
            return float(-self._change(mend) * places.carbon_t[stratum] / right_ha) if right_ha > 0 else 0.0
        return self._effect(cell, cell.value - mend.value, own, in_row)

    def _votes(self, mend: Mend, unsound: set[tuple[str, str, str]]) -> int:
        """The gaps of controls that a mend would close, less those that it would open."""
        votes = 0
        for own, part in self._moves(mend):
            is_open, would_be = own.is_unexplained(), own.is_unexplained(part, self._doubt(mend))
            is_sound = (
                self.is_control or (own.control.file, own.control.sheet, own.control.measure) not in unsound
            )
            votes += (is_open and not would_be) - (would_be and not is_open and is_sound)
        return votes

    def _moves(self, mend: Mend) -> Iterator[tuple[Comparison, float]]:
        """The comparisons whose gap a mend would narrow, and by how much."""
        if self.comparisons.is_empty:
            return
        cell, change, measure = mend.cell, self._change(mend), measure_of(mend.cell.measure)
        addresses = [address(cell.row, cell.column)]
        if self.is_control and cell.about.role == "data":
            addresses.append("")  # the cell is a term of its table's sum, which is a control too
        of_cell = self.comparisons.stated_in(*self.sheet, measure, addresses)
        for comparison in of_cell:
            yield comparison, -change
        if of_cell or self.is_control or not cell.about.role:
            return
        parts: dict[Comparison, float] = defaultdict(float)
        for scope, sign in self._scopes(cell):
            for comparison in self.comparisons.holding(scope):
                parts[comparison] += sign * change
        yield from ((comparison, part) for comparison, part in parts.items() if part)

    def _scopes(self, cell: Number) -> Iterator[tuple[Scope, int]]:
        index, stratum = self.places.index, self.places.stratum_at(*self.sheet, cell)
        species, age_group = cell.about.species, cell.about.age_group
        if stratum is not None:
            species, age_group = (
                index.species_ids[index.species[stratum]],
                AGE_GROUPS[index.age_group[stratum]],
            )
        year, region, enterprise = self.places.owner(*self.sheet, [cell.row])
        if year and region:
            kinds = (
                frozenset([species] if species else index.species_ids),
                frozenset([age_group] if age_group else AGE_GROUPS),
            )
            scope = Scope(year, measure_of(cell.measure), frozenset([region]), enterprise, *kinds)
            yield scope, 1
            if cell.about.role == "part":
                yield scope._replace(age_groups=frozenset(["mature"])), -1


def _has(solution: tuple[Mend, ...], mend: Mend) -> bool:
    return any(own.cell == mend.cell and own.low <= mend.high and mend.low <= own.high for own in solution)


def _remainders(table: StatedTable, failing: list[Sum]) -> Iterator[list[Sum]]:
    """Totals that exceed their parts as a forest of unlisted species would, which one wrong cell cannot do."""
    by_row: dict[int, list[Sum]] = defaultdict(list)
    for item in failing:
        if item.may_have_remainder:
            by_row[item.total.row].append(item)
    row_totals_by_row: dict[int, dict[str, Sum]] = defaultdict(dict)
    for item in table.sums:
        if item.is_row_total and item.total.row in by_row:
            row_totals_by_row[item.total.row][item.total.measure] = item
    unbalanced_rows = {item.total.row for item in failing if item.kind == "across"}
    for row, group in by_row.items():
        if any(item.excess() < 0 for item in group):
            continue
        if group[0].kind != "down":
            yield group
            continue
        rows = {number.row for item in group for number in (item.total, *item.parts)}
        row_totals = row_totals_by_row[row]
        if len({item.total.column for item in group}) < 2 or rows & unbalanced_rows:
            continue
        if {"area", "stock"} <= row_totals.keys():
            area, stock = row_totals["area"], row_totals["stock"]
            most_m3 = _HIGHEST_M3_HA * (area.excess() + area.tolerance()) * table.scales["area"]
            if (stock.excess() - stock.tolerance()) * table.scales["stock"] > most_m3 or not any(
                s.is_row_total for s in group
            ):
                continue
        yield group
