"""The sums that a table states, as evidence for the audit."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property, partial
from itertools import chain, combinations, product
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.reference.vocabulary import REST_OF_GROUP
from inventory.register.inputs.overlap.nesting import DATA, STRAY, Nesting, Relation
from inventory.register.stated import NO_CELL, About, Number, Sum
from inventory.register.tables.facts import ABSENT, GIVEN, NOT_KNOWN, Facts
from inventory.register.tables.words.meanings import DIMENSIONS

_MOST_PARTS_NAMED, _MOST_WORDINGS, _MOST_CHOICES = 200, 8, 64
_DEEPEST_OF_WHICH = 3
_GOOD_FIT = 2e-4
_HEADINGS = ("year", "region", "enterprise", "species", "age_group", "age_class", "subset")


class _Members(NamedTuple):
    """Entries in the order of their rows, with the running sum of each measure."""

    entries: Array
    places: Array
    running: Array


class LooseTotals:
    """A bare "Итого" may close a section, a part of one or the table. It is taken as that which it fits best.

    A total is never counted, so the choice changes no result: only which sum a finding quotes.
    """

    def __init__(self, facts: Facts, nesting: Nesting, measures: list[str], may_be_left_out: Array) -> None:
        self.facts, self.is_loose = facts, facts.has("line")
        self.values = np.array([facts.figures[name].filled() for name in measures])
        self.halves = [facts.figures[name].shared_halves().min() for name in measures]
        self.paths = dict(nesting.paths)
        self.paths |= {
            name: facts[name].map(lambda own: () if own is None else (own,))
            for name in facts.by_row.facets
            if name in (*DIMENSIONS, "subset") and not name.startswith(("species", "age_"))
        }
        groups = facts.groups
        wholes, parts = nesting.covering
        is_finest = ~self.is_loose & ((nesting.role != STRAY) | may_be_left_out | ~facts.is_called_total())
        is_finest[wholes[groups[wholes] == groups[parts]]] = False
        # An "of which" that has a row of its own is added up only by a total that is the same "of which".
        self.is_part = facts.has("subset") & ("subset" in self.paths)
        parts, wholes = np.array(list(nesting.whole_of_part.items()), np.intp).reshape(-1, 2).T
        for _ in range(_DEEPEST_OF_WHICH):
            is_finest[parts] &= is_finest[wholes]
            self.is_part[parts] |= (groups[parts] == groups[wholes]) | self.is_part[wholes]
        self.variants = [is_finest & ~may_be_left_out, *[is_finest] * bool(may_be_left_out.any())]
        self._members: dict[object, _Members] = {}

    @cached_property
    def _cuts(self) -> list[Array]:
        """For each way of dividing the rows, the rows at which a new division starts."""
        facts, finest = self.facts, np.flatnonzero(self.variants[-1])
        finest = finest[np.unique(facts.places[finest], return_index=True)[1]]
        columns = [self.paths["species"].map(lambda path: path[:3]), *self.paths.values()]
        cuts = [facts.places[finest[1:][np.diff(own.compact().codes[finest]) != 0]] for own in columns]
        texts = defaultdict(list)
        for place in np.unique(facts.places[self.is_loose]).tolist():
            texts[facts.by_row.text(place)].append(place)
        called = [facts.places[facts.is_called_total()], facts.places[self.is_loose]]
        return [np.unique(own) for own in (*cuts, *called, *list(texts.values())[:_MOST_WORDINGS], [])]

    def _reaches(self, place: int) -> Array:
        """The spans of rows that a total may add up: the table, and a division above the total or below it."""
        end = self.facts.by_row.count
        above, below = [], []
        for cuts in self._cuts:
            before, after = np.searchsorted(cuts, [place, place + 2])
            above.append((int(cuts[before - 1]) if before else 0, place))
            below.append((place, int(cuts[after]) if after < len(cuts) else end))
        return np.array(list(dict.fromkeys([(0, end), *above, *below])))

    def _members_of(self, total: int, variant: int, names: tuple[str, ...]) -> _Members:
        """The entries in a total's columns that agree with it in the dimensions `names`."""
        stated = tuple((name, self.paths[name].at(total)) for name in names)
        key = variant, int(self.facts.groups[total]), stated
        if key not in self._members:
            chosen = self.variants[variant] & (self.facts.groups == key[1])
            for name, path in stated:
                chosen &= self.paths[name].where(partial(_starts_with, path))
            entries = np.flatnonzero(
                chosen & ~self.is_part if (chosen & ~self.is_part).any() or not names else chosen
            )
            running = np.concatenate(
                [np.zeros((len(self.values), 1)), self.values[:, entries].cumsum(axis=1)], axis=1
            )
            self._members[key] = _Members(entries, self.facts.places[entries], running)
        return self._members[key]

    def relations(self) -> Iterator[Relation]:
        lines: dict[int, list[int]] = defaultdict(list)
        for entry in np.flatnonzero(self.is_loose & ~self.is_part).tolist():
            lines[int(self.facts.places[entry])].append(entry)
        for place, totals in lines.items():
            variant, names, reach = self._best_fit(totals, place)
            for total in totals:
                members = self._members_of(total, variant, names)
                start, end = np.searchsorted(members.places, reach)
                if end > start:
                    yield Relation(
                        "down",
                        total,
                        tuple(members.entries[start:end].tolist()),
                        not self.paths["age"].at(total),
                    )

    def _best_fit(self, totals: list[int], place: int) -> tuple[int, tuple[str, ...], Array]:
        """A total takes labels from the sections and the cells above it, and any of them may not be meant for it."""
        whole_table = np.array([[0, self.facts.by_row.count]])
        everything = [self._members_of(total, 0, ()) for total in totals]
        gaps = np.abs(np.array([own.running[:, -1] for own in everything]).T - self.values[:, totals])
        if (gaps <= np.outer(self.halves, [len(own.entries) + 1 for own in everything])).all():
            return 0, (), whole_table[0]
        reaches = self._reaches(place)
        across = {facet.removesuffix("_group").removesuffix("_class") for facet in self.facts.across}
        stated = [name for name, own in self.paths.items() if own.at(totals[0]) and name not in across]
        choices = [
            names for count in (0, *range(len(stated), 0, -1)) for names in combinations(stated, count)
        ]
        best = np.inf, (0, choices[0], reaches[0])
        for names, variant in product(choices[:_MOST_CHOICES], range(len(self.variants))):
            misfits = self._misfits(totals, reaches, variant, names)
            if misfits.min() < best[0]:
                best = misfits.min(), (variant, names, reaches[misfits.argmin()])
            if best[0] < _GOOD_FIT:
                break
        return best[1]

    def _misfits(self, totals: list[int], reaches: Array, variant: int, names: tuple[str, ...]) -> Array:
        """For each reach, the mean share by which the totals miss its sums."""
        misfit, count = np.zeros(len(reaches)), np.zeros(len(reaches))
        for total in totals:
            members = self._members_of(total, variant, names)
            start, end = np.searchsorted(members.places, reaches.T)
            stated, sums = self.values[:, total, None], members.running[:, end] - members.running[:, start]
            # One cell that is a hundred times too large must not outweigh all the columns that fit.
            misfit += (np.minimum(np.abs(sums - stated) / (stated + 1e-9), 1) * (stated > 0)).mean(axis=0)
            count += end - start
        return np.where(count > 0, misfit / len(totals), np.inf)


def _starts_with(start: tuple[Any, ...], path: tuple[Any, ...]) -> bool:
    return path[: len(start)] == start


def about_entry(facts: Facts, nesting: Nesting, entry: int) -> About:
    species, group, age_group = (facts[name].at(entry) for name in ("species", "species_group", "age_group"))
    across = [facts[name].at(entry) for name in _HEADINGS if name in facts.across]
    headings = [str(own) for own in across if own]
    if facts.across & {"age_group", "age_class"} and not (age_group or facts["age_class"].at(entry)):
        headings.append("all_ages")
    whole = nesting.whole_of_part.get(entry)
    is_part = whole is not None and age_group == "overmature" and nesting.role[whole] == DATA
    return About(
        facts.by_row.text(int(facts.places[entry])),
        tuple(headings),
        str(species or REST_OF_GROUP.get(group, "")),
        str(age_group or ""),
        "data" if nesting.role[entry] == DATA else "part" * bool(is_part),
    )


def stated_sums(
    facts: Facts,
    nesting: Nesting,
    relations: Iterable[Relation],
    halves: Mapping[str, Array],
    labels: Mapping[str, str],
    is_list: bool = False,
) -> list[Sum]:
    """The sums of the measures that `labels` names; none if all of them hold, as they mostly do.

    An empty part is a zero, except in a list, where it is not known and a total may rightly hold more.
    """
    relations = list(relations)
    wholes, counts = np.array([(own.whole, len(own.parts)) for own in relations], np.intp).reshape(-1, 2).T
    parts = np.fromiter(chain.from_iterable(own.parts for own in relations), np.intp)
    owner, is_within = (
        np.repeat(np.arange(len(relations)), counts),
        np.array([own.kind == "within" for own in relations], bool),
    )

    def of_parts(values: Array) -> Array:
        return np.bincount(owner, values[parts], len(relations))

    is_checked, has_failed = {}, False
    for name in labels:
        values, state = facts.figures[name].filled(), facts.figures[name].state
        is_checked[name] = state[wholes] == GIVEN
        if not is_list:
            is_checked[name] &= of_parts((state == ABSENT) | (state == NOT_KNOWN)) == 0
            is_checked[name] &= (of_parts(state == GIVEN) > 0) | (name != "increment")
        gaps = values[wholes] - of_parts(values)
        is_off = np.where(is_within, -gaps, np.abs(gaps)) > halves[name][wholes] + of_parts(halves[name])
        has_failed |= bool((is_off & is_checked[name]).any())
    if not has_failed:
        return []
    found = [(name, relations[at]) for name in labels for at in np.flatnonzero(is_checked[name]).tolist()]

    about = cache(partial(about_entry, facts, nesting))

    def number(name: str, entry: int) -> Number:
        figures = facts.figures[name]
        value, half = float(np.nan_to_num(figures.value[entry])), float(halves[name][entry])
        return Number(
            value, half, int(figures.row[entry]), int(figures.column[entry]), labels[name], about(entry)
        )

    sums = []
    for name, (kind, whole, members, is_of_all_ages) in found:
        numbers = tuple(number(name, part) for part in members[:_MOST_PARTS_NAMED])
        if rest := list(members[_MOST_PARTS_NAMED:]):
            value, half_rest = np.nansum(facts.figures[name].value[rest]), halves[name][rest].sum()
            numbers += (Number(float(value), float(half_rest), NO_CELL, NO_CELL, labels[name]),)
        kind = "listed" if is_list and kind != "within" else kind
        label = facts.by_row.text(int(facts.places[members[0] if kind == "within" else whole]))
        sums.append(
            Sum(
                kind,
                number(name, whole),
                numbers,
                label,
                kind in ("down", "listed"),
                is_of_all_ages and kind == "down",
            )
        )
    return sums
