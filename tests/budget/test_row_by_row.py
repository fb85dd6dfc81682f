"""A plain calculation, one row at a time and straight from the published tables, against the fast path."""

import math
from collections import defaultdict

import pytest
from builders import GROUPS, random_register, scenario, text_file, tidy

import inventory
from inventory.reference import Reference

REFERENCE = Reference()
# species: class length, felling age, biomass model and height, dead wood rows (snags and logs, stumps, branches) and height
SPECIES = {
    "spruce": (20, 100, "Spruce", 21.4, "Spruce & Fir", "Coniferous", "Dark coniferous", "Spruce, Fir", 21.4),
    "birch": (
        10,
        60,
        "Birch (European Russia)",
        13.1,
        "Birch",
        "Soft wood deciduous",
        "Soft wood deciduous",
        "Birch",
        13.1,
    ),
}
YEARS, CLEARCUT_HA, KILLED_HA, STOCKING = (2010, 2013, 2014), 120, 40, 0.7


def logistic(value):
    return 1 / (1 + math.exp(-value))


def age_of(species, group):
    length, felling = SPECIES[species][:2]
    limits = [0, length, 2 * length, felling - length, felling, felling + 2 * length, felling + 4 * length]
    return (limits[GROUPS.index(group)] + limits[GROUPS.index(group) + 1]) / 2


def carbon_per_m3(species, group):
    _, _, model, height, lying, stumps, branches, density, dead_height = SPECIES[species]
    age, carbon = age_of(species, group), defaultdict(float)
    for row in REFERENCE.rows("schepaschenko2018_bcef_parameters", model=model):
        terms = (1, math.log(age), math.log(height), math.log(STOCKING), age, STOCKING)
        carbon["living"] += 0.5 * logistic(sum(float(row[f"a{at}"]) * term for at, term in enumerate(terms)))
    for component, name, like in (
        ("snags", lying, "snags"),
        ("logs", lying, "logs"),
        ("stumps", stumps, "logs"),
        ("dead_branches", branches, "snags"),
    ):
        (row,) = (
            own
            for own in REFERENCE.rows("shvidenko2023_dwef_parameters", component=component, species=name)
            if own["belts"] in ("all", "ST", "MT, ST")
            and ("Eur" in own["regions"] or own["regions"] == "all")
        )
        volume = logistic(
            float(row["a0"])
            + float(row["a1"]) * math.log(age)
            + float(row["a2"]) * math.log(dead_height)
            + float(row["a3"]) * age
        )
        carbon["dead_wood"] += (
            0.48
            * volume
            * REFERENCE.row("shvidenko2023_density", species=density, component=like, belt="ST").number(
                "density_kg_m3"
            )
            / 1000
        )
    return carbon


def plain(register):
    """(quantity, region, enterprise, year) -> value"""
    figures, cell_carbon, cell_area = defaultdict(float), defaultdict(float), defaultdict(float)
    rows = list(register.itertuples())
    for row in rows:
        cell_area[row.region, row.year, row.species, row.age_group] += row.area_ha
        for pool, factor in carbon_per_m3(row.species, row.age_group).items():
            figures[f"carbon_{pool}", row.region, row.enterprise, row.year] += row.stock_m3 * factor
            cell_carbon[pool, row.region, row.year, row.species, row.age_group] += row.stock_m3 * factor
    for row in rows:
        areas = {key: area for key, area in cell_area.items() if key[:2] == (row.region, row.year)}
        for pool, factor in carbon_per_m3(row.species, row.age_group).items():
            own = (row.region, row.year, row.species)
            groups = [group for group in GROUPS if areas.get((*own, group))]
            points = [(0, 0)] + [
                (age_of(row.species, group), cell_carbon[pool, *own, group] / areas[*own, group])
                for group in groups
            ]
            at = groups.index(row.age_group) + 1
            slopes = [
                (points[i + 1][1] - points[i][1]) / (points[i + 1][0] - points[i][0])
                for i in (at - 1, at)
                if i + 1 < len(points)
            ]
            key = (row.region, row.enterprise, row.year)
            figures[f"flows_{pool}_gain", *key] += (
                row.area_ha * sum(slopes) / len(slopes) * (row.age_group != "overmature")
            )
            figures[f"flows_{pool}_fire", *key] -= KILLED_HA * row.stock_m3 * factor / sum(areas.values())
            mature_ha = sum(area for cell, area in areas.items() if cell[3] in GROUPS[4:])
            figures[f"flows_{pool}_felling", *key] -= (
                CLEARCUT_HA * row.stock_m3 * factor / mature_ha * (row.age_group in GROUPS[4:])
            )
    for (quantity, *place, year), value in list(figures.items()):
        if quantity.startswith("carbon") and year != YEARS[-1]:
            following = YEARS[YEARS.index(year) + 1]
            for filled in range(year, following):
                figures[quantity.replace("carbon", "stock_change"), *place, filled] = (
                    figures[quantity, *place, following] - value
                ) / (following - year)
    return figures


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_the_fast_path_equals_the_plain_one(seed):
    regions = ["Perm Krai", "Kirov Oblast"]
    register = random_register(seed, YEARS, regions, species=list(SPECIES))
    # Leave some groups out, and shuffle the rest.
    kept = (
        register[["region", "enterprise", "species", "age_group"]]
        .drop_duplicates()
        .sample(frac=0.7, random_state=seed)
    )
    register = register.merge(kept).sample(frac=1, random_state=seed)
    lines = [f"{year},{region},{CLEARCUT_HA},{KILLED_HA}" for year in YEARS for region in regions]
    text_file("land.csv", "\n".join(["year,region,clearcut_ha,fire_killed_ha", *lines]))
    results = inventory.run(
        scenario(tidy(register), disturbances="land.csv", site={"site_class": "III", "stocking": STOCKING})
    )
    fast = (
        results[results["level"] == "enterprise"]
        .set_index(["quantity", "region", "enterprise", "year"])["value"]
        .to_dict()
    )
    fast |= {
        ("carbon_living", *key[1:]): value + fast["carbon_below", *key[1:]]
        for key, value in fast.items()
        if key[0] == "carbon_above"
    }
    expected = plain(register)
    assert len(expected) == 6 * (3 * 8 + 4 * 2)
    assert {key: fast[key] for key in expected} == pytest.approx(expected, rel=1e-9, abs=1e-7)
