"""Tables of sample plots and of sample discs."""

import math
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from inventory.errors import refusal
from inventory.messages import said
from inventory.reference.names import Names
from inventory.reference.vocabulary import DEAD_WOOD_COMPONENTS, FRACTIONS, SITE_CLASSES
from inventory.register.files.opening import open_sheets
from inventory.register.inputs.side_tables import decay_classes, require_columns
from inventory.register.reading import Gathered, Reading
from inventory.register.tables.crossing import facts_of
from inventory.register.tables.facts import Facts
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.layout.table import tables_on
from inventory.register.tables.words.meanings import Schema, Unknown
from inventory.register.tables.words.measures import named_measure
from inventory.scenario import Source

MASSES = (*FRACTIONS, "understorey", *DEAD_WOOD_COMPONENTS)
_PLOT_LABELS = ("species", "species_code", "site_class", "country", "belt", "sector")
_PLOT_NUMBERS = (
    "age",
    "stocking",
    "stock_m3_ha",
    "stock_m3",
    "site_index_code",
    *(f"{name}_t_ha" for name in MASSES),
)
_DISC_NUMBERS = ("dry_mass_g", "volume_cm3")


def read_plots(path: Path, names: Names, group_by: str | None, decimal: str | None = None) -> pd.DataFrame:
    """One row for each plot of a file. What is not a number or a known label is NaN or empty, for the fit to count.

    The column that `group_by` names becomes `group`, and `attrs["group_by"]` is its field.
    """
    group_field = ""
    labels = list(_PLOT_LABELS)
    if group_by:
        group_field = names.kind("column").find(group_by) or group_by
        if group_field not in _PLOT_NUMBERS:
            labels.append(group_field)
    facts = _first_table(path, names, Schema(tuple(labels), _PLOT_NUMBERS), "age", decimal)
    required = ["stock_m3" if "stock_m3" in facts else "stock_m3_ha"]
    if group_field:
        required.append(group_field)
    require_columns(facts, required)

    plots = _numbers(facts, _PLOT_NUMBERS)
    plots["stock"] = plots.pop("stock_m3_ha").fillna(plots.pop("stock_m3"))
    named_and_coded = zip(_known_labels(facts, "site_class"), plots.pop("site_index_code"), strict=True)
    plots["site_class"] = [name or _site_class_of(code) for name, code in named_and_coded]
    plots["country"] = _known_labels(facts, "country")
    facts.refuse_unknown({"belt", "sector"} & {group_field})
    plots["group"] = _groups(facts, group_field)
    plots = _finished(facts, plots)
    plots.attrs["group_by"] = group_field
    return plots


def read_discs(path: Path, names: Names, decimal: str | None = None) -> pd.DataFrame:
    """One row for each disc of a file, with its species, decay class, dry mass and volume."""
    schema = Schema(("species", "species_code", "decay_class"), _DISC_NUMBERS)
    facts = _first_table(path, names, schema, "decay_class", decimal)
    require_columns(facts, _DISC_NUMBERS)
    discs = _numbers(facts, _DISC_NUMBERS).assign(decay_class=decay_classes(facts))
    return _finished(facts, discs)


def _first_table(path: Path, names: Names, schema: Schema, needed: str, decimal: str | None) -> Facts:
    """The facts of the first table that has species and the column `needed`. A file with none is refused."""
    source = Source.model_validate({"path": path.name, "decimal": decimal})
    reading = Reading(names, source, {}, Gathered(), path.name)
    sheets, _ = open_sheets(path, path.name)
    for sheet in sheets:
        _, tables = tables_on(reading, sheet, schema)
        for table in tables:
            reading.problems.clear()
            if not len(table.rows):
                continue
            facts = facts_of(table, named_measure, lenient=True)
            has_species = "species" in facts or "species_code" in facts
            if has_species and needed in facts:
                return facts
    cause = said("refusals.no_sheet_has_columns_for_species", needed=needed)
    fields = ", ".join((*schema.labels, *schema.measures))
    raise refusal(path, cause, said("refusals.columns_that_are_read_are", fields=fields))


def _numbers(facts: Facts, fields: Sequence[str]) -> pd.DataFrame:
    """A column for each field, with NaN for what is not a number. Masses are named without their unit."""
    return pd.DataFrame({field.removesuffix("_t_ha"): facts.numbers(field, lenient=True) for field in fields})


def _known_labels(facts: Facts, field: str) -> list[str]:
    """Each row's label; empty where it is not stated or not known."""
    return (
        facts[field].map(lambda label: "" if label is None or isinstance(label, Unknown) else label).values()
    )


def _site_class_of(code: float) -> str:
    """Codes count the site classes from zero. Any other number gives an empty text."""
    return SITE_CLASSES[int(code)] if code in range(len(SITE_CLASSES)) else ""


def _groups(facts: Facts, field: str) -> list[str]:
    """Each row's label or number in a column, as text; empty where it has none."""
    if field not in facts.figures:
        return [str(label or "") for label in facts[field].values()]
    return ["" if math.isnan(number) else f"{number:.15g}" for number in facts.numbers(field, lenient=True)]


def _species(facts: Facts) -> list[str]:
    """Each row's species: by its code where that is known, else by its name; empty where neither is."""
    names = facts.table.reading.names
    by_code = facts["species_code"].map(lambda text: text and names.species(text)).values()
    by_name = _known_labels(facts, "species")
    return [
        next((species for species in choices if species in names.reference.species), "")
        for choices in zip(by_code, by_name, strict=True)
    ]


def _finished(facts: Facts, samples: pd.DataFrame) -> pd.DataFrame:
    """The samples with their species and rows, unless the table has a problem.

    `attrs["unread"]` has the headings of the numbers that the fit does not use.
    """
    table = facts.table
    table.reading.problems.raise_any()
    facts.mark(slice(None), Fate.COUNTED)
    fates = table.grid.account.fates[table.body]  # row × column
    is_unread = (fates == Fate.UNEXPLAINED.value).any(axis=0)
    samples = samples.assign(species=_species(facts), row=facts.rows + 1)
    samples.attrs["unread"] = [
        column.heading or column.index for column in table.columns if is_unread[column.index]
    ]
    return samples
