"""Texts in English and Russian, kept as a key and values until they are shown."""

import os
import re
import string
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache, reduce
from typing import Any, NamedTuple

import yaml

from inventory.paths import TEMPLATES

LANGUAGES = ("en", "ru")
LANGUAGE_VARIABLE = "INVENTORY_LANG"
# With this variable set, a command writes each step as a line of standard error, after the variable's value.
PROGRESS_VARIABLE = "INVENTORY_PROGRESS"
PLACE_SEPARATOR = " / "
_MOST_LISTED = 8
_RUSSIAN_SEPARATORS = str.maketrans({",": "\u00a0", ".": ","})


@dataclass(frozen=True)
class Message:
    """A key in templates/translations/ and the values for its blanks. Values are plain JSON."""

    key: str
    values: Mapping[str, Any] = field(default_factory=dict)


def message(key: str, /, **values: Any) -> Message:
    return Message(key, {name: _plain(value) for name, value in values.items()})


class Words(NamedTuple):
    """A text that its own module holds in each language."""

    en: str
    ru: str

    @classmethod
    def alike(cls, text: str) -> "Words":
        return cls(text, text)

    def message(self) -> Message:
        return Message("methods.words", {"words": self._asdict()})


class Said(str):
    """An English text that remembers its message, so that it can be shown in another language."""

    message: Message


def said(key: str, /, **values: Any) -> Said:
    own = message(key, **values)
    text = Said(Translator()(own))
    text.message = own
    return text


def sentences(*parts: str) -> str:
    """The parts that are not empty, one after another."""
    return reduce(lambda first, second: said("terms.both", first=first, second=second), filter(None, parts))


def reason_of(error: BaseException) -> str:
    """Our own words stay translatable. A library's are cut to a line."""
    if error.args and isinstance(error.args[0], Said):
        return error.args[0]
    return " ".join(str(getattr(error, "strerror", None) or error)[:100].split())


def _plain(value: Any) -> Any:
    if isinstance(value, BaseException):
        value = reason_of(value)
    if isinstance(value, Said):
        value = value.message
    if isinstance(value, Message):
        return {"key": value.key, "values": dict(value.values)}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if hasattr(value, "item"):
        return value.item()
    return value if value is None or isinstance(value, str | int | float | dict) else str(value)


@cache
def catalogue(part: str) -> dict[str, list[str]]:
    """One file of texts. The key `audit.sum` is `sum` in audit.yaml."""
    text = (TEMPLATES / "translations" / f"{part}.yaml").read_text(encoding="utf-8")
    entries: dict[str, list[str]] = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return entries


@contextmanager
def with_texts(texts: Mapping[str, Words]) -> Iterator[None]:
    """Inside the block, the catalogues have these keys too."""
    places = {key: key.split(".", 1) for key in texts}
    for key, (part, name) in places.items():
        catalogue(part)[name] = list(texts[key])
    try:
        yield
    finally:
        for part, name in places.values():
            del catalogue(part)[name]


def language_of_environment() -> str | None:
    """A locale's name, such as ru_RU.UTF-8, will do."""
    return os.environ.get(LANGUAGE_VARIABLE, "").strip()[:2].lower() or None


def year_ranges(years: Iterable[int]) -> str:
    """[1990, 1991, 1992, 2000] becomes "1990–1992, 2000"."""
    runs: list[list[int]] = []
    for year in sorted({int(year) for year in years}):
        if runs and year == runs[-1][1] + 1:
            runs[-1][1] = year
        else:
            runs.append([year, year])
    return ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def small(text: str) -> str:
    """A label as it stands inside a sentence. CH₄ and NOx keep their capitals."""
    return text if text[1:2].isupper() or text[1:2].isdigit() else text[:1].lower() + text[1:]


class Translator(string.Formatter):
    """Fills texts. Lists are joined, and a message may fill a blank of another. Beside Python's formats, a blank takes:

    `n`, a number as typed; `name`, a species or a territory; `place`, a region, perhaps with an enterprise;
    `term`, a key of terms.yaml; `small`, a term inside a sentence; `words`, an id with spaces; `capital`;
    or the forms of a word after a count, as in `error|errors` and `ошибка|ошибки|ошибок`.
    """

    def __init__(self, language: str = "en", names: Mapping[str, str] | None = None) -> None:
        self.language = language
        self._names = names or {}

    def __call__(self, key: str | Message | Words, /, **values: Any) -> str:
        if isinstance(key, Words):
            return key[LANGUAGES.index(self.language)]
        if isinstance(key, Message):
            return self(key.key, **key.values)
        part, name = key.split(".", 1)
        return self.vformat(catalogue(part)[name][LANGUAGES.index(self.language)], (), values).strip()

    def worded(self, text: str) -> str:
        """A text in this language, if it remembers its message."""
        return self(text.message) if isinstance(text, Said) else text

    def with_phrases(self, part: str, text: str) -> str:
        """An English text that is not ours to word, with the phrases of a catalogue replaced."""
        for texts in catalogue(part).values() if self.language != "en" else ():
            english, own = texts[0], texts[LANGUAGES.index(self.language)]
            start, end = (r"\b" * letter.isalnum() for letter in (english[0], english[-1]))
            text = re.sub(start + r"\s+".join(map(re.escape, english.split())) + end, own, text)
        return text

    def term(self, key: str) -> str:
        entry = catalogue("terms").get(key)
        return entry[LANGUAGES.index(self.language)] if entry else self.name(key)

    def name(self, key: str) -> str:
        return self._names.get(key, key)

    def number(self, value: float, spec: str = ",.12g") -> str:
        text = format(value, spec)
        if not text.strip("+-0.,%"):
            text = text.lstrip("+-")
        text = text.replace("-", "−")
        return text.translate(_RUSSIAN_SEPARATORS) if self.language == "ru" else text

    def _plural_form(self, count: int) -> int:
        if self.language != "ru":
            return int(count != 1)
        last = 0 if 11 <= count % 100 <= 14 else count % 10
        return 0 if last == 1 else 1 if 2 <= last <= 4 else 2

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, list):
            shown = ", ".join(self.format_field(item, format_spec) for item in value[:_MOST_LISTED])
            hidden = len(value) - _MOST_LISTED
            return self("terms.and_more", shown=shown, count=hidden) if hidden > 0 else shown
        if format_spec == "capital":
            return capital(self.format_field(value, ""))
        if isinstance(value, Said):
            value = value.message
        if isinstance(value, dict) and self.language in value:
            return str(value[self.language])
        if isinstance(value, Message | dict):
            return self(value if isinstance(value, Message) else Message(**value))
        if "|" in format_spec:
            return format_spec.split("|")[self._plural_form(value)]
        if format_spec == "words":
            return str(value).replace("_", " ")
        if format_spec == "small":
            return small(self.term(str(value)))
        if format_spec == "name":
            return self.name(str(value))
        if format_spec == "place":
            return PLACE_SEPARATOR.join(map(self.name, str(value).split(PLACE_SEPARATOR, 1)))
        if format_spec == "term":
            return self.number(value) if isinstance(value, float) else self.term(str(value))
        if format_spec == "n":
            return value if isinstance(value, str) else self.number(value)
        return self.number(value, format_spec) if format_spec else str(value)


@dataclass(frozen=True)
class Note:
    """Something that a run assumed or left out. `topic` is the section of the report that prints it."""

    topic: str
    text: Message
    is_warning: bool = False
