"""Stocks to stock changes, flows, gains and losses, and fire gases."""
