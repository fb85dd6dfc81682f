"""One command at a time writes into a folder. The system frees the lock of a command that was killed."""

import contextlib
import os
from collections.abc import Iterator
from pathlib import Path

from inventory.errors import refusal
from inventory.messages import said

LOCK = ".inventory.lock"


@contextlib.contextmanager
def locked(folder: Path, wait_seconds: float) -> Iterator[None]:
    import filelock

    lock = filelock.FileLock(folder / LOCK)
    try:
        lock.acquire(timeout=wait_seconds)
    except filelock.Timeout:
        raise refusal(
            folder,
            said("folder.another_command_is_writing_into_this"),
            said("folder.wait_until_it_has_finished"),
        ) from None
    try:
        yield
    finally:
        if os.name != "nt":  # there, the library removes it
            # Removed while it is held: whoever waits for it then starts again on a new file.
            with contextlib.suppress(OSError):
                (folder / LOCK).unlink()
        lock.release()
