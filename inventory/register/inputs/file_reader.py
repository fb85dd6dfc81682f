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
from inventory.register.files.opening import Member, members, members_of, sheets_of
from inventory.register.files.own_files import (
    fingerprint,
    holds_own_output,
    in_all_languages,
    listed_among,
    marking_of,
    originals_of,
)
from inventory.register.inputs.sheets import EXTRACTS, Kind, read_sheets
from inventory.register.reading import Gathered, Reading, Remark
from inventory.register.replies.edits import NewValues, is_same_file, put_values
from inventory.register.tables.unrecognised import remedy_for
from inventory.scenario import Region, Source

_NO_TABLE = said("refusals.no_table")


class File(NamedTuple):
    path: Path
    name: str
    source: Source
    # Whether the user named it, and not merely a folder or a pattern that holds it.
    is_named: bool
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

    def read(self, kind: Kind, file: File, data: bytes | None = None) -> list[Gathered]:
        """What the file gives, or what each file in it does. `data` is its content, if that is at hand."""
        whole = Gathered()
        try:
            found = members(file.path, file.name) if data is None else members_of(file.name, data)
        except InputError as error:
            _give_up(
                whole, file.name, error, file.is_named or file.name.lower().endswith(finding.DATA_SUFFIXES)
            )
            return [whole]
        own = listed_among(found)
        parts = [self._read_member(kind, file, member) for member in found if member.name not in own]
        is_archive = [member.name for member in found] != [file.name]
        if file.is_named and is_archive and not any(part.accounts or part.problems for part in parts):
            whole.problems.add(
                file.name, said("refusals.archive_holds_no_table_that_can"), said("refusals.unpack_it")
            )
        return [*parts, whole]

    def holds_extract(self, path: Path) -> bool:
        """Whether a file has a table of the register, be it readable as it stands or not."""
        parts = self.read(EXTRACTS, File(path, path.name, Source(path=str(path)), is_named=False))
        return any(
            part.blocks or (part.accounts and any(problem.cause != _NO_TABLE for problem in part.problems))
            for part in parts
        )

    def folders(self, file: File, name: str) -> tuple[str, ...]:
        """Only a folder or an archive that the user named can lend its own name, or those of folders in it."""
        folders = _lent_folders(self.base, file.source.path, file.path.parent)
        if name == file.name:
            return folders
        return *PurePosixPath(name.removeprefix(file.name)).parts[-2:0:-1], file.path.stem, *folders

    def _read_member(self, kind: Kind, file: File, member: Member) -> Gathered:
        name, is_packed = member.name, member.name != file.name
        if is_packed and not name.lower().endswith(finding.TABLE_SUFFIXES):
            return Gathered(remarks=[not_read(name)])
        part = Gathered(paths={name: file.path}, checksums={name: hashlib.sha256(member.data).hexdigest()})
        reading = Reading(
            self.names, file.source, self.regions, part, name, self.folders(file, name), [], self.audit_only,
            self.felling_ages, self.register_regions, self.keeps_sheets,
        )  # fmt: skip
        try:
            sheets = sheets_of(name, member.data)
            if not file.source.sheets and holds_own_output(sheets):
                is_protocol = sheets[0].name in in_all_languages("protocol.sheet")
                text = message("audit.own_file" + "_protocol" * is_protocol, originals=originals_of(sheets))
                return Gathered(remarks=[Remark("warning", name, "", text)])
            if marking := marking_of(member.data):
                part.markings[name] = marking, marking.fingerprint != fingerprint(sheets)
            put_values(sheets, name, file.values or {})
            if not read_sheets(reading, sheets, kind):
                remedy = remedy_for(
                    reading, sheets, kind.schema, kind.inputs or kind.schema.measures, kind.expected
                )
                raise refusal(name, _NO_TABLE, remedy)
        except InputError as error:
            is_data = name.lower().endswith(finding.DATA_SUFFIXES)
            if is_packed:
                _give_up(part, name, error, file.is_named and is_data and not name.lower().endswith(".txt"))
            else:
                _give_up(part, name, error, file.is_named or is_data)
        part.stated[:] = [table for table in part.stated if any(item.fails() for item in table.sums)]
        return part


@lru_cache(maxsize=1 << 10)
def _lent_folders(base: Path, pattern: str, folder: Path) -> tuple[str, ...]:
    named = finding.resolve(base, pattern)
    return folder.relative_to(named.parent).parts[::-1] if folder.is_relative_to(named) else ()


def settle_own_files(gathered: Gathered) -> None:
    """They are no inputs. But a copy that stands in place of its original may hold the only figures there are."""
    read = {PurePosixPath(name).name for name in gathered.checksums}
    for remark in gathered.remarks:
        if remark.text.key in ("audit.own_file", "audit.own_file_protocol"):
            gathered.paths.pop(remark.file, None)
            originals = remark.text.values.get("originals", [])
            if originals and (read.isdisjoint(originals) or PurePosixPath(remark.file).name in originals):
                gathered.problems.add(
                    remark.file,
                    said("refusals.program_copy", listed=", ".join(originals[:5])),
                    said("refusals.correct_the_original_and_put"),
                )


def not_read(name: str) -> Remark:
    if finding.may_hold_table(name):
        return Remark("warning", name, "", message("audit.file_may_hold_table"))
    return Remark("note", name, "", message("audit.file_unread"))


def _give_up(part: Gathered, name: str, error: InputError, is_data: bool) -> None:
    """A file of data that cannot be read stops the run. A letter or an archive that came with it is a warning."""
    if is_data or part.problems:
        part.problems.extend(error.problems)
    else:
        part.remarks[:] = [
            Remark("warning", name, "", message("audit.file_failed", cause=error.problems[0].cause))
        ]


def without_marked_copies(parts: list[Gathered]) -> list[Gathered]:
    """A workbook that was marked in place is the region's own, and may replace its original. Both cannot be read."""
    read = {name: digest for part in parts if not part.markings for name, digest in part.checksums.items()}
    for at, part in enumerate(parts):
        for name, (marking, is_edited) in part.markings.items():
            original = next(
                (
                    own
                    for own, digest in read.items()
                    if digest == marking.checksum or is_same_file(own, marking.name)
                ),
                None,
            )
            if original:
                parts[at] = Gathered(remarks=[Remark("warning", name, "", message("audit.own_file"))])
            if original and is_edited:
                cause = said("refusals.marked_copy_of_that_has_been", original=original)
                parts[at].problems.add(name, cause, said("refusals.keep_the_one_that_is_right"))
    return parts


def without_packed_copies(parts: list[Gathered], loose: set[str]) -> list[Gathered]:
    """An archive often lies beside the files that were unpacked from it."""
    unpacked = {digest: name for part in parts for name, digest in part.checksums.items() if name in loose}
    for at, part in enumerate(parts):
        for name, digest in part.checksums.items():
            if name not in loose and digest in unpacked:
                parts[at] = Gathered(
                    remarks=[
                        Remark("warning", name, "", message("audit.packed_copy", other=unpacked[digest]))
                    ]
                )
    return parts
