"""The entries that are counted, as strata in ha and m³."""

from dataclasses import replace
from typing import Any

import numpy as np

from inventory.arrays import Array, distinct
from inventory.messages import message
from inventory.register.coded import Coded
from inventory.register.inputs.by_species import species_levels, stand_ages, stand_lists
from inventory.register.inputs.identity import Naming
from inventory.register.inputs.survey_years import latest_survey_years
from inventory.register.inputs.title_scope import division_of
from inventory.register.reading import MEASURES, Block, Cells
from inventory.register.tables.facts import EMPTY, Facts
from inventory.register.tables.words.meanings import SUMMED
from inventory.register.tables.words.survey_dates import SURVEY_YEAR

_RANGES = {"stocking": (0, 3), "mean_age": (0, 2000)}


def blocks_of(
    facts: Facts, naming: Naming, scales: dict[str, float], check_only: bool = False
) -> list[Block]:
    """A form gives a block for each enterprise and year in it, and leaves out its empty cells."""
    table = facts.table
    halves = {
        measure: _half_digit(facts, name) * scales[measure]
        for measure, name in MEASURES.items()
        if name in facts
    }
    if table.is_wide:
        facts = facts.take(
            np.any([facts.figures[name].value > 0 for name in MEASURES.values() if name in facts], axis=0)
        )
    is_group = ~facts.has("species") if "species_group" in facts else None
    facts.facets["species"] = species_levels.species_of(facts)
    has_groups_from_years = (
        not facts.has("age_group").any() and facts.has("age", "age_class", "origin_year").any()
    )
    columns = _site(facts)
    if check_only or not len(facts):
        return []
    for measure, name in MEASURES.items():
        columns[name] = _in_base_units(facts, name, scales[measure])
    columns["year"] = np.array([year or 0 for year in facts["year"].labels], np.int16)[facts["year"].codes]
    columns |= {"region": facts["region"], "enterprise": facts["enterprise"].map(lambda name: name or "")}
    whole = Block(
        table.sheet.file,
        table.sheet.name,
        columns,
        halves,
        Cells(columns["species"], columns["age_group"], {}, {}),
        table.grid.account,
        table.is_wide,
        naming.origin,
        naming.file_label,
        is_group if is_group is not None and is_group.any() else None,
        stand_lists.lists_stands(facts),
        scales,
        has_groups_from_years=bool(has_groups_from_years),
        title_division=division_of(table),
        divisions={facet: facts[facet].map(_as_text) for facet in SUMMED if facet in facts.facets},
        title_names_whole_region=naming.title_names_whole_region,
        file_stem=naming.file_stem,
    )
    for measure, name in MEASURES.items():
        whole.cells.rows[measure], whole.cells.columns[measure] = (
            facts.figures[name].row,
            facts.figures[name].column,
        )
    return _by_register(whole) if table.is_wide else [whole]


def _as_text(label: object) -> str | None:
    return None if label is None else str(label).casefold()


def _half_digit(facts: Facts, name: str) -> float:
    figures = facts.figures[name]
    return float(figures.shared_halves().max(initial=0))


def _in_base_units(facts: Facts, name: str, scale: float) -> Array:
    figures = facts.figures[name]
    is_empty = figures.state == EMPTY
    if is_empty.any() and not facts.table.is_wide:
        text = message("audit.blank_as_zero", count=int(is_empty.sum()))
        facts.table.reading.remark("warning", facts.place(np.argmax(is_empty), name), text)
    values = figures.filled() if is_empty.any() else figures.value
    # Rounding removes binary noise: 11.6 thousand ha is 11,600 ha exactly.
    return values if scale == 1 and not facts.table.is_wide else np.round(values * scale, 6)


def _site(facts: Facts) -> dict[str, Any]:
    """The species, the age group, and what the table or the user says of the stands."""
    source, is_form = facts.table.reading.source, facts.table.is_wide
    columns: dict[str, Any] = {"species": facts["species"]}
    for name in ("belt", "sector", "site_class", "category", "managed"):
        given = getattr(source, name, None)
        if name in facts or given is not None:
            columns[name] = facts[name].with_default(given)
    if "managed" in columns:
        columns["managed"] = (
            columns["managed"].map(lambda own: {"0": 0, "1": 1, False: 0, True: 1}.get(own)).floats()
        )
    numbers = {
        name: stand_ages.unless_zero(facts, name, facts.numbers(name, *limits))
        for name, limits in _RANGES.items()
        if name in facts
    }
    if "felling_age" in facts:
        numbers["felling_age"] = stand_ages.felling_ages(facts)
    if (survey_years := latest_survey_years(facts)) is not None:
        numbers[SURVEY_YEAR] = survey_years
    years = np.full(len(facts), np.nan) if None in facts["age_group"].labels else np.zeros(0)
    if facts.facets.keys() & {"age", "age_class", "origin_year"}:
        years = stand_ages.stated_years(facts, ~facts.has("age_group") | ("age_class" in facts.across))
        if "age" in facts or not np.isnan(years).all():
            numbers["age"] = years
    columns["age_group"] = stand_ages.groups_by_age(facts, years, numbers.get("felling_age"))
    return columns | {name: own for name, own in numbers.items() if not is_form or not np.isnan(own).all()}


def _by_register(whole: Block) -> list[Block]:
    owners = [whole.columns[name].compact() for name in ("region", "enterprise")]
    register, first = distinct([whole.columns["year"], *(own.codes for own in owners)])
    blocks = []
    for number in np.argsort(first).tolist():
        rows = np.flatnonzero(register == number) if len(first) > 1 else slice(None)
        columns = {
            name: own.take(rows) if isinstance(own, Coded) else own[rows]
            for name, own in whole.columns.items()
        }
        for name, own in zip(("region", "enterprise"), owners, strict=True):
            columns[name] = Coded.constant(own.at(first[number]), len(columns["year"]))
        places = (
            {measure: own[rows] for measure, own in part.items()}
            for part in (whole.cells.rows, whole.cells.columns)
        )
        cells = Cells(columns["species"], columns["age_group"], *places)
        is_group = None if whole.is_group is None else whole.is_group[rows]
        divisions = {facet: column.take(rows) for facet, column in whole.divisions.items()}
        blocks.append(replace(whole, columns=columns, cells=cells, is_group=is_group, divisions=divisions))
    return blocks
