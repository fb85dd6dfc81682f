"""Crosses a table's rows with its columns, and so gives each number all of its facets."""

from inventory.register.tables.crossing.assembly import facts_of

__all__ = ["facts_of"]
