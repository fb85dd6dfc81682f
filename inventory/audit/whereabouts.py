"""From a place in a file to what stands there: whose figures, which stratum, and how much carbon."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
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
_NO_STRATA = np.zeros(0, np.intp)
# A file and one of its sheets. An empty sheet means them all.
SheetKey = tuple[str, str]


def shared_by(owners: Iterable[Owner]) -> Owner:
    """The year, the region and the enterprise, as far as all the owners have the same."""
    fields = [set(values) for values in zip(*owners, strict=True)]
    named = zip(Owner._fields, fields, strict=False)
    return Owner(**{name: values.pop() for name, values in named if len(values) == 1})


def _keys_of(file: str, sheet: str) -> set[SheetKey]:
    return {(file, sheet), (file, "")}


class Whereabouts:
    """`carbon_t` is each stratum's carbon, from which a finding's effect is estimated.

    The methods take rows from zero. What holds for a whole sheet is worked out once, when it is first asked for.
    """

    def __init__(self, inputs: Inputs, index: RegisterIndex, carbon_t: Array) -> None:
        self.inputs, self.index, self.carbon_t = inputs, index, carbon_t
        self.table, self.row = (index.strata[name].to_numpy() for name in ("table", "row"))
        self.amounts = {
            "area": index.strata["area_ha"].to_numpy(),
            "stock": index.strata["stock_m3"].to_numpy(),
        }
        self.strata_of = cache(self._strata_of)
        self._sorted_by_row = cache(self._sort_by_row)
        self._entries_by_cell = cache(self._list_entries_by_cell)
        self._owners_of_sheet = cache(self._find_owners_of_sheet)
        self._owner_of_sheet = cache(lambda file, sheet: shared_by(self._owners_of_sheet(file, sheet)))
        self._owner_of_folder = cache(self._find_owner_of_folder)
        self._usual_carbon_per_unit = cache(self._find_usual_carbon_per_unit)

    @cached_property
    def _tables(self) -> dict[SheetKey, list[int]]:
        tables = defaultdict(list)
        sources = self.inputs.sources
        for table, (file, sheet) in enumerate(zip(sources["file"], sources["sheet"], strict=True)):
            for key in _keys_of(file, sheet):
                tables[key].append(table)
        return tables

    @cached_property
    def _table_starts(self) -> Array:
        return np.searchsorted(self.table, np.arange(len(self.inputs.sources) + 1))

    def _strata_of(self, file: str, sheet: str) -> Array:
        """Strata keep the order of their tables. An empty `sheet` means them all."""
        starts = self._table_starts
        spans = [np.arange(starts[table], starts[table + 1]) for table in self._tables.get((file, sheet), ())]
        return np.concatenate([_NO_STRATA, *spans])

    def _sort_by_row(self, file: str, sheet: str) -> tuple[Array, Array]:
        """A sheet's strata in the order of their rows, and those rows."""
        strata = self.strata_of(file, sheet)
        rows = self.row[strata].astype(np.intp) - 1
        order = np.argsort(rows, kind="stable")
        return strata[order], rows[order]

    def in_rows(self, file: str, sheet: str, rows: Iterable[int]) -> Array:
        """The strata that stand in some rows of a sheet."""
        wanted = np.array(list(set(rows)), np.intp)
        if not len(wanted):
            return _NO_STRATA
        strata, their_rows = self._sorted_by_row(file, sheet)
        starts, ends = their_rows.searchsorted(wanted), their_rows.searchsorted(wanted, "right")
        return np.sort(np.concatenate([strata[start:end] for start, end in zip(starts, ends, strict=True)]))

    @cached_property
    def _listed(self) -> dict[SheetKey, dict[int, set[Owner]]]:
        """By sheet and by row from one, whose the figures are in the tables that hold no strata."""
        owners: dict[SheetKey, dict[int, set[Owner]]] = defaultdict(lambda: defaultdict(set))
        for table in (self.inputs.tables[name] for name in _WITH_OWNERS if name in self.inputs.tables):
            rows = (
                table.reindex(columns=["file", "sheet", "row", *Owner._fields]).fillna("").drop_duplicates()
            )
            for file, sheet, row, year, region, enterprise in rows.itertuples(index=False):
                region = "" if region.startswith((COUNTRY, DISTRICT)) else region
                for key in _keys_of(file, sheet):
                    owners[key][row].add(Owner(int(year) if year else None, region, enterprise))
        return owners

    def owner_of_register(self, register: int) -> Owner:
        index = self.index
        return Owner(int(index.year[register]), index.regions[index.region[register]], index.name(register))

    def _owners_of_strata(self, strata: Array) -> frozenset[Owner]:
        registers = np.unique(self.index.of_stratum[strata]).tolist()
        return frozenset(map(self.owner_of_register, registers))

    def _find_owners_of_sheet(self, file: str, sheet: str) -> frozenset[Owner]:
        listed = self._listed.get((file, sheet), {})
        return self._owners_of_strata(self.strata_of(file, sheet)) or frozenset().union(*listed.values())

    def _owners_of_rows(self, file: str, sheet: str, rows: list[int]) -> frozenset[Owner]:
        if of_strata := self._owners_of_strata(self.in_rows(file, sheet, rows)):
            return of_strata
        listed = self._listed.get((file, sheet), {})
        return frozenset(owner for row in rows for owner in listed.get(row + 1, ()))

    def owners(self, file: str, sheet: str = "", rows: Iterable[int] = ()) -> frozenset[Owner]:
        """Of those rows, if any of them holds figures, and else of the whole sheet."""
        return self._owners_of_rows(file, sheet, list(rows)) or self._owners_of_sheet(file, sheet)

    def owner(self, file: str, sheet: str = "", rows: Iterable[int] = ()) -> Owner:
        """What all the `owners` have in common."""
        of_rows = self._owners_of_rows(file, sheet, list(rows))
        return shared_by(of_rows) if of_rows else self._owner_of_sheet(file, sheet)

    @cached_property
    def _files_by_folder(self) -> dict[PurePosixPath, list[str]]:
        files = defaultdict(list)
        for file in {file for file, _ in (*self._tables, *self._listed)}:
            files[PurePosixPath(file).parent].append(file)
        return files

    def _find_owner_of_folder(self, folder: PurePosixPath) -> Owner:
        files = self._files_by_folder.get(folder, [])
        return shared_by(owner for file in files for owner in self.owners(file))._replace(enterprise="")

    def owner_of_unread(self, file: str, sheet: str) -> Owner:
        """As far as it was read; else as its options and folders say, or as all other files in its folder are."""
        stated = Owner.or_else(*(self.inputs.refused.get((file, name), Owner()) for name in (sheet, "")))
        neighbours = self._owner_of_folder(PurePosixPath(file).parent)
        return stated.or_else(neighbours) if stated.region in ("", neighbours.region) else stated

    def stratum_at(self, file: str, sheet: str, number: Number) -> int | None:
        """The stratum whose figure a cell holds."""
        if number.measure not in self.amounts:
            return None
        strata = [*self._in_plain_tables(file, sheet, number), *self._in_other_tables(file, sheet, number)]
        return min(strata, default=None)

    def _in_plain_tables(self, file: str, sheet: str, number: Number) -> Iterator[int]:
        """A plain table has a row for each stratum, and one column for each measure."""
        for stratum in self.in_rows(file, sheet, [number.row]).tolist():
            cells = self.inputs.cells[self.table[stratum]]
            if not cells.rows and cells.columns[number.measure][0] == number.column:
                yield stratum

    def _in_other_tables(self, file: str, sheet: str, number: Number) -> Iterator[int]:
        index = self.index
        entries = self._entries_by_cell(file, sheet, number.measure).get((number.row, number.column), {})
        for table, entry in entries.items():
            cells = self.inputs.cells[table]
            wanted = table, cells.species.at(entry), cells.age_group.at(entry)
            for stratum in self.in_rows(file, sheet, [cells.rows["area"][entry]]).tolist():
                species, age_group = index.species[stratum], index.age_group[stratum]
                if (self.table[stratum], index.species_ids[species], AGE_GROUPS[age_group]) == wanted:
                    yield stratum

    def _list_entries_by_cell(
        self, file: str, sheet: str, measure: str
    ) -> dict[tuple[int, int], dict[int, int]]:
        """By row and column: the tables that are not plain and read that cell, each with its first entry there."""
        entries: dict[tuple[int, int], dict[int, int]] = defaultdict(dict)
        for table in self._tables.get((file, sheet), ()):
            cells = self.inputs.cells[table]
            if not cells.rows:
                continue
            positions = zip(cells.rows[measure].tolist(), cells.columns[measure].tolist(), strict=True)
            for entry, position in enumerate(positions):
                entries[position].setdefault(table, entry)
        return entries

    def carbon_per_unit(self, measure: str, *choices: Array, sheet: SheetKey | None = None) -> float:
        """t C in a hectare or a m³ of the first of the sets of strata that has any; else of `sheet`; else of all."""
        amounts = self.amounts[measure]
        for strata in choices:
            if amounts[strata].any():
                return float(ratio(self.carbon_t[strata].sum(), amounts[strata].sum()))
        return self._usual_carbon_per_unit(measure, sheet)

    def _find_usual_carbon_per_unit(self, measure: str, sheet: SheetKey | None) -> float:
        if sheet:
            return self.carbon_per_unit(measure, self.strata_of(*sheet))
        return float(ratio(self.carbon_t.sum(), self.amounts[measure].sum()))
