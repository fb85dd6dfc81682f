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
from collections import deque
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
# A helper takes about as long to start as this many forms take to read.
_FORMS_PER_HELPER = 100
_MOST_HELPERS, _FORMS_AT_ONCE = 7, 16


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def map_on_all_cores(
    function: Callable[[Item], Result],
    items: Sequence[Item],
    on_progress: Callable[[int], None],
    forms: float,
) -> list[Result]:
    """The results in the items' order. They are as much work as so many `forms`. All must be picklable."""
    waiting, done = deque(range(len(items))), dict[int, Result]()
    helpers: list[tuple[subprocess.Popen[bytes], threading.Thread]] = []
    try:
        count = max(0, min(_cores() - 1, _MOST_HELPERS, len(items) - 1, int(forms // _FORMS_PER_HELPER)))
        at_once = max(1, round(_FORMS_AT_ONCE * len(items) / max(forms, 1)))
        packed = pickle.dumps(function) if count else b""  # before this process starts to fill its caches
        for _ in range(count):
            with contextlib.suppress(OSError):
                process = _started()
                thread = threading.Thread(
                    target=_feed, args=(process, packed, items, waiting, done, at_once), daemon=True
                )
                helpers.append((process, thread))
                thread.start()
        while taken := _take(waiting, 1):
            done[taken[0]] = function(items[taken[0]])
            on_progress(len(done))
        # What a helper has begun it will finish sooner than this process could.
        for _, thread in helpers if len(done) < len(items) else ():
            while thread.is_alive() and len(done) < len(items):
                thread.join(0.01)
    finally:
        waiting.clear()
        for process, thread in helpers:
            process.kill()
            thread.join()
            with contextlib.suppress(OSError), process:
                pass  # leaving the block closes the pipes and waits
    return [done[at] if at in done else function(item) for at, item in enumerate(items)]


def _started() -> "subprocess.Popen[bytes]":
    # -P keeps the working folder, with whatever the user has in it, off the path of imports.
    paths = os.pathsep.join(os.path.abspath(path) for path in sys.path)  # noqa: PTH100
    return subprocess.Popen(
        [sys.executable, "-P", "-m", __name__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": paths, "OPENBLAS_NUM_THREADS": "1"},
    )


def _take(waiting: deque[int], count: int) -> list[int]:
    taken: list[int] = []
    with contextlib.suppress(IndexError):
        while len(taken) < count:
            taken.append(waiting.popleft())
    return taken


def _feed(
    process: "subprocess.Popen[bytes]",
    function: bytes,
    items: Sequence[Any],
    waiting: deque[int],
    done: dict[int, Any],
    at_once: int,
) -> None:
    assert process.stdin and process.stdout
    with contextlib.suppress(Exception):
        _send(function, process.stdin)
        pickle.load(process.stdout)
        while taken := _take(waiting, at_once):
            _send([items[at] for at in taken], process.stdin)
            done.update(zip(taken, pickle.load(process.stdout), strict=True))


def _send(value: Any, pipe: Any) -> None:
    pipe.write(pickle.dumps(value, pickle.HIGHEST_PROTOCOL))
    pipe.flush()


def _serve() -> None:
    gc.set_threshold(200_000)
    requests, answers = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    function = pickle.loads(pickle.load(requests))
    _send("ready", answers)
    while True:
        _send([function(item) for item in pickle.load(requests)], answers)


if __name__ == "__main__":
    _serve()
