"""The reorganisations that the succession table states."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from inventory.arrays import Array, connected
from inventory.errors import Problems, suggestion
from inventory.messages import said
from inventory.register.index import RegisterIndex
from inventory.register.inputs.normalised import place_of

# The opening registers, the closing ones, and the members' registers between the two.
Stated = tuple[list[int], list[int], list[int]]


def stated_reorganisations(index: RegisterIndex, table: pd.DataFrame | None) -> list[Stated]:
    if table is None:
        return []
    table, problems, found = _with_numbers(index, table), Problems(), []
    closed, opened = np.zeros((2, index.count), bool)
    for year, rows in _groups(table, len(index.enterprises)):
        members, place = np.union1d(rows["old"], rows["new"]), place_of(rows.iloc[0])
        # A member that is not named on one side still stands there, unless another row makes or ends it.
        ended, made = table["old"][table["year"] < year], table["new"][table["year"] > year]
        first = _shared_years(index, rows["old"], np.setdiff1d(members, ended), index.year < year)
        last = _shared_years(index, rows["new"], np.setdiff1d(members, made), index.year >= year)
        if not len(first) or not len(last):
            cause = said("refusals.predecessors_share_no_register_before", year=year)
            problems.add(place, cause, said("refusals.give_the_first_register_year"))
            continue
        own = np.flatnonzero(np.isin(index.enterprise, members))
        years = index.year[own]
        opening, closing = own[years == first[-1]], own[years == last[0]]
        between = own[(first[-1] < years) & (years < last[0])]
        if closed[[*opening, *between]].any() or opened[[*between, *closing]].any():
            problems.add(
                place,
                said("refusals.two_reorganisations_fall_between_the_same"),
                said("refusals.join_them_under_one_year"),
            )
        closed[[*opening, *between]] = opened[[*between, *closing]] = True
        found.append((opening.tolist(), closing.tolist(), between.tolist()))
    problems.raise_any()
    return found


def _with_numbers(index: RegisterIndex, table: pd.DataFrame) -> pd.DataFrame:
    """With the enterprises' numbers as `old` and `new`."""
    problems, numbers = Problems(), []
    for _, row in table.iterrows():
        names = (
            (row["region"], row["predecessor"]),
            (row["successor_region"] or row["region"], row["successor"]),
        )
        for region, name in names:
            if (region, name) not in index.enterprise_number:
                remedy = suggestion(name, index.enterprises_of(region) or index.enterprises)
                problems.add(
                    place_of(row),
                    said("refusals.no_enterprise_registers_region", region=region, name=name),
                    remedy,
                )
        numbers.append([index.enterprise_number.get(name, 0) for name in names])
    problems.raise_any()
    return table.assign(old=np.array(numbers)[:, 0], new=np.array(numbers)[:, 1])


def _groups(table: pd.DataFrame, enterprises: int) -> Iterator[tuple[int, pd.DataFrame]]:
    """The rows of one year that share enterprises are one reorganisation."""
    for year, rows in table.groupby("year"):
        group = connected(enterprises, list(zip(rows["old"], rows["new"], strict=True)))
        yield from ((year, own) for _, own in rows.groupby(group[rows["old"]]))


def _shared_years(index: RegisterIndex, named: "pd.Series", others: Array, on_this_side: Array) -> Array:
    """The years in which the named enterprises all have a register, and so do those `others` that have any."""
    needed = np.union1d(named, np.intersect1d(others, index.enterprise[on_this_side]))
    years, counts = np.unique(
        index.year[on_this_side & np.isin(index.enterprise, needed)], return_counts=True
    )
    shared: Array = years[counts == len(needed)]
    return shared
