"""Puts a folder's new files in place of its old ones, all or none, even if the command is killed on the way.

The moves are written to a journal before the first is made, and the journal is removed after the last. Whoever finds
a journal undoes its moves. Everything here needs the folder's lock.
"""

import contextlib
import itertools
import json
import logging
import os
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from inventory.errors import refusal
from inventory.messages import said
from inventory.register.files.own_files import (
    JOURNAL,
    MANIFEST,
    SUPERSEDED,
    WORK,
    checksum,
    listed_in,
    stays_inside,
)
from inventory.version import FORMAT_VERSION, __version__

NEW, OLD = f"{WORK}/new", f"{WORK}/old"
LIST_OF_SUPERSEDED = f"{SUPERSEDED}.{MANIFEST}"
_log = logging.getLogger("inventory")


class Move(NamedTuple):
    """Names within the folder, and the file's checksum."""

    source: str
    target: str
    digest: str


def manifest_bytes(outputs: Mapping[str, str], about: Mapping[str, Any]) -> bytes:
    manifest = {"format_version": FORMAT_VERSION, "program_version": __version__, **about, "outputs": outputs}
    return json.dumps(manifest, ensure_ascii=False, indent=1).encode()


def write_durably(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def free_aside(folder: Path) -> str:
    names = (f"{SUPERSEDED}/{number}" for number in itertools.count(1))
    return next(name for name in names if not (folder / name).exists())


def swap(folder: Path, moves: list[Move]) -> None:
    draft = folder / f"{JOURNAL}.draft"
    write_durably(draft, json.dumps([move._asdict() for move in moves]).encode())
    draft.replace(folder / JOURNAL)
    try:
        for move in moves:
            _move(folder / move.source, folder / move.target)
    except BaseException:
        _undo(folder, moves)
        raise
    (folder / JOURNAL).unlink()
    _remove_empty(folder, (move.source for move in moves))


def clear_work(folder: Path) -> None:
    """While there is a journal, the work folder may hold the only copy of the earlier files."""
    if not (folder / JOURNAL).exists():
        shutil.rmtree(folder / WORK, ignore_errors=True)


def is_interrupted(folder: Path) -> bool:
    return os.path.exists(folder / JOURNAL) or bool(_stranded(folder))  # noqa: PTH110 - it never raises


def recover(folder: Path) -> None:
    """Mends what a killed command left, and says so."""
    for work in _stranded(folder):
        _finish_stranded(folder, work)
    if (folder / JOURNAL).exists():
        _undo(folder, _journal(folder))
        _log.warning(said("folder.command_was_interrupted_while_it_replaced", folder=folder))
    elif (folder / WORK).exists():
        _log.warning(said("folder.interrupted_command_left_working_files", folder=folder))
    clear_work(folder)


def _journal(folder: Path) -> list[Move]:
    with contextlib.suppress(ValueError, TypeError):
        moves = [Move(**move) for move in json.loads((folder / JOURNAL).read_bytes())]
        if all(stays_inside(name) for move in moves for name in move[:2]):
            return moves
    raise refusal(
        folder / JOURNAL,
        said("folder.command_was_interrupted_here_and_its_list"),
        said("folder.earlier_files_are", folder=folder / OLD, other=folder / SUPERSEDED, work=WORK),
    )


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    source.replace(target)


def _undo(folder: Path, moves: list[Move]) -> None:
    """It can be interrupted and begun again. A file that someone has saved there since is set aside."""
    vacated = {move.source: move.target for move in moves}
    for move in reversed(moves):
        source, target = folder / move.source, folder / move.target
        if not target.is_file():
            continue
        if move.source.startswith(NEW):
            is_still_the_old = move.target in vacated and not (folder / vacated[move.target]).exists()
            if source.exists() or is_still_the_old:
                continue
            if checksum(target) != move.digest:
                _set_aside(folder, target, move.target)
                continue
        elif source.exists():
            _set_aside(folder, source, move.source)
        _move(target, source)
    (folder / JOURNAL).unlink()
    _remove_empty(folder, (move.target for move in moves))


def _set_aside(folder: Path, path: Path, name: str) -> None:
    aside = folder / free_aside(folder)
    write_durably(aside / LIST_OF_SUPERSEDED, manifest_bytes({name: checksum(path)}, {}))
    _move(path, aside / name)
    _log.warning(said("folder.was_saved_after_the_interruption", path=path, aside=aside))


def _remove_empty(folder: Path, names: Iterable[str]) -> None:
    for parent in sorted({parent for name in names for parent in Path(name).parents[:-1]}, reverse=True):
        with contextlib.suppress(OSError):
            (folder / parent).rmdir()


def _stranded(folder: Path) -> list[Path]:
    """The work folders in which the first release, which kept no journal, was killed during its swap."""
    try:
        return sorted(old.parent for old in folder.glob(f"{WORK}-*/old"))
    except OSError:
        return []


def _finish_stranded(folder: Path, work: Path) -> None:
    new = {
        path.relative_to(work / "new").as_posix(): path
        for path in (work / "new").rglob("*")
        if path.is_file()
    }
    manifest = next((name for name in new if name.endswith(MANIFEST)), MANIFEST)
    listed = listed_in(folder / manifest)
    was_written_again = listed is not None and all((folder / name).is_file() for name in listed)
    for name, path in () if was_written_again else new.items():
        if (folder / name).is_file():
            _set_aside(folder, folder / name, name)
        _move(path, folder / name)
    aside = folder / free_aside(folder)
    _move(work / "old", aside)
    shutil.rmtree(work, ignore_errors=True)
    _log.warning(
        said("folder.command_was_interrupted_while_it_replaced_the_files", folder=folder, aside=aside)
    )
