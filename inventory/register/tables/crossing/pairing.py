"""Joins an area with its stock where they stand on different rows."""

import numpy as np

from inventory.arrays import Array, distinct
from inventory.register.tables.facts import ABSENT, Facts
from inventory.register.tables.words.meanings import DIMENSIONS, TOTAL_OF


def paired(facts: Facts) -> Facts:
    """The facts, with the n-th area and the n-th stock of the same land as one entry.

    They come back as they are if a pair would then have two figures of one measure.
    """
    land = distinct([facts.has("line"), *(facts[name].compact().codes for name in _facets_of_land(facts))])[0]
    has_measure = {name: figures.state != ABSENT for name, figures in facts.figures.items()}
    turn = _count_of_earlier_twins(distinct([land, *has_measure.values()])[0])
    pair_of, first_of_pair = distinct([land, turn])
    if any((np.bincount(pair_of, is_there) > 1).any() for is_there in has_measure.values()):
        return facts

    kept = np.sort(first_of_pair)

    def holders(candidates: Array) -> Array:
        """For each entry that is kept, the last of the candidates in its pair, or else itself."""
        holder_of_pair = first_of_pair.copy()
        holder_of_pair[pair_of[candidates]] = candidates
        of_kept: Array = holder_of_pair[pair_of[kept]]
        return of_kept

    merged = facts.take(kept)
    for name, figures in facts.figures.items():
        merged.figures[name] = figures.take(holders(np.flatnonzero(has_measure[name])))
    for name, labels in facts.facets.items():
        last_to_first = np.flatnonzero(labels.is_stated())[::-1]
        merged.facets[name] = labels.take(holders(last_to_first))
    return merged


def _facets_of_land(facts: Facts) -> list[str]:
    """The facets in which two entries must agree to be about the same land."""
    if not facts.table.lexicon.schema.is_register:
        return list(facts.facets)
    telling = {*DIMENSIONS, "age_code", "subset", *facts.across}
    return [name for name in facts.facets if name in telling or name.startswith((TOTAL_OF, "column_"))]


def _count_of_earlier_twins(codes: Array) -> Array:
    """For each code, how many times it came before: [0, 0, 1, 2] for [7, 3, 7, 7]."""
    order = np.argsort(codes, kind="stable")
    in_order = codes[order]
    counts = np.empty(len(codes), np.intp)
    counts[order] = np.arange(len(codes)) - np.searchsorted(in_order, in_order)
    return counts
