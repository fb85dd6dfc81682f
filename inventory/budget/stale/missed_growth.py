"""The interval of stock change on a stale series: up by the growth that it misses, and down by the jumps at surveys."""

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.figures import Allowance, Figure, Reach
from inventory.budget.flows import Flows
from inventory.budget.quantities import LASTING_POOLS
from inventory.budget.stale.carried_losses import KINDS
from inventory.budget.stocks.pools import with_share
from inventory.land.classes import View

MISSED_GROWTH, SURVEY_JUMPS = "missed_growth", "survey_jumps"


def with_missed_growth(change: Figure, flows: Flows, pool: str, view: View) -> Figure:
    """Neither error averages away, so each is one-way and the same in all enterprises and years."""
    land = flows.land
    if not land.staleness.misses_growth:
        return change
    # An extended year has them as far as its trend comes from such links.
    carried_part = land.trends.links_of_rows @ land.staleness.is_carried * change.estimated
    survey_part = land.trends.links_of_rows @ land.staleness.is_survey * change.estimated

    growth = _expected_growth(flows, pool, view)
    missed = land.reference.assumed("missed_growth_factor") * growth * carried_part
    # A survey's year should show its own growth less its losses, and shows the growth of the years before too.
    jumps = _rise_at_surveys(change, flows) + _losses(flows, pool, view) * survey_part
    return change.allowing(
        Allowance.of_rows(MISSED_GROWTH, Reach.ONE_WAY, missed),
        Allowance.of_rows(SURVEY_JUMPS, Reach.ONE_WAY, -jumps),
    )


def _expected_growth(flows: Flows, pool: str, view: View) -> Array:
    """For each row, in t C a year. Stock with no age grows by an assumed share, and so does the cohort model's."""
    stocks, growth = flows.stocks, flows.land.growth
    stock = stocks.in_registers(f"carbon_{pool}")
    if pool == "dead_wood" and stocks.cohort:
        yearly_share = ratio(growth.of_registers_m3, stocks.index.stock_m3)[stocks.series.anchor]
        return np.asarray(stocks.yearly.stock(stock, view).values * yearly_share)
    by_name = flows.of(pool) if pool in LASTING_POOLS else flows.by_tables(pool)
    on_curves: Array = by_name["gain"](view).values.clip(min=0)
    if pool in LASTING_POOLS or not growth.has_no_age.any():
        return on_curves
    return np.asarray(
        on_curves
        + growth.ageless_share * stocks.yearly.stock(with_share(stock, growth.has_no_age), view).values
    )


def _rise_at_surveys(change: Figure, flows: Flows) -> Array:
    series, land = flows.stocks.series, flows.land
    at_surveys = (
        change.values.clip(min=0) * series.per_row(land.staleness.is_survey, False) * ~series.is_beyond
    )
    rise: Array = at_surveys
    if series.is_beyond.any():
        of_links = series.of_links(~series.is_beyond / series.per_row(series.span, 1)).T @ at_surveys
        rise = at_surveys + land.trends.links_of_rows @ of_links * series.shares() * series.is_beyond
    return rise * change.estimated


def _losses(flows: Flows, pool: str, view: View) -> Array:
    """As a positive amount; zero where the balance of flows has none."""
    by_name = flows.of(pool)
    losses = sum(
        (by_name[kind](view).values for kind in KINDS if kind in by_name), np.zeros(flows.stocks.series.count)
    )
    return np.asarray((-losses).clip(min=0))
