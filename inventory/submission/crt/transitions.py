"""Table4.1: forest land's two rows and two columns, which close."""

from collections.abc import Iterator
from dataclasses import replace

from inventory.land.classes import MANAGED, UNMANAGED
from inventory.land.conversions import BEYOND_BOUNDARY, FORESTS
from inventory.land.forest_land import LAND_USES, ForestLand
from inventory.land.series import CLOSING, NO_LINK, OPENING
from inventory.messages import Translator
from inventory.register.files.cells import column_letters
from inventory.scenario import Scenario
from inventory.sources.source import KILO
from inventory.submission.crt.frame import CrtSheet
from inventory.submission.entries import Entry, Sums, notation, supplied, total

_VIEWS = (MANAGED, UNMANAGED)  # of FORESTS, which are also the first two of LAND_USES
# The table's last use is a total of unmanaged land, which no move goes to.
_USES = (*LAND_USES, "total_unmanaged")
ROW_OF_USE = {use: row for row, use in enumerate(_USES, start=10)}
COLUMN_OF_USE = {use: column_letters(column) for column, use in enumerate(_USES, start=2)}
INITIAL_COLUMN, FINAL_ROW, CHANGE_ROW = "M", 20, 21


def transitions_sheet(sums: Sums, year: int, scenario: Scenario) -> CrtSheet:
    sheet, forest_land = CrtSheet("Table4.1", year, scenario), sums.calculation.forest_land
    moves = {
        uses: supplied(area_ha * KILO, origin="explain.ledger")
        for uses, area_ha in forest_land.matrix_ha(year).items()
    }
    for forest in FORESTS:
        use = LAND_USES[forest]
        gained = [entry for (_, destination), entry in moves.items() if destination == use]
        lost = [entry for (origin, _), entry in moves.items() if origin == use]
        initial, final = _area(sums, forest, year, OPENING), _area(sums, forest, year, CLOSING)
        if not forest_land.land.classes.has(_VIEWS[forest]) and not (gained or lost or initial.number):
            initial = final = stayed = change = notation("NO", "no_land")
        elif not (gained or lost or _has_final_area(forest_land, year)):
            final = stayed = change = notation("NE", "no_next_register")
        else:
            # Both ends give what stayed. The smaller one gives an exact zero where all the land came or went.
            end, moved = (initial, lost) if (initial.number or 0) <= (final.number or 0) else (final, gained)
            stayed = total([end, *(entry * -1 for entry in moved)])
            change = total([supplied(0.0, origin="explain.ledger"), *gained, *(entry * -1 for entry in lost)])
            # Only land that has a next register can show a move.
            if _has_final_area(forest_land, year):
                change = sums.covering(change, "stock_change_living", _VIEWS[forest], year)

        for other in _USES:
            for origin, destination in ((use, other), (other, use)):
                entry = stayed if other == use else moves.get((origin, destination))
                cell = f"{COLUMN_OF_USE[destination]}{ROW_OF_USE[origin]}"
                sheet.put(cell, entry or notation("NA", "transitions"), "number")
        sheet.put(f"{INITIAL_COLUMN}{ROW_OF_USE[use]}", initial, "total")
        sheet.put(f"{COLUMN_OF_USE[use]}{FINAL_ROW}", final, "total")
        sheet.put(f"{COLUMN_OF_USE[use]}{CHANGE_ROW}", change, "total")
    sheet.shade_gaps(range(10, CHANGE_ROW + 1))
    return sheet.close(CHANGE_ROW + 2, list(_documentation(forest_land, year)))


def _has_final_area(forest_land: ForestLand, year: int) -> bool:
    series = forest_land.series
    has_next_year = (series.link != NO_LINK) | series.is_beyond
    return year < series.years[-1] or bool(has_next_year[series.year == year].any())


def _area(sums: Sums, forest: int, year: int, end: int) -> Entry:
    """The series' stocked area, which strata explain, and the rest of forest land."""
    forest_land = sums.calculation.forest_land
    stocked = sums.get("closing_area" if end == CLOSING else "area", _VIEWS[forest], year, KILO, Entry())
    area_kha = float(forest_land.area_ha[end, :, forest_land.years.index(year), forest].sum()) * KILO
    rest_kha = area_kha - (stocked.number or 0)
    if stocked.number is not None and abs(rest_kha) <= 1e-12 * area_kha:
        return replace(stocked, covered=1.0)
    return replace(total([stocked, supplied(rest_kha, origin="explain.forest_land")]), covered=1.0)


def _documentation(forest_land: ForestLand, year: int) -> Iterator[str]:
    text, at = Translator(), forest_land.years.index(year)
    moved_kha = forest_land.moved_ha[:, at].sum(axis=0) * KILO
    for forest, view in zip(FORESTS, _VIEWS, strict=True):
        entered_kha, left_kha = moved_kha[BEYOND_BOUNDARY, forest], moved_kha[forest, BEYOND_BOUNDARY]
        if entered_kha or left_kha:
            yield text("crt.across_boundary", forest=view, entered=entered_kha, left=left_kha)
        initial_kha, final_kha = forest_land.unstocked_ha[:, :, at, forest].sum(axis=1) * KILO
        if initial_kha or final_kha:
            yield text("crt.unstocked_part", forest=view, initial=initial_kha, final=final_kha)
    if lacking_kha := forest_land.lacking_ha[:, at].sum() * KILO:
        yield text("crt.lacking_part", area=lacking_kha)
    for transition in forest_land.unmatched_transitions(year):
        yield text(
            "crt.transitions_differ",
            origin=transition.origin.replace("_", " "),
            destination=transition.destination.replace("_", " "),
            supplied=transition.supplied_ha * KILO,
            ledger=transition.ledger_ha * KILO,
        )
