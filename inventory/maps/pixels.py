"""The factors of a block's distinct pixels, by the same methods that a register's strata take."""

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of, distinct, ratio
from inventory.errors import refusal
from inventory.factors.interface import Context
from inventory.factors.methods import depends_on_m3_ha, evaluate
from inventory.maps.blocks import Block
from inventory.maps.screening import PixelScreen, refuse_impossible
from inventory.messages import said
from inventory.reference.ages import age_group_at
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS, BELTS, SECTORS, SITE_CLASSES


class PixelFactors:
    """Call it for each block. `fallbacks` counts the pixels that took each fallback, and `screen` the doubtful."""

    def __init__(self, context: Context, belt: str, sector: str, class_one: int, has_stock: bool) -> None:
        self.context, self.method = context, context.scenario.methods.biomass
        if not has_stock and depends_on_m3_ha(self.method, context):
            raise refusal(
                "--stock",
                said("rasters.factors_of_depend_on_m3_ha", method=self.method),
                said("rasters.give_a_raster_of_growing_stock"),
            )
        self.belt, self.sector, self.class_one = belt, sector, class_one
        self.names, self.species = Names(context.reference), list(context.reference.species)
        self.fallbacks: dict[str, int] = {}
        self.screen = PixelScreen(context.reference)

    def __call__(self, blocks: dict[str, Block]) -> dict[str, Array]:
        species, site_class = self._species(blocks["species"]), self._site_class(blocks["site_class"])
        refuse_impossible(blocks)
        pixels = {name: block.values for name, block in blocks.items()}
        pixels |= {"species": species, "site_class": site_class}
        code, first = distinct(list(pixels.values()))
        keys = self._keys({name: values[first] for name, values in pixels.items()})
        self.screen.add(blocks, species, codes_of(keys["age_group"])[code])
        factors = evaluate("biomass", self.method, keys, self.context)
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

    def _species(self, block: Block) -> Array:
        """Each pixel's position among the species."""
        codes, kind = np.unique(block.values, return_inverse=True)
        named = [self.names.species(f"{code:.0f}") if code.is_integer() else None for code in codes]
        species: Array = np.array(
            [self.species.index(name) if name in self.species else -1 for name in named]
        )[kind]
        block.refuse(
            species < 0,
            said("rasters.no_valid_species"),
            said("rasters.otherwise_use_the_three_or_six"),
        )
        return species

    def _site_class(self, block: Block) -> Array:
        """Each pixel's position in SITE_CLASSES."""
        site: Array = block.values - self.class_one + SITE_CLASSES.index("I")
        block.refuse(
            ~np.isin(site, range(len(SITE_CLASSES))),
            said("rasters.no_valid_site_class"),
            said("rasters.otherwise_give_whole_numbers", class_one=self.class_one),
        )
        return site.astype(int)

    def _keys(self, pixels: dict[str, Array]) -> pd.DataFrame:
        reference, species, count = self.context.reference, pixels["species"], len(pixels["age"])
        class_years, felling_age = (
            np.array([reference.species[name].number(column) for name in self.species])[species]
            for column in ("class_years", "felling_age")
        )
        labels = {
            "species": (species, self.species),
            "site_class": (pixels["site_class"], SITE_CLASSES),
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
