"""What becomes of the figures of an extract that are not counted: sums to check, control totals, or warnings."""

import numpy as np

from inventory.arrays import Array
from inventory.messages import message
from inventory.reference.vocabulary import COUNTRY
from inventory.register.inputs.by_species.entries import Entries
from inventory.register.inputs.overlap.loose_totals import LooseTotals
from inventory.register.inputs.overlap.nesting import Axis, Relation, Standing
from inventory.register.inputs.overlap.table_sums import stated_sums
from inventory.register.reading import MEASURES
from inventory.register.stated import Sum
from inventory.register.tables.facts import GIVEN, Facts
from inventory.register.tables.words.meanings import SUMMED

# The audit's name of each measure that it checks.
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


def sums_of(entries: Entries, scales: dict[str, float]) -> list[Sum]:
    """The sums to audit within the table. Totals that reach beyond it are kept as control totals instead."""
    facts, nesting = entries.facts, entries.nesting
    if entries.is_data().all() and not nesting.below:
        return []
    is_whole_region = _wholes_with_empty_enterprise(entries)
    is_control = _control_totals(entries, is_whole_region)
    relations = list(nesting.relations)
    if is_control.any():
        _keep_controls(facts, is_control, is_whole_region, scales)
        relations = [
            relation
            for relation in relations
            if not is_control[relation.whole] or relation.axis is Axis.OF_WHICH
        ]
    if "line" in facts:
        relations += LooseTotals(facts, nesting, list(MEASURES.values()), entries.is_unstocked).relations()
    relations += _settle_strays(entries, relations, is_control)
    labels = {name: label for name, label in _AUDITED.items() if name in facts.figures}
    halves = {name: facts.figures[name].shared_halves() for name in labels}
    return stated_sums(facts, nesting, relations, halves, labels)


def _settle_strays(entries: Entries, relations: list[Relation], is_control: Array) -> list[Relation]:
    """Return a relation with no parts for each total that has none, which the audit reports. Warn of other strays."""
    facts = entries.facts
    is_crossing = facts.flags(entries.nesting.crossing)
    is_checked_down = facts.flags([relation.whole for relation in relations if relation.is_down_the_rows()])
    is_stray = entries.nesting.are(Standing.STRAY) & ~is_control & ~entries.is_unstocked
    is_stray &= is_crossing | ~is_checked_down
    if not is_stray.any():
        return []
    is_stray &= entries.is_nonzero()
    is_bare_total = facts.has("line")
    # The area may be given by age group, say, and the stock only for all ages.
    is_finer = is_stray & ~entries.is_complete & entries.has_species & entries.is_under(Standing.DATA)
    # A total may be broken down in a way of its own, with no species.
    is_breakdown = ~entries.has_species & entries.is_under(Standing.DATA, Standing.WHOLE)
    is_left = is_stray & ~is_crossing & ~is_finer & ~is_breakdown
    has_no_parts = is_left & entries.is_complete & ~is_bare_total
    is_summed = facts.flags([relation.whole for relation in relations]) & ~is_bare_total
    _warn_of_rows(facts, is_finer, "audit.one_measure_finer")
    _warn_of_rows(facts, is_crossing, "audit.crossing")
    _warn_of_rows(facts, is_left & ~has_no_parts & ~is_summed, "audit.totals_unchecked")
    is_of_all_ages = ~facts.has("age_group", "age_class")
    return [
        Relation(Axis.SPECIES, total, (), bool(is_of_all_ages[total]))
        for total in np.flatnonzero(has_no_parts).tolist()
    ]


def _row_count(facts: Facts, where: Array) -> int:
    return len(np.unique(facts.places[where]))


def _warn_of_rows(facts: Facts, where: Array, key: str) -> None:
    if where.any():
        text = message(key, count=_row_count(facts, where))
        facts.table.reading.remark("warning", facts.first_place(where), text)


def _wholes_with_empty_enterprise(entries: Entries) -> Array:
    """Flags the entries that are their region's totals only because they name no enterprise, and notes them."""
    facts = entries.facts
    is_named = facts.has("enterprise")
    if not is_named.any():
        return facts.flags()
    is_whole_region: Array = entries.nesting.are(Standing.WHOLE) & ~is_named & ~facts.is_called_total()
    if is_whole_region.any():
        text = message("audit.empty_enterprise", count=_row_count(facts, is_whole_region))
        facts.table.reading.remark("note", facts.first_place(is_whole_region, "enterprise"), text)
    return is_whole_region


def _control_totals(entries: Entries, is_whole_region: Array) -> Array:
    """Flags the totals of a table with a row for each stratum, which may be of land that other files hold too."""
    facts, nesting = entries.facts, entries.nesting
    if facts.table.is_wide:
        return facts.flags()
    is_uncounted = nesting.are(Standing.WHOLE) | nesting.are(Standing.STRAY)
    is_total = is_uncounted & (facts.is_called_total() | is_whole_region)
    unknown_columns = [name for name in facts.facets if name.startswith("column_")]
    is_narrow = facts.has(*_NARROWING, *unknown_columns)
    is_comparable = facts.has("year") & ~is_narrow & ~entries.is_unstocked & ~facts.flags(nesting.crossing)
    is_control: Array = is_total & is_comparable
    return is_control


def _keep_controls(facts: Facts, is_control: Array, is_whole_region: Array, scales: dict[str, float]) -> None:
    """Add a record to the table "controls" for each figure of the flagged entries."""
    for entry in np.flatnonzero(is_control).tolist():
        scope = {
            "year": facts["year"].at(entry),
            "region": facts["region"].at(entry) or COUNTRY,
            "enterprise": facts["enterprise"].at(entry) or "",
            "species": facts["species"].at(entry) or facts["species_group"].at(entry) or "all",
            "age_group": facts["age_group"].at(entry) or "all",
            "own_file": not is_whole_region[entry],
            "is_subtotal": True,
        }
        for measure, name in MEASURES.items():
            figures, scale = facts.figures[name], scales[measure]
            if figures.state[entry] != GIVEN:
                continue
            figure = {
                "measure": measure,
                "value": round(figures.value[entry] * scale, 6),
                "half": figures.shared_halves()[entry] * scale,
                "scale": scale,
            }
            facts.table.reading.keep("controls", scope | figure | facts.origin(entry, name))
