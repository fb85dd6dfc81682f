"""CSV that Excel opens safely."""

import codecs
import os
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import IO, Any

import pandas as pd
import pyarrow as pa
from pyarrow import compute, csv

from inventory.register.files.cells import FORMULA_STARTS

_ROWS_PER_BATCH, _BATCHES_AT_ONCE = 25_000, 8


def guarded(text: Any) -> Any:
    """Excel runs a cell that starts like a formula, unless an apostrophe comes first."""
    return f"'{text}" if isinstance(text, str) and text.startswith(FORMULA_STARTS) else text


def write_rows(
    table: pd.DataFrame, file: IO[bytes], has_header: bool = True, is_russian: bool = False
) -> None:
    """A Russian Excel wants semicolons between cells, and commas before decimals."""
    delimiter = ";" if is_russian else ","
    columns, needs_quotes = {}, False
    for name, column in table.items():
        if not pd.api.types.is_numeric_dtype(column):
            labels = column.astype("category").array
            texts = [guarded(str(text)) for text in labels.categories]
            needs_quotes |= any(sign in text for text in texts for sign in f'{delimiter}"\r\n')
            column = pa.DictionaryArray.from_arrays(
                pa.array(labels.codes, mask=labels.codes < 0), pa.array(texts, pa.string())
            )
        elif is_russian:
            column = compute.replace_substring(pa.array(column).cast(pa.string()), ".", ",")
        columns[name] = column
    file.write((delimiter.join(columns) + "\n").encode() * has_header)
    options = csv.WriteOptions(
        include_header=False,
        batch_size=8192,
        delimiter=delimiter,
        quoting_style="needed" if needs_quotes else "none",
    )
    whole = pa.table(columns)

    def as_text(start: int) -> Any:
        sink = pa.BufferOutputStream()
        csv.write_csv(whole.slice(start, _ROWS_PER_BATCH), sink, options)
        return sink.getvalue()

    # A few batches at a time keep the cores busy, the memory small, and Ctrl-C heard.
    starts = range(0, len(whole), _ROWS_PER_BATCH)
    with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
        for first in range(0, len(starts), _BATCHES_AT_ONCE):
            file.writelines(pool.map(as_text, starts[first : first + _BATCHES_AT_ONCE]))


def write_csv(table: pd.DataFrame | Iterator[pd.DataFrame], path: Path, is_russian: bool = False) -> None:
    """UTF-8 with a byte-order mark, so that Excel shows Cyrillic. A long table may come in parts."""
    with path.open("wb") as file:
        file.write(codecs.BOM_UTF8)
        for at, part in enumerate([table] if isinstance(table, pd.DataFrame) else table):
            write_rows(part, file, not at, is_russian)
