"""The working workbook: the order of its sheets, and those that hold plain values."""

import numpy as np

from inventory.analysis.reconciliation import reconcile
from inventory.arrays import Array, distinct, sum_by
from inventory.budget.stocks.pools import per_stratum
from inventory.messages import year_ranges
from inventory.reference.vocabulary import AGE_GROUPS, BUDGETS
from inventory.sources.catalogue import unit_of
from inventory.submission import analysis_tables, series_tables
from inventory.submission.land_tables import LandTables
from inventory.submission.model import (
    Column,
    Marked,
    Table,
    Workbook,
)
from inventory.submission.review.findings import findings_tables
from inventory.submission.tables import (
    NOT_ESTIMATED,
    heading,
    named,
    or_key,
    subtitle,
    with_contents,
)
from inventory.submission.workbook.base import STOCKS, WorkingSheets
from inventory.submission.workbook.formulas import FormulaSheets


class WorkingTables(WorkingSheets):
    def workbook(self) -> Workbook:
        outcome, text, formulas = self.outcome, self.text, FormulaSheets(self.outcome)
        tables = [
            *formulas.level_tables(),
            self._by_kind("species"),
            self._by_kind("age_group"),
            formulas.strata_table(),
            *formulas.factor_tables(),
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
            )
        ]
        land = LandTables(outcome)
        of_series = [
            series_tables.recent_means(outcome),
            series_tables.surveys(outcome),
            series_tables.corrected_stock(outcome),
        ]
        optional = [
            *of_series,
            land.forest_land(),
            land.ledger(),
            land.moves(),
            land.events(),
            land.bridge(),
            *optional,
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
        tables += [*(table for table in optional if table.rows), *findings_tables(outcome.findings, text)]
        about = [
            text("tables.working_about"),
            *[text("tables.strata_years", years=year_ranges(formulas.strata_years))]
            * (not formulas.shows_all_years),
        ]
        return Workbook(with_contents(tables, text, about), subtitle(named(self.calculation, text), text))

    def _by_kind(self, kind: str) -> Table:
        index, cells = self.index, self.calculation.cells
        sums = [cells.total(per_stratum(self.calculation.in_registers(quantity))) for quantity in STOCKS]
        curve, group = np.nonzero(sums[0] + sums[1])
        codes, labels = (
            (cells.species[curve], self.names(index.species_ids))
            if kind == "species"
            else (group, [self.text.term(name) for name in AGE_GROUPS])
        )
        row, first = distinct([cells.year[curve], cells.region[curve], codes])
        regions = self.names(index.regions)
        body = [
            cells.year[curve][first].tolist(),
            [regions[at] for at in cells.region[curve][first]],
            [labels[at] for at in codes[first]],
        ]
        body += [sum_by(row, values[curve, group], len(first)).tolist() for values in sums]
        columns = [
            *map(self.column, ("year", "region", kind)),
            *(Column(heading(self.text, quantity), 0, 18) for quantity in STOCKS),
        ]
        return self.table(kind, columns, list(map(list, zip(*body, strict=True))), 3)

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
                self.statuses(estimate.status[known], estimate.covered[known]),
                strict=True,
            )
            rows += [[territory, year, *labels, *rest] for territory, year, *rest in figures]
        columns = [
            self.column("territory"),
            self.column("year"),
            self.column("figure", width=52),
            self.column("unit", width=12),
        ]
        return self.table(
            "intervals",
            [
                *columns,
                *(
                    self.column(name, 1, 18)._replace(shows_small=True)
                    for name in ("value", "lower", "upper")
                ),
                self.column("status", width=44),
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
        columns = [self.column("territory"), self.column("year"), self.column("pool", width=18)]
        columns += [
            Column(
                f"{text.term(name).capitalize()}: {text(f'tables.{end}').lower()}, {text.term('t C/yr')}",
                0,
                16,
            )
            for name in BUDGETS
            for end in ("value", "lower", "upper")
        ]
        return self.table("reconciliation", [*columns, self.column("verdict")], rows, 3)
