"""Every budget that the inputs allow, and the gases of the one that is reported."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from inventory.arrays import ratio
from inventory.budget.figures import Figure
from inventory.budget.fires import Ranges, fire_figures
from inventory.budget.flows import Flows
from inventory.budget.gain_loss import gain_loss
from inventory.budget.land import ALL_LAND, MANAGED, Land
from inventory.budget.series import selection
from inventory.calculation.quantities import CO2_PER_CARBON, COHORT_FLOWS, MANAGED_ONLY, POOLS, UNITS
from inventory.calculation.stocks import Stocks
from inventory.uncertainty.spread import ErrorModel, Source


class Calculation(Stocks):
    @cached_property
    def budget(self) -> str:
        """The budget that goes into the CRT."""
        return self.scenario.methods.budget or self._default_budget

    @property
    def _default_budget(self) -> str:
        return "stock_change" if (self.series.link >= 0).any() else "flows"

    @cached_property
    def land(self) -> Land:
        return Land(self.series, self.area, self.scenario, self.reference)

    @cached_property
    def flows(self) -> Flows:
        felled, killed = (self.disturbances.yearly_area(kind) for kind in ("cutover", "burnt"))
        return Flows(
            self.series,
            self.cells,
            self.area,
            self.stands.keys["age"].to_numpy()[self.stands.code],
            felled,
            killed,
        )

    @cached_property
    def _fires(self) -> tuple[dict[str, Figure], Ranges]:
        return fire_figures(self.disturbances, self.area, self.stands, self.reference)

    @cached_property
    def _figures(self) -> dict[str, Figure]:
        """Figures for all land, by quantity."""
        series = self.series
        figures = {name: series.stock(pool) for name, pool in self.pools.items()}
        if "carbon_understorey" in figures:  # a memo item, known only for some species
            lacking = (
                self.index.total(np.isnan(self.biomass.factors["understorey"])[self.biomass.stands.code]) > 0
            )
            memo = replace(figures["carbon_understorey"], partial=lacking[series.anchor])
            figures["carbon_understorey"] = memo.only(memo.values > 0)
        for pool in filter(self.changes, POOLS):
            stock = self.pools[f"carbon_{pool}"]
            figures[f"stock_change_{pool}"] = series.change(stock)
            figures |= {
                f"stock_change_{pool}_{part}": series.change(stock, part)
                for part in ("area_effect", "per_hectare_effect")
            }
            if pool == "dead_wood" and self.cohort:
                flows = {name: series.stock(self.corrected(self.cohort.pools[name])) for name in COHORT_FLOWS}
                flows["gain"] = flows["mortality"] + flows["inherited"]
                flows["net"] = flows["gain"] + flows["decay"] + flows["to_soil"]
                figures["decay_on_burns"] = series.stock(self.cohort.pools["decay_on_burns"]) * -1
            else:
                flows = self.flows.of(stock, from_zero=pool in ("living", "dead_wood"))
            figures |= {f"flows_{pool}_{name}": figure for name, figure in flows.items()}
        if self.budget == "gain_loss" or self.disturbances.measures & {
            "harvest_m3",
            "increment_m3",
            "fuelwood_m3",
        }:
            flows = gain_loss(self.biomass, self.flows, self.disturbances, self.reference)
            figures |= {f"gain_loss_living_{name}": figure for name, figure in flows.items()}
        return figures | self._fires[0]

    @cached_property
    def quantities(self) -> list[str]:
        """The quantities of results.csv that this run estimated anywhere."""
        known = [name for name in UNITS if name in self._figures or name.startswith("net_")]
        return [name for name in known if self.figure(name, ALL_LAND).estimated.any()]

    def net_quantity(self, pool: str, budget: str | None = None) -> str:
        """The quantity that stands for a pool's net change. Gain-loss covers live biomass only."""
        budget = budget or self.budget
        if budget == "gain_loss" and pool != "living":
            budget = self._default_budget
        if budget == "stock_change":
            return f"stock_change_{pool}" + (
                "_per_hectare_effect" if self.scenario.methods.constant_area else ""
            )
        return f"{budget}_{pool}_net"

    def figure(self, quantity: str, view: str | None = None) -> Figure:
        """A quantity of results.csv, or a part of the reported budget: `budget_gain`, `budget_loss`, `budget_<pool>`.

        Without a view, gases cover managed land and the rest covers all land.
        """
        view = view or (MANAGED if quantity in MANAGED_ONLY else ALL_LAND)
        if quantity == "net_co2e":
            total = self.figure("net_co2", view)
            for gas in ("ch4", "n2o"):
                total = total.plus_known(self.figure(gas, view) * self.reference.assumed(f"gwp_{gas}"))
            return total
        if quantity == "net_co2":
            total = self.figure("budget_living", view)
            for pool in filter(self.changes, POOLS[1:]):
                total = total.plus_known(self.figure(f"budget_{pool}", view))
            return total * -CO2_PER_CARBON
        if quantity.startswith("budget_"):
            return self._budget_part(quantity.removeprefix("budget_"), view)
        if quantity not in self._figures:
            return self.series.stock([]).only(np.zeros(self.series.count, bool))
        return self.land.view(self._figures[quantity], view, is_change=quantity.startswith("stock_change"))

    def _budget_part(self, part: str, view: str) -> Figure:
        """Every part covers the land whose live biomass has a net, so that the parts add up."""
        has_net = self.figure(self.net_quantity("living"), ALL_LAND).estimated
        if part in POOLS:
            return self.figure(self.net_quantity(part), view).only(has_net)
        if part == "gain":
            in_year_without_net = ~np.isin(self.series.year, self.series.year[has_net])
            return self.figure(f"{self.budget}_living_gain", view).only(has_net | in_year_without_net)
        names = ("felling", "fire") if self.budget == "flows" else ("removals", "fuelwood", "disturbance")
        loss, *others = (self.figure(f"{self.budget}_living_{name}", view).only(has_net) for name in names)
        for other in others:
            loss = loss.plus_known(other)
        return loss

    @cached_property
    def error_model(self) -> ErrorModel:
        settings, index = self.scenario.uncertainty, self.index
        register = {"stock": settings.stock_pct, "area": settings.area_pct}
        shared = {
            name: (errors.shared / 100, errors.shared / 100) for name, errors in register.items()
        } | self._fires[1]
        share = self.reference.assumed("disturbance_pct") / 100 if self.disturbances.measures else 0.0
        lineage = self.series.links.lineage[index.enterprise]
        return ErrorModel(
            shared | {"disturbance": (share, share)},
            {name: errors.enterprise / 100 for name, errors in register.items()},
            {name: errors.yearly / 100 for name, errors in register.items()},
            selection(np.arange(index.count), lineage, (index.count, int(lineage.max()) + 1)),
            settings.species_errors == "shared",
        )

    def error_reach(self) -> dict[Source, float]:
        """For each error of the factors, the largest share of a factor that its lower range takes."""
        reach: dict[Source, float] = {}
        for quantity in self.quantities:
            for term in (
                self.figure(quantity, ALL_LAND).terms if not quantity.startswith(("flows", "net_")) else ()
            ):
                for deviation in term.basis.deviations:
                    share = float(ratio(np.abs(deviation.down), np.abs(term.basis.factor)).max(initial=0))
                    reach[deviation.name, ""] = max(reach.get((deviation.name, ""), 0), share)
        return reach
