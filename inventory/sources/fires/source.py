"""Wildfires as a source."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from inventory.budget.figures import Figure
from inventory.budget.notes.places import about_rows
from inventory.budget.quantities import Kind, Quantity
from inventory.land.classes import MANAGED, View
from inventory.messages import Message, Note, message
from inventory.sources.fires.emissions import Fires
from inventory.sources.source import Emission, Gas, Ranges, ReportTable, Source

_EQUATION = "methods.equation_fires"
# As the IPCC's table of factors names them.
_GAS_OF_QUANTITY = {"fire_ch4": "CH4", "fire_n2o": "N2O", "nox": "NOx", "co": "CO"}


def _gas(name: str, *, is_published: bool = True) -> Quantity:
    return Quantity(name, "t/yr", Kind.SOURCE, _EQUATION, land=MANAGED, is_published=is_published)


class Wildfires(Source):
    name = "fires"
    is_on_forest_land = True
    measures = ("crown_fire_ha", "surface_fire_ha", "fire_ha")
    quantities = (
        Quantity("area_burnt", "ha/yr", Kind.SOURCE, _EQUATION),
        Quantity("managed_area_burnt", "ha/yr", Kind.SOURCE, _EQUATION, land=MANAGED, is_published=False),
        Quantity("fire_co2", "t/yr", Kind.SOURCE, "explain.fire_co2", land=MANAGED),
        _gas("nox"),
        _gas("co"),
        _gas("fire_ch4", is_published=False),
        _gas("fire_n2o", is_published=False),
    )

    @cached_property
    def fires(self) -> Fires:
        return Fires(self.budgets)

    @property
    def _budget_holds_all_that_burnt(self) -> bool:
        return self.budgets.budget == "stock_change"

    def figure(self, quantity: Quantity, view: View) -> Figure | None:
        if quantity.name in _GAS_OF_QUANTITY:
            return self.fires.gas(_GAS_OF_QUANTITY[quantity.name], view)
        if quantity.name != "fire_co2":
            return self.fires.area_burnt(view)
        if self._budget_holds_all_that_burnt:
            return None
        return self.fires.co2_beyond(self.budgets.flows.killed, view).only(self.budgets.has_net)

    def emissions(self) -> list[Emission]:
        emissions = [
            Emission("fire_ch4", Gas.CH4, "fire_gases", topic="wildfires"),
            Emission("fire_n2o", Gas.N2O, "fire_gases", topic="wildfires"),
        ]
        if not self._budget_holds_all_that_burnt:
            emissions.append(Emission("fire_co2", Gas.CO2, "fire_co2"))
        return emissions

    def errors(self) -> Ranges:
        return self.fires.ranges

    def notes(self) -> Iterator[Note]:
        budgets = self.budgets
        if self.fires.has_official_fuel:
            yield Note("assumptions", message("notes.official_fuel"))
        burnt = budgets.figure("area_burnt")
        has_both_kinds = np.all([gap.has for gap in burnt.gaps], axis=0)
        yield from about_rows(budgets, "no_fire_areas", ~burnt.estimated)
        yield from about_rows(budgets, "one_fire_type", burnt.estimated & ~has_both_kinds, is_warning=True)
        yield from about_rows(
            budgets, "fires_of_unstated_kind", budgets.disturbances.given("fire_ha").is_known
        )
        yield from about_rows(
            budgets, "burns_left_out", budgets.loses_burns & (burnt.values > 0), is_warning=True
        )

    def method(self) -> list[Message]:
        fuel = message("notes.official_fuel" if self.fires.has_official_fuel else "methods.default_fuel")
        return [message("methods.fires", fuel=fuel)]

    def report_tables(self) -> list[ReportTable]:
        return [ReportTable("report.fires_table", ("managed_area_burnt", "fire_co2", "fire_ch4", "fire_n2o"))]

    def method_codes(self) -> tuple[set[str], set[str]]:
        return ({"T1", "T2"}, {"D", "CS"}) if self.fires.has_official_fuel else ({"T1"}, {"D"})
