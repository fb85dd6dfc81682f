"""Factor sets side by side: the tables of `inventory compare`."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from inventory.analysis.attribution import PARTS, attribute
from inventory.analysis.breakdown import by_species_and_age
from inventory.analysis.implied import ImpliedFactors
from inventory.arrays import ratio
from inventory.budget.land import MANAGED
from inventory.calculation.notes import method_label
from inventory.calculation.quantities import UNITS, unit_of
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.inputs import BUILT_IN
from inventory.submission import analysis_tables
from inventory.submission.model import (
    Block,
    Bullets,
    Chart,
    Column,
    Document,
    Line,
    Marked,
    Section,
    Table,
    Workbook,
)
from inventory.submission.outcome import Outcome
from inventory.submission.report import cover_facts, references, shortened
from inventory.submission.tables import Scale, mark_notes, named, or_key, run_name, subtitle, with_contents


def _difference(value: float, base: float) -> list[float | str]:
    return [or_key(value - base), or_key(100 * float(ratio(value - base, abs(base), np.nan)))]


class Comparison:
    """The first outcome is the baseline."""

    def __init__(self, outcomes: Sequence[Outcome]) -> None:
        self.outcomes, self.base, self.text = outcomes, outcomes[0], outcomes[0].text
        self.levels = self.base.results.levels
        self.methods = [
            [
                method_label(pool, getattr(own.calculation.scenario.methods, pool))
                for pool in ("biomass", "dead_wood")
            ]
            for own in outcomes
        ]
        self.labels = [" + ".join(pair) for pair in self.methods]
        self.rows = self.base.headline_rows
        self.flow = next(name for name in self.rows if not name.startswith("carbon"))
        self.year = self.base.year(self.rows["carbon_living"])
        self.effects = [attribute(self.base.calculation, own.calculation) for own in outcomes[1:]]

    def _columns(self, *names: str) -> list[Column]:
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

    def _table(
        self, name: str, columns: list[Column], rows: list[list[Any]], notes: Sequence[str] = ()
    ) -> Table:
        return Table(
            self.text(f"compare.title_{name}", year=self.year),
            columns,
            rows,
            list(notes),
            self.text(f"compare.sheet_{name}"),
        )

    def headline(self, quantity: str) -> Table:
        row, text = self.rows[quantity], self.text
        scale = Scale.fitting([own.results[quantity].value[row] for own in self.outcomes])
        rows: list[list[Any]] = []
        for label, own in zip(self.labels, self.outcomes, strict=True):
            difference = _difference(
                *(item.results[quantity].value[row] / scale.divisor for item in (own, self.base))
            )
            rows.append(
                [
                    label,
                    scale.interval(own.results[quantity], row),
                    *(difference if own is not self.base else [None, None]),
                ]
            )
        columns = [
            column._replace(decimals=2) if at == 2 else column
            for at, column in enumerate(self._columns("factor_set", "value", "difference", "difference_pct"))
        ]
        return Table(
            f"{text.term(quantity)}, {self.base.year(row)}, {scale.unit(text, unit_of(quantity))}",
            columns,
            rows,
            mark_notes(text, rows),
            strong_rows=(0,),
        )

    def by_territory(self, level: str) -> Table:
        keys, rows = self.levels.keys.iloc[self.levels.rows(level)], []
        quantities = [
            name
            for name in UNITS
            if name.startswith(
                ("carbon_a", "carbon_b", "carbon_d", "stock_change", "flows", "gain_loss", "net_")
            )
            and "effect" not in name
        ]
        for label, own in zip(self.labels, self.outcomes, strict=True):
            for quantity in (name for name in quantities if name in own.calculation.quantities):
                estimate, base = own.results[quantity], self.base.results[quantity].value
                names = [self.text.term(quantity), self.text.term(UNITS[quantity])]
                for at, region, year in zip(keys.index, keys["region"], keys["year"], strict=True):
                    if not np.isnan(estimate.value[at]):
                        rows.append(
                            [
                                self.text.name(region) or self.text.term("total"),
                                year,
                                *names,
                                label,
                                *(float(end[at]) for end in estimate[:3]),
                                *_difference(estimate.value[at], base[at]),
                            ]
                        )
        return self._table(
            level,
            self._columns(
                "territory",
                "year",
                "figure",
                "unit",
                "factor_set",
                "value",
                "lower",
                "upper",
                "difference",
                "difference_pct",
            ),
            rows,
        )

    def by_kind(self, kind: str, quantities: Sequence[str]) -> Table:
        index, rows = self.base.calculation.index, []
        labels = (
            [self.text.name(name) for name in index.species_ids]
            if kind == "species"
            else [self.text.term(name) for name in AGE_GROUPS]
        )
        for quantity in quantities:
            year = self.base.year(self.rows[quantity])
            chosen = self.base.calculation.series.year == year
            sums = [
                by_species_and_age(own.calculation, own.calculation.figure(quantity), chosen).sum(
                    axis=int(kind == "species")
                )
                for own in self.outcomes
            ]
            for at in np.flatnonzero(np.any(sums, axis=0)):
                rows += [
                    [
                        labels[at],
                        year,
                        self.text.term(quantity),
                        self.text.term(unit_of(quantity)),
                        label,
                        own[at],
                        *_difference(own[at], sums[0][at]),
                    ]
                    for label, own in zip(self.labels, sums, strict=True)
                ]
        return self._table(
            kind,
            self._columns(
                kind, "year", "figure", "unit", "factor_set", "value", "difference", "difference_pct"
            ),
            rows,
        )

    def percent_matrix(self, kind: str) -> Table:
        """For the report: living and dead wood together, as each set's difference from the baseline."""
        index, series, text = self.base.calculation.index, self.base.calculation.series, self.text
        sums = []
        for own in self.outcomes:
            figure = own.calculation.figure("carbon_living") + own.calculation.figure("carbon_dead_wood")
            if kind == "region":
                sums.append(np.bincount(series.region, figure.values * (series.year == self.year)))
            else:
                sums.append(
                    by_species_and_age(own.calculation, figure, series.year == self.year).sum(
                        axis=int(kind == "species")
                    )
                )
        labels = {
            "region": index.regions,
            "species": index.species_ids,
            "age_group": [text.term(name) for name in AGE_GROUPS],
        }[kind]
        scale, order = Scale.fitting(sums[0]), np.flatnonzero(sums[0])
        order = order if kind == "age_group" else order[np.argsort(-sums[0][order], kind="stable")]
        rows = [
            [
                text.name(labels[at]),
                sums[0][at] / scale.divisor,
                *(_difference(own[at], sums[0][at])[1] for own in sums[1:]),
            ]
            for at in order
        ]
        columns = [
            *self._columns(kind),
            Column(f"{text('compare.baseline')}, {scale.unit(text, 't C')}", 2),
            *(Column(f"{number}, %", 1) for number in range(1, len(sums))),
        ]
        return shortened(Table(text(f"compare.matrix_{kind}", year=self.year), columns, rows), text)

    def _steps(self, number: int, name: str) -> list[float]:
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

    def attribution(self) -> Table:
        text, names = self.text, ("carbon", "net_co2") if self.flow == "net_co2" else ("carbon",)
        rows = [
            [text(f"compare.figure_{name}"), label, *self._steps(number, name)]
            for name in names
            for number, label in enumerate(self.labels[1:])
        ]
        headings = [
            text("compare.baseline"),
            *(text(f"compare.{part}") for part in PARTS),
            text("compare.this_set"),
        ]
        return self._table(
            "attribution",
            [*self._columns("figure", "factor_set"), *(Column(heading, 0, 16) for heading in headings)],
            rows,
            [text("compare.attribution_note")],
        )

    def waterfalls(self) -> Iterator[Block]:
        text = self.text
        for number, label in enumerate(self.labels[1:]):
            steps = self._steps(number, "carbon")
            scale, labels = (
                Scale.fitting(steps),
                [
                    text("compare.baseline"),
                    *(text(f"compare.{part}") for part in PARTS),
                    text("compare.this_set"),
                ],
            )
            yield Chart(
                "waterfall",
                text("compare.waterfall", name=label, year=self.year),
                scale.unit(text, "t C"),
                labels,
                [Line("", [step / scale.divisor for step in steps])],
            )

    def implied(self) -> Iterator[Table]:
        text = self.text
        sets = {methods[0]: own for methods, own in zip(self.methods, self.outcomes, strict=True)}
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
                *(
                    name.replace("_", " ").replace("enko2", "enko 2").replace("kov2", "kov 2")
                    for name in sets
                ),
            ]
            if rows:
                yield self._table(
                    f"implied_{number}",
                    [
                        Column(text("compare.class"), width=46),
                        *(Column(heading, 3, 16) for heading in headings),
                    ],
                    rows,
                    [text("compare.implied_note")],
                )

    def definitions(self) -> list[str]:
        notes = []
        for pool, at in (("biomass", 0), ("dead_wood", 1)):
            for name in dict.fromkeys(methods[at] for methods in self.methods):
                notes.append(
                    self.text(f"compare.defines_{name if name in BUILT_IN[pool] else 'own'}", name=name)
                )
        return notes + [self.text("compare.managed_only")] * (
            self.base.calculation.land.share(MANAGED) is not None
        )

    def fallbacks(self) -> Table:
        tables = [analysis_tables.fallbacks(own) for own in self.outcomes]
        rows = [[label, *row] for label, table in zip(self.labels, tables, strict=True) for row in table.rows]
        return Table(
            tables[0].title, [*self._columns("factor_set"), *tables[0].columns], rows, sheet=tables[0].sheet
        )

    def workbook(self) -> Workbook:
        kinds = [self.by_kind(kind, list(self.rows)) for kind in ("species", "age_group")]
        definitions = self._table(
            "definitions",
            [Column(self.text("tables.note"), width=110)],
            [[note] for note in self.definitions()],
        )
        tables = [
            self.by_territory("total"),
            self.by_territory("region"),
            *kinds,
            self.attribution(),
            *self.implied(),
            definitions,
            self.fallbacks(),
        ]
        return Workbook(
            with_contents(tables, self.text, [self.text("compare.about", baseline=self.labels[0])]),
            subtitle(named(self.base.calculation, self.text), self.text),
        )

    def document(self) -> Document:
        text, scenario = self.text, self.base.calculation.scenario
        numbered = Bullets([f"{number}: {label}" for number, label in enumerate(self.labels[1:], 1)])
        sections = [
            Section(
                text("compare.totals"),
                [text("compare.about", baseline=self.labels[0]), *map(self.headline, self.rows)],
            ),
            Section(text("compare.title_definitions"), [Bullets(self.definitions())]),
            Section(
                text("compare.title_attribution", year=self.year),
                [text("compare.attribution_note"), *self.waterfalls()],
            ),
            Section(
                text("compare.where"),
                [
                    text("compare.matrix_about"),
                    numbered,
                    *map(self.percent_matrix, ("region", "species", "age_group")),
                ],
            ),
            Section(text("compare.implied"), list(self.implied())),
            Section(
                text("report.assumptions"),
                [Bullets(self.base.notes_on("assumptions")), text("compare.fallbacks_elsewhere")],
            ),
            references(text, [name for pair in self.methods for name in pair]),
        ]
        facts = [fact for fact in cover_facts(self.base.calculation, text) if fact[1] not in self.methods[0]]
        return Document(
            text("compare.title"),
            run_name(self.base.calculation, text),
            facts,
            sections,
            is_synthetic=scenario.synthetic,
            is_short=True,
        )
