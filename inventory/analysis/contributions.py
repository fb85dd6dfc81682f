"""A figure's parts, netted between the registers, so that a change is explained by changes."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from inventory.analysis.trace import Probe, Trace
from inventory.arrays import Array, distinct, sum_by
from inventory.budget.basis import Basis
from inventory.budget.quantities import COHORT_FLOWS, LOSSES, Kind
from inventory.reference.vocabulary import AGE_GROUPS
from inventory.sources.calculation import Calculation
from inventory.sources.catalogue import QUANTITIES

_NOISE = 1e-9
# Each part of these is summed over all the land that has it.
_ON_ANY_LAND = ("net_co2e", "total_co2e")


class Contribution(NamedTuple):
    """Of one species and age group in one enterprise, or in those that were reorganised together."""

    value: float
    enterprises: list[str]
    species: str
    age_group: str
    # Each basis with its strata, the weightiest first.
    parts: list[tuple[Basis, Array]]


class Contributions:
    def __init__(self, trace: Trace) -> None:
        self.index, self.bases = trace.index, list(trace.parts)
        pieces = [
            (
                np.full(len(own), at),
                own,
                basis.index.region[self.index.of_stratum[own]],
                basis.index.species[own],
                basis.index.age_group[own],
                values,
            )
            for at, (basis, (own, values)) in enumerate(trace.parts.items())
        ]
        columns = [np.concatenate(own) for own in zip(*pieces, strict=True)] or [np.zeros(0, np.intp)] * 6
        self.basis, self.strata, self.region, self.species, self.age_group, self.values = columns
        self.enterprise = self.index.enterprise[self.index.of_stratum[self.strata]]
        self.land = _pooled(trace)[self.enterprise]
        self.code, self.first = distinct([self.land, self.species, self.age_group])
        self.net = self._netted(self.code, len(self.first))

    def _netted(self, codes: Array, count: int) -> Array:
        net = sum_by(codes, self.values, count)
        return np.where(np.abs(net) > _NOISE * sum_by(codes, np.abs(self.values), count), net, 0)

    def _names(self, parts: Array) -> list[str]:
        return [self.index.enterprises[at] for at in np.unique(self.enterprise[parts])]

    def by(self, kind: str) -> list[tuple[list[str], float]]:
        """By "region", "enterprise", "species" or "age_group": the names and the net of each, the largest first."""
        codes = self.land if kind == "enterprise" else getattr(self, kind)
        labels = {"region": self.index.regions, "species": self.index.species_ids, "age_group": AGE_GROUPS}
        net = self._netted(codes, 0)
        order = [at for at in np.argsort(-np.abs(net), kind="stable").tolist() if net[at]]
        return [
            (self._names(codes == at) if kind == "enterprise" else [labels[kind][at]], float(net[at]))
            for at in order
        ]

    def largest(self, count: int) -> Iterator[Contribution]:
        for code in np.argsort(-np.abs(self.net), kind="stable")[: min(count, np.count_nonzero(self.net))]:
            own, first = self.code == code, self.first[code]
            weights = sum_by(self.basis[own], np.abs(self.values[own]), len(self.bases))
            parts = [
                (self.bases[at], self.strata[own & (self.basis == at)])
                for at in np.argsort(-weights)
                if weights[at]
            ]
            kinds = self.index.species_ids[self.species[first]], AGE_GROUPS[self.age_group[first]]
            yield Contribution(float(self.net[code]), self._names(own), *kinds, parts)


def _pooled(trace: Trace) -> Array:
    """For each enterprise, the first of those that it shares a change with."""
    series, lineage = trace.calculation.series, trace.calculation.stands.lineage
    shared = lineage[series.enterprise[trace.rows & series.per_row(series.is_pooled, False)]]
    _, first, number = np.unique(lineage, return_index=True, return_inverse=True)
    return np.where(np.isin(lineage, shared), first[number], np.arange(len(lineage)))


class Component(NamedTuple):
    """A term of a figure's equation: a quantity's `amount` × `multiplier`."""

    quantity: str
    amount: float
    multiplier: float


def amount_of(calculation: Calculation, probe: Probe) -> float:
    return float(probe.figure(calculation).values[probe.rows(calculation)].sum())


def components(calculation: Calculation, probes: tuple[Probe, ...]) -> list[Component]:
    sums: dict[tuple[str, float], float] = {}
    for part in (own for probe in probes for own in _expanded(calculation, probe)):
        key = part.quantity, part.scale
        sums[key] = sums.get(key, 0.0) + amount_of(calculation, part)
    return [
        Component(quantity, amount, scale) for (quantity, scale), amount in sums.items() if amount * scale
    ]


def _expanded(calculation: Calculation, probe: Probe) -> list[Probe]:
    """The probe as the quantities that add up to it, if they do so on this land."""
    view = probe.view or QUANTITIES[probe.quantity].land
    where = probe.where or (None if probe.quantity in _ON_ANY_LAND else probe.quantity)
    parts = [
        replace(probe, quantity=name, view=view, scale=probe.scale * multiplier, where=where)
        for name, multiplier in _terms(calculation, probe.quantity).items()
    ]
    whole, sizes = (
        probe.scale * amount_of(calculation, probe),
        [own.scale * amount_of(calculation, own) for own in parts],
    )
    if not parts or abs(sum(sizes) - whole) > _NOISE * sum(map(abs, sizes)):
        return [probe]
    return [own for part in parts for own in _expanded(calculation, part)]


def _terms(calculation: Calculation, name: str) -> dict[str, float]:
    quantity = QUANTITIES[name]
    if quantity.kind in (Kind.TOTAL, Kind.GAS):
        return {addend.quantity: addend.multiplier for addend in calculation.totals.addends(name)}
    if name == "carbon_living":
        return {"carbon_above": 1, "carbon_below": 1}
    if quantity.kind == Kind.REPORTED and quantity.part == "net":
        return {calculation.net_quantity(quantity.pool): 1}
    if quantity.kind in (Kind.FLOWS, Kind.GAIN_LOSS) and quantity.part == "net":
        is_cohort = calculation.cohort and quantity.pool == "dead_wood"
        flows = COHORT_FLOWS if is_cohort else ("gain", *LOSSES[quantity.kind])
        return {f"{quantity.kind}_{quantity.pool}_{flow}": 1 for flow in flows}
    return {}
