"""Gases from fires: area burnt × fuel consumed × emission factor (IPCC 2006, volume 4, equation 2.27)."""

import math
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from inventory.arrays import Z_95, Array, codes_of, ratio
from inventory.budget.activity import Activity
from inventory.budget.basis import Pool
from inventory.budget.figures import Figure
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import View
from inventory.reference import Reference, Row
from inventory.reference.vocabulary import BELTS
from inventory.sources.source import Ranges

# The kinds of fire. A general fire is one that may have been of either other kind.
CROWN, SURFACE, GENERAL = "crown", "surface", "general"
_OFFICIAL_FUEL_DRIVER = "fuel/order371"
# Two areas that differ by less than this share are the same.
_NOISE = 1e-12


def relative_range(mean: float, sd: float) -> tuple[float, float]:
    """The shares by which a 95% range reaches below and above the mean; lognormal if it would pass zero."""
    if Z_95 * sd < mean:
        half_width = Z_95 * sd / mean
        return half_width, half_width
    sigma = math.sqrt(math.log(1 + (sd / mean) ** 2))
    log_median = -(sigma**2) / 2  # of a lognormal whose mean is 1
    lower = math.exp(log_median - Z_95 * sigma)
    upper = math.exp(log_median + Z_95 * sigma)
    return 1 - lower, upper - 1


def fuel_row(reference: Reference, belt: str, fire: str) -> Row:
    """The line of the IPCC's table of fuel consumed for a kind of fire in a belt.

    A general fire takes the wildfire line of the belt's vegetation, or that of crown fire if there is none.
    """
    column = "surface_fuel" if fire == SURFACE else "crown_fuel"
    vegetation, subcategory = reference.row("belts", belt=belt)[column].split(": ")
    if fire == GENERAL:
        for fuel in reference.rows("ipcc2006_fuel_consumed", vegetation=vegetation):
            if fuel["subcategory"].startswith("wildfire"):
                subcategory = fuel["subcategory"]
                break
    return reference.row("ipcc2006_fuel_consumed", vegetation=vegetation, subcategory=subcategory)


def _fuel_driver(fuel: Row) -> str:
    return f"fuel/{fuel['vegetation']}, {fuel['subcategory']}"


def _emission_factor_driver(gas: str) -> str:
    return f"emission_factor/{gas}"


class Burnt(NamedTuple):
    """The area of one kind of fire on each row of the series, the activity that it rests on, and where it is known."""

    fire: str
    area_ha: Array
    activity: Activity
    is_known: Array


class Fires:
    """The area burnt and the gases emitted, as figures. `ranges` has the errors of the factors that drive them.

    `forest_ha` and `burnt_ha` cover the rows of the series and then the lacking land, which keeps its share.
    """

    def __init__(self, stocks: Stocks) -> None:
        self.stocks = stocks
        self.yearly = stocks.yearly
        self.reference = stocks.reference
        self.row_count = stocks.series.count
        self.area_basis = stocks.register_pools.area_basis
        self.forest_ha = self.yearly.whole([(self.area_basis, {})], stocks.land.classes.everything)
        self.burnt_ha, areas = self._areas_by_kind_of_fire()
        self.burnt = [burnt for burnt in areas if burnt.is_known.any()]
        self.has_official_fuel = stocks.scenario.methods.fire_fuel == "order371" and bool(self.burnt)
        self.ranges = self._ranges()
        self._fuel = cache(self._fuel_of)

    def area_burnt(self, view: View) -> Figure:
        """In ha a year."""
        total = self.yearly.nothing(False)
        for burnt in self.burnt:
            total = total.or_else(self._on_burnt_area([(self.area_basis, {})], burnt, view))
        return self._with_gaps(total)

    def gas(self, gas: str, view: View) -> Figure:
        """In tonnes a year, from all fires. `gas` is as the IPCC's table names it, such as "CH4"."""
        return self._emitted(gas, self.burnt, view)

    def co2_beyond(self, killed: Activity, view: View) -> Figure:
        """The CO₂ of the area burnt beyond the area `killed`, in tonnes a year.

        A budget that holds the stands killed does not hold the rest, which emits as surface fire.
        Of 100 ha burnt and 30 ha killed, that is 70 ha.
        """
        killed_ha = killed.shared_by(self.burnt_ha)[: self.row_count]
        burns_more = self.burnt_ha[: self.row_count] > killed_ha * (1 + _NOISE)
        areas = []
        for burnt in self.burnt:
            burnt = burnt._replace(area_ha=np.where(burns_more, burnt.area_ha, 0))
            if burnt.fire == GENERAL:  # a stale register may have given the area killed
                areas.append(burnt._replace(is_known=burnt.is_known & ~killed.is_known))
                burnt = burnt._replace(is_known=burnt.is_known & killed.is_known)
            areas.append(burnt._replace(fire=SURFACE))
        # The area killed is a term of its own, so that it keeps its own error.
        areas.append(Burnt(SURFACE, np.where(burns_more, -killed_ha, 0), killed, is_known=burns_more))
        return self._emitted("CO2", areas, view)

    def _ranges(self) -> Ranges:
        ranges: Ranges = {}
        for belt in BELTS:
            for fire in (CROWN, SURFACE, GENERAL):
                fuel = fuel_row(self.reference, belt, fire)
                ranges[_fuel_driver(fuel)] = relative_range(fuel.number("t_dm_per_ha"), fuel.number("SE"))
        for factor in self.reference.rows("ipcc2006_fire_emission_factors"):
            driver = _emission_factor_driver(factor["gas"])
            ranges[driver] = relative_range(factor.number("g_per_kg_dm"), factor.number("SD"))
        if self.has_official_fuel:
            half_width = self.reference.assumed("fuel_pct") / 100
            ranges[_OFFICIAL_FUEL_DRIVER] = (half_width, half_width)
        return ranges

    def _areas_by_kind_of_fire(self) -> tuple[Array, list[Burnt]]:
        """Returns the whole area burnt, in ha, and its parts.

        Fires of unstated kind are crown fires up to the year's killed area, and surface fires beyond it.
        Where no killed area is known, they are general fires.
        """
        disturbances = self.stocks.disturbances
        crown = disturbances.given("crown_fire_ha")
        surface = disturbances.given("surface_fire_ha")
        unstated = disturbances.given("fire_ha")
        crown_ha = crown.shared_by(self.forest_ha)
        surface_ha = surface.shared_by(self.forest_ha)
        unstated_ha = unstated.shared_by(self.forest_ha)

        rows = slice(self.row_count)
        areas = [
            Burnt(CROWN, crown_ha[rows], crown, crown.is_known),
            Burnt(SURFACE, surface_ha[rows], surface, surface.is_known),
        ]
        if unstated.is_known.any():
            killed = disturbances.stated_area("burnt")
            killed_ha = killed.shared_by(crown_ha + unstated_ha)
            as_crown_ha = np.clip(killed_ha - crown_ha, 0, unstated_ha)
            as_surface_ha = unstated_ha - as_crown_ha
            areas += [
                Burnt(CROWN, as_crown_ha[rows], unstated, unstated.is_known & killed.is_known),
                Burnt(SURFACE, as_surface_ha[rows], unstated, unstated.is_known & killed.is_known),
                Burnt(GENERAL, unstated_ha[rows], unstated, unstated.is_known & ~killed.is_known),
            ]
        return crown_ha + surface_ha + unstated_ha, areas

    def _fuel_of(self, fire: str) -> Pool:
        """The tonnes of dry matter that a kind of fire would consume if it burnt all of each stratum."""
        if self.has_official_fuel and fire != GENERAL:
            return self._official_fuel(fire)
        return self._ipcc_fuel(fire)

    def _official_fuel(self, fire: str) -> Pool:
        burnt_share = self.reference.assumed(f"{fire}_fire_burnt_share")
        consumed_t_ha = self.reference.assumed("fuel_t_ha") * burnt_share
        basis = replace(
            self.area_basis, label=f"fuel_{fire}", factor=np.array([consumed_t_ha]), source="official_fuel"
        )
        return [(basis, {_OFFICIAL_FUEL_DRIVER: 1})]

    def _ipcc_fuel(self, fire: str) -> Pool:
        """One basis for each line of the IPCC's table that is used, because each line has its own error."""
        stands = self.stocks.stands
        belt_of_stand = codes_of(stands.keys["belt"])
        fuel_of_belt = [fuel_row(self.reference, belt, fire) for belt in BELTS]
        used_fuels = {fuel.line: fuel for belt, fuel in enumerate(fuel_of_belt) if belt in belt_of_stand}

        pool: Pool = []
        for fuel in used_fuels.values():
            belt_has_it = np.array([belts_fuel is fuel for belts_fuel in fuel_of_belt])
            consumed_t_ha = np.where(belt_has_it[belt_of_stand], fuel.number("t_dm_per_ha"), 0.0)
            basis = replace(
                self.area_basis, label=f"fuel_{fire}", code=stands.code, factor=consumed_t_ha, source="fuel"
            )
            pool.append((basis, {_fuel_driver(fuel): 1}))
        return pool

    def _on_burnt_area(self, pool: Pool, burnt: Burnt, view: View) -> Figure:
        """The part of `pool` that stands on the area burnt, which takes the same share of each of a row's strata."""
        on_all_land = self.yearly.stock(pool, view)
        burnt_share = ratio(burnt.area_ha, self.forest_ha[: self.row_count])
        # The area burnt is as given, even in a year whose register is filled.
        figure = replace(on_all_land * burnt_share, status=np.zeros_like(on_all_land.status))
        return burnt.activity.drives(figure).only(burnt.is_known)

    def _emitted(self, gas: str, areas: list[Burnt], view: View) -> Figure:
        """The tonnes of a gas that the fires on `areas` emit in a year."""
        fuel_t = self.yearly.nothing(False)
        for burnt in areas:
            fuel_t = fuel_t.or_else(self._on_burnt_area(self._fuel(burnt.fire), burnt, view))
        factor = self.reference.row("ipcc2006_fire_emission_factors", gas=gas)
        gas_t_per_fuel_t = factor.number("g_per_kg_dm") / 1000
        gas_t = fuel_t.driven_by(**{_emission_factor_driver(gas): 1}) * gas_t_per_fuel_t
        return self._with_gaps(gas_t)

    def _with_gaps(self, figure: Figure) -> Figure:
        """Marks the rows that lack crown fires or surface fires. General fires stand for both."""
        for fire in (CROWN, SURFACE):
            is_known = np.zeros(self.row_count, bool)
            for burnt in self.burnt:
                if burnt.fire in (fire, GENERAL):
                    is_known |= burnt.is_known
            figure = figure.with_gap(f"{fire}_fires", is_known)
        return figure
