"""The one tolerance by which figures are compared: what the rounding of their last digits can explain.

A `half` is half of a figure's last printed digit. The halves of all the figures in a comparison add up.
"""

from typing import Any

import numpy as np

_BINARY_NOISE = 1e-11
# Parts that come to this share of a whole are taken for all of it, and the audit reports the gap.
NEARLY_ALL = 0.95
# In a table of few digits, sums agree by chance. So one that has no label to support it must hold this closely too.
_CLOSEST_BY_CHANCE = 0.002


def tolerance(halves: Any, total: Any) -> Any:
    return halves + _BINARY_NOISE * np.abs(total)


def agree(total: Any, sum_of_parts: Any, halves: Any) -> Any:
    """Whether rounding can explain the gap. `halves` are those of the total and of all its parts."""
    return np.abs(total - sum_of_parts) <= tolerance(halves, total)


def tolerance_of_proof(halves: Any, total: Any) -> Any:
    """For a sum that alone has to show that one figure is the total of others."""
    return tolerance(np.minimum(halves, _CLOSEST_BY_CHANCE * np.abs(total)), total)


def nearly_agree(total: Any, sum_of_parts: Any, halves: Any) -> Any:
    """For figures whose labels already suggest that one is the total of the others."""
    return np.abs(total - sum_of_parts) <= tolerance(halves, total) + (1 - NEARLY_ALL) * np.abs(total)


def come_close(total: Any, sum_of_parts: Any) -> bool:
    """Whether the gaps, over all the figures given, are so small that the parts are all of the total."""
    return bool(np.abs(total - sum_of_parts).sum() <= (1 - NEARLY_ALL) * np.abs(total).sum())
