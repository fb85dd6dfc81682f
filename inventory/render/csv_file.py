"""CSV that Excel opens safely."""

import codecs
from pathlib import Path
from typing import IO, Any

import pandas as pd
import pyarrow as pa
from pyarrow import csv

from inventory.register.cells import FORMULA_STARTS

_ROWS_PER_BATCH = 200_000


def guarded(text: Any) -> Any:
    """Excel runs a cell that starts like a formula, unless an apostrophe comes first."""
    return f"'{text}" if isinstance(text, str) and text.startswith(FORMULA_STARTS) else text


def write_rows(table: pd.DataFrame, file: IO[bytes]) -> None:
    columns, needs_quotes = {}, False
    for name, column in table.items():
        if not pd.api.types.is_numeric_dtype(column):
            labels = column.astype("category").array
            texts = [guarded(str(text)) for text in labels.categories]
            needs_quotes |= any(sign in text for text in texts for sign in ',"\r\n')
            column = pa.DictionaryArray.from_arrays(
                pa.array(labels.codes, mask=labels.codes < 0), pa.array(texts, pa.string())
            )
        columns[name] = column
    file.write((",".join(columns) + "\n").encode())
    options = csv.WriteOptions(
        include_header=False, batch_size=8192, quoting_style="needed" if needs_quotes else "none"
    )
    whole = pa.table(columns)
    for start in range(0, len(whole), _ROWS_PER_BATCH):  # in batches, so that Ctrl-C is heard between them
        sink = pa.BufferOutputStream()
        csv.write_csv(whole.slice(start, _ROWS_PER_BATCH), sink, options)
        file.write(sink.getvalue())


def write_csv(table: pd.DataFrame, path: Path) -> None:
    """UTF-8 with a byte-order mark, so that Excel shows Cyrillic."""
    with path.open("wb") as file:
        file.write(codecs.BOM_UTF8)
        write_rows(table, file)
