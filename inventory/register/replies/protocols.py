"""Reads the replies in a returned protocol of remarks."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from inventory.errors import InputError, Problems, refusal
from inventory.messages import LANGUAGES, Translator, message, said
from inventory.register.files.cells import Sheet, column_letters, is_blank, text_of
from inventory.register.files.finding import display_name, tables_named
from inventory.register.files.opening import open_sheets
from inventory.register.files.own_files import in_all_languages
from inventory.register.reading import Gathered, Remark
from inventory.register.replies.edits import Edit, Value, is_same_value, number_in
from inventory.register.tables.words.numbers import ZERO_DASHES, looks_numeric
from inventory.scenario import Acceptance, CellCorrection, Scenario

# The headings are the entries of protocol.yaml.
COLUMNS = (
    "number", "enterprise", "year", "place", "finding", "stated", "proposed", "reply", "cell", "value", "reason", "key",
)  # fmt: skip
_MOST_ROWS_ABOVE_HEADINGS = 30
_LONGEST_QUOTE = 60
# An address is often typed on a Russian keyboard.
_LATIN = str.maketrans("АВСЕНКМОРТХ", "ABCEHKMOPTX")


class _Column(StrEnum):
    """Those of COLUMNS that are read."""

    NUMBER = "number"
    PROPOSED = "proposed"
    REPLY = "reply"
    CELL = "cell"
    VALUE = "value"
    REASON = "reason"
    KEY = "key"


class Reply(StrEnum):
    """What a region may answer. Its words are the entry of that name in protocol.yaml."""

    CHANGE = "change"
    KEEP = "keep"


CHANGE, KEEP = Reply.CHANGE, Reply.KEEP


class Key(BaseModel):
    """What a row of a protocol is about. It stands in a hidden column, and binds the reply to the finding."""

    number: int
    finding: Acceptance
    checksum: str
    sheet: str
    # The cell that the finding points to, if it is known to be the wrong one, and what it held.
    cell: str = ""
    held: Value = ""


@dataclass(frozen=True)
class Replies:
    acceptances: list[Acceptance] = field(default_factory=list)
    edits: list[Edit] = field(default_factory=list)


def read_replies(scenario: Scenario, base: Path, gathered: Gathered) -> Replies:
    """The scenario's corrections, and the replies in its protocols, whose paths start at `base`.

    Remarks and checksums go to `gathered`. A mistake in the replies is refused, and stops an audit too.
    """
    replies = Replies(
        edits=[Edit(correction, "corrections.cells") for correction in scenario.corrections.cells]
    )
    paths = {path.resolve(): path for pattern in scenario.protocols for path in tables_named(base, pattern)}
    for path in paths.values():
        _read_protocol(path, display_name(base, path), replies, gathered)
    _refuse_contradictions(replies.edits, gathered.problems)
    gathered.problems.raise_any()
    return replies


def _read_protocol(path: Path, name: str, replies: Replies, gathered: Gathered) -> None:
    """Adds a file's replies to `replies`, or warns that it is no protocol."""
    sheets, checksum = open_sheets(path, name)
    is_protocol = False
    for sheet in sheets:
        header = _header_of(sheet)
        if header is None:
            continue
        is_protocol = True
        columns = _columns(sheet, header)
        for row in range(header + 1, len(sheet.rows)):
            with gathered.problems.gathering():
                _Row(sheet, row, columns).add_to(replies, gathered)
    if not is_protocol:
        gathered.remarks.append(Remark("warning", name, "", message("findings.no_protocol"), "acceptance"))
        return
    gathered.checksums[name] = checksum
    gathered.paths[name] = path


def _header_of(sheet: Sheet) -> int | None:
    """The row of a protocol's headings; None if the sheet is no protocol."""
    for row, cells in enumerate(sheet.rows[:_MOST_ROWS_ABOVE_HEADINGS]):
        if _position_of(_Column.KEY, cells) is not None:
            return row
    return None


def _position_of(column: _Column, cells: Sequence[Any]) -> int | None:
    """Which of the cells holds the column's heading, in any language."""
    headings = {heading.casefold() for heading in in_all_languages(f"protocol.{column}")}
    for position, cell in enumerate(cells):
        if text_of(cell).casefold() in headings:
            return position
    return None


def _columns(sheet: Sheet, header: int) -> dict[_Column, int]:
    """Where each column stands. A protocol that lacks one is refused."""
    positions = {}
    for column in _Column:
        position = _position_of(column, sheet.rows[header])
        if position is None:
            headings = in_all_languages(f"protocol.{column}")
            cause = said("refusals.protocol_has_lost_its_column", english=headings[0], russian=headings[1])
            raise refusal(sheet.place(header), cause, said("refusals.put_it_back"))
        positions[column] = position
    return positions


@cache
def _replies_by_word() -> dict[str, Reply]:
    return {
        Translator(language)(f"protocol.{reply}").casefold(): reply
        for language in LANGUAGES
        for reply in Reply
    }


class _Row:
    """A row under a protocol's headings. `origin` names the cell of its reply."""

    def __init__(self, sheet: Sheet, row: int, positions: dict[_Column, int]) -> None:
        self.sheet = sheet
        self.row = row
        self.positions = positions
        self.cells = {column: sheet.cell(row, position) for column, position in positions.items()}
        self.origin = f"{sheet.file}, {column_letters(positions[_Column.REPLY])}{row + 1}"

    def _has(self, column: _Column) -> bool:
        return not is_blank(self.cells[column])

    def _text(self, column: _Column) -> str:
        return text_of(self.cells[column])

    def _refusal(self, column: _Column, cause: str, remedy: str) -> InputError:
        return refusal(self.sheet.place(self.row, self.positions[column]), cause, remedy)

    def add_to(self, replies: Replies, gathered: Gathered) -> None:
        """Adds the row's acceptance or correction, if it has a reply. An explanation alone gets a warning."""
        is_answered = self._has(_Column.REPLY) or self._has(_Column.VALUE)
        if not is_answered:
            if self._has(_Column.REASON) and self._has(_Column.KEY):
                gathered.remarks.append(self._only_explained())
            return
        key = self._key()
        reason = f"{self._text(_Column.REASON)} ({self.origin})" if self._has(_Column.REASON) else self.origin
        if self._reply(key) is Reply.KEEP:
            replies.acceptances.append(key.finding.model_copy(update={"reason": reason}))
        else:
            replies.edits.append(self._edit(key, reason))

    def _only_explained(self) -> Remark:
        text = message("findings.only_explained", reason=self._text(_Column.REASON))
        return Remark("warning", self.sheet.file, "", text, "acceptance", self.sheet.name, row=self.row)

    def _key(self) -> Key:
        """The row's hidden key. A row that has none, or that of another row, is refused."""
        try:
            key = Key.model_validate(json.loads(str(self.cells[_Column.KEY])))
        except (ValueError, ValidationError):
            remedy = said("refusals.to_change_one_more_cell")
            raise self._refusal(_Column.REPLY, said("refusals.reply_stands_in_a_row"), remedy) from None
        if not is_same_value(self.cells[_Column.NUMBER], key.number):
            cause = said("refusals.row_hidden_key", number=key.number)
            raise self._refusal(_Column.NUMBER, cause, said("refusals.undo_the_sorting"))
        return key

    def _reply(self, key: Key) -> Reply:
        """What the region asks for. A value alone, in either column, asks for a change."""
        written = self._text(_Column.REPLY)
        has_value = self._has(_Column.VALUE)
        is_value_itself = looks_numeric(self.cells[_Column.REPLY]) and not has_value
        if not written or is_value_itself:
            return Reply.CHANGE
        reply = _replies_by_word().get(written.casefold().rstrip(".!"))
        if reply is None:
            cause = said("refusals.reply_does_not_say_whether", written=written[:_LONGEST_QUOTE])
            remedy = said("refusals.write_one", listed=[message(f"protocol.{choice}") for choice in Reply])
            raise self._refusal(_Column.REPLY, cause, remedy)
        if reply is Reply.KEEP and has_value and not is_same_value(self.cells[_Column.VALUE], key.held):
            cause = said("refusals.reply_keeps_the_cell")
            raise self._refusal(_Column.VALUE, cause, said("refusals.delete_one_of_the_two"))
        return reply

    def _column_of_value(self, is_cell_of_finding: bool) -> _Column:
        """Where the new value stands. The audit's proposal serves only the cell that it was made for."""
        if self._has(_Column.VALUE):
            return _Column.VALUE
        if self._has(_Column.REPLY) and looks_numeric(self.cells[_Column.REPLY]):
            return _Column.REPLY
        if self._has(_Column.PROPOSED) and is_cell_of_finding:
            return _Column.PROPOSED
        cause = said("refusals.reply_changes_a_cell")
        raise self._refusal(_Column.VALUE, cause, said("refusals.write_the_right_value_here"))

    def _value(self, key: Key, is_cell_of_finding: bool) -> Value:
        """The new value: a number, or a text where no number is to be expected."""
        column = self._column_of_value(is_cell_of_finding)
        cell, written = self.cells[column], self._text(column)
        if written in ZERO_DASHES:
            raise self._refusal(column, said("refusals.dash_here_could_mean_zero"), said("refusals.write_0"))
        number = number_in(cell)
        if number is not None:
            return number
        is_words = isinstance(cell, str) and not looks_numeric(cell)
        replaces_number = is_cell_of_finding and number_in(key.held) is not None
        if replaces_number or not is_words:
            cause = said("refusals.cannot_be_read_as_one_number", cell=written[:_LONGEST_QUOTE])
            raise self._refusal(column, cause, said("refusals.type_the_figure_alone"))
        return written

    def _address(self, key: Key) -> tuple[str, str]:
        """The sheet and the cell to change: as the reply gives them, or else as the finding does."""
        written = self._text(_Column.CELL) or key.cell
        sheet, _, cell = written.rpartition("!")
        cell = cell.upper().translate(_LATIN).replace("$", "").replace(" ", "")
        return sheet.strip("'") or key.sheet, cell

    def _edit(self, key: Key, reason: str) -> Edit:
        """The row's correction. Of any cell but the finding's the old value is not known, so it binds to the file."""
        sheet, cell = self._address(key)
        is_cell_of_finding = (sheet, cell) == (key.sheet, key.cell)
        value = self._value(key, is_cell_of_finding)
        try:
            correction = CellCorrection(
                file=key.finding.file or "",
                location=f"{sheet}!{cell}" if sheet else cell,
                year=key.finding.year,
                region=key.finding.region,
                stated=key.held if is_cell_of_finding else "",
                value=value,
                reason=reason,
            )
        except ValidationError:
            remedy = said("refusals.write_the_address_of_the_wrong")
            raise self._refusal(_Column.CELL, said("refusals.reply_changes_a_cell_but"), remedy) from None
        return Edit(correction, self.origin, checksum="" if is_cell_of_finding else key.checksum)


def _refuse_contradictions(edits: list[Edit], problems: Problems) -> None:
    """Adds a problem for each edit that gives a cell another value than an earlier edit does."""
    first_by_cell: dict[object, Edit] = {}
    for edit in edits:
        correction = edit.correction
        cell = correction.file, correction.location, correction.year, correction.region
        first = first_by_cell.setdefault((cell, correction.stated, edit.checksum), edit)
        if is_same_value(first.correction.value, correction.value):
            continue
        cause = said(
            "refusals.of_gets_another_value",
            location=correction.location,
            file=correction.file,
            origin=first.origin,
        )
        problems.add(edit.origin, cause, said("refusals.keep_one_of_the_two_corrections"))
