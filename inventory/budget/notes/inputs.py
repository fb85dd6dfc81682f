"""What the scenario and the smaller tables added, and the errors that were assumed."""

from collections.abc import Iterator

from inventory.arrays import ratio
from inventory.budget.activity import MEASURES
from inventory.budget.calculation import Budgets
from inventory.budget.dead_wood.survey import SurveyedDeadWood
from inventory.budget.notes.factors import fallback_text, method_label
from inventory.factors.methods import BUILT_IN
from inventory.messages import Note, message, year_ranges
from inventory.reference.tables import RETIRED_ASSUMPTIONS
from inventory.register.given.inputs import own_table_name


def input_notes(calculation: Budgets) -> Iterator[Note]:
    scenario = calculation.scenario
    for key in sorted(scenario.assumptions.keys() & set(RETIRED_ASSUMPTIONS)):
        yield Note("assumptions", message("notes.retired_constant", key=key), is_warning=True)
    yield from _corrections(calculation)
    if count := calculation.inputs.count_of_numbers():
        yield Note("data", count)
    if scenario.tables:
        yield Note("assumptions", message("notes.tables_replaced", tables=list(scenario.tables)))
    user_of_table = {
        "surveys": calculation.survey,
        "climate": calculation.cohort,
        "mortality": calculation.cohort,
    }
    for name, user in user_of_table.items():
        if name in calculation.inputs.tables and user is None:
            yield Note("data", message("notes.table_unused", table=name), is_warning=True)
    if calculation.survey:
        yield from _dead_wood_surveys(calculation, calculation.survey)


def _corrections(calculation: Budgets) -> Iterator[Note]:
    corrections, multipliers = calculation.scenario.corrections, calculation.land.multipliers
    if multipliers.changes_stock and isinstance(corrections.stock, list):
        for region, by_year in zip(multipliers.regions, multipliers.dated, strict=True):
            dated = [
                message("notes.multiplier_in", year=year, factor=by_year[year]) for year in sorted(by_year)
            ]
            if dated:
                yield Note(
                    "assumptions", message("notes.stock_corrected_by_year", regions=[region], dated=dated)
                )
    elif multipliers.changes_stock:
        yield Note("assumptions", message("notes.stock_corrected", factor=corrections.stock))
    for correction in corrections.dead_wood:
        yield Note("assumptions", message("notes.dead_wood_corrected", **correction.model_dump()))


def _dead_wood_surveys(calculation: Budgets, survey: SurveyedDeadWood) -> Iterator[Note]:
    stock_m3 = calculation.index.stock_m3
    share = float(ratio(stock_m3[survey.is_surveyed].sum(), stock_m3.sum()))
    model = method_label("dead_wood", calculation.dead_wood_model)
    yield Note("assumptions", message("notes.survey", share=share, model=model))
    is_callipered = calculation.scenario.survey.callipered
    yield Note(
        "assumptions", message("notes.survey_callipered" if is_callipered else "notes.survey_not_callipered")
    )

    courses = survey.courses
    for key, rows in (
        ("notes.survey_components_differ", courses.components_differ & ~courses.shares_nothing),
        ("notes.survey_shares_nothing", courses.shares_nothing),
    ):
        if rows.any():
            yield Note(
                "series", message(key, years=year_ranges(calculation.series.year[rows])), is_warning=True
            )
    if courses.exceeded:
        yield Note(
            "data", message("notes.survey_exceeded", regions=sorted(set(courses.exceeded))), is_warning=True
        )
    fallbacks = [kind for kinds in survey.rows["fallback"] for kind in kinds.split(";") if kind]
    for fallback in dict.fromkeys(fallbacks):
        yield Note("assumptions", fallback_text(fallback))


def error_notes(calculation: Budgets) -> Iterator[Note]:
    yield from _errors_of_register(calculation)
    yield from _errors_of_factors(calculation)
    if calculation.disturbances.measures & set(MEASURES):
        error_pct = calculation.reference.assumed("disturbance_pct")
        yield Note("uncertainty_budget", message("notes.error_disturbances", pct=error_pct))
    yield Note("uncertainty_budget", message(f"notes.error_{calculation.budget}"))
    is_corrected = calculation.land.multipliers.changes_stock
    yield Note("uncertainty", message("notes.bias_corrected" if is_corrected else "notes.bias"))


def _errors_of_register(calculation: Budgets) -> Iterator[Note]:
    settings = calculation.scenario.uncertainty
    errors_pct = {f"stock_{reach}": pct for reach, pct in settings.stock_pct}
    errors_pct |= {f"area_{reach}": pct for reach, pct in settings.area_pct}
    yield Note("uncertainty", message("notes.register_errors", **errors_pct))
    if calculation.series.link_count and settings.stock_pct.yearly:
        yield Note("uncertainty", message("notes.yearly_error", count=len(calculation.index.enterprises)))
    elif calculation.series.link_count:
        yield Note("uncertainty", message("notes.no_yearly_error"))
    yield Note("uncertainty", message(f"notes.species_{settings.species_errors}"))


def _errors_of_factors(calculation: Budgets) -> Iterator[Note]:
    methods = calculation.scenario.methods
    for pool, method in (("biomass", methods.biomass), ("dead_wood", methods.dead_wood)):
        if method not in BUILT_IN[pool]:
            is_fitted = "form" in calculation.inputs.tables[own_table_name(pool, method)]
            key = "notes.error_fitted" if is_fitted else "notes.error_own_table"
            yield Note(f"uncertainty_{pool}", message(key, name=method_label(pool, method)))
        elif error := BUILT_IN[pool][method].error:
            yield Note(f"uncertainty_{pool}", error.message())
