"""What GDAL does not check in a shapefile: that its parts are whole, and the true encoding of its names."""

import codecs
import re
import struct
from pathlib import Path

from inventory.errors import refusal
from inventory.messages import said
from inventory.register import limits
from inventory.register.files.finding import read_bytes
from inventory.text_files import decode

_HEADER_BYTES, _INDEX_ENTRY_BYTES, _TABLE_HEADER_BYTES = 100, 8, 32
_COPY_AGAIN = said("rasters.copy_the_shp")
_SEPARATOR = b"\x1e"
# No program writes these by default, so a .cpg that names one means it.
_RARE_CYRILLIC_PAGES = re.compile(rb"koi8|8859\D?5|28595|2[01]866|10007|cyrillic", re.IGNORECASE)


def refuse_damaged(path: Path) -> None:
    """GDAL reads on with no attributes, no shapes or fewer features if a part is missing or short."""
    index, table = _part(path, ".shx"), _part(path, ".dbf")
    _stated_bytes(path)
    shapes = (_stated_bytes(index) - _HEADER_BYTES) // _INDEX_ENTRY_BYTES
    records, header_bytes, record_bytes = struct.unpack_from("<IHH", _header(table, _TABLE_HEADER_BYTES), 4)
    _require_bytes(table, header_bytes + records * record_bytes)
    if records != shapes:
        raise refusal(
            table,
            said("rasters.has_records", records=records, name=index.name, shapes=shapes),
            _COPY_AGAIN,
        )


def _stated_bytes(part: Path) -> int:
    """The length that a .shp or .shx states, in 16-bit words, and must have."""
    length_bytes = 2 * int.from_bytes(_header(part, _HEADER_BYTES)[24:28], "big")
    _require_bytes(part, length_bytes)
    return length_bytes


def _part(path: Path, suffix: str) -> Path:
    upper = path.with_suffix(suffix.upper())
    return upper if upper.is_file() and not path.with_suffix(suffix).is_file() else path.with_suffix(suffix)


def _header(part: Path, length_bytes: int) -> bytes:
    if not part.is_file():
        raise refusal(part, said("rasters.part_of_the_shapefile_is_missing"), _COPY_AGAIN)
    _require_bytes(part, length_bytes)
    try:
        with part.open("rb") as file:
            return file.read(length_bytes)
    except OSError as error:
        raise refusal(
            part,
            said("rasters.cannot_be_read", reason=error.strerror),
            said("rasters.close_it_in_other_programs"),
        ) from None


def _require_bytes(part: Path, length_bytes: int) -> None:
    if (size := part.stat().st_size) < length_bytes:
        cause = said("rasters.damaged_or_cut_short", size=size, length_bytes=length_bytes)
        raise refusal(part, cause, _COPY_AGAIN)


def decoded_fields(path: Path, latin_1: dict[str, list[str]]) -> dict[str, list[str]] | None:
    """Fields that were read as Latin-1, in the encoding that their bytes show. None if the declared one holds.

    The .cpg file and the language driver byte are often absent, or only the writing program's default.
    """
    cells = [
        text.encode("latin-1", "replace").replace(_SEPARATOR, b" ")
        for name, column in latin_1.items()
        for text in (name, *column)
    ]
    texts = _as_utf_8(cells)
    if texts is None:
        data = _SEPARATOR.join(cells)
        if _is_accented_latin(data) or _declares_rare_page(path):
            return None
        try:
            texts = decode(data).split(_SEPARATOR.decode())
        except ValueError:
            cause = said("rasters.text_is_not_all_in_one")
            raise refusal(
                _part(path, ".dbf"), cause, said("rasters.export_the_boundaries_again_in_utf")
            ) from None
    remaining = iter(texts)
    return {next(remaining): [next(remaining) for _ in column] for column in latin_1.values()}


def _as_utf_8(cells: list[bytes]) -> list[str] | None:
    """A field's width counts bytes, so it can cut a text's last letter in half. That half is marked."""
    try:
        whole = [codecs.getincrementaldecoder("utf-8")().decode(cell) for cell in cells]
    except UnicodeDecodeError:
        return None
    if "".join(whole).isascii() and not b"".join(cells).isascii():
        return None
    return [cell.decode("utf-8", "replace") for cell in cells]


def _is_accented_latin(data: bytes) -> bool:
    """Cyrillic words are runs of high bytes, while the ä of Västerbotten stands among Latin letters."""
    return not re.search(rb"[\x80-\xff]{3}", data) and bool(
        re.search(rb"[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]", data)
    )


def _declares_rare_page(path: Path) -> bool:
    declaration = _part(path, ".cpg")
    return declaration.is_file() and bool(
        _RARE_CYRILLIC_PAGES.search(read_bytes(declaration, limits.TEXT_FILE_BYTES))
    )
