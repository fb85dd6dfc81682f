"""An explanation as one screen of text, or as a page."""

import textwrap
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from inventory.submission.model import Block, Bullets, Column, Document, Equation, Section, Table
from inventory.submission.report.chapter import cover_facts
from inventory.submission.review.explanation import Explanation
from inventory.submission.tables import run_name

MOST_LINES, _WIDTH = 45, 110
_PARTS_ON_A_PAGE = 12
_GLUE = "\0"


class _Extent(NamedTuple):
    """How many of each are shown. None is all of them."""

    contributions: int
    parts: int | None = None
    equations: int | None = None
    lines_of_list: int | None = None


_EXTENTS = (
    _Extent(5, 4, 4, 6),
    _Extent(4, 4, 3, 5),
    _Extent(3, 4, 2, 4),
    _Extent(3, 3, 2, 3),
    _Extent(2, 2, 1, 2),
    _Extent(1, 1, 1, 1),
)


def screen(explanation: Explanation, top: int | None, is_full: bool) -> list[str]:
    """At most MOST_LINES, unless all is asked for, or more contributions than fit."""
    if is_full:
        return list(_lines(explanation, _Extent(10 if top is None else top)))
    for extent in _EXTENTS:
        lines = list(_lines(explanation, extent if top is None else extent._replace(contributions=top)))
        if len(lines) <= MOST_LINES or top is not None:
            return lines
    return [*lines[: MOST_LINES - 1], explanation.text("explain.see_full")]


def _wrapped(lines: Iterable[str], indent: int = 2, hanging: int = 2) -> list[str]:
    wrapper = textwrap.TextWrapper(
        _WIDTH, " " * indent, " " * (indent + hanging), break_long_words=False, break_on_hyphens=False
    )
    return [own.replace(_GLUE, " ") for line in lines for own in wrapper.wrap(line)]


def _glued(items: Iterable[str]) -> str:
    """A list that breaks only between its items."""
    return "; ".join(own.replace(" ", _GLUE) for own in items)


def _first(items: list[str], most: int | None, explanation: Explanation) -> list[str]:
    """Whole items, in about so many lines."""
    lines: list[str] = []
    for at, item in enumerate(items):
        if most is not None and at and len(lines) + len(_wrapped([item])) > most:
            return [*lines, "  " + explanation.text("explain.more", count=len(items) - at)]
        lines += _wrapped([item])
    return lines


def _equations(explanation: Explanation) -> list[str]:
    weights = explanation.text("explain.weights")  # the equation with its numbers shows them
    return [line for own in explanation.record["equations"] if own != weights for line in own.splitlines()]


def _lists(explanation: Explanation, count: int | None) -> dict[str, list[str]]:
    lists = {
        "factors": explanation.factors(count),
        "other_inputs": explanation.other_inputs(),
        "assumptions": explanation.assumptions(),
    }
    if count is None:
        record, text = explanation.record, explanation.text
        lists["other_assumptions"] = [own for own in record["assumptions"] if own not in lists["assumptions"]]
        lists["registers"] = [
            text("explain.term", **own | {"weight": own["weight"] or 0}) for own in record["terms"]
        ]
        lists["constants"] = [
            f"{own['name']} ({own['key']}) = {own['value']}. {own['source']}" for own in record["constants"]
        ]
    return {name: items for name, items in lists.items() if items}


def _lines(explanation: Explanation, extent: _Extent) -> Iterator[str]:
    text, is_full = explanation.text, extent.parts is None
    yield from [text("report.synthetic")] * explanation.calculation.scenario.synthetic
    yield from explanation.headline()
    if not explanation.trace:
        return
    yield from ["", text("explain.equation"), *_wrapped(_equations(explanation)[: extent.equations])]
    yield from _wrapped(explanation.arithmetic())
    breakdowns = [
        f"{text(f'explain.by_{kind}')}: "
        + _glued(f"{label} {explanation.number(value)}" for label, value in parts)
        for kind, parts in explanation.breakdowns(extent.parts)
    ]
    yield from [""] * bool(breakdowns) + _wrapped(breakdowns, 0)
    rows = explanation.largest(extent.contributions)
    width = max((len(explanation.number(own.value)) for own in rows), default=0)
    yield from ["", text("explain.largest")] * bool(rows)
    for row in rows:
        first = f"{explanation.number(row.value):>{width}}  {row.label}" + f": {row.amounts}" * bool(
            row.amounts
        )
        yield from _wrapped([first], 2, width + 2)
        yield from _wrapped([_glued(row.cells.split("; ")), row.stand * is_full], width + 4, 0)
    for at, (name, items) in enumerate(
        _lists(explanation, None if is_full else extent.contributions).items()
    ):
        yield from [""] * (is_full or not at)
        yield from [text(f"explain.{name}"), *_first(items, extent.lines_of_list, explanation)]


def page(explanation: Explanation, top: int, is_full: bool) -> Document:
    text, calculation = explanation.text, explanation.calculation
    first, *others = explanation.headline()
    return Document(
        text("explain.title"),
        run_name(calculation, text),
        cover_facts(calculation, text),
        list(_sections(explanation, top, is_full)) if explanation.trace else [],
        Section(first, list(others)),
        calculation.scenario.synthetic,
        is_short=True,
    )


def _sections(explanation: Explanation, top: int, is_full: bool) -> Iterator[Section]:
    text = explanation.text
    share = Column(
        ", ".join(filter(None, [text("explain.contribution"), explanation.unit])), explanation.decimals
    )
    yield Section(
        text("explain.equation"),
        [Equation("\n".join(_equations(explanation))), Bullets(list(explanation.arithmetic()))],
    )
    tables: list[Block] = [
        Table(
            text(f"explain.by_{kind}"),
            [Column(text(f"tables.{kind}")), share],
            [*parts, (text.term("total"), sum(value for _, value in parts))],
            strong_rows=(len(parts),),
        )
        for kind, parts in explanation.breakdowns(None if is_full else _PARTS_ON_A_PAGE)
    ]
    if rows := explanation.largest(top):
        columns = [Column(text(f"explain.column_{name}")) for name in ("stratum", "amounts", "cells")]
        body = [
            [own.label, "; ".join(filter(None, (own.amounts, own.stand))), own.cells, own.value]
            for own in rows
        ]
        body.append([text.term("total"), "", "", sum(own.value for own in rows)])
        tables.append(Table(text("explain.largest"), [*columns, share], body, strong_rows=(len(rows),)))
    yield from [Section(text("explain.made_of"), tables)] * bool(tables)
    for name, items in _lists(explanation, None if is_full else top).items():
        yield Section(text(f"explain.{name}"), [Bullets(items)])
