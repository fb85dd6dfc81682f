"""The errors of a calculation's inputs."""

import numpy as np

from inventory.arrays import ratio, selection
from inventory.budget.calculation import Calculation
from inventory.budget.disturbances import MEASURES, driver_of
from inventory.budget.quantities import QUANTITIES, Kind
from inventory.uncertainty.spread import ErrorModel, Source


def error_model(calculation: Calculation) -> ErrorModel:
    settings, index = calculation.scenario.uncertainty, calculation.index
    register = {"stock": settings.stock_pct, "area": settings.area_pct}
    shared = {name: (errors.shared / 100, errors.shared / 100) for name, errors in register.items()}
    if calculation.cohort or calculation.disturbances.measures & set(MEASURES):
        share = calculation.reference.assumed("disturbance_pct") / 100
        shared |= dict.fromkeys(map(driver_of, MEASURES), (share, share))
    lineage = calculation.series.links.lineage[index.enterprise]
    return ErrorModel(
        shared | calculation.fires.ranges | calculation.drained.ranges(),
        {name: errors.enterprise / 100 for name, errors in register.items()},
        {name: errors.yearly / 100 for name, errors in register.items()},
        selection(np.arange(index.count), lineage, (index.count, int(lineage.max()) + 1)),
        settings.species_errors == "shared",
    )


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
