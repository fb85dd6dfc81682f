"""In a stale series the register supplies each kind of loss, territory and year that no table gives."""

from dataclasses import replace
from functools import cache, cached_property, partial

import numpy as np

from inventory.arrays import Array, ratio, sum_by
from inventory.budget.activity import driver_of
from inventory.budget.basis import Pool
from inventory.budget.figures import Figure
from inventory.budget.incidence import ByView
from inventory.budget.stale.carried_losses import (
    FELLING,
    FIRE,
    KINDS,
    LAND_KINDS,
    MEASURE_OF_KIND,
    CarriedLosses,
)
from inventory.budget.stock_change import GUESSED_MOVES
from inventory.land.classes import MANAGED_CLASSES, View


class CompletedFlows:
    """`by_tables` has a pool's gain and the losses that the tables give. `change` is its measured stock change."""

    def __init__(
        self, carried: CarriedLosses, stock: Pool, by_tables: dict[str, ByView], change: ByView
    ) -> None:
        self.carried = carried
        self.stock = stock
        self.by_tables = by_tables
        self.change = change
        self.yearly = carried.yearly
        self.series = carried.series
        self.everything = self.yearly.classes.everything
        self.is_in_table = {kind: by_tables[kind](self.everything).estimated for kind in KINDS}
        self._of_register = cache(self._loss_of_register)

    def by_name(self) -> dict[str, ByView]:
        return {"gain": self._gain, FELLING: partial(self._loss, FELLING), FIRE: partial(self._loss, FIRE)}

    def _gain(self, view: View) -> Figure:
        """A measured year that gained more than was expected lost nothing, and grew by what was measured."""
        gain = self.by_tables["gain"](view)
        for classes in LAND_KINDS:
            gains_more = self._unexplained(self.everything.within(classes)).values > 0
            gain = gain.or_else(self._unexplained(view.within(classes)).only(gains_more))
        return gain

    def _loss(self, kind: str, view: View) -> Figure:
        loss = self._of_register(kind, view) * self._left_for_other_years(kind)
        if kind == FIRE:
            loss = self._with_guessed_moves(loss, view)
        return self.by_tables[kind](view).or_else(loss.only(~self.is_in_table[kind]))

    def _with_guessed_moves(self, loss: Figure, view: View) -> Figure:
        """A carried register's loss is what is left after the moves of land, so a guessed one is an error of it."""
        change = self.change(view) * (self.carried.losses.is_carried & loss.estimated)
        return loss.allowing(
            *(allowance for allowance in change.allowances if allowance.name == GUESSED_MOVES)
        )

    def _loss_of_register(self, kind: str, view: View) -> Figure:
        return self._corrected.in_every_year(kind, self.stock, view, partial(self._in_measured_years, kind))

    @cached_property
    def _corrected(self) -> CarriedLosses:
        """The carried years are corrected before they lend, so that no stated fire returns as a later felling."""
        share = self._share_of_felling_that_burnt(table=FIRE) + self._share_of_felling_that_burnt(
            table=FELLING
        )
        return self.carried.with_burnt_share(share)

    def _over_interval(self, figure: Figure, rows: Array) -> Array:
        """For each row: the loss, as a positive amount, in those of `rows` that lie between the same two registers."""
        anchor = self.series.anchor
        sums: Array = sum_by(anchor, -figure.values * rows, self.series.index.count)[anchor]
        return sums

    def _left_for_other_years(self, kind: str) -> Array:
        """Where a table gives some years of a longer interval, the others share what the register lost beyond those."""
        is_in_table, is_carried = self.is_in_table[kind], self.carried.losses.is_carried
        shown, stated = self._of_register(kind, self.everything), self.by_tables[kind](self.everything)
        left = self._over_interval(shown, is_carried) - self._over_interval(stated, is_carried & is_in_table)
        shown_in_other_years = self._over_interval(shown, is_carried & ~is_in_table)
        return np.where(is_carried, ratio(left.clip(min=0), shown_in_other_years, 1), 1)

    def _measured_change(self, view: View) -> Figure:
        """Under the opening year's multiplier, since in the balance of flows a multiplier only scales."""
        rise = self.carried.losses.changes.rise_of_multiplier
        yearly_rise = self.series.per_row(rise ** (1 / self.series.span), 1)
        return self.change(view) - self.yearly.stock(self.stock, view, ahead=True) * (1 - 1 / yearly_rise)

    def _unexplained(self, view: View) -> Figure:
        """In the measured years that lack a table: the change, less the expected growth and the losses given."""
        lacks_a_table = ~(self.is_in_table[FELLING] & self.is_in_table[FIRE])
        rows = self.carried.losses.is_measured & lacks_a_table
        if not rows.any() or not view.classes:
            return self.yearly.nothing(False)
        unexplained = (self._measured_change(view) - self.by_tables["gain"](view)).only(rows)
        for kind in KINDS:
            unexplained = unexplained.or_else(self.by_tables[kind](view).only(unexplained.estimated) * -1)
        return replace(unexplained, gaps=())

    def _in_measured_years(self, kind: str, view: View) -> Figure:
        """For managed land or for unmanaged. What managed land lost is felling, unless a table gives that."""
        classes = MANAGED_CLASSES if view.within(MANAGED_CLASSES).classes else view.classes
        is_felling = ~self.is_in_table[FELLING] & (classes == MANAGED_CLASSES)
        is_of_kind = is_felling if kind == FELLING else ~is_felling & ~self.is_in_table[FIRE]
        is_loss = self._unexplained(self.everything.within(classes)).values < 0
        loss = self._unexplained(view) * (is_loss & is_of_kind)
        stated = self.by_tables[kind](view).only(self.carried.losses.is_measured)  # for the years that borrow
        return loss.driven_by(**{driver_of(MEASURE_OF_KIND[kind]): 1}).or_else(stated)

    @cached_property
    def _share_that_may_be_felled(self) -> Array:
        index = self.series.index
        fellable_m3 = index.total(index.strata["stock_m3"].to_numpy() * self.carried.losses.may_be_felled)
        return ratio(
            self.series.regional(fellable_m3[self.series.anchor]),
            self.series.regional(index.stock_m3[self.series.anchor]),
        )

    def _share_of_felling_that_burnt(self, table: str) -> Array:
        """The register takes all that mature stands lose for felling. A table of one kind shows how much of it burnt.

        That is what the two disagree by in a region and interval, up to the mature stands' share of what was killed.
        """
        other = FIRE if table == FELLING else FELLING
        rows = self.is_in_table[table] & ~self.is_in_table[other] & self.carried.losses.is_carried
        if not rows.any():
            return np.zeros(self.series.count)
        stated, felled, killed = (
            self.series.regional(self._over_interval(figure, rows))
            for figure in (
                self.by_tables[table](self.everything),
                *(self.carried.in_carried_years(kind, self.stock, self.everything) for kind in KINDS),
            )
        )
        mature_share = self._share_that_may_be_felled
        if table == FIRE:
            burnt = np.minimum(stated - killed, stated * mature_share)
        else:
            burnt = np.minimum(felled - stated, killed * ratio(mature_share, 1 - mature_share, 1))
        shares: Array = ratio(burnt, felled).clip(0, 1) * rows
        return shares
