"""The facets of each row of a table, from its labels and the sections that it stands under."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from inventory.arrays import Array, distinct
from inventory.messages import Message, message, said
from inventory.register.coded import Coded
from inventory.register.files.cells import text_of
from inventory.register.reading import Reading
from inventory.register.tables.layout.columns import ASIDE, LABELS, Column
from inventory.register.tables.layout.frames import Frame
from inventory.register.tables.layout.grid import Fate, Grid
from inventory.register.tables.layout.labels import Labels
from inventory.register.tables.layout.lines import Line, is_bare_total, level_of
from inventory.register.tables.layout.outline import outline_of
from inventory.register.tables.layout.owners import with_breakdowns_as_subsets
from inventory.register.tables.layout.plan import Plan
from inventory.register.tables.layout.sections import with_bare_names
from inventory.register.tables.words.lexicon import NUMERIC_FIELDS, SPECIES_FIELDS, Lexicon
from inventory.register.tables.words.meanings import NOTHING_SAID, Event, Meaning, Rank, Role, Unknown
from inventory.register.tables.words.measures import UNSTOCKED

# What a label may say that only guides the reading, and is no facet of its row.
_GUIDES = ("field", "fields", "rank", "scope", "unit_only", "quantities", "label_only", "total", "of_which")
# Fields that a register's table has in one column only.
_SOLE_FIELDS = (
    "year", "region", "enterprise", "species", "age_group", "belt", "sector", "site_class", "category", "managed",
    "age", "stocking",
)  # fmt: skip
# Fields whose labels give facets of other names.
_FIELDS_WITHOUT_FACET = ("composition", "species_group", "indicator")
_DIMENSION_OF_FIELD = {"composition": "species", "species_group": "species", "district": "region"}
_SAME_DIMENSION = {"species_group": "species", "age_class": "age_group", "district": "region"}
# Of several columns that give one facet, the one with the lowest number wins.
_PRECEDENCE_OF_RANK = {Rank.FIRST: 0, None: 1, Rank.CODE: 2}
_PRECEDENCE_OF_FIELD = {"composition": 3, "species_group": 4}
_PRECEDENCE_WITHOUT_HEADING = 5
_NO_LINE = -1


@dataclass(frozen=True)
class Setting:
    """Where a table's rows of figures stand: their file, their sheet and their headings."""

    reading: Reading
    grid: Grid
    lexicon: Lexicon
    frame: Frame
    plan: Plan
    rows: Array

    def place(self, column: int | None = None) -> str:
        """The place of the headings, or of one column's lowest heading."""
        header = self.frame.header
        if not header:
            return self.grid.sheet.place(self.frame.body.start, column)
        if column is None or not self.plan.columns[column].path:
            return self.grid.sheet.place(header[0], column)
        return self.grid.sheet.place(header[self.plan.columns[column].path[-1].level], column)

    def remark(self, severity: str, row: int, text: Message) -> None:
        """Say something of one of the sheet's rows."""
        self.reading.remark(severity, self.grid.sheet.place(row), text)


class RowFacets:
    """`facets` holds a column for each facet. `total:<facet>` marks the rows that are called a total of it.

    A bare "Итого" whose reach its labels do not settle has a `line`: only the figures can tell what it adds up.
    The `stub` is the column in which labels of several levels stand under one another, if there is one.
    """

    def __init__(
        self,
        setting: Setting,
        labels: list[Labels],
        sections: list[Line],
        has_stands: bool,
        names_enterprise: bool,
    ) -> None:
        self.setting = setting
        self.labels = labels
        self.has_stands = has_stands
        self.count = len(setting.rows)
        self.keys = [column for column in labels if column.is_key]
        self.facets: dict[str, Coded] = {}
        # The column that gives each facet, and the facets that sections or mixed labels give.
        self.sources: dict[str, int] = {}
        self.outlined: set[str] = set()

        self._refuse_twin_columns()
        self.stub = self._find_stub(has_sections=bool(sections))
        if sections or self.stub:
            self._add(self._outline(sections, names_enterprise), self.stub)
            self.outlined = set(self.facets)
        plain = [column for column in labels if column is not self.stub]
        for column in sorted(plain, key=_precedence, reverse=True):
            self._add_column(column)
        self._add_loose_totals(plain, has_sections=bool(sections))
        self._name_total_of_fellings()
        self.facets = with_breakdowns_as_subsets(self.facets)
        self._account_for_labels()

    def text(self, place: int) -> str:
        """A row's label, as a finding quotes it; its number, if it has none."""
        on_sheet = [labels for labels in self.keys or self.labels if self._is_on_sheet(labels)]
        innermost = [labels.texts.at(place) for labels in on_sheet[-3:]]
        totals = [labels.texts.at(place) for labels in self.labels if labels.meanings.at(place).total]
        text = ", ".join(filter(None, dict.fromkeys([*innermost, *totals])))
        return text or str(self.setting.rows[place] + 1)

    def _is_on_sheet(self, labels: Labels) -> bool:
        """False of the column that is made up to name the quantities of alternate rows."""
        return labels.column.index < self.setting.grid.width

    def _refuse_twin_columns(self) -> None:
        is_register = self.setting.lexicon.schema.is_register
        first_of_field: dict[object, Column] = {}
        for column in self.setting.plan.columns:
            if not column.field or (is_register and column.field not in _SOLE_FIELDS):
                continue
            twin = first_of_field.setdefault((column.field, column.meaning.rank), column)
            if twin is not column:
                cause = said(
                    "refusals.and_both_mean", heading=twin.heading, other=column.heading, name=column.field
                )
                place = self.setting.place(column.index)
                self.setting.reading.problems.add(place, cause, said("refusals.delete_one_or_map"))

    def _find_stub(self, has_sections: bool) -> Labels | None:
        lists_stands = any(labels.field == "stand" for labels in self.keys)
        if not self.setting.lexicon.schema.is_register or lists_stands:
            return None
        if mixed := next(filter(_mixes_levels, self.keys), None):
            return mixed
        is_form = self.setting.plan.is_wide and len(self.keys) == 1
        if not has_sections and not is_form:
            return None
        of_classes = [labels for labels in self.keys if labels.field in (*SPECIES_FIELDS, "age_group", None)]
        return min(of_classes or self.keys[-1:], key=_precedence, default=None)

    def _outline(self, sections: list[Line], names_enterprise: bool) -> Coded:
        """For each row, what the sections and the stub say of it."""
        setting = self.setting
        lines = sorted([*sections, *self._lines_of_rows()], key=lambda line: line.row)
        facet_of_bare_name = "section" if names_enterprise else "enterprise"
        lines = with_bare_names(lines, facet_of_bare_name if self.has_stands else None, setting.remark)
        field = self.stub.field if self.stub else None
        outline = outline_of(lines, setting.reading.names, _DIMENSION_OF_FIELD.get(field or "", field))
        if self.has_stands:
            for row in outline.restarts:
                setting.remark("warning", row, message("audit.table_restarts"))
        for line in sections:
            is_aside = line.meaning.role in (Role.OTHER, Role.PLANNED) or line.meaning.subset
            if self.has_stands and is_aside:
                setting.remark("warning", line.row, message("audit.section_aside", text=line.text[:80]))
            setting.grid.account.meanings[line.row, setting.grid.filled(line.row)[0]] = line.meaning
        return outline.meanings

    def _lines_of_rows(self) -> list[Line]:
        stub = self.stub
        beside = [labels for labels in self.labels if labels is not stub]
        codes = [
            labels.texts.codes.tolist() for labels in beside if labels.is_key or labels.field == "felling_age"
        ]
        identities = list(zip(*codes, strict=True)) if codes else [()] * self.count
        with_totals = [labels.meanings.values() for labels in beside if labels.has_total()]
        texts = stub.texts.values() if stub else [""] * self.count
        meanings = stub.meanings.values() if stub else [NOTHING_SAID] * self.count
        holders = stub.holder.tolist() if stub else range(self.count)
        serials = self._serial_numbers()
        lines = []
        for place, row in enumerate(self.setting.rows.tolist()):
            continues = place > 0 and holders[place] == holders[place - 1]
            total_beside = next((column[place] for column in with_totals if column[place].total), None)
            lines.append(
                Line(
                    row,
                    texts[place],
                    meanings[place],
                    identities[place],
                    continues,
                    total_beside,
                    serials[place],
                )
            )
        return lines

    def _serial_numbers(self) -> list[str]:
        """For each row of a list of indicators, its number in the column just left of them; else nothing."""
        stub, setting = self.stub, self.setting
        if stub and stub.field in ("indicator", "land", None) and 0 < stub.column.index < setting.grid.width:
            left = setting.plan.columns[stub.column.index - 1]
            if left.kind == ASIDE and left.meaning.label_only:
                return setting.grid.cells(left.index, setting.rows).map(text_of).values()
        return [""] * self.count

    def _add_loose_totals(self, plain: list[Labels], has_sections: bool) -> None:
        """Give a `line` to the rows of each bare total, outside the stub, whose reach its labels do not settle."""
        totalled = [labels for labels in plain if labels.has_total()]
        if not totalled or not self.setting.lexicon.schema.is_register:
            return
        is_total = np.any(
            [labels.meanings.where(lambda meaning: meaning.total) for labels in totalled], axis=0
        )
        if is_total.all():
            return
        is_unsettled = self._leaves_reach_open(totalled, is_total, has_sections)
        lines = np.full(self.count, _NO_LINE, np.int32)
        for labels in totalled:
            is_loose = (is_unsettled | self._lacks_outer_label(labels)) & labels.meanings.where(is_bare_total)
            lines[is_loose] = self.setting.rows[labels.holder[is_loose]]
        if (lines == _NO_LINE).all():
            return
        loose = Coded.of([None if line == _NO_LINE else line for line in lines.tolist()])
        self.facets["line"] = loose.or_else(self.facets["line"]) if "line" in self.facets else loose

    def _leaves_reach_open(self, totalled: list[Labels], is_total: Array, has_sections: bool) -> Array:
        """For each row, whether a total there might add up only some of the rows that its labels cover."""
        has_unstocked_land = self.has_stands and any(
            meaning.land in UNSTOCKED for labels in self.labels for meaning in labels.meanings.labels
        )
        if has_sections or self.setting.frame.bands or has_unstocked_land:
            return np.ones(self.count, bool)
        stated = [
            labels.meanings.map(lambda meaning: meaning.facets).compact().codes
            for labels in self.labels
            if labels.is_key or labels in totalled
        ]
        identity = distinct([is_total, *stated])[0]
        is_open: Array = np.bincount(identity)[identity] > 1
        if len(self.keys) == 1 and self.has_stands:
            is_open[1:-1] = True  # only the first row and the last are surely of all species
        return is_open

    def _lacks_outer_label(self, totalled: Labels) -> Array:
        """For each row, whether it leaves out a label that a total in the column `totalled` would stand under."""
        lacks = np.zeros(self.count, bool)
        for key in self.keys:
            is_outer = key.column.index < totalled.column.index or key.field in ("year", "region")
            if key is totalled or (totalled.is_key and not is_outer):
                continue
            lacks |= key.is_blank()
            if key.is_filled is not None:
                lacks |= key.is_filled
        return lacks

    def _name_total_of_fellings(self) -> None:
        """Where only the kinds under "Вид рубки" show that the figures are a harvest, their total is one too."""
        kinds = next((labels for labels in self.keys if labels.field == "felling"), None)
        if self.has_stands or kinds is None or not kinds.has_total():
            return
        if any(column.meaning.says_any("event", "land") for column in self.setting.plan.columns):
            return
        of_totals = kinds.meanings.map(lambda meaning: Event.HARVEST if is_bare_total(meaning) else None)
        self.facets["event"] = (
            self.facets["event"].or_else(of_totals) if "event" in self.facets else of_totals
        )

    def _add_column(self, labels: Labels) -> None:
        field = labels.field
        if not field and not labels.is_key and labels.has_total():
            # An unknown column divides the land as much as a known one does, where it has a total.
            pairs = zip(labels.texts.labels, labels.meanings.labels, strict=True)
            names = [text if text and not meaning else None for text, meaning in pairs]
            self.facets[_name_of_unknown(labels)] = Coded(labels.texts.codes, names)
        self._add(labels.meanings, labels)
        is_empty = not any(labels.meanings.labels)
        if field and is_empty and field not in self.facets and field not in _FIELDS_WITHOUT_FACET:
            self.facets[field] = Coded.constant(None, self.count)
            self.sources[field] = labels.column.index

    def _add(self, meanings: Coded, labels: Labels | None) -> None:
        """Lay a column's facets over those that are there."""
        stated = [_with_total_named(meaning, labels).by_name() for meaning in meanings.labels]
        for facet in dict.fromkeys(name for values in stated for name in values if name not in _GUIDES):
            added = Coded(meanings.codes, [values.get(facet) for values in stated])
            self.facets[facet] = self._laid_over(facet, added) if facet in self.facets else added
            if labels:
                self.sources[facet] = labels.column.index

    def _laid_over(self, facet: str, added: Coded) -> Coded:
        """A facet's labels, once another column has given some. The later column wins, with two exceptions."""
        earlier = self.facets[facet]
        if facet == "land":
            added = added.pairs(earlier).map(_unstocked_land_stays)
        elif facet not in self.outlined and any(isinstance(label, Unknown) for label in added.labels):
            added = added.pairs(earlier).map(_known_name_stays)
        return added.or_else(earlier)

    def _account_for_labels(self) -> None:
        """Numbers among the labels get their fate. Error values are refused, and unread columns are noted."""
        reading, grid, rows = self.setting.reading, self.setting.grid, self.setting.rows
        if grid.account.source:
            grid.account.row_facets[self.setting.frame.body.start] = rows, dict(self.facets)
        for labels in self.labels:
            column = labels.column
            for row, cell in labels.broken:
                cause, remedy = said("refusals.cell_holds", cell=cell), said("refusals.mend_it_in_excel")
                reading.problems.add(grid.sheet.place(row, column.index), cause, remedy)
            if self._is_on_sheet(labels) and (labels.field or labels.is_key):
                is_used = labels.field in NUMERIC_FIELDS and labels.field != "share"
                grid.account.mark(rows, column.index, Fate.COUNTED if is_used else Fate.NO_INPUT)
            elif column.kind == LABELS and column.path:
                text = message("audit.column_unread", heading=column.heading)
                reading.remark("note", self.setting.place(column.index), text)


def _precedence(labels: Labels) -> int:
    if not labels.column.field:
        return _PRECEDENCE_WITHOUT_HEADING
    return _PRECEDENCE_OF_FIELD.get(labels.field or "", _PRECEDENCE_OF_RANK[labels.column.meaning.rank])


def _mixes_levels(labels: Labels) -> bool:
    """Whether a column has labels of several dimensions, such as purposes and species, or an "of which"."""
    meanings = labels.meanings.labels
    dimensions = {_SAME_DIMENSION.get(level, level) for level in map(level_of, meanings) if level}
    if len(dimensions) > 1 and dimensions != {"quantity", "measure"}:
        return True
    return labels.field != "age_group" and any(meaning.of_which for meaning in meanings)


def _name_of_unknown(labels: Labels) -> str:
    """The facet that stands for a column whose heading is not known."""
    return f"column_{labels.column.index}"


def _with_total_named(meaning: Meaning, labels: Labels | None) -> Meaning:
    """A label's meaning, with the facet that it is a total of, if it is one. `labels` is its column."""
    if not meaning.total or meaning.line is not None:
        return meaning
    if not is_bare_total(meaning) or labels is None:
        is_of_group = meaning.species_group and not meaning.species
        return meaning.as_total_of("species" if is_of_group else "same")
    return meaning.without("total").as_total_of(_dimension_of(labels))


def _dimension_of(labels: Labels) -> str:
    """What a column divides the land by: its field, or else the level of its first label that has one."""
    field = labels.field
    if not field or field == "indicator":
        levels = map(level_of, labels.meanings.labels)
        field = next((level for level in levels if level and level != "quantity"), None)
    if not field:
        return _name_of_unknown(labels)
    return _SAME_DIMENSION.get(field, _DIMENSION_OF_FIELD.get(field, field))


def _unstocked_land_stays(lands: tuple[Any, Any]) -> Any:
    added, earlier = lands
    return earlier if earlier in UNSTOCKED else added


def _known_name_stays(names: tuple[Any, Any]) -> Any:
    added, earlier = names
    return earlier if earlier and isinstance(added, Unknown) else added
