"""The tables of disturbances, laid on the rows of the series."""

from dataclasses import replace
from functools import cache, cached_property

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio
from inventory.budget.activity import MEASURES, Activity
from inventory.errors import Problems, suggestion
from inventory.land.classes import OLD_FOREST
from inventory.land.land import Land
from inventory.land.ledger.extent import extent_by_moves
from inventory.land.links import Reorganisation
from inventory.land.series import EXTRAPOLATED, INTERPOLATED, OBSERVED
from inventory.messages import Note, message, said, year_ranges
from inventory.reference import Reference
from inventory.register.given.inputs import place_of

INCREMENT = "increment_m3"
_REGROWTH_TIMES = ("regrowth_burnt_years", "regrowth_cutover_years")
# These describe a state, as the register does, so years between two figures are interpolated. Events are not.
STATES = ("burnt_ha", "cutover_ha", "drained_organic_ha", *_REGROWTH_TIMES)
INTERPOLATED_MEASURES = (*STATES, INCREMENT)
# These hardly change, so the nearest figure also serves the years beyond the first and the last.
_LASTING = ("drained_organic_ha", INCREMENT, *_REGROWTH_TIMES)
# These are no disturbances, though they come in the same tables.
LAND_MEASURES = ("land_area_ha", "survey_year")
YEARLY_AREA = {"cutover": "clearcut_ha", "burnt": "fire_killed_ha"}
_COLUMNS = ["year", "region", "enterprise", "measure", "value"]


class Disturbances:
    """`given` takes a measure and returns its `Activity`. `notes` gathers what was assumed or left out."""

    def __init__(self, table: pd.DataFrame | None, land: Land, reference: Reference) -> None:
        self.land = land
        self.series = land.series
        self.index = land.index
        self.whole = land.whole
        self.reference = reference
        self.notes: list[Note] = []
        self.table = pd.DataFrame(columns=_COLUMNS) if table is None else table
        self.measures = set(self.table["measure"])
        self.given = cache(self._given)
        self._refuse_unknown_enterprises()
        self._note_other_regions()
        self._on_series = self._with_successors_figures()
        self._note_other_years()

    def _refuse_unknown_enterprises(self) -> None:
        problems = Problems()
        named = self.table[self.table["region"].isin(self.index.regions) & (self.table["enterprise"] != "")]
        for _, row in named.drop_duplicates(["region", "enterprise"]).iterrows():
            region, enterprise = row["region"], row["enterprise"]
            if (region, enterprise) not in self.index.enterprise_number:
                cause = said(
                    "refusals.has_no_enterprise_in_the_registers", region=region, enterprise=enterprise
                )
                remedy = suggestion(enterprise, self.index.enterprises_of(region))
                problems.add(place_of(row.drop("cell", errors="ignore")), cause, remedy)
        problems.raise_any()

    def _note_other_regions(self) -> None:
        if regions := sorted(set(self.table["region"]) - set(self.index.regions)):
            self.notes.append(Note("data", message("notes.disturbance_regions_unused", regions=regions)))

    def _with_successors_figures(self) -> pd.DataFrame:
        """Until its first register, a new enterprise stands under its predecessors, which take its figures."""
        table = self.table
        named = table[(table["enterprise"] != "") & table["measure"].isin(MEASURES)]
        handed_back: list[pd.DataFrame] = []
        replaced: list[int] = []
        if len(named):
            for reorganisation in self.series.links.reorganisations:
                self._hand_back(reorganisation, named, handed_back, replaced)
        if handed_back:
            table = pd.concat([table.drop(index=replaced), *handed_back])
        table = table[table["region"].isin(self.index.regions) & ~table["measure"].isin(LAND_MEASURES)]
        return table.groupby(["measure", "region", "enterprise", "year"], as_index=False)["value"].sum()

    def _hand_back(
        self, pool: Reorganisation, named: pd.DataFrame, handed_back: list[pd.DataFrame], replaced: list[int]
    ) -> None:
        """Adds the predecessors' shares of the new enterprises' rows to `handed_back`, and the rows to `replaced`."""
        index = self.index
        opening_year, closing_year = index.year[pool.opening[0]], index.year[pool.closing[0]]
        vanished = [
            old for old in pool.opening if index.enterprise[old] not in index.enterprise[pool.closing]
        ]
        appeared = [
            new for new in pool.closing if index.enterprise[new] not in index.enterprise[pool.opening]
        ]
        is_inside = (named["year"] > opening_year) & (named["year"] < closing_year)
        if vanished:  # a state at the closing date lets the years before it be interpolated
            is_inside |= (named["year"] == closing_year) & named["measure"].isin(INTERPOLATED_MEASURES)

        takers = vanished or pool.opening
        shares = ratio(index.area_ha[takers], index.area_ha[takers].sum(), 1 / len(takers))
        for new in appeared:
            is_its_own = (named["region"] == index.regions[index.region[new]]) & (
                named["enterprise"] == index.name(new)
            )
            rows = named[is_inside & is_its_own]
            replaced += rows.index[rows["year"] < closing_year].tolist()
            for taker, share in zip(takers, shares, strict=True):
                region = index.regions[index.region[taker]]
                handed_back.append(
                    rows.assign(region=region, enterprise=index.name(taker), value=rows["value"] * share)
                )

    def _note_other_years(self) -> None:
        events = self._on_series[~self._on_series["measure"].isin(INTERPOLATED_MEASURES)]
        if not len(events):
            return
        covered = set()
        for enterprise, region, year in zip(
            self.series.enterprise, self.series.region, self.series.year, strict=True
        ):
            covered.add((self.index.regions[region], "", year))
            covered.add((self.index.regions[region], self.index.enterprises[enterprise], year))
        stated = zip(events["region"], events["enterprise"], events["year"], strict=True)
        if years := [
            year for region, enterprise, year in stated if (region, enterprise, year) not in covered
        ]:
            text = message("notes.disturbance_years_unused", years=year_ranges(years))
            self.notes.append(Note("data", text, is_warning=True))

    def _grids(self, measure: str) -> tuple[Array, Array]:
        """Values and their statuses as territory × year of the series. Regions come first, then enterprises."""
        index = self.index
        years = np.arange(self.series.years[0], self.series.years[-1] + 1)
        values = np.full((len(index.regions) + len(index.enterprises), len(years)), np.nan)
        status = np.zeros(values.shape, np.int8)
        rows = self._on_series[self._on_series["measure"] == measure].sort_values("year")
        for (region, enterprise), of_territory in rows.groupby(["region", "enterprise"]):
            if enterprise:
                territory = len(index.regions) + index.enterprise_number[region, enterprise]
            else:
                territory = index.regions.index(region)
            stated_years = of_territory["year"].to_numpy(int)
            # An increment that fills a gap is for the land that its own year has.
            extent = self._extents[territory] if measure == INCREMENT else np.ones(len(years))
            stated = of_territory["value"].to_numpy(float) / np.interp(stated_years, years, extent)
            values[territory] = np.interp(years, stated_years, stated) * extent
            is_between = (stated_years[0] < years) & (years < stated_years[-1])
            status[territory] = np.where(is_between, INTERPOLATED, EXTRAPOLATED)
            status[territory, np.isin(years, stated_years)] = OBSERVED
        return values, status

    @cached_property
    def _extents(self) -> Array:
        """Territory × year: its land, as a multiple of what it would be if none had ever moved."""
        index, series = self.index, self.series
        years = np.arange(series.years[0], series.years[-1] + 1)
        grid = np.ones((len(index.regions) + len(index.enterprises), len(years)))
        extent = extent_by_moves(self.land.ledger, OLD_FOREST)[series.anchor]
        area_ha = index.area_ha[series.anchor]
        regional = ratio(series.regional(area_ha), series.regional(area_ha / extent), 1)
        grid[series.region, series.year - years[0]] = regional
        grid[len(index.regions) + series.enterprise, series.year - years[0]] = extent
        return grid

    def _given(self, measure: str) -> Activity:
        whole = self.whole
        values, status = self._grids(measure)
        is_extended = whole.regional(whole.padded(self.series.status == EXTRAPOLATED)) > 0
        column = whole.year - self.series.years[0]
        found, statuses = [], []
        for territory in (whole.region, len(self.index.regions) + whole.enterprise):
            status_of_entry = status[territory, column]
            is_usable = status_of_entry == OBSERVED
            if measure in INTERPOLATED_MEASURES:
                is_usable |= (status_of_entry == INTERPOLATED) | is_extended | (measure in _LASTING)
            found.append(np.where(is_usable, values[territory, column], np.nan))
            statuses.append(status_of_entry * is_usable)
        number = np.full(whole.count, MEASURES.index(measure) if measure in MEASURES else -1)
        activity = Activity(whole, found[0], found[1], np.maximum(*statuses), number)
        return self._best_known(activity, *statuses) if measure == INCREMENT else activity

    def _best_known(self, activity: Activity, regional_status: Array, enterprise_status: Array) -> Activity:
        """A figure that fills a gap gives way to a better known one, of the region or of all its enterprises."""
        has_regional, has_own = ~np.isnan(activity.regional), ~np.isnan(activity.of_enterprise)
        keeps_own = has_own & ~(has_regional & (regional_status < enterprise_status))
        is_better_known = keeps_own & (enterprise_status < regional_status)
        keeps_regional = has_regional & (self.whole.regional(~is_better_known) > 0)
        return replace(
            activity,
            regional=np.where(keeps_regional, activity.regional, np.nan),
            of_enterprise=np.where(keeps_own, activity.of_enterprise, np.nan),
            status=np.where(keeps_own, enterprise_status, regional_status),
        )

    def regrowth_years(self, kind: str) -> Activity:
        """The enterprise's own time, else the region's, else the district's mean. `kind` is "cutover" or "burnt"."""
        given = self.given(f"regrowth_{kind}_years")
        districts = map(self.reference.district_inputs, self.index.districts)
        default = np.array([district.number(f"regrowth_{kind}_yr") for district in districts])
        regional = np.where(np.isnan(given.regional), default[self.whole.region], given.regional)
        of_enterprise = np.where(np.isnan(given.of_enterprise), regional, given.of_enterprise)
        return replace(given, regional=regional, of_enterprise=of_enterprise)

    def stated_area(self, kind: str) -> Activity:
        """Hectares felled ("cutover") or killed ("burnt") in a year: as given, else standing area ÷ regrowth time."""
        yearly = self.given(YEARLY_AREA[kind])
        standing = self.given(f"{kind}_ha")
        uses_default = standing.is_known & ~yearly.is_known & ~self.given(f"regrowth_{kind}_years").is_known
        if uses_default.any():
            regions = [self.index.regions[region] for region in np.unique(self.series.region[uses_default])]
            self.notes.append(
                Note("assumptions", message("notes.regrowth_default", kind=kind, regions=regions))
            )
        years = self.regrowth_years(kind)
        from_standing = replace(
            standing,
            regional=standing.regional / years.regional,
            of_enterprise=standing.of_enterprise / years.of_enterprise,
        )
        return yearly.or_else(from_standing)

    def yearly_area(self, kind: str) -> Activity:
        """The same, and the area killed is that of crown fires where nothing else gives it."""
        stated = self.stated_area(kind)
        if kind != "burnt":
            return stated
        crown = self.given("crown_fire_ha")
        of_enterprise = np.where(np.isnan(stated.regional), crown.of_enterprise, np.nan)
        return stated.or_else(replace(crown, of_enterprise=of_enterprise))
