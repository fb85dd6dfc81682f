"""What the factors borrowed, and what was assumed of the stands.

A stand is a distinct set of inputs to the factors: species, age, belt and so on. Many strata share one.
"""

from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of, ratio, sum_by
from inventory.budget.calculation import Budgets
from inventory.factors.methods import BUILT_IN, Applied
from inventory.factors.stands import DEFAULT, EXTRACT, ORIGINS, Stands
from inventory.messages import Message, Note, Translator, message
from inventory.reference.vocabulary import NO_AGE

# A fallback is written "kind=detail". This one says that an input was held to its equation's valid range.
_LIMITED = "limited="


class Fallback(NamedTuple):
    """One thing that a pool's method borrowed, the species that needed it, and their share of the growing stock."""

    pool: str
    text: Message
    species: list[str]
    stock_share: float


def method_label(pool: str, method: str) -> str:
    """A built-in method's id, or the file name of a user's own set."""
    if method in BUILT_IN[pool]:
        return method
    return PurePath(method.replace("\\", "/")).name


def method_name(pool: str, method: str, text: Translator) -> str:
    """A method as a document calls it: a built-in one by its translated name, and a user's own by its file name."""
    if method in BUILT_IN[pool]:
        return text(BUILT_IN[pool][method].name)
    return method_label(pool, method)


def fallback_text(fallback: str) -> Message:
    """The message for one fallback, such as "no_equation=schepaschenko2018_table"."""
    kind, _, detail = fallback.partition("=")
    return message(f"notes.fallback_{kind}", detail=detail)


def fallback_texts(fallbacks: str, is_limited: bool = False) -> list[Message]:
    """The messages for a stand's column `fallback`, and for its validity limit if one was applied."""
    texts = [fallback_text(fallback) for fallback in _listed_in(fallbacks)]
    if is_limited:
        texts.append(fallback_text(_LIMITED))
    return texts


def _listed_in(fallbacks: str) -> list[str]:
    """A stand's column `fallback` lists them with semicolons, and may be empty."""
    return [fallback for fallback in fallbacks.split(";") if fallback]


def _stock_shares(calculation: Budgets, stands: Stands) -> Array:
    """Each stand's share of the growing stock of all registers."""
    stock_m3 = sum_by(stands.code, calculation.index.strata["stock_m3"].to_numpy(), len(stands.keys))
    return ratio(stock_m3, stock_m3.sum())


def fallbacks(calculation: Budgets) -> list[Fallback]:
    """Every fallback and validity limit, with its share of the growing stock of all registers."""
    found = []
    for pool, applied in calculation.applied.items():
        stock_shares = _stock_shares(calculation, applied.stands)
        species_of_stand = codes_of(applied.stands.keys["species"])
        for fallback, takes_it in _stands_by_fallback(applied).items():
            if not takes_it.any():
                continue
            names = [
                calculation.index.species_ids[species] for species in np.unique(species_of_stand[takes_it])
            ]
            found.append(Fallback(pool, fallback_text(fallback), names, float(stock_shares[takes_it].sum())))
    return found


def _stands_by_fallback(applied: Applied) -> dict[str, Array]:
    """For each fallback, flags for the stands that take it."""
    list_of_stand, distinct_texts = pd.factorize(applied.factors["fallback"])
    distinct_lists = [_listed_in(text) for text in distinct_texts]
    stands_by_fallback = {}
    for fallback in dict.fromkeys(fallback for listed in distinct_lists for fallback in listed):
        is_in_list = np.array([fallback in listed for listed in distinct_lists])
        stands_by_fallback[fallback] = is_in_list[list_of_stand]
    stands_by_fallback[_LIMITED] = applied.factors["limited"]
    return stands_by_fallback


def site_notes(calculation: Budgets) -> Iterator[Note]:
    """Notes on what the extracts did not say of the stands, and on felling ages that changed."""
    index = calculation.index
    yield from _notes_on_assumed_values(calculation)

    has_no_age = index.in_age_groups((NO_AGE,))
    if has_no_age.any():
        stock_m3 = index.strata["stock_m3"].to_numpy()
        stock_share = float(ratio(stock_m3[has_no_age].sum(), stock_m3.sum()))
        yield Note("assumptions", message("notes.no_age", share=stock_share), is_warning=True)

    if calculation.stands.felling_age_changed:
        names = [index.enterprises[enterprise] for enterprise in calculation.stands.felling_age_changed]
        yield Note("series", message("notes.felling_age_changed", enterprises=names))


def _notes_on_assumed_values(calculation: Budgets) -> Iterator[Note]:
    """One note for each attribute of the stands, and each place other than an extract that it came from."""
    stands = calculation.stands.keys
    stock_shares = _stock_shares(calculation, calculation.stands)
    for attribute in ("belt", "sector", "age", "site_class", "stocking"):
        origin_of_stand = stands[f"{attribute}_origin"].to_numpy()
        for origin in np.unique(origin_of_stand[origin_of_stand != EXTRACT]):
            has_origin = origin_of_stand == origin
            if origin == DEFAULT or attribute == "age":
                key = f"notes.{attribute}_{ORIGINS[origin]}"
            else:
                key = "notes.from_scenario"
            # Ages are too many to list.
            values_used = [] if attribute == "age" else sorted(set(stands[attribute][has_origin]))
            text = message(key, what=attribute, share=stock_shares[has_origin].sum(), used=values_used)
            yield Note("assumptions", text)
