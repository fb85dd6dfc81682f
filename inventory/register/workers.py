"""Shares many small jobs among the cores.

The helpers are plain child processes that run this module. Unlike those of `multiprocessing`, they never import the
user's script, so it needs no main guard. Whatever a helper fails to do is done here.
"""

import contextlib
import gc
import os
import pickle
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from typing import IO, Any, Generic, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
# A helper takes about as long to start as this many forms take to read.
_FORMS_PER_HELPER = 100
_MOST_HELPERS = 7
_FORMS_AT_ONCE = 64
_PAUSE_SECONDS = 0.005


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class _Work(Generic[Item, Result]):
    """What the threads share: the positions of the items that nobody has taken, and the results not yet kept."""

    def __init__(self, items: Sequence[Item], forms: float) -> None:
        self.items = items
        self.waiting = deque(range(len(items)))
        self.done = deque[tuple[int, Result]]()
        self._largest_batch = max(1, round(_FORMS_AT_ONCE * len(items) / max(forms, 1)))

    def take(self, count: int) -> list[int]:
        """The positions of up to `count` items, which no other thread will get."""
        taken: list[int] = []
        with contextlib.suppress(IndexError):
            while len(taken) < count:
                taken.append(self.waiting.popleft())
        return taken

    def take_batch(self) -> list[int]:
        """Batches shrink toward the end, so that nobody waits long for the last one."""
        return self.take(min(self._largest_batch, 1 + len(self.waiting) // (2 * _cores())))


class _Helper:
    """A child process, and the thread that feeds it."""

    def __init__(self, pickled_function: bytes, work: _Work[Any, Any]) -> None:
        # -P keeps the working folder, with whatever the user has in it, off the path of imports.
        paths = os.pathsep.join(os.path.abspath(path) for path in sys.path)  # noqa: PTH100
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": paths, "OPENBLAS_NUM_THREADS": "1"},
        )
        self.thread = threading.Thread(target=self._feed, args=(pickled_function, work), daemon=True)

    def _feed(self, pickled_function: bytes, work: _Work[Any, Any]) -> None:
        requests, answers = self._process.stdin, self._process.stdout
        assert requests and answers
        with contextlib.suppress(Exception):
            _send(pickled_function, requests)
            pickle.load(answers)  # the helper says that it is ready
            while positions := work.take_batch():
                _send([work.items[position] for position in positions], requests)
                work.done.extend(zip(positions, pickle.load(answers), strict=True))

    def stop(self) -> None:
        self._process.kill()
        self.thread.join()
        with contextlib.suppress(OSError), self._process:
            pass  # leaving the block closes the pipes and waits


def on_all_cores(
    function: Callable[[Item], Result],
    items: Sequence[Item],
    keep: Callable[[int, Result], None],
    forms: float,
) -> None:
    """Applies `function` to each item, and calls `keep` in this thread with the item's position and its result.

    The items are as much work as so many `forms`. They, `function` and the results must be picklable.
    """
    work = _Work[Item, Result](items, forms)
    worth_starting = int(forms // _FORMS_PER_HELPER)
    helper_count = min(_cores() - 1, _MOST_HELPERS, len(items) - 1, worth_starting)
    helpers: list[_Helper] = []
    try:
        # Pickled now, before this process starts to fill its caches.
        pickled_function = pickle.dumps(function) if helper_count > 0 else b""
        for _ in range(helper_count):
            with contextlib.suppress(OSError):
                helper = _Helper(pickled_function, work)
                helpers.append(helper)
                helper.thread.start()
        _work_and_keep(function, work, keep, helpers)
    finally:
        work.waiting.clear()
        for helper in helpers:
            helper.stop()


def _work_and_keep(
    function: Callable[[Item], Result],
    work: _Work[Item, Result],
    keep: Callable[[int, Result], None],
    helpers: list[_Helper],
) -> None:
    """Returns when every result is kept. While none is ready, this thread takes an item itself."""
    left = set(range(len(work.items)))
    while left:
        if work.done:
            position, result = work.done.popleft()
            left.remove(position)
            keep(position, result)
        elif taken := work.take(1):
            work.done.append((taken[0], function(work.items[taken[0]])))
        elif any(helper.thread.is_alive() for helper in helpers):
            time.sleep(_PAUSE_SECONDS)
        elif not work.done:  # a helper has ended without giving its results
            work.waiting.extend(left)


def _send(value: Any, pipe: IO[bytes]) -> None:
    pipe.write(pickle.dumps(value, pickle.HIGHEST_PROTOCOL))
    pipe.flush()


def _serve() -> None:
    """A helper's life: it takes the function, and then answers each batch of items with their results."""
    gc.set_threshold(200_000)
    requests, answers = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    function = pickle.loads(pickle.load(requests))
    _send("ready", answers)
    while True:
        _send([function(item) for item in pickle.load(requests)], answers)


if __name__ == "__main__":
    _serve()
