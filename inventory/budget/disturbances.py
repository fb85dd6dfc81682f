"""Disturbance figures on the rows of the series, and their sharing among enterprises."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio
from inventory.budget.figures import Figure
from inventory.errors import Problems, suggestion
from inventory.land.lacking import WholeRegions
from inventory.land.land import Land
from inventory.land.series import EXTRAPOLATED, INTERPOLATED, OBSERVED
from inventory.messages import Note, message, said, year_ranges
from inventory.reference import Reference
from inventory.register.inputs.normalised import place_of

_REGROWTH_TIMES = ("regrowth_burnt_years", "regrowth_cutover_years")
# These describe a state, as the register does, so years between two figures are interpolated. Events are not.
STATES = ("burnt_ha", "cutover_ha", "drained_organic_ha", *_REGROWTH_TIMES)
# These hardly change, so the nearest figure also serves the years beyond the first and the last.
_LASTING = ("drained_organic_ha", *_REGROWTH_TIMES)
# This is no disturbance, though it comes in the same tables.
LAND_MEASURES = ("land_area_ha",)
_ROUNDING = 0.005
YEARLY_AREA = {"cutover": "clearcut_ha", "burnt": "fire_killed_ha"}
MEASURES = (
    "burnt_ha", "cutover_ha", "clearcut_ha", "fire_killed_ha", "crown_fire_ha", "surface_fire_ha", "fire_ha",
    "harvest_m3", "fuelwood_m3", "increment_m3", "drained_organic_ha",
)  # fmt: skip


def driver_of(measure: str) -> str:
    """Each kind of figure is measured apart, and so errs apart."""
    return f"disturbance/measure_{measure}"


@dataclass(frozen=True)
class Activity:
    """For each row of `whole`: its region's figure and its own, NaN where there is none.

    `measure` is the position in MEASURES of the figure that a row rests on.
    """

    whole: WholeRegions
    regional: Array
    of_enterprise: Array
    status: Array
    measure: Array

    @property
    def has_figure(self) -> Array:
        known: Array = ~(np.isnan(self.regional) & np.isnan(self.of_enterprise))
        return known

    @property
    def is_known(self) -> Array:
        """For the rows of the series."""
        return self.has_figure[: self.whole.series.count]

    def or_else(self, other: "Activity") -> "Activity":
        regional, own = (
            np.where(np.isnan(one), two, one)
            for one, two in ((self.regional, other.regional), (self.of_enterprise, other.of_enterprise))
        )
        is_first = np.where(np.isnan(own), ~np.isnan(self.regional), ~np.isnan(self.of_enterprise))
        status, measure = (
            np.where(is_first, *pair) for pair in ((self.status, other.status), (self.measure, other.measure))
        )
        return Activity(self.whole, regional, own, status, measure)

    @property
    def is_overruled(self) -> Array:
        """The rows of regions whose figure is more than the sum of their enterprises', though all of those have one."""
        has_all = self.whole.regional(np.isnan(self.of_enterprise)) == 0
        is_more = np.nan_to_num(self.regional) > self.whole.regional(np.nan_to_num(self.of_enterprise)) * (
            1 + _ROUNDING
        )
        return np.asarray(has_all & is_more)[: self.whole.series.count]

    def shared_by(self, weight: Array) -> Array:
        """Each enterprise's own figure, and a share by `weight` of what the region has beyond those."""
        own = np.nan_to_num(self.of_enterprise)
        remainder = np.maximum(np.nan_to_num(self.regional) - self.whole.regional(own), 0)
        # If those without a figure have nothing to lose, the remainder falls on all, and failing that evenly.
        for candidate in (weight * np.isnan(self.of_enterprise), weight, np.ones(len(weight))):
            total = self.whole.regional(candidate)
            own, remainder = own + remainder * ratio(candidate, total), np.where(total > 0, 0, remainder)
        return own

    def drives(self, figure: Figure) -> Figure:
        """The figure where this is known, with its status and its error."""
        rows, known = len(figure.status), self.is_known
        figure = replace(figure, status=np.maximum(figure.status, self.status[:rows])).only(known)
        parts = [
            (figure * (self.measure[:rows] == at)).driven_by(**{driver_of(MEASURES[at]): 1})
            for at in np.unique(self.measure[:rows][known])
        ]
        return replace(figure, terms=tuple(term for part in parts for term in part.terms))


class Disturbances:
    def __init__(self, table: pd.DataFrame | None, land: Land, reference: Reference) -> None:
        self.series, self.whole, self.reference = land.series, land.whole, reference
        self.notes: list[Note] = []
        self.table = (
            pd.DataFrame(columns=["year", "region", "enterprise", "measure", "value"])
            if table is None
            else table
        )
        self.measures = set(self.table["measure"])
        self.given = cache(self._given)
        self._check_names()
        self._on_series = self._with_successors_figures()
        self._check_years()

    def _check_names(self) -> None:
        index, table, problems = self.series.index, self.table, Problems()
        in_run = table["region"].isin(index.regions)
        for _, row in (
            table[in_run & (table["enterprise"] != "")].drop_duplicates(["region", "enterprise"]).iterrows()
        ):
            if (row["region"], row["enterprise"]) not in index.enterprise_number:
                cause = said(
                    "refusals.has_no_enterprise_in_the_registers",
                    region=row["region"],
                    enterprise=row["enterprise"],
                )
                problems.add(
                    place_of(row.drop("cell", errors="ignore")),
                    cause,
                    suggestion(row["enterprise"], index.enterprises_of(row["region"])),
                )
        problems.raise_any()
        if not in_run.all():
            self.notes.append(
                Note(
                    "data",
                    message(
                        "notes.disturbance_regions_unused", regions=sorted(set(table["region"][~in_run]))
                    ),
                )
            )

    def _with_successors_figures(self) -> pd.DataFrame:
        """Until its first register, a new enterprise stands under its predecessors, which take its figures."""
        index, table = self.series.index, self.table
        named = table[(table["enterprise"] != "") & table["measure"].isin(MEASURES)]
        parts, replaced = [], []
        for own in self.series.links.reorganisations if len(named) else ():
            opens, closes = index.year[own.opening[0]], index.year[own.closing[0]]
            gone = [at for at in own.opening if index.enterprise[at] not in index.enterprise[own.closing]]
            # A state at the closing date lets the years before it be interpolated.
            is_inside = (named["year"] > opens) & (
                named["year"] < closes + named["measure"].isin(STATES) * bool(gone)
            )
            for new in (
                at for at in own.closing if index.enterprise[at] not in index.enterprise[own.opening]
            ):
                rows = named[
                    is_inside
                    & (named["region"] == index.regions[index.region[new]])
                    & (named["enterprise"] == index.name(new))
                ]
                replaced += rows.index[rows["year"] < closes].tolist()
                for at in (takers := gone or own.opening):
                    share = ratio(index.area_ha[at], index.area_ha[takers].sum(), 1 / len(takers))
                    parts.append(
                        rows.assign(
                            region=index.regions[index.region[at]],
                            enterprise=index.name(at),
                            value=rows["value"] * share,
                        )
                    )
        table = pd.concat([table.drop(index=replaced), *parts]) if parts else table
        table = table[table["region"].isin(index.regions) & ~table["measure"].isin(LAND_MEASURES)]
        return table.groupby(["measure", "region", "enterprise", "year"], as_index=False)["value"].sum()

    def _check_years(self) -> None:
        index, table = self.series.index, self._on_series
        rows = zip(self.series.enterprise, self.series.region, self.series.year, strict=True)
        covered = (
            {
                (index.regions[region], name, year)
                for at, region, year in rows
                for name in ("", index.enterprises[at])
            }
            if len(table)
            else set()
        )
        events = table[~table["measure"].isin(STATES)]
        unused = [
            key[2]
            for key in zip(events["region"], events["enterprise"], events["year"], strict=True)
            if key not in covered
        ]
        if unused:
            self.notes.append(
                Note("data", message("notes.disturbance_years_unused", years=year_ranges(unused)), True)
            )

    def _given(self, measure: str) -> Activity:
        whole, index = self.whole, self.series.index
        rows = self._on_series[self._on_series["measure"] == measure]
        years = np.arange(self.series.years[0], self.series.years[-1] + 1)
        # Regions come first in the grid, then enterprises.
        values = np.full((len(index.regions) + len(index.enterprises), len(years)), np.nan)
        status = np.zeros(values.shape, np.int8)
        for (region, enterprise), own in rows.sort_values("year").groupby(["region", "enterprise"]):
            at = (
                len(index.regions) + index.enterprise_number[region, enterprise]
                if enterprise
                else index.regions.index(region)
            )
            known = own["year"].to_numpy(int)
            values[at] = np.interp(years, known, own["value"].to_numpy(float))
            status[at] = np.where(
                np.isin(years, known),
                OBSERVED,
                np.where((years > known[0]) & (years < known[-1]), INTERPOLATED, EXTRAPOLATED),
            )
        is_extended = whole.regional(whole.padded(self.series.status == EXTRAPOLATED)) > 0
        found, statuses = [], []
        for territory in (whole.region, len(index.regions) + whole.enterprise):
            value, own_status = (grid[territory, whole.year - years[0]] for grid in (values, status))
            usable = own_status == OBSERVED
            if measure in STATES:
                usable |= (own_status == INTERPOLATED) | is_extended | (measure in _LASTING)
            found.append(np.where(usable, value, np.nan))
            statuses.append(own_status * usable)
        number = np.full(whole.count, MEASURES.index(measure) if measure in MEASURES else -1)
        return Activity(whole, found[0], found[1], np.maximum(*statuses), number)

    def regrowth_years(self, kind: str) -> Activity:
        """The enterprise's own time, else the region's, else the district's mean."""
        index, given = self.series.index, self.given(f"regrowth_{kind}_years")
        default = np.array(
            [self.reference.district_inputs(name).number(f"regrowth_{kind}_yr") for name in index.districts]
        )
        regional = np.where(np.isnan(given.regional), default[self.whole.region], given.regional)
        return replace(
            given,
            regional=regional,
            of_enterprise=np.where(np.isnan(given.of_enterprise), regional, given.of_enterprise),
        )

    def stated_area(self, kind: str) -> Activity:
        """Hectares felled ("cutover") or killed ("burnt") in a year: as given, else standing area ÷ regrowth time."""
        direct, standing, years = (
            self.given(YEARLY_AREA[kind]),
            self.given(f"{kind}_ha"),
            self.regrowth_years(kind),
        )
        uses_default = standing.is_known & ~direct.is_known & ~self.given(f"regrowth_{kind}_years").is_known
        if uses_default.any():
            regions = [self.series.index.regions[at] for at in np.unique(self.series.region[uses_default])]
            self.notes.append(
                Note("assumptions", message("notes.regrowth_default", kind=kind, regions=regions))
            )
        return direct.or_else(
            replace(
                standing,
                regional=standing.regional / years.regional,
                of_enterprise=standing.of_enterprise / years.of_enterprise,
            )
        )

    def yearly_area(self, kind: str) -> Activity:
        """The same, and the area killed is that of crown fires where nothing else gives it."""
        stated, crown = self.stated_area(kind), self.given("crown_fire_ha")
        if kind != "burnt":
            return stated
        return stated.or_else(
            replace(crown, of_enterprise=np.where(np.isnan(stated.regional), crown.of_enterprise, np.nan))
        )
