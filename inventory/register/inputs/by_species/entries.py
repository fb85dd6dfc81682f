"""The entries of an extract, sorted into those that are counted and those that are not."""

from dataclasses import dataclass

import numpy as np

from inventory.arrays import Array
from inventory.register.inputs.by_species.stand_lists import lists_stands
from inventory.register.inputs.overlap import by_sums
from inventory.register.inputs.overlap.nesting import Nesting, Standing, nest
from inventory.register.tables.facts import Facts


@dataclass
class Entries:
    """Each array flags entries. One is complete if it has cells for both area and stock."""

    facts: Facts
    nesting: Nesting
    is_complete: Array
    has_species: Array
    is_unstocked: Array

    def is_data(self) -> Array:
        """Flags the entries that are counted."""
        return self.nesting.are(Standing.DATA)

    def is_nonzero(self) -> Array:
        """Flags the entries with some figure above zero."""
        is_nonzero: Array = np.any([figures.value > 0 for figures in self.facts.figures.values()], axis=0)
        return is_nonzero

    def is_under(self, *standings: Standing) -> Array:
        """Flags the entries that are covered by one of such a standing."""
        wholes, parts = self.nesting.covering
        is_such_whole = np.any([self.nesting.are(standing)[wholes] for standing in standings], axis=0)
        return self.facts.flags(parts[is_such_whole])


def sort_entries(facts: Facts, is_unstocked: Array) -> Entries:
    """Give each entry its standing. Only stocked land with a species, an area and a stock can be counted."""
    has_stock = facts.flags()
    for name in facts.figures.keys() & {"stock_m3", "stock_m3_ha"}:
        has_stock |= facts.figures[name].have_cells()
    is_complete = facts.figures["area_ha"].have_cells() & has_stock
    has_group = facts["species_group"].where(lambda group: group not in (None, "main"))
    has_species = facts.has("species") | has_group
    nesting = nest(facts, can_be_data=is_complete & has_species & ~is_unstocked)
    if not lists_stands(facts):  # single stands may well be alike, or add up by chance
        by_sums.set_aside_subtotals(facts, nesting)
        by_sums.warn_of_like_rows(facts, nesting.are(Standing.DATA))
    return Entries(facts, nesting, is_complete, has_species, is_unstocked)
