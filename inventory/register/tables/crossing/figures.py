"""Gathers the figures of one measure from the slots that hold it."""

from dataclasses import dataclass

import numpy as np

from inventory.arrays import Array
from inventory.errors import refusal
from inventory.messages import said
from inventory.reference.vocabulary import UNITS
from inventory.register.tables.crossing.decisions import Decision, Decisions
from inventory.register.tables.crossing.groups import Crossed, Group
from inventory.register.tables.crossing.slots import Numbers, Parsed
from inventory.register.tables.facts import ABSENT, REFUSED, Figures
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.meanings import Meaning, Role
from inventory.register.tables.words.measures import plain_name, quantity_of
from inventory.register.tables.words.units import AREA, PER_HECTARE, VOLUME, Quantity

_MOST_PROBLEMS = 2000
_NO_SLOT = -1


@dataclass(frozen=True)
class Entries:
    """The pieces of land in a table, row by row: each one's place among the rows, and its place in `groups`."""

    groups: list[Group]
    places: Array
    group_of: Array
    # Whether they are simply the table's rows, so that no array needs copying.
    are_the_rows: bool


@dataclass(frozen=True)
class FigureReader:
    """Reads the figures of a table's entries, and leaves NaN for a cell that is no number."""

    table: Table
    axes: Crossed
    numbers: Numbers
    decisions: Decisions
    entries: Entries

    def figures(self, measure: str) -> Figures:
        """Each entry's figure of a measure, all in one unit."""
        # By the kind of row, and then by the group.
        choice = np.array(
            [
                [self._slot_of(measure, of_row, group) for group in self.entries.groups]
                for of_row in self.decisions
            ]
        )
        slots = sorted(set(choice.ravel().tolist()) - {_NO_SLOT})
        parsed = [self.numbers.parsed(self.axes.slots[slot]) for slot in slots]
        columns = np.array([self.axes.slots[slot].column.index for slot in slots], np.int32)
        if self.entries.are_the_rows and len(slots) == 1 and choice.min() != _NO_SLOT:
            figures, source_of = self._from_one_slot(parsed[0], columns)
        else:
            slot_of = self._for_each_entry(choice)
            source_of = np.searchsorted(slots, slot_of)
            figures = self._from_several_slots(parsed, columns, source_of, is_absent=slot_of == _NO_SLOT)
        if measure != Role.SURVEY_YEAR:  # a survey year may be a range, and has refusals of its own
            for at, of_slot in enumerate(parsed):
                if of_slot.errors or of_slot.is_percent is not None:
                    of_this_slot = np.flatnonzero((source_of == at) & (figures.state != ABSENT))
                    self._settle_odd_cells(measure, figures, of_this_slot, of_slot)
        self._bring_to_one_unit(measure, figures, choice)
        return figures

    def _for_each_entry(self, by_kind_and_group: Array) -> Array:
        values: Array = by_kind_and_group[
            self.axes.row_kinds.codes[self.entries.places], self.entries.group_of
        ]
        return values

    def _slot_of(self, measure: str, of_row: list[Decision], group: Group) -> int:
        """The slot of a group that holds the measure on one kind of row. Two such slots are refused."""
        slots = [slot for slot in group.slots if of_row[slot].measure == measure]
        if len(slots) > 1:
            first, second = (self.axes.slots[slot].column for slot in slots[:2])
            cause = said(
                "refusals.and_both_mean",
                heading=first.heading,
                other=second.heading,
                name=plain_name(measure),
            )
            raise refusal(self.table.place(second.index), cause, said("refusals.delete_one_or_say"))
        return slots[0] if slots else _NO_SLOT

    def _from_one_slot(self, parsed: Parsed, columns: Array) -> tuple[Figures, Array]:
        count = len(self.entries.places)
        figures = Figures(
            parsed.value, parsed.state, self.table.rows, np.broadcast_to(columns, count), parsed.decimals
        )
        return figures, np.zeros(count, np.int8)

    def _from_several_slots(
        self, parsed: list[Parsed], columns: Array, source_of: Array, is_absent: Array
    ) -> Figures:
        """`source_of` is each entry's place in `parsed` and in `columns`."""
        places = self.entries.places
        value = np.array([of_slot.value for of_slot in parsed])[source_of, places]
        state = np.array([of_slot.state for of_slot in parsed])[source_of, places]
        decimals = np.array([of_slot.decimals for of_slot in parsed])[source_of, places]
        value[is_absent] = np.nan
        state[is_absent] = ABSENT
        decimals[is_absent] = 0
        return Figures(value, state, self.table.rows[places], columns[source_of], decimals)

    def _settle_odd_cells(self, measure: str, figures: Figures, entries: Array, parsed: Parsed) -> None:
        """A percentage stays as shown where one is wanted, is a fraction where a ratio is, and is no area or volume."""
        is_wrong = figures.state[entries] == REFUSED
        if parsed.is_percent is not None:
            is_percent = parsed.is_percent[self.entries.places[entries]]
            if quantity_of(measure):
                is_wrong |= is_percent
            elif not measure.endswith("_pct"):
                figures.value = figures.value.copy()
                figures.value[entries[is_percent]] /= 100
        self._report_wrong_cells(measure, figures, entries[is_wrong], parsed)

    def _report_wrong_cells(self, measure: str, figures: Figures, entries: Array, parsed: Parsed) -> None:
        """This reader passes over them."""

    def _bring_to_one_unit(self, measure: str, figures: Figures, choice: Array) -> None:
        """Gives the figures the first unit that their headings state, and converts those that are in another."""
        quantity = quantity_of(measure)
        units = [
            [None if slot == _NO_SLOT else _unit_of(of_row[slot].meaning, quantity) for slot in slots]
            for of_row, slots in zip(self.decisions, choice.tolist(), strict=True)
        ]
        stated = list(dict.fromkeys(unit for of_row in units for unit in of_row if unit))
        if not stated:
            return
        figures.unit = stated[0]
        if len(stated) > 1:
            ratios = [[UNITS[unit or stated[0]] / UNITS[stated[0]] for unit in of_row] for of_row in units]
            ratio = self._for_each_entry(np.array(ratios))
            figures.halves = figures.own_halves() * ratio
            figures.value = figures.value * ratio


class StrictFigureReader(FigureReader):
    """Refuses each cell that should hold a figure and does not."""

    def _report_wrong_cells(self, measure: str, figures: Figures, entries: Array, parsed: Parsed) -> None:
        problems = self.table.reading.problems
        room = max(0, _MOST_PROBLEMS - len(problems))
        for entry in entries[:room].tolist():
            error = parsed.errors.at(self.entries.places[entry]) if parsed.errors else None
            cause = error.cause if error else said("refusals.cell_holds_a_percentage")
            remedy = error.remedy if error else said("refusals.give_the_figure_itself")
            place = self.table.sheet.place(int(figures.row[entry]), int(figures.column[entry]))
            problems.add(place, said("refusals.of_measure", cause=cause, measure=plain_name(measure)), remedy)


def _unit_of(meaning: Meaning, quantity: Quantity | None) -> str | None:
    """The unit that a number's headings give its quantity. Stock per hectare may take that of the stock."""
    if quantity == AREA:
        return meaning.area_unit
    if quantity == VOLUME:
        return meaning.stock_unit
    if quantity == PER_HECTARE:
        return meaning.density_unit or meaning.stock_unit
    return None
