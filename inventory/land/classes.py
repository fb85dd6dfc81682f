"""The classes of land, and the parts of the register that the submissions report apart."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, codes_of
from inventory.land.managed_share import ManagedShares
from inventory.reference import Reference
from inventory.reference.vocabulary import LAND_CLASSES
from inventory.register.index import RegisterIndex
from inventory.scenario import Scenario

# Positions in LAND_CLASSES. Land outside the register comes after them.
CLASS_COUNT = len(LAND_CLASSES)
UNMANAGED_CLASS, REMAINING_CLASS, OUTSIDE = 0, 1, CLASS_COUNT
CONVERTED_CLASSES = tuple(range(2, CLASS_COUNT))
MANAGED_CLASSES = (REMAINING_CLASS, *CONVERTED_CLASSES)
OLD_FOREST = (UNMANAGED_CLASS, REMAINING_CLASS)

ALL_LAND, MANAGED, UNMANAGED, CONVERTED = "all", "managed", "unmanaged", "4.A.2"
FOREST, OTHER_WOODED_LAND = "forest", "other_wooded_land"
_CLASSES_OF_VIEW = {MANAGED: MANAGED_CLASSES, CONVERTED: CONVERTED_CLASSES} | {
    name: (land_class,) for land_class, name in enumerate(LAND_CLASSES)
}


def flags_of(classes: tuple[int, ...]) -> Array:
    """For each class of land, whether it is one of these."""
    return np.isin(range(CLASS_COUNT), classes)


class View(NamedTuple):
    """Some classes of land, and perhaps only one species, species group or class of FAO's on them."""

    classes: tuple[int, ...]
    species: str = ""

    def within(self, classes: tuple[int, ...]) -> "View":
        return self._replace(classes=tuple(kept for kept in self.classes if kept in classes))

    def each_class(self) -> list["View"]:
        return [self._replace(classes=(land_class,)) for land_class in self.classes]

    @property
    def sign_of_managed_share(self) -> int:
        """1 if a larger managed share adds land to the view, −1 if it takes land from it, and 0 if neither."""
        return (REMAINING_CLASS in self.classes) - (UNMANAGED_CLASS in self.classes)


class Part(NamedTuple):
    """Strata by the classes that their rows state. With `takes_share`, only those that do, or that do not."""

    classes: tuple[int, ...]
    species: str = ""
    takes_share: bool | None = None


class Classes:
    """A stratum's `label` is the class that its row states. `managed_share` may then report a part as unmanaged.

    That holds only for a stratum that `takes_share`: one of 4.A.1 whose row does not say whether it is managed.
    """

    def __init__(self, index: RegisterIndex, scenario: Scenario, reference: Reference) -> None:
        self.index = index
        self.reference = reference
        strata = index.strata
        self.label: Array = np.full(len(strata), REMAINING_CLASS, np.int8)
        if "category" in strata:
            self.label += codes_of(strata["category"]).clip(min=0)
        if "managed" in strata:
            self.label[strata["managed"].to_numpy() == 0] = UNMANAGED_CLASS
        self.labels: tuple[int, ...] = tuple(np.flatnonzero(np.bincount(self.label)).tolist())

        self.managed_shares = ManagedShares(index, scenario, reference) if scenario.managed_share else None
        reported = set(self.labels)
        if self.managed_shares and self.managed_shares.is_below_one[index.enterprise].any():
            reported.add(UNMANAGED_CLASS)
        if reported & set(CONVERTED_CLASSES):
            reported.add(REMAINING_CLASS)  # a stated transfer may pass land to it
        self.everything = View(tuple(sorted(reported)))
        self._shares: dict[View, Array | None] = {self.everything: None}
        self._flags: dict[Part, Array | None] = {}

    @cached_property
    def takes_share(self) -> Array:
        flags: Array = self.label == REMAINING_CLASS
        if "managed" in self.index.strata:
            flags &= np.isnan(self.index.strata["managed"].to_numpy())
        return flags

    @cached_property
    def managed_part(self) -> Array | None:
        """The part of each stratum that keeps its label, by the share of its register's year; None if all do."""
        if self.managed_shares is None:
            return None
        of_register = self.managed_shares.of(self.index.enterprise, self.index.year)
        return np.where(self.takes_share, of_register[self.index.of_stratum], 1)

    def view(self, name: str) -> View:
        """`name` is one of this module's, a CRT category, a species id or a species group."""
        if name in _CLASSES_OF_VIEW:
            return self.everything.within(_CLASSES_OF_VIEW[name])
        if name == ALL_LAND:
            return self.everything
        return self.everything._replace(species=name)

    def has(self, name: str) -> bool:
        return bool(self.view(name).classes)

    def share(self, view: View) -> Array | None:
        """Each stratum's share in the view; None if that is all of every stratum."""
        if view not in self._shares:
            share = None if view.classes == self.everything.classes else self._share_in(view.classes)
            if view.species:
                is_of_species = self.is_of_species(view.species)
                share = is_of_species if share is None else share * is_of_species
            self._shares[view] = None if share is None or share.min() == 1 else share
        return self._shares[view]

    def _share_in(self, classes: tuple[int, ...]) -> Array:
        is_labelled: Array = flags_of(classes)[self.label]
        if self.managed_part is None:
            return is_labelled
        share: Array = is_labelled * self.managed_part
        if UNMANAGED_CLASS in classes:
            share += 1 - self.managed_part
        return share

    def flags(self, part: Part) -> Array | None:
        """Whether each stratum is in a part; None if all are."""
        if part not in self._flags:
            flags = flags_of(part.classes)[self.label]
            if part.species:
                flags &= self.is_of_species(part.species)
            if part.takes_share is not None:
                flags &= self.takes_share == part.takes_share
            self._flags[part] = None if flags.all() else flags
        return self._flags[part]

    def is_divided_by_share(self, view: View) -> bool:
        """Whether `managed_share` puts a part of some strata inside the view, and the rest outside."""
        return self.managed_shares is not None and view.sign_of_managed_share != 0

    def is_of_species(self, name: str) -> Array:
        """For each stratum. `name` is a species id, a species group, FOREST or OTHER_WOODED_LAND."""
        ids = np.array(self.index.species_ids)
        groups = np.array([self.reference.species[species]["group"] for species in ids])
        by_name = {FOREST: groups != "shrubs", OTHER_WOODED_LAND: groups == "shrubs"}
        flags: Array = by_name.get(name, (groups == name) | (ids == name))[self.index.species]
        return flags

    @cached_property
    def states_categories(self) -> Array:
        """For each register: whether it tells converted land from the rest."""
        index = self.index
        if "category" not in index.strata:
            return np.zeros(index.count, bool)
        category = codes_of(index.strata["category"])
        states: Array = index.total(category >= 0) > 0
        if "table" in index.strata:
            # In a table that never writes 4.A.1, an empty cell says 4.A.1.
            table = index.strata["table"].to_numpy()
            writes_any = np.bincount(table, category >= 0) > 0
            writes_remaining = np.bincount(table, category == 0) > 0
            states |= index.total((writes_any & ~writes_remaining)[table]) > 0
        return states
