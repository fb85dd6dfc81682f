"""How a table is declared: its columns, with their types, units and meanings."""

from enum import Enum, auto
from typing import NamedTuple

import pandas as pd
from pandas.api import types


class Holds(Enum):
    """The type of a column's values."""

    TEXT = auto()  # empty where it is not stated
    CATEGORY = auto()  # text as a pandas category, missing where it is not stated
    INTEGER = auto()
    NUMBER = auto()  # NaN where it is not stated
    FLAG = auto()


class Presence(Enum):
    """When a table has a column."""

    ALWAYS = auto()
    IF_STATED = auto()  # only if some file gives it
    SINCE_RELEASE_2 = auto()  # always, but in an output folder of the first release


_IS_OF_TYPE = {
    Holds.TEXT: types.is_string_dtype,
    Holds.CATEGORY: lambda values: isinstance(values.dtype, pd.CategoricalDtype),
    Holds.INTEGER: types.is_integer_dtype,
    Holds.NUMBER: types.is_float_dtype,
    Holds.FLAG: types.is_bool_dtype,
}


class Column(NamedTuple):
    name: str
    holds: Holds
    meaning: str
    unit: str = ""
    presence: Presence = Presence.ALWAYS


class Declaration(NamedTuple):
    """One table that the reader gives. `row` says what each of its rows is."""

    name: str
    row: str
    columns: tuple[Column, ...]

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    def misfits(self, table: pd.DataFrame) -> dict[str, str]:
        """The columns in which a table departs from this declaration, and how. Empty if it fits."""
        misfits = dict.fromkeys(table.columns.difference(self.names), "undeclared")
        for column in self.columns:
            if column.name not in table:
                if column.presence is Presence.ALWAYS:
                    misfits[column.name] = "missing"
            elif len(table) and not _IS_OF_TYPE[column.holds](table[column.name]):
                misfits[column.name] = str(table[column.name].dtype)
        return misfits
