"""Wildfires: the area burnt, and its gases."""
