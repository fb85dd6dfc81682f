"""The balance of flows from one register: growth along the age curve, less fellings and fires."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

import numpy as np

from inventory.arrays import Array, ratio, sum_by
from inventory.budget.dead_wood.cohort import CohortModel
from inventory.budget.figures import Basis, Figure, Pool
from inventory.budget.incidence import ByView, Incidence
from inventory.budget.quantities import LASTING_POOLS
from inventory.budget.stocks.pools import BY_AREA, with_share
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import View
from inventory.reference.vocabulary import AGE_GROUPS, NO_AGE

_OLDEST = np.isin(AGE_GROUPS, ("mature_and_overmature", "overmature"))
_LEAST_AGE_STEP_YEARS = 1


class AgeCurves:
    """Each curve's points, youngest first. Empty groups are skipped, and groups of the same age are one point."""

    def __init__(self, area_ha: Array, area_times_age: Array) -> None:
        count, groups = area_ha.shape
        curves, last = np.arange(count), np.full(count, -1)
        self.area, weighted = np.zeros(area_ha.shape), np.zeros(area_ha.shape)
        self.point: Array = np.zeros(area_ha.shape, np.intp)
        for group in range(groups):
            age, reached = (
                ratio(area_times_age[:, group], area_ha[:, group]),
                ratio(weighted[curves, last], self.area[curves, last]),
            )
            last = last + ((area_ha[:, group] > 0) & ((last < 0) | (age >= reached + _LEAST_AGE_STEP_YEARS)))
            self.point[:, group] = last.clip(min=0)
            self.area[curves, self.point[:, group]] += area_ha[:, group]
            weighted[curves, self.point[:, group]] += area_times_age[:, group]
        self.is_filled = area_ha > 0
        self.steps = np.diff(ratio(weighted, self.area), prepend=0)
        self.has_older = np.arange(groups) < last[:, None]
        self.were_merged = bool((self.is_filled.sum(axis=1) > last + 1).any())

    def per_hectare(self, carbon_t: Array) -> Array:
        flat = self.point + self.point.shape[1] * np.arange(len(self.point))[:, None]
        return ratio(
            sum_by(flat.ravel(), (carbon_t * self.is_filled).ravel(), flat.size).reshape(flat.shape),
            self.area,
        )

    def gain_t_ha_yr(self, carbon_t: Array, from_zero: bool = True) -> Array:
        """The mean of the slopes to a group's two neighbours, or the one slope that it has."""
        per_hectare = self.per_hectare(carbon_t)
        slopes = ratio(np.diff(per_hectare, prepend=0 if from_zero else per_hectare[:, :1]), self.steps)
        rates = np.where(self.has_older, (slopes + np.roll(slopes, -1, axis=1)) / 2, slopes)
        gain: Array = np.take_along_axis(rates, self.point, axis=1) * (self.is_filled & ~_OLDEST)
        return gain


class Flows:
    def __init__(self, stocks: Stocks) -> None:
        self.stocks, self.yearly, self.cells = stocks, stocks.yearly, stocks.cells
        self.incidence, self.area = Incidence(stocks.yearly), stocks.register_pools["area"][0][0]
        self.felled, self.killed = (stocks.disturbances.yearly_area(kind) for kind in ("cutover", "burnt"))
        age_years, on_curve = (
            stocks.stands.keys["age"].to_numpy()[stocks.stands.code],
            np.array(AGE_GROUPS) != NO_AGE,
        )
        self.curves = AgeCurves(
            *(self.cells.total(own) * on_curve for own in (self.area.amount, self.area.amount * age_years))
        )
        self.of = cache(self._of)

    def _of(self, pool: str) -> dict[str, ByView]:
        """The flows of a pool that add up to its net."""
        if pool == "dead_wood" and self.stocks.cohort:
            return self._of_cohort(self.stocks.cohort)
        stock = self.stocks.in_registers(f"carbon_{pool}")
        if pool in LASTING_POOLS:
            gains, stock = self._above_floor(stock, self.stocks.register_pools.unstocked(pool))
        else:
            gains = [
                (self._on_area(basis, "rate", self.curves.gain_t_ha_yr), drivers) for basis, drivers in stock
            ]
        return {
            "gain": partial(self._gain, gains),
            "felling": _per_hectare(self.incidence.on_mature(self.felled, stock, "area"), -1),
            "fire": _per_hectare(self.incidence.on("all", self.killed, stock, "area"), -1),
        }

    def _above_floor(self, stock: Pool, unstocked: Basis | None) -> tuple[Pool, Pool]:
        """A lasting pool's gains, and what a disturbance loses.

        Both start from the stock of unstocked land, or else from that of the youngest stands.
        """
        has_row = None if unstocked is None else unstocked.share
        rest = stock if has_row is None else with_share(stock, ~has_row)
        from_youngest = partial(self.curves.gain_t_ha_yr, from_zero=False)
        gains = [(self._on_area(basis, "rate", from_youngest), drivers) for basis, drivers in rest]
        floors = [(self._on_area(basis, "floor", self._less_youngest), drivers) for basis, drivers in rest]
        if unstocked is not None:
            floors.append((unstocked.scaled(unstocked.label, -1), BY_AREA))
            above = [*with_share(stock, has_row), floors[-1]]
            gains += [
                (self._on_area(basis, "rate", self.curves.gain_t_ha_yr), drivers) for basis, drivers in above
            ]
        return gains, stock + floors

    def _gain(self, rates: Pool, view: View) -> Figure:
        """Stock with no age has no place on a curve."""
        gain, has_no_age = self.yearly.stock(rates, view), self.stocks.index.in_age_groups((NO_AGE,))
        if not has_no_age.any():
            return gain

        def ageless_share(view: View) -> Array:
            ageless, whole = (
                self.yearly.stock([(self.area.part(own), {})], view) for own in (has_no_age, None)
            )
            return ratio(ageless.values, whole.values)

        has_curve = ~np.isclose(ageless_share(self.stocks.land.classes.everything), 1)
        return gain.only(has_curve).with_gap("ageless_gain", has_curve, ageless_share(view))

    def _of_cohort(self, cohort: CohortModel) -> dict[str, ByView]:
        """The paper credits the debris that returns with regrown land. The fifth flow debits it when it leaves."""
        pools = {name: self.stocks.corrected(pool) for name, pool in cohort.pools.items()}
        felled, killed = (cohort.inputs.yearly_area(kind) for kind in ("cutover", "burnt"))
        on, on_mature = self.incidence.on, self.incidence.on_mature
        flows: dict[str, ByView] = {
            name: partial(self.yearly.stock, pools[name]) for name in ("mortality", "decay", "to_soil")
        }
        returned = (
            on("felled", felled, pools["returns_cutover"], "area"),
            on("all", killed, pools["returns_burnt"], "area"),
        )
        disturbed = on_mature(felled, pools["stock"], "area"), on("all", killed, pools["stock"], "area")
        flows["inherited"] = _per_hectare(lambda view: returned[0](view) + returned[1](view), 1)
        flows["disturbed"] = _per_hectare(lambda view: disturbed[0](view) + disturbed[1](view), -1)
        return flows

    def decay_on_burns(self, view: View) -> Figure:
        cohort = self.stocks.cohort
        assert cohort
        burns = self.incidence.on(
            "all", cohort.inputs.yearly_area("burnt"), cohort.pools["decay_on_burns"], "area"
        )
        return _per_hectare(burns, -1)(view)

    def _less_youngest(self, carbon_t: Array) -> Array:
        return -np.broadcast_to(self.curves.per_hectare(carbon_t)[:, :1], carbon_t.shape)

    def _on_area(self, basis: Basis, label: str, per_hectare: Callable[[Array], Array]) -> Basis:
        """Enterprises apply their region's rates to their own areas."""

        def rates(factor: Array) -> Array:
            return per_hectare(self.cells.total(basis.per_stratum(factor))).ravel()

        return replace(
            basis,
            label=f"{label}:{basis.label}",
            amount=self.area.amount,
            amount_unit="ha",
            code=self.cells.of_stratum,
            factor=rates(basis.factor),
            deviations=[deviation.mapped(rates) for deviation in basis.deviations],
            share=None,
            source=label,
        )


def _per_hectare(flow: ByView, sign: int) -> ByView:
    """An area that is disturbed takes a stock ÷ the register's area, whose error so counts inversely."""
    return lambda view: flow(view).driven_by(area=-1) * sign
