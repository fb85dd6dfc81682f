"""Year, region and enterprise, where a table's rows and columns do not give them: from its title, or from the user."""

import re
from pathlib import PurePosixPath
from typing import NamedTuple

import numpy as np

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
from inventory.register.tables.words.meanings import NOTHING_SAID
from inventory.register.tables.words.measures import EVENTS
from inventory.register.tables.words.scanning import is_total_label
from inventory.register.tables.words.survey_dates import without_survey_years
from inventory.scenario import Source

_OF_WHOLE_REGION = re.compile(
    r"(?i)\bпо (?:[\w-]+ ){0,3}(?:краю|области|республике|округу|субъекту)\b|\bсвод(?:н\w+)?\b|\bв целом\b"
)


class Naming(NamedTuple):
    """Its fields are those of `Block`, where `origin` is `name_origin`."""

    origin: NameOrigin = NameOrigin.STATED
    file_label: str = ""
    title_names_whole_region: bool = False
    file_stem: str = ""


def locate(
    facts: Facts, is_form: bool = False, fields: tuple[str, ...] = ("year", "region", "enterprise")
) -> Naming:
    """Fill in what the entries lack. A form with no enterprise takes the name of its sheet or its file."""
    table, naming = facts.table, Naming()
    if "district" in facts.facets:
        facts.facets["region"] = (
            facts["region"].or_else(facts["district"]) if "region" in facts else facts["district"]
        )
    if "year" in facts and table.lexicon.schema.is_register:
        _move_year_ends(facts)
        year, is_dated = year_in(table.title)
        if year and is_dated and year not in facts["year"].used() and not all(_are_events(facts)):
            table.reading.remark("warning", table.place(), message("audit.title_year_absent", year=str(year)))
    for field in fields:
        is_stated = facts[field].is_stated()
        lacks = ~is_stated & ~facts.has(*["line", f"total:{field}"] * bool(is_stated.any()))
        if (
            field == "year"
            and table.reading.source.year
            and (facts.has("dated").any() or "year" in facts.across)
        ):
            stated = {own for own in facts["year"].used() if isinstance(own, int)}
            if others := sorted(stated - {table.reading.source.year}):
                _conflict(table, ", ".join(map(str, others)), table.reading.source.year)
        if not lacks.any():
            continue
        default: object = (
            _year(facts)
            if field == "year"
            else _region(table)
            if field == "region"
            else _enterprise(table, is_form)
        )
        if field == "enterprise" and is_form and not is_stated.any() and len(facts["region"].used()) <= 2:
            regions = [name for name in facts["region"].used() if name]
            default, naming = _borrowed_name(
                table, str(default or ""), regions[0] if len(regions) == 1 else None
            )
        if field == "enterprise" and default and default == _local_forestry(table):
            naming = naming._replace(origin=NameOrigin.LOCAL_FORESTRY)
        if default:
            everywhere = Coded.constant(default, len(facts))
            facts.facets[field] = everywhere if lacks.all() else facts[field].with_label(lacks, default)
    return naming


def owner_of(facts: Facts) -> Owner:
    year, region, enterprise = (
        used[0] if len(used := [own for own in facts[name].used() if own]) == 1 else None
        for name in Owner._fields
    )
    return Owner(year if isinstance(year, int) else None, str(region or ""), str(enterprise or ""))


def owner_by_place(names: Names, source: Source, folders: tuple[str, ...]) -> Owner:
    """What the user and the folders say of a file, whatever is in it."""
    in_folder = next((int(folder) for folder in folders if re.fullmatch(YEAR, folder)), None)
    region = source.region or next(filter(None, map(names.region, folders)), "")
    return Owner(source.year or in_folder, region, source.enterprise or "")


def require_place(facts: Facts, where: Array, fields: tuple[str, ...] = ("year", "region")) -> bool:
    """Refuse the entries that have no year or no region. Returns whether all have both."""
    table, is_placed = facts.table, True
    for field in fields:
        lacks = where & ~facts[field].is_stated()
        is_placed &= not lacks.any()
        if lacks.any() and field in facts.by_row.sources:
            facts.refuse(lacks, field, said("refusals.empty", field=field), said("refusals.fill"))
        elif lacks.any():
            hint = re.search(YEAR, without_survey_years(_stem(table))) if field == "year" else None
            table.reading.problems.add(
                facts.place(np.argmax(lacks)),
                said("refusals.not_stated", field=field),
                said("refusals.give_year", year=hint[1])
                if hint
                else said("refusals.give_option", field=field),
            )
    return is_placed


def _stem(table: Table) -> str:
    """The file's name, without the words that mark a second or a corrected copy."""
    stem = PurePosixPath(table.reading.file).stem
    stem = re.sub(r"(?i)\s*\(\d{1,2}\)|(?<![^\W_])(?:v|ver|вер|версия)\.? ?\d{1,2}(?![^\W_])", "", stem)
    names = table.reading.names

    def kept(word: re.Match[str]) -> str:
        return word[0] if names.without(spelling.words(word[0]), "name", "version") else ""

    stem = re.sub(r"\(\s*\.?\s*\)", "", re.sub(r"[^\W\d_]+", kept, stem))
    return stem.strip(" _.,-–—")


def _groups_of_lines(table: Table) -> list[list[str]]:
    name = without_survey_years(table.sheet.name) if table.lexicon.schema.is_register else table.sheet.name
    return [*table.titles, [name], table.reading.cover]


def _conflict(table: Table, used: object, unused: object) -> None:
    text = message("audit.option_conflict", used=str(used).removeprefix(DISTRICT), unused=str(unused))
    table.reading.remark("warning", table.place(), text)


def _are_events(facts: Facts) -> list[bool]:
    return [name.partition("@")[0] in EVENTS for name in facts.figures]


def _move_year_ends(facts: Facts) -> None:
    """The forest at the end of 2019 is the register of 2020."""
    table, are_events = facts.table, _are_events(facts)
    if not any(map(YEAR_END.search, table.title)) or all(are_events) or facts.has("dated").any():
        return
    if not any(are_events):
        facts.facets["year"] = facts["year"].map(lambda year: year + 1 if isinstance(year, int) else year)
    key = "audit.year_end_kept" if any(are_events) else "audit.year_end_moved"
    table.reading.remark("warning", table.place(), message(key))


def _year(facts: Facts) -> int | None:
    """A full date wins over the user's year, and a bare year yields to it. Either way the user is told."""
    table = facts.table
    given, groups = table.reading.source.year, [own for own in _groups_of_lines(table) if year_in(own)[0]]
    year, is_dated = year_in(groups[0]) if groups else (None, False)
    if is_dated and facts.figures and all(_are_events(facts)):
        during = year_of_events(groups[0])
        if not during and not given:
            table.reading.remark("warning", table.place(), message("audit.events_dated", year=str(year)))
        year, is_dated = during or year, bool(during)
    if given and year and year != given:
        _conflict(table, *((year, given) if is_dated else (given, year)))
    in_folder = next((int(folder) for folder in table.reading.folders if re.fullmatch(YEAR, folder)), None)
    return (year if is_dated else given or year) or in_folder


def _region(table: Table) -> str | None:
    names, given = table.reading.names, table.reading.source.region
    region = next(
        filter(None, (territories.territory_in(names, lines) for lines in _groups_of_lines(table))), None
    )
    if territories.is_above_region(region) and (given or any(map(territories.enterprise_in, table.titles))):
        region = None
    if region and given and spelling.key(given) not in spelling.key(region):
        _conflict(table, region, given)
    return region or given or next(filter(None, map(names.region, table.reading.folders)), None)


def _enterprise(table: Table, is_form: bool) -> str | None:
    given, groups = table.reading.source.enterprise, [*table.titles, *[table.reading.cover] * is_form]
    stated = next(filter(None, map(territories.enterprise_in, groups)), None)
    if stated and given and spelling.key(given) not in spelling.key(stated):
        _conflict(table, stated, given)
    return stated or given or next(filter(None, map(territories.local_forestry_in, groups)), None)


def _local_forestry(table: Table) -> str | None:
    return next(filter(None, map(territories.local_forestry_in, [*table.titles, table.reading.cover])), None)


def _label_of(table: Table, text: str) -> str:
    """A sheet's or a file's name, less its year; empty if it names nothing, as "Лист1" or "Защитные леса" does."""
    words = re.sub(YEAR, " ", text).replace("_", " ").split()
    label = " ".join(_without_parts(table, words)).strip(" -.,()")
    words = spelling.words(re.sub(r"\d+", " ", label))
    is_generic = words and not table.reading.names.without(words, "name", "generic")
    meaning = table.lexicon.describe(label) if words else NOTHING_SAID
    is_part = meaning.is_understood and meaning.says_any("purpose", "quantity", "species_group")
    return "" if is_generic or (is_part and not label.lower().endswith("ое")) else label


def _without_parts(table: Table, words: list[str]) -> list[str]:
    """ "Кунгурское защитные леса" is a part of Кунгурское. Защитное is a name."""
    is_part = [not word.lower().endswith("ое") and bool(facets_named_by(table, word)) for word in words]
    if not any(is_part):
        return words
    return [
        word for word, of_part in zip(words, is_part, strict=True) if not of_part and word.lower() != "леса"
    ]


def _borrowed_name(table: Table, stated: str, region: str | None) -> tuple[str, Naming]:
    """A form's enterprise, or "" if it is of its whole region or has no name at all."""
    names = table.reading.names
    naming = Naming(
        file_label=_label_of(table, _stem(table)),
        title_names_whole_region=any(map(_OF_WHOLE_REGION.search, table.title)),
        file_stem=str(PurePosixPath(table.reading.file).parent / _stem(table)),
    )
    if stated and is_total_label(names, table.sheet.name):
        return stated, naming._replace(origin=NameOrigin.SUMMARY)
    if stated or not region:
        return stated, naming
    labels = {NameOrigin.SHEET: _label_of(table, table.sheet.name), NameOrigin.FILE: naming.file_label}
    for origin, label in labels.items():
        if not label:
            continue
        if is_total_label(names, label):
            return "", naming._replace(origin=NameOrigin.SUMMARY) if origin is NameOrigin.SHEET else naming
        core = " ".join(names.without(spelling.words(label), "name", "generic"))
        if table.lexicon.territory(core) == region or territories.is_above_region(region):
            return "", naming
        if territories.enterprise_in([label]):
            return label, naming
        is_local = territories.local_forestry_in([label]) is not None
        return label, naming._replace(origin=NameOrigin.LOCAL_FORESTRY if is_local else origin)
    return "", naming._replace(origin=NameOrigin.FILE)
