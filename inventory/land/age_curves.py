"""An amount per hectare against age, and the growth that its slope implies."""

import numpy as np

from inventory.arrays import Array, ratio, sum_by
from inventory.factors.stands import Stands
from inventory.land.cells import Cells
from inventory.reference.vocabulary import AGE_GROUPS, NO_AGE

_IS_OLDEST_GROUP = np.isin(AGE_GROUPS, ("mature_and_overmature", "overmature"))
_HAS_AGE = np.array(AGE_GROUPS) != NO_AGE
_LEAST_AGE_STEP_YEARS = 1


class AgeCurves:
    """One curve for each curve of `cells`. Arrays are curve × age group, or curve × point with the youngest first.

    A point is an age group that has area. Groups whose mean ages are less than a year apart are one point.
    """

    def __init__(self, cells: Cells, area_ha: Array, stands: Stands) -> None:
        """`area_ha` is for each stratum."""
        self.cells = cells
        age_years = stands.keys["age"].to_numpy()[stands.code]
        group_ha = cells.total(area_ha) * _HAS_AGE
        group_ha_years = cells.total(area_ha * age_years) * _HAS_AGE
        self._is_filled = group_ha > 0

        curves = np.arange(cells.shape[0])
        last_point = np.full(len(curves), -1)
        self._point_of_group: Array = np.zeros(cells.shape, np.intp)
        self._point_ha = np.zeros(cells.shape)
        point_ha_years = np.zeros(cells.shape)
        for group in range(len(AGE_GROUPS)):
            group_age = ratio(group_ha_years[:, group], group_ha[:, group])
            last_age = ratio(point_ha_years[curves, last_point], self._point_ha[curves, last_point])
            is_older = (last_point < 0) | (group_age >= last_age + _LEAST_AGE_STEP_YEARS)
            last_point = last_point + (self._is_filled[:, group] & is_older)
            point = last_point.clip(min=0)
            self._point_of_group[:, group] = point
            self._point_ha[curves, point] += group_ha[:, group]
            point_ha_years[curves, point] += group_ha_years[:, group]

        self._years_since_younger = np.diff(ratio(point_ha_years, self._point_ha), prepend=0)
        self._has_older_point = np.arange(len(AGE_GROUPS)) < last_point[:, None]
        self.has_merged_points = bool((self._is_filled.sum(axis=1) > last_point + 1).any())

    def per_hectare(self, amount: Array) -> Array:
        """From the amounts in each age group to the amount per hectare at each point."""
        curves, groups = self.cells.shape
        flat_point = self._point_of_group + groups * np.arange(curves)[:, None]
        at_points = sum_by(flat_point.ravel(), (amount * self._is_filled).ravel(), curves * groups)
        return ratio(at_points.reshape(curves, groups), self._point_ha)

    def yearly_gain_per_ha(self, amount: Array, from_zero: bool = True) -> Array:
        """For each age group, the mean of the slopes to its two neighbours, or the one slope that it has.

        The form's oldest group gains nothing. The curve starts at (0, 0), or else level with its youngest point.
        """
        per_hectare = self.per_hectare(amount)
        start = 0 if from_zero else per_hectare[:, :1]
        slope_from_younger = ratio(np.diff(per_hectare, prepend=start), self._years_since_younger)
        slope_to_older = np.roll(slope_from_younger, -1, axis=1)
        gain_at_point = np.where(
            self._has_older_point, (slope_from_younger + slope_to_older) / 2, slope_from_younger
        )
        gain = np.take_along_axis(gain_at_point, self._point_of_group, axis=1)
        return np.where(self._is_filled & ~_IS_OLDEST_GROUP, gain, 0)
