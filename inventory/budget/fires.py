"""Gases from fires: area burnt × fuel consumed × emission factor (IPCC 2006, volume 4, equation 2.27)."""

import math
from dataclasses import replace

import numpy as np

from inventory.arrays import Z_95, codes_of
from inventory.budget.disturbances import Disturbances, apply_activity
from inventory.budget.figures import Basis, Figure
from inventory.factors.stands import Stands
from inventory.reference import Reference, Row
from inventory.reference.vocabulary import BELTS

GASES = {"ch4": "CH4", "n2o": "N2O", "co": "CO", "nox": "NOx"}
Ranges = dict[str, tuple[float, float]]


def relative_range(mean: float, sd: float) -> tuple[float, float]:
    """The shares by which a 95% range reaches below and above the mean; lognormal if it would pass zero."""
    if Z_95 * sd < mean:
        return Z_95 * sd / mean, Z_95 * sd / mean
    sigma = math.sqrt(math.log(1 + (sd / mean) ** 2))
    return 1 - math.exp(-(sigma**2) / 2 - Z_95 * sigma), math.exp(-(sigma**2) / 2 + Z_95 * sigma) - 1


def fuel_row(reference: Reference, belt: str, fire: str) -> Row:
    vegetation, subcategory = reference.row("belts", belt=belt)[f"{fire}_fuel"].split(": ")
    return reference.row("ipcc2006_fuel_consumed", vegetation=vegetation, subcategory=subcategory)


def fire_figures(
    disturbances: Disturbances, area: Basis, stands: Stands, reference: Reference
) -> tuple[dict[str, Figure], Ranges]:
    """`area_burnt` and each gas in tonnes, with the ranges of the factors that drive them."""
    series = disturbances.series
    ranges: Ranges = {}
    land, belts = series.stock([(area, {})]), codes_of(stands.keys["belt"])
    burnt, fuel = [], []
    for fire in ("crown", "surface"):
        given = disturbances.given(f"{fire}_fire_ha")
        # The area burnt is as given, even in a year whose register is filled.
        burnt.append(replace(apply_activity(given, land, land.values, series), status=given.status))
        terms = []
        rows = [fuel_row(reference, belt, fire) for belt in BELTS] if burnt[-1].estimated.any() else []
        for row in {row.line: row for at, row in enumerate(rows) if at in belts}.values():
            driver = f"fuel/{row['vegetation']}, {row['subcategory']}"
            ranges[driver] = relative_range(row.number("t_dm_per_ha"), row.number("SE"))
            t_ha = np.array([row.number("t_dm_per_ha") * (other is row) for other in rows])[belts]
            basis = replace(area, label=f"fuel_{fire}", code=stands.code, factor=t_ha)
            terms += [
                replace(term, basis=basis, drivers={**term.drivers, driver: 1}) for term in burnt[-1].terms
            ]
        fuel.append(replace(burnt[-1], terms=tuple(terms)))
    one_is_missing = burnt[0].estimated ^ burnt[1].estimated
    figures = {"area_burnt": replace(burnt[0].or_else(burnt[1]), partial=one_is_missing)}
    consumed_t = replace(fuel[0].or_else(fuel[1]), partial=one_is_missing)
    for name, gas in GASES.items():
        row = reference.row("ipcc2006_fire_emission_factors", gas=gas)
        ranges[f"emission_factor/{gas}"] = relative_range(row.number("g_per_kg_dm"), row.number("SD"))
        figures[name] = consumed_t.driven_by(**{f"emission_factor/{gas}": 1}) * (
            row.number("g_per_kg_dm") / 1000
        )
    return figures, ranges
