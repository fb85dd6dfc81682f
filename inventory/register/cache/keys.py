"""An entry's key is a digest of everything that reading its file depends on."""

import hashlib
import importlib.util
import sys
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from inventory.paths import REFERENCE_TABLES, TEMPLATES
from inventory.reference.names import Names
from inventory.version import __version__

_LIBRARIES = ("python_calamine", "xlrd", "lxml", "olefile", "pyarrow", "pandas", "numpy")


def digest_of(*parts: object) -> bytes:
    """The SHA-256 of the parts as Python would print them."""
    return hashlib.sha256(ascii(parts).encode()).digest()


def _contents(paths: Iterable[Path]) -> bytes:
    """A digest of what the files hold."""
    return hashlib.sha256(b"\0".join(path.read_bytes() for path in sorted(paths))).digest()


def _times_of_installation() -> list[int]:
    """When each of the libraries that are there was installed."""
    specs = [importlib.util.find_spec(name) for name in _LIBRARIES]
    return [Path(spec.origin).stat().st_mtime_ns for spec in specs if spec and spec.origin]


@cache
def of_program() -> bytes:
    """A digest of the program, with its texts, its tables and its libraries.

    The version alone would not tell two checkouts apart, nor a library that was installed anew.
    """
    code = _contents(Path(__file__).parents[2].rglob("*.py"))
    texts = _contents((TEMPLATES / "translations").iterdir())
    tables = _contents(REFERENCE_TABLES.glob("*.csv"))
    return digest_of(__version__, sys.version, _times_of_installation(), code, texts, tables)


def of_names(names: Names) -> bytes:
    """A digest of a scenario's aliases, and of the reference tables that it replaces."""
    tables = {name: _contents([path]) for name, path in names.reference.replacements.items()}
    return digest_of(names.own, tables)
