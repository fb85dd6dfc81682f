"""The budgets of a stale series: the losses that its register supplies, and the growth that stock change misses."""
