"""For each link and class: opening area + land in − land out + the rest = closing area."""

from collections import defaultdict
from functools import cached_property

import numpy as np

from inventory.arrays import Array
from inventory.land.classes import (
    CONVERTED_CLASSES,
    OLD_FOREST,
    OUTSIDE,
    REMAINING_CLASS,
    UNMANAGED_CLASS,
    Classes,
    flags_of,
)
from inventory.land.ends import Ends
from inventory.land.ledger.exchanges import give_exchanges_one_stock, mark_exchanged_plantations
from inventory.land.ledger.interval import Interval
from inventory.land.ledger.moved_strata import NO_GUESS, MovedStrata, Worth
from inventory.land.ledger.moves import NO_EXCHANGE, Adjustment, Guess, How, Move
from inventory.land.ledger.parcels import Parcels, Placed
from inventory.land.ledger.settling import Known, Settlement
from inventory.land.ledger.statements import Statements
from inventory.land.ledger.transfers import Transfers
from inventory.land.series import CLOSING, ENDS, OPENING, SIGN_OF_END

_NOISE = 1e-9
# One area is like another if it is at least this share of it.
_LIKE = 0.5


class Ledger:
    """Classes are those that the register states. Arrays are link × class, unless they say otherwise.

    area_ha           end × link × class
    rest_ha           the change of area that no move accounts for
    unexplained_ha    the part of that which no stated loss explains either
    crossed_ha        the area that is inferred to have crossed the boundary, inwards
    knows_boundary    for each link: whether anything says if its boundary moved
    stated            by link, the moves that the transfers table states
    moves             each move, after its link
    moved             the strata that the moves took along
    """

    def __init__(
        self,
        ends: Ends,
        classes: Classes,
        transfers: Transfers,
        statements: Statements,
        is_area_constant: bool,
    ) -> None:
        self.ends = ends
        self.classes = classes
        self.series = ends.series
        self.parcels = Parcels(ends, classes)
        self.statements = statements
        self.is_area_constant = is_area_constant
        self.area_ha = self.parcels.by_class(ends.area_ha)
        self.stated = transfers.by_link(
            self.series, self.area_ha, self.parcels.by_class(self.parcels.stock_m3)
        )
        self.exchanged_plantations = mark_exchanged_plantations(self.stated, self.series.link_years)
        used_rows = {move.row for moves in self.stated.values() for move in moves}
        self.unused_transfers = sorted(set(range(len(transfers.table))) - used_rows)

        self._noise_ha = _NOISE * self.area_ha.sum(axis=(0, 2))[:, None]
        self.rest_ha = self._without_noise(self.area_ha[CLOSING] - self.area_ha[OPENING])
        self.unexplained_ha = self.rest_ha.copy()
        self.crossed_ha = np.zeros(self.rest_ha.shape)
        self.knows_boundary = np.full(self.series.link_count, is_area_constant)
        self.moves: list[tuple[int, Move]] = []
        self.guesses: dict[Guess, int] = {}
        self._moved: list[MovedStrata] = []
        if self.series.link_count:
            self._settle_all()
        self.rest_ha = self._without_noise(self.rest_ha)
        self.unexplained_ha = self._without_noise(self.unexplained_ha)
        self.moved = MovedStrata.joined(self._moved)
        self._weights: dict[tuple[tuple[int, ...], str], list[Array | None]] = {}

    def _without_noise(self, areas_ha: Array) -> Array:
        return np.where(np.abs(areas_ha) > self._noise_ha, areas_ha, 0)

    def _settle_all(self) -> None:
        """Interval by interval, since land may pass between any links that have the same two years."""
        groups_by_years: dict[tuple[int, int], list[int]] = defaultdict(list)
        for group, years in enumerate(zip(*self.statements.years_of_group, strict=True)):
            groups_by_years[years].append(group)
        may_have_moves = self._links_that_may_have_moves()
        for groups in groups_by_years.values():
            settled = [pair for group in groups for pair in self._settle_group(group, may_have_moves)]
            if not self.is_area_constant:
                give_exchanges_one_stock([interval for interval, _ in settled], self.series.link_region)
            for interval, placed in settled:
                interval.share_change_by_closing_area()
                self._record(interval, placed)

    def _links_that_may_have_moves(self) -> Array:
        """Most links of a large register have none, and need not be looked at one by one."""
        series = self.series
        flags: Array = (series.members[OPENING] + series.members[CLOSING]) @ series.index.is_empty > 0
        flags[list(self.stated)] = True
        if self.is_area_constant:
            flags |= self.rest_ha[:, OLD_FOREST].any(axis=1)
        if len(self.classes.labels) > 1:
            has_class = self.area_ha.sum(axis=0) > 0
            are_opposite = self.rest_ha[:, UNMANAGED_CLASS] * self.rest_ha[:, REMAINING_CLASS] < 0
            losses_may_hide_it = (
                has_class[:, OLD_FOREST].all(axis=1) & self.statements.links_that_state_losses()
            )
            flags |= are_opposite | losses_may_hide_it | has_class[:, CONVERTED_CLASSES].any(axis=1)
            flags |= self.parcels.links_with_relabelled_cells()
        return flags

    @cached_property
    def _newly_marked_links(self) -> set[int]:
        opening, closing = self.series.members
        marks = self.classes.states_categories
        return set(np.flatnonzero((opening @ ~marks > 0) & (closing @ marks > 0)).tolist())

    def _settle_group(self, group: int, may_have_moves: Array) -> list[tuple[Interval, Placed]]:
        group_links = self.statements.links_of_group[group]
        links = set(group_links[may_have_moves[group_links]].tolist())
        whole_area_changes = self.statements.whole_area_changes(group)
        for territory_links, change_ha in whole_area_changes:
            self.knows_boundary[territory_links] = True
            if change_ha and not self.is_area_constant:
                links.update(territory_links)
        if not links:
            return []
        losses = self.statements.losses(group)
        for territory_links, _ in losses:
            if links.intersection(territory_links):  # a region's losses may have fallen on any of its links
                links.update(territory_links)

        pairs = [self.parcels.interval_of(link) for link in sorted(links)]
        # An enterprise has no parcels for the years in which it was outside the register.
        pairs = [(interval, placed) for interval, placed in pairs if len(placed.strata)]
        known = Known(
            self.stated, losses, whole_area_changes, self._newly_marked_links, self.is_area_constant
        )
        Settlement([interval for interval, _ in pairs], known).settle()
        return pairs

    def _record(self, interval: Interval, placed: Placed) -> None:
        link = interval.link
        self.rest_ha[link] = interval.rest_ha.sum(axis=(0, 1))
        self.unexplained_ha[link] = interval.unexplained_ha.sum(axis=(0, 1))
        for move in interval.moves:
            self.moves.append((link, move))
            old_class = min(move.origin, move.destination)
            if move.crosses_boundary and old_class in OLD_FOREST:
                self.knows_boundary[link] = True
            if move.how == How.BOUNDARY:
                self.crossed_ha[link, old_class] += move.area_ha if move.origin == OUTSIDE else -move.area_ha
        for adjustment in interval.adjustments:
            self._moved.append(
                MovedStrata.of(link, placed, adjustment, self._number_of_guess(link, adjustment))
            )

    def _number_of_guess(self, link: int, adjustment: Adjustment) -> int:
        move = adjustment.move
        # `constant_area` is the user's own statement.
        if not move.is_guessed or (move.how == How.BOUNDARY and self.is_area_constant):
            return NO_GUESS
        years = (int(self.series.link_years[OPENING][link]), int(self.series.link_years[CLOSING][link]))
        if adjustment.exchange == NO_EXCHANGE:
            guess = Guess(years, int(self.series.link_region[link]), move.origin, move.destination)
        else:
            guess = Guess(years, exchange=adjustment.exchange)
        return self.guesses.setdefault(guess, len(self.guesses))

    @property
    def hides_a_move(self) -> Array:
        """For each link: whether unmanaged land and 4.A.1 are left with like and opposite unexplained changes."""
        unmanaged_ha, remaining_ha = self.unexplained_ha[:, OLD_FOREST].T
        smaller_ha, larger_ha = np.sort(np.abs([unmanaged_ha, remaining_ha]), axis=0)
        flags: Array = (unmanaged_ha * remaining_ha < 0) & (smaller_ha >= _LIKE * larger_ha)
        return flags

    @cached_property
    def has_transfers(self) -> Array:
        """For each link: whether land passed between its classes."""
        links = [link for link, move in self.moves if not move.crosses_boundary]
        return np.isin(np.arange(self.series.link_count), links)

    def weights(self, classes: tuple[int, ...], unit: str, worth: Worth | None = None) -> list[Array | None]:
        """For each end, every stratum's weight in the change of `classes`, which is closing less opening.

        None is a weight of one throughout. `unit` is what the amount goes by: "ha" or "m3".
        """
        if set(classes) >= set(self.classes.labels) and not len(self.moved.link):
            return [None, None]
        if worth:
            return list(self.weights_with(self.moved, classes, unit, worth))
        if (classes, unit) not in self._weights:
            self._weights[classes, unit] = list(self.weights_with(self.moved, classes, unit))
        return self._weights[classes, unit]

    def weights_with(
        self, moved: MovedStrata, classes: tuple[int, ...], unit: str, worth: Worth | None = None
    ) -> list[Array]:
        """The same, leaving out only the moves of `moved`."""
        is_labelled = flags_of(classes)[self.classes.label]
        moved = moved.in_classes(classes)
        return [
            is_labelled + SIGN_OF_END[end] * moved.at(end).per_stratum(unit, len(is_labelled), worth)
            for end in ENDS
        ]
