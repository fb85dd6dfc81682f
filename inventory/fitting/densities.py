"""Densities of dead wood by decay class, from sample discs: Sandström et al. 2007, equations 1 and 2."""

from itertools import combinations

import numpy as np
import pandas as pd

from inventory.arrays import Array

_PRINTED_Z = 1.96


def density_t_m3(dry_mass_g: Array, volume_cm3: Array) -> tuple[float, float]:
    """Σ dry mass ÷ Σ raw volume, and the standard error of that ratio."""
    density, count = dry_mass_g.sum() / volume_cm3.sum(), len(volume_cm3)
    variance = ((dry_mass_g - density * volume_cm3) ** 2).sum() / (count - 1) / count
    return float(density), float(np.sqrt(variance) / volume_cm3.mean())


def differences(densities: pd.DataFrame) -> pd.DataFrame:
    """Each pair of classes of a species, which differ if the 95% interval of their difference leaves out zero."""
    rows = []
    for species, classes in densities.groupby("species", sort=False):
        for one, other in combinations(classes.itertuples(), 2):
            difference, half_width = (
                one.density_t_m3 - other.density_t_m3,
                _PRINTED_Z * float(np.hypot(one.se, other.se)),
            )
            rows.append(
                (
                    species,
                    one.decay_class,
                    other.decay_class,
                    difference,
                    half_width,
                    abs(difference) > half_width,
                )
            )
    return pd.DataFrame(rows, columns=["species", "first", "second", "difference", "half_width", "differs"])
