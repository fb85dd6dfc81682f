"""Loads and validates the reference tables, and remembers which of them a run used."""

import csv
import io
import math
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

from inventory.errors import Problems, refusal, suggestion
from inventory.messages import Translator, said
from inventory.paths import REFERENCE_TABLES
from inventory.reference.vocabulary import AS_DISTRICT, WHOLE_COUNTRY
from inventory.text_files import decode

STAND_IN = "~"
# A scenario of an earlier release may set these, to no effect.
RETIRED_ASSUMPTIONS = ("reclassified_share_pct",)


class Row(dict[str, str]):
    """One row of a reference table, which knows its own address."""

    table: str
    line: int

    @property
    def address(self) -> str:
        return said("places.reference_line", table=self.table, line=self.line)

    def number(self, column: str, empty: float = math.nan) -> float:
        return float(self[column]) if self[column] else empty

    def choice(self, column: str) -> tuple[str, bool]:
        """The row that a mapping table names, and whether it only stands in for a missing one."""
        return self[column].removeprefix(STAND_IN), self[column].startswith(STAND_IN)

    def covers(self, belt: str, sector: str) -> bool:
        return all(
            self[column] in ("all", "any") or value in self[column].split(", ")
            for column, value in (("belts", belt), ("regions", sector))
        )


class Reference:
    """The shipped tables, with a user's replacements and changed assumptions."""

    def __init__(
        self, replacements: Mapping[str, Path] | None = None, assumptions: Mapping[str, float] | None = None
    ) -> None:
        self.replacements = dict(replacements or {})
        self.changed_assumptions = dict(assumptions or {})
        self.used_assumptions: dict[str, float] = {}
        # The shipped rows that an older copy of assumptions.csv lacks.
        self.filled_in: list[Row] = []
        self.used_files: dict[str, Path] = {}
        self._tables: dict[str, list[Row]] = {}
        self._indexes: dict[tuple[str, ...], dict[tuple[str, ...], list[Row]]] = {}
        self._validate()

    def path(self, name: str, suffix: str = ".csv") -> Path:
        path = self.replacements.get(name, REFERENCE_TABLES / f"{name}{suffix}")
        self.used_files[f"{name}{suffix}"] = path
        return path

    def rows(self, name: str, /, **wanted: str) -> list[Row]:
        if name not in self._tables:
            rows = _read(name, self.path(name))
            if name in self.replacements:
                _check_replacement(name, self.replacements[name], rows)
            if name == "assumptions" and name in self.replacements:
                known = {row["key"] for row in rows}
                self.filled_in = [
                    row for row in _read(name, REFERENCE_TABLES / f"{name}.csv") if row["key"] not in known
                ]
                rows += self.filled_in
            if (
                name == "layouts" and name in self.replacements
            ):  # an older copy lacks the later kinds of phrase
                kinds = {(row["part"], row["meaning"]) for row in rows}
                shipped = _read(name, REFERENCE_TABLES / f"{name}.csv")
                rows += [row for row in shipped if (row["part"], row["meaning"]) not in kinds]
            if name != "errata":
                self._correct(name, rows)
            self._tables[name] = rows
        key = name, *wanted
        if key not in self._indexes:
            index: dict[tuple[str, ...], list[Row]] = {}
            for row in self._tables[name]:
                index.setdefault(tuple(row[column] for column in wanted), []).append(row)
            self._indexes[key] = index
        return self._indexes[key].get(tuple(wanted.values()), [])

    def row(self, name: str, /, **wanted: str) -> Row:
        rows = self.rows(name, **wanted)
        if not rows:
            described = ", ".join(f"{column} '{value}'" for column, value in wanted.items())
            raise refusal(
                self.path(name),
                said("refusals.has_no_row", described=described),
                said("refusals.add_that_row"),
            )
        return rows[0]

    def assumed(self, key: str) -> float:
        """A constant of assumptions.csv. Asking for it puts it on the report's list."""
        if key not in self.used_assumptions:
            default = self.row("assumptions", key=key).number("value")
            self.used_assumptions[key] = self.changed_assumptions.get(key, default)
        return self.used_assumptions[key]

    @cached_property
    def species(self) -> dict[str, Row]:
        return {row["species"]: row for row in self.rows("species")}

    @cached_property
    def regions(self) -> dict[str, Row]:
        return {row["region"]: row for row in self.rows("regions")}

    def district_inputs(self, district: str) -> Row:
        """The 2009 paper's means for a federal district, or else the national ones."""
        known = self.rows("districts", district=district)
        return self.row(
            "zamolodchikov2009_district_inputs", district=known[0]["inputs_row"] if known else "Россия"
        )

    def display_names(self, language: str) -> dict[str, str]:
        names = {key: row[f"name_{language}"] for key, row in self.species.items()}
        if language == "ru":
            names |= {key: row["name_ru"] for key, row in self.regions.items()}
            names |= {row["district"]: row["name_ru"] for row in self.rows("districts")}
            names |= {row["district"] + AS_DISTRICT: row["name_ru"] for row in self.rows("districts")}
            names[WHOLE_COUNTRY] = "Российская Федерация"
            names["No district"] = "Вне округов"
        return names

    def translator(self, language: str) -> Translator:
        return Translator(language, self.display_names(language))

    def _correct(self, name: str, rows: list[Row]) -> None:
        for erratum in self.rows("errata", table=name):
            wanted = dict(pair.split("=") for pair in erratum["row"].split(";"))
            for row in rows:
                if wanted.items() <= row.items() and row[erratum["column"]] == erratum["printed"]:
                    row[erratum["column"]] = erratum["corrected"]
                    row["erratum"] = erratum["source"]

    def _validate(self) -> None:
        problems = Problems()
        shipped = [path.stem for path in REFERENCE_TABLES.iterdir()] if self.replacements else []
        for name in self.replacements.keys() - shipped:
            problems.add(
                f"tables: {name}", said("refusals.no_such_reference_table"), suggestion(name, shipped)
            )
        problems.raise_any()
        limits = {row["key"]: row for row in self.rows("assumptions")}
        for key, value in self.changed_assumptions.items():
            if key in RETIRED_ASSUMPTIONS:
                continue
            if key not in limits:
                problems.add(
                    f"assumptions: {key}", said("refusals.no_such_assumption"), suggestion(key, limits)
                )
            elif not limits[key].number("lowest") <= value <= limits[key].number("highest"):
                span = said(
                    "refusals.give_a_value", lowest=limits[key]["lowest"], highest=limits[key]["highest"]
                )
                problems.add(f"assumptions: {key}", said("commands.out_of_range", value=value), span)
        problems.raise_any()


def _read(name: str, path: Path) -> list[Row]:
    try:
        reader = csv.DictReader(io.StringIO(decode(path.read_bytes()), newline=""), restval="")
        rows = []
        for record in reader:
            row = Row(record)
            row.table, row.line = name, reader.line_num
            rows.append(row)
    except (OSError, ValueError, csv.Error) as error:
        raise refusal(
            path, said("refusals.table_cannot_be_read", error=error), said("refusals.save_it_as_csv_in_utf")
        ) from None
    return rows


def _check_replacement(name: str, path: Path, rows: list[Row]) -> None:
    """A replacement must have the shipped table's columns, with numbers where that has numbers."""
    shipped = _read(name, REFERENCE_TABLES / f"{name}.csv")
    missing = [column for column in shipped[0] if rows and column not in rows[0]]
    if missing:
        remedy = said("refusals.start_from_a_copy_of_csv", name=name)
        raise refusal(path, said("refusals.lacks_the_columns", listed=", ".join(missing)), remedy)
    problems = Problems()
    for column in shipped[0]:
        values = [row[column] for row in shipped]
        numeric = any(values) and all(_is_number(value) for value in values if value)
        for row in rows:
            if numeric and (row[column] or all(values)) and not _is_number(row[column]):
                place = said("refusals.line_column", path=path, line=row.line, column=column)
                problems.add(
                    place,
                    said("refusals.no_number", text=row[column]),
                    said("refusals.write_it_with_a_decimal_point"),
                )
    problems.raise_any()


def _is_number(text: str) -> bool:
    try:
        return math.isfinite(float(text))
    except ValueError:
        return False
