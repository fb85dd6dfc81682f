"""Forest greenhouse-gas inventories from State Forest Register extracts.

The names in `__all__` are the public interface, which docs/python.md describes. Submodules are not part of it.
"""

import importlib
from typing import TYPE_CHECKING, Any

from inventory.errors import InputError
from inventory.version import __version__

if TYPE_CHECKING:
    from inventory.commands.audit import run_audit
    from inventory.commands.compare import compare
    from inventory.commands.diff import diff
    from inventory.commands.etf import etf
    from inventory.commands.explain import explain
    from inventory.commands.factors import get_factors
    from inventory.commands.fit import fit
    from inventory.commands.init import init
    from inventory.commands.maps import map_boundaries, map_rasters
    from inventory.commands.read import read
    from inventory.commands.run import run
    from inventory.pipeline import AuditError

__all__ = [
    "AuditError", "InputError", "__version__", "compare", "diff", "etf", "explain", "fit", "get_factors", "init",
    "map_boundaries", "map_rasters", "read", "run", "run_audit",
]  # fmt: skip

# Loaded on first use, so that `inventory --help` does not wait for pandas.
_MODULES = {
    "AuditError": "pipeline",
    "run_audit": "commands.audit",
    "get_factors": "commands.factors",
}
_MODULES |= dict.fromkeys(("map_boundaries", "map_rasters"), "commands.maps")


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'inventory' has no attribute '{name}'")
    return getattr(importlib.import_module(f"inventory.{_MODULES.get(name, f'commands.{name}')}"), name)
