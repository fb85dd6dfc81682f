"""For each link and class: opening area + land in − land out + the rest = closing area."""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio, sum_by
from inventory.land.boundary import crossed_ha
from inventory.land.classes import CONVERTED_CLASSES, OUTSIDE, REMAINING_CLASS, UNMANAGED_CLASS, Classes
from inventory.land.ends import Ends
from inventory.land.interval import BOUNDARY, BY_SHARE, UNITS, Interval, Move
from inventory.land.series import CLOSING, OPENING
from inventory.land.transfers import Transfers
from inventory.reference.vocabulary import AGE_GROUPS

_ENDS, _SIGNS = (OPENING, CLOSING), (-1, 1)
_OLD_FOREST = np.arange(OUTSIDE) <= REMAINING_CLASS
_NOISE = 1e-9
_LIKE = 0.5  # the least share of one area that another must be to be like it
# (end, strata, the class whose change they enter) -> what each is worth to that class, as a multiple of its own worth.
Worth = Callable[[int, Array, Array], Array]


class Carried(NamedTuple):
    """What the transfers add to the change of each `land_class`: `weights` (entry × unit) on `strata`."""

    land_class: Array
    strata: Array
    weights: Array


class Ledger:
    """Arrays are link × class, or end × link × class, by the classes that the register states.

    `territories` is what `LandAreas.territories` gives, and None under `constant_area`.
    """

    def __init__(
        self, ends: Ends, classes: Classes, transfers: Transfers, territories: tuple[Array, Array] | None
    ) -> None:
        self.ends, self.classes, self.series, self.index = ends, classes, ends.series, ends.index
        self.area_ha, stock_m3 = (
            self._by_class(self.index.strata[name].to_numpy()) for name in ("area_ha", "stock_m3")
        )
        self.rest_ha = self.area_ha[CLOSING] - self.area_ha[OPENING]
        self._moves: list[tuple[int, Move]] = []
        self._carried: list[list[Carried]] = [[], []]
        stated = transfers.by_link(self.series, self.area_ha, stock_m3)
        used = {move.row for moves in stated.values() for move in moves}
        self.unused_transfers = sorted(set(range(len(transfers.table))) - used)
        for link in sorted({*stated, *self._links_whose_classes_may_have_changed()}):
            self._settle(link, stated.get(link, []), transfers.tolerances.area_match)
        self.rest_ha[np.abs(self.rest_ha) <= _NOISE * self.area_ha.sum(axis=(0, 2))[:, None]] = 0
        if territories is None:
            self.knows_boundary, self.crossed_ha = (
                np.ones(len(self.rest_ha), bool),
                self.rest_ha * _OLD_FOREST,
            )
        else:
            self.knows_boundary, self.crossed_ha = self._boundary(*territories, stated)
        self.rest_ha = self.rest_ha - self.crossed_ha
        self._weights: dict[tuple[tuple[int, ...], str], list[Array | None]] = {}

    def _by_class(self, per_stratum: Array) -> Array:
        key = self.index.of_stratum * OUTSIDE + self.classes.label
        sums = sum_by(key, per_stratum, self.index.count * OUTSIDE).reshape(-1, OUTSIDE)
        return np.array([members @ sums for members in self.series.members])

    def _links_whose_classes_may_have_changed(self) -> list[int]:
        is_whole = (self.series.members[OPENING] + self.series.members[CLOSING]) @ self.index.is_empty > 0
        if len(self.classes.labels) == 1 and self.classes.labels[0] not in CONVERTED_CLASSES:
            return np.flatnonzero(is_whole).tolist()
        rest, noise = self.rest_ha, _NOISE * self.area_ha.sum(axis=(0, 2))
        # Sums with arbitrary weights are the same at both ends only if each of their parts is.
        marks = np.random.default_rng(0).uniform(
            1, 2, (len(self.index.species_ids) * len(AGE_GROUPS), OUTSIDE)
        )
        changes = []
        for label in (0, self.classes.label):
            sums = [self.index.total(self.ends.area_ha * marks[self.ends.cell(end), label]) for end in _ENDS]
            changes.append(
                np.abs(
                    self.series.members[CLOSING] @ sums[CLOSING]
                    - self.series.members[OPENING] @ sums[OPENING]
                )
                > noise
            )
        flags = is_whole | (~changes[0] & changes[1]) | self._gains_categories
        flags |= (rest[:, CONVERTED_CLASSES] < -noise[:, None]).any(axis=1)
        flags |= rest[:, UNMANAGED_CLASS] * rest[:, REMAINING_CLASS] < 0
        return np.flatnonzero(flags).tolist()

    @cached_property
    def _gains_categories(self) -> Array:
        opening, closing = self.series.members
        states = self.classes.states_categories.astype(float)
        flags: Array = (opening @ (1 - states) > 0) & (closing @ states > 0)
        return flags

    @cached_property
    def _strata_by_register(self) -> list[Array]:
        counts = np.bincount(self.index.of_stratum, minlength=self.index.count)
        return np.split(np.argsort(self.index.of_stratum, kind="stable"), np.cumsum(counts)[:-1])

    def _settle(self, link: int, stated: list[Move], area_match: float) -> None:
        ends = self.ends
        registers = [own.indices[own.indptr[link] : own.indptr[link + 1]] for own in self.series.members]
        strata = [np.concatenate([self._strata_by_register[at] for at in own]) for own in registers]
        end, both = np.repeat(_ENDS, [len(own) for own in strata]), np.concatenate(strata)
        if not len(both):  # the years for which an enterprise was outside the register
            return
        kinds = [
            ends.species[at][own].astype(int) * len(AGE_GROUPS) + ends.band[at][own]
            for at, own in enumerate(strata)
        ]
        cells, cell = np.unique(np.concatenate(kinds), return_inverse=True)
        shape = len(_ENDS), len(cells), OUTSIDE
        parcel = np.ravel_multi_index((end, cell, self.classes.label[both]), shape)
        area, stock = (
            sum_by(parcel, amounts[both], int(np.prod(shape))).reshape(shape) for amounts in self._amounts
        )
        interval = Interval(area, stock, cells % len(AGE_GROUPS), area_match)
        if all(map(len, strata)):
            interval.settle(stated, bool(self._gains_categories[link]))
        else:
            interval.cross_whole(stated)
        self.rest_ha[link] = interval.rest_ha[:OUTSIDE]
        self._moves += [(link, move) for move in interval.moves]
        weights = interval.weights.reshape(len(UNITS), OUTSIDE + 1, -1)[:, :OUTSIDE, parcel]
        land_class, entry = np.nonzero(weights.any(axis=0))
        for at in _ENDS:
            own = end[entry] == at
            self._carried[at].append(
                Carried(land_class[own], both[entry[own]], weights[:, land_class[own], entry[own]].T)
            )

    @cached_property
    def _amounts(self) -> list[Array]:
        return [self.index.strata[name].to_numpy() for name in ("area_ha", "stock_m3")]

    def _boundary(
        self, group: Array, land_change_ha: Array, stated: dict[int, list[Move]]
    ) -> tuple[Array, Array]:
        """A stated transfer of old forest across the boundary replaces what the whole areas would show of its link."""
        land_change_ha, is_stated = land_change_ha.copy(), np.zeros(len(group), bool)
        for link, moves in stated.items():
            for move in (move for move in moves if OUTSIDE in move[:2]):
                is_stated[link] |= min(move[:2]) <= REMAINING_CLASS
                # The whole area's change that this move may account for cannot serve other land too.
                sign, own = 1 if move.origin == OUTSIDE else -1, group[link]
                land_change_ha[own] -= sign * np.clip(sign * land_change_ha[own], 0, move.area_ha)
        rest_ha = self.rest_ha * _OLD_FOREST * ~is_stated[:, None]
        return is_stated | ~np.isnan(land_change_ha)[group], crossed_ha(rest_ha, group, land_change_ha)

    @property
    def hides_a_move(self) -> Array:
        """For each link: whether unmanaged land and 4.A.1 are left with like and opposite rests."""
        unmanaged, remaining = self.rest_ha[:, UNMANAGED_CLASS], self.rest_ha[:, REMAINING_CLASS]
        sizes = np.sort(np.abs([unmanaged, remaining]), axis=0)
        return np.asarray((unmanaged * remaining < 0) & (sizes[0] >= _LIKE * sizes[1]))

    @cached_property
    def carried(self) -> list[Carried]:
        """For each end."""
        none = Carried(np.zeros(0, int), np.zeros(0, int), np.zeros((0, len(UNITS))))
        return [Carried(*map(np.concatenate, zip(none, *parts, strict=True))) for parts in self._carried]

    @cached_property
    def has_transfers(self) -> Array:
        """For each link: whether land passed between its classes."""
        links = [link for link, move in self._moves if OUTSIDE not in move[:2]]
        return np.isin(np.arange(self.series.link_count), links)

    @cached_property
    def managed_shares(self) -> Array:
        """The share of each class that `managed_share` leaves managed: end × link × class."""
        shares = np.ones(self.area_ha.shape)
        if self.classes.managed_share is not None:
            weight = self.ends.area_ha + _NOISE
            managed, whole = (self._by_class(own) for own in (weight * self.classes.managed_share, weight))
            shares = ratio(managed, whole, np.nan)
            shares = np.where(np.isnan(shares), shares[::-1], shares)
            shares = np.where(
                np.isnan(shares), ratio(managed.sum(axis=(0, 2)), whole.sum(axis=(0, 2)), 1)[:, None], shares
            )
        shares[..., UNMANAGED_CLASS] = 0
        return shares

    def shares_in(self, classes: tuple[int, ...]) -> Array:
        """The share of each stated class's change that falls to `classes`, with a last row for no link."""
        managed = self.managed_shares[CLOSING]
        shares = managed * np.isin(range(OUTSIDE), classes) + (UNMANAGED_CLASS in classes) * (1 - managed)
        return np.pad(shares, ((0, 1), (0, 0)))

    def weights(self, classes: tuple[int, ...], unit: str, worth: Worth | None = None) -> list[Array | None]:
        """For each end, every stratum's weight in the change of `classes`, which is closing less opening.

        None is a weight of one throughout. `unit` is what the amount goes by, "ha" or "m3".
        """
        is_all = classes == self.classes.everything.classes
        if is_all and not self._moves and not self.crossed_ha.any():
            return [None, None]
        if (classes, unit) not in self._weights or worth:
            found: list[Array | None] = []
            for end in _ENDS:
                weights = (self.shares_in(classes) * (1 - _SIGNS[end] * self._crossed_shares[end]))[
                    self.ends.link[end], self.classes.label
                ]
                weights += _SIGNS[end] * self.transfer_weights(end, classes, unit, worth)
                found.append(weights)
            if worth:
                return found
            self._weights[classes, unit] = found
        return self._weights[classes, unit]

    def transfer_weights(
        self, end: int, classes: tuple[int, ...], unit: str, worth: Worth | None = None
    ) -> Array:
        land_class, strata, weights = self.carried[end]
        own = weights[:, UNITS.index(unit)] * self.shares_in(classes)[self.ends.link[end][strata], land_class]
        return sum_by(strata, own * worth(end, strata, land_class) if worth else own, len(self.classes.label))

    def at_opening_density(self, area_ha: Array) -> Array:
        """Areas as shares of their class's opening area, or of its closing one if it is new: end × link × class."""
        is_new = self.area_ha[OPENING] == 0
        shares: Array = ratio(area_ha, self.area_ha) * np.array([~is_new, is_new])
        return shares

    @cached_property
    def _crossed_shares(self) -> Array:
        return np.pad(self.at_opening_density(self.crossed_ha), ((0, 0), (0, 1), (0, 0)))

    @cached_property
    def moves(self) -> pd.DataFrame:
        """Every move by the classes that are reported, in which `managed_share` has made a part unmanaged."""
        rows = [(link, *move) for link, move in self._moves]
        for link, own in zip(*np.nonzero(self.crossed_ha), strict=True):
            area_ha = self.crossed_ha[link, own]
            origin, destination = (OUTSIDE, own) if area_ha > 0 else (own, OUTSIDE)
            rows.append((link, *Move(origin, destination, abs(area_ha), BOUNDARY)))
        table = pd.DataFrame(rows, columns=["link", *Move._fields])
        table = table.astype(
            dict.fromkeys(("link", "origin", "destination", "row"), int)
            | dict.fromkeys(("area_ha", "stock_m3"), float)
            | {"is_at_mean": bool}
        )
        if self.classes.managed_share is not None:
            table = self._with_unmanaged_parts(table)
        return table.sort_values("link", kind="stable", ignore_index=True)

    def _with_unmanaged_parts(self, table: pd.DataFrame) -> pd.DataFrame:
        shares = np.pad(self.managed_shares[CLOSING], ((0, 0), (0, 1)), constant_values=1)
        given, taken = (shares[table["link"], table[side]] for side in ("origin", "destination"))
        parts = [
            table.assign(share=np.minimum(given, taken)),
            table.assign(share=(given - taken).clip(min=0), destination=UNMANAGED_CLASS),
            table.assign(share=(taken - given).clip(min=0), origin=UNMANAGED_CLASS),
        ]
        table = pd.concat(parts)
        table[["area_ha", "stock_m3"]] = table[["area_ha", "stock_m3"]].mul(table.pop("share"), axis=0)
        shift = self.managed_shares[CLOSING] - self.managed_shares[OPENING]
        link, own = np.nonzero((np.abs(shift) > _NOISE) & (self.area_ha[OPENING] > 0))
        shifted_ha = (shift * self.area_ha[OPENING])[link, own]
        columns = {
            "origin": own * (shifted_ha < 0),
            "destination": own * (shifted_ha > 0),
            "area_ha": np.abs(shifted_ha),
        }
        shifts = pd.DataFrame(
            {"link": link, **columns, "how": BY_SHARE, "stock_m3": np.nan, "row": -1, "is_at_mean": False}
        )
        return pd.concat([table[table["area_ha"] > 0], shifts])

    def reported(self, by_class: Array, end: int) -> Array:
        """Areas by stated class, with what `managed_share` leaves unmanaged moved to that class."""
        areas: Array = by_class * self.managed_shares[end]
        areas[:, UNMANAGED_CLASS] = (by_class * (1 - self.managed_shares[end])).sum(axis=1)
        return areas

    @cached_property
    def accounts(self) -> dict[str, Array]:
        """The ledger's columns, each as link × class."""
        columns = {"opening": self.reported(self.area_ha[OPENING], OPENING)}
        moves, size = self.moves, self.series.link_count * (OUTSIDE + 1)

        def moved(chosen: pd.DataFrame, side: str) -> Array:
            key = (chosen["link"] * (OUTSIDE + 1) + chosen[side]).to_numpy()
            return sum_by(key, chosen["area_ha"].to_numpy(), size).reshape(-1, OUTSIDE + 1)[:, :OUTSIDE]

        transfers, boundary = moves[moves["how"] != BOUNDARY], moves[moves["how"] == BOUNDARY]
        return columns | {
            "land_in": moved(transfers, "destination"),
            "land_out": moved(transfers, "origin"),
            "boundary": moved(boundary, "destination") - moved(boundary, "origin"),
            "rest": self.reported(self.rest_ha, CLOSING),
            "closing": self.reported(self.area_ha[CLOSING], CLOSING),
        }
