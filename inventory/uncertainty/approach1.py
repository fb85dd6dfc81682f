"""The IPCC Approach 1 worksheet: 2006 Guidelines, volume 1, chapter 3, Table 3.2."""

import math
from typing import NamedTuple


class Category(NamedTuple):
    """Emissions in the first and the latest year, with uncertainties in percent of the latest."""

    name: str
    first: float
    latest: float
    activity_shared_pct: float
    activity_yearly_pct: float
    factor_pct: float


class Line(NamedTuple):
    category: Category
    activity_pct: float
    combined_pct: float
    variance_share: float
    type_a: float
    type_b: float
    trend_from_factor: float
    trend_from_activity: float


def worksheet(categories: list[Category]) -> tuple[list[Line], float, float]:
    """The lines, the total's uncertainty in percent, and the trend's in points. NaN where a total is zero."""
    first_total = sum(category.first for category in categories) or math.nan
    latest_total = sum(category.latest for category in categories)
    trend_pct = 100 * (latest_total - first_total) / first_total
    lines = []
    for category in categories:
        activity = math.hypot(category.activity_shared_pct, category.activity_yearly_pct)
        combined = math.hypot(activity, category.factor_pct)
        raised_first, raised_latest = (
            first_total + 0.01 * category.first,
            latest_total + 0.01 * category.latest,
        )
        type_a = abs(100 * (raised_latest - raised_first) / (raised_first or math.nan) - trend_pct)
        type_b = abs(category.latest / first_total)
        from_activity = math.hypot(
            type_a * category.activity_shared_pct, type_b * math.sqrt(2) * category.activity_yearly_pct
        )
        variance = (combined * category.latest / (latest_total or math.nan)) ** 2
        lines.append(
            Line(
                category,
                activity,
                combined,
                variance,
                type_a,
                type_b,
                type_a * category.factor_pct,
                from_activity,
            )
        )
    trend = math.sqrt(sum(line.trend_from_factor**2 + line.trend_from_activity**2 for line in lines))
    return lines, math.sqrt(sum(line.variance_share for line in lines)), trend
