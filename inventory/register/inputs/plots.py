"""Tables of sample plots and of sample discs."""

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
_PLOT_NUMBERS = (
    "age",
    "stocking",
    "stock_m3_ha",
    "stock_m3",
    "site_index_code",
    *(f"{name}_t_ha" for name in MASSES),
)
_DISC_NUMBERS = ("dry_mass_g", "volume_cm3")


def _facts(path: Path, names: Names, schema: Schema, needed: str, decimal: str | None) -> Facts:
    """The first table that has species and the column `needed`."""
    reading = Reading(
        names, Source.model_validate({"path": path.name, "decimal": decimal}), {}, Gathered(), path.name
    )
    for sheet in open_sheets(path, path.name)[0]:
        for table in tables_on(reading, sheet, schema)[1]:
            reading.problems.clear()
            facts = facts_of(table, named_measure, lenient=True) if len(table.rows) else None
            if facts is not None and needed in facts and ("species" in facts or "species_code" in facts):
                return facts
    fields = ", ".join((*schema.labels, *schema.measures))
    raise refusal(
        path,
        said("refusals.no_sheet_has_columns_for_species", needed=needed),
        said("refusals.columns_that_are_read_are", fields=fields),
    )


def _known(facts: Facts, name: str) -> list[str]:
    return facts[name].map(lambda own: "" if own is None or isinstance(own, Unknown) else own).values()


def _species(facts: Facts) -> list[str]:
    """By code where that is known, else by name; empty where neither is."""
    names = facts.table.reading.names
    by_code = facts["species_code"].map(lambda text: text and names.species(text)).values()
    return [
        next((own for own in pair if own in names.reference.species), "")
        for pair in zip(by_code, _known(facts, "species"), strict=True)
    ]


def _finished(facts: Facts, table: pd.DataFrame) -> pd.DataFrame:
    """`attrs["unread"]` has the headings of the numbers that the fit does not use."""
    facts.table.reading.problems.raise_any()
    facts.mark(slice(None), Fate.COUNTED)
    is_left = (facts.table.grid.account.fates[facts.table.body] == Fate.UNEXPLAINED.value).any(axis=0)
    table = table.assign(species=_species(facts), row=facts.rows + 1)
    table.attrs["unread"] = [own.heading or own.index for own in facts.table.columns if is_left[own.index]]
    return table


def _numbers(facts: Facts, names: Sequence[str]) -> dict[str, object]:
    return {name.removesuffix("_t_ha"): facts.numbers(name, lenient=True) for name in names}


def read_plots(path: Path, names: Names, group_by: str | None, decimal: str | None = None) -> pd.DataFrame:
    """One row for each plot. What is not a number or a known label is NaN or empty, for the fit to count."""
    group_field = group_by and (names.kind("column").find(group_by) or group_by)
    labels = (
        "species",
        "species_code",
        "site_class",
        "country",
        "belt",
        "sector",
        *filter(None, [group_field]),
    )
    schema = Schema(tuple(name for name in labels if name not in _PLOT_NUMBERS), _PLOT_NUMBERS)
    facts = _facts(path, names, schema, "age", decimal)
    require_columns(
        facts, ["stock_m3" if "stock_m3" in facts else "stock_m3_ha", *filter(None, [group_field])]
    )
    plots = pd.DataFrame(_numbers(facts, _PLOT_NUMBERS))
    plots["stock"] = plots.pop("stock_m3_ha").fillna(plots.pop("stock_m3"))
    plots["site_class"] = [
        own or (SITE_CLASSES[int(code)] if code in range(len(SITE_CLASSES)) else "")
        for own, code in zip(_known(facts, "site_class"), plots.pop("site_index_code"), strict=True)
    ]
    plots["country"] = _known(facts, "country")
    facts.refuse_unknown({"belt", "sector"} & {group_field or ""})
    if group_field in facts.figures:
        plots["group"] = [
            f"{value:.15g}" if value == value else "" for value in facts.numbers(group_field, lenient=True)
        ]
    else:
        plots["group"] = [str(own or "") for own in facts[group_field or ""].values()]
    plots = _finished(facts, plots)
    plots.attrs["group_by"] = group_field or ""
    return plots


def read_discs(path: Path, names: Names, decimal: str | None = None) -> pd.DataFrame:
    schema = Schema(("species", "species_code", "decay_class"), _DISC_NUMBERS)
    facts = _facts(path, names, schema, "decay_class", decimal)
    require_columns(facts, _DISC_NUMBERS)
    return _finished(
        facts, pd.DataFrame(_numbers(facts, _DISC_NUMBERS)).assign(decay_class=decay_classes(facts))
    )
