"""From a place in a file to what stands there: whose figures, which stratum, and how much carbon."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import PurePosixPath

import numpy as np

from inventory.arrays import Array, ratio
from inventory.reference.vocabulary import AGE_GROUPS, COUNTRY, DISTRICT
from inventory.register.given.evidence import Owner
from inventory.register.given.inputs import Inputs
from inventory.register.index import RegisterIndex
from inventory.register.stated import Number

_WITH_OWNERS = ("controls", "disturbances", "transfers", "surveys")


def shared_by(owners: Iterable[Owner]) -> Owner:
    fields = [set(values) for values in zip(*owners, strict=True)]
    return Owner(
        **{name: own.pop() for name, own in zip(Owner._fields, fields, strict=False) if len(own) == 1}
    )


class Whereabouts:
    """`carbon_t` is each stratum's carbon, from which a finding's effect is estimated."""

    def __init__(self, inputs: Inputs, index: RegisterIndex, carbon_t: Array) -> None:
        self.inputs, self.index, self.carbon_t = inputs, index, carbon_t
        self.table, self.row = (index.strata[name].to_numpy() for name in ("table", "row"))
        self.amounts = {
            "area": index.strata["area_ha"].to_numpy(),
            "stock": index.strata["stock_m3"].to_numpy(),
        }
        self.strata_of = cache(self._strata_of)

    @cached_property
    def _tables(self) -> dict[str, list[tuple[str, int]]]:
        tables = defaultdict(list)
        for at, (file, sheet) in enumerate(
            zip(self.inputs.sources["file"], self.inputs.sources["sheet"], strict=True)
        ):
            tables[file].append((sheet, at))
        return tables

    def _strata_of(self, file: str, sheet: str) -> Array:
        """Strata keep the order of their tables. An empty `sheet` means them all."""
        own = [table for name, table in self._tables.get(file, ()) if sheet in ("", name)]
        spans = [np.arange(*np.searchsorted(self.table, [table, table + 1])) for table in own]
        return np.concatenate([np.zeros(0, np.intp), *spans])

    @cached_property
    def _listed(self) -> dict[str, set[tuple[str, int, Owner]]]:
        rows = defaultdict(set)
        for table in (self.inputs.tables[name] for name in _WITH_OWNERS if name in self.inputs.tables):
            own = table.reindex(columns=["file", "sheet", "row", *Owner._fields]).fillna("").drop_duplicates()
            for file, sheet, row, year, region, enterprise in own.itertuples(index=False):
                region = "" if region.startswith((COUNTRY, DISTRICT)) else region
                rows[file].add((sheet, row, Owner(int(year) if year else None, region, enterprise)))
        return rows

    def owner_of_register(self, register: int) -> Owner:
        index = self.index
        return Owner(int(index.year[register]), index.regions[index.region[register]], index.name(register))

    def owners(self, file: str, sheet: str = "", rows: Iterable[int] = ()) -> set[Owner]:
        """Of those rows, if any of them holds figures, and else of the whole sheet."""
        strata, wanted = self.strata_of(file, sheet), [row + 1 for row in rows]
        listed = [(row, owner) for name, row, owner in self._listed.get(file, ()) if sheet in ("", name)]
        in_rows = strata[np.isin(self.row[strata], wanted)]
        if len(in_rows) or any(row in wanted for row, _ in listed):
            strata, listed = in_rows, [own for own in listed if own[0] in wanted]
        registers = np.unique(self.index.of_stratum[strata]).tolist()
        return set(map(self.owner_of_register, registers)) or {owner for _, owner in listed}

    def owner(self, file: str, sheet: str = "", rows: Iterable[int] = ()) -> Owner:
        return shared_by(self.owners(file, sheet, rows))

    def owner_of_unread(self, file: str, sheet: str) -> Owner:
        """As far as it was read; else as its options and folders say, or as all other files in its folder are."""
        stated = Owner.or_else(*(self.inputs.refused.get((file, own), Owner()) for own in (sheet, "")))
        folder = PurePosixPath(file).parent
        beside = [name for name in (*self._tables, *self._listed) if PurePosixPath(name).parent == folder]
        neighbours = shared_by(owner for name in beside for owner in self.owners(name))._replace(
            enterprise=""
        )
        return stated.or_else(neighbours) if stated.region in ("", neighbours.region) else stated

    def stratum_at(self, file: str, sheet: str, number: Number) -> int | None:
        """The stratum whose figure a cell holds."""
        strata = self.strata_of(file, sheet) if number.measure in self.amounts else np.zeros(0, np.intp)
        for table in np.unique(self.table[strata]).tolist():
            cells, own = self.inputs.cells[table], strata[self.table[strata] == table]
            if not cells.rows:
                own = own[
                    (self.row[own] == number.row + 1) & (cells.columns[number.measure][0] == number.column)
                ]
            else:
                at = (cells.rows[number.measure] == number.row) & (
                    cells.columns[number.measure] == number.column
                )
                if not at.any():
                    continue
                entry = int(np.argmax(at))
                own = self._of_kind(
                    own[self.row[own] == cells.rows["area"][entry] + 1],
                    cells.species.at(entry),
                    cells.age_group.at(entry),
                )
            if len(own):
                return int(own[0])
        return None

    def _of_kind(self, strata: Array, species: str, age_group: str) -> Array:
        index = self.index
        is_it = index.species[strata] == index.species_ids.index(species)
        chosen: Array = strata[is_it & (index.age_group[strata] == AGE_GROUPS.index(age_group))]
        return chosen

    def carbon_per_unit(self, measure: str, *choices: Array) -> float:
        """t C in a hectare or a m³ of the first of the sets of strata that has any, or else of all."""
        amounts = self.amounts[measure]
        own = next((strata for strata in choices if amounts[strata].any()), slice(None))
        return float(ratio(self.carbon_t[own].sum(), amounts[own].sum()))

    def in_rows(self, file: str, sheet: str, rows: Iterable[int]) -> Array:
        strata = self.strata_of(file, sheet)
        chosen: Array = strata[np.isin(self.row[strata] - 1, list(rows))]
        return chosen
