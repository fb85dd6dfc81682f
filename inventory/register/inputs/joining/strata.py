"""Joins blocks into one table of strata, with one name for each enterprise."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from inventory.arrays import Array
from inventory.reference import Reference
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS, BELTS, CATEGORIES, SECTORS, SITE_CLASSES
from inventory.register.coded import Coded
from inventory.register.given.columns import Holds, Presence
from inventory.register.given.declared import STRATA
from inventory.register.inputs.joining.enterprises import Enterprises
from inventory.register.reading import Block

__all__ = ["Enterprises", "join", "vocabularies", "without_unused"]

# The columns that say where a stratum stands, which no block has.
_OF_ORIGIN = ("table", "row")
_NO_LABEL = -1


def vocabularies(reference: Reference) -> dict[str, tuple[str, ...]]:
    """The columns whose labels are fixed ids, and those ids."""
    return {
        "species": tuple(reference.species),
        "age_group": AGE_GROUPS,
        "belt": BELTS,
        "sector": SECTORS,
        "site_class": SITE_CLASSES,
        "category": CATEGORIES,
    }


def join(blocks: list[Block], names: Names, enterprises: Enterprises) -> pd.DataFrame:
    """The strata of all blocks. Each block gives up its columns, so that they are not held twice."""
    columns: dict[str, Any] = {}
    lengths = [len(block.rows) for block in blocks]
    ids = vocabularies(names.reference)
    for column in STRATA.columns:
        name = column.name
        if name in _OF_ORIGIN:
            continue
        parts = [block.columns.pop(name, None) for block in blocks]
        if column.presence is not Presence.ALWAYS and all(part is None for part in parts):
            continue
        if name == "enterprise":
            columns[name] = _joined_labels([part.map(enterprises) for part in parts], lengths)
        elif column.holds is Holds.CATEGORY:
            columns[name] = _joined_labels(parts, lengths, ids.get(name))
        else:
            columns[name] = _joined_numbers(parts, lengths, np.int16 if name == "year" else float)
    columns["table"] = np.repeat(np.arange(len(blocks), dtype=np.int32), lengths)
    columns["row"] = _joined_numbers([block.rows for block in blocks], lengths, np.int32) + 1
    return pd.DataFrame(columns, copy=False)


def _joined_numbers(parts: Sequence[Array | None], lengths: list[int], type_if_empty: type) -> Array:
    """One column from those of the blocks, with NaN for the blocks that have none."""
    if not parts:
        return np.zeros(0, type_if_empty)
    pairs = zip(parts, lengths, strict=True)
    return np.concatenate([np.full(length, np.nan) if part is None else part for part, length in pairs])


def _joined_labels(
    parts: Sequence[Coded | None], lengths: list[int], ids: tuple[str, ...] | None = None
) -> pd.Categorical:
    """The same for labels. Its categories are `ids`, or else all the labels in order."""
    categories = list(ids or sorted({label for part in parts if part for label in part.labels} - {None}))
    code_of_label = {label: code for code, label in enumerate(categories)}
    code_type = _smallest_type_for(len(categories))
    codes: list[Array] = [np.zeros(0, code_type)]
    for part, length in zip(parts, lengths, strict=True):
        if part is None:
            codes.append(np.full(length, _NO_LABEL, code_type))
        else:
            new_codes = np.array([code_of_label.get(label, _NO_LABEL) for label in part.labels], code_type)
            codes.append(new_codes[part.codes])
    return pd.Categorical.from_codes(np.concatenate(codes), categories, validate=False)


def _smallest_type_for(category_count: int) -> type[np.signedinteger[Any]]:
    if category_count < 127:
        return np.int8
    return np.int16 if category_count < 32_000 else np.int32


def without_unused(strata: pd.DataFrame) -> pd.DataFrame:
    """The same table, changed in place, without the names of regions and enterprises that no stratum has."""
    for name in ("region", "enterprise"):
        column = strata[name].array
        is_used = np.bincount(column.codes, minlength=len(column.categories)) > 0
        if not is_used.all():
            new_codes = np.cumsum(is_used) - 1
            strata[name] = pd.Categorical.from_codes(new_codes[column.codes], column.categories[is_used])
    return strata
