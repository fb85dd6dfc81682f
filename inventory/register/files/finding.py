"""Finds the files that a path, a folder or a pattern names, and reads their bytes within limits."""

import glob
import os
from enum import StrEnum
from fnmatch import fnmatch
from pathlib import Path
from typing import NamedTuple

from inventory.errors import nearest, refusal
from inventory.messages import said
from inventory.register.files.own_files import (
    MANIFEST,
    SUPERSEDED,
    WORK,
    OwnFiles,
    has_lost_manifest,
    is_superseded,
)

# Files that are sent only as data: one that cannot be read stops the run.
DATA_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")
# Among the others there may be letters and spare copies.
TABLE_SUFFIXES = (*DATA_SUFFIXES, ".xlsb", ".dbf", ".docx", ".zip")
_NO_TABLE_SUFFIXES = (
    ".yaml", ".yml", ".md", ".py", ".bat", ".sh", ".ini", ".db", ".lnk", ".sig", ".sgn", ".p7s", ".log", ".svg", ".shp",
    ".shx", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".geojson", ".gpkg", ".cdx", ".fpt", ".dbt", ".css",
)  # fmt: skip


def may_hold_table(name: str) -> bool:
    """Whether a file that is not read deserves a warning, to judge by its name."""
    return not name.lower().endswith(_NO_TABLE_SUFFIXES)


def is_lock_file(path: Path) -> bool:
    """Whether this is the "~$name" or ".~lock.name#" that office programs keep beside an open workbook."""
    return path.name.startswith(("~$", ".~lock."))


def resolve(base: Path, path: str) -> Path:
    """A path of a scenario. Backslashes work everywhere, because scenarios travel from Windows."""
    return base / os.path.expanduser(path.replace("\\", "/"))  # noqa: PTH111 - Path.expanduser raises on "~$name"


class PassedOver(StrEnum):
    """Why a file that the program wrote deserves a word. Each value is a key of audit.yaml."""

    NAMED = "own_file"
    EDITED = "own_file_edited"
    SUPERSEDED = "superseded_file"


class Found(NamedTuple):
    """What a path, a folder or a pattern holds: tables, files of other types, and the program's own files."""

    tables: list[Path]
    others: list[Path]
    of_program: dict[Path, PassedOver]


def find_files(
    base: Path, pattern: str, own_files: OwnFiles | None = None, may_be_own: bool = False
) -> Found:
    """The files that `pattern` names from the folder `base`. Refuses a pattern that gives no table.

    With `may_be_own`, it can name a file that the program wrote.
    """
    path, own_files = resolve(base, pattern), own_files or OwnFiles()
    if is_lock_file(path):  # a shell's wildcard caught it
        return Found([], [], {})
    if os.path.isfile(path):  # noqa: PTH113 - unlike Path.is_file, this takes any text without raising
        if not may_be_own and own_files.listing(path):
            return Found([], [], {path: PassedOver.NAMED})
        return Found([path], [], {})
    matches = _matches(base, pattern)
    found = _sorted_out(matches, own_files)
    if found.tables:
        return found
    if any(map(own_files.listing, matches)):
        raise refusal(
            path, said("files.holds_no_table_but_those"), said("files.name_the_extracts_themselves")
        )
    raise refusal(path, said("files.no_such_file"), _remedy_for_missing(path))


def _sorted_out(files: list[Path], own_files: OwnFiles) -> Found:
    found = Found([], [], {})
    for file in files:
        if listing := own_files.listing(file):
            if _is_table(file) and listing.is_edited(file):
                found.of_program[file] = PassedOver.EDITED
        elif is_superseded(file):
            if _is_table(file):
                found.of_program[file] = PassedOver.SUPERSEDED
        elif has_lost_manifest(file):
            cause = said("files.holds_the_results_of_a_run", manifest=MANIFEST)
            raise refusal(file.parent.parent, cause, said("files.restore_from_a_copy", manifest=MANIFEST))
        elif _is_table(file):
            found.tables.append(file)
        else:
            found.others.append(file)
    return found


def _is_table(path: Path) -> bool:
    return path.suffix.lower() in TABLE_SUFFIXES


def _remedy_for_missing(path: Path) -> str:
    beside = {file.name for file in path.parent.iterdir()} if path.parent.is_dir() else set()
    match = nearest(path.name, beside - {path.name})
    return said("refusals.did_you_mean", match=match) if match else said("files.check_the_path")


def tables_named(base: Path, pattern: str) -> list[Path]:
    """The tables that `pattern` names, whoever wrote them."""
    path = resolve(base, pattern)
    if os.path.isfile(path):  # noqa: PTH113
        return [path]
    tables = [file for file in _matches(base, pattern) if _is_table(file) and not _is_set_aside(file)]
    return tables or find_files(base, pattern).tables


def _is_set_aside(path: Path) -> bool:
    return any(folder.name.isdigit() and folder.parent.name == SUPERSEDED for folder in path.parents)


def _matches(base: Path, pattern: str) -> list[Path]:
    """The files under a folder, or those that fit a pattern, sorted. Lock files and dot files are left out."""
    if os.path.isdir(path := resolve(base, pattern)):  # noqa: PTH112
        found: list[Path] = []
        for folder, folders, names in os.walk(path, onerror=_refuse_folder):
            folders[:] = [name for name in folders if not name.startswith(WORK)]
            found += map(Path(folder).joinpath, names)
    else:
        matches = glob.glob(pattern.replace("\\", "/"), root_dir=base, recursive=True)  # noqa: PTH207
        found = [base / match for match in matches]
    return sorted(
        file for file in found if file.is_file() and not (is_lock_file(file) or file.name.startswith("."))
    )


def _refuse_folder(error: OSError) -> None:
    if not isinstance(error, FileNotFoundError):
        cause = said("files.folder_cannot_be_read", reason=error.strerror)
        raise refusal(error.filename, cause, said("files.ask_for_access"))


def would_find(base: Path, pattern: str, path: Path) -> bool:
    """Whether a folder or a pattern would take in a file, once it is there."""
    named, path = resolve(base, pattern).resolve(), path.resolve()
    return named in path.parents if named.is_dir() else _fits(named.parts, path.parts)


def _fits(pattern: tuple[str, ...], parts: tuple[str, ...]) -> bool:
    """Whether the parts of a path fit those of a pattern, in which "**" stands for any folders."""
    if not pattern or not parts:
        return pattern == parts
    if pattern[0] == "**":
        return any(_fits(pattern[1:], parts[at:]) for at in range(len(parts) + 1))
    return (parts[0] == pattern[0] or fnmatch(parts[0], pattern[0])) and _fits(pattern[1:], parts[1:])


def display_name(base: Path, path: Path) -> str:
    """The name that reports print: no folders above the scenario, so output is the same anywhere."""
    try:
        return path.absolute().relative_to(base.absolute()).as_posix()
    except ValueError:
        return f"{path.parent.name}/{path.name}"


def read_bytes(path: Path, limit_bytes: int) -> bytes:
    """The content of a file. Refuses one that is past the limit, or cannot be read."""
    try:
        size = path.stat().st_size
        if size > limit_bytes:
            cause = said("files.mib_are_past_the_limit", size=size >> 20, limit_bytes=limit_bytes >> 20)
            raise refusal(path, cause, said("files.split_it"))
        return path.read_bytes()
    except OSError as error:
        remedy = said("files.check_the_path_and_close")
        raise refusal(path, said("rasters.cannot_be_read", reason=error.strerror), remedy) from None
