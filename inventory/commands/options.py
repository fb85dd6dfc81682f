"""Arguments that several functions share."""

import os
from typing import TypedDict

import pandas as pd

from inventory.errors import refusal, suggestion
from inventory.messages import LANGUAGE_VARIABLE, LANGUAGES, language_of_environment, said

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
        raise refusal(name, said("commands.no_such_argument"), suggestion(name, Supplied.__annotations__))
    return supplied


def language_of(lang: str | None) -> str | None:
    """The one that is asked for, or else the environment's. With None, the scenario decides."""
    place = "--lang" if lang else LANGUAGE_VARIABLE
    lang = lang or language_of_environment()
    if lang not in (None, *LANGUAGES):
        raise refusal(place, said("commands.no_language", lang=lang), suggestion(lang or "", LANGUAGES))
    return lang


def with_plain_text(table: pd.DataFrame) -> pd.DataFrame:
    """Categories save memory inside the program, but surprise in a script."""
    return table.astype({name: "str" for name, column in table.items() if column.dtype == "category"})
