"""The command line. Data goes to standard output, and messages to standard error."""

import contextlib
import ctypes
import gc
import logging
import os
import signal
import sys

from inventory.cli.streams import guard_streams
from inventory.errors import InputError
from inventory.messages import said

_MOST_ARENAS = -8  # glibc's M_ARENA_MAX


def _share_one_heap() -> None:
    """Or the memory that reading frees stays with Arrow and its threads, and the calculation takes more."""
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    if sys.platform == "linux":
        with contextlib.suppress(OSError, AttributeError):
            ctypes.CDLL(None).mallopt(_MOST_ARENAS, 1)


def main() -> None:
    # The matrices are small and the threads are ours, so the linear algebra library's own would only compete.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)  # tables are millions of small objects with no cycles among them
    _share_one_heap()
    output = guard_streams()
    with contextlib.suppress(ValueError):
        signal.signal(signal.SIGTERM, signal.default_int_handler)
    from inventory.cli.commands import app
    from inventory.cli.terminal import Messages

    logging.getLogger("inventory").addHandler(Messages())
    try:
        app(prog_name="inventory")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    except MemoryError:
        print(said("commands.there_not_enough"), file=sys.stderr)
        sys.exit(2)
    except SystemExit:
        sys.stdout.flush()
        if not output.failure:
            raise
        # Status 1 would say that the audit found errors, and 0 that the output is whole.
        print(
            said("commands.standard_output_could", failure=output.failure),
            file=sys.stderr,
        )
        sys.exit(2)
    finally:
        gc.freeze()  # spares the exit a last search for cycles
