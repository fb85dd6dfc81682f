"""Lists by territory: disturbances and control totals."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from inventory.errors import refusal
from inventory.messages import message, said
from inventory.register.files.cells import address
from inventory.register.inputs import identity, scales
from inventory.register.inputs.by_species import species_levels, stand_ages
from inventory.register.inputs.by_territory import listed_regions, listed_surveys
from inventory.register.inputs.by_territory.listed_figures import ListedFigure, figures_of
from inventory.register.inputs.by_territory.listed_owners import without_other_owners
from inventory.register.inputs.overlap.lists import (
    ALL_FIRES,
    BURNT,
    DIVISIONS,
    KINDS_OF_BURNT,
    KINDS_OF_FIRE,
    UNSTATED_FIRES,
)
from inventory.register.tables.facts import GIVEN, NOT_KNOWN, Facts
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.words.meanings import Meaning, Role
from inventory.register.tables.words.measures import (
    FACETS_OF_MEASURE,
    NO_INPUT,
    measure_of_territory,
    quantity_of,
)
from inventory.register.tables.words.survey_dates import SURVEY_YEAR
from inventory.register.tables.words.territories import is_above_region, name_as_region
from inventory.register.tables.words.units import AREA

OF_STANDS = {"area_ha": "area", "stock_m3": "stock"}
DISTURBANCES = (*(name for name in FACETS_OF_MEASURE if name not in (*OF_STANDS, "stock_m3_ha")), SURVEY_YEAR)


def measure_of_disturbances(facets: Meaning) -> str | None:
    """A bare "Площадь" or "Объём" may be that of the fires or the harvest, so it is not taken for the forest's."""
    if facets.role == Role.SURVEY_YEAR:
        return SURVEY_YEAR
    measure = measure_of_territory(facets)
    if measure in (*OF_STANDS, "stock_m3_ha"):
        return NO_INPUT if facets.land or facets.is_stock or measure == "stock_m3_ha" else None
    return measure


def measure_of_controls(facets: Meaning, has_species: bool) -> str | None:
    measure = measure_of_territory(facets)
    if measure == "land_area_ha":
        return "area_ha" if has_species else NO_INPUT
    return measure


def holds_disturbances(facts: Facts) -> bool:
    return bool(facts.figures.keys() - {*OF_STANDS, "stock_m3_ha"}) or facts.table.lists_survey_years


def read_list(facts: Facts, as_control: bool) -> None:
    reading, known_problems = facts.table.reading, len(facts.table.reading.problems)
    identity.locate(facts)
    facts = listed_regions.settled(facts)
    stand_ages.name_coded_groups(facts)
    species_levels.settle_age_levels(facts)
    # Survey years leave the figures here, before anything is summed, scaled or checked as a total.
    survey_figures = facts.figures.get(SURVEY_YEAR)
    facts = replace(
        facts, figures={name: figures for name, figures in facts.figures.items() if name != SURVEY_YEAR}
    )
    _choose_measures(facts)
    facts.refuse_unknown(("year", "species", "age_group"), ~facts.has("line", "subset"))
    units = {name: scales.scale_of(facts, name) for name in facts.figures}
    # An audit can check a list's own subtotals without knowing its year or its unit.
    only_own_sums = reading.audit_only and (None in units.values() or not facts.has("year").any())
    is_given = np.any([own.state == GIVEN for own in facts.figures.values()], axis=0) & ~facts.has("line")
    surveys = [] if as_control else listed_surveys.stated_in(facts, survey_figures)
    for survey in surveys:
        is_given |= ~np.isnan(survey.years)
    if only_own_sums:
        _say_what_a_run_needs(facts, units)
    if only_own_sums and not facts.has("year").any():
        facts.facets["year"] = facts["year"].map(lambda _: 0)
    identity.require_place(facts, is_given & ~facts.has("total:year"), ("year",))
    identity.require_place(facts, is_given & ~facts.has("total:region"), ("region",))
    for name, figures in facts.figures.items():
        facts.numbers(name)
        if name.startswith("regrowth"):
            facts.refuse(
                figures.value == 0,
                name,
                said("refusals.is_zero", name=name),
                said("refusals.give_the_years"),
            )
        if (is_unknown := figures.state == NOT_KNOWN).any():
            text = message("audit.not_known", count=int(is_unknown.sum()))
            reading.remark("warning", facts.place(np.argmax(is_unknown), name), text)
        if units[name] is None and not only_own_sums and (figures.state == GIVEN).any():
            option = "area_unit" if quantity_of(name) == AREA else "stock_unit"
            remedy = said("refusals.put_it_in_the_heading", option=option.replace("_", "-"), key=option)
            cause = said("refusals.unit_of_is_not_stated", name=name.partition("@")[0])
            reading.problems.add(
                facts.table.place(int(figures.column[np.argmax(figures.state == GIVEN)])), cause, remedy
            )
    if len(reading.problems) > known_problems:
        return
    found = {name: figures_of(facts, name, as_control or name in OF_STANDS) for name in facts.figures}
    if not only_own_sums:
        for name, own in found.items():
            for figure in own:
                scale = units[name] or 1
                figure.number = figure.number._replace(
                    value=figure.number.value * scale, half=figure.number.half * scale
                )
        _keep(facts, _as_controls(found) if as_control else found, units, as_control)
        listed_surveys.keep(facts, surveys)


def _say_what_a_run_needs(facts: Facts, units: Mapping[str, float | None]) -> None:
    lacking = {
        "area_unit" if quantity_of(name) == AREA else "stock_unit"
        for name, own in units.items()
        if own is None
    }
    lacking |= set() if facts.has("year").any() else {"year"}
    text = message("audit.only_own_sums", lacking=sorted(lacking))
    facts.table.reading.remark("note", facts.table.place(), text)


def _choose_measures(facts: Facts) -> None:
    """Of an event's areas on several kinds of land, that on forest land is the input."""
    for name in dict.fromkeys(name.partition("@")[0] for name in facts.figures):
        best, *others = (own for own in (f"{name}@forest", f"{name}@stocked", name) if own in facts.figures)
        facts.mark(slice(None), Fate.NO_INPUT, others)
        chosen = facts.figures[best]
        facts.figures = {
            own: figures for own, figures in facts.figures.items() if own not in (best, *others)
        } | {name: chosen}
    if "stock_m3_ha" in facts.figures:
        facts.mark(slice(None), Fate.NO_INPUT, ["stock_m3_ha"])
        scale, each = scales.per_hectare_scale(facts, None), facts.figures.pop("stock_m3_ha")
        area_scale = scales.scale_of(facts, "area_ha") if "area_ha" in facts.figures else None
        if "stock_m3" not in facts.figures and area_scale:
            area, scale = facts.figures["area_ha"], scale * area_scale
            halves = (area.own_halves() * each.value + each.own_halves() * area.value) * scale
            state = np.where(area.state == GIVEN, each.state, area.state)
            facts.figures["stock_m3"] = replace(
                each, value=area.value * each.value * scale, state=state, halves=halves, unit="m3"
            )


def _as_controls(found: dict[str, list[ListedFigure]]) -> dict[str, list[ListedFigure]]:
    """Under the measures that the data have: burns and dead stands add up, and all fires lose their stated kinds."""
    stated_burnt = {figure.key for figure in found.get(BURNT, [])}
    burnt: dict[object, ListedFigure] = {}
    for figure in (figure for kind in KINDS_OF_BURNT for figure in found.pop(kind, [])):
        if figure.key in burnt:
            burnt[figure.key].add(figure.number)
        elif figure.key not in stated_burnt:
            burnt[figure.key] = figure
    found.setdefault(BURNT, []).extend(burnt.values())

    all_fires = {figure.key: figure for figure in found.pop(ALL_FIRES, [])}
    for figure in (figure for kind in KINDS_OF_FIRE for figure in found.get(kind, [])):
        if figure.key in all_fires:
            all_fires[figure.key].add(figure.number._replace(value=-figure.number.value))
    unstated = [figure for figure in all_fires.values() if figure.number.value > figure.number.half]
    found.setdefault(UNSTATED_FIRES, []).extend(unstated)
    return found


def _keep(
    facts: Facts, found: dict[str, list[ListedFigure]], units: dict[str, float | None], as_control: bool
) -> None:
    reading, sheet = facts.table.reading, facts.table.sheet
    counted: dict[str, tuple[Facts, list[int]]] = {}
    has_regions = any(not is_above_region(own.key.region) for figures in found.values() for own in figures)
    for name, figures in found.items():
        for own in without_other_owners(figures, as_control or name in OF_STANDS):
            number, region = own.number, own.key.region
            record = {"year": own.key.year, "region": "".join(region), "enterprise": own.key.enterprise}
            record |= {
                "value": round(number.value, 6),
                "half": number.half,
                "scale": units[number.measure] or 1.0,
                "cell": address(number.row, number.column),
            }
            record |= {
                "file": sheet.file,
                "sheet": sheet.name,
                "row": number.row + 1,
                "is_subtotal": own.is_subtotal,
            }
            if as_control or name in OF_STANDS:
                scope = {"species": own.key.species, "age_group": own.key.age_group, "members": own.members}
                reading.keep("controls", record | scope | {"measure": OF_STANDS.get(name, name)})
            elif not is_above_region(region) or not (has_regions or own.is_subtotal):
                if (
                    is_above_region(region)
                    and reading.register_regions
                    and region not in reading.register_regions
                ):
                    place = sheet.place(number.row, facts.by_row.sources.get("region"))
                    raise refusal(
                        place,
                        said("refusals.disturbances_are_given_for_no_region"),
                        said("refusals.list_them_by_region"),
                    )
                record |= {"region": "".join(name_as_region(region)), "measure": name}
                reading.keep("disturbances", record | {DIVISIONS: own.divisions})
                for source, measure, entries in () if own.is_subtotal else own.marks:
                    counted.setdefault(measure, (source, []))[1].extend(entries)
    for measure, (source, entries) in counted.items():
        source.mark(entries, Fate.COUNTED, [measure])
