"""The inputs as they were read, and where each of their rows stands."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from inventory.errors import Problem
from inventory.messages import Message, message
from inventory.register.doubts import Overlap
from inventory.register.files.cells import Place, Spot, position
from inventory.register.given.declared import SURVEY_YEAR
from inventory.register.given.evidence import Cells, Owner, Remark
from inventory.register.inputs.stratum_cells import StratumCells
from inventory.register.stated import StatedTable
from inventory.scenario import Acceptance


@dataclass
class Inputs:
    """All that the reader gives. `declared` has the columns of `strata`, of `sources` and of each of `tables`.

    A table with no rows is not among `tables`. `checksums` has the SHA-256 of each file, by its name.
    """

    strata: pd.DataFrame
    sources: pd.DataFrame
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    checksums: dict[str, str] = field(default_factory=dict)
    # The rest is evidence for the audit, which an output folder keeps only as findings.
    stated: list[StatedTable] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    paths: dict[str, Path] = field(default_factory=dict)
    cells: list[Cells] = field(default_factory=list)
    # The acceptances in returned protocols.
    acceptances: list[Acceptance] = field(default_factory=list)
    # What could not be read. Only an audit goes on past it.
    problems: list[Problem] = field(default_factory=list)
    refused: dict[tuple[str, str], Owner] = field(default_factory=dict)
    # Land that may be counted twice.
    overlaps: list[Overlap] = field(default_factory=list)

    def __post_init__(self) -> None:
        if SURVEY_YEAR not in self.strata:  # no file gives one, or an earlier release stored the strata
            self.strata = self.strata.copy(deep=False)
            self.strata[SURVEY_YEAR] = np.nan

    @cached_property
    def stratum_cells(self) -> StratumCells:
        """Finds the cell that a stratum's area or stock came from."""
        return StratumCells(self.strata, self.sources, self.tables.get("cells"))

    def passed_over(self) -> list[Remark]:
        """The files that were left unread because the program wrote them, and that the user may have meant."""
        keys = ("audit.own_file", "audit.superseded_file")
        return [remark for remark in self.remarks if remark.text.key.startswith(keys)]

    def count_of_numbers(self) -> Message | None:
        """What became of the files' numbers. A folder that an earlier release wrote does not know."""
        if "numbers" not in self.tables:
            return None
        counts = self.tables["numbers"].drop(columns=["file", "sheet"]).sum()
        return message("audit.numbers", all=counts.sum(), **counts.to_dict())


def own_table_name(pool: str, method: str) -> str:
    """The name in `Inputs.tables` of a user's factor set, such as "biomass:factors.csv"."""
    return f"{pool}:{method}"


def spot_of_record(record: "pd.Series") -> Spot:
    """Where a row of one of `Inputs.tables` stands."""
    if record.get("cell"):
        return Spot(record["file"], record["sheet"], *position(record["cell"]))
    return Spot(record["file"], record["sheet"], record["row"] - 1)


def place_of(record: "pd.Series") -> str:
    """The same in words, for a message."""
    return Place.of(spot_of_record(record))
