"""The files in a .zip archive, unpacked in memory and within limits."""

import struct
import unicodedata
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from inventory.errors import InputError, refusal
from inventory.messages import reason_of, said
from inventory.register import limits
from inventory.register.files.packages import ZIP_MARKS, is_package, open_zip, unpack
from inventory.text_files import code_page_of, encoding_of_labels

_UTF8_FLAG = 0x800
_UNICODE_PATH_FIELD = 0x7075
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    EOFError,
    ValueError,
    OverflowError,
    NotImplementedError,
)
_UNPACK_IT = said("files.unpack_the_archive_yourself")


class Member(NamedTuple):
    """A file. If it was packed, its name starts with those of the archives that held it."""

    name: str
    data: bytes


def unpacked(name: str, data: bytes) -> list[Member]:
    """The file itself, or every file in it if it is a plain archive."""
    found = sorted(_Unpacking(name).files(Member(name, data), depth=1), key=lambda member: member.name)
    if not found:
        raise refusal(name, said("files.archive_holds_no_files"), said("files.pack_it_again"))
    for repeated, count in Counter(member.name for member in found).items():
        if count > 1:
            raise refusal(
                repeated,
                said("files.archive_holds_files_of_this_name", count=count),
                said("files.pack_it_again_with_one"),
            )
    return found


class _Unpacking:
    """Counts what one archive and those inside it have given so far."""

    def __init__(self, outermost: str) -> None:
        self._outermost = outermost
        self._members = self._bytes = 0

    def files(self, member: Member, depth: int) -> Iterator[Member]:
        """The member itself, or the files in it. `depth` counts it and the archives around it."""
        archive = _as_archive(member)
        if archive is None:
            yield member
            return
        if depth > limits.ARCHIVE_DEPTH:
            cause = said("files.archives_inside_archives_go_past", archive_depth=limits.ARCHIVE_DEPTH)
            raise refusal(member.name, cause, _UNPACK_IT)
        entries = [(path, entry) for path, entry in _named_entries(archive) if not _is_clutter(path)]
        self._count([entry for _, entry in entries])
        for path, entry in entries:
            name = f"{member.name}/{path}"
            yield from self.files(Member(name, _read(name, member.data, entry)), depth + 1)

    def _count(self, entries: list[zipfile.ZipInfo]) -> None:
        """Stated sizes can be counted beforehand, because `unpack` never reads past them."""
        self._members += len(entries)
        self._bytes += sum(entry.file_size for entry in entries)
        if self._members > limits.ARCHIVE_MEMBERS:
            raise refusal(
                self._outermost,
                said("files.past_the_limit_of_files", archive_members=limits.ARCHIVE_MEMBERS),
                _UNPACK_IT,
            )
        if self._bytes > limits.ARCHIVE_UNPACKED_BYTES:
            cause = said(
                "files.unpacks_past_the_limit_of_mib",
                archive_unpacked_bytes=limits.ARCHIVE_UNPACKED_BYTES >> 20,
            )
            raise refusal(self._outermost, cause, _UNPACK_IT)


def _as_archive(member: Member) -> zipfile.ZipFile | None:
    """The member opened as an archive of files; None if it is anything else, such as a workbook."""
    if not member.data.startswith(ZIP_MARKS):
        return None
    try:
        archive = open_zip(member.data)
    except _DAMAGE as error:
        if member.name.lower().endswith(".zip"):
            raise _damaged(member.name, error) from None
        return None  # probably a damaged workbook, which is refused when it is read
    return None if is_package(archive) else archive


def _read(name: str, archive: bytes, entry: zipfile.ZipInfo) -> bytes:
    try:
        return unpack(archive, entry)
    except (PermissionError, NotImplementedError) as error:
        raise refusal(name, reason_of(error), _UNPACK_IT) from None
    except _DAMAGE as error:
        raise _damaged(name, error) from None


def _damaged(name: str, error: Exception) -> InputError:
    return refusal(
        name, said("files.archive_is_damaged", error=error), said("files.copy_it_or_pack_it_again")
    )


def _is_clutter(path: str) -> bool:
    """Whether an entry is a folder, a lock file or a file that a system keeps for itself."""
    *folders, name = path.split("/")
    return not name or name.startswith((".", "~$")) or "__MACOSX" in folders


def _named_entries(archive: zipfile.ZipFile) -> Iterator[tuple[str, zipfile.ZipInfo]]:
    """Each entry with its path, in whatever encoding that was stored."""
    entries = archive.infolist()
    # Python reads a name without the flag as CP437, which gives back its bytes.
    raw = {
        entry: entry.orig_filename.encode("cp437") for entry in entries if not entry.flag_bits & _UTF8_FLAG
    }
    # A short name may fit either code page, and then the other names decide.
    likely = code_page_of(b" ".join(raw.values()))
    for entry in entries:
        name = entry.orig_filename
        if entry in raw:
            name = _decoded_name(raw[entry], entry.extra, likely)
        name = unicodedata.normalize("NFC", name)  # macOS stores "й" as two characters
        yield name.replace("\\", "/").removeprefix("./").lstrip("/"), entry


def _decoded_name(stored: bytes, extra: bytes, likely_encoding: str | None) -> str:
    if true_name := _unicode_path(extra, stored):
        return true_name
    return stored.decode(encoding_of_labels([stored], likely_encoding), "replace")


def _unicode_path(extra: bytes, stored: bytes) -> str:
    """WinRAR and others keep the true name in an extra field, with a checksum of the plain one."""
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        if kind == _UNICODE_PATH_FIELD and extra[4:9] == struct.pack("<BI", 1, zlib.crc32(stored)):
            return extra[9 : 4 + size].decode(errors="replace")
        extra = extra[4 + size :]
    return ""
