"""Writes an output folder so that a failed, killed or racing command leaves the old one or the new one whole."""

import contextlib
import errno
import os
import re
from collections.abc import Collection, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from inventory.errors import Problems, refusal
from inventory.folder import swap
from inventory.folder.locking import LOCK, locked
from inventory.folder.swap import Move
from inventory.messages import said
from inventory.register.files.own_files import MANIFEST, WORK, OwnFiles, checksum, listed_in

# A second run would replace the first one's results, so it is told at once. A single file waits its turn.
WAIT_SECONDS, _SINGLE_FILE_WAIT_SECONDS = 5.0, 600.0
_UNCHANGED = said("folder.earlier_output_is_unchanged")


@dataclass
class Staging:
    """Files are written here, and reach the output folder only when all of them are whole."""

    folder: Path
    manifest: dict[str, Any] = field(default_factory=dict)
    messages: list[str] = field(default_factory=list)
    # Whether all of the earlier output goes to `superseded/`, where it opens as it did.
    keeps_earlier: bool = False

    def path(self, name: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def names(self) -> list[str]:
        return sorted(
            path.relative_to(self.folder).as_posix() for path in self.folder.rglob("*") if path.is_file()
        )


@contextlib.contextmanager
def publishing(
    out: Path, manifest_name: str | None = MANIFEST, inputs: Collection[Path] = ()
) -> Iterator[Staging]:
    """No file is ever deleted, but for an unchanged earlier version of one that is written again.

    Files in the way, and earlier output that this run does not renew, move to `superseded/`. If one of them is among
    `inputs`, or is another command's, nothing is written.
    """
    created = [folder for folder in (out, *out.parents) if not os.path.exists(folder)]  # noqa: PTH110
    try:
        out.mkdir(parents=True, exist_ok=True)
        with locked(out, WAIT_SECONDS if manifest_name else _SINGLE_FILE_WAIT_SECONDS):
            swap.recover(out)
            try:
                staging = Staging(out / swap.NEW)
                # A plain folder, so that the files inherit the permissions of a shared drive.
                staging.folder.mkdir(parents=True, exist_ok=False)
                yield staging
                _put_in_place(staging, out, manifest_name, inputs)
            finally:
                swap.clear_work(out)
    except BaseException as error:
        for folder in created:
            with contextlib.suppress(OSError):
                folder.rmdir()
        if isinstance(error, OSError):
            raise _explained(error, out) from None
        raise


def safe_name(text: str, most_letters: int = 80) -> str:
    """A user's text as the name of a file or a folder, on any system."""
    name = " ".join(re.sub(r'[\x00-\x1f<>:"/\\|?*]', " ", text).split())[:most_letters].strip(". ") or "-"
    return f"{name}-" if re.fullmatch(r"(?i)con|prn|aux|nul|com\d|lpt\d", name) else name


def make_whole(folder: Path) -> None:
    """For a command that is about to read a folder in which another may have been killed."""
    if not swap.is_interrupted(folder):
        return
    try:
        with locked(folder, WAIT_SECONDS):
            swap.recover(folder)
    except OSError as error:
        raise refusal(
            folder,
            said("folder.command_was_interrupted_here", reason=error.strerror),
            said("folder.close_the_folder_files_in_other"),
        ) from None


def _explained(error: OSError, out: Path) -> Exception:
    kept = said("folder.next_command_will_put_the_earlier") if swap.is_interrupted(out) else _UNCHANGED
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return refusal(
            out,
            said("folder.disk_is_full"),
            said("folder.free_some_space", kept=kept),
        )
    if isinstance(error, PermissionError):
        is_a_users = error.filename and not {WORK, LOCK} & set(Path(error.filename).parts)
        return refusal(
            error.filename if is_a_users else out,
            said("folder.cannot_be_replaced_or_written"),
            said("folder.close_it_if_it_is_open", kept=kept),
        )
    return refusal(
        out,
        said("folder.output_cannot_be_written", reason=error.strerror or error),
        said("folder.choose_another_out", kept=kept),
    )


def _stored_checksum(path: Path) -> str:
    """A network drive may report a failed write only when it is asked to store the file."""
    with path.open("rb+") as file:
        os.fsync(file.fileno())
    return checksum(path)


def _put_in_place(staging: Staging, out: Path, manifest_name: str | None, inputs: Collection[Path]) -> None:
    listed = listed_in(out / manifest_name) if manifest_name else None
    earlier = {name: digest for name, digest in (listed or {}).items() if _is_within(out, name)}
    names, last = staging.names(), [manifest_name] if manifest_name else []
    # The manifest leaves first and comes last, so that no program takes half a folder for a whole one.
    present = [name for name in (*last, *sorted({*names, *earlier} - {*last})) if (out / name).is_file()]
    with ThreadPoolExecutor(2) as pool:
        of_present = pool.map(checksum, [out / name for name in present])
        new = dict(zip(names, pool.map(_stored_checksum, map(staging.path, names)), strict=True))
        old = dict(zip(present, of_present, strict=True))
    if manifest_name:
        swap.write_durably(staging.path(manifest_name), swap.manifest_bytes(new, staging.manifest))
        new[manifest_name] = checksum(staging.path(manifest_name))
        earlier |= {manifest_name: old[manifest_name]} if listed is not None else {}
    _refuse_to_displace(out, [name for name in old if old[name] != new.get(name)], manifest_name, inputs)
    kept = {
        name: digest
        for name, digest in old.items()
        if staging.keeps_earlier or name not in new or digest not in (earlier.get(name), new[name])
    }
    aside = swap.free_aside(out)
    moves = [Move(name, f"{aside if name in kept else swap.OLD}/{name}", old[name]) for name in old]
    if kept:
        listing = staging.path(swap.LIST_OF_SUPERSEDED)
        swap.write_durably(listing, swap.manifest_bytes(kept, {}))
        moves.append(Move(f"{swap.NEW}/{listing.name}", f"{aside}/{listing.name}", checksum(listing)))
    swap.swap(out, moves + [Move(f"{swap.NEW}/{name}", name, new[name]) for name in new])
    if kept:
        staging.messages.append(
            said("folder.earlier_output_is_kept_whole", out=out / aside)
            if staging.keeps_earlier
            else said("folder.these_files_were_in_the_way", out=out / aside, kept=list(kept))
        )


def _is_within(out: Path, name: str) -> bool:
    return out.resolve() in (out / name).resolve().parents


def _refuse_to_displace(
    out: Path, names: list[str], manifest_name: str | None, inputs: Collection[Path]
) -> None:
    problems, own = Problems(), OwnFiles()
    # Case is folded for the drives that ignore it, and `samefile` has the last word.
    read = {os.path.realpath(path).casefold(): path for path in (inputs if names else ())}
    for path in (out / name for name in names):
        same = read.get(os.path.realpath(path).casefold())
        if same and same.exists() and same.samefile(path):
            problems.add(
                path,
                said("folder.output_would_replace_one"),
                said("folder.choose_another_out", kept=_UNCHANGED),
            )
        elif (listing := own.listing(path)) and not (
            manifest_name
            and (out / manifest_name).exists()
            and listing.manifest.samefile(out / manifest_name)
        ):
            cause = said("folder.another_command_wrote_this_file", name=listing.manifest.name)
            problems.add(path, cause, said("folder.choose_another_out", kept=_UNCHANGED))
    problems.raise_any()
