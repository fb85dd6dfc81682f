"""Every quantity that the inputs allow: the forest's budgets, the sources beside them, and their totals."""

from collections.abc import Mapping
from functools import cached_property

from inventory.budget.calculation import Budgets
from inventory.budget.figures import Figure
from inventory.budget.quantities import Kind, Quantity
from inventory.land.classes import View
from inventory.messages import Note
from inventory.sources.catalogue import QUANTITIES, SOURCES
from inventory.sources.source import Source
from inventory.sources.totals import Totals


class Calculation(Budgets):
    """`figure` gives any quantity."""

    @property
    def declared(self) -> Mapping[str, Quantity]:
        return QUANTITIES

    @cached_property
    def sources(self) -> dict[str, Source]:
        return {source.name: source(self) for source in SOURCES}

    @cached_property
    def totals(self) -> Totals:
        return Totals(self, list(self.sources.values()))

    @cached_property
    def notes_of_sources(self) -> dict[str, list[Note]]:
        return {name: list(source.notes()) for name, source in self.sources.items()}

    def estimates(self, source: Source) -> bool:
        """Whether the run has any figure of a source."""
        return any(quantity.name in self.quantities for quantity in source.quantities)

    def sources_in(self, quantity: str) -> set[str]:
        """The names of those that a quantity is of, or adds up."""
        if QUANTITIES[quantity].kind in (Kind.GAS, Kind.TOTAL):
            return {
                name for addend in self.totals.addends(quantity) for name in self.sources_in(addend.quantity)
            }
        return {QUANTITIES[quantity].source} - {""}

    def _make(self, quantity: Quantity, view: View) -> Figure | None:
        if quantity.kind is Kind.SOURCE:
            return self.sources[quantity.source].figure(quantity, view)
        if quantity.kind in (Kind.GAS, Kind.TOTAL):
            return self.totals.figure(quantity.name, view)
        return super()._make(quantity, view)
