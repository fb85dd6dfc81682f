"""The language of the command line, which must be known before its arguments are parsed."""

import re
import sys
from pathlib import Path

from inventory.messages import LANGUAGES, catalogue, language_of_environment

_MOST_BYTES = 2 << 20
# As a scenario and a manifest write it. A scenario with a mistake elsewhere still says it.
_STATED = re.compile(rb"""(?im)^(?:\xef\xbb\xbf)?(?:language| *"language") *: *["']?(en|ru)\b""")


def _stated_in(argument: str) -> str | None:
    path = Path(argument)
    try:
        with (path if path.suffix.lower() in (".yaml", ".yml", ".json") else path / "manifest.json").open(
            "rb"
        ) as file:
            found = _STATED.search(file.read(_MOST_BYTES))
    except (OSError, ValueError):
        return None
    return found[1].decode().lower() if found else None


def language_in(arguments: list[str]) -> str:
    """That of --lang, else of the environment, else of the scenario or the output folder that is named."""
    words = [word for own in arguments for word in (own.split("=", 1) if own.startswith("--") else [own])]
    pairs = list(zip(["", *words], words, strict=False))
    asked = [word for before, word in pairs if before == "--lang"]
    stated = (_stated_in(word) for before, word in reversed(pairs[1:]) if before != "--out")
    language = (asked[-1] if asked else language_of_environment()) or next(filter(None, stated), None)
    return language if language in LANGUAGES else LANGUAGES[0]


LANGUAGE = language_in(sys.argv[1:])
HELP = {key: texts[LANGUAGES.index(LANGUAGE)] for key, texts in catalogue("help").items()}
