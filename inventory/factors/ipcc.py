"""IPCC default factors for live biomass: the 2006 Guidelines and the 2003 Good Practice Guidance."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of, distinct, ratio
from inventory.factors.interface import Context, FactorError, Factors, cite, look_up, stand_in
from inventory.reference import Reference, Row

_MOST_CLASSES = 5
_ROOTS_2003 = {
    "conifers": "Temperate conifer forest",
    "Quercus": "Temperate oak forest",
    "other broadleaf": "Other temperate broadleaf forest",
}
# A class as (upper limit, row); the last class has no limit.
Classes = list[tuple[float, Row]]


def _classified(
    keys: pd.DataFrame,
    values: Array,
    classes_of: Callable[[str, str], Classes],
    describe: Callable[[Row, str, str], dict[str, Any]],
) -> dict[str, Array]:
    """Look each key up in its species' and belt's classes. A value on a limit is in the lower class."""

    def limits(species: str, belt: str) -> dict[str, Any]:
        own = [limit for limit, _ in classes_of(species, belt)]
        return {"limits": own + [np.inf] * (_MOST_CLASSES - len(own))}

    # Rounding keeps 20 m³/ha, recovered from area × m³/ha, on its limit.
    position = (np.round(values, 9)[:, None] > look_up(keys, ("species", "belt"), limits)["limits"]).sum(
        axis=1
    )
    placed = keys[["species", "belt"]].assign(position=position)
    return {"position": position} | look_up(
        placed,
        list(placed),
        lambda species, belt, at: describe(classes_of(species, belt)[at][1], species, belt),
    )


def bcef(keys: pd.DataFrame, reference: Reference, factor: str) -> dict[str, Array]:
    """Table 4.5. `factor` is BCEF_S for stock, BCEF_I for increment or BCEF_R for removals."""

    def classes_of(species: str, belt: str) -> Classes:
        domain = reference.row("belts", belt=belt)["ipcc_domain"]
        forest_type = reference.row("species_biomass_rows", species=species).choice(f"ipcc_{domain}")[0]
        rows = reference.rows("ipcc2006_bcef", zone=domain, forest_type=forest_type, factor=factor)
        return [(row.number("class_to", np.inf), row) for row in rows]

    def describe(row: Row, species: str, belt: str) -> dict[str, Any]:
        value = row.number("t_dm_per_m3")
        fallback = stand_in(reference.row("species_biomass_rows", species=species), f"ipcc_{row['zone']}")
        return {
            "value": value,
            "low": row.number("low") / value,
            "high": row.number("high") / value,
            "source": cite(row),
            "fallback": fallback,
        }

    return _classified(keys, keys["m3_ha"].to_numpy(), classes_of, describe)


def _root_classes(reference: Reference, species: str, belt: str) -> Classes:
    def classes(domain: str, group: str) -> Classes:
        rows = reference.rows("ipcc2006_root_to_shoot", domain=domain, group=group)
        return [
            (
                np.inf
                if row["agb_class_t_per_ha"][0] == ">"
                else float(re.findall(r"\d+", row["agb_class_t_per_ha"])[-1]),
                row,
            )
            for row in rows
        ]

    if reference.row("belts", belt=belt)["ipcc_domain"] == "boreal":
        return classes("boreal", "all")
    group = reference.row("species_biomass_rows", species=species)["ipcc_roots"]
    own = classes("temperate", group)
    if len(own) == 1:  # oak has a ratio only above its limit, and takes the other broadleaves' below it
        return [
            (float(own[0][1]["agb_class_t_per_ha"][1:]), classes("temperate", "other broadleaf")[0][1]),
            *own,
        ]
    return own


def root_to_shoot(
    keys: pd.DataFrame, reference: Reference, above_t_m3: Array, edition: int
) -> dict[str, Array]:
    """Table 4.4. The 2003 ratios, where printed, take the 2006 classes and relative ranges."""

    def describe(row: Row, species: str, belt: str) -> dict[str, Any]:
        value = row.number("R")
        found = {
            "value": value,
            "low": row.number("low") / value,
            "high": row.number("high") / value,
            "source": cite(row),
        }
        if edition == 2003 and row["group"] in _ROOTS_2003:
            position = reference.rows("ipcc2006_root_to_shoot", domain="temperate", group=row["group"]).index(
                row
            )
            older = reference.rows(
                "schepaschenko2018_root_to_shoot_vs_ipcc", vegetation=_ROOTS_2003[row["group"]]
            )[position]
            found |= {"value": older.number("ipcc2003"), "source": f"IPCC 2003, in {cite(older)}"}
        return found

    return _classified(
        keys, above_t_m3 * keys["m3_ha"].to_numpy(), lambda *stand: _root_classes(reference, *stand), describe
    )


def _with_roots(
    keys: pd.DataFrame, context: Context, shoot: dict[str, Array], edition: int, **columns: Any
) -> Factors:
    roots = root_to_shoot(keys, context.reference, shoot["value"], edition)
    above, below = shoot["value"], shoot["value"] * roots["value"]
    # Roots carry both errors. Combining them as logarithms keeps the lower end above zero.
    low, high = (
        np.exp(sign * np.hypot(np.log(shoot[end]), np.log(roots[end])))
        for sign, end in ((-1, "low"), (1, "high"))
    )
    down = {"above": above * (1 - shoot["low"]), "below": below * (1 - low)}
    up = {"above": above * (shoot["high"] - 1), "below": below * (high - 1)}
    # The sources depend only on the species, the belt and the two classes.
    kind, first = distinct(
        [
            codes_of(keys["species"]),
            codes_of(keys["belt"]),
            shoot.get("position", np.zeros(len(keys), int)),
            roots["position"],
        ]
    )
    columns["source"] = (shoot["source"][first] + "; " + roots["source"][first])[kind]
    columns |= {"above": above, "below": below, "fallback": shoot["fallback"], "is_default": True}
    factors = Factors(
        columns | {"carbon_fraction": context.reference.assumed("carbon_fraction_ipcc")},
        [FactorError("biomass", down, up)],
    )
    factors.add_fallback(keys["borrowed_m3_ha"].to_numpy(), "borrowed_m3_ha=")
    return factors


def ipcc2006(keys: pd.DataFrame, context: Context) -> Factors:
    return _with_roots(keys, context, bcef(keys, context.reference, "BCEF_S"), 2006)


def _density_rows(reference: Reference, species: str) -> list[Row]:
    """A species' own wood density, else its genus's, else those of its species group."""
    name = reference.row("species_biomass_rows", species=species).choice("ipcc_density")[0]
    rows = reference.rows("ipcc2006_wood_density")
    genera = {name}
    if members := [key for key, row in reference.species.items() if row["group"] == name]:
        genera = {
            reference.row("species_biomass_rows", species=key).choice("ipcc_density")[0] for key in members
        }
    return [row for row in rows if row["taxon"] in genera] or [
        row for row in rows if row["taxon"].split()[0] in genera
    ]


def _shoot_2003(reference: Reference, species: str, belt: str) -> dict[str, Any]:
    mapping = reference.row("species_biomass_rows", species=species)
    zone = reference.row("belts", belt=belt)["ipcc_domain"].capitalize()
    forest_type = "conifers" if mapping["ipcc_roots"] == "conifers" else "broadleaf"
    row = reference.row("schepaschenko2018_bef_vs_ipcc2003", zone=zone, forest_type=forest_type)
    densities = _density_rows(reference, species)
    density, bef = float(np.mean([own.number("t_dm_per_m3") for own in densities])), row.number("ipcc_bef")
    return {
        "value": density * bef,
        "stem": density,
        "source": f"IPCC 2003, in {cite(row, *densities)}",
        "fallback": stand_in(mapping, "ipcc_density", kind="density_stand_in"),
        "low": row.number("ipcc_min") / bef,
        "high": row.number("ipcc_max") / bef,
    }


def ipcc2003(keys: pd.DataFrame, context: Context) -> Factors:
    shoot = look_up(keys, ("species", "belt"), lambda *stand: _shoot_2003(context.reference, *stand))
    return _with_roots(keys, context, shoot, 2003, stem=shoot["stem"])


def class_limits_m3_ha(keys: pd.DataFrame, reference: Reference, with_2003: bool) -> Array:
    """Every m³/ha at which a factor of these stands may step, in order. The roots' classes are of t/ha."""
    rows = reference.rows("ipcc2006_bcef")
    above_t_m3 = [row.number("t_dm_per_m3") for row in rows if row["factor"] == "BCEF_S"]
    if with_2003:
        above_t_m3 += set(
            look_up(keys, ("species", "belt"), lambda *stand: _shoot_2003(reference, *stand))["value"]
        )
    classes = " ".join(row["agb_class_t_per_ha"] for row in reference.rows("ipcc2006_root_to_shoot"))
    t_ha = np.array(re.findall(r"\d+(?:\.\d+)?", classes) + re.findall(r"\d+", classes), float)
    of_roots = ratio(t_ha[:, None], np.array(above_t_m3), np.nan).ravel()
    limits = np.unique([*(row.number("class_to") for row in rows), *of_roots])
    return np.asarray(limits[~np.isnan(limits)])
