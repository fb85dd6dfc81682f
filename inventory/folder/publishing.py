"""Writes an output folder so that a failed or interrupted run leaves the earlier one as it was."""

import contextlib
import errno
import hashlib
import itertools
import json
import shutil
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from inventory.errors import refusal
from inventory.version import __version__

FORMAT_VERSION = 1
MANIFEST = "manifest.json"
SUPERSEDED = "superseded"


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@dataclass
class Staging:
    """Files are written here, and reach the output folder only when all of them are whole."""

    folder: Path
    manifest: dict[str, Any] = field(default_factory=dict)
    messages: list[str] = field(default_factory=list)

    def path(self, name: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def names(self) -> list[str]:
        return sorted(
            path.relative_to(self.folder).as_posix() for path in self.folder.rglob("*") if path.is_file()
        )


@contextlib.contextmanager
def publishing(out: Path, manifest_name: str | None = MANIFEST) -> Iterator[Staging]:
    """No file is ever deleted, but for an unchanged earlier version of one that is written again.

    Files in the way, and earlier output that this run does not renew, move to `superseded/`.
    """
    created = [folder for folder in (out, *out.parents) if not folder.exists()]
    try:
        out.mkdir(parents=True, exist_ok=True)
        work = Path(tempfile.mkdtemp(prefix=".unfinished-", dir=out))
        try:
            staging = Staging(work / "new")
            staging.folder.mkdir()
            yield staging
            earlier = _earlier_files(out, manifest_name)
            paths = [
                folder / name
                for name in staging.names()
                for folder in (staging.folder, out)
                if (folder / name).is_file()
            ]
            with ThreadPoolExecutor(2) as pool:
                digests = dict(zip(paths, pool.map(checksum, paths), strict=True))
            if manifest_name:
                outputs = {name: digests[staging.folder / name] for name in staging.names()}
                manifest = {
                    "format_version": FORMAT_VERSION,
                    "program_version": __version__,
                    **staging.manifest,
                    "outputs": outputs,
                }
                staging.path(manifest_name).write_bytes(
                    json.dumps(manifest, ensure_ascii=False, indent=1).encode()
                )
            _swap(staging, out, work / "old", earlier, digests)
        finally:
            # If putting earlier files back failed too, they are still here, and must stay.
            shutil.rmtree(work if not (work / "old").exists() else work / "new", ignore_errors=True)
    except BaseException as error:
        for folder in created:
            with contextlib.suppress(OSError):
                folder.rmdir()
        if isinstance(error, OSError):
            raise _explained(error, out) from None
        raise


def _explained(error: OSError, out: Path) -> Exception:
    kept = "Earlier output is unchanged."
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return refusal(out, "the disk is full", f"Free some space, and run again. {kept}")
    if isinstance(error, PermissionError):
        place = error.filename if error.filename and ".unfinished-" not in str(error.filename) else out
        return refusal(
            place,
            "it cannot be replaced or written",
            f"Close it if it is open in Excel, or choose another --out. {kept}",
        )
    return refusal(
        out, f"the output cannot be written ({error.strerror or error})", f"Choose another --out. {kept}"
    )


def _earlier_files(out: Path, manifest_name: str | None) -> dict[str, str]:
    """What the last run wrote, with checksums. A manifest cannot point outside its folder."""
    try:
        outputs = json.loads((out / (manifest_name or "")).read_bytes())["outputs"]
        inside = {
            name: digest
            for name, digest in outputs.items()
            if out.resolve() in (out / name).resolve().parents
        }
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {}
    return inside | {manifest_name or "": checksum(out / (manifest_name or ""))}


def _swap(staging: Staging, out: Path, old: Path, earlier: dict[str, str], digests: dict[Path, str]) -> None:
    names = staging.names()
    aside = next(
        path for number in itertools.count(1) if not (path := out / SUPERSEDED / str(number)).exists()
    )
    moves = []
    for name in sorted({*names, *earlier}):
        if (out / name).is_file():
            digest = digests.get(out / name) or checksum(out / name)
            is_replaceable = name in names and digest in (
                earlier.get(name),
                digests.get(staging.folder / name),
            )
            moves.append((out / name, (old if is_replaceable else aside) / name))
    moves += [(staging.folder / name, out / name) for name in names]
    done: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            done.append((source, target))
            source.replace(target)
    except BaseException:
        for source, target in reversed(done):
            if not source.exists():
                target.replace(source)
        shutil.rmtree(old, ignore_errors=True)
        _remove_empty(target.parent for _, target in done)
        raise
    shutil.rmtree(old, ignore_errors=True)
    _remove_empty(source.parent for source, target in moves if aside in target.parents)
    if aside.exists():
        staging.messages.append(
            f"Files that this run did not renew, or that had been edited, were moved to {aside}."
        )


def _remove_empty(folders: Iterator[Path]) -> None:
    for folder in sorted(set(folders), reverse=True):
        for own in (folder, *(parent for parent in folder.parents if SUPERSEDED in parent.parts[-2:])):
            with contextlib.suppress(OSError):
                own.rmdir()
