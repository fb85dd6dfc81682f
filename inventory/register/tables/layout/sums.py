"""Where the words leave it open, a row or a column that equals the sum of its neighbours is their total."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.register import rounding
from inventory.register.tables.layout.columns import ASIDE, FIGURES, Column, is_part_of_another
from inventory.register.tables.layout.grid import Grid
from inventory.register.tables.layout.labels import Labels
from inventory.register.tables.words.lexicon import SPECIES_FIELDS, Lexicon
from inventory.register.tables.words.meanings import (
    DIMENSIONS,
    MEASURING,
    Event,
    Meaning,
    Role,
    says_measure,
)
from inventory.register.tables.words.numbers import NotANumberError, decimal_marks, parse_number
from inventory.register.tables.words.units import Quantity

_MOST_ROWS_COMPARED = 300
_MOST_PARTS = 30
_WIDEST_GAP = 0.3
# Two numbers may add up to a third by chance. A sum that no word supports must hold twice, or have more parts.
_FEWEST_PROOFS = 2
_FEWEST_PARTS_FOR_ONE_PROOF = 3
_FIRES = {Event.FIRE, Event.CROWN_FIRE, Event.SURFACE_FIRE}
# Fields in which any text names a class. An enterprise that equals its neighbours is left to the audit.
_OPEN_FIELDS = ("felling", "purpose", "zone")
HARVESTED_VOLUME = Meaning(event=Event.HARVEST, quantity=Quantity.VOLUME)


class Numbers(NamedTuple):
    """Figures, and half of the last digit of each. Each line, along axis 0, may be a total or a part."""

    values: Array
    halves: Array

    def turned(self) -> "Numbers":
        """The same figures, with the other axis as the lines."""
        return Numbers(self.values.T, self.halves.T)


class Total(NamedTuple):
    """A column that equals the sum of others, all by their indices."""

    whole: int
    parts: tuple[int, ...]

    def reach(self) -> int:
        """How many columns away its farthest part is."""
        return max(abs(part - self.whole) for part in self.parts)


def numbers_by_row(grid: Grid, rows: Array, columns: Sequence[int]) -> Numbers:
    """The figures of some columns in some rows. Any other cell is an exact zero."""
    values, halves = np.zeros((2, len(rows), grid.width))
    cells = {column: grid.cells(column, rows).values() for column in columns}
    marks = decimal_marks(cell for of_column in cells.values() for cell in of_column)
    for column, of_column in cells.items():
        for place, cell in enumerate(of_column):
            try:
                value, decimals = parse_number(cell, marks)
            except NotANumberError:
                continue
            if value > 0:
                values[place, column], halves[place, column] = value, 0.5 * 10.0**-decimals
    return Numbers(values, halves)


def adds_up(numbers: Numbers, whole: int, parts: Sequence[int], is_called_total: bool) -> bool:
    """Whether the line `whole` is the sum of the lines `parts`, two of which at least have figures.

    A line that is called a total may miss in fewer than half of its figures, which the audit will then report.
    """
    addends = numbers.values[list(parts)]
    count_of_parts = np.count_nonzero(addends.any(axis=1))
    if count_of_parts < 2:
        return False
    stated, computed = numbers.values[whole], addends.sum(axis=0)
    halves = numbers.halves[[whole, *parts]].sum(axis=0)
    is_given = (stated > 0) | (computed > 0)
    if is_called_total:
        holds = rounding.agree(stated, computed, halves)[is_given]
        return bool(holds.sum() > len(holds) / 2)
    holds = (np.abs(stated - computed) <= rounding.tolerance_of_proof(halves, stated))[is_given]
    is_beyond_chance = len(holds) >= _FEWEST_PROOFS or count_of_parts >= _FEWEST_PARTS_FOR_ONE_PROOF
    return bool(holds.all() and is_beyond_chance)


def _runs_beside(whole: int, others: Sequence[int]) -> Iterator[list[int]]:
    """The runs of two or more lines that end just before `whole` or start just after it, shortest first."""
    before = [line for line in others if line < whole]
    after = [line for line in others if line > whole]
    for length in range(2, _MOST_PARTS + 1):
        if length <= len(before):
            yield before[-length:]
        if length <= len(after):
            yield after[:length]


# Columns.


def columns_settled_by_sums(
    grid: Grid, columns: tuple[Column, ...], rows: Array, title: Meaning
) -> tuple[Column, ...]:
    """The columns, with a meaning for those that the words left open and a sum explains.

    `title` is what the title says was measured. If nothing is settled, `columns` itself is returned.
    """
    if not any(map(_is_open, columns)) or not len(rows):
        return columns
    compared = [column for column in columns if _may_be_added(column)]
    if len(compared) < 3:
        return columns
    indices = [column.index for column in compared]
    numbers = numbers_by_row(grid, rows[:_MOST_ROWS_COMPARED], indices).turned()
    meanings: dict[int, Meaning] = {}
    for total in reversed(_totals_among(compared, numbers)):  # from the outermost in
        settled = [replace(column, meaning=meanings.get(column.index, column.meaning)) for column in columns]
        meanings |= _meanings_in_sum(settled, total, title)
    if not meanings:
        return columns
    return tuple(
        replace(column, kind=FIGURES, meaning=meanings[column.index]) if column.index in meanings else column
        for column in columns
    )


def _has_unknown_words(column: Column) -> bool:
    return column.meaning.says_any("unknown", "qualified")


def _is_open(column: Column) -> bool:
    """Whether a column of figures has unknown words, or says nothing but "Всего"."""
    if column.kind != FIGURES or not column.path:
        return False
    return _has_unknown_words(column) or (column.meaning.total and not column.meaning.facets)


def _may_be_added(column: Column) -> bool:
    """A heading such as "в повреждённых насаждениях" sets a column aside by one word, which a sum can overrule."""
    if column.kind == ASIDE:
        return column.meaning.role == Role.OTHER and column.meaning.event == Event.HARVEST
    return column.kind == FIGURES and bool(column.path)


def _totals_among(columns: list[Column], numbers: Numbers) -> list[Total]:
    """The sums among the columns, the inner ones first. A column is a part of one sum at most."""
    totals: list[Total] = []
    stated: list[Quantity | None] = [column.meaning.quantity for column in columns if column.meaning.quantity]
    for quantity in dict.fromkeys(stated or [None]):  # areas and volumes may alternate
        taken = {part for total in totals for part in total.parts}
        free = [
            column
            for column in columns
            if column.meaning.quantity in (quantity, None) and column.index not in taken
        ]
        while total := _shortest_total(free, numbers, {total.whole for total in totals}):
            totals.append(total)
            free = [column for column in free if column.index not in total.parts]
    return totals


def _shortest_total(columns: list[Column], numbers: Numbers, wholes: set[int]) -> Total | None:
    """An "of which" may stand among the parts and be none of them, so runs are tried with and without those."""
    every = [column.index for column in columns]
    plain = [column.index for column in columns if not is_part_of_another(column.meaning)]
    pools = [plain] if plain == every else [plain, every]
    sizes = numbers.values.sum(axis=1).tolist()
    found = []
    for column in columns:
        if column.index in wholes:
            continue
        runs = (
            run
            for pool in pools
            for run in _runs_beside(column.index, pool)
            if _are_of_one_size(sizes[column.index], sum(sizes[part] for part in run))
        )
        parts = next((run for run in runs if adds_up(numbers, column.index, run, column.meaning.total)), None)
        if parts:
            found.append(Total(column.index, tuple(parts)))
    return min(found, key=Total.reach, default=None)


def _are_of_one_size(total: float, sum_of_parts: float) -> bool:
    """A quick test on whole columns, which spares most runs their comparison row by row."""
    return abs(total - sum_of_parts) <= _WIDEST_GAP * total


def _meanings_in_sum(columns: list[Column], total: Total, title: Meaning) -> dict[int, Meaning]:
    """By index, the new meanings that one sum gives to its columns; none if it explains nothing."""
    whole, parts = columns[total.whole], [columns[index] for index in total.parts]
    if not any(_is_open(column) or column.kind == ASIDE for column in (whole, *parts)):
        return {}
    is_harvest = _is_harvested_volume([column.meaning for column in (whole, *parts)], title)
    if is_harvest and whole.meaning.section:
        return _as_subsets(whole, parts)
    if is_harvest:
        return _as_kinds_of_felling(columns, whole, parts)
    if _is_area_of_fires([column.meaning for column in (whole, *parts)]):
        return _as_kinds_of_fire(whole, parts)
    if _is_open(whole):
        return _as_total_of_known_columns(columns, whole, parts)
    is_list = not any(column.field in SPECIES_FIELDS or column.meaning.species for column in columns)
    if is_list and says_measure(whole.meaning) and all(map(_names_nothing_known, parts)):
        return _as_subsets(whole, parts)
    return {}


def _is_harvested_volume(meanings: list[Meaning], title: Meaning) -> bool:
    """Whether the columns, or else their title, speak of a volume that was felled, and of nothing else."""
    events = {meaning.event for meaning in meanings if meaning.event}
    events.update(Event.HARVEST for meaning in meanings if meaning.felling)
    quantities = {meaning.quantity for meaning in meanings if meaning.quantity}
    is_harvest = events == {Event.HARVEST} if events else title.event == Event.HARVEST
    is_volume = quantities == {Quantity.VOLUME} if quantities else title.quantity == Quantity.VOLUME
    return is_harvest and is_volume


def _as_kinds_of_felling(columns: list[Column], whole: Column, parts: list[Column]) -> dict[int, Meaning]:
    """Whatever adds up to the harvest is a kind of felling. Each is a `section`, so that they are summed."""
    shared = HARVESTED_VOLUME
    for column in (*parts, whole):
        shared |= column.meaning.units
    shared |= whole.meaning.only(*DIMENSIONS)
    meanings = {whole.index: shared | Meaning(total=True)}
    for part in parts:
        section = Meaning(section=part.heading)
        meanings[part.index] = shared | part.meaning.only(*DIMENSIONS) | part.meaning.units | section
        for column in columns[part.index + 1 :]:
            if column in parts or not is_part_of_another(column.meaning):
                break
            meanings[column.index] = (
                meanings[part.index] | column.meaning.units | Meaning(subset=column.heading)
            )
    return meanings


def _is_area_of_fires(meanings: list[Meaning]) -> bool:
    """Whether the columns speak of the area of fires, and differ in nothing but their kind."""
    events = {meaning.event for meaning in meanings if meaning.event}
    quantities = {meaning.quantity for meaning in meanings if meaning.quantity}
    is_divided_otherwise = len({meaning.only("land", *DIMENSIONS) for meaning in meanings}) > 1
    return bool(events) and events <= _FIRES and quantities == {Quantity.AREA} and not is_divided_otherwise


def _as_kinds_of_fire(whole: Column, parts: list[Column]) -> dict[int, Meaning]:
    """Crown and surface fires add up to all fires. A kind that is not known is counted within that whole."""
    known = [part for part in parts if part.meaning.event in (Event.CROWN_FIRE, Event.SURFACE_FIRE)]
    if not known and _is_open(whole):
        return {}
    all_fires = whole.meaning
    if _is_open(whole):
        all_fires = known[0].meaning.only("quantity", "area_unit", "land", *DIMENSIONS) | Meaning(
            event=Event.FIRE
        )
    unknown = [part for part in parts if _has_unknown_words(part) and part not in known]
    return {whole.index: all_fires} | _as_subsets(replace(whole, meaning=all_fires), unknown)


def _names_nothing_known(column: Column) -> bool:
    """Whether a column's unknown words are all that tells it from the columns beside it."""
    return _has_unknown_words(column) and not column.meaning.says_any(*DIMENSIONS)


def _as_subsets(whole: Column, parts: list[Column]) -> dict[int, Meaning]:
    """The whole is counted, and its parts are only checked."""
    of_whole = whole.meaning.facets
    return {part.index: of_whole | Meaning(subset=part.heading, of_which=True) for part in parts}


def _as_total_of_known_columns(
    columns: list[Column], whole: Column, parts: list[Column]
) -> dict[int, Meaning]:
    """An unknown column is the total of a measure, if its parts are all the columns of that measure."""
    measures = {part.meaning.only(*MEASURING) for part in parts}
    if len(measures) > 1 or any(map(_is_open, parts)) or whole.meaning.says_any(*DIMENSIONS):
        return {}
    (measure,) = measures
    of_measure = [
        column
        for column in columns
        if column.kind == FIGURES and column is not whole and column.meaning.only(*MEASURING) == measure
    ]
    has_other_columns = any(
        column not in parts and not is_part_of_another(column.meaning) for column in of_measure
    )
    has_several_years = len({part.meaning.year for part in parts}) > 1
    if (
        has_other_columns
        or has_several_years
        or not all(part.meaning.says_any(*DIMENSIONS) for part in parts)
    ):
        return {}
    first = parts[0].meaning
    shared = [
        name for name in DIMENSIONS if all(part.meaning.only(name) == first.only(name) for part in parts)
    ]
    return {whole.index: measure | first.only(*shared) | Meaning(total=True)}


# Rows.


def rows_that_are_totals(
    grid: Grid, lexicon: Lexicon, columns: tuple[Column, ...], rows: Array, labels: Labels, has_stands: bool
) -> list[int]:
    """The places of the rows whose label is not known, and which equal the sum of the rows next to them."""
    if len(rows) > _MOST_ROWS_COMPARED:
        return []
    is_plain = labels.meanings.where(lambda meaning: not (meaning.total or meaning.of_which))
    if labels.field in (*SPECIES_FIELDS, "region"):
        is_unknown = labels.meanings.where(lambda meaning: meaning.has_unknown_name)
        may_be_part = is_plain & ~is_unknown
    elif labels.field in _OPEN_FIELDS and not has_stands:
        is_unknown = is_plain & labels.texts.where(lambda text: not lexicon.heading(text).is_understood)
        may_be_part = is_plain
    else:
        return []
    if not is_unknown.any():
        return []
    figures = [
        column.index for column in columns if column.kind == FIGURES and not _has_unknown_words(column)
    ]
    numbers = numbers_by_row(grid, rows, figures)
    totals = []
    for place in np.flatnonzero(is_unknown).tolist():
        others = [other for other in np.flatnonzero(may_be_part).tolist() if other != place]
        runs = (others, *_runs_beside(place, others))
        if any(adds_up(numbers, place, run, is_called_total=False) for run in runs):
            totals.append(place)
    return totals
