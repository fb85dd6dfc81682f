"""Arguments that several functions share."""

import os
from typing import TypedDict

import pandas as pd

from inventory.errors import refusal, suggestion
from inventory.messages import LANGUAGES

PathLike = str | os.PathLike[str]


class Supplied(TypedDict, total=False):
    """What the extracts do not say."""

    year: int | None
    region: str | None
    enterprise: str | None
    belt: str | None
    sector: str | None
    area_unit: str | None
    stock_unit: str | None
    decimal: str | None


def checked(supplied: Supplied) -> Supplied:
    for name in supplied.keys() - Supplied.__annotations__.keys():
        raise refusal(name, "there is no such argument", suggestion(name, Supplied.__annotations__))
    return supplied


def language_of(lang: str | None) -> str | None:
    if lang not in (None, *LANGUAGES):
        raise refusal("--lang", f"there is no language '{lang}'", suggestion(lang or "", LANGUAGES))
    return lang


def with_plain_text(table: pd.DataFrame) -> pd.DataFrame:
    """Categories save memory inside the program, but surprise in a script."""
    return table.astype({name: "str" for name, column in table.items() if column.dtype == "category"})
