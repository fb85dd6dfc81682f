"""The share of its land that a total covers."""

from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.figures import Figure

_NOISE_HA = 1e-7


class Coverage(NamedTuple):
    """For each total: the share of the area that has every part, and the parts that it has nowhere."""

    share: Array
    absent: dict[str, Array]


def coverage_of(figure: Figure, extent_ha: Array, sums: Any, lacking_sums: Any) -> Coverage:
    """`extent_ha` is for the rows of the series and then the lacking land, which the two matrices add up.

    A part that a total has nowhere makes it no less whole: it is named instead.
    """
    own_ha, lacking_ha = extent_ha[: sums.shape[1]], lacking_sums @ extent_ha[sums.shape[1] :]
    missing_ha, absent = sums @ (own_ha * ~figure.estimated), dict[str, Array]()
    for gap in figure.gaps:
        has = sums @ (gap.has & figure.estimated & (own_ha > 0)) > 0
        lacks_ha = sums @ (own_ha * np.where(figure.estimated, gap.lacking, 1))
        missing_ha = np.maximum(missing_ha, lacks_ha * has)
        absent[gap.name] = ~has & (sums @ (own_ha * gap.lacking * figure.estimated) > 0)
    missing_ha += lacking_ha
    return Coverage(
        1 - ratio(missing_ha * (missing_ha > _NOISE_HA), sums @ own_ha + lacking_ha).clip(max=1), absent
    )
