"""Finds the few items that a rule can apply to, so that the audit need not try every pair."""

import heapq
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from itertools import groupby
from typing import Generic, TypeVar

Item = TypeVar("Item")


class Lookup(Generic[Item]):
    """Items, each filed under any number of keys.

    >>> lookup = Lookup[str]()
    >>> lookup.add("pine", ["conifer", "Perm"])
    >>> lookup.add("birch", ["Perm"])
    >>> list(lookup.under(["Perm", "conifer"]))
    ['pine', 'birch']
    """

    def __init__(self) -> None:
        self._items: list[Item] = []
        self._positions: dict[Hashable, list[int]] = defaultdict(list)

    def add(self, item: Item, keys: Iterable[Hashable]) -> None:
        for key in keys:
            self._positions[key].append(len(self._items))
        self._items.append(item)

    def under(self, keys: Iterable[Hashable]) -> Iterator[Item]:
        """Yields each item that has one of the keys, once, and in the order in which they were added."""
        lists = [self._positions[key] for key in set(keys) if key in self._positions]
        positions = lists[0] if len(lists) == 1 else heapq.merge(*lists)
        for position, _ in groupby(positions):
            yield self._items[position]
