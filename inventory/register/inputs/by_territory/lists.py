"""Lists by territory: disturbances and control totals."""

from dataclasses import replace

import numpy as np

from inventory.messages import message, said
from inventory.register.inputs import identity
from inventory.register.inputs.by_species import species_levels, stand_ages
from inventory.register.inputs.by_territory import listed_records, listed_regions, listed_surveys
from inventory.register.inputs.by_territory.listed_figures import figures_of, is_time_of_regrowth
from inventory.register.inputs.by_territory.listed_records import Scales
from inventory.register.inputs.scales import per_hectare_scale, scale_of
from inventory.register.inputs.survey_years import SurveyYears
from inventory.register.tables.facts import Facts, State
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.words.meanings import Meaning, Role
from inventory.register.tables.words.measures import (
    FACETS_OF_MEASURE,
    NO_INPUT,
    measure_of_territory,
    plain_name,
    quantity_of,
)
from inventory.register.tables.words.survey_dates import SURVEY_YEAR
from inventory.register.tables.words.units import AREA

OF_STANDS = listed_records.OF_STANDS
_NO_DISTURBANCES = (*OF_STANDS, "stock_m3_ha")
DISTURBANCES = (*(name for name in FACETS_OF_MEASURE if name not in _NO_DISTURBANCES), SURVEY_YEAR)


def measure_of_disturbances(facets: Meaning) -> str | None:
    """A number's measure in a table of disturbances, `NO_INPUT`, or None if it is not understood.

    A bare "Площадь" or "Объём" may be that of the fires or the harvest, so it is not taken for the forest's.
    """
    if facets.role == Role.SURVEY_YEAR:
        return SURVEY_YEAR
    measure = measure_of_territory(facets)
    if measure not in _NO_DISTURBANCES:
        return measure
    is_clearly_of_forest = facets.land or facets.is_stock or measure == "stock_m3_ha"
    return NO_INPUT if is_clearly_of_forest else None


def measure_of_controls(facets: Meaning, has_species: bool) -> str | None:
    """The same in a table of control totals. Beside species, a "whole area" is that of their stands."""
    measure = measure_of_territory(facets)
    if measure == "land_area_ha":
        return "area_ha" if has_species else NO_INPUT
    return measure


def holds_disturbances(facts: Facts) -> bool:
    """Whether a list gives more than the area and the stock of stands."""
    return bool(facts.figures.keys() - _NO_DISTURBANCES) or facts.table.lists_survey_years


def read_list(facts: Facts, as_control: bool) -> None:
    """Keep a list's figures as disturbances, or `as_control` as control totals. A list with a problem gives none."""
    reading = facts.table.reading
    problems_before = len(reading.problems)
    identity.locate(facts)
    facts = listed_regions.settled(facts)
    stand_ages.name_coded_groups(facts)
    species_levels.settle_age_levels(facts)
    # Survey years leave the figures here, before anything is summed, scaled or checked as a total.
    facts = replace(facts, figures=dict(facts.figures))
    survey_figures = facts.figures.pop(SURVEY_YEAR, None)
    _prefer_forest_land(facts)
    _turn_per_hectare_into_stock(facts)
    facts.refuse_unknown(("year", "species", "age_group"), ~facts.has("line", "subset"))
    scales = {measure: scale_of(facts, measure) for measure in facts.figures}
    surveys = [] if as_control else listed_surveys.stated_in(facts, survey_figures)

    # An audit can check a list's own subtotals without knowing its year or its unit.
    lacking = _options_lacking(facts, scales)
    is_only_checked = reading.audit_only and bool(lacking)
    if is_only_checked:
        reading.remark("note", facts.table.place(), message("audit.only_own_sums", lacking=lacking))
        if "year" in lacking:
            facts.facets["year"] = facts["year"].map(lambda _: 0)
    _require_year_and_region(facts, surveys)
    for measure in facts.figures:
        _check_figures(facts, measure)
        if scales[measure] is None and not is_only_checked:
            _refuse_for_lack_of_unit(facts, measure)
    if len(reading.problems) > problems_before:
        return

    found = {
        measure: figures_of(facts, measure, by_class=as_control or measure in OF_STANDS)
        for measure in facts.figures
    }
    if is_only_checked:
        return
    for measure, figures in found.items():
        for figure in figures:
            figure.multiply(scales[measure] or 1)
    if as_control:
        listed_records.keep_controls(found, scales)
    else:
        listed_records.keep_disturbances(found, scales)
        listed_surveys.keep(facts, surveys)


def _prefer_forest_land(facts: Facts) -> None:
    """Of an event's areas on several kinds of land, that on forest land is the input. It takes the plain name."""
    for measure in dict.fromkeys(map(plain_name, facts.figures)):
        by_preference = (f"{measure}@forest", f"{measure}@stocked", measure)
        best, *others = (name for name in by_preference if name in facts.figures)
        facts.mark(slice(None), Fate.NO_INPUT, others)
        for name in others:
            del facts.figures[name]
        facts.figures[measure] = facts.figures.pop(best)


def _turn_per_hectare_into_stock(facts: Facts) -> None:
    """The stock per hectare leaves the figures. If the list has no stock, it gives one, in m³."""
    if "stock_m3_ha" not in facts.figures:
        return
    facts.mark(slice(None), Fate.NO_INPUT, ["stock_m3_ha"])
    scale = per_hectare_scale(facts, None)
    per_hectare = facts.figures.pop("stock_m3_ha")
    area_scale = scale_of(facts, "area_ha") if "area_ha" in facts.figures else None
    if "stock_m3" in facts.figures or not area_scale:
        return
    area = facts.figures["area_ha"]
    scale *= area_scale
    facts.figures["stock_m3"] = replace(
        per_hectare,
        value=area.value * per_hectare.value * scale,
        state=np.where(area.are(State.GIVEN), per_hectare.state, area.state),
        halves=(area.own_halves() * per_hectare.value + per_hectare.own_halves() * area.value) * scale,
        unit="m3",
    )


def _option_for_unit(measure: str) -> str:
    return "area_unit" if quantity_of(measure) == AREA else "stock_unit"


def _options_lacking(facts: Facts, scales: Scales) -> list[str]:
    """The options that a run would need, because the list does not state a unit or its year."""
    options = {_option_for_unit(measure) for measure, scale in scales.items() if scale is None}
    if not facts.has("year").any():
        options.add("year")
    return sorted(options)


def _require_year_and_region(facts: Facts, surveys: list[SurveyYears]) -> None:
    """Every entry that gives something needs both, unless it is their total."""
    has_number = np.any([figures.are(State.GIVEN) for figures in facts.figures.values()], axis=0)
    gives_something = has_number & ~facts.has("line")
    for survey in surveys:
        gives_something |= ~np.isnan(survey.years)
    for field in ("year", "region"):
        identity.require_place(facts, gives_something & ~facts.has(f"total:{field}"), (field,))


def _check_figures(facts: Facts, measure: str) -> None:
    """Refuse negative figures and regrowth in no time, and warn of figures that are not known."""
    values = facts.numbers(measure)
    if is_time_of_regrowth(measure):
        facts.refuse(
            values == 0, measure, said("refusals.is_zero", name=measure), said("refusals.give_the_years")
        )
    is_not_known = facts.figures[measure].are(State.NOT_KNOWN)
    if is_not_known.any():
        text = message("audit.not_known", count=int(is_not_known.sum()))
        facts.table.reading.remark("warning", facts.first_place(is_not_known, measure), text)


def _refuse_for_lack_of_unit(facts: Facts, measure: str) -> None:
    figures = facts.figures[measure]
    is_given = figures.are(State.GIVEN)
    if not is_given.any():
        return
    option = _option_for_unit(measure)
    facts.table.reading.problems.add(
        facts.table.place(int(figures.column[np.argmax(is_given)])),
        said("refusals.unit_of_is_not_stated", name=plain_name(measure)),
        said("refusals.put_it_in_the_heading", option=option.replace("_", "-"), key=option),
    )
