"""Strata to factors: one module for each published method, all behind `methods.factors_for`."""
