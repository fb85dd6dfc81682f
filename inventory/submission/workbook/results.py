"""The table of results.csv in a reader's language."""

import pandas as pd

from inventory.messages import Translator

_COLUMNS = (
    "level", "district", "region", "enterprise", "year", "quantity", "unit", "value", "lower", "upper", "status",
    "covered_share",
)  # fmt: skip
_HEADINGS = {name: f"tables.{name}" for name in _COLUMNS} | {"quantity": "tables.figure"}


def in_words(results: pd.DataFrame, text: Translator) -> pd.DataFrame:
    table = results[list(_HEADINGS)]
    for name in ("level", "quantity", "unit", "status"):
        table[name] = table[name].map(text.term)
    for name in ("district", "region", "enterprise"):
        table[name] = table[name].map(text.name)
    return table.rename(columns={name: text(key) for name, key in _HEADINGS.items()})
