"""A change of source is no flux: rises of a region's stock that nothing in the forest explains."""

from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, ratio, sum_by
from inventory.land.classes import OLD_FOREST
from inventory.land.multipliers import StockMultipliers
from inventory.land.series import CLOSING, ENDS, OPENING
from inventory.land.staleness.carried import Staleness


class Step(NamedTuple):
    """`multiplier` on the years up to `opening_year` removes it. Stocks are as corrected so far."""

    region: int
    opening_year: int
    closing_year: int
    opening_m3: float
    rise_m3: float
    expected_growth_m3: float
    multiplier: float
    registers: Array  # the closing ones


def steps_of(staleness: Staleness) -> list[Step]:
    series, assumed = staleness.series, staleness.reference.assumed
    if not series.link_count:
        return []
    groups = staleness.changes.ledger.statements
    opening_years, closing_years = groups.years_of_group
    span = closing_years - opening_years

    def of_groups(per_link: Array) -> Array:
        return sum_by(groups.group_of_link, per_link, len(span))

    rise_m3 = of_groups(_rise_beyond_land(staleness))
    unexplained_m3 = (
        rise_m3 - of_groups(_shown_by_surveys(staleness)) - of_groups(_made_by_multipliers(staleness))
    )
    regional_m3, yearly_growth_m3 = (
        _of_region_at_opening(staleness, per_register)
        for per_register in (series.index.stock_m3, staleness.growth.of_registers_m3)
    )
    is_step = unexplained_m3 > assumed("step_growth_multiple") * yearly_growth_m3 * span
    is_step &= unexplained_m3 > assumed("step_least_pct") / 100 * regional_m3

    opening_m3 = of_groups(series.members[OPENING] @ series.index.stock_m3)
    relative_rise = ratio(rise_m3, opening_m3)
    steps = []
    for group in np.flatnonzero(is_step & (opening_m3 > 0)).tolist():
        region = int(groups.region_of_group[group])
        is_usual = (groups.region_of_group == region) & ~is_step
        usual_rise = span[group] * np.median((relative_rise / span)[is_usual]) if is_usual.any() else 0
        steps.append(
            Step(
                region=region,
                opening_year=int(opening_years[group]),
                closing_year=int(closing_years[group]),
                opening_m3=float(opening_m3[group]),
                rise_m3=float(rise_m3[group]),
                expected_growth_m3=float(yearly_growth_m3[group] * span[group]),
                multiplier=round(float((1 + relative_rise[group]) / (1 + usual_rise)), 4),
                registers=series.members[CLOSING][groups.links_of_group[group]].indices,
            )
        )
    return steps


def _rise_beyond_land(staleness: Staleness) -> Array:
    """For each link: the change of stock, less what moved, and less the area gained beyond that at the mean m³/ha."""
    ledger, series = staleness.changes.ledger, staleness.series
    stock_m3 = ledger.parcels.stock_m3
    moved = staleness.changes.moved
    opening_m3, closing_m3 = (series.members[end] @ series.index.stock_m3 for end in ENDS)
    moved_m3 = sum_by(moved.link, moved.weights_by("m3") * stock_m3[moved.stratum], series.link_count)
    change_m3 = closing_m3 - opening_m3 + moved_m3

    not_set_aside_ha = ledger.crossed_ha if ledger.is_area_constant else 0
    gained_ha = (ledger.rest_ha + not_set_aside_ha)[:, OLD_FOREST].sum(axis=1).clip(min=0)
    planted_m3 = ledger.parcels.by_class(stock_m3)[CLOSING] * (ledger.area_ha[OPENING] == 0)
    planted_m3[:, OLD_FOREST] = 0
    opening_m3_ha = ratio(opening_m3, ledger.area_ha[OPENING].sum(axis=1))
    on_new_land_m3 = gained_ha * opening_m3_ha + planted_m3.sum(axis=1)
    rise_m3: Array = change_m3 - np.minimum(on_new_land_m3, change_m3.clip(min=0))
    return rise_m3


def _made_by_multipliers(staleness: Staleness) -> Array:
    """For each link: the rise that the user's own rising multiplier gives it."""
    series, multiplier = staleness.series, staleness.changes.multiplier_of_register
    opening, closing = series.members
    opening_multiplier = opening @ multiplier / opening.sum(axis=1)
    as_read_m3 = closing @ (series.index.stock_m3 / multiplier)
    return np.asarray((closing @ series.index.stock_m3 - opening_multiplier * as_read_m3).clip(min=0))


def _shown_by_surveys(staleness: Staleness) -> Array:
    """For each link: as much of its rise as the growth that was missed since the last survey can be."""
    if not staleness.follows_survey_gap.any():
        return np.zeros(staleness.series.link_count)
    missed_m3 = staleness.growth.of_registers_m3 * staleness.years_since_survey()
    most_m3 = staleness.reference.assumed("missed_growth_factor") * (
        staleness.series.members[OPENING] @ missed_m3
    )
    shown_m3: Array = (
        np.minimum(most_m3, _rise_beyond_land(staleness).clip(min=0)) * staleness.follows_survey_gap
    )
    return shown_m3


def _of_region_at_opening(staleness: Staleness, per_register: Array) -> Array:
    """For each group of links: the sum over its whole region in its opening year."""
    series, groups = staleness.series, staleness.changes.ledger.statements
    first_year = series.years[0]
    sums = np.zeros((len(series.index.regions), series.index.years[-1] - first_year + 1))
    is_inside = series.year <= series.index.years[-1]
    rows = series.region[is_inside], series.year[is_inside] - first_year
    np.add.at(sums, rows, per_register[series.anchor[is_inside]])
    of_groups: Array = sums[groups.region_of_group, (groups.years_of_group[OPENING] - first_year).clip(min=0)]
    return of_groups


def multipliers_without(steps: list[Step], region: int, multipliers: StockMultipliers) -> dict[int, float]:
    """By year, what a region's `corrections.stock` must be for all its steps to go, with what it has already."""
    steps = [step for step in steps if step.region == region]
    years = {
        *multipliers.dated[region],
        *(year for step in steps for year in (step.opening_year, step.closing_year)),
    }
    by_year = {}
    for year in sorted(years):
        for_later_steps = np.prod([step.multiplier for step in steps if year <= step.opening_year])
        by_year[year] = round(float(multipliers.of(region, year) * for_later_steps), 4)
    return by_year
