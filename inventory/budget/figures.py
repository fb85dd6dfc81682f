"""Figures as weighted sums over strata.

Every budget is linear in the strata's carbon. So a figure keeps its weights, and its value, its interval,
its share in managed land and its trace to the inputs all come from the same numbers.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from inventory.arrays import Array
from inventory.factors.methods import Applied
from inventory.register.index import RegisterIndex

STATUSES = ("observed", "interpolated", "extrapolated")
OBSERVED, INTERPOLATED, EXTRAPOLATED = range(3)


class Deviation(NamedTuple):
    """How far a basis's factor falls and rises at the ends of one error's 95% range."""

    name: str
    down: Array
    up: Array
    is_shared: bool = False
    draws: Mapping[str, Array] = {}

    def mapped(self, linear: Callable[[Array], Array]) -> "Deviation":
        down = linear(self.down)
        return self._replace(down=down, up=down if self.up is self.down else linear(self.up))


class Sensitivity(NamedTuple):
    """A basis's moves in each register (rows) for each source of error (columns)."""

    sources: list[tuple[str, str]]
    down: Array
    up: Array
    draws: dict[tuple[str, str], Array]


@dataclass(eq=False)
class Basis:
    """A quantity for each stratum: amount × factor[code], less what a mask or a share leaves out."""

    label: str
    index: RegisterIndex
    amount: Array
    amount_unit: str
    code: Array | None = None
    factor: Array = field(default_factory=lambda: np.ones(1))
    deviations: list[Deviation] = field(default_factory=list)
    applied: Applied | None = None
    share: Array | None = None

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

    def part(self, share: Array) -> "Basis":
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

        for deviation in self.deviations:
            moves = deviation.mapped(self._by_species)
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
        return Sensitivity(sources, down, down if is_symmetric else np.hstack(ups), draws)


@dataclass(frozen=True)
class Term:
    """weights (series row × register) @ basis. `drivers` are the inputs that scale it, with their powers."""

    basis: Basis
    weights: Any
    drivers: Mapping[str, int]


def scale_rows(matrix: Any, factors: Any) -> Any:
    data = matrix.data * (np.repeat(factors, np.diff(matrix.indptr)) if np.ndim(factors) else factors)
    return sparse.csr_array((data, matrix.indices, matrix.indptr), shape=matrix.shape)


@dataclass(frozen=True)
class Figure:
    """One quantity for every enterprise and year of the series. Where it is not estimated, its weights are zero."""

    terms: tuple[Term, ...]
    estimated: Array
    status: Array
    partial: Array

    @classmethod
    def of(cls, parts: "Pool", weights: Any, estimated: Array, status: Array) -> "Figure":
        terms = tuple(Term(basis, weights, drivers) for basis, drivers in parts)
        return cls(terms, estimated, status, np.zeros(len(status), bool))

    @property
    def values(self) -> Array:
        return sum((term.weights @ term.basis.totals for term in self.terms), np.zeros(len(self.status)))

    def __mul__(self, factors: Any) -> "Figure":
        return replace(
            self, terms=tuple(replace(term, weights=scale_rows(term.weights, factors)) for term in self.terms)
        )

    def only(self, rows: Array) -> "Figure":
        kept = self.estimated & rows
        return self if (kept == self.estimated).all() else replace(self * kept, estimated=kept)

    def __add__(self, other: "Figure") -> "Figure":
        """The sum where both are estimated."""
        both = self.estimated & other.estimated
        return self.only(both).plus_known(other.only(both))

    def plus_known(self, other: "Figure") -> "Figure":
        """Add `other` where it is known, and mark the rest as partial."""
        other = other.only(self.estimated)
        status = np.maximum(self.status, other.status * other.estimated)
        terms = self.terms + (other.terms if other.estimated.any() else ())
        return Figure(terms, self.estimated, status, self.partial | other.partial | ~other.estimated)

    def or_else(self, other: "Figure") -> "Figure":
        """The sum of whichever are estimated."""
        status = np.maximum(self.status * self.estimated, other.status * other.estimated)
        terms = tuple(term for figure in (self, other) if figure.estimated.any() for term in figure.terms)
        return Figure(terms, self.estimated | other.estimated, status, self.partial | other.partial)

    def driven_by(self, **powers: int) -> "Figure":
        def combined(drivers: Mapping[str, int]) -> dict[str, int]:
            both = {name: drivers.get(name, 0) + powers.get(name, 0) for name in (*drivers, *powers)}
            return {name: power for name, power in both.items() if power}

        return replace(
            self, terms=tuple(replace(term, drivers=combined(term.drivers)) for term in self.terms)
        )

    def with_bases(self, change: Callable[[Basis], Basis]) -> "Figure":
        return replace(self, terms=tuple(replace(term, basis=change(term.basis)) for term in self.terms))


# A stock as the bases that add up to it, each with its drivers.
Pool = list[tuple[Basis, Mapping[str, int]]]
