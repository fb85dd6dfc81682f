"""Land that two tables both give: the finer one is counted, and the other becomes a control total."""

from collections.abc import Iterator
from itertools import combinations, pairwise

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of
from inventory.messages import message
from inventory.reference.names import Names
from inventory.reference.vocabulary import MERGED_INTO, NO_AGE
from inventory.register.reading import Block, Gathered, Remark

_SAME_SUM = 0.005
_FIGURES = ["area_ha", "stock_m3"]


def repeated_land(
    strata: pd.DataFrame, blocks: list[Block], gathered: Gathered, names: Names
) -> tuple[Array, Array]:
    """The strata that other tables have been shown to add up to, and those that must still be checked against them."""
    is_shown, is_coarser = np.zeros(len(strata), bool), np.zeros(len(strata), bool)
    for tables in _tables_of_one_land(strata, blocks, names):
        for whole, parts in _wholes(tables, blocks):
            is_shown[tables.pop(whole).index] = True
            block, other = blocks[whole], blocks[parts[0]]
            text = message("audit.same_land", other=", ".join(filter(None, (other.file, other.sheet))))
            location = ", ".join(filter(None, (block.sheet, f"row {block.rows[0] + 1}")))
            gathered.remarks.append(
                Remark("warning", block.file, location, text, sheet=block.sheet, row=int(block.rows[0]))
            )
        if len({own["enterprise"].iloc[0] for own in tables.values()}) > 1:
            continue
        for number, own in tables.items():
            others = [
                other for at, other in tables.items() if at != number and blocks[at].name_origin != "summary"
            ]
            if others and not blocks[number].lists_stands:
                is_summary = blocks[number].name_origin == "summary" and own["enterprise"].iloc[0]
                is_coarser[own.index] = True if is_summary else _has_finer(own, pd.concat(others))
    return is_shown, is_coarser & ~is_shown


def _tables_of_one_land(
    strata: pd.DataFrame, blocks: list[Block], names: Names
) -> Iterator[dict[int, pd.DataFrame]]:
    """The tables of one enterprise and year, and then the sheets of one file that only their names tell apart."""
    starts = np.cumsum([0, *(len(block.rows) for block in blocks)])
    years = strata["year"].to_numpy()
    spans = np.array([(years[start:end].min(), years[start:end].max()) for start, end in pairwise(starts)])
    order = np.argsort(spans[:, 0], kind="stable")
    if not (spans[order[1:], 0] <= np.maximum.accumulate(spans[order[:-1], 1])).any():
        return
    tables = strata["table"].to_numpy()
    files = pd.factorize(
        np.array([block.file if block.name_origin == "sheet" else None for block in blocks], object)
    )[0]
    groups = {name: row["group"] for name, row in names.reference.species.items()}
    for owner in (codes_of(strata["enterprise"]), files[tables]):
        keys = pd.DataFrame({"year": years, "region": codes_of(strata["region"]), "owner": owner})
        first, last = (
            pd.Series(tables).groupby([keys[name] for name in keys]).transform(end) for end in ("min", "max")
        )
        shared = np.flatnonzero((first != last) & (owner >= 0))
        if not len(shared):
            continue
        own = strata.iloc[shared].astype({"species": str, "age_group": str})
        own = own.assign(
            group=own["species"].map(groups),
            ages=own["age_group"].map(lambda group: MERGED_INTO.get(group, group)),
            is_group=is_group(blocks)[shared],
        )
        for _, rows in own.groupby([keys[name].iloc[shared] for name in keys]):
            yield dict(list(rows.groupby("table")))


def is_group(blocks: list[Block]) -> Array:
    flags = [
        np.zeros(len(block.rows), bool) if block.is_group is None else block.is_group for block in blocks
    ]
    return np.concatenate(flags or [np.zeros(0, bool)])


def _wholes(tables: dict[int, pd.DataFrame], blocks: list[Block]) -> Iterator[tuple[int, list[int]]]:
    """Each table that says what others say too. The caller takes it out of `tables` before the next is sought."""
    areas = {number: own["area_ha"].sum() for number, own in tables.items()}
    for pair in combinations(list(tables), 2):
        if all(number in tables for number in pair) and np.isclose(
            areas[pair[0]], areas[pair[1]], rtol=_SAME_SUM
        ):
            finer, coarser = sorted(pair, key=lambda number: _detail(tables[number]), reverse=True)
            # An exact copy is the audit's to report: one of the two is there by mistake.
            if _detail(tables[finer]) != _detail(tables[coarser]) and _is_same_land(
                tables[finer], tables[coarser]
            ):
                yield coarser, [finer]
    if len(tables) > 2:
        largest = max(tables, key=lambda number: areas[number])
        parts = [number for number in tables if number != largest]
        joined = pd.concat([tables[number] for number in parts])
        is_one_enterprise = (joined["enterprise"] == tables[largest]["enterprise"].iloc[0]).all()
        if (
            is_one_enterprise
            and blocks[largest].name_origin != "summary"
            and _is_same_land(tables[largest], joined)
        ):
            is_finer = _detail(tables[largest])[:2] > _detail(joined)[:2]
            yield from ((part, [largest]) for part in parts) if is_finer else [(largest, parts)]


def _detail(table: pd.DataFrame) -> tuple[bool, bool, bool, int]:
    has_ages = bool((table["age_group"] != NO_AGE).any())
    by_years = "age" in table and bool(table["age"].notna().any())
    return has_ages, not table["is_group"].any(), not by_years, table["age_group"].nunique()


def _is_same_land(one: pd.DataFrame, other: pd.DataFrame) -> bool:
    details = _detail(one), _detail(other)
    keys = ["species" if all(own[1] for own in details) else "group"] + ["ages"] * all(
        own[0] and own[2] for own in details
    )
    sums = [table.groupby(keys)[_FIGURES].sum() for table in (one, other)]
    return bool((sums[0].sub(sums[1], fill_value=0).abs() <= _SAME_SUM * sums[0].sum()).all(axis=None))


def _has_finer(table: pd.DataFrame, others: pd.DataFrame) -> Array:
    """A group, or a species with no age, is data only if nothing finer has its territory, date and age."""
    flags = np.zeros(len(table), bool)
    for at in np.flatnonzero(table["is_group"] | (table["age_group"] == NO_AGE)).tolist():
        own = table.iloc[at]
        is_kin = others["group"] == own["group"] if own["is_group"] else others["species"] == own["species"]
        is_of_age = (others["ages"] == own["ages"]) | (own["age_group"] == NO_AGE)
        is_finer = (own["is_group"] & ~others["is_group"]) | (
            (own["age_group"] == NO_AGE) & (others["age_group"] != NO_AGE)
        )
        flags[at] = (is_kin & is_of_age & is_finer).any()
    return flags
