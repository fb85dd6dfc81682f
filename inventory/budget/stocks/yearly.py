"""Stocks in every year of the series: a register's own, interpolated between two, or extended beyond them."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, Sparse, ratio, scale_rows
from inventory.budget.basis import Basis, Pool
from inventory.budget.figures import Allowance, Figure, Reach, Term
from inventory.land.classes import CLASS_COUNT, REMAINING_CLASS, Part, View
from inventory.land.forest_land import StockedAreas
from inventory.land.land import Land
from inventory.land.series import CLOSING, ENDS, NO_LINK

# What a basis that is no stock of its own follows between and beyond the registers, by the unit of its amount.
_FOLLOWS = {"ha": "area", "m3": "growing_stock", "t C": "growing_stock"}
_NOISE = 1e-12
EXTENSION = "extension"


class _Extension(NamedTuple):
    """For each row: the years for which a class's trend runs, and its yearly change as a share of the stock."""

    years: Array
    yearly_share: Array

    @property
    def multiple(self) -> Array:
        multiple: Array = 1 + self.years * self.yearly_share
        return multiple


class Yearly:
    """`stocks` gives a stock by its name, and `change_in_links` its yearly change on some stated classes of land.

    `ahead` asks for a stock at the end of each row's year, and not at its start.
    """

    def __init__(
        self,
        land: Land,
        stocks: Callable[[str], Pool],
        change_in_links: Callable[[str, tuple[int, ...]], Array],
    ) -> None:
        self.land = land
        self.series = land.series
        self.classes = land.classes
        self.stocks = stocks
        self.change_in_links = change_in_links
        self.part = cache(self._part)
        self.totals = cache(self._totals)
        self.stated_totals = cache(self._stated_totals)
        self._plain_weights = cache(self._weights_of_single_enterprises)
        self._class_weights = cache(self._weights_of_class)

    def _part(self, basis: Basis, part: Part) -> Basis:
        return basis.part(self.classes.flags(part))

    def _totals(self, name: str, view: View) -> Array:
        """For each register."""
        share = self.classes.share(view)
        return sum(
            (basis.part(share).totals for basis, _ in self.stocks(name)), np.zeros(self.land.index.count)
        )

    def _stated_totals(self, name: str, classes: tuple[int, ...]) -> Array:
        parts = (self.part(basis, Part(classes)) for basis, _ in self.stocks(name))
        return sum((part.totals for part in parts), np.zeros(self.land.index.count))

    def nothing(self, estimated: Array | bool = True) -> Figure:
        return Figure((), np.full(self.series.count, estimated), self.series.status)

    def stock(self, pool: Pool, view: View, name: str = "", ahead: bool = False) -> Figure:
        """`name` is the pool's own, if it is a declared stock."""
        return self.in_view(view, lambda part: self.stock_of_part(pool, part, name, ahead), ahead)

    def in_view(self, view: View, of_part: Callable[[Part], Figure], ahead: bool = False) -> Figure:
        """From a figure of strata by their stated classes to that of a view, with `managed_share` of each year."""
        if not self.classes.is_divided_by_share(view):
            return of_part(Part(*view))
        managed_share = self.managed_share(ahead)
        share_in_view = managed_share if view.sign_of_managed_share > 0 else 1 - managed_share
        divided = of_part(Part((REMAINING_CLASS,), view.species, takes_share=True)) * share_in_view
        if self.classes.takes_share.all():
            return divided
        return divided + of_part(Part(*view, takes_share=False))

    def managed_share(self, ahead: bool = False) -> Array:
        """For each row."""
        shares = self.classes.managed_shares
        if shares is None:
            return np.ones(self.series.count)
        has_next_year = (self.series.link != NO_LINK) | self.series.is_beyond
        return shares.of(self.series.enterprise, self.series.year + ahead * has_next_year)

    def stock_of_part(self, pool: Pool, part: Part, name: str = "", ahead: bool = False) -> Figure:
        if not part.classes:
            return self.nothing()
        terms = []
        for basis, drivers in pool:
            terms.append(Term(self.part(basis, part), self._plain_weights(ahead), drivers))
            if self._goes_by_class(ahead).any():
                for land_class in part.classes:
                    weights = self._class_weights(name or _FOLLOWS[basis.amount_unit], (land_class,), ahead)
                    terms.append(
                        Term(self.part(basis, part._replace(classes=(land_class,))), weights, drivers)
                    )
        return Figure(tuple(terms), np.ones(self.series.count, bool), self.series.status)

    def whole(self, pool: Pool, view: View, name: str = "") -> Array:
        """Values for the rows of the series, and then for the lacking land, by its nearest register."""
        lacking = self.land.lacking
        of_lacking = np.zeros(lacking.count)
        if view.classes and lacking.count:
            for basis, _ in pool:
                of_lacking += basis.part(self.classes.share(view)).totals[lacking.register]
        return np.concatenate([self.stock(pool, view, name).values, of_lacking])

    def stocked_areas(self) -> StockedAreas:
        area, lacking = self.stocks("area"), self.land.lacking
        of_rows_ha = np.zeros((len(ENDS), self.series.count, CLASS_COUNT))
        lacking_ha = np.zeros((lacking.count, CLASS_COUNT))
        for view in self.classes.everything.each_class():
            (land_class,) = view.classes
            lacking_ha[:, land_class] = self.totals("area", view)[lacking.register]
            for end in ENDS:
                of_rows_ha[end, :, land_class] = self.stock(area, view, "area", ahead=end == CLOSING).values
        made_managed_ha = self.managed_share(ahead=True) - self.managed_share()
        if made_managed_ha.any():
            made_managed_ha *= self.stock_of_part(
                area, Part((REMAINING_CLASS,), takes_share=True), "area"
            ).values
        return StockedAreas(of_rows_ha, lacking_ha, made_managed_ha)

    def widened_beyond_registers(self, figure: Figure, ahead: bool = False) -> Figure:
        """A stock or a gain is the less certain, the further its year lies from the nearest register."""
        series = self.series
        if not series.is_beyond.any():
            return figure
        distance_years = np.abs(series.offset + ahead) * series.is_beyond
        drift = self.land.reference.assumed("level_drift_pct") / 100 * distance_years * figure.values
        return figure.allowing(Allowance.of_rows(EXTENSION, Reach.TOGETHER, drift))

    def _years_from_register(self, ahead: bool) -> Array:
        years: Array = (self.series.offset + ahead) * (self.series.link != NO_LINK)
        return years

    def _goes_by_class(self, ahead: bool) -> Array:
        """Pooled enterprises share their link, and a series is extended, for each class of land apart."""
        series = self.series
        is_filled = self._years_from_register(ahead) != 0
        flags: Array = is_filled & (series.is_beyond | series.per_row(series.is_pooled, False))
        return flags

    def _interpolating(self, rows: Array, share_of_link: Array | float, ahead: bool) -> Sparse:
        """Row × register, for the rows that are flagged."""
        series = self.series
        share_of_span = rows * self._years_from_register(ahead) / series.per_row(series.span, 1)
        of_opening = scale_rows(series.anchor_matrix, rows - share_of_span)
        weights = of_opening + series.of_links(share_of_span * share_of_link) @ series.members[CLOSING]
        weights.eliminate_zeros()
        return weights

    def _weights_of_single_enterprises(self, ahead: bool) -> Sparse:
        return self._interpolating(~self._goes_by_class(ahead), 1, ahead)

    def _weights_of_class(self, name: str, classes: tuple[int, ...], ahead: bool) -> Sparse:
        series, rows = self.series, self._goes_by_class(ahead)
        shares = series.shares(
            self.stated_totals(name, classes), self.stated_totals("growing_stock", classes)
        )
        weights = self._interpolating(rows & ~series.is_beyond, shares, ahead)
        is_extended = rows & series.is_beyond
        if not is_extended.any():
            return weights
        years = self._years_from_register(ahead)
        has_area_left = self._extension("area", classes, years).multiple > _NOISE
        multiple = self._extension(name, classes, years).multiple.clip(min=0)
        return weights + scale_rows(series.anchor_matrix, np.where(is_extended & has_area_left, multiple, 0))

    def _extension(self, name: str, classes: tuple[int, ...], years: Array) -> _Extension:
        """A class's trend runs for `years`, which are negative backwards, or until the stock or its area is zero."""
        for limiting in ("area", name):
            total = self.series.at_own_end(self.stated_totals(limiting, classes))
            rate = self.land.trends.on_classes(classes) @ self.change_in_links(limiting, classes)
            years_to_zero = ratio(-total, rate)
            years = np.where(rate > 0, np.maximum(years, years_to_zero), years)
            years = np.where(rate < 0, np.minimum(years, years_to_zero), years)
            years = years * ((total > 0) | (rate == 0))
        return _Extension(years, ratio(rate, total))

    def share_of_trend(self, name: str, classes: tuple[int, ...]) -> Array:
        """For each row, the part of its year in which an extended trend still runs. It is 1 between registers."""
        series = self.series
        if not (series.is_beyond & (series.link != NO_LINK)).any():
            return np.ones(series.count)
        start = self._extension(name, classes, series.offset).years
        end = self._extension(name, classes, series.offset + 1).years
        return np.where(series.is_beyond, end - start, 1)
