"""The tables of one enterprise and date: which are wholes of others, and which may count land twice."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from enum import StrEnum
from itertools import combinations
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.register import rounding
from inventory.register.doubts import Doubt, Overlap
from inventory.register.inputs.overlap.comparing import Comparison, detail_of
from inventory.register.inputs.overlap.register_tables import AREA, Joined, Piece, by_table, strata_of
from inventory.register.inputs.overlap.scopes import Labels, Lie, lie_of, lie_of_divisions
from inventory.register.reading import MEASURES, NameOrigin

# Two statements are of the same figures if this share of them is the same.
_MOST = 0.5


class Reason(StrEnum):
    """Why a table's strata are not counted. Each is the key of a text."""

    ADDS_UP = "same_land"  # others give the same land, and add up to it
    COARSER = "coarser_table"  # others give its parts, and it is their control total
    CHECKED = "checked_whole"  # the same, where the overlap model itself compares the two
    SMALL_PART = "part_of_table"  # another gives all of the land of which it gives some


class SetAside(NamedTuple):
    reason: Reason
    strata: list[int]
    other_table: int


class OneRegister:
    """`settle` fills `set_aside` and `overlaps`. `pieces` are those that are still counted."""

    def __init__(self, joined: Joined, strata: Array) -> None:
        self.joined = joined
        self.pieces = joined.pieces(strata)
        self.set_aside: list[SetAside] = []
        self.overlaps: list[Overlap] = []
        # Tables that added up to a whole are parts of it, though nothing else tells them apart.
        self._proved_apart: set[frozenset[int]] = set()

    def settle(self) -> None:
        self._leave_out_subsets()
        self._let_sums_decide()
        self._let_summaries_yield()
        self._count_parts_or_whole()
        self._report_what_still_overlaps()
        self._report_copies_under_other_labels()

    def settle_by_sums_alone(self) -> None:
        """For sheets that only their names tell apart: one may give the same land as another, cut another way."""
        for one, other in combinations(by_table(self.pieces).values(), 2):
            comparison = Comparison(one, other)
            is_all_of_both = len(comparison.pieces[0]) + len(comparison.pieces[1]) == len(one) + len(other)
            if is_all_of_both and {*one, *other} <= set(self.pieces):
                self._keep_the_finer(comparison)

    def _leave_out(self, pieces: list[Piece], reason: Reason, others: list[Piece]) -> None:
        for of_table in by_table(pieces).values():
            self.set_aside.append(SetAside(reason, strata_of(of_table), others[0].table))
        left_out = set(pieces)
        self.pieces = [piece for piece in self.pieces if piece not in left_out]

    def _pairs(self) -> Iterator[tuple[Piece, Piece, Lie]]:
        """Each two pieces of different tables that are not apart, both ways round."""
        by_group: dict[object, list[Piece]] = defaultdict(list)
        for piece in self.pieces:
            by_group[piece.scope.species[0]].append(piece)
        for pieces in by_group.values():
            for one in pieces:
                for other in pieces:
                    if one.table != other.table and (lie := lie_of(one.scope, other.scope)) is not Lie.APART:
                        yield one, other, lie

    def _leave_out_subsets(self) -> None:
        """Leased forest, and the like, is a part of whatever else is given for the same land."""
        wholes = {
            one.table: other for one, other, _ in self._pairs() if one.is_subset and not other.is_subset
        }
        for table, whole in wholes.items():
            self._leave_out(
                [piece for piece in self.pieces if piece.table == table], Reason.SMALL_PART, [whole]
            )

    def _let_sums_decide(self) -> None:
        """Tables that add up to others, stratum by stratum, give the same land."""
        while any(self._keep_the_finer(Comparison(one, other)) for one, other in self._candidates()):
            pass

    def _candidates(self) -> Iterator[tuple[list[Piece], list[Piece]]]:
        """A cut is the tables that state the same facets. Each cut against each, and then each table against others."""
        tables = sorted(
            by_table(self.pieces).values(), key=lambda pieces: -sum(p.figures[AREA] for p in pieces)
        )
        cuts: dict[object, list[Piece]] = defaultdict(list)
        for pieces in tables:
            facets = frozenset(facet for piece in pieces for facet, _ in piece.scope.division)
            cuts[facets, detail_of(pieces)] += pieces
        yield from combinations(cuts.values(), 2)
        for pieces in tables:
            for others in (self.pieces, *cuts.values(), *tables):
                others = [
                    other for other in others if other.table != pieces[0].table and _may_hold(pieces, other)
                ]
                if others:
                    yield pieces, others

    def _keep_the_finer(self, comparison: Comparison) -> bool:
        """If the two sides agree, leaves one out. Two like tables that agree are copies, which are an error."""
        if not comparison.agrees:
            return False
        one, other = comparison.pieces
        if not _may_share_land(one, other):
            return False
        rank_of_one, rank_of_other = ((*detail_of(side), len(side)) for side in (one, other))
        if rank_of_one == rank_of_other or _says_the_same(one, other):
            return False
        coarser, finer = (one, other) if rank_of_one < rank_of_other else (other, one)
        if (
            _is_of_several_tables(one) != _is_of_several_tables(other)
            and detail_of(one)[:2] == detail_of(other)[:2]
        ):
            coarser, finer = (other, one) if _is_of_several_tables(one) else (one, other)
        self._leave_out(coarser, Reason.ADDS_UP, finer)
        self._proved_apart |= set(map(frozenset, combinations(by_table(finer), 2)))
        return True

    def _let_summaries_yield(self) -> None:
        """A sheet that is called a total is one, if the enterprise has other tables."""
        blocks = self.joined.blocks
        summaries = [piece for piece in self.pieces if blocks[piece.table].name_origin == NameOrigin.SUMMARY]
        others = [piece for piece in self.pieces if blocks[piece.table].name_origin != NameOrigin.SUMMARY]
        if summaries and others and self.joined.enterprise_of(summaries[0].strata[0]):
            self._leave_out(summaries, Reason.COARSER, others)

    def _count_parts_or_whole(self) -> None:
        """The parts are counted, unless they come to less than nearly all of the whole. The coarsest table is first."""
        for table, _ in sorted(by_table(self.pieces).items(), key=lambda item: detail_of(item[1])):
            parts_of = self._finest_parts_of(table)
            if not parts_of:
                continue
            wholes, parts = (
                list(parts_of),
                list(dict.fromkeys(part for found in parts_of.values() for part in found)),
            )
            whole_ha, parts_ha = (sum(piece.figures[AREA] for piece in side) for side in (wholes, parts))
            halves_ha = sum(piece.halves[AREA] for piece in wholes + parts)
            if parts_ha + halves_ha < rounding.NEARLY_ALL * whole_ha:
                self._leave_out(parts, Reason.SMALL_PART, wholes)
            elif self._can_be_control_total(wholes):
                self._leave_out(wholes, Reason.COARSER, parts)
            else:
                self._leave_out(wholes, Reason.CHECKED, parts)
                self._check(Comparison(wholes, parts))

    def _finest_parts_of(self, table: int) -> dict[Piece, list[Piece]]:
        """For each piece of a table that holds others: those of them that hold none themselves."""
        holding = [(one, other) for one, other, lie in self._pairs() if lie is Lie.HOLDS]
        middle = {one for one, _ in holding}
        parts_of: dict[Piece, list[Piece]] = defaultdict(list)
        for whole, part in holding:
            if whole.table == table and part not in middle:
                parts_of[whole].append(part)
        return parts_of

    def _can_be_control_total(self, wholes: list[Piece]) -> bool:
        """A control total is of all of an enterprise's land of some species and ages."""
        is_undivided = all(not piece.scope.division and piece.scope.ages is not None for piece in wholes)
        labels = wholes[0].scope.labels
        return is_undivided and not any(piece.scope.labels.are_apart_from(labels) for piece in self.pieces)

    def _check(self, comparison: Comparison) -> None:
        if comparison.agrees:
            return
        stated, computed = comparison.figures[:, ~comparison.agreeing_cells].sum(axis=1)
        measure = int(np.argmax(np.abs(stated - computed) / np.maximum(stated, computed).clip(min=1e-9)))
        wholes, parts = comparison.pieces
        gap = list(MEASURES)[measure], float(stated[measure]), float(computed[measure])
        self.overlaps.append(Overlap(Doubt.PARTS_MISS_WHOLE, strata_of(parts), [wholes[0].table], whole=gap))

    def _report_what_still_overlaps(self) -> None:
        """One error for each two tables, about the later one."""
        doubted: dict[tuple[int, int], dict[Piece, Lie]] = defaultdict(dict)
        for later, earlier, lie in self._pairs():
            if (
                later.table > earlier.table
                and frozenset((later.table, earlier.table)) not in self._proved_apart
            ):
                doubted[later.table, earlier.table][later] = lie
        tables = by_table(self.pieces)
        for later_table, earlier_table in (
            (later, earlier) for earlier, later in combinations(sorted(tables), 2)
        ):
            lies = doubted.get((later_table, earlier_table), {})
            if self._lists_stands(tables[later_table]) and self._lists_stands(tables[earlier_table]):
                if repeated := self._repeated_stands(tables[later_table], tables[earlier_table]):
                    self.overlaps.append(Overlap(Doubt.SAME_SCOPE, repeated, [earlier_table]))
            elif lies:
                doubt = Doubt.SAME_SCOPE if set(lies.values()) == {Lie.SAME} else Doubt.CROSSING
                self.overlaps.append(Overlap(doubt, strata_of(list(lies)), [earlier_table]))

    def _lists_stands(self, pieces: list[Piece]) -> bool:
        """By its headings, or because a tidy table has several rows for most of its strata."""
        block = self.joined.blocks[pieces[0].table]
        has_repeats = np.mean([len(piece.strata) > 1 for piece in pieces]) > _MOST
        return block.lists_stands or bool(has_repeats and not block.is_form)

    def _repeated_stands(self, later: list[Piece], earlier: list[Piece]) -> list[int]:
        """Two lists share land if a numbered stand is the same in both, or else most rows of either."""
        joined = self.joined

        def described(pieces: list[Piece]) -> dict[int, tuple[object, ...]]:
            strata = strata_of(pieces)
            figures = map(tuple, joined.figures(np.array(strata)).tolist())
            return {
                stratum: (
                    joined.stand_of(stratum),
                    joined.species[stratum],
                    joined.age_group[stratum],
                    figure,
                )
                for stratum, figure in zip(strata, figures, strict=True)
            }

        later_rows, earlier_rows = described(later), Counter(described(earlier).values())
        repeated = [stratum for stratum, row in later_rows.items() if row in earlier_rows]
        is_numbered = any(len(joined.stand_of(stratum)) > 1 for stratum in repeated)
        is_most = len(repeated) > _MOST * min(len(later_rows), earlier_rows.total())
        return repeated if is_numbered or is_most else []

    def _report_copies_under_other_labels(self) -> None:
        """An unmarked table that marked ones nearly add up to is probably their total, with a slip in it."""
        reported = {self.joined.table[overlap.strata[0]] for overlap in self.overlaps}
        reported |= {table for overlap in self.overlaps for table in overlap.tables}
        marked = [piece for piece in self.pieces if piece.scope.labels != Labels()]
        for table, pieces in by_table(self.pieces).items():
            if table in reported or not marked or detail_of(pieces).has_labels:
                continue
            comparison = Comparison(pieces, marked)
            if comparison.cell_count and comparison.agreeing_cells.mean() > _MOST:
                unmarked, others = comparison.pieces
                self.overlaps.append(Overlap(Doubt.COPY, strata_of(unmarked), sorted(by_table(others))))


def _may_hold(pieces: list[Piece], other: Piece) -> bool:
    divisions = {piece.scope.division for piece in pieces}
    return any(lie_of_divisions(division, other.scope.division) is not Lie.APART for division in divisions)


def _may_share_land(one: list[Piece], other: list[Piece]) -> bool:
    """Equal figures under other purposes, or under two sets of labels, are a chance."""
    if not all(_may_hold(one, piece) for piece in other):
        return False
    labels = [{piece.scope.labels for piece in side} for side in (one, other)]
    for name in Labels._fields:
        of_one, of_other = ({getattr(label, name) for label in side} - {None} for side in labels)
        if of_one and of_other and of_one.isdisjoint(of_other):
            return False
    return True


def _says_the_same(one: list[Piece], other: list[Piece]) -> bool:
    """Whether the two have the same scopes, once each, but for labels that change nothing."""
    if len(one) != len(other):
        return False
    by_cell = {piece.scope._replace(labels=Labels()): piece.scope.labels for piece in one}
    for piece in other:
        labels = by_cell.get(piece.scope._replace(labels=Labels()))
        if labels is None or labels.are_apart_from(piece.scope.labels):
            return False
    return True


def _is_of_several_tables(pieces: list[Piece]) -> bool:
    """Whether several tables share some species and age, so that only together do they give its land."""
    tables_of_cell: dict[object, set[int]] = defaultdict(set)
    for piece in pieces:
        tables_of_cell[piece.scope.species, piece.scope.ages].add(piece.table)
    return any(len(tables) > 1 for tables in tables_of_cell.values())
