"""`managed_share`: the share of an enterprise's forest that is managed in each year."""

from enum import IntEnum

import numpy as np

from inventory.arrays import Array
from inventory.errors import refusal, suggestion
from inventory.land.multipliers import FIRST_YEAR, LAST_YEAR, in_every_year
from inventory.messages import said
from inventory.reference import Reference
from inventory.reference.names import Names
from inventory.register.given.terms import key_of_enterprise
from inventory.register.index import RegisterIndex
from inventory.scenario import Scenario


class _Level(IntEnum):
    """The share of a later level wins over that of an earlier one."""

    DISTRICT = 0
    REGION = 1
    ENTERPRISE = 2


class ManagedShares:
    def __init__(self, index: RegisterIndex, scenario: Scenario, reference: Reference) -> None:
        names = Names(reference)
        territories = {text: _territory(text, index, names) for text in scenario.managed_share}
        self._by_enterprise_and_year = np.ones((len(index.enterprises), LAST_YEAR - FIRST_YEAR + 1))
        for text in sorted(territories, key=lambda text: territories[text][0]):
            _, is_meant = territories[text]
            share = scenario.managed_share[text]
            self._by_enterprise_and_year[is_meant] = (
                in_every_year(share) if isinstance(share, dict) else share
            )
        self.is_below_one: Array = self._by_enterprise_and_year.min(axis=1) < 1
        self.differs_by_year = bool(np.ptp(self._by_enterprise_and_year, axis=1).any())

    def of(self, enterprise: Array, year: Array) -> Array:
        """The share on 1 January."""
        shares: Array = self._by_enterprise_and_year[
            enterprise, year.clip(FIRST_YEAR, LAST_YEAR) - FIRST_YEAR
        ]
        return shares


def _territory(text: str, index: RegisterIndex, names: Names) -> tuple[_Level, Array]:
    """What a key such as "Volga", "Perm" or "Perm/Veslyansk" names, with a flag for each of its enterprises."""
    regions = np.array(index.regions)[index.region_of_enterprise]
    districts = np.array(index.districts)[index.region_of_enterprise]
    enterprises = np.array([key_of_enterprise(name) for name in index.enterprises])
    region, _, enterprise = text.rpartition("/")
    is_in_region = regions == (names.region(region.strip()) or region.strip())
    readings = {
        _Level.REGION: regions == (names.region(text) or text),
        _Level.ENTERPRISE: (enterprises == key_of_enterprise(text))
        | (is_in_region & (enterprises == key_of_enterprise(enterprise))),
        _Level.DISTRICT: districts == (names.district(text) or text),
    }
    for level, is_meant in readings.items():
        if is_meant.any():
            return level, is_meant
    cause = said("refusals.no_register_read_text", text=text)
    raise refusal("managed_share", cause, suggestion(text, [*index.regions, *index.enterprises]))
