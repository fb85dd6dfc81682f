"""The yearly series of every enterprise, and the weights that fill it from the registers."""

from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from inventory.arrays import Array, distinct, ratio, sum_by
from inventory.budget.figures import EXTRAPOLATED, INTERPOLATED, OBSERVED, Figure, Pool, scale_rows
from inventory.budget.links import Links
from inventory.register.index import RegisterIndex
from inventory.scenario import SeriesEnds


def selection(rows: Array, columns: Array, shape: tuple[int, int], weights: Any = None) -> Any:
    data = np.ones(len(rows)) if weights is None else weights
    return sparse.csr_array((data, (rows.astype(np.int32), columns.astype(np.int32))), shape=shape)


class Series:
    """Its rows are the years of each enterprise, sorted as the registers are.

    Each row is anchored to a register. A link joins the registers that cover the same land at two dates,
    and a row takes a share of its link's yearly change: all of it, unless enterprises were pooled.
    """

    def __init__(self, index: RegisterIndex, links: Links, ends: SeriesEnds) -> None:
        self.index, self.links = index, links
        self.link_out, self._opening = self._members(
            links.opening, [own.opening for own in links.reorganisations]
        )
        self.link_in, self._closing = self._members(
            links.closing, [own.closing for own in links.reorganisations]
        )
        sizes = self._opening.sum(axis=1), self._closing.sum(axis=1)
        self._span = np.rint(self._closing @ index.year / sizes[1] - self._opening @ index.year / sizes[0])
        self._area_ratio = ratio(self._closing @ index.area_ha, self._opening @ index.area_ha, 1.0)
        self._lay_out_rows(ends)
        self.count = len(self.anchor)
        self.enterprise: Array = index.enterprise[self.anchor]
        self.region: Array = index.region[self.anchor]
        self.year: Array = index.year[self.anchor] + self.offset
        self.years: list[int] = np.unique(self.year).tolist()
        self.region_year, first = distinct([self.region, self.year])
        self.region_years = len(first)
        self._own = selection(np.arange(self.count), self.anchor, (self.count, index.count))
        self.held = np.zeros(self.count, bool)
        self._hold_what_would_go_negative()

    def _members(self, single: Array, pooled: list[list[int]]) -> tuple[Array, Any]:
        link = np.full(self.index.count, -1)
        link[single] = np.arange(len(single))
        for number, registers in enumerate(pooled, len(single)):
            link[registers] = number
        linked = np.flatnonzero(link >= 0)
        return link, selection(link[linked], linked, (len(single) + len(pooled), self.index.count))

    def _lay_out_rows(self, ends: SeriesEnds) -> None:
        index = self.index
        first, last = np.full(len(index.regions), 9999), np.zeros(len(index.regions), int)
        np.minimum.at(first, index.region, index.year)
        np.maximum.at(last, index.region, index.year)
        has_link = self.link_out >= 0
        extends = ~has_link & (index.year == last[index.region]) & (index.year <= (ends.last_year or 0))
        before = np.where(
            (self.link_in < 0) & (index.year == first[index.region]),
            index.year - (ends.first_year or 9999),
            0,
        ).clip(min=0)
        after = np.where(
            has_link,
            np.append(self._span, 1)[self.link_out] - 1,
            np.where(extends, (ends.last_year or 0) - index.year, 0),
        ).astype(int)
        lengths = before + 1 + after
        self.anchor: Array = np.repeat(np.arange(index.count), lengths)
        self.offset: Array = np.arange(lengths.sum()) - np.repeat(np.cumsum(lengths) - 1 - after, lengths)
        follows_trend = extends[self.anchor] & (self.offset >= 0)
        self.link: Array = np.where(follows_trend, self.link_in[self.anchor], self.link_out[self.anchor])
        self._share = np.where(
            follows_trend, self._shares(self.link_in)[self.anchor], self._shares(self.link_out)[self.anchor]
        )
        is_beyond = follows_trend | (self.offset < 0)
        self.status: Array = np.where(
            self.offset == 0, OBSERVED, np.where(is_beyond, EXTRAPOLATED, INTERPOLATED)
        ).astype(np.int8)
        is_long = np.append(self._span, 1)[self.link] > 1
        self.change_status: Array = np.where(
            is_beyond, EXTRAPOLATED, np.where(is_long, INTERPOLATED, OBSERVED)
        ).astype(np.int8)

    def _shares(self, link: Array) -> Array:
        """Pooled enterprises share their change by growing stock."""
        weight = self.index.stock_m3 + 1e-9
        return ratio(weight, sum_by(link + 1, weight, len(self._span) + 1)[link + 1])

    def _hold_what_would_go_negative(self) -> None:
        """A trend that would empty an enterprise is not followed: its ends keep the register's stock."""
        fill = self._own + scale_rows(self._change(1, -1), self.offset)
        negative = ((fill @ self.index.stock_m3 < 0) | (fill @ self.index.area_ha < 0)) & (
            self.status == EXTRAPOLATED
        )
        self.held = np.isin(self.anchor, self.anchor[negative]) & (self.change_status == EXTRAPOLATED)
        self.link = np.where(self.held, -1, self.link)

    def _change(self, of_closing: Any, of_opening: Any) -> Any:
        linked = np.flatnonzero(self.link >= 0)
        shares = selection(linked, self.link[linked], (self.count, len(self._span)), self._share[linked])
        return shares @ (
            scale_rows(self._closing, of_closing / self._span)
            + scale_rows(self._opening, of_opening / self._span)
        )

    @cached_property
    def fill(self) -> Any:
        weights = self._own + scale_rows(self._change(1, -1), self.offset)
        weights.eliminate_zeros()
        return weights

    @cached_property
    def _changes(self) -> dict[str, Any]:
        ratio_ = self._area_ratio
        return {
            "whole": self._change(1, -1),
            "area_effect": self._change(0, ratio_ - 1),
            "per_hectare_effect": self._change(1, -ratio_),
        }

    def stock(self, pool: Pool) -> Figure:
        return Figure.of(pool, self.fill, np.ones(self.count, bool), self.status)

    def change(self, pool: Pool, part: str = "whole") -> Figure:
        """stock(Y+1) − stock(Y), or its area effect (S₂ − S₁) c₁, or its per-hectare effect S₂ (c₂ − c₁)."""
        return Figure.of(pool, self._changes[part], self.link >= 0, self.change_status)

    def regional(self, values: Array) -> Array:
        """For each row, the sum over its region in its year."""
        totals: Array = sum_by(self.region_year, values, self.region_years)[self.region_year]
        return totals

    def shift_in(self, part: Array, whole: Array) -> Array:
        """For each row, by how much the share of `part` in `whole` differs between its link's two ends."""
        shares = [ratio(ends @ part, ends @ whole) for ends in (self._opening, self._closing)]
        shift: Array = np.append(shares[1] - shares[0], 0)[self.link]
        return shift

    def closing_share(self, part: Array, whole: Array) -> Array:
        share: Array = np.append(ratio(self._closing @ part, self._closing @ whole), 0)[self.link]
        return share
