"""The sums that a table states, as evidence for the audit."""

from collections.abc import Iterable, Mapping
from itertools import chain

import numpy as np

from inventory.arrays import Array
from inventory.reference.vocabulary import REST_OF_GROUP
from inventory.register.inputs.overlap.nesting import Axis, Nesting, Relation, Standing
from inventory.register.stated import NO_CELL, About, Counting, Number, Sum, SumKind
from inventory.register.tables.facts import Facts, Figures, State

_MOST_PARTS_NAMED = 200
_HEADINGS = ("year", "region", "enterprise", "species", "age_group", "age_class", "subset")
_KIND_OF_SUM: dict[Axis, SumKind] = {
    Axis.AGES: "across",
    Axis.SPECIES: "down",
    Axis.OTHER_CLASSES: "parts",
    Axis.OF_WHICH: "within",
}


def about_entry(facts: Facts, nesting: Nesting, entry: int) -> About:
    """What an entry is of, in the terms that a finding quotes."""
    species = facts["species"].at(entry) or REST_OF_GROUP.get(facts["species_group"].at(entry), "")
    age_group = facts["age_group"].at(entry)
    across = [facts[name].at(entry) for name in _HEADINGS if name in facts.across]
    headings = [str(label) for label in across if label]
    has_ages_across = facts.across & {"age_group", "age_class"}
    if has_ages_across and not (age_group or facts["age_class"].at(entry)):
        headings.append("all_ages")
    return About(
        label=facts.row_label(entry),
        headings=tuple(headings),
        species=str(species),
        age_group=str(age_group or ""),
        role=_counting_of(nesting, entry, age_group),
    )


def _counting_of(nesting: Nesting, entry: int, age_group: str | None) -> Counting:
    if nesting.stands_as(entry, Standing.DATA):
        return "data"
    whole = nesting.whole_of_part.get(entry)
    if age_group == "overmature" and whole is not None and nesting.stands_as(whole, Standing.DATA):
        return "part"
    return ""


def stated_sums(
    facts: Facts,
    nesting: Nesting,
    relations: Iterable[Relation],
    halves: Mapping[str, Array],
    labels: Mapping[str, str],
    is_list: bool = False,
) -> list[Sum]:
    """A sum for each relation and measure that can be checked; none if all of them hold, as they mostly do.

    `labels` has the audit's name of each measure, and `halves` how far rounding can have moved its figures.
    An empty part is a zero, except in a list, where it is not known and a total may rightly hold more.
    """
    relations = list(relations)
    at_once = _Relations(relations)
    is_checked, has_failed = {}, False
    for measure in labels:
        figures = facts.figures[measure]
        is_checked[measure] = at_once.can_be_checked(figures, measure, is_list)
        has_failed |= bool((is_checked[measure] & at_once.are_off(figures, halves[measure])).any())
    if not has_failed:
        return []
    writer = _SumWriter(facts, nesting, halves, labels, is_list)
    return [
        writer.sum_of(relations[position], measure)
        for measure in labels
        for position in np.flatnonzero(is_checked[measure]).tolist()
    ]


class _Relations:
    """Many relations as arrays. Each method returns one item for each relation."""

    def __init__(self, relations: list[Relation]) -> None:
        self.wholes = np.array([relation.whole for relation in relations], np.intp)
        self.parts = np.fromiter(chain.from_iterable(relation.parts for relation in relations), np.intp)
        part_counts = np.array([len(relation.parts) for relation in relations], np.intp)
        self.relation_of_part = np.repeat(np.arange(len(relations)), part_counts)
        of_which = Axis.OF_WHICH
        self.is_of_which = np.array([relation.axis is of_which for relation in relations], bool)

    def sums_of_parts(self, per_entry: Array) -> Array:
        return np.bincount(self.relation_of_part, per_entry[self.parts], len(self.wholes))

    def can_be_checked(self, figures: Figures, measure: str, is_list: bool) -> Array:
        is_given = figures.are(State.GIVEN)
        is_checked: Array = is_given[self.wholes]
        if is_list:
            return is_checked
        is_checked &= self.sums_of_parts(figures.are(State.ABSENT) | figures.are(State.NOT_KNOWN)) == 0
        if measure == "increment":  # a form may give it for its totals alone
            is_checked &= self.sums_of_parts(is_given) > 0
        return is_checked

    def are_off(self, figures: Figures, halves: Array) -> Array:
        """Whether the parts miss their whole by more than rounding. An "of which" may fall short of it."""
        values = figures.filled()
        shortfalls = values[self.wholes] - self.sums_of_parts(values)
        gaps = np.where(self.is_of_which, -shortfalls, np.abs(shortfalls))
        is_off: Array = gaps > halves[self.wholes] + self.sums_of_parts(halves)
        return is_off


class _SumWriter:
    """Writes relations out, with the numbers and cells that they are about. Its fields are those of `stated_sums`."""

    def __init__(
        self,
        facts: Facts,
        nesting: Nesting,
        halves: Mapping[str, Array],
        labels: Mapping[str, str],
        is_list: bool,
    ) -> None:
        self.facts = facts
        self.nesting = nesting
        self.halves = halves
        self.labels = labels
        self.is_list = is_list
        self._about: dict[int, About] = {}

    def sum_of(self, relation: Relation, measure: str) -> Sum:
        is_of_which = relation.axis is Axis.OF_WHICH
        kind: SumKind = "listed" if self.is_list and not is_of_which else _KIND_OF_SUM[relation.axis]
        parts = [self._number(measure, part) for part in relation.parts[:_MOST_PARTS_NAMED]]
        if unnamed := list(relation.parts[_MOST_PARTS_NAMED:]):
            parts.append(self._one_number_for(measure, unnamed))
        return Sum(
            kind,
            total=self._number(measure, relation.whole),
            parts=tuple(parts),
            label=self.facts.row_label(relation.parts[0] if is_of_which else relation.whole),
            may_have_remainder=kind in ("down", "listed"),
            is_row_total=relation.is_of_all_ages and kind == "down",
        )

    def _number(self, measure: str, entry: int) -> Number:
        if entry not in self._about:
            self._about[entry] = about_entry(self.facts, self.nesting, entry)
        figures = self.facts.figures[measure]
        value, half = float(np.nan_to_num(figures.value[entry])), float(self.halves[measure][entry])
        return Number(value, half, *figures.cell(entry), self.labels[measure], self._about[entry])

    def _one_number_for(self, measure: str, entries: list[int]) -> Number:
        value = np.nansum(self.facts.figures[measure].value[entries])
        half = self.halves[measure][entries].sum()
        return Number(float(value), float(half), NO_CELL, NO_CELL, self.labels[measure])
