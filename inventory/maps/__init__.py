"""Boundaries and rasters. Their libraries are the optional extra `maps`."""

import importlib
from typing import Any

from inventory.errors import refusal
from inventory.messages import said


def library(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError:
        remedy = said("rasters.install_the_extra")
        raise refusal(
            "inventory map", said("rasters.maps_need_the_library", name=name.split(".")[0]), remedy
        ) from None
