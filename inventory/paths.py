"""Where the shipped templates, reference tables and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries these folders inside the package; a checkout keeps them at its top level.
_DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

TEMPLATES = _DATA / "templates"
REFERENCE_TABLES = _DATA / "reference_tables"
EXAMPLES = _DATA / "scenarios"
