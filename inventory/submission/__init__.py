"""Results to CRT, FRA, working and report tables, as data."""
