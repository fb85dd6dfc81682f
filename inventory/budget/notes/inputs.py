"""What the scenario and the smaller tables added, and the errors that were assumed."""

from collections.abc import Iterator

from inventory.arrays import ratio
from inventory.budget.calculation import Calculation
from inventory.budget.disturbances import MEASURES
from inventory.budget.notes.factors import fallback_text, method_label
from inventory.factors.methods import BUILT_IN
from inventory.messages import Note, message, year_ranges
from inventory.reference.tables import RETIRED_ASSUMPTIONS
from inventory.register.inputs.normalised import own_table_name


def input_notes(calculation: Calculation) -> Iterator[Note]:
    scenario, tables = calculation.scenario, calculation.inputs.tables
    for key in sorted(scenario.assumptions.keys() & set(RETIRED_ASSUMPTIONS)):
        yield Note("assumptions", message("notes.retired_constant", key=key), True)
    if scenario.corrections.stock != 1:
        yield Note("assumptions", message("notes.stock_corrected", factor=scenario.corrections.stock))
    for correction in scenario.corrections.dead_wood:
        yield Note("assumptions", message("notes.dead_wood_corrected", **correction.model_dump()))
    if count := calculation.inputs.count_of_numbers():
        yield Note("data", count)
    if calculation.drained.is_given:
        yield Note("assumptions", message("notes.drained_factors"))
        yield Note("assumptions", message("notes.drained_held"))
    if calculation.fires.has_official_fuel:
        yield Note("assumptions", message("notes.official_fuel"))
    if scenario.tables:
        yield Note("assumptions", message("notes.tables_replaced", tables=list(scenario.tables)))
    for name, is_used in (
        ("surveys", calculation.survey),
        ("climate", calculation.cohort),
        ("mortality", calculation.cohort),
    ):
        if name in tables and not is_used:
            yield Note("data", message("notes.table_unused", table=name), True)
    if survey := calculation.survey:
        share = ratio(calculation.index.stock_m3[survey.is_surveyed].sum(), calculation.index.stock_m3.sum())
        yield Note(
            "assumptions",
            message(
                "notes.survey",
                share=float(share),
                model=method_label("dead_wood", calculation.dead_wood_model),
            ),
        )
        yield Note(
            "assumptions",
            message(
                "notes.survey_callipered" if scenario.survey.callipered else "notes.survey_not_callipered"
            ),
        )
        courses, years = survey.courses, calculation.series.year
        for key, rows in (
            ("components_differ", courses.components_differ & ~courses.shares_nothing),
            ("shares_nothing", courses.shares_nothing),
        ):
            if rows.any():
                yield Note("series", message(f"notes.survey_{key}", years=year_ranges(years[rows])), True)
        if courses.exceeded:
            yield Note("data", message("notes.survey_exceeded", regions=sorted(set(courses.exceeded))), True)
        for fallback in dict.fromkeys(
            kind for text in survey.rows["fallback"] for kind in text.split(";") if kind
        ):
            yield Note("assumptions", fallback_text(fallback))


def error_notes(calculation: Calculation) -> Iterator[Note]:
    settings, methods = calculation.scenario.uncertainty, calculation.scenario.methods
    errors = {
        f"{name}_{reach}": value
        for name in ("stock", "area")
        for reach, value in getattr(settings, f"{name}_pct")
    }
    yield Note("uncertainty", message("notes.register_errors", **errors))
    if settings.stock_pct.yearly and calculation.series.link_count:
        yield Note("uncertainty", message("notes.yearly_error", count=len(calculation.index.enterprises)))
    elif calculation.series.link_count:
        yield Note("uncertainty", message("notes.no_yearly_error"))
    yield Note("uncertainty", message(f"notes.species_{settings.species_errors}"))
    for pool, method in (("biomass", methods.biomass), ("dead_wood", methods.dead_wood)):
        if method not in BUILT_IN[pool]:
            key = (
                "fitted" if "form" in calculation.inputs.tables[own_table_name(pool, method)] else "own_table"
            )
            yield Note(f"uncertainty_{pool}", message(f"notes.error_{key}", name=method_label(pool, method)))
        elif error := BUILT_IN[pool][method].error:
            yield Note(f"uncertainty_{pool}", error.message())
    if calculation.disturbances.measures & set(MEASURES):
        yield Note(
            "uncertainty_budget",
            message("notes.error_disturbances", pct=calculation.reference.assumed("disturbance_pct")),
        )
    yield Note("uncertainty_budget", message(f"notes.error_{calculation.budget}"))
    yield Note(
        "uncertainty",
        message("notes.bias" if calculation.scenario.corrections.stock == 1 else "notes.bias_corrected"),
    )
