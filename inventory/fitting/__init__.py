"""Factors fitted to sample plots and discs."""
