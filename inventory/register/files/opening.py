"""Opens a file of any supported type, which its content decides."""

import hashlib
from collections.abc import Iterable, Mapping
from pathlib import Path

from inventory.errors import InputError, refusal
from inventory.messages import reason_of, said
from inventory.register import limits
from inventory.register.files.archives import Member, unpacked
from inventory.register.files.cells import Sheet
from inventory.register.files.delimited import read_delimited
from inventory.register.files.file_types import Reader, reader_for
from inventory.register.files.finding import read_bytes

__all__ = ["Member", "content_of", "members", "members_of", "open_sheets", "sheets_of"]


def open_sheets(path: Path, name: str) -> tuple[list[Sheet], str]:
    """The sheets of a file that is not an archive, and its SHA-256."""
    data = read_bytes(path, limits.TEXT_FILE_BYTES)
    return sheets_of(name, data), hashlib.sha256(data).hexdigest()


def members(path: Path, name: str) -> list[Member]:
    """The file itself or, if it is a .zip archive, every file in it, sorted by name."""
    return members_of(name, read_bytes(path, limits.TEXT_FILE_BYTES))


def members_of(name: str, data: bytes) -> list[Member]:
    """As `members`, for a file whose bytes are at hand."""
    return [Member(name, data)] if name.lower().endswith(".xlsx") else unpacked(name, data)


def content_of(paths: Mapping[str, Path], name: str) -> bytes:
    """The bytes of a file that was read before. `paths` has it, and any archive that holds it, by name."""
    holders = [holder for holder, path in paths.items() if path == paths[name] and name.startswith(holder)]
    outermost = min(holders, key=len)
    return next((member.data for member in members(paths[name], outermost) if member.name == name), b"")


def sheets_of(name: str, data: bytes) -> list[Sheet]:
    """The sheets of the file `name`, whose bytes are `data`. Refuses one that is damaged or past the limits."""
    if not data:
        raise refusal(name, said("refusals.empty_file"), said("files.export_it_again"))
    read = reader_for(name, data)
    limit_bytes = limits.WORKBOOK_BYTES if read else limits.TEXT_FILE_BYTES
    if len(data) > limit_bytes:
        cause = said("files.mib_are_past_the_limit", size=len(data) >> 20, limit_bytes=limit_bytes >> 20)
        raise refusal(name, cause, said("files.split_it"))
    return _read_or_refuse(read, name, data) if read else [read_delimited(name, data)]


def _read_or_refuse(read: Reader, name: str, data: bytes) -> list[Sheet]:
    try:
        return _within_limits(name, read(name, data))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a damaged file can fail anywhere in the libraries, even as a Rust panic
        detail = reason_of(error) or said("files.damaged")
        remedy = said("files.open_it_in_excel_or_word")
        raise refusal(name, said("refusals.damaged", detail=detail), remedy) from None


def _within_limits(name: str, sheets: Iterable[Sheet]) -> list[Sheet]:
    kept: list[Sheet] = []
    cells = 0
    for sheet in sheets:
        kept.append(sheet)
        cells += sum(map(len, sheet.rows))
        if len(kept) > limits.SHEETS or cells > limits.FILE_CELLS:
            cause = said("files.past_the_limit_of_sheets", sheets=limits.SHEETS, file_cells=limits.FILE_CELLS)
            raise refusal(name, cause, said("files.split_it"))
    if not kept:
        raise refusal(name, said("files.holds_no_table"), said("files.check_that_it_is_the_right"))
    return kept
