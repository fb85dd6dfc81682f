"""The figures and notation keys of the Common Reporting Tables."""

from functools import cache

from inventory.budget.land import MANAGED, UNMANAGED
from inventory.calculation import Calculation
from inventory.calculation.quantities import CO2_PER_CARBON
from inventory.errors import refusal
from inventory.reference.vocabulary import CATEGORIES
from inventory.scenario import SuppliedValues
from inventory.submission.entries import Entry, Sums, notation, supplied, total

KILO = 1e-3
SUMMED_COLUMNS = "DEFNOPQRSTUW"
SUPPLIED_ROW = "Supplied by the Party"
_IMPLIED = {"G": "ND", "H": "OD", "I": "PD", "J": "QD", "K": "RD", "L": "SE", "M": "TF"}
_SUPPLIED = {"R": "litter", "S": "mineral_soil", "T": "organic_soil", "W": "harvested_wood"}
Row = dict[str, Entry]


class CrtValues:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.settings = calculation, calculation.scenario.submission
        self.sums = Sums(calculation)
        for year, values in self.settings.values.items():
            for pool, name in (("litter", "litter_kt_c"), ("soil", "mineral_soil_kt_c")):
                if calculation.changes(pool) and getattr(values, name) is not None:
                    raise refusal(
                        f"submission.values.{year}.{name}",
                        f"the run estimates {pool} itself",
                        f"Remove this value, or `methods.{pool}`.",
                    )
        self.has_categories = "category" in calculation.index.strata
        self.table_4a, self.table_4 = cache(self._table_4a), cache(self._table_4)

    def key(self, default: str, topic: str) -> Entry:
        """The scenario may choose another key for a topic."""
        chosen: dict[str, str] = {str(name): key for name, key in self.settings.keys.items()}
        return notation(chosen.get(topic, default), topic)

    def given(self, year: int, name: str) -> float | None:
        value: float | None = getattr(self.settings.values.get(year, SuppliedValues()), name)
        return value

    def _regions(self, year: int) -> list[str]:
        series, index = self.calculation.series, self.calculation.index
        return [index.regions[at] for at in sorted(set(series.region[series.year == year].tolist()))]

    def closing_area(self, view: str, year: int, region: str) -> Entry:
        opening = self.sums.get("area", view, year, KILO, notation("NE", "no_register"), region)
        return self.sums.get("area", view, year + 1, KILO, opening, region)

    def _subdivision(self, view: str, year: int, region: str) -> Row:
        calculation, not_estimated = self.calculation, self.key("NE", "budget")

        def change(part: str) -> Entry:
            return self.sums.get(f"budget_{part}", view, year, KILO, not_estimated, region)

        area, organic = self.closing_area(view, year, region), self.settings.organic_soil_share
        row = {"D": area, "E": area * (1 - (organic or 0)), "P": change("living")}
        row["F"] = area * organic if organic else self.key("IE" if organic is None else "NO", "organic_soil")
        row["T"] = self.key("NE", "organic_soil_change") if organic else row["F"]
        if calculation.budget != "stock_change":
            row |= {"N": change("gain"), "O": change("loss")}
        elif row["P"].number is None:
            row |= {"N": row["P"], "O": row["P"]}
        else:
            row |= dict(
                zip(
                    "NO" if row["P"].number >= 0 else "ON",
                    (row["P"], self.key("IE", "gains_losses")),
                    strict=True,
                )
            )
        for column, pool, topic in (
            ("Q", "dead_wood", "dead_wood"),
            ("R", "litter", "litter"),
            ("S", "soil", "mineral_soil"),
        ):
            row[column] = change(pool) if calculation.changes(pool) else self.key("NA", topic)
        row["W"] = self.key("NA", "harvested_wood")
        row |= {
            column: notation("IE", "supplied")
            for column, name in _SUPPLIED.items()
            if self.given(year, f"{name}_kt_c") is not None
        }
        return _with_co2(row)

    def _table_4a(self, year: int) -> list[tuple[str, Row]]:
        """Rows from row 10 down, each under its category, its region or SUPPLIED_ROW."""
        land = self.calculation.land
        regions = self._regions(year)

        def subdivisions(view: str) -> list[tuple[str, Row]]:
            def has_land(region: str) -> bool:
                return any(
                    self.sums.get(name, view, own, 1, Entry(), region).number
                    for name in ("area", "growing_stock")
                    for own in (year, year + 1)
                )

            return [
                (region, self._subdivision(view, year, region))
                for region in regions
                if land.has(view) and has_land(region)
            ]

        remaining = subdivisions("4.A.1")
        values = {column: self.given(year, f"{name}_kt_c") for column, name in _SUPPLIED.items()}
        if any(value is not None for value in values.values()):
            row = {
                column: notation("IE", "supplied")
                if (value := values.get(column)) is None
                else supplied(value)
                for column in SUMMED_COLUMNS
            }
            remaining.append((SUPPLIED_ROW, _with_co2(row)))
        absent = self.key("NO", "no_land") if self.has_categories else self.key("IE", "converted_land")
        converted = [(view, _sum([row for _, row in subdivisions(view)], absent)) for view in CATEGORIES[1:]]
        first, second = (
            _sum([row for _, row in remaining], notation("NO", "no_land")),
            _sum([row for _, row in converted], absent),
        )
        rows = [
            ("4.A", _sum([first, second], absent)),
            ("4.A.1", first),
            *remaining,
            ("4.A.2", second),
            *converted,
        ]
        return [
            (name, row | {column: row[pair[0]] / row[pair[1]] for column, pair in _IMPLIED.items()})
            for name, row in rows
        ]

    def category(self, year: int, name: str) -> Row:
        rows = self.table_4a(year)
        return rows[{"4.A": 0, "4.A.1": 1, "4.A.2": len(rows) - len(CATEGORIES)}[name]][1]

    def fire(self, quantity: str, year: int, category: str, scale: float = KILO) -> Entry:
        area = self.category(year, category)["D"]
        if area.number is None:
            return area
        views = [view for view in CATEGORIES if view.startswith(category) and self.calculation.land.has(view)]
        return total(
            self.sums.get(quantity, view, year, scale, self.key("NE", "wildfires")) for view in views
        )

    def _table_4(self, year: int) -> dict[str, Row]:
        rows, reference = {}, self.calculation.reference
        for category in ("4.A.1", "4.A.2"):
            row = {"C": self.category(year, category)["U"]}
            row |= {
                column: self.fire(gas, year, category)
                for column, gas in zip("DEFG", ("ch4", "n2o", "nox", "co"), strict=True)
            }
            nmvoc = self.given(year, "nmvoc_kt")
            row["H"] = (
                self.key("NE", "nmvoc")
                if nmvoc is None
                else supplied(nmvoc)
                if category == "4.A.1"
                else notation("IE", "supplied")
            )
            row["I"] = total(
                [row["C"], row["D"] * reference.assumed("gwp_ch4"), row["E"] * reference.assumed("gwp_n2o")]
            )
            rows[category] = row
        return {"4.A": {column: total(row[column] for row in rows.values()) for column in "CDEFGHI"}} | rows

    def table_4iv(self, year: int) -> list[Row]:
        """Rows 11 to 17."""
        blocks = []
        for category in ("4.A.1", "4.A.2"):
            wild = {
                "F": self.fire("area_burnt", year, category, 1),
                "K": self.fire("ch4", year, category),
                "L": self.fire("n2o", year, category),
            }
            land = self.category(year, category)
            wild["J"] = self.key("IE", "fire_co2") if land["P"].number is not None else land["P"]
            controlled = dict.fromkeys(
                wild, self.key("NE", "controlled_burning") if land["D"].number is not None else land["D"]
            )
            blocks += [
                {column: total([controlled[column], wild[column]]) for column in wild},
                controlled,
                wild,
            ]
        rows = [{column: total([blocks[0][column], blocks[3][column]]) for column in "FJKL"}, *blocks]
        return [
            row | {implied: row[gas] * 1000 / row["F"] for implied, gas in zip("GHI", "JKL", strict=True)}
            for row in rows
        ]

    def forest_areas(self, year: int, is_managed: bool) -> tuple[Entry, Entry]:
        """The initial and the final area, of the regions that have this year."""
        view = MANAGED if is_managed else UNMANAGED
        if not self.calculation.land.has(view):
            return notation("NO", "no_land"), notation("NO", "no_land")
        initial = self.sums.get("area", view, year, KILO, Entry())
        regions = self._regions(year)
        if not any(
            self.sums.get("area", view, year + 1, 1, Entry(), region).number is not None for region in regions
        ):
            return initial, notation("NE", "no_next_register")
        return initial, total(self.closing_area(view, year, region) for region in regions)

    def gases_co2e(self, year: int) -> dict[str, Entry]:
        row, reference = self.table_4(year)["4.A"], self.calculation.reference
        return {
            "CO2": row["C"],
            "CH4": row["D"] * reference.assumed("gwp_ch4"),
            "N2O": row["E"] * reference.assumed("gwp_n2o"),
        }

    def method_codes(self, year: int) -> list[str]:
        """Method and factor codes for CO₂, CH₄ and N₂O."""
        calculation, gases = self.calculation, self.table_4(year)["4.A"]
        methods, factors = set(), set()
        for pool, applied in calculation.applied.items():
            if pool == "biomass" or calculation.changes(pool):
                is_default = applied.factors["is_default"] | (applied.method == "fra2015")
                is_own = ~applied.factors["is_default"]
                methods |= {code for code, used in (("T1", is_default), ("T2", is_own)) if used.any()}
                factors |= {code for code, used in (("D", is_default), ("CS", is_own)) if used.any()}
        if calculation.cohort:
            methods, factors = methods | {"T3"}, factors | {"CS"}
        if calculation.budget == "flows":
            methods.add("CS")
        if (
            calculation.budget == "gain_loss"
            and not calculation.disturbances.given("increment_m3").is_known.all()
        ):
            methods, factors = methods | {"T1"}, factors | {"D"}
        codes = [
            ",".join(code for code in ("T1", "T2", "T3", "CS") if code in methods),
            ",".join(code for code in ("D", "CS") if code in factors),
        ]
        return codes + [
            code if gases[column].number is not None else "NA" for column in "DE" for code in ("T1", "D")
        ]


def _with_co2(row: Row) -> Row:
    return row | {"U": total(row[column] for column in "PQRST") * -CO2_PER_CARBON}


def _sum(rows: list[Row], absent: Entry) -> Row:
    return {column: total([row[column] for row in rows] or [absent]) for column in SUMMED_COLUMNS}
