"""Splits the difference between two factor sets among their parts."""

from dataclasses import replace

import numpy as np

from inventory.arrays import Array, distinct, ratio
from inventory.budget.figures import Figure
from inventory.budget.quantities import CO2_PER_CARBON
from inventory.factors.interface import Factors
from inventory.factors.methods import Applied
from inventory.land.classes import MANAGED
from inventory.sources.calculation import Calculation

PARTS = ("above_factor", "root_ratio", "carbon_fraction", "dead_wood")


def _hybrid(base: Calculation, other: Calculation, takes_roots: bool) -> Calculation:
    """The base calculation with the other's above-ground factors, and perhaps its root ratios."""
    hybrid = Calculation(base.inputs, base.scenario, base.reference, land=base.land)
    hybrid.disturbances = base.disturbances
    for own, old, new in zip(
        *([one.register_pools, *one.comparable.pools] for one in (hybrid, base, other)), strict=True
    ):
        own.biomass = _mixed(old.biomass, new.biomass, takes_roots)
    return hybrid


def _mixed(old: Applied, new: Applied, takes_roots: bool) -> Applied:
    code, first = distinct([old.stands.code, new.stands.code])
    old_key, new_key = old.stands.code[first], new.stands.code[first]
    above = new.factors["above"][new_key]
    roots, key = (new.factors, new_key) if takes_roots else (old.factors, old_key)
    columns = {"above": above, "below": above * ratio(roots["below"], roots["above"])[key]}
    columns |= {
        "carbon_fraction": old.factors["carbon_fraction"][old_key],
        "source": new.factors["source"][new_key],
    }
    stands = replace(new.stands, keys=new.stands.keys.take(new_key).reset_index(drop=True), code=code)
    steps, slides = (
        old.steps_with_m3_ha | new.steps_with_m3_ha,
        old.slides_with_m3_ha or new.slides_with_m3_ha,
    )
    return Applied(new.method, stands, Factors(columns, []), steps, slides)


def attribute(base: Calculation, other: Calculation) -> dict[str, dict[str, Array]]:
    """For `carbon` (living and dead wood) and `net_co2`: each part's effect on each row of the series.

    The parts are replaced one after another, in the order of PARTS, so they add up to the whole exactly.
    """
    steps = [base, _hybrid(base, other, False), _hybrid(base, other, True), other]

    def effects(living: list[Figure], rest: Array) -> dict[str, Array]:
        return dict(zip(PARTS, [*np.diff([figure.values for figure in living], axis=0), rest], strict=True))

    def beyond_living(calculation: Calculation) -> Array:
        return np.asarray(
            calculation.figure("net_co2").values
            + CO2_PER_CARBON * calculation.figure("budget_living", MANAGED).values
        )

    dead_wood = other.figure("carbon_dead_wood").values - base.figure("carbon_dead_wood").values
    return {
        "carbon": effects([step.figure("carbon_living") for step in steps], dead_wood),
        "net_co2": effects(
            [step.figure("budget_living", MANAGED) * -CO2_PER_CARBON for step in steps],
            beyond_living(other) - beyond_living(base),
        ),
    }
