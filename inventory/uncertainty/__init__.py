"""Intervals, and what they come from. Every range here is a 95% range."""
