"""The workbook of `inventory compare`."""

from collections.abc import Sequence

import numpy as np

from inventory.analysis.breakdown import by_species_and_age
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.sources.catalogue import UNITS, unit_of
from inventory.submission import analysis_tables
from inventory.submission.model import (
    Column,
    Table,
    Workbook,
)
from inventory.submission.review.comparison import Comparison, difference_cells
from inventory.submission.tables import named, subtitle, with_contents


def comparison_workbook(comparison: Comparison) -> Workbook:
    kinds = [_by_kind(comparison, kind, list(comparison.rows)) for kind in ("species", "age_group")]
    definitions = comparison.table(
        "definitions",
        [Column(comparison.text("tables.note"), width=110)],
        [[note] for note in comparison.definitions()],
    )
    tables = [
        _by_territory(comparison, "total"),
        _by_territory(comparison, "region"),
        *kinds,
        _attribution(comparison),
        *comparison.implied,
        definitions,
        _fallbacks(comparison),
    ]
    return Workbook(
        with_contents(
            tables,
            comparison.text,
            [
                comparison.text("compare.about", baseline=comparison.labels[0]),
                comparison.text("changes.signs"),
            ],
        ),
        subtitle(named(comparison.base.calculation, comparison.text), comparison.text),
    )


def _by_territory(comparison: Comparison, level: str) -> Table:
    keys, rows = comparison.levels.keys.iloc[comparison.levels.rows(level)], []
    quantities = [
        name
        for name in UNITS
        if name.startswith(("carbon_a", "carbon_b", "carbon_d", "stock_change", "flows", "gain_loss", "net_"))
        and "effect" not in name
    ]
    for label, own in zip(comparison.labels, comparison.outcomes, strict=True):
        for quantity in (name for name in quantities if name in own.calculation.quantities):
            estimate, base = own.results[quantity], comparison.base.results[quantity].value
            names = [comparison.text.term(quantity), comparison.text.term(UNITS[quantity])]
            for at, region, year in zip(keys.index, keys["region"], keys["year"], strict=True):
                if not np.isnan(estimate.value[at]):
                    rows.append(
                        [
                            comparison.text.name(region) or comparison.text.term("total"),
                            year,
                            *names,
                            label,
                            *(float(end[at]) for end in estimate[:3]),
                            *difference_cells(estimate.value[at], base[at]),
                        ]
                    )
    return comparison.table(
        level,
        comparison.columns(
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


def _by_kind(comparison: Comparison, kind: str, quantities: Sequence[str]) -> Table:
    index, rows = comparison.base.calculation.index, []
    labels = (
        [comparison.text.name(name) for name in index.species_ids]
        if kind == "species"
        else [comparison.text.term(name) for name in AGE_GROUPS]
    )
    for quantity in quantities:
        year = comparison.base.year(comparison.rows[quantity])
        chosen = comparison.base.calculation.series.year == year
        sums = [
            by_species_and_age(own.calculation, own.calculation.figure(quantity), chosen).sum(
                axis=int(kind == "species")
            )
            for own in comparison.outcomes
        ]
        for at in np.flatnonzero(np.any(sums, axis=0)):
            rows += [
                [
                    labels[at],
                    year,
                    comparison.text.term(quantity),
                    comparison.text.term(unit_of(quantity)),
                    label,
                    own[at],
                    *difference_cells(own[at], sums[0][at]),
                ]
                for label, own in zip(comparison.labels, sums, strict=True)
            ]
    return comparison.table(
        kind,
        comparison.columns(
            kind, "year", "figure", "unit", "factor_set", "value", "difference", "difference_pct"
        ),
        rows,
    )


def _attribution(comparison: Comparison) -> Table:
    text, names = comparison.text, ("carbon", "net_co2") if comparison.flow == "net_co2" else ("carbon",)
    rows = [
        [text(f"compare.figure_{name}"), label, *comparison.steps(number, name)]
        for name in names
        for number, label in enumerate(comparison.labels[1:])
    ]
    return comparison.table(
        "attribution",
        [
            *comparison.columns("figure", "factor_set"),
            *(Column(heading, 0, 16) for heading in comparison.step_labels()),
        ],
        rows,
        [text("compare.attribution_note")],
    )


def _fallbacks(comparison: Comparison) -> Table:
    tables = [analysis_tables.fallbacks(own) for own in comparison.outcomes]
    rows = [
        [label, *row] for label, table in zip(comparison.labels, tables, strict=True) for row in table.rows
    ]
    return Table(
        tables[0].title, [*comparison.columns("factor_set"), *tables[0].columns], rows, sheet=tables[0].sheet
    )
