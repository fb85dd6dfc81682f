"""What each budget lacked or assumed."""

from collections.abc import Iterator

import numpy as np

from inventory.budget.activity import MEASURES
from inventory.budget.calculation import Budgets
from inventory.budget.disturbances import INCREMENT
from inventory.budget.incidence import Extent
from inventory.budget.notes.places import about_rows
from inventory.budget.quantities import LOSSES, POOLS
from inventory.land.classes import CONVERTED, CONVERTED_CLASSES
from inventory.land.series import OBSERVED
from inventory.messages import Note, message
from inventory.reference.vocabulary import LAND_CLASSES


def budget_notes(calculation: Budgets) -> Iterator[Note]:
    yield from _stock_change(calculation)
    yield from _flows(calculation)
    yield from _gain_loss(calculation)
    yield from _overruled_figures(calculation)
    yield from _other_pools(calculation)
    yield from _converted_land(calculation)


def _stock_change(calculation: Budgets) -> Iterator[Note]:
    series = calculation.series
    if calculation.scenario.methods.constant_area:
        yield Note("budget", message("notes.constant_area"))
    elif series.link_count:
        may_be_boundary = calculation.stock_change.area_effect(
            "living", ~calculation.land.ledger.knows_boundary
        )
        effect_t = np.abs(series.regional(may_be_boundary.values))
        change_t = np.abs(series.regional(calculation.figure("stock_change_living").values))
        is_large = effect_t > change_t * calculation.reference.assumed("area_effect_warning_pct") / 100
        yield from about_rows(
            calculation, "large_area_effect", is_large, is_warning=calculation.budget == "stock_change"
        )


def _flows(calculation: Budgets) -> Iterator[Note]:
    flows = calculation.flows
    for loss in LOSSES["flows"]:
        lacks_it = ~calculation.figure(f"flows_living_{loss}").estimated
        yield from about_rows(
            calculation, f"no_{loss}_data", lacks_it, is_warning=calculation.budget == "flows"
        )
    fells_younger_stands = flows.incidence.lacks_mature(Extent.AREA) & flows.stated_felled.is_known
    yield from about_rows(calculation, "no_mature_stands", fells_younger_stands)
    is_by_crown_fire = flows.stated_killed.is_known & ~calculation.disturbances.stated_area("burnt").is_known
    yield from about_rows(calculation, "killed_by_crown_fire", is_by_crown_fire)
    if flows.curves.has_merged_points:
        yield Note("budget", message("notes.curve_points_merged"))


def _gain_loss(calculation: Budgets) -> Iterator[Note]:
    if calculation.gain_loss is None:
        return
    is_reported = calculation.budget == "gain_loss"
    increment = calculation.disturbances.given(INCREMENT)
    takes_default = calculation.gain_loss.takes_default_growth
    is_filled = increment.is_known & (increment.status[: calculation.series.count] != OBSERVED)
    yield from about_rows(calculation, "default_growth", takes_default)
    yield from about_rows(calculation, "increment_filled", is_filled)
    yield from about_rows(
        calculation, "no_increment", ~increment.is_known & ~takes_default, is_warning=is_reported
    )
    for loss in LOSSES["gain_loss"]:
        lacks_it = ~calculation.figure(f"gain_loss_living_{loss}").estimated
        yield from about_rows(calculation, f"no_{loss}", lacks_it, is_warning=is_reported)


def _overruled_figures(calculation: Budgets) -> Iterator[Note]:
    for measure in MEASURES:
        if measure in calculation.disturbances.measures:
            rows = calculation.disturbances.given(measure).is_overruled
            yield from about_rows(
                calculation, "region_exceeds", rows, is_warning=True, measure=f"measure_{measure}"
            )


def _other_pools(calculation: Budgets) -> Iterator[Note]:
    if constant_pools := [pool for pool in POOLS if not calculation.changes(pool)]:
        yield Note("budget", message("notes.tier_1_pools", pools=constant_pools))
    if "carbon_understorey" in calculation.quantities:
        yield Note("budget", message("notes.understorey"))


def _converted_land(calculation: Budgets) -> Iterator[Note]:
    build_up = calculation.build_up
    present = calculation.land.classes.view(CONVERTED).classes
    if present:
        years = calculation.reference.assumed("conversion_years")
        pools = list(filter(build_up.applies_to, POOLS))
        yield Note("budget", message("notes.build_up", pools=pools, years=years))
    for land_class in CONVERTED_CLASSES:
        category = LAND_CLASSES[land_class]
        soil_t_ha = build_up.previous_soil_t_ha.get(land_class)
        if land_class in present:
            has_ended = build_up.share_converting(land_class) < 1 - 1e-9
            has_ended &= calculation.figure("closing_area", category).values > 0
            yield from about_rows(calculation, "build_up_ended", has_ended, category=category, count=years)
        if soil_t_ha is None and land_class in present:
            yield Note(
                "budget", message("notes.no_previous_soil", category=category, carbon=0), is_warning=True
            )
        elif soil_t_ha is not None:
            key = "notes.previous_soil" if land_class in present else "notes.previous_soil_unused"
            yield Note("budget", message(key, category=category, carbon=soil_t_ha), land_class not in present)
