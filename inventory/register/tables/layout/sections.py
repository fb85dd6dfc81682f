"""What the rows with no figures say of the rows under them."""

import re
from collections.abc import Callable

from inventory.messages import Message, message
from inventory.register.tables.layout.outline import Line, is_bare_total, level_of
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
    """Of a sentence, only what a title could say is taken. The rest stays `unknown`."""
    meaning = lexicon.label(text, field)
    if meaning.has_unknown_name:
        meaning = lexicon.label(text, None)
    if meaning.role == Role.SURVEY_YEAR:  # a caption whose year was not filled in
        return NOTHING_SAID
    if meaning.is_understood:
        if meaning.label_only and not meaning.purpose:
            return NOTHING_SAID
        return (
            meaning if takes_measure or not meaning.quantity or meaning.land else meaning.without("quantity")
        )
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
    """Leased forest is a part of the whole, unless the forest that is not leased has a section too."""
    if not any(line.meaning.subset and _NEGATION.search(line.text) for line in lines):
        return lines
    return [
        line._replace(meaning=Meaning(section=line.text)) if line.meaning.subset else line for line in lines
    ]


def with_bare_names(lines: list[Line], facet: str | None, remark: Remark) -> list[Line]:
    """Text that is not understood names a new `facet` if the table starts afresh under it, and else is passed over.

    Without a `facet`, the rows under such text stay unexplained.
    """
    bare = [at for at, line in enumerate(lines) if line.identity is None and not line.meaning.is_understood]
    names = _afresh(lines) if bare else set()
    first_row = next((at for at, line in enumerate(lines) if line.identity is not None), 0)
    if names and facet:
        names |= set([at for at in bare if at < first_row][-1:])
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


def _afresh(lines: list[Line]) -> set[int]:
    """The last unknown text of each gap after which rows repeat, or before which a grand total stands."""
    names: set[int] = set()
    seen: set[object] = set()
    block: set[object] = set()
    candidate, is_explained, is_finished, in_gap = None, False, False, False
    for at, line in enumerate(lines):
        if line.identity is None:
            is_explained &= in_gap
            in_gap = True
            if not line.meaning.is_understood:
                candidate, seen, block = at, seen | block, set()
            elif level_of(line.meaning) not in (None, "species_group") or line.meaning.total:
                is_explained, seen, block = True, set(), set()
            continue
        if in_gap and is_explained:
            candidate = None
        key = line.meaning.facets, line.identity
        is_total = line.meaning.total or line.total_beside is not None
        if candidate is not None and not is_total and (key in seen or (in_gap and is_finished)):
            names.add(candidate)
            candidate, seen = None, set()
        block.add(key)
        in_gap, is_finished = False, is_bare_total(line.meaning)
    return names
