"""Converted land builds up its dead wood, litter and soil: IPCC 2006, volume 4, equations 2.23 and 2.25."""

from dataclasses import replace
from functools import cache

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.basis import Deviation, Pool
from inventory.budget.drainage import drained_share
from inventory.budget.figures import Figure, Term
from inventory.budget.stocks.pools import BY_AREA
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import CONVERTED, CONVERTED_CLASSES, OLD_FOREST, Part, View
from inventory.land.conversion import share_still_converting
from inventory.land.series import NO_LINK
from inventory.reference.vocabulary import LAND_CLASSES

NO_PREVIOUS_SOIL = "converted_soil"


class BuildUp:
    """`share_converting` takes a class of converted land, and returns the share of it that still builds up."""

    def __init__(self, stocks: Stocks) -> None:
        self.stocks = stocks
        self.yearly = stocks.yearly
        self.classes = stocks.land.classes
        self.previous_soil_t_ha = {
            LAND_CLASSES.index(name): use.soil_t_c_ha for name, use in stocks.scenario.converted_land.items()
        }
        self.share_converting = cache(self._share_converting)
        self._previous_soil = cache(self._soil_of_previous_use)

    def _of_forest(self, pool: str) -> Pool:
        """The bases of a pool that are given per hectare."""
        is_surveyed = pool == "dead_wood" and self.stocks.survey is not None
        if pool == "living" or is_surveyed or not self.classes.has(CONVERTED):
            return []
        return [
            (basis, drivers) for basis, drivers in self.stocks.modelled(f"carbon_{pool}") if basis.builds_up
        ]

    def applies_to(self, pool: str) -> bool:
        return bool(self._of_forest(pool))

    def _soil_of_previous_use(self, land_class: int) -> Pool:
        area_basis = self.stocks.register_pools.area_basis
        soil_t_ha = np.array([self.previous_soil_t_ha[land_class]])
        half_width = soil_t_ha * self.stocks.reference.assumed("previous_soil_pct") / 100
        error = Deviation(f"previous_soil/{LAND_CLASSES[land_class]}", half_width, half_width, is_shared=True)
        basis = replace(
            area_basis,
            label="previous_soil",
            code=np.zeros(len(area_basis.amount), np.int32),
            factor=soil_t_ha,
            deviations=[error],
            source="previous_soil",
        )
        return [(basis, BY_AREA)]

    def _share_converting(self, land_class: int) -> Array:
        opening_ha, closing_ha = (self._area_ha(View((land_class,)), ahead) for ahead in (False, True))
        years = round(self.stocks.reference.assumed("conversion_years"))
        return share_still_converting(self.stocks.land.ledger, land_class, opening_ha, closing_ha, years)

    def _area_ha(self, view: View, ahead: bool = True) -> Array:
        return self.stocks.stock("area", view, ahead).values

    def figure(self, pool: str, view: View) -> Figure:
        """closing area × (forest t C/ha − previous t C/ha) ÷ the years of conversion, for that many years."""
        known = view.within(tuple(self.previous_soil_t_ha) if pool == "soil" else CONVERTED_CLASSES)
        to_build = self.yearly.nothing()
        for converted in known.each_class():
            (land_class,) = converted.classes
            lacking = self.yearly.stock(self._of_forest(pool), converted, ahead=True)
            if pool == "soil":
                lacking -= self.yearly.stock(self._previous_soil(land_class), converted, ahead=True)
            to_build += lacking * self.share_converting(land_class)
        if pool == "soil":
            to_build *= self._mineral_share()
        series = self.stocks.series
        status = np.where(series.link != NO_LINK, series.change_status, series.status)
        return replace(to_build * (1 / self.stocks.reference.assumed("conversion_years")), status=status)

    def _mineral_share(self) -> Array:
        """The equation is for mineral soil."""
        stated_organic_share = self.stocks.scenario.submission.organic_soil_share or 0
        organic_share = np.maximum(drained_share(self.stocks), stated_organic_share)
        return np.asarray(np.clip(1 - organic_share, 0, 1))

    def added_to(self, figure: Figure, pool: str, view: View, is_alone: bool = False) -> Figure:
        """The figure with the build-up. `is_alone` says that the figure itself estimates nothing."""
        if not self.applies_to(pool):
            return figure
        figure += self.figure(pool, view)
        unknown = view.within(tuple(set(CONVERTED_CLASSES) - set(self.previous_soil_t_ha)))
        if pool != "soil" or not unknown.classes:
            return figure
        known_classes = (
            tuple(self.previous_soil_t_ha) if is_alone else (*self.previous_soil_t_ha, *OLD_FOREST)
        )
        known = view.within(known_classes)
        known_ha, unknown_ha = self._area_ha(known), self._area_ha(unknown)
        is_estimated = (known_ha > 0) | ((unknown_ha == 0) & bool(known.classes))
        lacking_share = ratio(unknown_ha, self._area_ha(view))
        return figure.only(is_estimated).with_gap(NO_PREVIOUS_SOIL, known_ha > 0, lacking_share)

    def without_converted_land(self, figure: Figure) -> Figure:
        """The build-up replaces a pool's other changes on converted land."""
        if not self.classes.has(CONVERTED):
            return figure

        def on_old_forest(term: Term) -> Term:
            return (
                replace(term, basis=self.yearly.part(term.basis, Part(OLD_FOREST)))
                if term.basis.builds_up
                else term
            )

        return figure.with_terms(on_old_forest)
