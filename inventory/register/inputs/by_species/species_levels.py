"""Rows that name a species group, or a pair of age groups, and are data in one table and totals in another."""

import numpy as np

from inventory.arrays import Array
from inventory.messages import message
from inventory.reference.vocabulary import MATURE_AGE_GROUPS, REST_OF_GROUP
from inventory.register import rounding
from inventory.register.coded import Coded
from inventory.register.tables.facts import Facts
from inventory.register.tables.words.meanings import young_group_of

_REST_GROUPS = {"other_trees", "shrubs"}
_SPECIES_OF_GROUP = REST_OF_GROUP | {"broadleaves": REST_OF_GROUP["soft_broadleaves"]}


def settle_rest_groups(facts: Facts) -> None:
    """Make species of "Кустарники" and "Прочие породы", unless they add up kin that are listed too."""
    if "species_group" not in facts or "area_ha" not in facts.figures:
        return
    for group in _REST_GROUPS & set(facts["species_group"].labels):
        is_species = _rows_that_are_a_species(facts, group)
        if is_species is None:
            continue
        facts.facets["species"] = facts["species"].with_label(is_species, REST_OF_GROUP[group])
        if "total:species" in facts:
            facts.facets["total:species"] = facts["total:species"].with_label(is_species, None)


def _rows_that_are_a_species(facts: Facts, group: str) -> Array | None:
    """Flags the entries that name the group and are no total of its kin. None if the group is their total."""
    is_group = facts["species_group"].is_among([group]) & ~facts.has("species", "line")
    is_called_total: Array = is_group & facts.has("total:species")
    is_plain: Array = is_group & ~is_called_total
    is_kin = facts["species"].is_among(facts.table.reading.names.species_in(group))
    is_kin = is_kin & facts["under_group"].is_among([None, group])
    if not is_kin.any():
        return is_plain if is_plain.any() else is_called_total
    if not is_plain.any():
        return is_plain
    area = facts.figures["area_ha"].filled()
    adds_up_kin = rounding.come_close(area[is_plain].sum(), area[is_kin].sum())
    stands_above_kin = group == "shrubs" or np.argmax(is_plain) < np.argmax(is_kin)
    heads_section_of_form = facts.table.is_wide and stands_above_kin and not is_called_total.any()
    return None if adds_up_kin or heads_section_of_form else is_plain


def settle_age_levels(facts: Facts) -> None:
    """Correct the age groups that mean something else beside the table's other ages."""
    if "age_group" not in facts:
        return
    groups = set(facts["age_group"].used()) - {None}
    if "young" in groups:
        _name_classes_of_young_stands(facts)
    if "within_mature" in facts.table.says and "mature" in groups and "mature_and_overmature" not in groups:
        _let_mature_hold_overmature(facts)
    if facts.table.is_wide and "age_group" in facts.across:
        _make_subsets(facts, _ages_that_are_of_which(facts, groups))


def _name_classes_of_young_stands(facts: Facts) -> None:
    """In the column of age groups, "1 класса" under "молодняки" is the first young group."""
    sources = facts.by_row.sources
    if "age_class" not in sources or sources["age_class"] != sources.get("age_group"):
        return
    young = facts["age_class"].map(lambda age_class: young_group_of(age_class or ""))
    is_young = young.is_stated()
    facts.facets["age_group"] = facts["age_group"].replaced(is_young, young)
    facts.facets["age_class"] = facts["age_class"].with_label(is_young, None)


def _let_mature_hold_overmature(facts: Facts) -> None:
    """Beside "в т.ч. перестойные", "спелые" are the mature and overmature stands."""
    facts.facets["age_group"] = facts["age_group"].map(
        lambda group: "mature_and_overmature" if group == "mature" else group
    )


def _ages_that_are_of_which(facts: Facts, groups: set[str]) -> Array:
    """Flags the ages that can only be an "of which": mature stands alone beside a total, or groups beside classes."""
    has_group = facts.has("age_group")
    if groups <= set(MATURE_AGE_GROUPS) and not has_group.all():
        return has_group
    has_class = facts.has("age_class") if "age_class" in facts.across else facts.flags()
    has_class_alone: Array = has_class & ~has_group
    has_group_alone: Array = has_group & ~has_class
    if not (has_class_alone.any() and has_group_alone.any()):
        return facts.flags()
    groups_cover_all_ages = "middle_aged" in groups
    return has_class_alone if groups_cover_all_ages else has_group_alone


def _make_subsets(facts: Facts, is_subset: Array) -> None:
    """Turn the ages of the flagged entries into subsets, which are checked and never counted."""
    if not is_subset.any():
        return
    ages = facts["age_group"].or_else(facts["age_class"])
    facts.facets["subset"] = facts["subset"].replaced(is_subset, ages)
    facts.across.add("subset")
    for name in facts.facets.keys() & {"age_group", "age_class"}:
        facts.facets[name] = facts[name].with_label(is_subset, None)


def species_of(facts: Facts) -> Coded:
    """Each entry's species. A group with no species takes the factors of the group's other species."""
    if "species_group" not in facts or None not in facts["species"].labels:
        return facts["species"]
    is_vague = facts["species_group"].is_among(["broadleaves"]) & ~facts.has("species")
    if is_vague.any():
        text = message("audit.broadleaves_as_soft")
        facts.table.reading.remark("warning", facts.first_place(is_vague), text)
    return facts["species"].or_else(facts["species_group"].map(_SPECIES_OF_GROUP.get))
