"""Boundaries and rasters. Their libraries are the optional extra `maps`."""

import importlib
from typing import Any

from inventory.errors import refusal


def library(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError:
        remedy = 'Install the extra: run `pip install ".[maps]"` in the program\'s folder.'
        raise refusal("inventory map", f"maps need the library {name.split('.')[0]}", remedy) from None
