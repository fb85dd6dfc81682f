"""A bare "Итого" may close a section, a part of one or the table. It is taken as that which it fits best.

A total is never counted, so the choice changes no result: only which sum a finding quotes.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, partial
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.register.coded import Coded
from inventory.register.inputs.overlap.entry_paths import path_of_class
from inventory.register.inputs.overlap.nesting import Axis, Nesting, Relation, Standing
from inventory.register.inputs.overlap.scopes import SUBSET, Path
from inventory.register.tables.facts import Facts
from inventory.register.tables.words.meanings import DIMENSIONS

_MOST_WORDINGS = 8
_MOST_CHOICES = 64
_DEEPEST_OF_WHICH = 3
_GOOD_FIT = 2e-4
_STEPS_TO_SPECIES_GROUP = 3


class _Choice(NamedTuple):
    """One guess at which entries a total adds up."""

    # The dimensions in which they agree with the total.
    dimensions: tuple[str, ...] = ()
    # Whether those that may be left out are among them.
    takes_all: bool = False


class _Members(NamedTuple):
    """Entries in the order of their rows. `running` is measure × entry: the sum of those before, and last of all."""

    entries: Array
    places: Array
    running: Array


class LooseTotals:
    """The bare totals of a table. `may_be_left_out` flags entries, such as unstocked land, that they may not hold.

    A reach is a span of the table's rows, as its first place and the place after its last.
    """

    def __init__(self, facts: Facts, nesting: Nesting, measures: list[str], may_be_left_out: Array) -> None:
        self.facts = facts
        self.is_loose = facts.has("line")
        # measure × entry
        self.values = np.array([facts.figures[name].filled() for name in measures])
        self.halves = [facts.figures[name].shared_halves().min() for name in measures]
        self.paths = _paths_of_rows(facts, nesting)
        self.is_finest = _finest_of_their_columns(facts, nesting, may_be_left_out)
        # An "of which" that has a row of its own is added up only by a total that is the same "of which".
        self.is_part = facts.has(SUBSET) if SUBSET in self.paths else facts.flags()
        parts, wholes = nesting.parts_and_wholes()
        has_separate_row = facts.groups[parts] == facts.groups[wholes]
        for _ in range(_DEEPEST_OF_WHICH):
            self.is_finest[parts] &= self.is_finest[wholes]
            self.is_part[parts] |= has_separate_row | self.is_part[wholes]
        self.is_always_held = self.is_finest & ~may_be_left_out
        self.ways_to_take = (False, True) if may_be_left_out.any() else (False,)
        self._known_members: dict[object, _Members] = {}

    def relations(self) -> Iterator[Relation]:
        """Each bare total, with the entries that it is taken to add up."""
        totals_by_place: dict[int, list[int]] = defaultdict(list)
        for total in np.flatnonzero(self.is_loose & ~self.is_part).tolist():
            totals_by_place[int(self.facts.places[total])].append(total)
        for place, totals in totals_by_place.items():
            choice, reach = self._best_fit(totals, place)
            for total in totals:
                members = self._members_of(total, choice)
                start, end = np.searchsorted(members.places, reach)
                if end > start:
                    parts = tuple(members.entries[start:end].tolist())
                    yield Relation(Axis.SPECIES, total, parts, is_of_all_ages=not self.paths["age"].at(total))

    def _best_fit(self, totals: list[int], place: int) -> tuple[_Choice, Array]:
        """The choice and the reach that fit the totals of the row at `place` best."""
        if self._add_up_whole_table(totals):
            return _Choice(), np.array([0, self.facts.by_row.count])
        reaches = self._reaches(place)
        best, least_misfit = (_Choice(), reaches[0]), np.inf
        for choice in self._choices(totals[0]):
            misfits = self._misfits(totals, reaches, choice)
            if misfits.min() < least_misfit:
                best, least_misfit = (choice, reaches[misfits.argmin()]), misfits.min()
            if least_misfit < _GOOD_FIT:
                break
        return best

    def _add_up_whole_table(self, totals: list[int]) -> bool:
        columns = [self._members_of(total, _Choice()) for total in totals]
        # measure × total
        sums = np.array([members.running[:, -1] for members in columns]).T
        halves = np.outer(self.halves, [len(members.entries) + 1 for members in columns])
        return bool((np.abs(sums - self.values[:, totals]) <= halves).all())

    def _choices(self, total: int) -> list[_Choice]:
        """A total takes labels from the sections and the cells above it, and any of them may not be meant for it."""
        across = {facet.removesuffix("_group").removesuffix("_class") for facet in self.facts.across}
        stated = [name for name, paths in self.paths.items() if paths.at(total) and name not in across]
        none_then_most = (0, *range(len(stated), 0, -1))
        meant = [dimensions for count in none_then_most for dimensions in combinations(stated, count)]
        return [_Choice(*choice) for choice in product(meant[:_MOST_CHOICES], self.ways_to_take)]

    def _misfits(self, totals: list[int], reaches: Array, choice: _Choice) -> Array:
        """For each reach, the mean share by which the totals miss its sums; infinite if it holds no entry."""
        misfit, member_count = np.zeros(len(reaches)), np.zeros(len(reaches))
        for total in totals:
            members = self._members_of(total, choice)
            starts, ends = np.searchsorted(members.places, reaches.T)
            # measure × reach
            sums = members.running[:, ends] - members.running[:, starts]
            stated = self.values[:, total, None]
            # One cell that is a hundred times too large must not outweigh all the columns that fit.
            shares = np.minimum(np.abs(sums - stated) / (stated + 1e-9), 1)
            misfit += (shares * (stated > 0)).mean(axis=0)
            member_count += ends - starts
        return np.where(member_count > 0, misfit / len(totals), np.inf)

    def _members_of(self, total: int, choice: _Choice) -> _Members:
        """The entries in a total's columns that it adds up under a choice, in any reach."""
        group = int(self.facts.groups[total])
        stated = tuple((name, self.paths[name].at(total)) for name in choice.dimensions)
        key = choice.takes_all, group, stated
        if key in self._known_members:
            return self._known_members[key]
        is_held = self.is_finest if choice.takes_all else self.is_always_held
        is_member = is_held & (self.facts.groups == group)
        for name, path in stated:
            is_member &= self.paths[name].where(partial(_starts_with, path))
        is_plain_member = is_member & ~self.is_part
        is_total_of_parts = bool(stated) and not is_plain_member.any()
        entries = np.flatnonzero(is_member if is_total_of_parts else is_plain_member)
        zeros = np.zeros((len(self.values), 1))
        running = np.concatenate([zeros, self.values[:, entries].cumsum(axis=1)], axis=1)
        self._known_members[key] = _Members(entries, self.facts.places[entries], running)
        return self._known_members[key]

    def _reaches(self, place: int) -> Array:
        """The reaches that a total at `place` may add up: the table, and a division above the total or below it."""
        end = self.facts.by_row.count
        above, below = [], []
        for cuts in self._cuts:
            before, after = np.searchsorted(cuts, [place, place + 2])
            above.append((int(cuts[before - 1]) if before else 0, place))
            below.append((place, int(cuts[after]) if after < len(cuts) else end))
        return np.array(list(dict.fromkeys([(0, end), *above, *below])))

    @cached_property
    def _cuts(self) -> list[Array]:
        """For each way of dividing the rows, the places at which a new division starts."""
        facts = self.facts
        finest = np.flatnonzero(self.is_finest)
        one_of_each_row = finest[np.unique(facts.places[finest], return_index=True)[1]]
        species_groups = self.paths["species"].map(lambda path: path[:_STEPS_TO_SPECIES_GROUP])
        at_new_labels = []
        for paths in (species_groups, *self.paths.values()):
            is_new = np.diff(paths.compact().codes[one_of_each_row]) != 0
            at_new_labels.append(facts.places[one_of_each_row[1:][is_new]])
        at_totals = [facts.places[facts.is_called_total()], facts.places[self.is_loose]]
        by_wording = defaultdict(list)
        for place in np.unique(facts.places[self.is_loose]).tolist():
            by_wording[facts.by_row.text(place)].append(place)
        at_like_totals = list(by_wording.values())[:_MOST_WORDINGS]
        nowhere: list[int] = []
        return [np.unique(places) for places in (*at_new_labels, *at_totals, *at_like_totals, nowhere)]


def _paths_of_rows(facts: Facts, nesting: Nesting) -> dict[str, Coded]:
    """The entries' paths in species, in age, and in each other dimension that the rows' labels give."""
    paths = dict(nesting.paths)
    for name in facts.by_row.facets:
        if name in (*DIMENSIONS, SUBSET) and not name.startswith(("species", "age_")):
            paths[name] = facts[name].map(path_of_class)
    return paths


def _finest_of_their_columns(facts: Facts, nesting: Nesting, may_be_left_out: Array) -> Array:
    """Flags the entries that are no totals, and that cover no entry of their own columns."""
    is_total_of_nothing = nesting.are(Standing.STRAY) & facts.is_called_total() & ~may_be_left_out
    is_finest: Array = ~facts.has("line") & ~is_total_of_nothing
    wholes, parts = nesting.covering
    is_finest[wholes[facts.groups[wholes] == facts.groups[parts]]] = False
    return is_finest


def _starts_with(start: Path, path: Path) -> bool:
    return path[: len(start)] == start
