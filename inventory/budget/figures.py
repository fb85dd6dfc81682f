"""Figures as weighted sums over strata, and over the rows of other tables.

Every budget is linear in the strata's carbon. So a figure keeps its weights, and its value, its interval
and its trace to the inputs all come from the same numbers.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import sparse

from inventory.arrays import Array, Sparse, scale_rows
from inventory.budget.basis import Basis

# A difference below this share of the amounts that were subtracted is the arithmetic's own noise.
_NOISE = 1e-12


@dataclass(frozen=True)
class Term:
    """weights (series row × register) @ basis. `drivers` are the inputs that scale it, with their powers.

    Of `yearly_drivers`, only the error that is new in each register counts. Each of `relative_errors` is series row ×
    independent item: the share of the term's value by which that item moves it.
    """

    basis: Basis
    weights: Sparse
    drivers: Mapping[str, int]
    yearly_drivers: Mapping[str, int] = field(default_factory=dict)
    relative_errors: Mapping[str, Sparse] = field(default_factory=dict)


@dataclass(frozen=True)
class TableTerm:
    """weights (series row × row of `table`) @ amounts. The table says where each of its rows was read.

    Each of `moves` is an error, as series row × 2: the term's fall at the low end of its range, and its rise at the
    high end. A term that `is_of_party` belongs to no territory, whichever row of its year it stands in.
    """

    label: str
    table: pd.DataFrame
    amounts: Array
    weights: Sparse
    drivers: Mapping[str, int] = field(default_factory=dict)
    moves: Mapping[str, Sparse] = field(default_factory=dict)
    is_of_party: bool = False

    def with_rows(self, change: Callable[[Sparse], Sparse]) -> "TableTerm":
        moves = {name: change(by_row) for name, by_row in self.moves.items()}
        return replace(self, weights=change(self.weights), moves=moves)


def sum_of(terms: Iterable[Term], rows: int) -> Array:
    values, gross = np.zeros((2, rows))
    for term in terms:
        values += term.weights @ term.basis.totals
        gross += abs(term.weights) @ np.abs(term.basis.totals)
    return np.where(np.abs(values) > _NOISE * gross, values, 0)


class Gap(NamedTuple):
    """A part of a figure that some land lacks: the rows that have it, and the share of each row that does not.

    The lack of a part that `is_minor` is named, and makes no total partial.
    """

    name: str
    has: Array
    lacking: Array
    is_minor: bool = False


class Reach(Enum):
    """How an allowance moves a figure."""

    APART = auto()  # either way, and each item independently
    TOGETHER = auto()  # either way, and in all rows at once
    ONE_WAY = auto()  # only the way of its sign, and in all rows at once


class Allowance(NamedTuple):
    """An error that is no share of any input, such as a guessed move of land or growth that a register misses.

    `moves` is series row × item: how far each item may move the figure, at the end of its 95% range.
    """

    name: str
    reach: Reach
    moves: Sparse

    @classmethod
    def of_rows(cls, name: str, reach: Reach, moves: Array) -> "Allowance":
        return cls(name, reach, sparse.csr_array(moves[:, None]))


@dataclass(frozen=True)
class Figure:
    """One quantity for every enterprise and year of the series. Where it is not estimated, its weights are zero."""

    terms: tuple[Term, ...]
    estimated: Array
    status: Array
    gaps: tuple[Gap, ...] = ()
    allowances: tuple[Allowance, ...] = ()
    table_terms: tuple[TableTerm, ...] = ()

    @cached_property
    def values(self) -> Array:
        values = sum_of(self.terms, len(self.status))
        for term in self.table_terms:
            values += term.weights @ term.amounts
        return values

    def of_territories(self) -> "Figure":
        """Without what belongs to the whole party only."""
        kept = tuple(term for term in self.table_terms if not term.is_of_party)
        return self if len(kept) == len(self.table_terms) else replace(self, table_terms=kept)

    def with_terms(self, change: Callable[[Term], Term]) -> "Figure":
        return replace(self, terms=tuple(map(change, self.terms)))

    def __mul__(self, factors: Array | float) -> "Figure":
        if not np.any(factors):
            return replace(self, terms=(), allowances=(), table_terms=())
        return self._with_rows(lambda matrix: scale_rows(matrix, factors))

    def mixed(self, matrix: Sparse) -> "Figure":
        """Each row as a weighted sum of rows. `matrix` is row × row."""
        return self._with_rows(lambda by_row: matrix @ by_row)

    def _with_rows(self, change: Callable[[Sparse], Sparse]) -> "Figure":
        terms = tuple(replace(term, weights=change(term.weights)) for term in self.terms)
        allowances = tuple(allowance._replace(moves=change(allowance.moves)) for allowance in self.allowances)
        table_terms = tuple(term.with_rows(change) for term in self.table_terms)
        return replace(self, terms=terms, allowances=allowances, table_terms=table_terms)

    def allowing(self, *allowances: Allowance) -> "Figure":
        return replace(self, allowances=self.allowances + tuple(new for new in allowances if new.moves.nnz))

    def only(self, rows: Array) -> "Figure":
        kept = self.estimated & rows
        return self if (kept == self.estimated).all() else replace(self * kept, estimated=kept)

    def or_else(self, other: "Figure") -> "Figure":
        """The sum of whichever are estimated."""
        status = np.maximum(self.status * self.estimated, other.status * other.estimated)
        return Figure(
            self.terms + other.terms,
            self.estimated | other.estimated,
            status,
            self.gaps + other.gaps,
            self.allowances + other.allowances,
            self.table_terms + other.table_terms,
        )

    def __add__(self, other: "Figure") -> "Figure":
        """The sum where both are estimated."""
        return self.only(other.estimated).or_else(other.only(self.estimated))

    def __sub__(self, other: "Figure") -> "Figure":
        return self + other * -1

    def with_gap(
        self, name: str, has: Array, lacking: Array | None = None, is_minor: bool = False
    ) -> "Figure":
        return replace(
            self, gaps=(*self.gaps, Gap(name, has, ~has if lacking is None else lacking, is_minor))
        )

    def plus_known(self, other: "Figure", name: str, is_minor: bool = False) -> "Figure":
        """Add `other` where it is known. Elsewhere the sum lacks a part of that name."""
        return self.or_else(other.only(self.estimated)).with_gap(name, other.estimated, is_minor=is_minor)

    def driven_by(self, **powers: int) -> "Figure":
        def combined(drivers: Mapping[str, int]) -> dict[str, int]:
            both = {name: drivers.get(name, 0) + powers.get(name, 0) for name in (*drivers, *powers)}
            return {name: power for name, power in both.items() if power}

        table_terms = tuple(replace(term, drivers=combined(term.drivers)) for term in self.table_terms)
        driven = self.with_terms(lambda term: replace(term, drivers=combined(term.drivers)))
        return replace(driven, table_terms=table_terms)
