"""Write the synthetic examples in scenarios/ again: python tools/make_examples.py"""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import rasterio
import synthetic_forest as forest

SCENARIOS = Path(__file__).resolve().parent.parent / "scenarios"
SEED = 2007
REGIONS = [
    f"Synthetic {name}"
    for name in ("Lakeland", "Northmark", "Uplands", "Riverland", "Eastmark")
    for _ in range(3)
]
ENTERPRISES = [f"{region.split()[1]} {number % 3 + 1}" for number, region in enumerate(REGIONS)]
SPECIES = ["pine", "spruce", "birch", "aspen", "larch", "fir", "linden", "other_shrubs"]
REGISTER_YEARS = (2008, 2010, 2013, 2015, 2018, 2020, 2021)


def write(table: pd.DataFrame, name: str) -> None:
    (SCENARIOS / name).parent.mkdir(parents=True, exist_ok=True)
    table.to_csv(SCENARIOS / name, index=False, lineterminator="\n")


def country() -> None:
    years = list(forest.simulate(len(ENTERPRISES), SPECIES, range(2008, 2022), SEED))
    for year in (own for own in years if own.year in REGISTER_YEARS):
        table = forest.register(year, REGIONS, ENTERPRISES, SPECIES)
        if year.year >= 2015:
            table["enterprise"] = table["enterprise"].replace("Uplands 3", "Uplands 2")
        table = table.groupby(list(table.columns[:5]), as_index=False, sort=False).sum().round(1)
        write(table, f"synthetic/register/synthetic_{year.year}.csv")
    write(
        pd.concat(forest.disturbances(year, REGIONS) for year in years),
        "synthetic/synthetic_disturbances.csv",
    )
    merger = {
        "year": [2015],
        "region": "Synthetic Uplands",
        "predecessor": "Uplands 3",
        "successor": "Uplands 2",
    }
    write(pd.DataFrame(merger), "synthetic/synthetic_succession.csv")
    random = np.random.default_rng(SEED)
    rows = [
        (2018, REGIONS[at], ENTERPRISES[at], species, decay_class)
        for at in (0, 1)
        for species in SPECIES[:3]
        for decay_class in range(5)
    ]
    survey = pd.DataFrame(rows, columns=["year", "region", "enterprise", "species", "decay_class"])
    write(
        survey.assign(volume_m3_ha=random.uniform(0.5, 3.5, len(rows)).round(1)),
        "synthetic/synthetic_survey.csv",
    )


def clearings() -> None:
    """A little forest is built on every year, and some is ploughed every third. The first are before any register."""
    random = np.random.default_rng(SEED)
    rows = [
        (year, REGIONS[enterprise], ENTERPRISES[enterprise], "4.A.1", use, int(random.integers(20, 90)))
        for enterprise, use, step in ((0, "settlements", 1), (9, "cropland", 3))
        for year in range(2002, REGISTER_YEARS[-1], step)
    ]
    columns = ["year", "region", "enterprise", "from", "to", "area_ha"]
    write(pd.DataFrame(rows, columns=columns), "synthetic/synthetic_transfers.csv")


def wood_products() -> None:
    """Output that grows until 1990, halves in that decade, and then recovers."""
    random = np.random.default_rng(SEED)
    years = np.arange(1961, REGISTER_YEARS[-1] + 1)
    course = np.interp(years, [1961, 1990, 1998, 2021], [0.6, 1.0, 0.5, 0.9])
    # The production, imports and exports of 1990, in m³ or t.
    peaks = {
        "sawnwood": (300_000, 10_000, 90_000),
        "panels": (80_000, 12_000, 20_000),
        "paper": (50_000, 8_000, 15_000),
        "roundwood": (1_100_000, 40_000, 150_000),
        "pulp": (45_000, 5_000, 9_000),
    }
    rows = [
        (
            year,
            product,
            *(np.array(peak) * level * random.uniform(0.95, 1.05, 3)).round(-2).astype(int),
            "Synthetic country",
        )
        for year, level in zip(years, course, strict=True)
        for product, peak in peaks.items()
    ]
    columns = ["year", "product", "production", "imports", "exports", "country"]
    write(pd.DataFrame(rows, columns=columns), "synthetic/synthetic_wood_products.csv")


def boundaries() -> None:
    random = np.random.default_rng(SEED)
    corners = np.indices((6, 4)).transpose(1, 2, 0) * [1.0, 0.8] + random.uniform(-0.2, 0.2, (6, 4, 2))
    features = []
    for number, name in enumerate(ENTERPRISES):
        column, row = divmod(number, 3)
        top = row + (2 if name == "Uplands 2" else 1)
        ring = [
            corners[column, row],
            *corners[column + 1, row : top + 1],
            *corners[column, row : top + 1][::-1],
        ]
        geometry = {"type": "Polygon", "coordinates": [np.round(ring, 3).tolist()]}
        features += [{"type": "Feature", "properties": {"name": name}, "geometry": geometry}] * (
            name != "Uplands 3"
        )
    collection = {"type": "FeatureCollection", "name": "synthetic", "features": features}
    (SCENARIOS / "synthetic/synthetic_boundaries.geojson").write_text(
        json.dumps(collection) + "\n", encoding="utf-8"
    )


def samples() -> None:
    random, count = np.random.default_rng(SEED), 120
    age, stocking, site = (
        random.integers(10, 180, count),
        random.uniform(0.4, 1.1, count).round(2),
        random.integers(1, 6, count),
    )
    stock = (stocking * (520 - 60 * site) * (1 - np.exp(-age / 40)) ** 2).round(1)
    plots = pd.DataFrame(
        {
            "species": ["pine", "spruce"] * (count // 2),
            "age": age,
            "site_class": site,
            "stocking": stocking,
            "stock_m3_ha": stock,
        }
    )
    for name, (level, slope) in {
        "stem": (-0.5, 0.06),
        "branches": (-0.9, -0.45),
        "foliage": (0.4, -0.9),
        "roots": (-1.1, -0.2),
    }.items():
        logit = level + slope * np.log(age) + 0.04 * (site - 3) + random.normal(0, 0.2, count)
        plots[f"{name}_t_ha"] = (stock / (1 + np.exp(-logit))).round(2)
    write(plots, "fit/synthetic_plots.csv")
    classes, volume = np.arange(count) % 5, random.uniform(300, 2500, count).round()
    mass = (volume * (0.36 - 0.045 * classes) * random.lognormal(0, 0.15, count)).round(1)
    write(
        pd.DataFrame(
            {"species": plots["species"], "decay_class": classes, "dry_mass_g": mass, "volume_cm3": volume}
        ),
        "fit/synthetic_discs.csv",
    )


def rasters() -> None:
    random = np.random.default_rng(SEED)
    age = random.integers(10, 160, (8, 10))
    layers = {
        "species": random.choice([101, 102, 124, 125], age.shape),
        "age": age,
        "site_class": random.integers(1, 6, age.shape),
    }
    layers |= {
        "stocking": random.integers(4, 11, age.shape) / 10,
        "stock": (280 * (1 - np.exp(-age / 35)) ** 2).round(),
    }
    profile = {
        "width": 60,
        "height": 48,
        "count": 1,
        "dtype": "float32",
        "nodata": -9999,
        "crs": "EPSG:32640",
        "compress": "deflate",
    }
    for name, values in layers.items():
        pixels = np.kron(values, np.ones((6, 6)))
        pixels[:6, :12] = -9999
        with rasterio.open(
            SCENARIOS / f"rasters/synthetic_{name}.tif",
            "w",
            transform=rasterio.Affine(100, 0, 400_000, 0, -100, 6_700_000),
            **profile,
        ) as file:
            file.write(pixels, 1)


if __name__ == "__main__":
    country()
    clearings()
    wood_products()
    boundaries()
    samples()
    rasters()
