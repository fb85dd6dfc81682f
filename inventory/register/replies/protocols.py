"""Reads the replies in a returned protocol of remarks."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import BaseModel, ValidationError

from inventory.errors import Problems, refusal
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
_READ = ("number", "proposed", "reply", "cell", "value", "reason", "key")
CHANGE, KEEP = "change", "keep"
# An address is often typed on a Russian keyboard.
_LATIN = str.maketrans("АВСЕНКМОРТХ", "ABCEHKMOPTX")


class Key(BaseModel):
    """What a row of a protocol is about. It stands in a hidden column, and binds the reply to the finding."""

    number: int
    finding: Acceptance
    checksum: str
    sheet: str
    # The cell that the finding points to, if it is known to be the wrong one, and what it held.
    cell: str = ""
    held: Value = ""


class Replies(NamedTuple):
    acceptances: list[Acceptance]
    edits: list[Edit]


def read_replies(scenario: Scenario, base: Path, gathered: Gathered) -> Replies:
    """The scenario's own corrections, and those of its protocols. A mistake in them stops an audit too."""
    found = Replies([], [Edit(own, "corrections.cells") for own in scenario.corrections.cells])
    paths = {path.resolve(): path for pattern in scenario.protocols for path in tables_named(base, pattern)}
    for path in paths.values():
        name = display_name(base, path)
        if replies := _read_protocol(path, name, gathered):
            found.acceptances.extend(replies.acceptances)
            found.edits.extend(replies.edits)
        else:
            gathered.remarks.append(
                Remark("warning", name, "", message("findings.no_protocol"), "acceptance")
            )
    _refuse_contradictions(found.edits, gathered.problems)
    gathered.problems.raise_any()
    return found


def _read_protocol(path: Path, name: str, gathered: Gathered) -> Replies | None:
    """None if the file is no protocol."""
    sheets, digest = open_sheets(path, name)
    found = None
    for sheet in sheets:
        header = next((at for at, row in enumerate(sheet.rows[:30]) if _column_of("key", row) >= 0), None)
        if header is None:
            continue
        found, columns = found or Replies([], []), _columns(sheet, header)
        for row in range(header + 1, len(sheet.rows)):
            with gathered.problems.gathering():
                _Row(sheet, row, columns).add_to(found, gathered)
    if found:
        gathered.checksums[name], gathered.paths[name] = digest, path
    return found


def _column_of(name: str, row: Sequence[Any]) -> int:
    headings = {own.casefold() for own in in_all_languages(f"protocol.{name}")}
    return next((at for at, cell in enumerate(row) if text_of(cell).casefold() in headings), -1)


def _columns(sheet: Sheet, header: int) -> dict[str, int]:
    columns = {name: _column_of(name, sheet.rows[header]) for name in _READ}
    for name in _READ:
        if columns[name] < 0:
            headings = in_all_languages(f"protocol.{name}")
            cause = said("refusals.protocol_has_lost_its_column", english=headings[0], russian=headings[1])
            raise refusal(
                sheet.place(header),
                cause,
                said("refusals.put_it_back"),
            )
    return columns


class _Row:
    def __init__(self, sheet: Sheet, row: int, columns: dict[str, int]) -> None:
        self.sheet, self.row, self.columns = sheet, row, columns
        self.cells = {name: sheet.cell(row, column) for name, column in columns.items()}
        self.origin = f"{sheet.file}, {column_letters(columns['reply'])}{row + 1}"

    def _has(self, name: str) -> bool:
        return not is_blank(self.cells[name])

    def _refusal(self, name: str, cause: str, remedy: str) -> Exception:
        return refusal(self.sheet.place(self.row, self.columns[name]), cause, remedy)

    def add_to(self, replies: Replies, gathered: Gathered) -> None:
        if not (self._has("reply") or self._has("value")):
            if self._has("reason") and self._has("key"):
                text = message("findings.only_explained", reason=text_of(self.cells["reason"]))
                gathered.remarks.append(
                    Remark("warning", self.sheet.file, "", text, "acceptance", self.sheet.name, row=self.row)
                )
            return
        key = self._key()
        reason = f"{text_of(self.cells['reason'])} ({self.origin})" if self._has("reason") else self.origin
        if self._reply() == KEEP:
            replies.acceptances.append(key.finding.model_copy(update={"reason": reason}))
        else:
            replies.edits.append(self._edit(key, reason))

    def _key(self) -> Key:
        try:
            key = Key.model_validate(json.loads(str(self.cells["key"])))
        except (ValueError, ValidationError):
            remedy = said("refusals.to_change_one_more_cell")
            raise self._refusal("reply", said("refusals.reply_stands_in_a_row"), remedy) from None
        if not is_same_value(self.cells["number"], key.number):
            remedy = said("refusals.undo_the_sorting")
            raise self._refusal("number", said("refusals.row_hidden_key", number=key.number), remedy)
        return key

    def _reply(self) -> str:
        words = {
            Translator(own)(f"protocol.{name}").casefold(): name
            for own in LANGUAGES
            for name in (CHANGE, KEEP)
        }
        written = text_of(self.cells["reply"])
        if not written or (looks_numeric(self.cells["reply"]) and not self._has("value")):
            return CHANGE
        if (reply := words.get(written.casefold().rstrip(".!"))) is None:
            remedy = said(
                "refusals.write_one", listed=[message(f"protocol.{name}") for name in (CHANGE, KEEP)]
            )
            raise self._refusal(
                "reply", said("refusals.reply_does_not_say_whether", written=written[:60]), remedy
            )
        if reply == KEEP and self._has("value") and not is_same_value(self.cells["value"], self._key().held):
            raise self._refusal(
                "value", said("refusals.reply_keeps_the_cell"), said("refusals.delete_one_of_the_two")
            )
        return reply

    def _value(self, key: Key, is_own_cell: bool) -> Value:
        given = ("value", *["reply"] * looks_numeric(self.cells["reply"]), *["proposed"] * is_own_cell)
        name = next(filter(self._has, given), None)
        if name is None:
            raise self._refusal(
                "value", said("refusals.reply_changes_a_cell"), said("refusals.write_the_right_value_here")
            )
        cell: Any = self.cells[name]
        if text_of(cell) in ZERO_DASHES:
            cause = said("refusals.dash_here_could_mean_zero")
            raise self._refusal(name, cause, said("refusals.write_0"))
        if (number := number_in(cell)) is not None:
            return number
        if (
            looks_numeric(cell)
            or not isinstance(cell, str)
            or (is_own_cell and number_in(key.held) is not None)
        ):
            remedy = said("refusals.type_the_figure_alone")
            raise self._refusal(
                name, said("refusals.cannot_be_read_as_one_number", cell=text_of(cell)[:60]), remedy
            )
        return text_of(cell)

    def _edit(self, key: Key, reason: str) -> Edit:
        written = text_of(self.cells["cell"]) or key.cell
        sheet, _, cell = written.rpartition("!")
        sheet, cell = (
            sheet.strip("'") or key.sheet,
            cell.upper().translate(_LATIN).replace("$", "").replace(" ", ""),
        )
        is_own_cell, finding = (sheet, cell) == (key.sheet, key.cell), key.finding
        try:
            correction = CellCorrection(
                file=finding.file or "",
                location=f"{sheet}!{cell}" if sheet else cell,
                year=finding.year,
                region=finding.region,
                stated=key.held if is_own_cell else "",
                value=self._value(key, is_own_cell),
                reason=reason,
            )
        except ValidationError:
            remedy = said("refusals.write_the_address_of_the_wrong")
            raise self._refusal("cell", said("refusals.reply_changes_a_cell_but"), remedy) from None
        return Edit(correction, self.origin, "" if is_own_cell else key.checksum)


def _refuse_contradictions(edits: list[Edit], problems: Problems) -> None:
    first: dict[object, Edit] = {}
    for edit in edits:
        own = edit.correction
        other = first.setdefault(
            (own.file, own.location, own.year, own.region, own.stated, edit.checksum), edit
        )
        if not is_same_value(other.correction.value, own.value):
            cause = said(
                "refusals.of_gets_another_value", location=own.location, file=own.file, origin=other.origin
            )
            problems.add(edit.origin, cause, said("refusals.keep_one_of_the_two_corrections"))
