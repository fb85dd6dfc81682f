"""Tells the type of a file from its bytes, and chooses its reader. Suffixes often lie."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from inventory.errors import refusal
from inventory.messages import said
from inventory.register.files.cells import Sheet
from inventory.register.files.dbf import is_dbf, read_dbf
from inventory.register.files.documents.docx import read_docx
from inventory.register.files.documents.html import read_html
from inventory.register.files.packages import ZIP_MARKS, Package, is_package
from inventory.register.files.spreadsheets.ods import read_flat_ods, read_ods
from inventory.register.files.spreadsheets.xls import is_xls, read_xls
from inventory.register.files.spreadsheets.xlsb import read_xlsb
from inventory.register.files.spreadsheets.xlsx import read_xlsx
from inventory.register.files.spreadsheets.xml2003 import read_xml2003

Reader = Callable[[str, bytes], Iterable[Sheet]]


@dataclass(frozen=True)
class _Unsupported:
    """A type of file that is known by its first bytes, and cannot be read."""

    starts: bytes | tuple[bytes, ...]
    kind: str
    remedy: str


_HEAD_BYTES = 1 << 16
_REPACK = said("files.unpack_it_and_name_the_folder")
_GET_THE_TABLE = said("files.ask_for_the_table_as_xlsx")
_PICTURE_STARTS = (b"\x89PNG", b"\xff\xd8\xff\xe0", b"\xff\xd8\xff\xe1", b"II*\0", b"MM\0*")
_UNSUPPORTED = (
    _Unsupported(b"%PDF-", said("files.pdf_document"), _GET_THE_TABLE),
    _Unsupported(b"{\\rtf", said("files.rtf_document"), said("files.open_it_in_word_and_save")),
    _Unsupported(b"Rar!\x1a\x07", said("files.rar_archive"), _REPACK),
    _Unsupported(b"7z\xbc\xaf\x27\x1c", said("files.seven_zip_archive"), _REPACK),
    _Unsupported(b"\x1f\x8b\x08", said("files.gzip_archive"), _REPACK),
    _Unsupported(b"MIME-Version:", said("files.web_archive"), said("files.open_it_in_excel")),
    _Unsupported(_PICTURE_STARTS, said("files.picture"), _GET_THE_TABLE),
)
_HTML_TAG = re.compile(rb"<(?:!doctype\s+html|html|head|body|table)[\s>]", re.IGNORECASE)
# Words may stand before the first tag, but a tag after a delimiter is in a cell of a CSV file.
_STARTS_WITH_TAG = re.compile(rb'[^<;\t"]{0,300}<[a-zA-Z!?]')


def reader_for(file: str, data: bytes) -> Reader | None:
    """The reader for a file's bytes, or None for delimited text. A known type that cannot be read is refused."""
    if data.startswith(ZIP_MARKS):
        return _read_zipped
    if is_xls(data):
        return read_xls
    if is_dbf(data):
        return read_dbf
    start = data[:_HEAD_BYTES].removeprefix(b"\xef\xbb\xbf").lstrip()
    for unsupported in _UNSUPPORTED:
        if start.startswith(unsupported.starts):
            raise refusal(file, said("files.which_cannot", kind=unsupported.kind), unsupported.remedy)
    # Without their zeros, the tags of UTF-16 read as ASCII.
    return _markup_reader(file, start.replace(b"\0", b"").lstrip(b"\xff\xfe \t\r\n"))


def _markup_reader(file: str, head: bytes) -> Reader | None:
    if not _STARTS_WITH_TAG.match(head):
        return None
    if re.search(rb"<(?:\w+:)?Workbook\s[^<>]*urn:schemas-microsoft-com:office:spreadsheet", head):
        return read_xml2003
    if re.search(rb"<office:document\s", head):
        return read_flat_ods
    if _HTML_TAG.search(head) or re.match(rb"<(?:meta|style)[\s>]", head, re.IGNORECASE):
        return read_html
    if head.startswith(b"<?xml"):
        raise refusal(file, said("files.xml_but"), said("files.export_the_table_as_xlsx"))
    return None


def _read_zipped(file: str, data: bytes) -> Iterable[Sheet]:
    package = Package(file, data)
    if not is_package(package.archive):
        cause = said("files.zip_archive")
        raise refusal(file, cause, said("files.unpack_it"))
    package.check_parts()
    if "xl/workbook.xml" in package:
        return read_xlsx(package)
    if "xl/workbook.bin" in package:
        return read_xlsb(package)
    if "content.xml" in package:
        return read_ods(package)
    if "word/document.xml" in package:
        return read_docx(package, "word/document.xml")
    # Word for the web gives the main part other names.
    for link in package.links("").values():
        if link.kind == "officeDocument" and link.part.startswith("word/"):
            return read_docx(package, link.part)
    raise refusal(file, said("files.office_file"), said("files.copy_its_table_into_excel"))
