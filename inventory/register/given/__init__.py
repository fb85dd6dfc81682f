"""What the reader gives. The packages above import this, and nothing from `inputs/` or `tables/`."""
