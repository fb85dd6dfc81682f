"""Factors applied to strata: the stocks of each pool."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.figures import Basis, Deviation, Pool
from inventory.budget.quantities import QUANTITIES, Quantity
from inventory.factors.interface import Context
from inventory.factors.methods import Applied, factors_for
from inventory.factors.own_tables import unstocked_rows
from inventory.factors.stands import Density, Stands
from inventory.reference.vocabulary import UNSTOCKED
from inventory.register.index import RegisterIndex
from inventory.register.inputs.normalised import own_table_name

BY_STOCK, BY_AREA = {"stock": 1}, {"area": 1}
COHORT = "zamolodchikov2009_cohort"


def basis_of(
    label: str,
    applied: Applied,
    index: RegisterIndex,
    columns: tuple[str, ...],
    scale: Array | float = 1.0,
    per_hectare: bool = False,
) -> Basis:
    """Stock or area × the sum of some of a method's factors × `scale`."""
    factors = applied.factors

    def total(values: dict[str, Array]) -> Array:
        result: Array = np.nan_to_num(sum(values[name] for name in columns if name in values) * scale)
        return result

    deviations = []
    for error in factors.errors:
        if any(name in error.down for name in columns):
            down, up = total(error.down), total(error.up)
            up = down if np.array_equal(down, up) else up
            deviations.append(Deviation(error.name, down, up, error.is_shared, error.draws, error.rows))
    amount, unit = ("area_ha", "ha") if per_hectare else ("stock_m3", "m3")
    amounts, code = index.strata[amount].to_numpy(), applied.stands.code
    return Basis(
        label, index, amounts, unit, code, total(factors.columns), deviations, applied, builds_up=per_hectare
    )


def per_stratum(pool: Pool) -> Array:
    values = pool[0][0].per_stratum()
    for basis, _ in pool[1:]:
        values += basis.per_stratum()
    return values


def with_share(pool: Pool, share: Array | None) -> Pool:
    return [(basis.part(share), drivers) for basis, drivers in pool]


class Pools:
    """The stocks that factors give, under one description of the stands.

    `like` is another with the same stands, whose factors serve wherever they do not depend on `density`.
    """

    def __init__(
        self,
        index: RegisterIndex,
        stands: Stands,
        context: Context,
        density: Density | None = None,
        like: "Pools | None" = None,
    ) -> None:
        self.index, self.stands, self.context, self.density, self.like = index, stands, context, density, like
        self._pools: dict[str, Pool] = {}
        methods = context.scenario.methods
        self.dead_wood_model = (
            context.scenario.survey.model if methods.dead_wood == "survey" else methods.dead_wood
        )

    @cached_property
    def biomass(self) -> Applied:
        if self.like and self.like.biomass.stands.keys["m3_ha"].isna().all():
            return self.like.biomass
        method = self.context.scenario.methods.biomass
        return factors_for("biomass", method, self.stands, self.index, self.context, self.density)

    @cached_property
    def others(self) -> dict[str, Applied]:
        """The factors of dead wood, litter and soil. The cohort model has none."""
        if self.like:
            return self.like.others
        methods = self.context.scenario.methods
        return {
            pool: factors_for(pool, method, self.stands, self.index, self.context)
            for pool, method in (
                ("dead_wood", self.dead_wood_model),
                ("litter", methods.litter),
                ("soil", methods.soil),
            )
            if method != COHORT
        }

    def __getitem__(self, name: str) -> Pool:
        if self.like and (QUANTITIES[name].pool != "living" or self.biomass is self.like.biomass):
            return self.like[name]
        if name not in self._pools:
            self._pools[name] = self._pool(name)
        return self._pools[name]

    @property
    def area_basis(self) -> Basis:
        """The area of each stratum, on which figures per hectare are built."""
        ((basis, _),) = self["area"]
        return basis

    @cached_property
    def has_dead_wood_parts(self) -> bool:
        """Only a method that gives every stand's volumes does. A survey replaces what its model gives."""
        applied, columns = self.others.get("dead_wood"), QUANTITIES["volume_dead_wood"].columns
        is_modelled = applied is not None and applied.method == self.context.scenario.methods.dead_wood
        return bool(
            applied and is_modelled and not any(np.isnan(applied.factors[own]).any() for own in columns)
        )

    def _part_of_dead_wood(self, quantity: Quantity) -> Pool:
        """The error of the whole is that of each part."""
        factors, ((whole, drivers),) = self.others["dead_wood"].factors, self["carbon_dead_wood"]
        own = sum(factors[name] for name in quantity.columns) * (
            1 if quantity.unit == "m3" else factors["carbon_fraction"]
        )
        return [(whole.scaled(quantity.name, ratio(own, factors["carbon"])), drivers)]

    def unstocked(self, pool: str) -> Basis | None:
        """The stock that a user's table gives for land with no stand, on the strata that it has such a row for."""
        applied = self.others[pool]
        table = self.context.tables.get(own_table_name(pool, applied.method))
        if table is None or not (table["age_group"] == UNSTOCKED).any():
            return None
        factors = unstocked_rows(pool, table, applied.stands.keys, self.context)
        basis = basis_of(
            f"unstocked:carbon_{pool}",
            replace(applied, factors=factors),
            self.index,
            ("carbon",),
            per_hectare=True,
        )
        return basis.part(~np.isnan(factors["carbon"])[applied.stands.code])

    def _pool(self, name: str) -> Pool:
        quantity, index = QUANTITIES[name], self.index
        if not quantity.pool:
            column, drivers = {"ha": ("area_ha", BY_AREA), "m3": ("stock_m3", BY_STOCK)}[quantity.unit]
            return [(Basis(name, index, index.strata[column].to_numpy(), quantity.unit), drivers)]
        if quantity.columns:
            return self._part_of_dead_wood(quantity)
        is_dry_mass = quantity.unit == "t"
        if quantity.pool == "living":
            scale = 1.0 if is_dry_mass else self.biomass.factors["carbon_fraction"]
            columns = (quantity.part,) if quantity.part else ("above", "below")
            return [(basis_of(name, self.biomass, index, columns, scale), BY_STOCK)]
        # The other pools' factors are t C per m³, per hectare, or some of each.
        applied = self.others[quantity.pool]
        per_hectare, scale = (
            applied.factors["per_hectare"],
            1 / applied.factors["carbon_fraction"] if is_dry_mass else 1.0,
        )
        return [
            (
                basis_of(name, applied, index, ("carbon",), chosen * scale, by_area),
                BY_AREA if by_area else BY_STOCK,
            )
            for chosen, by_area in ((~per_hectare, False), (per_hectare, True))
            if chosen.any()
        ]
