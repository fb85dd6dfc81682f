"""From the strata of all tables to those that are counted. The others become totals, and doubts become errors."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, distinct
from inventory.messages import message
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS, MERGED_AGE_GROUPS, NO_AGE
from inventory.register.doubts import Doubt, Overlap
from inventory.register.inputs.joining.controls import keep_as_controls
from inventory.register.inputs.joining.strata import without_unused
from inventory.register.inputs.overlap.copies import copies_among
from inventory.register.inputs.overlap.one_region import OneRegion
from inventory.register.inputs.overlap.one_register import OneRegister, Reason, SetAside
from inventory.register.inputs.overlap.register_tables import Joined, Piece
from inventory.register.inputs.overlap.scopes import LEASE
from inventory.register.inputs.overlap.wider_territories import named_by_region, territories_of
from inventory.register.reading import Gathered, NameOrigin, Remark

_HOLDS_OTHER_GROUPS = np.isin(AGE_GROUPS, (*MERGED_AGE_GROUPS, NO_AGE))


class Counted(NamedTuple):
    strata: pd.DataFrame
    overlaps: list[Overlap]


def count_once(
    strata: pd.DataFrame, gathered: Gathered, names: Names, described_regions: set[str]
) -> Counted:
    """`strata` are those of `gathered.blocks`. `described_regions` have their belt and sector in the scenario."""
    if not len(strata):
        return Counted(strata, [])
    counting = _Counting(Joined(strata, gathered.blocks, names.reference), gathered, names)
    counting.settle_sheets_of_one_file()
    counting.settle_registers()
    counting.settle_regions()
    is_of_whole_region = counting.settle_wider_territories(described_regions)
    counting.report_copies()
    return counting.result(is_of_whole_region)


class _Counting:
    def __init__(self, joined: Joined, gathered: Gathered, names: Names) -> None:
        self.joined = joined
        self.gathered = gathered
        self.names = names
        self.overlaps: list[Overlap] = []
        self._remarked: set[tuple[int, str]] = set()
        self._are_controls = np.zeros(len(joined.strata), bool)

    def settle_sheets_of_one_file(self) -> None:
        """Sheets that only their names tell apart may be one enterprise's, by species and by age."""
        joined = self.joined
        files = [block.file if block.name_origin == NameOrigin.SHEET else None for block in joined.blocks]
        if not any(files):
            return
        file_of_stratum = pd.factorize(np.array(files, object))[0][joined.table]
        for strata in joined.shared_by_tables(file_of_stratum, among=file_of_stratum >= 0):
            register = OneRegister(joined, strata)
            register.settle_by_sums_alone()
            self._apply(register.set_aside)

    def settle_registers(self, among: Array | None = None) -> None:
        for strata in self.joined.shared_by_tables(self.joined.enterprise, among=among):
            if self._may_overlap(strata):
                register = OneRegister(self.joined, strata)
                register.settle()
                self._apply(register.set_aside)
                self.overlaps += register.overlaps
                self._accept_cut_by_lease(register.pieces)

    def _accept_cut_by_lease(self, pieces: list[Piece]) -> None:
        """Leased forest and the rest are together the whole, so neither needs its warning that it is only a part."""
        leases = {piece.table: lease for piece in pieces if (lease := dict(piece.scope.division).get(LEASE))}
        if len(set(leases.values())) < 2:
            return
        places = {(self.joined.blocks[table].file, self.joined.blocks[table].sheet) for table in leases}
        self.gathered.remarks[:] = [
            remark
            for remark in self.gathered.remarks
            if remark.text.key != "audit.table_narrow" or (remark.file, remark.sheet) not in places
        ]

    def _may_overlap(self, strata: Array) -> bool:
        """False for the usual cut by species, which is quick to see."""
        joined = self.joined
        if joined.is_group[strata].any():
            return True
        is_by_age = not _HOLDS_OTHER_GROUPS[joined.age_group[strata]].any() and not any(
            joined.blocks[table].has_groups_from_years for table in np.unique(joined.table[strata])
        )
        cell, first = distinct([joined.species[strata], joined.age_group[strata] * is_by_age])
        is_summary = any(
            joined.blocks[table].name_origin == NameOrigin.SUMMARY
            for table in np.unique(joined.table[strata])
        )
        return is_summary or bool((joined.table[strata] != joined.table[strata[first]][cell]).any())

    def settle_regions(self) -> None:
        """A table that turns out to be of another enterprise is then settled with that one's."""
        joined = self.joined
        names_before = joined.strata["enterprise"].copy() if joined.tables_share_a_year else None
        for strata in joined.shared_by_tables():
            region = OneRegion(joined, strata)
            region.settle()
            self.overlaps += region.overlaps
        if names_before is None or names_before.equals(joined.strata["enterprise"]):
            return
        is_renamed = (
            names_before.astype(object).to_numpy() != joined.strata["enterprise"].astype(object).to_numpy()
        )
        register, _ = distinct([joined.year, joined.region, joined.enterprise])
        is_affected = np.isin(register, register[is_renamed])
        self.overlaps = [
            overlap
            for overlap in self.overlaps
            if overlap.other_enterprises or not is_affected[overlap.strata[0]]
        ]
        self.settle_registers(among=is_affected)

    def settle_wider_territories(self, described_regions: set[str]) -> Array:
        """Returns the flags of the strata that are of a whole region."""
        joined = self.joined
        territories = territories_of(joined, self.names, described_regions)
        for table in np.unique(joined.table[territories.is_total]).tolist():
            self._remark(table, "note", "regional_form")
        for table in np.unique(joined.table[territories.is_subset]).tolist():
            self._remark(table, "warning", "subset_of_region")
        if territories.is_total.any():
            totals = self._with_groups(territories.is_total).assign(enterprise="")
            keep_as_controls(totals, joined.blocks, self.gathered, self.names)
        if (is_left_out := territories.is_total | territories.is_subset).any():
            joined.set_aside(np.flatnonzero(is_left_out))
        return territories.is_of_whole_region

    def report_copies(self) -> None:
        """A copy has the same areas too, which then need no error of their own."""

        def tables_of(overlap: Overlap) -> frozenset[int]:
            return frozenset((int(self.joined.table[overlap.strata[0]]), *overlap.tables))

        copies = copies_among(self.joined)
        copied = {tables_of(copy) for copy in copies}
        self.overlaps = [
            overlap
            for overlap in self.overlaps
            if overlap.doubt is not Doubt.SAME_AREAS or tables_of(overlap) not in copied
        ]
        self.overlaps += copies

    def _with_groups(self, flags: Array) -> pd.DataFrame:
        return self.joined.strata[flags].assign(is_group=self.joined.is_group[flags])

    def _apply(self, set_aside: list[SetAside]) -> None:
        for reason, strata, other_table in set_aside:
            self.joined.set_aside(strata)
            self._are_controls[strata] = reason is Reason.COARSER
            other = self.joined.blocks[other_table]
            severity = "warning" if reason is Reason.SMALL_PART else "note"
            other_place = ", ".join(filter(None, (other.file, other.sheet)))
            self._remark(int(self.joined.table[strata[0]]), severity, reason, other=other_place)

    def _remark(self, table: int, severity: str, key: str, **values: str) -> None:
        if (table, key) not in self._remarked:
            self._remarked.add((table, key))
            block = self.joined.blocks[table]
            text = message(f"audit.{key}", **values)
            self.gathered.remarks.append(Remark(severity, block.file, block.sheet, text, sheet=block.sheet))

    def result(self, is_of_whole_region: Array) -> Counted:
        joined = self.joined
        if self._are_controls.any():
            controls = self._with_groups(self._are_controls)
            keep_as_controls(controls, joined.blocks, self.gathered, self.names, with_sum=False)
        strata, overlaps = joined.strata, self.overlaps
        if not joined.is_counted.all():
            strata = strata[joined.is_counted].reset_index(drop=True)
            is_of_whole_region = is_of_whole_region[joined.is_counted]
            overlaps = among_kept(overlaps, joined.is_counted)
        return Counted(without_unused(named_by_region(without_unused(strata), is_of_whole_region)), overlaps)


def among_kept(overlaps: list[Overlap], is_kept: Array) -> list[Overlap]:
    """The same overlaps, for a table of strata that has lost some rows."""
    new_position = np.cumsum(is_kept) - 1
    moved = []
    for overlap in overlaps:
        strata = np.array(overlap.strata)
        if is_kept[strata].any():
            moved.append(overlap._replace(strata=new_position[strata[is_kept[strata]]].tolist()))
    return moved
