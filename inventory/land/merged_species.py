"""Species that the two ends of a link name differently, and that are therefore compared as one."""

from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, sum_by
from inventory.land.series import CLOSING, OPENING, Series
from inventory.reference import Reference
from inventory.reference.vocabulary import REST_OF_GROUP

# A species that one end lacks is taken to be among its group's "others" if those hold this share of it.
_SHARE_TO_BE_FOUND = 0.5


class _Comparison(NamedTuple):
    """One end of every link, set against the other end. Arrays are link × species."""

    # The area that this end has beyond the other; negative if it has less.
    surplus_ha: Array
    # The area that this end is short of, in a species that one of its registers does not name at all.
    unnamed_ha: Array


def merged_species(series: Series, reference: Reference) -> Array:
    """link × species: the species as which each is compared in that link, which is mostly itself.

    A last line, in which nothing is merged, serves the strata that have no link.
    """
    index = series.index
    species_ids = index.species_ids
    unmerged = np.arange(len(species_ids), dtype=index.species.dtype)
    merged_into = np.tile(unmerged, (series.link_count + 1, 1))
    others_of_group = {
        group: species_ids.index(name) for group, name in REST_OF_GROUP.items() if name in species_ids
    }
    is_used = np.bincount(index.species, minlength=len(species_ids)) > 0
    if not is_used[list(others_of_group.values())].any():
        return merged_into

    group_of_species = np.array([reference.species[name]["group"] for name in species_ids])
    for comparison in _comparisons(series):
        for group, others in others_of_group.items():
            is_named_in_group = (group_of_species == group) & (unmerged != others)
            links, species = np.nonzero(_is_among_others(comparison, is_named_in_group, others))
            merged_into[links, species] = others
    return merged_into


def _comparisons(series: Series) -> list[_Comparison]:
    """Each end against the other, since either may be on the coarser form."""
    index = series.index
    shape = (index.count, len(index.species_ids))  # register × species
    register_ha = sum_by(index.with_species, index.strata["area_ha"].to_numpy(), shape[0] * shape[1])
    register_ha = register_ha.reshape(shape)
    is_unnamed = (register_ha == 0).astype(float)

    comparisons = []
    for end, opposite_end in ((OPENING, CLOSING), (CLOSING, OPENING)):
        surplus_ha = series.members[end] @ register_ha - series.members[opposite_end] @ register_ha
        some_register_lacks = series.members[end] @ is_unnamed > 0
        unnamed_ha = np.where(some_register_lacks & (surplus_ha < 0), -surplus_ha, 0)
        comparisons.append(_Comparison(surplus_ha, unnamed_ha))
    return comparisons


def _is_among_others(comparison: _Comparison, is_named_in_group: Array, others: int) -> Array:
    """link × species: whether this end has it among its group's "others", while the other end names it."""
    unnamed_ha = np.where(is_named_in_group, comparison.unnamed_ha, 0)
    is_found = comparison.surplus_ha[:, others] >= _SHARE_TO_BE_FOUND * unnamed_ha.sum(axis=1)
    flags: Array = (unnamed_ha > 0) & is_found[:, None]
    return flags
