"""Gases from fires: area burnt × fuel consumed × emission factor (IPCC 2006, volume 4, equation 2.27)."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from inventory.arrays import Z_95, Array, codes_of, ratio
from inventory.budget.disturbances import Activity
from inventory.budget.figures import Figure, Pool
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import View
from inventory.reference import Reference, Row
from inventory.reference.vocabulary import BELTS

_OFFICIAL_FUEL = "fuel/order371"
Ranges = dict[str, tuple[float, float]]


def relative_range(mean: float, sd: float) -> tuple[float, float]:
    """The shares by which a 95% range reaches below and above the mean; lognormal if it would pass zero."""
    if Z_95 * sd < mean:
        return Z_95 * sd / mean, Z_95 * sd / mean
    sigma = math.sqrt(math.log(1 + (sd / mean) ** 2))
    return 1 - math.exp(-(sigma**2) / 2 - Z_95 * sigma), math.exp(-(sigma**2) / 2 + Z_95 * sigma) - 1


def fuel_row(reference: Reference, belt: str, fire: str) -> Row:
    """`fire` is "crown", "surface" or "general"."""
    vegetation, subcategory = reference.row("belts", belt=belt)[
        f"{fire.replace('general', 'crown')}_fuel"
    ].split(": ")
    if fire == "general":
        rows = reference.rows("ipcc2006_fuel_consumed", vegetation=vegetation)
        subcategory = next(
            (row["subcategory"] for row in rows if row["subcategory"].startswith("wildfire")), subcategory
        )
    return reference.row("ipcc2006_fuel_consumed", vegetation=vegetation, subcategory=subcategory)


def _fuel_driver(row: Row) -> str:
    return f"fuel/{row['vegetation']}, {row['subcategory']}"


class Burnt(NamedTuple):
    """An area of one kind of fire on each row of the series, and the figure that it rests on."""

    fire: str
    area_ha: Array
    activity: Activity
    is_known: Array


class Fires:
    """`ranges` has the errors of the factors that drive its figures."""

    def __init__(self, stocks: Stocks) -> None:
        self.stocks, self.yearly, self.reference = stocks, stocks.yearly, stocks.reference
        self.area, self.count = stocks.register_pools["area"][0][0], stocks.series.count
        self.forest_ha = self.yearly.whole([(self.area, {})], stocks.land.classes.everything)
        self.burnt = [own for own in self._by_kind() if own.is_known.any()]
        self._fuel = cache(self._fuel_of)
        fuels = [
            fuel_row(self.reference, belt, fire) for belt in BELTS for fire in ("crown", "surface", "general")
        ]
        self.ranges: Ranges = {
            _fuel_driver(row): relative_range(row.number("t_dm_per_ha"), row.number("SE")) for row in fuels
        } | {
            f"emission_factor/{row['gas']}": relative_range(row.number("g_per_kg_dm"), row.number("SD"))
            for row in self.reference.rows("ipcc2006_fire_emission_factors")
        }
        self.has_official_fuel = stocks.scenario.methods.fire_fuel == "order371" and bool(self.burnt)
        if self.has_official_fuel:
            share = self.reference.assumed("fuel_pct") / 100
            self.ranges[_OFFICIAL_FUEL] = share, share

    def _official_fuel(self, fire: str) -> Pool:
        t_ha = self.reference.assumed("fuel_t_ha") * self.reference.assumed(f"{fire}_fire_burnt_share")
        basis = replace(self.area, label=f"fuel_{fire}", factor=np.array([t_ha]), source="official_fuel")
        return [(basis, {_OFFICIAL_FUEL: 1})]

    def _by_kind(self) -> Iterator[Burnt]:
        """Fires of unstated kind are crown fires up to the year's killed area, and surface fires beyond it."""
        disturbances = self.stocks.disturbances
        given = [disturbances.given(name) for name in ("crown_fire_ha", "surface_fire_ha", "fire_ha")]
        crown, surface, unstated = (own.shared_by(self.forest_ha) for own in given)
        self.burnt_ha = crown + surface + unstated
        yield Burnt("crown", crown[: self.count], given[0], given[0].is_known)
        yield Burnt("surface", surface[: self.count], given[1], given[1].is_known)
        if given[2].is_known.any():
            killed = disturbances.stated_area("burnt")
            killing = np.clip(killed.shared_by(crown + unstated) - crown, 0, unstated)
            for fire, area_ha in (("crown", killing), ("surface", unstated - killing)):
                yield Burnt(fire, area_ha[: self.count], given[2], given[2].is_known & killed.is_known)
            yield Burnt("general", unstated[: self.count], given[2], given[2].is_known & ~killed.is_known)

    def _fuel_of(self, fire: str) -> Pool:
        """Tonnes that would burn on all of a stratum."""
        if self.has_official_fuel and fire != "general":
            return self._official_fuel(fire)
        stands, pool = self.stocks.stands, Pool()
        rows, belts = [fuel_row(self.reference, belt, fire) for belt in BELTS], codes_of(stands.keys["belt"])
        for row in {row.line: row for at, row in enumerate(rows) if at in belts}.values():
            t_ha = np.array([row.number("t_dm_per_ha") * (other is row) for other in rows])[belts]
            basis = replace(self.area, label=f"fuel_{fire}", code=stands.code, factor=t_ha, source="fuel")
            pool.append((basis, {_fuel_driver(row): 1}))
        return pool

    def _sum(self, areas: list[Burnt], view: View, as_fuel: bool) -> Figure:
        total = self.yearly.nothing(False)
        for own in areas:
            land = self.yearly.stock(self._fuel(own.fire) if as_fuel else [(self.area, {})], view)
            # The area burnt is as given, even in a year whose register is filled.
            burnt = replace(
                land * ratio(own.area_ha, self.forest_ha[: self.count]), status=np.zeros_like(land.status)
            )
            total = total.or_else(own.activity.drives(burnt).only(own.is_known))
        return total

    def _with_gaps(self, figure: Figure) -> Figure:
        for fire in ("crown", "surface"):
            known = [own.is_known for own in self.burnt if own.fire in (fire, "general")]
            figure = figure.with_gap(f"{fire}_fires", np.any([np.zeros(self.count, bool), *known], axis=0))
        return figure

    def _emitted(self, gas: str, areas: list[Burnt], view: View) -> Figure:
        row, driver = self.reference.row("ipcc2006_fire_emission_factors", gas=gas), f"emission_factor/{gas}"
        return self._sum(areas, view, True).driven_by(**{driver: 1}) * (row.number("g_per_kg_dm") / 1000)

    def area_burnt(self, view: View) -> Figure:
        return self._with_gaps(self._sum(self.burnt, view, False))

    def gas(self, gas: str, view: View) -> Figure:
        return self._with_gaps(self._emitted(gas, self.burnt, view))

    def co2_beyond(self, killed: Activity, view: View) -> Figure:
        """A budget that holds the stands killed does not hold the rest, which emits as surface fire."""
        killed_ha = killed.shared_by(self.burnt_ha)[: self.count]
        is_beyond = self.burnt_ha[: self.count] > killed_ha * (1 + 1e-12)
        areas = [
            own._replace(fire=own.fire.replace("crown", "surface"), area_ha=own.area_ha * is_beyond)
            for own in self.burnt
        ]
        areas.append(Burnt("surface", -killed_ha * is_beyond, killed, is_beyond))
        return self._with_gaps(self._emitted("CO2", areas, view))
