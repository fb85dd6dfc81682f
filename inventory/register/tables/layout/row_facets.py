"""The facets of each row of a table, from its labels and the sections that it stands under."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from inventory.arrays import Array, distinct
from inventory.messages import message, said
from inventory.register.coded import Coded
from inventory.register.tables.layout.columns import LABELS, Column
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.layout.labels import Labels
from inventory.register.tables.layout.outline import Line, is_bare_total, level_of, outline_of
from inventory.register.tables.layout.sections import with_bare_names
from inventory.register.tables.words.lexicon import NUMERIC_FIELDS, SPECIES_FIELDS
from inventory.register.tables.words.meanings import (
    NOTHING_SAID,
    Meaning,
    Rank,
    Role,
    Unknown,
    of_quantity,
)
from inventory.register.tables.words.measures import UNSTOCKED
from inventory.register.tables.words.numbers import parts_of
from inventory.register.tables.words.units import AREA, PER_HECTARE, VOLUME

if TYPE_CHECKING:
    from inventory.register.tables.layout.table import Table

_GUIDES = ("field", "fields", "rank", "scope", "unit_only", "quantities", "label_only", "total", "of_which")
_SOLE_FIELDS = (
    "year", "region", "enterprise", "species", "age_group", "belt", "sector", "site_class", "category", "managed",
    "age", "stocking",
)  # fmt: skip
_DIMENSION_OF_FIELD = {"composition": "species", "species_group": "species", "district": "region"}
_SAME_DIMENSION = {"species_group": "species", "age_class": "age_group", "district": "region"}


def _precedence(labels: Labels) -> int:
    """Of several columns that give one facet, the lowest wins."""
    rank = {Rank.FIRST: 0, None: 1, Rank.CODE: 2}[labels.column.meaning.rank]
    return (
        5 if not labels.column.field else {"composition": 3, "species_group": 4}.get(labels.field or "", rank)
    )


def alternate_rows(table: "Table", labels: list[Labels]) -> list[Labels]:
    """Where no label says what is measured, a row that has none of its own holds the stock of the row above."""
    keys, count = [own for own in labels if own.is_key], len(table.rows)
    figures = [column.index for column in table.columns if column.kind != LABELS]
    if not keys or any(
        len(parts_of(table.grid.rows[row][at])) > 1 for row in table.rows[:5] for at in figures
    ):
        return labels
    repeats = np.all([own.is_blank() | (np.diff(own.texts.codes, prepend=-1) == 0) for own in keys], axis=0)
    is_second = np.zeros(count, bool)
    for at in np.flatnonzero(repeats[1:]).tolist():
        is_second[at + 1] = not is_second[at]
    if np.count_nonzero(is_second) < 0.4 * count:
        return labels
    named = table.quantities()
    if len(named) != 2:
        table.remark("warning", int(table.rows[0]), message("audit.alternate_rows"))
    meanings = [of_quantity(own) for own in named[:2] or (AREA, VOLUME)]
    source = np.arange(count) - is_second
    continued = [
        replace(
            own, texts=own.texts.take(source), meanings=own.meanings.take(source), holder=own.holder[source]
        )
        for own in labels
    ]
    codes = is_second.astype(np.int32)
    column = Column(table.grid.width, (), LABELS, NOTHING_SAID, "indicator")
    texts = Coded(codes, [AREA, PER_HECTARE])
    return [*continued, Labels(column, "indicator", texts, Coded(codes, meanings), np.arange(count), True)]


class RowFacets:
    """`facets` holds a column for each facet. `total:<facet>` marks the rows that are called a total of it.

    A bare "Итого" whose reach its labels do not settle has a `line`: only the figures can tell what it adds up.
    """

    def __init__(self, table: "Table", labels: list[Labels], sections: list[Line], has_stands: bool) -> None:
        self.table, self.labels, self.has_stands = table, labels, has_stands
        self.count = len(table.rows)
        self.facets: dict[str, Coded] = {}
        # The column that gives each facet, and the facets that sections or mixed labels give.
        self.sources: dict[str, int] = {}
        self.outlined: set[str] = set()
        self.keys = [own for own in labels if own.is_key]
        self._refuse_twin_columns()
        self.stub = self._stub(sections)
        outlined = self._outlined(sections) if sections or self.stub else None
        plain = [own for own in labels if own is not self.stub]
        lines = self._loose_totals(plain, bool(sections))
        if outlined:
            self._add(outlined, self.stub)
            self.outlined = set(self.facets)
        for own in sorted(plain, key=_precedence, reverse=True):
            self._add_column(own)
        if (lines >= 0).any():
            own_lines = Coded.of([None if line < 0 else line for line in lines.tolist()])
            self.facets["line"] = (
                own_lines.or_else(self.facets["line"]) if "line" in self.facets else own_lines
            )
        self._account()

    def text(self, place: int) -> str:
        """A row's label, as a finding quotes it."""
        texts = [
            own.texts.at(place)
            for own in self.keys or self.labels
            if own.column.index < self.table.grid.width
        ]
        totals = [own.texts.at(place) for own in self.labels if own.meanings.at(place).total]
        return ", ".join(filter(None, dict.fromkeys([*texts[-3:], *totals]))) or str(
            self.table.rows[place] + 1
        )

    def _refuse_twin_columns(self) -> None:
        first: dict[object, Column] = {}
        for column in self.table.columns:
            is_sole = column.field in _SOLE_FIELDS or (
                column.field and not self.table.lexicon.schema.is_register
            )
            twin = first.setdefault((column.field, column.meaning.rank), column) if is_sole else column
            if twin is not column:
                self.table.reading.problems.add(
                    self.table.place(column.index),
                    said(
                        "refusals.and_both_mean",
                        heading=twin.heading,
                        other=column.heading,
                        name=column.field,
                    ),
                    said("refusals.delete_one_or_map"),
                )

    def _stub(self, sections: list[Line]) -> Labels | None:
        """The column in which labels of several levels stand under one another, if the table has an outline."""
        if not self.table.lexicon.schema.is_register or any(own.field == "stand" for own in self.keys):
            return None
        for own in self.keys:
            levels = {level_of(meaning) for meaning in own.meanings.labels} - {None}
            levels = {_SAME_DIMENSION.get(level or "", level) for level in levels}
            has_parts = any(meaning.of_which for meaning in own.meanings.labels) and own.field != "age_group"
            if (len(levels) > 1 and levels != {"quantity", "measure"}) or has_parts:
                return own
        named = [own for own in self.keys if own.field in (*SPECIES_FIELDS, "age_group") or not own.field]
        has_outline = sections or (self.table.is_wide and len(self.keys) == 1)
        return min(named or self.keys[-1:], key=_precedence, default=None) if has_outline else None

    def _outlined(self, sections: list[Line]) -> Coded:
        stub, table = self.stub, self.table
        others = [
            own for own in self.labels if own is not stub and (own.is_key or own.field == "felling_age")
        ]
        identities = (
            list(zip(*(own.texts.codes.tolist() for own in others), strict=True)) or [()] * self.count
        )
        totals = [own.meanings.values() for own in self.labels if own is not stub and self._has_total(own)]
        texts, meanings = (stub.texts.values(), stub.meanings.values()) if stub else ([""] * self.count, None)
        holder = stub.holder.tolist() if stub else range(self.count)
        lines = [
            Line(
                row,
                texts[at],
                meanings[at] if meanings else NOTHING_SAID,
                identities[at],
                at > 0 and holder[at] == holder[at - 1],
                next((own[at] for own in totals if own[at].total), None),
            )
            for at, row in enumerate(table.rows.tolist())
        ]
        is_named = any(own.field == "enterprise" for own in self.labels) or "enterprise" in table.says
        bare = ("section" if is_named else "enterprise") if self.has_stands else None
        lines = with_bare_names(sorted([*sections, *lines], key=lambda line: line.row), bare, table.remark)
        field = _DIMENSION_OF_FIELD.get(stub.field or "", stub.field) if stub else None
        outlined, restarts = outline_of(lines, table.reading.names, field)
        for row in restarts if self.has_stands else ():
            table.remark("warning", row, message("audit.table_restarts"))
        for line in sections:
            if self.has_stands and (line.meaning.role in (Role.OTHER, Role.PLANNED) or line.meaning.subset):
                table.remark("warning", line.row, message("audit.section_aside", text=line.text[:80]))
            table.grid.account.meanings[line.row, table.grid.filled(line.row)[0]] = line.meaning
        return outlined

    @staticmethod
    def _has_total(labels: Labels) -> bool:
        return any(meaning.total for meaning in labels.meanings.labels)

    def _loose_totals(self, plain: list[Labels], has_sections: bool) -> Array:
        """For each row, the row of the bare total that it belongs to, if that total's reach is not settled; else -1."""
        lines, places = np.full(self.count, -1, np.int32), np.arange(self.count)
        totalled = [own for own in plain if self._has_total(own)]
        if not totalled or not self.table.lexicon.schema.is_register:
            return lines
        is_total = np.any([own.meanings.where(lambda meaning: meaning.total) for own in totalled], axis=0)
        says = [own.meanings.map(lambda meaning: meaning.facets).compact() for own in self.labels]
        stated = [
            own.codes
            for own, labels in zip(says, self.labels, strict=True)
            if labels.is_key or labels in totalled
        ]
        identity = distinct([is_total, *stated])[0]
        is_unsettled = np.bincount(identity)[identity] > 1
        has_unstocked = any(own.land in UNSTOCKED for labels in self.labels for own in labels.meanings.labels)
        is_unsettled |= has_sections or bool(self.table.frame.bands) or (has_unstocked and self.has_stands)
        if len(self.keys) == 1 and self.has_stands:
            is_unsettled |= (places > 0) & (places < self.count - 1)
        for own in totalled if not is_total.all() else ():
            is_loose = is_unsettled.copy()
            for other in self.keys:
                is_needed = (
                    other.column.index < own.column.index
                    or other.field in ("year", "region")
                    or not own.is_key
                )
                if other is not own and is_needed:
                    is_loose |= (
                        other.is_blank() if other.is_filled is None else other.is_blank() | other.is_filled
                    )
            is_loose &= own.meanings.where(is_bare_total)
            lines[is_loose] = self.table.rows[own.holder[is_loose]]
        return lines

    def _add_column(self, labels: Labels) -> None:
        if self._has_total(labels) and not labels.field:
            # An unknown column divides the land as much as a known one does, where it has a total.
            name = f"column_{labels.column.index}"
            pairs = zip(labels.texts.labels, labels.meanings.labels, strict=True)
            self.facets[name] = Coded(
                labels.texts.codes, [None if own else text or None for text, own in pairs]
            )
            if labels.is_key:
                del self.facets[name]
        self._add(labels.meanings, labels)
        if (
            labels.field
            and labels.field not in self.facets
            and labels.field not in (*SPECIES_FIELDS[1:], "indicator")
        ) and not any(labels.meanings.labels):
            self.facets[labels.field] = Coded.constant(None, self.count)
            self.sources[labels.field] = labels.column.index

    def _add(self, meanings: Coded, labels: Labels | None) -> None:
        """Lay a column's facets over those that are there."""
        meanings = meanings.map(lambda meaning: self._with_total_named(meaning, labels))
        stated = [meaning.by_name() for meaning in meanings.labels]
        for facet in dict.fromkeys(name for values in stated for name in values if name not in _GUIDES):
            own = Coded(meanings.codes, [values.get(facet) for values in stated])
            under = self.facets.get(facet)
            if under and facet == "land":
                own = own.pairs(under).map(
                    lambda lands: lands[1] if lands[1] in UNSTOCKED else lands[0] or lands[1]
                )
            elif (
                under
                and any(isinstance(label, Unknown) for label in own.labels)
                and facet not in self.outlined
            ):
                own = own.pairs(under).map(
                    lambda both: both[1] or both[0] if isinstance(both[0], Unknown) else both[0]
                )
            self.facets[facet] = own.or_else(under) if under else own
            if labels:
                self.sources[facet] = labels.column.index

    @staticmethod
    def _with_total_named(meaning: Meaning, labels: Labels | None) -> Meaning:
        if not meaning.total or meaning.line is not None:
            return meaning
        if not is_bare_total(meaning) or labels is None:
            is_of_group = meaning.species_group and not meaning.species
            return meaning.as_total_of("species" if is_of_group else "same")
        levels = [level for own in labels.meanings.labels if (level := level_of(own)) and level != "quantity"]
        field = (
            labels.field if labels.field and labels.field != "indicator" else levels[0] if levels else None
        )
        name = _SAME_DIMENSION.get(field or "", _DIMENSION_OF_FIELD.get(field or "", field))
        return meaning.without("total").as_total_of(name or f"column_{labels.column.index}")

    def _account(self) -> None:
        account, rows = self.table.grid.account, self.table.rows
        if account.source:
            account.row_facets[self.table.frame.body.start] = rows, dict(self.facets)
        for own in self.labels:
            for row, cell in own.broken:
                place = self.table.sheet.place(row, own.column.index)
                self.table.reading.problems.add(
                    place, said("refusals.cell_holds", cell=cell), said("refusals.mend_it_in_excel")
                )
            if own.column.index < self.table.grid.width and (own.field or own.is_key):
                is_used = own.field in NUMERIC_FIELDS and own.field != "share"
                account.mark(rows, own.column.index, Fate.COUNTED if is_used else Fate.NO_INPUT)
            elif own.column.kind == LABELS and own.column.path:
                text = message("audit.column_unread", heading=own.column.heading)
                self.table.reading.remark("note", self.table.place(own.column.index), text)
