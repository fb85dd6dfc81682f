"""Which input a number is, from what its headings say was measured.

Each `measure_of_...` takes the meaning of a number. It returns the id of a measure, `NO_INPUT` for a number that is
understood and not needed, or None for one that is not understood.
"""

from inventory.register.tables.words.meanings import Event, Felling, Land, Meaning, Role
from inventory.register.tables.words.units import AREA, PER_HECTARE, VOLUME, Quantity

NO_INPUT = "no input"
UNSTOCKED = (Land.BURNS, Land.DEAD, Land.BURNS_AND_DEAD, Land.CUTOVERS, Land.UNSTOCKED, Land.NONFOREST)
# What the id of a measure says, in the facets that a heading in words would give.
FACETS_OF_MEASURE = {
    "area_ha": Meaning(quantity=AREA),
    "stock_m3": Meaning(quantity=VOLUME),
    "stock_m3_ha": Meaning(quantity=PER_HECTARE),
    "burnt_ha": Meaning(quantity=AREA, land=Land.BURNS_AND_DEAD),
    "cutover_ha": Meaning(quantity=AREA, land=Land.CUTOVERS),
    "land_area_ha": Meaning(quantity=AREA, land=Land.WHOLE),
    "drained_organic_ha": Meaning(quantity=AREA, land=Land.DRAINED),
    "clearcut_ha": Meaning(quantity=AREA, event=Event.HARVEST, felling=Felling.CLEAR),
    "fire_killed_ha": Meaning(quantity=AREA, event=Event.FIRE_KILLED),
    "crown_fire_ha": Meaning(quantity=AREA, event=Event.CROWN_FIRE),
    "surface_fire_ha": Meaning(quantity=AREA, event=Event.SURFACE_FIRE),
    "fire_ha": Meaning(quantity=AREA, event=Event.FIRE_OF_UNSTATED_KIND),
    "harvest_m3": Meaning(quantity=VOLUME, event=Event.HARVEST),
    "fuelwood_m3": Meaning(quantity=VOLUME, event=Event.FUELWOOD),
    "increment_m3": Meaning(quantity=VOLUME, event=Event.INCREMENT),
    "regrowth_burnt_years": Meaning(event=Event.REGROWTH, land=Land.BURNS_AND_DEAD),
    "regrowth_cutover_years": Meaning(event=Event.REGROWTH, land=Land.CUTOVERS),
}
# `burns_ha` and `dead_stands_ha` add up to `burnt_ha`.
_AREA_OF_LAND = {
    Land.STOCKED: "area_ha",
    Land.WHOLE: "land_area_ha",
    Land.BURNS: "burns_ha",
    Land.DEAD: "dead_stands_ha",
    Land.BURNS_AND_DEAD: "burnt_ha",
    Land.CUTOVERS: "cutover_ha",
    Land.DRAINED: "drained_organic_ha",
}
# `all_fires_ha` includes the fires of a stated kind.
_AREA_OF_EVENT = {
    Event.FIRE: "all_fires_ha",
    Event.FIRE_OF_UNSTATED_KIND: "fire_ha",
    Event.CROWN_FIRE: "crown_fire_ha",
    Event.SURFACE_FIRE: "surface_fire_ha",
    Event.FIRE_KILLED: "fire_killed_ha",
}
_VOLUME_OF_EVENT = {
    Event.HARVEST: "harvest_m3",
    Event.FUELWOOD: "fuelwood_m3",
    Event.INCREMENT: "increment_m3",
}
_REGROWTH_OF_LAND = {
    Land.BURNS: "regrowth_burnt_years",
    Land.BURNS_AND_DEAD: "regrowth_burnt_years",
    Land.CUTOVERS: "regrowth_cutover_years",
}
_OF_STANDS = {AREA: "area_ha", VOLUME: "stock_m3", PER_HECTARE: "stock_m3_ha"}
# What happens during a year, as against what stands on its first day.
EVENTS = {*_AREA_OF_EVENT.values(), *_VOLUME_OF_EVENT.values(), "clearcut_ha"}


def plain_name(measure: str) -> str:
    """A measure's id less its kind of land: "all_fires_ha" for "all_fires_ha@forest"."""
    return measure.partition("@")[0]


def quantity_of(measure: str) -> Quantity | None:
    """The quantity that the end of a measure's id shows. None for years, ratios and the like."""
    name = plain_name(measure)
    if name.endswith("_m3_ha"):
        return PER_HECTARE
    if name.endswith("_ha"):
        return AREA
    if name.endswith("_m3"):
        return VOLUME
    return None


def named_measure(meaning: Meaning) -> str | None:
    """The measure in one of the smaller tables, whose measures are known by name."""
    if meaning.role:
        return NO_INPUT
    return meaning.measure if meaning.is_understood else None


def measure_of_stands(meaning: Meaning) -> str | None:
    """The measure in a table by species. A form's increment is audited, and is no input."""
    if meaning.role == Role.SURVEY_YEAR:
        return None  # a row of survey years is not read here, and the user is told
    if meaning.role or meaning.land in UNSTOCKED:
        return NO_INPUT
    if meaning.event in (Event.INCREMENT, Event.MEAN_INCREMENT):
        return NO_INPUT if meaning.quantity == PER_HECTARE else "increment"
    if not meaning.is_understood or meaning.event or meaning.land == Land.DRAINED:
        return None
    if meaning.quantity:
        return _OF_STANDS[meaning.quantity]
    return "area_ha" if meaning.land else None


def measure_of_territory(meaning: Meaning) -> str | None:
    """The measure in a list by territory. The area of fires on one kind of land is named as `all_fires_ha@forest`."""
    quantity, land, event = meaning.quantity, meaning.land, meaning.event
    if meaning.felling and not event and not land:
        event = Event.HARVEST
    is_aside = meaning.role or meaning.other or land == Land.NONFOREST
    if is_aside or event in (Event.MEAN_INCREMENT, Event.DIED):
        return NO_INPUT
    if not meaning.is_understood:
        return None
    if event == Event.REGROWTH:
        return _REGROWTH_OF_LAND.get(land) if land else None
    if event:
        return _measure_of_event(event, meaning)
    if quantity == AREA or (land and not quantity):
        return _AREA_OF_LAND.get(land or Land.STOCKED, NO_INPUT)
    if not quantity:
        return None
    return NO_INPUT if land in UNSTOCKED else _OF_STANDS[quantity]


def _measure_of_event(event: Event, meaning: Meaning) -> str | None:
    quantity, land = meaning.quantity, meaning.land
    if event == Event.FIRE and land == Land.DEAD:
        event, land = Event.FIRE_KILLED, None
    if quantity == PER_HECTARE or land in UNSTOCKED:
        return NO_INPUT
    if event == Event.HARVEST and quantity != VOLUME:
        if meaning.felling == Felling.CLEAR:
            return "clearcut_ha"
        if meaning.felling and quantity == AREA:
            return NO_INPUT  # the stand is still there after any other felling
    if event in _VOLUME_OF_EVENT:
        return None if quantity == AREA else _VOLUME_OF_EVENT[event]
    if quantity == VOLUME:
        return NO_INPUT
    if land in (Land.FOREST, Land.STOCKED):
        return f"{_AREA_OF_EVENT[event]}@{land}"
    return _AREA_OF_EVENT[event]
