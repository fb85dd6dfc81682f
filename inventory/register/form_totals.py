"""Sorts a form's lines into data and totals, and lists the sums that the totals state."""

from collections.abc import Iterator

from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS, MAIN_SPECIES_GROUPS, MERGED_AGE_GROUPS
from inventory.register.form_lines import Key, Line
from inventory.register.row_labels import Label, species_in
from inventory.register.stated import Number, Sum

_REST_OF_GROUP = {"other_trees": "other_trees", "shrubs": "other_shrubs"}
_OTHERS = (
    "other_trees",
    "other_shrubs",
    "other_conifers",
    "other_hard_broadleaves",
    "other_soft_broadleaves",
)


def settle_labels(names: Names, lines: list[Line]) -> None:
    """Decide the rows that are data in one form and totals in another."""
    for at, line in enumerate(lines):
        kind, value = line.label
        before = [other for other in lines[:at] if other.label.kind == "species"]
        if kind == "memo" and value in names.reference.species:
            # "в том числе: сосна" opens the list under a total that stands above its parts.
            group = names.reference.species[value]["group"]
            if not any(_group(names, other) == group for other in before):
                line.label = Label("species", value)
    for line in lines:
        kind, value = line.label
        if kind in ("group", "total") and value in _REST_OF_GROUP:
            listed = any(other.label.kind == "species" and _group(names, other) == value for other in lines)
            line.label = Label("total", value) if listed else Label("species", _REST_OF_GROUP[value])
        elif kind == "group":
            line.label = Label("total", value)
    others = [line for line in lines if line.label == Label("species", "other_trees")]
    # "Прочие древесные породы" above the named species of that group is their subtotal.
    if len(others) > 1 and _names_group(names, others[0]) and not _names_group(names, others[1]):
        others[0].label = Label("total", "other_trees")


def _names_group(names: Names, line: Line) -> bool:
    words = names.without(spelling.words(line.text), "row", "filler")
    return names.kind("species_group").by_key.get("".join(words)) == "other_trees"


def _group(names: Names, line: Line) -> str:
    if line.label.value in _OTHERS[:3] and line.section in (*MAIN_SPECIES_GROUPS, *_REST_OF_GROUP):
        return line.section
    return names.reference.species[line.label.value]["group"]


def data_groups(keys: list[Key]) -> list[str]:
    """The age groups whose columns add up to the row's total."""
    groups = [group for measure, group in keys if measure == "area" and group in AGE_GROUPS]
    for merged, parts in MERGED_AGE_GROUPS.items():
        if merged in groups:
            split = all(part in groups for part in parts)
            groups = [group for group in groups if group not in ((merged,) if split else parts)]
    return groups


def stated_sums(names: Names, lines: list[Line], numbers: list[dict[Key, Number]]) -> Iterator[Sum]:
    for line, cells in zip(lines, numbers, strict=True):
        yield from _across(line.text, cells)
    for at, line in enumerate(lines):
        if line.label.kind == "total":
            members = [numbers[index] for index in _members(names, lines, at)]
            for key, total in numbers[at].items():
                if key[0] != "density":
                    parts = tuple(cells[key] for cells in members if key in cells)
                    yield Sum("down", total, parts, line.text, True, key[1] == "total")
        elif line.label.kind == "memo":
            parents = [index for index in range(at) if lines[index].label.kind != "memo"]
            for key, part in numbers[at].items():
                if parents and key[0] != "density" and key in numbers[parents[-1]]:
                    yield Sum("within", numbers[parents[-1]][key], (part,), line.text)


def _across(label: str, cells: dict[Key, Number]) -> Iterator[Sum]:
    groups = data_groups(list(cells))
    for measure in ("area", "stock"):
        if (measure, "total") in cells:
            yield Sum(
                "across", cells[measure, "total"], tuple(cells[measure, group] for group in groups), label
            )
        for parent, parts in (*MERGED_AGE_GROUPS.items(), ("middle_aged", ("included",))):
            present = tuple(cells[measure, part] for part in parts if (measure, part) in cells)
            if present and (measure, parent) in cells:
                yield Sum("across" if len(present) == 2 else "within", cells[measure, parent], present, label)


def _members(names: Names, lines: list[Line], at: int) -> list[int]:
    species = [index for index, line in enumerate(lines) if line.label.kind == "species"]
    scope = lines[at].label.value
    if scope in names.reference.species and scope not in _REST_OF_GROUP:
        return [index for index in species if lines[index].label.value == scope]
    if scope:
        groups = {names.reference.species[key]["group"] for key in species_in(names, scope)}
        return [index for index in species if _group(names, lines[index]) in groups]
    totals = [index for index, line in enumerate(lines) if line.label.kind == "total"]
    start = max((index for index in totals if index < at), default=-1)
    since = [index for index in species if start < index < at]
    # A bare "Итого" closes a section if more follows it, or if an earlier one did the same.
    closes_section = (
        at < species[-1] or at < totals[-1] or (start >= 0 and lines[start].label == Label("total"))
    )
    return since if since and closes_section else species
