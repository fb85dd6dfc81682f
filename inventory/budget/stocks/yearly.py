"""Stocks in every year of the series: a register's own, interpolated between two, or extended beyond them."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from inventory.arrays import Array, ratio, scale_rows
from inventory.budget.figures import Basis, Figure, Pool, Term
from inventory.land.classes import View
from inventory.land.land import Land
from inventory.land.series import CLOSING

# What a basis that is no stock of its own follows between and beyond the registers, by the unit of its amount.
_FOLLOWS = {"ha": "area", "m3": "growing_stock", "t C": "growing_stock"}
_NOISE = 1e-12


class Yearly:
    """`stocks` gives a stock by its name, and `trend` its yearly change in each link, on some classes of land."""

    def __init__(
        self, land: Land, stocks: Callable[[str], Pool], trend: Callable[[str, View], Array]
    ) -> None:
        self.land, self.series, self.stocks, self.trend = land, land.series, stocks, trend
        self.part, self.totals = cache(self._part), cache(self._totals)
        self._plain, self._by_class = cache(self._plain_weights), cache(self._class_weights)

    def _part(self, basis: Basis, view: View) -> Basis:
        return basis.part(self.land.classes.share(view))

    def _totals(self, name: str, view: View) -> Array:
        return sum(
            (self.part(basis, view).totals for basis, _ in self.stocks(name)), np.zeros(self.land.index.count)
        )

    def nothing(self, estimated: Array | bool = True) -> Figure:
        return Figure((), np.full(self.series.count, estimated), self.series.status)

    def stock(self, pool: Pool, view: View, name: str = "", ahead: bool = False) -> Figure:
        """`name` is the pool's own, if it is a declared stock."""
        terms = []
        for basis, drivers in pool if view.classes else ():
            terms.append(Term(self.part(basis, view), self._plain(ahead), drivers))
            for own in view.each_class() if self._goes_by_class(ahead).any() else ():
                weights = self._by_class(name or _FOLLOWS[basis.amount_unit], View(own.classes), ahead)
                terms.append(Term(self.part(basis, own), weights, drivers))
        return Figure(tuple(terms), np.ones(self.series.count, bool), self.series.status)

    def whole(self, pool: Pool, view: View, name: str = "") -> Array:
        """Values for the rows of the series, and then for the lacking land, by its nearest register."""
        lacking = np.zeros(self.land.lacking.count)
        for basis, _ in pool if view.classes and len(lacking) else ():
            lacking += self.part(basis, view).totals[self.land.lacking.register]
        return np.concatenate([self.stock(pool, view, name).values, lacking])

    def _offset(self, ahead: bool) -> Array:
        offset: Array = (self.series.offset + ahead) * (self.series.link >= 0)
        return offset

    def _goes_by_class(self, ahead: bool) -> Array:
        """Pooled enterprises share their link, and a series is extended, for each class of land apart."""
        series = self.series
        flags: Array = (self._offset(ahead) != 0) & (
            series.is_beyond | series.per_row(series.is_pooled, False)
        )
        return flags

    def _between(self, rows: Array, shares: Array | float, ahead: bool) -> Any:
        series = self.series
        gone = rows * self._offset(ahead) / series.per_row(series.span, 1)
        weights = (
            scale_rows(series.anchor_matrix, rows - gone)
            + series.of_links(gone * shares) @ series.members[CLOSING]
        )
        weights.eliminate_zeros()
        return weights

    def _plain_weights(self, ahead: bool) -> Any:
        return self._between(~self._goes_by_class(ahead), 1, ahead)

    def _class_weights(self, name: str, view: View, ahead: bool) -> Any:
        series, rows = self.series, self._goes_by_class(ahead)
        shares = series.shares(self.totals(name, view), self.totals("growing_stock", view))
        weights = self._between(rows & ~series.is_beyond, shares, ahead)
        if (rows & series.is_beyond).any():
            years, yearly_share = self._extension(name, view, self._offset(ahead))
            area_years, area_share = self._extension("area", view, self._offset(ahead))
            multiple = (1 + years * yearly_share).clip(min=0) * (1 + area_years * area_share > _NOISE)
            weights = weights + scale_rows(series.anchor_matrix, multiple * (rows & series.is_beyond))
        return weights

    def _extension(self, name: str, view: View, years: Array) -> tuple[Array, Array]:
        """How many of the `years` a class's trend runs before it or its area is zero, and its yearly share."""
        for own in ("area", name):
            total, rate = (
                self.series.at_own_end(self.totals(own, view)),
                self.series.per_row(self.trend(own, view)),
            )
            empty_at = ratio(-total, rate)
            years = np.where(
                rate > 0, np.maximum(years, empty_at), np.where(rate < 0, np.minimum(years, empty_at), years)
            )
            years = years * ((total > 0) | (rate == 0))
        return years, ratio(rate, total)

    def share_of_trend(self, name: str, view: View) -> Array:
        """For each row, the part of its year in which an extended trend still runs. It is 1 between registers."""
        series = self.series
        if not (series.is_beyond & (series.link >= 0)).any():
            return np.ones(series.count)
        start, end = (self._extension(name, view, series.offset + ahead)[0] for ahead in (0, 1))
        return np.where(series.is_beyond, end - start, 1)
