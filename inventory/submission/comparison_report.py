"""The report of `inventory compare`."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from inventory.analysis.breakdown import by_species_and_age
from inventory.budget.quantities import unit_of
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.submission.comparison import Comparison, difference_cells
from inventory.submission.model import (
    Block,
    Bullets,
    Chart,
    Column,
    Document,
    Line,
    Section,
    Table,
)
from inventory.submission.report import cover_facts, references, shortened
from inventory.submission.tables import Scale, mark_notes, run_name


def comparison_report(comparison: Comparison) -> Document:
    text, scenario = comparison.text, comparison.base.calculation.scenario
    numbered = Bullets([f"{number}: {label}" for number, label in enumerate(comparison.labels[1:], 1)])
    sections = [
        Section(
            text("compare.totals"),
            [
                text("compare.about", baseline=comparison.labels[0]),
                *map(partial(_headline, comparison), comparison.rows),
            ],
        ),
        Section(text("compare.title_definitions"), [Bullets(comparison.definitions())]),
        Section(
            text("compare.title_attribution", year=comparison.year),
            [text("compare.attribution_note"), *_waterfalls(comparison)],
        ),
        Section(
            text("compare.where"),
            [
                text("compare.matrix_about"),
                numbered,
                *map(partial(_percent_matrix, comparison), ("region", "species", "age_group")),
            ],
        ),
        Section(text("compare.implied"), list(comparison.implied)),
        Section(
            text("report.assumptions"),
            [Bullets(comparison.base.notes_on("assumptions")), text("compare.fallbacks_elsewhere")],
        ),
        references(text, [name for pair in comparison.methods for name in pair]),
    ]
    facts = [
        fact
        for fact in cover_facts(comparison.base.calculation, text)
        if fact[1] not in comparison.methods[0]
    ]
    return Document(
        text("compare.title"),
        run_name(comparison.base.calculation, text),
        facts,
        sections,
        is_synthetic=scenario.synthetic,
        is_short=True,
    )


def _headline(comparison: Comparison, quantity: str) -> Table:
    row, text = comparison.rows[quantity], comparison.text
    scale = Scale.fitting([own.results[quantity].value[row] for own in comparison.outcomes])
    rows: list[list[Any]] = []
    for label, own in zip(comparison.labels, comparison.outcomes, strict=True):
        difference = difference_cells(
            *(item.results[quantity].value[row] / scale.divisor for item in (own, comparison.base))
        )
        rows.append(
            [
                label,
                scale.interval(own.results[quantity], row),
                *(difference if own is not comparison.base else [None, None]),
            ]
        )
    columns = [
        column._replace(decimals=2) if at == 2 else column
        for at, column in enumerate(comparison.columns("factor_set", "value", "difference", "difference_pct"))
    ]
    return Table(
        f"{text.term(quantity)}, {comparison.base.year(row)}, {scale.unit(text, unit_of(quantity))}",
        columns,
        rows,
        mark_notes(text, rows),
        strong_rows=(0,),
    )


def _percent_matrix(comparison: Comparison, kind: str) -> Table:
    """For the report: living and dead wood together, as each set's difference from the baseline."""
    index, series, text = (
        comparison.base.calculation.index,
        comparison.base.calculation.series,
        comparison.text,
    )
    sums = []
    for own in comparison.outcomes:
        figure = own.calculation.figure("carbon_living") + own.calculation.figure("carbon_dead_wood")
        if kind == "region":
            sums.append(np.bincount(series.region, figure.values * (series.year == comparison.year)))
        else:
            sums.append(
                by_species_and_age(own.calculation, figure, series.year == comparison.year).sum(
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
            *(difference_cells(own[at], sums[0][at])[1] for own in sums[1:]),
        ]
        for at in order
    ]
    columns = [
        *comparison.columns(kind),
        Column(f"{text('compare.baseline')}, {scale.unit(text, 't C')}", 2),
        *(Column(f"{number}, %", 1) for number in range(1, len(sums))),
    ]
    return shortened(Table(text(f"compare.matrix_{kind}", year=comparison.year), columns, rows), text)


def _waterfalls(comparison: Comparison) -> Iterator[Block]:
    text = comparison.text
    for number, label in enumerate(comparison.labels[1:]):
        steps = comparison.steps(number, "carbon")
        scale = Scale.fitting(steps)
        yield Chart(
            "waterfall",
            text("compare.waterfall", name=label, year=comparison.year),
            scale.unit(text, "t C"),
            comparison.step_labels(),
            [Line("", [step / scale.divisor for step in steps])],
        )
