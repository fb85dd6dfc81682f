"""Work that outlasts a request: reading in a thread, and commands in a process of their own."""

import contextlib
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Generic, TypeVar

from inventory.messages import PROGRESS_VARIABLE, said
from inventory.register.inputs.reader import Progress

Result = TypeVar("Result")
_STEP_MARK, _SECONDS_TO_STOP, _MOST_LINES = "step: ", 10, 300


class Pending(Generic[Result]):
    """`key` says what the work was done on."""

    def __init__(self, key: object, work: Callable[[Progress], Result]) -> None:
        self.key = key
        self.step: str = said("commands.reading")
        self._outcome: list[Result] = []
        self._error: Exception | None = None
        self._thread = threading.Thread(target=self._do, args=(work,), daemon=True)
        self._thread.start()

    def _do(self, work: Callable[[Progress], Result]) -> None:
        try:
            self._outcome.append(work(lambda step: setattr(self, "step", step)))
        except Exception as error:  # it is raised again in the request that asks for the result
            self._error = error

    def wait(self, seconds: float | None) -> bool:
        self._thread.join(seconds)
        return not self._thread.is_alive()

    def result(self) -> Result:
        if self._error:
            raise self._error
        return self._outcome[0]


class Task:
    """A command, run just as from a terminal. Its output is published whole or not at all, so it can be stopped."""

    def __init__(self, name: str, arguments: list[str], folder: Path) -> None:
        self.name, self.step, self.is_cancelled, self._start = name, "", False, time.monotonic()
        self.lines: list[str] = []
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "inventory", name, *arguments],
            cwd=folder,
            env=os.environ | {PROGRESS_VARIABLE: _STEP_MARK},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        )
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()

    def _listen(self) -> None:
        with self._process as process:
            for line in map(str.strip, process.stderr or ()):
                if line.startswith(_STEP_MARK):
                    self.step = line.removeprefix(_STEP_MARK)
                elif line and len(self.lines) < _MOST_LINES:
                    self.lines.append(line)

    @property
    def seconds(self) -> int:
        return int(time.monotonic() - self._start)

    @property
    def state(self) -> str:
        """One of "running", "done", "cancelled" and "failed"."""
        if self._listener.is_alive():
            return "running"
        # An audit that found errors has still written its protocols.
        is_done = not self._process.returncode or (self.name == "audit" and self._found_errors)
        return "done" if is_done else "cancelled" if self.is_cancelled else "failed"

    @property
    def _found_errors(self) -> bool:
        """A crash has that status too, and so has a process that Windows ended."""
        has_crashed = any(own.startswith("Traceback") for own in self.lines)
        return self._process.returncode == 1 and not (has_crashed or self.is_cancelled)

    @property
    def reasons(self) -> list[str]:
        """Why it failed. A strict run also lists its findings, which have a screen of their own."""
        return self.lines[-1:] if self._found_errors else self.lines

    def cancel(self) -> None:
        if self.state == "running":
            self.is_cancelled = True
            self._process.terminate()
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(_SECONDS_TO_STOP)
            self._process.kill()
            self._listener.join(_SECONDS_TO_STOP)
