"""What each budget lacked or assumed."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial

import numpy as np

from inventory.arrays import Array
from inventory.budget.calculation import Calculation
from inventory.budget.disturbances import MEASURES
from inventory.budget.quantities import LOSSES, POOLS
from inventory.land.classes import CONVERTED, CONVERTED_CLASSES
from inventory.messages import Note, message, year_ranges
from inventory.reference.vocabulary import LAND_CLASSES


def _where(
    calculation: Calculation, key: str, rows: Array, is_warning: bool, **values: str
) -> Iterator[Note]:
    series = calculation.series
    regions: dict[str, list[str]] = defaultdict(list)
    for at in np.unique(series.region[rows]):
        years = year_ranges(np.unique(series.year[rows & (series.region == at)]))
        regions[years].append(calculation.index.regions[at])
    for years, own in regions.items():
        yield Note("budget", message(f"notes.{key}", regions=own, years=years, **values), is_warning)


def budget_notes(calculation: Calculation) -> Iterator[Note]:
    yield from _stock_change(calculation)
    yield from _from_one_register(calculation)
    for measure in filter(calculation.disturbances.measures.__contains__, MEASURES):
        is_overruled = calculation.disturbances.given(measure).is_overruled
        yield from _where(calculation, "region_exceeds", is_overruled, True, measure=f"measure_{measure}")
    yield from _fires(calculation)
    yield from _other_pools(calculation)


def _stock_change(calculation: Calculation) -> Iterator[Note]:
    series = calculation.series
    if calculation.scenario.methods.constant_area:
        yield Note("budget", message("notes.constant_area"))
    elif series.link_count:
        unsure = calculation.stock_change.area_effect("living", ~calculation.land.ledger.knows_boundary)
        effect, change = (
            np.abs(series.regional(own.values)) for own in (unsure, calculation.figure("stock_change_living"))
        )
        is_large = effect > change * calculation.reference.assumed("area_effect_warning_pct") / 100
        yield from _where(calculation, "large_area_effect", is_large, calculation.budget == "stock_change")


def _from_one_register(calculation: Calculation) -> Iterator[Note]:
    where, budget, flows = partial(_where, calculation), calculation.budget, calculation.flows
    for flow in LOSSES["flows"]:
        yield from where(
            f"no_{flow}_data", ~calculation.figure(f"flows_living_{flow}").estimated, budget == "flows"
        )
    yield from where("no_mature_stands", flows.incidence.lacks_mature("area") & flows.felled.is_known, False)
    is_stated = calculation.disturbances.stated_area("burnt").is_known
    yield from where("killed_by_crown_fire", flows.killed.is_known & ~is_stated, False)
    if flows.curves.were_merged:
        yield Note("budget", message("notes.curve_points_merged"))
    if "gain_loss_living_gain" in calculation.quantities:
        yield from where("default_growth", ~calculation.disturbances.given("increment_m3").is_known, False)
        for flow in LOSSES["gain_loss"]:
            yield from where(
                f"no_{flow}", ~calculation.figure(f"gain_loss_living_{flow}").estimated, budget == "gain_loss"
            )


def _fires(calculation: Calculation) -> Iterator[Note]:
    where, burnt = partial(_where, calculation), calculation.figure("area_burnt")
    yield from where("no_fire_areas", ~burnt.estimated, False)
    yield from where(
        "one_fire_type", burnt.estimated & ~np.all([gap.has for gap in burnt.gaps], axis=0), True
    )
    yield from where("fires_of_unstated_kind", calculation.disturbances.given("fire_ha").is_known, False)
    yield from where("burns_left_out", calculation.loses_burns & (burnt.values > 0), True)


def _other_pools(calculation: Calculation) -> Iterator[Note]:
    if static := [pool for pool in POOLS if not calculation.changes(pool)]:
        yield Note("budget", message("notes.tier_1_pools", pools=static))
    converted, given = (
        calculation.land.classes.view(CONVERTED).classes,
        calculation.build_up.previous_soil_t_ha,
    )
    if converted:
        pools = list(filter(calculation.build_up.applies_to, POOLS))
        yield Note(
            "budget",
            message("notes.build_up", pools=pools, years=calculation.reference.assumed("conversion_years")),
        )
    for own in CONVERTED_CLASSES:
        if own in given or own in converted:
            key = (
                "no_previous_soil"
                if own not in given
                else "previous_soil"
                if own in converted
                else "previous_soil_unused"
            )
            text = message(f"notes.{key}", category=LAND_CLASSES[own], carbon=given.get(own, 0))
            yield Note("budget", text, key != "previous_soil")
    if "carbon_understorey" in calculation.quantities:
        yield Note("budget", message("notes.understorey"))
