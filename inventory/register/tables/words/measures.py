"""Which input a number is, from what its headings say was measured."""

from inventory.register.tables.words.meanings import Meaning
from inventory.register.tables.words.survey_dates import SURVEY_YEAR
from inventory.register.tables.words.units import AREA, PER_HECTARE, VOLUME

NO_INPUT = "no input"
UNSTOCKED = ("burns", "dead", "burns_and_dead", "cutovers", "unstocked", "nonforest")
# What the id of a measure says, in the facets that a heading in words would give.
FACETS_OF_MEASURE: dict[str, Meaning] = {
    "area_ha": {"quantity": AREA},
    "stock_m3": {"quantity": VOLUME},
    "stock_m3_ha": {"quantity": PER_HECTARE},
    "burnt_ha": {"quantity": AREA, "land": "burns_and_dead"},
    "cutover_ha": {"quantity": AREA, "land": "cutovers"},
    "land_area_ha": {"quantity": AREA, "land": "whole"},
    "drained_organic_ha": {"quantity": AREA, "land": "drained"},
    "clearcut_ha": {"quantity": AREA, "event": "harvest", "felling": "clear"},
    "fire_killed_ha": {"quantity": AREA, "event": "fire_killed"},
    "crown_fire_ha": {"quantity": AREA, "event": "crown_fire"},
    "surface_fire_ha": {"quantity": AREA, "event": "surface_fire"},
    "fire_ha": {"quantity": AREA, "event": "fire_of_unstated_kind"},
    "harvest_m3": {"quantity": VOLUME, "event": "harvest"},
    "fuelwood_m3": {"quantity": VOLUME, "event": "fuelwood"},
    "increment_m3": {"quantity": VOLUME, "event": "increment"},
    "regrowth_burnt_years": {"event": "regrowth", "land": "burns_and_dead"},
    "regrowth_cutover_years": {"event": "regrowth", "land": "cutovers"},
}
# `burns_ha` and `dead_stands_ha` add up to `burnt_ha`. `all_fires_ha` includes the fires of a stated kind.
_AREA_OF_LAND = {
    "stocked": "area_ha", "whole": "land_area_ha", "burns": "burns_ha", "dead": "dead_stands_ha",
    "burns_and_dead": "burnt_ha", "cutovers": "cutover_ha", "drained": "drained_organic_ha",
}  # fmt: skip
_AREA_OF_EVENT = {
    "fire": "all_fires_ha", "fire_of_unstated_kind": "fire_ha", "crown_fire": "crown_fire_ha",
    "surface_fire": "surface_fire_ha", "fire_killed": "fire_killed_ha",
}  # fmt: skip
_VOLUME_OF_EVENT = {"harvest": "harvest_m3", "fuelwood": "fuelwood_m3", "increment": "increment_m3"}
# What happens during a year, as against what stands on its first day.
EVENTS = {*_AREA_OF_EVENT.values(), *_VOLUME_OF_EVENT.values(), "clearcut_ha"}
_OF_STANDS = {AREA: "area_ha", VOLUME: "stock_m3", PER_HECTARE: "stock_m3_ha"}


def quantity_of(measure: str) -> str | None:
    name = measure.partition("@")[0]
    if name.endswith("_m3_ha"):
        return PER_HECTARE
    return AREA if name.endswith("_ha") else VOLUME if name.endswith("_m3") else None


def named_measure(facets: Meaning) -> str | None:
    """For the smaller tables, whose measures are known by name. None is a number that is not understood."""
    if "role" in facets:
        return NO_INPUT
    return None if "unknown" in facets else facets.get("measure")


def measure_of_stands(facets: Meaning) -> str | None:
    """For tables by species. A form's increment is audited, and is no input."""
    if facets.get("role") == SURVEY_YEAR:
        return None  # a row of survey years is not read here, and the user is told
    if "role" in facets or facets.get("land") in UNSTOCKED:
        return NO_INPUT
    if facets.get("event") in ("increment", "mean_increment"):
        return "increment" if facets.get("quantity") != PER_HECTARE else NO_INPUT
    if "unknown" in facets or "event" in facets or facets.get("land") == "drained":
        return None
    return _OF_STANDS.get(facets.get("quantity", AREA if "land" in facets else ""))


def measure_of_territory(facets: Meaning) -> str | None:
    """For lists by territory. The area of an event on one kind of land is named as `all_fires_ha@forest`."""
    quantity, land, event = (facets.get(name) for name in ("quantity", "land", "event"))
    event = event or ("harvest" if "felling" in facets and not land else None)
    is_aside = "role" in facets or "other" in facets or land == "nonforest"
    if is_aside or event in ("mean_increment", "died"):
        return NO_INPUT
    if "unknown" in facets:
        return None
    if event == "regrowth":
        kind = {"burns": "burnt", "burns_and_dead": "burnt", "cutovers": "cutover"}.get(land or "")
        return kind and f"regrowth_{kind}_years"
    if event:
        return _measure_of_event(event, quantity, land, facets.get("felling"))
    if quantity == AREA or (land and not quantity):
        return _AREA_OF_LAND.get(land or "stocked", NO_INPUT)
    return quantity and (NO_INPUT if land in UNSTOCKED else _OF_STANDS[quantity])


def _measure_of_event(event: str, quantity: str | None, land: str | None, felling: str | None) -> str | None:
    if event == "fire" and land == "dead":
        event, land = "fire_killed", None
    if quantity == PER_HECTARE or land in UNSTOCKED:
        return NO_INPUT
    if event == "harvest" and (quantity == AREA or (felling == "clear" and not quantity)):
        return "clearcut_ha" if felling == "clear" else NO_INPUT if felling else None
    if event in _VOLUME_OF_EVENT:
        return None if quantity == AREA else _VOLUME_OF_EVENT[event]
    if quantity == VOLUME:
        return NO_INPUT
    return _AREA_OF_EVENT[event] + (f"@{land}" if land in ("forest", "stocked") else "")
