"""Drained organic soils: equations 56-59 of order 371 of 2022, by an unofficial transcription."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from inventory.arrays import Array
from inventory.budget.basis import Pool
from inventory.budget.drainage import DRAINED_AREA, drained_share
from inventory.budget.figures import Figure
from inventory.budget.quantities import Kind, Quantity
from inventory.land.classes import MANAGED, MANAGED_CLASSES, View
from inventory.messages import Message, Note, message, year_ranges
from inventory.reference import Reference
from inventory.sources.source import N2O_PER_NITROGEN, Emission, Gas, Ranges, ReportTable, Source

_EMITTED = ("drained_carbon", "drained_ch4", "drained_n2o")
_GAP = "drained_soils"


def tonnes_per_ha(quantity: str, reference: Reference) -> float:
    """What a drained hectare gives off in a year. Carbon is lost, and so negative."""
    if quantity == "drained_carbon":
        return -reference.assumed("drained_t_c_ha")
    if quantity == "drained_n2o":
        return reference.assumed("drained_n2o_n_kg_ha") * N2O_PER_NITROGEN / 1000
    ditch_share = reference.assumed("ditch_share")
    from_land_kg = (1 - ditch_share) * reference.assumed("drained_ch4_kg_ha")
    from_ditches_kg = ditch_share * reference.assumed("ditch_ch4_kg_ha")
    return (from_land_kg + from_ditches_kg) / 1000


def _quantity(name: str, unit: str) -> Quantity:
    return Quantity(name, unit, Kind.SOURCE, "methods.equation_drained", land=MANAGED)


def _factor_driver(quantity: str) -> str:
    return f"drained_factor/{quantity}"


class DrainedSoils(Source):
    name = "drained"
    is_on_forest_land = True
    measures = (DRAINED_AREA,)
    quantities = (
        _quantity("area_drained", "ha"),
        _quantity("drained_carbon", "t C/yr"),
        _quantity("drained_ch4", "t/yr"),
        _quantity("drained_n2o", "t/yr"),
        # The same carbon, on the land whose other pools have a budget.
        _quantity("budget_organic_soil", "t C/yr")._replace(is_published=False, label="drained_carbon"),
    )

    @cached_property
    def _share(self) -> Array:
        return drained_share(self.budgets)

    def figure(self, quantity: Quantity, view: View) -> Figure | None:
        budgets = self.budgets
        if not self.is_given:
            return None
        if quantity.name == "budget_organic_soil":
            return budgets.figure_in("drained_carbon", view).only(budgets.has_net)
        if_all_drained = budgets.yearly.stock(self._pool(quantity.name), view.within(MANAGED_CLASSES))
        # The drained area is as given, even in a year whose register is filled.
        figure = replace(if_all_drained * self._share, status=np.zeros_like(if_all_drained.status))
        return budgets.disturbances.given(DRAINED_AREA).drives(figure)

    def _pool(self, quantity: str) -> Pool:
        """The quantity for each stratum, if all of it were drained."""
        area_basis = self.budgets.register_pools.area_basis
        if quantity not in _EMITTED:
            return [(area_basis, {})]
        factor_t_ha = np.array([tonnes_per_ha(quantity, self.budgets.reference)])
        basis = replace(area_basis, label=quantity, factor=factor_t_ha, source="drained")
        return [(basis, {_factor_driver(quantity): 1})]

    def emissions(self) -> list[Emission]:
        if not self.is_given:
            return []
        gases = {"budget_organic_soil": Gas.CARBON, "drained_ch4": Gas.CH4, "drained_n2o": Gas.N2O}
        return [Emission(quantity, gas, _GAP, is_minor=True) for quantity, gas in gases.items()]

    def errors(self) -> Ranges:
        if not self.is_given:
            return {}
        half_width = self.budgets.reference.assumed("drained_factor_pct") / 100
        return {_factor_driver(quantity): (half_width, half_width) for quantity in _EMITTED}

    def notes(self) -> Iterator[Note]:
        if self.is_given:
            yield Note("assumptions", message("notes.drained_factors"))
            yield Note("assumptions", message("notes.drained_held"))
            # A year that lacks it on only some land is named with the partial totals.
            years, is_known = self.budgets.series.year, self.budgets.figure("area_drained").estimated
            if len(lacking := years[~np.isin(years, years[is_known])]):
                yield Note(
                    "budget", message("notes.drained_lacking", years=year_ranges(lacking)), is_warning=True
                )

    def method(self) -> list[Message]:
        return [message("methods.drained")]

    def report_tables(self) -> list[ReportTable]:
        return [ReportTable("report.drained_table", ("area_drained", *_EMITTED))]

    def method_codes(self) -> tuple[set[str], set[str]]:
        return {"T2"}, {"CS"}
