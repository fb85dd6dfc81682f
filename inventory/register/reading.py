"""What the readers know about a file, and what they gather from it."""

from dataclasses import dataclass, field
from enum import StrEnum, auto
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from inventory.arrays import Array
from inventory.errors import Problems
from inventory.messages import Message
from inventory.reference.names import Names
from inventory.register.coded import Coded
from inventory.register.files.cells import Spot, spot_of
from inventory.register.files.own_files import Marking
from inventory.register.given.evidence import Cells, Owner, Remark
from inventory.register.stated import StatedTable
from inventory.register.tables.layout.grid import Account, Fate
from inventory.scenario import Region, Source

__all__ = ["MEASURES", "Block", "Cells", "Gathered", "NameOrigin", "Owner", "Reading", "Remark"]

# The two measures of a stratum, and their columns.
MEASURES = {"area": "area_ha", "stock": "stock_m3"}


class NameOrigin(StrEnum):
    """Where the name of a table's enterprise came from."""

    STATED = auto()
    SHEET = auto()
    FILE = auto()
    SUMMARY = auto()  # the sheet is called a total
    LOCAL_FORESTRY = auto()  # the title names a part of an enterprise, and not the enterprise


@dataclass
class Block:
    """The strata of one table, in ha and m³."""

    file: str
    sheet: str
    columns: dict[str, Any]
    # Half of the last printed digit, in ha and m³, by "area" and "stock".
    half_digit: dict[str, float]
    cells: Cells
    account: Account
    is_form: bool = False
    name_origin: NameOrigin = NameOrigin.STATED
    # The name that its file would give an enterprise.
    file_label: str = ""
    # The strata that have a species group in place of a species; None if there are none.
    is_group: Array | None = None
    lists_stands: bool = False
    # The multipliers from the printed units, by "area" and "stock".
    scales: dict[str, float] = field(default_factory=dict)
    # Whether its mature figures are what is left of "mature and overmature" cells.
    has_mature_as_rest: bool = False
    # Whether its age groups were worked out from the stands' years.
    has_groups_from_years: bool = False
    # The parts of the enterprise that it is of, such as purposes: by its title, and by each stratum's row.
    title_division: tuple[tuple[str, tuple[str, ...]], ...] = ()
    divisions: dict[str, Coded] = field(default_factory=dict)
    title_names_whole_region: bool = False
    # Its file's folder and name, less any words that mark a corrected copy.
    file_stem: str = ""

    @property
    def rows(self) -> Array:
        """The row of each stratum's area, from zero."""
        return self.cells.rows["area"]

    def mark_as_totals(self, strata: Any) -> None:
        """Enter in the account that some strata, given as flags or positions, are checked and not counted."""
        for measure, rows in self.cells.rows.items():
            self.account.mark(rows[strata], self.cells.columns[measure][strata], Fate.TOTAL)

    def owners(self, strata: Any) -> set[Owner]:
        """Each year of some strata with each of their regions."""
        years = np.unique(self.columns["year"][strata])
        regions = self.columns["region"].take(strata).used()
        return {Owner(int(year), str(region)) for year in years for region in regions}


@dataclass
class Gathered:
    """What one file gave, or all files so far. `records` has the rows of the smaller tables, by table."""

    blocks: list[Block] = field(default_factory=list)
    control_blocks: list[Block] = field(default_factory=list)
    stated: list[StatedTable] = field(default_factory=list)
    records: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)
    accounts: list[Account] = field(default_factory=list)
    problems: Problems = field(default_factory=Problems)
    checksums: dict[str, str] = field(default_factory=dict)
    paths: dict[str, Path] = field(default_factory=dict)
    # The workbooks that the audit marked in place, and whether each has been edited since.
    markings: dict[str, tuple[Marking, bool]] = field(default_factory=dict)
    # By file and sheet, whose the tables are that were refused.
    refused: dict[tuple[str, str], Owner] = field(default_factory=dict)

    def owners_of(self, spot: Spot) -> set[Owner]:
        """Of what one file gave: the years and regions of a row, or else those of its sheet."""
        of_row: set[Owner] = set()
        of_sheet: set[Owner] = set()
        for block in (*self.blocks, *self.control_blocks):
            if block.file != spot.file or spot.sheet not in ("", block.sheet):
                continue
            is_in_row = np.any([rows == spot.row for rows in block.cells.rows.values()], axis=0)
            if is_in_row.any():
                of_row |= block.owners(is_in_row)
            else:
                of_sheet |= block.owners(slice(None))
        for record in chain.from_iterable(self.records.values()):
            if record.get("file") != spot.file or spot.sheet not in ("", record.get("sheet")):
                continue
            owners = of_row if record["row"] - 1 == spot.row else of_sheet
            owners.add(Owner(record.get("year"), record.get("region") or ""))
        return of_row or of_sheet

    def absorb(self, other: "Gathered") -> None:
        """Add all that another file gave."""
        self.blocks.extend(other.blocks)
        self.control_blocks.extend(other.control_blocks)
        self.stated.extend(other.stated)
        self.remarks.extend(other.remarks)
        self.accounts.extend(other.accounts)
        self.problems.extend(other.problems)
        for name, records in other.records.items():
            self.records.setdefault(name, []).extend(records)
        self.checksums |= other.checksums
        self.paths |= other.paths
        self.markings |= other.markings
        self.refused |= other.refused


@dataclass
class Reading:
    """One file being read. `source` holds ids, not the user's spellings."""

    names: Names
    source: Source
    regions: dict[str, Region]
    gathered: Gathered
    file: str
    # The folders that may lend the file a year or a region, nearest first.
    folders: tuple[str, ...] = ()
    # The lines of its cover sheet.
    cover: list[str] = field(default_factory=list)
    audit_only: bool = False
    # The scenario's felling ages, and the regions that the extracts hold.
    felling_ages: dict[str, float] = field(default_factory=dict)
    register_regions: frozenset[str] = frozenset()
    keeps_sheets: bool = False

    @property
    def problems(self) -> Problems:
        return self.gathered.problems

    def remark(self, severity: str, place: str, text: Message, **more: Any) -> None:
        """Gather a remark on a place in this file. `more` has any other fields of `Remark`."""
        location = place.removeprefix(self.file).removeprefix(", ")
        spot = spot_of(place)
        more = {"sheet": spot.sheet, "row": spot.row} | more
        self.gathered.remarks.append(Remark(severity, self.file, location, text, **more))

    def keep(self, table: str, record: dict[str, Any]) -> None:
        """Gather a row of one of the smaller tables."""
        self.gathered.records.setdefault(table, []).append(record)
