"""The paths of a table's entries in each of its dimensions, in the sense of `scopes`."""

from typing import Any

from inventory.reference.vocabulary import MAIN_SPECIES_GROUPS, NO_AGE
from inventory.register.coded import Coded
from inventory.register.inputs.overlap.scopes import SUBSET, Path, age_path
from inventory.register.tables.facts import Facts
from inventory.register.tables.words.meanings import DIMENSIONS

# Dimensions whose classes are only ever an "of which", as plantations are of all stands.
ALWAYS_PARTS = ("origin", "protection")
# These species stand for the rest of whichever group they are listed under.
_OTHER_SPECIES = ("other_trees", "other_conifers", "other_hard_broadleaves", "other_soft_broadleaves")
_IN_SPECIES_OR_AGE_PATH = ("species", "species_group", "age_group")


def path_of_class(label: Any) -> Path:
    """The path in a dimension of one level, such as purpose: ("protective",), or () for None."""
    return () if label is None else (label,)


def _path_of_group(group: str | None) -> Path:
    """The path of a species group. All the groups that hold species directly have three steps."""
    if group is None:
        return ()
    if group == "main":
        return ("main",)
    if group == "broadleaves":
        return "main", "broadleaves"
    if group in ("hard_broadleaves", "soft_broadleaves"):
        return "main", "broadleaves", group
    if group in MAIN_SPECIES_GROUPS:
        return "main", group, group
    return group, group, group


def species_paths(facts: Facts) -> Coded:
    """Each entry's path among the species: ("main", "broadleaves", "soft_broadleaves", "birch")."""
    known = facts.table.reading.names.reference.species

    def path(species: str | None, group: str | None = None, section: str | None = None) -> Path:
        if species is None:
            return _path_of_group(group)
        if species in _OTHER_SPECIES and section in MAIN_SPECIES_GROUPS:
            return *_path_of_group(section), species
        if species in known:
            return *_path_of_group(known[species]["group"]), species
        return *_path_of_group(group or "unknown"), species

    if not facts.facets.keys() & {"species_group", "under_group"}:
        return facts["species"].map(path)
    with_groups = facts["species"].pairs(facts["species_group"])
    if "under_group" not in facts:
        return with_groups.map(lambda pair: path(*pair))
    with_sections = with_groups.pairs(facts["under_group"])
    return with_sections.map(lambda pair: path(pair[0][0], pair[0][1], section=pair[1]))


def _path_of_age_group(group: str | None) -> Path | None:
    """None if no group is stated. Within one table, the stands of no age are a group beside the others."""
    if not group:
        return None
    if group == NO_AGE:
        return group, group
    return age_path(group)


def age_paths(facts: Facts) -> Coded:
    """Each entry's path among the ages: by its group, or else by its class, its years or its year of origin."""
    paths = facts["age_group"].map(_path_of_age_group)
    for name in ("age_class", "age", "origin_year"):
        if name in facts.facets and None in paths.labels:
            spans = facts[name]
            of_spans = [span and (f"{name} {span}", "") for span in spans.labels]
            paths = paths.or_else(Coded(spans.codes, of_spans))
    return paths.map(lambda path: path or ())


def dimensions_of(facts: Facts) -> dict[str, Coded]:
    """The entries' paths by dimension. The first two are always "species" and "age"."""
    dimensions = {"species": species_paths(facts), "age": age_paths(facts)}
    for name in _other_dimensions(facts):
        dimensions[name] = facts[name].map(path_of_class)
    if "line" in facts.facets:
        dimensions["line"] = facts["line"].map(lambda line: (line,))
    return dimensions


def _other_dimensions(facts: Facts) -> list[str]:
    """The facets, beside species and age, in which one entry may be the whole of others."""
    usual: list[str] = [name for name in DIMENSIONS if name not in (*_IN_SPECIES_OR_AGE_PATH, "age_class")]
    # In a column of its own, an empty origin is one more origin, and no whole.
    if "part_of" not in facts.facets:
        usual = [name for name in usual if name not in ALWAYS_PARTS or name in facts.by_row.outlined]
    totalled = {name.removeprefix("total:") for name in facts.facets if ":" in name}
    of_this_table = sorted({*facts.across, *totalled}.difference(_IN_SPECIES_OR_AGE_PATH))

    def is_dimension(name: str) -> bool:
        if name not in facts.facets or name in ("part_of", "age") or ":" in name:
            return False
        return name != "age_class" or "age_group" in facts.across

    return [name for name in dict.fromkeys([*usual, *of_this_table, SUBSET]) if is_dimension(name)]
