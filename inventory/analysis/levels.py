"""The territories and years of results.csv, and how the series adds up to them."""

import numpy as np
import pandas as pd
from scipy import sparse

from inventory.arrays import Array, distinct
from inventory.budget.series import Series, selection

LEVELS = ("total", "district", "region", "enterprise")


class Levels:
    """`keys` has a row for each territory and year, and `sums` (key × series row) adds a figure up to them."""

    def __init__(self, series: Series) -> None:
        index = series.index
        districts = pd.Categorical(index.districts)
        codes = {
            "district": districts.codes[series.region],
            "region": series.region,
            "enterprise": series.enterprise,
        }
        lineage, frames, matrices, complete = series.links.lineage[series.enterprise], [], [], []
        for depth in range(len(LEVELS)):
            territory = distinct([np.zeros(series.count, np.int8), *list(codes.values())[:depth]])[0]
            key, first = distinct([territory, series.year])
            matrices.append(selection(key, np.arange(series.count), (len(first), series.count)))
            frame = {"level": np.full(len(first), depth), "year": series.year[first]}
            frames.append(
                pd.DataFrame(
                    frame
                    | {name: own[first] if at < depth else -1 for at, (name, own) in enumerate(codes.items())}
                )
            )
            # A year is complete if it holds all the land that the territory has in any year.
            present = np.bincount(key[distinct([key, lineage])[1]])
            complete.append(
                present == np.bincount(territory[distinct([territory, lineage])[1]])[territory[first]]
            )
        self.sums = sparse.vstack(matrices, format="csr")
        self.is_complete: Array = np.concatenate(complete)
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
