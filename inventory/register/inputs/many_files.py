"""Reads many files: from the cache where it can, and the rest on all cores."""

import contextlib
import hashlib
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, fields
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
_MOST_THREADS = 4
# What a file gives, or what each file in an archive does.
Parts = list[Gathered]


@dataclass(frozen=True)
class _Entry:
    """What a file gave, encoded for the cache."""

    key: bytes
    content: bytes


def read_files(
    reader: FileReader, kind: Kind, files: list[File], on_progress: Callable[[int], None]
) -> list[Parts]:
    """What each file gives, in their order. `on_progress` is told how many files are done."""
    sizes = [_size_of(file) for file in files]
    large = [position for position, file in enumerate(files) if _is_large_text(file, sizes[position])]
    of_large = _in_threads(reader, kind, [files[position] for position in large], on_progress)
    found = dict(zip(large, of_large, strict=True))

    small = {position: file for position, file in enumerate(files) if position not in found}
    may_use_cache = bool(small) and not reader.keeps_sheets
    context = _context(reader, kind) if may_use_cache else None
    if context and store.exists():
        found |= _from_cache(reader, context, small)

    unread = [position for position in small if position not in found]
    new_entries = {}

    def keep(place_among_unread: int, result: _Entry | Parts) -> None:
        position = unread[place_among_unread]
        if isinstance(result, _Entry):
            new_entries[result.key] = result.content
            # A first run and a rerun take the same way from here, so they cannot differ.
            found[position] = encoding.decode(result.content, files[position].path)
        else:
            found[position] = result
        on_progress(len(found))

    forms = sum(max(1, sizes[position] / _FORM_BYTES) for position in unread)
    on_all_cores(partial(_read, reader, kind, context), [files[position] for position in unread], keep, forms)
    if new_entries:
        store.save(new_entries)
    return [found[position] for position in range(len(files))]


def _size_of(file: File) -> int:
    try:
        return file.path.stat().st_size
    except OSError:
        return 0


def _is_large_text(file: File, size: int) -> bool:
    """Arrow reads such a file about as fast as the cache could."""
    return size > _LARGE_BYTES and file.name.lower().endswith(_TEXT_SUFFIXES)


def _context(reader: FileReader, kind: Kind) -> bytes | None:
    """A digest of all that reading depends on beside the file itself; None if some of that cannot be opened."""
    settings = {field.name: getattr(reader, field.name) for field in fields(reader)}
    del settings["base"]  # it matters only through a file's name and folders
    settings["register_regions"] = sorted(reader.register_regions)
    try:
        settings["names"] = keys.of_names(reader.names)
        return keys.digest_of(keys.of_program(), kind.expected, settings)
    except OSError:
        return None


def _key(reader: FileReader, context: bytes, file: File, data: bytes) -> bytes:
    """The cache's key for a file whose content is `data`."""
    place = file.name, file.path.name, reader.folders(file, file.name), file.is_named
    options = file.source.model_dump_json(exclude={"path"})
    return keys.digest_of(context, place, options, hashlib.sha256(data).digest())


def _from_cache(reader: FileReader, context: bytes, files: dict[int, File]) -> dict[int, Parts]:
    """Takes files by their positions. Returns what those of them gave that the cache holds."""
    key_of = {}
    for position, file in files.items():
        with contextlib.suppress(InputError):
            key_of[position] = _key(reader, context, file, read_bytes(file.path, limits.TEXT_FILE_BYTES))
    entries = store.load(list(key_of.values()))
    found = {}
    for position, key in key_of.items():
        if key in entries:
            with contextlib.suppress(Exception):  # whatever is wrong with an entry, its file is read again
                found[position] = encoding.decode(entries[key], files[position].path)
    return found


def _read(reader: FileReader, kind: Kind, context: bytes | None, file: File) -> _Entry | Parts:
    """What a file gives, as an entry if the cache can keep it. The key is of the very bytes that were read."""
    try:
        data = read_bytes(file.path, limits.TEXT_FILE_BYTES)
    except InputError:
        return reader.read(kind, file)
    parts = reader.read(kind, file, data)
    if context is None:
        return parts
    content = encoding.encode(parts)
    if content is None:
        return parts
    return _Entry(_key(reader, context, file, data), content)


def _in_threads(
    reader: FileReader, kind: Kind, files: list[File], on_progress: Callable[[int], None]
) -> list[Parts]:
    """What each large text gives. Their time goes to Arrow and to checksums, both of which let other threads run."""
    if len(files) < 2:
        return [reader.read(kind, file) for file in files]
    for label in ("column", "species", "species_group", "region", "district", "age_group"):
        reader.names.kind(label)  # built here, so that the threads only read it
    pool = ThreadPoolExecutor(min(_MOST_THREADS, os.cpu_count() or 1))
    found = []
    try:
        for parts in pool.map(partial(reader.read, kind), files):
            found.append(parts)
            on_progress(len(found))
    finally:
        pool.shutdown(cancel_futures=True)
    return found
