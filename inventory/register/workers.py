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
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
# A helper takes about as long to start as this many forms take to read.
_FORMS_PER_HELPER = 100
_MOST_HELPERS, _FORMS_AT_ONCE = 7, 64


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def on_all_cores(
    function: Callable[[Item], Result],
    items: Sequence[Item],
    keep: Callable[[int, Result], None],
    forms: float,
) -> None:
    """Calls `keep` in this thread with each item's place and result. The items are as much work as so many `forms`.

    `function`, the items and the results must be picklable.
    """
    waiting, left = deque(range(len(items))), set(range(len(items)))
    done = deque[tuple[int, Result]]()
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
        while left:
            if done:
                at, result = done.popleft()
                left.remove(at)
                keep(at, result)
            elif taken := _take(waiting, 1):
                done.append((taken[0], function(items[taken[0]])))
            elif any(thread.is_alive() for _, thread in helpers):
                time.sleep(0.005)
            elif not done:
                waiting.extend(left)
    finally:
        waiting.clear()
        for process, thread in helpers:
            process.kill()
            thread.join()
            with contextlib.suppress(OSError), process:
                pass  # leaving the block closes the pipes and waits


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
    done: deque[tuple[int, Any]],
    at_once: int,
) -> None:
    assert process.stdin and process.stdout
    with contextlib.suppress(Exception):
        _send(function, process.stdin)
        pickle.load(process.stdout)
        # Batches shrink toward the end, so that nobody waits long for the last one.
        while taken := _take(waiting, min(at_once, 1 + len(waiting) // (2 * _cores()))):
            _send([items[at] for at in taken], process.stdin)
            done.extend(zip(taken, pickle.load(process.stdout), strict=True))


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
