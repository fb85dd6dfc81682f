"""Regions, districts, the country and enterprises, as labels and titles name them."""

import re
from collections.abc import Iterator
from functools import lru_cache

from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import AS_DISTRICT, COUNTRY, DISTRICT, WHOLE_COUNTRY

_RUSSIAN_NAME = re.compile(
    r"((?:[А-ЯЁ][\w-]+ )?[\w-]+?(?:к|ов|ев|ин|н))(ое|ий|ый|ого|ому|ее|его|ему) "
    r"((?i:участков)\w+ )?((?i:лесничеств|лесхоз))\w*"
)
_LABELLED_NAME = re.compile(
    r"(?:(?i:лесничество|лесхоз|предприятие|(?:forest )?enterprise|lesnichestvo)\s*(?::|[«\"“]|\|)"
    r"|(?i:наименование лесничества(?: \(лесопарка\)|, лесопарка)?)[\s:|]*(?=[«\"“А-ЯЁ]))[\s|«\"“]*([^|,;»\"”]+)"
)
_LEADING_KEYWORD = re.compile(
    r"^((?i:лесничество|лесхоз|(?:forest )?enterprise) (?:№ ?)?[^\s,;|]+)\s*(?:$|[,;|])"
)
_LATIN_NAME = re.compile(
    r"((?:[A-Z][\w'-]+ )+)(?i:forest enterprise|enterprise|forestry|lesnichestvo|leskhoz)\b"
)
_ABBREVIATIONS = (
    (re.compile(r"(?i)\b(?:л|лес|лесн)[-/]в([оауе])\b"), r"лесничеств\1"),
    (re.compile(r"(?i)\bл-з([ауе]?)\b"), r"лесхоз\1"),
    (re.compile(r"(?i)\b(?:уч|участк)(?:\.\s*|\s+)(?=лесничеств)"), "участковое "),
)

_TYPES_OF_TERRITORY = ("obl", "krai", "resp", "republic", "okrug", "region", "territori", "district")
_WORD_BEFORE_NAME = re.compile(r"^(По|Распределение|Леса|Лесов|Гку|Фонд|Итого|Всего) ")


def is_above_region(territory: str | None) -> bool:
    """Whether a territory is a district or the country."""
    return bool(territory and territory.startswith((COUNTRY, DISTRICT)))


def name_as_region(territory: str) -> str:
    """The name under which a district or the country stands as a region, where the register has nothing finer."""
    if territory.startswith(DISTRICT):
        return territory.removeprefix(DISTRICT) + AS_DISTRICT
    return WHOLE_COUNTRY if territory == COUNTRY else territory


def territory(names: Names, text: str) -> str | None:
    """A region's name, `district:<name>` or `country:`."""
    if region := names.region(text):
        return region
    if district := names.district(text):
        return DISTRICT + district
    words = spelling.words(text)
    rest = names.without(names.without(words, "row", "total"), "row", "filler")
    if rest and rest != words:
        return territory(names, " ".join(map(_nominative, rest)))
    return COUNTRY if names.find("country", text) else None


@lru_cache(maxsize=1 << 14)
def _nominative(word: str) -> str:
    word = re.sub("(federal|avtonom)n(ogo|omu)$", r"\1ni", re.sub("okrug[au]$", "okrug", word))
    return re.sub("([kn])(ogo|omu)$", r"\1i", re.sub("koi$", "kaia", word))


def territory_in(names: Names, lines: list[str]) -> str | None:
    """The one region that the lines name; failing any, the one district. None if they name several."""
    found = {name for line in lines for name in _territories(names, line)}
    regions = {name for name in found if not is_above_region(name)}
    found = regions or found
    return found.pop() if len(found) == 1 else None


def _territories(names: Names, line: str) -> Iterator[str]:
    for part in {*re.split("[|:,;]", line), *re.split(r"[|:,;]|\. ", line)}:
        if region := names.region(part):
            yield region
    words = [_nominative(word) for word in spelling.words(line)]
    for at, word in enumerate(words):
        # A name counts only beside its type, or Пермское лесничество would be read as a region.
        if not word.startswith(_TYPES_OF_TERRITORY):
            continue
        ending_here = [(max(0, at - size), at + 1) for size in (4, 3, 2, 1)]
        starting_here = [(at, at + size) for size in (5, 4, 3, 2)]
        for start, end in (*ending_here, *starting_here):
            text = " ".join(words[start:end])
            district = names.district(text) if "federal" in text else None
            if name := names.region(text) or (district and DISTRICT + district):
                yield name
                break


def enterprise_in(lines: list[str]) -> str | None:
    """The enterprise that the last of the lines to name one names, in the nominative."""
    return next((name for name in _forestry_names(lines) if not _is_local(name)), None)


def local_forestry_in(lines: list[str]) -> str | None:
    """The name of a part of an enterprise: участковое лесничество."""
    return next(filter(_is_local, _forestry_names(lines)), None)


def _is_local(name: str) -> bool:
    return "участков" in name.casefold()


def _written_out(line: str) -> str:
    """The line without its abbreviations: "Черное участковое лесничество" for "Черное уч. л-во"."""
    in_full = line
    for abbreviation, words in _ABBREVIATIONS:
        in_full = abbreviation.sub(words, in_full)
    return in_full.upper() if line.isupper() else in_full


def _forestry_names(lines: list[str]) -> Iterator[str]:
    for line in map(_written_out, reversed(lines)):
        for match in _LABELLED_NAME.finditer(line):
            is_local = re.search(r"(?i)участков\w+\s+$", line[: match.start()])
            name = match[1].strip()
            yield f"{name} участковое лесничество" if is_local else name
        for match in _RUSSIAN_NAME.finditer(line.title() if line.isupper() else line):
            stem, ending, local, kind = match.groups()
            stem = _WORD_BEFORE_NAME.sub("", stem)
            if stem[0].isupper():
                adjective, noun = _in_nominative(stem, ending, kind)
                yield f"{adjective} участковое {noun}" if local else f"{adjective} {noun}"
        if named := _LEADING_KEYWORD.search(line) or _LATIN_NAME.search(line):
            yield named[1].strip()


def _in_nominative(stem: str, ending: str, kind: str) -> tuple[str, str]:
    """The two words of an enterprise's name: ("Кизеловское", "лесничество") for "Кизеловск", "ого" and "лесничеств"."""
    is_soft = ending in ("ее", "его", "ему")
    if kind.lower() == "лесничеств":
        return stem + ("ее" if is_soft else "ое"), "лесничество"
    return stem + ("ий" if is_soft or stem.endswith("к") else "ый"), "лесхоз"
