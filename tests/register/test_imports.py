"""The reader's modules can be put in an order in which each imports only those before it."""

import ast
from graphlib import TopologicalSorter

from builders import ROOT


def name_of(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")


def names_imported_by(path):
    """All that may name a module, wherever in the file it is imported."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield node.module
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_the_register_has_no_circle_of_imports():
    modules = {name_of(path): path for path in (ROOT / "inventory/register").rglob("*.py")}
    imports = {
        module: {name for name in names_imported_by(path) if name in modules}
        for module, path in modules.items()
    }
    assert any(imports.values())
    TopologicalSorter(imports).prepare()  # raises CycleError, which names the circle
