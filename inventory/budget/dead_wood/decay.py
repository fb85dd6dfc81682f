"""Equations of the cohort model of dead wood: Zamolodchikov 2009, equations 1 to 6."""

from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array


def humidity(temperature_c: Array, precipitation_mm: Array, relative_humidity_pct: Array) -> float:
    """H: a year's precipitation ÷ its potential evaporation, from twelve months (equations 5 and 6).

    A month below −25 °C evaporates nothing, since the square would otherwise rise again.
    """
    evaporation_mm = 0.0018 * np.maximum(25 + temperature_c, 0) ** 2 * (100 - relative_humidity_pct)
    return float(precipitation_mm.sum() / evaporation_mm.sum())


def decay_rate_per_year(is_conifer: Any, humidity: Any, diameter_cm: Any) -> Array:
    """k in exp(−kt): equations 3 and 4."""
    climate = humidity / (humidity**3 + 1)
    rate: Array = np.where(
        is_conifer, 0.027 * climate + 0.038 * diameter_cm**-0.28, 0.031 * climate + 0.080 * diameter_cm**-0.30
    )
    return rate


class Fate(NamedTuple):
    """Where dead wood has gone by some date."""

    remaining: Array
    decayed: Array
    to_soil: Array


def lifetime_years(rate: Array, remainder: float) -> Array:
    """The first whole year at which no more than `remainder` is left. The rest then passes to the soil."""
    years: Array = np.ceil(-np.log(remainder) / rate)
    return years


def single_cohort(rate: Array, years: Array, remainder: float) -> Fate:
    """The fate of one tonne, `years` after it fell."""
    lifetime = lifetime_years(rate, remainder)
    left = np.exp(-rate * np.minimum(years, lifetime))
    return Fate(left * (years < lifetime), 1 - left, left * (years >= lifetime))


def yearly_cohorts(rate: Array, first_age: Array, last_age: Array, age: Array, remainder: float) -> Fate:
    """The fate at stand age `age` of one tonne that fell in each year after `first_age`, up to `last_age`.

    The cohorts form a geometric series, so the paper's sum (equation 1) has a closed form.
    """
    lifetime = lifetime_years(rate, remainder)
    youngest = np.maximum(age - last_age, 0)
    beyond_oldest = np.maximum(age - first_age, youngest)
    alive_from, alive_to = np.minimum(youngest, lifetime), np.minimum(beyond_oldest, lifetime)
    remaining = (np.exp(-rate * alive_from) - np.exp(-rate * alive_to)) / -np.expm1(-rate)
    gone, at_transfer = (beyond_oldest - youngest) - (alive_to - alive_from), np.exp(-rate * lifetime)
    return Fate(remaining, (alive_to - alive_from) - remaining + gone * (1 - at_transfer), gone * at_transfer)
