"""The land that a figure covers, and how two such scopes lie to each other.

A path leads from the whole down: () is all species, ("conifers",) the conifers, and ("conifers", "pine") pine.
What a figure does not state, it covers all of.
"""

from enum import Enum, auto
from functools import lru_cache
from typing import Any, NamedTuple

from inventory.reference.vocabulary import MERGED_AGE_GROUPS, MERGED_INTO, NO_AGE

Path = tuple[Any, ...]
# The part of an enterprise that a figure is of, as each facet with its values: (("purpose", ("protective",)),).
Division = tuple[tuple[str, tuple[str, ...]], ...]
# A subset, such as leased forest, is no class of a division: two of them may share land.
SUBSET = "subset"
# Leased forest and the rest are subsets that share none.
LEASE = "lease"
# Stands that are listed one by one are finer than any table of sums.
LIST_OF_STANDS = "list_of_stands"


class Lie(Enum):
    """How one scope lies to another."""

    APART = auto()
    SAME = auto()
    HOLDS = auto()
    INSIDE = auto()
    CROSSES = auto()


class Labels(NamedTuple):
    """Land under other labels is other land. None is not marked, which is managed forest of 4.A.1."""

    managed: bool | None = None
    category: str | None = None
    site_class: str | None = None
    belt: str | None = None
    sector: str | None = None

    def are_apart_from(self, other: "Labels") -> bool:
        if self._class_of_land() != other._class_of_land() or self.site_class != other.site_class:
            return True
        # A belt or a sector that is not stated is the region's, and may be either.
        return any(
            None not in pair and pair[0] != pair[1]
            for pair in ((self.belt, other.belt), (self.sector, other.sector))
        )

    def _class_of_land(self) -> tuple[bool, str]:
        return self.managed is not False, self.category or "4.A.1"


class Scope(NamedTuple):
    """Within one enterprise and date. `ages` is None for stands whose groups were worked out from their years."""

    division: Division
    species: Path
    ages: Path | None
    labels: Labels


def age_path(age_group: str | None) -> Path:
    """ "mature" is ("mature_and_overmature", "mature"). A group that nothing divides has two like steps."""
    if age_group is None or age_group == NO_AGE:
        return ()
    if age_group in MERGED_AGE_GROUPS:
        return (age_group,)
    return MERGED_INTO.get(age_group, age_group), age_group


def lie_of_paths(one: Path, other: Path) -> Lie:
    shared = min(len(one), len(other))
    if one[:shared] != other[:shared]:
        return Lie.APART
    if len(one) == len(other):
        return Lie.SAME
    return Lie.HOLDS if len(one) < len(other) else Lie.INSIDE


def _lie_of_ages(one: Path | None, other: Path | None) -> Lie:
    """A group that was worked out need not be the one that the office took, so such stands may be in any."""
    if one is not None and other is not None:
        return lie_of_paths(one, other)
    if one is None and other is None:
        return Lie.SAME
    return Lie.INSIDE if one is None else Lie.HOLDS


@lru_cache(maxsize=1 << 12)
def lie_of_divisions(one: Division, other: Division) -> Lie:
    values_of_one, values_of_other = dict(one), dict(other)
    facets = values_of_one.keys() | values_of_other.keys()
    return _together(
        [_lie_in_facet(facet, values_of_one.get(facet), values_of_other.get(facet)) for facet in facets]
    )


def _lie_in_facet(facet: str, one: tuple[str, ...] | None, other: tuple[str, ...] | None) -> Lie:
    if one is None or other is None:
        return Lie.HOLDS if one is None else Lie.INSIDE
    if set(one) == set(other):
        return Lie.SAME
    if facet == SUBSET:
        return Lie.CROSSES
    if set(one).isdisjoint(other):
        return Lie.APART
    if set(one) > set(other):
        return Lie.HOLDS
    return Lie.INSIDE if set(one) < set(other) else Lie.CROSSES


def _together(lies: list[Lie]) -> Lie:
    """From how two scopes lie in each facet, to how they lie in all."""
    differing = set(lies) - {Lie.SAME}
    if Lie.APART in differing:
        return Lie.APART
    if len(differing) > 1:
        return Lie.CROSSES
    return differing.pop() if differing else Lie.SAME


@lru_cache(maxsize=1 << 16)
def lie_of(one: Scope, other: Scope) -> Lie:
    """All pine HOLDS mature pine, and CROSSES the mature conifers."""
    if one.labels.are_apart_from(other.labels):
        return Lie.APART
    return _together(
        [
            lie_of_paths(one.species, other.species),
            _lie_of_ages(one.ages, other.ages),
            lie_of_divisions(one.division, other.division),
        ]
    )
