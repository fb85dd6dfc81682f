"""One kind of disturbance on the rows of the series, and how a region's figure is shared among its enterprises."""

from dataclasses import dataclass, replace

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.figures import Figure, Term
from inventory.land.lacking import WholeRegions

# What the tables of disturbances may give.
MEASURES = (
    "burnt_ha", "cutover_ha", "clearcut_ha", "fire_killed_ha", "crown_fire_ha", "surface_fire_ha", "fire_ha",
    "harvest_m3", "fuelwood_m3", "increment_m3", "drained_organic_ha",
)  # fmt: skip
# What a stale register gives where they do not.
REGISTER_FELLING, REGISTER_FIRE = REGISTER_MEASURES = ("register_felling", "register_fire")
ALL_MEASURES = (*MEASURES, *REGISTER_MEASURES)
_ROUNDING = 0.005


def driver_of(measure: str) -> str:
    """Each kind of figure is measured apart, and so errs apart."""
    return f"disturbance/measure_{measure}"


@dataclass(frozen=True)
class Activity:
    """For each entry of `whole`: its region's figure and its enterprise's, NaN where there is none.

    `measure` is the position in ALL_MEASURES of the figure that an entry rests on.
    """

    whole: WholeRegions
    regional: Array
    of_enterprise: Array
    status: Array
    measure: Array

    @property
    def has_figure(self) -> Array:
        flags: Array = ~np.isnan(self.regional) | ~np.isnan(self.of_enterprise)
        return flags

    @property
    def is_known(self) -> Array:
        """The same for the rows of the series, without the lacking land."""
        return self.has_figure[: self.whole.series.count]

    def or_else(self, other: "Activity") -> "Activity":
        regional = np.where(np.isnan(self.regional), other.regional, self.regional)
        of_enterprise = np.where(np.isnan(self.of_enterprise), other.of_enterprise, self.of_enterprise)
        rests_on_self = np.where(
            np.isnan(of_enterprise), ~np.isnan(self.regional), ~np.isnan(self.of_enterprise)
        )
        status = np.where(rests_on_self, self.status, other.status)
        measure = np.where(rests_on_self, self.measure, other.measure)
        return Activity(self.whole, regional, of_enterprise, status, measure)

    def filled_with(self, per_row: Array, status: Array, measure: str) -> "Activity":
        """With an enterprise's figure of `per_row` wherever there is neither its own nor its region's."""
        lacking_count = self.whole.lacking.count
        values = np.where(
            self.has_figure, np.nan, np.pad(per_row, (0, lacking_count), constant_values=np.nan)
        )
        numbers = np.full(self.whole.count, ALL_MEASURES.index(measure))
        return self.or_else(Activity(self.whole, self.regional, values, self.whole.padded(status), numbers))

    @property
    def is_overruled(self) -> Array:
        """The rows of regions whose figure is more than the sum of their enterprises', though all of those have one."""
        all_have_one = self.whole.regional(np.isnan(self.of_enterprise)) == 0
        of_enterprises = self.whole.regional(np.nan_to_num(self.of_enterprise))
        is_more = np.nan_to_num(self.regional) > of_enterprises * (1 + _ROUNDING)
        return np.asarray(all_have_one & is_more)[: self.whole.series.count]

    def shared_by(self, weight: Array) -> Array:
        """Each enterprise's own figure, and a share by `weight` of what the region has beyond those."""
        values: Array = np.nan_to_num(self.of_enterprise)
        remainder = np.maximum(np.nan_to_num(self.regional) - self.whole.regional(values), 0)
        # If those without a figure have nothing to lose, the remainder falls on all, and failing that evenly.
        for candidate in (weight * np.isnan(self.of_enterprise), weight, np.ones(len(weight))):
            regional_weight = self.whole.regional(candidate)
            values = values + remainder * ratio(candidate, regional_weight)
            remainder = np.where(regional_weight > 0, 0, remainder)
        return values

    def drives(self, figure: Figure) -> Figure:
        """The figure where this is known, with its status and its error."""
        rows = slice(len(figure.status))
        figure = replace(figure, status=np.maximum(figure.status, self.status[rows])).only(self.is_known)
        terms: list[Term] = []
        for number in np.unique(self.measure[rows][self.is_known]):
            resting_on_it = figure * (self.measure[rows] == number)
            terms += resting_on_it.driven_by(**{driver_of(ALL_MEASURES[number]): 1}).terms
        return replace(figure, terms=tuple(terms))
