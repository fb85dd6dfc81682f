"""The share of its land that a total covers."""

from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, Sparse, ratio
from inventory.budget.figures import Figure

_NOISE_HA = 1e-7


class Coverage(NamedTuple):
    """For each total: the share of the area that has every part, and the parts that it has nowhere."""

    share: Array
    absent: dict[str, Array]

    def holds_same_terms(self, total: int, others: Array) -> Array:
        """Flags those of the `others` that lack just the parts that `total` lacks."""
        flags = np.ones(len(others), bool)
        for is_absent in self.absent.values():
            flags &= is_absent[others] == is_absent[total]
        return flags


def coverage_of(figure: Figure, extent_ha: Array, sums: Sparse, lacking_sums: Sparse) -> Coverage:
    """`extent_ha` is for the rows of the series and then the lacking land, which the two matrices add up.

    A part that a total has nowhere makes it no less whole: it is named instead.
    """
    row_ha, of_lacking_land_ha = np.split(extent_ha, [sums.shape[1]])
    missing_ha = sums @ (row_ha * ~figure.estimated)
    absent: dict[str, Array] = {}
    for gap in figure.gaps:
        has_it_somewhere = sums @ (gap.has & figure.estimated & (row_ha > 0)) > 0
        without_it_ha = sums @ (row_ha * np.where(figure.estimated, gap.lacking, 1))
        if not gap.is_minor:
            missing_ha = np.maximum(missing_ha, without_it_ha * has_it_somewhere)
        absent[gap.name] = ~has_it_somewhere & (sums @ (row_ha * gap.lacking * figure.estimated) > 0)

    lacking_ha = lacking_sums @ of_lacking_land_ha
    missing_ha = missing_ha + lacking_ha
    missing_share = ratio(missing_ha * (missing_ha > _NOISE_HA), sums @ row_ha + lacking_ha)
    return Coverage(1 - missing_share.clip(max=1), absent)
