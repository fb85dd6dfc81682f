"""What the strata of a carried register lose, as figures. Losses are negative."""

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from functools import cache, partial

import numpy as np

from inventory.arrays import Array, scale_rows
from inventory.budget.activity import REGISTER_FELLING, REGISTER_FIRE, driver_of
from inventory.budget.basis import Basis, Pool
from inventory.budget.figures import Figure, Term
from inventory.budget.incidence import ByView
from inventory.budget.stocks.yearly import Yearly
from inventory.land.classes import MANAGED_CLASSES, UNMANAGED_CLASS, Part, View
from inventory.land.series import EXTRAPOLATED, INTERPOLATED, NO_LINK
from inventory.land.staleness.losses import Loan, RegisterLosses

FELLING, FIRE = KINDS = ("felling", "fire")
MEASURE_OF_KIND = {FELLING: REGISTER_FELLING, FIRE: REGISTER_FIRE}
# Managed and unmanaged land lose at different rates, so each borrows from its own kind.
LAND_KINDS = (MANAGED_CLASSES, (UNMANAGED_CLASS,))


class CarriedLosses:
    """Under `managed_share`, managed land takes all of the felling, and each year's share of what is killed."""

    def __init__(self, yearly: Yearly, losses: RegisterLosses) -> None:
        self.yearly = yearly
        self.series = yearly.series
        self.losses = losses
        self._burnt_share = np.zeros(self.series.count)
        self._lost = cache(self._lost_of)
        self._loan = cache(self._loan_of)
        self._loan_to_unmanaged = cache(self._loan_of_managed_land)

    def _lost_of(self, basis: Basis, kind: str) -> Basis:
        is_of_kind = self.losses.may_be_felled == (kind == FELLING)
        label = f"measure_{MEASURE_OF_KIND[kind]}:{basis.label}"
        return replace(basis.part(self.losses.lost_share * is_of_kind), label=label, source="carried")

    def with_burnt_share(self, share: Array) -> "CarriedLosses":
        """The same losses, where in each row this share of what mature stands lost was killed and not felled."""
        corrected = copy(self)
        corrected._burnt_share = share
        return corrected

    def _in_carried_years(self, kind: str, pool: Pool, part: Part) -> Figure:
        shown = self._shown(kind, pool, part)
        if not self._burnt_share.any():
            return shown
        if kind == FELLING:
            return shown * (1 - self._burnt_share)
        return shown + self._shown(FELLING, pool, part) * self._burnt_share

    def _shown(self, kind: str, pool: Pool, part: Part) -> Figure:
        weights = scale_rows(self.series.anchor_matrix, -1.0 * self.losses.is_carried)
        terms = [
            Term(self.yearly.part(self._lost(basis, kind), part), weights, drivers) for basis, drivers in pool
        ]
        lost = Figure(tuple(terms), self.losses.is_carried, self.series.change_status)
        return lost.driven_by(**{driver_of(MEASURE_OF_KIND[kind]): 1})

    def _in_view(self, kind: str, view: View, of_part: Callable[[Part], Figure]) -> Figure:
        if kind == FELLING:
            return of_part(Part(*view.within(MANAGED_CLASSES)))
        return self.yearly.in_view(view, of_part)

    def in_carried_years(self, kind: str, pool: Pool, view: View) -> Figure:
        return self._in_view(kind, view, partial(self._in_carried_years, kind, pool))

    def in_every_year(self, kind: str, pool: Pool, view: View, measured: ByView | None = None) -> Figure:
        """`measured` gives the losses of the measured years. Without it they borrow, like the years of surveys."""
        has_measured = measured is not None
        total = self._in_view(kind, view, partial(self._lent, kind, pool, has_measured))
        if measured is None:
            return total
        for classes in LAND_KINDS:
            if view.within(classes).classes:
                # Land that only `managed_share` makes unmanaged stands under managed land in the register.
                is_stated = not set(classes).isdisjoint(self.yearly.classes.labels)
                loan = self._loan(classes if is_stated else MANAGED_CLASSES, has_measured)
                lent = self._as_lent(measured(view.within(classes)), loan, has_measured)
                total = total.or_else(lent.only(total.estimated))
        return total

    def _lent(self, kind: str, pool: Pool, has_measured: bool, part: Part) -> Figure:
        total = replace(self.yearly.nothing(), status=self._status(has_measured))
        for classes in LAND_KINDS:
            of_kind = part._replace(
                classes=tuple(land_class for land_class in part.classes if land_class in classes)
            )
            if of_kind.classes:
                lost = self._in_carried_years(kind, pool, of_kind)
                lent = self._as_lent(lost, self._loan(classes, has_measured), has_measured)
                if classes != MANAGED_CLASSES and not lent.estimated.all():
                    of_managed = self._in_carried_years(kind, pool, Part(MANAGED_CLASSES, part.species))
                    lent = lent.or_else(
                        self._as_lent(of_managed, self._loan_to_unmanaged(has_measured), has_measured)
                    )
                total += lent
        return total

    def _as_lent(self, shown: Figure, loan: Loan, has_measured: bool) -> Figure:
        return replace(
            shown.mixed(loan.matrix), estimated=loan.is_served, status=self._status(has_measured), gaps=()
        )

    def _lenders(self, has_measured: bool) -> Array:
        flags: Array = self.losses.is_carried | (self.losses.is_measured & has_measured)
        return flags

    def _loan_of(self, classes: tuple[int, ...], has_measured: bool) -> Loan:
        return self.losses.loan(classes, self._lenders(has_measured))

    def _loan_of_managed_land(self, has_measured: bool) -> Loan:
        borrowers = ~self._loan((UNMANAGED_CLASS,), has_measured).is_served
        return self.losses.loan_from_other_classes((UNMANAGED_CLASS,), MANAGED_CLASSES, borrowers)

    def _status(self, has_measured: bool) -> Array:
        series = self.series
        is_between_registers = (series.link != NO_LINK) & ~series.is_beyond
        if_borrowed = np.where(is_between_registers, INTERPOLATED, EXTRAPOLATED).astype(np.int8)
        return np.where(self._lenders(has_measured), series.change_status, if_borrowed)
