"""Applies the rules of reading to each kind of row in each slot, and keeps the name of the rule that decided."""

from collections import defaultdict
from typing import NamedTuple

from inventory.messages import message
from inventory.register.tables.crossing.groups import Crossed
from inventory.register.tables.crossing.slots import Numbers, Slot
from inventory.register.tables.layout.columns import FIGURES
from inventory.register.tables.layout.table import Table
from inventory.register.tables.rules.kinds import MeasureOf, TableKind
from inventory.register.tables.rules.meaning_rules import (
    Number,
    Surroundings,
    row_and_column_add_up,
    title_names_the_land,
)
from inventory.register.tables.rules.rival_rules import Claim, Verdict, Wording
from inventory.register.tables.words.meanings import NOTHING_SAID, Meaning
from inventory.register.tables.words.measures import NO_INPUT
from inventory.register.tables.words.scanning import scanned

# The subset that the merchantable volume is of the gross one.
MERCHANTABLE = "merchantable"
# What decides a number where no function of `rules/` does. These are keys of rules.yaml too.
NOT_UNDERSTOOD = "not_understood"
PART_OF_GROSS_VOLUME = "part_of_gross_volume"
COLUMN_IS_ASIDE = "column_is_aside"
COLUMN_OF_LABELS = "column_of_labels"


class Decision(NamedTuple):
    """What the numbers of one slot are, on the rows of one kind. `measure` is None if they are not understood."""

    meaning: Meaning
    measure: str | None
    rule: str

    @property
    def is_input(self) -> bool:
        return self.measure is not None and self.measure != NO_INPUT


# By the kind of row, and then by the slot.
Decisions = list[list[Decision]]


def decided(number: Number, kind: TableKind, measure_of: MeasureOf) -> Decision:
    """What the first of the kind's rules that answers makes of a number."""
    for rule in kind.for_meanings:
        if (meaning := rule(number)) is not None:
            return Decision(meaning, measure_of(meaning), rule.__name__)
    meaning = row_and_column_add_up(number)
    measure = measure_of(meaning)
    return Decision(meaning, measure, row_and_column_add_up.__name__ if measure else NOT_UNDERSTOOD)


def decide_all(
    table: Table, kind: TableKind, measure_of: MeasureOf, axes: Crossed, numbers: Numbers
) -> Decisions:
    """The decision on every number of a table."""
    surroundings = _surroundings(table, kind, axes, measure_of)
    has_several_columns = sum(column.kind == FIGURES for column in table.columns) > 1

    def number_at(row: Meaning, slot: Slot) -> Number:
        lacks_heading = has_several_columns and not slot.column.path and not slot.meaning
        return Number(
            column=slot.meaning,
            row=row,
            table=surroundings,
            left=table.columns[slot.column.index - 1].meaning if slot.column.index else NOTHING_SAID,
            lacks_heading=lacks_heading,
            counts_rows=lacks_heading and numbers.is_row_numbers(slot),
            shares_cell=slot.part is not None,
        )

    decisions = [
        [decided(number_at(row, slot), kind, measure_of) for slot in axes.slots]
        for row in axes.row_kinds.labels
    ]
    wordings = _wordings_by_measure(decisions, kind)
    return [[_among_rivals(decision, kind, wordings) for decision in of_row] for of_row in decisions]


def _surroundings(table: Table, kind: TableKind, axes: Crossed, measure_of: MeasureOf) -> Surroundings:
    headings = [column.meaning for column in table.columns]
    lands = {heading.land for heading in headings}
    if "land" in axes.row_facets:
        lands.update(axes.row_facets["land"].labels)
    meanings = [*(slot.meaning for slot in axes.slots), *axes.row_kinds.labels]
    measures = (measure_of(meaning) for meaning in meanings if meaning.event or meaning.felling)
    return Surroundings(
        title=kind.title_of(table),
        says=frozenset(table.says),
        lands=frozenset(land for land in lands if land),
        events=frozenset(meaning.event for meaning in meanings if meaning.event),
        quantities=frozenset(meaning.quantity for meaning in meanings if meaning.quantity),
        measures=frozenset(measure for measure in measures if measure),
    )


def _wordings_by_measure(decisions: Decisions, kind: TableKind) -> dict[str, frozenset[Wording]]:
    wordings: dict[str, set[Wording]] = defaultdict(set)
    for of_row in decisions:
        for decision in of_row:
            if decision.measure and decision.is_input:
                wordings[decision.measure].add(kind.wording_of(decision.meaning))
    return {measure: frozenset(of_measure) for measure, of_measure in wordings.items()}


def _among_rivals(decision: Decision, kind: TableKind, wordings: dict[str, frozenset[Wording]]) -> Decision:
    """The decision, unless one of the kind's rules for rivals overturns it."""
    meaning, measure = decision.meaning, decision.measure
    if measure is None:
        return decision
    rivals = wordings.get(measure, frozenset())
    if len(rivals) > 1 or meaning.qualified:
        claim = Claim(meaning, measure, kind.wording_of(meaning), rivals)
        for rule in kind.for_rivals:
            if verdict := rule(claim):
                return Decision(meaning, NO_INPUT if verdict is Verdict.NO_INPUT else None, rule.__name__)
    if meaning.subset == MERCHANTABLE and decision.is_input:
        return decision._replace(rule=PART_OF_GROSS_VOLUME)
    return decision


def remark_on_guesses(table: Table, decisions: Decisions) -> None:
    """Tells the user of each input that rests on a heading with unknown words, or on the title's kind of land."""
    inputs = [decision for of_row in decisions for decision in of_row if decision.is_input]
    guessed = {
        decision.measure: decision.meaning.qualified for decision in inputs if decision.meaning.qualified
    }
    if guessed and not table.is_wide:
        for measure, heading in guessed.items():
            text = message("audit.heading_taken", heading=heading, measure=measure)
            table.reading.remark("warning", table.place(), text)
    by_title = (decision.measure for decision in inputs if decision.rule == title_names_the_land.__name__)
    for measure in dict.fromkeys(by_title):
        is_title_known = all(scanned(table.lexicon.phrases, line).is_understood for line in table.title[-1:])
        severity = "note" if is_title_known else "warning"
        table.reading.remark(severity, table.place(), message("audit.measure_from_title", measure=measure))
