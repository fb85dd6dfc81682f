"""The sheets on which a figure is followed from factors and strata to the total, in live formulas."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from inventory.analysis.levels import LEVELS
from inventory.analysis.partial import shown_share
from inventory.arrays import ratio
from inventory.budget.notes.factors import fallback_texts
from inventory.errors import refusal
from inventory.factors.stands import ORIGINS
from inventory.messages import said, year_ranges
from inventory.reference.vocabulary import AGE_GROUPS, DEAD_WOOD_COMPONENTS
from inventory.register.files.cells import column_letters
from inventory.sources.totals import OTHER_GASES
from inventory.submission.model import (
    FIRST_DATA_ROW,
    MOST_DATA_ROWS,
    Column,
    Formula,
    Table,
)
from inventory.submission.outcome import Outcome
from inventory.submission.tables import (
    NOT_ESTIMATED,
    heading,
)
from inventory.submission.workbook.base import STOCKS, WorkingSheets

# Past this many strata, the sheet of strata holds only the latest register, unless the scenario lists years.
MOST_STRATA_BY_DEFAULT = 200_000
_STRATA_COLUMNS = dict(zip(STOCKS, "FGMNO", strict=True))
_FIRST = FIRST_DATA_ROW + 1  # as Excel counts


class FormulaSheets(WorkingSheets):
    def __init__(self, outcome: Outcome) -> None:
        super().__init__(outcome)
        years = self.index.years
        wanted = self.calculation.scenario.report.strata_years
        if unknown := set(wanted or []) - set(years):
            raise refusal(
                "report.strata_years",
                said("refusals.no_register", unknown=min(unknown)),
                said("commands.choose_among", years=year_ranges(years)),
            )
        self.strata_years = (
            wanted
            if wanted is not None
            else years
            if len(self.index.strata) <= MOST_STRATA_BY_DEFAULT
            else years[-1:]
        )
        self.shows_all_years = set(self.strata_years) == set(years)
        strata = np.flatnonzero(np.isin(self.index.year, self.strata_years)[self.index.of_stratum])
        self.strata = strata[
            np.lexsort(
                (self.index.age_group[strata], self.index.species[strata], self.index.of_stratum[strata])
            )
        ]

    @cached_property
    def _small_gases(self) -> set[str]:
        """The quantities whose tonnes need decimals."""
        emissions = [
            emission for source in self.calculation.sources.values() for emission in source.emissions()
        ]
        return {
            "nox",
            *OTHER_GASES,
            *(emission.quantity for emission in emissions if emission.gas in OTHER_GASES),
        }

    def level_tables(self) -> Iterator[Table]:
        """Each level's sheet sums the one below it. Rows are sorted by year, so that every sum is one range."""
        keys, quantities = self.results.levels.keys, self.calculation.quantities
        frames = [keys[keys["level"] == level].sort_values("year", kind="stable") for level in LEVELS]
        for depth, (level, frame) in enumerate(zip(LEVELS, frames, strict=True)):
            names, rows = ["year", *LEVELS[1 : depth + 1]], frame.index.to_numpy()
            if level == "enterprise":
                sheet, spans = self.text("tables.sheet_strata"), self._strata_spans(frame)
                letters = _STRATA_COLUMNS
            else:
                below = frames[depth + 1]
                sheet, sizes = (
                    self.text(f"tables.sheet_{LEVELS[depth + 1]}"),
                    below.groupby(names, observed=True, sort=False).size().to_numpy(),
                )
                spans = [
                    (end - size + _FIRST, end + _FIRST - 1) if len(below) <= MOST_DATA_ROWS else None
                    for end, size in zip(np.cumsum(sizes), sizes, strict=True)
                ]
                letters = {
                    quantity: column_letters(len(names) + 2 + at) for at, quantity in enumerate(quantities)
                }
            area = self.results["area"]
            body = [
                frame["year"].tolist(),
                *(self.names(frame[name]) for name in names[1:]),
                self.statuses(area.status[rows], area.covered[rows]),
            ]
            for quantity in quantities:
                # What only the whole party has is no sum of its districts.
                is_sum = level != "total" or not self.calculation.figure(quantity).table_terms
                letter = letters.get(quantity) if is_sum else None
                body.append(
                    [
                        NOT_ESTIMATED
                        if value != value
                        else Formula(f"=SUM('{sheet}'!{letter}{span[0]}:{letter}{span[1]})", value)
                        if span and letter
                        else value
                        for value, span in zip(
                            self.results[quantity].value[rows].tolist(), spans, strict=True
                        )
                    ]
                )
            columns = [
                *(self.column(name) for name in (*names, "status")),
                *(
                    Column(
                        heading(self.text, q),
                        3 if q in self._small_gases else 0,
                        17,
                    )
                    for q in quantities
                ),
            ]
            for quantity in ("net_co2", "net_co2e"):  # the status is that of the stocks
                if quantity in quantities:
                    estimate = self.results[quantity]
                    body.append(
                        [
                            None if value != value else 100 * shown_share(share)
                            for value, share in zip(estimate.value[rows], estimate.covered[rows], strict=True)
                        ]
                    )
                    columns.append(
                        Column(
                            f"{self.text.term(quantity)}: {self.text('tables.covered_pct').lower()}", 1, 17
                        )
                    )
            yield self.table(level, columns, list(map(list, zip(*body, strict=True))), len(names))

    def _strata_spans(self, frame: pd.DataFrame) -> list[tuple[int, int] | None]:
        registers, first, counts = np.unique(
            self.index.of_stratum[self.strata], return_index=True, return_counts=True
        )
        spans = {
            (self.index.regions[self.index.region[at]], self.index.name(at), self.index.year[at]): (
                start + _FIRST,
                start + count + _FIRST - 1,
            )
            for at, start, count in zip(registers, first, counts, strict=True)
            if start + count <= MOST_DATA_ROWS
        }
        return [
            spans.get(key) for key in zip(frame["region"], frame["enterprise"], frame["year"], strict=True)
        ]

    def strata_table(self) -> Table:
        index, strata, biomass = self.index, self.strata, self.calculation.biomass
        register, key = index.of_stratum[strata], biomass.stands.code[strata]
        area, stock = (index.strata[name].to_numpy()[strata] for name in ("area_ha", "stock_m3"))
        dead_wood = self.calculation.in_registers("carbon_dead_wood")
        by_area = sum(
            (basis.at(strata) for basis, _ in dead_wood if basis.amount_unit == "ha"), np.zeros(len(strata))
        ) * (area > 0)
        dead = sum((basis.at(strata) for basis, _ in dead_wood), np.zeros(len(strata)))
        above, below, fraction = (
            biomass.factors[name][key] for name in ("above", "below", "carbon_fraction")
        )
        labels = (
            (self.names(index.regions), index.region[register]),
            (self.names(index.enterprises), index.enterprise[register]),
            (self.names(index.species_ids), index.species[strata]),
            ([self.text.term(name) for name in AGE_GROUPS], index.age_group[strata]),
        )
        body: list[Any] = [
            index.year[register].tolist(),
            *([names[at] for at in codes] for names, codes in labels),
        ]
        body += [
            values.tolist()
            for values in (
                area,
                stock,
                above,
                below,
                fraction,
                ratio(dead - by_area, stock),
                ratio(by_area, area),
            )
        ]
        excel_rows = (np.arange(len(strata)) % MOST_DATA_ROWS + _FIRST).tolist()
        for formula, values in (
            ("=G{0}*H{0}*J{0}", stock * above * fraction),
            ("=G{0}*I{0}*J{0}", stock * below * fraction),
            ("=G{0}*K{0}+F{0}*L{0}", dead),
        ):
            body.append(
                [
                    Formula(formula.format(row), value)
                    for row, value in zip(excel_rows, values.tolist(), strict=True)
                ]
            )
        shown = [
            applied for pool, applied in self.calculation.applied.items() if pool in ("biomass", "dead_wood")
        ]
        body += [
            (np.unique(applied.stands.code[strata], return_inverse=True)[1] + 1).tolist() for applied in shown
        ]
        sources = self.calculation.inputs.sources.take(index.strata["table"].to_numpy()[strata])
        body += [
            sources["file"].tolist(),
            sources["sheet"].tolist(),
            index.strata["row"].to_numpy()[strata].tolist(),
        ]
        columns = [
            *map(self.column, ("year", "region", "enterprise", "species", "age_group")),
            *(Column(heading(self.text, q), 1, 15) for q in STOCKS[:2]),
        ]
        columns += [
            self.column(name, 4)
            for name in ("above", "below", "carbon_fraction", "dead_wood_m3", "dead_wood_ha")
        ]
        columns += [Column(heading(self.text, q), 1, 16) for q in STOCKS[2:]] + [
            self.column(name, width=12) for name in ("biomass_factor", "dead_wood_factor")[: len(shown)]
        ]
        return self.table(
            "strata",
            [
                *columns,
                self.column("file", width=34),
                self.column("sheet", width=12),
                self.column("row", width=8),
            ],
            list(map(list, zip(*body, strict=True))),
            5,
        )

    def factor_tables(self) -> Iterator[Table]:
        text = self.text
        for pool, names in (
            ("biomass", ("stem", "branches", "foliage", "above", "below", "carbon_fraction")),
            ("dead_wood", (*DEAD_WOOD_COMPONENTS, "carbon")),
        ):
            if applied := self.calculation.applied.get(pool):
                used = np.unique(applied.stands.code[self.strata])
                keys, factors = applied.stands.keys.take(used), applied.factors
                body: list[Any] = [
                    range(1, len(used) + 1),
                    self.names(keys["species"]),
                    [text.term(name) for name in keys["age_group"]],
                ]
                columns = [
                    self.column("number", width=7),
                    self.column("species"),
                    self.column("age_group"),
                ]
                for name in ("belt", "sector", "age", "site_class", "stocking"):
                    body += [
                        keys[name].tolist(),
                        [text.term(f"origin_{ORIGINS[at]}") for at in keys[f"{name}_origin"]],
                    ]
                    columns += [
                        Column(text.term(name), {"age": 0, "stocking": 2}.get(name), 10),
                        self.column("taken_from", width=15),
                    ]
                body += [
                    [None if value != value else value for value in factors[name][used].tolist()]
                    for name in names
                ]
                columns += [
                    self.column(
                        "carbon_ha" if name == "carbon" and factors["per_hectare"].all() else name, 4, 13
                    )
                    for name in names
                ]
                notes = list(zip(factors["fallback"][used], factors["limited"][used].tolist(), strict=True))
                texts = {note: " ".join(map(text, fallback_texts(*note))) for note in set(notes)}
                body += [factors["source"][used].tolist(), [texts[note] for note in notes]]
                yield self.table(
                    f"{pool}_factors",
                    [*columns, self.column("source", width=120), self.column("fallback", width=90)],
                    list(map(list, zip(*body, strict=True))),
                    3,
                )
