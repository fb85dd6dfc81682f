"""The ledger's weights on the stocks at a link's two ends: its yearly change, less what only moved."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

import numpy as np

from inventory.arrays import Array, Sparse, ratio, scale_rows, selection, sum_by
from inventory.budget.basis import Basis, Pool
from inventory.budget.figures import Term, sum_of
from inventory.land.classes import CLASS_COUNT, OLD_FOREST, Part
from inventory.land.land import Land
from inventory.land.ledger.moved_strata import NO_GUESS, MovedStrata, Worth
from inventory.land.series import CLOSING, ENDS, OPENING, SIGN_OF_END


class Differences:
    """Its terms have a row for each link, and its classes are those that the register states.

    `at_ends` gives a stock, by its name, at both ends.
    """

    def __init__(self, land: Land, at_ends: Callable[[str], list[Pool]]) -> None:
        self.land = land
        self.series = land.series
        self.at_ends = at_ends
        self.terms = cache(self._terms)

    def _terms(
        self, name: str, classes: tuple[int, ...], is_flux: bool = False, is_lasting: bool = False
    ) -> list[Term]:
        """A flux leaves out the converted land of a pool that builds up there. A lasting pool goes by the hectare."""
        if not self.series.link_count:
            return []
        term_of_basis: dict[Basis, Term] = {}
        for end, pool in enumerate(self.at_ends(name)):
            yearly = scale_rows(self.series.members[end], SIGN_OF_END[end] / self.series.span)
            for basis, drivers in pool:
                counted = _counted_in_flux(classes, basis) if is_flux else classes
                if not counted:
                    continue
                if is_lasting:
                    part = basis.part(self._per_hectare_weights(counted, end))
                else:
                    worth = self._worth_of(name, basis)
                    part = basis.part(self.land.ledger.weights(counted, basis.amount_unit, worth)[end])
                if part in term_of_basis:  # the same strata under the same factors serve both ends
                    term_of_basis[part] = replace(
                        term_of_basis[part], weights=term_of_basis[part].weights + yearly
                    )
                else:
                    term_of_basis[part] = Term(part, yearly, drivers)
        return list(term_of_basis.values())

    def per_link(self, name: str, classes: tuple[int, ...]) -> Array:
        return sum_of(self.terms(name, classes), self.series.link_count)

    def effects_of_guesses(self, name: str, classes: tuple[int, ...]) -> Sparse:
        """Link × guess: what each guessed move adds to the yearly flux."""
        ledger = self.land.ledger
        shape = self.series.link_count, len(ledger.guesses)
        effects = selection(np.zeros(0), np.zeros(0), shape)
        guessed = ledger.moved.only(ledger.moved.guess != NO_GUESS)
        for moved, amounts in self._amounts_moved(name, classes, guessed, is_flux=True):
            effects = effects + selection(moved.link, moved.guess, shape, amounts)
        return effects

    def crossed_boundary(self, name: str, classes: tuple[int, ...]) -> Array:
        """For each link: the yearly amount that is inferred to have crossed the boundary, inwards."""
        ledger = self.land.ledger
        inwards = np.zeros(self.series.link_count)
        for moved, amounts in self._amounts_moved(name, classes, ledger.moved.only(ledger.moved.is_boundary)):
            inwards -= sum_by(moved.link, amounts, len(inwards))
        return inwards

    def _amounts_moved(
        self, name: str, classes: tuple[int, ...], chosen: MovedStrata, is_flux: bool = False
    ) -> list[tuple[MovedStrata, Array]]:
        """The entries on each basis of a stock, with what each adds to its link's yearly change."""
        if not len(chosen.link):
            return []
        found = []
        for end, pool in enumerate(self.at_ends(name)):
            for basis, _ in pool:
                moved = chosen.at(end).in_classes(_counted_in_flux(classes, basis) if is_flux else classes)
                weights = moved.weights_by(basis.amount_unit, self._worth_of(name, basis))
                found.append((moved, weights * basis.at(moved.stratum) / self.series.span[moved.link]))
        return found

    def _worth_of(self, name: str, basis: Basis) -> Worth | None:
        if basis.applied and basis.applied.steps_with_m3_ha.any() and self.land.ledger.has_transfers.any():
            return partial(self._worth, [pool[0][0] for pool in self.at_ends(name)])
        return None

    def _worth(self, bases: list[Basis], end: int, strata: Array, land_class: Array) -> Array:
        """A factor that steps with m³/ha differs between classes of land. Each values a moved stock by its own."""
        ends, applied = self.land.ends, bases[end].applied
        assert applied
        worth = np.ones(len(strata))
        is_stepped = applied.steps_with_m3_ha[ends.species[end][strata]]
        if not is_stepped.any():
            return worth
        strata, land_class = strata[is_stepped], land_class[is_stepped]
        # A key is one species on one class of land in one link.
        keys, key_of_stratum = np.unique(
            ends.kind(end)[strata] * CLASS_COUNT + land_class, return_inverse=True
        )
        carbon, amount = np.zeros((2, len(keys)))
        for either_end, basis in enumerate(bases):
            all_keys = ends.kind(either_end) * CLASS_COUNT + self.land.classes.label
            members = np.flatnonzero(np.isin(all_keys, keys))
            position = np.searchsorted(keys, all_keys[members])
            carbon += sum_by(position, basis.at(members), len(keys))
            amount += sum_by(position, basis.amount[members], len(keys))
        factor_of_class = ratio(carbon, amount, np.nan)[key_of_stratum]
        worth[is_stepped] = np.nan_to_num(ratio(factor_of_class, bases[end].factor_at(strata), 1), nan=1)
        return worth

    def _per_hectare_weights(self, classes: tuple[int, ...], end: int) -> Array:
        """S₂ (c₂ − c₁), species by species: whatever a species' area changed by is valued at its opening mean."""
        ends = self.land.ends
        total = np.zeros(len(ends.area_ha))
        for land_class in classes:
            weights = [
                1 if of_end is None else of_end for of_end in self.land.ledger.weights((land_class,), "ha")
            ]
            opening_ha, closing_ha = (ends.by_kind(weights[side] * ends.area_ha)[side] for side in ENDS)
            rest_ha = closing_ha - opening_ha  # link × species
            total += weights[end]
            # A species that is new takes its closing mean, and one that the class never has, that of all classes.
            for is_in_mean in (self.land.classes.label == land_class, True):
                for side, held_ha in enumerate(ends.by_kind(ends.area_ha * is_in_mean)):
                    if side == end:
                        share_of_rest = ends.of_strata(ratio(rest_ha, held_ha), end)
                        total -= SIGN_OF_END[end] * np.where(is_in_mean, share_of_rest, 0)
                    rest_ha = rest_ha * (held_ha == 0)
        return total

    def at_opening_density(self, name: str, land_class: int, area_ha: Array) -> list[Term]:
        """What `area_ha` of each link holds at a class's opening mean, or its closing one if it is new, per year."""
        class_ha = self.land.ledger.area_ha[..., land_class]  # end × link
        is_new = class_ha[OPENING] == 0
        serves = {OPENING: ~is_new, CLOSING: is_new}
        terms = []
        for end, pool in enumerate(self.at_ends(name)):
            shares = ratio(area_ha, class_ha[end]) * serves[end] / self.series.span
            if shares.any():
                weights = scale_rows(self.series.members[end], shares)
                is_of_class = self.land.classes.flags(Part((land_class,)))
                terms += [Term(basis.part(is_of_class), weights, drivers) for basis, drivers in pool]
        return terms


def _counted_in_flux(classes: tuple[int, ...], basis: Basis) -> tuple[int, ...]:
    return (
        tuple(land_class for land_class in classes if land_class in OLD_FOREST)
        if basis.builds_up
        else classes
    )
