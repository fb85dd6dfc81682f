"""The zipped parts of an Office or OpenDocument file."""

import functools
import io
import posixpath
import struct
import zipfile
import zlib
from collections.abc import Mapping
from typing import NamedTuple

from inventory.errors import refusal
from inventory.messages import said
from inventory.register import limits
from inventory.register.files.markup import xml_tree

ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06", b"PK\x07\x08")
_OTHER_METHODS = {9: "deflate64", 12: "bzip2", 14: "LZMA", 93: "Zstandard", 98: "PPMd"}
_MAIN_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "word/document.xml"}


class Link(NamedTuple):
    kind: str
    part: str


def is_package(archive: zipfile.ZipFile) -> bool:
    """Whether this is one document, and not an archive of files."""
    names = {_folded(name) for name in archive.namelist()}
    is_open_document = "content.xml" in names and not names.isdisjoint({"mimetype", "meta-inf/manifest.xml"})
    return is_open_document or "[content_types].xml" in names or not names.isdisjoint(_MAIN_PARTS)


def unpack(data: bytes, entry: zipfile.ZipInfo) -> bytes:
    """One file of the archive `data`, and never more than its stated size.

    `ZipFile.read` takes twice as long over small parts, and unpacks a bomb before it checks the size.
    """
    if entry.flag_bits & 1:
        raise PermissionError(said("files.protected_by_a_password"))
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        method = _OTHER_METHODS.get(entry.compress_type, entry.compress_type)
        raise NotImplementedError(said("files.compression_method", method=method))
    name_size, extra_size = struct.unpack_from("<26xHH", data, entry.header_offset)
    start = entry.header_offset + 30 + name_size + extra_size
    content = data[start : start + entry.compress_size]
    if entry.compress_type == zipfile.ZIP_DEFLATED:
        content = zlib.decompressobj(-zlib.MAX_WBITS).decompress(content, entry.file_size + 1)
    if len(content) != entry.file_size or zlib.crc32(content) != entry.CRC:
        raise zipfile.BadZipFile(said("files.size_or_a_checksum_is_wrong"))
    return content


class Package:
    def __init__(self, file: str, data: bytes) -> None:
        self.file, self.data = file, data
        self.archive = zipfile.ZipFile(io.BytesIO(data))
        self._entries = {_folded(entry.filename): entry for entry in self.archive.infolist()}
        self._unpacked = 0

    def __contains__(self, part: str) -> bool:
        return _folded(part) in self._entries

    def check_parts(self) -> None:
        self._check_size(sum(entry.file_size for entry in self.archive.infolist()))
        if len(self._entries) < len(self.archive.infolist()):
            raise ValueError(said("files.two_of_its_parts_have_one"))

    def read(self, part: str) -> bytes:
        if part not in self:
            raise ValueError(said("files.part_is_missing", part=part))
        entry = self._entries[_folded(part)]
        self._unpacked += entry.file_size  # many sheets may name one part
        self._check_size(self._unpacked)
        return unpack(self.data, entry)

    def links(self, part: str) -> Mapping[str, Link]:
        """The parts that `part` refers to, by id. Those of the package itself are under ""."""
        folder, name = posixpath.split(part)
        return _links(folder, self.read(posixpath.join(folder, "_rels", f"{name}.rels")))

    def _check_size(self, unpacked: int) -> None:
        if unpacked > limits.UNPACKED_BYTES:
            cause = said(
                "files.unpacks_to_mib", unpacked=unpacked >> 20, unpacked_bytes=limits.UNPACKED_BYTES >> 20
            )
            raise refusal(self.file, cause, said("files.split_it_or_save"))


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
