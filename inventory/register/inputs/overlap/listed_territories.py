"""The district and national subtotals of a list by territory, by the list's own grouping."""

from collections.abc import Iterator
from typing import NamedTuple

from inventory.reference.vocabulary import COUNTRY, DISTRICT
from inventory.register.reading import Reading

_CITIES = ("Moscow City", "Saint Petersburg")  # they have no forest fund, so lists leave them out


class Listed(NamedTuple):
    """One row of a list. `district` is the one that the list itself gives a region, if it has a column for that."""

    position: int
    territory: str
    district: str
    is_bare_total: bool


class Subtotal(NamedTuple):
    """A district or the country, with the rows that it adds up."""

    whole: Listed
    parts: list[Listed]
    lacks_parts: bool


def subtotals(reading: Reading, rows: list[Listed]) -> Iterator[Subtotal]:
    """The subtotals among the rows of one year and class: first the districts, and then the country."""
    known_districts = _districts_of_known_regions(reading)
    districts = [row for row in rows if row.territory.startswith(DISTRICT)]
    regions = [row for row in rows if not row.territory.startswith((COUNTRY, DISTRICT))]
    expected_regions = known_districts.keys() - set(_CITIES)
    unlisted_regions = expected_regions - {region.territory for region in regions}
    incomplete_districts = {known_districts[name] for name in unlisted_regions}
    district_of = _grouping(regions, districts, known_districts)

    for district in districts:
        if parts := [region for region in regions if district_of[region] == district.territory]:
            yield Subtotal(district, parts, district.territory in incomplete_districts)

    listed_districts = {district.territory for district in districts}
    parts = districts + [region for region in regions if district_of[region] not in listed_districts]
    lacks_regions = bool(incomplete_districts - listed_districts)
    for row in rows:
        if row.territory == COUNTRY and parts:
            # A bare "Итого" is the total of this list, but a named country may hold more than it lists.
            yield Subtotal(row, parts, lacks_regions and not row.is_bare_total)


def _districts_of_known_regions(reading: Reading) -> dict[str, str]:
    """Each region's district by the scenario, or else by the shipped table."""
    districts = {name: DISTRICT + row["district"] for name, row in reading.names.reference.regions.items()}
    for name, region in reading.regions.items():
        if region.district:
            districts[name] = DISTRICT + region.district
    return districts


def _grouping(
    regions: list[Listed], districts: list[Listed], known_districts: dict[str, str]
) -> dict[Listed, str]:
    """Each region's district. The file's own grouping wins, because districts change, if it has one."""
    by_column = {region: region.district for region in regions}
    has_column = any(name and name != COUNTRY for name in by_column.values())
    if has_column or not districts or not regions:
        return by_column
    stand_above = districts[0].position < regions[0].position
    by_order = {region: _nearest_district(region, districts, stand_above) for region in regions}
    by_table = {region: known_districts.get(region.territory, by_order[region]) for region in regions}
    agreeing_count = sum(by_order[region] == by_table[region] for region in regions)
    is_in_order_of_districts = agreeing_count * 2 > len(regions)
    return by_order if is_in_order_of_districts else by_table


def _nearest_district(region: Listed, districts: list[Listed], stand_above: bool) -> str:
    """The district next above a region's row, or next below it if districts close their regions."""
    if stand_above:
        above = [district for district in districts if district.position < region.position]
        return (above or districts)[-1].territory
    below = [district for district in districts if district.position >= region.position]
    return (below or districts)[0].territory
