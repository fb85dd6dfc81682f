"""The transfers table: which link each row belongs to, and the enterprises that it brings in or takes out."""

from collections import defaultdict

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio
from inventory.errors import Problems, suggestion
from inventory.land.classes import OUTSIDE
from inventory.land.interval import STATED, Move
from inventory.land.matching import Tolerances
from inventory.land.series import CLOSING, OPENING, Series
from inventory.messages import said
from inventory.reference.vocabulary import TRANSFER_ENDS
from inventory.register.index import RegisterIndex
from inventory.register.inputs.normalised import place_of

_COLUMNS = ("year", "region", "enterprise", "from", "to", "area_ha", "stock_m3")


class Transfers:
    def __init__(self, table: pd.DataFrame | None, index: RegisterIndex, tolerances: Tolerances) -> None:
        self.table = pd.DataFrame(columns=_COLUMNS) if table is None else table
        self.tolerances = tolerances
        problems = Problems()
        for _, row in self.table[self.table["region"].isin(index.regions)].iterrows():
            if row["enterprise"] and (row["region"], row["enterprise"]) not in index.enterprise_number:
                cause = said(
                    "refusals.has_no_enterprise_in_the_registers",
                    region=row["region"],
                    enterprise=row["enterprise"],
                )
                problems.add(
                    place_of(row), cause, suggestion(row["enterprise"], index.enterprises_of(row["region"]))
                )
        problems.raise_any()

    def with_empty_registers(self, index: RegisterIndex) -> RegisterIndex:
        """An enterprise that entered or left the register whole gets a register with no land beyond that date."""
        has_next = np.append(np.diff(index.enterprise) == 0, False)
        empty: dict[tuple[int, int], None] = {}
        is_outside = self.table[["from", "to"]] == TRANSFER_ENDS[OUTSIDE]
        for side, back, step, is_edge in (
            ("to", "from", 1, ~has_next),
            ("from", "to", -1, ~np.roll(has_next, 1)),
        ):
            after, other_year = int(step > 0), np.roll(index.year, -step)
            for (region, enterprise, year), rows in self.table[is_outside[side]].groupby(
                ["region", "enterprise", "year"]
            ):
                if not index.year.min() <= year < index.year.max():
                    continue
                own = _of_territory(index, region, enterprise)
                near = own & (index.year <= year if after else index.year > year)
                nearest = index.year[near].max(initial=0) if after else index.year[near].min(initial=9999)
                # One that has a register on the other side too must be stated to cross back before that.
                back_years = self.table["year"][
                    is_outside[back]
                    & (self.table["region"] == region)
                    & (self.table["enterprise"] == enterprise)
                ]
                crosses_back = np.any(
                    [(step * (at - year) > 0) & (step * (other_year - at - 0.5) > 0) for at in back_years],
                    axis=0,
                )
                edges = np.flatnonzero(near & (is_edge | crosses_back) & (index.year == nearest))
                for whole in (edges, *edges[:, None]):
                    if len(whole) and self.tolerances.match(
                        index.area_ha[whole].sum(), rows["area_ha"].sum()
                    ):
                        empty |= dict.fromkeys((int(at), year + after) for at in index.enterprise[whole])
                        break
        return index.with_empty_registers(list(empty)) if empty else index

    def explains(self, index: RegisterIndex) -> Array:
        """Flags the registers after which their enterprise is stated to give land to the outside, or take it."""
        has_next = np.append(np.diff(index.enterprise) == 0, False)
        flags: Array = has_next & (index.is_empty | np.roll(index.is_empty, -1))
        named = self.table[self.table["enterprise"] != ""]
        for row in named[(named[["from", "to"]] == TRANSFER_ENDS[OUTSIDE]).any(axis=1)].itertuples():
            spans = has_next & (index.year <= row.year) & (row.year < np.roll(index.year, -1))
            flags |= spans & _of_territory(index, row.region, row.enterprise)
        return flags

    def by_link(self, series: Series, area_ha: Array, stock_m3: Array) -> dict[int, list[Move]]:
        """`area_ha` and `stock_m3` are end × link × class. A row between no two registers of its land is left out."""
        moves: dict[int, list[Move]] = defaultdict(list)
        for number, row in enumerate(self.table.to_dict("records")):
            own = _of_territory(series.index, row["region"], row["enterprise"]).astype(float)
            is_own = (series.members[OPENING] + series.members[CLOSING]) @ own > 0
            opens, closes = series.link_years
            links = np.flatnonzero(is_own & (opens <= row["year"]) & (row["year"] < closes))
            if not len(links):
                continue
            origin, destination = (TRANSFER_ENDS.index(row[side]) for side in ("from", "to"))
            shares = self._shares(area_ha[:, links], origin, destination, row["area_ha"])
            for link, share in zip(links[shares > 0].tolist(), shares[shares > 0], strict=True):
                moves[link].append(
                    Move(origin, destination, share * row["area_ha"], STATED, share * row["stock_m3"], number)
                )
        problems = Problems()
        for link, own_moves in moves.items():
            self._check(own_moves, area_ha[:, link], stock_m3[:, link], problems)
        problems.raise_any()
        return moves

    def _shares(self, area_ha: Array, origin: int, destination: int, moved_ha: float) -> Array:
        """A region's transfer falls on those of its enterprises that show it; what they do not show, on all."""
        change = np.pad(area_ha[CLOSING] - area_ha[OPENING], ((0, 0), (0, 1)), constant_values=np.nan)
        shown_ha = np.fmin(-change[:, origin], change[:, destination]).clip(min=0)
        is_whole = ~area_ha.any(axis=2).all(axis=0)
        if (shown_ha * is_whole).any():
            return ratio(shown_ha * is_whole, (shown_ha * is_whole).sum())
        held = area_ha[CLOSING, :, destination] if origin == OUTSIDE else area_ha[OPENING, :, origin]
        held = held if held.any() else np.ones(len(held))
        shares = shown_ha + max(moved_ha - shown_ha.sum(), 0) * held / held.sum()
        return ratio(shares, shares.sum())

    def _check(self, moves: list[Move], area_ha: Array, stock_m3: Array, problems: Problems) -> None:
        """No class gives more than it had, or takes more than it then has."""
        given, taken = (
            np.bincount([move[side] for move in moves], [move.area_ha for move in moves], OUTSIDE + 1)
            for side in (0, 1)
        )
        slack = 1 + self.tolerances.area_match
        remedy = said("refusals.check_the_area_unit")
        for move in moves:
            place = place_of(self.table.iloc[move.row])
            for end, own, moved, passed, verb in (
                (OPENING, move.origin, given, taken, "leave"),
                (CLOSING, move.destination, taken, given, "enter"),
            ):
                if own != OUTSIDE and moved[own] > slack * (area_ha[end, own] + passed[own]):
                    sizes = {"moved_ha": moved[own], "held_ha": area_ha[end, own]}
                    cause = said(f"refusals.too_many_{verb}", land=TRANSFER_ENDS[own], **sizes)
                    problems.add(place, cause, remedy)
            held_m3 = (
                np.append(stock_m3[OPENING], 0)[move.origin]
                + np.append(stock_m3[CLOSING], 0)[move.destination]
            )
            if move.stock_m3 > held_m3 * (1 + self.tolerances.stock_jump):
                cause = said("refusals.m3_move", stock_m3=move.stock_m3, held_m3=held_m3)
                problems.add(place, cause, said("refusals.check_the_stock_unit"))


def _of_territory(index: RegisterIndex, region: str, enterprise: str) -> Array:
    """Flags the registers of an enterprise, or of a whole region."""
    if region not in index.regions:
        return np.zeros(index.count, bool)
    if enterprise:
        return np.asarray(index.enterprise == index.enterprise_number[region, enterprise])
    return np.asarray(index.region == index.regions.index(region))
