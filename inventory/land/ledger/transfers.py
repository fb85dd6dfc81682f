"""The transfers table: which link each row belongs to, and the enterprises that it brings in or takes out."""

from collections import defaultdict

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio
from inventory.errors import Problems, suggestion
from inventory.land.classes import OUTSIDE
from inventory.land.ledger.moves import How, Move
from inventory.land.matching import Tolerances
from inventory.land.series import CLOSING, OPENING, Series
from inventory.messages import said
from inventory.reference.vocabulary import OTHER_LAND_USES, TRANSFER_ENDS
from inventory.register.given.inputs import place_of
from inventory.register.index import RegisterIndex

_COLUMNS = ("year", "region", "enterprise", "from", "to", "area_ha", "stock_m3")


class Transfers:
    """In `table`, cleared forest goes to "outside" like any land that leaves, and has its `new_use`."""

    def __init__(self, table: pd.DataFrame | None, index: RegisterIndex, tolerances: Tolerances) -> None:
        table = pd.DataFrame(columns=_COLUMNS) if table is None else table
        destination = table["to"].astype(object)
        is_cleared = destination.isin(OTHER_LAND_USES)
        self.table = table.assign(
            new_use=destination.where(is_cleared, ""), to=destination.mask(is_cleared, TRANSFER_ENDS[OUTSIDE])
        )
        self.tolerances = tolerances
        self._leaving = self.table[self.table["to"] == TRANSFER_ENDS[OUTSIDE]]
        self._entering = self.table[self.table["from"] == TRANSFER_ENDS[OUTSIDE]]
        self._refuse_unknown_enterprises(index)

    def _refuse_unknown_enterprises(self, index: RegisterIndex) -> None:
        problems = Problems()
        for _, row in self.table[self.table["region"].isin(index.regions)].iterrows():
            region, enterprise = row["region"], row["enterprise"]
            if enterprise and (region, enterprise) not in index.enterprise_number:
                cause = said(
                    "refusals.has_no_enterprise_in_the_registers", region=region, enterprise=enterprise
                )
                problems.add(place_of(row), cause, suggestion(enterprise, index.enterprises_of(region)))
        problems.raise_any()

    def with_empty_registers(self, index: RegisterIndex) -> RegisterIndex:
        """An enterprise that left whole gets an empty register after that, and one that entered gets one before."""
        empty: list[tuple[int, int]] = []
        for leaves, table in ((True, self._leaving), (False, self._entering)):
            for (region, enterprise, year), rows in table.groupby(["region", "enterprise", "year"]):
                if index.year.min() <= year < index.year.max():
                    edges = self._registers_at_edge(index, region, enterprise, year, leaves)
                    whole = self._that_match(index, edges, rows["area_ha"].sum())
                    empty += [(number, year + leaves) for number in index.enterprise[whole].tolist()]
        return index.with_empty_registers(list(dict.fromkeys(empty))) if empty else index

    def _registers_at_edge(
        self, index: RegisterIndex, region: str, enterprise: str, year: int, leaves: bool
    ) -> Array:
        """A territory's last registers before land left in `year`, or its first after land entered.

        One that has a register on the other side too counts only if it is stated to cross back before that.
        """
        is_on_this_side = index.year <= year if leaves else index.year > year
        is_candidate = of_territory(index, region, enterprise) & is_on_this_side
        if not is_candidate.any():
            return np.zeros(0, int)
        crossing_back = self._entering if leaves else self._leaving
        is_same_territory = (crossing_back["region"] == region) & (crossing_back["enterprise"] == enterprise)
        back_years = crossing_back["year"][is_same_territory].to_numpy(int)[:, None]

        has_next = _has_next(index)
        if leaves:
            nearest_year = index.year[is_candidate].max()
            is_edge = ~has_next | ((year < back_years) & (back_years < np.roll(index.year, -1))).any(axis=0)
        else:
            nearest_year = index.year[is_candidate].min()
            crosses_back = ((np.roll(index.year, 1) <= back_years) & (back_years < year)).any(axis=0)
            is_edge = ~np.roll(has_next, 1) | crosses_back
        return np.flatnonzero(is_candidate & is_edge & (index.year == nearest_year))

    def _that_match(self, index: RegisterIndex, registers: Array, moved_ha: float) -> Array:
        """All the registers if their area is the one moved, else the first that has it, else none."""
        for chosen in (registers, *registers[:, None]):
            if len(chosen) and self.tolerances.match(index.area_ha[chosen].sum(), moved_ha):
                return np.asarray(chosen)
        return registers[:0]

    def explains(self, index: RegisterIndex) -> Array:
        """Flags the registers after which their enterprise is stated to give land to the outside, or take it."""
        has_next = _has_next(index)
        flags: Array = has_next & (index.is_empty | np.roll(index.is_empty, -1))
        for table in (self._leaving, self._entering):
            for row in table[table["enterprise"] != ""].itertuples():
                spans_the_year = has_next & (index.year <= row.year) & (row.year < np.roll(index.year, -1))
                flags |= spans_the_year & of_territory(index, row.region, row.enterprise)
        return flags

    def by_link(self, series: Series, area_ha: Array, stock_m3: Array) -> dict[int, list[Move]]:
        """`area_ha` and `stock_m3` are end × link × class. A row between no two registers of its land is left out."""
        moves: dict[int, list[Move]] = defaultdict(list)
        members = series.members[OPENING] + series.members[CLOSING]
        opening_year, closing_year = series.link_years
        for number, row in enumerate(self.table.to_dict("records")):
            registers = of_territory(series.index, row["region"], row["enterprise"])
            spans_the_year = (opening_year <= row["year"]) & (row["year"] < closing_year)
            links = np.flatnonzero(spans_the_year & (members @ registers > 0))
            if row["new_use"] and not len(links):  # it may be listed under an earlier or a later name
                lineage = series.links.lineage[series.index.enterprise]
                links = np.flatnonzero(spans_the_year & (members @ np.isin(lineage, lineage[registers]) > 0))
            if not len(links):
                continue
            origin, destination = TRANSFER_ENDS.index(row["from"]), TRANSFER_ENDS.index(row["to"])
            shares = _shares_of_links(area_ha[:, links], origin, destination, row["area_ha"])
            for link, share in zip(links[shares > 0].tolist(), shares[shares > 0].tolist(), strict=True):
                moved_ha, moved_m3 = share * row["area_ha"], share * row["stock_m3"]
                move = Move(
                    origin, destination, moved_ha, How.STATED, moved_m3, number, new_use=row["new_use"]
                )
                moves[link].append(move)

        problems = Problems()
        for link, moves_of_link in moves.items():
            self._check_areas(moves_of_link, area_ha[:, link], problems)
            self._check_stocks(moves_of_link, stock_m3[:, link], problems)
        problems.raise_any()
        return dict(moves)

    def _check_areas(self, moves: list[Move], area_ha: Array, problems: Problems) -> None:
        """No class gives more than it had, or takes more than it then has. `area_ha` is end × class."""
        moved_ha = [move.area_ha for move in moves]
        given_ha = np.bincount([move.origin for move in moves], moved_ha, OUTSIDE + 1)
        taken_ha = np.bincount([move.destination for move in moves], moved_ha, OUTSIDE + 1)
        slack = 1 + self.tolerances.area_match
        for move in moves:
            for refusal, land_class, end, one_way_ha, other_way_ha in (
                ("refusals.too_many_leave", move.origin, OPENING, given_ha, taken_ha),
                ("refusals.too_many_enter", move.destination, CLOSING, taken_ha, given_ha),
            ):
                if land_class == OUTSIDE:
                    continue
                held_ha = area_ha[end, land_class]
                if one_way_ha[land_class] > slack * (held_ha + other_way_ha[land_class]):
                    land = TRANSFER_ENDS[land_class]
                    cause = said(refusal, land=land, moved_ha=one_way_ha[land_class], held_ha=held_ha)
                    problems.add(
                        place_of(self.table.iloc[move.row]), cause, said("refusals.check_the_area_unit")
                    )

    def _check_stocks(self, moves: list[Move], stock_m3: Array, problems: Problems) -> None:
        """No move holds more than its two ends do. `stock_m3` is end × class."""
        with_outside_m3 = np.pad(stock_m3, ((0, 0), (0, 1)))
        for move in moves:
            held_m3 = with_outside_m3[OPENING, move.origin] + with_outside_m3[CLOSING, move.destination]
            if move.stock_m3 > held_m3 * (1 + self.tolerances.stock_jump):
                cause = said("refusals.m3_move", stock_m3=move.stock_m3, held_m3=held_m3)
                problems.add(
                    place_of(self.table.iloc[move.row]), cause, said("refusals.check_the_stock_unit")
                )


def _shares_of_links(area_ha: Array, origin: int, destination: int, moved_ha: float) -> Array:
    """A region's transfer falls on those of its enterprises that show it, and what they do not show, on all."""
    change_ha = np.pad(area_ha[CLOSING] - area_ha[OPENING], ((0, 0), (0, 1)), constant_values=np.nan)
    shown_ha = np.fmin(-change_ha[:, origin], change_ha[:, destination]).clip(min=0)
    has_an_empty_end = ~area_ha.any(axis=2).all(axis=0)
    by_whole_enterprises_ha = shown_ha * has_an_empty_end
    if by_whole_enterprises_ha.any():
        return ratio(by_whole_enterprises_ha, by_whole_enterprises_ha.sum())

    held_ha = area_ha[CLOSING, :, destination] if origin == OUTSIDE else area_ha[OPENING, :, origin]
    not_shown_ha = max(moved_ha - shown_ha.sum(), 0)
    shares_ha = shown_ha + not_shown_ha * ratio(held_ha, held_ha.sum(), 1 / len(held_ha))
    return ratio(shares_ha, shares_ha.sum())


def _has_next(index: RegisterIndex) -> Array:
    return np.append(np.diff(index.enterprise) == 0, False)


def of_territory(index: RegisterIndex, region: str, enterprise: str) -> Array:
    """Flags the registers of an enterprise, or of a whole region."""
    if region not in index.regions:
        return np.zeros(index.count, bool)
    if enterprise:
        return np.asarray(index.enterprise == index.enterprise_number[region, enterprise])
    return np.asarray(index.region == index.regions.index(region))
