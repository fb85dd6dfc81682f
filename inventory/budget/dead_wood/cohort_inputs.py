"""Climate, mortality, diameters and history for the cohort model: the user's, else the district's means."""

from dataclasses import replace

import numpy as np
import pandas as pd

from inventory.arrays import Array, distinct, ratio, sum_by
from inventory.budget.dead_wood import decay
from inventory.budget.disturbances import MEASURES, Activity, Disturbances
from inventory.budget.figures import Basis
from inventory.budget.stocks.cells import Cells
from inventory.errors import refusal
from inventory.factors.interface import Context
from inventory.factors.own_tables import RowChooser
from inventory.messages import Note, message, said
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.inputs.normalised import place_of

_STANDING_AREAS = {"burnt": "burnt_and_dead_mha", "cutover": "cutover_mha"}


class CohortInputs:
    """`humidity` and `history` are for each region, and the rest for each curve and age group of some cells.

    None of them changes with the year, because a changing assumption would show as a stock change.
    """

    def __init__(
        self, cells: Cells, living: Basis, disturbances: Disturbances, forest_ha: Array, context: Context
    ) -> None:
        self.disturbances, self.forest_ha, self.context = disturbances, forest_ha, context
        self.index = disturbances.series.index
        self.notes: list[Note] = []
        self.humidity = self._humidity()
        self._default_mortality = self._calibrated_mortality(cells, living)
        self.history = {kind: self._history(kind) for kind in _STANDING_AREAS}

    def _district_mean(self, column: str) -> Array:
        return np.array(
            [self.context.reference.district_inputs(name).number(column) for name in self.index.districts]
        )

    def _note_default(self, what: str, regions: Array) -> None:
        if len(regions):
            names = [self.index.regions[at] for at in np.unique(regions)]
            self.notes.append(
                Note("assumptions", message("notes.cohort_default", what=f"cohort_{what}", regions=names))
            )

    def _humidity(self) -> Array:
        values, is_default = self._district_mean("humidity"), np.ones(len(self.index.regions), bool)
        for region, months in self.context.tables.get("climate", pd.DataFrame(columns=["region"])).groupby(
            "region"
        ):
            climate = [
                months[name].to_numpy() for name in ("temperature_c", "precipitation_mm", "humidity_pct")
            ]
            if (
                sorted(months["month"]) != list(range(1, 13))
                or not ((climate[0] > -25) & (climate[2] < 100)).any()
            ):
                raise refusal(
                    place_of(months.iloc[0]),
                    said("refusals.climate_of_is_not_a_whole", region=region),
                    said("refusals.give_each_of_the_twelve_months"),
                )
            if region in self.index.regions:
                values[self.index.regions.index(region)] = decay.humidity(*climate)
                is_default[self.index.regions.index(region)] = False
        self._note_default("humidity", np.flatnonzero(is_default))
        return values

    def _own(self, cells: Cells, column: str) -> Array:
        table = self.context.tables.get("mortality")
        if table is None or table[column].isna().all():
            return np.full(cells.shape, np.nan)
        table = table[table[column].notna()]
        choose, values = (
            RowChooser(table, ("region", "species", "age_group")),
            np.append(table[column].to_numpy(), np.nan),
        )
        kind, first = distinct([cells.region, cells.species])
        stands = [
            {
                "region": self.index.regions[cells.region[at]],
                "species": self.index.species_ids[cells.species[at]],
            }
            for at in first
        ]
        # The merged mature group stands on the curve where the mature one does.
        groups = [group.replace("mature_and_overmature", "mature") for group in AGE_GROUPS]
        result: Array = values[
            [[choose(stand | {"age_group": group}) for group in groups] for stand in stands]
        ][kind]
        return result

    def _or_default(self, what: str, cells: Cells, own: Array, default: Array, is_filled: Array) -> Array:
        self._note_default(what, cells.region[(np.isnan(own) & is_filled).any(axis=1)])
        return np.where(np.isnan(own), default[cells.region], own)

    def diameter_cm(self, cells: Cells, is_filled: Array) -> Array:
        default = self._district_mean("diameter_cm")[:, None]
        return self._or_default("diameter", cells, self._own(cells, "diameter_cm"), default, is_filled)

    def mortality_share(self, cells: Cells, is_filled: Array) -> Array:
        """The share of live carbon that dies in a year."""
        own = self._own(cells, "mortality_pct") / 100
        return self._or_default("mortality", cells, own, self._default_mortality, is_filled)

    def _calibrated_mortality(self, cells: Cells, living: Basis) -> Array:
        """Region × age group: it gives a region, in its first register, the district's mortality per m³."""
        regions, divisor = (
            len(self.index.regions),
            self.context.reference.assumed("overmature_mortality_divisor"),
        )
        weights = np.where(np.array(AGE_GROUPS) == "overmature", 1 / divisor, 1)
        first_year = np.full(regions, 9999)
        np.minimum.at(first_year, cells.region, cells.year)
        is_first = cells.year == first_year[cells.region]
        t_per_m3 = (
            self._district_mean("mortality_mt_c_yr") / self._district_mean("growing_stock_1e9_m3") / 1000
        )
        dying_t = t_per_m3 * sum_by(cells.region, cells.total(living.amount).sum(axis=1) * is_first, regions)
        living_t = sum_by(cells.region, cells.total(living.per_stratum()) @ weights * is_first, regions)
        shares: Array = ratio(dying_t, living_t)[:, None] * weights
        return shares

    def _history(self, kind: str) -> tuple[Array, Array]:
        """For "burnt" or "cutover": the regrowth time, and the mean share of the forest that regrows in a year."""
        whole, forest_ha, regions = self.disturbances.whole, self.forest_ha, len(self.index.regions)

        def mean(values: Array, rows: Array | bool, otherwise: float) -> Array:
            weight = ratio(forest_ha, whole.regional(forest_ha)) * rows  # each year counts once
            return ratio(
                sum_by(whole.region, values * weight, regions),
                sum_by(whole.region, weight, regions),
                otherwise,
            )

        has_register = whole.regional(whole.padded(np.ones(whole.series.count))) > 0
        years = mean(self.disturbances.regrowth_years(kind).of_enterprise, has_register, 1)
        activity = self.disturbances.yearly_area(kind)
        yearly = ratio(whole.regional(activity.shared_by(forest_ha)), whole.regional(forest_ha))
        share = mean(yearly, whole.regional(whole.padded(activity.is_known)) > 0, np.nan)
        self._note_default(kind, np.flatnonzero(np.isnan(share)))
        default = self._district_mean(_STANDING_AREAS[kind]) / self._district_mean("forested_mha") / years
        return years, np.where(np.isnan(share), default, share)

    def yearly_area(self, kind: str) -> Activity:
        """The area felled or killed, with the region's mean share where a year has no figure."""
        given, whole = self.disturbances.yearly_area(kind), self.disturbances.whole
        default_ha = np.where(given.has_figure, np.nan, self.history[kind][1][whole.region] * self.forest_ha)
        measure = np.full(whole.count, MEASURES.index(f"{kind}_ha"))
        return given.or_else(replace(given, of_enterprise=default_ha, measure=measure))
