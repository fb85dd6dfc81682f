"""Which surveys each enterprise and year follows, and with what weights."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, selection
from inventory.land.lacking import WholeRegions
from inventory.land.series import INTERPOLATED
from inventory.reference import spelling

SURVEY = ["region", "enterprise", "year"]
_SPELLINGS = {
    "snags": ("snag", "standing", "сухостой"),
    "logs": ("log", "lying", "downed", "валеж", "валежник"),
    "stumps": ("stump", "пни"),
    "dead_branches": ("branches", "dead branches", "сухие ветви", "ветви"),
}
_COMPONENTS = {spelling.key(text): name for name, texts in _SPELLINGS.items() for text in (name, *texts)}


class Territories(NamedTuple):
    """`model_t` is the modelled dead wood on each row of `whole`."""

    whole: WholeRegions
    model_t: Array

    def rows(self, region: str, enterprise: str, year: int) -> Array:
        """The territory's rows, with any lacking land, in the survey's year or in the nearest year that it has."""
        whole, index = self.whole, self.whole.series.index
        own = (
            whole.enterprise == index.enterprise_number[region, enterprise]
            if enterprise
            else whole.region == index.regions.index(region)
        )
        distance = np.where(own, np.abs(whole.year - year), 9999)[: whole.series.count]
        return np.flatnonzero(own & (whole.year == whole.year[distance.argmin()]))


class _Point(NamedTuple):
    """A survey's rows, and what a tonne in them adds to survey ÷ model."""

    year: int
    rows: Array
    per_tonne: float


class Courses:
    """Matrices of series row × survey row, whose product with the surveys' tonnes is survey ÷ model.

    Each is a pair, for the start and the end of the year. `stock` passes through every survey. `shared` has only the
    components that the surveys on both sides measured. `exceeded` lists regions whose enterprises' surveys hold more.
    """

    def __init__(self, rows: pd.DataFrame, land: Territories) -> None:
        self.rows, self.land, self.series = rows, land, land.whole.series
        self.component = np.array(
            [_COMPONENTS.get(spelling.key(text), spelling.key(text)) for text in rows["component"]]
        )
        self.is_surveyed, self.is_between, self.shares_nothing, self.components_differ = np.zeros(
            (4, self.series.count), bool
        )
        self.change_status = np.zeros(self.series.count, np.int8)
        self.exceeded: list[str] = []
        self._entries: list[list[tuple[Array, Array, Array]]] = [[], [], [], []]
        self._follow_own_surveys()
        self._follow_regions()
        matrices = [self._matrix(own) for own in self._entries]
        self.stock, self.shared = matrices[:2], matrices[2:]

    def _matrix(self, entries: list[tuple[Array, Array, Array]]) -> Any:
        none = np.zeros(0, int), np.zeros(0, int), np.zeros(0)
        rows, columns, weights = map(np.concatenate, zip(none, *entries, strict=True))
        return selection(rows, columns, (self.series.count, len(self.rows)), weights)

    def _follow_own_surveys(self) -> None:
        """An enterprise follows its own surveys, and those of its predecessors and successors."""
        series, own = self.series, self.rows[self.rows["enterprise"] != ""]
        numbers = np.array(
            [
                series.index.enterprise_number[key]
                for key in zip(own["region"], own["enterprise"], strict=True)
            ],
            int,
        )
        lineage, years = series.links.lineage, own["year"].to_numpy()
        existed = np.array(
            [
                ((series.enterprise == at) & (series.year == year)).any()
                for at, year in zip(numbers, years, strict=True)
            ],
            bool,
        )
        for enterprise in np.flatnonzero(np.isin(lineage, lineage[numbers])):
            rows, is_own = np.flatnonzero(series.enterprise == enterprise), numbers == enterprise
            stood_beside = existed & np.isin(years, series.year[rows])
            inherits = (
                (lineage[numbers] == lineage[enterprise]) & ~stood_beside & ~np.isin(years, years[is_own])
            )
            points = [
                _Point(year, survey.index.to_numpy(), 1 / survey.groupby(SURVEY)["model_t"].first().sum())
                for year, survey in own[is_own | inherits].groupby("year")
            ]
            self._follow(rows, points)

    def _follow_regions(self) -> None:
        """The other enterprises share what their region's survey has beyond those."""
        series, land, has_own = self.series, self.land, self.is_surveyed.copy()
        own_t = (
            land.whole.padded(self._matrix(self._entries[0]) @ self.rows["carbon_t"].to_numpy())
            * land.model_t
        )
        others_t = land.model_t * ~land.whole.padded(has_own)
        for region, surveys in self.rows[self.rows["enterprise"] == ""].groupby("region"):
            points = []
            for year, survey in surveys.groupby("year"):
                rows, survey_t = land.rows(region, "", year), survey["carbon_t"].sum()
                per_tonne = 1 / land.model_t[rows].sum()
                if own_t[rows].any() and own_t[rows].sum() >= survey_t:
                    self.exceeded.append(region)
                elif own_t[rows].any() and others_t[rows].any():
                    per_tonne = (1 - own_t[rows].sum() / survey_t) / others_t[rows].sum()
                points.append(_Point(year, survey.index.to_numpy(), per_tonne))
            self._follow(
                np.flatnonzero((series.region == series.index.regions.index(region)) & ~has_own), points
            )

    def _follow(self, rows: Array, points: list[_Point]) -> None:
        if not points:
            return
        self.is_surveyed[rows] = True
        years = self.series.year[rows]
        for ahead in (0, 1):
            for at, point in enumerate(points):
                is_held = ((at == 0) & (years + ahead < point.year)) | (
                    (point is points[-1]) & (years + ahead >= point.year)
                )
                self._add(ahead, rows[is_held], point, 1)
            for point, is_beyond in (
                (points[0], years < points[0].year),
                (points[-1], years >= points[-1].year),
            ):
                self._add(2 + ahead, rows[is_beyond], point, 1)
        for earlier, later in pairwise(points):
            self._between(rows, earlier, later)

    def _between(self, rows: Array, earlier: _Point, later: _Point) -> None:
        """A component that only the earlier survey measured stays in the stock, and neither has a change."""
        years, span = self.series.year[rows], later.year - earlier.year
        kept, known = (
            np.isin(self.component[one.rows], self.component[other.rows])
            for one, other in ((earlier, later), (later, earlier))
        )
        is_inside = (earlier.year <= years) & (years < later.year)
        self.is_between[rows[is_inside]], self.shares_nothing[rows[is_inside]] = True, not kept.any()
        self.components_differ[rows[is_inside]] = not (kept.all() and known.all())
        self.change_status[rows[is_inside]] = INTERPOLATED * (span > 1)
        for ahead in (0, 1):
            gone = ((years + ahead - earlier.year) / span)[:, None]
            for matrix, own, held in (
                (ahead, ((gone >= 0) & (gone < 1))[:, 0], ~kept),
                (2 + ahead, is_inside, 0),
            ):
                self._add(matrix, rows[own], earlier, (1 - gone[own]) * kept + held)
                self._add(matrix, rows[own], later, gone[own] * known)

    def _add(self, matrix: int, rows: Array, point: _Point, weights: Array | float) -> None:
        entries = np.broadcast_arrays(rows[:, None], point.rows, weights * point.per_tonne)
        self._entries[matrix].append((entries[0].ravel(), entries[1].ravel(), entries[2].ravel()))
