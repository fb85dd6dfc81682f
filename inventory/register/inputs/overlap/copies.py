"""Registers of one year that have other names, but nearly all the same figures: one is probably a corrected copy."""

from collections import Counter
from itertools import combinations, pairwise

import numpy as np

from inventory.arrays import Array, distinct
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.doubts import Doubt, Overlap
from inventory.register.inputs.overlap.register_tables import AREA, Joined

# Of the strata of the smaller register, and of its area.
_NEARLY_ALL_STRATA, _MOST_AREA = 0.7, 0.5
_FEWEST_STRATA = 4
# Past this many strata, suspects are sought among one in `_SAMPLED` of the species and age groups.
_MANY_STRATA, _SAMPLED = 200_000, 7
# A figure that more registers share than this is a usual one, such as 0.1, and only neighbours are paired by it.
_MOST_ALIKE = 8


def copies_among(joined: Joined) -> list[Overlap]:
    counted = np.flatnonzero(joined.is_counted)
    sample = counted
    if len(counted) > _MANY_STRATA:
        sample = counted[
            (joined.species[counted].astype(np.int16) * len(AGE_GROUPS) + joined.age_group[counted])
            % _SAMPLED
            == 0
        ]
    suspects = _suspects(joined, sample)
    if not suspects:
        return []
    register = _register_of(joined, counted)
    order = np.argsort(register, kind="stable")
    numbers, starts = np.unique(register[order], return_index=True)
    strata_of = dict(zip(numbers.tolist(), np.split(counted[order], starts[1:]), strict=True))

    overlaps = {}
    for pair in suspects:
        earlier, later = sorted((strata_of[number] for number in pair), key=lambda strata: strata[0])
        if later[0] not in overlaps and (doubt := _likeness(joined, earlier, later)):
            other_table, other_name = int(joined.table[earlier[0]]), joined.enterprise_of(earlier[0])
            overlaps[later[0]] = Overlap(doubt, later.tolist(), [other_table], (other_name,))
    return list(overlaps.values())


def _register_of(joined: Joined, strata: Array) -> Array:
    """A number for each year, region and enterprise, which is the same whatever strata are asked for."""
    regions, enterprises = (len(joined.strata[name].cat.categories) for name in ("region", "enterprise"))
    numbers: Array = (joined.year[strata].astype(np.int64) * regions + joined.region[strata]) * enterprises
    return numbers + joined.enterprise[strata]


def _suspects(joined: Joined, strata: Array) -> list[tuple[int, int]]:
    """The pairs of registers in which most of these strata are the same."""
    figures = joined.figures(strata)
    strata, figures = strata[figures.any(axis=1)], figures[figures.any(axis=1)]
    if not len(strata):
        return []
    figure, _ = distinct(
        [joined.year[strata], joined.species[strata], joined.age_group[strata], figures @ [np.pi, 1]]
    )
    register = _register_of(joined, strata)
    numbers, counts = np.unique(register, return_counts=True)
    size = dict(zip(numbers.tolist(), counts.tolist(), strict=True))

    is_shared = np.bincount(figure)[figure] > 1
    figure_and_register = np.unique(np.column_stack([figure, register])[is_shared], axis=0)
    shared: Counter[tuple[int, int]] = Counter()
    for alike in np.split(figure_and_register[:, 1], np.flatnonzero(np.diff(figure_and_register[:, 0])) + 1):
        registers = alike.tolist()
        shared.update(combinations(registers, 2) if len(registers) <= _MOST_ALIKE else pairwise(registers))
    return [pair for pair, count in shared.items() if count >= _MOST_AREA * min(size[pair[0]], size[pair[1]])]


def _likeness(joined: Joined, one: Array, other: Array) -> Doubt | None:
    def described(strata: Array) -> set[tuple[float, ...]]:
        columns = [joined.figures(strata), joined.species[strata], joined.age_group[strata]]
        return {tuple(row) for row in np.column_stack(columns).tolist() if row[0] or row[1]}

    smaller, larger = sorted((described(one), described(other)), key=len)
    same = smaller & larger
    same_ha, smaller_ha = (sum(row[AREA] for row in rows) for rows in (same, smaller))
    # A few strata of a much larger register may be the same by chance.
    fewest = _FEWEST_STRATA if len(smaller) >= _NEARLY_ALL_STRATA * len(larger) else 2 * _FEWEST_STRATA
    is_enough = len({row[:2] for row in same}) >= fewest
    if is_enough and len(same) >= _NEARLY_ALL_STRATA * len(smaller) and same_ha >= _MOST_AREA * smaller_ha:
        return Doubt.COPY
    return Doubt.SMALL_TWIN if smaller == larger else None
