"""The report of `inventory compare`."""

from dataclasses import replace
from typing import Any

import numpy as np

from inventory.analysis.breakdown import by_species_and_age
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.sources.catalogue import unit_of
from inventory.submission.model import (
    Block,
    Bullets,
    Column,
    Document,
    Interval,
    Section,
    Table,
)
from inventory.submission.precision import interval_texts
from inventory.submission.report.chapter import cover_facts, references, shortened
from inventory.submission.review.changes import Printing
from inventory.submission.review.comparison import Comparison, difference_cells
from inventory.submission.review.comparison_answer import Answer, stock_of
from inventory.submission.tables import Scale, mark_notes, or_key, run_name


def comparison_report(comparison: Comparison) -> Document:
    text, calculation = comparison.text, comparison.base.calculation
    answer = Answer(comparison)
    totals: list[Block] = [
        Bullets(answer.notes()),
        text("compare.about", baseline=comparison.labels[0]),
        text("changes.signs"),
    ]
    totals += [_totals(comparison, name) for name in ("stock", *comparison.rows)]
    matrices = [_percent_matrix(comparison, kind) for kind in ("region", "species", "age_group")]
    annex = [
        Section(text("compare.totals"), totals, 2),
        Section(text("compare.title_definitions"), [Bullets(comparison.definitions())], 2),
        Section(
            text("compare.where"),
            [text("compare.matrix_about"), *(own for own in matrices if len(own.rows) > 1)],
            2,
        ),
        Section(text("compare.implied"), list(comparison.implied), 2),
        Section(
            text("report.assumptions"),
            [
                Bullets([text("compare.attribution_note"), *comparison.base.notes_on("assumptions")]),
                text("compare.fallbacks_elsewhere"),
            ],
            2,
        ),
        replace(references(text, [name for pair in comparison.methods for name in pair]), level=2),
    ]
    return Document(
        text("compare.title"),
        run_name(calculation, text),
        cover_facts(calculation, text, without=("biomass_method", "dead_wood_method")),
        [Section(text("compare.annex"), [], starts_page=True), *annex],
        answer.section(),
        calculation.scenario.synthetic,
        is_short=True,
    )


def _totals(comparison: Comparison, quantity: str) -> Table:
    text, is_stock = comparison.text, quantity == "stock"
    row = comparison.rows["carbon_living" if is_stock else quantity]
    estimates = [stock_of(own) if is_stock else own.results[quantity] for own in comparison.outcomes]
    values = [float(f"{own.value[row]:.12g}") for own in estimates]
    printing, rows = Printing.of(values, [values[1] - values[0]]), list[list[Any]]()
    # A pool's stock is named by its own factors, and given once for each.
    pool = {"carbon_living": 0, "carbon_dead_wood": 1}.get(quantity)
    labels = comparison.labels if pool is None else [names[pool] for names in comparison.names]
    distinct = list(zip(labels, values, strict=True))
    for at, (label, estimate) in enumerate(zip(labels, estimates, strict=True)):
        if distinct[at] in distinct[:at]:
            continue
        span, value = printing.scale.interval(estimate, row), printing.rounded(values[at])
        limits = (
            f"{interval_texts(span, text)[1]} {span.mark}".strip() if isinstance(span, Interval) else span
        )
        rows.append(
            [
                label,
                or_key(value),
                limits,
                difference_cells(value, printing.rounded(values[0]))[0] if at else None,
                difference_cells(values[at], values[0])[1] if at else None,
            ]
        )
    decimals = {
        "factor_set": None,
        "value": printing.decimals,
        "interval": 0,
        "difference": printing.decimals,
        "difference_pct": 1,
    }
    unit = printing.scale.unit(
        text, "t C" if is_stock else "t CO2/yr" if quantity == "net_co2" else unit_of(quantity)
    )
    return Table(
        f"{text('compare.stock') if is_stock else text.term(quantity)}, {comparison.base.year(row)}, {unit}",
        [Column(text(f"tables.{name}"), own) for name, own in decimals.items()],
        rows,
        mark_notes(
            text,
            [
                [
                    own
                    for own in (printing.scale.interval(own, row) for own in estimates)
                    if not isinstance(own, Interval) or own.mark
                ]
            ],
        ),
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
        Column(f"{comparison.labels[0]}, {scale.unit(text, 't C')}", 2),
        *(Column(f"{label}, %", 1) for label in comparison.labels[1:]),
    ]
    return shortened(Table(text(f"compare.matrix_{kind}", year=comparison.year), columns, rows), text)
