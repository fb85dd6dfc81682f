"""The errors of a calculation's inputs."""

import numpy as np

from inventory.arrays import Array, Sparse, ratio, selection
from inventory.budget.activity import MEASURES, REGISTER_MEASURES, driver_of
from inventory.budget.basis import Source
from inventory.budget.flows import STALE_GROWTH
from inventory.budget.quantities import Kind
from inventory.sources.calculation import Calculation
from inventory.sources.catalogue import QUANTITIES
from inventory.uncertainty.spread import ErrorModel

_ERRORS_OF_STALE_SERIES = ("register_losses_pct", "stale_growth_pct")


def error_model(calculation: Calculation) -> ErrorModel:
    settings, index = calculation.scenario.uncertainty, calculation.index
    register = {"stock": settings.stock_pct, "area": settings.area_pct}
    shared = {name: (errors.shared / 100, errors.shared / 100) for name, errors in register.items()}
    if calculation.cohort or calculation.disturbances.measures & set(MEASURES):
        share = calculation.reference.assumed("disturbance_pct") / 100
        shared |= dict.fromkeys(map(driver_of, MEASURES), (share, share))
    staleness = calculation.land.staleness
    if staleness.is_stale:
        losses, growth = (calculation.reference.assumed(name) / 100 for name in _ERRORS_OF_STALE_SERIES)
        shared |= dict.fromkeys(map(driver_of, REGISTER_MEASURES), (losses, losses))
        shared[STALE_GROWTH] = (growth, growth)
    for source in calculation.sources.values():
        shared |= source.errors()
    return ErrorModel(
        shared,
        {name: errors.enterprise / 100 for name, errors in register.items()},
        {name: errors.yearly / 100 for name, errors in register.items()},
        _grouping(calculation.series.links.lineage[index.enterprise]),
        settings.species_errors == "shared",
        _grouping(staleness.measurement_of_register()) if staleness.is_stale else None,
    )


def _grouping(group_of_register: Array) -> Sparse:
    shape = len(group_of_register), int(group_of_register.max()) + 1
    return selection(np.arange(len(group_of_register)), group_of_register, shape)


def error_reach(calculation: Calculation) -> dict[Source, float]:
    """For each error of the factors, the largest share of a factor that its lower range takes."""
    reach: dict[Source, float] = {}
    for name in calculation.quantities:
        for term in (
            calculation.figure(name).terms if QUANTITIES[name].kind not in (Kind.FLOWS, Kind.TOTAL) else ()
        ):
            for deviation in term.basis.deviations:
                source = deviation.rows.name if deviation.rows else deviation.name, ""
                share = float(ratio(np.abs(deviation.down), np.abs(term.basis.factor)).max(initial=0))
                reach[source] = max(reach.get(source, 0), share)
    return reach
