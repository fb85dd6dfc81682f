"""Figures by species, age group and district, which results.csv does not hold."""

import numpy as np
import pandas as pd

from inventory.arrays import Array, sum_by
from inventory.budget.dead_wood.cohort import ORIGINS
from inventory.budget.figures import Figure
from inventory.reference.vocabulary import AGE_GROUPS, MAIN_SPECIES_GROUPS
from inventory.sources.calculation import Calculation


def register_weights(figure: Figure, rows: Array) -> list[Array]:
    """For each term, the weight of each register in the sum of `rows` of the series."""
    return [term.weights.T @ rows.astype(float) for term in figure.terms]


def by_species_and_age(calculation: Calculation, figure: Figure, rows: Array) -> Array:
    """The sum of `rows` of the series, split into species × age group."""
    index = calculation.index
    shape = len(index.species_ids), len(AGE_GROUPS)
    total = np.zeros(shape[0] * shape[1])
    for term, weights in zip(figure.terms, register_weights(figure, rows), strict=True):
        strata = np.flatnonzero((weights != 0)[index.of_stratum])
        kind = index.species[strata].astype(np.intp) * shape[1] + index.age_group[strata]
        total += sum_by(kind, term.basis.at(strata) * weights[index.of_stratum[strata]], len(total))
    return total.reshape(shape)


def cohort_by_district(calculation: Calculation, year: int) -> pd.DataFrame:
    """Area, stocks and emissions by origin, district and species group, as in the 2009 paper's Tables 2 and 3."""
    assert calculation.cohort
    series, index = calculation.series, calculation.index
    figures = {"area": calculation.figure("area")}
    figures |= {
        f"{name}_{origin}": calculation.yearly.stock(
            calculation.corrected(calculation.cohort.pools[f"{name}_{origin}"]),
            calculation.land.classes.everything,
            "carbon_dead_wood",
        )
        for name in ("stock", "decay")
        for origin in ORIGINS
    }
    groups = np.array([calculation.reference.species[name]["group"] for name in index.species_ids])
    records = []
    for district in (*sorted(set(index.districts)), "total"):
        rows = (series.year == year) & (
            (np.array(index.districts) == district)[series.region] | (district == "total")
        )
        sums = {
            name: by_species_and_age(calculation, figure, rows).sum(axis=1)
            for name, figure in figures.items()
        }
        for group in (*MAIN_SPECIES_GROUPS, "all"):
            chosen = (groups == group) | (group == "all")
            if sums["area"][chosen].any():
                records.append(
                    {"district": district, "group": group}
                    | {name: own[chosen].sum() for name, own in sums.items()}
                )
    return pd.DataFrame(records)


def cohort_ratios(calculation: Calculation) -> pd.DataFrame:
    """The model's t C per m³ in each region's latest register, as a factor table that a scenario can name."""
    cohort, cells, index = calculation.cohort, calculation.cells, calculation.index
    assert cohort
    latest = np.zeros(len(index.regions), int)
    np.maximum.at(latest, cells.region, cells.year)
    curve, group = np.nonzero(~np.isnan(cohort.ratios) & (cells.year == latest[cells.region])[:, None])
    label = "synthetic " if calculation.scenario.synthetic else ""
    return pd.DataFrame(
        {
            "region": np.array(index.regions)[cells.region[curve]],
            "species": np.array(index.species_ids)[cells.species[curve]],
            "age_group": np.array(AGE_GROUPS)[group],
            "carbon_t_m3": cohort.ratios[curve, group],
            "carbon_fraction": calculation.reference.assumed("carbon_fraction_country"),
            "uncertainty_pct": calculation.reference.assumed("dead_wood_model_pct"),
            "source": [
                f"Cohort model of Zamolodchikov 2009 on the {label}register of {year}"
                for year in cells.year[curve]
            ],
        }
    )
