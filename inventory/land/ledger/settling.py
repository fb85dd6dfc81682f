"""Settles the links of one region and interval: what is stated, then what the strata show, then what is guessed."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from inventory.land.classes import OLD_FOREST, OUTSIDE, flags_of
from inventory.land.ledger import guessed, shown, stated
from inventory.land.ledger.interval import Interval
from inventory.land.ledger.moves import Move
from inventory.land.ledger.statements import Losses, WholeAreaChange
from inventory.land.ledger.territory import Territory


class Known(NamedTuple):
    """What is known of the links beyond their strata."""

    transfers: dict[int, list[Move]]  # by link
    losses: list[Losses]
    whole_area_changes: list[WholeAreaChange]
    newly_marked_links: set[int]  # only their closing register tells converted land from the rest
    is_area_constant: bool


class Settlement:
    """`settle` records each interval's moves in it. Relabelled land is valued last, by the ledger."""

    def __init__(self, intervals: list[Interval], known: Known) -> None:
        self.known = known
        self.unsettled = {interval.link: interval for interval in intervals}
        self._unseen_losses_ha: dict[int, float] = {}

    def settle(self) -> None:
        self._settle_whole_enterprises_and_still_forests()
        self._move_between_classes_as_stated()
        if not self.known.is_area_constant:
            self._explain_by_stated_losses()
        self._cross_boundary_as_stated()

        for interval in self.unsettled.values():
            shown.pass_on_grown_up_land(interval)
        # Land that crossed the boundary is set aside first, or it would hide a move between the classes.
        if not self.known.is_area_constant:
            self._infer_boundaries()
        for interval in self.unsettled.values():
            shown.infer_from_opposite_totals(interval, self._transfers(interval))
            shown.pass_on_by_totals(interval)
            if self.known.is_area_constant:
                guessed.take_area_as_constant(interval)

    def _transfers(self, interval: Interval) -> list[Move]:
        return self.known.transfers.get(interval.link, [])

    def _settle_whole_enterprises_and_still_forests(self) -> None:
        for link, interval in list(self.unsettled.items()):
            transfers = self._transfers(interval)
            if not interval.has_both_ends:
                stated.move_whole_enterprise(interval, transfers)
                del self.unsettled[link]
            elif shown.is_still_forest(interval, transfers):
                shown.relabel_still_forest(interval, transfers)
                del self.unsettled[link]

    def _move_between_classes_as_stated(self) -> None:
        for link, interval in self.unsettled.items():
            transfers = self._transfers(interval)
            for move in transfers:
                if move.is_planting or not move.crosses_boundary:
                    stated.move_as_stated(interval, move)
            if link in self.known.newly_marked_links:
                shown.relabel_newly_marked_land(interval, transfers)
            shown.relabel_where_cells_keep_their_areas(interval, transfers, self._stated_losses_ha(link))

    def _stated_losses_ha(self, link: int) -> list[float]:
        of_link = [losses for links, losses in self.known.losses if link in links]
        return [area_ha for losses in of_link for area_ha in (losses.felled_ha, losses.killed_ha) if area_ha]

    def _cross_boundary_as_stated(self) -> None:
        for interval in self.unsettled.values():
            for move in self._transfers(interval):
                if move.crosses_boundary and not move.is_planting:
                    stated.move_as_stated(interval, move)

    def _territory(self, links: list[int]) -> Territory:
        return Territory([self.unsettled[link] for link in links if link in self.unsettled])

    def _explain_by_stated_losses(self) -> None:
        for links, losses in self.known.losses:
            territory = self._territory(links)
            if not territory.intervals:
                continue
            unseen_ha = stated.explain_by_losses(territory, losses, self._most_regrown_ha(territory, losses))
            for interval in territory.intervals:
                earlier_ha = self._unseen_losses_ha.get(interval.link, 0)
                self._unseen_losses_ha[interval.link] = earlier_ha + unseen_ha / len(territory.intervals)

    def _most_regrown_ha(self, territory: Territory, losses: stated.StatedLosses) -> float:
        """How much of the youngest stands' gain may be regrowth, since young forest may also have joined."""
        transfers = [move for interval in territory.intervals for move in self._transfers(interval)]
        if any(move.origin == OUTSIDE and not move.is_planting for move in transfers):
            return 0
        lost_ha = losses.felled_ha + losses.killed_ha
        links = {interval.link for interval in territory.intervals}
        for with_whole_area, land_change_ha in self._whole_area_changes():
            if land_change_ha > 0 and links & {interval.link for interval in with_whole_area.intervals}:
                stocked_change_ha = float((with_whole_area.unexplained_ha * flags_of(OLD_FOREST)).sum())
                return 0 if guessed.is_all_stocked(land_change_ha, stocked_change_ha + lost_ha) else lost_ha
        return inf

    def _whole_area_changes(self) -> Iterator[tuple[Territory, float]]:
        """Each territory whose whole area changed by more than its stated transfers, with that change."""
        for links, change_ha in self.known.whole_area_changes:
            territory = self._territory(links)
            transfers = [move for link in links for move in self.known.transfers.get(link, [])]
            change_ha = guessed.land_change_after_stated(change_ha, transfers)
            if territory.intervals and change_ha:
                yield territory, change_ha

    def _infer_boundaries(self) -> None:
        for territory, land_change_ha in self._whole_area_changes():
            unseen_ha = sum(self._unseen_losses_ha.get(interval.link, 0) for interval in territory.intervals)
            guessed.infer_boundary(territory, land_change_ha, unseen_ha)
