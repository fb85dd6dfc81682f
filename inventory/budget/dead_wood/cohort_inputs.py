"""Climate, mortality, diameters and history for the cohort model: the user's, else the district's means."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, distinct, ratio, sum_by
from inventory.budget.activity import MEASURES, Activity
from inventory.budget.basis import Basis
from inventory.budget.dead_wood import decay
from inventory.budget.disturbances import Disturbances
from inventory.errors import refusal
from inventory.factors.interface import Context
from inventory.factors.own_tables import RowChooser
from inventory.land.cells import Cells
from inventory.messages import Note, message, said
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.given.inputs import place_of

# For each kind of disturbance: the column of the districts' table with the area that has not yet regrown.
_STANDING_AREAS = {"burnt": "burnt_and_dead_mha", "cutover": "cutover_mha"}
_AFTER_ANY_YEAR = 9999


class History(NamedTuple):
    """One kind of disturbance. Each array has an entry for each region."""

    regrowth_years: Array
    # The mean share of the forest that is disturbed, and so regrows, in a year.
    yearly_share: Array


class CohortInputs:
    """What the cohort model needs beyond the register. `notes` says where a default was taken.

    `humidity` has H for each region, and `history` a History for "burnt" and for "cutover". `forest_ha` covers the
    rows of the series and then the lacking land. No input changes with the year, because a changing assumption would
    show as a stock change.
    """

    def __init__(
        self, cells: Cells, living: Basis, disturbances: Disturbances, forest_ha: Array, context: Context
    ) -> None:
        self.disturbances = disturbances
        self.forest_ha = forest_ha
        self.context = context
        self.index = disturbances.series.index
        self.notes: list[Note] = []
        self.humidity = self._humidity()
        self._default_mortality_share = self._calibrated_mortality_share(cells, living)
        self.history = {kind: self._history(kind) for kind in _STANDING_AREAS}

    def diameter_cm(self, cells: Cells, is_filled: Array) -> Array:
        """The diameter of dead wood, as curve × age group. `is_filled` flags the cells that need one."""
        stated_cm = self._from_mortality_table(cells, "diameter_cm")
        default_cm = self._district_mean("diameter_cm")[:, None]
        return self._or_default("diameter", cells, stated_cm, default_cm, is_filled)

    def mortality_share(self, cells: Cells, is_filled: Array) -> Array:
        """The share of live carbon that dies in a year, as curve × age group. `is_filled` is as above."""
        stated_share = self._from_mortality_table(cells, "mortality_pct") / 100
        return self._or_default("mortality", cells, stated_share, self._default_mortality_share, is_filled)

    def yearly_area(self, kind: str) -> Activity:
        """The area "burnt" or "cutover" in each year, at the region's mean share where a year has no figure."""
        given = self.disturbances.yearly_area(kind)
        whole = self.disturbances.whole
        at_mean_share_ha = self.history[kind].yearly_share[whole.region] * self.forest_ha
        default = replace(
            given,
            of_enterprise=np.where(given.has_figure, np.nan, at_mean_share_ha),
            measure=np.full(whole.count, MEASURES.index(f"{kind}_ha")),
        )
        return given.or_else(default)

    def _district_mean(self, column: str) -> Array:
        """For each region, the paper's figure for its federal district."""
        reference = self.context.reference
        return np.array(
            [reference.district_inputs(district).number(column) for district in self.index.districts]
        )

    def _note_default(self, what: str, regions: Array) -> None:
        if not len(regions):
            return
        names = [self.index.regions[region] for region in np.unique(regions)]
        text = message("notes.cohort_default", what=f"cohort_{what}", regions=names)
        self.notes.append(Note("assumptions", text))

    def _or_default(self, what: str, cells: Cells, stated: Array, default: Array, is_filled: Array) -> Array:
        """Fills the NaNs of `stated`, curve × age group, from `default`, region × age group, and notes it."""
        is_lacking = np.isnan(stated)
        curve_takes_default = (is_lacking & is_filled).any(axis=1)
        self._note_default(what, cells.region[curve_takes_default])
        return np.where(is_lacking, default[cells.region], stated)

    def _humidity(self) -> Array:
        """H of each region: from the climate table, else its district's."""
        humidity = self._district_mean("humidity")
        is_default = np.ones(len(self.index.regions), bool)
        if "climate" in self.context.tables:
            for name, months in self.context.tables["climate"].groupby("region"):
                _check_climate(name, months)
                if name not in self.index.regions:
                    continue
                region = self.index.regions.index(name)
                humidity[region] = decay.humidity(
                    months["temperature_c"].to_numpy(),
                    months["precipitation_mm"].to_numpy(),
                    months["humidity_pct"].to_numpy(),
                )
                is_default[region] = False
        self._note_default("humidity", np.flatnonzero(is_default))
        return humidity

    def _from_mortality_table(self, cells: Cells, column: str) -> Array:
        """A column of the user's table, as curve × age group, with NaN where the table gives nothing."""
        table = self.context.tables.get("mortality")
        if table is None or table[column].isna().all():
            return np.full(cells.shape, np.nan)
        table = table[table[column].notna()]
        line_for = RowChooser(table, ("region", "species", "age_group"))
        # The merged mature group stands on the curve where the mature one does.
        age_groups = ["mature" if group == "mature_and_overmature" else group for group in AGE_GROUPS]

        # The table has no years, so it is looked up once for each pair of region and species.
        pair_of_curve, example_curves = distinct([cells.region, cells.species])
        lines = []  # pair × age group
        for curve in example_curves:
            stand = {
                "region": self.index.regions[cells.region[curve]],
                "species": self.index.species_ids[cells.species[curve]],
            }
            lines.append([line_for(stand | {"age_group": group}) for group in age_groups])
        value_of_line = np.append(
            table[column].to_numpy(), np.nan
        )  # a stand with no line gets -1, and so NaN
        values: Array = value_of_line[lines][pair_of_curve]
        return values

    def _calibrated_mortality_share(self, cells: Cells, living: Basis) -> Array:
        """region × age group: the shares that give a region, in its first register, its district's mortality per m³.

        The share is the same in all age groups but the overmature, where it is lower.
        """
        region_count = len(self.index.regions)
        divisor = self.context.reference.assumed("overmature_mortality_divisor")
        weight_of_age_group = np.where(np.array(AGE_GROUPS) == "overmature", 1 / divisor, 1)

        first_year = np.full(region_count, _AFTER_ANY_YEAR)
        np.minimum.at(first_year, cells.region, cells.year)
        is_in_first_year = cells.year == first_year[cells.region]

        def in_first_register(per_curve: Array) -> Array:
            return sum_by(cells.region, per_curve * is_in_first_year, region_count)

        stock_m3 = in_first_register(cells.total(living.amount).sum(axis=1))
        weighted_living_t = in_first_register(cells.total(living.per_stratum()) @ weight_of_age_group)
        dying_t_m3 = (
            self._district_mean("mortality_mt_c_yr") / self._district_mean("growing_stock_1e9_m3") / 1000
        )
        shares: Array = ratio(dying_t_m3 * stock_m3, weighted_living_t)[:, None] * weight_of_age_group
        return shares

    def _history(self, kind: str) -> History:
        """The means over the years that have figures, for "burnt" or "cutover". Without any, the district's share."""
        whole = self.disturbances.whole
        has_register = whole.regional(whole.padded(np.ones(whole.series.count))) > 0
        years_of_enterprise = self.disturbances.regrowth_years(kind).of_enterprise
        regrowth_years = self._mean_of_region(years_of_enterprise, has_register, otherwise=1)

        activity = self.disturbances.yearly_area(kind)
        disturbed_ha = whole.regional(activity.shared_by(self.forest_ha))
        share_in_year = ratio(disturbed_ha, whole.regional(self.forest_ha))
        has_figure = whole.regional(whole.padded(activity.is_known)) > 0
        stated_share = self._mean_of_region(share_in_year, has_figure, otherwise=np.nan)

        takes_default = np.isnan(stated_share)
        self._note_default(kind, np.flatnonzero(takes_default))
        standing_share = self._district_mean(_STANDING_AREAS[kind]) / self._district_mean("forested_mha")
        return History(regrowth_years, np.where(takes_default, standing_share / regrowth_years, stated_share))

    def _mean_of_region(self, values: Array, is_counted: Array, otherwise: float) -> Array:
        """Takes values laid out as `forest_ha` is, and returns each region's mean of those that are counted.

        Each year counts once, and within it each enterprise by its area.
        """
        whole = self.disturbances.whole
        region_count = len(self.index.regions)
        share_of_region = ratio(self.forest_ha, whole.regional(self.forest_ha))
        weights = np.where(is_counted, share_of_region, 0)
        weighted_sums = sum_by(whole.region, values * weights, region_count)
        return ratio(weighted_sums, sum_by(whole.region, weights, region_count), otherwise)


def _check_climate(region: str, months: pd.DataFrame) -> None:
    """Refuses a region's climate unless it has each month once, and some evaporation by which to divide."""
    is_whole_year = sorted(months["month"]) == list(range(1, 13))
    evaporates = (months["temperature_c"] > -25) & (months["humidity_pct"] < 100)
    if not is_whole_year or not evaporates.any():
        raise refusal(
            place_of(months.iloc[0]),
            said("refusals.climate_of_is_not_a_whole", region=region),
            said("refusals.give_each_of_the_twelve_months"),
        )
