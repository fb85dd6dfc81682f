"""What a table's title says was measured."""

import re

from inventory.register.tables.layout.table import Table
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import NOTHING_SAID, Event, Meaning
from inventory.register.tables.words.scanning import scanned

# In a document, all the text since the last table comes as the title.
_MOST_LINES = 3
# Over a column these words mean a change or a count. In a title they only say what else the table shows.
_OPENING_WORDS = re.compile(
    r"(?i)\b(?:динамик\w+|dynamics|(?:количеств\w+|числ[оеа]|number) (?:и|and)|(?:и|and) (?:количеств\w+|number))\b"
)


def as_written(table: Table) -> Meaning:
    """What the title says in words that a heading could use too."""
    return table.title_meaning


def of_disturbances(table: Table) -> Meaning:
    """What the title says, given that the table is known to be one of disturbances or of kinds of land."""
    written = table.title_meaning
    if written.event or written.land:
        return written
    for line in (*table.title[::-1][:_MOST_LINES], table.sheet.name):
        if subject := subject_of(table.lexicon, line):
            return subject | written
    return written


def subject_of(lexicon: Lexicon, line: str) -> Meaning:
    """The event or the kind of land that one line of a title is about, with its quantity if it names one.

    "Динамика прочих рубок" is about the harvest. "Планируемые рубки" is about nothing that is an input.
    """
    meaning = lexicon.mapped(line) or scanned(lexicon.phrases, _OPENING_WORDS.sub(" ", line))
    if meaning.role:
        return NOTHING_SAID
    subject = meaning.only("event", "felling", "land", "quantity")
    if subject.event or subject.land:
        return subject
    if subject.felling:
        return subject | Meaning(event=Event.HARVEST)
    if meaning.says_any("subset", "origin", "species", "age_group"):
        return NOTHING_SAID
    land = lexicon.phrases.land_in_title(line)
    return subject | Meaning(land=land) if land else NOTHING_SAID
