"""What the rows with no figures say of the rows under them."""

import re
from collections.abc import Callable

from inventory.messages import Message, message
from inventory.register.tables.layout.outline import Line, is_bare_total, level_of
from inventory.register.tables.words import dates, territories
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import (
    MEASURING,
    SOME_OF_THE_FOREST,
    Meaning,
    Unknown,
    facets_of,
    without,
)
from inventory.register.tables.words.survey_dates import SURVEY_YEAR, without_survey_years

Remark = Callable[[str, int, Message], None]
_SAFE_IN_PROSE = (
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
    if any(isinstance(value, Unknown) for value in meaning.values()):
        meaning = lexicon.label(text, None)
    if meaning.get("role") == SURVEY_YEAR:  # a caption whose year was not filled in
        return {}
    if "unknown" not in meaning:
        if "label_only" in meaning and "purpose" not in meaning:
            return {}
        return (
            meaning
            if takes_measure or "quantity" not in meaning or "land" in meaning
            else without(meaning, "quantity")
        )
    kept = {key: meaning[key] for key in _SAFE_IN_PROSE if key in meaning and "label_only" not in meaning}
    if takes_measure or meaning.get("role") in ("percent", "change", "planned"):
        kept |= {key: meaning[key] for key in MEASURING if key in meaning and key != "unknown"}
    if meaning.get("subset") == SOME_OF_THE_FOREST:
        kept["subset"] = text
    year, is_dated = dates.year_in([without_survey_years(text) if lexicon.schema.is_register else text])
    if year and (is_dated or "label_only" not in meaning):
        kept |= {"year": year, "dated": is_dated}
    if region := territories.territory_in(lexicon.names, [text]):
        kept["region"] = region
    if "of_which" in kept and level_of(kept) is None:
        kept["subset"] = text
    return kept if level_of(kept) or "total" in kept else {**kept, "unknown": text}


def with_lease_as_division(lines: list[Line]) -> list[Line]:
    """Leased forest is a part of the whole, unless the forest that is not leased has a section too."""
    if not any("subset" in line.meaning and _NEGATION.search(line.text) for line in lines):
        return lines
    return [
        line._replace(meaning={"section": line.text}) if "subset" in line.meaning else line for line in lines
    ]


def with_bare_names(lines: list[Line], facet: str | None, remark: Remark) -> list[Line]:
    """Text that is not understood names a new `facet` if the table starts afresh under it, and else is passed over.

    Without a `facet`, the rows under such text stay unexplained.
    """
    bare = [at for at, line in enumerate(lines) if line.identity is None and "unknown" in line.meaning]
    names = _afresh(lines) if bare else set()
    first_row = next((at for at, line in enumerate(lines) if line.identity is not None), 0)
    if names and facet:
        names |= set([at for at in bare if at < first_row][-1:])
    lines = list(lines)
    for at in bare:
        line = lines[at]
        known = without(line.meaning, "unknown")
        if at not in names:
            remark("note", line.row, message("audit.text_unread", text=line.text[:_LONGEST_NAME]))
        elif facet:
            known = {**known, facet: line.text}
            remark("warning", line.row, message(f"audit.bare_{facet}", text=line.text[:_LONGEST_NAME]))
        else:
            known = {**known, "section": line.text, "unknown": line.text}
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
            if "unknown" in line.meaning:
                candidate, seen, block = at, seen | block, set()
            elif level_of(line.meaning) not in (None, "species_group") or "total" in line.meaning:
                is_explained, seen, block = True, set(), set()
            continue
        if in_gap and is_explained:
            candidate = None
        key = frozenset(facets_of(line.meaning).items()), line.identity
        is_total = "total" in line.meaning or line.total_beside is not None
        if candidate is not None and not is_total and (key in seen or (in_gap and is_finished)):
            names.add(candidate)
            candidate, seen = None, set()
        block.add(key)
        in_gap, is_finished = False, is_bare_total(line.meaning)
    return names
