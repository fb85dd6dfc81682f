"""Forest that was cleared for another use: how much in each year, and which strata stood on it."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio
from inventory.errors import refusal
from inventory.land.classes import CLASS_COUNT, flags_of
from inventory.land.ledger.ledger import Ledger
from inventory.land.ledger.moves import UNITS
from inventory.land.ledger.transfers import Transfers, of_territory
from inventory.land.series import ENDS, NO_LINK, OPENING
from inventory.messages import said
from inventory.reference.vocabulary import TRANSFER_ENDS
from inventory.register.given.inputs import place_of

_ROUNDING = 0.001
_COLUMNS = ("row", "year", "use", "origin", "link", "area_ha", "stock_m3")


class ShownStrata(NamedTuple):
    """The strata at one end of the links that the ledger took for cleared land.

    `shares` has, by unit, the cleared share of each stratum. `years` has the year of clearing for each of `registers`.
    """

    end: int
    shares: dict[str, Array]
    registers: Array
    years: Array


class MeanStrata(NamedTuple):
    """Cleared land that no link shows, as one share, by unit, of all the strata of some classes in some registers."""

    classes: tuple[int, ...]
    shares: dict[str, float]
    registers: Array
    year: int


class Cleared:
    """`pieces` has a row for each stated clearing and link. `row` is that of the transfers table.

    A clearing before the first register, or after the last, has NO_LINK. One of a region that has no register is
    left out.
    """

    def __init__(self, ledger: Ledger, transfers: Transfers) -> None:
        self.ledger = ledger
        self.series = ledger.series
        self.index = ledger.series.index
        self.table = transfers.table

    @cached_property
    def pieces(self) -> pd.DataFrame:
        years = self.table["year"].tolist()
        pieces = [
            (move.row, years[move.row], move.new_use, move.origin, link, move.area_ha, move.stock_m3)
            for link, moves in self.ledger.stated.items()
            for move in moves
            if move.new_use
        ]
        for number in self.ledger.unused_transfers:
            row = self.table.iloc[number]
            if row["new_use"] and row["region"] in self.index.regions:
                origin = TRANSFER_ENDS.index(row["from"])
                pieces.append(
                    (number, row["year"], row["new_use"], origin, NO_LINK, row["area_ha"], row["stock_m3"])
                )
        types = {"row": int, "year": int, "origin": int, "link": int, "area_ha": float, "stock_m3": float}
        table = pd.DataFrame(pieces, columns=_COLUMNS).astype(types)
        self._refuse_more_than_is_left(table[table["link"] == NO_LINK].sort_values("year"))
        return table

    def _refuse_more_than_is_left(self, pieces: pd.DataFrame) -> None:
        """The clearings after a territory's last register must fit into it. The ledger checks those before."""
        cleared_ha: dict[tuple[bytes, int], float] = defaultdict(float)
        for piece in pieces.itertuples():
            registers = self.registers_of(piece.row, piece.link, piece.year)
            if piece.year < self.index.year[registers[0]]:
                continue
            key = registers.tobytes(), piece.origin
            cleared_ha[key] += piece.area_ha
            held_ha = float(self._by_register_and_class[0][registers, piece.origin].sum())
            if cleared_ha[key] > held_ha * (1 + _ROUNDING):
                land = TRANSFER_ENDS[piece.origin]
                cause = said("refusals.too_many_leave", land=land, moved_ha=cleared_ha[key], held_ha=held_ha)
                raise refusal(
                    place_of(self.table.iloc[piece.row]), cause, said("refusals.check_the_area_unit")
                )

    @cached_property
    def _is_shown(self) -> Array:
        """Flags the pieces that the ledger has strata for. An enterprise that leaves whole is one plain move."""
        leaves_whole = sum(self.series.members[end] @ self.index.is_empty for end in ENDS) > 0
        flags: Array = np.append(np.logical_not(leaves_whole), False)[self.pieces["link"].to_numpy()]
        return flags

    def shown_strata(self, use: str) -> Iterator[ShownStrata]:
        pieces = self.pieces[self._is_shown & (self.pieces["use"] == use)]
        opening_years = self.series.link_years[OPENING]
        moved, row_count = self.ledger.moved, len(self.table)
        # A link's strata can stand for one year at a time, so its clearings of each year are taken apart.
        for years_into_link, alike in pieces.groupby(pieces["year"] - opening_years[pieces["link"]]):
            is_of_them = np.isin(
                moved.link * (row_count + 1) + moved.row, alike["link"] * (row_count + 1) + alike["row"]
            )
            for end in ENDS:
                strata = moved.only(is_of_them).at(end)
                if len(strata.link):
                    shares = {unit: strata.per_stratum(unit, len(self.index.strata)) for unit in UNITS}
                    registers = np.unique(self.index.of_stratum[strata.stratum])
                    years = opening_years[self.series.link_at[end][registers]] + years_into_link
                    yield ShownStrata(end, shares, registers, years)

    def mean_strata(self, use: str) -> Iterator[MeanStrata]:
        for piece in self.pieces[~self._is_shown & (self.pieces["use"] == use)].itertuples():
            registers = self.registers_of(piece.row, piece.link, piece.year)
            area_ha, stock_m3 = (amounts[registers].sum(axis=0) for amounts in self._by_register_and_class)
            # With no such class in the nearest register, all of its land gives the mean.
            classes = (piece.origin,) if area_ha[piece.origin] else self.ledger.classes.labels
            by_area = float(ratio(piece.area_ha, area_ha @ flags_of(classes)))
            by_stock = (
                by_area
                if np.isnan(piece.stock_m3)
                else float(ratio(piece.stock_m3, stock_m3 @ flags_of(classes)))
            )
            yield MeanStrata(classes, {"ha": by_area, "m3": by_stock}, registers, piece.year)

    @cached_property
    def _by_register_and_class(self) -> tuple[Array, Array]:
        """The area in ha and the stock in m³, each as register × class."""
        place = self.index.of_stratum.astype(np.intp) * CLASS_COUNT + self.ledger.classes.label
        area_ha, stock_m3 = (
            np.bincount(place, self.index.strata[name], self.index.count * CLASS_COUNT).reshape(
                -1, CLASS_COUNT
            )
            for name in ("area_ha", "stock_m3")
        )
        return area_ha, stock_m3

    def registers_of(self, row: int, link: int, year: int) -> Array:
        """Those that open its link, or else its territory's that are nearest in time."""
        if link != NO_LINK:
            return np.asarray(self.series.members[OPENING][[link]].indices)
        region, enterprise = self.table[["region", "enterprise"]].iloc[row]
        registers = np.flatnonzero(of_territory(self.index, region, enterprise) & ~self.index.is_empty)
        years = self.index.year[registers]
        nearest: Array = registers[years == years[np.argmin(np.abs(years - year))]]
        return nearest
