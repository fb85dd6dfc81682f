"""Dead wood that no table of factors gives: the cohort model, and surveys."""
