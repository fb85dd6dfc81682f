"""The joined strata while they are being settled, and each table's part in one register."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of, distinct
from inventory.reference import Reference
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.inputs.overlap.scopes import LIST_OF_STANDS, SUBSET, Division, Labels, Scope, age_path
from inventory.register.reading import MEASURES, Block

# An axis for the measure has the order of MEASURES.
AREA = 0
_OF_SINGLE_STANDS = ("quarter", "stand")


@dataclass(eq=False)
class Piece:
    """What one table gives for one scope of a register. `figures` and `halves` are by measure."""

    table: int
    scope: Scope
    strata: list[int] = field(default_factory=list)
    figures: Array = field(default_factory=lambda: np.zeros(len(MEASURES)))
    halves: Array = field(default_factory=lambda: np.zeros(len(MEASURES)))

    @property
    def is_subset(self) -> bool:
        return any(facet == SUBSET for facet, _ in self.scope.division)


class Joined:
    """`strata` has those of all `blocks` in their order, and is never shortened here: `is_counted` flags the rest."""

    def __init__(self, strata: pd.DataFrame, blocks: list[Block], reference: Reference) -> None:
        self.strata = strata
        self.blocks = blocks
        self.reference = reference
        self.table: Array = strata["table"].to_numpy()
        self.year: Array = strata["year"].to_numpy()
        self.region = codes_of(strata["region"])
        self.species = codes_of(strata["species"])
        self.age_group = codes_of(strata["age_group"])
        self.is_counted: Array = np.ones(len(strata), bool)
        self._first_of_table = np.cumsum([0, *(len(block.rows) for block in blocks)])

    @property
    def enterprise(self) -> Array:
        return codes_of(self.strata["enterprise"])

    def enterprise_of(self, stratum: int) -> str:
        return str(self.strata["enterprise"].cat.categories[self.enterprise[stratum]])

    def rename(self, strata: Array, enterprise: str) -> None:
        names = self.strata["enterprise"].array
        names = names.set_categories(sorted({*names.categories, enterprise})).copy()
        names[strata] = enterprise
        self.strata["enterprise"] = names

    @cached_property
    def is_group(self) -> Array:
        return flags_of_groups(self.blocks)

    def figures(self, strata: Array) -> Array:
        """Stratum × measure."""
        return np.column_stack([self.strata[column].to_numpy()[strata] for column in MEASURES.values()])

    @cached_property
    def _halves_of_tables(self) -> Array:
        return np.array([[block.half_digit[measure] for measure in MEASURES] for block in self.blocks])

    def halves(self, strata: Array) -> Array:
        """Stratum × measure. A mature figure may be the difference of two printed ones."""
        tables = self.table[strata]
        is_rest = self._has_mature_as_rest[tables] & (self.age_group[strata] == AGE_GROUPS.index("mature"))
        halves: Array = self._halves_of_tables[tables] * np.where(is_rest, 2, 1)[:, None]
        return halves

    @cached_property
    def _has_mature_as_rest(self) -> Array:
        return np.array([block.has_mature_as_rest for block in self.blocks])

    @cached_property
    def tables_share_a_year(self) -> bool:
        """False for the usual large input of one table for each year, which then needs no comparing."""
        starts = self._first_of_table[:-1]
        first_year, last_year = np.minimum.reduceat(self.year, starts), np.maximum.reduceat(self.year, starts)
        order = np.argsort(first_year, kind="stable")
        return bool((first_year[order[1:]] <= np.maximum.accumulate(last_year[order[:-1]])).any())

    def shared_by_tables(self, *keys: Array, among: Array | None = None) -> Iterator[Array]:
        """The counted strata of each year and region, and of each value of `keys`, that several tables have."""
        if not self.tables_share_a_year:
            return
        strata = np.flatnonzero(self.is_counted if among is None else self.is_counted & among)
        if not len(strata):
            return
        group, first = distinct([key[strata] for key in (self.year, self.region, *keys)])
        is_in_another_table = self.table[strata] != self.table[strata[first]][group]
        is_shared = (np.bincount(group, is_in_another_table) > 0)[group]
        strata, group = strata[is_shared], group[is_shared]
        order = np.argsort(group, kind="stable")
        if len(order):
            yield from np.split(strata[order], np.flatnonzero(np.diff(group[order])) + 1)

    def division_of(self, stratum: int) -> Division:
        """By its title and its row. Its quarter and stand count only as a sign that stands are listed."""
        table = self.table[stratum]
        block, row = self.blocks[table], stratum - self._first_of_table[table]
        values = dict(block.title_division)
        for facet, column in block.divisions.items():
            if facet not in _OF_SINGLE_STANDS and (value := column.at(row)) is not None:
                values[facet] = (str(value),)
        if block.lists_stands:
            values[LIST_OF_STANDS] = (str(table),)
        return tuple(sorted(values.items()))

    def stand_of(self, stratum: int) -> tuple[object, ...]:
        """Its quarter and its number, as far as its table has them."""
        table = self.table[stratum]
        divisions, row = self.blocks[table].divisions, stratum - self._first_of_table[table]
        return tuple(divisions[facet].at(row) for facet in _OF_SINGLE_STANDS if facet in divisions)

    @cached_property
    def _species_paths(self) -> list[tuple[str, str]]:
        return [(row["group"], name) for name, row in self.reference.species.items()]

    def _labels(self, strata: Array) -> list[Labels]:
        columns: list[list[object]] = []
        for name in Labels._fields:
            if name not in self.strata:
                columns.append([None] * len(strata))
            elif name == "managed":
                flags = self.strata[name].to_numpy()[strata].tolist()
                columns.append([{0: False, 1: True}.get(flag) for flag in flags])
            else:
                labels = [*self.strata[name].cat.categories, None]
                columns.append([labels[code] for code in codes_of(self.strata[name])[strata].tolist()])
        return [Labels._make(labels) for labels in zip(*columns, strict=True)]

    def pieces(self, strata: Array) -> list[Piece]:
        """The strata of one register, summed by table and scope."""
        found: dict[tuple[int, Scope], Piece] = {}
        figures, halves = self.figures(strata), self.halves(strata)
        for position, (stratum, labels) in enumerate(zip(strata.tolist(), self._labels(strata), strict=True)):
            table = int(self.table[stratum])
            species = self._species_paths[self.species[stratum]]
            ages = (
                None
                if self.blocks[table].has_groups_from_years
                else age_path(AGE_GROUPS[self.age_group[stratum]])
            )
            scope = Scope(
                self.division_of(stratum), species[:1] if self.is_group[stratum] else species, ages, labels
            )
            piece = found.setdefault((table, scope), Piece(table, scope))
            piece.strata.append(stratum)
            piece.figures += figures[position]
            piece.halves += halves[position]
        return list(found.values())

    def set_aside(self, strata: Array | list[int]) -> None:
        """They are no longer counted, and their cells are marked as totals."""
        strata = np.asarray(strata)
        self.is_counted[strata] = False
        for table in np.unique(self.table[strata]).tolist():
            self.blocks[table].mark_as_totals(
                strata[self.table[strata] == table] - self._first_of_table[table]
            )


def flags_of_groups(blocks: list[Block]) -> Array:
    """Flags the strata that have a species group in place of a species."""
    flags = [
        np.zeros(len(block.rows), bool) if block.is_group is None else block.is_group for block in blocks
    ]
    return np.concatenate([np.zeros(0, bool), *flags])


def by_table(pieces: list[Piece]) -> dict[int, list[Piece]]:
    tables: dict[int, list[Piece]] = defaultdict(list)
    for piece in pieces:
        tables[piece.table].append(piece)
    return dict(tables)


def strata_of(pieces: list[Piece]) -> list[int]:
    return [stratum for piece in pieces for stratum in piece.strata]
