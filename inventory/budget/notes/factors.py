"""What the factors borrowed, and what was assumed of the stands."""

from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of, ratio, sum_by
from inventory.budget.calculation import Calculation
from inventory.factors.methods import BUILT_IN, Applied
from inventory.factors.stands import DEFAULT, EXTRACT, ORIGINS, Stands
from inventory.messages import Message, Note, Translator, message
from inventory.reference.vocabulary import NO_AGE


class Fallback(NamedTuple):
    pool: str
    text: Message
    species: list[str]
    stock_share: float


def method_label(pool: str, method: str) -> str:
    """A built-in method's id, or the file name of a user's own set."""
    return method if method in BUILT_IN[pool] else PurePath(method.replace("\\", "/")).name


def method_name(pool: str, method: str, text: Translator) -> str:
    """As a document calls it."""
    return text(BUILT_IN[pool][method].name) if method in BUILT_IN[pool] else method_label(pool, method)


def fallback_text(fallback: str) -> Message:
    kind, _, detail = fallback.partition("=")
    return message(f"notes.fallback_{kind}", detail=detail)


def fallback_texts(fallbacks: str, is_limited: bool = False) -> list[Message]:
    """The messages for a stand's column `fallback`, and for its validity limit if one was applied."""
    return [fallback_text(kind) for kind in (*fallbacks.split(";"), "limited=" * is_limited) if kind]


def _stock_shares(calculation: Calculation, stands: Stands) -> Array:
    stock = sum_by(stands.code, calculation.index.strata["stock_m3"].to_numpy(), len(stands.keys))
    return ratio(stock, stock.sum())


def fallbacks(calculation: Calculation) -> list[Fallback]:
    """Every fallback and validity limit, with its share of the growing stock of all registers."""
    return [
        item
        for pool, applied in calculation.applied.items()
        for item in _fallbacks_of(calculation, pool, applied)
    ]


def _fallbacks_of(calculation: Calculation, pool: str, applied: Applied) -> Iterator[Fallback]:
    shares, species = _stock_shares(calculation, applied.stands), codes_of(applied.stands.keys["species"])
    codes, texts = pd.factorize(applied.factors["fallback"])
    kinds = dict.fromkeys(kind for text in texts for kind in text.split(";") if kind)
    chosen = {kind: np.array([kind in text.split(";") for text in texts])[codes] for kind in kinds}
    for kind, keys in (chosen | {"limited=": applied.factors["limited"]}).items():
        if keys.any():
            names = [calculation.index.species_ids[at] for at in np.unique(species[keys])]
            yield Fallback(pool, fallback_text(kind), names, float(shares[keys].sum()))


def site_notes(calculation: Calculation) -> Iterator[Note]:
    index, stands = calculation.index, calculation.stands
    shares, keys = _stock_shares(calculation, stands), stands.keys
    for name in ("belt", "sector", "age", "site_class", "stocking"):
        origins = keys[f"{name}_origin"].to_numpy()
        for origin in np.unique(origins[origins != EXTRACT]):
            values = sorted(set(keys[name][origins == origin]))
            key = (
                f"notes.{name}_{ORIGINS[origin]}"
                if origin == DEFAULT or name == "age"
                else "notes.from_scenario"
            )
            yield Note(
                "assumptions",
                message(
                    key,
                    what=name,
                    share=shares[origins == origin].sum(),
                    used=[] if name == "age" else values,
                ),
            )
    if (has_no_age := index.in_age_groups((NO_AGE,))).any():
        stock = index.strata["stock_m3"].to_numpy()
        yield Note(
            "assumptions",
            message("notes.no_age", share=float(ratio(stock[has_no_age].sum(), stock.sum()))),
            True,
        )
    if stands.felling_age_changed:
        yield Note(
            "series",
            message(
                "notes.felling_age_changed",
                enterprises=[index.enterprises[at] for at in stands.felling_age_changed],
            ),
        )
