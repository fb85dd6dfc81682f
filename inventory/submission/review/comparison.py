"""Factor sets side by side: what the workbook and the report of `inventory compare` share."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from inventory.analysis.attribution import PARTS, attribute
from inventory.analysis.implied import ImpliedFactors
from inventory.budget.notes.factors import method_name
from inventory.factors.methods import BUILT_IN
from inventory.land.classes import UNMANAGED
from inventory.submission.model import (
    Column,
    Marked,
    Table,
)
from inventory.submission.outcome import Outcome
from inventory.submission.precision import percent_change
from inventory.submission.tables import or_key

TIER_1 = ("ipcc2006", "ipcc2019")
_POOLS = ("biomass", "dead_wood")


def difference_cells(value: float, base: float) -> list[float | str]:
    percent = percent_change(base, value)
    return [
        or_key(value - base),
        "NA" if np.isnan(percent) and not np.isnan(value - base) else or_key(percent),
    ]


class Comparison:
    """The first outcome is the baseline."""

    def __init__(self, outcomes: Sequence[Outcome]) -> None:
        self.outcomes, self.base, self.text = outcomes, outcomes[0], outcomes[0].text
        self.levels = self.base.results.levels
        self.methods = [
            tuple(getattr(own.calculation.scenario.methods, pool) for pool in _POOLS) for own in outcomes
        ]
        self.names = [
            [method_name(*own, self.text) for own in zip(_POOLS, pair, strict=True)] for pair in self.methods
        ]
        self.labels = [
            self.text("compare.tier_1") if pair == TIER_1 else " + ".join(names)
            for pair, names in zip(self.methods, self.names, strict=True)
        ]
        self.rows = self.base.headline_rows
        self.flow = next(name for name in self.rows if not name.startswith("carbon"))
        self.year = self.base.year(self.rows["carbon_living"])
        self.effects = [attribute(self.base.calculation, own.calculation) for own in outcomes[1:]]

    def columns(self, *names: str) -> list[Column]:
        decimals = {"value": 0, "difference": 0, "difference_pct": 1, "lower": 0, "upper": 0}
        widths = {"year": 8, "unit": 12, "factor_set": 44, "figure": 44}
        return [
            Column(
                self.text(f"tables.{name}"),
                decimals.get(name),
                widths.get(name, 16 if name in decimals else 26),
            )
            for name in names
        ]

    def table(
        self, name: str, columns: list[Column], rows: list[list[Any]], notes: Sequence[str] = ()
    ) -> Table:
        return Table(
            self.text(f"compare.title_{name}", year=self.year),
            columns,
            rows,
            list(notes),
            self.text(f"compare.sheet_{name}"),
        )

    def steps(self, number: int, name: str) -> list[float]:
        """The baseline, the four parts, and the other set."""
        row = self.rows["carbon_living" if name == "carbon" else "net_co2"]
        quantities = ("carbon_living", "carbon_dead_wood") if name == "carbon" else ("net_co2",)
        first, last = (
            float(sum(own.results[quantity].value[row] for quantity in quantities))
            for own in (self.base, self.outcomes[number + 1])
        )
        return [
            first,
            *(float((self.levels.sums[[row]] @ self.effects[number][name][part])[0]) for part in PARTS),
            last,
        ]

    def step_labels(self) -> list[str]:
        return [self.text(f"compare.{name}") for name in ("baseline", *PARTS, "this_set")]

    @cached_property
    def implied(self) -> list[Table]:
        text, tables = self.text, []
        sets = {names[0]: own for names, own in zip(self.names, self.outcomes, strict=True)}
        found = [list(ImpliedFactors(own.calculation, self.year).rows()) for own in sets.values()]
        for number in (2, 3, 4, 5):
            rows = []
            for same in zip(*found, strict=True):
                first = same[0]
                if first.table == number and not all(np.isnan(item.value) for item in same):
                    label = ", ".join(
                        text.term(part) for part in (first.factor, *first.labels)[number != 4 :]
                    )
                    rows.append(
                        [
                            label,
                            first.default,
                            first.study,
                            first.study_sd,
                            *(
                                Marked(item.value)
                                if item.differs
                                else "NA"
                                if np.isnan(item.value)
                                else item.value
                                for item in same
                            ),
                        ]
                    )
            headings = [
                text("compare.fao" if number == 4 else "compare.ipcc"),
                text("compare.paper"),
                text("compare.paper_sd"),
                *sets,
            ]
            if rows:
                tables.append(
                    self.table(
                        f"implied_{number}",
                        [
                            Column(text("compare.class"), width=46),
                            *(Column(heading, 3, 16) for heading in headings),
                        ],
                        rows,
                        [text("compare.implied_note")],
                    )
                )
        return tables

    def definitions(self) -> list[str]:
        notes = list(filter(None, [self.base.partial_warning()]))
        for at, pool in enumerate(_POOLS):
            for method, name in {
                pair[at]: names[at] for pair, names in zip(self.methods, self.names, strict=True)
            }.items():
                if method not in BUILT_IN[pool]:
                    notes.append(self.text("compare.defines_own", name=name))
                elif definition := BUILT_IN[pool][method].definition:
                    notes.append(f"{name}: {self.text(definition)}")
        return notes + [self.text("compare.managed_only")] * (
            self.base.calculation.land.classes.has(UNMANAGED)
        )
