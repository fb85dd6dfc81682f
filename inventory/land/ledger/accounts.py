"""The ledger as it is reported: by classes in which `managed_share` has made a part of 4.A.1 unmanaged."""

from functools import cached_property

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio, sum_by
from inventory.land.classes import CLASS_COUNT, OUTSIDE, REMAINING_CLASS, UNMANAGED_CLASS
from inventory.land.ledger.ledger import Ledger
from inventory.land.ledger.moves import How, Move
from inventory.land.series import CLOSING, OPENING

_NOISE = 1e-9
_TYPES = {"link": int, "origin": int, "destination": int, "area_ha": float, "stock_m3": float, "row": int}


class Accounts:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.classes = ledger.classes
        self.link_count = ledger.series.link_count

    def _mean_over_remaining_land(self, per_stratum: Array, otherwise: float) -> Array:
        """End × link: by the area of 4.A.1. An end that has none takes the other's."""
        weight = self.ledger.ends.area_ha + _NOISE
        weighted, whole = (
            self.ledger.parcels.by_class(values)[..., REMAINING_CLASS]
            for values in (weight * per_stratum, weight)
        )
        means = ratio(weighted, whole, np.nan)
        return np.nan_to_num(np.where(np.isnan(means), means[::-1], means), nan=otherwise)

    @cached_property
    def managed_part(self) -> Array:
        """End × link: the part of stated 4.A.1 that is reported as managed."""
        if self.classes.managed_part is None:
            return np.ones((2, self.link_count))
        return self._mean_over_remaining_land(self.classes.managed_part, otherwise=1)

    @cached_property
    def part_that_takes_share(self) -> Array:
        """End × link: the part of stated 4.A.1 whose rows do not say whether it is managed."""
        return self._mean_over_remaining_land(self.classes.takes_share, otherwise=0)

    @cached_property
    def moves(self) -> pd.DataFrame:
        """A row for each move, with its `link` and the fields of `Move`."""
        moves = self.ledger.moves
        if self.classes.managed_shares:
            moves = [
                (link, part) for link, move in moves for part in self._parts(link, move)
            ] + self._shifts()
        table = pd.DataFrame([(link, *move) for link, move in moves], columns=["link", *Move._fields])
        return table.astype(_TYPES).sort_values("link", kind="stable", ignore_index=True)

    def _parts(self, link: int, move: Move) -> list[Move]:
        """A move into or out of 4.A.1 is partly one into or out of unmanaged land."""
        if REMAINING_CLASS not in (move.origin, move.destination):
            return [move]
        side = "origin" if move.origin == REMAINING_CLASS else "destination"
        managed_part = self.managed_part[CLOSING, link]
        parts = []
        for land_class, share in ((REMAINING_CLASS, managed_part), (UNMANAGED_CLASS, 1 - managed_part)):
            part = move._replace(area_ha=move.area_ha * share, stock_m3=move.stock_m3 * share)
            part = (
                part._replace(origin=land_class)
                if side == "origin"
                else part._replace(destination=land_class)
            )
            if share > 0 and part.origin != part.destination:
                parts.append(part)
        return parts

    def _shifts(self) -> list[tuple[int, Move]]:
        """A change of the managed share is a transfer."""
        shift = self.managed_part[CLOSING] - self.managed_part[OPENING]
        shifted_ha = shift * self.ledger.area_ha[OPENING, :, REMAINING_CLASS]
        moves = []
        for link in np.flatnonzero((np.abs(shift) > _NOISE) & (shifted_ha != 0)).tolist():
            ends = (
                (UNMANAGED_CLASS, REMAINING_CLASS) if shift[link] > 0 else (REMAINING_CLASS, UNMANAGED_CLASS)
            )
            moves.append((link, Move(*ends, abs(shifted_ha[link]), How.BY_SHARE)))
        return moves

    def _reported(self, stated_ha: Array, end: int) -> Array:
        unmanaged_ha = stated_ha[:, REMAINING_CLASS] * (1 - self.managed_part[end])
        reported_ha = stated_ha.copy()
        reported_ha[:, UNMANAGED_CLASS] += unmanaged_ha
        reported_ha[:, REMAINING_CLASS] -= unmanaged_ha
        return reported_ha

    def _moved_ha(self, moves: pd.DataFrame, side: str) -> Array:
        inside = moves[moves[side] != OUTSIDE]
        key = (inside["link"] * CLASS_COUNT + inside[side]).to_numpy()
        return sum_by(key, inside["area_ha"].to_numpy(), self.link_count * CLASS_COUNT).reshape(
            -1, CLASS_COUNT
        )

    @cached_property
    def columns(self) -> dict[str, Array]:
        """The ledger's columns in hectares, each as link × class."""
        is_boundary = self.moves["how"] == How.BOUNDARY
        transfers, boundary = self.moves[~is_boundary], self.moves[is_boundary]
        return {
            "opening": self._reported(self.ledger.area_ha[OPENING], OPENING),
            "land_in": self._moved_ha(transfers, "destination"),
            "land_out": self._moved_ha(transfers, "origin"),
            "boundary": self._moved_ha(boundary, "destination") - self._moved_ha(boundary, "origin"),
            "rest": self._reported(self.ledger.rest_ha, CLOSING),
            "closing": self._reported(self.ledger.area_ha[CLOSING], CLOSING),
        }
