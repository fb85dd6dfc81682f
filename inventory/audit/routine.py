"""The kinds of note that need no action. They are counted where other findings are listed."""

from enum import StrEnum

from inventory.messages import Message


class Routine(StrEnum):
    """Each value is printed by `audit --json`, and names the text `findings.routine_VALUE`."""

    TEXT_LINE = "text_line"
    TEXT_COLUMN = "text_column"
    COVER_SHEET = "cover_sheet"
    HIDDEN_SHEET = "hidden_sheet"
    OTHER_FILE = "other_file"
    SUMMARY = "summary"
    REORGANISATION = "reorganisation"


# A break between registers is a note only where the table of successions names the enterprise.
_BREAKS = ("jump", "vanished", "appeared")
# The reader's notes share one check, so their texts tell them apart, in stored runs too.
_OF_READER = {
    "audit.text_unread": Routine.TEXT_LINE,
    "audit.column_unread": Routine.TEXT_COLUMN,
    "audit.sheet_cover": Routine.COVER_SHEET,
    "audit.sheet_hidden": Routine.HIDDEN_SHEET,  # one with numbers gets a warning
    "audit.file_unread": Routine.OTHER_FILE,
    "audit.regional_form": Routine.SUMMARY,
    "audit.coarser_table": Routine.SUMMARY,
}


def routine_of_note(check: str, text: Message) -> Routine | None:
    """Takes a note's check and text. Returns its kind, or None if it is to be listed, as any new note is."""
    if check in _BREAKS:
        return Routine.REORGANISATION
    return _OF_READER.get(text.key)
