"""The reports of `inventory fit`."""

from collections.abc import Mapping
from itertools import groupby
from typing import Any

import numpy as np
import pandas as pd

from inventory.fitting.equations import Fit, Fitter
from inventory.messages import Translator
from inventory.submission.model import (
    Block,
    Column,
    Document,
    Equation,
    FitChart,
    Interval,
    Line,
    Panel,
    Section,
    Table,
)
from inventory.version import __version__


def _name(text: Translator, species: tuple[str, ...], group: str) -> str:
    return " + ".join(map(text.name, species)) + (f" ({group})" if group else "")


def _columns(text: Translator, *specs: tuple[str, int | None]) -> list[Column]:
    return [Column(text(f"fit.{name}"), decimals) for name, decimals in specs]


def _left_out(text: Translator, counts: Mapping[tuple[str, str], int]) -> list[Block]:
    rows = [
        [text.term(fraction) if fraction else text("fit.every_fit"), text(f"fit.{reason}"), count]
        for (fraction, reason), count in counts.items()
        if count
    ]
    return (
        [Table(text("fit.left_out"), _columns(text, ("fraction", None), ("reason", None), ("rows", 0)), rows)]
        if rows
        else [text("fit.none_left_out")]
    )


def _document(
    text: Translator, file: str, source: str, is_synthetic: bool, sections: list[Section]
) -> Document:
    facts = [(text("tables.source"), source), (text("report.program"), f"inventory {__version__}")]
    return Document(text("fit.title"), file, facts, sections, is_synthetic=is_synthetic, is_short=True)


def _range(text: Translator, fit: Fit) -> str:
    return "; ".join(
        f"{text(f'fit.symbol_{name}')} {text.number(values.min(), '.4g')}–{text.number(values.max(), '.4g')}"
        for name, values in fit.variables.items()
    )


def equations_report(
    fitter: Fitter, excluded: Mapping[tuple[str, str], int], about: dict[str, Any], text: Translator
) -> Document:
    fits = fitter.fits
    quality = [
        [
            _name(text, fit.species, fit.group),
            text.term(fit.fraction),
            *fit.statistics().values(),
            _range(text, fit),
        ]
        for fit in fits
    ]
    ends = [np.percentile(fit.draws, [2.5, 97.5], axis=0) for fit in fits]
    coefficients = [
        [*row[:2], *map(Interval, fit.coefficients, *own)]
        for row, fit, own in zip(quality, fits, ends, strict=True)
    ]
    labels = _columns(text, ("species", None), ("fraction", None))
    charts: list[Block] = [text("fit.curves_about")]
    for (species, group), own in groupby(fits, lambda fit: (fit.species, fit.group)):
        curves = [(fit, fit.curve()) for fit in own]
        panels = [
            Panel(
                text.term(fit.fraction),
                (fit.variables["age"].tolist(), fit.observed.tolist()),
                curve[0].tolist(),
                Line("", *(part.tolist() for part in curve[1:])),
            )
            for fit, curve in curves
        ]
        charts.append(FitChart(_name(text, species, group), text("fit.age_years"), text.term("t/m3"), panels))
    refused = [
        [
            _name(text, species, group),
            text.term(fraction),
            text(f"fit.{reason}", fewest=fitter.fewest_plots),
            count,
        ]
        for species, group, fraction, reason, count in fitter.refused
    ]
    data = [
        text("fit.read", count=about["count"]),
        *_left_out(text, {**excluded, **dict(sorted(fitter.left_out.items()))}),
    ]
    data += [
        Table(
            text("fit.refused"),
            [*labels, *_columns(text, ("reason", None), ("rows", 0))],
            refused,
            [text("fit.refused_note")],
        )
    ] * bool(refused)
    statistics = Table(
        text("fit.quality"),
        labels + _columns(text, ("n", 0), ("r2", 2), ("rmse", 3), ("mpe", 1), ("validity", None)),
        quality,
        [text("fit.quality_note")],
    )
    sections = [
        Section(
            text("report.methods"),
            [
                text(f"fit.form_{fitter.form}", resamples=fitter.resamples, seed=fitter.seed),
                Equation(text(f"fit.equation_{fitter.form}")),
            ],
        ),
        Section(
            text("report.results"),
            [
                statistics,
                Table(
                    text("fit.coefficients"),
                    labels + [Column(f"a{at}", 0) for at in range(fits[0].draws.shape[1])],
                    coefficients,
                    [text("tables.legend_interval")],
                ),
            ],
        ),
        Section(text("fit.curves"), charts),
        Section(text("fit.data"), data),
    ]
    return _document(text, about["file"], about["source"], about["is_synthetic"], sections)


def densities_report(
    densities: pd.DataFrame,
    tests: pd.DataFrame,
    excluded: Mapping[tuple[str, str], int],
    about: dict[str, Any],
    text: Translator,
) -> Document:
    rows = [
        [text.name(row.species), row.decay_class, row.n, row.density_t_m3, row.se]
        for row in densities.itertuples()
    ]
    pairs = [
        [
            text.name(row.species),
            f"{row.first} − {row.second}",
            row.difference,
            row.half_width,
            text("fit.differs" if row.differs else "fit.does_not_differ"),
        ]
        for row in tests.itertuples()
    ]
    labels = _columns(text, ("species", None), ("decay_class", None))
    blocks: list[Block] = [
        text("fit.form_density"),
        Equation(text("fit.equation_density")),
        Table(text("fit.densities"), labels + _columns(text, ("n", 0), ("density", 4), ("se", 4)), rows),
    ]
    blocks += [
        Table(
            text("fit.tests"),
            labels + _columns(text, ("difference", 4), ("half_width", 4), ("verdict", None)),
            pairs,
        )
    ] * bool(pairs)
    sections = [
        Section(text("report.results"), blocks),
        Section(text("fit.data"), [text("fit.read", count=about["count"]), *_left_out(text, excluded)]),
    ]
    return _document(text, about["file"], about["source"], about["is_synthetic"], sections)
