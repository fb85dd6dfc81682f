"""Which headings stand over each column, whether the file kept its merged cells or lost them."""

from typing import NamedTuple

from inventory.register.tables.words.lexicon import Lexicon


class Heading(NamedTuple):
    """One cell of the header. `level` counts the header's rows."""

    level: int
    column: int
    text: str


class Span(NamedTuple):
    """A heading that is merged across, from the column `first` to the column `last`."""

    level: int
    first: int
    last: int


# The headings over one column, from the top down.
Path = tuple[Heading, ...]
# The text of every cell of a header, row by row.
HeaderTexts = tuple[tuple[str, ...], ...]
# For each column, the heading of one level that stands over it.
_Level = list[Heading | None]


def heading_paths(
    lexicon: Lexicon, texts: HeaderTexts, spans: tuple[Span, ...], width: int
) -> tuple[Path, ...]:
    """The path of each of `width` columns.

    Where the merges are lost, as in CSV, a heading reaches right over the empty cells that have headings below.
    """
    last_columns = {(span.level, span.first): span.last for span in spans}
    levels: list[_Level] = []
    for level, row in enumerate(texts):
        is_band = level > 0 and _is_band(lexicon, row)
        headings: _Level = []
        for column, text in enumerate(row):
            left = headings[-1] if headings else None
            if text:
                headings.append(Heading(level, column, text))
            elif left is None:
                headings.append(None)
            elif (level, left.column) in last_columns:
                headings.append(left if column <= last_columns[level, left.column] else None)
            else:
                headings.append(left if _reaches(left, column, texts, levels, is_band) else None)
        levels.append(headings)
    return tuple(tuple(cell for row in levels if (cell := row[column])) for column in range(width))


def _reaches(heading: Heading, column: int, texts: HeaderTexts, above: list[_Level], is_band: bool) -> bool:
    """Whether a heading that is not merged also stands over the empty cell at `column`."""
    rows_below = texts[heading.level + 1 :]
    has_heading_below = any(row[column] for row in rows_below)
    if is_band and not has_heading_below:
        has_heading_above = any(row[column] for row in texts[: heading.level])
        is_in_same_block = heading.level == 1 or above[0][column] == above[0][column - 1]
        return has_heading_above and is_in_same_block
    is_in_same_block = all(level[column] == level[column - 1] for level in above)
    is_divided = any(row[heading.column] for row in rows_below)
    return is_in_same_block and has_heading_below and is_divided


def _is_band(lexicon: Lexicon, row: tuple[str, ...]) -> bool:
    """Whether a row of headings names species, and perhaps their total."""
    meanings = [lexicon.heading(text) for text in row if text]
    has_species = any(meaning.species for meaning in meanings)
    return has_species and all(meaning.says_any("species", "total") for meaning in meanings)
