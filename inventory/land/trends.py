"""The trend that extends a series: the least-squares slope over the registers of the nearest years."""

from collections import defaultdict
from functools import cache

import numpy as np
from scipy import sparse

from inventory.arrays import Array, Sparse, ratio, scale_rows, selection
from inventory.land.classes import OLD_FOREST
from inventory.land.ledger.extent import extent_by_moves
from inventory.land.ledger.ledger import Ledger
from inventory.land.series import CLOSING, OPENING, Series


class Trends:
    """A slope through the registers is a weighted mean of the yearly changes between them.

    So a trend is kept as weights on the links, and whatever a link's change leaves out, such as a transfer, its trend
    leaves out too. `links_of_rows` is row × link: a year between two registers has its own link, and an extended year
    has the links of its trend.
    """

    def __init__(self, ledger: Ledger, window_years: float) -> None:
        self.ledger = ledger
        self.series = series = ledger.series
        self.on_classes = cache(self._on_classes)
        self.window_years = window_years
        inside = np.flatnonzero((series.link >= 0) & ~series.is_beyond)
        rows, links, weights = [inside], [series.link[inside]], [np.ones(len(inside))]
        trends: dict[tuple[int, int], dict[int, float]] = {}
        for row in np.flatnonzero((series.link >= 0) & series.is_beyond):
            edge = int(series.link[row]), int(series.end[row])
            if edge not in trends:
                trends[edge] = self._weights_of_trend(*edge)
            rows.append(np.full(len(trends[edge]), row))
            links.append(np.array(list(trends[edge])))
            weights.append(np.array(list(trends[edge].values())))
        self.links_of_rows: Sparse = selection(
            np.concatenate(rows),
            np.concatenate(links),
            (series.count, series.link_count),
            np.concatenate(weights),
        )

    def _on_classes(self, classes: tuple[int, ...]) -> Sparse:
        """The same for some classes of land. A link counts only if it has them, and for the land that they now have."""
        series, ledger = self.series, self.ledger
        if not series.is_beyond.any() or not ledger.moves:
            return self.links_of_rows
        extent = extent_by_moves(
            ledger, tuple(land_class for land_class in classes if land_class in OLD_FOREST)
        )
        extent_of_link = series.members[CLOSING] @ extent / series.members[CLOSING].sum(axis=1)
        has_classes = ledger.area_ha[..., classes].sum(axis=(0, -1)) > 0
        for_all_years = ratio(self.links_of_rows.sum(axis=1), self.links_of_rows @ has_classes)
        per_extent = self.links_of_rows @ sparse.diags_array(has_classes / extent_of_link, format="csr")
        extended = scale_rows(per_extent, for_all_years * extent[series.anchor] * series.is_beyond)
        return extended + scale_rows(self.links_of_rows, ~series.is_beyond)

    def _weights_of_trend(self, edge_link: int, outer_end: int) -> dict[int, float]:
        """`outer_end` is the end of the link at which the series stops."""
        share_of_link = self._links_within_window(edge_link, outer_end)
        opening_years, closing_years = self.series.link_years
        links = list(share_of_link)
        years = np.unique([opening_years[links], closing_years[links]])
        from_mean = years - years.mean()
        weights = {}
        for link, share in share_of_link.items():
            # By how many of the link's yearly changes each register stands above the first.
            changes_before = np.clip(years, opening_years[link], closing_years[link]) - opening_years[link]
            weights[link] = share * float(from_mean @ changes_before / (from_mean @ from_mean))
        return weights

    def _links_within_window(self, edge_link: int, outer_end: int) -> dict[int, float]:
        """The links of the same land, each with the share of it that the edge link's land is. One link at least."""
        series = self.series
        inner_end = OPENING if outer_end == CLOSING else CLOSING
        edge_year = series.link_years[outer_end][edge_link]
        found: dict[int, float] = defaultdict(float)
        reached = [(edge_link, 1.0)]
        while reached:
            link, share = reached.pop()
            found[link] += share
            for register in _members(series, inner_end, link):
                further = int(series.link_at[outer_end][register])
                if further < 0 or abs(series.link_years[inner_end][further] - edge_year) > self.window_years:
                    continue
                pooled = _members(series, outer_end, further)
                stock_m3 = series.index.stock_m3
                share_of_pool = ratio(stock_m3[register], stock_m3[pooled].sum(), 1 / len(pooled))
                reached.append((further, share * float(share_of_pool)))
        return found

    def distance_years(self) -> Array:
        """For each row, how far its year's change lies beyond the registers: 1 in the first such year, 0 inside."""
        series = self.series
        distance = np.where(series.offset < 0, -series.offset, series.offset + 1)
        return np.where(series.is_beyond, distance, 0)


def _members(series: Series, end: int, link: int) -> Array:
    matrix = series.members[end]
    registers: Array = matrix.indices[matrix.indptr[link] : matrix.indptr[link + 1]]
    return registers
