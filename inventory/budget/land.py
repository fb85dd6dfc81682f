"""Parts of the land that the submissions report apart: managed land by category, and FAO's two classes."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from inventory.arrays import Array, codes_of
from inventory.budget.figures import Basis, Figure
from inventory.budget.series import Series
from inventory.errors import refusal, suggestion
from inventory.reference import Reference
from inventory.reference.names import Names
from inventory.reference.vocabulary import CATEGORIES
from inventory.register.index import RegisterIndex
from inventory.scenario import Scenario

ALL_LAND, MANAGED, UNMANAGED, FOREST, OTHER_WOODED_LAND = (
    "all",
    "managed",
    "unmanaged",
    "forest",
    "other_wooded_land",
)


class Land:
    """A view is one of the names above, a CRT category, a species id, or a species group."""

    def __init__(self, series: Series, area: Basis, scenario: Scenario, reference: Reference) -> None:
        self.series, self.index, self.area, self.scenario, self.reference = (
            series,
            series.index,
            area,
            scenario,
            reference,
        )
        self._shares: dict[str, Array | None] = {}
        self._has: dict[str, bool] = {}
        self._parts: dict[tuple[Basis, str], Basis] = {}

    def share(self, view: str) -> Array | None:
        """Each stratum's share in the view; None if that is all of every stratum."""
        if view not in self._shares:
            share = self._share(view)
            self._shares[view] = None if share is None or share.min() == 1 else share
        return self._shares[view]

    def _share(self, view: str) -> Array | None:
        index, strata = self.index, self.index.strata
        if view == ALL_LAND:
            return None
        if view == MANAGED:
            if not self.scenario.managed_share and "managed" not in strata:
                return None
            share: Array = _managed_shares(index, self.scenario, self.reference)[index.enterprise][
                index.of_stratum
            ]
            return (
                np.where(strata["managed"].isna(), share, strata["managed"]) if "managed" in strata else share
            )
        managed = self.share(MANAGED)
        if view == UNMANAGED:
            return np.zeros(len(strata), bool) if managed is None else 1 - managed
        if view in CATEGORIES:
            codes = (
                codes_of(strata["category"]).clip(min=0)
                if "category" in strata
                else np.zeros(len(strata), np.int8)
            )
            chosen: Array = codes == CATEGORIES.index(view)
            return chosen if managed is None else chosen * managed
        groups = np.array([self.reference.species[name]["group"] for name in index.species_ids])
        by_species = {FOREST: groups != "shrubs", OTHER_WOODED_LAND: groups == "shrubs"}.get(
            view, (groups == view) | (np.array(index.species_ids) == view)
        )
        flags: Array = by_species[index.species]
        return flags

    def part(self, basis: Basis, view: str) -> Basis:
        share = self.share(view)
        if share is not None and (basis, view) not in self._parts:
            self._parts[basis, view] = basis.part(share)
        return basis if share is None else self._parts[basis, view]

    def has(self, view: str) -> bool:
        if view not in self._has:
            share = self.share(view)
            self._has[view] = share is None or bool(share.any())
        return self._has[view]

    @cached_property
    def reclassified(self) -> Array:
        """Rows of the series in whose interval land moved between managed and unmanaged forest."""
        if self.share(MANAGED) is None:
            return np.zeros(self.series.count, bool)
        shift = self.series.shift_in(self.part(self.area, MANAGED).totals, self.area.totals)
        moved: Array = np.abs(shift) > self.reference.assumed("reclassified_share_pct") / 100
        return moved

    def view(self, figure: Figure, view: str, is_change: bool = False) -> Figure:
        """Land that only changed its status is no gain or loss: there the view takes its area's share of the change."""
        own = figure.with_bases(lambda basis: self.part(basis, view))
        if not (is_change and view in (MANAGED, *CATEGORIES) and self.reclassified.any()):
            return own
        share = self.series.closing_share(self.part(self.area, view).totals, self.area.totals)
        return replace(
            figure, terms=(own * ~self.reclassified).terms + (figure * (share * self.reclassified)).terms
        )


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
                f"no register was read for '{text}'",
                suggestion(text, [*index.regions, *index.enterprises]),
            )
        matches.append((level, levels[level], share))
    shares = np.ones(len(enterprises))
    for _, chosen, share in sorted(matches, key=lambda match: match[0]):
        shares[chosen] = share
    return shares
