"""The figures and notation keys of the Common Reporting Tables."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

import numpy as np

from inventory.analysis.results import Results
from inventory.budget.drainage import DRAINED_AREA
from inventory.budget.quantities import CO2_PER_CARBON
from inventory.errors import refusal
from inventory.factors.methods import is_partly_default
from inventory.land.classes import CONVERTED, MANAGED
from inventory.land.conversions import MANAGED_FOREST
from inventory.land.series import CLOSING
from inventory.messages import said
from inventory.reference.vocabulary import CATEGORIES, LAND_CLASSES
from inventory.scenario import SuppliedValues
from inventory.sources.source import KILO, Gas
from inventory.submission.entries import Entry, Sums, notation, supplied, total

SUPPLIED_ROW = "Supplied by the Party"
UNSTOCKED_ROW = "Temporarily unstocked"
# The land of each row that is a total.
VIEWS = {"4.A": MANAGED, "4.A.1": "4.A.1", "4.A.2": CONVERTED}
_POOLS = {"Q": ("dead_wood", "dead_wood"), "R": ("litter", "litter"), "S": ("soil", "mineral_soil")}
_QUANTITIES = dict.fromkeys("DEF", "closing_area") | {
    "N": "budget_gain",
    "O": "budget_loss",
    "P": "budget_living",
}
_QUANTITIES |= {column: f"budget_{pool}" for column, (pool, _) in _POOLS.items()} | {
    "T": "budget_organic_soil",
    "U": "budget_co2",
}
# An implied factor's column -> the change that it divides. The area that this covers is kept under the factor's column.
_IMPLIED = {"G": "N", "H": "O", "I": "P", "J": "Q", "K": "R", "L": "S", "M": "T"}
_COLUMNS = "DEFGHIJKLMNOPQRSTUW"
_SUPPLIED = {"R": "litter", "S": "mineral_soil", "T": "organic_soil", "W": "harvested_wood"}
_GASES = {"C": "net_co2", "D": "ch4", "E": "n2o", "F": "nox", "G": "co", "I": "net_co2e"}
# A topic that is only another reason for one that the scenario knows.
CHOSEN_AS = {
    "fire_co2_in_stock_change": "fire_co2",
    "converted_land_of_some": "converted_land",
    "deforestation_year": "deforestation",
    "wood_products_year": "wood_products",
}
Row = dict[str, Entry]


class CrtValues:
    def __init__(self, results: Results) -> None:
        calculation = self.calculation = results.calculation
        self.settings, self.sums, self.series = (
            calculation.scenario.submission,
            Sums(results),
            calculation.series,
        )
        self.table_4a, self.table_4 = cache(self._table_4a), cache(self._table_4)
        self.has_drained_soils = DRAINED_AREA in calculation.disturbances.measures
        self._regions_with = cache(self._regions_and_years_with)
        self._quantities = _QUANTITIES | dict.fromkeys(
            "NO" * (calculation.budget == "stock_change"), "budget_living"
        )

    def key(self, default: str, topic: str) -> Entry:
        """The scenario may choose another key for a topic."""
        chosen: dict[str, str] = {str(name): key for name, key in self.settings.keys.items()}
        return notation(chosen.get(CHOSEN_AS.get(topic, topic), default), topic)

    def given(self, year: int, name: str) -> float | None:
        value: float | None = getattr(self.settings.values.get(year, SuppliedValues()), name)
        return value

    def check_supplied_values(self) -> None:
        estimated = [
            ("organic_soil", "organic_soil_kt_c", "drained_organic_ha", self.has_drained_soils),
            ("litter", "litter_kt_c", "methods.litter", self.calculation.changes("litter")),
            ("soil", "mineral_soil_kt_c", "methods.soil", self.calculation.changes("soil")),
        ]
        for year in self.settings.values:
            for pool, name, key, is_estimated in estimated:
                if is_estimated and self.given(year, name) is not None:
                    raise refusal(
                        f"submission.values.{year}.{name}",
                        said("refusals.run_estimates_itself", pool=pool),
                        said("refusals.remove_this_value", key=key),
                    )

    def _regions_and_years_with(self, view: str) -> dict[int, list[str]]:
        """For each year, the regions that have such land, or had it, or lack it."""
        calculation, whole, found = self.calculation, self.calculation.land.whole, dict[int, list[str]]()
        rows = calculation.extent_ha(calculation.land.classes.view(view)) > 0
        # Land that an extended trend has brought to zero is a number, since no register says that it does not occur.
        rows |= whole.padded(
            calculation.yearly.totals("area", calculation.land.classes.view(view))[self.series.anchor] > 0
        )
        for quantity in ("closing_area", "budget_co2"):
            rows |= whole.padded(calculation.figure(quantity, view).values != 0)
        for year, region in np.unique([whole.year[rows], whole.region[rows]], axis=1).T.tolist():
            found.setdefault(year, []).append(calculation.index.regions[region])
        return found

    def _subdivision(self, view: str, year: int, region: str) -> Row:
        """A region's stocked land. Its area also holds lacking land, and follows the dates of clearings."""
        lacking_kha, dating_kha = self._beyond_series_kha(view, year, region)
        row = self._land_of_series(view, year, region)
        if dating_kha:
            row |= self._divisors_with(row, dating_kha)
        if lacking_kha or dating_kha:
            added = self._areas(lacking_kha + dating_kha)
            row |= {column: total([row[column], area]) for column, area in added.items()}
        return row | {column: replace(row[column], covered=1.0) for column in "DE"}

    def _beyond_series_kha(self, view: str, year: int, region: str) -> tuple[float, float]:
        """The lacking land, and what dating the clearings adds at the end of the year."""
        forest_land = self.calculation.forest_land
        place = (
            self.calculation.index.regions.index(region),
            forest_land.years.index(year),
            LAND_CLASSES.index(view),
        )
        return float(forest_land.lacking_ha[place]) * KILO, float(
            forest_land.dating_ha[CLOSING][place]
        ) * KILO

    def _areas(self, area_kha: float) -> Row:
        """Forest land that no strata give: its total, mineral and organic area."""
        area, share = supplied(area_kha, origin="explain.forest_land"), self.settings.organic_soil_share
        organic = area * share if share else self.key("IE" if share is None else "NO", "organic_soil")
        return {"D": area, "E": area * (1 - (share or 0)), "F": organic}

    def _divisors_with(self, row: Row, area_kha: float) -> Row:
        """The divisors of a row's implied factors, with more land in each that is a number."""
        return {
            column: total([row[column], area])
            for column, area in self._divisors(area_kha).items()
            if row[column].number is not None
        }

    def _divisors(self, area_kha: float) -> Row:
        areas = self._areas(area_kha)
        return dict.fromkeys("GHIJK", areas["D"]) | {"L": areas["E"], "M": areas["F"]}

    def _unstocked_row(self, year: int, regions: list[tuple[str, Row]]) -> Row:
        """Its carbon is in the regions' rows. So its area enters a total's divisor where its region's does."""
        forest_land, names = self.calculation.forest_land, self.calculation.index.regions
        unstocked_kha = (
            forest_land.unstocked_ha[CLOSING, :, forest_land.years.index(year), MANAGED_FOREST] * KILO
        )
        row = {}
        for column in _COLUMNS:
            of_regions = total([cells[column] for _, cells in regions] or [notation("NO", "no_land")])
            row[column] = of_regions if of_regions.number is None else notation("IE", "unstocked")
        for column in _IMPLIED:
            covered = [names.index(name) for name, cells in regions if cells[column].number is not None]
            if covered:
                row[column] = self._divisors(float(unstocked_kha[covered].sum()))[column]
        return row | self._areas(float(unstocked_kha.sum()))

    def _land_of_series(self, view: str, year: int, region: str) -> Row:
        calculation, no_register = self.calculation, notation("NE", "lacking")
        area = self.sums.get("closing_area", view, year, KILO, no_register, region)
        if area.number is None:
            return dict.fromkeys(_COLUMNS, area)
        row = dict.fromkeys("DGHIJKL", area)

        def estimate(column: str, missing: Entry) -> None:
            quantity, implied = self._quantities[column], "GHIJKL"["NOPQRS".index(column)]
            row[column] = self.sums.get(quantity, view, year, KILO, missing, region)
            row[implied] = self.sums.get("closing_area", view, year, KILO, missing, region, quantity)

        for column in "NOP":
            estimate(column, self.key("NE", "budget"))
        if calculation.budget == "stock_change" and row["P"].number is not None:
            row["O" if row["P"].number >= 0 else "N"] = self.key("IE", "gains_losses")
        for column, (pool, topic) in _POOLS.items():
            if calculation.changes(pool) or (view != "4.A.1" and calculation.build_up.applies_to(pool)):
                is_unknown = (
                    pool == "soil" and view != "4.A.1" and view not in calculation.scenario.converted_land
                )
                estimate(column, notation("NE", "converted_soil") if is_unknown else self.key("NE", "budget"))
            else:
                row[column] = self.key("NA", topic)
        row |= self._soils(area, row["L"], view, year, region)
        row["W"] = self.key("NA", "harvested_wood")
        for (
            column,
            name,
        ) in _SUPPLIED.items():  # a supplied figure does not replace the build-up on converted land
            if self.given(year, f"{name}_kt_c") is not None and (view == "4.A.1" or column not in _POOLS):
                row[column] = notation("IE", "supplied")
        row["U"] = self.sums.covering(_co2_of(row), "budget_co2", view, year, region)
        return row

    def _soils(self, area: Entry, with_mineral_change: Entry, view: str, year: int, region: str) -> Row:
        """Organic soil is the Party's share of the area, or the drained area if that is more."""
        share, drained = (
            self.settings.organic_soil_share,
            self.sums.get("area_drained", view, year, KILO, Entry(), region),
        )
        organic = area * share if share else self.key("IE" if share is None else "NO", "organic_soil")
        mineral, change = (
            area * (1 - (share or 0)),
            self.key("NE", "organic_soil_change") if share else organic,
        )
        if (
            drained.number is not None
            and drained.number >= (organic.number or 0)
            and (drained.number or share is None)
        ):
            organic, mineral = drained, total([area, drained * -1])
        if drained.number is not None and organic.number is not None:
            change = self.sums.get("budget_organic_soil", view, year, KILO, self.key("NE", "budget"), region)
        mineral_share = (mineral.number or 0) / area.number if area.number else 1
        return {
            "E": mineral,
            "L": with_mineral_change * mineral_share,
            "F": organic,
            "M": change if self.has_drained_soils and change.number is None else organic,
            "T": change,
        }

    def supplied_row(self, year: int) -> Row | None:
        values = {column: self.given(year, f"{name}_kt_c") for column, name in _SUPPLIED.items()}
        row = dict.fromkeys(_COLUMNS, notation("IE", "supplied"))
        known = {column: supplied(value) for column, value in values.items() if value is not None}
        return row | known | {"U": _co2_of(row | known)} if known else None

    def _sum(self, rows: list[Row], absent: Entry, view: str, year: int) -> Row:
        sums = {column: total([row[column] for row in rows] or [absent]) for column in _COLUMNS}
        for column, quantity in self._quantities.items():
            # A Tier 1 pool has a figure on converted land alone.
            is_tier_1 = column in _POOLS and not self.calculation.changes(_POOLS[column][0])
            # The areas hold lacking land too, and so are never partial.
            if sums[column].probes and column not in "DE":
                sums[column] = self.sums.covering(
                    sums[column], quantity, CONVERTED if is_tier_1 and view == MANAGED else view, year
                )
        return sums

    def _no_converted_land(self, year: int) -> Entry:
        """It does not occur only if every register of the year would have marked it."""
        marks = self.calculation.land.classes.states_categories | self.calculation.index.is_empty
        is_marked = marks[self.series.anchor[self.series.year == year]].all()
        if is_marked:
            return self.key("NO", "no_land")
        others_mark_it = self.calculation.land.classes.states_categories.any()
        return self.key("IE", "converted_land_of_some" if others_mark_it else "converted_land")

    def _table_4a(self, year: int) -> list[tuple[str, Row]]:
        """Rows from row 10 down, each under its category, its region, UNSTOCKED_ROW or SUPPLIED_ROW."""

        def subdivisions(view: str) -> list[tuple[str, Row]]:
            in_series = (
                self._regions_with(view).get(year, []) if self.calculation.land.classes.has(view) else []
            )
            return [
                (region, self._subdivision(view, year, region))
                for region in self.calculation.index.regions
                if region in in_series or any(self._beyond_series_kha(view, year, region))
            ]

        remaining, absent = subdivisions("4.A.1"), self._no_converted_land(year)
        if self.calculation.forest_land.unstocked_ha[..., MANAGED_FOREST].any():
            remaining.append((UNSTOCKED_ROW, self._unstocked_row(year, remaining)))
        remaining += [(SUPPLIED_ROW, row)] if (row := self.supplied_row(year)) else []
        converted = [
            (view, self._sum([own for _, own in subdivisions(view)], absent, view, year))
            for view in CATEGORIES[1:]
        ]
        first = self._sum([own for _, own in remaining], notation("NO", "no_land"), "4.A.1", year)
        second = self._sum([own for _, own in converted], absent, CONVERTED, year)
        whole = self._sum([first, second], absent, MANAGED, year)
        rows = [("4.A", whole), ("4.A.1", first), *remaining, ("4.A.2", second), *converted]
        return [
            (name, own | {column: own[change] / own[column] for column, change in _IMPLIED.items()})
            for name, own in rows
        ]

    def category(self, year: int, name: str) -> Row:
        rows = self.table_4a(year)
        return rows[{"4.A": 0, "4.A.1": 1, "4.A.2": len(rows) - len(CATEGORIES)}[name]][1]

    def gas(self, quantity: str, view: str, year: int) -> Entry:
        """The figure of results.csv in kt, with any carbon that the Party supplied. Empty if there is neither."""
        row = self.supplied_row(year) if view != CONVERTED and quantity in ("net_co2", "net_co2e") else None
        own = self.sums.get(quantity, view, year, KILO, Entry())
        if row is None or row["U"].number is None:
            return own
        return self.sums.covering(total([own, row["U"]]), quantity, view, year)

    def on_category(
        self,
        quantity: str,
        year: int,
        category: str,
        missing: Entry,
        scale: float = KILO,
        where: str | None = None,
    ) -> Entry:
        """A source's quantity on 4.A, 4.A.1 or 4.A.2. With no such land, it has the key of that land's area."""
        area = self.category(year, category)["D"]
        if area.number is None:
            return area
        return self.sums.get(quantity, VIEWS[category], year, scale, missing, where=where)

    def _of_sources(self, gas: Gas, year: int, category: str) -> Entry:
        """A minor source that is not estimated leaves no key."""
        parts = []
        for emission in self.calculation.totals.emissions(gas):
            missing = Entry() if emission.is_minor else self.key("NE", emission.topic)
            parts.append(self.on_category(emission.quantity, year, category, missing))
        return total(parts)

    def _table_4(self, year: int) -> dict[str, Row]:
        rows: dict[str, Row] = {}
        for category, view in VIEWS.items():
            row = {
                "C": self.category(year, category)["U"],
                "D": self._of_sources(Gas.CH4, year, category),
                "E": self._of_sources(Gas.N2O, year, category),
                "F": self.on_category("nox", year, category, self.key("NE", "wildfires")),
                "G": self.on_category("co", year, category, self.key("NE", "wildfires")),
            }
            co2e_per_tonne = self.calculation.totals.co2e_per_tonne
            row["I"] = total(
                [row["C"], row["D"] * co2e_per_tonne(Gas.CH4), row["E"] * co2e_per_tonne(Gas.N2O)]
            )
            # Where there is a number, it is that of results.csv, with its coverage.
            for column, quantity in _GASES.items():
                if row[column].number is not None:
                    reported = self.gas(quantity, view, year)
                    row[column] = row[column] if reported.number is None else reported
            nmvoc = self.given(year, "nmvoc_kt")
            elsewhere = notation("IE", "supplied") if category == "4.A.2" else supplied(nmvoc or 0)
            row["H"] = self.key("NE", "nmvoc") if nmvoc is None else elsewhere
            rows[category] = row
        for column in "DEFG":
            if rows["4.A"][column].number is None:
                rows["4.A"][column] = total(rows[part][column] for part in ("4.A.1", "4.A.2"))
        return rows

    def gases_co2e(self, year: int) -> dict[str, Entry]:
        """Forest land's gases in kt CO₂ equivalent, which later submissions are compared with."""
        assumed = self.calculation.reference.assumed
        return {
            "CO2": self.gas("net_co2", MANAGED, year),
            "CH4": self.gas("ch4", MANAGED, year) * assumed("gwp_ch4"),
            "N2O": self.gas("n2o", MANAGED, year) * assumed("gwp_n2o"),
        }

    def method_codes(self, year: int) -> list[str]:
        """Method and factor codes for CO₂, CH₄ and N₂O."""
        calculation, gases = self.calculation, self.table_4(year)["4.A"]
        methods, factors = set(), set()
        for pool, applied in calculation.applied.items():
            if pool == "biomass" or calculation.changes(pool) or calculation.build_up.applies_to(pool):
                is_default = applied.factors["is_default"] | is_partly_default(applied.method)
                is_own = ~applied.factors["is_default"]
                methods |= {code for code, used in (("T1", is_default), ("T2", is_own)) if used.any()}
                factors |= {code for code, used in (("D", is_default), ("CS", is_own)) if used.any()}
        if calculation.cohort:
            methods, factors = methods | {"T3"}, factors | {"CS"}
        if calculation.budget == "flows":
            methods.add("CS")
        gain_loss = calculation.gain_loss if calculation.budget == "gain_loss" else None
        if gain_loss and gain_loss.takes_default_growth.any():
            methods, factors = methods | {"T1"}, factors | {"D"}
        codes = _in_order(methods, factors)
        for gas, column in ((Gas.CH4, "D"), (Gas.N2O, "E")):
            codes += self._codes_of_sources(gas, year) if gases[column].number is not None else ["NA", "NA"]
        return codes

    def _codes_of_sources(self, gas: Gas, year: int) -> list[str]:
        methods: set[str] = set()
        factors: set[str] = set()
        for emission in self.calculation.totals.emissions(gas):
            if self.on_category(emission.quantity, year, "4.A", Entry()).number is not None:
                source = self.calculation.sources[self.calculation.declared[emission.quantity].source]
                of_methods, of_factors = source.method_codes()
                methods, factors = methods | of_methods, factors | of_factors
        return _in_order(methods, factors)


def _in_order(methods: set[str], factors: set[str]) -> list[str]:
    return [
        ",".join(code for code in ("T1", "T2", "T3", "CS") if code in methods),
        ",".join(code for code in ("D", "CS") if code in factors),
    ]


def as_stored(gases: Mapping[str, Entry]) -> dict[str, float]:
    """As a folder keeps them, with the share that each partial one covers."""
    numbers = {gas: entry.number for gas, entry in gases.items() if entry.number is not None}
    return numbers | {f"{gas}_covered": entry.covered for gas, entry in gases.items() if entry.is_partial}


def from_stored(stored: Mapping[str, float], gas: str, missing: Entry) -> Entry:
    return supplied(stored[gas], stored.get(f"{gas}_covered", 1.0)) if gas in stored else missing


def _co2_of(row: Row) -> Entry:
    return total(row[column] for column in "PQRST") * -CO2_PER_CARBON
