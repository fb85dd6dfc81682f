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
        if kind == FELLING:
            loss = loss * (1 - self._share_of_felling_that_burnt(table=FIRE))
        else:
            loss += self._of_register(FELLING, view) * self._share_of_felling_that_burnt(table=FELLING)
            loss = self._with_guessed_moves(loss, view)
        return self.by_tables[kind](view).or_else(loss.only(~self.is_in_table[kind]))

    def _with_guessed_moves(self, loss: Figure, view: View) -> Figure:
        """A carried register's loss is what is left after the moves of land, so a guessed one is an error of it."""
        change = self.change(view) * (self.carried.losses.is_carried & loss.estimated)
        return loss.allowing(
            *(allowance for allowance in change.allowances if allowance.name == GUESSED_MOVES)
        )

    def _loss_of_register(self, kind: str, view: View) -> Figure:
        return self.carried.in_every_year(kind, self.stock, view, partial(self._in_measured_years, kind))

    def _left_for_other_years(self, kind: str) -> Array:
        """Where a table gives some years of a longer interval, the others share what the register lost beyond those."""
        series, is_in_table = self.series, self.is_in_table[kind]
        is_carried = self.carried.losses.is_carried

        def of_interval(figure: Figure, rows: Array) -> Array:
            return sum_by(series.anchor, -figure.values * (rows & is_carried), series.index.count)[
                series.anchor
            ]

        shown = self._of_register(kind, self.everything)
        left = of_interval(shown, is_carried) - of_interval(
            self.by_tables[kind](self.everything), is_in_table
        )
        shown_in_other_years = of_interval(shown, ~is_in_table)
        return np.where(is_carried, ratio(left.clip(min=0), shown_in_other_years, 1), 1)

    def _measured_change(self, view: View) -> Figure:
        """Under the opening year's multiplier, since in the balance of flows a multiplier only scales."""
        series, multipliers = self.series, self.yearly.land.multipliers
        opening, closing = (multipliers.of(series.region, series.year + ahead) for ahead in (0, 1))
        return self.change(view) - self.yearly.stock(self.stock, view, ahead=True) * (1 - opening / closing)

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

        That is what the two disagree by in a region, up to the mature stands' share of what was killed.
        """
        other = FIRE if table == FELLING else FELLING
        rows = self.is_in_table[table] & ~self.is_in_table[other] & ~self.carried.losses.is_measured
        if not rows.any():
            return np.zeros(self.series.count)
        stated, felled, killed = (
            self.series.regional(-figure.values * rows)
            for figure in (
                self.by_tables[table](self.everything),
                *(self._of_register(kind, self.everything) for kind in KINDS),
            )
        )
        mature_share = self._share_that_may_be_felled
        if table == FIRE:
            burnt = np.minimum(stated - killed, stated * mature_share)
        else:
            burnt = np.minimum(felled - stated, killed * ratio(mature_share, 1 - mature_share, 1))
        shares: Array = ratio(burnt, felled).clip(0, 1) * rows
        return shares
