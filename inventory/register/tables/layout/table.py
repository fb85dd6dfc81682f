"""One table of a sheet: its columns, its rows of figures, and what its labels and its title say of them."""

import itertools
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from inventory.arrays import Array
from inventory.messages import Message, message
from inventory.register.coded import Coded
from inventory.register.files.cells import Sheet
from inventory.register.reading import Reading
from inventory.register.tables.layout import columns as heads
from inventory.register.tables.layout.columns import FIGURES, LABELS, Column
from inventory.register.tables.layout.frames import Frame, find_frames
from inventory.register.tables.layout.grid import GAP, NUMBER, TEXT, Fate, Grid
from inventory.register.tables.layout.labels import Labels, filled_down, read_labels
from inventory.register.tables.layout.outline import Line
from inventory.register.tables.layout.row_facets import RowFacets, alternate_rows
from inventory.register.tables.layout.sections import section_meaning, with_lease_as_division
from inventory.register.tables.layout.survey_lines import PlacedLine, take_survey_lines
from inventory.register.tables.words.lexicon import NUMERIC_FIELDS, SPECIES_FIELDS, Lexicon, lexicon_for
from inventory.register.tables.words.meanings import (
    MEASURING,
    NOTHING_SAID,
    PARTS,
    Attributes,
    Meaning,
    Role,
    Schema,
    names_in,
    says_measure,
)
from inventory.register.tables.words.numbers import decimal_marks, may_group_thousands_by_points
from inventory.register.tables.words.scanning import scanned
from inventory.register.tables.words.survey_dates import without_survey_years
from inventory.register.tables.words.units import Quantity

_SAMPLED_TEXTS = 30
_CORE_FACETS: Attributes = ("species", "species_group", "age_group", "year", "region")


def lexicon_of(reading: Reading, schema: Schema) -> Lexicon:
    return lexicon_for(reading.names, schema, tuple(reading.regions), tuple(reading.source.meanings()))


def tables_on(reading: Reading, sheet: Sheet, schema: Schema) -> tuple[Grid, list["Table"]]:
    """A large text file is read by column if it proves to be one regular table, and else row by row."""
    lexicon = lexicon_of(reading, schema)
    grid = Grid(sheet)
    if schema.is_register:
        grid.survey_lines = take_survey_lines(grid, lexicon)
    frames = find_frames(grid, lexicon)
    if sheet.bulk and not (len(frames) == 1 and _appended(Table(reading, grid, frames[0], lexicon))):
        sheet.load_all()
        return tables_on(reading, sheet, schema)
    if sheet.bulk:
        frames[0].body = range(frames[0].body.start, len(grid.kinds))
    first_title = title_lines(grid, frames[0].title, schema) if frames else []
    return grid, [
        Table(reading, grid, frame, lexicon, first_title * (at > 0)) for at, frame in enumerate(frames)
    ]


def title_lines(grid: Grid, rows: Sequence[int], schema: Schema) -> list[str]:
    """Over a register's table, they lose the year of its survey, which would pass for its date."""
    lines = grid.lines(rows)
    return list(map(without_survey_years, lines)) if schema.is_register else lines


def _appended(head: "Table") -> bool:
    grid, bulk, rows = head.grid, head.grid.sheet.bulk, head.body
    if not bulk or head.frame.bands or not len(rows) or len(rows) != len(grid.kinds) - rows[0]:
        return False
    figures = [column.index for column in head.columns if column.kind == FIGURES]
    numeric = [at for at in figures if (grid.kinds[rows, at] == NUMBER).any()]
    given = head.reading.source.decimal
    marks = {given} if given else decimal_marks(grid.rows[row][at] for row in rows.tolist() for at in numeric)
    # Where the head shows no decimal mark, "1.500" must stay a text until the whole table has been seen.
    as_numbers = [] if not marks and may_group_thousands_by_points(bulk.utf8) else numeric
    columns = bulk.columns(int(rows[0]), grid.width, as_numbers, "," if marks == {"comma"} else ".")
    if columns is None:
        return False
    grid.append(int(rows[0]), [Coded(*own) if isinstance(own, tuple) else own for own in columns])
    # A row with no figure may be a section or the head of another table, which only the general path follows.
    return bool(numeric) and bool(np.any([grid.kinds[rows[0] :, at] % TEXT for at in numeric], axis=0).all())


class Table:
    """Each part is worked out when it is first asked for. `first_title` is that of the sheet's first table."""

    def __init__(
        self, reading: Reading, grid: Grid, frame: Frame, lexicon: Lexicon, first_title: Sequence[str] = ()
    ) -> None:
        self.reading, self.grid, self.frame, self.lexicon = reading, grid, frame, lexicon
        self.sheet = grid.sheet
        self.title = title_lines(grid, frame.title, lexicon.schema)
        self.titles = [self.title, list(first_title)]
        self.placed_survey_lines: list[PlacedLine] = []

    def place(self, column: int | None = None) -> str:
        """The place of the headings, or of one column's."""
        path = self.columns[column].path if column is not None else ()
        row = self.frame.header[path[-1].level if path else 0] if self.frame.header else self.frame.body.start
        return self.sheet.place(row, column)

    @cached_property
    def body(self) -> Array:
        """The rows under the headings that hold anything."""
        start, stop = self.frame.body.start, self.frame.body.stop
        is_used = np.array(self.grid.kinds[start:stop].any(axis=1))
        is_used[[row - start for row in (*self.frame.skipped, *self.frame.bands) if start <= row < stop]] = (
            False
        )
        return (np.flatnonzero(is_used) + start).astype(np.int32)

    def kinds(self, rows: Array) -> Array:
        is_run = len(rows) and rows[-1] - rows[0] + 1 == len(rows)
        return self.grid.kinds[rows[0] : rows[-1] + 1] if is_run else self.grid.kinds[rows]

    @cached_property
    def _contents(self) -> tuple[str, ...]:
        rows, kinds = self.body, self.kinds(self.body)
        if len(rows) < 1000 and (is_full := np.count_nonzero(kinds, axis=1) > 1).any():
            rows, kinds = rows[is_full], kinds[is_full]
        numbers, gaps, texts = (
            [int(np.count_nonzero(own)) for own in (kinds == kind).T] for kind in (NUMBER, GAP, TEXT)
        )
        contents = []
        for column, count in enumerate(texts):
            if count <= numbers[column] + gaps[column] * bool(numbers[column] or not count):
                contents.append(heads.NUMBERS if numbers[column] + gaps[column] else heads.NOTHING)
                continue
            cells = self.grid.cells(column, rows)
            sample = itertools.islice(
                (cell for cell in cells.labels if isinstance(cell, str) and cell), _SAMPLED_TEXTS
            )
            meanings = [self.lexicon.label(" ".join(cell.split()), None) for cell in sample]
            measures = sum(
                own.says_any("quantity", "measure") or own.role == Role.PERCENT for own in meanings
            )
            contents.append(heads.MEASURE_WORDS if 2 * measures > len(meanings) else heads.WORDS)
        return tuple(contents)

    @cached_property
    def columns(self) -> tuple[Column, ...]:
        return self._columns_under(self.frame.header)

    @cached_property
    def survey_columns(self) -> list[int]:
        return [column.index for column in self.columns if column.holds_survey_years]

    @cached_property
    def lists_survey_years(self) -> bool:
        """Whether it is a list by territory with a column of survey years, which may be all that a row gives."""
        by_class = {*SPECIES_FIELDS, "age_group"}
        return bool(self.survey_columns) and not any(
            column.field in by_class or any(map(column.meaning.gives, by_class)) for column in self.columns
        )

    def _columns_under(self, header: Sequence[int]) -> tuple[Column, ...]:
        paths = heads.heading_paths(self.grid, self.lexicon, header)
        return heads.read_columns(self.lexicon, paths, self._contents, self.title_meaning.field)

    @cached_property
    def segments(self) -> list[tuple[Array, tuple[Column, ...]]]:
        """The places among `rows` that each band of species heads, with the columns under it."""
        header, bands = self.frame.header, self.frame.bands
        if not bands:
            return [(np.arange(len(self.rows)), self.columns)]
        last = [self.lexicon.heading(self.grid.text(header[-1], at)) for at in self.grid.filled(header[-1])]
        upper = header[:-1] if all(own.species for own in last) else header
        band_of_row = np.searchsorted(bands, self.rows)
        layouts = [self.columns, *(self._columns_under([*upper, band]) for band in bands)]
        return [(np.flatnonzero(band_of_row == at), columns) for at, columns in enumerate(layouts)]

    @cached_property
    def title_meaning(self) -> Meaning:
        """What the title, or else the sheet's name or a footnote, says was measured and how it is divided."""
        found = NOTHING_SAID
        is_unit_only = False  # the unit may have a line of its own under the title
        for line in (*self.title[::-1], self.sheet.name):
            is_read_whole = self.lexicon.schema.is_register and self.lexicon.mapped(line) is None
            meaning = (
                scanned(self.lexicon.phrases, line)
                if is_read_whole
                else self.lexicon.heading(line)
                if line
                else NOTHING_SAID
            )
            if says_measure(meaning) and not meaning.role and (is_unit_only or not says_measure(found)):
                said = meaning.only(*MEASURING, "quantities", "felling")
                found = found | said if said.quantities else said | found
                is_unit_only = bool(meaning.unit_only) and not said.says_any("event", "land")
            if len(classes := set(meaning.fields) & {"age_class", "site_class"}) == 1:
                found = Meaning(field=classes.pop()) | found
        return found.without("unknown")

    @cached_property
    def is_wide(self) -> bool:
        """Whether classes run across the top, as in the official form."""
        classes = {
            column.meaning.facets.without(*MEASURING, "subset")
            for column in self.columns
            if column.kind == FIGURES and column.meaning.is_understood
        }
        return len(classes) > 1 or any(key.startswith("age_") for key in names_in(classes))

    @cached_property
    def _is_figure_row(self) -> Array:
        kinds = self.kinds(self.body)
        figures = [column.index for column in self.columns if column.kind == FIGURES]
        has_figures = np.zeros(len(kinds), bool)
        for column in figures:
            has_figures |= kinds[:, column] % TEXT > 0
        for at in np.flatnonzero(~has_figures).tolist():
            has_figures[at] = self._is_row_without_figures(int(self.body[at]))
        return has_figures

    def _is_row_without_figures(self, row: int) -> bool:
        """A row whose figures are empty or mistyped, as against a section or a line of prose."""
        filled = [self.columns[at] for at in self.grid.filled(row)]
        if not self.lexicon.schema.is_register:
            return len(filled) > 1 or self.grid.kinds[row, filled[0].index] == NUMBER
        labels = [column for column in filled if column.kind == LABELS]
        if self.lists_survey_years and len(filled) > 1:
            has_survey_year = any(column.holds_survey_years for column in filled)
            if has_survey_year or any(column.field == "enterprise" for column in labels[1:]):
                return True
        meanings = [self.lexicon.label(self.grid.text(row, column.index), column.field) for column in labels]
        first = next((column for column in self.columns if column.kind == LABELS), None)
        if any(own.quantity and column is not first for own, column in zip(meanings, labels, strict=True)):
            return True
        has_words = any(column.kind == FIGURES for column in filled)
        is_named = any(own.says_any(*_CORE_FACETS) for own in meanings) and not any(
            not own.is_understood for own in meanings
        )
        if has_words:
            return is_named and any(
                own.says_any(*_CORE_FACETS) and not own.has_unknown_name for own in meanings
            )
        return len(labels) > 1 and not self.is_wide and any(own.species for own in meanings)

    @cached_property
    def rows(self) -> Array:
        """The rows of figures."""
        return self.body if self._is_figure_row.all() else self.body[self._is_figure_row]

    @cached_property
    def notes(self) -> list[str]:
        """The lines of text under the last row of figures."""
        return self.grid.lines(self.body[self.body > self.rows[-1]].tolist()) if len(self.rows) else []

    def _understood_columns(self) -> list[Meaning]:
        """The meanings of the figures. One with unknown words does not speak for the others."""
        meanings = [own.meaning for _, columns in self.segments for own in columns if own.kind == FIGURES]
        plain = [own for own in meanings if not own.qualified]
        return plain if len(plain) > len(meanings) / 2 and not any(map(says_measure, plain)) else meanings

    def _sections(self) -> Iterator[Line]:
        takes_measure = not any(says_measure(own) for own in self._understood_columns())
        last = self.rows[-1] if len(self.rows) else -1
        for row in self.body[~self._is_figure_row].tolist():
            filled = [self.columns[at] for at in self.grid.filled(row)]
            worded = [own for own in filled if self.grid.kinds[row, own.index] == TEXT or own.field == "year"]
            # A felling age may run on in the next row.
            worded = [own for own in worded if own.field not in NUMERIC_FIELDS or own.field == "age"]
            lone = (
                self.lexicon.value("year", self.grid.text(row, filled[0].index)) if len(filled) == 1 else None
            )
            if row > last:
                break
            if len(worded) > 1 and not all(own.field for own in worded):
                text = self.grid.line(row)
                yield Line(row, text, section_meaning(self.lexicon, text, None, takes_measure), None)
            else:
                for own in filled if lone else worded:
                    text, following = (
                        self.grid.text(row, own.index),
                        self.rows[np.searchsorted(self.rows, row) :][:1],
                    )
                    is_own = (
                        own.field in ("species", "age_group")
                        or not self.grid.kinds[following, own.index].any()
                    )
                    field = own.field if is_own and own.field not in (*NUMERIC_FIELDS, "stand") else None
                    yield Line(row, text, section_meaning(self.lexicon, text, field, takes_measure), None)

    def _account_for_other_rows(self) -> None:
        """The numbers of a section row are labels. Text under the table is passed over."""
        for row in self.body[~self._is_figure_row].tolist():
            filled = [self.columns[at] for at in self.grid.filled(row)]
            is_year = len(filled) == 1 and self.lexicon.value("year", self.grid.text(row, filled[0].index))
            self.grid.account.mark(
                row,
                [own.index for own in filled if is_year or own.field or own.kind == heads.ASIDE],
                Fate.NO_INPUT,
            )
            if row > self.rows[-1] and any(
                self.grid.kinds[row, own.index] == TEXT and own.field not in NUMERIC_FIELDS for own in filled
            ):
                self.remark("note", row, message("audit.text_unread", text=self.grid.line(row)[:80]))

    def remark(self, severity: str, row: int, text: Message) -> None:
        self.reading.remark(severity, self.sheet.place(row), text)

    @cached_property
    def _written_labels(self) -> list[Labels]:
        return read_labels(self.grid, self.lexicon, self.columns, self.rows)

    @cached_property
    def says(self) -> set[str]:
        """The facets that the columns or the labels give, and the fields that the headings name."""
        meanings = self._understood_columns()
        meanings += [meaning for own in self._written_labels for meaning in own.meanings.labels]
        meanings += [line.meaning for line in self._section_lines]
        return names_in(meanings) | {own.field for own in self._written_labels if own.field}

    @cached_property
    def _section_lines(self) -> list[Line]:
        lines = with_lease_as_division(list(self._sections()))
        if not any(column.field in ("stand", "storey") for column in self.columns):
            return lines
        # Between stands there is prose on their undergrowth and history, which heads nothing.
        heading: Attributes = ("year", "region", "enterprise", *PARTS, "purpose", "protection", "total")
        lines = [line for line in lines if not line.meaning.subset or line.text.lower().startswith("по ")]
        return [
            line
            for line in lines
            if line.meaning.says_any(*heading, "subset") and not line.meaning.role and line.text[:1].isupper()
        ]

    def quantities(self) -> tuple[Quantity | Role, ...]:
        """What the figures of one cell, or of two rows in turn, are, in their order."""
        meanings = [column.meaning for column in self.columns] + [self.title_meaning]
        meanings += [self.lexicon.heading(line) for line in self.notes]
        return next((own.quantities for own in meanings if own.quantities), ())

    def row_facets(self, has_stands: bool) -> RowFacets:
        """`has_stands` tells a table by species from a list, in which an empty label more often means a whole."""
        self._account_for_other_rows()
        labels, sections = self._written_labels, self._section_lines
        if has_stands and self.is_wide and not self.says & {"quantity", "measure", "land"}:
            labels = alternate_rows(self, labels)
        if self.lexicon.schema.is_register:
            divides = [
                line.row
                for line in sections
                if line.meaning.total or not line.meaning.facets.says_only("species_group", "unknown")
            ]
            blocks = np.searchsorted(divides, self.rows) if divides else np.zeros(len(self.rows), np.int8)
            labels = filled_down(labels, blocks, self.is_wide, needs_empty_left=not has_stands)
        return RowFacets(self, labels, sections, has_stands)
