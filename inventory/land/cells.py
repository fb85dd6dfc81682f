"""Regional cells: one region, register year, species and age group."""

import numpy as np

from inventory.arrays import Array, distinct, sum_by
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.index import RegisterIndex


class Cells:
    """Sums are arrays of curve × age group, where a curve is one species of a region in a year."""

    def __init__(
        self,
        index: RegisterIndex,
        group_of_register: Array | None = None,
        age_group: Array | None = None,
        group_of_stratum: Array | None = None,
    ) -> None:
        """The two groups keep registers, or strata, on curves of their own. `age_group` replaces the strata's."""
        register_keys = [index.region, index.year]
        if group_of_register is not None:
            register_keys.append(group_of_register)
        region_year_of_register, first_register = distinct(register_keys)

        stratum_keys = [region_year_of_register.astype(np.int32)[index.of_stratum], index.species]
        if group_of_stratum is not None:
            stratum_keys.append(group_of_stratum)
        curve_of_stratum, first_stratum = distinct(stratum_keys)

        register_of_curve = index.of_stratum[first_stratum]
        self.region_year: Array = region_year_of_register[register_of_curve]
        self.region_years = len(first_register)
        self.region: Array = index.region[register_of_curve]
        self.year: Array = index.year[register_of_curve]
        self.species: Array = index.species[first_stratum]
        self.shape = len(first_stratum), len(AGE_GROUPS)
        # In place, since there may be millions of strata.
        curve_of_stratum *= len(AGE_GROUPS)
        curve_of_stratum += index.age_group if age_group is None else age_group
        self.of_stratum = curve_of_stratum.astype(np.int32)

    def total(self, per_stratum: Array) -> Array:
        return sum_by(self.of_stratum, per_stratum, self.shape[0] * self.shape[1]).reshape(self.shape)

    def regional(self, per_curve: Array) -> Array:
        """For each curve, the sum over all species of its region and year."""
        totals: Array = sum_by(self.region_year, per_curve, self.region_years)[self.region_year]
        return totals
