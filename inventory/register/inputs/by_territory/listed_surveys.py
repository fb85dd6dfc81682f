"""The years of the last forest survey in a list by territory, as rows of the table of disturbances."""

from typing import Any

import numpy as np

from inventory.register.files.cells import address
from inventory.register.inputs.survey_years import SurveyYears, survey_years_of
from inventory.register.tables.facts import Facts, Figures
from inventory.register.tables.words.survey_dates import SURVEY_YEAR
from inventory.register.tables.words.territories import is_above_region, name_as_region


def stated_in(facts: Facts, figures: Figures | None) -> list[SurveyYears]:
    """The survey years that a list states. `figures` are those of its rows of survey years, if it has any.

    A total gives none, whatever its cell holds: a formula may have summed the years above it.
    """
    is_total = facts.is_called_total()
    is_above = facts["region"].where(is_above_region)
    if not is_above[~is_total].all():  # beside regions, a district or the country is their total
        is_total |= is_above
    return survey_years_of(facts, figures, is_total)


def keep(facts: Facts, surveys: list[SurveyYears]) -> None:
    """Add a record to the table "disturbances" for each entry's survey year."""
    for survey in surveys:
        for entry in np.flatnonzero(~np.isnan(survey.years)).tolist():
            row, column = int(survey.rows[entry]), int(survey.columns[entry])
            record = {
                "year": facts["year"].at(entry),
                "region": "".join(name_as_region(facts["region"].at(entry))),
                "enterprise": facts["enterprise"].at(entry) or "",
                "value": float(survey.years[entry]),
                "half": 0.0,
                "scale": 1.0,
                "cell": address(row, column),
                "file": survey.sheet.file,
                "sheet": survey.sheet.name,
                "row": row + 1,
                "is_subtotal": False,
                "measure": SURVEY_YEAR,
            }
            facts.table.reading.keep("disturbances", record)


def with_latest_surveys(records: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """One survey year for each territory and year: the latest of those that its parts, or several tables, give."""
    surveys = [record for record in records if record["measure"] == SURVEY_YEAR]
    latest: dict[tuple[int, str, str], dict[str, Any]] = {}
    for survey in sorted(surveys, key=lambda record: -record["value"]):
        latest.setdefault((survey["year"], survey["region"], survey["enterprise"]), survey)
    kept_ids = set(map(id, latest.values()))
    return [record for record in records if record["measure"] != SURVEY_YEAR or id(record) in kept_ids]
