"""Forest's rows of Tables 4.B to 4.F and 4(III)."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from inventory.sources.deforestation.quantities import name_of
from inventory.sources.source import KILO, N2O_PER_NITROGEN, Amount, Category, Cell, CrtRow, Gas, Key


class _Place(NamedTuple):
    sheet: str
    row: int
    label: str
    nitrogen_row: int
    nitrogen_label: str


_PLACES = {
    "cropland": _Place(
        "Table4.B", 13, "4.B.2.a. Forest land converted to cropland",
        16, "4(III).B.2.a. Forest land converted to cropland",
    ),
    "grassland": _Place(
        "Table4.C", 13, "4.C.2.a. Forest land converted to grassland",
        20, "4(III).C.2.a. Forest land converted to grasslands",
    ),
    "wetlands": _Place(
        "Table4.D", 19, "4.D.2.c.i. Forest land converted to other wetlands",
        24, "4(III).D.2.a. Forest land converted to wetlands",
    ),
    "settlements": _Place(
        "Table4.E", 13, "4.E.2.a. Forest land converted to settlements",
        28, "4(III).E.2.a. Forest land converted to settlements",
    ),
    "other_land": _Place(
        "Table4.F", 13, "4.F.2.a. Forest land converted to other land",
        31, "4(III).F.2.a. Forest land converted to other land",
    ),
}  # fmt: skip
_NO_GROWTH = Key("NE", "new_use_growth")
_NO_ORGANIC_SOIL = Key("IE", "cleared_organic_soil")
# The one amount that may be missing while the others are there.
_NO_SOIL = Key("NE", "wetland_soil")


def _amount(use: str, term: str, scale: float = KILO, per: Amount | None = None) -> Amount:
    return Amount(name_of(term, use), scale, per)


def category_of(use: str, instead: Key | None) -> Category:
    """`instead` is the key that stands for all of a use's figures, if it has none."""
    gases: dict[Gas, Amount | Key] = {Gas.CO2: _amount(use, "co2"), Gas.N2O: _amount(use, "n2o")}
    return Category(_PLACES[use].label, dict.fromkeys(gases, instead) if instead else gases, _NO_SOIL)


def rows_of(use: str, instead: Key | None) -> Iterator[CrtRow]:
    place = _PLACES[use]
    for sheet, row, label, cells in (
        (place.sheet, place.row, place.label, _carbon_cells(use)),
        ("Table4(III)", place.nitrogen_row, place.nitrogen_label, _nitrogen_cells(use)),
    ):
        yield CrtRow(sheet, row, label, dict.fromkeys(cells, instead) if instead else cells, _NO_SOIL)


def _carbon_cells(use: str) -> dict[str, Cell]:
    amount = partial(_amount, use)
    area = amount("transition_area")
    return {
        "D": area,
        "E": area,
        "F": _NO_ORGANIC_SOIL,
        "G": _NO_GROWTH,
        "H": amount("living", per=area),
        "I": amount("living", per=area),
        "J": amount("dead_matter", per=area),
        "K": amount("soil", per=area),
        "L": _NO_ORGANIC_SOIL,
        "M": _NO_GROWTH,
        "N": amount("living"),
        "O": amount("living"),
        "P": amount("dead_matter"),
        "Q": amount("soil"),
        "R": _NO_ORGANIC_SOIL,
        "S": amount("co2"),
    }


def _nitrogen_cells(use: str) -> dict[str, Cell]:
    amount = partial(_amount, use)
    area, nitrogen_t = amount("transition_area"), amount("nitrogen", scale=1)
    return {
        "C": area,
        "D": nitrogen_t,
        "E": amount("direct_n2o", 1 / N2O_PER_NITROGEN, per=area),  # t per kha is kg per ha
        "F": amount("indirect_n2o", 1 / N2O_PER_NITROGEN, per=nitrogen_t),
        "G": amount("direct_n2o"),
        "H": amount("indirect_n2o"),
        "I": amount("n2o"),
    }
