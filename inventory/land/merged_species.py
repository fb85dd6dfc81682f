"""Species that the two ends of a link name differently, and that are therefore compared as one."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, sum_by
from inventory.land.series import CLOSING, OPENING, Series
from inventory.reference import Reference
from inventory.reference.vocabulary import REST_OF_GROUP
from inventory.register.index import RegisterIndex

# What a species is read as where a register names it whole, and the parts that another may divide from it.
# Plain "oak" is read as high forest, and plain "alder" as one of the other soft broadleaves.
_PARTS_OF_WHOLE = {
    "oak_high": ("oak_coppice",),
    "birch": ("stone_birch",),
    "other_soft_broadleaves": ("grey_alder", "black_alder"),
}
# Species that one end does not name are taken to be inside another, if that has this share of their area to spare.
_SHARE_TO_BE_FOUND = 0.5


class _Comparison(NamedTuple):
    """One end of every link, set against the other end. Arrays are link × species."""

    # The area that this end has beyond the other; negative if it has less.
    surplus_ha: Array
    # The area that this end is short of, in a species that one of its registers does not name at all.
    unnamed_ha: Array


class _Host(NamedTuple):
    """A species under which a coarser register may count others. `may_hold` flags those, among all species."""

    species: int
    may_hold: Array


class _Found(NamedTuple):
    """What one end of every link counts under a host."""

    # link × species
    is_inside: Array
    # For each link: by how much the host's surplus differs from the area that it would have to hold.
    misfit_ha: Array


def merged_species(series: Series, reference: Reference) -> Array:
    """link × species: the species as which each is compared in that link, which is mostly itself.

    10,000 ha of oak that become 6,000 ha of high forest and 4,000 ha of coppice are all compared as `oak_high`.
    A last line, in which nothing is merged, serves the strata that have no link.
    """
    index = series.index
    unmerged = np.arange(len(index.species_ids), dtype=index.species.dtype)
    merged_into = np.tile(unmerged, (series.link_count + 1, 1))
    wholes = _hosts(index, _PARTS_OF_WHOLE)
    others_of_groups = _hosts(index, _species_by_others_of_group(reference))
    if not wholes and not others_of_groups:
        return merged_into

    for comparison in _comparisons(series):
        unnamed_ha = comparison.unnamed_ha.copy()
        for whole in wholes:
            is_part = _is_named_whole(comparison, whole, others_of_groups)
            merged_into[np.nonzero(is_part)] = whole.species
            # What is inside its whole need not be found among the "others" too, unless those are the whole.
            if all(others.species != whole.species for others in others_of_groups):
                unnamed_ha[is_part] = 0
        for others in others_of_groups:
            found = _found_inside(others, comparison._replace(unnamed_ha=unnamed_ha))
            merged_into[np.nonzero(found.is_inside)] = others.species
    # Where a whole is itself among the "others" of the opposite end, its parts follow it there.
    return np.take_along_axis(merged_into, merged_into, axis=1)


def _species_by_others_of_group(reference: Reference) -> dict[str, list[str]]:
    """For each group's "others", such as `other_conifers`: the named species of that group."""
    return {
        others: [name for name, row in reference.species.items() if row["group"] == group and name != others]
        for group, others in REST_OF_GROUP.items()
    }


def _hosts(index: RegisterIndex, held_by_host: Mapping[str, Sequence[str]]) -> list[_Host]:
    """Takes the ids of hosts with those that each may hold, and returns the hosts of which the registers use both."""
    is_used = np.bincount(index.species, minlength=len(index.species_ids)) > 0
    hosts = []
    for host, held in held_by_host.items():
        may_hold = np.isin(index.species_ids, held)
        if is_used[np.isin(index.species_ids, host)].any() and is_used[may_hold].any():
            hosts.append(_Host(index.species_ids.index(host), may_hold))
    return hosts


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


def _found_inside(host: _Host, comparison: _Comparison) -> _Found:
    """The species that this end does not name, where the host has the area to spare for them.

    Without that area they were really felled, killed or planted, and keep their own factors.
    """
    unnamed_ha = np.where(host.may_hold, comparison.unnamed_ha, 0)
    sought_ha = unnamed_ha.sum(axis=1)
    spare_ha = comparison.surplus_ha[:, host.species]
    is_found = spare_ha >= _SHARE_TO_BE_FOUND * sought_ha
    return _Found(is_inside=(unnamed_ha > 0) & is_found[:, None], misfit_ha=np.abs(spare_ha - sought_ha))


def _is_named_whole(comparison: _Comparison, whole: _Host, others_of_groups: list[_Host]) -> Array:
    """link × species: the parts that the opposite end divides from a species which this end names whole.

    Stone birch may be inside birch or among the other hard broadleaves. It goes where the areas fit better.
    """
    in_whole = _found_inside(whole, comparison)
    is_part = in_whole.is_inside
    for others in others_of_groups:
        among_others = _found_inside(others, comparison)
        fits_better = among_others.misfit_ha < in_whole.misfit_ha
        is_part = is_part & ~(among_others.is_inside & fits_better[:, None])
    return is_part
