"""The balance of flows from one register: growth along the age curve, less fellings and fires."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, cached_property, partial

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.activity import REGISTER_FELLING, REGISTER_FIRE, Activity
from inventory.budget.basis import Basis, Pool
from inventory.budget.dead_wood.cohort import CohortModel
from inventory.budget.figures import Figure
from inventory.budget.incidence import ByView, Extent, Incidence, Target
from inventory.budget.quantities import LASTING_POOLS
from inventory.budget.stale.carried_losses import FELLING, FIRE, CarriedLosses
from inventory.budget.stale.completed_flows import CompletedFlows
from inventory.budget.stock_change import StockChange
from inventory.budget.stocks.pools import BY_AREA, with_share
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import View
from inventory.reference.vocabulary import NO_AGE

# The driver of the error that old ages and stocks put into the growth of a stale series.
STALE_GROWTH = "stale_growth"


class Flows:
    """`of` takes a pool, and returns the flows that add up to its net, by name.

    `stated_felled` and `stated_killed` are the areas of the tables. `felled` and `killed` also have a stale register's.
    """

    def __init__(self, stocks: Stocks, stock_change: StockChange) -> None:
        self.stocks = stocks
        self.stock_change = stock_change
        self.land = stocks.land
        self.yearly = stocks.yearly
        self.incidence = Incidence(stocks.yearly)
        self.area_basis = stocks.register_pools.area_basis
        self.curves = self.land.curves_for(stocks.stands) if stocks.shift else self.land.curves
        self.stated_felled = stocks.disturbances.yearly_area("cutover")
        self.stated_killed = stocks.disturbances.yearly_area("burnt")
        self.carried = (
            CarriedLosses(stocks.yearly, self.land.register_losses) if self.land.register_losses else None
        )
        self.of = cache(self._of)
        self.by_tables = cache(self._by_tables)

    @cached_property
    def felled(self) -> Activity:
        return self._with_area_of_register(self.stated_felled, FELLING, REGISTER_FELLING)

    @cached_property
    def killed(self) -> Activity:
        return self._with_area_of_register(self.stated_killed, FIRE, REGISTER_FIRE)

    @property
    def has_losses_of_register(self) -> Array:
        """Flags the rows to which a stale register gives a loss that no table does."""
        flags: Array = (self.felled.is_known & ~self.stated_felled.is_known) | (
            self.killed.is_known & ~self.stated_killed.is_known
        )
        return flags

    def _with_area_of_register(self, stated: Activity, kind: str, measure: str) -> Activity:
        if not self.carried or stated.is_known.all():
            return stated
        lost = self.carried.in_every_year(kind, [(self.area_basis, {})], self.land.classes.everything)
        return stated.filled_with(np.where(lost.estimated, -lost.values, np.nan), lost.status, measure)

    def _of(self, pool: str) -> dict[str, ByView]:
        if pool == "dead_wood" and self.stocks.cohort:
            return self._of_cohort(self.stocks.cohort)
        if pool in LASTING_POOLS:
            return self._of_lasting_pool(pool)
        flows = self.by_tables(pool)
        if not self.carried or (self.stated_felled.is_known & self.stated_killed.is_known).all():
            return flows
        stock = self.stocks.in_registers(f"carbon_{pool}")
        return CompletedFlows(self.carried, stock, flows, partial(self.stock_change.flux, pool)).by_name()

    def _by_tables(self, pool: str) -> dict[str, ByView]:
        """The flows of live biomass or dead wood, with only the losses that the tables give."""
        stock = self.stocks.in_registers(f"carbon_{pool}")
        rates = self._on_area(stock, "rate", self.curves.yearly_gain_per_ha)
        return self._flows(rates, stock, self.stated_felled, self.stated_killed)

    def _flows(self, rates: Pool, exposed: Pool, felled: Activity, killed: Activity) -> dict[str, ByView]:
        """`exposed` is what a hectare loses if it is felled or killed."""
        return {
            "gain": cache(partial(self._gain, rates)),
            FELLING: _per_hectare(self.incidence.on_mature(felled, exposed, Extent.AREA), -1),
            FIRE: _per_hectare(self.incidence.on(Target.ALL, killed, exposed, Extent.AREA), -1),
        }

    def _of_lasting_pool(self, pool: str) -> dict[str, ByView]:
        """Litter and soil rise from a floor and fall to it: that of unstocked land, else of the youngest stands."""
        stock = self.stocks.in_registers(f"carbon_{pool}")
        unstocked = self.stocks.register_pools.unstocked(pool)
        has_unstocked_row = None if unstocked is None else unstocked.share
        without_row = stock if has_unstocked_row is None else with_share(stock, ~has_unstocked_row)

        rates = self._on_area(without_row, "rate", partial(self.curves.yearly_gain_per_ha, from_zero=False))
        less_floor = self._on_area(without_row, "floor", self._less_youngest)
        if unstocked is not None:
            less_unstocked: Pool = [(unstocked.scaled(unstocked.label, -1), BY_AREA)]
            above_floor = with_share(stock, has_unstocked_row) + less_unstocked
            rates += self._on_area(above_floor, "rate", self.curves.yearly_gain_per_ha)
            less_floor += less_unstocked
        return self._flows(rates, stock + less_floor, self.felled, self.killed)

    def _gain(self, rates: Pool, view: View) -> Figure:
        gain = self.yearly.widened_beyond_registers(self.yearly.stock(rates, view))
        if self.land.staleness.is_stale:
            gain = gain.driven_by(**{STALE_GROWTH: 1})
        if not self.stocks.index.in_age_groups((NO_AGE,)).any():
            return gain
        # Stock with no age has no place on a curve.
        has_curve = ~np.isclose(self._ageless_share(self.land.classes.everything), 1)
        return gain.only(has_curve).with_gap("ageless_gain", has_curve, self._ageless_share(view))

    def _ageless_share(self, view: View) -> Array:
        ageless = self.area_basis.part(self.stocks.index.in_age_groups((NO_AGE,)))
        ageless_ha, all_ha = (
            self.yearly.stock([(basis, {})], view).values for basis in (ageless, self.area_basis)
        )
        return ratio(ageless_ha, all_ha)

    def _areas_for_cohort(self, cohort: CohortModel) -> tuple[Activity, Activity]:
        """The areas felled and killed. The model has defaults for the years that have no figure."""
        return (
            self.felled.or_else(cohort.inputs.yearly_area("cutover")),
            self.killed.or_else(cohort.inputs.yearly_area("burnt")),
        )

    def _of_cohort(self, cohort: CohortModel) -> dict[str, ByView]:
        """The paper credits the debris that returns with regrown land. The fifth flow debits it when it leaves."""
        pools = {name: self.stocks.corrected(pool) for name, pool in cohort.pools.items()}
        felled, killed = self._areas_for_cohort(cohort)
        flows: dict[str, ByView] = {
            name: partial(self.yearly.stock, pools[name]) for name in ("mortality", "decay", "to_soil")
        }
        back_on_cutovers = self.incidence.on(Target.FELLABLE, felled, pools["returns_cutover"], Extent.AREA)
        back_on_burns = self.incidence.on(Target.ALL, killed, pools["returns_burnt"], Extent.AREA)
        flows["inherited"] = _per_hectare(lambda view: back_on_cutovers(view) + back_on_burns(view), 1)
        on_felled_land = self.incidence.on_mature(felled, pools["stock"], Extent.AREA)
        on_killed_land = self.incidence.on(Target.ALL, killed, pools["stock"], Extent.AREA)
        flows["disturbed"] = _per_hectare(lambda view: on_felled_land(view) + on_killed_land(view), -1)
        return flows

    def decay_on_burns(self, view: View) -> Figure:
        cohort = self.stocks.cohort
        assert cohort
        _, killed = self._areas_for_cohort(cohort)
        return _per_hectare(
            self.incidence.on(Target.ALL, killed, cohort.pools["decay_on_burns"], Extent.AREA), -1
        )(view)

    def _less_youngest(self, carbon_t: Array) -> Array:
        return -np.broadcast_to(self.curves.per_hectare(carbon_t)[:, :1], carbon_t.shape)

    def _on_area(self, pool: Pool, label: str, per_hectare: Callable[[Array], Array]) -> Pool:
        """Enterprises apply their region's rates to their own areas. `per_hectare` gives those from the cells' sums."""
        return [(self._basis_on_area(basis, label, per_hectare), drivers) for basis, drivers in pool]

    def _basis_on_area(self, basis: Basis, label: str, per_hectare: Callable[[Array], Array]) -> Basis:
        cells = self.curves.cells

        def rates(factor: Array) -> Array:
            return per_hectare(cells.total(basis.per_stratum(factor))).ravel()

        return replace(
            basis,
            label=f"{label}:{basis.label}",
            amount=self.area_basis.amount,
            amount_unit="ha",
            code=cells.of_stratum,
            factor=rates(basis.factor),
            deviations=[deviation.mapped(rates) for deviation in basis.deviations],
            share=None,
            source=label,
        )


def _per_hectare(flow: ByView, sign: int) -> ByView:
    """An area that is disturbed takes a stock ÷ the register's area, whose error so counts inversely."""
    return cache(lambda view: flow(view).driven_by(area=-1) * sign)
