"""Joins blocks into one table of strata, with one name for each enterprise."""

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from inventory.reference import Reference, spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS, BELTS, CATEGORIES, SECTORS, SITE_CLASSES
from inventory.register.coded import Coded
from inventory.register.reading import Block, Gathered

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
_ENTERPRISE_WORDS = re.compile(r"\b(лесничество|лесхоз|forest enterprise)\b|[«»\"“”]")
_SAME_SUM = 0.005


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


class Enterprises:
    """One spelling for each enterprise. Case, quotation marks and the word лесничество do not count."""

    def __init__(self, aliases: Mapping[str, str]) -> None:
        self._aliases = {self._key(text): target for text, target in aliases.items()}
        self._spellings: dict[str, str] = {}
        self._seen: dict[str, str] = {"": ""}

    @staticmethod
    def _key(text: str) -> str:
        text = spelling.one_alphabet(text).casefold().replace("ё", "е")
        return " ".join(_ENTERPRISE_WORDS.sub(" ", text).split()) or text

    def __call__(self, text: str) -> str:
        if text not in self._seen:
            name = self._aliases.get(self._key(text), text)
            self._seen[text] = self._spellings.setdefault(self._key(name), spelling.one_alphabet(name))
        return self._seen[text]


def _identity(block: Block) -> tuple[int, str, str]:
    return (
        int(block.columns["year"][0]),
        block.columns["region"].labels[0],
        block.columns["enterprise"].labels[0],
    )


def name_unnamed_forms(gathered: Gathered) -> None:
    """Settle the forms whose enterprise is known only from the name of a sheet or a file."""
    forms = [block for block in gathered.blocks if block.is_form and len(block.rows)]
    same: dict[tuple[int, str, str], list[Block]] = defaultdict(list)
    for block in forms:
        if block.name_origin in ("sheet", "file"):
            same[_identity(block)].append(block)
    for blocks in same.values():
        for block in blocks:
            labels = block.columns["enterprise"].labels
            if len({other.file_label for other in blocks}) > 1:  # every file has the same sheet name
                labels[0] = block.file_label or block.file
            elif len({(other.file, other.sheet) for other in blocks}) > 1 and not labels[0]:
                labels[0] = f"{block.file} {block.sheet}".strip()
    by_region: dict[tuple[int, str], list[Block]] = defaultdict(list)
    for block in forms:
        if _identity(block)[2]:
            by_region[_identity(block)[:2]].append(block)
    for blocks in by_region.values():
        largest = max(blocks, key=lambda block: block.columns["area_ha"].sum())
        others = [block for block in blocks if block is not largest]
        if len(others) > 1 and largest.name_origin != "stated" and _is_sum_of(largest, others):
            largest.columns["enterprise"].labels[0] = ""


def _is_sum_of(whole: Block, parts: list[Block]) -> bool:
    return all(
        np.isclose(
            whole.columns[name].sum(), sum(part.columns[name].sum() for part in parts), rtol=_SAME_SUM, atol=0
        )
        for name in ("area_ha", "stock_m3")
    )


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
