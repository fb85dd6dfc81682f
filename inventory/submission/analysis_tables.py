"""Tables of uncertainty, assumptions and series that go into both the working workbook and the report."""

from typing import Any

import numpy as np

from inventory.analysis import errors
from inventory.analysis.breakdown import cohort_by_district
from inventory.arrays import ratio
from inventory.budget.basis import Source
from inventory.budget.dead_wood.cohort import ORIGINS
from inventory.messages import Translator
from inventory.sources.catalogue import unit_of
from inventory.submission.model import Column, Interval, Table
from inventory.submission.outcome import Outcome
from inventory.submission.tables import PARTIAL_MARK, Scale, or_key
from inventory.uncertainty.approach1 import worksheet

# A percentage of a net says nothing once the net is smaller than its own uncertainty.
_LARGEST_USEFUL_PCT = 100
_SPREADS = ("half_width_pct", "change")
# Approach 1 gives less than this only where it takes every error of a lone category as shared by both years.
_LEAST_TREND_POINTS = 0.05


def source_name(text: Translator, source: Source) -> str:
    name, _, detail = source[0].partition("/")
    if source[1] in ("shared", "lasting", "yearly"):
        detail = text.term(detail or f"reach_{source[1]}")
    return ": ".join(
        filter(None, [text.term(f"error_{name}"), text.name(text.term(detail) if detail else source[1])])
    )


def titled(
    outcome: Outcome,
    name: str,
    columns: list[Column],
    rows: list[list[Any]],
    notes: tuple[str, ...] = (),
    **values: Any,
) -> Table:
    text = outcome.text
    return Table(
        text(f"tables.title_{name}", **values),
        columns,
        rows,
        [text(f"tables.{key}") for key in notes],
        text(f"tables.sheet_{name}"),
    )


def columns_of(text: Translator, *specs: tuple[str, int | None, int]) -> list[Column]:
    return [
        Column(text(f"tables.{name}"), decimals, width, shows_small=name in _SPREADS)
        for name, decimals, width in specs
    ]


def error_sources(outcome: Outcome, most: int | None = None) -> Table:
    text, rows = outcome.text, []
    for quantity, row in outcome.headline_rows.items():
        value = abs(outcome.results[quantity].value[row])
        mark = PARTIAL_MARK * bool(outcome.results[quantity].covered[row] < 1)
        for source, half_width, share in errors.ranked_sources(outcome.results, quantity, row)[:most]:
            rows.append(
                [
                    f"{text.term(quantity)}, {outcome.year(row)}{mark}",
                    source_name(text, source),
                    or_key(100 * float(ratio(half_width, value, np.nan))),
                    100 * share,
                ]
            )
    return titled(
        outcome,
        "sources",
        columns_of(
            text,
            ("figure", None, 38),
            ("error_source", None, 60),
            ("half_width_pct", 1, 16),
            ("variance_pct", 1, 16),
        ),
        rows,
        ("sources_note",),
    )


def trends(outcome: Outcome) -> Table:
    text, rows = outcome.text, []
    quantities = ["carbon_living", "carbon_dead_wood", "net_co2", "net_co2e"]
    if any(
        not source.is_on_forest_land and source.is_given for source in outcome.calculation.sources.values()
    ):
        quantities.append("total_co2e")
    for quantity in quantities:
        if trend := errors.trend(outcome.results, quantity):
            scale, ends = Scale.fitting(trend.change), np.array(trend.change)
            base, first = outcome.results[quantity], trend.first_row
            is_clear = base.lower[first] * base.upper[first] > 0
            percent = 100 * trend.change[0] / trend.first if is_clear else "NA"
            rows.append(
                [
                    text.term(quantity),
                    f"{trend.first_year}–{trend.last_year}",
                    scale.unit(text, unit_of(quantity)),
                    Interval(*(ends / scale.divisor)),
                    percent,
                ]
            )
    return titled(
        outcome,
        "trend",
        columns_of(
            text,
            ("figure", None, 38),
            ("years", None, 12),
            ("unit", None, 18),
            ("change", 2, 30),
            ("change_pct", 1, 14),
        ),
        rows,
        ("trend_note",),
    )


def approach_1(outcome: Outcome) -> Table:
    text, results = outcome.text, outcome.results
    last = outcome.headline_rows.get("net_co2")
    pair = errors.trend_rows(results, "net_co2") or (last or 0, last or 0)
    lines, level, trend = worksheet(errors.categories(results, *pair) if last is not None else [])
    has_trend = pair[0] != pair[1]
    rows: list[list[Any]] = []
    for line in lines:
        figures = [line.activity_pct, line.category.factor_pct, line.combined_pct, line.variance_share]
        over_time = [
            line.type_a,
            line.type_b,
            line.trend_from_factor,
            line.trend_from_activity,
            line.trend_from_factor**2 + line.trend_from_activity**2,
        ]
        rows.append(
            [
                text.term(line.category.name),
                line.category.first / 1e3,
                line.category.latest / 1e3,
                *map(or_key, figures),
                *(or_key(v) if has_trend else "NA" for v in over_time),
            ]
        )
    if rows:
        totals = [sum(row[at] for row in rows) for at in (1, 2)]
        rows.append(
            [
                text.term("total"),
                *totals,
                None,
                None,
                or_key(level),
                or_key(level**2),
                None,
                None,
                None,
                None,
                or_key(trend**2) if has_trend and trend >= _LEAST_TREND_POINTS else "NA",
            ]
        )
    names = (
        "activity_pct",
        "factor_pct",
        "combined_pct",
        "variance",
        "type_a",
        "type_b",
        "trend_factor",
        "trend_activity",
        "trend_variance",
    )
    columns = [
        Column(text("tables.category"), width=22),
        *(Column(text("tables.kt_co2e_in", year=outcome.year(row)), 1, 14) for row in pair),
    ]
    table = titled(
        outcome,
        "approach_1",
        columns + [Column(text(f"tables.{name}"), 3 if "type" in name else 1, 13, True) for name in names],
        rows,
        ("approach_1_note",),
    )
    table.strong_rows = (len(rows) - 1,)
    if rows and has_trend and trend == trend:
        key = "approach_1_trend" if trend >= _LEAST_TREND_POINTS else "approach_1_no_trend"
        table.notes.append(text(f"tables.{key}", points=trend))
    if last is not None and results["net_co2e"].is_partial[list(pair)].any():
        table.notes.append(text("tables.approach_1_partial"))
    if level > _LARGEST_USEFUL_PCT:
        table.notes.append(text("tables.near_zero"))
    return table


def sensitivity(outcome: Outcome) -> Table:
    text, rows = outcome.text, []
    for name, moves in outcome.sensitivity.items():
        for quantity, pair in moves.items():
            value = outcome.results[quantity].value[outcome.headline_rows[quantity]]
            rows.append(
                [
                    text(f"tables.shift_{name}"),
                    text.term(quantity),
                    *(or_key(100 * float(ratio(move, value, np.nan))) for move in pair),
                ]
            )
    return titled(
        outcome,
        "sensitivity",
        columns_of(
            text, ("assumption", None, 40), ("figure", None, 38), ("if_lower", 1, 16), ("if_higher", 1, 16)
        ),
        rows,
        ("sensitivity_note",),
    )


def fallbacks(outcome: Outcome) -> Table:
    text = outcome.text
    rows = [
        [
            text.term(item.pool),
            text(item.text),
            ", ".join(map(text.name, item.species)),
            100 * item.stock_share,
        ]
        for item in outcome.fallbacks
    ]
    return titled(
        outcome,
        "fallbacks",
        columns_of(
            text, ("pool", None, 18), ("fallback", None, 70), ("species", None, 50), ("stock_share", 2, 16)
        ),
        rows,
    )


def constants(outcome: Outcome) -> Table:
    text, reference = outcome.text, outcome.calculation.reference
    rows = []
    for row in reference.rows("assumptions"):
        if (key := row["key"]) in reference.used_assumptions:
            source = (
                text("tables.set_in_scenario")
                if key in reference.changed_assumptions
                else text.with_phrases("citations", text.term(row["source"]))
            )
            rows.append([text(f"constants.{key}"), key, text.number(reference.used_assumptions[key]), source])
    return titled(
        outcome,
        "constants",
        columns_of(
            text, ("assumption", None, 70), ("key", None, 32), ("value", None, 10), ("source", None, 50)
        ),
        rows,
    )


def cohort(outcome: Outcome, name: str) -> Table:
    """`name` is "stock" or "decay"."""
    text, year = outcome.text, outcome.year(outcome.headline_rows["carbon_dead_wood"])
    table = cohort_by_district(outcome.calculation, year)
    values = table[[f"{name}_{origin}" for origin in ORIGINS]].to_numpy()
    area_scale, scale = Scale.fitting(table["area"]), Scale.fitting(values)
    rows = [
        [
            text.name(text.term(row.district)),
            text.term(f"{row.group}_species" if row.group == "all" else row.group),
            row.area / area_scale.divisor,
            *(own / scale.divisor),
            own.sum() / scale.divisor,
        ]
        for row, own in zip(table.itertuples(), values, strict=True)
    ]
    columns = [
        *columns_of(text, ("district", None, 24), ("species_group", None, 24)),
        Column(f"{text.term('area')}, {area_scale.unit(text, 'ha')}", 2, 14),
    ]
    columns += [Column(text.term(origin), 2, 14) for origin in (*ORIGINS, "total")]
    result = titled(
        outcome,
        f"cohort_{name}",
        columns,
        rows,
        year=year,
        unit=scale.unit(text, "t C" if name == "stock" else "t C/yr"),
    )
    result.strong_rows = np.flatnonzero(table["group"] == "all").tolist()
    return result


def survey(outcome: Outcome) -> Table:
    text, surveyed = outcome.text, outcome.calculation.survey
    assert surveyed
    rows = [
        [
            text.name(row.region),
            row.enterprise,
            row.year,
            row.survey_t_c,
            row.model_t_c,
            row.survey_t_c / row.model_t_c,
        ]
        for row in surveyed.territories.itertuples()
    ]
    specs = (
        ("region", None, 24),
        ("enterprise", None, 26),
        ("year", None, 8),
        ("survey_t", 0, 16),
        ("model_t", 0, 16),
        ("ratio", 2, 10),
    )
    return titled(outcome, "survey", columns_of(text, *specs), rows)
