"""Standard streams that survive a full disk or a closed pipe, and remember it."""

import io
import os
import sys
from typing import Any, TextIO

from inventory.messages import said


class Guarded(io.RawIOBase):
    """After the first failure, what is written goes nowhere, so that the command can finish its other work."""

    def __init__(self, stream: TextIO | None) -> None:
        # On a Windows console, only Python's own raw stream writes Cyrillic rightly.
        buffer = getattr(stream, "buffer", None)
        self._raw: Any = getattr(buffer, "raw", buffer)
        self.failure = ""

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return bool(self._raw and self._raw.isatty())

    def fileno(self) -> int:
        return int(self._raw.fileno()) if self._raw else super().fileno()

    def write(self, data: Any) -> int:
        if not self._raw:
            self.failure = said("commands.is_closed")
        if not self.failure:
            try:
                return int(self._raw.write(data) or 0)
            except OSError as error:
                self.failure = error.strerror or said("commands.is_closed")
        return memoryview(data).nbytes


def guard_streams() -> Guarded:
    """Replaces both streams, and returns the guard of standard output."""
    output, errors = Guarded(sys.stdout), Guarded(sys.stderr)
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if stream is None:  # or the first file that is opened would take its number, and a library's messages
            os.open(os.devnull, os.O_RDWR)
    sys.stdout, sys.stderr = (
        io.TextIOWrapper(
            io.BufferedWriter(raw), "utf-8", "replace", line_buffering=raw is errors or raw.isatty()
        )
        for raw in (output, errors)
    )
    return output
