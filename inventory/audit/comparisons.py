"""Finds the comparisons with control totals that some land or some cell bears on."""

from collections.abc import Iterable

from inventory.audit.controls import Comparison, Scope
from inventory.audit.lookup import Lookup


class Comparisons:
    """Each method returns comparisons in the order in which they were given."""

    def __init__(self, comparisons: list[Comparison]) -> None:
        self.is_empty = not comparisons
        self._by_territory = Lookup[Comparison]()
        self._by_cell = Lookup[Comparison]()
        for comparison in comparisons:
            scope, control = comparison.scope, comparison.control
            territories = [(scope.year, scope.measure, region, scope.enterprise) for region in scope.regions]
            self._by_territory.add(comparison, territories)
            self._by_cell.add(
                comparison, [(control.file, control.sheet, control.measure, control.cell or "")]
            )

    def holding(self, scope: Scope) -> list[Comparison]:
        """Those whose scope holds all of `scope`."""
        region = min(scope.regions, default="")
        keys = [(scope.year, scope.measure, region, enterprise) for enterprise in ("", scope.enterprise)]
        return [comparison for comparison in self._by_territory.under(keys) if comparison.scope.holds(scope)]

    def stated_in(self, file: str, sheet: str, measure: str, cells: Iterable[str]) -> list[Comparison]:
        """Those whose control stands at one of the addresses. A control that is the sum of a table has an empty one."""
        return list(self._by_cell.under((file, sheet, measure, cell) for cell in cells))
