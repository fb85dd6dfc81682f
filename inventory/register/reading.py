"""What the readers know about a file, and what they gather from it."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.errors import Problems
from inventory.messages import Message
from inventory.reference.names import Names
from inventory.register.stated import StatedTable
from inventory.scenario import Region, Source


class Coded(NamedTuple):
    """A column of labels as codes into its distinct values."""

    codes: Array
    labels: list[Any]

    @classmethod
    def of(cls, values: list[Any]) -> "Coded":
        index: dict[Any, int] = {}
        codes = [index.setdefault(value, len(index)) for value in values]
        return cls(np.array(codes, np.int32), list(index))

    @classmethod
    def constant(cls, label: Any, length: int) -> "Coded":
        return cls(np.zeros(length, np.int32), [label])

    def take(self, rows: Any) -> "Coded":
        return Coded(self.codes[rows], self.labels)

    def where(self, test: Any) -> Array:
        passes = np.array([bool(test(label)) for label in self.labels], bool)
        flags: Array = (
            passes[self.codes]
            if passes.any() and not passes.all()
            else np.full(len(self.codes), passes.any())
        )
        return flags

    def values(self) -> list[Any]:
        return [self.labels[code] for code in self.codes]


@dataclass
class Block:
    """The strata of one table, in ha and m³."""

    file: str
    sheet: str
    rows: Array
    columns: dict[str, Any]
    half_digit: dict[str, float]
    cell_columns: dict[tuple[str, str], int] = field(default_factory=dict)
    is_form: bool = False
    # Where the enterprise's name came from: "stated", "sheet", "file", or "summary" for a file's own total.
    name_origin: str = "stated"
    file_label: str = ""


class Remark(NamedTuple):
    severity: str
    file: str
    location: str
    text: Message


@dataclass
class Gathered:
    blocks: list[Block] = field(default_factory=list)
    control_blocks: list[Block] = field(default_factory=list)
    stated: list[StatedTable] = field(default_factory=list)
    records: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)
    problems: Problems = field(default_factory=Problems)
    checksums: dict[str, str] = field(default_factory=dict)
    paths: dict[str, Path] = field(default_factory=dict)

    def absorb(self, other: "Gathered") -> None:
        for name in ("blocks", "control_blocks", "stated", "remarks", "problems"):
            getattr(self, name).extend(getattr(other, name))
        for name, records in other.records.items():
            self.records.setdefault(name, []).extend(records)
        self.checksums |= other.checksums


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

    @property
    def problems(self) -> Problems:
        return self.gathered.problems

    def remark(self, severity: str, place: str, text: Message) -> None:
        location = place.removeprefix(self.file).removeprefix(", ")
        self.gathered.remarks.append(Remark(severity, self.file, location, text))

    def keep(self, table: str, record: dict[str, Any]) -> None:
        self.gathered.records.setdefault(table, []).append(record)
