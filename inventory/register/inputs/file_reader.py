"""Reads one file, or each file of an archive, as one kind of input."""

import hashlib
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from inventory.errors import InputError, refusal
from inventory.messages import message, said
from inventory.reference.names import Names
from inventory.register.files import finding
from inventory.register.files.cells import Sheet
from inventory.register.files.opening import Member, members, members_of, sheets_of
from inventory.register.files.own_files import (
    Marking,
    fingerprint,
    holds_own_output,
    in_all_languages,
    listed_among,
    marking_of,
    originals_of,
)
from inventory.register.inputs.sheets import EXTRACTS, Kind, SheetKind, read_sheets
from inventory.register.reading import Gathered, Reading, Remark
from inventory.register.replies.edits import NewValues, is_same_file, put_values
from inventory.register.tables.unrecognised import remedy_for
from inventory.scenario import Region, Source

_NO_TABLE = said("refusals.no_table")
_PROGRAM_FILE, _PROGRAM_PROTOCOL = "audit.own_file", "audit.own_file_protocol"
_MOST_ORIGINALS_NAMED = 5


class File(NamedTuple):
    """A file to read. `name` is what findings call it, and `source` the scenario's entry for it."""

    path: Path
    name: str
    source: Source
    # Whether the user named it, and not merely a folder or a pattern that holds it.
    is_named: bool
    # The cells that are to be read with other values than the file holds.
    values: NewValues | None = None


@dataclass
class FileReader:
    """All that reading a file depends on. The fields after `base` are those of `Reading`."""

    base: Path
    names: Names
    regions: dict[str, Region]
    audit_only: bool = False
    felling_ages: dict[str, float] = field(default_factory=dict)
    register_regions: frozenset[str] = frozenset()
    keeps_sheets: bool = False

    def read(self, kind: Kind | SheetKind, file: File, data: bytes | None = None) -> list[Gathered]:
        """What the file gives, or what each file in it does. `data` is its content, if that is at hand."""
        whole = Gathered()
        try:
            found = members(file.path, file.name) if data is None else members_of(file.name, data)
        except InputError as error:
            # Nobody can tell what tables a damaged archive has lost.
            may_hold_data = _has_suffix_of_data(file.name) or file.name.lower().endswith(".zip")
            _give_up(whole, file.name, error, is_data=file.is_named or may_hold_data)
            return [whole]
        written_by_program = listed_among(found)
        parts = [
            self._read_member(kind, file, member) for member in found if member.name not in written_by_program
        ]
        is_archive = [member.name for member in found] != [file.name]
        has_table = any(part.accounts or part.problems for part in parts)
        if file.is_named and is_archive and not has_table:
            cause = said("refusals.archive_holds_no_table_that_can")
            whole.problems.add(file.name, cause, said("refusals.unpack_it"))
        return [*parts, whole]

    def holds_extract(self, path: Path) -> bool:
        """Whether a file has a table of the register, be it readable as it stands or not."""
        parts = self.read(EXTRACTS, File(path, path.name, Source(path=str(path)), is_named=False))
        return any(part.blocks or _has_refused_table(part) for part in parts)

    def folders(self, file: File, name: str) -> tuple[str, ...]:
        """The names of the folders around a file, or around the member `name` of an archive, nearest first.

        Only a folder or an archive that the user named can lend its name, or those of folders in it.
        """
        on_disk = _lent_folders(self.base, file.source.path, file.path.parent)
        if name == file.name:
            return on_disk
        in_archive = PurePosixPath(name.removeprefix(file.name)).parts[1:-1]
        return *reversed(in_archive), file.path.stem, *on_disk

    def _read_member(self, kind: Kind | SheetKind, file: File, member: Member) -> Gathered:
        name = member.name
        is_packed = name != file.name
        if is_packed and not name.lower().endswith(finding.TABLE_SUFFIXES):
            return Gathered(remarks=[not_read(name)])
        part = Gathered(paths={name: file.path}, checksums={name: hashlib.sha256(member.data).hexdigest()})
        try:
            sheets = sheets_of(name, member.data)
            if not file.source.sheets and holds_own_output(sheets):
                return Gathered(remarks=[_written_by_program(name, sheets)])
            if marking := marking_of(member.data):
                is_edited = marking.fingerprint != fingerprint(sheets)
                part.markings[name] = marking, is_edited
            put_values(sheets, name, file.values or {})
            reading = self._reading_of(file, name, part)
            if isinstance(kind, SheetKind):
                kind.read(reading, sheets)
            elif not read_sheets(reading, sheets, kind):
                inputs = kind.inputs or kind.schema.measures
                raise refusal(
                    name, _NO_TABLE, remedy_for(reading, sheets, kind.schema, inputs, kind.expected)
                )
        except InputError as error:
            _give_up(part, name, error, is_data=_is_meant_as_data(file, name))
        part.stated[:] = [table for table in part.stated if any(stated.fails() for stated in table.sums)]
        return part

    def _reading_of(self, file: File, name: str, part: Gathered) -> Reading:
        return Reading(
            names=self.names,
            source=file.source,
            regions=self.regions,
            gathered=part,
            file=name,
            folders=self.folders(file, name),
            audit_only=self.audit_only,
            felling_ages=self.felling_ages,
            register_regions=self.register_regions,
            keeps_sheets=self.keeps_sheets,
        )


def _has_refused_table(part: Gathered) -> bool:
    return bool(part.accounts) and any(problem.cause != _NO_TABLE for problem in part.problems)


def _has_suffix_of_data(name: str) -> bool:
    return name.lower().endswith(finding.DATA_SUFFIXES)


def _is_meant_as_data(file: File, name: str) -> bool:
    """Whether the user surely meant a file, or the member `name` of an archive, to be read."""
    if name == file.name:
        return file.is_named or _has_suffix_of_data(name)
    return file.is_named and _has_suffix_of_data(name) and not name.lower().endswith(".txt")


def _written_by_program(name: str, sheets: list[Sheet]) -> Remark:
    is_protocol = sheets[0].name in in_all_languages("protocol.sheet")
    text = message(_PROGRAM_PROTOCOL if is_protocol else _PROGRAM_FILE, originals=originals_of(sheets))
    return Remark("warning", name, "", text)


@lru_cache(maxsize=1 << 10)
def _lent_folders(base: Path, pattern: str, folder: Path) -> tuple[str, ...]:
    """The folders from `folder` up to the one that `pattern` names; none if it names no such folder."""
    named = finding.resolve(base, pattern)
    if not folder.is_relative_to(named):
        return ()
    return tuple(reversed(folder.relative_to(named.parent).parts))


def settle_own_files(gathered: Gathered) -> None:
    """Take the files that the program wrote out of the inputs.

    A copy that stands in place of its original may hold the only figures there are, so it is a problem.
    """
    read = {PurePosixPath(name).name for name in gathered.checksums}
    for remark in gathered.remarks:
        if remark.text.key not in (_PROGRAM_FILE, _PROGRAM_PROTOCOL):
            continue
        gathered.paths.pop(remark.file, None)
        originals = remark.text.values.get("originals", [])
        has_name_of_original = PurePosixPath(remark.file).name in originals
        if originals and (read.isdisjoint(originals) or has_name_of_original):
            cause = said("refusals.program_copy", listed=", ".join(originals[:_MOST_ORIGINALS_NAMED]))
            gathered.problems.add(remark.file, cause, said("refusals.correct_the_original_and_put"))


def not_read(name: str) -> Remark:
    """The remark on a file of a type that is not read: a warning if it may hold a table, and else a note."""
    if finding.may_hold_table(name):
        return Remark("warning", name, "", message("audit.file_may_hold_table"))
    return Remark("note", name, "", message("audit.file_unread"))


def _give_up(part: Gathered, name: str, error: InputError, is_data: bool) -> None:
    """A file of data that cannot be read stops the run. A letter that came with it is a warning."""
    if is_data or part.problems:
        part.problems.extend(error.problems)
    else:
        text = message("audit.file_failed", cause=error.problems[0].cause)
        part.remarks[:] = [Remark("warning", name, "", text)]


def without_marked_copies(parts: list[Gathered]) -> list[Gathered]:
    """What the files gave, with a warning in place of each marked workbook whose original is there too.

    A workbook that was marked in place is the region's, and may replace its original. Both cannot be read.
    """
    unmarked = {
        name: digest for part in parts if not part.markings for name, digest in part.checksums.items()
    }
    for position, part in enumerate(parts):
        for name, (marking, is_edited) in part.markings.items():
            original = _original_of(marking, unmarked)
            if not original:
                continue
            parts[position] = Gathered(remarks=[Remark("warning", name, "", message(_PROGRAM_FILE))])
            if is_edited:
                cause = said("refusals.marked_copy_of_that_has_been", original=original)
                parts[position].problems.add(name, cause, said("refusals.keep_the_one_that_is_right"))
    return parts


def _original_of(marking: Marking, checksums: dict[str, str]) -> str | None:
    for name, digest in checksums.items():
        if digest == marking.checksum or is_same_file(name, marking.name):
            return name
    return None


def without_packed_copies(parts: list[Gathered], loose: set[str]) -> list[Gathered]:
    """What the files gave, with a warning in place of each packed file that is among the `loose` ones too.

    An archive often lies beside the files that were unpacked from it.
    """
    unpacked = {digest: name for part in parts for name, digest in part.checksums.items() if name in loose}
    for position, part in enumerate(parts):
        for name, digest in part.checksums.items():
            if name not in loose and digest in unpacked:
                text = message("audit.packed_copy", other=unpacked[digest])
                parts[position] = Gathered(remarks=[Remark("warning", name, "", text)])
    return parts
