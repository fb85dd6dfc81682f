"""What the rows with no figures say of the rows under them."""

import re
from collections.abc import Callable

from inventory.messages import Message, message
from inventory.register.tables.layout.lines import Line, is_bare_total, level_of
from inventory.register.tables.words import dates, territories
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import (
    MEASURING,
    NOTHING_SAID,
    SOME_OF_THE_FOREST,
    Attributes,
    Meaning,
    Role,
)
from inventory.register.tables.words.survey_dates import without_survey_years

Remark = Callable[[str, int, Message], None]
_SAFE_IN_PROSE: Attributes = (
    "purpose",
    "zone",
    "protection",
    "total",
    "scope",
    "of_which",
    "part_of",
    "area_unit",
    "stock_unit",
)
_LONGEST_NAME = 80
_NEGATION = re.compile(r"(?i)\b(не|вне|без|not) ")


def section_meaning(lexicon: Lexicon, text: str, field: str | None, takes_measure: bool) -> Meaning:
    """The meaning of a section's text, which stands in a column of `field`.

    With `takes_measure`, it may say what was measured.
    """
    meaning = lexicon.label(text, field)
    if meaning.has_unknown_name:
        meaning = lexicon.label(text, None)
    if meaning.role == Role.SURVEY_YEAR:  # a caption whose year was not filled in
        return NOTHING_SAID
    if not meaning.is_understood:
        return _meaning_of_sentence(lexicon, text, meaning, takes_measure)
    if meaning.label_only and not meaning.purpose:
        return NOTHING_SAID
    return meaning if takes_measure or meaning.land else meaning.without("quantity")


def _meaning_of_sentence(lexicon: Lexicon, text: str, meaning: Meaning, takes_measure: bool) -> Meaning:
    """Of a sentence whose words say `meaning`, only what a title could say is taken. The rest stays `unknown`."""
    kept = NOTHING_SAID if meaning.label_only else meaning.only(*_SAFE_IN_PROSE)
    if takes_measure or meaning.role in (Role.PERCENT, Role.CHANGE, Role.PLANNED):
        kept |= meaning.only(*MEASURING).without("unknown")
    if meaning.subset == SOME_OF_THE_FOREST:
        kept |= Meaning(subset=text)
    year, is_dated = dates.year_in([without_survey_years(text) if lexicon.schema.is_register else text])
    if year and (is_dated or not meaning.label_only):
        kept |= Meaning(year=year, dated=is_dated)
    if region := territories.territory_in(lexicon.names, [text]):
        kept |= Meaning(region=region)
    if kept.of_which and level_of(kept) is None:
        kept |= Meaning(subset=text)
    return kept if level_of(kept) or kept.total else kept | Meaning(unknown=text)


def with_lease_as_division(lines: list[Line]) -> list[Line]:
    """The section rows. Leased forest is a part of the whole, unless the rest has a section too."""
    if not any(line.meaning.subset and _NEGATION.search(line.text) for line in lines):
        return lines
    return [
        line._replace(meaning=Meaning(section=line.text)) if line.meaning.subset else line for line in lines
    ]


def with_bare_names(lines: list[Line], facet: str | None, remark: Remark) -> list[Line]:
    """The lines, with each section that is not understood taken as a name of `facet` or passed over.

    It is a name if the table starts afresh under it. Without a `facet`, the rows under it then stay unexplained.
    """
    bare = [at for at, line in enumerate(lines) if line.is_section and not line.meaning.is_understood]
    if not bare:
        return lines
    names = _texts_that_start_afresh(lines)
    if names and facet:
        # If later blocks have names, the last text above the first block is its name.
        first_row = next(at for at, line in enumerate(lines) if not line.is_section)
        above_first_row = [at for at in bare if at < first_row]
        names.update(above_first_row[-1:])
    lines = list(lines)
    for at in bare:
        line = lines[at]
        known = line.meaning.without("unknown")
        if at not in names:
            remark("note", line.row, message("audit.text_unread", text=line.text[:_LONGEST_NAME]))
        elif facet:
            known |= Meaning.of_field(facet, line.text)
            remark("warning", line.row, message(f"audit.bare_{facet}", text=line.text[:_LONGEST_NAME]))
        else:
            known |= Meaning(section=line.text, unknown=line.text)
        lines[at] = line._replace(meaning=known)
    return lines


def _texts_that_start_afresh(lines: list[Line]) -> set[int]:
    """The places of the unknown texts after which rows repeat, or before which a grand total stands.

    Of several sections in one gap between rows, only the last counts, and none if a known one explains the gap.
    """
    names: set[int] = set()
    rows_before_text: set[object] = set()
    rows_since_text: set[object] = set()
    candidate: int | None = None
    is_in_gap = is_gap_explained = is_after_grand_total = False
    for at, line in enumerate(lines):
        if line.is_section:
            if not is_in_gap:
                is_in_gap, is_gap_explained = True, False
            if not line.meaning.is_understood:
                candidate = at
                rows_before_text |= rows_since_text
                rows_since_text = set()
            elif level_of(line.meaning) not in (None, "species_group") or line.meaning.total:
                is_gap_explained = True
                rows_before_text, rows_since_text = set(), set()
            continue
        if is_in_gap and is_gap_explained:
            candidate = None
        row = line.meaning.facets, line.identity
        is_total = line.meaning.total or line.total_beside is not None
        starts_afresh = row in rows_before_text or (is_in_gap and is_after_grand_total)
        if candidate is not None and starts_afresh and not is_total:
            names.add(candidate)
            candidate, rows_before_text = None, set()
        rows_since_text.add(row)
        is_in_gap, is_after_grand_total = False, is_bare_total(line.meaning)
    return names
