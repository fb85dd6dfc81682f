"""The regions of a list by territory: those that are not known, and those that include others."""

import re

import numpy as np

from inventory.arrays import Array
from inventory.errors import nearest
from inventory.messages import message, said
from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import DISTRICT
from inventory.register.reading import Reading
from inventory.register.tables.facts import Facts
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.words.meanings import Unknown

_OKRUGS = {
    "Tyumen Oblast": ("Khanty-Mansi Autonomous Okrug", "Yamalo-Nenets Autonomous Okrug"),
    "Arkhangelsk Oblast": ("Nenets Autonomous Okrug",),
}
_WITHOUT = re.compile(r"(?i)\b(без|кроме|without|excl)")
_NEAR_ENOUGH = 0.8


def settled(facts: Facts) -> Facts:
    """The facts with no oblast that holds its okrugs, and with each unknown region refused or noted."""
    facts = _with_okrugs_apart(facts)
    districts_of_scenario = {region.district for region in facts.table.reading.regions.values()}

    def is_unknown_region(name: object) -> bool:
        return isinstance(name, Unknown) and name not in districts_of_scenario

    def as_district(name: str | None) -> str | None:
        return DISTRICT + name if isinstance(name, Unknown) and name in districts_of_scenario else name

    _settle_unknown(facts, list(filter(is_unknown_region, facts["region"].used())))
    for facet in facts.facets.keys() & {"region", "district"}:
        facts.facets[facet] = facts[facet].map(as_district)
    return facts


def _settle_unknown(facts: Facts, unknown: list[str]) -> None:
    """A list may name regions that the register lacks. One that nearly matches a region that it has is a slip."""
    if not unknown:
        return
    reading, names = facts.table.reading, facts.table.reading.names
    spellings = _spellings_of_register_regions(reading)
    for text in unknown:
        where = facts["region"].is_among([text])
        is_near_match = nearest(_core_of(names, text), spellings, _NEAR_ENOUGH)
        if is_near_match or names.region_readings(text) or text[0].isdigit():
            facts.refuse(where, "region", *names.why_unknown("region", text))
        else:
            note = message("audit.region_passed_over", name=str(text))
            reading.remark("note", facts.first_place(where, "region"), note)


def _core_of(names: Names, text: str) -> str:
    """A region's name without words such as "область"."""
    return " ".join(names.without(spelling.words(text), "name", "region_type"))


def _spellings_of_register_regions(reading: Reading) -> list[str]:
    """The cores of every spelling of the extracts' regions; of all regions, if no extract has been read."""
    names, known = reading.names, reading.names.kind("region")
    region_of_core = {_core_of(names, text): known.find(text) or "" for text in known.written}
    region_of_core |= {_core_of(names, name): name for name in reading.regions}
    if not reading.register_regions:
        return list(region_of_core)
    return [core for core, region in region_of_core.items() if region in reading.register_regions]


def _with_okrugs_apart(facts: Facts) -> Facts:
    """Yearbooks list two oblasts with their autonomous okrugs, and then the okrugs and the rest."""
    lexicon = facts.table.lexicon

    def as_oblast(name: object) -> object:
        """The oblast that "Тюменская область без округов" names. Any other name is kept."""
        if not isinstance(name, Unknown):
            return name
        territory = lexicon.territory(_WITHOUT.split(name)[0])
        return territory if territory in _OKRUGS else name

    if "region" in facts:
        facts.facets["region"] = facts["region"].map(as_oblast)
    for oblast, okrugs in _OKRUGS.items():
        is_oblast = facts["region"].is_among([oblast]) & ~facts.has("enterprise")
        is_rest = facts.flags(
            [entry for entry in np.flatnonzero(is_oblast) if _WITHOUT.search(facts.row_label(entry))]
        )
        holds_okrugs = is_oblast & ~is_rest
        if is_rest.any():
            facts.mark(holds_okrugs, Fate.NO_INPUT)
            facts = facts.take(~holds_okrugs)
        elif "of_which" in facts.table.says:
            _refuse_oblast_over_its_okrugs(facts, holds_okrugs, okrugs)
    return facts


def _refuse_oblast_over_its_okrugs(facts: Facts, is_oblast: Array, okrugs: tuple[str, ...]) -> None:
    has_okrug_below = np.isin(facts.places + 1, facts.places[facts["region"].is_among(okrugs)])
    cause = said("refusals.oblast_includes_the_okrugs_listed_under")
    facts.refuse(is_oblast & has_okrug_below, "region", cause, said("refusals.add_a_row_for_the_oblast"))
