"""The command line. Data goes to standard output, and messages to standard error."""

import contextlib
import ctypes
import gc
import io
import logging
import os
import signal
import sys
from typing import cast

from inventory.cli.streams import guard_streams
from inventory.errors import InputError, in_words
from inventory.messages import Translator, said

_MOST_ARENAS = -8  # glibc's M_ARENA_MAX


def _share_one_heap() -> None:
    """Or the memory that reading frees stays with Arrow and its threads, and the calculation takes more."""
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    if sys.platform == "linux":
        with contextlib.suppress(OSError, AttributeError):
            ctypes.CDLL(None).mallopt(_MOST_ARENAS, 1)


def _run_command() -> None:
    """Typer has no setting for the language of its headings and its errors, so they are replaced on the way out."""
    import typer

    from inventory.cli.commands import app
    from inventory.cli.language import LANGUAGE

    if LANGUAGE == "en":
        app(prog_name="inventory")
    shown, usage_error = io.StringIO(), cast(type[typer.BadParameter], typer.BadParameter.__base__)
    try:
        with contextlib.redirect_stdout(shown) if "--help" in sys.argv else contextlib.nullcontext():
            status = app(prog_name="inventory", standalone_mode=False)
    except usage_error as error:
        error.show(shown)
        print(Translator(LANGUAGE).with_phrases("usage", shown.getvalue()), end="", file=sys.stderr)
        sys.exit(2)
    print(Translator(LANGUAGE).with_phrases("usage", shown.getvalue()), end="")
    sys.exit(status or 0)


def main() -> None:
    # The matrices are small and the threads are ours, so the linear algebra library's own would only compete.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)  # tables are millions of small objects with no cycles among them
    _share_one_heap()
    output = guard_streams()
    with contextlib.suppress(ValueError):
        signal.signal(signal.SIGTERM, signal.default_int_handler)
    from inventory.cli.terminal import Messages, tell, translator

    logging.getLogger("inventory").addHandler(Messages())
    try:
        _run_command()
    except InputError as error:
        tell(in_words(error.problems, translator()))
        sys.exit(2)
    except MemoryError:
        tell(said("commands.not_enough_memory"))
        sys.exit(2)
    except SystemExit:
        sys.stdout.flush()
        if not output.failure:
            raise
        # Status 1 would say that the audit found errors, and 0 that the output is whole.
        tell(said("commands.standard_output_could_not_be_written", failure=output.failure))
        sys.exit(2)
    finally:
        gc.freeze()  # spares the exit a last search for cycles
