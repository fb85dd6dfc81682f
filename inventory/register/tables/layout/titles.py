"""What a table's title says was measured, and how the table is divided."""

from collections.abc import Sequence

from inventory.register.tables.layout.grid import Grid
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import (
    MEASURING,
    NOTHING_SAID,
    Event,
    Meaning,
    Role,
    Schema,
    says_measure,
)
from inventory.register.tables.words.scanning import scanned
from inventory.register.tables.words.survey_dates import without_survey_years
from inventory.register.tables.words.units import Quantity


def title_lines(grid: Grid, rows: Sequence[int], schema: Schema) -> list[str]:
    """The lines in some rows. Over a register's table they lose the year of its survey, which is not its date."""
    lines = grid.lines(rows)
    return list(map(without_survey_years, lines)) if schema.is_register else lines


def meaning_of_title(lexicon: Lexicon, title: Sequence[str], sheet_name: str) -> Meaning:
    """The measure that the lowest line of a title names, or else the sheet's name, and the field of its classes."""
    found = NOTHING_SAID
    has_only_unit = False  # the unit may have a line of its own under the title
    for line in (*reversed(title), sheet_name):
        meaning = meaning_of_line(lexicon, line)
        lacks_measure = has_only_unit or not says_measure(found)
        if lacks_measure and says_measure(meaning) and not meaning.role:
            measure = meaning.only(*MEASURING, "quantities", "felling")
            found = found | measure if measure.quantities else measure | found
            has_only_unit = bool(meaning.unit_only) and not measure.says_any("event", "land")
        class_fields = set(meaning.fields) & {"age_class", "site_class"}
        if len(class_fields) == 1:
            found = Meaning(field=class_fields.pop()) | found
    return found.without("unknown")


def names_felled_volume(lexicon: Lexicon, title: Sequence[str]) -> bool:
    """Whether a title speaks of the volume felled, even among words such as "повреждённых" that make it unsure."""
    meanings = [meaning_of_line(lexicon, line) for line in title]
    return any(
        meaning.event == Event.HARVEST
        and meaning.quantity == Quantity.VOLUME
        and meaning.role in (None, Role.OTHER)
        for meaning in meanings
    )


def meaning_of_line(lexicon: Lexicon, line: str) -> Meaning:
    """What one line of a title says, by the scenario's `columns` or else by its words."""
    if lexicon.schema.is_register and lexicon.mapped(line) is None:
        return scanned(lexicon.phrases, line)
    return lexicon.heading(line) if line else NOTHING_SAID
