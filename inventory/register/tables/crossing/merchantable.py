"""Beside the gross volume, the merchantable one (ликвидный запас) is a part of it. Alone, it is the input."""

from dataclasses import replace

import numpy as np

from inventory.register.coded import Coded
from inventory.register.tables.crossing.decisions import MERCHANTABLE, Decision, Decisions
from inventory.register.tables.crossing.groups import Crossed, Segment
from inventory.register.tables.crossing.slots import Slot
from inventory.register.tables.words.meanings import Meaning


def has_both_volumes(axes: Crossed, decisions: Decisions) -> bool:
    """Whether some input is given both as a merchantable volume and as a gross one."""
    merchantable = {
        _subject_of(decision)
        for of_row in decisions
        for decision in of_row
        if decision.meaning.merchantable and decision.is_input
    }
    if not merchantable:
        return False
    kinds_of_rows = axes.row_kinds.codes
    if "subset" in axes.row_facets:
        kinds_of_rows = kinds_of_rows[~axes.row_facets["subset"].is_stated()]
    return any(
        _subject_of(decision) in merchantable
        for row_kind in np.unique(kinds_of_rows).tolist()
        for decision in decisions[row_kind]
        if not decision.meaning.says_any("merchantable", "subset", "of_which")
    )


def _subject_of(decision: Decision) -> tuple[str | None, Meaning]:
    return decision.measure, decision.meaning.only("year", "felling")


def columns_as_parts(segments: list[Segment]) -> list[Segment]:
    """The segments, with each merchantable column as a subset."""
    return [Segment(segment.places, list(map(_as_part, segment.slots))) for segment in segments]


def _as_part(slot: Slot) -> Slot:
    if not slot.meaning.merchantable:
        return slot
    return replace(slot, meaning=Meaning(subset=MERCHANTABLE) | slot.meaning)


def rows_as_parts(row_facets: dict[str, Coded]) -> dict[str, Coded]:
    """The facets of the rows, with each merchantable row as a subset."""
    if "merchantable" not in row_facets:
        return row_facets
    subsets = row_facets["merchantable"].map(
        lambda is_merchantable: MERCHANTABLE if is_merchantable else None
    )
    if "subset" in row_facets:
        subsets = row_facets["subset"].or_else(subsets)
    return row_facets | {"subset": subsets}
