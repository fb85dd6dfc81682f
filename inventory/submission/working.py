"""The working workbook, in which a figure can be followed from a stratum to the total in live formulas."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from inventory.analysis.levels import LEVELS
from inventory.analysis.reconciliation import reconcile
from inventory.arrays import Array, distinct, ratio, sum_by
from inventory.budget import pools
from inventory.budget.figures import STATUSES
from inventory.calculation.notes import fallback_texts
from inventory.calculation.quantities import unit_of
from inventory.errors import refusal
from inventory.factors.stands import ORIGINS
from inventory.messages import year_ranges
from inventory.reference.vocabulary import AGE_GROUPS, BUDGETS, DEAD_WOOD_COMPONENTS
from inventory.register.cells import column_letters
from inventory.submission import analysis_tables
from inventory.submission.model import (
    FIRST_DATA_ROW,
    MOST_DATA_ROWS,
    Column,
    Formula,
    Marked,
    Table,
    Workbook,
)
from inventory.submission.outcome import Outcome
from inventory.submission.tables import (
    NOT_ESTIMATED,
    findings_table,
    heading,
    named,
    or_key,
    subtitle,
    with_contents,
)

# Past this many strata, the sheet of strata holds only the latest register, unless the scenario lists years.
MOST_STRATA_BY_DEFAULT = 200_000
_STOCKS = ("area", "growing_stock", "carbon_above", "carbon_below", "carbon_dead_wood")
_STRATA_COLUMNS = dict(zip(_STOCKS, "FGMNO", strict=True))
_FIRST = FIRST_DATA_ROW + 1  # as Excel counts


class WorkingTables:
    def __init__(self, outcome: Outcome) -> None:
        self.outcome, self.text, self.results = outcome, outcome.text, outcome.results
        self.calculation, self.index = outcome.calculation, outcome.calculation.index
        years = sorted(set(self.index.year.tolist()))
        wanted = self.calculation.scenario.report.strata_years
        if unknown := set(wanted or []) - set(years):
            raise refusal(
                "report.strata_years",
                f"there is no register of {min(unknown)}",
                f"Choose among {year_ranges(years)}.",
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

    def workbook(self) -> Workbook:
        outcome, text = self.outcome, self.text
        tables = [
            *self._levels(),
            self._by_kind("species"),
            self._by_kind("age_group"),
            self._strata(),
            *self._factors(),
            self._intervals(),
            self._reconciliation(),
        ]
        optional = [
            make(outcome)
            for make in (
                analysis_tables.error_sources,
                analysis_tables.trends,
                analysis_tables.approach_1,
                analysis_tables.sensitivity,
                analysis_tables.series_events,
            )
        ]
        optional += [
            analysis_tables.cohort(outcome, name) for name in ("stock", "decay") if self.calculation.cohort
        ]
        optional += [analysis_tables.survey(outcome)] if self.calculation.survey else []
        notes = Table(
            text("tables.title_notes"),
            [Column(text("tables.note"), width=110)],
            [[text(note.text)] for note in outcome.notes],
            sheet=text("tables.sheet_notes"),
        )
        optional += [analysis_tables.fallbacks(outcome), analysis_tables.constants(outcome), notes]
        tables += [*(table for table in optional if table.rows), findings_table(outcome.findings, text)]
        about = [
            text("tables.working_about"),
            *[text("tables.strata_years", years=year_ranges(self.strata_years))] * (not self.shows_all_years),
        ]
        return Workbook(with_contents(tables, text, about), subtitle(named(self.calculation, text), text))

    def _column(self, name: str, decimals: int | None = None, width: int = 0) -> Column:
        return Column(
            self.text(f"tables.{name}"),
            decimals,
            width or {"year": 8, "district": 20, "status": 18}.get(name, 26 if decimals is None else 14),
        )

    def _table(self, name: str, columns: list[Column], rows: list[list[Any]], frozen: int = 0) -> Table:
        return Table(
            self.text(f"tables.title_{name}"),
            columns,
            rows,
            sheet=self.text(f"tables.sheet_{name}"),
            frozen_columns=frozen,
        )

    def _names(self, column: Any) -> list[str]:
        return [self.text.name(name) for name in column]

    def _levels(self) -> Iterator[Table]:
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
                *(self._names(frame[name]) for name in names[1:]),
                self._statuses(area.status[rows], area.is_partial[rows]),
            ]
            for quantity in quantities:
                letter = letters.get(quantity)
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
                *(self._column(name) for name in (*names, "status")),
                *(
                    Column(heading(self.text, q), 3 if q in ("ch4", "n2o", "nox") else 0, 17)
                    for q in quantities
                ),
            ]
            yield self._table(level, columns, list(map(list, zip(*body, strict=True))), len(names))

    def _statuses(self, status: Array, is_partial: Array) -> list[str]:
        labels = [
            self.text.term(name) + ending
            for ending in ("", f", {self.text.term('partial')}")
            for name in STATUSES
        ]
        return [labels[code] for code in status + len(STATUSES) * is_partial]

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

    def _by_kind(self, kind: str) -> Table:
        index, cells = self.index, self.calculation.cells
        sums = [cells.total(pools.per_stratum(self.calculation.pools[quantity])) for quantity in _STOCKS]
        curve, group = np.nonzero(sums[0] + sums[1])
        codes, labels = (
            (cells.species[curve], self._names(index.species_ids))
            if kind == "species"
            else (group, [self.text.term(name) for name in AGE_GROUPS])
        )
        row, first = distinct([cells.year[curve], cells.region[curve], codes])
        regions = self._names(index.regions)
        body = [
            cells.year[curve][first].tolist(),
            [regions[at] for at in cells.region[curve][first]],
            [labels[at] for at in codes[first]],
        ]
        body += [sum_by(row, values[curve, group], len(first)).tolist() for values in sums]
        columns = [
            *map(self._column, ("year", "region", kind)),
            *(Column(heading(self.text, quantity), 0, 18) for quantity in _STOCKS),
        ]
        return self._table(kind, columns, list(map(list, zip(*body, strict=True))), 3)

    def _strata(self) -> Table:
        index, strata, biomass = self.index, self.strata, self.calculation.biomass
        register, key = index.of_stratum[strata], biomass.stands.code[strata]
        area, stock = (index.strata[name].to_numpy()[strata] for name in ("area_ha", "stock_m3"))
        dead_wood = self.calculation.pools["carbon_dead_wood"]
        by_area = sum(
            (basis.at(strata) for basis, _ in dead_wood if basis.amount_unit == "ha"), np.zeros(len(strata))
        ) * (area > 0)
        dead = sum((basis.at(strata) for basis, _ in dead_wood), np.zeros(len(strata)))
        above, below, fraction = (
            biomass.factors[name][key] for name in ("above", "below", "carbon_fraction")
        )
        labels = (
            (self._names(index.regions), index.region[register]),
            (self._names(index.enterprises), index.enterprise[register]),
            (self._names(index.species_ids), index.species[strata]),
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
            *map(self._column, ("year", "region", "enterprise", "species", "age_group")),
            *(Column(heading(self.text, q), 1, 15) for q in _STOCKS[:2]),
        ]
        columns += [
            self._column(name, 4)
            for name in ("above", "below", "carbon_fraction", "dead_wood_m3", "dead_wood_ha")
        ]
        columns += [Column(heading(self.text, q), 1, 16) for q in _STOCKS[2:]] + [
            self._column(name, width=12) for name in ("biomass_factor", "dead_wood_factor")[: len(shown)]
        ]
        return self._table(
            "strata",
            [
                *columns,
                self._column("file", width=34),
                self._column("sheet", width=12),
                self._column("row", width=8),
            ],
            list(map(list, zip(*body, strict=True))),
            5,
        )

    def _factors(self) -> Iterator[Table]:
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
                    self._names(keys["species"]),
                    [text.term(name) for name in keys["age_group"]],
                ]
                columns = [
                    self._column("number", width=7),
                    self._column("species"),
                    self._column("age_group"),
                ]
                for name in ("belt", "sector", "age", "site_class", "stocking"):
                    body += [
                        keys[name].tolist(),
                        [text.term(f"origin_{ORIGINS[at]}") for at in keys[f"{name}_origin"]],
                    ]
                    columns += [
                        Column(text.term(name), {"age": 0, "stocking": 2}.get(name), 10),
                        self._column("taken_from", width=15),
                    ]
                body += [
                    [None if value != value else value for value in factors[name][used].tolist()]
                    for name in names
                ]
                columns += [
                    self._column(
                        "carbon_ha" if name == "carbon" and factors["per_hectare"].all() else name, 4, 13
                    )
                    for name in names
                ]
                notes = list(zip(factors["fallback"][used], factors["limited"][used].tolist(), strict=True))
                texts = {note: " ".join(map(text, fallback_texts(*note))) for note in set(notes)}
                body += [factors["source"][used].tolist(), [texts[note] for note in notes]]
                yield self._table(
                    f"{pool}_factors",
                    [*columns, self._column("source", width=120), self._column("fallback", width=90)],
                    list(map(list, zip(*body, strict=True))),
                    3,
                )

    def _intervals(self) -> Table:
        keys, rows = self.results.levels.keys, []
        upper_levels = np.flatnonzero(keys["level"] != "enterprise")
        for quantity in self.calculation.quantities:
            estimate = self.results[quantity]
            known = upper_levels[~np.isnan(estimate.value[upper_levels])]
            labels = [self.text.term(quantity), self.text.term(unit_of(quantity))]
            figures = zip(
                self._territories(known),
                keys["year"].iloc[known],
                *(own[known].tolist() for own in estimate[:3]),
                self._statuses(estimate.status[known], estimate.is_partial[known]),
                strict=True,
            )
            rows += [[territory, year, *labels, *rest] for territory, year, *rest in figures]
        columns = [
            self._column("territory"),
            self._column("year"),
            self._column("figure", width=52),
            self._column("unit", width=12),
        ]
        return self._table(
            "intervals",
            [
                *columns,
                *(self._column(name, 1, 18) for name in ("value", "lower", "upper")),
                self._column("status", width=28),
            ],
            rows,
            3,
        )

    def _territories(self, rows: Array) -> list[str]:
        keys = self.results.levels.keys.iloc[rows]
        return [
            self.text.name(region or district) or self.text.term("total")
            for region, district in zip(keys["region"], keys["district"], strict=True)
        ]

    def _reconciliation(self) -> Table:
        keys, text, rows = self.results.levels.keys, self.text, []
        shown = np.flatnonzero(keys["level"].isin(["total", "region"]))
        for pool in filter(self.calculation.changes, ("living", "dead_wood")):
            found = reconcile(self.results, pool)
            for row, territory in zip(shown, self._territories(shown), strict=True):
                figures = [
                    or_key(found.budgets[name][end][row]) if name in found.budgets else NOT_ESTIMATED
                    for name in BUDGETS
                    for end in range(3)
                ]
                verdict = (
                    Marked(text("tables.disagree"))
                    if found.disagrees[row]
                    else text("tables.agree" if found.is_compared[row] else "tables.not_compared")
                )
                rows.append([territory, int(keys["year"].iloc[row]), text.term(pool), *figures, verdict])
        columns = [self._column("territory"), self._column("year"), self._column("pool", width=18)]
        columns += [
            Column(
                f"{text.term(name).capitalize()}: {text(f'tables.{end}').lower()}, {text.term('t C/yr')}",
                0,
                16,
            )
            for name in BUDGETS
            for end in ("value", "lower", "upper")
        ]
        return self._table("reconciliation", [*columns, self._column("verdict")], rows, 3)
