"""Which entries of a table are wholes of which, so that each hectare is counted once, at the finest level.

An entry's key has a path for each dimension, and its shape is the lengths of those paths. One entry covers another
if each of its paths starts the other's. Entries are named by their positions in the facts.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import Enum, IntEnum, auto
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.reference.vocabulary import MERGED_AGE_GROUPS
from inventory.register.coded import Coded
from inventory.register.inputs.overlap.entry_paths import ALWAYS_PARTS, dimensions_of
from inventory.register.inputs.overlap.scopes import SUBSET, Path, age_path
from inventory.register.tables.facts import Facts
from inventory.register.tables.words.meanings import SUMMED

Key = tuple[Path, ...]
Shape = tuple[int, ...]
# A column as its codes' bytes and its labels, which can be the key of a cache.
_Frozen = tuple[bytes, tuple[Any, ...]]

# The places of these two dimensions in every key.
_SPECIES, _AGE = 0, 1
# In place of a dimension, for a total of its own kind, as in "Сосна, всего".
_SAME_KIND = -1
_NEVER_ADDED_UP = (SUBSET, *ALWAYS_PARTS)
_MOST_CACHED_ENTRIES = 2000
_MOST_LIKE_ROWS = 20


class Standing(IntEnum):
    """What an entry is to the others of its table."""

    DATA = 0  # it is counted
    WHOLE = 1  # its parts are counted
    PART = 2  # an "of which": its whole is counted
    STRAY = 3  # a figure that nothing supports


class Axis(Enum):
    """Along what a whole is divided into its parts."""

    AGES = auto()
    SPECIES = auto()
    OTHER_CLASSES = auto()
    OF_WHICH = auto()  # the parts come to the whole at most


class Relation(NamedTuple):
    """A sum that a table states."""

    axis: Axis
    whole: int
    parts: tuple[int, ...]
    is_of_all_ages: bool = False

    def is_down_the_rows(self) -> bool:
        return self.axis in (Axis.SPECIES, Axis.OTHER_CLASSES)


class _Entry(NamedTuple):
    key: Key
    can_be_data: bool
    # The dimension in which it is called an "of which".
    part_of: str | None
    # The places in the key of the dimensions of which it is called a total.
    total_of: tuple[int, ...]


@dataclass
class Nesting:
    """`standing` has the value of each entry's `Standing`."""

    standing: Array
    relations: list[Relation] = field(default_factory=list)
    # For each entry that covers others, all of them.
    below: dict[int, list[int]] = field(default_factory=dict)
    # For each "of which", its whole.
    whole_of_part: dict[int, int] = field(default_factory=dict)
    # Entries that cut the same land another way than those that are counted.
    crossing: list[int] = field(default_factory=list)
    # `below` as two arrays: each whole, once for each of its parts, and those parts.
    covering: tuple[Array, Array] = (np.zeros(0, np.intp), np.zeros(0, np.intp))
    # The paths of "species" and of "age".
    paths: dict[str, Coded] = field(default_factory=dict)

    def are(self, standing: Standing) -> Array:
        """Flags the entries that have a standing."""
        flags: Array = self.standing == standing.value
        return flags

    def stands_as(self, entry: int, standing: Standing) -> bool:
        return int(self.standing[entry]) == standing

    def put(self, entries: Array, standing: Standing) -> None:
        """Change the standing of some entries, which are given as flags or positions."""
        self.standing[entries] = standing.value

    def parts_and_wholes(self) -> tuple[Array, Array]:
        """`whole_of_part` as two arrays."""
        return _as_two_arrays(list(self.whole_of_part.items()))


def nest(facts: Facts, can_be_data: Array) -> Nesting:
    """Work out each entry's standing, and the sums that the table states. Only flagged entries may be counted."""
    dimensions = dimensions_of(facts)
    if _is_flat(facts, dimensions):
        return Nesting(np.where(can_be_data, np.int8(Standing.DATA), np.int8(Standing.STRAY)))
    names = tuple(
        name
        for name, paths in dimensions.items()
        if name in ("species", "age", SUBSET) or len(paths.used()) > 1
    )
    may_count = Coded((can_be_data & ~facts.has("line")).astype(np.int32), [False, True])
    columns = [dimensions[name] for name in names]
    columns += [may_count, facts["part_of"], _totals_of(facts, names)]
    frozen = tuple((column.codes.astype(np.int32).tobytes(), tuple(column.labels)) for column in columns)
    # Many forms have the same labels, and then the same nesting.
    find = _cached_nesting if len(facts) <= _MOST_CACHED_ENTRIES else _nesting_of
    found = find(names, frozen)
    paths = {name: dimensions[name] for name in ("species", "age")}
    return replace(found, standing=found.standing.copy(), paths=paths)


def _is_flat(facts: Facts, dimensions: dict[str, Coded]) -> bool:
    """Whether nothing is called a total or a part, and all entries are at one level."""
    if any(name.startswith("total:") or name in ("line", SUBSET, "part_of") for name in facts.facets):
        return False
    return all(len({len(path) for path in paths.used()}) == 1 for paths in dimensions.values())


def _totals_of(facts: Facts, names: tuple[str, ...]) -> Coded:
    """Each entry's `total_of`, given the names of the dimensions."""
    is_total_of: dict[int, Array] = {}
    for facet in facts.facets:
        if not facet.startswith("total:"):
            continue
        name = facet.removeprefix("total:").replace("age_group", "age")
        if name in names:
            is_total_of[names.index(name)] = facts.has(facet)
        elif name == "same":
            is_total_of[_SAME_KIND] = facts.has(facet)
    # Each dimension is one bit of the code.
    codes = np.zeros(len(facts), np.int32)
    for bit, flags in enumerate(is_total_of.values()):
        codes[flags] += 1 << bit
    labels = [
        tuple(dimension for bit, dimension in enumerate(is_total_of) if code >> bit & 1)
        for code in range(1 << len(is_total_of))
    ]
    return Coded(codes, labels)


def _nesting_of(names: tuple[str, ...], frozen: tuple[_Frozen, ...]) -> Nesting:
    columns = [Coded(np.frombuffer(codes, np.int32), list(labels)).values() for codes, labels in frozen]
    *paths, can_be_data, part_of, total_of = columns
    keys = zip(*paths, strict=True)
    return _Nester(names, tuple(map(_Entry, keys, can_be_data, part_of, total_of))).nested()


_cached_nesting = lru_cache(maxsize=256)(_nesting_of)


def _as_two_arrays(pairs: list[tuple[int, int]]) -> tuple[Array, Array]:
    firsts, seconds = np.array(pairs, np.intp).reshape(-1, 2).T
    return firsts, seconds


def _with_path(key: Key, dimension: int, path: Path) -> Key:
    return (*key[:dimension], path, *key[dimension + 1 :])


def _shortened(key: Key, shape: Shape) -> Key:
    """The key of the given shape that covers this one."""
    return tuple([path[start] for path, start in zip(key, _starts(shape), strict=False)])


@lru_cache(maxsize=1024)
def _starts(shape: Shape) -> tuple[slice, ...]:
    return tuple(map(slice, shape))


def _is_finer(shape: Shape, other: Shape) -> bool:
    return shape != other and all(length >= theirs for length, theirs in zip(shape, other, strict=True))


def _worth_of_cut(shape: Shape) -> tuple[bool, int, int]:
    """Of two cuts of one land, that with ages is counted, then that with finer species, then the finer in all."""
    return bool(shape[_AGE]), shape[_SPECIES], sum(shape)


class _Nester:
    """Nests entries whose keys have the dimensions `names`. Like entries are those with one key."""

    def __init__(self, names: tuple[str, ...], entries: tuple[_Entry, ...]) -> None:
        self.names = names
        self.entries = entries
        self.standing = [Standing.DATA] * len(entries)
        self.below: dict[int, list[int]] = {}
        self.whole_of_part: dict[int, int] = {}
        self.crossing: list[int] = []
        self.by_key: dict[Key, list[int]] = defaultdict(list)
        # For each entry, how many like ones stand before it.
        self.turn: list[int] = []
        for position, entry in enumerate(entries):
            self.turn.append(len(self.by_key[entry.key]))
            self.by_key[entry.key].append(position)
        # The dimensions that may have an "of which", from the last to the first.
        self.divisible = [place for place, name in enumerate(names) if name in (*SUMMED, SUBSET)][::-1]

    def nested(self) -> Nesting:
        relations = self._settle_parts()
        by_shape = self._by_shape()
        self.below = self._entries_below(by_shape)
        self._settle_wholes_and_strays(by_shape)
        self._settle_crossing_cuts(by_shape)
        for whole in sorted(self.below):
            relations += self._relations_of(whole)
        relations += list(self._sums_of_parts(relations))
        covering = _as_two_arrays([(whole, part) for whole, parts in self.below.items() for part in parts])
        standing = np.frombuffer(bytes(self.standing), np.int8)
        return Nesting(standing, relations, self.below, self.whole_of_part, self.crossing, covering)

    def _settle_parts(self) -> list[Relation]:
        """Find each "of which", and return the relations of these to their wholes.

        They need not add up to their whole, so the whole is counted and the parts are only checked.
        """
        siblings: dict[tuple[int, int, int | None], list[int]] = defaultdict(list)
        subset = self.names.index(SUBSET) if SUBSET in self.names else None
        for position, entry in enumerate(self.entries):
            if subset is not None and entry.key[subset]:
                self.standing[position] = Standing.PART
            if found := self._key_of_whole(entry):
                dimension, key_of_whole = found
                whole = self._whole_among(self.by_key[key_of_whole], position)
                self._make_part(position, whole)
                stands_alone = self.names[dimension] in _NEVER_ADDED_UP
                siblings[whole, dimension, position if stands_alone else None].append(position)
            elif entry.part_of:
                self._make_part_of_like_row(position)
        return [Relation(Axis.OF_WHICH, whole, tuple(parts)) for (whole, _, _), parts in siblings.items()]

    def _make_part(self, part: int, whole: int) -> None:
        self.whole_of_part[part] = whole
        self.standing[part] = Standing.PART

    def _make_part_of_like_row(self, part: int) -> None:
        """In "сплошные, в т.ч. сплошные санитарные" both rows have one key, and the plain one is the whole."""
        for like in self.by_key[self.entries[part].key][:_MOST_LIKE_ROWS]:
            if not self.entries[like].part_of:
                self._make_part(part, like)
                return

    def _key_of_whole(self, entry: _Entry) -> tuple[int, Key] | None:
        """The dimension in which an entry is an "of which", and the key of its whole, if the table has that."""
        key = entry.key
        for dimension in self.divisible:
            if key[dimension] and self.names[dimension] in (entry.part_of, *_NEVER_ADDED_UP):
                whole = _with_path(key, dimension, ())
                if whole in self.by_key:
                    return dimension, whole
        if self._is_half_of_merged_ages(key):
            whole = _with_path(key, _AGE, key[_AGE][:1])
            if whole in self.by_key:
                return _AGE, whole
        return None

    def _is_half_of_merged_ages(self, key: Key) -> bool:
        """Whether a key has one group of a merged pair, as overmature is, and the table lacks the other."""
        ages = key[_AGE]
        if len(ages) != 2 or ages[0] not in MERGED_AGE_GROUPS:
            return False
        pair = [_with_path(key, _AGE, age_path(group)) for group in MERGED_AGE_GROUPS[ages[0]]]
        return not all(half in self.by_key for half in pair)

    def _whole_among(self, wholes: list[int], part: int) -> int:
        """The n-th of several like rows is a part of the n-th like whole, if they pair off; else of the last above."""
        if len(self.by_key[self.entries[part].key]) == len(wholes):
            return wholes[self.turn[part]]
        above = [whole for whole in wholes if whole < part]
        return above[-1] if above else wholes[0]

    def _by_shape(self) -> dict[Shape, dict[Key, list[int]]]:
        """The entries that are no "of which", by shape and key."""
        by_shape: dict[Shape, dict[Key, list[int]]] = defaultdict(dict)
        for key, like in self.by_key.items():
            if kept := [position for position in like if self.standing[position] is not Standing.PART]:
                by_shape[tuple(map(len, key))][key] = kept
        return by_shape

    def _entries_below(self, by_shape: dict[Shape, dict[Key, list[int]]]) -> dict[int, list[int]]:
        below: dict[int, list[int]] = defaultdict(list)
        for shape, wholes in by_shape.items():
            for other_shape, others in by_shape.items():
                if not _is_finer(other_shape, shape):
                    continue
                for key, parts in others.items():
                    for whole in wholes.get(_shortened(key, shape), ()):
                        below[whole] += parts
            # Of like entries, those that are called totals cover the plain ones.
            for like in wholes.values():
                plain = [position for position in like if not self.entries[position].total_of]
                if not plain or len(plain) == len(like):
                    continue
                for position in like:
                    if self.entries[position].total_of:
                        below[position] += plain
        return dict(below)

    def _settle_wholes_and_strays(self, by_shape: dict[Shape, dict[Key, list[int]]]) -> None:
        deepest = [max(lengths) for lengths in zip(*by_shape, strict=True)]

        def should_have_parts(entry: _Entry) -> bool:
            totalled = (dimension for dimension in entry.total_of if dimension != _SAME_KIND)
            return any(len(entry.key[dimension]) < deepest[dimension] for dimension in totalled)

        for position, entry in enumerate(self.entries):
            if self.standing[position] is Standing.PART:
                continue
            if any(self.entries[part].can_be_data for part in self.below.get(position, ())):
                self.standing[position] = Standing.WHOLE
            elif not entry.can_be_data or should_have_parts(entry):
                self.standing[position] = Standing.STRAY

    def _settle_crossing_cuts(self, by_shape: dict[Shape, dict[Key, list[int]]]) -> None:
        """Two cuts of one land, such as by species alone and by purpose alone, must not both be counted."""
        shapes = sorted(by_shape, key=_worth_of_cut, reverse=True)
        cuts = {shape: self._countable(by_shape[shape]) for shape in shapes}
        for rank, better in enumerate(shapes):
            if not cuts[better]:
                continue
            for worse in shapes[rank + 1 :]:
                common = tuple(map(min, better, worse))
                is_one_inside_other = common in (better, worse)
                if cuts[worse] and not is_one_inside_other:
                    self._count_better_cut(cuts[better], cuts[worse], common)

    def _countable(self, by_key: dict[Key, list[int]]) -> dict[Key, list[int]]:
        """Of some entries by key, those that are neither wholes nor parts, and can be data."""
        undivided = (Standing.DATA, Standing.STRAY)
        countable = {}
        for key, like in by_key.items():
            kept = [at for at in like if self.standing[at] in undivided and self.entries[at].can_be_data]
            if kept:
                countable[key] = kept
        return countable

    def _count_better_cut(
        self, better: dict[Key, list[int]], worse: dict[Key, list[int]], common: Shape
    ) -> None:
        """On the land that both cuts divide, count the better one, and take the other's entries out of `worse`."""
        shared_land = {_shortened(key, common) for key in worse} & {_shortened(key, common) for key in better}
        for key in list(worse):
            if _shortened(key, common) in shared_land:
                for position in worse.pop(key):
                    self.standing[position] = Standing.STRAY
                    self.crossing.append(position)
        for key, like in better.items():
            if _shortened(key, common) in shared_land:
                for position in like:
                    self.standing[position] = Standing.DATA

    def _relations_of(self, whole: int) -> list[Relation]:
        """A whole is checked along each axis that it closes, which lets the audit find the one cell that is wrong."""
        key, parts = self.entries[whole].key, self._parts_in_turn(whole)
        counted = {part for part in parts if self.standing[part] is Standing.DATA}
        of_other_ages, of_same_ages = [], []
        for part in parts:
            key_of_part = self.entries[part].key
            if key_of_part[_AGE] != key[_AGE]:
                if _with_path(key_of_part, _AGE, key[_AGE]) == key:
                    of_other_ages.append(part)
            elif self.standing[part] is not Standing.STRAY or not counted:
                of_same_ages.append(part)

        relations = []
        if finest := self._finest_that_close(of_other_ages, counted):
            relations.append(Relation(Axis.AGES, whole, tuple(sorted(finest)), not key[_AGE]))
        if finest := self._finest_that_close(of_same_ages, counted):
            relations.append(self._relation_down(whole, finest))
        if counted and not relations:
            relations.append(self._relation_down(whole, list(counted)))
        return relations

    def _parts_in_turn(self, whole: int) -> list[int]:
        """The entries below a whole. Like rows pair off: the n-th total is of the n-th row's ages."""
        key = self.entries[whole].key
        like_count = len(self.by_key[key])
        if like_count == 1:
            return self.below[whole]

        def is_of_another_row(part: int) -> bool:
            key_of_part = self.entries[part].key
            differs_only_in_age = _with_path(key_of_part, _AGE, key[_AGE]) == key
            pairs_off = differs_only_in_age and len(self.by_key[key_of_part]) == like_count
            return pairs_off and self.turn[part] != self.turn[whole]

        return [part for part in self.below[whole] if not is_of_another_row(part)]

    def _finest_that_close(self, parts: list[int], counted: set[int]) -> list[int]:
        """Those of `parts` that cover none of the others; but none at all if they miss an entry of `counted`."""
        members = set(parts)
        finest = [part for part in parts if members.isdisjoint(self.below.get(part, ()))]
        reached = {position for part in finest for position in (part, *self.below.get(part, ()))}
        return finest if counted <= reached else []

    def _relation_down(self, whole: int, parts: list[int]) -> Relation:
        key = self.entries[whole].key
        is_by_species = any(self.entries[part].key[_SPECIES] != key[_SPECIES] for part in parts)
        axis = Axis.SPECIES if is_by_species else Axis.OTHER_CLASSES
        return Relation(axis, whole, tuple(sorted(parts)), not key[_AGE])

    def _sums_of_parts(self, relations: list[Relation]) -> Iterator[Relation]:
        """The "of which" of a total is the sum of the same "of which" in each of its rows."""
        # By whole, and then by the paths in which they differ from it.
        parts_of: dict[int, dict[object, list[int]]] = defaultdict(lambda: defaultdict(list))
        for part, whole in self.whole_of_part.items():
            pairs = zip(self.entries[part].key, self.entries[whole].key, strict=True)
            narrowing = tuple(path if path != path_of_whole else None for path, path_of_whole in pairs)
            parts_of[whole][narrowing].append(part)
        for relation in relations:
            if not relation.is_down_the_rows():
                continue
            for difference, of_total in parts_of[relation.whole].items():
                of_rows = [parts_of[row].get(difference, []) for row in relation.parts]
                if all(len(parts) == 1 for parts in (of_total, *of_rows)):
                    yield Relation(relation.axis, of_total[0], tuple(parts[0] for parts in of_rows))
