"""Which surveys each enterprise and year follows, and with what weights.

A line is one line of the surveys table. A survey is all the lines of one territory and year. A row is one enterprise
in one year of the series.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, Sparse, selection
from inventory.land.lacking import WholeRegions
from inventory.land.series import INTERPOLATED, OBSERVED
from inventory.reference import spelling

# The columns that name a survey. A whole region's has an empty enterprise.
SURVEY = ["region", "enterprise", "year"]
# The two dates of a row, as the years by which each is ahead of the row's year.
YEAR_START, YEAR_END = 0, 1
_DATES = (YEAR_START, YEAR_END)
_FURTHER_THAN_ANY_YEAR = 9999
_SPELLINGS = {
    "snags": ("snag", "standing", "сухостой"),
    "logs": ("log", "lying", "downed", "валеж", "валежник"),
    "stumps": ("stump", "пни"),
    "dead_branches": ("branches", "dead branches", "сухие ветви", "ветви"),
}
_COMPONENTS = {spelling.key(text): name for name, texts in _SPELLINGS.items() for text in (name, *texts)}


def _component_of(text: str) -> str:
    """A component's id, or the plain spelling of one that is not known."""
    key = spelling.key(text)
    return _COMPONENTS.get(key, key)


class Territories(NamedTuple):
    """The land that may be surveyed. `model_t` is the modelled dead wood on each entry of `whole`, in t C."""

    whole: WholeRegions
    model_t: Array

    def rows(self, region: str, enterprise: str, year: int) -> Array:
        """The territory's entries in `whole`, in the survey's year or in the nearest year in which it has a row."""
        whole = self.whole
        index = whole.series.index
        if enterprise:
            is_in_territory = whole.enterprise == index.enterprise_number[region, enterprise]
        else:
            is_in_territory = whole.region == index.regions.index(region)
        years_away = np.where(is_in_territory, np.abs(whole.year - year), _FURTHER_THAN_ANY_YEAR)
        nearest_row = years_away[: whole.series.count].argmin()
        return np.flatnonzero(is_in_territory & (whole.year == whole.year[nearest_row]))


class _Point(NamedTuple):
    """A survey that a course passes through: its lines, and what a tonne in them adds to survey ÷ model."""

    year: int
    lines: Array
    per_tonne: float


class _Weights:
    """A matrix of row × line, gathered piece by piece."""

    def __init__(self, shape: tuple[int, int]) -> None:
        self._shape = shape
        self._rows: list[Array] = [np.zeros(0, int)]
        self._lines: list[Array] = [np.zeros(0, int)]
        self._weights: list[Array] = [np.zeros(0)]

    def add(self, rows: Array, point: _Point, shares: Array | float = 1) -> None:
        """Lets `rows` follow a survey. `shares` is one number, or `rows` × the survey's lines."""
        row_grid, line_grid, weights = np.broadcast_arrays(
            rows[:, None], point.lines, shares * point.per_tonne
        )
        self._rows.append(row_grid.ravel())
        self._lines.append(line_grid.ravel())
        self._weights.append(weights.ravel())

    def matrix(self) -> Sparse:
        rows, lines = np.concatenate(self._rows), np.concatenate(self._lines)
        return selection(rows, lines, self._shape, np.concatenate(self._weights))


class Courses:
    """Matrices of row × line, whose product with the lines' tonnes is each row's survey ÷ model.

    For YEAR_START and for YEAR_END:
        stock                the matrix that passes through every survey
        shared               the same, with only the components that the surveys on both sides measured
    For each row:
        is_surveyed          whether it follows any survey
        is_between           whether its year lies between two surveys
        components_differ    whether those two measured different components
        shares_nothing       whether they have none in common
        change_status        how its change is known, as a position in STATUSES
    `exceeded` lists the regions whose enterprises' surveys hold more than the region's does.
    """

    def __init__(self, lines: pd.DataFrame, land: Territories) -> None:
        self.lines = lines
        self.land = land
        self.series = land.whole.series
        self.component = np.array([_component_of(text) for text in lines["component"]])

        row_count = self.series.count
        self.is_surveyed = np.zeros(row_count, bool)
        self.is_between = np.zeros(row_count, bool)
        self.components_differ = np.zeros(row_count, bool)
        self.shares_nothing = np.zeros(row_count, bool)
        self.change_status = np.zeros(row_count, np.int8)
        self.exceeded: list[str] = []
        self._stock = [_Weights((row_count, len(lines))) for _ in _DATES]
        self._shared = [_Weights((row_count, len(lines))) for _ in _DATES]

        self._follow_surveys_of_enterprises()
        self._follow_surveys_of_regions()
        self.stock = [weights.matrix() for weights in self._stock]
        self.shared = [weights.matrix() for weights in self._shared]

    def _follow_surveys_of_enterprises(self) -> None:
        """An enterprise follows its own surveys, and those of its predecessors and successors."""
        series = self.series
        lineage = series.links.lineage
        lines = self.lines[self.lines["enterprise"] != ""]
        # These have an entry for each of those lines.
        names = zip(lines["region"], lines["enterprise"], strict=True)
        surveyed = np.array([series.index.enterprise_number[name] for name in names], int)
        years = lines["year"].to_numpy()
        existed_then = np.array(
            [self._has_row(enterprise, year) for enterprise, year in zip(surveyed, years, strict=True)], bool
        )

        for enterprise in np.flatnonzero(np.isin(lineage, lineage[surveyed])):
            rows = np.flatnonzero(series.enterprise == enterprise)
            is_its_survey = surveyed == enterprise
            is_of_its_lineage = lineage[surveyed] == lineage[enterprise]
            # Two enterprises that stood side by side in the survey's year were different land.
            stood_beside = existed_then & np.isin(years, series.year[rows])
            is_superseded = np.isin(years, years[is_its_survey])
            is_inherited = is_of_its_lineage & ~stood_beside & ~is_superseded

            points = []
            for year, lines_of_year in lines[is_its_survey | is_inherited].groupby("year"):
                model_t = lines_of_year.groupby(SURVEY)["model_t"].first().sum()
                points.append(_Point(year, lines_of_year.index.to_numpy(), per_tonne=1 / model_t))
            self._follow(rows, points)

    def _has_row(self, enterprise: int, year: int) -> bool:
        return bool(((self.series.enterprise == enterprise) & (self.series.year == year)).any())

    def _follow_surveys_of_regions(self) -> None:
        """The enterprises that follow no survey yet share what their region's survey has beyond those that do."""
        series = self.series
        land = self.land
        follows_enterprise = self.is_surveyed.copy()
        survey_per_model = self._stock[YEAR_START].matrix() @ self.lines["carbon_t"].to_numpy()
        # These two have an entry for each entry of `land.whole`.
        accounted_t = land.whole.padded(survey_per_model) * land.model_t
        model_of_rest_t = land.model_t * ~land.whole.padded(follows_enterprise)

        for region, lines_of_region in self.lines[self.lines["enterprise"] == ""].groupby("region"):
            points = []
            for year, survey in lines_of_region.groupby("year"):
                entries = land.rows(region, "", year)
                survey_t = survey["carbon_t"].sum()
                has_surveyed_enterprises = accounted_t[entries].any()
                per_tonne = 1 / land.model_t[entries].sum()
                if has_surveyed_enterprises and accounted_t[entries].sum() >= survey_t:
                    self.exceeded.append(region)
                elif has_surveyed_enterprises and model_of_rest_t[entries].any():
                    share_left = 1 - accounted_t[entries].sum() / survey_t
                    per_tonne = share_left / model_of_rest_t[entries].sum()
                points.append(_Point(year, survey.index.to_numpy(), per_tonne))
            is_in_region = series.region == series.index.regions.index(region)
            self._follow(np.flatnonzero(is_in_region & ~follows_enterprise), points)

    def _follow(self, rows: Array, points: list[_Point]) -> None:
        """Takes `rows` through surveys that are sorted by year. Survey ÷ model is level outside them."""
        if not points:
            return
        self.is_surveyed[rows] = True
        years = self.series.year[rows]
        first, last = points[0], points[-1]
        for date in _DATES:
            self._stock[date].add(rows[years + date < first.year], first)
            self._stock[date].add(rows[years + date >= last.year], last)
            # A year's change lies on one side of a survey, so both of its dates go by the year.
            self._shared[date].add(rows[years < first.year], first)
            self._shared[date].add(rows[years >= last.year], last)
        for earlier, later in pairwise(points):
            self._interpolate(rows, earlier, later)

    def _interpolate(self, rows: Array, earlier: _Point, later: _Point) -> None:
        """Between two surveys, only the components that both measured may change.

        One that only the earlier measured stays in the stock until the later survey.
        """
        years = self.series.year[rows]
        span_years = later.year - earlier.year
        # For each line of the earlier survey, and of the later.
        is_measured_again = np.isin(self.component[earlier.lines], self.component[later.lines])
        was_measured_before = np.isin(self.component[later.lines], self.component[earlier.lines])

        is_inside = (earlier.year <= years) & (years < later.year)
        inside = rows[is_inside]
        self.is_between[inside] = True
        self.shares_nothing[inside] = not is_measured_again.any()
        self.components_differ[inside] = not (is_measured_again.all() and was_measured_before.all())
        self.change_status[inside] = INTERPOLATED if span_years > 1 else OBSERVED

        for date in _DATES:
            elapsed_share = (years + date - earlier.year) / span_years
            # These two are row × line.
            of_earlier = np.outer(1 - elapsed_share, is_measured_again)
            of_later = np.outer(elapsed_share, was_measured_before)
            self._shared[date].add(inside, earlier, of_earlier[is_inside])
            self._shared[date].add(inside, later, of_later[is_inside])

            is_date_inside = (elapsed_share >= 0) & (elapsed_share < 1)
            with_unrepeated = np.where(is_measured_again, of_earlier, 1)
            self._stock[date].add(rows[is_date_inside], earlier, with_unrepeated[is_date_inside])
            self._stock[date].add(rows[is_date_inside], later, of_later[is_date_inside])
