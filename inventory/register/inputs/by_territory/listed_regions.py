"""The regions of a list by territory: those that are not known, and those that include others."""

import re

import numpy as np

from inventory.errors import nearest
from inventory.messages import message, said
from inventory.reference import spelling
from inventory.reference.vocabulary import DISTRICT
from inventory.register.tables.facts import Facts
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.words.meanings import Unknown

_OKRUGS = {
    "Tyumen Oblast": ("Khanty-Mansi Autonomous Okrug", "Yamalo-Nenets Autonomous Okrug"),
    "Arkhangelsk Oblast": ("Nenets Autonomous Okrug",),
}
_WITHOUT = re.compile(r"(?i)\b(без|кроме|without|excl)")


def settled(facts: Facts) -> Facts:
    facts = _with_okrugs_apart(facts)
    _settle_unknown(facts)
    return facts


def _settle_unknown(facts: Facts) -> None:
    """A list may name regions that the register lacks. One that nearly matches a region that it has is a slip."""
    reading, names = facts.table.reading, facts.table.reading.names

    def core(text: str) -> str:
        return " ".join(names.without(spelling.words(text), "name", "region_type"))

    unknown = [own for own in facts["region"].used() if isinstance(own, Unknown)]
    districts = {own.district for own in reading.regions.values()}
    spellings = (
        {core(text): names.kind("region").find(text) or "" for text in names.kind("region").written}
        if unknown
        else {}
    )
    spellings |= {core(name): name for name in reading.regions}
    for text in unknown:
        where = facts["region"].is_among([text])
        near = [
            own
            for own, name in spellings.items()
            if not reading.register_regions or name in reading.register_regions
        ]
        if text not in districts and (
            nearest(core(text), near, 0.8) or names.region_readings(text) or text[0].isdigit()
        ):
            facts.refuse(where, "region", *names.why_unknown("region", text))
        elif text not in districts:
            reading.remark(
                "note",
                facts.place(np.argmax(where), "region"),
                message("audit.region_passed_over", name=str(text)),
            )
    for name in facts.facets.keys() & {"region", "district"}:
        facts.facets[name] = facts[name].map(
            lambda own: DISTRICT + own if isinstance(own, Unknown) and own in districts else own
        )


def _with_okrugs_apart(facts: Facts) -> Facts:
    """Yearbooks list two oblasts with their autonomous okrugs, and then the okrugs and the rest."""
    lexicon = facts.table.lexicon

    def oblast_of(name: object) -> object:
        own = lexicon.territory(_WITHOUT.split(name)[0]) if isinstance(name, Unknown) else None
        return own if own in _OKRUGS else name

    if "region" in facts:
        facts.facets["region"] = facts["region"].map(oblast_of)
    for oblast, okrugs in _OKRUGS.items():
        is_oblast = facts["region"].is_among([oblast]) & ~facts.has("enterprise")
        is_rest = np.zeros(len(facts), bool)
        is_rest[is_oblast] = [bool(_WITHOUT.search(facts.by_row.text(at))) for at in facts.places[is_oblast]]
        is_whole = is_oblast & ~is_rest
        if is_rest.any():
            facts.mark(is_whole, Fate.NO_INPUT)
            facts = facts.take(~is_whole)
        elif "of_which" in facts.table.says:
            has_okrug_below = np.isin(facts.places + 1, facts.places[facts["region"].is_among(okrugs)])
            remedy = said("refusals.add_a_row_for_the_oblast")
            facts.refuse(
                is_whole & has_okrug_below,
                "region",
                said("refusals.oblast_includes_the_okrugs_listed_under"),
                remedy,
            )
    return facts
