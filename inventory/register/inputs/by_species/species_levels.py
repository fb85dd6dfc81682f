"""Rows that name a species group, or a pair of age groups, and are data in one table and totals in another."""

import numpy as np

from inventory.messages import message
from inventory.reference.vocabulary import MATURE_AGE_GROUPS, REST_OF_GROUP
from inventory.register import rounding
from inventory.register.coded import Coded
from inventory.register.tables.facts import Facts
from inventory.register.tables.words.meanings import young_group_of


def settle_rest_groups(facts: Facts) -> None:
    """ "Кустарники" and "Прочие породы" are species of their own, unless they add up kin that are listed too."""
    if "species_group" not in facts or "area_ha" not in facts.figures:
        return
    names, area = facts.table.reading.names, facts.figures["area_ha"].filled()
    for group in {"other_trees", "shrubs"} & set(facts["species_group"].labels):
        is_group = facts["species_group"].is_among([group]) & ~facts.has("species", "line")
        is_kin = facts["species"].is_among(names.species_in(group)) & facts["under_group"].is_among(
            [None, group]
        )
        is_called_total = is_group & facts.has("total:species")
        is_plain = is_group & ~is_called_total
        is_data = is_plain if is_plain.any() or is_kin.any() else is_called_total
        if is_kin.any() and is_plain.any():
            stands_above = facts.table.is_wide and (
                group == "shrubs" or np.argmax(is_plain) < np.argmax(is_kin)
            )
            whole, parts = area[is_plain].sum(), area[is_kin].sum()
            if rounding.come_close(whole, parts) or (stands_above and not is_called_total.any()):
                continue
        facts.facets["species"] = facts["species"].with_label(is_data, REST_OF_GROUP[group])
        if "total:species" in facts:
            facts.facets["total:species"] = facts["total:species"].with_label(is_data, None)


def settle_age_levels(facts: Facts) -> None:
    """Age groups that can only be an "of which": mature stands alone beside a total, or groups beside classes."""
    if "age_group" not in facts:
        return
    groups = set(facts["age_group"].used()) - {None}
    sources = facts.by_row.sources
    if "young" in groups and "age_class" in sources and sources["age_class"] == sources.get("age_group"):
        # "1 класса" under "молодняки", in the column of age groups
        young = facts["age_class"].map(lambda own: young_group_of(own or ""))
        is_young = young.is_stated()
        facts.facets["age_group"] = facts["age_group"].replaced(is_young, young)
        facts.facets["age_class"] = facts["age_class"].with_label(is_young, None)
    says_within = "within_mature" in facts.table.says
    if says_within and "mature" in groups and "mature_and_overmature" not in groups:
        facts.facets["age_group"] = facts["age_group"].map(
            lambda own: "mature_and_overmature" if own == "mature" else own
        )
    if not facts.table.is_wide or "age_group" not in facts.across:
        return
    has_group, has_class = facts.has("age_group"), facts.has("age_class") & ("age_class" in facts.across)
    is_part = np.zeros(len(facts), bool)
    if groups <= set(MATURE_AGE_GROUPS) and not has_group.all():
        is_part = has_group
    elif (has_class & ~has_group).any() and (has_group & ~has_class).any():
        is_part = has_class & ~has_group if "middle_aged" in groups else has_group & ~has_class
    if is_part.any():
        ages = facts["age_group"].or_else(facts["age_class"])
        facts.facets["subset"] = facts["subset"].replaced(is_part, ages)
        facts.across.add("subset")
        for name in facts.facets.keys() & {"age_group", "age_class"}:
            facts.facets[name] = facts[name].with_label(is_part, None)


def species_of(facts: Facts) -> Coded:
    """A group with no species takes the factors of the group's other species."""
    if "species_group" not in facts or None not in facts["species"].labels:
        return facts["species"]
    is_vague = facts["species_group"].where(lambda own: own == "broadleaves") & ~facts.has("species")
    if is_vague.any():
        facts.table.reading.remark(
            "warning", facts.place(np.argmax(is_vague)), message("audit.broadleaves_as_soft")
        )
    rest = REST_OF_GROUP | {"broadleaves": REST_OF_GROUP["soft_broadleaves"]}
    return facts["species"].or_else(facts["species_group"].map(rest.get))
