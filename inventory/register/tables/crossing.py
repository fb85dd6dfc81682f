"""Crosses a table's rows with its columns, and so gives each number all of its facets."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

import numpy as np

from inventory.arrays import Array, distinct
from inventory.errors import refusal
from inventory.messages import message, said
from inventory.reference.vocabulary import UNITS
from inventory.register.coded import Coded
from inventory.register.tables.facts import ABSENT, EMPTY, GIVEN, REFUSED, Facts, Figures
from inventory.register.tables.layout.columns import ASIDE, FIGURES
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.layout.row_facets import RowFacets
from inventory.register.tables.layout.table import Table
from inventory.register.tables.pairing import paired
from inventory.register.tables.slots import Numbers, Slot
from inventory.register.tables.words.meanings import (
    DIMENSIONS,
    MEASURING,
    NOTHING_SAID,
    UNIT_FACETS,
    Attributes,
    Event,
    Land,
    Meaning,
    Role,
    combined,
    names_in,
)
from inventory.register.tables.words.measures import NO_INPUT, UNSTOCKED, quantity_of
from inventory.register.tables.words.survey_dates import SURVEY_YEAR
from inventory.register.tables.words.units import PER_HECTARE

Rule = Callable[[Meaning], str | None]
_MOST_PROBLEMS = 2000
_AGE_FACETS: Attributes = ("age_group", "age_class", "age_code", "age", "subset", "within_mature")


def facts_of(table: Table, rule: Rule, has_stands: bool = False, lenient: bool = False) -> Facts:
    """`rule` names the measure of a number. In a table with stands, the kind of land is a facet of a row.

    With `lenient`, a cell that is no number is NaN, and is not refused.
    """
    if not len(table.rows):
        raise refusal(
            table.sheet.place(), said("refusals.table_has_headings_but_no_rows"), said("refusals.fill")
        )
    return _Crossing(table, rule, has_stands, lenient).facts()


class _Crossing:
    def __init__(self, table: Table, rule: Rule, has_stands: bool, lenient: bool) -> None:
        self.table, self.rule, self.has_stands, self.lenient = table, rule, has_stands, lenient
        self.by_row: RowFacets = table.row_facets(has_stands)
        self.numbers = Numbers(table)
        self.slots: list[Slot] = []
        # For each group of columns that are about the same land: its facets, its slots and its rows.
        self.groups: list[tuple[Meaning, list[int], Array]] = []
        for places, columns in table.segments:
            self._add_groups(self.numbers.slots(columns), places)
        self.measuring = [name for name in MEASURING if not (has_stands and name == "land")]
        self.row_kinds = self._row_kinds()
        self.meanings = [[self._meaning(kind, slot) for slot in self.slots] for kind in self.row_kinds.labels]
        self.measures = self._measures()

    def _add_groups(self, slots: list[Slot], places: Array) -> None:
        found: dict[Any, list[int]] = defaultdict(list)
        classes = [self._classes(slot.meaning) for slot in slots]
        years = {own.year for own in classes if own.year}
        # A date in one heading is the whole table's.
        if len(years) == 1 and not any(slot.meaning.year_is_mapped for slot in slots):
            classes = [own | Meaning(year=min(years)) for own in classes]
        divided = {facet for facet in names_in(classes) if facet in (*DIMENSIONS, "site_class")} - {
            "age_class"
        }
        for slot, own in zip(slots, classes, strict=True):
            if slot.meaning.total:
                absent = {
                    "species" if facet == "species_group" else facet for facet in divided - names_in([own])
                }
                own = own.as_total_of(*absent - names_in([own]) - {"age_group"})
            found[own].append(len(self.slots))
            self.slots.append(slot)
        self.groups += [(key, own, places) for key, own in found.items() if len(places)]

    def _classes(self, meaning: Meaning) -> Meaning:
        own = meaning.facets.without(*MEASURING, "within_mature")
        if meaning.other and self.has_stands:
            own |= Meaning(species_group="other_trees")
        return own | meaning.only("part_of")

    def _row_kinds(self) -> Coded:
        """What each row says was measured. A row that shows only percentages is one of percentages."""
        named = {
            name: own for name, own in self.by_row.facets.items() if name in (*self.measuring, "felling")
        }
        shown = (
            [self.numbers.parsed(slot) for slot in self.slots]
            if self.table.lexicon.schema.is_register
            else []
        )
        if any(own.is_percent is not None for own in shown):
            is_plain = [
                (own.state == GIVEN) & (own.value != 0) & ~np.asarray(own.is_percent, bool) for own in shown
            ]
            has_percent = np.any([own.is_percent for own in shown if own.is_percent is not None], axis=0)
            role = named.get("role") or Coded.constant(None, self.by_row.count)
            named["role"] = role.with_label(has_percent & ~np.any(is_plain, axis=0), Role.PERCENT)
        if not named:
            return Coded.constant(NOTHING_SAID, self.by_row.count)
        codes, examples = distinct([own.compact().codes for own in named.values()])
        kinds = [
            {name: own.at(at) for name, own in named.items() if own.at(at) is not None} for at in examples
        ]
        return Coded(codes, kinds).map(Meaning.from_names)

    def _meaning(self, row: Meaning, slot: Slot) -> Meaning:
        column = slot.meaning
        is_unit_for_other = row.quantity and column.quantity and not column.unit_only
        if is_unit_for_other and row.quantity != column.quantity and self.table.lexicon.schema.is_register:
            return Meaning(role=Role.OTHER)
        meaning, title, says = combined(column, row), self.table.title_meaning, self.table.says
        if row.land == Land.UNSTOCKED and column.land in UNSTOCKED:
            meaning = meaning | column.only("land")
        if not slot.column.path and sum(own.kind == FIGURES for own in self.table.columns) > 1 and not column:
            return Meaning(role=Role.OTHER) if self.numbers.is_row_numbers(slot) else Meaning(unknown="")
        if slot.part is None and not says & {"quantity", "measure", "land", "event"}:
            title = title.without("field", "quantities", *UNIT_FACETS.values())
            if self.has_stands:
                title = title.without("land", "event")
            return combined(title, meaning)
        if (
            not self.has_stands
            and column.purpose
            and "land" in says
            and not meaning.says_any("land", "event")
        ):
            return Meaning(role=Role.OTHER)  # beside a named kind of land, the purposes divide all land
        lands = {own.meaning.land for own in self.table.columns} | set(self._row_lands())
        if (
            not self.has_stands
            and "event" not in says
            and title.event
            and lands <= {None, "whole", "forest", "stocked", "nonforest"}
        ):
            return combined(title.only("event", "felling"), meaning)
        before = self.table.columns[slot.column.index - 1].meaning if slot.column.index else NOTHING_SAID
        if meaning.land == Land.WHOLE and before.event == Event.FIRE and "event" not in says:
            return meaning | Meaning(
                unknown=""
            )  # after the number of fires, it may be their area or the forest's
        return meaning

    def _row_lands(self) -> list[Any]:
        return self.by_row.facets["land"].labels if "land" in self.by_row.facets else []

    def _measures(self) -> list[list[str | None]]:
        """A plainly named area or stock wins over the area of all land, and that over one with unknown words."""
        measures = [[self.rule(meaning) for meaning in own] for own in self.meanings]
        tiers: dict[str, set[tuple[int, str]]] = defaultdict(set)
        for at, slot, meaning in self._each():
            if (measure := measures[at][slot]) and measure != NO_INPUT:
                tiers[measure].add(self._tier(meaning))
        for at, slot, meaning in self._each():
            measure, tier = measures[at][slot], self._tier(meaning)
            if measure == NO_INPUT:
                is_sure = meaning.role or meaning.land in (Land.NONFOREST, Land.UNSTOCKED) or self.has_stands
                measures[at][slot] = NO_INPUT if is_sure or not meaning.qualified else None
            elif measure and tier[0] == 2 and (len(tiers[measure]) > 1 or not self.has_stands):
                measures[at][slot] = None
            elif measure and self.has_stands and tier != min(tiers[measure]):
                measures[at][slot] = NO_INPUT
        for measure, own in tiers.items():
            if self.has_stands and len(own) == 1 and min(own)[0] == 2 and not self.table.is_wide:
                text = message("audit.heading_taken", heading=min(own)[1], measure=measure)
                self.table.reading.remark("warning", self.table.place(), text)
        return measures

    def _each(self) -> list[tuple[int, int, Meaning]]:
        return [
            (at, slot, meaning) for at, own in enumerate(self.meanings) for slot, meaning in enumerate(own)
        ]

    def _tier(self, meaning: Meaning) -> tuple[int, str]:
        if meaning.qualified:
            return 2, meaning.qualified
        land = meaning.land if self.has_stands and meaning.quantity in (None, "area") else None
        return (1, "forest" if land == "forest" else "whole") if land in ("whole", "forest") else (0, "")

    def facts(self) -> Facts:
        self._account_for_no_input()
        groups = [group for group in self.groups if self._measures_in(group[1])]
        has_survey_years_alone = self.table.lists_survey_years and not groups
        if not self.table.lexicon.schema.measures or has_survey_years_alone:  # a table of labels alone
            return Facts(
                self.table,
                self.by_row,
                np.arange(self.by_row.count),
                np.zeros(self.by_row.count),
                self.by_row.facets,
                {},
            )
        places, group_of = self._entries(groups)
        is_whole = len(groups) == 1 and len(places) == self.by_row.count
        kept = {name: own for name, own in self.by_row.facets.items() if name not in self.measuring}
        facets = kept if is_whole else {name: own.take(places) for name, own in kept.items()}
        across = names_in(own for own, _, _ in groups)
        for facet in sorted(across):
            own = Coded(group_of, [classes.by_name().get(facet) for classes, _, _ in groups])
            facets[facet] = facets[facet].or_else(own) if facet in facets else own
        names = dict.fromkeys(name for _, slots, _ in groups for name in self._measures_in(slots))
        figures = {name: self._figures(name, groups, places, group_of, is_whole) for name in names}
        firsts = np.array([self.slots[slots[0]].column.index for _, slots, _ in groups], np.int32)
        facts = Facts(self.table, self.by_row, places, firsts[group_of], facets, figures, across)
        if self.has_stands or not self.table.lists_survey_years:
            facts = self._without_empty_lines(facts, groups, group_of)
        return (
            paired(facts) if len({tuple(own) for own in self.measures if self._has_input(own)}) > 1 else facts
        )

    @staticmethod
    def _has_input(measures: list[str | None]) -> bool:
        return any(measure not in (None, NO_INPUT) for measure in measures)

    def _measures_in(self, slots: list[int]) -> list[str]:
        return [
            own[slot] or "" for own in self.measures for slot in slots if own[slot] not in (None, NO_INPUT)
        ]

    def _entries(self, groups: list[tuple[Meaning, list[int], Array]]) -> tuple[Array, Array]:
        """Each entry's row and group, row by row."""
        parts = []
        for _, slots, places in groups:
            has_input = [self._has_input([own[slot] for slot in slots]) for own in self.measures]
            parts.append(
                places if all(has_input) else places[np.array(has_input)[self.row_kinds.codes[places]]]
            )
        if len(parts) == 1:
            return parts[0], np.zeros(len(parts[0]), np.int32)
        places = np.concatenate(parts or [np.zeros(0, np.intp)])
        order = np.argsort(places, kind="stable")
        return places[order], np.repeat(np.arange(len(parts), dtype=np.int32), list(map(len, parts)))[order]

    def _account_for_no_input(self) -> None:
        account, rows = self.table.grid.account, self.table.rows
        for places, columns in self.table.segments:
            for column in columns:
                if column.path and account.source and columns is self.table.columns:
                    lowest = max(
                        (own for own in column.path if own.column == column.index), default=column.path[-1]
                    )
                    account.meanings[self.table.frame.header[lowest.level], lowest.column] = column.meaning
                if column.kind == ASIDE and column.meaning:
                    account.mark(rows[places], column.index, Fate.NO_INPUT)
        for _, slots, places in self.groups:
            for slot in slots:
                is_aside = [own[slot] == NO_INPUT for own in self.measures]
                if any(is_aside) and not self.slots[slot].part:
                    chosen = places[np.array(is_aside)[self.row_kinds.codes[places]]]
                    account.mark(rows[chosen], self.slots[slot].column.index, Fate.NO_INPUT)

    def _figures(
        self,
        name: str,
        groups: list[tuple[Meaning, list[int], Array]],
        places: Array,
        group_of: Array,
        is_whole: bool,
    ) -> Figures:
        choice = np.array(
            [[self._slot_of(name, own, slots) for _, slots, _ in groups] for own in self.measures]
        )
        used = sorted(set(choice.ravel().tolist()) - {-1})
        parsed = [self.numbers.parsed(self.slots[slot]) for slot in used]
        columns = np.array([self.slots[slot].column.index for slot in used], np.int32)
        if is_whole and len(used) == 1 and choice.min() >= 0:
            which: Array = np.zeros(len(places), np.int8)
            own = parsed[0]
            figures = Figures(
                own.value, own.state, self.table.rows, np.broadcast_to(columns, len(places)), own.decimals
            )
        else:
            slot_of = choice[self.row_kinds.codes[places], group_of]
            which = np.searchsorted(used, slot_of)
            value, state, decimals = (
                np.array([getattr(own, part) for own in parsed])[which, places]
                for part in ("value", "state", "decimals")
            )
            value[slot_of < 0], state[slot_of < 0], decimals[slot_of < 0] = np.nan, ABSENT, 0
            figures = Figures(value, state, self.table.rows[places], columns[which], decimals)
        for at, parsed_column in enumerate(parsed):
            # A survey year may be a range, and has refusals of its own.
            if name != SURVEY_YEAR and (parsed_column.errors or parsed_column.is_percent is not None):
                self._refuse_cells(
                    name,
                    figures,
                    np.flatnonzero((which == at) & (figures.state != ABSENT)),
                    places,
                    parsed_column,
                )
        return self._in_one_unit(name, figures, choice, places, group_of)

    def _slot_of(self, name: str, measures: list[str | None], slots: list[int]) -> int:
        own = [slot for slot in slots if measures[slot] == name]
        if len(own) > 1:
            first, second = (self.slots[slot].column for slot in own[:2])
            cause = said(
                "refusals.and_both_mean",
                heading=first.heading,
                other=second.heading,
                name=name.partition("@")[0],
            )
            raise refusal(self.table.place(second.index), cause, said("refusals.delete_one_or_say"))
        return own[0] if own else -1

    def _refuse_cells(self, name: str, figures: Figures, entries: Array, places: Array, parsed: Any) -> None:
        """A percentage is as shown where one is wanted, and is a fraction where a ratio is."""
        problems = self.table.reading.problems
        is_percent = (
            parsed.is_percent[places[entries]]
            if parsed.is_percent is not None
            else np.zeros(len(entries), bool)
        )
        if is_percent.any() and not name.endswith("_pct") and not quantity_of(name):
            figures.value = figures.value.copy()
            figures.value[entries[is_percent]] /= 100
        is_wrong = (figures.state[entries] == REFUSED) | (is_percent & bool(quantity_of(name)))
        for entry in entries[is_wrong][
            : 0 if self.lenient else max(0, _MOST_PROBLEMS - len(problems))
        ].tolist():
            error = parsed.errors and parsed.errors.at(places[entry])
            why = (
                (error.cause, error.remedy)
                if error
                else (said("refusals.cell_holds_a_percentage"), said("refusals.give_the_figure_itself"))
            )
            place = self.table.sheet.place(int(figures.row[entry]), int(figures.column[entry]))
            problems.add(
                place, said("refusals.of_measure", cause=why[0], measure=name.partition("@")[0]), why[1]
            )

    def _in_one_unit(
        self, name: str, figures: Figures, choice: Array, places: Array, group_of: Array
    ) -> Figures:
        quantity = quantity_of(name)
        keys = [UNIT_FACETS[quantity]] if quantity else []
        if quantity == PER_HECTARE:
            keys.append("stock_unit")
        units = [
            [
                next((getattr(meanings[slot], key) for key in keys if meanings[slot].gives(key)), None)
                if slot >= 0
                else None
                for slot in own
            ]
            for meanings, own in zip(self.meanings, choice.tolist(), strict=True)
        ]
        stated = list(dict.fromkeys(unit for own in units for unit in own if unit))
        figures.unit = stated[0] if stated else None
        if len(stated) > 1:
            ratios = np.array(
                [[UNITS[unit or stated[0]] / UNITS[stated[0]] for unit in own] for own in units]
            )
            ratio = ratios[self.row_kinds.codes[places], group_of]
            figures.halves, figures.value = figures.own_halves() * ratio, figures.value * ratio
        return figures

    @staticmethod
    def _without_empty_lines(
        facts: Facts, groups: list[tuple[Meaning, list[int], Array]], group_of: Array
    ) -> Facts:
        """An empty cell among age groups is a zero, but a whole block of them says nothing."""
        blocks = Coded.of(own.without(*_AGE_FACETS) for own, _, _ in groups)
        if len(blocks.labels) < 2 or not facts.figures:
            return facts
        line = distinct([facts.places, blocks.codes[group_of]])[0]
        is_filled = np.any([own.state > EMPTY for own in facts.figures.values()], axis=0)
        keeps = np.bincount(line, is_filled)[line] > 0
        is_alternate = (
            len(
                {
                    tuple(own.state[at] > ABSENT for own in facts.figures.values())
                    for at in range(min(50, len(facts)))
                }
            )
            > 1
        )
        return (
            facts
            if keeps.all() or (is_alternate and "quantity" in facts.by_row.facets)
            else facts.take(keeps)
        )
