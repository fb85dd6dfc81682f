"""Reads a file again with some cells replaced: by people's corrections, or by stand-ins for what cannot be read."""

from collections.abc import Callable
from typing import Any

from inventory.errors import InputError, Problem
from inventory.messages import Message, Said, message
from inventory.register.files.cells import Sheet, Spot, spot_of, text_of
from inventory.register.files.opening import members, sheets_of
from inventory.register.inputs.file_reader import File
from inventory.register.reading import Gathered, Remark
from inventory.register.replies.edits import Edit, Value, cell_at, is_same_file, is_same_value, number_in

Parts = list[Gathered]
Read = Callable[[File], Parts]
_NO_FIGURE = ("refusals.of_measure", "refusals.negative", "refusals.not_known")
_MOST_ROUNDS = 3


class Corrector:
    """Applies each correction to the cells that it is bound to, and says what became of it."""

    def __init__(self, edits: list[Edit]) -> None:
        self.edits = edits
        self._settled: set[int] = set()
        self._obstacles: dict[int, Message] = {}
        self.remarks: list[Remark] = []

    def corrected(self, file: File, parts: Parts, read: Read) -> tuple[File, Parts]:
        checksums = {name: digest for part in parts for name, digest in part.checksums.items()}
        fitting = {
            (at, edit.spot_in(name)): held
            for name, digest in checksums.items()
            if (
                own := [pair for pair in enumerate(self.edits) if is_same_file(pair[1].correction.file, name)]
            )
            for sheets in [_sheets(file, name)]
            for at, edit in own
            if (held := self._held(at, cell_at(sheets, edit.spot_in(name)), name, digest)) is not None
        }
        # Whose a table is, and of which year, may be known only once its cells are corrected.
        while fitting:
            values = {spot: self.edits[at].correction.value for at, spot in fitting}
            edited = file._replace(values=values)
            again = read(edited)
            foreign = [(at, spot) for at, spot in fitting if not self._is_owner(at, spot, again)]
            if not foreign:
                for (at, spot), held in fitting.items():
                    self._record(at, spot, held, values[spot])
                return edited, again
            fitting = {key: held for key, held in fitting.items() if key not in foreign}
        return file, parts

    def _held(self, at: int, cell: Any, name: str, digest: str) -> Value | None:
        """What the cell holds, if the correction is bound to that."""
        edit, correction = self.edits[at], self.edits[at].correction
        if cell is None:
            return None
        if digest == edit.checksum or (not edit.checksum and is_same_value(cell, correction.stated)):
            return text_of(cell) if (number := number_in(cell)) is None else number
        if is_same_value(cell, correction.value):
            self._obstacles[at] = message("findings.already_corrected", file=name)
        else:
            key = "findings.file_changed" if edit.checksum else "findings.cell_changed"
            self._obstacles.setdefault(at, message(key, file=name, held=text_of(cell)))
        return None

    def _is_owner(self, at: int, spot: Spot, parts: Parts) -> bool:
        correction = self.edits[at].correction
        owners = [own for part in parts for own in part.owners_of(spot)]
        return not owners or any(
            (not (correction.year and own.year) or correction.year == own.year)
            and (not (correction.region and own.region) or correction.region == own.region)
            for own in owners
        )

    def _record(self, at: int, spot: Spot, held: Value, value: Value) -> None:
        correction = self.edits[at].correction
        self._settled.add(at)
        assert spot.row is not None and spot.column is not None
        if not is_same_value(correction.value, value):
            text = message(
                "findings.overridden", location=correction.location, reason=correction.reason, value=value
            )
            self.remarks.append(
                Remark("error", spot.file, "", text, "correction", spot.sheet, (spot.row, spot.column))
            )
            return
        new = value if (number := number_in(value)) is None else number
        text = message(
            "findings.corrected", held=held if held != "" else "—", value=new, reason=correction.reason
        )
        remark = Remark("note", spot.file, "", text, "correction", spot.sheet, (spot.row, spot.column))
        self.remarks += [remark] * (remark not in self.remarks)

    def unapplied(self) -> list[Remark]:
        found = []
        for at, edit in enumerate(self.edits):
            if at not in self._settled:
                why, own = self._obstacles.get(at, message("findings.no_such_cell")), edit.correction
                text = message(
                    "findings.not_corrected", file=own.file, location=own.location, reason=own.reason, why=why
                )
                severity = "note" if why.key == "findings.already_corrected" else "warning"
                found.append(Remark(severity, edit.origin, "", text, "correction"))
        return found


def _sheets(file: File, name: str) -> list[Sheet]:
    try:
        return next(sheets_of(name, own.data) for own in members(file.path, file.name) if own.name == name)
    except InputError:
        return []


def stand_in(problem: Problem) -> Value | None:
    """The nearest known spelling of a label, or zero for a figure, whose totals will then show what it should be."""
    if not isinstance(problem.cause, Said) or spot_of(problem.place).column is None:
        return None
    cause = problem.cause.message
    return 0.0 if cause.key in _NO_FIGURE else cause.values.get("match")


def with_stand_ins(file: File, parts: Parts, read: Read) -> Parts:
    """For the audit alone: a file that was refused for some cells, read past them. It keeps its problems."""
    problems = [problem for part in parts for problem in part.problems]
    values, left = dict(file.values or {}), problems
    for _ in range(_MOST_ROUNDS):
        new = {spot_of(own.place): value for own in left if (value := stand_in(own)) is not None}
        if new.items() <= values.items():
            break
        values |= new
        parts = read(file._replace(values=values))
        left = [own for part in parts for own in part.problems if spot_of(own.place) not in values]
        problems += left
    for part in parts:
        part.problems.clear()
    parts[0].problems.extend(dict.fromkeys(problems))
    return parts
