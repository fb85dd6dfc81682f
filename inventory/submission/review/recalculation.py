"""What `inventory diff` found, with the recalculations set apart from the figures that are new."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from inventory.analysis.revisions import Revision
from inventory.audit.quoting import unit_of
from inventory.messages import Translator, small, year_ranges
from inventory.register.tables.words.survey_dates import SURVEY_YEAR
from inventory.scenario import Scenario
from inventory.sources.catalogue import UNITS
from inventory.submission.model import Column, Stated, Table, Workbook
from inventory.submission.precision import percent_change, stated_decimals
from inventory.submission.review.findings import spot_in_words
from inventory.submission.tables import or_key, subtitle, with_contents

CAUSES = ("register_data", "factors", "method", "settings", "program")
REPORTED = (
    "net_co2", "net_co2e", "ch4", "n2o", "deforestation_co2", "wood_products_co2",
    "carbon_above", "carbon_below", "carbon_dead_wood",
)  # fmt: skip
REVISED, UNCHANGED, NEW, WITHDRAWN = "revised", "unchanged", "new", "withdrawn"
_MOST_DECIMALS = 6


@dataclass
class Recalculation:
    """`table` is recalculation.csv. `doubts` qualify all of it, and `changes` are those of settings and files."""

    table: pd.DataFrame
    folders: list[str]
    revisions: list[Revision]
    doubts: list[str]
    changes: list[str]
    scenario: Scenario
    text: Translator

    @cached_property
    def status(self) -> "pd.Series":
        """For each row, that of its quantity and year. A territory that joins a year which had a total revises it."""
        table = self.table
        flags = pd.DataFrame(
            {"old": table["old"].notna(), "new": table["new"].notna(), "moved": table["difference"] != 0}
        )
        flags = flags.groupby([table["quantity"], table["year"]]).transform("any")
        return pd.Series(
            np.select([~flags["old"], ~flags["new"], flags["moved"]], [NEW, WITHDRAWN, REVISED], UNCHANGED)
        )

    @cached_property
    def revised(self) -> pd.DataFrame:
        return self.table[self.status == REVISED]

    def years(self, status: str, quantity: str) -> list[int]:
        own = self.table[(self.status == status) & (self.table["quantity"] == quantity)]
        return sorted(own["year"].unique().tolist())

    def territories(self, rows: pd.DataFrame) -> list[str]:
        return [self.territory(*pair) for pair in zip(rows["region"], rows["enterprise"], strict=True)]

    def territory(self, region: str, enterprise: str) -> str:
        return ": ".join(
            dict.fromkeys(self.text.name(name) for name in (region, enterprise) if name)
        ) or self.text.term("total")

    def columns(self, causes: list[str], decimals: int) -> list[Column]:
        names = ("old", "new", "difference", "percent", *causes)
        return [Column(self.text(f"diff.{name}"), 1 if name == "percent" else decimals, 16) for name in names]

    def revisions_table(self) -> Table:
        text, rows = self.text, []
        for revision in self.revisions:
            names = [text.term(label) for label in (*revision.labels, revision.measure)]
            names = (
                [text("diff.whole_register"), *names]
                if not revision.labels and revision.spot.row is None
                else names
            )
            figures = [value for value in (revision.old, revision.new) if not np.isnan(value)]
            decimals, unit = (
                stated_decimals(figures, _MOST_DECIMALS),
                text.term(unit_of(revision.measure, revision.scale)),
            )
            territory = self.territory(revision.region, revision.enterprise)
            figure = ", ".join(filter(None, [names[0], *map(small, names[1:]), unit]))
            cells = [
                _revised_cell(value, revision.measure, decimals) for value in (revision.old, revision.new)
            ]
            rows.append([revision.year, territory, spot_in_words(revision.spot, text), figure, *cells])
        widths = {"year": 8, "territory": 34, "place": 48, "figure": 44}
        columns = [Column(text(f"tables.{name}"), width=width) for name, width in widths.items()]
        return Table(
            text("diff.title_inputs"),
            columns + self.columns([], 0)[:2],
            rows,
            sheet=text("diff.sheet_inputs"),
        )

    def _sheet(self, name: str, rows: pd.DataFrame, causes: list[str]) -> Table:
        text, body = self.text, list[list[Any]]()
        figures = rows[["old", "new", "difference", *causes]].to_numpy().tolist()
        for territory, year, quantity, (old, new, *parts) in zip(
            self.territories(rows), rows["year"], rows["quantity"], figures, strict=True
        ):
            numbers = [or_key(old), or_key(new), parts[0], percent_cell(old, new), *parts[1:]]
            body.append(
                [
                    territory,
                    year,
                    text.term(quantity),
                    text.term(UNITS[quantity]),
                    *numbers[: None if causes else 2],
                ]
            )
        widths = {"territory": 36, "year": 8, "figure": 48, "unit": 12}
        columns = [Column(text(f"tables.{name}"), width=width) for name, width in widths.items()]
        columns += self.columns(causes, 1)[: None if causes else 2]
        sheet = text(f"tables.sheet_{name}" if causes else "diff.sheet_once")
        return Table(text(f"diff.title_{name}"), columns, body, sheet=sheet, frozen_columns=3)

    def workbook(self, summary: list[str]) -> Workbook:
        text, revised = self.text, self.revised
        causes = [cause for cause in CAUSES if cause != "program" or revised[cause].any()]
        moved = revised[revised[causes].any(axis=1)]
        once = self.table[self.status.isin([NEW, WITHDRAWN]) & (self.table["level"] == "total")]
        tables = [
            self._sheet("total", revised[revised["level"] == "total"], causes),
            self._sheet("region", moved[moved["level"] == "region"], causes),
            self._sheet(
                "enterprise",
                moved[(moved["level"] == "enterprise") & moved["quantity"].isin(REPORTED)],
                causes,
            ),
            *(own for own in (self.revisions_table(), self._sheet("once", once, [])) if own.rows),
        ]
        notes = [*self.doubts, *summary, *self.changes, text("diff.about"), text("changes.signs")]
        return Workbook(with_contents(tables, text, notes), subtitle(self.scenario, text))


def years_in_words(subject: str, years: Mapping[str, Collection[int]], text: Translator) -> list[str]:
    """One sentence on the years of each status, or none if there are no years."""
    parts = [text(f"diff.years_{status}", years=year_ranges(own)) for status, own in years.items() if own]
    return [f"{subject}: {'; '.join(parts)}."] if parts else []


def percent_cell(old: float, new: float) -> float | str:
    return "NA" if np.isnan(percent := percent_change(old, new)) else percent


def _revised_cell(value: float, measure: str, decimals: int) -> Stated | str:
    if np.isnan(value):
        return "—"
    if measure == SURVEY_YEAR:  # a year has no separator of thousands
        return f"{value:.0f}"
    return Stated(round(value, decimals), decimals)
