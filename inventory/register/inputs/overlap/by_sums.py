"""Rows that seem to give the same land again, though no label says so.

A unit is a block of entries, or a row, that may be the sum of its neighbours.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, distinct, sum_by
from inventory.messages import message
from inventory.register import rounding
from inventory.register.inputs.overlap.nesting import Nesting, Standing
from inventory.register.tables.facts import Facts
from inventory.register.tables.layout.columns import LABELS
from inventory.register.tables.layout.labels import Labels
from inventory.register.tables.words.meanings import DIMENSIONS, SUMMED

_MEASURES = ("area_ha", "stock_m3")
_DIVISIONS = ("year", "region", "enterprise", *SUMMED)
# Figures of two years, or of two regions, are never a whole and its part.
_NEVER_NESTING = {"year", "region"}
# Classes that are known to nest, as forest districts do in zones. Three enterprises may add up by chance.
_NESTING = {"zone", "purpose", "protection", "section"}
_MOST_ROWS_COMPARED = 5000
_FEWEST_ENTRIES = 3
_FEWEST_LISTED = 4


class _Subtotal(NamedTuple):
    """Entries that equal the sum of their neighbours. It is sure if their labels bear that out."""

    entries: Array
    label: str
    is_sure: bool


def set_aside_subtotals(facts: Facts, nesting: Nesting) -> None:
    """Find the blocks and rows that equal the sum of their neighbours.

    A sure one becomes a whole in `nesting`, with a warning. Any other is still counted, with an error.
    """
    counted = np.flatnonzero(nesting.are(Standing.DATA))
    has_both_measures = all(name in facts.figures for name in _MEASURES)
    if len(counted) < _FEWEST_ENTRIES or not has_both_measures:
        return
    data = facts if len(counted) == len(facts) else facts.take(counted)
    reading = facts.table.reading
    for subtotal in [*_blocks_that_add_up(data), *_species_over_their_kinds(data)]:
        place, label = data.place(subtotal.entries[0]), subtotal.label[:80]
        if subtotal.is_sure:
            reading.remark("warning", place, message("audit.subtotal_found", text=label))
            nesting.put(counted[subtotal.entries], Standing.WHOLE)
        else:
            reading.remark("error", place, message("audit.subtotal_suspected", text=label), check="duplicate")


def _totals_of_units(facts: Facts, run_starts: Array, unit_of_run: Array) -> tuple[Array, Array]:
    """Each unit's figures, and how far rounding can have moved them, both as measure × unit.

    A unit has one or more runs of entries.
    """
    measures = [facts.figures[name] for name in _MEASURES]
    unit_count = int(unit_of_run.max()) + 1
    of_runs = [np.add.reduceat(figures.filled(), run_starts) for figures in measures]
    values = np.array([sum_by(unit_of_run, sums, unit_count) for sums in of_runs])
    entry_counts = sum_by(unit_of_run, np.diff(run_starts, append=len(facts)), unit_count)
    halves = np.outer([figures.half_digit() for figures in measures], entry_counts)
    return values, halves


def _units_that_add_up(values: Array, halves: Array) -> Iterator[tuple[int, range]]:
    """Each unit that equals two or more units just after it or just before it, with those units.

    Both arrays are measure × unit, with the area first.
    """
    units = np.arange(values.shape[1])
    running = np.concatenate([np.zeros((2, 1)), values.cumsum(axis=1)], axis=1)
    slack = rounding.tolerance_of_proof(halves + halves.sum(axis=1, keepdims=True), values)
    # The area alone says how far the parts would reach.
    area, running_area, area_slack = values[0], running[0], slack[0]
    ends_after = np.searchsorted(running_area, running_area[1:] + area - area_slack).clip(max=len(units))
    starts_before = np.searchsorted(running_area, running_area[:-1] - area + area_slack, "right") - 1
    for starts, ends in ((units + 1, ends_after), (starts_before.clip(min=0), units)):
        fits = (np.abs(running[:, ends] - running[:, starts] - values) <= slack).all(axis=0)
        has_several_parts = ends - starts > 1
        for unit in np.flatnonzero(fits & has_several_parts & (values > 0).all(axis=0)).tolist():
            parts = range(starts[unit], ends[unit])
            halves_of_sum = halves[:, unit] + halves[:, parts].sum(axis=1)
            if rounding.agree(values[:, unit], values[:, parts].sum(axis=1), halves_of_sum).all():
                yield unit, parts


def _blocks_that_add_up(facts: Facts) -> Iterator[_Subtotal]:
    """The enterprises, zones, purposes and the like that equal their neighbours, species by species."""
    divisions: list[str] = [
        name for name in _DIVISIONS if name in facts.facets and len(set(facts[name].labels)) > 1
    ]
    if _NEVER_NESTING.issuperset(divisions):
        return
    run_starts, unit_of_run, first_entry = _blocks_of(facts, divisions)
    values, halves = _totals_of_units(facts, run_starts, unit_of_run)
    for whole, parts in _units_that_add_up(values, halves):
        head = first_entry[whole]
        differing = [
            name
            for name in divisions
            if any(facts[name].at(first_entry[part]) != facts[name].at(head) for part in parts)
        ]
        if not _NEVER_NESTING.isdisjoint(differing):
            continue
        unit = np.repeat(unit_of_run, np.diff(run_starts, append=len(facts)))
        is_whole, is_part = unit == whole, (unit >= parts.start) & (unit < parts.stop)
        if not _adds_up_in_each_species(facts, is_whole, is_part, area_of_whole=values[0, whole]):
            continue
        labels = [facts[name].at(head) for name in differing]
        is_coarser = None in labels and any(labels)
        known_species = facts.table.reading.names.reference.species
        names = [label for label in labels if label and label not in known_species]
        label = str(names[0]) if names else facts.row_label(head)
        yield _Subtotal(np.flatnonzero(is_whole), label, _NESTING.issuperset(differing) or is_coarser)


def _blocks_of(facts: Facts, divisions: list[str]) -> tuple[Array, Array, Array]:
    """Where each run of entries with the same labels starts, each run's block, and each block's first entry.

    Blocks are numbered in the order of the table.
    """
    columns = [facts[name].compact().codes for name in divisions]
    differs_from_last = np.any([codes[1:] != codes[:-1] for codes in columns], axis=0)
    run_starts = np.flatnonzero(np.append(True, differs_from_last))
    block_of_run, first_run = distinct([codes[run_starts] for codes in columns])
    order = np.argsort(first_run)
    return run_starts, np.argsort(order)[block_of_run], run_starts[first_run[order]]


def _adds_up_in_each_species(facts: Facts, is_whole: Array, is_part: Array, area_of_whole: float) -> bool:
    species, area = facts["species"].compact().codes, facts.figures["area_ha"]
    sign = is_whole.astype(float) - is_part
    gaps = np.bincount(species, area.filled() * sign)
    halves = np.bincount(species, np.abs(sign)) * area.half_digit()
    return bool(rounding.agree(gaps, 0, halves + 1e-9 * area_of_whole).all())


def _species_column(facts: Facts) -> Labels | None:
    """The column of labels that names the species, if one does."""
    source = facts.by_row.sources.get("species")
    return next((labels for labels in facts.by_row.labels if labels.column.index == source), None)


def _species_over_their_kinds(facts: Facts) -> Iterator[_Subtotal]:
    """The rows that add up kinds of their species: "Дуб" over "Дуб высокоствольный" and "Дуб низкоствольный"."""
    column = _species_column(facts)
    if not column or facts.by_row.count > _MOST_ROWS_COMPARED:
        return
    texts = {text.casefold() for text in column.texts.labels}
    names_some_kind = any(" " in text and text.split()[0] in texts for text in texts)
    if not names_some_kind:
        return
    run_starts = np.flatnonzero(np.diff(facts.places, prepend=-1))
    places, unit_of_run = np.unique(facts.places[run_starts], return_inverse=True)
    for whole, parts in _units_that_add_up(*_totals_of_units(facts, run_starts, unit_of_run)):
        if len({_land_of(facts, places[unit]) for unit in (whole, *parts)}) > 1:
            continue
        name = column.texts.at(places[whole])
        names_of_parts = [column.texts.at(places[part]).casefold() for part in parts]
        if all(text.startswith(f"{name.casefold()} ") for text in names_of_parts):
            yield _Subtotal(np.flatnonzero(facts.places == places[whole]), name, is_sure=True)


def _land_of(facts: Facts, place: int) -> tuple[object, ...]:
    """The date, the territory and the ages of a row, which a subtotal shares with its parts."""
    entry = int(np.argmax(facts.places == place))
    return tuple(facts[facet].at(entry) for facet in (*_DIVISIONS, "age_group") if facet != "origin")


def warn_of_like_rows(facts: Facts, is_data: Array) -> None:
    """Warn if some of the flagged entries have the same labels.

    They are added together, which is wrong if one is a plan, a share or an earlier survey.
    """
    by_row, reading = facts.by_row, facts.table.reading
    unread = [labels for labels in by_row.labels if _is_unread(labels)]
    has_merged_labels = facts.table.is_wide and _has_label_over_several_rows(facts)
    if not (unread or has_merged_labels) or not is_data.any():
        return
    data = facts.take(is_data)
    known = [data[name].compact().codes for name in DIMENSIONS if name in data.facets]
    known += [labels.texts.codes[data.places] for labels in by_row.labels if labels.field or labels.is_key]
    kind, first_of_kind = distinct([data.groups, *known])
    first_like = first_of_kind[kind]
    for labels in unread:
        codes = labels.texts.codes[data.places]
        differs = codes != codes[first_like]
        if differs.any():
            text = message("audit.rows_added", heading=labels.column.heading[:80])
            reading.remark("warning", data.first_place(differs), text)
            return
    is_again = data.places != data.places[first_like]
    if has_merged_labels and is_again.any():
        reading.remark("warning", data.first_place(is_again), message("audit.like_rows_added"))


def _is_unread(labels: Labels) -> bool:
    """Whether a column tells rows apart by words that have no known meaning."""
    is_understood = labels.field or labels.is_key
    return labels.column.kind == LABELS and not is_understood and len(labels.texts.labels) > 1


def _has_label_over_several_rows(facts: Facts) -> bool:
    keys = facts.by_row.keys
    return bool(keys) and bool((keys[-1].holder != np.arange(facts.by_row.count)).any())


def warn_of_listed_total(facts: Facts, enterprises: list[list[int]], measure: str) -> None:
    """In a list by enterprise, the first or the last may be the sum of all the others, which is an error.

    `enterprises` has the entries of each enterprise and year.
    """
    figures = facts.figures[measure]
    by_year_and_region: dict[object, list[list[int]]] = defaultdict(list)
    for entries in enterprises:
        by_year_and_region[facts["year"].at(entries[0]), facts["region"].at(entries[0])].append(entries)
    for listed in by_year_and_region.values():
        values = np.array([figures.value[entries].sum() for entries in listed])
        if np.count_nonzero(values) < _FEWEST_LISTED:
            continue
        halves = figures.shared_halves()[[entry for entries in listed for entry in entries]].sum()
        for end in (0, -1):
            gap_to_others = abs(2 * values[end] - values.sum())
            if gap_to_others <= rounding.tolerance_of_proof(halves, values[end]):
                entry = listed[end][0]
                text = message("audit.subtotal_suspected", text=str(facts["enterprise"].at(entry))[:80])
                facts.table.reading.remark("error", facts.place(entry, measure), text, check="duplicate")
