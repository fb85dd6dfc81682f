"""Deforestation as a source: IPCC 2006, volume 4, equations 2.16, 2.23, 2.25 and 11.8."""

from collections.abc import Iterator
from functools import cached_property, reduce

import numpy as np

from inventory.arrays import Array
from inventory.budget.figures import Figure
from inventory.budget.quantities import CO2_PER_CARBON, Quantity
from inventory.land.classes import View
from inventory.land.series import NO_LINK
from inventory.messages import Message, Note, message, year_ranges
from inventory.reference.vocabulary import OTHER_LAND_USES
from inventory.register.given.inputs import place_of
from inventory.sources.deforestation import crt, quantities
from inventory.sources.deforestation.clearing import CLEARED_AREA, Clearing
from inventory.sources.deforestation.quantities import TERM_AND_USE, name_of
from inventory.sources.source import (
    N2O_PER_NITROGEN,
    Category,
    CrtRow,
    Emission,
    Gas,
    Input,
    Key,
    Ranges,
    ReportTable,
    Source,
)

_CLEARED_SOIL, _CLEARED_N2O = "cleared_soil", "cleared_n2o"
_CONSTANT_OF_ERROR = {
    CLEARED_AREA: "disturbance_pct",
    _CLEARED_SOIL: "cleared_soil_pct",
    _CLEARED_N2O: "cleared_n2o_pct",
}
# The IPCC gives no default for the soil of land that is flooded or made wet.
_WETLANDS = "wetlands"
_ADDENDS = {
    "dead_matter": ("dead_wood", "litter"),
    "n2o": ("direct_n2o", "indirect_n2o"),
}


class Deforestation(Source):
    name = "deforestation"
    quantities = quantities.QUANTITIES

    @cached_property
    def _clearing(self) -> Clearing:
        return Clearing(self.budgets)

    @cached_property
    def _uses(self) -> list[str]:
        """Those that any forest was cleared for."""
        land = self.budgets.land
        if not land.transfers.table["new_use"].any():
            return []
        return [use for use in OTHER_LAND_USES if use in set(land.cleared.pieces["use"])]

    @property
    def is_given(self) -> bool:
        return bool(self._uses)

    @property
    def _transition_years(self) -> int:
        return round(self.budgets.reference.assumed("conversion_years"))

    def figure(self, quantity: Quantity, view: View) -> Figure | None:
        """On all land, whatever the view: clearing unmanaged forest counts too."""
        term, use = TERM_AND_USE[quantity.name]
        if use:
            return self._of_use(term, use) if use in self._uses else None
        if not self.is_given:
            return None
        return reduce(Figure.or_else, (self._figure(term, use) for use in self._uses))

    def _figure(self, term: str, use: str) -> Figure:
        return self.budgets.figure(name_of(term, use))

    def _of_use(self, term: str, use: str) -> Figure | None:
        clearing, assumed = self._clearing, self.budgets.reference.assumed
        match term:
            case "area":
                return clearing.stock("area", use)
            case "transition_area":
                return clearing.stock("area", use, self._transition_years)
            case "living" | "dead_wood" | "litter":
                return clearing.stock(f"carbon_{term}", use) * -1
            case "soil":
                return self._soil(use)
            case "co2":
                return self._sum(("living", "dead_wood", "litter", "soil"), use) * -CO2_PER_CARBON
            case "nitrogen":
                return self._figure("soil", use) * (-1 / assumed("soil_carbon_per_nitrogen"))
            case "direct_n2o":
                return self._n2o(use, assumed("direct_n2o_share"))
            case "indirect_n2o":
                return self._n2o(use, assumed("leached_share") * assumed("leached_n2o_share"))
        return self._sum(_ADDENDS[term], use)

    def _sum(self, terms: tuple[str, ...], use: str) -> Figure:
        return reduce(Figure.or_else, (self._figure(term, use) for term in terms))

    def _soil(self, use: str) -> Figure | None:
        """It falls evenly, to the share of the forest's that the new use keeps."""
        if use == _WETLANDS:
            return None
        lost_share = 1 - self.budgets.reference.assumed(f"soil_share_{use}")
        in_transition = self._clearing.stock("carbon_soil", use, self._transition_years)
        return in_transition.driven_by(**{_CLEARED_SOIL: 1}) * (-lost_share / self._transition_years)

    def _n2o(self, use: str, emitted_share: float) -> Figure:
        nitrogen_t = self._figure("nitrogen", use)
        return nitrogen_t.driven_by(**{_CLEARED_N2O: 1}) * (emitted_share * N2O_PER_NITROGEN)

    def emissions(self) -> list[Emission]:
        return [
            Emission(name_of("co2"), Gas.CO2, self.name, is_minor=True),
            Emission(name_of("n2o"), Gas.N2O, self.name, is_minor=True),
        ]

    def errors(self) -> Ranges:
        if not self.is_given:
            return {}
        shares = {
            driver: self.budgets.reference.assumed(key) / 100 for driver, key in _CONSTANT_OF_ERROR.items()
        }
        return {driver: (share, share) for driver, share in shares.items()}

    @cached_property
    def _only_supplied(self) -> set[tuple[str, int]]:
        """The uses and years of conversions that `submission.transitions` has, and the transfers lack."""
        supplied = {
            (move.destination.removeprefix("managed_").removeprefix("unmanaged_"), move.year)
            for move in self.budgets.scenario.submission.transitions
            if move.origin.endswith("_forest") and not move.destination.endswith("_forest") and move.kha > 0
        }
        if not supplied:
            return set()
        pieces = self.budgets.land.cleared.pieces
        return supplied - set(zip(pieces["use"], pieces["year"], strict=True))

    def notes(self) -> Iterator[Note]:
        if self._only_supplied:
            years = year_ranges(year for _, year in self._only_supplied)
            yield Note("budget", message("deforestation.only_supplied", years=years), is_warning=True)
        if not self.is_given:
            yield Note("budget", message("deforestation.not_estimated"))
            return
        series, land = self.budgets.series, self.budgets.land
        pieces = land.cleared.pieces
        yield Note("assumptions", message("deforestation.assumed"))
        first_known = min(int(pieces["year"].min()), int(land.index.year.min()))
        is_short = self._clearing.is_known & (series.year < first_known + self._transition_years - 1)
        if is_short.any():
            values = {"first": first_known, "years": year_ranges(series.year[is_short])}
            yield Note(
                "budget", message("deforestation.short_history", count=self._transition_years, **values)
            )
        if len(rows := pieces["row"][pieces["link"] == NO_LINK]):
            places = [place_of(land.transfers.table.iloc[row]) for row in rows]
            yield Note("budget", message("deforestation.valued_by_mean", places=places))
        if not self._clearing.is_known.all():
            years = year_ranges(series.year[~self._clearing.is_known])
            lacks_in_total = (self.budgets.has_net & ~self._clearing.is_known).any()
            yield Note("budget", message("deforestation.years_unknown", years=years), bool(lacks_in_total))
        last_year = int(land.index.year.max())
        after_last = pieces["year"][(pieces["year"] >= last_year) & (pieces["area_ha"] > 0)]
        if len(after_last) and after_last.min() < series.years[-1]:
            yield Note("budget", message("deforestation.still_in_extension", year=last_year), is_warning=True)
        if _WETLANDS in self._uses:
            yield Note("budget", message("deforestation.wetland_soil"))

    def inputs(self, rows: Array) -> Iterator[Input]:
        series, land = self.budgets.series, self.budgets.land
        if not self.is_given or not rows.any():
            return
        regions = {land.index.regions[region] for region in np.unique(series.region[rows]).tolist()}
        first_year, last_year = series.year[rows].min() - self._transition_years + 1, series.year[rows].max()
        for number in np.unique(land.cleared.pieces["row"]).tolist():
            row = land.transfers.table.iloc[number]
            if row["region"] in regions and first_year <= row["year"] <= last_year:
                yield Input(row, f"{row['from']} to {row['new_use']}, ha", row["area_ha"])

    def method(self) -> list[Message]:
        return [message("deforestation.method")]

    def report_tables(self) -> list[ReportTable]:
        return [
            ReportTable(
                "deforestation.gases_table", tuple(map(name_of, ("area", "transition_area", "co2", "n2o")))
            ),
            ReportTable(
                "deforestation.carbon_table", tuple(map(name_of, ("living", "dead_wood", "litter", "soil")))
            ),
        ]

    def _key_instead(self, use: str, year: int) -> Key | None:
        """What stands for all of a use's figures in a year, if it has none."""
        if (use, year) in self._only_supplied:
            return Key("NE", "conversion_only_supplied")
        if not self.is_given:
            return Key("NE", "deforestation")
        if not self._clearing.is_known[self.budgets.series.year == year].any():
            return Key("NE", "deforestation_year")
        pieces = self.budgets.land.cleared.pieces
        is_in_transition = (pieces["use"] == use) & pieces["year"].between(
            year - self._transition_years + 1, year
        )
        return None if is_in_transition.any() else Key("NO", "no_conversion")

    def categories(self, year: int) -> list[Category]:
        return [crt.category_of(use, self._key_instead(use, year)) for use in OTHER_LAND_USES]

    def crt_rows(self, year: int) -> Iterator[CrtRow]:
        for use in OTHER_LAND_USES:
            yield from crt.rows_of(use, self._key_instead(use, year))
