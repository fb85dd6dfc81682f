"""Factors applied to strata: in each register, in the years between, and at the two ends of a change."""
