"""Stock-weighted factors in the classes of Schepaschenko et al. 2018, Tables 2 to 5."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, codes_of, ratio
from inventory.reference import Row
from inventory.reference.vocabulary import BELTS
from inventory.sources.calculation import Calculation

_BCEF_TYPES = {
    "pine": "pines",
    "larch": "larch",
    "fir and spruce": "firs and spruces",
    "hard wood": "hardwoods",
    "other conifers": "other conifers",
}
_ROOT_TYPES = {
    "Temperate conifer forest": "conifers",
    "Temperate oak forest": "Quercus",
    "Other temperate broadleaf forest": "other broadleaf",
}


class Implied(NamedTuple):
    table: int
    factor: str
    labels: tuple[str, ...]
    value: float
    default: float
    study: float
    study_sd: float

    @property
    def differs(self) -> bool:
        return bool(abs(self.value - self.study) > 2 * self.study_sd)


class ImpliedFactors:
    def __init__(self, calculation: Calculation, year: int) -> None:
        index, biomass = calculation.index, calculation.biomass
        self.reference = calculation.reference
        strata = np.flatnonzero((index.year == year)[index.of_stratum])
        code, self.stock = biomass.stands.code[strata], index.strata["stock_m3"].to_numpy()[strata]
        self.mass = {name: self.stock * biomass.factors[name][code] for name in ("stem", "above", "below")}
        area = index.strata["area_ha"].to_numpy()[strata]
        self.m3_ha, self.above_t_ha = ratio(self.stock, area, np.nan), ratio(self.mass["above"], area, np.nan)
        self.mappings = [
            self.reference.row("species_biomass_rows", species=name) for name in index.species_ids
        ]
        self.species = index.species[strata]
        domains = np.array([self.reference.row("belts", belt=belt)["ipcc_domain"] for belt in BELTS])
        self.domain = domains[codes_of(biomass.stands.keys["belt"])[code]]

    def _of_type(self, column: str, name: str) -> Array:
        chosen: Array = np.array([mapping[column] == name for mapping in self.mappings])[self.species]
        return chosen

    def _value(self, factor: str, chosen: Array) -> float:
        top, bottom = {"bef": ("above", "stem"), "bcef": ("above", ""), "root_to_shoot": ("below", "above")}[
            factor
        ]
        divisor = self.mass.get(bottom, self.stock)
        chosen = chosen & ~np.isnan(divisor)
        return float(ratio(self.mass[top][chosen].sum(), divisor[chosen].sum(), np.nan))

    def rows(self) -> Iterator[Implied]:
        for row in self.reference.rows("schepaschenko2018_bef_vs_ipcc2003"):
            chosen = (self.domain == row["zone"].lower()) & (
                self._of_type("ipcc_roots", "conifers") == (row["forest_type"] == "conifers")
            )
            yield self._implied(
                2,
                "bef",
                (row["zone"], row["forest_type"]),
                chosen,
                row,
                ("ipcc_bef", "study_bef", "study_sd"),
            )
        rows = self.reference.rows("schepaschenko2018_bcef_vs_ipcc2006")
        for row in rows:
            zone, labels = (
                row["zone"].lower(),
                [
                    own["stock_m3_ha"]
                    for own in rows
                    if (own["zone"], own["forest_type"]) == (row["zone"], row["forest_type"])
                ],
            )
            chosen = (
                (self.domain == zone)
                & self._of_type(f"ipcc_{zone}", _BCEF_TYPES[row["forest_type"]])
                & _in_class(self.m3_ha, row["stock_m3_ha"], labels)
            )
            yield self._implied(
                3,
                "bcef",
                (row["zone"], row["forest_type"], row["stock_m3_ha"]),
                chosen,
                row,
                ("ipcc_bcef", "study_bcef", "study_sd"),
            )
        for factor in ("bef", "bcef", "root_to_shoot"):
            for row in self.reference.rows("schepaschenko2018_factors_vs_fra2015"):
                chosen = self._of_type("fra_row", row["species"]) | (row["species"] == "Total")
                yield self._implied(
                    4,
                    factor,
                    (row["species"],),
                    chosen,
                    row,
                    (f"fra_{factor}", f"study_{factor}", f"study_{factor}_sd"),
                )
        rows = self.reference.rows("schepaschenko2018_root_to_shoot_vs_ipcc")
        for row in rows:
            kind, labels = (
                _ROOT_TYPES.get(row["vegetation"]),
                [own["shoot_t_ha"] for own in rows if own["vegetation"] == row["vegetation"]],
            )
            chosen = (
                (self.domain == "temperate") & self._of_type("ipcc_roots", kind)
                if kind
                else self.domain == "boreal"
            )
            chosen = chosen & _in_class(self.above_t_ha, row["shoot_t_ha"], labels)
            yield self._implied(
                5,
                "root_to_shoot",
                (row["vegetation"], row["shoot_t_ha"]),
                chosen,
                row,
                ("ipcc2006", "study", "study_sd"),
            )

    def _implied(
        self,
        table: int,
        factor: str,
        labels: tuple[str, ...],
        chosen: Array,
        row: Row,
        columns: tuple[str, str, str],
    ) -> Implied:
        return Implied(
            table, factor, labels, self._value(factor, chosen), *(row.number(name) for name in columns)
        )


def _in_class(values: Array, label: str, labels: list[str]) -> Array:
    """Classes such as "<20", "21-50" and ">100" follow each other, and a value on a limit is in the lower."""

    def lower_limit(at: int) -> float:
        if labels[at][0] == ">":
            return float(labels[at][1:])
        return float(re.findall(r"\d+", labels[at - 1])[-1]) if at else -np.inf

    at = labels.index(label)
    chosen: Array = (values > lower_limit(at)) & (
        values <= (lower_limit(at + 1) if at + 1 < len(labels) else np.inf)
    )
    return chosen
