"""What the registers did not measure, and what the budgets did about it."""

from collections.abc import Iterator

import numpy as np

from inventory.arrays import Array
from inventory.budget.calculation import Budgets
from inventory.budget.notes.places import about_rows
from inventory.land.staleness.losses import NEAREST_YEARS
from inventory.messages import Note, message

# The topic of these notes.
SURVEYS = "surveys"


def staleness_notes(calculation: Budgets) -> Iterator[Note]:
    yield from _steps(calculation)
    yield from _carried_registers(calculation)
    if calculation.land.staleness.is_stale:
        yield from _losses_of_register(calculation)
    yield from _errors(calculation)


def _steps(calculation: Budgets) -> Iterator[Note]:
    for step in calculation.land.steps:
        text = message(
            "notes.step",
            regions=[calculation.index.regions[step.region]],
            first=step.opening_year,
            last=step.closing_year,
            rise=step.rise_m3 / step.opening_m3,
        )
        yield Note(SURVEYS, text, is_warning=True)


def _carried_registers(calculation: Budgets) -> Iterator[Note]:
    staleness = calculation.land.staleness
    share = staleness.carried_share()
    is_by_stock_change = calculation.budget == "stock_change"
    if staleness.is_stale:
        yield Note(SURVEYS, message("notes.stale", share=share))
        if is_by_stock_change:
            key = "stale_stock_change" if staleness.most_stock_has_ages else "stale_without_ages"
            yield Note(SURVEYS, message(f"notes.{key}"), is_warning=True)
    elif staleness.is_too_short_to_tell:
        yield Note(SURVEYS, message("notes.perhaps_stale", share=share), is_by_stock_change)
    elif staleness.has_gone_stale:
        latest_share = staleness.carried_share(staleness.latest_links)
        yield Note(SURVEYS, message("notes.gone_stale", share=latest_share), is_by_stock_change)
    elif staleness.stale_regions:
        regions = [calculation.index.regions[region] for region in staleness.stale_regions]
        yield Note(SURVEYS, message("notes.stale_regions", regions=regions), is_by_stock_change)
    elif staleness.is_carried.any():
        yield Note(SURVEYS, message("notes.partly_carried", share=share))
    if calculation.series.link_count and not staleness.is_judged.all() and not staleness.most_stock_has_ages:
        yield Note(SURVEYS, message("notes.staleness_unknown"))


def _losses_of_register(calculation: Budgets) -> Iterator[Note]:
    flows, losses = calculation.flows, calculation.land.register_losses
    assert losses
    is_supplied = np.zeros(calculation.series.count, bool)
    for kind, stated in (("felling", flows.stated_felled), ("fire", flows.stated_killed)):
        rows = calculation.figure(f"flows_living_{kind}").estimated & ~stated.is_known
        is_supplied |= rows
        yield from about_rows(calculation, f"{kind}_from_register", rows)
    if is_supplied.any():
        error_pct = calculation.reference.assumed("register_losses_pct")
        yield Note(SURVEYS, message("notes.register_losses", count=NEAREST_YEARS, pct=error_pct))
    if (is_supplied & losses.is_measured).any():
        yield Note(SURVEYS, message("notes.measured_losses"))
    is_reported = calculation.budget == "flows"
    yield from about_rows(
        calculation, "unstated_land", is_supplied & losses.has_unstated_land, is_warning=is_reported
    )
    may_have_left = _loses_much_area(calculation, is_supplied & losses.is_carried)
    yield from about_rows(calculation, "area_lost_as_disturbance", may_have_left, is_warning=is_reported)


def _loses_much_area(calculation: Budgets, rows: Array) -> Array:
    """Those of `rows` that lose stocked area, where that costs their region a large part of its growth."""
    series = calculation.series
    effect = calculation.stock_change.area_effect("living", ~calculation.land.ledger.knows_boundary)
    lost_t = (-effect.values * rows).clip(min=0)
    gain_t = series.regional(calculation.figure("flows_living_gain").values)
    limit_t = gain_t * calculation.reference.assumed("area_effect_warning_pct") / 100
    flags: Array = (lost_t > 0) & (series.regional(lost_t) > limit_t)
    return flags


def _errors(calculation: Budgets) -> Iterator[Note]:
    assumed = calculation.reference.assumed
    if calculation.land.staleness.misses_growth:
        yield Note(
            "uncertainty", message("notes.error_missed_growth", factor=assumed("missed_growth_factor"))
        )
    if calculation.land.staleness.is_stale:
        yield Note("uncertainty", message("notes.error_stale_growth", pct=assumed("stale_growth_pct")))
