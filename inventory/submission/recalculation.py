"""The report and the workbook of `inventory diff`."""

from typing import Any

import numpy as np
import pandas as pd

from inventory.budget.quantities import UNITS
from inventory.messages import Translator, year_ranges
from inventory.scenario import Scenario
from inventory.submission.model import Block, Bullets, Chart, Column, Document, Line, Section, Table, Workbook
from inventory.submission.report import shortened
from inventory.submission.tables import Scale, or_key, subtitle, with_contents
from inventory.version import __version__

CAUSES = ("register_data", "factors", "method", "settings", "program")
_REPORTED = ("net_co2", "net_co2e", "carbon_above", "carbon_below", "carbon_dead_wood")


class Recalculation:
    def __init__(
        self,
        table: pd.DataFrame,
        changes: list[str],
        scenario: Scenario,
        text: Translator,
        knows_all_stored: bool = True,
    ) -> None:
        self.knows_all_stored = knows_all_stored
        self.table, self.changes, self.scenario, self.text = table, changes, scenario, text
        self.causes = [cause for cause in CAUSES if cause != "program" or table[cause].any()]

    def _columns(self, decimals: int) -> list[Column]:
        return [
            Column(self.text(f"diff.{name}"), decimals, 16)
            for name in ("old", "new", "difference", *self.causes)
        ]

    def _figures(self, rows: pd.DataFrame, divisor: float = 1) -> list[list[Any]]:
        return [
            [*map(or_key, own)]
            for own in (rows[["old", "new", "difference", *self.causes]].to_numpy() / divisor).tolist()
        ]

    def _names(self, rows: pd.DataFrame) -> list[str]:
        named = zip(rows["region"], rows["enterprise"], strict=True)
        return [
            ": ".join(dict.fromkeys(self.text.name(name) for name in pair if name)) or self.text.term("total")
            for pair in named
        ]

    def workbook(self) -> Workbook:
        text, tables = self.text, []
        for level in ("total", "region", "enterprise"):
            rows = self.table[self.table["level"] == level]
            if level != "total":
                rows = rows[
                    rows[self.causes].any(axis=1) & (rows["quantity"].isin(_REPORTED) | (level == "region"))
                ]
            labels = zip(self._names(rows), rows["year"], rows["quantity"], self._figures(rows), strict=True)
            body = [
                [name, year, text.term(quantity), text.term(UNITS[quantity]), *figures]
                for name, year, quantity, figures in labels
            ]
            columns = [
                Column(text(f"tables.{name}"), width=width)
                for name, width in (("territory", 36), ("year", 8), ("figure", 48), ("unit", 12))
            ]
            tables.append(
                Table(
                    text(f"diff.title_{level}"),
                    columns + self._columns(1),
                    body,
                    sheet=text(f"tables.sheet_{level}"),
                    frozen_columns=3,
                )
            )
        return Workbook(
            with_contents(tables, text, [text("diff.about"), *self.changes]), subtitle(self.scenario, text)
        )

    def _quantity(self, quantity: str) -> Section | None:
        text, own = self.text, self.table[self.table["quantity"] == quantity]
        own = own.assign(size=own[self.causes].abs().sum(axis=1))
        totals = own[own["level"] == "total"]
        if not own["size"].any():
            return None
        scale = Scale.fitting(totals[["old", "new"]].to_numpy())
        unit = scale.unit(text, UNITS[quantity])
        largest_shown = np.nanmax(np.abs(totals[["old", "new"]].to_numpy()), initial=0) / scale.divisor
        decimals = 1 if largest_shown >= 100 else 2 if largest_shown >= 10 else 3
        body = [
            [year, *figures]
            for year, figures in zip(totals["year"], self._figures(totals, scale.divisor), strict=True)
        ]
        blocks: list[Block] = [
            Table(
                f"{text.term(quantity)}, {unit}",
                [Column(text("tables.year")), *self._columns(decimals)],
                body,
            )
        ]
        lines = [
            Line(text(f"diff.{cause}"), (totals[cause] / scale.divisor).tolist()) for cause in self.causes
        ]
        if quantity in ("net_co2", "carbon_above"):
            blocks.append(
                Chart(
                    "columns",
                    text("diff.chart", figure=quantity),
                    unit,
                    totals["year"].tolist(),
                    lines,
                    Line(text("diff.difference"), (totals["difference"] / scale.divisor).tolist()),
                )
            )
        changed = own[(own["level"] == "enterprise") & (own["size"] > 0)]
        if len(changed):
            year = int(changed.groupby("year")["size"].sum().idxmax())
            largest = changed[changed["year"] == year].sort_values("size", ascending=False, kind="stable")
            body = [
                [name, *figures]
                for name, figures in zip(
                    self._names(largest), self._figures(largest, scale.divisor), strict=True
                )
            ]
            blocks.append(
                shortened(
                    Table(
                        text("diff.behind", year=year, unit=unit),
                        [Column(text("tables.territory")), *self._columns(decimals)],
                        body,
                    ),
                    text,
                )
            )
        return Section(text.term(quantity), blocks)

    def document(self) -> Document:
        text, table = self.text, self.table
        revised = table[
            (table["level"] == "enterprise")
            & (table["register_data"] != 0)
            & table["quantity"].isin(["area", "growing_stock"])
        ]
        changes = self.changes + [
            text(
                "diff.revised",
                territories=list(dict.fromkeys(self._names(revised))),
                years=year_ranges(np.unique(revised["year"])),
            )
        ] * bool(len(revised))
        about: list[Block] = (
            [text("diff.about"), Bullets(changes)]
            if table[list(CAUSES)].any(axis=None) or not self.knows_all_stored
            else [text("diff.unchanged"), Bullets(changes)]
        )
        sections = [Section(text("diff.what_changed"), about), *filter(None, map(self._quantity, _REPORTED))]
        return Document(
            text("diff.title"),
            self.scenario.name or "",
            [(text("report.program"), f"inventory {__version__}")],
            sections,
            is_synthetic=self.scenario.synthetic,
            is_short=True,
        )
