"""The meaning of each heading and label. A near match is never accepted, and no word is passed over."""

import re
from collections.abc import Callable
from functools import cache, lru_cache

from inventory.errors import refusal
from inventory.messages import said
from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import COUNTRY, NO_AGE
from inventory.register.tables.words import dates, territories, units
from inventory.register.tables.words.meanings import (
    NOTHING_SAID,
    PARTS,
    SUMMED,
    Meaning,
    Role,
    Schema,
    Unknown,
    as_part,
    combined,
)
from inventory.register.tables.words.measures import FACETS_OF_MEASURE, UNSTOCKED, measure_of_territory
from inventory.register.tables.words.numbers import ZERO_DASHES, is_unknown
from inventory.register.tables.words.phrases import phrases_of
from inventory.register.tables.words.scanning import AGE_SPAN, as_plain_total, is_total_label, scanned
from inventory.register.tables.words.species_labels import (
    species_or_code,
    species_or_group,
    species_without_heading,
)
from inventory.register.tables.words.survey_dates import (
    is_survey_heading,
    mentions_survey,
    without_survey_years,
)

SPECIES_FIELDS = ("species", "composition", "species_group")
_NAMED_FIELDS = ("belt", "sector", "site_class", "category")
# Fields whose values are known, so that any other label under them is a mistake.
_CLOSED_FIELDS = (*SPECIES_FIELDS, *_NAMED_FIELDS, "year", "region", "district", "age_group", "managed")
# Fields in which any text is a name, even if its words are known.
_FIELDS_OF_NAMES = ("enterprise", *PARTS, "zone")
_ONLY_A_NAME = Meaning(unknown="")
_ROLES_WITH_IDS = (Role.IGNORE, Role.SURVEY_YEAR)
# Fields whose labels are all words of the vocabulary, and fields that hold numbers.
_WORDED_FIELDS = ("indicator", "land")
NUMERIC_FIELDS = ("age", "stocking", "felling_age", "mean_age", "origin_year", "share", "month", "latitude")
# Narrow columns break words with a hyphen, which stays when the line break is lost.
_BROKEN_WORD = re.compile(r"(?<=[^\W\d])- ?(?=[a-zа-яё])")
_FOOTNOTE_MARK = re.compile(r"(?<=[^\W\d]{3})(?:[¹²³⁴⁵]\)?|\(?\d(?<![мm][23])\))(?=$|[\s,;])|<\*+>|<\d>")
_LAST_WORD_TOTAL = re.compile(r"(?i)[\s,(–—-]+(?:итого?|всего|total)[):]?$")
_BARE_NUMBER = re.compile(r"\d{1,3}([.,]0+)?|[IVX]+")
_AGE_CODE = re.compile(r"([1-9])(?:[.,]0+)?")
_COLUMN_LETTERS = re.compile("[A-Z]{1,2}")
_ENUMERATOR = re.compile(
    r"^(?:(?:\d{1,2}[.)])+\d{0,2}\.?|[а-гa-d]\)|[IV]{1,3}\.|[-–—•])\s+(?=\D)|^\d\.(?=[^\d\s])"
)


class Lexicon:
    """The meanings of texts in one kind of table.

    `regions` are those that the scenario describes, and `columns` is its mapping of headings to meanings.
    `heading`, `label` and `describe` remember their answers, and are documented at the methods that they wrap.
    """

    def __init__(
        self, names: Names, schema: Schema, regions: tuple[str, ...], columns: tuple[tuple[str, str], ...]
    ) -> None:
        self.names = names
        self.schema = schema
        self.phrases = phrases_of(names)
        self._regions = {spelling.key(name): name for name in regions}
        self._ids = {
            key(name): name
            for key in (units.without_units, spelling.key)
            for name in reversed((*schema.labels, *schema.measures))
        }
        self.heading: Callable[[str], Meaning] = cache(self._heading)
        self.label: Callable[[str, str | None], Meaning] = lru_cache(1 << 16)(self._label)
        self.describe: Callable[[str], Meaning] = lru_cache(1 << 16)(self._describe)
        self._mapping: dict[str, Meaning] = {}  # empty while the mapping's own words are read
        self._mapping = {heading: self._written_meaning(heading, written) for heading, written in columns}
        self._mapped_headings = {spelling.key(heading): heading for heading in self._mapping}
        # The meanings that the scenario gives to columns by their letters.
        self.letters = {
            heading: meaning
            for heading, meaning in self._mapping.items()
            if _COLUMN_LETTERS.fullmatch(heading)
        }

    def mapped(self, text: str) -> Meaning | None:
        """What the scenario's `columns` says of a heading, if anything. A unit in the heading still counts."""
        if text in self.letters:
            return self.units_of(text) | self.letters[text]
        return self._mapped_by_words(text)

    def entry_for(self, text: str) -> str | None:
        """The key of `columns` that a text matches, past its case and punctuation. A column's letter is no text.

        The key may leave out the text's number in a list, its footnote mark, and the "в том числе" that opens it.
        """
        if not self._mapping:
            return None
        bare = _without_list_marks(text)
        for written in dict.fromkeys((text, bare, self.phrases.after_of_which(bare))):
            heading = (
                written
                if written in self._mapping
                else self._mapped_headings.get(spelling.key(written) or "?")
            )
            if heading is not None and heading not in self.letters:
                return heading
        return None

    def _mapped_by_words(self, text: str) -> Meaning | None:
        heading = self.entry_for(text)
        if heading is None:
            return None
        meaning = self.units_of(text) | self._mapping[heading]
        leaves_out_of_which = (
            scanned(self.phrases, text).of_which and not scanned(self.phrases, heading).of_which
        )
        return as_part(meaning) if leaves_out_of_which else meaning

    def units_of(self, text: str) -> Meaning:
        """The units that a text states, and nothing else."""
        return scanned(self.phrases, text).units

    def _heading(self, text: str) -> Meaning:
        """The meaning of a heading: what the scenario says of it, or else what its words say."""
        mapped = self.mapped(text)
        return self.describe(text) if mapped is None else mapped

    def _label(self, text: str, field: str | None) -> Meaning:
        """The meaning of a label under the heading of `field`, which may be a total or another facet's value too."""
        if not text or (field != "enterprise" and (text in ZERO_DASHES or is_unknown(text))):
            return NOTHING_SAID
        if (mapped := self._mapped_by_words(text)) is not None:
            return mapped
        if field not in NUMERIC_FIELDS and not text[0].isdigit():
            text = as_plain_total(self.names, text)
        if not field or field in _WORDED_FIELDS:
            return self.describe(text)
        if field in NUMERIC_FIELDS and (text[0].isdigit() or not self.schema.is_register):
            return Meaning.of_field(field, text)
        if (value := self.value(field, text)) is not None:
            return value
        if field in _CLOSED_FIELDS:
            return self._label_that_is_no_value(text, field)
        if self.schema.is_register:
            return self._open_label(text, field)
        if is_total_label(self.names, text, alone=field != "enterprise"):
            return Meaning(total=True)
        return Meaning.of_field(field, text)

    def _label_that_is_no_value(self, text: str, field: str) -> Meaning:
        """The meaning of a label such as "Вырубки" or "Итого" among species. Failing that, it is an `Unknown`."""
        is_among_species = field in SPECIES_FIELDS
        if self.schema.is_register:
            general = self.describe(text)
            if is_among_species and general.land in UNSTOCKED:
                return general.without("unknown", "year", "dated")
            if general.of_which or (general and general.is_understood):
                if is_among_species and general.other:
                    return general.without("other") | Meaning(species_group="other_trees")
                return general
        if is_total_label(self.names, text):
            return Meaning(total=True)
        return Meaning.of_field("species" if is_among_species else field, Unknown(text))

    def _open_label(self, text: str, field: str) -> Meaning:
        """Any text can name an enterprise or a quarter, so only what is plainly something else is taken as such."""
        is_total = is_total_label(self.names, text)
        name = _LAST_WORD_TOTAL.sub("", text)
        if name not in (text, "") and not is_total:  # "Северное, итого"
            if field != "enterprise" and " " in name and self.territory(name):
                return Meaning(total=True)
            return self._open_label(name, field) | Meaning(total=True)
        general = _ONLY_A_NAME if self._is_only_a_name(text, field) else self.describe(text)
        if is_total:
            return general.without("unknown", "region", "district") | Meaning(total=True)
        if _is_something_else(general, text, field):
            return general
        year, name = dates.split_date(text)
        if general.of_which:
            name = self.phrases.after_of_which(name)
        if field == "enterprise" and general.local:
            field = "local"
        meaning = Meaning.of_field(field, name) if name else NOTHING_SAID
        if field == "local" and (enterprise := territories.enterprise_in([name])):  # the cell names both
            meaning |= Meaning(enterprise=enterprise)
        if year:
            meaning = Meaning(year=year, dated=True) | meaning
        return as_part(meaning) if general.of_which else meaning

    def _is_only_a_name(self, text: str, field: str) -> bool:
        """A quick test, since a register may have thousands of names, most of which hold no known word."""
        if field == "enterprise":
            return scanned(self.phrases, text).is_wholly_unknown
        return field in PARTS and text[0].isdigit()

    def value(self, field: str, text: str) -> Meaning | None:
        """The text as a value of a field whose values are known. None if it is no such value."""
        if (mapped := self._mapped_by_words(text)) is not None and mapped.gives(field):
            return mapped
        if field in SPECIES_FIELDS:
            if self.schema.is_register:
                return species_or_group(self.phrases, text)
            return species_or_code(self.names, text)
        if field == "age_group" and self.schema.is_register and (code := _AGE_CODE.fullmatch(text)):
            return Meaning(age_code=int(code[1]))
        if value := self._known_value(field, text):
            return Meaning.of_field(field, value)
        if (
            self.schema.is_register
            and field in ("age", "age_class", "age_group")
            and AGE_SPAN.fullmatch(text)
        ):
            return Meaning(age_class=text)
        return None

    def _known_value(self, field: str, text: str) -> str | int | None:
        if field == "year":
            return dates.year_of(text)
        if field in ("region", "district"):
            return None if is_total_label(self.names, text, alone=True) else self.territory(text)
        if field == "managed":
            return self.names.find("flag", text.removesuffix(".0").removesuffix(",0"))
        if field == "age_group" and text == NO_AGE:
            return NO_AGE
        if field == "age_group" or field in _NAMED_FIELDS:
            return self.names.find(field, text)
        return None

    def territory(self, text: str) -> str | None:
        """The territory that a text names, among those that are shipped and those that the scenario describes."""
        return territories.territory(self.names, text) or self._regions.get(spelling.key(text))

    def _describe(self, text: str) -> Meaning:
        """The meaning of a text with nothing to say what it is."""
        text = _without_list_marks(text)
        if not self.schema.is_register:
            return self._dated(text)
        if is_survey_heading(text) or is_survey_heading(_BROKEN_WORD.sub("", text)):
            return Meaning(role=Role.SURVEY_YEAR)
        if not mentions_survey(text):
            return self._dated(text)
        # The year of no survey, be it the last or the next, is the register's.
        meaning = self._dated(without_survey_years(text))
        return meaning.without("field", "fields") if meaning.field == "year" else meaning

    def _dated(self, text: str) -> Meaning:
        """The meaning of a text that may hold a date, and words that a narrow column broke."""
        year, rest = dates.split_date(text)
        meaning = self._undated(rest) if rest else NOTHING_SAID
        if meaning.unknown and (unbroken := _BROKEN_WORD.sub("", rest)) != rest:
            mended = self._undated(unbroken)
            if len(mended.unknown or "") < len(meaning.unknown):
                meaning = mended
        return meaning | Meaning(year=year, dated=True) if year else meaning

    def _undated(self, text: str) -> Meaning:
        found = scanned(self.phrases, text)
        if name := self._alias(text):
            return self._by_id(name, found)
        if not self.schema.is_register and self._is_foreign_to_smaller_table(found):
            found = found.units | Meaning(unknown=text)
        if not _BARE_NUMBER.fullmatch(text) and (
            value := self.value("year", text) or self.value("age_group", text)
        ):
            return value
        if not found.is_understood and self.schema.is_register:
            return self._with_unknown_words_as_name(text, found)
        if found.facets or found.total or found.field == "local":
            return found
        return self._place_named(text) or found

    def _is_foreign_to_smaller_table(self, found: Meaning) -> bool:
        """Whether a text says what only a register's heading can, so that a smaller table does not know it."""
        if found.is_understood and found.field in self.schema.labels:
            return False
        return bool(found.field) or not found.facets.says_only("year", "species", "age_group")

    def _with_unknown_words_as_name(self, text: str, found: Meaning) -> Meaning:
        """The meaning of a text whose unknown words may name a place or a species; else `found` as it is."""
        named = self._place_named(text)
        if not named and not found.total:
            named = species_without_heading(self.phrases, text)
        if not named:
            return found
        meaning = found.only("total", "of_which", "year") | named
        return as_part(meaning) if found.of_which else meaning

    def _place_named(self, text: str) -> Meaning | None:
        """The enterprise, the part of one, or the territory that a text names."""
        local = territories.local_forestry_in([text])
        enterprise = territories.enterprise_in([text])
        if local or enterprise:
            return Meaning(local=local or None, enterprise=enterprise or None)
        territory = self.territory(text)
        if not territory:
            return None
        is_district = territories.is_above_region(territory) and territory != COUNTRY
        if is_district and " " not in text and text.istitle():
            return None  # without its type, a name such as Южный or Центральный may be anything
        return Meaning(region=territory)

    def _alias(self, text: str) -> str | None:
        """The field or measure that the whole text names, by its id or by a spelling of aliases.csv."""
        keys = spelling.keys(text)
        ids_as_written = [name for key in keys for name in self._ids_spelt(key) if spelling.key(name) == key]
        others = [name for key in (units.without_units(text), *keys) for name in self._ids_spelt(key)]
        if any(unit.quantity == units.PER_HECTARE for unit in units.units_in(text)):
            others = [_per_hectare(name) for name in others]
        known = (*self.schema.labels, *self.schema.measures, *_ROLES_WITH_IDS)
        return next((name for name in (*ids_as_written, *others) if name in known), None)

    def _ids_spelt(self, key: str) -> list[str]:
        aliased = self.names.kind("column").meanings.get(key, [])
        return [self._ids[key], *aliased] if key in self._ids else aliased

    def _by_id(self, name: str, found: Meaning) -> Meaning:
        """The meaning of a heading that names the field or measure `name`, and whose words say `found`."""
        if name in _ROLES_WITH_IDS:
            return Meaning(role=Role(name))
        if name in self.schema.labels:
            words_agree = found.is_understood and found.field == name
            return Meaning(field=name, rank=found.rank if words_agree else None)
        if not self.schema.is_register:
            return Meaning(measure=name) | found.units
        # The words may say more than the id: "гари" are not all of `burnt_ha`, and a volume is no area.
        of_id = FACETS_OF_MEASURE[name]
        has_other_unit = found.units and found.quantity != of_id.quantity
        says_as_much = measure_of_territory(found) in (name, "burns_ha")
        if found.is_understood and (says_as_much or has_other_unit):
            return found
        return of_id | found.units

    def _written_meaning(self, heading: str, written: str) -> Meaning:
        """A meaning as a scenario writes it: "species", "area young", or "stock, species=pine, year=2020"."""
        meaning = NOTHING_SAID
        for piece in re.split(r"[,;]\s*(?=\w+\s*=)|\s+(?=\w+\s*=)", written):
            facet, equals_sign, text = (part.strip() for part in piece.partition("="))
            of_piece = self._written_pair(facet, text) if equals_sign else self._written_words(facet)
            if of_piece is None:
                cause = said("refusals.no_meaning", text=piece.strip())
                raise refusal(f"columns: {heading}", cause, said("refusals.write_a_meaning"))
            meaning = combined(meaning, of_piece)
        return meaning | Meaning(year_is_mapped=meaning.year is not None)

    def _written_pair(self, facet: str, text: str) -> Meaning | None:
        """The meaning of "species=pine" in a scenario. None if it has none."""
        if facet in ("measure", "role"):
            return self._written_words(text)
        if facet in ("unit", "area_unit", "stock_unit"):
            area_unit, stock_unit = self.names.find("area_unit", text), self.names.find("stock_unit", text)
            return Meaning(area_unit=area_unit, stock_unit=stock_unit) or None
        if facet not in (*self.schema.labels, *SUMMED) or not text:
            return None
        meaning = self._label(text, facet)
        return None if meaning.has_unknown_name else meaning

    def _written_words(self, text: str) -> Meaning | None:
        """The meaning of "area young" in a scenario. None if it has none."""
        if text in (Role.IGNORE, "code", "none"):
            return Meaning(role=Role.IGNORE)
        if text in ("of_which", "part"):
            return Meaning(subset=text)
        first, _, rest = text.partition(" ")
        if first in (*self.schema.labels, *self.schema.measures):
            of_rest = self._written_words(rest) if rest else NOTHING_SAID
            if of_rest is not None:
                return combined(self._by_id(first, NOTHING_SAID), of_rest)
        found = self.describe(text)
        if found.is_understood:
            return found
        # One scenario entry may serve sheets of several kinds, so another kind's field is no mistake.
        is_another_kinds = text in self.names.kind("column").by_key.values() or text in FACETS_OF_MEASURE
        return found if is_another_kinds else None


def _without_list_marks(text: str) -> str:
    """The text less its number in a list and its footnote marks: "Гари" for "2.1. Гари¹"."""
    return _FOOTNOTE_MARK.sub("", _ENUMERATOR.sub("", text))


def _is_something_else(general: Meaning, text: str, field: str) -> bool:
    """Whether a label under `field` is to be taken at its words, which mean `general`, and not as a name."""
    if not general.is_understood:
        return False
    gives_other_facet = bool(general.facets) and not general.gives(field)
    if field in _FIELDS_OF_NAMES:
        is_plainly_no_name = general.says_any("quantity", "role", "of_which") or "лес" in text.lower()
        return gives_other_facet and is_plainly_no_name
    return gives_other_facet or general.gives(field) or general.of_which


def _per_hectare(measure: str) -> str:
    """The id of a measure per hectare: "stock_m3_ha" for "stock_m3"."""
    return measure if measure.endswith("_ha") else f"{measure}_ha"


@lru_cache(maxsize=64)
def lexicon_for(
    names: Names, schema: Schema, regions: tuple[str, ...], columns: tuple[tuple[str, str], ...]
) -> Lexicon:
    """The one lexicon for these arguments, so that many files share what it remembers."""
    return Lexicon(names, schema, regions, columns)
