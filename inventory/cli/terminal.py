"""What the commands print."""

import contextlib
import json
import logging
import sys
from collections.abc import Callable, Iterator
from typing import Any


class Messages(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        tell(record.getMessage())


def tell(text: str) -> None:
    print(text, file=sys.stderr)


def tell_count_of_numbers(inputs: Any, text: Any) -> None:
    if count := inputs.count_of_numbers():
        tell(text(count))


@contextlib.contextmanager
def progress(doing: str = "Reading") -> Iterator[Callable[[str], None]]:
    """A status line on a terminal, and nothing in a pipe."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.text import Text

    with Console(stderr=True).status(doing) as status:
        yield lambda text: status.update(Text(text))


def print_json(value: Any) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=1, allow_nan=False))


def print_table(table: Any) -> None:
    from inventory.render.csv_file import write_rows

    sys.stdout.flush()
    write_rows(table, sys.stdout.buffer)
