"""What an extract is refused for: labels that are not known, and figures that cannot be counted."""

import numpy as np

from inventory.arrays import Array
from inventory.messages import said
from inventory.register.inputs import identity
from inventory.register.inputs.by_species.blocks import LABELS_OF_SITE
from inventory.register.inputs.by_species.entries import Entries
from inventory.register.inputs.overlap.nesting import Standing
from inventory.register.tables.facts import Facts, State
from inventory.register.tables.words.meanings import Unknown

_LABELS_OF_SCOPE = ("year", "region", "age_group", "age", "age_class")


def refuse_what_cannot_be_counted(entries: Entries, lacks_enterprises: bool) -> None:
    """Add each problem to the reading. `lacks_enterprises` is whether some row names no enterprise itself."""
    facts = entries.facts
    matters = ~entries.is_unstocked & ~facts.has("subset")
    _refuse_unknown_species(entries, matters)
    is_data = entries.is_data()
    facts.refuse_unknown(_LABELS_OF_SCOPE, matters & ~facts.has("line"))
    facts.refuse_unknown(LABELS_OF_SITE, is_data)
    identity.require_place(facts, is_data)
    _refuse_figures_not_known(facts, is_data)
    if is_data.all() and not lacks_enterprises:
        return
    is_plain = matters & ~facts.is_called_total() & entries.is_nonzero()
    _refuse_empty_species(entries, is_plain)
    _refuse_area_or_stock_alone(entries, is_plain)
    _refuse_region_beside_its_enterprises(facts, is_data, is_plain)


def _refuse_unknown_species(entries: Entries, matters: Array) -> None:
    """An unknown species is never counted. With no figure above zero, it is passed over."""
    species = entries.facts["species"]
    if not any(isinstance(label, Unknown) for label in species.labels):
        return
    entries.facts.refuse_unknown(["species"], matters & entries.is_nonzero())
    is_unknown = species.where(lambda label: isinstance(label, Unknown))
    entries.nesting.put(is_unknown & entries.is_data(), Standing.STRAY)


def _refuse_figures_not_known(facts: Facts, is_data: Array) -> None:
    """A counted figure cannot be "н/д", which is no zero."""
    stock = "stock_m3" if "stock_m3" in facts else "stock_m3_ha"
    for name in facts.figures.keys() & {"area_ha", stock}:
        is_not_known = is_data & facts.figures[name].are(State.NOT_KNOWN)
        facts.refuse(is_not_known, name, said("refusals.not_known", measure=name), said("refusals.no_zero"))


def _refuse_empty_species(entries: Entries, is_plain: Array) -> None:
    facts = entries.facts
    if entries.has_species.all():
        return
    for labels in facts.by_row.labels:
        if labels.column.index == facts.by_row.sources.get("species"):
            is_empty = is_plain & ~entries.has_species & labels.is_blank()[facts.places]
            facts.refuse(
                is_empty, "species", said("refusals.empty", field="species"), said("refusals.fill_it")
            )


def _refuse_area_or_stock_alone(entries: Entries, is_plain: Array) -> None:
    """A species needs both, unless it only details an entry that is counted."""
    is_alone = is_plain & entries.nesting.are(Standing.STRAY) & entries.has_species & ~entries.is_complete
    if is_alone.any():
        cause, remedy = said("refusals.half_a_pair"), said("refusals.add_the_missing_row_or_column")
        entries.facts.refuse(is_alone & ~entries.is_under(Standing.DATA), "area_ha", cause, remedy)


def _refuse_region_beside_its_enterprises(facts: Facts, is_data: Array, is_plain: Array) -> None:
    """An empty enterprise means the whole region, which cannot be data beside the region's enterprises."""
    is_named = facts.has("enterprise")
    if is_named.all() or not is_named.any():
        return
    year_and_region = facts["year"].pairs(facts["region"]).compact().codes
    has_enterprises = np.bincount(year_and_region, is_named & is_data) > 0
    is_refused = is_data & is_plain & ~is_named & has_enterprises[year_and_region]
    cause, remedy = said("refusals.enterprise_is_empty"), said("refusals.name_the_enterprise")
    facts.refuse(is_refused, "enterprise", cause, remedy)
