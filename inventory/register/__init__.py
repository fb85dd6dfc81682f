"""Files to strata, and the totals that the files state."""
