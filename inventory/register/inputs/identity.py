"""Year, region and enterprise, where a table's rows and columns do not give them: from its title, or from the user."""

import re
from collections.abc import Callable, Iterable
from pathlib import PurePosixPath
from typing import Any, NamedTuple, TypeVar

from inventory.arrays import Array
from inventory.messages import message, said
from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import DISTRICT
from inventory.register.coded import Coded
from inventory.register.inputs.title_scope import facets_named_by
from inventory.register.reading import NameOrigin, Owner
from inventory.register.tables.facts import Facts
from inventory.register.tables.layout.table import Table
from inventory.register.tables.words import territories
from inventory.register.tables.words.dates import YEAR, YEAR_END, year_in, year_of_events
from inventory.register.tables.words.measures import EVENTS, plain_name
from inventory.register.tables.words.scanning import is_total_label
from inventory.register.tables.words.survey_dates import without_survey_years
from inventory.scenario import Source

_Item = TypeVar("_Item")
_OF_WHOLE_REGION = re.compile(
    r"(?i)\bпо (?:[\w-]+ ){0,3}(?:краю|области|республике|округу|субъекту)\b|\bсвод(?:н\w+)?\b|\bв целом\b"
)
_NUMBER_OF_COPY = re.compile(r"(?i)\s*\(\d{1,2}\)|(?<![^\W_])(?:v|ver|вер|версия)\.? ?\d{1,2}(?![^\W_])")
_WORD = re.compile(r"[^\W\d_]+")
_EMPTY_BRACKETS = re.compile(r"\(\s*\.?\s*\)")


class Naming(NamedTuple):
    """How a table came by its enterprise's name. Its fields are those of `Block`, where `origin` is `name_origin`."""

    origin: NameOrigin = NameOrigin.STATED
    file_label: str = ""
    title_names_whole_region: bool = False
    file_stem: str = ""


def locate(
    facts: Facts, is_form: bool = False, fields: tuple[str, ...] = ("year", "region", "enterprise")
) -> Naming:
    """Fill in those of `fields` that the entries lack, and return how the enterprise was named.

    A form with no enterprise takes the name of its sheet or its file.
    """
    if "district" in facts.facets:
        districts = facts["district"]
        facts.facets["region"] = facts["region"].or_else(districts) if "region" in facts else districts
    if "year" in facts and facts.table.lexicon.schema.is_register:
        _move_year_ends(facts)
        _warn_if_no_entry_has_date_of_title(facts)
    if "year" in fields:
        _warn_if_dates_overrule_user(facts)
        if (lacks := _entries_lacking(facts, "year")).any():
            _fill(facts, "year", lacks, _year(facts))
    if "region" in fields and (lacks := _entries_lacking(facts, "region")).any():
        _fill(facts, "region", lacks, _region(facts.table))
    if "enterprise" in fields and (lacks := _entries_lacking(facts, "enterprise")).any():
        enterprise, naming = _named_enterprise(facts, is_form)
        _fill(facts, "enterprise", lacks, enterprise)
        return naming
    return Naming()


def owner_of(facts: Facts) -> Owner:
    """The year, the region and the enterprise of a table, each only if its entries have just one."""

    def sole(facet: str) -> Any:
        labels = [label for label in facts[facet].used() if label]
        return labels[0] if len(labels) == 1 else ""

    year = sole("year")
    return Owner(year if isinstance(year, int) else None, str(sole("region")), str(sole("enterprise")))


def owner_by_place(names: Names, source: Source, folders: tuple[str, ...]) -> Owner:
    """What the user and the folders say of a file, whatever is in it."""
    region = source.region or _first_found(names.region, folders) or ""
    return Owner(source.year or _year_of_folders(folders), region, source.enterprise or "")


def require_place(facts: Facts, where: Array, fields: tuple[str, ...] = ("year", "region")) -> None:
    """Refuse the flagged entries that lack one of `fields`: each cell if there is a column, and else the table."""
    for field in fields:
        lacks = where & ~facts[field].is_stated()
        if not lacks.any():
            continue
        if field in facts.by_row.sources:
            facts.refuse(lacks, field, said("refusals.empty", field=field), said("refusals.fill"))
        else:
            cause, remedy = said("refusals.not_stated", field=field), _how_to_give(facts.table, field)
            facts.table.reading.problems.add(facts.first_place(lacks), cause, remedy)


def _how_to_give(table: Table, field: str) -> str:
    """A year in the file's name is suggested, but never taken."""
    if field == "year" and (in_name := re.search(YEAR, without_survey_years(_stem(table)))):
        return said("refusals.give_year", year=in_name[1])
    return said("refusals.give_option", field=field)


def _first_found(find: Callable[[_Item], str | None], items: Iterable[_Item]) -> str | None:
    return next(filter(None, map(find, items)), None)


def _entries_lacking(facts: Facts, field: str) -> Array:
    """Flags the entries with no such label. Beside entries that have one, a total is of them all, and lacks none."""
    is_stated = facts[field].is_stated()
    lacks: Array = ~is_stated
    if is_stated.any():
        lacks &= ~facts.has("line", f"total:{field}")
    return lacks


def _fill(facts: Facts, field: str, lacks: Array, label: object) -> None:
    if not label:
        return
    if lacks.all():
        facts.facets[field] = Coded.constant(label, len(facts))
    else:
        facts.facets[field] = facts[field].with_label(lacks, label)


def _stem(table: Table) -> str:
    """The file's name, without the words that mark a second or a corrected copy."""

    def unless_of_version(word: re.Match[str]) -> str:
        return word[0] if table.reading.names.without(spelling.words(word[0]), "name", "version") else ""

    stem = _NUMBER_OF_COPY.sub("", PurePosixPath(table.reading.file).stem)
    stem = _EMPTY_BRACKETS.sub("", _WORD.sub(unless_of_version, stem))
    return stem.strip(" _.,-–—")


def _texts_around(table: Table) -> list[list[str]]:
    """The lines that may say whose a table is, nearest first: its titles, its sheet's name, and the cover sheet."""
    name = without_survey_years(table.sheet.name) if table.lexicon.schema.is_register else table.sheet.name
    return [*table.titles, [name], table.reading.cover]


def _warn_of_conflict(table: Table, used: object, unused: object) -> None:
    text = message("audit.option_conflict", used=str(used).removeprefix(DISTRICT), unused=str(unused))
    table.reading.remark("warning", table.place(), text)


def _are_events(facts: Facts) -> list[bool]:
    """For each measure, whether it is of what happened during a year."""
    return [plain_name(measure) in EVENTS for measure in facts.figures]


def _move_year_ends(facts: Facts) -> None:
    """The forest at the end of 2019 is the register of 2020. Events keep their year, and so does all beside them."""
    table, are_events = facts.table, _are_events(facts)
    is_of_year_end = any(YEAR_END.search(line) for line in table.title)
    if not is_of_year_end or all(are_events) or facts.has("dated").any():
        return
    if any(are_events):
        table.reading.remark("warning", table.place(), message("audit.year_end_kept"))
        return
    facts.facets["year"] = facts["year"].map(lambda year: year + 1 if isinstance(year, int) else year)
    table.reading.remark("warning", table.place(), message("audit.year_end_moved"))


def _warn_if_no_entry_has_date_of_title(facts: Facts) -> None:
    table = facts.table
    year, is_dated = year_in(table.title)
    if year and is_dated and year not in facts["year"].used() and not all(_are_events(facts)):
        table.reading.remark("warning", table.place(), message("audit.title_year_absent", year=str(year)))


def _warn_if_dates_overrule_user(facts: Facts) -> None:
    from_user = facts.table.reading.source.year
    if not from_user or not (facts.has("dated").any() or "year" in facts.across):
        return
    stated = {year for year in facts["year"].used() if isinstance(year, int)}
    if others := sorted(stated - {from_user}):
        _warn_of_conflict(facts.table, ", ".join(map(str, others)), from_user)


def _year_of_folders(folders: tuple[str, ...]) -> int | None:
    return next((int(folder) for folder in folders if re.fullmatch(YEAR, folder)), None)


def _year(facts: Facts) -> int | None:
    """A full date wins over the user's year, and a bare year yields to it. Either way the user is told."""
    table, from_user = facts.table, facts.table.reading.source.year
    stated, is_dated = _year_in_texts(facts)
    used, unused = (stated, from_user) if is_dated else (from_user or stated, stated)
    if used and unused and used != unused:
        _warn_of_conflict(table, used, unused)
    return used or _year_of_folders(table.reading.folders)


def _year_in_texts(facts: Facts) -> tuple[int | None, bool]:
    """The year that the nearest text gives, and whether it is as sure as a full date."""
    table = facts.table
    lines = next((lines for lines in _texts_around(table) if year_in(lines)[0]), None)
    if lines is None:
        return None, False
    year, is_dated = year_in(lines)
    is_of_events = bool(facts.figures) and all(_are_events(facts))
    if not (is_dated and is_of_events):
        return year, is_dated
    # Events happen during a year, which an as-of date does not name.
    if during := year_of_events(lines):
        return during, True
    if not table.reading.source.year:
        table.reading.remark("warning", table.place(), message("audit.events_dated", year=str(year)))
    return year, False


def _stated_over_user(table: Table, stated: str | None, from_user: str | None) -> str | None:
    """The table's name of a territory wins over the user's, with a warning if they differ."""
    if stated and from_user and spelling.key(from_user) not in spelling.key(stated):
        _warn_of_conflict(table, stated, from_user)
    return stated or from_user


def _region(table: Table) -> str | None:
    """From the texts, else from the user, else from a folder's name."""
    names, from_user = table.reading.names, table.reading.source.region
    stated = _first_found(lambda lines: territories.territory_in(names, lines), _texts_around(table))
    # The country or a district in the letterhead of a smaller territory's table is not its territory.
    if territories.is_above_region(stated) and (
        from_user or _first_found(territories.enterprise_in, table.titles)
    ):
        stated = None
    return _stated_over_user(table, stated, from_user) or _first_found(names.region, table.reading.folders)


def _named_enterprise(facts: Facts, is_form: bool) -> tuple[str | None, Naming]:
    table = facts.table
    enterprise, naming = _enterprise(table, is_form), Naming()
    if is_form and not facts.has("enterprise").any() and len(facts["region"].used()) <= 2:
        regions = [name for name in facts["region"].used() if name]
        enterprise, naming = _name_of_form(table, enterprise or "", regions[0] if len(regions) == 1 else None)
    texts = [*table.titles, table.reading.cover]
    if enterprise and enterprise == _first_found(territories.local_forestry_in, texts):
        naming = naming._replace(origin=NameOrigin.LOCAL_FORESTRY)
    return enterprise, naming


def _enterprise(table: Table, is_form: bool) -> str | None:
    """From the texts, else from the user, else a local forestry that the texts name. Only a form reads the cover."""
    texts = [*table.titles, table.reading.cover] if is_form else table.titles
    stated = _first_found(territories.enterprise_in, texts)
    enterprise = _stated_over_user(table, stated, table.reading.source.enterprise)
    return enterprise or _first_found(territories.local_forestry_in, texts)


def _ends_like_a_name(text: str) -> bool:
    """Enterprises are neuter adjectives, so Защитное is a name, and "защитные" is not."""
    return text.lower().endswith("ое")


def _label_of(table: Table, text: str) -> str:
    """A sheet's or a file's name, less its year; empty if it names nothing, as "Лист1" or "Защитные леса" does."""
    written_words = re.sub(YEAR, " ", text).replace("_", " ").split()
    label = " ".join(_without_parts(table, written_words)).strip(" -.,()")
    words = spelling.words(re.sub(r"\d+", " ", label))
    if not words:
        return label
    is_generic = not table.reading.names.without(words, "name", "generic")
    meaning = table.lexicon.describe(label)
    names_part = meaning.is_understood and meaning.says_any("purpose", "quantity", "species_group")
    return "" if is_generic or (names_part and not _ends_like_a_name(label)) else label


def _without_parts(table: Table, words: list[str]) -> list[str]:
    """The words that name no part of an enterprise: "Кунгурское" of "Кунгурское защитные леса"."""
    kept = [word for word in words if _ends_like_a_name(word) or not facets_named_by(table, word)]
    if len(kept) == len(words):
        return words
    return [word for word in kept if word.lower() != "леса"]


def _name_of_form(table: Table, stated: str, region: str | None) -> tuple[str, Naming]:
    """A form's enterprise, or "" if it is of its whole region or has no name at all.

    `stated` is the name that its texts or the user give, and `region` its region if it has just one.
    """
    stem = _stem(table)
    naming = Naming(
        file_label=_label_of(table, stem),
        title_names_whole_region=any(_OF_WHOLE_REGION.search(line) for line in table.title),
        file_stem=str(PurePosixPath(table.reading.file).parent / stem),
    )
    if stated and is_total_label(table.reading.names, table.sheet.name):
        return stated, naming._replace(origin=NameOrigin.SUMMARY)
    if stated or not region:
        return stated, naming
    if sheet_label := _label_of(table, table.sheet.name):
        name, origin = _borrowed_name(table, sheet_label, NameOrigin.SHEET, region)
    elif naming.file_label:
        name, origin = _borrowed_name(table, naming.file_label, NameOrigin.FILE, region)
    else:
        name, origin = "", NameOrigin.FILE
    return name, naming._replace(origin=origin)


def _borrowed_name(table: Table, label: str, lender: NameOrigin, region: str) -> tuple[str, NameOrigin]:
    """The enterprise that a sheet's or a file's label gives, and its origin. A label that is explicit is stated."""
    names = table.reading.names
    if is_total_label(names, label):
        return "", NameOrigin.SUMMARY if lender is NameOrigin.SHEET else NameOrigin.STATED
    core = " ".join(names.without(spelling.words(label), "name", "generic"))
    if table.lexicon.territory(core) == region or territories.is_above_region(region):
        return "", NameOrigin.STATED
    if territories.enterprise_in([label]):
        return label, NameOrigin.STATED
    if territories.local_forestry_in([label]) is not None:
        return label, NameOrigin.LOCAL_FORESTRY
    return label, lender
