"""Users' own factor tables, in which the most specific matching row wins."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd

from inventory.arrays import Array
from inventory.errors import refusal
from inventory.factors.interface import Context, FactorError, Factors, TableRows, look_up
from inventory.messages import said
from inventory.reference.vocabulary import MERGED_INTO, UNSTOCKED
from inventory.register.given.declared import SELECTORS
from inventory.register.given.inputs import place_of


class RowChooser:
    def __init__(self, table: pd.DataFrame, selectors: Sequence[str]) -> None:
        self.table = table
        self.selectors = [name for name in selectors if (table[name] != "").any()]
        self._rows: dict[tuple[str, ...], list[int]] = {}
        for at, values in enumerate(
            zip(*(table[name] for name in self.selectors), strict=True)
            if self.selectors
            else [()] * len(table)
        ):
            self._rows.setdefault(tuple(values), []).append(at)

    def __call__(self, stand: dict[str, str]) -> int:
        """The position of the stand's row, or -1."""
        candidates: list[tuple[float, tuple[str, ...]]] = [(0, ())]
        for name in self.selectors:
            # A row for a merged age group also serves its parts, but their own rows come first.
            options = [
                (1.0, stand[name]),
                (0.0, ""),
                *([(0.9, MERGED_INTO[stand[name]])] if stand[name] in MERGED_INTO else []),
            ]
            candidates = [
                (score + more, (*values, value)) for score, values in candidates for more, value in options
            ]
        matches = sorted(
            ((round(score, 1), at) for score, values in candidates for at in self._rows.get(values, [])),
            reverse=True,
        )
        if len(matches) > 1 and matches[0][0] == matches[1][0]:
            cause = said(
                "refusals.row_and_row_both_fit",
                row=self.table["row"].iloc[matches[1][1]],
                listed=", ".join(stand.values()),
            )
            raise refusal(place_of(self.table.iloc[matches[0][1]]), cause, said("refusals.delete_one"))
        return matches[0][1] if matches else -1


def own_table(pool: str, table: pd.DataFrame, keys: pd.DataFrame, context: Context) -> Factors:
    choose = RowChooser(table, SELECTORS)
    by = choose.selectors or ["species"]
    chosen = look_up(keys, by, lambda *stand: {"row": choose(dict(zip(by, stand, strict=True)))})["row"]

    def column(name: str) -> Any:
        return (
            np.append(table[name].to_numpy(float), np.nan)[chosen]
            if name in table
            else np.full(len(keys), np.nan)
        )

    sources = [f"{row.source} ({row.file}: {row.row})" for row in table.itertuples()]
    columns: dict[str, Any] = {
        "source": np.array([*sources, ""], object)[chosen],
        "carbon_fraction": column("carbon_fraction"),
    }
    if pool in ("biomass", "dead_wood") and np.isnan(columns["carbon_fraction"][chosen >= 0]).any():
        columns["carbon_fraction"] = np.nan_to_num(
            columns["carbon_fraction"], nan=context.reference.assumed("carbon_fraction_country")
        )
    if pool == "biomass":
        columns |= {name: column(f"{name}_t_m3") for name in ("stem", "branches", "foliage")}
        columns["above"] = np.fmax(
            column("above_t_m3"), columns["stem"] + columns["branches"] + columns["foliage"]
        )
        columns["below"] = np.fmax(column("below_t_m3"), columns["above"] * column("root_to_shoot"))
    else:
        columns["carbon"] = np.fmax(column("carbon_t_m3"), column("carbon_t_ha"))
        columns["per_hectare"] = ~np.isnan(column("carbon_t_ha"))
    names = ("above", "below") if pool == "biomass" else ("carbon",)
    half_widths = {name: columns[name] * column("uncertainty_pct") / 100 for name in names}
    errors = []
    for number, (rows, members) in enumerate(
        _rows_apart(f"{pool}_table", table, list(context.reference.species))
    ):
        if (own := np.isin(chosen, members)).any():
            moves = {name: np.where(own, values, 0) for name, values in half_widths.items()}
            errors.append(FactorError(f"{rows.name}/{number}", moves, moves, rows=rows))
    return Factors(columns, errors)


def unstocked_rows(pool: str, table: pd.DataFrame, keys: pd.DataFrame, context: Context) -> Factors:
    """A row for every age is about stands, and does not serve."""
    only = table.assign(age_group=table["age_group"].where(table["age_group"] == UNSTOCKED, "stocked"))
    return own_table(pool, only, keys.assign(age_group=pd.Categorical([UNSTOCKED] * len(keys))), context)


def _rows_apart(name: str, table: pd.DataFrame, species: list[str]) -> Iterator[tuple[TableRows, Array]]:
    """The table's rows in as few groups as keep apart those that may serve one region and species."""
    regions = sorted(set(table["region"]) - {""})
    taken, groups = np.zeros((len(regions) + 1, len(species)), int), []
    numbers: dict[int, Array] = defaultdict(lambda: np.zeros(taken.shape, int))
    for row, (region, own) in enumerate(zip(table["region"], table["species"], strict=True)):
        served = regions.index(region) if region else slice(None), species.index(own) if own else slice(None)
        groups.append(int(taken[served].max()))
        taken[served], numbers[groups[-1]][served] = groups[-1] + 1, row
    for group, number in numbers.items():
        yield TableRows(name, len(table), regions, number), np.flatnonzero(np.array(groups) == group)
