"""Figures as weighted sums over strata.

Every budget is linear in the strata's carbon. So a figure keeps its weights, and its value, its interval
and its trace to the inputs all come from the same numbers.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array, scale_rows, selection
from inventory.factors.interface import TableRows
from inventory.factors.methods import Applied
from inventory.register.index import RegisterIndex

# A difference below this share of the amounts that were subtracted is the arithmetic's own noise.
_NOISE = 1e-12


class Deviation(NamedTuple):
    """How far a basis's factor falls and rises at the ends of one error's 95% range."""

    name: str
    down: Array
    up: Array
    is_shared: bool = False
    draws: Mapping[str, Array] = {}
    rows: TableRows | None = None

    def mapped(self, linear: Callable[[Array], Array]) -> "Deviation":
        down = linear(self.down)
        return self._replace(down=down, up=down if self.up is self.down else linear(self.up))


class Sensitivity(NamedTuple):
    """A basis's moves in each register (rows) for each source of error (columns).

    `by_table_row` has the same for users' own tables, as sparse matrices with a column for each of their rows.
    """

    sources: list[tuple[str, str]]
    down: Array
    up: Array
    draws: dict[tuple[str, str], Array]
    by_table_row: dict[str, Any]


@dataclass(eq=False)
class Basis:
    """A quantity for each stratum: amount × factor[code] × share.

    `source` is the key of a text on where the factor comes from, beyond the method's own tables. `builds_up` marks a
    pool that is given per hectare, and so builds up on converted land.
    """

    label: str
    index: RegisterIndex
    amount: Array
    amount_unit: str
    code: Array | None = None
    factor: Array = field(default_factory=lambda: np.ones(1))
    deviations: list[Deviation] = field(default_factory=list)
    applied: Applied | None = None
    share: Array | None = None
    source: str = ""
    builds_up: bool = False

    def per_stratum(self, factor: Array | None = None) -> Array:
        values: Array = (self.factor if factor is None else factor)[0 if self.code is None else self.code]
        values = values * self.amount if self.code is None else np.multiply(values, self.amount, out=values)
        if self.share is not None:
            values *= self.share
        return values

    def factor_at(self, strata: Array) -> Array:
        factors: Array = self.factor[np.zeros(len(strata), int) if self.code is None else self.code[strata]]
        return factors

    def at(self, strata: Array) -> Array:
        values: Array = (
            self.amount[strata] * self.factor_at(strata) * (1 if self.share is None else self.share[strata])
        )
        return values

    def part(self, share: Array | None) -> "Basis":
        if share is None:
            return self
        return replace(self, share=share if self.share is None else self.share * share)

    def scaled(self, label: str, by: Any) -> "Basis":
        deviations = [deviation.mapped(lambda values: values * by) for deviation in self.deviations]
        return replace(self, label=label, factor=self.factor * by, deviations=deviations)

    def _by_species(self, factor: Array) -> Array:
        assert self.code is not None
        return self.index.by_species(
            self.amount if self.share is None else self.amount * self.share, self.code, factor
        )

    @cached_property
    def totals(self) -> Array:
        if self.code is None:
            return self.index.total(self.per_stratum())
        totals: Array = self._by_species(self.factor).sum(axis=1)
        return totals

    @cached_property
    def sensitivity(self) -> Sensitivity:
        index, sources, downs, ups = self.index, [], [], []
        draws: dict[tuple[str, str], Array] = {}
        by_table_row: dict[str, Any] = {}
        for deviation in self.deviations:
            moves = deviation.mapped(self._by_species)
            if rows := deviation.rows:
                register, species = np.nonzero(moves.down)
                row = rows.numbers(index.regions)[index.region[register], species]
                own_moves = selection(register, row, (index.count, rows.count), moves.down[register, species])
                by_table_row[rows.name] = by_table_row.get(rows.name, 0) + own_moves
                continue
            if deviation.is_shared:
                moves = moves.mapped(lambda values: values.sum(axis=1, keepdims=True))
            used = np.flatnonzero(moves.down.any(axis=0) | moves.up.any(axis=0))
            own = [(deviation.name, "" if deviation.is_shared else index.species_ids[at]) for at in used]
            draws |= {source: deviation.draws[source[1]] for source in own if source[1] in deviation.draws}
            sources += own
            downs.append(moves.down[:, used])
            ups.append(downs[-1] if moves.up is moves.down else moves.up[:, used])
        down = np.hstack([np.zeros((index.count, 0)), *downs])
        is_symmetric = all(one is other for one, other in zip(downs, ups, strict=True))
        return Sensitivity(sources, down, down if is_symmetric else np.hstack(ups), draws, by_table_row)


# A stock as the bases that add up to it, each with its drivers.
Pool = list[tuple[Basis, Mapping[str, int]]]


@dataclass(frozen=True)
class Term:
    """weights (series row × register) @ basis. `drivers` are the inputs that scale it, with their powers.

    Of `yearly_drivers`, only the error that is new in each register counts. Each of `relative_errors` is series row ×
    independent item: the share of the term's value by which that item moves it.
    """

    basis: Basis
    weights: Any
    drivers: Mapping[str, int]
    yearly_drivers: Mapping[str, int] = field(default_factory=dict)
    relative_errors: Mapping[str, Any] = field(default_factory=dict)


def sum_of(terms: Iterable[Term], rows: int) -> Array:
    values, gross = np.zeros((2, rows))
    for term in terms:
        values += term.weights @ term.basis.totals
        gross += abs(term.weights) @ np.abs(term.basis.totals)
    return np.where(np.abs(values) > _NOISE * gross, values, 0)


class Gap(NamedTuple):
    """A part of a figure that some land lacks: the rows that have it, and the share of each row that does not."""

    name: str
    has: Array
    lacking: Array


@dataclass(frozen=True)
class Figure:
    """One quantity for every enterprise and year of the series. Where it is not estimated, its weights are zero."""

    terms: tuple[Term, ...]
    estimated: Array
    status: Array
    gaps: tuple[Gap, ...] = ()

    @cached_property
    def values(self) -> Array:
        return sum_of(self.terms, len(self.status))

    def with_terms(self, change: Callable[[Term], Term]) -> "Figure":
        return replace(self, terms=tuple(map(change, self.terms)))

    def __mul__(self, factors: Any) -> "Figure":
        if not np.any(factors):
            return replace(self, terms=())
        return self.with_terms(lambda term: replace(term, weights=scale_rows(term.weights, factors)))

    def only(self, rows: Array) -> "Figure":
        kept = self.estimated & rows
        return self if (kept == self.estimated).all() else replace(self * kept, estimated=kept)

    def or_else(self, other: "Figure") -> "Figure":
        """The sum of whichever are estimated."""
        status = np.maximum(self.status * self.estimated, other.status * other.estimated)
        return Figure(
            self.terms + other.terms, self.estimated | other.estimated, status, self.gaps + other.gaps
        )

    def __add__(self, other: "Figure") -> "Figure":
        """The sum where both are estimated."""
        return self.only(other.estimated).or_else(other.only(self.estimated))

    def with_gap(self, name: str, has: Array, lacking: Array | None = None) -> "Figure":
        return replace(self, gaps=(*self.gaps, Gap(name, has, ~has if lacking is None else lacking)))

    def plus_known(self, other: "Figure", name: str) -> "Figure":
        """Add `other` where it is known. Elsewhere the sum lacks a part of that name."""
        return self.or_else(other.only(self.estimated)).with_gap(name, other.estimated)

    def driven_by(self, **powers: int) -> "Figure":
        def combined(drivers: Mapping[str, int]) -> dict[str, int]:
            both = {name: drivers.get(name, 0) + powers.get(name, 0) for name in (*drivers, *powers)}
            return {name: power for name, power in both.items() if power}

        return self.with_terms(lambda term: replace(term, drivers=combined(term.drivers)))
