"""What every method takes and returns.

A method is a function of (keys, context). `keys` has a row for each distinct stand, and the method returns
arrays of the same length: NaN in the main column where it has no factor.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np
import pandas as pd

from inventory.arrays import Array, codes_of, distinct
from inventory.messages import Words
from inventory.reference import Reference, Row
from inventory.scenario import Scenario


@dataclass(frozen=True)
class Context:
    reference: Reference
    scenario: Scenario
    tables: Mapping[str, pd.DataFrame]


@dataclass(frozen=True)
class TableRows:
    """Rows of a user's table, each of which is one error, and no two of which serve one region and species.

    `number` is region × species. Its last row is for the regions that the table does not name.
    """

    name: str
    count: int
    regions: list[str]
    number: Array

    def numbers(self, regions: list[str]) -> Array:
        return self.number[[self.regions.index(name) if name in self.regions else -1 for name in regions]]


@dataclass
class FactorError:
    """One source of error: how far each column falls and rises at the ends of its 95% range.

    All factors of a species move together, and species are independent unless `is_shared`.
    With `rows`, the errors are those rows' instead.
    """

    name: str
    down: dict[str, Array]
    up: dict[str, Array]
    is_shared: bool = False
    # Bootstrap draws for each species, in units of the 95% range. Other errors are drawn at random.
    draws: dict[str, Array] = field(default_factory=dict)
    rows: TableRows | None = None


def _texts(length: int, text: str) -> Array:
    """`np.full` would make a new string for each place."""
    texts = np.empty(length, object)
    texts.fill(text)
    return texts


@dataclass
class Factors:
    """Biomass: `stem`, `branches`, `foliage`, `above` and `below` in t of dry mass per m³.

    Other pools: `carbon` in t C per m³, or per ha where `per_hectare`.
    Both: `carbon_fraction`, `source`, `fallback` ("kind=detail", joined by ";"), `limited`, `is_default`.
    """

    columns: dict[str, Any]  # a single value is spread over all stands
    errors: list[FactorError]

    def __post_init__(self) -> None:
        length = len(self.columns["source"])
        defaults: dict[str, Any] = {
            "fallback": "",
            "limited": False,
            "is_default": False,
            "per_hectare": False,
        }
        for name, value in (defaults | self.columns).items():
            if np.ndim(value) == 0:
                self.columns[name] = (
                    _texts(length, value) if isinstance(value, str) else np.full(length, value)
                )

    def __getitem__(self, name: str) -> Array:
        values: Array = self.columns.get(name, np.broadcast_to(np.nan, len(self.columns["source"])))
        return values

    def add_fallback(self, where: Array, fallback: str) -> None:
        codes, texts = pd.factorize(self.columns["fallback"][where])
        self.columns["fallback"][where] = np.array([joined(fallback, text) for text in texts], object)[codes]

    def fill_gaps(
        self, column: str, keys: pd.DataFrame, context: Context, method: "Method", fallback: str
    ) -> "Factors":
        """Use another method where this one has no factor, and record that."""
        gaps = np.isnan(self[column])
        self.fill(gaps, keys, context, method)
        # Where the other method has no country factor either, its own fallback says what was used.
        self.add_fallback(gaps & ~(self["is_default"] & fallback.startswith("no_equation")), fallback)
        return self

    @classmethod
    def none(cls, length: int) -> "Factors":
        return cls({"source": _texts(length, "")}, [])

    def fill(self, gaps: Array, keys: pd.DataFrame, context: Context, method: "Method") -> "Factors":
        """Take the factors of the stands `gaps` from `method`."""
        if not gaps.any():
            return self
        other = method(keys if gaps.all() else keys[gaps], context)
        for name in self.columns.keys() | other.columns.keys():
            self.columns[name] = self[name].copy()
            self.columns[name][gaps] = other[name]
        own = {error.name: error for error in self.errors}
        for error in self.errors:
            for values in (*error.down.values(), *error.up.values()):
                values[gaps] = 0
        for error in other.errors:
            if error.name not in own:
                zeros = [{name: np.zeros(len(gaps)) for name in error.down} for _ in range(2)]
                own[error.name] = FactorError(error.name, zeros[0], zeros[1], error.is_shared, error.draws)
            target = own[error.name]
            target.up = {name: values.copy() for name, values in target.up.items()}
            for name in error.down:
                target.down[name][gaps], target.up[name][gaps] = error.down[name], error.up[name]
        self.errors = list(own.values())
        return self


Method = Callable[[pd.DataFrame, Context], Factors]


@dataclass(frozen=True)
class Published:
    """A built-in method. `rank` is its place in lists; a pool's first is its default, and fills the gaps of own sets.

    `description` and `equation` go into a report's methods, `definition` into a comparison, `error` into the notes.
    """

    id: str
    pool: str
    evaluate: Method | None
    tier: int
    papers: tuple[Words, ...]
    name: Words
    description: Words
    rank: int = 100
    equation: Words | None = None
    definition: Words | None = None
    error: Words | None = None
    # Whether its factors depend on the stock per hectare, and how.
    by_m3_ha: Literal["", "classes", "smoothly"] = ""
    is_partly_default: bool = False
    needs_table: str = ""


def symmetric(name: str, half_widths: dict[str, Array], is_shared: bool = False) -> FactorError:
    return FactorError(name, half_widths, half_widths, is_shared)


def joined(*fallbacks: str) -> str:
    return ";".join(dict.fromkeys(filter(None, fallbacks)))


def stand_in(mapping: Row, *columns: str, kind: str = "stand_in") -> str:
    """The fallbacks that a species' row of a mapping table implies."""
    return joined(*(f"{kind}={mapping.choice(column)[0]}" for column in columns if mapping.choice(column)[1]))


def cite(*rows: Row) -> str:
    """Each table's source, and the lines used."""
    lines: dict[tuple[str, str], list[str]] = {}
    for row in rows:
        lines.setdefault((row["source"], row.table), []).append(str(row.line))
    return "; ".join(
        f"{source} ({table}.csv: {', '.join(dict.fromkeys(own))})" for (source, table), own in lines.items()
    )


def look_up(
    keys: pd.DataFrame, by: Sequence[str], find: Callable[..., Mapping[str, Any]]
) -> dict[str, Array]:
    """Call `find` once for each distinct combination of the columns `by`, and spread its answers over the keys."""
    columns = [
        codes_of(keys[name]) if keys[name].dtype == "category" else keys[name].to_numpy() for name in by
    ]
    code, first = distinct(columns)
    answers = [find(*labels) for labels in zip(*(keys[name].iloc[first] for name in by), strict=True)]
    result = {}
    for name in answers[0]:
        values = [answer[name] for answer in answers]
        result[name] = np.array(values, object if isinstance(values[0], str) else None)[code]
    return result


def logistic(logit: Array) -> Array:
    result: Array = 1 / (1 + np.exp(-np.clip(logit, -700, 700)))
    return result


def held_age_years(keys: pd.DataFrame, reference: Reference) -> tuple[Array, Array]:
    """Both families of published equations turn upward at great age, so they share these limits."""
    return held(
        keys["age"].to_numpy(), reference.assumed("age_min_years"), reference.assumed("age_max_years")
    )


def held(values: Any, lowest: Any, highest: Any) -> tuple[Array, Array]:
    """The values within their limits, where NaN is no limit, and which of them had to be moved."""
    inside: Array = np.fmin(np.fmax(values, lowest), highest)
    return inside, inside != np.asarray(values)
