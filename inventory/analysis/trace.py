"""The chain from a figure down to the strata, factors and assumptions behind it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from inventory.analysis.breakdown import register_weights
from inventory.arrays import Array, codes_of
from inventory.budget.activity import REGISTER_MEASURES, driver_of
from inventory.budget.basis import Basis
from inventory.budget.disturbances import INTERPOLATED_MEASURES
from inventory.budget.figures import Figure, TableTerm
from inventory.budget.notes.factors import fallback_texts
from inventory.budget.quantities import Kind
from inventory.factors.stands import ORIGINS
from inventory.land.series import OPENING
from inventory.messages import Translator
from inventory.reference.vocabulary import AGE_GROUPS, DEAD_WOOD_COMPONENTS, TRANSFER_ENDS
from inventory.register.given.inputs import place_of
from inventory.sources.calculation import Calculation
from inventory.sources.catalogue import QUANTITIES

_FACTOR_COLUMNS = (
    "stem",
    "branches",
    "foliage",
    "above",
    "below",
    *DEAD_WOOD_COMPONENTS,
    "carbon",
    "carbon_fraction",
)


@dataclass(frozen=True)
class Probe:
    """`scale` × a quantity, summed over a territory in a year. `where` keeps the land that has that other quantity."""

    quantity: str
    view: str | None
    year: int
    scale: float = 1.0
    district: str | None = None
    region: str | None = None
    enterprise: str | None = None
    where: str | None = None

    def figure(self, calculation: Calculation) -> Figure:
        figure = calculation.figure(self.quantity, self.view)
        if self.district or self.region or self.enterprise:
            figure = figure.of_territories()
        return figure.only(calculation.figure(self.where, self.view).estimated) if self.where else figure

    def rows(self, calculation: Calculation) -> Array:
        series, index = calculation.series, calculation.index
        rows: Array = series.year == self.year
        for wanted, names, codes in (
            (self.district, index.districts, series.region),
            (self.region, index.regions, series.region),
            (self.enterprise, index.enterprises, series.enterprise),
        ):
            if wanted:
                rows = rows & (np.array(names) == wanted)[codes]
        return rows


class Trace:
    """The parts of a sum of probes. Strata shown and `remainder` add up to `value`, and so do the terms."""

    def __init__(
        self, calculation: Calculation, probes: tuple[Probe, ...], translate: Translator, most: int
    ) -> None:
        self.calculation, self.index, self.translate = calculation, calculation.index, translate
        self.weights: dict[Basis, Array] = defaultdict(lambda: np.zeros(self.index.count))
        self.drivers: set[str] = set()
        self.rows = np.zeros(calculation.series.count, bool)
        self.kinds = {QUANTITIES[probe.quantity].kind for probe in probes}
        alike: dict[Probe, Array] = defaultdict(lambda: np.zeros(calculation.series.count))
        # By label: a table's term, and what each of its rows contributes.
        self.table_parts: dict[str, tuple[TableTerm, Array]] = {}
        self.sources: set[str] = set()
        for probe in probes:
            scales = probe.scale * probe.rows(calculation)
            alike[Probe(probe.quantity, probe.view, 0, where=probe.where)] += scales
            self.sources |= calculation.sources_in(probe.quantity)
            for table_term in probe.figure(calculation).table_terms:
                _, earlier = self.table_parts.get(table_term.label, (table_term, 0))
                contributions = earlier + (table_term.weights.T @ scales) * table_term.amounts
                self.table_parts[table_term.label] = table_term, contributions
        for probe, scales in alike.items():
            figure = probe.figure(calculation)
            self.rows |= scales != 0
            for term, weights in zip(figure.terms, register_weights(figure, scales), strict=True):
                self.weights[term.basis] += weights
                self.drivers |= term.drivers.keys() if weights.any() else set()
        self.parts = {basis: self._contributions(basis, weights) for basis, weights in self.weights.items()}
        self.value = float(
            sum(values.sum() for _, values in (*self.parts.values(), *self.table_parts.values()))
        )
        largest = [
            (abs(values[at]), basis, int(strata[at]), float(values[at]))
            for basis, (strata, values) in self.parts.items()
            for at in np.argsort(-np.abs(values))[:most]
        ]
        self.largest = [item[1:] for item in sorted(largest, key=lambda item: -item[0])[:most]]

    def _contributions(self, basis: Basis, weights: Array) -> tuple[Array, Array]:
        strata = np.flatnonzero((weights != 0)[self.index.of_stratum])
        values = basis.at(strata) * weights[self.index.of_stratum[strata]]
        return strata[values != 0], values[values != 0]

    def record(self) -> dict[str, Any]:
        strata = [self._stratum(*item) for item in self.largest]
        parts = *self.parts.values(), *self.table_parts.values()
        count = sum(int(np.count_nonzero(values)) for _, values in parts)
        remainder = {
            "count": count - len(strata),
            "contribution": self.value - sum(item["contribution"] for item in strata)
            if count > len(strata)
            else 0.0,
        }
        return {
            "terms": [*self._terms(), *self._terms_of_tables()],
            "strata": strata,
            "remainder": remainder,
            "factors": self._factors(),
            "inputs": [*self._side_inputs(), *self._inputs_of_sources()],
        }

    def _label(self, basis: Basis) -> str:
        return ": ".join(self.translate.term(part) for part in basis.label.split(":"))

    def _terms(self) -> list[dict[str, Any]]:
        """One term for each kind of stock and register year: sum × weight = contribution."""
        terms = []
        for basis, (strata, values) in self.parts.items():
            years = self.index.year[self.index.of_stratum[strata]]
            for year in np.unique(years):
                total, contribution = (
                    float(basis.at(strata[years == year]).sum()),
                    float(values[years == year].sum()),
                )
                terms.append(
                    {
                        "name": self._label(basis),
                        "register_year": int(year),
                        "sum": total,
                        "weight": contribution / total if total else None,
                        "contribution": contribution,
                    }
                )
        return terms

    def _terms_of_tables(self) -> Iterator[dict[str, Any]]:
        """The same for each row of a table that is no register. Its year stands as `register_year`."""
        for label, (term, contributions) in self.table_parts.items():
            for position in np.flatnonzero(contributions).tolist():
                amount, contribution = float(term.amounts[position]), float(contributions[position])
                yield {
                    "name": self.translate.term(label),
                    "register_year": int(term.table["year"].iloc[position]),
                    "sum": amount,
                    "weight": contribution / amount,
                    "contribution": contribution,
                    "place": place_of(term.table.iloc[position]),
                }

    def _inputs_of_sources(self) -> Iterator[dict[str, Any]]:
        for name in sorted(self.sources):
            for given in self.calculation.sources[name].inputs(self.rows):
                yield _side_input(*given)

    def _stratum(self, basis: Basis, at: int, contribution: float) -> dict[str, Any]:
        index, register, one = self.index, self.index.of_stratum[at], np.array([at])
        source = self.calculation.inputs.sources.iloc[index.strata["table"].iloc[at]]
        stands = basis.applied.stands if basis.applied else self.calculation.stands
        key = stands.keys.iloc[stands.code[at]]
        record = {
            "file": source["file"],
            "sheet": source["sheet"],
            "row": int(index.strata["row"].iloc[at]),
            "year": int(index.year[register]),
        }
        record |= {
            "region": index.regions[index.region[register]],
            "enterprise": index.name(register),
            "species": key["species"],
            "age_group": AGE_GROUPS[index.age_group[at]],
        }
        weight = self.weights[basis][register] * (1 if basis.share is None else basis.share[at])
        record |= {
            "term": self._label(basis),
            "amount": float(basis.amount[at]),
            "amount_unit": basis.amount_unit,
            "factor": float(basis.factor_at(one)[0]),
        }
        record |= {"weight": float(weight), "contribution": contribution}
        stand = {
            name: {
                "value": key[name] if isinstance(key[name], str) else float(key[name]),
                "from": ORIGINS[key[f"{name}_origin"]],
            }
            for name in ("belt", "sector", "age", "site_class", "stocking")
        }
        record |= {
            "stand": stand,
            "factors": {},
            "source": self._source(basis),
            "fallbacks": [],
            "limited": False,
        }
        if basis.applied:
            factors, code = basis.applied.factors, stands.code[at]
            record["factors"] = {
                name: float(factors[name][code])
                for name in _FACTOR_COLUMNS
                if not np.isnan(factors[name][code])
            }
            record["source"] = "; ".join(filter(None, (record["source"], factors["source"][code])))
            record["fallbacks"] = list(map(self.translate, fallback_texts(factors["fallback"][code])))
            record["limited"] = bool(factors["limited"][code])
        return record

    def _source(self, basis: Basis) -> str:
        """Where a factor comes from, beyond the method's own tables."""
        return self.translate(f"explain.source_{basis.source}") if basis.source else ""

    def _factors(self) -> list[dict[str, Any]]:
        """Every table row and fallback behind the figure, shown or not."""
        found: dict[tuple[str, str, str], dict[str, Any]] = {}
        for basis, (strata, _) in self.parts.items():
            if basis.applied:
                keys, factors = np.unique(basis.applied.stands.code[strata]), basis.applied.factors
                table = pd.DataFrame(
                    {"species": codes_of(basis.applied.stands.keys["species"])[keys]}
                    | {name: factors[name][keys] for name in ("source", "fallback", "limited")}
                )
                for (species, source, fallback), is_limited in (
                    table.groupby(["species", "source", "fallback"])["limited"].any().items()
                ):
                    fallbacks = list(map(self.translate, fallback_texts(fallback, bool(is_limited))))
                    found[species, source, fallback] = {
                        "species": self.index.species_ids[species],
                        "source": source,
                        "fallbacks": fallbacks,
                    }
        return list(found.values())

    def _side_inputs(self) -> list[dict[str, Any]]:
        """Rows of the smaller tables that the figure rests on."""
        calculation, series, found = self.calculation, self.calculation.series, []
        regions = [self.index.regions[at] for at in np.unique(series.region[self.rows])]
        years, table = np.unique(series.year[self.rows]), calculation.disturbances.table
        is_change = Kind.STOCK_CHANGE in self.kinds or (
            calculation.budget == "stock_change" and bool(self.kinds & {Kind.REPORTED, Kind.TOTAL})
        )
        is_change |= not self.drivers.isdisjoint(map(driver_of, REGISTER_MEASURES))
        used = {name for name in calculation.disturbances.measures if driver_of(name) in self.drivers}
        used |= {f"regrowth_{kind}_years" for kind in ("burnt", "cutover") if f"{kind}_ha" in used}
        used |= {"land_area_ha"} if is_change else set()
        for (*_, measure), own in table[table["region"].isin(regions) & table["measure"].isin(used)].groupby(
            ["region", "enterprise", "measure"]
        ):
            # The figure's own year, or else the years on either side from which it was interpolated.
            last = years[-1] + (measure == "land_area_ha")
            near = {own["year"][own["year"] <= years[0]].max(), own["year"][own["year"] >= last].min()}
            for _, row in own[
                own["year"].isin(near if measure in (*INTERPOLATED_MEASURES, "land_area_ha") else years)
            ].iterrows():
                found.append(_side_input(row, measure, row["value"]))
        found += self._moves() if is_change else []
        if calculation.survey and any(
            "survey" in basis.label.split(":") and len(strata) for basis, (strata, _) in self.parts.items()
        ):
            for _, row in calculation.survey.rows[calculation.survey.rows["region"].isin(regions)].iterrows():
                product = (
                    f"{row['corrected_m3']:.6g} m3 × {row['density_t_m3']:g} × {row['carbon_fraction']:g}"
                )
                name = f"{row['species']} {row['decay_class']}: {product} [{row['source']}]"
                found.append(_side_input(row, name, row["carbon_t"]))
        return found

    def _moves(self) -> list[dict[str, Any]]:
        """The moves of land that a stock change leaves out."""
        land, series, found = self.calculation.land, self.calculation.series, []
        moves = land.accounts.moves
        for move in moves[moves["link"].isin(series.link[self.rows])].itertuples():
            register = series.members[OPENING][[move.link]].indices[0]
            place = (
                place_of(land.transfers.table.iloc[move.row])
                if move.row >= 0
                else self.translate(f"tables.move_{move.how}")
            )
            name = f"{TRANSFER_ENDS[move.origin]} to {move.new_use or TRANSFER_ENDS[move.destination]}, ha"
            about = {"territory": self.index.name(register), "year": int(self.index.year[register])}
            found.append({"place": place, **about, "name": name, "value": float(move.area_ha)})
        return found


def _side_input(row: "pd.Series", name: str, value: float) -> dict[str, Any]:
    about = {"territory": row["enterprise"] or row["region"], "year": int(row["year"])}
    return {"place": place_of(row), **about, "name": name, "value": float(value)}
