"""Tables about the series as a whole: its surveys, its corrected stock, and the mean of its last years."""

from typing import Any

import numpy as np

from inventory.analysis.means import recent_mean
from inventory.arrays import sum_by
from inventory.land.staleness.summary import is_worth_showing, surveys_of_enterprises
from inventory.messages import year_ranges
from inventory.submission.analysis_tables import columns_of, titled
from inventory.submission.model import Column, Table
from inventory.submission.outcome import Outcome
from inventory.submission.tables import Scale, or_key, status_text


def surveys(outcome: Outcome, region: str | None = None) -> Table:
    """Each enterprise's last survey. It has no rows for a series that is measured throughout."""
    text, index, staleness = outcome.text, outcome.calculation.index, outcome.calculation.land.staleness
    enterprises = surveys_of_enterprises(staleness) if is_worth_showing(staleness) else []
    rows: list[list[Any]] = []
    for enterprise in enterprises:
        register, (survey_year, evidence) = enterprise.register, enterprise.last_survey
        region_name = index.regions[index.region[register]]
        if region in (None, region_name):
            rows.append(
                [
                    text.name(region_name),
                    text.name(index.name(register)),
                    int(index.year[register]),
                    text(f"tables.survey_{evidence}", year=survey_year),
                    or_key(100 * enterprise.carried_share),
                ]
            )
    columns = columns_of(
        text,
        ("region", None, 26),
        ("enterprise", None, 30),
        ("last_register", None, 14),
        ("last_survey", None, 34),
        ("carried_pct", 0, 20),
    )
    return titled(outcome, "surveys", columns, rows, ("surveys_note",))


def corrected_stock(outcome: Outcome, region: str | None = None) -> Table:
    """The growing stock of each region and register year, before and after `corrections.stock`."""
    text, land = outcome.text, outcome.calculation.land
    index, multipliers = land.index, land.multipliers
    figures = []
    for number, name in enumerate(index.regions):
        is_of_region = (index.region == number) & ~index.is_empty
        years, position = np.unique(index.year[is_of_region], return_inverse=True)
        by_year = multipliers.of(number, years)
        if region in (None, name) and (by_year != 1).any():
            after_m3 = sum_by(position, index.stock_m3[is_of_region], len(years))
            figures += [
                (name, *row) for row in zip(years.tolist(), by_year.tolist(), after_m3.tolist(), strict=True)
            ]
    scale = Scale.fitting([after_m3 / 100 for *_, after_m3 in figures])
    rows = [
        [text.name(name), year, after_m3 / multiplier / scale.divisor, multiplier, after_m3 / scale.divisor]
        for name, year, multiplier, after_m3 in figures
    ]
    unit = scale.unit(text, "m3")
    columns = [
        *columns_of(text, ("region", None, 26), ("year", None, 8)),
        Column(text("tables.stock_as_read", unit=unit), 1, 20),
        *columns_of(text, ("multiplier", 4, 14)),
        Column(text("tables.stock_as_corrected", unit=unit), 1, 20),
    ]
    return titled(outcome, "corrected_stock", columns, rows, ("corrected_stock_note",))


def recent_means(outcome: Outcome) -> Table:
    """Net CO₂ of the whole and of each region."""
    text, results = outcome.text, outcome.results
    territories = {text.term("total"): results.levels.rows("total")}
    territories |= {
        text.name(name): results.levels.rows("region", name) for name in outcome.calculation.index.regions
    }
    rows = []
    for label, keys in territories.items():
        if mean := recent_mean(results, "net_co2", keys):
            value, lower, upper, status, covered = (column[0].item() for column in mean.estimate)
            rows.append(
                [label, year_ranges(mean.years), value, lower, upper, status_text(text, status, covered)]
            )
    columns = columns_of(
        text,
        ("territory", None, 26),
        ("years", None, 14),
        ("value", 1, 18),
        ("lower", 1, 18),
        ("upper", 1, 18),
        ("status", None, 44),
    )
    return titled(outcome, "recent_means", columns, rows, ("recent_means_note",))
