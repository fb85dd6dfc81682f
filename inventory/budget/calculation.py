"""The forest's stocks, every budget that the inputs allow, and the one that is reported."""

from collections.abc import Mapping
from functools import cached_property, reduce

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.converted import BuildUp
from inventory.budget.figures import Figure
from inventory.budget.flows import Flows
from inventory.budget.gain_loss import GainLoss
from inventory.budget.known_felling import reassigned_felling
from inventory.budget.quantities import FOREST_QUANTITIES, LOSSES, Kind, Quantity
from inventory.budget.stale.missed_growth import with_missed_growth
from inventory.budget.stock_change import StockChange
from inventory.budget.stocks.pools import with_share
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import View

# Stock whose area was rounded to zero still has an extent.
_LEAST_HA_PER_M3 = 1e-6


class Budgets(Stocks):
    """`figure` gives any quantity. Each `Kind` of quantity has its own method here, which `_make` lists."""

    @property
    def declared(self) -> Mapping[str, Quantity]:
        return FOREST_QUANTITIES

    @cached_property
    def budget(self) -> str:
        """The budget that goes into the CRT."""
        return self.scenario.methods.budget or self.default_budget

    @property
    def default_budget(self) -> str:
        """Stock change, unless there is one register only, or the series is stale and has ages to take growth from."""
        if not self.series.link_count:
            return "flows"
        staleness = self.land.staleness
        return "flows" if staleness.is_stale and staleness.most_stock_has_ages else "stock_change"

    @cached_property
    def stock_change(self) -> StockChange:
        return StockChange(self)

    @cached_property
    def flows(self) -> Flows:
        return Flows(self, self.stock_change)

    @cached_property
    def build_up(self) -> BuildUp:
        return BuildUp(self)

    @cached_property
    def gain_loss(self) -> GainLoss | None:
        has_inputs = self.disturbances.measures & {"harvest_m3", "increment_m3", "fuelwood_m3"}
        return GainLoss(self.flows) if has_inputs or self.budget == "gain_loss" else None

    @cached_property
    def quantities(self) -> list[str]:
        """The quantities of results.csv that this run estimated anywhere."""
        return [
            name
            for name, quantity in self.declared.items()
            if quantity.is_published and self.figure(name).estimated.any()
        ]

    def net_quantity(self, pool: str, budget: str | None = None) -> str:
        """The quantity that stands for a pool's net change. Gain-loss covers live biomass only."""
        budget = budget or self.budget
        if budget == "gain_loss" and pool != "living":
            budget = self.default_budget
        return f"stock_change_{pool}" if budget == "stock_change" else f"{budget}_{pool}_net"

    def view_of(self, quantity: str, view: str | None = None) -> View:
        return self.land.classes.view(view or self.declared[quantity].land)

    def figure(self, quantity: str, view: str | None = None) -> Figure:
        """A quantity on its own land, or on the part of the land that `view` names."""
        return self.figure_in(quantity, self.view_of(quantity, view))

    def extent_ha(self, view: View) -> Array:
        """The area by which coverage is measured: for the rows of the series, and then for the lacking land."""
        if view not in self._extents:
            area_ha = self.yearly.whole(self.register_pools["area"], view, "area")
            stock_m3 = self.yearly.whole(self.register_pools["growing_stock"], view, "growing_stock")
            self._extents[view] = np.where(area_ha > 0, area_ha, _LEAST_HA_PER_M3 * stock_m3)
        return self._extents[view]

    @cached_property
    def _extents(self) -> dict[View, Array]:
        return {}

    @cached_property
    def _figures(self) -> dict[tuple[str, View], Figure]:
        return {}

    def figure_in(self, quantity: str, view: View) -> Figure:
        if (quantity, view) not in self._figures:
            figure = self._make(self.declared[quantity], view)
            self._figures[quantity, view] = figure or self.yearly.nothing(False)
        return self._figures[quantity, view]

    def _make(self, quantity: Quantity, view: View) -> Figure | None:
        makers = {
            Kind.STOCK: self._stock,
            Kind.STOCK_CHANGE: self._stock_change,
            Kind.FLOWS: self._flow,
            Kind.GAIN_LOSS: self._gain_loss,
            Kind.BUILD_UP: self._build_up,
            Kind.REPORTED: self._reported,
        }
        return makers[quantity.kind](quantity, view)

    def _stock(self, quantity: Quantity, view: View) -> Figure | None:
        if quantity.name == "closing_area":
            return self.stock("area", view, ahead=True)
        if quantity.columns and not self.register_pools.has_dead_wood_parts:
            return None
        if quantity.part == "understorey":
            return self._understorey(quantity, view)
        return self.stock(quantity.name, view)

    def _understorey(self, quantity: Quantity, view: View) -> Figure | None:
        """A memo item, which is known only for some species."""
        is_unknown = np.isnan(self.biomass.factors["understorey"])
        if is_unknown.all():
            return None
        carbon = self.stock(quantity.name, view)
        unknown_area = with_share(self.register_pools["area"], is_unknown[self.biomass.stands.code])
        lacking_share = ratio(self.yearly.stock(unknown_area, view).values, self.stock("area", view).values)
        has_it = carbon.values > 0
        return carbon.only(has_it).with_gap("understorey", has_it, lacking_share)

    def _only_build_up(self, quantity: Quantity, view: View, nothing: Figure) -> Figure | None:
        """A Tier 1 pool changes on converted land alone."""
        has_net = quantity.part == "net" and self.build_up.applies_to(quantity.pool)
        return self.build_up.added_to(nothing, quantity.pool, view, is_alone=True) if has_net else None

    def _build_up(self, quantity: Quantity, view: View) -> Figure | None:
        return self._only_build_up(quantity._replace(part="net"), view, self.yearly.nothing())

    def _stock_change(self, quantity: Quantity, view: View) -> Figure | None:
        pool = quantity.pool
        if not self.changes(pool):
            return self._only_build_up(quantity, view, self.stock_change.nothing())
        if quantity.part == "net":
            change = self.stock_change.flux(pool, view) + self.reassigned_felling(pool, view)
            change = with_missed_growth(change, self.flows, pool, view)
            return self.build_up.added_to(change, pool, view)
        net = self.figure_in(f"stock_change_{pool}", view)
        if quantity.part == "area_effect":
            return self.stock_change.area_effect(pool).only(net.estimated)
        return net - self.figure_in(f"stock_change_{pool}_area_effect", view)

    def reassigned_felling(self, pool: str, view: View) -> Figure:
        """What a view's stock change gains because, under `managed_share`, managed land takes all known felling."""
        if not self.land.classes.is_divided_by_share(view):
            return self.stock_change.nothing()
        return reassigned_felling(self.flows, self.gain_loss, pool, view)

    def _flow(self, quantity: Quantity, view: View) -> Figure | None:
        pool, part = quantity.pool, quantity.part
        if not self.changes(pool):
            return self._only_build_up(quantity, view, self.yearly.nothing())
        flows = self.flows.of(pool)
        if part in flows:
            figure = self.build_up.without_converted_land(flows[part](view))
            return self.build_up.added_to(figure, pool, view) if part == "gain" else figure
        if part == "net":
            return self._sum_of_flows(pool, list(flows), view)
        if pool != "dead_wood" or not self.cohort:
            return None
        if part == "gain":
            return self._sum_of_flows(pool, ["mortality", "inherited"], view)
        return self.flows.decay_on_burns(view) if part == "decay_on_burns" else None

    def _sum_of_flows(self, pool: str, parts: list[str], view: View) -> Figure:
        return reduce(Figure.__add__, (self.figure_in(f"flows_{pool}_{part}", view) for part in parts))

    def _gain_loss(self, quantity: Quantity, view: View) -> Figure | None:
        if quantity.part == "net":
            return self.figure_in("gain_loss_living_gain", view) + self._losses("gain_loss", view)
        return self.gain_loss.by_name[quantity.part](view) if self.gain_loss else None

    def _losses(self, budget: str, view: View) -> Figure:
        """The balance of flows needs both of its losses. Gain-loss needs only the removals."""
        if budget == "flows":
            return self._sum_of_flows("living", list(LOSSES["flows"]), view)
        removals, *others = LOSSES["gain_loss"]
        total = self.figure_in(f"gain_loss_living_{removals}", view)
        for part in others:
            total = total.plus_known(self.figure_in(f"gain_loss_living_{part}", view), part)
        return total

    @cached_property
    def has_net(self) -> Array:
        """The rows whose live biomass has a net in the reported budget."""
        return self.figure(self.net_quantity("living")).estimated

    @cached_property
    def loses_burns(self) -> Array:
        """The rows in which `constant_area` takes lost stands for land that left, so that no budget holds a burn."""
        if self.budget != "stock_change" or not self.scenario.methods.constant_area:
            return np.zeros(self.series.count, bool)
        return self.series.per_row(self.land.ledger.crossed_ha.min(axis=1, initial=0) < 0, False)

    def _reported(self, quantity: Quantity, view: View) -> Figure | None:
        """Every part covers the land whose live biomass has a net, so that the parts add up."""
        if quantity.part == "net":
            return self.figure_in(self.net_quantity(quantity.pool), view).only(self.has_net)
        if self.budget == "stock_change":
            return None
        if quantity.part == "loss":
            return self._losses(self.budget, view).only(self.has_net)
        in_year_without_net = ~np.isin(self.series.year, self.series.year[self.has_net])
        return self.figure_in(f"{self.budget}_living_gain", view).only(self.has_net | in_year_without_net)
