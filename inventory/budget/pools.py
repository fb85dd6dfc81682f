"""Factors applied to strata: the stocks of each pool."""

import numpy as np

from inventory.arrays import Array
from inventory.budget.figures import Basis, Deviation, Pool
from inventory.factors.methods import Applied
from inventory.register.index import RegisterIndex

BY_STOCK, BY_AREA = {"stock": 1}, {"area": 1}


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
            deviations.append(
                Deviation(
                    error.name, down, down if np.array_equal(down, up) else up, error.is_shared, error.draws
                )
            )
    amount, unit = ("area_ha", "ha") if per_hectare else ("stock_m3", "m3")
    return Basis(
        label,
        index,
        index.strata[amount].to_numpy(),
        unit,
        applied.stands.code,
        total(factors.columns),
        deviations,
        applied,
    )


def living_carbon(label: str, biomass: Applied, index: RegisterIndex, *columns: str) -> Pool:
    return [(basis_of(label, biomass, index, columns, biomass.factors["carbon_fraction"]), BY_STOCK)]


def other_pool(label: str, applied: Applied, index: RegisterIndex, as_dry_mass: bool = False) -> Pool:
    """A pool whose factors are t C per m³, per hectare, or some of each."""
    per_hectare = applied.factors["per_hectare"]
    scale = 1 / applied.factors["carbon_fraction"] if as_dry_mass else 1.0
    return [
        (
            basis_of(label, applied, index, ("carbon",), chosen * scale, by_area),
            BY_AREA if by_area else BY_STOCK,
        )
        for chosen, by_area in ((~per_hectare, False), (per_hectare, True))
        if chosen.any()
    ]


def per_stratum(pool: Pool) -> Array:
    values = pool[0][0].per_stratum()
    for basis, _ in pool[1:]:
        values += basis.per_stratum()
    return values
