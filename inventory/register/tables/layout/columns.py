"""The meaning of each column, from the headings that stand over it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from typing import NamedTuple

from inventory.register.files.cells import column_letters
from inventory.register.tables.layout.grid import Grid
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

# What a column holds: figures, labels, or something that is known to be no input.
FIGURES, LABELS, ASIDE = "figures", "labels", "aside"
# What its cells mostly are.
NUMBERS, WORDS, MEASURE_WORDS, NOTHING = "numbers", "words", "measure words", "nothing"
_CODED_FIELDS = ("species", "age_group", "quarter", "stand", "site_class", "local")
_SAME_HEADING_AGAIN = {
    "middle_aged": Meaning(subset="included"),
    "mature_and_overmature": Meaning(age_group="overmature"),
}


class Heading(NamedTuple):
    """One cell of the header. `level` counts the header's rows."""

    level: int
    column: int
    text: str


Path = tuple[Heading, ...]


@dataclass(frozen=True)
class Column:
    index: int
    path: Path
    kind: str
    meaning: Meaning
    field: str | None = None

    @property
    def heading(self) -> str:
        return " ".join(dict.fromkeys(heading.text for heading in self.path))

    @property
    def holds_survey_years(self) -> bool:
        """It is set aside from the figures, so that its years are never summed, scaled or taken for a date."""
        is_plain = not says_measure(self.meaning) and self.meaning.is_understood
        return self.kind == ASIDE and self.meaning.role == Role.SURVEY_YEAR and is_plain


def heading_paths(grid: Grid, lexicon: Lexicon, header: Sequence[int]) -> tuple[Path, ...]:
    """For each column, the cells over it from the top down."""
    texts = tuple(tuple(grid.text(row, column) for column in range(grid.width)) for row in header)
    merges = tuple(
        (header.index(top), left, right)
        for (top, left), (_, right) in grid.merges.items()
        if top in header and right > left
    )
    return _paths(lexicon, texts, merges) if header else ((),) * grid.width


@lru_cache(maxsize=256)
def _paths(
    lexicon: Lexicon, texts: tuple[tuple[str, ...], ...], merges: tuple[tuple[int, int, int], ...]
) -> tuple[Path, ...]:
    """Where the merges are lost, as in CSV, a heading reaches right over the empty cells that have headings below."""
    width = len(texts[0])
    ends = {(level, left): right for level, left, right in merges}
    over: list[list[Heading | None]] = []
    for level, row in enumerate(texts):
        below = [any(lower[column] for lower in texts[level + 1 :]) for column in range(width)]
        is_band = level > 0 and _is_band([lexicon.heading(text) for text in row if text])
        own: list[Heading | None] = []
        for column, text in enumerate(row):
            left = own[-1] if own else None
            if text or not left:
                own.append(Heading(level, column, text) if text else None)
            elif (level, left.column) in ends:
                own.append(left if column <= ends[level, left.column] else None)
            elif is_band and not below[column]:
                has_heading = any(upper[column] for upper in texts[:level])
                is_in_block = level == 1 or over[0][column] == over[0][column - 1]
                own.append(left if has_heading and is_in_block else None)
            else:
                is_in_block = all(upper[column] == upper[column - 1] for upper in over)
                own.append(left if is_in_block and below[column] and below[left.column] else None)
        over.append(own)
    return tuple(tuple(cell for row in over if (cell := row[column])) for column in range(width))


def _is_band(meanings: list[Meaning]) -> bool:
    return any(own.species for own in meanings) and all(own.says_any("species", "total") for own in meanings)


@lru_cache(maxsize=256)
def read_columns(
    lexicon: Lexicon, paths: tuple[Path, ...], contents: tuple[str, ...], title_field: str | None
) -> tuple[Column, ...]:
    """`title_field` is what the title says that the table is divided by, for headings such as I, II and III."""
    reader = _HeaderReader(lexicon, paths, contents, title_field)
    columns = [reader.column(index) for index in range(len(paths))]
    return tuple(_completed_from_the_left(columns) if lexicon.schema.is_register else columns)


class _HeaderReader:
    def __init__(
        self, lexicon: Lexicon, paths: tuple[Path, ...], contents: tuple[str, ...], title_field: str | None
    ) -> None:
        self.lexicon, self.paths, self.contents, self.title_field = lexicon, paths, contents, title_field
        self.texts = {heading.text for path in paths for heading in path}
        numeric = [
            set(path) for path, content in zip(paths, contents, strict=True) if content == NUMBERS and path
        ]
        self.over_all = set.intersection(*numeric) if len(numeric) > 1 else set()

    def column(self, index: int) -> Column:
        path, content, lexicon = self.paths[index], self.contents[index], self.lexicon
        joined = " ".join(heading.text for heading in path)
        letter = column_letters(index)
        meaning = lexicon.mapped(joined) if len(path) > 1 else None
        if meaning is None and letter in lexicon.letters and letter not in self.texts:
            meaning = lexicon.units_of(joined) | lexicon.letters[letter]
        if meaning is None:
            meaning = self._meaning(path, content)
            if len(path) > 1 and lexicon.schema.is_register:
                meaning = _without_date_of_survey(meaning, joined)
            is_unexplained = not meaning.is_understood and content == NUMBERS
            if is_unexplained and lexicon.schema.is_register and names_last_survey(joined):
                meaning = Meaning(role=Role.SURVEY_YEAR)
        field = names_field(meaning) if meaning.is_understood else None
        is_code = meaning.rank == Rank.CODE and field not in _CODED_FIELDS
        if (meaning.role and content != MEASURE_WORDS) or is_code:
            return Column(index, path, ASIDE, meaning)
        if field:
            return Column(index, path, LABELS, meaning, field)
        is_serial = joined.startswith("№")  # "№ пожара"
        if (
            meaning.label_only
            and (is_serial or not says_measure(meaning))
            and not meaning.says_any(*DIMENSIONS)
        ):
            return Column(index, path, ASIDE, meaning)
        has_values = says_measure(meaning) or meaning.says_any(*DIMENSIONS, "total")
        holds_labels = content == MEASURE_WORDS or (content == WORDS and not has_values)
        if holds_labels or (content == NOTHING and not has_values):
            return Column(index, path, LABELS if holds_labels else ASIDE, meaning)
        return Column(index, path, FIGURES, meaning)

    def _meaning(self, path: Path, content: str) -> Meaning:
        meanings: list[Meaning] = []
        for heading in path:
            meanings.append(self._cell(heading, meanings))
        if len(path) > 1 and any(not own.is_understood for own in meanings):
            whole = self.lexicon.heading(" ".join(heading.text for heading in path))
            if whole.is_understood:  # one heading, broken over several rows
                return whole
        field = names_field(meanings[-1]) if meanings and meanings[-1].is_understood else None
        if field and (field in NUMERIC_FIELDS or not any(map(says_measure, meanings))):
            is_dominant = field == "species" and len(meanings) > 1 and meanings[-2].rank == Rank.FIRST
            return Meaning(rank=Rank.FIRST) | meanings[-1] if is_dominant else meanings[-1]
        if content in (WORDS, MEASURE_WORDS) or not self.lexicon.schema.is_register:
            return reduce(combined, meanings, NOTHING_SAID)
        settled = [self._settled(heading, own) for heading, own in zip(path, meanings, strict=True)]
        for at in range(1, len(settled)):
            if settled[at - 1].of_which and not settled[at - 1].facets:
                settled[at] = as_part(settled[at])
        return reduce(combined, settled, NOTHING_SAID)

    def _cell(self, heading: Heading, above: list[Meaning]) -> Meaning:
        """A heading that says nothing by itself may be a value of the field that is named over it or beside it."""
        meaning = self.lexicon.heading(heading.text)
        if len(heading.text) > 2 and meaning.is_understood and not meaning.age_class:
            return meaning
        fields = [own.field or ("age_class" if own.age_group == "young" else None) for own in above]
        is_bare = meaning.facets.says_only("unknown", "age_class") and not meaning.says_any("field", "total")
        for field in filter(None, (*fields[::-1], self._field_of_row(heading), self.title_field)):
            own = self.lexicon.value(field, heading.text)
            if own is None and is_bare and field != self.title_field and self._has_siblings(heading):
                own = self.lexicon.label(heading.text, field)
            if own and own.is_understood and not own.has_unknown_name:
                return own
        return meaning

    def _has_siblings(self, heading: Heading) -> bool:
        """Under a field that spans several columns stand its values. Under one that does not, the rest of its name."""
        parents = self.paths[heading.column][: self.paths[heading.column].index(heading)]
        return (
            not parents
            or any(parents[-1] in path and heading not in path for path in self.paths)
            or bool(self._field_of_row(heading))
        )

    def _field_of_row(self, heading: Heading) -> str | None:
        """In a table turned on its side, the first cell of a row of headings names what the others are."""
        row = sorted({own for path in self.paths for own in path if own.level == heading.level})
        field = names_field(self.lexicon.heading(row[0].text)) if row[0] != heading else None
        others = [self.lexicon.heading(own.text) for own in row[1:]]
        if not field or any(says_measure(own) or (names_field(own) and own.is_understood) for own in others):
            return None
        first = row[0].column
        heads_its_column = self.paths[first][-1] == row[0] and self.contents[first] != MEASURE_WORDS
        return None if heads_its_column else field

    def _settled(self, heading: Heading, meaning: Meaning) -> Meaning:
        meaning = with_unknown_settled(meaning, heading.text)
        is_harmless = heading in self.over_all or meaning.age_group or meaning.field == "age_group"
        return meaning.without("unknown") if is_harmless else meaning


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
    done: list[Column] = []
    whole: Column | None = None
    for column in columns:
        own = column.meaning
        if column.kind == LABELS or own.role == Role.PERCENT or not column.path:
            done.append(column)
            continue
        before = next((other.meaning for other in reversed(done) if other.kind == FIGURES), NOTHING_SAID)
        if own.age_class and not own.age_group and (before.age_group or "").startswith("young"):
            refined = combined(Meaning(age_group="young"), own)
            own = refined if not refined.age_class else own
        is_part = own.of_which or own.subset not in (None, SOME_OF_THE_FOREST)
        if whole and is_part and (column.path[0] == whole.path[0] or column.path[0].column > whole.index):
            inherited = whole.meaning.facets.without(*(DIMENSIONS if own.total and not own.subset else ()))
            if own.quantity and not own.unit_only:
                inherited = inherited.without(*MEASURING)
            own = combined(inherited, own)
        elif not says_measure(own) and own.says_any("age_group", "age_class") and len(column.path) <= 2:
            own = before.only(*MEASURING).without("unknown") | own
        if own.facets == before.facets and own.age_group:
            own |= _SAME_HEADING_AGAIN.get(own.age_group, NOTHING_SAID)
        done.append(replace(column, meaning=own, kind=ASIDE if own.role else column.kind))
        if not is_part:
            whole = done[-1]
    return done
