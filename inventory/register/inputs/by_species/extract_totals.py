"""What becomes of the figures of an extract that are not counted: sums to check, control totals, or warnings."""

from dataclasses import dataclass

import numpy as np

from inventory.arrays import Array
from inventory.messages import message
from inventory.reference.vocabulary import COUNTRY
from inventory.register.inputs.overlap.nesting import DATA, STRAY, WHOLE, Nesting, Relation
from inventory.register.inputs.overlap.table_sums import LooseTotals, stated_sums
from inventory.register.reading import MEASURES
from inventory.register.stated import Sum
from inventory.register.tables.facts import GIVEN, Facts
from inventory.register.tables.words.meanings import SUMMED

_AUDITED = {"area_ha": "area", "stock_m3": "stock", "increment": "increment"}
# A total of such a part of the land cannot be set against the strata, which do not keep it apart.
_NARROWING = (
    "line",
    "subset",
    "age",
    "age_class",
    "origin_year",
    "site_class",
    "category",
    "managed",
    *SUMMED,
)


@dataclass
class Sorted:
    """An extract's entries by role. One is complete if it has cells for both area and stock."""

    facts: Facts
    nesting: Nesting
    is_complete: Array
    has_species: Array
    is_unstocked: Array

    def is_nonzero(self) -> Array:
        is_nonzero: Array = np.any([own.value > 0 for own in self.facts.figures.values()], axis=0)
        return is_nonzero

    def is_under(self, *roles: int) -> Array:
        """The entries that are parts of one with such a role."""
        is_under = np.zeros(len(self.facts), bool)
        for whole, parts in self.nesting.below.items():
            if self.nesting.role[whole] in roles:
                is_under[parts] = True
        return is_under

    def flags(self, entries: list[int]) -> Array:
        flags = np.zeros(len(self.facts), bool)
        flags[entries] = True
        return flags


def sums_of(entries: Sorted, scales: dict[str, float]) -> list[Sum]:
    facts, nesting = entries.facts, entries.nesting
    if (nesting.role == DATA).all() and not nesting.below:
        return []
    is_control = _keep_controls(entries, scales)
    relations = nesting.relations
    if is_control.any():
        relations = [own for own in relations if not is_control[own.whole] or own.kind == "within"]
    if "line" in facts:
        relations = [
            *relations,
            *LooseTotals(facts, nesting, list(MEASURES.values()), entries.is_unstocked).relations(),
        ]
    relations = [*relations, *_strays(entries, relations, is_control)]
    audited = {name: label for name, label in _AUDITED.items() if name in facts.figures}
    return stated_sums(
        facts, nesting, relations, {name: facts.figures[name].shared_halves() for name in audited}, audited
    )


def _strays(entries: Sorted, relations: list[Relation], is_control: Array) -> list[Relation]:
    """A total that has no parts is set against nothing, which the audit reports. Other strays get a warning."""
    facts = entries.facts
    is_stray = (entries.nesting.role == STRAY) & ~is_control & ~entries.is_unstocked
    is_crossing = entries.flags(entries.nesting.crossing)
    is_stray &= is_crossing | ~entries.flags(
        [own.whole for own in relations if own.kind in ("down", "parts")]
    )
    if not is_stray.any():
        return []
    is_stray &= entries.is_nonzero()
    is_finer = is_stray & ~entries.is_complete & entries.has_species & entries.is_under(DATA)
    # A total may be broken down in a way of its own, with no species.
    is_breakdown = ~entries.has_species & entries.is_under(DATA, WHOLE)
    is_left = is_stray & ~is_crossing & ~is_finer & ~is_breakdown
    is_orphan = is_left & entries.is_complete & ~facts.has("line")
    is_summed = entries.flags([own.whole for own in relations]) & ~facts.has("line")
    warnings = {
        "one_measure_finer": is_finer,
        "crossing": is_crossing,
        "totals_unchecked": is_left & ~is_orphan & ~is_summed,
    }
    for key, where in warnings.items():
        if where.any():
            text = message(f"audit.{key}", count=len(np.unique(facts.places[where])))
            facts.table.reading.remark("warning", facts.place(np.argmax(where)), text)
    is_of_all_ages = ~facts.has("age_group", "age_class")
    return [Relation("down", at, (), bool(is_of_all_ages[at])) for at in np.flatnonzero(is_orphan).tolist()]


def _keep_controls(entries: Sorted, scales: dict[str, float]) -> Array:
    """In a table with a row for each stratum, a total may be of land that other files hold too."""
    facts, role, reading = entries.facts, entries.nesting.role, entries.facts.table.reading
    is_called_total, is_named = facts.is_called_total(), facts.has("enterprise")
    is_region = (role == WHOLE) & ~is_named & ~is_called_total & is_named.any()
    if is_region.any():
        text = message("audit.empty_enterprise", count=len(np.unique(facts.places[is_region])))
        reading.remark("note", facts.place(np.argmax(is_region), "enterprise"), text)
    if facts.table.is_wide:
        return np.zeros(len(facts), bool)
    is_narrow = facts.has(*_NARROWING, *(name for name in facts.facets if name.startswith("column_")))
    is_control: Array = (
        ((role == WHOLE) | (role == STRAY)) & (is_called_total | is_region) & facts.has("year")
    )
    is_control &= ~is_narrow & ~entries.is_unstocked & ~entries.flags(entries.nesting.crossing)
    halves = {name: facts.figures[name].shared_halves() for name in MEASURES.values()}
    for at in np.flatnonzero(is_control).tolist():
        scope = {
            "year": facts["year"].at(at),
            "region": facts["region"].at(at) or COUNTRY,
            "enterprise": facts["enterprise"].at(at) or "",
            "species": facts["species"].at(at) or facts["species_group"].at(at) or "all",
            "age_group": facts["age_group"].at(at) or "all",
            "own_file": not is_region[at],
            "is_subtotal": True,
        }
        for measure, name in MEASURES.items():
            own, scale = facts.figures[name], scales[measure]
            if own.state[at] == GIVEN:
                figure = {
                    "measure": measure,
                    "value": round(own.value[at] * scale, 6),
                    "half": halves[name][at] * scale,
                    "scale": scale,
                }
                reading.keep("controls", scope | figure | facts.origin(at, name))
    return is_control
