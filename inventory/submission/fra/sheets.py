"""Tables of FAO's Forest Resources Assessment 2025."""

from collections.abc import Callable
from typing import Any

import numpy as np

from inventory.analysis.breakdown import by_species_and_age
from inventory.analysis.results import Results
from inventory.budget.notes.factors import method_name
from inventory.factors.methods import is_partly_default
from inventory.factors.published.ipcc2019 import SOIL_DEPTH_CM
from inventory.land.classes import FOREST, OTHER_WOODED_LAND
from inventory.land.series import OPENING
from inventory.messages import Translator, year_ranges
from inventory.register.inputs.normalised import own_table_name
from inventory.submission.entries import Entry, Sums, notation, supplied, total
from inventory.submission.model import Column, Table
from inventory.submission.tables import status_text

REPORTING_YEARS = (1990, 2000, 2010, 2015, 2020, 2025)
LEADING = 10
_MISSING = notation("NE", "no_register")


class Fra:
    def __init__(self, results: Results, text: Translator) -> None:
        self.results, self.calculation, self.text = results, results.calculation, text
        self.sums = Sums(results)
        self.register_years = self.calculation.index.years
        self.years = [
            *REPORTING_YEARS,
            *(year for year in self.register_years if year not in REPORTING_YEARS),
        ]

    def tables(self) -> list[Table]:
        return [
            self._extent(),
            self._growing_stock(),
            self._composition(),
            self._biomass(),
            self._carbon(),
            self._fire(),
            self._tiers(),
            self._national_data(),
        ]

    def warnings(self) -> list[str]:
        is_empty = set(REPORTING_YEARS).isdisjoint(self.sums.years)
        return [self.text("fra.no_reporting_year", years=year_ranges(self.sums.years))] * is_empty

    def figure(self, quantity: str, view: str, scale: float = 1) -> Callable[[int], Entry]:
        return lambda year: self.sums.get(quantity, view, year, scale, _MISSING)

    def _beyond_stocked_ha(self, year: int) -> float:
        """The unstocked part, and the dating of clearings. Lacking regions are left out, as their stocks are."""
        forest_land = self.calculation.forest_land
        at = forest_land.years.index(year)
        is_lacking = forest_land.lacking_ha[:, at].any(axis=1) & ~forest_land.series_ha[OPENING, :, at].any(
            axis=1
        )
        parts_ha = (forest_land.unstocked_ha, forest_land.dating_ha)
        return float(sum(part_ha[OPENING, ~is_lacking, at].sum() for part_ha in parts_ha))

    def extent(self, view: str, scale: float = 1) -> Callable[[int], Entry]:
        """The area of table 1a, whose forest includes what is unstocked for a time."""

        def in_year(year: int) -> Entry:
            stocked = self.figure("area", view, scale)(year)
            if view != FOREST or stocked.number is None or not (added_ha := self._beyond_stocked_ha(year)):
                return stocked
            return total([stocked, supplied(added_ha * scale, origin="explain.forest_land")])

        return in_year

    def per_hectare(self, quantity: str, view: str) -> Callable[[int], Entry]:
        """FAO's platform works out totals and means from each other by table 1a, so they divide by its area."""
        return lambda year: self.figure(quantity, view)(year) / self.extent(view)(year)

    def _status(self, quantity: str, year: int, entries: list[Entry]) -> str:
        rows = self.results.levels.rows("total")
        rows = rows[self.results.levels.keys["year"].to_numpy()[rows] == year]
        estimate = self.results[quantity]
        if not len(rows) or np.isnan(estimate.value[rows[0]]):
            return self.text.term("not_estimated")
        covered = min((entry.covered for entry in entries if entry.is_partial), default=1.0)
        return status_text(self.text, estimate.status[rows[0]], covered)

    def _table(
        self,
        name: str,
        rows: list[tuple[list[str], str, Callable[[int], Entry]]],
        notes: list[str],
        quantity: str = "area",
    ) -> Table:
        years = self.calculation.series.years if quantity == "area_burnt" else self.years
        headings = ["fra.row", "fra.scientific_name"][: len(rows[0][0])]
        columns = [
            *(Column(self.text(key), width=34) for key in headings),
            Column(self.text("tables.unit"), width=14),
            *(Column(str(year), 3, 16) for year in years),
        ]
        body: list[list[Any]] = [
            [*labels, self.text.term(unit), *map(entry, years)] for labels, unit, entry in rows
        ]
        padding = [""] * len(headings)
        statuses = [
            self._status(quantity, year, [row[at] for row in body])
            for at, year in enumerate(years, len(headings) + 1)
        ]
        is_partial = any(isinstance(cell, Entry) and cell.is_partial for row in body for cell in row)
        notes = notes + ["fra.partial"] * is_partial
        body.append([self.text("tables.status"), *padding, *statuses])
        if quantity == "area":
            body.append(
                [
                    self.text("fra.kind_of_year"),
                    *padding,
                    *(
                        self.text("fra.reporting_year" if year in REPORTING_YEARS else "fra.register_year")
                        for year in years
                    ),
                ]
            )
        notes = [self.text(key) for key in notes] + [
            self.text("fra.no_fire_data" if quantity == "area_burnt" else "fra.outside_series")
        ]
        return Table(
            self.text(f"fra.title_{name}"),
            columns,
            body,
            notes,
            name,
            frozen_columns=len(headings) + 1,
            has_filter=False,
        )

    def _extent(self) -> Table:
        return self._table(
            "1a",
            [
                ([self.text.term(view)], "1000 ha", self.extent(view, 1e-3))
                for view in (FOREST, OTHER_WOODED_LAND)
            ],
            ["fra.definition"],
        )

    def _growing_stock(self) -> Table:
        views = (FOREST, OTHER_WOODED_LAND)
        rows = [([self.text.term(view)], "m3/ha", self.per_hectare("growing_stock", view)) for view in views]
        return self._table(
            "2a",
            rows
            + [
                ([self.text.term(view)], "million m3", self.figure("growing_stock", view, 1e-6))
                for view in views
            ],
            ["fra.over_bark", "fra.per_hectare"],
        )

    def composition(self, text: Translator) -> list[tuple[list[str], Callable[[int], Entry]]]:
        """The common and scientific names and the volume of the leading species, the remaining ones, and all."""
        calculation = self.calculation
        latest = calculation.series.year == self.register_years[-1]
        stock = by_species_and_age(calculation, calculation.figure("growing_stock"), latest).sum(axis=1)
        taxa: dict[str, list[str]] = {}
        for name, row in calculation.reference.species.items():
            if row["scientific_name"] and row["group"] != "shrubs":
                taxa.setdefault(row["scientific_name"], []).append(name)
        volumes = {
            taxon: sum(stock[calculation.index.species_ids.index(name)] for name in names)
            for taxon, names in taxa.items()
        }
        leading = [
            taxon for taxon in sorted(taxa, key=lambda taxon: -volumes[taxon])[:LEADING] if volumes[taxon] > 0
        ]
        listed = [name for taxon in leading for name in taxa[taxon]]
        present = np.bincount(calculation.cells.species, minlength=len(stock)) > 0
        others = [
            name
            for at, name in enumerate(calculation.index.species_ids)
            if name not in listed and calculation.reference.species[name]["group"] != "shrubs" and present[at]
        ]

        def volume(views: list[str]) -> Callable[[int], Entry]:
            whole = self.figure("growing_stock", FOREST)
            return lambda year: total(
                [self.figure("growing_stock", view, 1e-6)(year) for view in views] or [whole(year) * 0]
            )

        lines = [
            (
                [text.name(taxa[taxon][0]) if len(taxa[taxon]) == 1 else text.term("oak"), taxon],
                volume(taxa[taxon]),
            )
            for taxon in leading
        ]
        return [
            *lines,
            ([text("fra.remaining"), ""], volume(others)),
            ([text.term("total"), ""], volume([FOREST])),
        ]

    def _composition(self) -> Table:
        lines = self.composition(self.text)

        def share(entry: Callable[[int], Entry]) -> Callable[[int], Entry]:
            return lambda year: entry(year) * 100 / lines[-1][1](year)

        table = self._table(
            "2b",
            [(labels, "million m3", entry) for labels, entry in lines]
            + [(labels, "%", share(entry)) for labels, entry in lines],
            ["fra.dominant_species"],
        )
        table.strong_rows = (len(lines) - 1, 2 * len(lines) - 1)
        return table

    def _pools(self, quantities: list[str], unit: str) -> list[tuple[list[str], str, Callable[[int], Entry]]]:
        rows = [([self.text.term(name)], f"{unit}/ha", self.per_hectare(name, FOREST)) for name in quantities]
        return rows + [
            ([self.text.term(name)], f"million {unit}", self.figure(name, FOREST, 1e-6))
            for name in quantities
        ]

    def _biomass(self) -> Table:
        return self._table(
            "2c",
            self._pools([f"biomass_{part}" for part in ("above", "below", "dead_wood")], "t"),
            ["fra.forest_only", "fra.per_hectare"],
        )

    @property
    def soil_depth(self) -> Entry:
        own = self.calculation.inputs.tables.get(
            own_table_name("soil", self.calculation.scenario.methods.soil)
        )
        depths = set(own["depth_cm"].fillna(0)) if own is not None else set()
        depths |= {SOIL_DEPTH_CM} if self.calculation.applied["soil"].factors["is_default"].any() else set()
        return (
            supplied(float(max(depths))) if len(depths) == 1 and max(depths) else notation("NE", "soil_depth")
        )

    def _carbon(self) -> Table:
        rows = self._pools(
            [f"carbon_{part}" for part in ("above", "below", "dead_wood", "litter", "soil")], "t C"
        )
        depth = self.soil_depth
        rows.append(
            ([self.text("fra.soil_depth")], "cm", lambda year: depth if year in self.sums.years else _MISSING)
        )
        return self._table(
            "2d",
            rows,
            ["fra.forest_only", "fra.per_hectare", *["fra.no_soil_depth"] * (depth.number is None)],
        )

    def _fire(self) -> Table:
        return self._table(
            "5b",
            [([self.text("fra.forest_burnt")], "1000 ha", self.figure("area_burnt", FOREST, 1e-3))],
            [],
            "area_burnt",
        )

    def _tiers(self) -> Table:
        calculation, term = self.calculation, self.text.term
        rows = [
            [term(name), term("tier_low"), self.text("fra.tier_register")]
            for name in ("area", "growing_stock")
        ]
        for pool in ("biomass", "dead_wood", "litter", "soil"):
            method, applied = getattr(calculation.scenario.methods, pool), calculation.applied.get(pool)
            is_default = np.zeros(1, bool)
            if applied:  # these tables cover forest, so the defaults that shrubs take do not count
                in_forest = (
                    applied.stands.keys["species"]
                    .map(lambda name: calculation.reference.species[name]["group"] != "shrubs")
                    .to_numpy(bool)
                )
                is_default = applied.factors["is_default"][in_forest if in_forest.any() else slice(None)]
            tier = (
                "low"
                if is_default.all()
                else "medium"
                if is_default.any() or is_partly_default(method)
                else "high"
            )
            rows.append(
                [
                    term(pool),
                    term(f"tier_{tier}"),
                    self.text(f"fra.tier_{tier}", method=method_name(pool, method, self.text)),
                ]
            )
        columns = [
            Column(self.text("fra.row"), width=24),
            Column(self.text("fra.tier"), width=12),
            Column(self.text("tables.reason"), width=90),
        ]
        return Table(
            self.text("fra.title_tiers"), columns, rows, sheet=self.text("fra.sheet_tiers"), has_filter=False
        )

    def _national_data(self) -> Table:
        calculation, rows = self.calculation, []
        groups = sorted(
            {
                calculation.reference.species[calculation.index.species_ids[at]]["group"]
                for at in np.unique(calculation.cells.species)
            }
        )
        for year in self.register_years:
            for group in groups:
                figures = [
                    self.figure(quantity, group, scale)(year)
                    for quantity, scale in (("area", 1e-3), ("growing_stock", 1e-6))
                ]
                rows.append(
                    [
                        year,
                        self.text.term(group),
                        self.text.term(OTHER_WOODED_LAND if group == "shrubs" else FOREST),
                        *figures,
                        self._status("area", year, figures),
                    ]
                )
            if added_ha := self._beyond_stocked_ha(year):
                area = supplied(added_ha * 1e-3, origin="explain.forest_land")
                labels = [self.text("fra.unstocked"), self.text.term(FOREST)]
                rows.append([year, *labels, area, None, self.text("fra.from_ledger")])
        columns = [
            Column(self.text("tables.year")),
            Column(self.text("fra.national_class"), width=28),
            Column(self.text("fra.fra_class"), width=28),
        ]
        columns += [
            Column(f"{self.text.term(name)}, {self.text.term(unit)}", 3, 18)
            for name, unit in (("area", "1000 ha"), ("growing_stock", "million m3"))
        ]
        notes = [self.text("fra.files", files=list(dict.fromkeys(calculation.inputs.sources["file"])))]
        return Table(
            self.text("fra.title_national"),
            [*columns, Column(self.text("tables.status"), width=20)],
            rows,
            notes,
            self.text("fra.sheet_national"),
        )
