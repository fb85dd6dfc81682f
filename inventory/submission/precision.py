"""Figures as text, to the precision that their uncertainty allows."""

import math

from inventory.messages import Translator
from inventory.submission.model import Interval

_DIGITS_OF_HALF_WIDTH = 2
_DIGITS_OF_EXACT_FIGURE = 4


def decimals_for(interval: Interval) -> int:
    """Two significant digits of the half-width, and the figure to the same place. Negative for tens and above."""
    half_width = (interval.upper - interval.lower) / 2
    size, digits = (
        (half_width, _DIGITS_OF_HALF_WIDTH)
        if half_width > 1e-7 * abs(interval.value)
        else (abs(interval.value), _DIGITS_OF_EXACT_FIGURE)
    )
    return min(digits - 1 - math.floor(math.log10(size)), 6) if size > 0 else 0


def interval_texts(interval: Interval, text: Translator) -> tuple[str, str]:
    """The figure, and its range."""
    decimals = decimals_for(interval)
    value, lower, upper = (
        text.number(round(number, decimals), f",.{max(decimals, 0)}f") for number in interval[:3]
    )
    return value, text("tables.range", lower=lower, upper=upper)
