"""The classes of land, and the parts of the register that the submissions report apart."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, codes_of
from inventory.errors import refusal, suggestion
from inventory.messages import said
from inventory.reference import Reference
from inventory.reference.names import Names
from inventory.reference.vocabulary import LAND_CLASSES
from inventory.register.index import RegisterIndex
from inventory.scenario import Scenario

# Positions in LAND_CLASSES. Land outside the register comes after them.
UNMANAGED_CLASS, REMAINING_CLASS, OUTSIDE = 0, 1, len(LAND_CLASSES)
CONVERTED_CLASSES = tuple(range(2, OUTSIDE))
MANAGED_CLASSES = (REMAINING_CLASS, *CONVERTED_CLASSES)
ALL_LAND, MANAGED, UNMANAGED, CONVERTED = "all", "managed", "unmanaged", "4.A.2"
FOREST, OTHER_WOODED_LAND = "forest", "other_wooded_land"
_CLASSES_OF_VIEW = {MANAGED: MANAGED_CLASSES, CONVERTED: CONVERTED_CLASSES} | {
    name: (at,) for at, name in enumerate(LAND_CLASSES)
}


class View(NamedTuple):
    """Some classes of land, and perhaps only one species, species group or class of FAO's on them."""

    classes: tuple[int, ...]
    species: str = ""

    def within(self, classes: tuple[int, ...]) -> "View":
        return self._replace(classes=tuple(own for own in self.classes if own in classes))

    def each_class(self) -> list["View"]:
        return [self._replace(classes=(own,)) for own in self.classes]


class Classes:
    """`label` is the class that a stratum's row states. `managed_share` then leaves a part of it unmanaged."""

    def __init__(self, index: RegisterIndex, scenario: Scenario, reference: Reference) -> None:
        self.index, self.reference, strata = index, reference, index.strata
        self.label: Array = np.full(len(strata), REMAINING_CLASS, np.int8)
        if "category" in strata:
            self.label += codes_of(strata["category"]).clip(min=0)
        self.managed_share: Array | None = None
        if scenario.managed_share:
            shares = _managed_shares(index, scenario, reference)
            self.managed_share = shares[index.enterprise][index.of_stratum]
        if "managed" in strata:
            flags = strata["managed"].to_numpy()
            self.label[flags == 0] = UNMANAGED_CLASS
            if self.managed_share is not None:
                self.managed_share[~np.isnan(flags)] = 1
        self.labels: tuple[int, ...] = tuple(np.flatnonzero(np.bincount(self.label)).tolist())
        is_shared = self.managed_share is not None and bool((self.managed_share < 1).any())
        # Converted land that loses area passes it to 4.A.1, even where no row has that class.
        implied = {UNMANAGED_CLASS} if is_shared else set()
        implied |= {REMAINING_CLASS} if set(self.labels) & set(CONVERTED_CLASSES) else set()
        self.everything = View(tuple(sorted({*self.labels, *implied})))
        self._shares: dict[View, Array | None] = {self.everything: None}

    def view(self, name: str) -> View:
        """`name` is one of this module's, a CRT category, a species id or a species group."""
        if name in _CLASSES_OF_VIEW:
            return self.everything.within(_CLASSES_OF_VIEW[name])
        return self.everything if name == ALL_LAND else self.everything._replace(species=name)

    def has(self, name: str) -> bool:
        return bool(self.view(name).classes)

    def share(self, view: View) -> Array | None:
        """Each stratum's share in the view; None if that is all of every stratum."""
        if view not in self._shares:
            share = None if view.classes == self.everything.classes else self._class_share(view.classes)
            if view.species:
                chosen = self._of_species(view.species)[self.index.species]
                share = chosen if share is None else share * chosen
            self._shares[view] = None if share is None or share.min() == 1 else share
        return self._shares[view]

    def _class_share(self, classes: tuple[int, ...]) -> Array:
        chosen: Array = np.isin(range(OUTSIDE), classes)[self.label]
        if self.managed_share is None:
            return chosen
        share: Array = chosen * self.managed_share + (UNMANAGED_CLASS in classes) * (1 - self.managed_share)
        return share

    def _of_species(self, name: str) -> Array:
        ids = np.array(self.index.species_ids)
        groups = np.array([self.reference.species[own]["group"] for own in ids])
        by_name = {FOREST: groups != "shrubs", OTHER_WOODED_LAND: groups == "shrubs"}
        chosen: Array = by_name.get(name, (groups == name) | (ids == name))
        return chosen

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
            is_used, writes_remaining = (
                np.bincount(table, own) > 0 for own in (category >= 0, category == 0)
            )
            states |= index.total((is_used & ~writes_remaining)[table]) > 0
        return states


def _managed_shares(index: RegisterIndex, scenario: Scenario, reference: Reference) -> Array:
    """For each enterprise. An enterprise's own share wins over its region's, and that over its district's."""
    names = Names(reference)
    regions = np.array(index.regions)[index.region_of_enterprise]
    districts, enterprises = (
        np.array(index.districts)[index.region_of_enterprise],
        np.array(index.enterprises),
    )
    matches = []
    for text, share in scenario.managed_share.items():
        region, _, enterprise = (part.strip() for part in text.rpartition("/"))
        levels = [
            districts == (names.district(text) or text),
            regions == (names.region(text) or text),
            (enterprises == text)
            | ((enterprises == enterprise) & (regions == (names.region(region) or region))),
        ]
        level = next((at for at in (1, 2, 0) if levels[at].any()), None)
        if level is None:
            raise refusal(
                "managed_share",
                said("refusals.no_register_read_text", text=text),
                suggestion(text, [*index.regions, *index.enterprises]),
            )
        matches.append((level, levels[level], share))
    shares = np.ones(len(enterprises))
    for _, chosen, share in sorted(matches, key=lambda match: match[0]):
        shares[chosen] = share
    return shares
