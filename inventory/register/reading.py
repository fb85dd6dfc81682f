"""What the readers know about a file, and what they gather from it."""

from dataclasses import dataclass, field
from enum import StrEnum, auto
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.errors import Problems
from inventory.messages import Message
from inventory.reference.names import Names
from inventory.register.coded import Coded
from inventory.register.files.cells import Spot, spot_of
from inventory.register.files.own_files import Marking
from inventory.register.stated import StatedTable
from inventory.register.tables.layout.grid import Account, Fate
from inventory.scenario import Region, Source

# The two measures of a stratum, and their columns.
MEASURES = {"area": "area_ha", "stock": "stock_m3"}


class NameOrigin(StrEnum):
    """Where the name of a table's enterprise came from."""

    STATED = auto()
    SHEET = auto()
    FILE = auto()
    SUMMARY = auto()  # the sheet is called a total
    LOCAL_FORESTRY = auto()  # the title names a part of an enterprise, and not the enterprise


class Cells(NamedTuple):
    """Where the strata of one table have their figures: rows and columns from zero, by "area" and "stock"."""

    species: Any
    age_group: Any
    rows: dict[str, Array]
    columns: dict[str, Array]

    def find(self, measure: str, row: int, species: str, age_group: str) -> tuple[int, int]:
        """The cell of the stratum that the row `row` holds."""
        if not self.rows:
            return row, int(self.columns[measure][0])
        own = np.flatnonzero(self.rows["area"] == row).tolist()
        at = next(
            (at for at in own if (self.species.at(at), self.age_group.at(at)) == (species, age_group)), own[0]
        )
        return int(self.rows[measure][at]), int(self.columns[measure][at])

    def compact(self) -> "Cells":
        """A table with a row for each stratum needs only its two columns."""
        is_plain = all(own.min() == own.max() for own in self.columns.values())
        if is_plain and np.array_equal(self.rows["area"], self.rows["stock"]):
            return Cells(None, None, {}, {measure: own[:1].copy() for measure, own in self.columns.items()})
        return self


@dataclass
class Block:
    """The strata of one table, in ha and m³."""

    file: str
    sheet: str
    columns: dict[str, Any]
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
        return self.cells.rows["area"]

    def mark_as_totals(self, strata: Any) -> None:
        for measure, rows in self.cells.rows.items():
            self.account.mark(rows[strata], self.cells.columns[measure][strata], Fate.TOTAL)


class Remark(NamedTuple):
    severity: str
    file: str
    location: str
    text: Message
    check: str = "reading"
    sheet: str = ""
    cell: tuple[int, int] | None = None
    row: int | None = None
    # For a figure that is stated twice: the file that has it too.
    other_file: str = ""


class Owner(NamedTuple):
    """Whose figures some rows are. What is not known, or differs between them, is empty."""

    year: int | None = None
    region: str = ""
    enterprise: str = ""

    def or_else(self, other: "Owner") -> "Owner":
        return Owner(
            self.year or other.year, self.region or other.region, self.enterprise or other.enterprise
        )


@dataclass
class Gathered:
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
        rows: list[tuple[bool, Owner]] = []
        for block in (*self.blocks, *self.control_blocks):
            if block.file == spot.file and spot.sheet in ("", block.sheet):
                is_in_row = np.any([own == spot.row for own in block.cells.rows.values()], axis=0)
                chosen = is_in_row if is_in_row.any() else slice(None)
                years, regions = (
                    np.unique(block.columns["year"][chosen]),
                    block.columns["region"].take(chosen).used(),
                )
                rows += [
                    (is_in_row.any(), Owner(int(year), str(region))) for year in years for region in regions
                ]
        rows += [
            (own["row"] - 1 == spot.row, Owner(own.get("year"), own.get("region") or ""))
            for records in self.records.values()
            for own in records
            if own.get("file") == spot.file and spot.sheet in ("", own.get("sheet"))
        ]
        return {owner for is_in_row, owner in rows if is_in_row} or {owner for _, owner in rows}

    def absorb(self, other: "Gathered") -> None:
        for name in ("blocks", "control_blocks", "stated", "remarks", "accounts", "problems"):
            getattr(self, name).extend(getattr(other, name))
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
    folders: tuple[str, ...] = ()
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
        location = place.removeprefix(self.file).removeprefix(", ")
        spot = spot_of(place)
        more = {"sheet": spot.sheet, "row": spot.row} | more
        self.gathered.remarks.append(Remark(severity, self.file, location, text, **more))

    def keep(self, table: str, record: dict[str, Any]) -> None:
        self.gathered.records.setdefault(table, []).append(record)
