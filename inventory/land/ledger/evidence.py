"""Which hectares of a change can be a move or a loss. Arrays are species × age group, and perhaps × class."""

import numpy as np

from inventory.arrays import Array

_AGE_AXIS = 1
# Two areas that agree to this share are taken to be the same land.
SAME_AREA = 0.002


def gains_beyond_ageing(change_ha: Array, is_still: Array) -> Array:
    """The gains that no younger group of the same species lost. No stands aged through a parcel that `is_still`.

    Changes of [500, −300, 300] from young to old give [500, 0, 0]: the 300 ha only grew older.
    """
    gains_ha = np.zeros(change_ha.shape)
    on_their_way_ha = np.zeros(change_ha[:, 0].shape)
    for age_group in range(change_ha.shape[_AGE_AXIS]):
        on_their_way_ha = on_their_way_ha * ~is_still[:, age_group] - change_ha[:, age_group]
        gains_ha[:, age_group] = -np.minimum(on_their_way_ha, 0)
        on_their_way_ha = np.maximum(on_their_way_ha, 0)
    return _without_noise(gains_ha, change_ha)


def losses_beyond_ageing(change_ha: Array, is_still: Array) -> Array:
    """The losses, as positive areas, that no older group of the same species gained."""
    return gains_beyond_ageing(-change_ha[:, ::-1], is_still[:, ::-1])[:, ::-1]


def exactly(wanted_ha: float, available_ha: Array) -> Array:
    """All of `wanted_ha` from the one parcel that has just that area. Nothing if none has, or if several have."""
    fits = np.abs(available_ha - wanted_ha) <= SAME_AREA * wanted_ha
    return fits * wanted_ha if fits.sum() == 1 else np.zeros(available_ha.shape)


def _without_noise(areas_ha: Array, change_ha: Array) -> Array:
    return np.where(areas_ha > 1e-9 * np.abs(change_ha).max(initial=0), areas_ha, 0)


def in_other_classes(areas_ha: Array) -> Array:
    """For each parcel, the sum over the other classes of its cell."""
    others: Array = areas_ha.sum(axis=-1, keepdims=True) - areas_ha
    return others


def take(wanted_ha: float, *candidates: Array) -> Array:
    """Up to `wanted_ha` out of the first candidate, then out of the next, and so on. They must not overlap.

    Within a candidate, a parcel or a species with just the area that is wanted is taken whole. Otherwise each gives
    its share.
    """
    taken_ha = np.zeros(candidates[0].shape)
    for available_ha in candidates:
        left_ha = wanted_ha - taken_ha.sum()
        if left_ha <= 1e-12 * wanted_ha:
            break
        if available_ha.sum() > left_ha:
            available_ha = _with_just(left_ha, available_ha)
            available_ha = available_ha * left_ha / available_ha.sum()
        taken_ha += available_ha
    return taken_ha


def _with_just(wanted_ha: float, available_ha: Array) -> Array:
    """The one parcel, else the one species, whose area is that wanted; failing that, all."""
    by_species = available_ha.sum(axis=tuple(range(1, available_ha.ndim)), keepdims=True)
    for areas_ha in (available_ha, by_species):
        fits = np.abs(areas_ha - wanted_ha) <= SAME_AREA * wanted_ha
        if fits.sum() == 1:
            chosen: Array = available_ha * fits
            return chosen
    return available_ha
