"""The figures of a list, in ha and m³, as records of the tables "controls" and "disturbances"."""

from collections.abc import Mapping
from typing import Any

from inventory.errors import refusal
from inventory.messages import said
from inventory.register.files.cells import address
from inventory.register.inputs.by_territory.listed_figures import Key, ListedFigure
from inventory.register.inputs.by_territory.listed_owners import without_other_owners
from inventory.register.inputs.overlap.lists import (
    ALL_FIRES,
    BURNT,
    DIVISIONS,
    KINDS_OF_BURNT,
    KINDS_OF_FIRE,
    UNSTATED_FIRES,
)
from inventory.register.tables.facts import Facts
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.words.territories import is_above_region, name_as_region

# The measures of the stands themselves, which in a list are always control totals, and their names as such.
OF_STANDS = {"area_ha": "area", "stock_m3": "stock"}
ByMeasure = dict[str, list[ListedFigure]]
# For each measure, the multiplier from its printed unit, if that is known.
Scales = Mapping[str, float | None]


def keep_controls(found: ByMeasure, scales: Scales) -> None:
    """Keep every figure as a control total, under the measures that the data have."""
    _add_up_burns_and_dead_stands(found)
    _take_stated_kinds_from_all_fires(found)
    for measure, figures in found.items():
        _keep_as_controls(figures, measure, scales)


def keep_disturbances(found: ByMeasure, scales: Scales) -> None:
    """Keep the figures as disturbances. A district or the country counts only if the list has no regions."""
    has_regions = any(
        not is_above_region(figure.key.region) for figures in found.values() for figure in figures
    )
    counted: dict[str, tuple[Facts, list[int]]] = {}
    for measure, figures in found.items():
        if measure in OF_STANDS:
            _keep_as_controls(figures, measure, scales)
            continue
        for figure in without_other_owners(figures, as_control=False):
            if is_above_region(figure.key.region):
                if has_regions or figure.is_subtotal:
                    continue
                _require_territory_in_register(figure)
            _keep_as_disturbance(figure, measure, scales)
            if not figure.is_subtotal:
                counted.setdefault(measure, (figure.facts, []))[1].extend(figure.entries)
    for measure, (facts, entries) in counted.items():
        facts.mark(entries, Fate.COUNTED, [measure])


def _add_up_burns_and_dead_stands(found: ByMeasure) -> None:
    """Together they are the burnt area, unless the list states that too."""
    stated = {figure.key for figure in found.get(BURNT, [])}
    sums: dict[Key, ListedFigure] = {}
    for kind in KINDS_OF_BURNT:
        for figure in found.pop(kind, []):
            if figure.key in sums:
                sums[figure.key].add(figure.number)
            elif figure.key not in stated:
                sums[figure.key] = figure
    found.setdefault(BURNT, []).extend(sums.values())


def _take_stated_kinds_from_all_fires(found: ByMeasure) -> None:
    """What is left beyond rounding is the area of the fires of no stated kind."""
    rests = {figure.key: figure for figure in found.pop(ALL_FIRES, [])}
    for kind in KINDS_OF_FIRE:
        for figure in found.get(kind, []):
            if figure.key in rests:
                rests[figure.key].subtract(figure.number)
    unstated = [rest for rest in rests.values() if rest.number.value > rest.number.half]
    found.setdefault(UNSTATED_FIRES, []).extend(unstated)


def _require_territory_in_register(figure: ListedFigure) -> None:
    """The disturbances of a whole district or country are of use only if the extracts give it whole too."""
    facts, regions = figure.facts, figure.facts.table.reading.register_regions
    if regions and figure.key.region not in regions:
        raise refusal(
            facts.table.sheet.place(figure.number.row, facts.by_row.sources.get("region")),
            said("refusals.disturbances_are_given_for_no_region"),
            said("refusals.list_them_by_region"),
        )


def _record_of(figure: ListedFigure, region: str, scales: Scales) -> dict[str, Any]:
    """The fields that both tables have."""
    number, sheet = figure.number, figure.facts.table.sheet
    return {
        "year": figure.key.year,
        "region": "".join(region),  # a plain string, even of an unknown label
        "enterprise": figure.key.enterprise,
        "value": round(number.value, 6),
        "half": number.half,
        "scale": scales[number.measure] or 1.0,
        "cell": address(number.row, number.column),
        "file": sheet.file,
        "sheet": sheet.name,
        "row": number.row + 1,
        "is_subtotal": figure.is_subtotal,
    }


def _keep_as_controls(figures: list[ListedFigure], measure: str, scales: Scales) -> None:
    for figure in without_other_owners(figures, as_control=True):
        record = _record_of(figure, figure.key.region, scales) | {
            "species": figure.key.species,
            "age_group": figure.key.age_group,
            "members": figure.members,
            "measure": OF_STANDS.get(measure, measure),
        }
        figure.facts.table.reading.keep("controls", record)


def _keep_as_disturbance(figure: ListedFigure, measure: str, scales: Scales) -> None:
    record = _record_of(figure, name_as_region(figure.key.region), scales)
    record |= {"measure": measure, DIVISIONS: figure.divisions}
    figure.facts.table.reading.keep("disturbances", record)
