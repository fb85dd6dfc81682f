"""A quantity for each stratum, as an amount × a factor, with the errors of that factor."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, Sparse, selection
from inventory.factors.interface import TableRows
from inventory.factors.methods import Applied
from inventory.register.index import RegisterIndex

# A source of error: its name, and the species that it is about, or "".
Source = tuple[str, str]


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

    sources: list[Source]
    down: Array
    up: Array
    draws: dict[Source, Array]
    by_table_row: dict[str, Sparse]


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

    def scaled(self, label: str, by: Array | float) -> "Basis":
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
        sources: list[Source] = []
        draws: dict[Source, Array] = {}
        by_table_row: dict[str, Sparse] = {}
        downs, ups = [], []
        for deviation in self.deviations:
            moves = deviation.mapped(self._by_species)  # register × species
            if deviation.rows:
                name = deviation.rows.name
                by_table_row[name] = by_table_row.get(name, 0) + self._by_table_row(
                    deviation.rows, moves.down
                )
                continue
            if deviation.is_shared:
                moves = moves.mapped(lambda by_species: by_species.sum(axis=1, keepdims=True))
            used_columns = np.flatnonzero(moves.down.any(axis=0) | moves.up.any(axis=0))
            for column in used_columns:
                species = "" if deviation.is_shared else self.index.species_ids[column]
                sources.append((deviation.name, species))
                if species in deviation.draws:
                    draws[deviation.name, species] = deviation.draws[species]
            downs.append(moves.down[:, used_columns])
            ups.append(downs[-1] if moves.up is moves.down else moves.up[:, used_columns])

        down = np.hstack([np.zeros((self.index.count, 0)), *downs])
        is_symmetric = all(fall is rise for fall, rise in zip(downs, ups, strict=True))
        return Sensitivity(sources, down, down if is_symmetric else np.hstack(ups), draws, by_table_row)

    def _by_table_row(self, rows: TableRows, moves: Array) -> Sparse:
        """From register × species to register × row of the user's table."""
        index = self.index
        register, species = np.nonzero(moves)
        row = rows.numbers(index.regions)[index.region[register], species]
        return selection(register, row, (index.count, rows.count), moves[register, species])


# A stock as the bases that add up to it, each with its drivers: the inputs that scale it, and their powers.
Pool = list[tuple[Basis, Mapping[str, int]]]
