"""Table4.1, from the land ledger and any transitions that the Party supplied."""

import typing
from collections import defaultdict
from dataclasses import replace

from inventory.analysis.accounts import moves_in_year
from inventory.arrays import Array
from inventory.land.classes import MANAGED, MANAGED_CLASSES, OUTSIDE, UNMANAGED, UNMANAGED_CLASS
from inventory.messages import Translator
from inventory.reference.vocabulary import LAND_CLASSES
from inventory.register.files.cells import address, column_letters
from inventory.scenario import LandUse, Scenario
from inventory.sources.source import KILO
from inventory.submission.crt.frame import CrtSheet
from inventory.submission.entries import Entry, Sums, notation, supplied, total

_LAND_USES = typing.get_args(LandUse)
# The table's first two land uses: their views, and their classes in the ledger.
_FORESTS = ((MANAGED, list(MANAGED_CLASSES)), (UNMANAGED, [UNMANAGED_CLASS]))
_PREVIOUS_USES = {
    "4.A.2.a": "cropland",
    "4.A.2.b": "managed_grassland",
    "4.A.2.c": "managed_wetlands",
    "4.A.2.d": "settlements",
    "4.A.2.e": "other_land",
}
_NOISE_KHA = 1e-6
_Moves = dict[tuple[int, int], Entry]


def transitions_sheet(sums: Sums, year: int, scenario: Scenario) -> CrtSheet:
    sheet, text, documentation = CrtSheet("Table4.1", year, scenario), Translator(), []
    moved_ha = moves_in_year(sums.calculation, year)
    stated = _supplied(scenario, year)
    for forest, (view, classes) in enumerate(_FORESTS):
        initial, final = _areas(sums, view, year)
        moves = _of_ledger(moved_ha * KILO, initial.covered) | stated
        change = total([final, initial * -1]) if final.number is not None else final
        gained, lost = (
            total(
                [supplied(0), *(own for pair, own in moves.items() if pair[side] == forest != pair[1 - side])]
            )
            for side in (1, 0)
        )
        balance = (gained.number or 0) - (lost.number or 0)
        if final.number is not None or (initial.number is not None and (gained.number or lost.number)):
            # What stayed forest was there at both dates.
            ends = [
                total([end, moved * -1])
                for end, moved in ((initial, lost), (final, gained))
                if end.number is not None
            ]
            stayed = min(ends, key=lambda entry: entry.number or 0)
            moves.setdefault((forest, forest), replace(stayed, number=max(stayed.number or 0, 0)))
        for other in range(len(_LAND_USES) + 1):
            for pair in ((forest, other), (other, forest)):
                if pair[0] == forest or other >= len(_FORESTS):
                    sheet.put(
                        address(9 + pair[0], 2 + pair[1]),
                        moves.get(pair, notation("NA", "transitions")),
                        "number",
                    )
        letter = column_letters(2 + forest)
        for row, entries in ((10 + forest, {"M": initial}), (20, {letter: final}), (21, {letter: change})):
            sheet.fill_row(row, entries, "total")
        if change.number is not None and abs(change.number - balance) > _NOISE_KHA:
            if any(forest in pair for pair in stated):
                documentation.append(text("crt.transitions_differ", supplied=balance, register=change.number))
            else:
                old = [own for own in classes if LAND_CLASSES[own] not in _PREVIOUS_USES]
                entered, left = moved_ha[OUTSIDE, old].sum() * KILO, moved_ha[classes, OUTSIDE].sum() * KILO
                rest = change.number - balance - entered + left
                documentation.append(
                    text("crt.beyond_transitions", forest=view, entered=entered, left=left, rest=rest)
                )
    sheet.shade_gaps(range(10, 22))
    return sheet.close(23, documentation)


def _areas(sums: Sums, view: str, year: int) -> tuple[Entry, Entry]:
    """The initial and the final area of the same land. Land with no next register keeps its area."""
    series = sums.calculation.series
    if not sums.calculation.land.classes.has(view):
        return notation("NO", "no_land"), notation("NO", "no_land")
    initial = sums.get("area", view, year, KILO, Entry())
    if not ((series.year == year) & ((series.link >= 0) | series.is_beyond)).any():
        return initial, notation("NE", "no_next_register")
    final = sums.get("closing_area", view, year, KILO, Entry())
    return initial, sums.covering(final, "stock_change_living", view, year)


def _supplied(scenario: Scenario, year: int) -> _Moves:
    kha: dict[tuple[int, int], float] = defaultdict(float)
    for move in scenario.submission.transitions:
        if move.year == year:
            kha[_LAND_USES.index(move.origin), _LAND_USES.index(move.destination)] += move.kha
    return {pair: supplied(area) for pair, area in kha.items()}


def _of_ledger(moved_kha: Array, covered: float) -> _Moves:
    """Land that enters 4.A.2 from outside the register comes from the use that its category names."""
    (_, managed), (_, unmanaged) = _FORESTS
    kha = {(0, 1): moved_kha[managed, unmanaged].sum(), (1, 0): moved_kha[unmanaged, managed].sum()}
    kha |= {
        (_LAND_USES.index(use), 0): moved_kha[OUTSIDE, LAND_CLASSES.index(own)]
        for own, use in _PREVIOUS_USES.items()
    }
    return {pair: supplied(float(area), covered, "explain.ledger") for pair, area in kha.items() if area > 0}
