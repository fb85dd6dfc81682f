"""The smaller inputs: successions, transfers, surveys, climate and mortality."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.errors import nearest, refusal
from inventory.messages import message, said
from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import CATEGORIES, OTHER_LAND_USES, TRANSFER_ENDS, UNSTOCKED
from inventory.register.coded import Coded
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
        "cropland": ("cropland", "пашня", "пахотные земли", "возделываемые земли", "пахотные угодья"),
        "grassland": (
            "grassland",
            "луга",
            "пастбища",
            "сенокосы и пастбища",
            "луговые угодья",
            "кормовые угодья",
        ),
        "wetlands": ("wetlands", "wetland", "водно-болотные угодья", "болота"),
        "settlements": ("settlements", "settlement", "поселения", "земли поселений", "населенные пункты"),
        "other_land": ("other_land", "other land", "прочие земли", "другие земли"),
    }.items()
    for text in texts
}
_REGION_IS_OPTIONAL = ("mortality", "factors")
# By field: a list of labels or an array of numbers, with an entry for each row.
Columns = dict[str, Any]


class Bounds(NamedTuple):
    lowest: float
    highest: float


ANY = Bounds(0.0, math.inf)


@dataclass(frozen=True)
class Layout:
    """The columns of a kind of table. `check` refuses the rows that break a further rule, and may convert columns.

    With `has_unstocked`, a row may be for unstocked land.
    """

    labels: tuple[str, ...]
    numbers: dict[str, Bounds]
    required: tuple[str, ...]
    check: Callable[[Facts, Columns], None] | None = None
    has_unstocked: bool = False

    @property
    def fields(self) -> tuple[str, ...]:
        return (*self.labels, *self.numbers)


def require_columns(facts: Facts, names: Sequence[str]) -> None:
    """Refuses a table that lacks one of the columns, and names a heading that may have been meant for it."""
    missing = [name for name in names if name not in facts]
    if not missing:
        return
    unknown = [column.heading for column in facts.table.columns if not column.meaning.is_understood]
    match = nearest(missing[0], unknown)
    remedy = said("refusals.if_is_meant", match=match) if match else said("refusals.add_it")
    cause = said("refusals.no_column", missing=missing)
    raise refusal(facts.table.place(), cause, said("refusals.under_columns_in_a_scenario", remedy=remedy))


def decay_classes(facts: Facts) -> list[str]:
    """Each row's decay class as text. Scripts write class 2 as 2.0."""
    return [re.sub(r"[.,]0+$", "", text or "") for text in facts["decay_class"].values()]


def _convert_to_ha_and_m3(facts: Facts, columns: Columns, *measures: str) -> None:
    for measure in measures:
        if measure not in facts:
            continue
        scale = scales.scale_of(facts, measure)
        if not scale:
            cause = said("refusals.unit_of_is_not_stated", name=measure)
            raise refusal(facts.table.place(), cause, said("refusals.put_heading"))
        columns[measure] = columns[measure] * scale


def _check_transfers(facts: Facts, columns: Columns) -> None:
    """Land must move from one known class to another."""
    _convert_to_ha_and_m3(facts, columns, "area_ha", "stock_m3")
    for side in ("from", "to"):
        columns[side] = [_transfer_end(facts.table.reading.names, text) for text in columns[side]]
        is_unknown = np.array([end is None for end in columns[side]])
        remedy = said("refusals.use_one", listed=", ".join((*TRANSFER_ENDS, *OTHER_LAND_USES)))
        facts.refuse(is_unknown, side, said("refusals.no_class_of_land"), remedy)
    _check_other_land_uses(facts, columns)
    moves = zip(columns["from"], columns["to"], strict=True)
    is_same = np.array([origin is not None and origin == destination for origin, destination in moves])
    facts.refuse(is_same, "to", said("refusals.land_moves_to_the_class"), said("refusals.correct_from_or_to"))


def _check_other_land_uses(facts: Facts, columns: Columns) -> None:
    """Only forest can be cleared. Land that comes from another use enters that use's category of 4.A.2."""
    category_of_use = dict(zip(OTHER_LAND_USES, CATEGORIES[1:], strict=True))
    moves = list(zip(columns["from"], columns["to"], strict=True))
    clears_no_forest = np.array([origin == "outside" and to in OTHER_LAND_USES for origin, to in moves])
    facts.refuse(
        clears_no_forest, "from", said("refusals.only_forest_is_cleared"), said("refusals.correct_from_or_to")
    )
    is_misplaced = np.array([category_of_use.get(origin, to) != to for origin, to in moves])
    facts.refuse(
        is_misplaced, "to", said("refusals.enters_its_own_category"), said("refusals.correct_from_or_to")
    )
    columns["from"] = ["outside" if origin in OTHER_LAND_USES else origin for origin, _ in moves]


def _transfer_end(names: Names, text: str) -> str | None:
    """The class of land that a text names, "outside" or another land use; None if it names none."""
    return _OTHER_ENDS.get(spelling.key(text)) or names.find("category", text)


def _check_survey(facts: Facts, columns: Columns) -> None:
    """A row must give its volume either whole or per hectare."""
    _convert_to_ha_and_m3(facts, columns, "volume_m3")
    both_or_none = np.isnan(columns["volume_m3"]) == np.isnan(columns["volume_m3_ha"])
    cause = said("refusals.row_needs_one_volume")
    facts.refuse(both_or_none, None, cause, said("refusals.give_either_volume_m3_or_volume"))


LAYOUTS = {
    "succession": Layout(
        labels=("year", "region", "predecessor", "successor", "successor_region"),
        numbers={},
        required=("predecessor", "successor"),
    ),
    "transfers": Layout(
        labels=("year", "region", "enterprise", "from", "to"),
        numbers={"area_ha": ANY, "stock_m3": ANY},
        required=("from", "to", "area_ha"),
        check=_check_transfers,
    ),
    "surveys": Layout(
        labels=("year", "region", "enterprise", "species", "decay_class", "forest", "component"),
        numbers={"volume_m3": ANY, "volume_m3_ha": ANY, "age": Bounds(0, 2000), "latitude": Bounds(35, 85)},
        required=("species",),
        check=_check_survey,
    ),
    "climate": Layout(
        labels=("region",),
        numbers={
            "month": Bounds(1, 12),
            "temperature_c": Bounds(-70, 50),
            "precipitation_mm": Bounds(0, 3000),
            "humidity_pct": Bounds(1, 100),
        },
        required=("month", "temperature_c", "precipitation_mm", "humidity_pct"),
    ),
    "mortality": Layout(
        labels=("region", "species", "age_group"),
        numbers={"mortality_pct": Bounds(0, 50), "diameter_cm": Bounds(0.1, 300)},
        required=(),
    ),
}


def side_table(kind: str, *layouts: Layout, name: str | None = None) -> Kind:
    """The kind of table that has one of `layouts`.

    Reading such a table keeps each row, with its origin, under `name` or else under `kind`.
    """
    fields = list(dict.fromkeys(field for layout in layouts for field in layout.fields))
    measures = {field for layout in layouts for field in layout.numbers} - set(_NUMERIC_LABELS)
    schema = Schema(
        tuple(field for field in fields if field not in measures),
        tuple(field for field in fields if field in measures),
    )

    def read(table: Table) -> str | None:
        facts = facts_of(table, named_measure)
        if not any(field in facts for field in fields):
            return None
        layout = _layout_of(facts, layouts)
        unexplained.refuse_near_headings(table, [field for field in layout.fields if field not in facts])
        require_columns(facts, layout.required)
        _keep_rows(_without_totals(facts), kind, layout, name or kind)
        return kind

    return Kind(schema, read, ", ".join(layouts[-1].fields))


def _layout_of(facts: Facts, layouts: Sequence[Layout]) -> Layout:
    """The first of the layouts whose first required column the table has, or else the last."""
    for layout in layouts[:-1]:
        if layout.required[0] in facts:
            return layout
    return layouts[-1]


def _without_totals(facts: Facts) -> Facts:
    """The rows that are not called totals. The others get a warning, as nothing checks them."""
    is_total = facts.is_called_total()
    if is_total.any():
        facts.mark(is_total, Fate.TOTAL)
        text = message("audit.totals_unchecked", count=int(is_total.sum()))
        facts.table.reading.remark("warning", facts.place(np.argmax(is_total)), text)
    if is_total.all():
        cause = said("refusals.table_has_headings_but_no_rows")
        raise refusal(facts.table.sheet.place(), cause, said("refusals.fill"))
    return facts.take(~is_total)


def _keep_rows(facts: Facts, kind: str, layout: Layout, name: str) -> None:
    """Checks a table's rows, and keeps each as a record under `name`."""
    reading = facts.table.reading
    problems_before = len(reading.problems)
    place_fields = _place_fields(kind, layout)
    identity.locate(facts, fields=place_fields)
    identity.require_place(facts, np.ones(len(facts), bool), place_fields)
    if layout.has_unstocked:
        _name_unstocked(facts)
    facts.refuse_unknown((*place_fields, "species", "age_group", "belt", "sector"))
    columns: Columns = {}
    for field in layout.labels:
        columns[field] = _labels(facts, field, is_required=field in layout.required)
    for field, bounds in layout.numbers.items():
        columns[field] = _numbers(facts, field, bounds, is_required=field in layout.required)
    is_sound_so_far = len(reading.problems) == problems_before
    if layout.check and is_sound_so_far:
        layout.check(facts, columns)
    facts.mark(slice(None), Fate.COUNTED, layout.numbers)
    for entry in range(len(facts)):
        record = {field: values[entry] for field, values in columns.items()}
        reading.keep(name, record | facts.origin(entry))


def _place_fields(kind: str, layout: Layout) -> tuple[str, ...]:
    """Which of the year and the region every row must have, from its cells or from the title and the options."""
    if kind in _REGION_IS_OPTIONAL:
        return ()
    return tuple(field for field in ("year", "region") if field in layout.labels)


def _name_unstocked(facts: Facts) -> None:
    """Gives the age group UNSTOCKED to the rows that say so in place of their age group or their species."""
    is_unstocked = np.zeros(len(facts), bool)
    for labels in facts.by_row.labels:
        if labels.field not in ("species", "age_group"):
            continue
        says_so = labels.texts.where(_names_unstocked_land)[facts.places]
        facts.facets[labels.field] = _without_labels(facts[labels.field], says_so)
        is_unstocked |= says_so
    facts.facets["age_group"] = facts["age_group"].with_label(is_unstocked, UNSTOCKED)


def _names_unstocked_land(text: str) -> bool:
    return spelling.key(text).startswith(_UNSTOCKED_WORDS)


def _without_labels(column: Coded, rows: Array) -> Coded:
    """The column with no label in the flagged rows. A label that only they had is gone, and so is not refused."""
    column = column.with_label(rows, None)
    used = column.used()
    return column.map(lambda label: label if label in used else None)


def _labels(facts: Facts, field: str, is_required: bool) -> list[Any]:
    """Each row's label in a column: a year as a number, and any other as text."""
    if is_required:
        facts.refuse(~facts.has(field), field, said("refusals.empty", field=field), said("refusals.fill"))
    if field == "decay_class":
        return decay_classes(facts)
    column = facts[field].map(lambda label: label if isinstance(label, int) else "".join(label or ""))
    if field == "successor_region":
        column = column.map(lambda text: text and (facts.table.lexicon.territory(text) or text))
    return column.values()


def _numbers(facts: Facts, field: str, bounds: Bounds, is_required: bool) -> Array:
    """Each row's number in a column, or NaN. Empty cells of a required one are refused once the rest is sound."""
    problems = facts.table.reading.problems
    problems_before = len(problems)
    numbers = facts.numbers(field, bounds.lowest, bounds.highest)
    if is_required and len(problems) == problems_before:
        is_empty = facts.figures[field].state < REFUSED if field in facts.figures else np.isnan(numbers)
        facts.refuse(is_empty, field, said("refusals.empty_field", field=field), said("refusals.fill"))
    return numbers
