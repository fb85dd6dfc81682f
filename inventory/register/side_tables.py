"""The smaller inputs: successions, surveys, climate and mortality."""

import math
import re
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from inventory.errors import refusal
from inventory.register import tidy, titles
from inventory.register.records import Records


class Layout(NamedTuple):
    labels: tuple[str, ...]
    # name -> (lowest, highest)
    numbers: dict[str, tuple[float, float]]
    required: tuple[str, ...]
    check: Callable[[Records, dict[str, Any]], None] | None = None

    @property
    def fields(self) -> tuple[str, ...]:
        return (*self.labels, *self.numbers)


def decay_classes(records: Records, required: bool = False) -> list[str]:
    """Scripts write class 2 as 2.0."""
    texts = records.labels("decay_class", None if required else "", required, str).values()
    return [re.sub(r"[.,]0+$", "", text) for text in texts]


def _check_survey(records: Records, columns: dict[str, Any]) -> None:
    if "volume_m3" in records:
        scale = records.scale("volume_m3", "stock")
        if not scale:
            raise refusal(
                records.sheet.place(), "the unit of the volumes is not stated", "Put it in the heading."
            )
        columns["volume_m3"] = columns["volume_m3"] * scale
    both_or_none = np.isnan(columns["volume_m3"]) == np.isnan(columns["volume_m3_ha"])
    records.refuse(both_or_none, None, "a row needs one volume", "Give either volume_m3 or volume_m3_ha.")


ANY = (0.0, math.inf)
LAYOUTS = {
    "succession": Layout(
        ("year", "region", "predecessor", "successor", "successor_region"), {}, ("predecessor", "successor")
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


def read_side_table(records: Records, kind: str, layout: Layout, name: str | None = None) -> None:
    """Keeps each row, with its origin, under `name` or else under `kind`."""
    records.require(layout.required)
    reading = records.reading
    records.split_off_totals().report_totals_unchecked()
    columns: dict[str, Any] = {}
    problems_before = len(reading.problems)
    for label in layout.labels:
        if label == "year":
            columns[label] = tidy.years_of(records).tolist()
        elif label == "region" and kind not in _REGION_IS_OPTIONAL:
            columns[label] = tidy.regions_of(records).values()
        elif label == "decay_class":
            columns[label] = decay_classes(records, label in layout.required)
        elif label.endswith("region"):
            columns[label] = records.labels(
                label, "", find=lambda text: titles.region_of(reading, text) or text
            ).values()
        else:
            is_named = label in ("species", "age_group", "belt", "sector")
            required = label in layout.required
            columns[label] = records.labels(
                label, None if required else "", required, None if is_named else str
            ).values()
    for field, (lowest, highest) in layout.numbers.items():
        known_problems = len(reading.problems)
        columns[field] = records.numbers(field, lowest, highest)
        if field in layout.required and len(reading.problems) == known_problems:
            records.refuse(np.isnan(columns[field]), field, f"{field} is empty", "Fill it in.")
    if layout.check and len(reading.problems) == problems_before:
        layout.check(records, columns)
    records.require_rows()
    for index in range(len(records)):
        reading.keep(
            name or kind, {field: values[index] for field, values in columns.items()} | records.origin(index)
        )
