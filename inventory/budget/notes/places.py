"""Notes that say where and when something holds."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from inventory.arrays import Array
from inventory.budget.calculation import Budgets
from inventory.land.series import OPENING
from inventory.messages import PLACE_SEPARATOR, Note, message, year_ranges


def names_of(calculation: Budgets, registers: Array | list[int]) -> list[str]:
    """Each enterprise once, after its region. One that is the whole region is named once."""
    index = calculation.index
    places = [(index.regions[index.region[register]], index.name(register)) for register in registers]
    return list(dict.fromkeys(PLACE_SEPARATOR.join(dict.fromkeys(place)) for place in places))


def about_rows(
    calculation: Budgets, key: str, rows: Array, *, is_warning: bool = False, **values: str | float
) -> Iterator[Note]:
    """A note on the budget for each set of regions that have the flagged rows in the same years."""
    series = calculation.series
    regions_of_years: dict[str, list[str]] = defaultdict(list)
    for region in np.unique(series.region[rows]):
        years = year_ranges(np.unique(series.year[rows & (series.region == region)]))
        regions_of_years[years].append(calculation.index.regions[region])
    for years, regions in regions_of_years.items():
        yield Note("budget", message(f"notes.{key}", regions=regions, years=years, **values), is_warning)


def about_links(
    calculation: Budgets, key: str, links: Array, *, is_warning: bool = False, **values: float
) -> Iterator[Note]:
    """A note on the series that names the enterprises and years of some links, if there are any."""
    series, links = calculation.series, np.unique(links).astype(int)
    if len(links):
        names = names_of(calculation, series.members[OPENING][links].indices)
        years = year_ranges(series.year[np.isin(series.link, links) & ~series.is_beyond])
        yield Note("series", message(f"notes.{key}", enterprises=names, years=years, **values), is_warning)
