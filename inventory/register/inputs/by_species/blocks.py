"""The entries that are counted, as strata in ha and m³."""

from dataclasses import replace
from typing import Any

import numpy as np

from inventory.arrays import Array, distinct
from inventory.messages import message
from inventory.register.coded import Coded
from inventory.register.inputs.by_species import species_levels, stand_ages, stand_lists
from inventory.register.inputs.identity import Naming
from inventory.register.inputs.joining.enterprises import key_of_enterprise
from inventory.register.inputs.survey_years import latest_survey_years
from inventory.register.inputs.title_scope import division_of
from inventory.register.reading import MEASURES, Block, Cells
from inventory.register.tables.facts import Facts, State
from inventory.register.tables.words.meanings import SUMMED
from inventory.register.tables.words.survey_dates import SURVEY_YEAR

# The labels that only a counted entry needs. The user may give each for a whole file.
LABELS_OF_SITE = ("belt", "sector", "site_class", "category", "managed")
_LIMITS = {"stocking": (0, 3), "mean_age": (0, 2000)}
_AGE_FACETS = ("age", "age_class", "origin_year")
_NUMBER_OF_MANAGED = {"0": 0, "1": 1, False: 0, True: 1}


def blocks_of(facts: Facts, naming: Naming, scales: dict[str, float]) -> list[Block]:
    """The strata of a table's counted entries. `scales` leads from the printed units, by "area" and "stock".

    A form gives a block for each enterprise and year in it, and leaves out its empty cells. Any other table gives one,
    unless it spells an enterprise in two ways.
    """
    table = facts.table
    half_digit = {
        measure: float(facts.figures[name].shared_halves().max(initial=0)) * scales[measure]
        for measure, name in MEASURES.items()
    }
    facts = _without_empty_cells_of_form(facts)
    is_group = ~facts.has("species") if "species_group" in facts else facts.flags()
    has_groups_from_years = not facts.has("age_group").any() and facts.has(*_AGE_FACETS).any()
    columns = _descriptions(facts)
    if not len(facts):
        return []
    for measure, name in MEASURES.items():
        columns[name] = _in_base_units(facts, name, scales[measure])
    years = facts["year"]
    columns["year"] = np.array([year or 0 for year in years.labels], np.int16)[years.codes]
    columns["region"] = facts["region"]
    columns["enterprise"] = facts["enterprise"].map(lambda name: name or "")
    cells = Cells(
        columns["species"],
        columns["age_group"],
        rows={measure: facts.figures[name].row for measure, name in MEASURES.items()},
        columns={measure: facts.figures[name].column for measure, name in MEASURES.items()},
    )
    whole = Block(
        file=table.sheet.file,
        sheet=table.sheet.name,
        columns=columns,
        half_digit=half_digit,
        cells=cells,
        account=table.grid.account,
        is_form=table.is_wide,
        name_origin=naming.origin,
        file_label=naming.file_label,
        is_group=is_group if is_group.any() else None,
        lists_stands=stand_lists.lists_stands(facts),
        scales=scales,
        has_groups_from_years=bool(has_groups_from_years),
        title_division=division_of(table),
        divisions={facet: facts[facet].map(_as_text) for facet in SUMMED if facet in facts.facets},
        title_names_whole_region=naming.title_names_whole_region,
        file_stem=naming.file_stem,
    )
    return _by_register(whole) if table.is_wide else _by_spelling(whole)


def check_descriptions(facts: Facts) -> None:
    """Report what is wrong with the ages and the sites of a table that is refused, so that all is said at once."""
    _descriptions(_without_empty_cells_of_form(facts))


def _without_empty_cells_of_form(facts: Facts) -> Facts:
    if not facts.table.is_wide:
        return facts
    is_positive = [facts.figures[name].value > 0 for name in MEASURES.values() if name in facts]
    return facts.take(np.any(is_positive, axis=0))


def _as_text(label: object) -> str | None:
    return None if label is None else str(label).casefold()


def _in_base_units(facts: Facts, name: str, scale: float) -> Array:
    """A measure in ha or m³. An empty cell is zero, which gets a warning unless the table is a form."""
    figures, is_form = facts.figures[name], facts.table.is_wide
    values = figures.value
    is_empty = figures.are(State.EMPTY)
    if is_empty.any():
        values = figures.filled()
        if not is_form:
            text = message("audit.blank_as_zero", count=int(is_empty.sum()))
            facts.table.reading.remark("warning", facts.first_place(is_empty, name), text)
    if scale == 1 and not is_form:
        return values
    # Rounding removes binary noise: 11.6 thousand ha is 11,600 ha exactly.
    return np.round(values * scale, 6)


def _descriptions(facts: Facts) -> dict[str, Any]:
    """The columns that describe the stands: species, age group, and what the table or the user says of the site."""
    facts.facets["species"] = species_levels.species_of(facts)
    columns: dict[str, Any] = {"species": facts["species"], **_labels_of_site(facts)}
    numbers = _numbers_of_site(facts)
    years = np.full(len(facts), np.nan) if None in facts["age_group"].labels else np.zeros(0)
    if facts.facets.keys() & _AGE_FACETS:
        needs_class = ~facts.has("age_group") | ("age_class" in facts.across)
        years = stand_ages.stated_years(facts, needs_class)
        if "age" in facts or not np.isnan(years).all():
            numbers["age"] = years
    columns["age_group"] = stand_ages.groups_by_age(facts, years, numbers.get("felling_age"))
    for name, values in numbers.items():
        is_blank_column_of_form = facts.table.is_wide and np.isnan(values).all()
        if not is_blank_column_of_form:
            columns[name] = values
    return columns


def _labels_of_site(facts: Facts) -> dict[str, Any]:
    columns: dict[str, Any] = {}
    for name in LABELS_OF_SITE:
        from_user = getattr(facts.table.reading.source, name, None)
        if name in facts or from_user is not None:
            columns[name] = facts[name].with_default(from_user)
    if "managed" in columns:
        columns["managed"] = columns["managed"].map(_NUMBER_OF_MANAGED.get).floats()
    return columns


def _numbers_of_site(facts: Facts) -> dict[str, Array]:
    numbers = {}
    for name, (lowest, highest) in _LIMITS.items():
        if name in facts:
            numbers[name] = stand_ages.unless_zero(facts, name, facts.numbers(name, lowest, highest))
    if "felling_age" in facts:
        numbers["felling_age"] = stand_ages.felling_ages(facts)
    survey_years = latest_survey_years(facts)
    if survey_years is not None:
        numbers[SURVEY_YEAR] = survey_years
    return numbers


def _by_register(whole: Block) -> list[Block]:
    """A block for each enterprise and year, in the order of the table."""
    regions, enterprises = whole.columns["region"].compact(), whole.columns["enterprise"].compact()
    register, first_stratum = distinct([whole.columns["year"], regions.codes, enterprises.codes])
    blocks = []
    for number in np.argsort(first_stratum).tolist():
        strata = np.flatnonzero(register == number) if len(first_stratum) > 1 else slice(None)
        block = _part_of(whole, strata)
        for name, labels in (("region", regions), ("enterprise", enterprises)):
            block.columns[name] = Coded.constant(labels.at(first_stratum[number]), len(block.rows))
        blocks.append(block)
    return blocks


def _by_spelling(whole: Block) -> list[Block]:
    """Rows that spell their register's enterprise another way were pasted in, so they are compared as another table."""
    spellings = whole.columns["enterprise"]
    if len(set(map(key_of_enterprise, spellings.labels))) == len(set(spellings.labels)):
        return [whole]
    spellings, regions = spellings.compact(), whole.columns["region"].compact()
    enterprises = spellings.map(key_of_enterprise).compact()
    register, first_stratum = distinct([whole.columns["year"], regions.codes, enterprises.codes])
    is_as_first = spellings.codes == spellings.codes[first_stratum][register]
    if is_as_first.all():
        return [whole]
    first, others = (_part_of(whole, np.flatnonzero(flags)) for flags in (is_as_first, ~is_as_first))
    return [first, *_by_spelling(others)]


def _part_of(whole: Block, strata: Array | slice) -> Block:
    columns = {
        name: column.take(strata) if isinstance(column, Coded) else column[strata]
        for name, column in whole.columns.items()
    }
    cells = Cells(
        columns["species"],
        columns["age_group"],
        rows={measure: places[strata] for measure, places in whole.cells.rows.items()},
        columns={measure: places[strata] for measure, places in whole.cells.columns.items()},
    )
    is_group = None if whole.is_group is None else whole.is_group[strata]
    divisions = {facet: column.take(strata) for facet, column in whole.divisions.items()}
    return replace(whole, columns=columns, cells=cells, is_group=is_group, divisions=divisions)
