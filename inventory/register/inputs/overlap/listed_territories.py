"""The district and national subtotals of a list by territory, by the list's own grouping."""

from collections.abc import Iterator
from typing import NamedTuple

from inventory.reference.vocabulary import COUNTRY, DISTRICT
from inventory.register.reading import Reading

_CITIES = ("Moscow City", "Saint Petersburg")  # they have no forest fund, so lists leave them out


class Listed(NamedTuple):
    """`district` is the one that the list itself gives a region, if it has a column for that."""

    position: int
    territory: str
    district: str
    is_bare_total: bool


def subtotals(reading: Reading, entries: list[Listed]) -> Iterator[tuple[Listed, list[Listed], bool]]:
    """Each subtotal, its parts, and whether parts are missing from the list."""
    shipped = {name: DISTRICT + row["district"] for name, row in reading.names.reference.regions.items()}
    shipped |= {name: DISTRICT + own.district for name, own in reading.regions.items() if own.district}
    districts = [entry for entry in entries if entry.territory.startswith(DISTRICT)]
    regions = [entry for entry in entries if not entry.territory.startswith((COUNTRY, DISTRICT))]
    unlisted = {
        district
        for name, district in shipped.items()
        if name not in _CITIES and name not in {e.territory for e in regions}
    }
    grouping = {entry: entry.district for entry in regions}
    if districts and regions and not any(name and name != COUNTRY for name in grouping.values()):
        stands_above = districts[0].position < regions[0].position
        for entry in regions:
            near = [d for d in districts if (d.position < entry.position) == stands_above] or districts
            grouping[entry] = near[-1 if stands_above else 0].territory
        # The file's own grouping wins, because districts change, unless the list is in no such order.
        by_table = {entry: shipped.get(entry.territory, grouping[entry]) for entry in regions}
        if sum(grouping[entry] == by_table[entry] for entry in regions) * 2 <= len(regions):
            grouping = by_table
    for district in districts:
        if parts := [entry for entry in regions if grouping[entry] == district.territory]:
            yield district, parts, district.territory in unlisted
    listed = {district.territory for district in districts}
    parts = districts + [entry for entry in regions if grouping[entry] not in listed]
    for entry in entries:
        if entry.territory == COUNTRY and parts:
            # A bare "Итого" is the total of this list, but a named country may hold more than it lists.
            yield (
                entry,
                parts,
                bool(unlisted - listed) and not entry.is_bare_total,
            )
