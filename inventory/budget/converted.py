"""Converted land builds up its dead wood, litter and soil: IPCC 2006, volume 4, equations 2.23 and 2.25."""

from dataclasses import replace
from functools import cache

import numpy as np

from inventory.arrays import ratio
from inventory.budget.drained import DrainedSoils
from inventory.budget.figures import Basis, Deviation, Figure, Pool
from inventory.budget.stocks.differences import OLD_FOREST
from inventory.budget.stocks.pools import BY_AREA
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import CONVERTED, CONVERTED_CLASSES, View
from inventory.reference.vocabulary import LAND_CLASSES

NO_PREVIOUS_SOIL = "converted_soil"


class BuildUp:
    def __init__(self, stocks: Stocks) -> None:
        self.stocks, self.yearly, self.classes = stocks, stocks.yearly, stocks.land.classes
        given = stocks.scenario.converted_land
        self.previous_soil_t_ha = {LAND_CLASSES.index(name): use.soil_t_c_ha for name, use in given.items()}
        self._previous_soil = cache(self._soil_of_previous_use)

    def _forest(self, pool: str) -> Pool:
        if (
            pool == "living"
            or not self.classes.has(CONVERTED)
            or (pool == "dead_wood" and self.stocks.survey)
        ):
            return []
        return [
            (basis, drivers) for basis, drivers in self.stocks.modelled(f"carbon_{pool}") if basis.builds_up
        ]

    def applies_to(self, pool: str) -> bool:
        return bool(self._forest(pool))

    def _soil_of_previous_use(self, land_class: int) -> Pool:
        area, t_ha = self.stocks.register_pools["area"][0][0], np.array([self.previous_soil_t_ha[land_class]])
        half_width = t_ha * self.stocks.reference.assumed("previous_soil_pct") / 100
        error = Deviation(f"previous_soil/{LAND_CLASSES[land_class]}", half_width, half_width, is_shared=True)
        code = np.zeros(len(area.amount), np.int32)
        return [
            (
                Basis(
                    "previous_soil",
                    area.index,
                    area.amount,
                    "ha",
                    code,
                    t_ha,
                    [error],
                    source="previous_soil",
                ),
                BY_AREA,
            )
        ]

    def figure(self, pool: str, view: View) -> Figure:
        """closing area × (forest t C/ha − previous t C/ha) ÷ the years of conversion."""
        known = view.within(tuple(self.previous_soil_t_ha) if pool == "soil" else CONVERTED_CLASSES)
        figure = self.yearly.stock(self._forest(pool), known, ahead=True)
        for own in known.each_class() if pool == "soil" else ():
            figure += self.yearly.stock(self._previous_soil(own.classes[0]), own, ahead=True) * -1
        if pool == "soil":  # the equation is for mineral soil
            organic = np.maximum(
                DrainedSoils(self.stocks).share, self.stocks.scenario.submission.organic_soil_share or 0
            )
            figure *= np.clip(1 - organic, 0, 1)
        series = self.stocks.series
        status = np.where(series.link >= 0, series.change_status, series.status)
        return replace(figure * (1 / self.stocks.reference.assumed("conversion_years")), status=status)

    def added_to(self, figure: Figure, pool: str, view: View, is_alone: bool = False) -> Figure:
        """The figure with the build-up. `is_alone` says that the figure itself estimates nothing."""
        if not self.applies_to(pool):
            return figure
        figure += self.figure(pool, view)
        unknown = view.within(tuple(own for own in CONVERTED_CLASSES if own not in self.previous_soil_t_ha))
        if pool != "soil" or not unknown.classes:
            return figure
        known = view.within((*self.previous_soil_t_ha, *(() if is_alone else OLD_FOREST)))
        known_ha, unknown_ha, all_ha = (
            self.stocks.stock("area", own, ahead=True).values for own in (known, unknown, view)
        )
        is_estimated = (known_ha > 0) | ((unknown_ha == 0) & bool(known.classes))
        return figure.only(is_estimated).with_gap(NO_PREVIOUS_SOIL, known_ha > 0, ratio(unknown_ha, all_ha))

    def without_converted_land(self, figure: Figure) -> Figure:
        """The build-up replaces a pool's other changes on converted land."""
        if not self.classes.has(CONVERTED):
            return figure
        is_old = np.isin(self.classes.label, OLD_FOREST)
        return figure.with_terms(
            lambda term: replace(term, basis=term.basis.part(is_old)) if term.basis.builds_up else term
        )
