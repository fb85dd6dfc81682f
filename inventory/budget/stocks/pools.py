"""Factors applied to strata: the stocks of each pool."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.basis import Basis, Deviation, Pool
from inventory.budget.quantities import FOREST_QUANTITIES, Quantity
from inventory.factors.interface import Context
from inventory.factors.methods import Applied, factors_for
from inventory.factors.own_tables import unstocked_rows
from inventory.factors.stands import Density, Stands
from inventory.reference.vocabulary import UNSTOCKED
from inventory.register.given.inputs import own_table_name
from inventory.register.index import RegisterIndex

# The drivers of a pool: which of the register's two amounts scales it.
BY_STOCK = {"stock": 1}
BY_AREA = {"area": 1}
COHORT = "zamolodchikov2009_cohort"


def basis_of(
    label: str,
    applied: Applied,
    index: RegisterIndex,
    columns: tuple[str, ...],
    scale: Array | float = 1.0,
    per_hectare: bool = False,
) -> Basis:
    """The basis of growing stock, or of area if `per_hectare`, × the sum of a method's `columns` × `scale`.

    `scale` is one number, or one for each stand. The method's errors are summed and scaled as its factors are.
    """

    def factor_of(values_by_column: dict[str, Array]) -> Array:
        total = sum(values_by_column[column] for column in columns if column in values_by_column)
        factor: Array = np.nan_to_num(total * scale)
        return factor

    deviations = []
    for error in applied.factors.errors:
        if not any(column in error.down for column in columns):
            continue
        down = factor_of(error.down)
        up = factor_of(error.up)
        if np.array_equal(down, up):
            up = down  # one array for both marks the error as symmetric, which halves the later work
        deviations.append(Deviation(error.name, down, up, error.is_shared, error.draws, error.rows))

    return Basis(
        label,
        index,
        amount=index.strata["area_ha" if per_hectare else "stock_m3"].to_numpy(),
        amount_unit="ha" if per_hectare else "m3",
        code=applied.stands.code,
        factor=factor_of(applied.factors.columns),
        deviations=deviations,
        applied=applied,
        builds_up=per_hectare,
    )


def per_stratum(pool: Pool) -> Array:
    """The sum of a pool's bases, for each stratum."""
    first_basis, *other_bases = (basis for basis, _ in pool)
    values = first_basis.per_stratum()
    for basis in other_bases:
        values += basis.per_stratum()
    return values


def with_share(pool: Pool, share: Array | None) -> Pool:
    """The pool × a share for each stratum. None stands for all of it."""
    return [(basis.part(share), drivers) for basis, drivers in pool]


class Pools:
    """The stocks that factors give, under one description of the stands: `pools["carbon_above"]` is a Pool.

    `density` gives the m³/ha of the factors that depend on it, in place of each register's. `like` is another Pools
    with the same stands, whose factors serve wherever they do not depend on `density`.
    """

    def __init__(
        self,
        index: RegisterIndex,
        stands: Stands,
        context: Context,
        density: Density | None = None,
        like: "Pools | None" = None,
    ) -> None:
        self.index = index
        self.stands = stands
        self.context = context
        self.density = density
        self.like = like
        self._pools: dict[str, Pool] = {}
        self.dead_wood_model = context.scenario.methods.dead_wood
        if self.dead_wood_model == "survey":
            # A survey scales a model, which carries it through time.
            self.dead_wood_model = context.scenario.survey.model

    @cached_property
    def biomass(self) -> Applied:
        """The factors of live biomass."""
        if self.like and not _depends_on_m3_ha(self.like.biomass):
            return self.like.biomass
        method = self.context.scenario.methods.biomass
        return factors_for("biomass", method, self.stands, self.index, self.context, self.density)

    @cached_property
    def others(self) -> dict[str, Applied]:
        """The factors of dead wood, litter and soil, by pool. The cohort model has none."""
        if self.like:
            return self.like.others
        methods = self.context.scenario.methods
        method_of_pool = {"dead_wood": self.dead_wood_model, "litter": methods.litter, "soil": methods.soil}
        return {
            pool: factors_for(pool, method, self.stands, self.index, self.context)
            for pool, method in method_of_pool.items()
            if method != COHORT
        }

    def __getitem__(self, name: str) -> Pool:
        """Takes the name of a stock among FOREST_QUANTITIES, and returns its pool."""
        if self.like:
            has_other_factors = (
                FOREST_QUANTITIES[name].pool == "living" and self.biomass is not self.like.biomass
            )
            if not has_other_factors:
                return self.like[name]
        if name not in self._pools:
            self._pools[name] = self._pool(FOREST_QUANTITIES[name])
        return self._pools[name]

    @property
    def area_basis(self) -> Basis:
        """The area of each stratum, on which figures per hectare are built."""
        ((basis, _),) = self["area"]
        return basis

    @cached_property
    def has_dead_wood_parts(self) -> bool:
        """Whether dead wood is known as snags, logs, stumps and branches, by volume and by carbon.

        The method must give the volumes of every stand. A survey replaces what its model gives, and so has none.
        """
        applied = self.others.get("dead_wood")
        if applied is None or applied.method != self.context.scenario.methods.dead_wood:
            return False
        volume_columns = FOREST_QUANTITIES["volume_dead_wood"].columns
        return not any(np.isnan(applied.factors[column]).any() for column in volume_columns)

    def unstocked(self, pool: str) -> Basis | None:
        """The carbon that a user's table gives for land with no stand, on the strata that it has such a row for.

        Returns None if the pool has no user's table with such rows.
        """
        applied = self.others[pool]
        table = self.context.tables.get(own_table_name(pool, applied.method))
        if table is None or not (table["age_group"] == UNSTOCKED).any():
            return None
        factors = unstocked_rows(pool, table, applied.stands.keys, self.context)
        label = f"unstocked:carbon_{pool}"
        basis = basis_of(label, replace(applied, factors=factors), self.index, ("carbon",), per_hectare=True)
        stand_has_row = ~np.isnan(factors["carbon"])
        return basis.part(stand_has_row[applied.stands.code])

    def _pool(self, quantity: Quantity) -> Pool:
        if not quantity.pool:
            return self._as_registered(quantity)
        if quantity.columns:
            return self._part_of_dead_wood(quantity)
        if quantity.pool == "living":
            return self._living(quantity)
        return self._dead_wood_litter_or_soil(quantity)

    def _as_registered(self, quantity: Quantity) -> Pool:
        """Area or growing stock, which need no factor."""
        column, drivers = {"ha": ("area_ha", BY_AREA), "m3": ("stock_m3", BY_STOCK)}[quantity.unit]
        amount = self.index.strata[column].to_numpy()
        return [(Basis(quantity.name, self.index, amount, quantity.unit), drivers)]

    def _part_of_dead_wood(self, quantity: Quantity) -> Pool:
        """It is the carbon of all dead wood, rescaled, so that each part has the relative error of the whole."""
        factors = self.others["dead_wood"].factors
        ((whole, drivers),) = self["carbon_dead_wood"]
        factor_of_part = sum(factors[column] for column in quantity.columns)
        if quantity.unit != "m3":
            factor_of_part = factor_of_part * factors["carbon_fraction"]
        return [(whole.scaled(quantity.name, ratio(factor_of_part, factors["carbon"])), drivers)]

    def _living(self, quantity: Quantity) -> Pool:
        """Its factors are tonnes of dry mass per m³."""
        scale = 1.0 if _is_dry_mass(quantity) else self.biomass.factors["carbon_fraction"]
        columns = (quantity.part,) if quantity.part else ("above", "below")
        return [(basis_of(quantity.name, self.biomass, self.index, columns, scale), BY_STOCK)]

    def _dead_wood_litter_or_soil(self, quantity: Quantity) -> Pool:
        """Their factors are t C per m³, t C per hectare, or some of each. There is a basis for each unit in use."""
        applied = self.others[quantity.pool]
        scale = 1 / applied.factors["carbon_fraction"] if _is_dry_mass(quantity) else 1.0
        is_per_hectare = applied.factors["per_hectare"]  # for each stand
        is_per_m3 = ~is_per_hectare

        pool: Pool = []
        if is_per_m3.any():
            basis = basis_of(quantity.name, applied, self.index, ("carbon",), is_per_m3 * scale)
            pool.append((basis, BY_STOCK))
        if is_per_hectare.any():
            basis = basis_of(
                quantity.name, applied, self.index, ("carbon",), is_per_hectare * scale, per_hectare=True
            )
            pool.append((basis, BY_AREA))
        return pool


def _is_dry_mass(quantity: Quantity) -> bool:
    return quantity.unit == "t"


def _depends_on_m3_ha(applied: Applied) -> bool:
    """Stands are told apart by their m³/ha only where a factor needs it."""
    return bool(applied.stands.keys["m3_ha"].notna().any())
