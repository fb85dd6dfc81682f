"""The meaning of each heading and label. A near match is never accepted, and no word is passed over."""

import re
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from typing import Any

from inventory.errors import refusal
from inventory.messages import said
from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import COUNTRY, NO_AGE
from inventory.register.tables.words import dates, territories, units
from inventory.register.tables.words.meanings import (
    PARTS,
    SUMMED,
    Meaning,
    Schema,
    Unknown,
    as_part,
    combined,
    facets_of,
    without,
)
from inventory.register.tables.words.measures import FACETS_OF_MEASURE, UNSTOCKED, measure_of_territory
from inventory.register.tables.words.numbers import ZERO_DASHES, is_unknown
from inventory.register.tables.words.phrases import phrases_of
from inventory.register.tables.words.scanning import AGE_SPAN, as_plain_total, is_total_label, scanned
from inventory.register.tables.words.species_labels import species_meaning
from inventory.register.tables.words.survey_dates import (
    SURVEY_YEAR,
    is_survey_heading,
    mentions_survey,
    without_survey_years,
)

IGNORE = "ignore"
SPECIES_FIELDS = ("species", "composition", "species_group")
_NAMED_FIELDS = ("belt", "sector", "site_class", "category")
# Fields whose labels are all words of the vocabulary, and fields that hold numbers.
_WORDED_FIELDS = ("indicator", "land")
NUMERIC_FIELDS = ("age", "stocking", "felling_age", "mean_age", "origin_year", "share", "month", "latitude")
# Narrow columns break words with a hyphen, which stays when the line break is lost.
_BROKEN_WORD = re.compile(r"(?<=[^\W\d])- ?(?=[a-zа-яё])")
_FOOTNOTE_MARK = re.compile(r"(?<=[^\W\d]{3})(?:[¹²³⁴⁵]\)?|\(?\d(?<![мm][23])\))(?=$|[\s,;])|<\*+>|<\d>")
_LAST_WORD_TOTAL = re.compile(r"(?i)[\s,(–—-]+(?:итого?|всего|total)[):]?$")
_COLUMN_LETTERS = re.compile("[A-Z]{1,2}")
_ENUMERATOR = re.compile(
    r"^(?:(?:\d{1,2}[.)])+\d{0,2}\.?|[а-гa-d]\)|[IV]{1,3}\.|[-–—•])\s+(?=\D)|^\d\.(?=[^\d\s])"
)


class Lexicon:
    """For one kind of table. `regions` are those that the scenario describes, and `columns` is its own mapping."""

    def __init__(
        self, names: Names, schema: Schema, regions: tuple[str, ...], columns: tuple[tuple[str, str], ...]
    ) -> None:
        self.names, self.schema, self.phrases = names, schema, phrases_of(names)
        self._regions = {spelling.key(name): name for name in regions}
        self._ids = {
            key(name): name
            for key in (units.without_units, spelling.key)
            for name in reversed((*schema.labels, *schema.measures))
        }
        self.heading: Callable[[str], Meaning] = cache(self._heading)
        self.label: Callable[[str, str | None], Meaning] = lru_cache(1 << 16)(self._label)
        self.describe: Callable[[str], Meaning] = lru_cache(1 << 16)(self._describe)
        self._own: Mapping[str, Meaning] = {}
        self._own = {heading: self._mapped(heading, meaning) for heading, meaning in columns}
        self._own_by_key = {spelling.key(heading): heading for heading in self._own}
        self.letters = {
            heading: own for heading, own in self._own.items() if _COLUMN_LETTERS.fullmatch(heading)
        }

    def own(self, text: str, is_heading: bool = True) -> Meaning | None:
        """What the scenario's `columns` says of a text. A unit in the text still counts."""
        if not self._own:
            return None
        heading = text if text in self._own else self._own_by_key.get(spelling.key(text) or "?")
        if heading is None or (heading in self.letters and not (is_heading and heading == text)):
            return None
        return {**self.units_of(text), **self._own[heading]}

    def units_of(self, text: str) -> Meaning:
        return {key: unit for key, unit in scanned(self.phrases, text).items() if key.endswith("_unit")}

    def _heading(self, text: str) -> Meaning:
        own = self.own(text)
        return self.describe(text) if own is None else own

    def _label(self, text: str, field: str | None) -> Meaning:
        """The meaning of a label under the heading of `field`, which may be a total or another facet's value too."""
        if not text or (field != "enterprise" and (text in ZERO_DASHES or is_unknown(text))):
            return {}
        if self._own and (own := self.own(text, is_heading=False)) is not None:
            return own
        if field not in NUMERIC_FIELDS and not text[0].isdigit():
            text = as_plain_total(self.names, text)
        if not field or field in _WORDED_FIELDS:
            return self.describe(text)
        if field in NUMERIC_FIELDS and (text[0].isdigit() or not self.schema.is_register):
            return {field: text}
        if (value := self.value(field, text)) is not None:
            return value
        if field not in (
            *SPECIES_FIELDS,
            *_NAMED_FIELDS,
            "year",
            "region",
            "district",
            "age_group",
            "managed",
        ):
            return self._open_label(text, field)
        general = self.describe(text)
        if field in SPECIES_FIELDS and general.get("land") in UNSTOCKED and self.schema.is_register:
            return without(general, "unknown", "year", "dated")
        if self.schema.is_register and (general.get("of_which") or not general.get("unknown")) and general:
            is_other = field in SPECIES_FIELDS and "other" in general
            return {**without(general, "other"), "species_group": "other_trees"} if is_other else general
        if is_total_label(self.names, text):
            return {"total": True}
        return {"species" if field in SPECIES_FIELDS else field: Unknown(text)}

    def _open_label(self, text: str, field: str) -> Meaning:
        """Any text can name an enterprise or a quarter, so only what is plainly something else is taken as such."""
        if not self.schema.is_register:
            is_total = is_total_label(self.names, text, alone=field != "enterprise")
            return {"total": True} if is_total else {field: text}
        if (name := _LAST_WORD_TOTAL.sub("", text)) not in (text, "") and not is_total_label(
            self.names, text
        ):
            is_region = field != "enterprise" and " " in name and self.territory(name)
            return {"total": True} if is_region else {**self._open_label(name, field), "total": True}
        is_number = text[0].isdigit() and field in PARTS
        # A register may have thousands of names, most of which hold no known word.
        is_only_name = is_number or (
            field == "enterprise" and scanned(self.phrases, text).keys() == {"unknown"}
        )
        general = {"unknown": text} if is_only_name else self.describe(text)
        if is_total_label(self.names, text):
            return {**without(general, "unknown", "region", "district"), "total": True}
        is_name = field in ("enterprise", *PARTS, "zone")
        is_plain = "unknown" not in general and (
            not is_name
            or any(key in general for key in ("quantity", "role", "of_which"))
            or "лес" in text.lower()
        )
        if is_plain and facets_of(general) and field not in general:
            return general
        if is_plain and not is_name and (field in general or "of_which" in general):
            return general
        year, name = dates.split_date(text)
        marks = {"year": year, "dated": True} if year else {}
        if general.get("of_which"):
            name, marks = self.phrases.after_of_which(name), marks | {"of_which": True}
        named = marks | (
            {"local" if field == "enterprise" and "local" in general else field: name} if name else {}
        )
        return as_part(named) if "of_which" in named else named

    def value(self, field: str, text: str) -> Meaning | None:
        """The text as a value of a field whose values are known."""
        if field in SPECIES_FIELDS:
            return species_meaning(self.phrases, text, self.schema.is_register)
        found: Any = None
        if field == "year":
            found = dates.year_of(text)
        elif field in ("region", "district"):
            found = self.territory(text) if not is_total_label(self.names, text, alone=True) else None
        elif field == "managed":
            found = self.names.find("flag", text.removesuffix(".0").removesuffix(",0"))
        elif field in _NAMED_FIELDS:
            found = self.names.find(field, text)
        elif field == "age_group":
            found = NO_AGE if text == NO_AGE else self.names.find(field, text)
            if self.schema.is_register and (code := re.fullmatch(r"([1-9])(?:[.,]0+)?", text)):
                return {"age_code": int(code[1])}
        if field in ("age", "age_class", "age_group") and not found and AGE_SPAN.fullmatch(text):
            return {"age_class": text} if self.schema.is_register else None
        return {field: found} if found else None

    def territory(self, text: str) -> str | None:
        """A territory that is shipped, or that the scenario describes."""
        return territories.territory(self.names, text) or self._regions.get(spelling.key(text))

    def _describe(self, text: str) -> Meaning:
        """The meaning of a text with nothing to say what it is."""
        text = _FOOTNOTE_MARK.sub("", _ENUMERATOR.sub("", text))
        if not self.schema.is_register:
            return self._dated(text)
        if is_survey_heading(text) or is_survey_heading(_BROKEN_WORD.sub("", text)):
            return {"role": SURVEY_YEAR}
        if not mentions_survey(text):
            return self._dated(text)
        # The year of no survey, be it the last or the next, is the register's.
        meaning = self._dated(without_survey_years(text))
        return without(meaning, "field", "fields") if meaning.get("field") == "year" else meaning

    def _dated(self, text: str) -> Meaning:
        year, rest = dates.split_date(text)
        meaning = self._undated(rest) if rest else {}
        if "unknown" in meaning and (whole := _BROKEN_WORD.sub("", rest)) != rest:
            meaning = min(meaning, self._undated(whole), key=lambda own: len(own.get("unknown", "")))
        return {**meaning, "year": year, "dated": True} if year else meaning

    def _undated(self, text: str) -> Meaning:
        found = scanned(self.phrases, text)
        if name := self._alias(text):
            return self._by_id(name, found)
        if not self.schema.is_register:
            is_clean = "unknown" not in found and found.get("field") in self.schema.labels
            if not is_clean and (
                facets_of(found).keys() - {"year", "species", "age_group"} or "field" in found
            ):
                found = {**self.units_of(text), "unknown": text}
        for field in ("year", "age_group"):
            if not re.fullmatch(r"\d{1,3}([.,]0+)?|[IVX]+", text) and (value := self.value(field, text)):
                return value
        if "unknown" not in found or not self.schema.is_register:
            is_said = facets_of(found) or "total" in found or found.get("field") == "local"
            return found if is_said else self._named(text) or found
        marks = {key: found[key] for key in ("total", "of_which", "year") if key in found}
        named = self._named(text)
        if not named and "total" not in found:
            named = species_meaning(self.phrases, text, is_loose=True, may_be_short=False)
        if not named:
            return found
        return as_part({**marks, **named}) if "of_which" in marks else {**marks, **named}

    def _named(self, text: str) -> Meaning | None:
        if local := territories.local_forestry_in([text]):
            enterprise = territories.enterprise_in([text])
            return {"local": local} | ({"enterprise": enterprise} if enterprise else {})
        if enterprise := territories.enterprise_in([text]):
            return {"enterprise": enterprise}
        territory = self.territory(text)
        # Without its type, a name such as Южный or Центральный may be anything.
        is_district = territories.is_above_region(territory) and territory != COUNTRY
        return (
            {"region": territory}
            if territory and not (is_district and " " not in text and text.istitle())
            else None
        )

    def _alias(self, text: str) -> str | None:
        """The field or measure that the whole text names, by its id or by a spelling of aliases.csv."""
        spellings = self.names.kind("column").meanings
        known = (*self.schema.labels, *self.schema.measures, IGNORE, SURVEY_YEAR)

        def named(key: str) -> list[str]:
            return [self._ids[key], *spellings.get(key, [])] if key in self._ids else spellings.get(key, [])

        meanings = [name for key in spelling.keys(text) for name in named(key) if spelling.key(name) == key]
        stated = {unit.quantity for unit in units.units_in(text)}
        for name in (
            *named(units.without_units(text)),
            *(n for key in spelling.keys(text) for n in named(key)),
        ):
            is_each = units.PER_HECTARE in stated and not name.endswith(("_t_ha", "_m3_ha"))
            meanings.append(f"{name.removesuffix('_ha')}_ha" if is_each else name)
        return next((name for name in meanings if name in known), None)

    def _by_id(self, name: str, found: Meaning) -> Meaning:
        if name in (IGNORE, SURVEY_YEAR):
            return {"role": name}
        if name in self.schema.labels:
            is_same = "unknown" not in found and found.get("field") == name
            return {"field": name} | ({"rank": found["rank"]} if is_same and "rank" in found else {})
        stated = {key: unit for key, unit in found.items() if key.endswith("_unit")}
        if not self.schema.is_register:
            return {"measure": name} | stated
        # The words may say more than the id: "гари" are not all of `burnt_ha`, and a volume is no area.
        own = FACETS_OF_MEASURE[name]
        has_other_unit = stated and found.get("quantity") != own.get("quantity")
        says_as_much = measure_of_territory(found) in (name, "burns_ha") and "unknown" not in found
        if says_as_much or (has_other_unit and "unknown" not in found):
            return found
        return {**own, **stated}

    def _mapped(self, heading: str, written: str) -> Meaning:
        """A meaning as a scenario writes it: "species", "area young", or "stock, species=pine, year=2020"."""
        meaning: Meaning = {}
        for piece in re.split(r"[,;]\s*(?=\w+\s*=)|\s+(?=\w+\s*=)", written):
            facet, is_pair, text = (part.strip() for part in piece.partition("="))
            own = self._given(facet, text) if is_pair else self._words(facet)
            if own is None:
                cause = said("refusals.no_meaning", text=piece.strip())
                raise refusal(f"columns: {heading}", cause, said("refusals.write_a_meaning"))
            meaning = combined(meaning, own)
        return {**meaning, "own_year": True} if "year" in meaning else meaning

    def _given(self, facet: str, text: str) -> Meaning | None:
        if facet in ("measure", "role"):
            return self._words(text)
        if facet in ("unit", "area_unit", "stock_unit"):
            found = {kind: self.names.find(kind, text) for kind in ("area_unit", "stock_unit")}
            return {kind: unit for kind, unit in found.items() if unit} or None
        if facet not in (*self.schema.labels, *SUMMED) or not text:
            return None
        meaning = self._label(text, facet)
        return None if any(isinstance(value, Unknown) for value in meaning.values()) else meaning

    def _words(self, text: str) -> Meaning | None:
        if text in (IGNORE, "code", "none"):
            return {"role": IGNORE}
        if text in ("of_which", "part"):
            return {"subset": text}
        first, _, rest = text.partition(" ")
        if first in (*self.schema.labels, *self.schema.measures):
            own = self._by_id(first, {})
            more = self._words(rest) if rest else {}
            if more is not None:
                return combined(own, more)
        found = self.describe(text)
        if "unknown" in found:
            # One scenario entry may serve sheets of several kinds, so another kind's field is no mistake.
            is_another_kinds = text in self.names.kind("column").by_key.values() or text in FACETS_OF_MEASURE
            return found if is_another_kinds else None
        return found


@lru_cache(maxsize=64)
def lexicon_for(
    names: Names, schema: Schema, regions: tuple[str, ...], columns: tuple[tuple[str, str], ...]
) -> Lexicon:
    return Lexicon(names, schema, regions, columns)
