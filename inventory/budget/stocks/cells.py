"""Regional cells: one region, register year, species and age group."""

import numpy as np

from inventory.arrays import Array, distinct, sum_by
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.index import RegisterIndex


class Cells:
    """Sums are arrays of curve × age group, where a curve is one species of a region in a year."""

    def __init__(
        self, index: RegisterIndex, apart: Array | None = None, age_group: Array | None = None
    ) -> None:
        """`apart` keeps a region's registers of one year in several groups. `age_group` replaces the strata's own."""
        region_year, first = distinct([index.region, index.year, *([] if apart is None else [apart])])
        curve, example = distinct([region_year.astype(np.int32)[index.of_stratum], index.species])
        self.region_year: Array = region_year[index.of_stratum[example]]
        self.region_years = len(first)
        self.region: Array = index.region[index.of_stratum[example]]
        self.year: Array = index.year[index.of_stratum[example]]
        self.species: Array = index.species[example]
        self.shape = len(example), len(AGE_GROUPS)
        curve *= len(AGE_GROUPS)
        curve += index.age_group if age_group is None else age_group
        self.of_stratum = curve.astype(np.int32)

    def total(self, per_stratum: Array) -> Array:
        return sum_by(self.of_stratum, per_stratum, self.shape[0] * self.shape[1]).reshape(self.shape)

    def regional(self, per_curve: Array) -> Array:
        """For each curve, the sum over all species of its region and year."""
        totals: Array = sum_by(self.region_year, per_curve, self.region_years)[self.region_year]
        return totals
