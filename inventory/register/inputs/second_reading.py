"""Reads a file again with some cells replaced: by people's corrections, or by stand-ins for what cannot be read."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from inventory.errors import InputError, Problem
from inventory.messages import Message, Said, message
from inventory.register.files.cells import Sheet, Spot, spot_of, text_of
from inventory.register.files.opening import members, sheets_of
from inventory.register.inputs.file_reader import File
from inventory.register.reading import Gathered, Owner, Remark
from inventory.register.replies.edits import (
    Edit,
    NamedSheets,
    Value,
    base_name,
    is_same_file,
    is_same_value,
    number_in,
)
from inventory.scenario import CellCorrection

# What a file gives, or what each file in an archive does.
Parts = list[Gathered]
Read = Callable[[File], Parts]
_NO_FIGURE = ("refusals.of_measure", "refusals.negative", "refusals.not_known")
_MOST_ROUNDS = 3


@dataclass(frozen=True)
class _Match:
    """A cell that holds what a correction is bound to. `number` is the correction's place among the edits."""

    number: int
    correction: CellCorrection
    spot: Spot
    held: Value


@dataclass(frozen=True)
class _Obstacle:
    """Why a correction was not applied, and how grave that is."""

    why: Message
    severity: str = "warning"


class Corrector:
    """Applies each correction to the cells that it is bound to, and says in `remarks` what became of it."""

    def __init__(self, edits: list[Edit]) -> None:
        self.edits = edits
        self.remarks: list[Remark] = []
        self._numbers_by_base_name: dict[str, list[int]] = defaultdict(list)
        for number, edit in enumerate(edits):
            self._numbers_by_base_name[base_name(edit.correction.file)].append(number)
        self._settled: set[int] = set()
        self._obstacles: dict[int, _Obstacle] = {}
        self._reported: set[tuple[Spot, Value, Value, str]] = set()

    def corrected(self, file: File, parts: Parts, read: Read) -> tuple[File, Parts]:
        """Takes a file and what it gave. Returns the file with its corrections, and what `read` makes of that."""
        checksums = {name: checksum for part in parts for name, checksum in part.checksums.items()}
        matches = [
            match for name, checksum in checksums.items() for match in self._matches(file, name, checksum)
        ]
        # Whose a table is, and of which year, may be known only once its cells are corrected.
        while matches:
            values = {match.spot: match.correction.value for match in matches}
            edited = file._replace(values=values)
            edited_parts = read(edited)
            rightful = _of_right_owner(matches, edited_parts)
            if len(rightful) == len(matches):
                for match in matches:
                    self._report(match, values[match.spot])
                return edited, edited_parts
            matches = rightful
        return file, parts

    def _matches(self, file: File, name: str, checksum: str) -> Iterator[_Match]:
        """The cells to correct in the file `name`, which is `file` itself or a member of that archive."""
        near = self._numbers_by_base_name.get(base_name(name), [])
        numbers = [number for number in near if is_same_file(self.edits[number].correction.file, name)]
        if not numbers:
            return
        sheets = NamedSheets(_sheets(file, name))
        for number in numbers:
            edit = self.edits[number]
            spot = edit.spot_in(name)
            cell = sheets.cell_at(spot)
            if cell is None:
                continue
            if _is_bound(edit, cell, checksum):
                figure = number_in(cell)
                yield _Match(number, edit.correction, spot, text_of(cell) if figure is None else figure)
            else:
                self._note_obstacle(number, cell, name)

    def _note_obstacle(self, number: int, cell: Any, name: str) -> None:
        edit = self.edits[number]
        if is_same_value(cell, edit.correction.value):
            self._obstacles[number] = _Obstacle(message("findings.already_corrected", file=name), "note")
            return
        key = "findings.file_changed" if edit.checksum else "findings.cell_changed"
        self._obstacles.setdefault(number, _Obstacle(message(key, file=name, held=text_of(cell))))

    def _report(self, match: _Match, used: Value) -> None:
        """`used` is the value that the cell was read as, which a later correction may have given."""
        correction = match.correction
        self._settled.add(match.number)
        if not is_same_value(correction.value, used):
            text = message(
                "findings.overridden", location=correction.location, reason=correction.reason, value=used
            )
            self.remarks.append(_remark_at(match.spot, "error", text))
            return
        figure = number_in(used)
        value = used if figure is None else figure
        held = "—" if match.held == "" else match.held
        change = match.spot, held, value, correction.reason
        if change not in self._reported:
            self._reported.add(change)
            text = message("findings.corrected", held=held, value=value, reason=correction.reason)
            self.remarks.append(_remark_at(match.spot, "note", text))

    def unapplied(self) -> list[Remark]:
        """A remark for each correction that fitted no cell of the files read so far."""
        remarks = []
        for number, edit in enumerate(self.edits):
            if number in self._settled:
                continue
            correction = edit.correction
            obstacle = self._obstacles.get(number, _Obstacle(message("findings.no_such_cell")))
            text = message(
                "findings.not_corrected",
                file=correction.file,
                location=correction.location,
                reason=correction.reason,
                why=obstacle.why,
            )
            remarks.append(Remark(obstacle.severity, edit.origin, "", text, "correction"))
        return remarks


def _is_bound(edit: Edit, cell: Any, checksum: str) -> bool:
    """Whether the file, or else the cell, is still what the correction was written for."""
    if edit.checksum:
        return edit.checksum == checksum
    return is_same_value(cell, edit.correction.stated)


def _of_right_owner(matches: list[_Match], parts: Parts) -> list[_Match]:
    """The matches whose cell is of the year and the region that their correction names."""

    @cache
    def owners_at(spot: Spot) -> set[Owner]:
        return {owner for part in parts for owner in part.owners_of(spot)}

    def has_right_owner(match: _Match) -> bool:
        # Most sheets have one owner, and then no row needs to be looked up.
        of_sheet = owners_at(Spot(match.spot.file, match.spot.sheet))
        if all(_is_meant(owner, match.correction) for owner in of_sheet):
            return True
        return any(_is_meant(owner, match.correction) for owner in owners_at(match.spot))

    return list(filter(has_right_owner, matches))


def _is_meant(owner: Owner, correction: CellCorrection) -> bool:
    """Whether they agree on the year and the region, as far as both state them."""
    is_other_year = correction.year and owner.year and correction.year != owner.year
    is_other_region = correction.region and owner.region and correction.region != owner.region
    return not is_other_year and not is_other_region


def _remark_at(spot: Spot, severity: str, text: Message) -> Remark:
    assert spot.row is not None and spot.column is not None
    return Remark(severity, spot.file, "", text, "correction", spot.sheet, (spot.row, spot.column))


def _sheets(file: File, name: str) -> list[Sheet]:
    """The sheets of `file`, or of its member `name`; none if it cannot be opened."""
    try:
        return next(
            sheets_of(name, member.data) for member in members(file.path, file.name) if member.name == name
        )
    except InputError:
        return []


def stand_in(problem: Problem) -> Value | None:
    """What the audit reads in place of a refused cell; None if nothing will do.

    That is the nearest known spelling of a label, or zero for a figure, whose totals will then show what it should be.
    """
    is_of_one_cell = spot_of(problem.place).column is not None
    if not isinstance(problem.cause, Said) or not is_of_one_cell:
        return None
    cause = problem.cause.message
    if cause.key in _NO_FIGURE:
        return 0.0
    return cause.values.get("match")


def with_stand_ins(file: File, parts: Parts, read: Read) -> Parts:
    """For the audit alone: takes a file that was refused for some cells, and returns what it gives past them.

    The first of the returned parts keeps all the problems.
    """
    problems = _problems_of(parts)
    values = dict(file.values or {})
    unsolved = list(problems)
    for _ in range(_MOST_ROUNDS):
        stand_ins = _stand_ins(unsolved)
        is_nothing_new = stand_ins.items() <= values.items()
        if is_nothing_new:
            break
        values |= stand_ins
        parts = read(file._replace(values=values))
        unsolved = [problem for problem in _problems_of(parts) if spot_of(problem.place) not in values]
        problems += unsolved
    for part in parts:
        part.problems.clear()
    parts[0].problems.extend(dict.fromkeys(problems))
    return parts


def _problems_of(parts: Parts) -> list[Problem]:
    return [problem for part in parts for problem in part.problems]


def _stand_ins(problems: list[Problem]) -> dict[Spot, Value]:
    values = {}
    for problem in problems:
        value = stand_in(problem)
        if value is not None:
            values[spot_of(problem.place)] = value
    return values
