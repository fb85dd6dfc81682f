"""An entry's key is a digest of everything that reading its file depends on."""

import hashlib
import importlib.util
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from inventory.paths import REFERENCE_TABLES, TEMPLATES
from inventory.reference.names import Names
from inventory.version import __version__

_LIBRARIES = ("python_calamine", "xlrd", "lxml", "olefile", "pyarrow", "pandas", "numpy")


def digest_of(*parts: object) -> bytes:
    return hashlib.sha256(ascii(parts).encode()).digest()


def _contents(paths: Iterator[Path]) -> bytes:
    return hashlib.sha256(b"\0".join(path.read_bytes() for path in sorted(paths))).digest()


@cache
def of_program() -> bytes:
    """The version alone would not tell two checkouts apart, nor a library that was installed anew."""
    installed = [
        Path(spec.origin).stat().st_mtime_ns
        for name in _LIBRARIES
        if (spec := importlib.util.find_spec(name)) and spec.origin
    ]
    code = _contents(Path(__file__).parents[2].rglob("*.py"))
    texts = _contents((TEMPLATES / "translations").iterdir())
    return digest_of(
        __version__, sys.version, installed, code, texts, _contents(REFERENCE_TABLES.glob("*.csv"))
    )


def of_names(names: Names) -> bytes:
    tables = {name: _contents(iter([path])) for name, path in names.reference.replacements.items()}
    return digest_of(names.own, tables)
