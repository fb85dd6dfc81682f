"""The ledger's weights on the stocks at a link's two ends: its yearly change, less what only moved."""

from collections.abc import Callable
from functools import cache, partial

import numpy as np

from inventory.arrays import Array, ratio, scale_rows, sum_by
from inventory.budget.figures import Basis, Pool, Term, sum_of
from inventory.land.classes import CONVERTED_CLASSES, OUTSIDE, REMAINING_CLASS, UNMANAGED_CLASS, View
from inventory.land.land import Land
from inventory.land.series import CLOSING, OPENING

_ENDS, _SIGNS = (OPENING, CLOSING), (-1, 1)
OLD_FOREST = (UNMANAGED_CLASS, REMAINING_CLASS)


class Differences:
    """Its terms have a row for each link. `at_ends` gives a stock, by its name, at both ends."""

    def __init__(self, land: Land, at_ends: Callable[[str], list[Pool]]) -> None:
        self.land, self.series, self.at_ends = land, land.series, at_ends
        self.terms = cache(self._terms)

    def _terms(self, name: str, view: View, is_flux: bool = False, is_lasting: bool = False) -> list[Term]:
        """A flux leaves out the converted land of a pool that builds up there. A lasting pool goes by the hectare."""
        terms: list[Term] = []
        ends, series = self.at_ends(name), self.series
        for end, pool in enumerate(ends if series.link_count else ()):
            for basis, drivers in pool:
                own = view.within(OLD_FOREST) if is_flux and basis.builds_up else view
                if not own.classes:
                    continue
                weights = self._per_hectare(own, end) if is_lasting else self._weights(ends, own, basis)[end]
                matrix, part = scale_rows(series.members[end], _SIGNS[end] / series.span), basis.part(weights)
                same = next((at for at, term in enumerate(terms) if term.basis is part), None)
                if same is None:
                    terms.append(Term(part, matrix, drivers))
                else:
                    terms[same] = Term(part, terms[same].weights + matrix, drivers)
        return terms

    def per_link(self, name: str, view: View) -> Array:
        return sum_of(self.terms(name, view), self.series.link_count)

    def _weights(self, ends: list[Pool], view: View, basis: Basis) -> list[Array | None]:
        ledger, applied = self.land.ledger, basis.applied
        is_revalued = applied and applied.steps_with_m3_ha.any() and ledger.has_transfers.any()
        worth = partial(self._worth, [pool[0][0] for pool in ends]) if is_revalued else None
        return ledger.weights(view.classes, basis.amount_unit, worth)

    def _worth(self, bases: list[Basis], end: int, strata: Array, land_class: Array) -> Array:
        """A factor that steps with m³/ha differs between classes of land. Each values a moved stock by its own."""
        ends, label, applied = self.land.ends, self.land.classes.label, bases[end].applied
        assert applied
        worth, own = np.ones(len(strata)), np.flatnonzero(applied.steps_with_m3_ha[ends.species[end][strata]])
        wanted, number = np.unique(
            ends.kind(end)[strata[own]] * OUTSIDE + land_class[own], return_inverse=True
        )
        if len(own):
            sums = np.zeros((2, len(wanted)))
            for at, basis in enumerate(bases):
                key = ends.kind(at) * OUTSIDE + label
                rows = np.flatnonzero(np.isin(key, wanted))
                place = np.searchsorted(wanted, key[rows])
                sums += [
                    sum_by(place, values, len(wanted)) for values in (basis.at(rows), basis.amount[rows])
                ]
            factor = ratio(sums[0], sums[1], np.nan)[number]
            worth[own] = np.nan_to_num(ratio(factor, bases[end].factor_at(strata[own]), 1), nan=1)
        return worth

    def _per_hectare(self, view: View, end: int) -> Array:
        """S₂ (c₂ − c₁), species by species: whatever a species' area changed by is valued at its opening mean."""
        ends, ledger = self.land.ends, self.land.ledger
        total = np.zeros(len(ends.area_ha))
        for own in view.each_class():
            weights = [np.ones(len(total)) if at is None else at for at in ledger.weights(own.classes, "ha")]
            rest_ha = (
                ends.by_kind(weights[CLOSING] * ends.area_ha)[CLOSING]
                - ends.by_kind(weights[OPENING] * ends.area_ha)[OPENING]
            )
            total += weights[end]
            share = self.land.classes.share(own)
            # A species that is new takes its closing mean, and one that the class never has, that of all classes.
            for mix in (1 if share is None else share, 1):
                for at, held_ha in enumerate(ends.by_kind(ends.area_ha * mix)):
                    if at == end:
                        total -= _SIGNS[end] * ratio(rest_ha, held_ha).ravel()[ends.kind(end)] * mix
                    rest_ha = rest_ha * (held_ha == 0)
        return total

    def at_opening_density(self, name: str, land_class: int, area_ha: Array) -> list[Term]:
        """What `area_ha` of each link holds, at a stated class's opening amount per hectare, spread over its years."""
        ledger, classes, terms = self.land.ledger, self.land.classes, []
        shares = ledger.at_opening_density(area_ha[:, None])[:, :, land_class] / self.series.span
        is_own = None if classes.labels == (land_class,) else classes.label == land_class
        for end, pool in enumerate(self.at_ends(name)):
            for basis, drivers in pool if shares[end].any() and land_class not in CONVERTED_CLASSES else ():
                terms.append(
                    Term(basis.part(is_own), scale_rows(self.series.members[end], shares[end]), drivers)
                )
        return terms
