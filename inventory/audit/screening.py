"""Figures that add up but are hard to believe: in one stratum, or from one year to the next."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from inventory.arrays import Array, distinct, ratio
from inventory.audit.findings import Finding
from inventory.messages import message
from inventory.reference import Reference
from inventory.reference.plausible import plausible_m3_ha
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.register.given.declared import SURVEY_YEAR
from inventory.register.given.evidence import Owner
from inventory.register.given.inputs import Inputs
from inventory.register.index import RegisterIndex

MOST_PER_CHECK = 500
# A stratum that differs from another only in these columns is its duplicate.
_NO_LABELS = ["row", SURVEY_YEAR]


class Screening:
    def __init__(self, inputs: Inputs, index: RegisterIndex, reference: Reference, carbon_t: Array) -> None:
        self.inputs, self.index, self.reference, self.carbon_t = inputs, index, reference, carbon_t
        self.area, self.stock = (index.strata[name].to_numpy() for name in ("area_ha", "stock_m3"))
        self.table, self.row = (index.strata[name].to_numpy() for name in ("table", "row"))
        self.kind = index.species.astype(np.int16) * len(AGE_GROUPS) + index.age_group
        succession = inputs.tables.get("succession")
        self.reorganised = (
            set() if succession is None else {*succession["predecessor"], *succession["successor"]}
        )
        self.carbon_by_register = index.total(carbon_t)

    def findings(self) -> Iterator[Finding]:
        if not self.index.count:
            return
        yield from self._duplicate_rows()
        yield from self._implausible_stock()
        yield from self._out_of_range()
        yield from self._repeated_years()
        yield from self._jumps()
        yield from self._comings_and_goings()

    def _at(
        self, stratum: int, severity: str, check: str, key: str, effect: float | None, **values: Any
    ) -> Finding:
        index, register = self.index, self.index.of_stratum[stratum]
        source = self.inputs.sources.iloc[self.table[stratum]]
        group = AGE_GROUPS[index.age_group[stratum]]
        about = {
            "enterprise": index.name(register),
            "region": index.regions[index.region[register]],
            "year": index.year[register],
        }
        about |= {"species": index.species_ids[index.species[stratum]], "age_group": group}
        text = message(f"audit.{key}", **(about | values))
        result = Finding(
            severity, check, source["file"], "", text, text.values.get("stated"), text.values.get("computed")
        )
        result.effect_t_c = None if effect is None else float(effect)
        measure = "area" if values.get("measure") == "measure_area" else "stock"
        cell = self.inputs.cells[self.table[stratum]].find(
            measure, self.row[stratum] - 1, str(about["species"]), group
        )
        return result.at(source["sheet"], *cell).of(
            Owner(int(about["year"]), str(about["region"]), str(about["enterprise"]))
        )

    def _whole(
        self, stratum: int, severity: str, check: str, key: str, effect: float | None, **values: Any
    ) -> Finding:
        """Of the register or the table that the stratum is in. No one cell of it is wrong, so none is marked."""
        result = self._at(stratum, severity, check, key, effect, **values)
        return replace(
            result, location=result.sheet, cells=[], row=None, former_places=[(check, result.location)]
        )

    @staticmethod
    def _largest(
        check: str, items: Array, effects: Array, describe: Callable[[int], Finding]
    ) -> Iterator[Finding]:
        order = np.argsort(-np.abs(effects), kind="stable")
        yield from map(describe, items[order[:MOST_PER_CHECK]])
        if len(items) > MOST_PER_CHECK:
            yield Finding("warning", check, "", "", message("audit.more", count=len(items) - MOST_PER_CHECK))

    def _duplicate_rows(self) -> Iterator[Finding]:
        """Within one table. The reader's model of overlaps has compared the tables with each other."""
        index = self.index
        is_used = np.zeros(index.count * len(index.species_ids) * len(AGE_GROUPS), bool)
        is_used[index.with_species * np.int64(len(AGE_GROUPS)) + index.age_group] = True
        if np.count_nonzero(is_used) == len(index.strata):
            return
        stratum, _ = distinct([index.with_species, index.age_group, self.table])
        rows = np.flatnonzero(np.bincount(stratum)[stratum] > 1)
        repeated = rows[index.strata.iloc[rows].drop(columns=_NO_LABELS).duplicated().to_numpy()]
        repeated = repeated[self.area[repeated] + self.stock[repeated] > 0]
        yield from self._largest(
            "duplicate",
            repeated,
            self.carbon_t[repeated],
            lambda row: self._at(row, "warning", "duplicate", "duplicate_row", self.carbon_t[row]),
        )

    def _implausible_stock(self) -> Iterator[Finding]:
        low, high = (limits.ravel() for limits in plausible_m3_ha(self.reference))
        rows = np.flatnonzero(
            (self.stock > self.area * high[self.kind]) | (self.stock < self.area * low[self.kind])
        )
        area, stock, low, high = (
            self.area[rows],
            self.stock[rows],
            low[self.kind[rows]],
            high[self.kind[rows]],
        )
        # Twice the half digit, because a mature figure is the difference of two rounded ones.
        area_slack, stock_slack = (
            2 * self.inputs.sources[f"{name}_half"].to_numpy()[self.table[rows]] for name in ("area", "stock")
        )
        odd = (stock - stock_slack > (area + area_slack) * high) | (
            stock + stock_slack < (area - area_slack) * low
        )
        limit = np.where(stock > area * high, high, low)
        effects = (stock - area * limit) * ratio(self.carbon_t[rows], stock)

        def describe(at: int) -> Finding:
            stated = round(float(stock[at] / area[at]), 1) if area[at] else None
            key = "implausible" if area[at] else "stock_without_area"
            return self._at(
                rows[at],
                "warning",
                "implausible_stock",
                key,
                effects[at],
                stated=stated,
                computed=limit[at],
                low=low[at],
                high=high[at],
                stock=stock[at],
            )

        yield from self._largest("implausible_stock", np.flatnonzero(odd), effects[odd], describe)

    def _out_of_range(self) -> Iterator[Finding]:
        index = self.index
        known = {row["district"] for row in self.reference.rows("districts")}
        for row in self.reference.rows("species_ranges"):
            foreign = np.isin(index.districts, list(known - set(row["districts"].split(";"))))
            rows = np.flatnonzero(index.species == index.species_ids.index(row["species"]))
            rows = rows[foreign[index.region[index.of_stratum[rows]]] & (self.area[rows] > 0)]
            regions = index.region[index.of_stratum[rows]]
            for region in np.unique(regions):
                own = rows[regions == region]
                latest = own[index.year[index.of_stratum[own]] == index.year[index.of_stratum[own]].max()]
                yield self._at(
                    latest[0],
                    "warning",
                    "species_range",
                    "species_range",
                    self.carbon_t[latest].sum(),
                    stated=self.area[latest].sum(),
                )

    def _register(
        self, register: int, severity: str, check: str, key: str, effect: float | None, **values: Any
    ) -> Finding:
        return self._whole(self.index.first_stratum[register], severity, check, key, effect, **values)

    def _repeated_years(self) -> Iterator[Finding]:
        """Registers that repeat the year before in every stratum, found by a weighted sum that others would miss."""
        index = self.index
        weights = np.sqrt(np.arange(2, 2 + len(index.species_ids) * len(AGE_GROUPS)) + 0.5)
        prints = index.total((self.area * np.pi + self.stock) * weights[self.kind])
        repeats = 1 + np.flatnonzero(
            (np.diff(index.enterprise) == 0) & np.isclose(prints[1:], prints[:-1], rtol=1e-13, atol=0)
        )
        yield from self._largest(
            "repeated_year",
            repeats,
            index.stock_m3[repeats],
            lambda at: self._register(
                at, "warning", "repeated_year", "repeated_year", None, before=index.year[at - 1]
            ),
        )

    def _jumps(self) -> Iterator[Finding]:
        index = self.index
        later = 1 + np.flatnonzero(np.diff(index.enterprise) == 0)
        if not len(later):
            return
        allowance = np.sqrt(index.year[later] - index.year[later - 1]) / 100
        for measure, values in (("area", index.area_ha), ("stock", index.stock_m3)):
            limit = self.reference.assumed(f"{measure}_jump_pct") * allowance * values[later - 1]
            jumps = later[np.abs(values[later] - values[later - 1]) > limit]
            changes = np.diff(self.carbon_by_register, prepend=0)

            def describe(
                at: int, measure: str = measure, values: Array = values, changes: Array = changes
            ) -> Finding:
                figures = {
                    "stated": round(values[at], 3),
                    "computed": round(values[at - 1], 3),
                    "before": index.year[at - 1],
                }
                severity = "note" if index.name(at) in self.reorganised else "warning"
                return self._register(
                    at, severity, "jump", "jump", changes[at], measure=f"measure_{measure}", **figures
                )

            yield from self._largest("jump", jumps, changes[jumps], describe)

    def _comings_and_goings(self) -> Iterator[Finding]:
        index = self.index
        years, column = np.unique(index.year, return_inverse=True)
        present = np.zeros((len(index.enterprises), len(years) + 2), bool)
        present[index.enterprise, column + 1] = True
        region_present = np.zeros((len(index.regions), len(years)), bool)
        region_present[index.region, column] = True
        for check, step in (("vanished", 1), ("appeared", -1)):
            # The neighbouring register year of the region, or of the country where the region has none.
            neighbour = np.clip(column + step, -1, len(years))
            for region, own in enumerate(region_present):
                rows, own_years = np.flatnonzero(index.region == region), np.flatnonzero(own)
                place = np.searchsorted(own_years, column[rows]) + step
                inside = (place >= 0) & (place < len(own_years))
                neighbour[rows[inside]] = own_years[place[inside]]
            lone = np.flatnonzero(
                (neighbour >= 0) & (neighbour < len(years)) & ~present[index.enterprise, neighbour + 1]
            )

            def describe(at: int, check: str = check, neighbour: Array = neighbour) -> Finding:
                severity = "note" if index.name(at) in self.reorganised else "warning"
                return self._register(
                    at,
                    severity,
                    check,
                    check,
                    self.carbon_by_register[at],
                    other=years[neighbour[at]],
                    stated=index.area_ha[at],
                )

            yield from self._largest(check, lone, self.carbon_by_register[lone], describe)
