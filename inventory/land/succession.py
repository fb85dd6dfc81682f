"""The reorganisations that the succession table states.

A line of that table names a predecessor, a successor, and the year from which the successor has the land.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, connected
from inventory.errors import Problems, suggestion
from inventory.messages import said
from inventory.register.given.inputs import place_of
from inventory.register.index import RegisterIndex


class StatedReorganisation(NamedTuple):
    """The members' registers at the opening end, at the closing end, and in the years between the two."""

    opening: list[int]
    closing: list[int]
    between: list[int]


def stated_reorganisations(index: RegisterIndex, table: pd.DataFrame | None) -> list[StatedReorganisation]:
    """Takes the succession table, and returns the registers of each reorganisation in it.

    Refuses an unknown enterprise, members with no register year in common, and reorganisations that overlap.
    """
    if table is None:
        return []
    table = _with_enterprise_numbers(index, table)
    problems = Problems()
    reorganisations = []
    is_settled_forward = np.zeros(index.count, bool)
    is_settled_back = np.zeros(index.count, bool)
    for year, lines in _lines_by_reorganisation(table, len(index.enterprises)):
        place = place_of(lines.iloc[0])
        reorganisation = _registers_of(index, table, year, lines)
        if reorganisation is None:
            cause = said("refusals.predecessors_share_no_register_before", year=year)
            problems.add(place, cause, said("refusals.give_the_first_register_year"))
            continue
        leading_forward = reorganisation.opening + reorganisation.between
        leading_back = reorganisation.between + reorganisation.closing
        if is_settled_forward[leading_forward].any() or is_settled_back[leading_back].any():
            cause = said("refusals.two_reorganisations_fall_between_the_same")
            problems.add(place, cause, said("refusals.join_them_under_one_year"))
        is_settled_forward[leading_forward] = True
        is_settled_back[leading_back] = True
        reorganisations.append(reorganisation)
    problems.raise_any()
    return reorganisations


def _with_enterprise_numbers(index: RegisterIndex, table: pd.DataFrame) -> pd.DataFrame:
    """The table with the columns `predecessor_number` and `successor_number`."""
    problems = Problems()

    def number_of(line: "pd.Series", region: str, name: str) -> int:
        if (region, name) in index.enterprise_number:
            return index.enterprise_number[region, name]
        cause = said("refusals.no_enterprise_registers_region", region=region, name=name)
        remedy = suggestion(name, index.enterprises_of(region) or index.enterprises)
        problems.add(place_of(line), cause, remedy)
        return -1  # never used: the table is refused once every line has been checked

    predecessors = []
    successors = []
    for _, line in table.iterrows():
        predecessors.append(number_of(line, line["region"], line["predecessor"]))
        successors.append(number_of(line, line["successor_region"] or line["region"], line["successor"]))
    problems.raise_any()
    return table.assign(predecessor_number=predecessors, successor_number=successors)


def _lines_by_reorganisation(
    table: pd.DataFrame, enterprise_count: int
) -> Iterator[tuple[int, pd.DataFrame]]:
    """Yields each reorganisation's year and lines. The lines of one year that share enterprises are one."""
    for year, lines_of_year in table.groupby("year"):
        predecessors = lines_of_year["predecessor_number"]
        successors = lines_of_year["successor_number"]
        group_of_enterprise = connected(enterprise_count, list(zip(predecessors, successors, strict=True)))
        for _, lines in lines_of_year.groupby(group_of_enterprise[predecessors]):
            yield year, lines


def _registers_of(
    index: RegisterIndex, table: pd.DataFrame, year: int, lines: pd.DataFrame
) -> StatedReorganisation | None:
    """It opens at its members' last common register before `year`, and closes at their first from then on.

    Returns None if they have no register year in common on one side.
    """
    predecessors = lines["predecessor_number"].to_numpy()
    successors = lines["successor_number"].to_numpy()
    members = np.union1d(predecessors, successors)
    # A member that is not named on one side still stands there, unless another line ends or makes it.
    ended_earlier = table["predecessor_number"][table["year"] < year]
    made_later = table["successor_number"][table["year"] > year]
    years_before = _common_years(index, predecessors, np.setdiff1d(members, ended_earlier), index.year < year)
    years_after = _common_years(index, successors, np.setdiff1d(members, made_later), index.year >= year)
    if not len(years_before) or not len(years_after):
        return None

    opening_year, closing_year = years_before[-1], years_after[0]
    registers = np.flatnonzero(np.isin(index.enterprise, members))
    years = index.year[registers]
    return StatedReorganisation(
        opening=registers[years == opening_year].tolist(),
        closing=registers[years == closing_year].tolist(),
        between=registers[(opening_year < years) & (years < closing_year)].tolist(),
    )


def _common_years(index: RegisterIndex, required: Array, optional: Array, is_on_this_side: Array) -> Array:
    """The years in which every `required` enterprise has a register, and so does every `optional` one that has any.

    Only the registers that `is_on_this_side` flags count.
    """
    optional_with_registers = np.intersect1d(optional, index.enterprise[is_on_this_side])
    enterprises = np.union1d(required, optional_with_registers)
    is_counted = is_on_this_side & np.isin(index.enterprise, enterprises)
    years, register_counts = np.unique(index.year[is_counted], return_counts=True)
    common_years: Array = years[register_counts == len(enterprises)]
    return common_years
