"""The territories and years of results.csv, and how the series adds up to them."""

import numpy as np
import pandas as pd
from scipy import sparse

from inventory.arrays import Array, distinct, selection
from inventory.land.land import Land

LEVELS = ("total", "district", "region", "enterprise")


class Levels:
    """`keys` has a row for each territory and year that has a register's land.

    `sums` (key × series row) adds a figure up to them, and `lacking_sums` the land that they lack.
    """

    def __init__(self, land: Land) -> None:
        index, whole, rows = land.index, land.whole, land.series.count
        districts = pd.Categorical(index.districts)
        codes = {
            "district": districts.codes[whole.region],
            "region": whole.region,
            "enterprise": whole.enterprise,
        }
        frames, matrices = [], []
        for depth in range(len(LEVELS)):
            key, first = distinct([*list(codes.values())[:depth], whole.year])
            matrices.append(selection(key, np.arange(whole.count), (len(first), whole.count))[first < rows])
            first = first[first < rows]
            frame = {"level": np.full(len(first), depth), "year": whole.year[first]}
            frames.append(
                pd.DataFrame(
                    frame
                    | {name: own[first] if at < depth else -1 for at, (name, own) in enumerate(codes.items())}
                )
            )
        sums = sparse.vstack(matrices, format="csr")
        self.sums, self.lacking_sums = sums[:, :rows], sums[:, rows:]
        table = pd.concat(frames, ignore_index=True)
        names = {
            "district": list(districts.categories),
            "region": index.regions,
            "enterprise": index.enterprises,
        }
        self.keys = pd.DataFrame({"level": pd.Categorical.from_codes(table["level"], LEVELS)})
        for name, labels in names.items():
            self.keys[name] = pd.Categorical([*labels, ""]).take(table[name].to_numpy())
        self.keys["year"] = table["year"]

    def rows(self, level: str, region: str | None = None) -> Array:
        chosen = self.keys["level"] == level
        return np.flatnonzero(chosen & (self.keys["region"] == region) if region else chosen)
