"""The zipped parts of an Office or OpenDocument file."""

import functools
import io
import posixpath
import struct
import zipfile
import zlib
from collections.abc import Mapping
from dataclasses import dataclass

from inventory.errors import refusal
from inventory.messages import said
from inventory.register import limits
from inventory.register.files.markup import xml_tree

ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06", b"PK\x07\x08")
_OTHER_METHODS = {9: "deflate64", 12: "bzip2", 14: "LZMA", 93: "Zstandard", 98: "PPMd"}
_MAIN_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "word/document.xml"}
_END_OF_DIRECTORY = b"PK\x05\x06"
_ENCRYPTED_FLAG = 1
_ENTRY_HEADER_BYTES = 30


@dataclass(frozen=True)
class Link:
    """A reference to a part. `kind` is the last word of its type, such as "worksheet"."""

    kind: str
    part: str


def open_zip(data: bytes) -> zipfile.ZipFile:
    """Opens `data`, which starts as a zip does. Raises `BadZipFile` if it is damaged or cut short.

    The list of an archive's files is at its end. If that is lost, `zipfile` finds the list of a workbook that
    is packed inside, and takes all that comes before the workbook for a preamble.
    """
    archive = zipfile.ZipFile(io.BytesIO(data))
    first_entry = min((entry.header_offset for entry in archive.infolist()), default=0)
    (stated_start_of_list,) = struct.unpack_from("<16xI", data, data.rfind(_END_OF_DIRECTORY))
    has_preamble = first_entry > len(_END_OF_DIRECTORY)  # a split archive starts with a mark of that length
    if has_preamble and stated_start_of_list + first_entry == archive.start_dir:
        raise zipfile.BadZipFile(said("files.cut_short_too"))
    return archive


def is_package(archive: zipfile.ZipFile) -> bool:
    """Whether this is one document, and not an archive of files."""
    names = {_folded(name) for name in archive.namelist()}
    is_open_document = "content.xml" in names and not names.isdisjoint({"mimetype", "meta-inf/manifest.xml"})
    return is_open_document or "[content_types].xml" in names or not names.isdisjoint(_MAIN_PARTS)


def unpack(data: bytes, entry: zipfile.ZipInfo) -> bytes:
    """One file of the archive `data`, and never more than its stated size.

    `ZipFile.read` takes twice as long over small parts, and unpacks a bomb before it checks the size.
    """
    if entry.flag_bits & _ENCRYPTED_FLAG:
        raise PermissionError(said("files.protected_by_a_password"))
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        method = _OTHER_METHODS.get(entry.compress_type, entry.compress_type)
        raise NotImplementedError(said("files.compression_method", method=method))
    name_size, extra_size = struct.unpack_from("<26xHH", data, entry.header_offset)
    start = entry.header_offset + _ENTRY_HEADER_BYTES + name_size + extra_size
    content = data[start : start + entry.compress_size]
    if entry.compress_type == zipfile.ZIP_DEFLATED:
        content = zlib.decompressobj(-zlib.MAX_WBITS).decompress(content, entry.file_size + 1)
    if len(content) != entry.file_size or zlib.crc32(content) != entry.CRC:
        raise zipfile.BadZipFile(said("files.size_or_a_checksum_is_wrong"))
    return content


class Package:
    """The parts of one document, found by name in any case, and unpacked within the limits."""

    def __init__(self, file: str, data: bytes) -> None:
        self.file, self.data = file, data
        self.archive = open_zip(data)
        self._entries = {_folded(entry.filename): entry for entry in self.archive.infolist()}
        self._unpacked = 0

    def __contains__(self, part: str) -> bool:
        return _folded(part) in self._entries

    def check_parts(self) -> None:
        """Refuses a document that unpacks past the limit, or has two parts of one name."""
        self._check_size(sum(entry.file_size for entry in self.archive.infolist()))
        if len(self._entries) < len(self.archive.infolist()):
            raise ValueError(said("files.two_of_its_parts_have_one"))

    def read(self, part: str) -> bytes:
        """The content of a part that must be there."""
        if part not in self:
            raise ValueError(said("files.part_is_missing", part=part))
        entry = self._entries[_folded(part)]
        self._unpacked += entry.file_size  # many sheets may name one part
        self._check_size(self._unpacked)
        return unpack(self.data, entry)

    def read_if_there(self, part: str) -> bytes:
        """The content of a part, or no bytes if there is no such part."""
        return self.read(part) if part in self else b""

    def links(self, part: str) -> Mapping[str, Link]:
        """The parts that `part` refers to, by id. Those of the package itself are under ""."""
        return _links(posixpath.dirname(part), self.read(_part_with_links(part)))

    def linked(self, part: str, kind: str) -> list[bytes]:
        """The content of each part of this kind that `part` refers to."""
        if _part_with_links(part) not in self:
            return []
        return [self.read(link.part) for link in self.links(part).values() if link.kind == kind]

    def _check_size(self, unpacked: int) -> None:
        if unpacked > limits.UNPACKED_BYTES:
            cause = said(
                "files.unpacks_to_mib", unpacked=unpacked >> 20, unpacked_bytes=limits.UNPACKED_BYTES >> 20
            )
            raise refusal(self.file, cause, said("files.split_it_or_save"))


def _part_with_links(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


@functools.lru_cache(maxsize=4)  # the forms of one folder have the same links
def _links(folder: str, xml: bytes) -> Mapping[str, Link]:
    links = {}
    for link in xml_tree(xml):
        target = posixpath.normpath(posixpath.join("/", folder, link.get("Target", "")))
        links[link.get("Id", "")] = Link(link.get("Type", "").rpartition("/")[2], target.lstrip("/"))
    return links


def _folded(part: str) -> str:
    """Accounting programs write "xl\\SharedStrings.xml", and Excel accepts it."""
    return part.replace("\\", "/").lower()
