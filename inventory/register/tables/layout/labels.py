"""The labels in the columns of a table's rows, with the empty ones that continue the label above."""

import re
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from inventory.arrays import Array, distinct
from inventory.register.coded import Coded
from inventory.register.files.cells import Broken, text_of
from inventory.register.tables.layout.columns import ASIDE, FIGURES, LABELS, Column
from inventory.register.tables.layout.fellings import with_kinds_nested
from inventory.register.tables.layout.grid import TEXT, Grid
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
_MOST_LABELS_TRIED = 200
_KEY_FIELDS = (*DIMENSIONS, *SPECIES_FIELDS, "indicator")
_OF_ONE_STAND = {"quarter", "stand", "storey", "age", "age_class", "age_group", "origin_year"}
# "Лесные культуры на вырубке" are stands, and no cutover.
_STAND_AND_ITS_SITE = re.compile(
    r"(?i)((?:насажд|древосто|(?:лесные )?культуры|возобновл).*?) (?:на|по|со?|под|после) "
)
_STUB_ONLY: Attributes = ("year", "district", "region", "enterprise", "dated")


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
    is_filled: Array | None = None
    broken: tuple[tuple[int, Broken], ...] = ()

    def is_blank(self) -> Array:
        return self.texts.where(lambda text: not text)


def read_labels(grid: Grid, lexicon: Lexicon, columns: tuple[Column, ...], rows: Array) -> list[Labels]:
    fields = {column.field for column in columns}
    across = names_in(column.meaning for column in columns if column.kind == FIGURES)
    has_stub = bool(fields & set(_KEY_FIELDS))
    found = []
    for column in columns:
        if column.kind == FIGURES or (
            column.kind == ASIDE and not (grid.kinds[rows, column.index] == TEXT).any()
        ):
            continue
        holders = grid.merged_down(column.index, rows)
        cells = grid.cells(column.index, holders)
        broken = tuple(
            (int(rows[np.argmax(cells.codes == code)]), cell)
            for code, cell in enumerate(cells.labels)
            if isinstance(cell, Broken) and column.field
        )
        texts = cells.map(text_of).compact()
        field = column.field or _field_by_content(lexicon, column, texts, fields | across)
        if field == "composition" and "enterprise" in fields and not fields & _OF_ONE_STAND:
            field, meanings = "mean_composition", texts.map(lambda _: NOTHING_SAID)
        elif field == "enterprise" and "region" not in fields and lexicon.schema.is_register:
            meanings = texts.map(lambda text: _territory(lexicon, text))
        elif field:
            meanings = texts.map(partial(_settled, lexicon, field=field))
        else:
            meanings = _without_heading(lexicon, column, texts, has_stub)
            if (
                "stand" in fields and column.path
            ):  # remarks on a stand, such as "на месте вырубки", say nothing of it
                meanings = meanings.map(
                    lambda own: NOTHING_SAID if own.says_any("qualified", "event") else own
                )
        meanings = with_kinds_nested(texts, meanings)
        is_key = field in _KEY_FIELDS or (
            (not field or field == "land")
            and any(meaning.facets for meaning in meanings.labels)
            and column.kind == LABELS
        )
        fields.add(field)
        holder = np.arange(len(rows)) if holders is rows else np.searchsorted(rows, holders)
        found.append(Labels(column, field, texts, meanings, holder, is_key, broken=broken))
    return found


def _settled(lexicon: Lexicon, text: str, field: str | None) -> Meaning:
    if field in ("land", "origin") and (stand := _STAND_AND_ITS_SITE.match(text)):
        text = stand[1]
    meaning = lexicon.label(text, field)
    if not meaning.is_understood and is_total_label(lexicon.names, text) and not says_measure(meaning):
        return meaning.without("unknown")
    if field == "land" and meaning.felling == Felling.CLEAR:
        return Meaning(land=Land.CUTOVERS)
    if field == "land" and not meaning.is_understood:
        return meaning.without("unknown") if meaning.land else Meaning(strange_land=text)
    return with_unknown_settled(meaning, text) if lexicon.schema.is_register else meaning


def _territory(lexicon: Lexicon, text: str) -> Meaning:
    """Regions may stand among their enterprises. Only a full name counts: an enterprise may well be called Tula."""
    meaning = lexicon.label(text, "enterprise")
    name = meaning.enterprise or ""
    is_full_name = " " in name and "лесн" not in text.lower()
    region = lexicon.territory(name) if is_full_name else None
    return meaning.without("enterprise") | Meaning(region=region) if region else meaning


def _share(texts: Coded, test: Any) -> float:
    tried = [text for text in texts.labels[:_MOST_LABELS_TRIED] if text]
    return sum(bool(test(text)) for text in tried) / max(len(tried), 1)


def _field_by_content(lexicon: Lexicon, column: Column, texts: Coded, present: set[Any]) -> str | None:
    """Species and age groups show what they are, whatever their heading says."""
    if column.kind != LABELS:
        return None
    for field in ("species", "age_group"):
        if field in lexicon.schema.labels and not present & (
            {field} if field != "species" else {field, "composition"}
        ):
            is_named = column.meaning.field == field
            known = _share(texts, lambda text, field=field: len(text) > 3 and lexicon.value(field, text))
            if known >= 0.3 or (
                is_named and _share(texts, lambda text, field=field: lexicon.value(field, text))
            ):
                return field
    return None


def _without_heading(lexicon: Lexicon, column: Column, texts: Coded, has_stub: bool) -> Coded:
    """Any column may say "total". One that is not known to be aside may also be understood by its labels."""

    def is_understood(text: str) -> bool:
        meaning = lexicon.label(text, None)
        return meaning.is_understood or says_measure(meaning) or meaning.total

    def total_only(text: str) -> Meaning:
        if text[:1].isdigit() or not is_total_label(lexicon.names, text):
            return NOTHING_SAID
        meaning = lexicon.label(text, None)
        is_sentence = not meaning.is_understood and not any(
            word in text.lower().split() for word in ("по", "for")
        )
        return (
            NOTHING_SAID if is_sentence else meaning.without("unknown", *_STUB_ONLY[1:]) | Meaning(total=True)
        )

    if column.kind != LABELS or (not lexicon.schema.is_register and not _share(texts, is_understood)):
        return texts.map(total_only)
    has_measures = _share(texts, lambda text: says_measure(lexicon.label(text, None))) >= 0.3
    if (
        has_stub
        and _share(texts, is_understood) < _LEAST_UNDERSTOOD
        and not (has_measures and not column.path)
    ):
        return texts.map(total_only)
    meanings = texts.map(lambda text: _settled(lexicon, text, None))
    if not has_stub:
        return meanings
    # Beside columns that are known, it adds to them and overrides nothing.
    dropped: Attributes = (*_STUB_ONLY, "species", "species_group", "age_group", "age_class")
    is_indicator = any(meaning.quantity or meaning.measure for meaning in meanings.labels)
    if not is_indicator:
        dropped = (*dropped, "unknown", "role")
    return meanings.map(lambda own: own.without(*dropped))


def filled_down(labels: list[Labels], block: Array, is_wide: bool, needs_empty_left: bool) -> list[Labels]:
    """An empty label takes the one above where the table was plainly written so: the column never repeats a label.

    It does not cross a change in the labels to its left or a section row, which `block` numbers. It is a whole, and
    no continuation, if nothing to its right narrows it or if the row would become another row's twin.
    """
    if not any("" in own.texts.labels for own in labels if own.is_key):
        return labels
    done: list[Labels] = []
    places = np.arange(len(block))
    for at, own in enumerate(labels):
        right = [other for other in labels[at + 1 :] if other.field or other.is_key]
        is_outer = own.is_key or own.field == "land" or any(meaning.total for meaning in own.meanings.labels)
        left = [other for other in done if other.is_key]
        blank = own.is_blank() if is_outer and right and "" in own.texts.labels else np.zeros(0, bool)
        if not blank.any() or (not own.is_key and not any(other.is_key for other in right)):
            done.append(own)
            continue
        context = distinct([block, *(other.texts.codes for other in left)])[0]
        source = np.maximum.accumulate(np.where(blank, 0, places))
        takes = blank & ~blank[source] & (context == context[source])
        takes &= np.any([~other.is_blank() for other in right], axis=0)
        for other in left if needs_empty_left else ():
            takes &= other.holder != places
        source = np.where(takes, source, places)
        is_written = ~blank & (own.holder == places) & own.meanings.where(lambda meaning: not meaning.total)
        twin = distinct([context, own.texts.codes[source], *(other.texts.codes for other in right)])[0]
        makes_twins = np.isin(twin[takes], twin[~blank]).any() and not _continues_stands(labels)
        if not takes.any() or makes_twins or _repeats(own.texts.codes, context, is_written, is_wide):
            done.append(own)
        else:
            texts, meanings = own.texts.take(source), own.meanings.take(source)
            done.append(
                replace(own, texts=texts, meanings=meanings, holder=own.holder[source], is_filled=takes)
            )
    return done


def _continues_stands(labels: list[Labels]) -> bool:
    return any(own.field in ("stand", "storey") for own in labels)


def _repeats(codes: Array, context: Array, is_written: Array, only_next_counts: bool) -> bool:
    """A form may come back to a label in a later block, and still leave it out on the rows between."""
    label = distinct([context, codes])[0]
    if only_next_counts:
        return bool((is_written[1:] & is_written[:-1] & (label[1:] == label[:-1])).any())
    return bool((np.bincount(label[is_written]) > 1).any())
