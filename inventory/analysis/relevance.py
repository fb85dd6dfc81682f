"""Which of a run's notes bear on one figure."""

import re
from collections.abc import Iterable

from inventory.analysis.trace import Trace
from inventory.budget.quantities import Kind
from inventory.messages import Note
from inventory.sources.catalogue import QUANTITIES

# A note bears on the figures that have one of its marks. Those that are not listed go by their topic.
_MARKS_OF_NOTE = {
    **dict.fromkeys(("managed_share", "all_managed"), "managed"),
    **dict.fromkeys(("constant_area", "large_area_effect"), "stock_change"),
    **dict.fromkeys(("no_felling_data", "no_fire_data", "no_mature_stands", "curve_points_merged"), "flows"),
    **dict.fromkeys(("killed_by_crown_fire", "regrowth_default"), "flows gain_loss"),
    **dict.fromkeys(("default_growth", "no_removals", "no_fuelwood", "no_disturbance"), "gain_loss"),
    "only_fire_gases": "fires",
    **dict.fromkeys(
        ("dead_wood_corrected", "survey", "survey_callipered", "survey_not_callipered"), "dead_wood"
    ),
    **dict.fromkeys(("cohort_proportions", "cohort_default"), "dead_wood"),
    **dict.fromkeys(("categories", "no_categories", "retired_constant", "single_register", "last_year"), ""),
    "region_exceeds": "flows gain_loss fires",
    **dict.fromkeys(("felling_from_register", "fire_from_register"), "flows"),
    **dict.fromkeys(("register_losses", "measured_losses"), "flows"),
    **dict.fromkeys(("unstated_land", "area_lost_as_disturbance"), "flows"),
    **dict.fromkeys(("increment_filled", "no_increment"), "gain_loss"),
    **dict.fromkeys(("stock_corrected", "stock_corrected_by_year"), "m3"),
    "share_of_flux": "managed",
    "large_guess": "stock_change total",
    "build_up_ended": "build_up total",
    "understorey": "understorey",
}
_MARKS_OF_TOPIC = {
    "assumptions": "factors",
    "series": "stock_change filled",
    "surveys": "stock_change total",
    "budget": "total",
    "coverage": "partial",
}


def bearing_on(trace: Trace, quantities: Iterable[str], marks: set[str], notes: list[Note]) -> list[Note]:
    """`quantities` are the terms of the figure's equation. `marks` are those that only the caller knows."""
    series = trace.calculation.series
    bases = [basis for basis, (strata, _) in trace.parts.items() if len(strata)]
    marks = marks | {basis.amount_unit for basis in bases} | {"factors" for basis in bases if basis.applied}
    for name in quantities:
        quantity = QUANTITIES[name]
        marks |= {str(quantity.kind), quantity.pool, quantity.part, quantity.source}
    marks |= {"total"} if Kind.TOTAL in trace.kinds else set()
    marks |= {"filled"} if series.status[trace.rows].any() else set()
    regions = {trace.index.regions[at] for at in series.region[trace.rows].tolist()}
    years = set(series.year[trace.rows].tolist())

    source_of_note = {
        note.text.key: source
        for source, found in trace.calculation.notes_of_sources.items()
        for note in found
    }

    def bears(note: Note) -> bool:
        of_note = _MARKS_OF_NOTE.get(note.text.key.partition(".")[2], _MARKS_OF_TOPIC.get(note.topic, ""))
        if note.text.key in source_of_note:
            of_note = source_of_note[note.text.key]
        return not marks.isdisjoint(of_note.split()) and is_about(note, regions, years)

    return sorted(filter(bears, notes), key=lambda note: not note.is_warning)


def is_about(note: Note, regions: set[str], years: set[int]) -> bool:
    """False only for a note that names other regions or other years."""
    values = note.text.values
    is_here = not isinstance(values.get("regions"), list) or not regions.isdisjoint(values["regions"])
    return is_here and _is_among(years, values.get("years"))


def _is_among(years: set[int], ranges: object) -> bool:
    spans = re.findall(r"(\d{4})(?:–(\d{4}))?", ranges) if isinstance(ranges, str) else []
    return not spans or any(
        int(first) <= year <= int(last or first) for first, last in spans for year in years
    )
