"""Recognises species, territories and other labels. A near match is only ever suggested."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property

from inventory.errors import nearest, refusal, suggestion
from inventory.messages import said
from inventory.reference import spelling
from inventory.reference.tables import Reference
from inventory.reference.vocabulary import (
    AREA_UNITS,
    CATEGORIES,
    MAIN_SPECIES_GROUPS,
    SITE_CLASSES,
    SPECIES_GROUPS,
    STOCK_UNITS,
)

_ARABIC_SITE_CLASSES = ("1f", "1e", "1d", "1c", "1b", "1a", "1", "2", "3", "4", "5", "5a", "5b")
_UNITS = {"area_unit": AREA_UNITS, "stock_unit": STOCK_UNITS}
_GROUPS_IN = {"all": SPECIES_GROUPS, "main": MAIN_SPECIES_GROUPS, "broadleaves": MAIN_SPECIES_GROUPS[1:]}
_SITE_LETTERS = str.maketrans("абвгдеі", "abcdefi")
_TOTALS = ("Всего", "Итого", "Total")


class Spellings:
    """The known spellings of one kind of label."""

    def __init__(self) -> None:
        self.by_key: dict[str, str] = {}
        # A heading can mean one thing in each kind of table.
        self.meanings: dict[str, list[str]] = defaultdict(list)
        self.written: list[str] = []

    def add(self, value: str, spellings: Iterable[str]) -> None:
        for text in spellings:
            if spelling.key(text):
                self.by_key[spelling.key(text)] = value
                self.meanings[spelling.key(text)].insert(0, value)
                self.written.append(text)

    def find(self, text: str) -> str | None:
        return next((self.by_key[key] for key in spelling.keys(text) if key in self.by_key), None)

    def nearest(self, text: str, cutoff: float = 0.6) -> str | None:
        return nearest(spelling.one_alphabet(text), self.written, cutoff)


class Names:
    """Shipped spellings, and a scenario's own as {kind: {spelling: id}}."""

    def __init__(self, reference: Reference, own: Mapping[str, Mapping[str, str]] | None = None) -> None:
        self.reference = reference
        self.own = own or {}
        self._kinds: dict[str, Spellings] = {}
        self._regions: dict[str, str | None] = {}
        self._stems: dict[tuple[str, str], tuple[tuple[str, ...], ...]] = {}

    def kind(self, kind: str) -> Spellings:
        if kind not in self._kinds:
            self._kinds[kind] = known = Spellings()
            for value, spellings in self._shipped(kind):
                known.add(value, spellings)
            for text, target in self.own.get(kind, {}).items():
                value = known.find(target) or (target if kind in ("region", "column") else "")
                if not value:
                    remedy = suggestion(target, dict.fromkeys(known.by_key.values()))
                    raise refusal(
                        f"aliases: {text}",
                        said("refusals.not_a_known", target=target, kind=kind),
                        remedy,
                    )
                known.add(value, [text])
        return self._kinds[kind]

    def _shipped(self, kind: str) -> Iterable[tuple[str, list[str]]]:
        for row in self.reference.rows("aliases", kind=kind):
            yield row["value"], [row["value"], *row["spellings"].split(";")]
        if kind == "species":
            for species, row in self.reference.species.items():
                # Coppice is a way of growing oak, so the scientific name means the high forest.
                yield (
                    species,
                    [
                        species,
                        row["name_en"],
                        row["name_ru"],
                        row["scientific_name"] * (species != "oak_coppice"),
                    ],
                )
        if kind == "region":
            for region, row in self.reference.regions.items():
                yield region, [region, row["name_ru"], row["code"], *row["aliases"].split(";")]
        if kind == "district":
            for row in self.reference.rows("districts"):
                yield row["district"], [row["district"], row["name_ru"], *row["aliases"].split(";")]

    def phrases(self, part: str, meaning: str) -> tuple[tuple[str, ...], ...]:
        """Phrases of layouts.csv as tuples of words, the longest first."""
        if (part, meaning) not in self._stems:
            texts = self.reference.row("layouts", part=part, meaning=meaning)["stems"].split(";")
            self._stems[part, meaning] = tuple(sorted(map(spelling.words, texts), key=len, reverse=True))
        return self._stems[part, meaning]

    def without(self, words: tuple[str, ...], part: str, meaning: str) -> tuple[str, ...]:
        for phrase in self.phrases(part, meaning):
            while phrase[0] in words:
                starts = [at for at in range(len(words)) if words[at : at + len(phrase)] == phrase]
                if not starts:
                    break
                words = words[: starts[0]] + words[starts[0] + len(phrase) :]
        return words

    def species(self, text: str) -> str | None:
        """A species id, or `total:<group>` for the codes that stand for subtotals."""
        text = spelling.tidy(text)
        if found := self.kind("species").find(text):
            return found
        if code := re.fullmatch(r"(\d{3}|\d{3} ?\d{3})(?:[.,]0+)?", text):
            number = int(code[1].replace(" ", ""))
            rows = self.reference.rows("species_codes")
            return next(
                (row["species"] for row in rows if int(row["first"]) <= number <= int(row["last"])), None
            )
        if coded := re.fullmatch(r"(\d{3}|\d{6})\W+(\D+)|(\D+?)\W+(\d{3}|\d{6})\)?", text):
            readings = {self.species(part) for part in coded.groups() if part}
            return readings.pop() if len(readings) == 1 else None
        readings_of_short = self.abbreviation(text)
        return next(iter(readings_of_short)) if len(readings_of_short) == 1 else None

    def species_in(self, scope: str) -> list[str]:
        """The species that a total of `scope`, a species or a group, covers."""
        groups = _GROUPS_IN.get(scope, (scope,))
        return [key for key, row in self.reference.species.items() if key == scope or row["group"] in groups]

    def abbreviation(self, text: str) -> set[str]:
        """Every species that an abbreviation can mean: "Лп" is linden, but "ЛП" may also be a larch."""
        short = text.strip(". ").translate(spelling.TO_CYRILLIC)
        as_written = self._abbreviations.get(short) if not short.isupper() else None
        return as_written or self._abbreviations.get(short.upper(), set())

    @cached_property
    def _abbreviations(self) -> dict[str, set[str]]:
        meanings = defaultdict(set)
        for row in self.reference.rows("aliases", kind="species_abbreviation"):
            for short in row["spellings"].split(";"):
                meanings[short].add(row["value"])
                meanings[short.upper()].add(row["value"])
        return dict(meanings)

    def region(self, text: str) -> str | None:
        if text not in self._regions:
            found = self.kind("region").find(text)
            readings = [found] if found else self.region_readings(text)
            self._regions[text] = readings[0] if len(readings) == 1 else None
        return self._regions[text]

    def region_readings(self, text: str) -> list[str]:
        """Regions that a shortened name can mean: "Altai" is two, but "Респ Алтай" is one."""
        words = spelling.words(text)
        readings = self._region_cores.get("".join(self.without(words, "name", "region_type")), [])
        for marks, kind in (("resp rep", "Republic"), ("kra terr", "Krai"), ("obl region", "Oblast")):
            if len(readings) > 1 and any(word.startswith(tuple(marks.split())) for word in words):
                return [region for region in readings if kind in region]
        return readings

    @cached_property
    def _region_cores(self) -> dict[str, list[str]]:
        cores: dict[str, list[str]] = defaultdict(list)
        known = self.kind("region")
        for text in known.written:
            core = "".join(self.without(spelling.words(text), "name", "region_type"))
            region = known.by_key[spelling.key(text)]
            if core and region not in cores[core]:
                cores[core].append(region)
        return dict(cores)

    def district(self, text: str) -> str | None:
        known = self.kind("district")
        core = "".join(self.without(spelling.words(text), "name", "district_type"))
        return known.find(text) or known.by_key.get(core)

    def find(self, kind: str, text: str) -> str | None:
        if kind == "species":
            return self.species(text)
        if kind == "region":
            return self.region(text)
        if kind == "district":
            return self.district(text)
        if kind == "site_class":
            short = re.sub(r"\s|[.,]0+$", "", text).casefold().translate(_SITE_LETTERS)
            for roman, arabic in zip(SITE_CLASSES, _ARABIC_SITE_CLASSES, strict=True):
                if short in (roman.casefold(), arabic):
                    return roman
            return None
        if kind == "category":
            wanted = spelling.key(text.translate(spelling.TO_LATIN))
            return next((name for name in CATEGORIES if spelling.key(name) == wanted), None)
        return text if kind.endswith("_unit") and text in _UNITS[kind] else self.kind(kind).find(text)

    def why_unknown(self, kind: str, text: str) -> tuple[str, str]:
        """The cause and the remedy for a label that `find` did not know."""
        shown = spelling.tidy(text)[:80]
        readings: list[str] = []
        if kind in ("species", "region"):
            readings = sorted(self.abbreviation(text)) if kind == "species" else self.region_readings(text)
        if readings:
            return said(
                "refusals.two_meanings", kind=kind, text=shown, one=readings[0], others=readings[1:]
            ), said("refusals.write_the_name_in_full")
        match = None if kind in ("site_class", "category") else self.kind(kind).nearest(text)
        if kind in ("species", "age_group"):  # a misspelt total must not pass for one more species
            match = nearest(spelling.one_alphabet(text), [*filter(None, [match]), *_TOTALS], 0.6)
        cause = said("refusals.unknown", kind=kind, text=shown, match=match)
        if kind in ("site_class", "category"):
            return cause, said(
                "refusals.use_one", listed=", ".join(SITE_CLASSES if kind == "site_class" else CATEGORIES)
            )
        hint = said("refusals.nearest_known_spelling", match=match) if match else ""
        if kind == "region":
            return cause, said("refusals.correct_it", hint=hint)
        if kind in ("species", "age_group"):
            return cause, said("refusals.correct_it_or_add", hint=hint)
        return cause, said(
            "refusals.use_hint", hint=hint, listed=", ".join(dict.fromkeys(self.kind(kind).by_key.values()))
        )
