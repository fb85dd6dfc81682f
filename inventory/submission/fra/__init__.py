"""FAO's tables."""
