"""A change from one figure to another, in words that say what it means for a sink or a source."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from inventory.messages import Translator
from inventory.submission.precision import fixed, percent_change, significant
from inventory.submission.tables import Scale

_DIGITS, _DIGITS_OF_DIFFERENCE, _MOST_DIGITS = 3, 2, 7


class Printing(NamedTuple):
    """The multiple of a unit and the decimals in which some figures and their differences are shown."""

    scale: Scale
    decimals: int

    @classmethod
    def of(cls, values: Sequence[float], differences: Sequence[float] = ()) -> "Printing":
        scale = Scale.fitting(values)
        sizes, gaps = ([own / scale.divisor for own in figures] for figures in (values, differences))
        wanted = max(significant(sizes, _DIGITS), significant(gaps, _DIGITS_OF_DIFFERENCE))
        return cls(scale, min(wanted, significant(sizes, _MOST_DIGITS)))

    def rounded(self, value: float) -> float:
        return round(value / self.scale.divisor, self.decimals)

    def text(self, rounded: float, text: Translator, sign: str = "") -> str:
        return fixed(rounded, self.decimals, text, sign)


def percent_text(old: float, new: float, text: Translator) -> str:
    percent = percent_change(old, new)
    return "" if math.isnan(percent) else f" ({fixed(percent, 1 if abs(percent) >= 0.1 else 3, text, '+')}%)"


def net_in_words(net: float, printing: Printing, text: Translator) -> str:
    """`net` is rounded. A removal is negative."""
    amount = {"value": printing.text(abs(net), text), "unit": printing.scale.unit(text, "t CO2/yr")}
    return text("changes.removal" if net < 0 else "changes.emission", **amount)


def net_change_in_words(exact_old: float, exact_new: float, printing: Printing, text: Translator) -> str:
    """The words and the difference agree with the printed figures. The percentage is of the exact ones."""
    old, new = printing.rounded(exact_old), printing.rounded(exact_new)
    if old == new:
        return text("changes.same")
    kind = "sink" if old < 0 or (not old and new < 0) else "source"
    way = "turns" if old * new < 0 else "stronger" if abs(new) > abs(old) else "weaker"
    difference, unit = printing.text(abs(new - old), text), printing.scale.unit(text, "t CO2/yr")
    size = f"{difference} {unit}{percent_text(exact_old, exact_new, text)}"
    return text(f"changes.{kind}_{way}", size=size)
