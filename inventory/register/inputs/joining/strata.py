"""Joins blocks into one table of strata, with one name for each enterprise."""

from typing import Any

import numpy as np
import pandas as pd

from inventory.reference import Reference
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS, BELTS, CATEGORIES, SECTORS, SITE_CLASSES
from inventory.register.coded import Coded
from inventory.register.inputs.joining.enterprises import Enterprises
from inventory.register.reading import Block

REQUIRED = ("year", "region", "enterprise", "species", "age_group", "area_ha", "stock_m3")
OPTIONAL = (
    "belt",
    "sector",
    "age",
    "site_class",
    "stocking",
    "category",
    "managed",
    "felling_age",
    "mean_age",
    "survey_year",
)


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
    """The strata of all blocks. An enterprise that is its whole region takes the region's name."""
    columns: dict[str, Any] = {}
    lengths = [len(block.rows) for block in blocks]
    for name in (*REQUIRED, *OPTIONAL):
        parts = [block.columns.pop(name, None) for block in blocks]
        present = [part for part in parts if part is not None]
        if not present and name in OPTIONAL:
            continue
        vocabulary = vocabularies(names.reference).get(name)
        if vocabulary or name in ("region", "enterprise"):
            rename = enterprises if name == "enterprise" else None
            columns[name] = _categorical(parts, lengths, vocabulary, rename)
        else:
            arrays = [
                np.full(n, np.nan) if part is None else part for part, n in zip(parts, lengths, strict=True)
            ]
            columns[name] = (
                np.concatenate(arrays) if arrays else np.zeros(0, np.int16 if name == "year" else float)
            )
    columns["table"] = np.repeat(np.arange(len(blocks), dtype=np.int32), lengths)
    columns["row"] = np.concatenate([block.rows for block in blocks] or [np.zeros(0, np.int32)]) + 1
    return pd.DataFrame(columns, copy=False)


def _categorical(
    parts: list[Coded | None], lengths: list[int], vocabulary: Any, rename: Enterprises | None
) -> Any:
    labels = [
        [rename(text) if rename else text for text in part.labels] if part else [None] for part in parts
    ]
    categories = list(vocabulary or sorted({text for own in labels for text in own if text is not None}))
    index = {text: code for code, text in enumerate(categories)}
    kind = np.int8 if len(categories) < 127 else np.int16 if len(categories) < 32_000 else np.int32
    codes = [
        np.array([index.get(text, -1) for text in own], kind)[part.codes]
        if part
        else np.full(length, -1, kind)
        for part, own, length in zip(parts, labels, lengths, strict=True)
    ]
    return pd.Categorical.from_codes(np.concatenate(codes or [np.zeros(0, kind)]), categories, validate=False)


def without_unused(strata: pd.DataFrame) -> pd.DataFrame:
    """Without the names of regions and enterprises that no stratum has."""
    for name in ("region", "enterprise"):
        column = strata[name].array
        is_used = np.bincount(column.codes, minlength=len(column.categories)) > 0
        if not is_used.all():
            strata[name] = pd.Categorical.from_codes(
                (np.cumsum(is_used) - 1)[column.codes], column.categories[is_used]
            )
    return strata
