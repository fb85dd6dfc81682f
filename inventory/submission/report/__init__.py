"""The reports of a run, a fit and a map."""
