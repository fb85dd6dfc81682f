"""One table of a sheet: its columns, its rows of figures, and what its labels and its title say of them."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from inventory.arrays import Array
from inventory.messages import Message, message
from inventory.register.coded import Coded
from inventory.register.files.cells import Sheet
from inventory.register.reading import Reading
from inventory.register.tables.layout import filling, owners, sums
from inventory.register.tables.layout.body import Body, used_rows
from inventory.register.tables.layout.columns import FIGURES, Column, Content
from inventory.register.tables.layout.frames import Frame, find_frames
from inventory.register.tables.layout.grid import NUMBER, Grid, is_number_or_gap
from inventory.register.tables.layout.labels import Labels, read_labels
from inventory.register.tables.layout.lines import Line
from inventory.register.tables.layout.plan import Plan, blank_of, contents_of, plan_for
from inventory.register.tables.layout.row_facets import RowFacets, Setting
from inventory.register.tables.layout.survey_lines import PlacedLine, take_survey_lines
from inventory.register.tables.layout.titles import meaning_of_title, names_felled_volume, title_lines
from inventory.register.tables.words.lexicon import Lexicon, lexicon_for
from inventory.register.tables.words.meanings import Meaning, Role, Schema, names_in, says_measure
from inventory.register.tables.words.numbers import decimal_marks, may_group_thousands_by_points
from inventory.register.tables.words.units import AREA, VOLUME, Quantity

__all__ = ["Table", "lexicon_of", "tables_on", "title_lines"]


def lexicon_of(reading: Reading, schema: Schema) -> Lexicon:
    """The lexicon for one kind of table, with what the scenario says of this file."""
    return lexicon_for(reading.names, schema, tuple(reading.regions), tuple(reading.source.meanings()))


def tables_on(reading: Reading, sheet: Sheet, schema: Schema) -> tuple[Grid, list["Table"]]:
    """A sheet's grid, and its tables from the top down.

    A large text file is read by column if it proves to be one regular table, and else row by row.
    """
    lexicon = lexicon_of(reading, schema)
    grid = Grid(sheet)
    if schema.is_register:
        grid.survey_lines = take_survey_lines(grid, lexicon)
    frames = find_frames(grid, lexicon)
    if sheet.bulk:
        if len(frames) != 1 or not _append_rest_by_column(Table(reading, grid, frames[0], lexicon)):
            sheet.load_all()
            return tables_on(reading, sheet, schema)
        frames[0].body = range(frames[0].body.start, len(grid.kinds))
    if not frames:
        return grid, []
    first = Table(reading, grid, frames[0], lexicon)
    return grid, [first, *(Table(reading, grid, frame, lexicon, first.title) for frame in frames[1:])]


def _append_rest_by_column(head: "Table") -> bool:
    """Add the rest of a large text file to the grid of its head. Returns whether it is one regular table."""
    grid, bulk, rows = head.grid, head.grid.sheet.bulk, head.body
    if not bulk or head.frame.bands or not len(rows):
        return False
    first_row = int(rows[0])
    if len(rows) != len(grid.kinds) - first_row:
        return False
    figures = [column.index for column in head.columns if column.kind == FIGURES]
    numeric = [index for index in figures if (grid.kinds[rows, index] == NUMBER).any()]
    if given := head.reading.source.decimal:
        marks: set[str] = {given}
    else:
        marks = decimal_marks(grid.rows[row][index] for row in rows.tolist() for index in numeric)
    # Where the head shows no decimal mark, "1.500" must stay a text until the whole table has been seen.
    as_numbers = [] if not marks and may_group_thousands_by_points(bulk.utf8) else numeric
    columns = bulk.columns(first_row, grid.width, as_numbers, "," if marks == {"comma"} else ".")
    if columns is None:
        return False
    grid.append(first_row, [Coded(*column) if isinstance(column, tuple) else column for column in columns])
    # A row with no figure may be a section or the head of another table, which only the general path follows.
    has_figure = is_number_or_gap(grid.kinds[first_row:, numeric]).any(axis=1)
    return bool(has_figure.all())


class Table:
    """Each part is worked out when it is first asked for. `first_title` is that of the sheet's first table."""

    def __init__(
        self, reading: Reading, grid: Grid, frame: Frame, lexicon: Lexicon, first_title: Sequence[str] = ()
    ) -> None:
        self.reading = reading
        self.grid = grid
        self.frame = frame
        self.lexicon = lexicon
        self.sheet = grid.sheet
        self.title = title_lines(grid, frame.title, lexicon.schema)
        self.titles = [self.title, list(first_title)]
        self.placed_survey_lines: list[PlacedLine] = []

    def place(self, column: int | None = None) -> str:
        """The place of the headings, or of one column's."""
        return self._setting_of_rows().place(column)

    def remark(self, severity: str, row: int, text: Message) -> None:
        """Say something of one of the sheet's rows."""
        self.reading.remark(severity, self.sheet.place(row), text)

    def kinds(self, rows: Array) -> Array:
        """The kinds of the cells in some rows."""
        return self.grid.kinds_of_rows(rows)

    @cached_property
    def body(self) -> Array:
        """The rows under the headings that hold anything."""
        return used_rows(self.grid, self.frame)

    @cached_property
    def title_meaning(self) -> Meaning:
        """What the title, or else the sheet's name, says was measured and how it is divided."""
        return meaning_of_title(self.lexicon, self.title, self.sheet.name)

    @cached_property
    def plan(self) -> Plan:
        """What the headings mean. Every table on the same blank has this very plan."""
        return self._plan_under(self.frame.header)

    def _plan_under(self, header: Sequence[int]) -> Plan:
        return plan_for(blank_of(self.grid, self.lexicon, header, self._contents, self.title_meaning.field))

    @cached_property
    def _contents(self) -> tuple[Content, ...]:
        return contents_of(self.grid, self.lexicon, self.body)

    @cached_property
    def _settled_plan(self) -> Plan:
        """The plan, with what this table's own sums add to it. That depends on the figures, so it is not shared."""
        if not self.lexicon.schema.is_register or self.frame.bands:
            return self.plan
        title = self.title_meaning
        if not title.event and names_felled_volume(self.lexicon, self.title):
            title = sums.HARVESTED_VOLUME
        columns = sums.columns_settled_by_sums(self.grid, self.plan.columns, self.rows, title)
        return self.plan if columns is self.plan.columns else Plan.of(columns)

    @property
    def columns(self) -> tuple[Column, ...]:
        """One for each column of the sheet."""
        return self._settled_plan.columns

    @property
    def is_wide(self) -> bool:
        """Whether classes run across the top, as in the official form."""
        return self._settled_plan.is_wide

    @property
    def survey_columns(self) -> list[int]:
        """The columns that hold years of forest surveys."""
        return list(self.plan.survey_columns)

    @property
    def lists_survey_years(self) -> bool:
        """Whether it is a list by territory with a column of survey years, which may be all that a row gives."""
        return self.plan.lists_survey_years

    @cached_property
    def _sorted_body(self) -> Body:
        return Body(self.grid, self.lexicon, self.plan, self.body)

    @property
    def rows(self) -> Array:
        """The rows of figures."""
        return self._sorted_body.figure_rows

    @cached_property
    def notes(self) -> list[str]:
        """The lines of text under the last row of figures."""
        return self.grid.lines(self._sorted_body.rows_below())

    @cached_property
    def segments(self) -> list[tuple[Array, tuple[Column, ...]]]:
        """The places among `rows` that each band of species heads, with the columns under it."""
        header, bands = self.frame.header, self.frame.bands
        if not bands:
            return [(np.arange(len(self.rows)), self.columns)]
        lowest = [self.lexicon.heading(text) for text in self.grid.texts(header[-1]) if text]
        above_species = header[:-1] if all(meaning.species for meaning in lowest) else header
        layouts = [self.columns, *(self._plan_under([*above_species, band]).columns for band in bands)]
        band_of_row = np.searchsorted(bands, self.rows)
        return [(np.flatnonzero(band_of_row == band), columns) for band, columns in enumerate(layouts)]

    @cached_property
    def _meanings_of_figures(self) -> list[Meaning]:
        """The meanings of the columns of figures. One with unknown words does not speak for the others."""
        meanings = [
            column.meaning for _, columns in self.segments for column in columns if column.kind == FIGURES
        ]
        plain = [meaning for meaning in meanings if not meaning.qualified]
        most_leave_measure_open = len(plain) > len(meanings) / 2 and not any(map(says_measure, plain))
        return plain if most_leave_measure_open else meanings

    @cached_property
    def _sections(self) -> list[Line]:
        return self._sorted_body.sections(takes_measure=not any(map(says_measure, self._meanings_of_figures)))

    @cached_property
    def _written_labels(self) -> list[Labels]:
        return read_labels(self.grid, self.lexicon, self.columns, self.rows)

    @property
    def meanings_of_labels(self) -> list[Meaning]:
        """What each distinct label of its rows says."""
        return [meaning for labels in self._written_labels for meaning in labels.meanings.labels]

    @cached_property
    def says(self) -> set[str]:
        """The facets that the columns or the labels give, and the fields that the headings name."""
        of_sections = [line.meaning for line in self._sections]
        fields = {labels.field for labels in self._written_labels if labels.field}
        return names_in([*self._meanings_of_figures, *self.meanings_of_labels, *of_sections]) | fields

    def quantities(self) -> tuple[Quantity | Role, ...]:
        """What the figures of one cell, or of two rows in turn, are, in their order."""
        meanings = [column.meaning for column in self.columns] + [self.title_meaning]
        meanings += [self.lexicon.heading(line) for line in self.notes]
        return next((meaning.quantities for meaning in meanings if meaning.quantities), ())

    def row_facets(self, has_stands: bool) -> RowFacets:
        """The facets of each row of figures.

        `has_stands` tells a table by species from a list, in which an empty label more often means a whole.
        """
        self._account_for_other_rows()
        labels = self._written_labels
        if has_stands and self.is_wide and not self.says & {"quantity", "measure", "land"}:
            labels = self._with_alternate_rows(labels)
        if self.lexicon.schema.is_register:
            labels = [self._with_totals_found_by_sums(column, has_stands) for column in labels]
            if not has_stands:
                figures = [column.index for column in self.columns if column.kind == FIGURES]
                labels = owners.with_owners_as_parts(self.grid, self.lexicon, self.rows, figures, labels)
            blocks = filling.blocks_between(self._sections, self.rows)
            labels = filling.filled_down(labels, blocks, self.is_wide, needs_empty_left=not has_stands)
        return RowFacets(
            self._setting_of_rows(), labels, self._sections, has_stands, "enterprise" in self.says
        )

    def _setting_of_rows(self) -> Setting:
        return Setting(self.reading, self.grid, self.lexicon, self.frame, self._settled_plan, self.rows)

    def _account_for_other_rows(self) -> None:
        """The numbers of a section row are labels. Text under the table is passed over."""
        body = self._sorted_body
        body.mark_labels_of_sections()
        for row in filter(body.has_words, body.rows_below()):
            self.remark("note", row, message("audit.text_unread", text=self.grid.line(row)[:80]))

    def _with_totals_found_by_sums(self, labels: Labels, has_stands: bool) -> Labels:
        """A column of labels, in which an unknown name is a total if its row adds up the rows beside it."""
        places = sums.rows_that_are_totals(
            self.grid, self.lexicon, self.columns, self.rows, labels, has_stands
        )
        if not places:
            return labels
        meanings = labels.meanings.values()
        for place in places:
            meanings[place] = Meaning(total=True)
            text = message("audit.subtotal_found", text=labels.texts.at(place)[:80])
            self.remark("warning", int(self.rows[place]), text)
        return labels.with_meanings(meanings)

    def _with_alternate_rows(self, labels: list[Labels]) -> list[Labels]:
        """Where no label says what is measured, a row that has none of its own holds the stock of the row above."""
        is_second = filling.second_rows_of_pairs(self.grid, self.columns, self.rows, labels)
        if is_second is None:
            return labels
        named = self.quantities()
        if len(named) != 2:
            self.remark("warning", int(self.rows[0]), message("audit.alternate_rows"))
        return filling.with_rows_paired(labels, is_second, named[:2] or (AREA, VOLUME), self.grid.width)
