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
    """k in exp(−kt), the share of dead wood that is left after t years (equations 3 and 4).

    Takes numbers, or arrays that broadcast together. `humidity` is H.
    """
    climate = humidity / (humidity**3 + 1)
    conifer_rate = 0.027 * climate + 0.038 * diameter_cm**-0.28
    broadleaf_rate = 0.031 * climate + 0.080 * diameter_cm**-0.30
    rate: Array = np.where(is_conifer, conifer_rate, broadleaf_rate)
    return rate


class Fate(NamedTuple):
    """Where dead wood has gone by some date."""

    remaining: Array
    decayed: Array
    to_soil: Array


def lifetime_years(rate_per_year: Array, remainder: float) -> Array:
    """The first whole year at which no more than the share `remainder` is left. That then passes to the soil."""
    years: Array = np.ceil(-np.log(remainder) / rate_per_year)
    return years


def single_cohort(rate_per_year: Array, years: Array, remainder: float) -> Fate:
    """The fate of one tonne, `years` after it fell."""
    lifetime = lifetime_years(rate_per_year, remainder)
    undecayed = np.exp(-rate_per_year * np.minimum(years, lifetime))
    is_in_soil = years >= lifetime
    return Fate(remaining=undecayed * ~is_in_soil, decayed=1 - undecayed, to_soil=undecayed * is_in_soil)


def yearly_cohorts(
    rate_per_year: Array, first_age: Array, last_age: Array, age: Array, remainder: float
) -> Fate:
    """The fate at stand age `age` of one tonne that fell in each year after `first_age`, up to `last_age`.

    Ages are in years. The cohorts form a geometric series, so the paper's sum (equation 1) has a closed form.
    """
    lifetime = lifetime_years(rate_per_year, remainder)
    # The cohorts have lain from `youngest` years up to, but not including, `beyond_oldest`.
    youngest = np.maximum(age - last_age, 0)
    beyond_oldest = np.maximum(age - first_age, youngest)
    # The same for those that have not yet passed to the soil.
    lying_from = np.minimum(youngest, lifetime)
    lying_to = np.minimum(beyond_oldest, lifetime)
    lying_cohorts = lying_to - lying_from
    passed_cohorts = (beyond_oldest - youngest) - lying_cohorts

    yearly_loss = -np.expm1(-rate_per_year)
    remaining = (np.exp(-rate_per_year * lying_from) - np.exp(-rate_per_year * lying_to)) / yearly_loss
    left_at_transfer = np.exp(-rate_per_year * lifetime)
    return Fate(
        remaining=remaining,
        decayed=lying_cohorts - remaining + passed_cohorts * (1 - left_at_transfer),
        to_soil=passed_cohorts * left_at_transfer,
    )
