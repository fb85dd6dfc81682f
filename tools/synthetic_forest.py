"""A seeded, synthetic forest whose stands age, burn and are felled. It describes no real place."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

AGE_GROUPS = ("young_1", "young_2", "middle_aged", "maturing", "mature", "overmature")
# species: length of an age class, felling age, and the m³/ha that old stands approach
SPECIES = {
    "pine": (20, 100, 280), "spruce": (20, 100, 300), "birch": (10, 60, 210), "aspen": (10, 40, 250),
    "larch": (20, 100, 230), "fir": (20, 100, 270), "linden": (10, 60, 280), "grey_alder": (10, 40, 160),
    "black_alder": (10, 60, 220), "poplar": (10, 40, 240), "willow": (10, 40, 130), "ash": (20, 100, 260),
    "maple": (20, 100, 200), "elm": (20, 100, 190), "other_shrubs": (5, 20, 40),
}  # fmt: skip
OLDEST = 200
REGROWTH_YEARS = {"cutover": 6, "burnt": 12}


@dataclass
class Year:
    """Arrays are enterprise × species × age group on 1 January, or by enterprise for the disturbances."""

    year: int
    area_ha: np.ndarray
    stock_m3: np.ndarray
    disturbances: dict[str, np.ndarray]


def simulate(
    enterprises: int, species: list[str], years: range, seed: int, mean_area_ha: float = 2e5
) -> Iterator[Year]:
    random = np.random.default_rng(seed)
    length, felling, ceiling = np.array([SPECIES[name] for name in species], float).T[:, :, None]
    age = np.arange(OLDEST) + 0.5
    limits = np.stack([length, 2 * length, felling - length, felling, felling + 2 * length])
    in_group = ((age > limits).sum(axis=0)[..., None] == np.arange(len(AGE_GROUPS))).astype(float)
    m3_ha = ceiling * (1 - np.exp(-3 * age / felling)) ** 2 * random.uniform(0.7, 1.15, (enterprises, 1, 1))
    composition = random.dirichlet(12 / (1 + np.arange(len(species))), enterprises)[..., None]
    shape = np.exp(-((age / (felling * random.uniform(0.9, 1.4, (enterprises, len(species), 1)))) ** 2))
    area = (
        mean_area_ha
        * random.uniform(0.5, 1.5, (enterprises, 1, 1))
        * composition
        * shape
        / shape.sum(axis=2, keepdims=True)
    )
    cutting = random.uniform(0.004, 0.03, (enterprises, 1, 1)) * (age > felling)
    burning = random.uniform(0.0003, 0.002, (enterprises, 1, 1))
    waiting = {
        kind: (area * rate).sum(axis=2) * REGROWTH_YEARS[kind]
        for kind, rate in (("cutover", cutting), ("burnt", burning))
    }
    for year in years:
        felled = area * cutting
        killed = (
            (area - felled)
            * burning
            * random.lognormal(-0.3, 0.8)
            * random.lognormal(0, 0.3, (enterprises, 1, 1))
        )
        left = area - felled - killed
        figures = {f"{kind}_ha": own.sum(axis=1) for kind, own in waiting.items()}
        figures |= {"clearcut_ha": felled.sum(axis=(1, 2)), "fire_killed_ha": killed.sum(axis=(1, 2))}
        figures |= {
            "crown_fire_ha": 0.8 * figures["fire_killed_ha"],
            "surface_fire_ha": 3 * figures["fire_killed_ha"],
        }
        figures |= {
            "harvest_m3": 0.8 * (felled * m3_ha).sum(axis=(1, 2)),
            "fuelwood_m3": 0.1 * (felled * m3_ha).sum(axis=(1, 2)),
        }
        figures["increment_m3"] = (left[..., :-1] * np.diff(m3_ha)).sum(axis=(1, 2))
        yield Year(year, *(np.einsum("esa,sag->esg", own, in_group) for own in (area, area * m3_ha)), figures)
        area = np.roll(left, 1, axis=2)
        area[..., -1] += left[..., -1]
        area[..., 0] = sum(own / REGROWTH_YEARS[kind] for kind, own in waiting.items())
        for kind, lost in (("cutover", felled), ("burnt", killed)):
            waiting[kind] += lost.sum(axis=2) - waiting[kind] / REGROWTH_YEARS[kind]


def register(year: Year, regions: list[str], enterprises: list[str], species: list[str]) -> pd.DataFrame:
    """The tidy table. `regions` and `enterprises` have one name for each enterprise."""
    enterprise, kind, group = np.indices(year.area_ha.shape).reshape(3, -1)
    labels = {
        "region": (regions, enterprise),
        "enterprise": (enterprises, enterprise),
        "species": (species, kind),
        "age_group": (AGE_GROUPS, group),
    }
    table = pd.DataFrame(
        {"year": year.year} | {name: np.array(names)[codes] for name, (names, codes) in labels.items()}
    )
    return table.assign(area_ha=year.area_ha.ravel().round(1), stock_m3=year.stock_m3.ravel().round(1))


def disturbances(year: Year, regions: list[str]) -> pd.DataFrame:
    table = pd.DataFrame({"year": year.year, "region": regions} | year.disturbances)
    return table.groupby(["year", "region"], as_index=False, sort=False).sum().round(1)
