"""Reads many files: from the cache where it can, and the rest on all cores."""

import contextlib
import hashlib
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields
from functools import partial

from inventory.errors import InputError
from inventory.register import limits
from inventory.register.cache import encoding, keys, store
from inventory.register.files.finding import read_bytes
from inventory.register.inputs.file_reader import File, FileReader
from inventory.register.inputs.sheets import Kind
from inventory.register.reading import Gathered
from inventory.register.workers import on_all_cores

_LARGE_BYTES = 1 << 20
_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
# A form of this size, or any smaller file, is one unit of work.
_FORM_BYTES = 8 << 10
Parts = list[Gathered]


def read_files(
    reader: FileReader, kind: Kind, files: list[File], on_progress: Callable[[int], None]
) -> list[Parts]:
    """What each file gives, in their order."""
    sizes = [_size_of(file) for file in files]
    # Arrow reads a large text about as fast as the cache could.
    large = [
        at
        for at, file in enumerate(files)
        if sizes[at] > _LARGE_BYTES and file.name.lower().endswith(_TEXT_SUFFIXES)
    ]
    found = dict(zip(large, _in_threads(reader, kind, [files[at] for at in large], on_progress), strict=True))
    rest = [at for at in range(len(files)) if at not in found]
    context = _context(reader, kind) if rest and not reader.keeps_sheets else None
    if context and store.exists():
        found |= _from_cache(reader, context, {at: files[at] for at in rest})
    rest, entries = [at for at in rest if at not in found], {}

    def keep(place: int, read: tuple[bytes, bytes] | Parts) -> None:
        at = rest[place]
        if isinstance(read, tuple):
            # A first run and a rerun take the same way from here, so they cannot differ.
            entries[read[0]], read = read[1], encoding.decode(read[1], files[at].path)
        found[at] = read
        on_progress(len(found))

    forms = sum(max(1, sizes[at] / _FORM_BYTES) for at in rest)
    on_all_cores(partial(_read, reader, kind, context), [files[at] for at in rest], keep, forms)
    if entries:
        store.save(entries)
    return [found[at] for at in range(len(files))]


def _size_of(file: File) -> int:
    with contextlib.suppress(OSError):
        return file.path.stat().st_size
    return 0


def _context(reader: FileReader, kind: Kind) -> bytes | None:
    settings = {field.name: getattr(reader, field.name) for field in fields(reader)}
    del settings["base"]  # it matters only through a file's name and folders
    with contextlib.suppress(OSError):
        settings |= {
            "names": keys.of_names(reader.names),
            "register_regions": sorted(reader.register_regions),
        }
        return keys.digest_of(keys.of_program(), kind.expected, settings)
    return None


def _key(reader: FileReader, context: bytes, file: File, data: bytes) -> bytes:
    place = file.name, file.path.name, reader.folders(file, file.name), file.is_named
    return keys.digest_of(
        context, place, file.source.model_dump_json(exclude={"path"}), hashlib.sha256(data).digest()
    )


def _from_cache(reader: FileReader, context: bytes, files: dict[int, File]) -> dict[int, Parts]:
    wanted, found = {}, {}
    for at, file in files.items():
        with contextlib.suppress(InputError):
            wanted[at] = _key(reader, context, file, read_bytes(file.path, limits.TEXT_FILE_BYTES))
    entries = store.load(list(wanted.values()))
    for at, key in wanted.items():
        if key in entries:
            with contextlib.suppress(Exception):  # whatever is wrong with an entry, its file is read again
                found[at] = encoding.decode(entries[key], files[at].path)
    return found


def _read(reader: FileReader, kind: Kind, context: bytes | None, file: File) -> tuple[bytes, bytes] | Parts:
    """A key and its entry, or else what cannot be kept. The key is of the very bytes that were read."""
    try:
        data = read_bytes(file.path, limits.TEXT_FILE_BYTES)
    except InputError:
        return reader.read(kind, file)
    parts = reader.read(kind, file, data)
    entry = encoding.encode(parts) if context else None
    return (_key(reader, context, file, data), entry) if context and entry else parts


def _in_threads(
    reader: FileReader, kind: Kind, files: list[File], on_progress: Callable[[int], None]
) -> list[Parts]:
    """Large texts spend their time in Arrow and in checksums, both of which let other threads run."""
    if len(files) < 2:
        return [reader.read(kind, file) for file in files]
    for label in ("column", "species", "species_group", "region", "district", "age_group"):
        reader.names.kind(label)
    pool, found = ThreadPoolExecutor(min(4, os.cpu_count() or 1)), []
    try:
        for parts in pool.map(partial(reader.read, kind), files):
            found.append(parts)
            on_progress(len(found))
    finally:
        pool.shutdown(cancel_futures=True)
    return found
