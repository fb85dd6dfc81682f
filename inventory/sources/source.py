"""What a source declares. Results, totals, intervals, traces, the CRT and the report are derived from that."""

from collections.abc import Iterator, Mapping
from enum import StrEnum, auto
from typing import ClassVar, NamedTuple

import pandas as pd

from inventory.arrays import Array
from inventory.budget.calculation import Budgets
from inventory.budget.figures import Figure
from inventory.budget.quantities import Quantity
from inventory.land.classes import View
from inventory.messages import Message, Note, Words

KILO = 1e-3
N2O_PER_NITROGEN = 44 / 28
# For each driver: the shares by which its 95% range reaches below and above its value.
Ranges = dict[str, tuple[float, float]]


class Gas(StrEnum):
    """What a quantity is counted in."""

    CARBON = auto()  # t C of a pool of forest land, a gain positive
    CO2 = auto()  # like the others: tonnes, an emission positive
    CH4 = auto()
    N2O = auto()


class Emission(NamedTuple):
    """A quantity that enters the totals. Where it is lacking, they lack the part `gap`.

    One that `is_minor` occurs on little land. Neither its lack nor its filled years mark a total.
    """

    quantity: str
    gas: Gas
    gap: str
    is_minor: bool = False
    # The topic of the notation key that stands for it where it is not estimated.
    topic: str = ""


class Key(NamedTuple):
    """A notation key. crt.yaml has `topic_TOPIC` and `reason_TOPIC`."""

    key: str
    topic: str


class Amount(NamedTuple):
    """A cell of the CRT: `scale` × a quantity on all land, perhaps `per` another amount."""

    quantity: str
    scale: float = KILO
    per: "Amount | None" = None


class Given(NamedTuple):
    """A cell that repeats an input or a constant. `origin` is the key of a text that says which."""

    number: float
    origin: str


Cell = Key | Amount | Given


class CrtRow(NamedTuple):
    """A row of a sheet of templates/crt_layout.yaml. `missing` stands for any amount that is not estimated."""

    sheet: str
    row: int
    label: str
    cells: Mapping[str, Cell]
    missing: Key


class Category(NamedTuple):
    """A line of Table4 and Table10, with the source's quantity for each gas.

    One with no `table_4_row` is only forest's part of a category, and stands under the table.
    """

    label: str
    gases: Mapping[Gas, Amount | Key]
    missing: Key
    table_4_row: int | None = None


class ReportTable(NamedTuple):
    """A table by year. `title` is the key of a text."""

    title: str
    quantities: tuple[str, ...]


class Input(NamedTuple):
    """A row of one of the smaller tables, and the figure of it that a trace shows."""

    row: "pd.Series"
    name: str
    value: float


class Source:
    """Subclass it, and list the class in catalogue.py. Only `name`, `quantities` and `figure` are needed.

    The label of the source, and of each quantity, is the entry of its name in terms.yaml, or in `texts`.
    """

    name: ClassVar[str]
    quantities: ClassVar[tuple[Quantity, ...]]
    # Whether it is part of forest land's `net_co2e`. If not, it enters `total_co2e` alone.
    is_on_forest_land: ClassVar[bool] = False
    # Of the tables of disturbances.
    measures: ClassVar[tuple[str, ...]] = ()
    # By key, texts that templates/translations/ does not have.
    texts: ClassVar[Mapping[str, Words]] = {}

    def __init__(self, budgets: Budgets) -> None:
        self.budgets = budgets

    @property
    def is_given(self) -> bool:
        """Whether the run has any input for it."""
        return not self.budgets.disturbances.measures.isdisjoint(self.measures)

    def figure(self, quantity: Quantity, view: View) -> Figure | None:
        """One of its quantities, or None if that is estimated nowhere."""
        raise NotImplementedError

    def emissions(self) -> list[Emission]:
        return []

    def errors(self) -> Ranges:
        """Those of the drivers that its figures have."""
        return {}

    def notes(self) -> Iterator[Note]:
        """What it assumed, and what it lacked."""
        yield from ()

    def inputs(self, rows: Array) -> Iterator[Input]:
        """The rows of tables that its figures in some rows of the series rest on, beyond `measures`."""
        yield from ()

    def method(self) -> list[Message]:
        """The report's paragraphs on it. The equation of its first quantity follows them."""
        return []

    def report_tables(self) -> list[ReportTable]:
        published = tuple(quantity.name for quantity in self.quantities if quantity.is_published)
        return [ReportTable(f"terms.{self.name}", published)]

    def method_codes(self) -> tuple[set[str], set[str]]:
        """For Summary3: the codes of its methods, and of its factors."""
        return {"T1"}, {"D"}

    def categories(self, year: int) -> list[Category]:
        """Its lines of Table4 and Table10. A source on forest land has none, as it is in forest land's."""
        return []

    def crt_rows(self, year: int) -> Iterator[CrtRow]:
        """The rows of its own sheets."""
        yield from ()
