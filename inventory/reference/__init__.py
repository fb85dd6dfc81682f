"""Reference tables, and the fixed vocabularies that they use."""

from inventory.reference.tables import Reference, Row

__all__ = ["Reference", "Row"]
