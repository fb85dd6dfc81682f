"""The meaning of each column, from the headings that stand over it."""

from dataclasses import dataclass, replace
from enum import Enum, StrEnum, auto
from functools import reduce

from inventory.register.files.cells import column_letters
from inventory.register.tables.layout.fellings import with_dead_stands_felled
from inventory.register.tables.layout.paths import Heading, Path
from inventory.register.tables.words.lexicon import NUMERIC_FIELDS, Lexicon
from inventory.register.tables.words.meanings import (
    DIMENSIONS,
    MEASURING,
    NOTHING_SAID,
    SOME_OF_THE_FOREST,
    Meaning,
    Rank,
    Role,
    as_part,
    combined,
    names_field,
    says_measure,
    with_unknown_settled,
)
from inventory.register.tables.words.survey_dates import (
    mentions_survey,
    names_last_survey,
    without_survey_years,
)


class ColumnKind(StrEnum):
    """What a column holds: figures, labels, or something that is known to be no input."""

    FIGURES = "figures"
    LABELS = "labels"
    ASIDE = "aside"


class Content(Enum):
    """What a column's cells mostly are, whatever its heading says."""

    NUMBERS = auto()
    WORDS = auto()
    MEASURE_WORDS = auto()  # such as "площадь" and "запас"
    NOTHING = auto()


FIGURES, LABELS, ASIDE = ColumnKind.FIGURES, ColumnKind.LABELS, ColumnKind.ASIDE
# Fields whose codes can be read. A column of any other code is set aside.
_CODED_FIELDS = ("species", "age_group", "quarter", "stand", "site_class", "local")
# What the second of two columns with one age group is, in the official form.
_SAME_HEADING_AGAIN = {
    "middle_aged": Meaning(subset="included"),
    "mature_and_overmature": Meaning(age_group="overmature"),
}


@dataclass(frozen=True)
class Column:
    """One column of a table. `field` is the facet that its labels give, if its heading names one."""

    index: int
    path: Path
    kind: ColumnKind
    meaning: Meaning
    field: str | None = None

    @property
    def heading(self) -> str:
        """Its headings as one text, as a finding quotes them."""
        return " ".join(dict.fromkeys(heading.text for heading in self.path))

    @property
    def holds_survey_years(self) -> bool:
        """It is set aside from the figures, so that its years are never summed, scaled or taken for a date."""
        if self.kind != ASIDE or self.meaning.role != Role.SURVEY_YEAR:
            return False
        return not says_measure(self.meaning) and self.meaning.is_understood


def read_columns(
    lexicon: Lexicon, paths: tuple[Path, ...], contents: tuple[Content, ...], title_field: str | None
) -> tuple[Column, ...]:
    """The columns that have these headings and contents.

    `title_field` is what the title says that the table is divided by, for headings such as I, II and III.
    """
    reader = _HeaderReader(lexicon, paths, contents, title_field)
    columns = [reader.column(index) for index in range(len(paths))]
    return tuple(_completed_from_the_left(columns) if lexicon.schema.is_register else columns)


class _HeaderReader:
    def __init__(
        self,
        lexicon: Lexicon,
        paths: tuple[Path, ...],
        contents: tuple[Content, ...],
        title_field: str | None,
    ) -> None:
        self.lexicon = lexicon
        self.paths = paths
        self.contents = contents
        self.title_field = title_field
        self.texts = {heading.text for path in paths for heading in path}
        over_numbers = [
            set(path)
            for path, content in zip(paths, contents, strict=True)
            if content == Content.NUMBERS and path
        ]
        self.over_all_numbers = set.intersection(*over_numbers) if len(over_numbers) > 1 else set()

    def column(self, index: int) -> Column:
        path, content = self.paths[index], self.contents[index]
        joined = " ".join(heading.text for heading in path)
        meaning = self._mapped_meaning(index, joined)
        if meaning is None:
            meaning = self._meaning_of_path(path, content)
            if self.lexicon.schema.is_register:
                meaning = with_dead_stands_felled(_with_survey_told_apart(meaning, path, content))
        field = names_field(meaning) if meaning.is_understood else None
        has_role = meaning.role and content != Content.MEASURE_WORDS
        is_unread_code = meaning.rank == Rank.CODE and field not in _CODED_FIELDS
        if has_role or is_unread_code:
            return Column(index, path, ASIDE, meaning)
        if field:
            return Column(index, path, LABELS, meaning, field)
        return Column(index, path, _kind_without_field(meaning, content, joined), meaning)

    def _mapped_meaning(self, index: int, joined: str) -> Meaning | None:
        """What the scenario says of a column by all its headings together, or else by its letter."""
        if len(self.paths[index]) > 1 and (mapped := self.lexicon.mapped(joined)) is not None:
            return mapped
        letter = column_letters(index)
        if letter in self.lexicon.letters and letter not in self.texts:
            return self.lexicon.units_of(joined) | self.lexicon.letters[letter]
        return None

    def _meaning_of_path(self, path: Path, content: Content) -> Meaning:
        meanings: list[Meaning] = []
        for heading in path:
            meanings.append(self._meaning_of_cell(heading, meanings))
        if len(path) > 1 and any(not meaning.is_understood for meaning in meanings):
            as_one_heading = self.lexicon.heading(" ".join(heading.text for heading in path))
            if as_one_heading.is_understood:  # it was broken over several rows
                return as_one_heading
        if (of_field := _field_named_lowest(meanings)) is not None:
            return of_field
        if content in (Content.WORDS, Content.MEASURE_WORDS) or not self.lexicon.schema.is_register:
            return reduce(combined, meanings, NOTHING_SAID)
        settled = [self._settled(heading, meaning) for heading, meaning in zip(path, meanings, strict=True)]
        for level in range(1, len(settled)):
            is_under_bare_of_which = settled[level - 1].of_which and not settled[level - 1].facets
            if is_under_bare_of_which:
                settled[level] = as_part(settled[level])
        return reduce(combined, settled, NOTHING_SAID)

    def _meaning_of_cell(self, heading: Heading, above: list[Meaning]) -> Meaning:
        """A heading that says nothing by itself may be a value of the field that is named over it or beside it."""
        meaning = self.lexicon.heading(heading.text)
        if len(heading.text) > 2 and meaning.is_understood and not meaning.age_class:
            return meaning
        fields_above = [_field_under(upper) for upper in reversed(above)]
        is_bare = meaning.facets.says_only("unknown", "age_class") and not meaning.says_any("field", "total")
        for field in filter(None, (*fields_above, self._field_of_row(heading), self.title_field)):
            value = self.lexicon.value(field, heading.text)
            if value is None and is_bare and field != self.title_field and self._has_siblings(heading):
                value = self.lexicon.label(heading.text, field)
            if value and value.is_understood and not value.has_unknown_name:
                return value
        return meaning

    def _has_siblings(self, heading: Heading) -> bool:
        """Under a field that spans several columns stand its values. Under one that does not, the rest of its name."""
        path = self.paths[heading.column]
        parents = path[: path.index(heading)]
        if not parents:
            return True
        parent_spans_others = any(parents[-1] in other and heading not in other for other in self.paths)
        return parent_spans_others or bool(self._field_of_row(heading))

    def _field_of_row(self, heading: Heading) -> str | None:
        """In a table turned on its side, the first cell of a row of headings names what the others are."""
        first, *others = sorted({cell for path in self.paths for cell in path if cell.level == heading.level})
        field = names_field(self.lexicon.heading(first.text))
        if first == heading or not field:
            return None
        for other in others:
            meaning = self.lexicon.heading(other.text)
            if says_measure(meaning) or (names_field(meaning) and meaning.is_understood):
                return None
        is_lowest = self.paths[first.column][-1] == first
        heads_its_column = is_lowest and self.contents[first.column] != Content.MEASURE_WORDS
        return None if heads_its_column else field

    def _settled(self, heading: Heading, meaning: Meaning) -> Meaning:
        """Unknown words do no harm over all the figures alike, or beside an age group."""
        meaning = with_unknown_settled(meaning, heading.text)
        is_harmless = heading in self.over_all_numbers or meaning.age_group or meaning.field == "age_group"
        return meaning.without("unknown") if is_harmless else meaning


def _field_under(meaning: Meaning) -> str | None:
    """The field whose values may stand under a heading. Under "Молодняки" stand age classes."""
    if meaning.field:
        return meaning.field
    return "age_class" if meaning.age_group == "young" else None


def _field_named_lowest(meanings: list[Meaning]) -> Meaning | None:
    """The meaning of a column whose lowest heading names a field, whatever stands above. None for any other."""
    if not meanings or not meanings[-1].is_understood:
        return None
    field = names_field(meanings[-1])
    if not field or (field not in NUMERIC_FIELDS and any(map(says_measure, meanings))):
        return None
    is_dominant_species = field == "species" and len(meanings) > 1 and meanings[-2].rank == Rank.FIRST
    return Meaning(rank=Rank.FIRST) | meanings[-1] if is_dominant_species else meanings[-1]


def _kind_without_field(meaning: Meaning, content: Content, heading: str) -> ColumnKind:
    """The kind of a column whose heading names no field and gives it no role."""
    is_serial_number = heading.startswith("№")  # "№ пожара"
    is_only_a_label = meaning.label_only and (is_serial_number or not says_measure(meaning))
    if is_only_a_label and not meaning.says_any(*DIMENSIONS):
        return ASIDE
    if content == Content.MEASURE_WORDS:
        return LABELS
    heads_figures = says_measure(meaning) or meaning.says_any(*DIMENSIONS, "total")
    if heads_figures or content == Content.NUMBERS:
        return FIGURES
    return LABELS if content == Content.WORDS else ASIDE


def _with_survey_told_apart(meaning: Meaning, path: Path, content: Content) -> Meaning:
    """The meaning of a column, given that its headings may speak of a forest survey."""
    heading = " ".join(cell.text for cell in path)
    if len(path) > 1:
        meaning = _without_date_of_survey(meaning, heading)
    if not meaning.is_understood and content == Content.NUMBERS and names_last_survey(heading):
        return Meaning(role=Role.SURVEY_YEAR)
    return meaning


def _without_date_of_survey(meaning: Meaning, heading: str) -> Meaning:
    """Under "Лесоустройство", neither "год" nor "2005" is about the register's own date."""
    if meaning.field == "year" and mentions_survey(heading) and not meaning.role:
        return Meaning(unknown=heading)
    is_year_of_survey = meaning.year and str(meaning.year) not in without_survey_years(heading)
    if is_year_of_survey and meaning.dated is None and not meaning.year_is_mapped:
        return meaning.without("year") | Meaning(unknown=heading)
    return meaning


def _completed_from_the_left(columns: list[Column]) -> list[Column]:
    """Forms do not repeat themselves: "в т.ч. перестойные" and "2 класса" lean on the column before."""
    completed: list[Column] = []
    last_whole: Column | None = None
    last_figures = NOTHING_SAID
    for column in columns:
        if column.kind != LABELS and column.meaning.role != Role.PERCENT and column.path:
            is_part = is_part_of_another(column.meaning)
            meaning = _completed_meaning(column, last_figures, last_whole if is_part else None)
            column = replace(column, meaning=meaning, kind=ASIDE if meaning.role else column.kind)
            if not is_part:
                last_whole = column
        if column.kind == FIGURES:
            last_figures = column.meaning
        completed.append(column)
    return completed


def is_part_of_another(meaning: Meaning) -> bool:
    """Whether a heading says "of which", or names a subset such as "включенные в расчет"."""
    return meaning.of_which or meaning.subset not in (None, SOME_OF_THE_FOREST)


def _completed_meaning(column: Column, before: Meaning, whole: Column | None) -> Meaning:
    """`before` is the meaning of the figures to the left, and `whole` the column that this may be a part of."""
    meaning = column.meaning
    if meaning.age_class and not meaning.age_group and (before.age_group or "").startswith("young"):
        as_young = combined(Meaning(age_group="young"), meaning)
        if not as_young.age_class:
            meaning = as_young
    top = column.path[0]
    if whole and (top == whole.path[0] or top.column > whole.index):
        meaning = _as_part_of(whole.meaning, meaning)
    elif not says_measure(meaning) and meaning.says_any("age_group", "age_class") and len(column.path) <= 2:
        meaning = before.only(*MEASURING).without("unknown") | meaning
    if meaning.age_group and meaning.facets == before.facets:
        meaning |= _SAME_HEADING_AGAIN.get(meaning.age_group, NOTHING_SAID)
    return meaning


def _as_part_of(whole: Meaning, part: Meaning) -> Meaning:
    """The meaning of a part, with what it leaves unsaid taken from its whole."""
    inherited = whole.facets
    if part.total and not part.subset:
        inherited = inherited.without(*DIMENSIONS)
    if part.quantity and not part.unit_only:
        inherited = inherited.without(*MEASURING)
    return combined(inherited, part)
