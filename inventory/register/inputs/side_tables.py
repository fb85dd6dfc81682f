"""The smaller inputs: successions, transfers, surveys, climate and mortality."""

import math
import re
from collections.abc import Callable, Collection
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from inventory.errors import nearest, refusal
from inventory.messages import message, said
from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import TRANSFER_ENDS, UNSTOCKED
from inventory.register.inputs import identity, scales
from inventory.register.inputs.sheets import Kind
from inventory.register.tables import unexplained
from inventory.register.tables.crossing import facts_of
from inventory.register.tables.facts import REFUSED, Facts
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.meanings import Schema
from inventory.register.tables.words.measures import named_measure

# Numbers that say what a row is about, and so may stand across the top as well.
_NUMERIC_LABELS = ("month", "age", "latitude")
_UNSTOCKED_WORDS = tuple(map(spelling.key, (UNSTOCKED, "не покрыт", "непокрыт")))
_OTHER_ENDS = {
    spelling.key(text): end
    for end, texts in {
        "unmanaged": ("unmanaged", "неуправляемые", "неуправляемые леса", "неуправляемый"),
        "outside": ("outside", "вне реестра", "извне", "вне"),
    }.items()
    for text in texts
}


class Layout(NamedTuple):
    labels: tuple[str, ...]
    # name -> (lowest, highest)
    numbers: dict[str, tuple[float, float]]
    required: tuple[str, ...]
    check: Callable[[Facts, dict[str, Any]], None] | None = None
    has_unstocked: bool = False

    @property
    def fields(self) -> tuple[str, ...]:
        return (*self.labels, *self.numbers)


def require_columns(facts: Facts, names: tuple[str, ...] | list[str]) -> None:
    if missing := [name for name in names if name not in facts]:
        unknown = [column.heading for column in facts.table.columns if not column.meaning.is_understood]
        match = nearest(missing[0], unknown)
        remedy = said("refusals.if_is_meant", match=match) if match else said("refusals.add_it")
        cause = said("refusals.no_column", missing=list(missing))
        raise refusal(facts.table.place(), cause, said("refusals.under_columns_in_a_scenario", remedy=remedy))


def decay_classes(facts: Facts) -> list[str]:
    """Scripts write class 2 as 2.0."""
    return [re.sub(r"[.,]0+$", "", text or "") for text in facts["decay_class"].values()]


def _in_hectares_and_m3(facts: Facts, columns: dict[str, Any], *measures: str) -> None:
    for measure in measures:
        if measure in facts:
            scale = scales.scale_of(facts, measure)
            if not scale:
                raise refusal(
                    facts.table.place(),
                    said("refusals.unit_of_is_not_stated", name=measure),
                    said("refusals.put_heading"),
                )
            columns[measure] = columns[measure] * scale


def _check_transfers(facts: Facts, columns: dict[str, Any]) -> None:
    _in_hectares_and_m3(facts, columns, "area_ha", "stock_m3")
    for side in ("from", "to"):
        columns[side] = [_transfer_end(facts.table.reading.names, text) for text in columns[side]]
        is_unknown = np.array([end is None for end in columns[side]])
        facts.refuse(
            is_unknown,
            side,
            said("refusals.no_class_of_land"),
            said("refusals.use_one", listed=", ".join(TRANSFER_ENDS)),
        )
    is_same = np.array(
        [one == other is not None for one, other in zip(columns["from"], columns["to"], strict=True)]
    )
    facts.refuse(is_same, "to", said("refusals.land_moves_to_the_class"), said("refusals.correct_from_or_to"))


def _transfer_end(names: Names, text: str) -> str | None:
    return names.find("category", text) or _OTHER_ENDS.get(spelling.key(text))


def _check_survey(facts: Facts, columns: dict[str, Any]) -> None:
    _in_hectares_and_m3(facts, columns, "volume_m3")
    both_or_none = np.isnan(columns["volume_m3"]) == np.isnan(columns["volume_m3_ha"])
    facts.refuse(
        both_or_none,
        None,
        said("refusals.row_needs_one_volume"),
        said("refusals.give_either_volume_m3_or_volume"),
    )


ANY = (0.0, math.inf)
LAYOUTS = {
    "succession": Layout(
        ("year", "region", "predecessor", "successor", "successor_region"), {}, ("predecessor", "successor")
    ),
    "transfers": Layout(
        ("year", "region", "enterprise", "from", "to"),
        {"area_ha": ANY, "stock_m3": ANY},
        ("from", "to", "area_ha"),
        _check_transfers,
    ),
    "surveys": Layout(
        ("year", "region", "enterprise", "species", "decay_class", "forest", "component"),
        {"volume_m3": ANY, "volume_m3_ha": ANY, "age": (0, 2000), "latitude": (35, 85)},
        ("species",),
        _check_survey,
    ),
    "climate": Layout(
        ("region",),
        {
            "month": (1, 12),
            "temperature_c": (-70, 50),
            "precipitation_mm": (0, 3000),
            "humidity_pct": (1, 100),
        },
        ("month", "temperature_c", "precipitation_mm", "humidity_pct"),
    ),
    "mortality": Layout(
        ("region", "species", "age_group"), {"mortality_pct": (0, 50), "diameter_cm": (0.1, 300)}, ()
    ),
}
_REGION_IS_OPTIONAL = ("mortality", "factors")


def side_table(kind: str, *layouts: Layout, name: str | None = None) -> Kind:
    """Reads the first of `layouts` whose first required column is there, or else the last.

    Each row is kept, with its origin, under `name` or else under `kind`.
    """
    fields = list(dict.fromkeys(field for layout in layouts for field in layout.fields))
    numbers = {field for layout in layouts for field in layout.numbers} - set(_NUMERIC_LABELS)
    schema = Schema(
        tuple(own for own in fields if own not in numbers), tuple(own for own in fields if own in numbers)
    )

    def read(table: Table) -> str | None:
        facts = facts_of(table, named_measure)
        if not any(field in facts for field in fields):
            return None
        layout = next((own for own in layouts[:-1] if own.required[0] in facts), layouts[-1])
        unexplained.refuse_near_headings(table, [field for field in layout.fields if field not in facts])
        require_columns(facts, layout.required)
        _keep_rows(_without_totals(facts), kind, layout, name or kind)
        return kind

    return Kind(schema, read, ", ".join(layouts[-1].fields))


def _without_totals(facts: Facts) -> Facts:
    is_total = facts.is_called_total()
    if is_total.any():
        facts.mark(is_total, Fate.TOTAL)
        text = message("audit.totals_unchecked", count=int(is_total.sum()))
        facts.table.reading.remark("warning", facts.place(np.argmax(is_total)), text)
    if is_total.all():
        raise refusal(
            facts.table.sheet.place(), said("refusals.table_has_headings_but_no_rows"), said("refusals.fill")
        )
    return facts.take(~is_total)


def _name_unstocked(facts: Facts) -> None:
    """Such a row may say so in place of its age group or its species."""
    is_it = np.zeros(len(facts), bool)
    for labels in (own for own in facts.by_row.labels if own.field in ("species", "age_group")):
        says_so = labels.texts.where(lambda text: spelling.key(text).startswith(_UNSTOCKED_WORDS))[
            facts.places
        ]
        others = facts[labels.field or ""].with_label(says_so, None)
        used = others.used()
        facts.facets[labels.field or ""] = others.map(partial(_if_among, used))
        is_it |= says_so
    facts.facets["age_group"] = facts["age_group"].with_label(is_it, UNSTOCKED)


def _if_among(labels: Collection[Any], label: Any) -> Any:
    return label if label in labels else None


def _keep_rows(facts: Facts, kind: str, layout: Layout, name: str) -> None:
    reading, known_problems = facts.table.reading, len(facts.table.reading.problems)
    located = tuple(
        own for own in ("year", "region") if own in layout.labels and kind not in _REGION_IS_OPTIONAL
    )
    identity.locate(facts, fields=located)
    identity.require_place(facts, np.ones(len(facts), bool), located)
    if layout.has_unstocked:
        _name_unstocked(facts)
    facts.refuse_unknown((*located, "species", "age_group", "belt", "sector"))
    columns: dict[str, Any] = {}
    for label in layout.labels:
        values = facts[label].map(lambda own: own if isinstance(own, int) else "".join(own or ""))
        if label == "successor_region":
            values = values.map(lambda text: text and (facts.table.lexicon.territory(text) or text))
        if label in layout.required:
            facts.refuse(
                ~facts.has(label),
                label,
                said("refusals.empty", field=label),
                said("refusals.fill"),
            )
        columns[label] = decay_classes(facts) if label == "decay_class" else values.values()
    for field, (lowest, highest) in layout.numbers.items():
        problems_before = len(reading.problems)
        columns[field] = facts.numbers(field, lowest, highest)
        if field in layout.required and len(reading.problems) == problems_before:
            is_empty = (
                facts.figures[field].state < REFUSED if field in facts.figures else np.isnan(columns[field])
            )
            facts.refuse(is_empty, field, said("refusals.empty_field", field=field), said("refusals.fill"))
    if layout.check and len(reading.problems) == known_problems:
        layout.check(facts, columns)
    facts.mark(slice(None), Fate.COUNTED, layout.numbers)
    for entry in range(len(facts)):
        reading.keep(name, {field: values[entry] for field, values in columns.items()} | facts.origin(entry))
