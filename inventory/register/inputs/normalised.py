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
from inventory.register.inputs.stratum_cells import StratumCells
from inventory.register.reading import Cells, Owner, Remark
from inventory.register.stated import StatedTable
from inventory.register.tables.words.survey_dates import SURVEY_YEAR
from inventory.scenario import Acceptance


@dataclass
class Inputs:
    """Normalised inputs. A stratum's `table` indexes `sources`, and its `row` is the row in that table.

    The strata always have the float column `survey_year`: the year of the last forest survey, or NaN.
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
        return StratumCells(self.strata, self.sources, self.tables.get("cells"))

    def passed_over(self) -> list[Remark]:
        """The files that were left unread as the program's own, and that the user may have meant."""
        return [
            own
            for own in self.remarks
            if own.text.key.startswith(("audit.own_file", "audit.superseded_file"))
        ]

    def count_of_numbers(self) -> Message | None:
        """What became of the files' numbers. A folder that an earlier release wrote does not know."""
        if "numbers" not in self.tables:
            return None
        counts = self.tables["numbers"].drop(columns=["file", "sheet"]).sum()
        return message("audit.numbers", all=counts.sum(), **counts.to_dict())


def own_table_name(pool: str, method: str) -> str:
    return f"{pool}:{method}"


def spot_of_record(record: "pd.Series") -> Spot:
    """Where a row of one of `Inputs.tables` stands."""
    cell = position(record["cell"]) if record.get("cell") else (record["row"] - 1, None)
    return Spot(record["file"], record["sheet"], *cell)


def place_of(record: "pd.Series") -> str:
    return Place.of(spot_of_record(record))
