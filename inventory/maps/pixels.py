"""The factors of a block's distinct pixels, by the same methods that a register's strata take."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from inventory.arrays import Array, distinct, ratio
from inventory.errors import refusal
from inventory.factors.ages import age_group_at
from inventory.factors.interface import Context
from inventory.factors.methods import BY_M3_HA, evaluate
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS, BELTS, SECTORS, SITE_CLASSES


class PixelFactors:
    """Call it for each block. `fallbacks` counts the pixels that took each fallback."""

    def __init__(self, context: Context, belt: str, sector: str, class_one: int) -> None:
        self.context, self.method = context, context.scenario.methods.biomass
        self.belt, self.sector, self.class_one = belt, sector, class_one
        self.names, self.species = Names(context.reference), list(context.reference.species)
        self.fallbacks: dict[str, int] = {}

    def __call__(self, pixels: dict[str, Array], place: Callable[[str, int], str]) -> dict[str, Array]:
        code, first = distinct(list(pixels.values()))
        keys = self._keys(
            {name: values[first] for name, values in pixels.items()}, lambda name, at: place(name, first[at])
        )
        factors = evaluate("biomass", self.method, keys, self.context)
        if "stock" not in pixels and self.method in BY_M3_HA:
            raise refusal(
                "--stock", f"the factors of {self.method} depend on m³/ha", "Give a raster of growing stock."
            )
        notes = (
            factors["fallback"]
            + np.where(factors["limited"], ";limited=", "")
            + np.where(keys["borrowed_m3_ha"] & factors["is_default"], ";assumed_m3_ha=", "")
        )
        for note, count in pd.Series(np.bincount(code)).groupby(notes).sum().items():
            for kind in filter(None, note.replace("borrowed_m3_ha=", "").split(";")):
                self.fallbacks[kind] = self.fallbacks.get(kind, 0) + int(count)
        above, below = factors["above"], factors["below"]
        values = {"bcef": above, "bef": ratio(above, factors["stem"]), "root_to_shoot": ratio(below, above)}
        values["carbon"] = (above + below) * factors["carbon_fraction"] * keys["m3_ha"].to_numpy()
        return {name: own[code] for name, own in values.items()}

    def _keys(self, pixels: dict[str, Array], place: Callable[[str, int], str]) -> pd.DataFrame:
        reference, count = self.context.reference, len(pixels["age"])
        codes, kind = np.unique(pixels["species"], return_inverse=True)
        named = [self.names.species(f"{code:.0f}") if code == int(code) else None for code in codes]
        species = np.array([self.species.index(name) if name in self.species else -1 for name in named])[kind]
        site = pixels["site_class"] - self.class_one + SITE_CLASSES.index("I")
        checks = {
            "species": (
                species >= 0,
                "Use the three- or six-digit species codes, and mark other pixels as no-data.",
            ),
            "site_class": (
                np.isin(site, range(len(SITE_CLASSES))),
                f"Class I is {self.class_one}; change that with --site-class-one.",
            ),
            "age": (
                (pixels["age"] > 0) & (pixels["age"] <= 2000),
                "Give years above zero, and mark other pixels as no-data.",
            ),
            "stocking": (
                (pixels["stocking"] > 0) & (pixels["stocking"] <= 3),
                "Give relative stocking as 0.7, not as 70.",
            ),
            "stock": (
                pixels.get("stock", np.zeros(count)) >= 0,
                "Give m³/ha, and mark other pixels as no-data.",
            ),
        }
        for name, (is_valid, remedy) in checks.items():
            if not is_valid.all():
                raise refusal(
                    place(name, int(is_valid.argmin())),
                    f"{pixels[name][is_valid.argmin()]:g} is no valid {name.replace('_', ' ')}",
                    remedy,
                )
        class_years, felling_age = (
            np.array([reference.species[name].number(column) for name in self.species])[species]
            for column in ("class_years", "felling_age")
        )
        labels = {
            "species": (species, self.species),
            "site_class": (site.astype(int), SITE_CLASSES),
            "age_group": (age_group_at(pixels["age"], class_years, felling_age), AGE_GROUPS),
        }
        labels |= {
            "belt": (np.full(count, BELTS.index(self.belt)), BELTS),
            "sector": (np.full(count, SECTORS.index(self.sector)), SECTORS),
            "region": (np.zeros(count, int), ["-"]),
        }
        keys = pd.DataFrame({name: pd.Categorical.from_codes(*own) for name, own in labels.items()})
        return keys.assign(
            age=pixels["age"],
            stocking=pixels["stocking"],
            m3_ha=pixels.get("stock", reference.assumed("unknown_m3_ha")),
            borrowed_m3_ha="stock" not in pixels,
        )
