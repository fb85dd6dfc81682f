"""Strata and stated totals to findings."""
