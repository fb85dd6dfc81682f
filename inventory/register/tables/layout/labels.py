"""The labels of a table's rows, column by column, and what each of them means."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from operator import itemgetter

import numpy as np

from inventory.arrays import Array
from inventory.register.coded import Coded
from inventory.register.files.cells import Broken, text_of
from inventory.register.tables.layout.columns import ASIDE, FIGURES, LABELS, Column
from inventory.register.tables.layout.fellings import list_number, lists_kinds, with_kinds_nested
from inventory.register.tables.layout.grid import NUMBER, TEXT, Grid
from inventory.register.tables.words.lexicon import SPECIES_FIELDS, Lexicon
from inventory.register.tables.words.meanings import (
    DIMENSIONS,
    NOTHING_SAID,
    Attributes,
    Felling,
    Land,
    Meaning,
    names_in,
    says_measure,
    with_unknown_settled,
)
from inventory.register.tables.words.scanning import is_total_label

# A column whose heading is not known is taken at its word if this share of its labels is understood.
_LEAST_UNDERSTOOD = 0.6
# This share is enough to show that a column holds species, age groups or measures.
_LEAST_OF_ONE_FIELD = 0.3
_MOST_LABELS_TRIED = 200
_KEY_FIELDS = (*DIMENSIONS, *SPECIES_FIELDS, "indicator")
_OF_ONE_STAND = {"quarter", "stand", "storey", "age", "age_class", "age_group", "origin_year"}
# "Лесные культуры на вырубке" are stands, and no cutover.
_STAND_AND_ITS_SITE = re.compile(
    r"(?i)((?:насажд|древосто|(?:лесные )?культуры|возобновл).*?) (?:на|по|со?|под|после) "
)
_LIMIT_OF_AGE = re.compile(r"(?i)\(?\b(?:до|up to|under) \d+(?:-?ти)? (?:лет|years)\b\)?")
_OF_TERRITORY: Attributes = ("district", "region", "enterprise", "dated")
# What a column with no known heading may not say, beside columns that have one.
_LEFT_TO_KNOWN_COLUMNS: Attributes = (
    "year",
    *_OF_TERRITORY,
    "species",
    "species_group",
    "age_group",
    "age_class",
)


@dataclass(frozen=True, eq=False)
class Labels:
    """One column. `holder` is the place, among the table's rows, of the cell that gives each row its label."""

    column: Column
    field: str | None
    texts: Coded
    meanings: Coded
    holder: Array
    # Whether its labels say which land a row is about; the other columns are only searched for totals.
    is_key: bool
    # The rows whose empty label took the one above.
    is_filled: Array | None = None
    # The first row of each error value, such as #REF!.
    broken: tuple[tuple[int, Broken], ...] = ()

    def is_blank(self) -> Array:
        """For each row, whether it has no label."""
        return self.texts.where(lambda text: not text)

    def has_total(self) -> bool:
        """Whether any label is called a total."""
        return any(meaning.total for meaning in self.meanings.labels)

    def with_meanings(self, meanings: list[Meaning]) -> "Labels":
        """The column with another meaning for each row."""
        pairs = Coded.of(zip(self.texts.values(), meanings, strict=True))
        return replace(self, texts=pairs.map(itemgetter(0)), meanings=pairs.map(itemgetter(1)))

    def taken_from(self, places: Array) -> "Labels":
        """The column in which each row has the label of the row at its entry of `places`."""
        texts, meanings = self.texts.take(places), self.meanings.take(places)
        return replace(self, texts=texts, meanings=meanings, holder=self.holder[places])


def read_labels(grid: Grid, lexicon: Lexicon, columns: tuple[Column, ...], rows: Array) -> list[Labels]:
    """The labels of `rows` in each column that holds any, from left to right."""
    fields = {column.field for column in columns if column.field}
    across = names_in(column.meaning for column in columns if column.kind == FIGURES)
    has_known_key = not fields.isdisjoint(_KEY_FIELDS)
    found = []
    for column in columns:
        if not _holds_labels(grid, column, rows):
            continue
        holding_rows = grid.merged_down(column.index, rows)
        cells = grid.cells(column.index, holding_rows)
        texts = cells.map(text_of).compact()
        field = column.field or _field_by_content(lexicon, column, texts, fields | across)
        if field == "composition" and "enterprise" in fields and fields.isdisjoint(_OF_ONE_STAND):
            field = "mean_composition"
        if field:
            meanings = _meanings_under_field(lexicon, texts, field, has_region_column="region" in fields)
            fields.add(field)
        else:
            meanings = _meanings_without_field(lexicon, column, texts, has_known_key)
            if "stand" in fields and column.path:
                meanings = meanings.map(_unless_remark_on_stand)
        if lists_kinds(meanings):
            meanings = with_kinds_nested(texts, meanings, _list_numbers(grid, columns, column, rows, texts))
        holder = np.arange(len(rows)) if holding_rows is rows else np.searchsorted(rows, holding_rows)
        broken = _error_values(cells, rows) if column.field else ()
        is_key = _is_key(column, field, meanings)
        found.append(Labels(column, field, texts, meanings, holder, is_key, broken=broken))
    return found


def _list_numbers(
    grid: Grid, columns: tuple[Column, ...], column: Column, rows: Array, texts: Coded
) -> list[tuple[str, ...]]:
    """Each row's number in its list, from its label or from "№ п/п". A row with no figure is no whole, and has none."""
    numbers = texts.map(list_number).values()
    serials = [left for left in columns[: column.index] if left.kind == ASIDE and left.meaning.label_only]
    if serials and not any(numbers):
        numbers = grid.cells(serials[-1].index, rows).map(text_of).map(list_number).values()
    of_figures = [other.index for other in columns if other.kind == FIGURES]
    has_figure = (grid.kinds[rows][:, of_figures] == NUMBER).any(axis=1)
    return [number if is_given else () for number, is_given in zip(numbers, has_figure, strict=True)]


def _holds_labels(grid: Grid, column: Column, rows: Array) -> bool:
    """A column that is set aside, such as "№ п/п", may still say "Итого"."""
    if column.kind == ASIDE:
        return bool((grid.kinds[rows, column.index] == TEXT).any())
    return column.kind == LABELS


def _error_values(cells: Coded, rows: Array) -> tuple[tuple[int, Broken], ...]:
    return tuple(
        (int(rows[np.argmax(cells.codes == code)]), cell)
        for code, cell in enumerate(cells.labels)
        if isinstance(cell, Broken)
    )


def _is_key(column: Column, field: str | None, meanings: Coded) -> bool:
    if field in _KEY_FIELDS:
        return True
    if column.kind != LABELS or field not in (None, "land"):
        return False
    return any(meaning.facets for meaning in meanings.labels)


def _unless_remark_on_stand(meaning: Meaning) -> Meaning:
    """Remarks on a stand, such as "на месте вырубки", say nothing of it."""
    return NOTHING_SAID if meaning.says_any("qualified", "event") else meaning


def _meanings_under_field(lexicon: Lexicon, texts: Coded, field: str, has_region_column: bool) -> Coded:
    if field == "mean_composition":
        return texts.map(lambda _: NOTHING_SAID)
    if field == "enterprise" and not has_region_column and lexicon.schema.is_register:
        return texts.map(partial(_enterprise_or_region, lexicon))
    return texts.map(partial(_meaning_of_label, lexicon, field=field))


def _meaning_of_label(lexicon: Lexicon, text: str, field: str | None) -> Meaning:
    if field in ("land", "origin") and (stand := _STAND_AND_ITS_SITE.match(text)):
        text = stand[1]
    meaning = lexicon.label(text, field)
    if field == "indicator":
        meaning = _as_indicator(lexicon, text, meaning)
    if not meaning.is_understood and is_total_label(lexicon.names, text) and not says_measure(meaning):
        return meaning.without("unknown")
    if field == "land" and meaning.felling == Felling.CLEAR:
        return Meaning(land=Land.CUTOVERS)
    if field == "land" and not meaning.is_understood:
        return meaning.without("unknown") if meaning.land else Meaning(strange_land=text)
    return with_unknown_settled(meaning, text) if lexicon.schema.is_register else meaning


def _as_indicator(lexicon: Lexicon, text: str, meaning: Meaning) -> Meaning:
    """In a list of indicators, "молодняки до 20 лет" are some of the young stands, and no age group.

    "Твердолиственные (дуб)" are the group, and the bracket only says what it mostly is.
    """
    if meaning.age_group and _LIMIT_OF_AGE.search(text):
        unlimited = lexicon.label(_LIMIT_OF_AGE.sub("", text).strip(), "indicator")
        if unlimited.is_understood:
            return unlimited | Meaning(subset=text)
    if meaning.species and meaning.species_group:
        before_bracket = lexicon.label(text.partition("(")[0].strip(), "indicator")
        if before_bracket.species_group and not before_bracket.species:
            return meaning.without("species")
    return meaning


def _enterprise_or_region(lexicon: Lexicon, text: str) -> Meaning:
    """Regions may stand among their enterprises. Only a full name counts: an enterprise may well be called Tula."""
    meaning = lexicon.label(text, "enterprise")
    name = meaning.enterprise or ""
    is_full_name = " " in name and "лесн" not in text.lower()
    region = lexicon.territory(name) if is_full_name else None
    return meaning.without("enterprise") | Meaning(region=region) if region else meaning


def _share_of_labels(texts: Coded, test: Callable[[str], object]) -> float:
    """The share of a column's distinct labels that pass a test."""
    tried = [text for text in texts.labels[:_MOST_LABELS_TRIED] if text]
    return sum(bool(test(text)) for text in tried) / max(len(tried), 1)


def _field_by_content(lexicon: Lexicon, column: Column, texts: Coded, present: set[str]) -> str | None:
    """Species and age groups show what they are, whatever their heading says, unless they are `present` already."""
    if column.kind != LABELS:
        return None
    if present.isdisjoint(("species", "composition")) and _holds_values_of("species", lexicon, column, texts):
        return "species"
    if "age_group" not in present and _holds_values_of("age_group", lexicon, column, texts):
        return "age_group"
    return None


def _holds_values_of(field: str, lexicon: Lexicon, column: Column, texts: Coded) -> bool:
    """Abbreviations and codes count only under a heading that mentions the field."""
    if field not in lexicon.schema.labels:
        return False
    if (
        _share_of_labels(texts, lambda text: len(text) > 3 and lexicon.value(field, text))
        >= _LEAST_OF_ONE_FIELD
    ):
        return True
    return column.meaning.field == field and _share_of_labels(texts, partial(lexicon.value, field)) > 0


def _meanings_without_field(lexicon: Lexicon, column: Column, texts: Coded, has_known_key: bool) -> Coded:
    """Any column may say "total". One that is not known to be aside may also be understood by its labels."""
    if not _is_taken_at_its_word(lexicon, column, texts, has_known_key):
        return texts.map(partial(_total_or_nothing, lexicon))
    meanings = texts.map(partial(_meaning_of_label, lexicon, field=None))
    if not has_known_key:
        return meanings
    # Beside columns that are known, it adds to them and overrides nothing.
    dropped = _LEFT_TO_KNOWN_COLUMNS
    names_measures = any(meaning.quantity or meaning.measure for meaning in meanings.labels)
    if not names_measures:
        dropped = (*dropped, "unknown", "role")
    return meanings.map(lambda meaning: meaning.without(*dropped))


def _is_taken_at_its_word(lexicon: Lexicon, column: Column, texts: Coded, has_known_key: bool) -> bool:
    def is_understood(text: str) -> bool:
        meaning = lexicon.label(text, None)
        return meaning.is_understood or says_measure(meaning) or meaning.total

    if column.kind != LABELS:
        return False
    share_understood = _share_of_labels(texts, is_understood)
    if not lexicon.schema.is_register and not share_understood:
        return False
    if not has_known_key or share_understood >= _LEAST_UNDERSTOOD:
        return True
    share_of_measures = _share_of_labels(texts, lambda text: says_measure(lexicon.label(text, None)))
    return not column.path and share_of_measures >= _LEAST_OF_ONE_FIELD


def _total_or_nothing(lexicon: Lexicon, text: str) -> Meaning:
    """The meaning of a label in a column that is only searched for totals."""
    if text[:1].isdigit() or not is_total_label(lexicon.names, text):
        return NOTHING_SAID
    meaning = lexicon.label(text, None)
    says_of_what = not {"по", "for"}.isdisjoint(text.lower().split())
    if not meaning.is_understood and not says_of_what:
        return NOTHING_SAID  # a sentence that starts with "всего"
    return meaning.without("unknown", *_OF_TERRITORY) | Meaning(total=True)
