"""One link while it is being settled: its parcels at both ends, and what of their change is accounted for."""

from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, ratio
from inventory.land.classes import OUTSIDE
from inventory.land.ledger.evidence import gains_beyond_ageing, losses_beyond_ageing
from inventory.land.ledger.moves import BY_AREA, BY_STOCK, UNITS, Adjustment, Move
from inventory.land.series import CLOSING, OPENING

_NOISE = 1e-9
# With fewer unchanged parcels than this, a register does not show that nothing grew.
_FEWEST_STILL_PARCELS = 3
# A move that makes up this share of a parcel's gain of area is all that the parcel gained.
_WHOLE_GAIN = 0.95


class Crossing(NamedTuple):
    """A move across the register's boundary, with the hectares that it took from each species × age group."""

    move: Move
    cells_ha: Array
    adjustment: int  # its position in `Interval.adjustments`


class Interval:
    """A parcel is one species, age group and class of land.

    `area_ha` and `stock_m3` are end × species × age group × class, and the other arrays species × age group × class.
    Arguments named `cells_ha` are species × age group.
    """

    def __init__(self, link: int, species: Array, area_ha: Array, stock_m3: Array) -> None:
        self.link = link
        self.species = species
        self.area_ha = area_ha
        self.stock_m3 = stock_m3
        self.noise_ha = _NOISE * area_ha.sum()
        self.change_ha = area_ha[CLOSING] - area_ha[OPENING]
        self.change_ha[np.abs(self.change_ha) <= self.noise_ha] = 0
        keeps_stock = np.isclose(stock_m3[CLOSING], stock_m3[OPENING], rtol=_NOISE, atol=0)
        self.is_still: Array = (self.change_ha == 0) & keeps_stock & (stock_m3[OPENING] > 0)
        # The change of area that no move accounts for: stands that were felled, killed, regrew or aged.
        self.rest_ha = self.change_ha.copy()
        # The part of that rest which stated losses, and the regrowth beside them, explain.
        self.disturbed_ha = np.zeros(self.change_ha.shape)
        self.moves: list[Move] = []
        self.adjustments: list[Adjustment] = []
        self.crossings: list[Crossing] = []
        # The parcels between which land was relabelled. They share their change of stock by closing area.
        self.shares_change = np.zeros(self.change_ha.shape, bool)
        self.relabelling: Move | None = None

    @property
    def unexplained_ha(self) -> Array:
        unexplained: Array = self.rest_ha - self.disturbed_ha
        unexplained[np.abs(unexplained) <= self.noise_ha] = 0
        return unexplained

    @property
    def gains_ha(self) -> Array:
        """The unexplained gains that ageing does not account for."""
        return gains_beyond_ageing(self.unexplained_ha, self.is_still)

    @property
    def losses_ha(self) -> Array:
        """The same for the losses, as positive areas."""
        return losses_beyond_ageing(self.unexplained_ha, self.is_still)

    @property
    def has_both_ends(self) -> bool:
        """False for an enterprise that enters or leaves the register."""
        return bool(self.holds_anything[OPENING].any() and self.holds_anything[CLOSING].any())

    @property
    def holds_anything(self) -> Array:
        """End × species × age group × class. Rounding may leave a stock with no area."""
        flags: Array = self.area_ha + self.stock_m3 > 0
        return flags

    def cells_that_keep(self, amounts: Array) -> Array:
        """Flags the cells that have the same `area_ha`, or `stock_m3`, at both ends over all classes."""
        by_cell = amounts.sum(axis=-1)
        flags: Array = np.abs(by_cell[CLOSING] - by_cell[OPENING]) <= _NOISE * by_cell.sum()
        return flags

    def mean_mix(self, land_class: int) -> Array:
        """The share of each cell in a class's opening area, or in its closing area if it is new."""
        for end in (OPENING, CLOSING):
            cells_ha = self.area_ha[end, ..., land_class]
            if cells_ha.any():
                return ratio(cells_ha, cells_ha.sum())
        return np.zeros(self.change_ha.shape[:2])

    def book(self, move: Move, cells_ha: Array) -> None:
        """Record a move's area alone."""
        self.moves.append(move)
        if move.origin != OUTSIDE:
            self.rest_ha[..., move.origin] += cells_ha
        if move.destination != OUTSIDE:
            self.rest_ha[..., move.destination] -= cells_ha

    def carry(self, move: Move, cells_ha: Array, weights: Array | None = None) -> None:
        """Record a move with its one stock, which leaves the origin and enters the destination."""
        if weights is None:
            weights = self._at_own_m3_ha(move, cells_ha)
            if not np.isnan(move.stock_m3):
                weights[BY_STOCK] = self._holding(move, weights[BY_STOCK])
        if move.is_planting:
            weights[BY_STOCK] = 0
        self.book(move, cells_ha)
        if move.crosses_boundary and not move.is_planting:
            self.crossings.append(Crossing(move, cells_ha, len(self.adjustments)))
        if move.origin != OUTSIDE:
            self.adjustments.append(Adjustment(move.origin, weights, move))
        if move.destination != OUTSIDE:
            self.adjustments.append(Adjustment(move.destination, -weights, move))

    def relabel(self, move: Move, cells_ha: Array) -> None:
        """Record a move between two classes whose stock is left to `share_change_by_closing_area`."""
        self.book(move, cells_ha)
        for land_class in (move.origin, move.destination):
            self.shares_change[..., land_class] |= cells_ha > 0
        if self.relabelling is None or not self.relabelling.is_guessed:
            self.relabelling = move

    def stock_of(self, crossing: Crossing) -> float:
        """The m³ that a move across the boundary is taken to hold."""
        weights = self.adjustments[crossing.adjustment].weights
        return abs(float((weights[BY_STOCK] * self.stock_m3).sum()))

    def shown_ha(self, crossing: Crossing) -> float:
        """The hectares of a move across the boundary by which its cells did change."""
        move = crossing.move
        enters = move.origin == OUTSIDE
        change_ha = self.change_ha[..., move.destination] if enters else -self.change_ha[..., move.origin]
        return float(np.minimum(crossing.cells_ha, change_ha.clip(min=0)).sum())

    def revalue(self, crossing: Crossing, stock_m3: float, is_known: bool) -> None:
        """Give a move across the boundary the stock of its other end."""
        adjustment = self.adjustments[crossing.adjustment]
        sign = -1 if crossing.move.origin == OUTSIDE else 1
        with_stock = crossing.move._replace(stock_m3=stock_m3)
        weights = adjustment.weights.copy()
        weights[BY_STOCK] = sign * self._holding(with_stock, sign * weights[BY_STOCK])
        move = with_stock if is_known else adjustment.move
        self.adjustments[crossing.adjustment] = adjustment._replace(weights=weights, move=move)

    def mark_exchange(self, crossing: Crossing, number: int) -> None:
        self.adjustments[crossing.adjustment] = self.adjustments[crossing.adjustment]._replace(
            exchange=number
        )

    def no_weights(self) -> Array:
        return np.zeros((len(UNITS), *self.area_ha.shape))

    def _at_own_m3_ha(self, move: Move, cells_ha: Array) -> Array:
        """The weights that value each cell's hectares by the first parcel that has the cell."""
        weights = self.no_weights()
        left_ha = cells_ha
        parcels: list[tuple[int, int, Array | bool]]  # end, class, and the cells that it may value
        if move.origin == OUTSIDE:
            # Land that outnumbers what its parcel had before is better known from the closing register.
            is_mostly_new = cells_ha > self.area_ha[OPENING, ..., move.destination]
            parcels = [(CLOSING, move.destination, is_mostly_new), (OPENING, move.destination, True)]
        else:
            parcels = [
                (OPENING, move.origin, True),
                (CLOSING, move.destination, True),
                (CLOSING, move.origin, True),
            ]
        for end, land_class, may_serve in parcels:
            if land_class == OUTSIDE:
                continue
            parcel_ha = self.area_ha[end, ..., land_class]
            serves = (parcel_ha > 0) & may_serve
            weights[:, end, ..., land_class] = ratio(left_ha * serves, parcel_ha)
            left_ha = left_ha * ~serves
        if move.crosses_boundary:
            self._value_by_change_of_stock(move, cells_ha, weights)
        return weights

    def _value_by_change_of_stock(self, move: Move, cells_ha: Array, weights: Array) -> None:
        """Where a parcel's own change of stock tells what crossed the boundary better than its m³/ha does.

        It does so if nothing grew, and for land that cannot have brought more than its parcel gained.
        """
        enters = move.origin == OUTSIDE
        land_class = move.destination if enters else move.origin
        change_ha = self.change_ha[..., land_class]
        change_m3 = self.stock_m3[CLOSING, ..., land_class] - self.stock_m3[OPENING, ..., land_class]
        shows_move = (change_ha > 0 if enters else change_ha < 0) & (change_m3 * change_ha >= 0)
        valued_m3 = (weights[BY_STOCK] * self.stock_m3).sum(axis=(0, -1))
        shown_m3 = cells_ha * ratio(change_m3, change_ha)
        is_whole_change = np.isclose(cells_ha, np.abs(change_ha), rtol=1 - _WHOLE_GAIN)
        if self._nothing_grew():
            is_better = shows_move & is_whole_change
        else:
            is_better = shows_move & is_whole_change & enters & (shown_m3 < valued_m3)
        weights[BY_STOCK] *= np.where(is_better, ratio(shown_m3, valued_m3), 1)[..., None]

    def _nothing_grew(self) -> bool:
        """Whether every parcel that keeps its area keeps its stock, as in a register that is carried forward."""
        keeps_area = (self.change_ha == 0) & (self.stock_m3[OPENING] > 0)
        return bool(keeps_area.sum() >= _FEWEST_STILL_PARCELS and self.is_still[keeps_area].all())

    def _holding(self, move: Move, by_stock: Array) -> Array:
        """The same mix of parcels, scaled to hold the stated stock. If it holds none, that of a whole class serves."""
        mixes = [by_stock]
        for end, land_class in ((OPENING, move.origin), (CLOSING, move.destination)):
            if land_class != OUTSIDE:
                mixes.append(np.zeros(by_stock.shape))
                mixes[-1][end, ..., land_class] = 1
        for mix in mixes:
            held_m3 = (mix * self.stock_m3).sum()
            if held_m3 > 0:
                scaled: Array = mix * move.stock_m3 / held_m3
                return scaled
        return np.zeros(by_stock.shape)

    def share_change_by_closing_area(self) -> None:
        """Value the relabelled land. Area that a class lost or gained beyond the moves stays with it, with its stock.

        The rest of such a cell's change is pooled over the classes that took part, and shared by their closing areas.
        """
        if self.relabelling is None:
            return
        classes = np.flatnonzero(self.shares_change.any(axis=(0, 1))).tolist()
        pooled_change = {land_class: self._change_to_share(land_class) for land_class in classes}
        all_classes = sum(pooled_change.values())
        closing_ha = (self.area_ha[CLOSING] + _NOISE * self.stock_m3[CLOSING]) * self.shares_change
        closing_share = ratio(closing_ha, closing_ha.sum(axis=-1, keepdims=True))
        for land_class in classes:
            due = closing_share[..., land_class, None] * all_classes
            self.adjustments.append(Adjustment(land_class, due - pooled_change[land_class], self.relabelling))

    def _change_to_share(self, land_class: int) -> Array:
        """As weights: a class's change after the other moves, less that of the area which it lost or gained."""
        weights = self.no_weights()
        lost_ha = (-self.rest_ha[..., land_class]).clip(min=0)
        gained_ha = self.rest_ha[..., land_class].clip(min=0)
        for unit in (BY_AREA, BY_STOCK):
            weights[unit, OPENING, ..., land_class] = (
                ratio(lost_ha, self.area_ha[OPENING, ..., land_class]) - 1
            )
            weights[unit, CLOSING, ..., land_class] = 1 - ratio(
                gained_ha, self.area_ha[CLOSING, ..., land_class]
            )
        for adjustment in self.adjustments:
            if adjustment.land_class == land_class:
                weights += adjustment.weights
        in_shared_cells: Array = weights * self.shares_change[..., land_class, None]
        return in_shared_cells
