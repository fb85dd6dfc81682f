"""Forest that is cleared for another use."""
