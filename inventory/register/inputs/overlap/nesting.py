"""Which entries are wholes of which, so that each hectare is counted once, at the finest level that is there.

An entry's key has a path for each dimension, from the whole down: () for all species, ("main", "conifers") for the
conifers, and ("main", "conifers", "pine"). One entry covers another if each of its paths starts the other's.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.reference.vocabulary import MAIN_SPECIES_GROUPS, MERGED_AGE_GROUPS, MERGED_INTO
from inventory.register.coded import Coded
from inventory.register.tables.facts import Facts
from inventory.register.tables.words.meanings import DIMENSIONS, SUMMED

# An entry is data, a whole of others, a part of one that is counted, or a figure that nothing supports.
DATA, WHOLE, PART, STRAY = range(4)
Key = tuple[tuple[Any, ...], ...]
_OTHERS = ("other_trees", "other_conifers", "other_hard_broadleaves", "other_soft_broadleaves")
_ALWAYS_PARTS = ("origin", "protection")
_MOST_CACHED_ENTRIES, _MOST_LIKE_ROWS = 2000, 20


class Relation(NamedTuple):
    """`kind` is "across" for ages, "down" for species, "parts" for the other classes, or "within" for an "of which"."""

    kind: str
    whole: int
    parts: tuple[int, ...]
    is_of_all_ages: bool = False


class Entry(NamedTuple):
    key: Key
    can_be_data: bool
    # The dimension in which it is called an "of which".
    part_of: str | None
    # The dimensions of which it is called a total; -1 is a total of its own kind, as in "Сосна, всего".
    total_of: tuple[int, ...]


@dataclass
class Nesting:
    role: Array
    relations: list[Relation] = field(default_factory=list)
    below: dict[int, list[int]] = field(default_factory=dict)
    whole_of_part: dict[int, int] = field(default_factory=dict)
    # Entries that cut the same land another way than those that are counted.
    crossing: list[int] = field(default_factory=list)
    # `below` as two arrays: each whole, once for each of its parts, and those parts.
    covering: tuple[Array, Array] = (np.zeros(0, np.intp), np.zeros(0, np.intp))
    # The paths of "species" and of "age".
    paths: dict[str, Coded] = field(default_factory=dict)


def species_paths(facts: Facts) -> Coded:
    known = facts.table.reading.names.reference.species

    def of_group(group: str | None) -> tuple[str, ...]:
        if group in ("hard_broadleaves", "soft_broadleaves"):
            return "main", "broadleaves", group
        return {None: (), "main": ("main",), "broadleaves": ("main", "broadleaves")}.get(
            group, ("main" if group in MAIN_SPECIES_GROUPS else group or "", group or "", group or "")
        )

    def path(both: tuple[tuple[Any, Any], Any]) -> tuple[str, ...]:
        (species, group), section = both
        if species is None:
            return of_group(group)
        own = known[species]["group"] if species in known else group or "unknown"
        return (*of_group(section if species in _OTHERS and section in MAIN_SPECIES_GROUPS else own), species)

    if not facts.facets.keys() & {"species_group", "under_group"}:
        return facts["species"].map(lambda species: path(((species, None), None)))
    both = facts["species"].pairs(facts["species_group"])
    return (
        both.pairs(facts["under_group"]).map(path)
        if "under_group" in facts
        else both.map(lambda own: path((own, None)))
    )


def age_paths(facts: Facts) -> Coded:
    def path(group: str | None) -> tuple[str, ...] | None:
        return (
            (group,)
            if group in MERGED_AGE_GROUPS
            else (group and (MERGED_INTO.get(group, group), group)) or None
        )

    paths = facts["age_group"].map(path)
    for name in ("age_class", "age", "origin_year"):
        if name in facts.facets and None in paths.labels:
            spans = facts[name]
            paths = paths.or_else(
                Coded(spans.codes, [span and (f"{name} {span}", "") for span in spans.labels])
            )
    return paths.map(lambda own: own or ())


def _dimensions(facts: Facts) -> dict[str, Coded]:
    by_row, totalled = facts.by_row, {name.removeprefix("total:") for name in facts.facets if ":" in name}
    names: list[str] = [
        name for name in DIMENSIONS if name not in ("species", "species_group", "age_group", "age_class")
    ]
    # In a column of its own, an empty origin is one more origin, and no whole.
    if "part_of" not in facts.facets:
        names = [name for name in names if name not in _ALWAYS_PARTS or name in by_row.outlined]
    names += sorted(
        ({*facts.across, *totalled} - {"species", "species_group", "age_group"}) & facts.facets.keys()
    )
    names = [name for name in dict.fromkeys([*names, "subset"]) if name in facts.facets and name != "part_of"]
    names = [
        name for name in names if ":" not in name and (name != "age_class" or "age_group" in facts.across)
    ]
    paths = {
        name: facts[name].map(lambda own: () if own is None else (own,)) for name in names if name != "age"
    }
    if "line" in facts.facets:
        paths["line"] = facts["line"].map(lambda own: (own,))
    return {"species": species_paths(facts), "age": age_paths(facts), **paths}


def nest(facts: Facts, can_be_data: Array) -> Nesting:
    dimensions = _dimensions(facts)
    marks = [
        name for name in facts.facets if name.startswith("total:") or name in ("line", "subset", "part_of")
    ]
    if not marks and all(len({len(path) for path in own.used()}) == 1 for own in dimensions.values()):
        return Nesting(np.where(can_be_data, np.int8(DATA), np.int8(STRAY)))
    names = tuple(
        name
        for at, (name, own) in enumerate(dimensions.items())
        if at < 2 or len(own.used()) > 1 or name == "subset"
    )
    totals = {
        names.index(name) if name in names else -1: facts.has(mark)
        for mark in marks
        if (name := mark.removeprefix("total:").replace("age_group", "age")) != mark
        and name in (*names, "same")
    }
    flags = Coded((can_be_data & ~facts.has("line")).astype(np.int32), [False, True])
    called = Coded(
        sum((own << at for at, own in enumerate(totals.values())), np.zeros(len(facts), np.int32)),
        [
            tuple(dimension for at, dimension in enumerate(totals) if bits >> at & 1)
            for bits in range(1 << len(totals))
        ],
    )
    columns = (*(dimensions[name] for name in names), flags, facts["part_of"], called)
    # Many forms have the same labels, and then the same nesting.
    frozen = tuple((own.codes.astype(np.int32).tobytes(), tuple(own.labels)) for own in columns)
    found = (_cached if len(facts) <= _MOST_CACHED_ENTRIES else _nested)(names, frozen)
    return replace(
        found, role=found.role.copy(), paths={name: dimensions[name] for name in ("species", "age")}
    )


def _nested(names: tuple[str, ...], frozen: tuple[tuple[bytes, tuple[Any, ...]], ...]) -> Nesting:
    *paths, flags, parts_of, called = (
        Coded(np.frombuffer(codes, np.int32), list(labels)).values() for codes, labels in frozen
    )
    return _Nester(names, tuple(map(Entry, zip(*paths, strict=True), flags, parts_of, called))).nesting


_cached = lru_cache(maxsize=256)(_nested)


def _shortened(key: Key, lengths: tuple[int, ...]) -> Key:
    return tuple([path[start] for path, start in zip(key, _starts(lengths), strict=False)])


@lru_cache(maxsize=1024)
def _starts(lengths: tuple[int, ...]) -> tuple[slice, ...]:
    return tuple(map(slice, lengths))


class _Nester:
    """The first two dimensions are species and age."""

    def __init__(self, names: tuple[str, ...], entries: tuple[Entry, ...]) -> None:
        self.names, self.entries = names, entries
        self.role = [DATA] * len(entries)
        self.nesting = Nesting(np.zeros(0))
        self.by_key: dict[Key, list[int]] = defaultdict(list)
        self.turn: list[int] = []
        for at, entry in enumerate(entries):
            self.turn.append(len(self.by_key[entry.key]))
            self.by_key[entry.key].append(at)
        self._find_parts()
        self.by_shape: dict[tuple[int, ...], dict[Key, list[int]]] = defaultdict(dict)
        for key, own in self.by_key.items():
            if kept := [at for at in own if self.role[at] != PART]:
                self.by_shape[tuple(map(len, key))][key] = kept
        self._find_wholes()
        self._find_crossing()
        self.nesting.relations += [
            relation for at in sorted(self.nesting.below) for relation in self._relations(at)
        ]
        self.nesting.relations += list(self._sums_of_parts())
        pairs = [(whole, part) for whole, parts in self.nesting.below.items() for part in parts]
        wholes, parts = np.array(pairs, np.intp).reshape(-1, 2).T
        self.nesting.covering = wholes, parts
        self.nesting.role = np.array(self.role, np.int8)

    def _changed(self, key: Key, dimension: int, path: tuple[Any, ...]) -> Key:
        return (*key[:dimension], path, *key[dimension + 1 :])

    def _find_parts(self) -> None:
        """An "of which" need not add up to its whole, so the whole is counted and the part only checked."""
        optional = [at for at, name in enumerate(self.names) if name in (*SUMMED, "subset")]
        siblings: dict[tuple[int, int, Any], list[int]] = defaultdict(list)
        for at, entry in enumerate(self.entries):
            key = entry.key
            wholes = [
                (dimension, self._changed(key, dimension, ()))
                for dimension in reversed(optional)
                if key[dimension] and self.names[dimension] in (entry.part_of, *_ALWAYS_PARTS, "subset")
            ]
            if len(key[1]) == 2 and key[1][0] in MERGED_AGE_GROUPS:
                pair = [self._changed(key, 1, (key[1][0], part)) for part in MERGED_AGE_GROUPS[key[1][0]]]
                wholes += (
                    []
                    if all(own in self.by_key for own in pair)
                    else [(1, self._changed(key, 1, key[1][:1]))]
                )
            dimension, whole = next(((at, own) for at, own in wholes if own in self.by_key), (-1, None))
            twins = self.by_key[key][:_MOST_LIKE_ROWS] if whole is None and entry.part_of else []
            if like := [
                own for own in twins if not self.entries[own].part_of
            ]:  # "сплошные, в т.ч. сплошные санитарные"
                self.nesting.whole_of_part[at], self.role[at] = like[0], PART
            if whole is not None:
                # The n-th of several like rows is a part of the n-th like whole, if they pair off.
                own, others = self.by_key[key], self.by_key[whole]
                near = [other for other in others if other < at] or others[:1]
                self.nesting.whole_of_part[at] = (
                    others[self.turn[at]] if len(own) == len(others) else near[-1]
                )
                is_alone = self.names[dimension] in ("subset", *_ALWAYS_PARTS)
                siblings[self.nesting.whole_of_part[at], dimension, at if is_alone else None].append(at)
            if whole is not None or ("subset" in self.names and key[self.names.index("subset")]):
                self.role[at] = PART
        self.nesting.relations += [Relation("within", key[0], tuple(own)) for key, own in siblings.items()]

    def _find_wholes(self) -> None:
        below: dict[int, list[int]] = defaultdict(list)
        for shape, wholes in self.by_shape.items():
            for finer, keys in self.by_shape.items():
                if finer != shape and all(own >= theirs for own, theirs in zip(finer, shape, strict=True)):
                    for key, own in keys.items():
                        for whole in wholes.get(_shortened(key, shape), ()):
                            below[whole] += own
            for own in wholes.values():
                plain = [at for at in own if not self.entries[at].total_of]
                for whole in own if plain and len(plain) < len(own) else ():
                    below[whole] += plain if self.entries[whole].total_of else []
        self.nesting.below = {whole: own for whole, own in below.items() if own}
        deepest = [max(lengths) for lengths in zip(*self.by_shape, strict=True)]
        for at, entry in enumerate(self.entries):
            if self.role[at] == PART:
                continue
            if any(self.entries[own].can_be_data for own in below.get(at, ())):
                self.role[at] = WHOLE
            elif not entry.can_be_data or any(
                own >= 0 and len(entry.key[own]) < deepest[own] for own in entry.total_of
            ):
                self.role[at] = STRAY

    def _find_crossing(self) -> None:
        """Two cuts of one land, such as by species alone and by purpose alone, must not both be counted."""
        shapes = sorted(self.by_shape, key=lambda shape: (bool(shape[1]), shape[0], sum(shape)), reverse=True)
        leaves = {
            shape: {
                key: kept
                for key, own in self.by_shape[shape].items()
                if (
                    kept := [
                        at for at in own if self.role[at] in (DATA, STRAY) and self.entries[at].can_be_data
                    ]
                )
            }
            for shape in shapes
        }
        for rank, shape in enumerate(shapes):
            for coarser in shapes[rank + 1 :] if leaves[shape] else ():
                common = tuple(map(min, shape, coarser))
                if common in (shape, coarser) or not leaves[coarser]:
                    continue
                taken = {_shortened(key, common): own for key, own in leaves[shape].items()}
                crossed = {_shortened(key, common) for key in leaves[coarser]} & taken.keys()
                for key in [key for key in leaves[coarser] if _shortened(key, common) in crossed]:
                    for at in leaves[coarser].pop(key):
                        self.role[at] = STRAY
                        self.nesting.crossing.append(at)
                for key, own in leaves[shape].items():
                    for at in own if _shortened(key, common) in crossed else ():
                        self.role[at] = DATA

    def _relations(self, whole: int) -> Iterator[Relation]:
        """A whole is checked along each axis that it closes, which lets the audit find the one cell that is wrong."""
        key, below, entries = self.entries[whole].key, self.nesting.below, self.entries
        parts, twins = below[whole], len(self.by_key[key])
        if twins > 1:  # like rows pair off: the n-th total is of the n-th row's ages
            parts = [
                at
                for at in parts
                if self._changed(entries[at].key, 1, key[1]) != key
                or len(self.by_key[entries[at].key]) != twins
                or self.turn[at] == self.turn[whole]
            ]
        counted = {at for at in parts if self.role[at] == DATA}
        by_age = [
            at
            for at in parts
            if entries[at].key[1] != key[1] and self._changed(entries[at].key, 1, key[1]) == key
        ]
        by_rest = [
            at for at in parts if entries[at].key[1] == key[1] and (self.role[at] != STRAY or not counted)
        ]
        is_checked = False
        for kind, own in (("across", by_age), ("down", by_rest)):
            members = set(own)
            finest = [at for at in own if members.isdisjoint(below.get(at, ()))]
            reached = {at for part in finest for at in (part, *below.get(part, ()))}
            if finest and counted <= reached:
                is_checked = True
                yield self._relation(kind, whole, finest)
        if not is_checked and counted:
            yield self._relation("down", whole, list(counted))

    def _sums_of_parts(self) -> Iterator[Relation]:
        """The "of which" of a total is the sum of the same "of which" in each of its rows."""
        parts_of: dict[int, dict[object, list[int]]] = defaultdict(lambda: defaultdict(list))
        for part, whole in self.nesting.whole_of_part.items():
            pairs = zip(self.entries[part].key, self.entries[whole].key, strict=True)
            parts_of[whole][tuple(own if own != other else None for own, other in pairs)].append(part)
        for kind, whole, members, _ in self.nesting.relations:
            for narrowing, totals in parts_of[whole].items() if kind in ("down", "parts") else ():
                found = [parts_of[member].get(narrowing, []) for member in members]
                if all(len(own) == 1 for own in (totals, *found)):
                    yield Relation(kind, totals[0], tuple(own[0] for own in found))

    def _relation(self, kind: str, whole: int, parts: list[int]) -> Relation:
        key = self.entries[whole].key
        is_of_species = kind != "down" or any(self.entries[at].key[0] != key[0] for at in parts)
        return Relation(kind if is_of_species else "parts", whole, tuple(sorted(parts)), not key[1])
