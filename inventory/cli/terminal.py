"""What the commands print."""

import contextlib
import json
import logging
import os
import sys
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from inventory.cli.language import LANGUAGE
from inventory.messages import PROGRESS_VARIABLE, Said, Translator, said


class Messages(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        tell(record.msg if isinstance(record.msg, Said) else record.getMessage())


@cache
def translator() -> Translator:
    from inventory.reference import Reference

    return Reference().translator(LANGUAGE)


def worded(text: str) -> str:
    return text if LANGUAGE == "en" else translator().worded(text)


def tell(text: str) -> None:
    print(worded(text), file=sys.stderr)


def tell_written(*paths: object) -> None:
    tell(said("commands.wrote", paths=paths))


def tell_count_of_numbers(inputs: Any, text: Any) -> None:
    if count := inputs.count_of_numbers():
        tell(text(count))


@contextlib.contextmanager
def progress(doing: str = "reading") -> Iterator[Callable[[str], None]]:
    """A status line on a terminal, and nothing in a pipe."""
    first = said(f"commands.{doing}")
    if mark := os.environ.get(PROGRESS_VARIABLE):
        tell(mark + worded(first))
        yield lambda text: tell(mark + worded(text))
    elif not sys.stderr.isatty():
        yield lambda _: None
    else:
        from rich.console import Console
        from rich.text import Text

        with Console(stderr=True).status(worded(first)) as status:
            yield lambda text: status.update(Text(worded(text)))


def print_record(record: dict[str, Any]) -> None:
    """In English the names are those of the CSV, which scripts may look for."""
    text = translator()
    for name, value in record.items():
        if isinstance(value, str) and LANGUAGE != "en":
            value = text.with_phrases("citations", ", ".join(map(text.term, value.split(", "))))
        if value != "":
            shown = text.number(value, ".6g") if isinstance(value, float) else value
            print(f"{text(f'factors.{name}'):{22 if LANGUAGE == 'en' else 36}}{shown}")


def print_json(value: Any) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=1, allow_nan=False))


def print_table(table: Any) -> None:
    from inventory.render.csv_file import write_rows

    sys.stdout.flush()
    write_rows(table, sys.stdout.buffer)
