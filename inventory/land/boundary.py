"""Moved boundaries: how much stocked land crossed, as far as the territories' whole areas show it."""

import numpy as np
import pandas as pd

from inventory.arrays import Array, distinct, ratio, sum_by
from inventory.land.lacking import Lacking
from inventory.land.series import CLOSING, OPENING, Series
from inventory.register.index import RegisterIndex


class LandAreas:
    """`land_area_ha` as given, which is never interpolated: `own` for each register, NaN where there is none."""

    def __init__(self, disturbances: pd.DataFrame | None, index: RegisterIndex) -> None:
        self.index = index
        self.given: dict[tuple[str, str, int], float] = {}
        self.own: Array = np.full(index.count, np.nan)
        if disturbances is not None:
            rows = disturbances[disturbances["measure"] == "land_area_ha"]
            self.given = rows.set_index(["region", "enterprise", "year"])["value"].to_dict()
        if self.given:
            keys = zip(index.region, index.enterprise, index.year, strict=True)
            self.own = np.array(
                [
                    self.given.get((index.regions[region], index.enterprises[at], year), np.nan)
                    for region, at, year in keys
                ]
            )

    def territories(self, series: Series, lacking: Lacking) -> tuple[Array, Array]:
        """Groups the links by the territory whose whole area serves them, and gives each group's change of it.

        A link with no such area is a group of its own, whose change is NaN.
        """
        change_ha = series.members[CLOSING] @ self.own - series.members[OPENING] @ self.own
        group = np.arange(series.link_count)
        if not self.given or not series.link_count:
            return group, change_ha
        step, first = distinct([series.link_region, *series.link_years])
        for number, link in enumerate(first):
            links, region = step == number, series.link_region[link]
            ends = [
                self.given.get((self.index.regions[region], "", years[link]), np.nan)
                for years in series.link_years
            ]
            others = np.flatnonzero(links & np.isnan(change_ha))
            if len(others) and not np.isnan(ends).any() and _is_whole_region(series, lacking, links, link):
                group[others] = others[0]
                change_ha[others[0]] = ends[CLOSING] - ends[OPENING] - np.nansum(change_ha[links])
        return group, change_ha


def _is_whole_region(series: Series, lacking: Lacking, links: Array, example: int) -> bool:
    """Whether the links hold all of a region's enterprises at both ends, and nothing else."""
    region = series.link_region[example]
    for members, years in zip(series.members, series.link_years, strict=True):
        present = ((series.region == region) & (series.year == years[example])).sum()
        if (
            present != members[links].nnz
            or ((lacking.region == region) & (lacking.year == years[example])).any()
        ):
            return False
    return not series.crosses_regions[links].any()


def crossed_ha(rest_ha: Array, group: Array, land_change_ha: Array) -> Array:
    """The stocked area that crossed: its change, held between 0 and that of the whole area.

    `rest_ha` and the result are link × class. Within a group, those that changed the same way share it.
    """
    count, limit = len(group), np.nan_to_num(land_change_ha)
    crossed = np.clip(sum_by(group, rest_ha.sum(axis=1), count), limit.clip(max=0), limit.clip(min=0))
    same_way = rest_ha * (rest_ha * crossed[group, None] > 0)
    shared: Array = same_way * ratio(crossed, sum_by(group, same_way.sum(axis=1), count))[group, None]
    return shared
