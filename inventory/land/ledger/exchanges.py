"""A move has one stock: land that leaves one enterprise and enters another is the same land at both."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.land.classes import CONVERTED_CLASSES, OUTSIDE
from inventory.land.ledger.interval import Crossing, Interval
from inventory.land.ledger.moves import How, Move

# The two ends of an exchange agree in area to this share.
_SAME_AREA = 0.005
# And they have at least this share of it in the same species and age groups.
_SAME_CELLS = 0.5


class _Part(NamedTuple):
    interval: Interval
    crossing: Crossing


class _Side(NamedTuple):
    """Land that left, or land that entered."""

    parts: list[_Part]

    @property
    def area_ha(self) -> float:
        return sum(part.crossing.move.area_ha for part in self.parts)

    @property
    def is_stated(self) -> bool:
        return all(part.crossing.move.how == How.STATED for part in self.parts)

    @property
    def knows_stock(self) -> bool:
        return not any(part.crossing.move.is_guessed for part in self.parts)

    @property
    def is_shown(self) -> bool:
        """Whether the strata show most of it. If not, its cells are a class's mean, and prove nothing."""
        shown_ha = sum(part.interval.shown_ha(part.crossing) for part in self.parts)
        return shown_ha >= _SAME_CELLS * self.area_ha

    def by_species(self) -> dict[int, Array]:
        """Its hectares in each age group."""
        areas_ha: dict[int, Array] = {}
        for interval, crossing in self.parts:
            for species, by_age_ha in zip(interval.species.tolist(), crossing.cells_ha, strict=True):
                areas_ha[species] = areas_ha.get(species, 0) + by_age_ha
        return areas_ha


def mark_exchanged_plantations(
    stated: dict[int, list[Move]], link_years: tuple[Array, Array]
) -> list[tuple[int, int]]:
    """Converted land that one enterprise gives and another takes is not planted anew. Returns such pairs of links."""
    leaving, entering = [], []
    for link, moves in stated.items():
        for position, move in enumerate(moves):
            if move.destination == OUTSIDE and move.origin in CONVERTED_CLASSES and not move.new_use:
                leaving.append((link, position))
            elif move.origin == OUTSIDE and move.destination in CONVERTED_CLASSES:
                entering.append((link, position))

    def is_other_end(giver: tuple[int, int], taker: tuple[int, int]) -> bool:
        given, taken = stated[giver[0]][giver[1]], stated[taker[0]][taker[1]]
        has_same_years = all(years[giver[0]] == years[taker[0]] for years in link_years)
        has_same_area = abs(given.area_ha - taken.area_ha) <= _SAME_AREA * given.area_ha
        return giver[0] != taker[0] and given.origin == taken.destination and has_same_years and has_same_area

    pairs = []
    for giver in leaving:
        if taker := next((taker for taker in entering if is_other_end(giver, taker)), None):
            entering.remove(taker)
            pairs.append((giver[0], taker[0]))
            for link, position in (giver, taker):
                stated[link][position] = stated[link][position]._replace(is_exchanged_plantation=True)
    return pairs


def give_exchanges_one_stock(intervals: list[Interval], region_of_link: Array) -> None:
    """Takes intervals between the same two years. A stock that is known serves both ends, else the giver's."""
    for number, (given, taken) in enumerate(_exchanges(intervals, region_of_link)):
        if given.knows_stock and taken.knows_stock:
            continue
        leading = taken if taken.knows_stock else given
        stock_m3 = sum(interval.stock_of(crossing) for interval, crossing in leading.parts)
        following = given if leading is taken else taken
        for interval, crossing in following.parts:
            share = crossing.move.area_ha / following.area_ha
            interval.revalue(crossing, share * stock_m3, is_known=leading.knows_stock)
        for interval, crossing in given.parts + taken.parts:
            interval.mark_exchange(crossing, number)


def _exchanges(intervals: list[Interval], region_of_link: Array) -> Iterator[tuple[_Side, _Side]]:
    """Within a region, one enterprise with another and then all with all. Between regions, only what is stated."""
    leaving: dict[int, list[_Side]] = defaultdict(list)
    entering: dict[int, list[_Side]] = defaultdict(list)
    for interval in intervals:
        for sides, enters in ((leaving, False), (entering, True)):
            crossings = [move for move in interval.crossings if (move.move.origin == OUTSIDE) == enters]
            sides[region_of_link[interval.link]] += _sides_of(interval, crossings)

    for region in leaving:
        yield from _paired_off(leaving[region], entering[region])
        all_given, all_taken = _together(leaving[region]), _together(entering[region])
        if _is_same_land(all_given, all_taken):
            leaving[region], entering[region] = [], []
            yield all_given, all_taken
    stated_leaving = [side for sides in leaving.values() for side in sides if side.is_stated]
    stated_entering = [side for sides in entering.values() for side in sides if side.is_stated]
    yield from _paired_off(stated_leaving, stated_entering)


def _sides_of(interval: Interval, crossings: list[Crossing]) -> list[_Side]:
    """Each row of the transfers table is a side, and so is all that was inferred."""
    by_row: dict[int, list[_Part]] = defaultdict(list)
    for crossing in crossings:
        if crossing.move.area_ha > 0 and not crossing.move.new_use:
            by_row[crossing.move.row].append(_Part(interval, crossing))
    return [_Side(parts) for parts in by_row.values()]


def _together(sides: list[_Side]) -> _Side:
    return _Side([part for side in sides for part in side.parts])


def _paired_off(leaving: list[_Side], entering: list[_Side]) -> list[tuple[_Side, _Side]]:
    """Takes the pairs out of the two lists."""
    pairs = []
    unpaired = []
    for given in leaving:
        position = next((at for at, taken in enumerate(entering) if _is_same_land(given, taken)), None)
        if position is None:
            unpaired.append(given)
        else:
            pairs.append((given, entering.pop(position)))
    leaving[:] = unpaired
    return pairs


def _is_same_land(given: _Side, taken: _Side) -> bool:
    if not given.parts or abs(given.area_ha - taken.area_ha) > _SAME_AREA * given.area_ha:
        return False
    if {part.interval.link for part in given.parts} == {part.interval.link for part in taken.parts}:
        return False
    if not given.is_shown or not taken.is_shown:
        return True
    given_ha, taken_ha = given.by_species(), taken.by_species()
    common_ha = sum(
        np.minimum(given_ha[species], taken_ha[species]).sum() for species in given_ha.keys() & taken_ha
    )
    return bool(common_ha >= _SAME_CELLS * given.area_ha)
