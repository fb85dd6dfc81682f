"""What the strata of a carried register lose, as figures. Losses are negative."""

from dataclasses import replace
from functools import cache

import numpy as np

from inventory.arrays import Array, Sparse, scale_rows
from inventory.budget.activity import REGISTER_FELLING, REGISTER_FIRE, driver_of
from inventory.budget.basis import Basis, Pool
from inventory.budget.figures import Figure, Term
from inventory.budget.incidence import ByView
from inventory.budget.stocks.yearly import Yearly
from inventory.land.classes import MANAGED_CLASSES, UNMANAGED_CLASS, Part, View
from inventory.land.series import EXTRAPOLATED, INTERPOLATED, NO_LINK
from inventory.land.staleness.losses import RegisterLosses

FELLING, FIRE = KINDS = ("felling", "fire")
MEASURE_OF_KIND = {FELLING: REGISTER_FELLING, FIRE: REGISTER_FIRE}
# Managed and unmanaged land lose at different rates, so each borrows from its own kind.
LAND_KINDS = (MANAGED_CLASSES, (UNMANAGED_CLASS,))


class CarriedLosses:
    def __init__(self, yearly: Yearly, losses: RegisterLosses) -> None:
        self.yearly = yearly
        self.series = yearly.series
        self.losses = losses
        self._lost = cache(self._lost_of)
        self._borrowing = cache(self._borrowing_of)

    def _lost_of(self, basis: Basis, kind: str) -> Basis:
        is_of_kind = self.losses.may_be_felled == (kind == FELLING)
        label = f"measure_{MEASURE_OF_KIND[kind]}:{basis.label}"
        return replace(basis.part(self.losses.lost_share * is_of_kind), label=label, source="carried")

    def in_carried_years(self, kind: str, pool: Pool, view: View) -> Figure:
        """Under `managed_share`, managed land takes all of the felling, and its share of what is killed."""
        weights = scale_rows(self.series.anchor_matrix, -1.0 * self.losses.is_carried)

        def of_part(part: Part) -> Figure:
            terms = [
                Term(self.yearly.part(self._lost(basis, kind), part), weights, drivers)
                for basis, drivers in pool
            ]
            return Figure(tuple(terms), self.losses.is_carried, self.series.change_status)

        lost = (
            of_part(Part(*view.within(MANAGED_CLASSES)))
            if kind == FELLING
            else self.yearly.in_view(view, of_part)
        )
        return lost.driven_by(**{driver_of(MEASURE_OF_KIND[kind]): 1})

    def in_every_year(self, kind: str, pool: Pool, view: View) -> Figure:
        """Every year that is not carried borrows from those that are."""
        return self.lent(
            lambda land: self.in_carried_years(kind, pool, land), view, with_measured_years=False
        )

    def _borrowing_of(self, land: View, with_measured_years: bool) -> tuple[Sparse, Array]:
        lenders = self.losses.is_carried | (self.losses.is_measured & with_measured_years)
        return self.losses.borrowing(land, lenders)

    def lent(self, shown: ByView, view: View, with_measured_years: bool) -> Figure:
        """From the losses of the years that show their own to those of every year."""
        series, everything = self.series, self.yearly.classes.everything
        shows_its_own = self.losses.is_carried | (self.losses.is_measured & with_measured_years)
        is_between_registers = (series.link != NO_LINK) & ~series.is_beyond
        status = np.where(is_between_registers, INTERPOLATED, EXTRAPOLATED).astype(np.int8)
        status = np.where(shows_its_own, series.change_status, status)

        total = replace(self.yearly.nothing(), status=status)
        for classes in LAND_KINDS:
            if view.within(classes).classes:
                matrix, is_served = self._borrowing(everything.within(classes), with_measured_years)
                total += replace(
                    shown(view.within(classes)).mixed(matrix), estimated=is_served, status=status, gaps=()
                )
        return total
