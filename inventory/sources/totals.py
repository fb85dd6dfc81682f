"""What adds up to each gas and to CO₂ equivalent. Figures, traces, worksheets and the CRT all take it from here."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from inventory.budget.calculation import Budgets
from inventory.budget.figures import Figure
from inventory.budget.quantities import CO2_PER_CARBON, POOLS, Kind, Quantity
from inventory.land.classes import MANAGED, View
from inventory.sources.source import Emission, Gas, Source

OTHER_GASES = (Gas.CH4, Gas.N2O)


def _total(name: str, *, is_published: bool = True) -> Quantity:
    equation = f"explain.{name}"
    return Quantity(
        name, "t/yr", Kind.TOTAL, equation, is_signed=True, land=MANAGED, is_published=is_published
    )


TOTALS = (
    _total("budget_co2", is_published=False),
    _total("net_co2"),
    *(Quantity(str(gas), "t/yr", Kind.GAS, equation="", land=MANAGED) for gas in OTHER_GASES),
    _total("net_co2e"),
    _total("total_co2e"),
)


class Addend(NamedTuple):
    """`multiplier` × a quantity. Where it is lacking, its total lacks the part `gap`, if that is not empty."""

    quantity: str
    multiplier: float = 1
    gap: str = ""
    is_minor: bool = False


class Totals:
    def __init__(self, budgets: Budgets, sources: list[Source]) -> None:
        self.budgets = budgets
        self.sources = sources

    def emissions(self, gas: Gas | None = None, *, on_forest_land: bool = True) -> list[Emission]:
        return [
            emission
            for source in self.sources
            if source.is_on_forest_land == on_forest_land
            for emission in source.emissions()
            if gas in (None, emission.gas)
        ]

    def co2e_per_tonne(self, gas: Gas) -> float:
        if gas in OTHER_GASES:
            return self.budgets.reference.assumed(f"gwp_{gas}")
        return -CO2_PER_CARBON if gas is Gas.CARBON else 1

    def addends(self, total: str) -> list[Addend]:
        """The first is the main part, but for CH₄ and N₂O, which have none."""
        if total in OTHER_GASES:
            return [_addend(emission, 1) for emission in self.emissions(Gas(total))]
        if total == "budget_co2":
            # A Tier 1 pool is not lacking where it does not change.
            pools = [
                Addend(f"budget_{pool}", -CO2_PER_CARBON, gap=pool if self.budgets.changes(pool) else "")
                for pool in POOLS
            ]
            return pools + self._as_co2e(self.emissions(Gas.CARBON))
        if total == "net_co2":
            return [Addend("budget_co2"), *self._as_co2e(self.emissions(Gas.CO2))]
        if total == "net_co2e":
            return [Addend("net_co2"), *(Addend(str(gas), self.co2e_per_tonne(gas)) for gas in OTHER_GASES)]
        return [Addend("net_co2e"), *self._as_co2e(self.emissions(on_forest_land=False))]

    def _as_co2e(self, emissions: list[Emission]) -> list[Addend]:
        return [_addend(emission, self.co2e_per_tonne(emission.gas)) for emission in emissions]

    def figure(self, total: str, view: View) -> Figure:
        addends = self.addends(total)
        if total in OTHER_GASES:
            return self._on_any_land(addends, view)
        if total == "net_co2e":
            return self._net_co2e(addends, view)
        if total == "total_co2e":
            # Without the forest's own net, the rest would pass for a total.
            series = self.budgets.series
            return self._on_any_land(addends, view).only(
                np.isin(series.year, series.year[self.budgets.has_net])
            )
        return self._on_land_of_main_part(addends, view)

    def _part(self, addend: Addend, view: View) -> Figure:
        figure = self.budgets.figure_in(addend.quantity, view)
        if addend.is_minor:
            figure = replace(figure, status=np.zeros_like(figure.status))
        return figure if addend.multiplier == 1 else figure * addend.multiplier

    def _on_land_of_main_part(self, addends: list[Addend], view: View) -> Figure:
        total = self._part(addends[0], view)
        for addend in addends[1:]:
            part = self._part(addend, view)
            total = total.plus_known(part, addend.gap, addend.is_minor) if addend.gap else total.or_else(part)
        return total

    def _on_any_land(self, addends: list[Addend], view: View) -> Figure:
        """Each part is summed over all the land that has it."""
        total = self.budgets.yearly.nothing(False)
        for addend in addends:
            part = self._part(addend, view)
            total = total.or_else(part)
            if addend.gap and len(addends) > 1:
                total = total.with_gap(addend.gap, part.estimated, is_minor=addend.is_minor)
        return total

    def _net_co2e(self, addends: list[Addend], view: View) -> Figure:
        """Land with no budget lacks the main part, however much of the other gases it has."""
        has_net = self.budgets.has_net
        total = self._on_any_land(addends, view).with_gap("budget", np.ones(len(has_net), bool), ~has_net)
        for emission in self.emissions(Gas.CH4):
            is_estimated = self.budgets.figure_in(emission.quantity, view).estimated
            total = total.with_gap(emission.gap, is_estimated, is_minor=emission.is_minor)
        return total


def _addend(emission: Emission, multiplier: float) -> Addend:
    return Addend(emission.quantity, multiplier, emission.gap, emission.is_minor)
