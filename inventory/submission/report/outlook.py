"""The report's sections on what was recalculated, and on what is to be improved."""

import math
from collections.abc import Iterator

from inventory.analysis.errors import ranked_sources
from inventory.messages import catalogue, small, year_ranges
from inventory.submission.analysis_tables import source_name
from inventory.submission.crt.sheets import Crt, keyed_cells
from inventory.submission.crt.values import CrtValues
from inventory.submission.model import Block, Bullets, Column, Section, Table
from inventory.submission.outcome import Outcome
from inventory.submission.review.changes import Printing, net_change_in_words, net_in_words
from inventory.submission.review.recalculation import (
    NEW,
    REVISED,
    UNCHANGED,
    WITHDRAWN,
    percent_cell,
    years_in_words,
)
from inventory.submission.tables import PARTIAL_MARK

_LEAST_SHARE, _MOST_SOURCES = 0.05, 3
_GASES = {"CO2": "net_co2", "CH4": "ch4", "N2O": "n2o"}


def recalculations(outcome: Outcome) -> Section:
    text, title = outcome.text, outcome.text("diff.title")
    if outcome.previous is None:
        return Section(title, [text("report.no_previous")])
    values, years = CrtValues(outcome.results), outcome.results.period.years
    latest = {year: values.gases_co2e(year) for year in years}
    blocks: list[Block] = []
    for gas, quantity in _GASES.items():
        old = {year: own[gas] * 1000 for year, own in outcome.previous.items() if gas in own}
        new = {year: number * 1000 for year, own in latest.items() if (number := own[gas].number) is not None}
        partial = {
            year
            for year in new
            if latest[year][gas].is_partial or f"{gas}_covered" in outcome.previous.get(year, ())
        }
        blocks += _of_gas(outcome, quantity, old, new, partial)
    if supplied := [year for year in years if values.supplied_row(year)]:
        blocks += [text("report.with_supplied", years=year_ranges(supplied))] * bool(blocks)
    return Section(
        title, [*blocks, text("report.causes_elsewhere")] if blocks else [text("diff.none_revised")]
    )


def _of_gas(
    outcome: Outcome, quantity: str, old: dict[int, float], new: dict[int, float], partial: set[int]
) -> Iterator[Block]:
    text, both = outcome.text, sorted(old.keys() & new.keys())
    revised = [year for year in both if not math.isclose(old[year], new[year], rel_tol=1e-9, abs_tol=1e-6)]
    years = {
        REVISED: set(revised),
        UNCHANGED: set(both) - set(revised),
        NEW: new.keys() - old,
        WITHDRAWN: old.keys() - new,
    }
    yield from years_in_words(
        text("diff.of_net") if quantity == "net_co2" else text.term(quantity), years, text
    )
    if not revised:
        return
    printing = Printing.of(
        [own[year] for own in (old, new) for year in revised], [new[year] - old[year] for year in revised]
    )
    pairs = {year: (printing.rounded(old[year]), printing.rounded(new[year])) for year in revised}
    if quantity == "net_co2":
        year = max(revised, key=lambda year: abs(new[year] - old[year]))
        before, after = (net_in_words(own, printing, text) for own in pairs[year])
        yield text(
            "report.largest_recalculation",
            year=year,
            old=before,
            new=after,
            change=net_change_in_words(old[year], new[year], printing, text),
        ) + f" {text('report.partial_recalculation')}" * (year in partial)
    columns = [Column(text(f"diff.{name}"), printing.decimals) for name in ("old", "new", "difference")]
    rows = [
        [
            f"{year}{PARTIAL_MARK * (year in partial)}",
            before,
            after,
            after - before,
            percent_cell(old[year], new[year]),
        ]
        for year, (before, after) in pairs.items()
    ]
    unit = printing.scale.unit(text, "t CO2/yr" if quantity == "net_co2" else "t CO2e/yr")
    yield Table(
        f"{text.term(quantity)}, {unit}",
        [Column(text("tables.year")), *columns, Column(text("diff.percent"), 1)],
        rows,
        [
            text("changes.signs"),
            *[f"{PARTIAL_MARK} {text('report.partial_recalculation')}"] * bool(partial & set(revised)),
        ],
    )


def improvements(outcome: Outcome) -> Section:
    """From the largest sources of error, and from the cells of the CRT that are NE."""
    text, blocks = outcome.text, list[Block]()
    quantity = "net_co2" if "net_co2" in outcome.headline_rows else "carbon_living"
    row = outcome.headline_rows[quantity]
    steps: dict[str, list[str]] = {}
    for source, _, share in ranked_sources(outcome.results, quantity, row)[:_MOST_SOURCES]:
        if share >= _LEAST_SHARE:
            kind = source[0].partition("/")[0]
            key = next(
                own
                for own in (f"{kind}_{source[1]}", kind, kind.partition("_")[0], "factors")
                if own in catalogue("improvements")
            )
            steps.setdefault(key, []).append(
                text("report.share_of_variance", source=small(source_name(text, source)), share=share)
            )
    if steps:
        items = [f"{text(f'improvements.{key}')} ({'; '.join(own)})." for key, own in steps.items()]
        blocks += [text("report.improve_errors", figure=quantity, year=outcome.year(row)), Bullets(items)]
    sheets = [
        own
        for own in Crt(outcome.results, [], None).workbook(outcome.year(row)).sheets
        if own.sheet.startswith("Table4")
    ]
    topics = dict.fromkeys(f"ne_{topic}" for key, topic, *_ in keyed_cells(sheets) if key == "NE")
    if items := list(
        dict.fromkeys(f"{text(f'improvements.{own}')}." for own in topics if own in catalogue("improvements"))
    ):
        blocks += [text("report.improve_gaps", year=outcome.year(row)), Bullets(items)]
    return Section(text("report.improvements"), blocks or [text("report.no_improvements")])
