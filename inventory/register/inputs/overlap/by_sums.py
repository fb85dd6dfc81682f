"""Rows that seem to give the same land again, though no label says so."""

from collections.abc import Iterator

import numpy as np

from inventory.arrays import Array, distinct, sum_by
from inventory.messages import message
from inventory.register import rounding
from inventory.register.inputs.by_species.stand_lists import lists_stands
from inventory.register.inputs.overlap.nesting import DATA, WHOLE
from inventory.register.tables.facts import Facts
from inventory.register.tables.layout.columns import LABELS
from inventory.register.tables.words.meanings import DIMENSIONS, SUMMED

_DIVISIONS = ("year", "region", "enterprise", *SUMMED)
# Classes that are known to nest, as forest districts do in zones. Three enterprises may add up by chance.
_NESTING = {"zone", "purpose", "protection", "section"}
_MOST_ROWS_COMPARED = 5000
_FEWEST_LISTED = 4


def set_aside_subtotals(facts: Facts, role: Array) -> None:
    """Find the blocks and rows that equal the sum of their neighbours. Only where labels agree is one not counted."""
    entries = np.flatnonzero(role == DATA)
    measures = [name for name in ("area_ha", "stock_m3") if name in facts.figures]
    if len(entries) < 3 or len(measures) < 2 or lists_stands(facts):
        return
    data = facts if len(entries) == len(facts) else facts.take(entries)
    found: list[tuple[Array, str, bool]] = []
    divisions: list[str] = [
        name for name in _DIVISIONS if name in data.facets and len(set(data[name].labels)) > 1
    ]
    if set(divisions) - {"year", "region"}:
        found += _blocks_that_add_up(data, divisions)
    if data.by_row.count <= _MOST_ROWS_COMPARED:
        found += _species_over_their_kinds(data)
    for own, label, is_sure in found:
        key = "audit.subtotal_found" if is_sure else "audit.subtotal_suspected"
        severity, check = ("warning", "reading") if is_sure else ("error", "duplicate")
        facts.table.reading.remark(severity, data.place(own[0]), message(key, text=label[:80]), check=check)
        if is_sure:
            role[entries[own]] = WHOLE


def _totals(facts: Facts, starts: Array, units: Array) -> tuple[Array, Array]:
    """Each unit's area and stock, and how far rounding can have moved them. A unit has one or more runs of entries."""
    figures, count = [facts.figures[name] for name in ("area_ha", "stock_m3")], int(units.max()) + 1
    values = np.array([sum_by(units, np.add.reduceat(own.filled(), starts), count) for own in figures])
    terms = sum_by(units, np.diff(starts, append=len(facts)), count)
    halves = np.outer([own.half_digit() for own in figures], terms)
    return values, halves


def _runs_that_add_up(values: Array, halves: Array) -> Iterator[tuple[int, range]]:
    """Each unit that equals two or more units just after it or just before it."""
    running = np.concatenate([np.zeros((2, 1)), values.cumsum(axis=1)], axis=1)
    units, slack = (
        np.arange(values.shape[1]),
        rounding.tolerance_of_proof(halves + halves.sum(axis=1, keepdims=True), values),
    )
    ends = np.searchsorted(running[0], running[0, 1:] + values[0] - slack[0]).clip(max=len(units))
    starts = (np.searchsorted(running[0], running[0, :-1] - values[0] + slack[0], "right") - 1).clip(min=0)
    for first, last in ((units + 1, ends), (starts, units)):
        fits = (np.abs(running[:, last] - running[:, first] - values) <= slack).all(axis=0)
        for unit in np.flatnonzero(fits & (last - first > 1) & (values > 0).all(axis=0)).tolist():
            parts = range(first[unit], last[unit])
            of_run = halves[:, unit] + halves[:, parts].sum(axis=1)
            if rounding.agree(values[:, unit], values[:, parts].sum(axis=1), of_run).all():
                yield unit, parts


def _blocks_that_add_up(facts: Facts, divisions: list[str]) -> Iterator[tuple[Array, str, bool]]:
    codes = [facts[name].compact().codes for name in divisions]
    starts = np.flatnonzero(np.append(True, np.any([own[1:] != own[:-1] for own in codes], axis=0)))
    unit_of_run, first = distinct([own[starts] for own in codes])
    order = np.argsort(first)
    unit_of_run, first = np.argsort(order)[unit_of_run], starts[first[order]]
    values, halves = _totals(facts, starts, unit_of_run)
    for whole, parts in _runs_that_add_up(values, halves):
        differing = {
            name
            for name in divisions
            for at in parts
            if facts[name].at(first[at]) != facts[name].at(first[whole])
        }
        if differing & {"year", "region"}:
            continue
        species, area = facts["species"].compact().codes, facts.figures["area_ha"].filled()
        unit = np.repeat(unit_of_run, np.diff(starts, append=len(facts)))
        sign = (unit == whole) * 1.0 - ((unit >= parts.start) & (unit < parts.stop))
        halves_by_species = np.bincount(species, np.abs(sign)) * facts.figures["area_ha"].half_digit()
        if rounding.agree(
            np.bincount(species, area * sign), 0, halves_by_species + 1e-9 * values[0, whole]
        ).all():
            labels = [facts[name].at(first[whole]) for name in divisions if name in differing]
            is_coarser = None in labels and any(labels)
            text = facts.by_row.text(facts.places[first[whole]])
            label = next(
                (own for own in labels if own and own not in facts.table.reading.names.reference.species),
                text,
            )
            yield np.flatnonzero(unit == whole), str(label), differing <= _NESTING or is_coarser


def _species_over_their_kinds(facts: Facts) -> Iterator[tuple[Array, str, bool]]:
    """ "Дуб" may stand over "Дуб высокоствольный" and "Дуб низкоствольный"."""
    column = next(
        (own for own in facts.by_row.labels if own.column.index == facts.by_row.sources.get("species")), None
    )
    words = {text.casefold() for text in column.texts.labels} if column else set()
    if not column or not any(" " in text and text.split()[0] in words for text in words):
        return
    starts = np.flatnonzero(np.diff(facts.places, prepend=-1))
    places, units = np.unique(facts.places[starts], return_inverse=True)
    for whole, parts in _runs_that_add_up(*_totals(facts, starts, units)):
        name = column.texts.at(places[whole])
        if len({_land_of(facts, places[unit]) for unit in (whole, *parts)}) > 1:
            continue
        if all(column.texts.at(places[at]).casefold().startswith(f"{name.casefold()} ") for at in parts):
            yield np.flatnonzero(facts.places == places[whole]), name, True


def _land_of(facts: Facts, place: int) -> tuple[object, ...]:
    """The date, the territory and the ages of a row, which a subtotal shares with its parts."""
    entry = int(np.argmax(facts.places == place))
    return tuple(facts[facet].at(entry) for facet in (*_DIVISIONS, "age_group") if facet != "origin")


def warn_of_like_rows(facts: Facts, is_data: Array) -> None:
    """Rows with the same labels are added together, which is wrong if one is a plan, a share or an earlier survey."""
    by_row = facts.by_row
    unread = [
        own
        for own in by_row.labels
        if own.column.kind == LABELS and not own.field and not own.is_key and len(own.texts.labels) > 1
    ]
    is_merged = facts.table.is_wide and any(
        (own.holder != np.arange(by_row.count)).any() for own in by_row.keys[-1:]
    )
    if not (unread or is_merged) or lists_stands(facts) or not is_data.any():
        return
    facts = facts.take(is_data)
    known = [facts[name].compact().codes for name in DIMENSIONS if name in facts.facets]
    known += [own.texts.codes[facts.places] for own in by_row.labels if own.field or own.is_key]
    identity, first = distinct([facts.groups, *known])
    for own in unread:
        codes = own.texts.codes[facts.places]
        if (differs := codes != codes[first][identity]).any():
            text = message("audit.rows_added", heading=own.column.heading[:80])
            facts.table.reading.remark("warning", facts.place(np.argmax(differs)), text)
            return
    if is_merged and (is_again := facts.places != facts.places[first][identity]).any():
        facts.table.reading.remark(
            "warning", facts.place(np.argmax(is_again)), message("audit.like_rows_added")
        )


def warn_of_listed_total(facts: Facts, figures: list[list[int]], measure: str) -> None:
    """In a list by enterprise, the first or the last may be the sum of all the others."""
    lists: dict[object, list[list[int]]] = {}
    for entries in figures:
        lists.setdefault((facts["year"].at(entries[0]), facts["region"].at(entries[0])), []).append(entries)
    for own in lists.values():
        values = np.array([facts.figures[measure].value[entries].sum() for entries in own])
        for at in (0, -1) if np.count_nonzero(values) >= _FEWEST_LISTED else ():
            halves = (
                facts.figures[measure].shared_halves()[[entry for entries in own for entry in entries]].sum()
            )
            if abs(2 * values[at] - values.sum()) <= rounding.tolerance_of_proof(halves, values[at]):
                text = message("audit.subtotal_suspected", text=str(facts["enterprise"].at(own[at][0]))[:80])
                facts.table.reading.remark("error", facts.place(own[at][0], measure), text, check="duplicate")
